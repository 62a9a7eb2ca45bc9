/** Stands for a package, which is loaded when one of its exports is first read. */
module.exports = function onFirstUse(load) {
  let loaded;
  const read = (_, name) => {
    // The bundler asks this of every import at the start.
    if (name === '__esModule') return true;
    loaded ??= load();
    return name === 'default' && !loaded.__esModule ? loaded : loaded[name];
  };
  return new Proxy({}, { get: read });
};
