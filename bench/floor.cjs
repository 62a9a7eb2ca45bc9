// The least that any checker must do: list the files, read each, and hash it.
const { execFileSync } = require('node:child_process');
const { createHash } = require('node:crypto');
const { readFileSync } = require('node:fs');

const listing = execFileSync('git', ['ls-files', '-z'], { maxBuffer: 2 ** 30 }).toString();
for (const file of listing.slice(0, -1).split('\0')) createHash('sha256').update(readFileSync(file)).digest('hex');
