// Builds dist/, or the folder named as the first argument.
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, relative, resolve } from 'node:path';
import ncc from '@vercel/ncc';
import { minify } from 'terser';
import ts from 'typescript';
import { licensesOf } from './licenses.js';

const project = resolve(import.meta.dirname, '..');
const out = resolve(process.argv[2] ?? join(project, 'dist'));

// The bundle is CommonJS, which Node loads faster than a module. Only the API is a module.
const LAUNCHERS = {
  'cli.js': `#!/usr/bin/env node
require('./bundle/index.js')
  .runCli(process.argv.slice(2))
  .then((code) => process.stderr.write('', () => process.exit(code)));
`,
  'action.js': `require('./bundle/index.js')
  .loadAction()
  .then(({ runAction }) => runAction());
`,
  'index.mjs': `import bundle from './bundle/index.js';

export const { accept, CannotRunError, check, publish, sync } = await bundle.loadApi();
`,
  'package.json': '{ "type": "commonjs" }\n',
  'types/package.json': '{ "type": "module" }\n',
};

function write(path, content) {
  mkdirSync(dirname(join(out, path)), { recursive: true });
  writeFileSync(join(out, path), content, { mode: path === 'cli.js' ? 0o755 : 0o644 });
}

/** ncc minifies only its main chunk. Short ASCII text loads fastest, and kept names keep profiles readable. */
async function shrink(source) {
  const options = {
    compress: { passes: 1 },
    keep_fnames: true,
    keep_classnames: true,
    format: { ascii_only: true, comments: false, max_line_len: 2000 },
  };
  return (await minify(source, options)).code;
}

/** The declarations that the API's own file reaches, and no others. */
function declarations() {
  const { config } = ts.readConfigFile(join(project, 'tsconfig.json'), ts.sys.readFile);
  const { options, fileNames } = ts.parseJsonConfigFileContent(config, ts.sys, project);
  const emitted = new Map();
  const program = ts.createProgram(fileNames, { ...options, declaration: true, emitDeclarationOnly: true });
  program.emit(undefined, (file, text) => emitted.set(resolve(file), text));

  const reached = new Set([join(project, 'src/index.d.ts')]);
  for (const file of reached) {
    for (const { fileName } of ts.preProcessFile(emitted.get(file)).importedFiles) {
      reached.add(resolve(dirname(file), fileName.replace(/\.js$/, '.d.ts')));
    }
  }
  return [...reached].map((file) => [join('types', relative(join(project, 'src'), file)), emitted.get(file)]);
}

const { code, assets, stats } = await ncc(join(project, 'src/bundle.ts'), {
  cache: false,
  esm: false,
  quiet: true,
  transpileOnly: true,
  target: 'es2022',
});

rmSync(out, { recursive: true, force: true });
write('licenses.txt', licensesOf(stats.compilation.modules));
for (const [name, { source }] of Object.entries({ ...assets, 'index.js': { source: code } })) {
  if (name.endsWith('.js')) write(join('bundle', name), await shrink(source.toString()));
}
for (const [path, text] of [...Object.entries(LAUNCHERS), ...declarations()]) write(path, text);
