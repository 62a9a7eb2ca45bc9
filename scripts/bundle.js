// Builds dist/, or the folder named as the first argument. Nothing is minified, so what runs can be read.
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, relative, resolve } from 'node:path';
import { rolldown } from 'rolldown';
import ts from 'typescript';
import { licensesOf } from './licenses.js';

const project = resolve(import.meta.dirname, '..');
const out = resolve(process.argv[2] ?? join(project, 'dist'));

// The bundle is CommonJS, which Node loads faster than a module. Only the API is a module.
const ENTRIES = { cli: 'src/cli/cli.ts', action: 'src/action/action.ts', api: 'src/index.ts' };
const FIXED_FILES = {
  'index.mjs': `import api from './api.js';

export const { accept, audit, build, CannotRunError, check, fix, publish, sync } = api;
`,
  'package.json': '{ "type": "commonjs" }\n',
  'types/package.json': '{ "type": "module" }\n',
};

function write(path, content) {
  mkdirSync(dirname(join(out, path)), { recursive: true });
  writeFileSync(join(out, path), content, { mode: path === 'cli.js' ? 0o755 : 0o644 });
}

/** What most checks wait for is joined in a few files, since each further file costs start-up time. */
const JOINED = {
  'lib/start': 'src/cli/run-cli.ts',
  'lib/gate': 'src/commands/check.ts',
  'lib/evidence': 'src/evidence/gather.ts',
};
let joinedModules;

function findJoinedModules(context) {
  const chunks = new Map();
  for (const [chunk, entry] of Object.entries(JOINED)) {
    const reached = new Set([join(project, entry)]);
    for (const id of reached) for (const next of context.getModuleInfo(id)?.importedIds ?? []) reached.add(next);
    for (const id of reached) if (!chunks.has(id)) chunks.set(id, chunk);
  }
  return chunks;
}

/** Each package gets a file of its own under vendor/, so that lib/ holds Skillgate's code and no other. */
function chunkOf(id, context) {
  const name = /.*node_modules[\\/]((?:@[^\\/]+[\\/])?[^\\/]+)/.exec(id)?.[1];
  if (name) return `vendor/${name.replace('@', '').replace(/[\\/]/, '-')}`;
  return (joinedModules ??= findJoinedModules(context)).get(id) ?? null;
}

const LAZY_FILES = [...Object.keys(JOINED), 'vendor/commonmark'].map((name) => `${name}.js`);
const LAZILY = `/** Stands for a module, which is loaded when one of its exports is first read. */
const lazily = (load, loaded) => new Proxy({}, { get: (_, name) => (loaded ??= load())[name] });
`;

/** Most checks use few of the packages that the gate imports. */
function withLazyPackages(code) {
  const loading =
    /^((?:const|let|var) \S+ = )(?:\/\*.*?\*\/ )?(require\("(?:\.[./]*\/(?:vendor\/[\w-]+|entities|mdurl)\.js|node:(?:crypto|os))"\)|(?<=var import_\S+ = .*).*require_vendor_.*\));$/gm;
  return code.replace(loading, '$1lazily(() => $2);').replace('\n', `\n${LAZILY}`);
}

/** The declarations that the API's own file reaches, and no others. */
function declarations() {
  const { config } = ts.readConfigFile(join(project, 'tsconfig.json'), ts.sys.readFile);
  const { options, fileNames } = ts.parseJsonConfigFileContent(config, ts.sys, project);
  const emitted = new Map();
  const program = ts.createProgram(fileNames, {
    ...options,
    noCheck: true,
    declaration: true,
    emitDeclarationOnly: true,
  });
  program.emit(undefined, (file, text) => emitted.set(resolve(file), text));

  const reached = new Set([join(project, 'src/index.d.ts')]);
  for (const file of reached) {
    for (const { fileName } of ts.preProcessFile(emitted.get(file)).importedFiles) {
      reached.add(resolve(dirname(file), fileName.replace(/\.js$/, '.d.ts')));
    }
  }
  return [...reached].map((file) => [join('types', relative(join(project, 'src'), file)), emitted.get(file)]);
}

const build = await rolldown({
  cwd: project,
  input: ENTRIES,
  platform: 'node',
  transform: { target: 'node20' },
  preserveEntrySignatures: 'allow-extension',
  // commonmark only decodes, and the package's main module builds encoding tables as it loads.
  resolve: { alias: { entities: join(project, 'node_modules/entities/lib/decode.js') } },
  // gray-matter holds an `eval`, which src/skill/yaml-fields.ts keeps from running.
  checks: { eval: false, pluginTimings: false },
});
const { output } = await build.generate({
  format: 'cjs',
  strict: true,
  entryFileNames: '[name].js',
  chunkFileNames: ({ name }) => (name.includes('/') ? '[name].js' : 'lib/[name].js'),
  minifyInternalExports: false,
  codeSplitting: { groups: [{ name: chunkOf, debugName: 'files', includeDependenciesRecursively: false }] },
});

rmSync(out, { recursive: true, force: true });
write('licenses.txt', licensesOf(output.flatMap(({ moduleIds }) => moduleIds)));
for (const { fileName, code } of output) write(fileName, LAZY_FILES.includes(fileName) ? withLazyPackages(code) : code);
for (const [path, text] of [...Object.entries(FIXED_FILES), ...declarations()]) write(path, text);
