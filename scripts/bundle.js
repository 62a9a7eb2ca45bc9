// Builds dist/, or the folder named as the first argument. Nothing is minified, so what runs can be read.
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, resolve } from 'node:path';
import ncc from '@vercel/ncc';
import { contentsOf, sourcesByFile } from './bundle/contents.js';
import { declarations } from './bundle/declarations.js';
import { licensesOf } from './bundle/licenses.js';
import { STAMP, stampOf } from './bundle/stamp.js';
import { withStandIns } from './bundle/stand-ins.js';

const project = resolve(import.meta.dirname, '..');
const out = resolve(process.argv[2] ?? join(project, 'dist'));

const MAIN = 'bundle.js';
/** `debug` tries this one, and does without. */
const OPTIONAL_PACKAGES = ['supports-color'];

// The bundle is CommonJS, which Node starts faster than a module. Only the API's file is a module.
const FIXED_FILES = {
  'cli.js': `#!/usr/bin/env node\nrequire('./lib/${MAIN}').runCli();\n`,
  'action.js': `require('./lib/${MAIN}').runAction();\n`,
  'package.json': '{ "type": "commonjs" }\n',
  'types/package.json': '{ "type": "module" }\n',
};

function write(path, content) {
  mkdirSync(dirname(join(out, path)), { recursive: true });
  writeFileSync(join(out, path), content, { mode: path === 'cli.js' ? 0o755 : 0o644 });
}

/** ncc leaves an import that it cannot find for run time, and copies any file that a path in the code seems to name. */
function requireSelfContained(sources, assets) {
  const missing = [...sources.values()]
    .flat()
    .flatMap((path) => /@@notfound\.js\?(.*)/.exec(path)?.[1] ?? [])
    .filter((name) => !OPTIONAL_PACKAGES.includes(name));
  if (missing.length > 0) throw new Error(`ncc could not find ${missing.join(', ')}.`);
  const copied = Object.keys(assets).filter((name) => !sources.has(name));
  if (copied.length > 0) throw new Error(`ncc would copy ${copied.join(', ')} into the bundle.`);
}

/** V8 compiles a `function` in brackets at once. An arrow it scans with its file, and again when the module is loaded. */
function withEagerModules(chunk) {
  return String(chunk).replaceAll(/^\/\*{3}\/ \((\([\w, ]*\)) => \{$/gm, '/***/ (function $1 {');
}

function apiModule() {
  const names = Object.keys(createRequire(import.meta.url)(join(out, 'lib', MAIN)).loadApi()).sort();
  return `import bundle from './lib/${MAIN}';\n\nexport const { ${names.join(', ')} } = bundle.loadApi();\n`;
}

// Module ids are made from paths that start at the current folder.
process.chdir(project);
const { code, assets, stats } = await withStandIns(project, () =>
  // `npm run typecheck` checks the types.
  ncc(join(project, 'scripts/bundle/entry.cjs'), { filename: MAIN, transpileOnly: true, cache: false, quiet: true }),
);
const sources = sourcesByFile(stats.compilation);
requireSelfContained(sources, assets);
const bundled = [...sources].map(([file, paths]) => [`lib/${file}`, paths.filter((path) => !path.includes('@@'))]);

rmSync(out, { recursive: true, force: true });
write(`lib/${MAIN}`, code);
for (const [name, { source }] of Object.entries(assets)) write(`lib/${name}`, withEagerModules(source));
for (const [path, text] of [...Object.entries(FIXED_FILES), ...declarations(project)]) write(path, text);
write('index.mjs', apiModule());
write('contents.txt', contentsOf(project, bundled));
write('licenses.txt', licensesOf(bundled.flatMap(([, paths]) => paths)));
write(STAMP, stampOf(project, out));
