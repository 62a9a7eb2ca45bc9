// Preloaded into the CLI, this kills it halfway through writing the baseline's text, wherever that is written.
const fs = require('node:fs');

const { writeFileSync } = fs;
fs.writeFileSync = (path, content, options) => {
  if (!String(content).includes('"packages"')) return writeFileSync(path, content, options);
  writeFileSync(path, content.slice(0, content.length / 2), options);
  process.kill(process.pid, 'SIGKILL');
};
