/* global __webpack_require__ */
// ncc takes one entry. Each front end is a chunk of its own behind it, so they share code and load only their part.
exports.runCli = () => import('../../src/cli/cli.ts');
exports.runAction = () => import('../../src/action/action.ts');

// A chunk is there as soon as `import()` has been called. With no top-level await, `require('skillgate')` works too.
exports.loadApi = () => {
  void import('../../src/index.ts');
  return __webpack_require__(require.resolveWeak('../../src/index.ts'));
};
