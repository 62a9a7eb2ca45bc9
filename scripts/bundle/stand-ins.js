import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join, relative, sep } from 'node:path';
import { fileURLToPath } from 'node:url';

/** Packages that the gate imports and most checks never call. Their callers are synchronous, so cannot `import()`. */
const LOADED_ON_FIRST_USE = [
  'commonmark',
  'diff',
  'entities',
  'fastest-levenshtein',
  'github-slugger',
  'ini',
  'jsonc-parser/lib/esm/impl/parser.js',
  'picomatch',
  'semver/functions/satisfies.js',
  'semver/functions/valid.js',
  'semver/ranges/valid.js',
  'validate-npm-package-name',
];

/** commonmark only decodes, and the package's main module builds tables for encoding as it loads. */
const PART_USED = { entities: 'entities/lib/decode.js' };

/** gray-matter loads a YAML parser that it is never left to use, and which looks for `esprima` outside the bundle. */
const NEVER_CALLED = { 'js-yaml': ['safeLoad', 'safeDump'] };

/** Module ids are made from paths, so the folder is the same in every build. */
export const STAND_INS = '.stand-ins';

/** Runs `build` while each of those imports leads to a stand-in. ncc's only aliases are the `paths` of a tsconfig. */
export async function withStandIns(project, build) {
  const folder = join(project, STAND_INS);
  const from = (file) => JSON.stringify(relative(folder, file).replaceAll(sep, '/'));
  const paths = {};
  mkdirSync(folder, { recursive: true });
  for (const name of LOADED_ON_FIRST_USE) {
    const real = from(fileURLToPath(import.meta.resolve(PART_USED[name] ?? name)));
    const file = `${name.replaceAll(/\W/g, '-')}.cjs`;
    paths[name] = [file];
    writeFileSync(
      join(folder, file),
      `module.exports = require(${from(join(import.meta.dirname, 'on-first-use.cjs'))})(() => {
  void import(${real});
  return __webpack_require__(require.resolveWeak(${real}));
});
`,
    );
  }
  for (const [name, functions] of Object.entries(NEVER_CALLED)) {
    paths[name] = [`${name}.cjs`];
    const refusal = `() => { throw new Error('${name} is not in the bundle.'); }`;
    writeFileSync(join(folder, `${name}.cjs`), functions.map((one) => `exports.${one} = ${refusal};\n`).join(''));
  }
  process.env.TS_NODE_PROJECT = join(folder, 'tsconfig.json');
  writeFileSync(process.env.TS_NODE_PROJECT, JSON.stringify({ compilerOptions: { baseUrl: '.', paths } }));
  try {
    return await build();
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
