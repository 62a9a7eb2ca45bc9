// Builds dist/, or the folder named as the first argument.
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, relative, resolve } from 'node:path';
import ncc from '@vercel/ncc';
import ts from 'typescript';

const project = resolve(import.meta.dirname, '..');
const out = resolve(process.argv[2] ?? join(project, 'dist'));

const LAUNCHERS = {
  'cli.js': `#!/usr/bin/env node
import { runCli } from './bundle/index.js';

process.exitCode = await runCli(process.argv.slice(2));
`,
  'action.js': `import { loadAction } from './bundle/index.js';

await (await loadAction()).runAction();
`,
  'index.js': `import { loadApi } from './bundle/index.js';

export const { accept, CannotRunError, check, publish, sync } = await loadApi();
`,
  'package.json': '{ "type": "module" }\n',
};

function write(path, content) {
  mkdirSync(dirname(join(out, path)), { recursive: true });
  writeFileSync(join(out, path), content, { mode: path === 'cli.js' ? 0o755 : 0o644 });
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

const { code, assets } = await ncc(join(project, 'src/bundle.ts'), {
  cache: false,
  minify: !process.env.SKILLGATE_DEBUG,
  quiet: true,
  transpileOnly: true,
  target: 'es2022',
  license: 'licenses.txt',
});

rmSync(out, { recursive: true, force: true });
write('bundle/index.js', code);
for (const [name, { source }] of Object.entries(assets)) {
  if (name !== 'package.json') write(name === 'licenses.txt' ? name : join('bundle', name), source);
}
for (const [path, text] of [...Object.entries(LAUNCHERS), ...declarations()]) write(path, text);
