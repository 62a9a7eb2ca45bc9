#!/usr/bin/env node
require('./lib/bundle.js').runCli();
