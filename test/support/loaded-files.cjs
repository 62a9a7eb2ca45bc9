// Preloaded into the bundle, this lists the files that it loaded, on stderr.
process.on('exit', () => require('node:fs').writeSync(2, `${Object.keys(require.cache).join('\n')}\n`));
