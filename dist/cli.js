#!/usr/bin/env node
"use strict";
// src/cli/cli.ts
require("./lib/start.js").runCli(process.argv.slice(2)).then((code) => process.stderr.write("", () => process.exit(code)));
