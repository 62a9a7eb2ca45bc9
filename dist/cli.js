#!/usr/bin/env node
require('./bundle/index.js')
  .runCli(process.argv.slice(2))
  .then((code) => process.stderr.write('', () => process.exit(code)));
