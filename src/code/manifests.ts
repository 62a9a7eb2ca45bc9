import { addDataSettings, type Datum } from './data-files.js';
import type { FactKind } from './facts.js';
import { matchesIn, type FactSheet, wordAt } from './fact-sheet.js';

/** Reads the parsed keys of a manifest, or its text where it is no data file. */
type ManifestReader = (sheet: FactSheet, bare: string, root?: Datum) => void;

type AddOwn = (kind: FactKind, key: Datum | undefined, value?: string) => void;

const at = (root: Datum | undefined, path: string): Datum | undefined =>
  path.split('.').reduce((parent, key) => parent?.children.find(({ name }) => name === key), root);
/** The children at each of `paths`, a list with spaces such as `'project.scripts tool.poetry.scripts'`. */
const under = (root: Datum | undefined, paths: string): Datum[] =>
  paths.split(' ').flatMap((path) => at(root, path)?.children ?? []);
const leaves = ({ value, children }: Datum): string[] => (value === undefined ? children.flatMap(leaves) : [value]);
const LOWER_BOUND = /(?<![<!\d.]=? ?)\d+(?:\.\d+)*/;

/** The key, with the name and the span of a word in its value: `kit` in `"name": "kit"`. */
function inValue(bare: string, key: Datum | undefined, name = key?.value ?? ''): Datum | undefined {
  const start = bare.indexOf(name, key?.end);
  return key && (start === -1 ? { ...key, name } : { ...key, ...wordAt(name, start) });
}

/** Adds the package and its least runtime. Returns a function that adds other facts with the package as their owner. */
function addPackage(
  sheet: FactSheet,
  bare: string,
  runtime: string,
  [title, version, range]: (Datum | undefined)[],
): AddOwn {
  const bounds = range?.value?.split('||').flatMap((choice) => LOWER_BOUND.exec(choice)?.[0] ?? []) ?? [];
  const [owner, least] = [title?.value ?? '', bounds.sort((a, b) => parseInt(a) - parseInt(b))[0]];
  sheet.add('package', inValue(bare, title), { value: version?.value });
  if (range && least) sheet.add('runtime', { ...range, name: runtime }, { owner, value: least });
  return (kind, key, value = key && leaves(key).join('\n')) => sheet.add(kind, key, { owner, value, body: key?.body });
}

const readPackageJson: ManifestReader = (sheet, bare, root) => {
  const add = addPackage(sheet, bare, 'node', [at(root, 'name'), at(root, 'version'), at(root, 'engines.node')]);
  const [exported, bin, manager] = ['exports', 'bin', 'packageManager'].map((key) => at(root, key));
  const subpaths = exported?.children.filter(({ name }) => name.startsWith('.')) ?? [];
  const entries = exported ? [exported] : ['main', 'module'].flatMap((key) => at(root, key) ?? []);
  for (const subpath of subpaths) if (subpath.value !== 'null') add('subpath', subpath);
  if (!subpaths.length && entries[0]) add('subpath', { ...entries[0], name: '.' }, entries.flatMap(leaves).join('\n'));
  if (bin?.value) add('program', { ...bin, name: at(root, 'name')?.value?.split('/').at(-1) ?? '' });
  for (const program of under(root, 'bin')) add('program', program);
  for (const script of under(root, 'scripts')) add('script', script);
  for (const needed of under(root, 'dependencies devDependencies peerDependencies optionalDependencies'))
    add('dependency', needed);

  const [tool, version] = manager?.value?.split(/[@+]/) ?? [];
  if (manager && tool) add('manager', inValue(bare, manager, tool), version);
};

const PYTHON_TASKS = 'tool.poe.tasks tool.pdm.scripts tool.taskipy.tasks tool.hatch.envs.default.scripts';

const readPyproject: ManifestReader = (sheet, bare, root) => {
  const field = (key: string): Datum | undefined => at(root, `project.${key}`) ?? at(root, `tool.poetry.${key}`);
  const range = field('requires-python') ?? field('dependencies.python');
  const add = addPackage(sheet, bare, 'python', [field('name'), field('version'), range]);
  for (const program of under(root, 'project.scripts tool.poetry.scripts')) add('program', program);
  for (const script of under(root, PYTHON_TASKS)) add('script', script);
  const groups = under(root, 'project.optional-dependencies dependency-groups').flatMap(({ children }) => children);
  for (const item of [...under(root, 'project.dependencies'), ...groups]) {
    const [name = ''] = item.value?.match(/^[\w.-]+/) ?? [];
    add('dependency', inValue(bare, item, name), item.value?.slice(name.length).trim());
  }
  for (const needed of under(root, 'tool.poetry.dependencies')) if (needed.name !== 'python') add('dependency', needed);
};

const readCargo: ManifestReader = (sheet, bare, root) => {
  const field = (key: string): Datum | undefined => at(root, `workspace.package.${key}`) ?? at(root, `package.${key}`);
  const add = addPackage(sheet, bare, 'rust', ['name', 'version', 'rust-version'].map(field));
  for (const bin of under(root, 'bin')) add('program', inValue(bare, at(bin, 'name')), at(bin, 'path')?.value ?? '');
  for (const needed of under(root, 'dependencies dev-dependencies build-dependencies workspace.dependencies'))
    add('dependency', needed, needed.value ?? at(needed, 'version')?.value ?? '');
};

const readGoModule: ManifestReader = (sheet, bare) => {
  const [module] = matchesIn(bare, /^module[ \t]+"?([^\s"]+)/dgm);
  const owner = module?.name ?? '';
  sheet.add('package', module);
  for (const { name, start } of matchesIn(bare, /^go ([\d.]+)/dgm))
    sheet.add('runtime', wordAt('go', start - 3), { owner, value: name });
  for (const { name, start } of matchesIn(bare, /^(?:require)?[ \t]+(\S+ v\S+)\s*?$/dgm)) {
    const [path = '', value] = name.split(' ');
    sheet.add('dependency', wordAt(path, start), { owner, value });
  }
};

/** A name at the start of a line, any parameters, a colon that is no assignment, and the indented lines below. */
const TARGET = /^@?(?!export |set )(\w[\w./-]*)(?: (?! *[?+]?=)[^:\n]*)?:(?!:?=).*((?:\r?\n[ \t].*){0,999})/gm;

/** For make and just. */
const readTargets: ManifestReader = (sheet, bare) => {
  for (const { 0: all, 1: name = '', 2: recipe = '', index } of bare.matchAll(TARGET)) {
    const body = { start: index, end: index + all.length };
    sheet.add('script', wordAt(name, index + all.indexOf(name)), { value: recipe.trim(), body });
  }
  for (const alias of matchesIn(bare, /^alias (\S+) :=/dgm)) sheet.add('script', alias);
};

/** For a data file that lists tasks, or what its package `needs`, under some keys, beside other settings. */
const readListing =
  ({ tasks, needs }: { tasks?: string; needs?: string }): ManifestReader =>
  (sheet, bare, root) => {
    // In YAML, the root's children are unnamed documents, and the keys are inside the first.
    const top = root?.children.find(({ name }) => !name) ?? root;
    const add = needs ? addPackage(sheet, bare, '', [at(top, 'name')]) : undefined;
    for (const needed of needs ? under(top, needs) : []) add?.('dependency', needed);
    for (const task of tasks ? under(top, tasks) : []) {
      sheet.add('script', task, { value: leaves(task).join('\n'), body: task.body });
      for (const name of task.children.filter((key) => /^alias(?:es)?$/.test(key.name)).flatMap(leaves))
        sheet.add('script', { ...task, name });
    }
    if (root) addDataSettings(sheet, root);
  };

export const MANIFESTS = new Map([
  ...Object.entries({ 'package.json': readPackageJson, 'pyproject.toml': readPyproject }),
  ...Object.entries({ 'Cargo.toml': readCargo, 'go.mod': readGoModule }),
  ...['Makefile', 'makefile', 'GNUmakefile', 'justfile', 'Justfile'].map((name) => [name, readTargets] as const),
  ...['Taskfile.yml', 'Taskfile.yaml', 'deno.json', 'deno.jsonc', 'mise.toml', '.mise.toml'].map(
    (name) => [name, readListing({ tasks: 'tasks' })] as const,
  ),
  ['composer.json', readListing({ tasks: 'scripts', needs: 'require require-dev' })],
  ['pubspec.yaml', readListing({ needs: 'dependencies dev_dependencies' })],
]);
