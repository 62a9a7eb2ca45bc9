import type { Datum } from './data-files.js';
import type { FactKind, Word } from './facts.js';
import { matchesIn, type Sheet, wordAt } from './sheet.js';

/** Reads the parsed keys of a manifest, or its text where it is no data file. */
type ManifestReader = (sheet: Sheet, bare: string, root?: Datum) => void;

const at = (root: Datum | undefined, path: string): Datum | undefined =>
  path.split('.').reduce((parent, key) => parent?.children.find(({ name }) => name === key), root);
/** What is under each of several paths, which spaces divide. */
const under = (root: Datum | undefined, paths: string): Datum[] =>
  paths.split(' ').flatMap((path) => at(root, path)?.children ?? []);
const leaves = ({ value, children }: Datum): string[] => (value === undefined ? children.flatMap(leaves) : [value]);
const LOWER_BOUND = /(?<![<!\d.]=? ?)\d+(?:\.\d+)*/;

class Package {
  name = '';

  constructor(
    private readonly sheet: Sheet,
    private readonly bare: string,
    title: Datum | undefined,
    version: Datum | undefined,
  ) {
    this.add('package', title && this.inValue(title), version?.value);
    this.name = title?.value ?? '';
  }

  /** A name that stands in the value of a key. */
  inValue(key: Datum, name = key.value ?? ''): Datum {
    const start = this.bare.indexOf(name, key.end);
    return start === -1 ? { ...key, name } : { ...key, ...wordAt(name, start) };
  }

  add(kind: FactKind, key: Datum | undefined, value = key && leaves(key).join('\n')): void {
    this.sheet.add(kind, key, { owner: this.name, value, body: key?.body });
  }

  addRuntime(name: string, range: Datum | undefined): void {
    const least = range?.value?.match(LOWER_BOUND)?.[0];
    if (range && least) this.add('runtime', { ...range, name }, least);
  }
}

const readPackageJson: ManifestReader = (sheet, bare, root) => {
  const own = new Package(sheet, bare, at(root, 'name'), at(root, 'version'));
  const [exported, bin, manager] = ['exports', 'bin', 'packageManager'].map((key) => at(root, key));
  const subpaths = exported?.children.filter(({ name }) => name.startsWith('.')) ?? [];
  const entries = exported ? [exported] : ['main', 'module'].flatMap((key) => at(root, key) ?? []);
  for (const subpath of subpaths) if (subpath.value !== 'null') own.add('subpath', subpath);
  if (!subpaths.length && entries[0])
    own.add('subpath', { ...entries[0], name: '.' }, entries.flatMap(leaves).join('\n'));
  if (bin?.value) own.add('program', { ...bin, name: own.name.split('/').at(-1) ?? '' });
  for (const program of under(root, 'bin')) own.add('program', program);
  for (const script of under(root, 'scripts')) own.add('script', script);
  for (const needed of under(root, 'dependencies devDependencies peerDependencies optionalDependencies'))
    own.add('dependency', needed);
  own.addRuntime('node', at(root, 'engines.node'));
  const [tool, version] = manager?.value?.split(/[@+]/) ?? [];
  if (manager && tool) own.add('manager', own.inValue(manager, tool), version);
};

const PYTHON_TASKS = 'tool.poe.tasks tool.pdm.scripts tool.taskipy.tasks tool.hatch.envs.default.scripts';

const readPyproject: ManifestReader = (sheet, bare, root) => {
  const field = (key: string): Datum | undefined => at(root, `project.${key}`) ?? at(root, `tool.poetry.${key}`);
  const own = new Package(sheet, bare, field('name'), field('version'));
  for (const program of under(root, 'project.scripts tool.poetry.scripts')) own.add('program', program);
  for (const script of under(root, PYTHON_TASKS)) own.add('script', script);
  const groups = under(root, 'project.optional-dependencies dependency-groups').flatMap(({ children }) => children);
  for (const item of [...under(root, 'project.dependencies'), ...groups]) {
    const [name = ''] = item.value?.match(/^[\w.-]+/) ?? [];
    own.add('dependency', own.inValue(item, name), item.value?.slice(name.length).trim());
  }
  for (const needed of under(root, 'tool.poetry.dependencies'))
    if (needed.name !== 'python') own.add('dependency', needed);
  own.addRuntime('python', field('requires-python') ?? field('dependencies.python'));
};

const readCargo: ManifestReader = (sheet, bare, root) => {
  const field = (key: string): Datum | undefined => at(root, `workspace.package.${key}`) ?? at(root, `package.${key}`);
  const own = new Package(sheet, bare, field('name'), field('version'));
  for (const bin of under(root, 'bin')) {
    const name = at(bin, 'name');
    own.add('program', name && own.inValue(name), at(bin, 'path')?.value ?? 'src/main.rs');
  }
  for (const needed of under(root, 'dependencies dev-dependencies build-dependencies workspace.dependencies'))
    own.add('dependency', needed, needed.value ?? at(needed, 'version')?.value ?? '');
  own.addRuntime('rust', field('rust-version'));
};

const readGoModule: ManifestReader = (sheet, bare) => {
  const [module] = matchesIn(wordAt(bare, 0), /^module[ \t]+"?([^\s"]+)/dgm);
  const add = (kind: FactKind, word: Word, value?: string): unknown =>
    sheet.add(kind, word, { owner: module?.name ?? '', value });
  sheet.add('package', module);
  for (const { name, start } of matchesIn(wordAt(bare, 0), /^go ([\d.]+)/dgm))
    add('runtime', wordAt('go', start - 3), name);
  for (const { name, start } of matchesIn(wordAt(bare, 0), /^(?:require)?[ \t]+(\S+ v\S+)\s*?$/dgm)) {
    const [path = '', version] = name.split(' ');
    add('dependency', wordAt(path, start), version);
  }
};

/** Names at the start of a line, a colon that is no assignment, and the indented lines below. */
const TARGET =
  /^(?:alias (?=\S+ :=)|@)?(\w[\w./-]*)(?:(?<=^alias \S+)| [^:\n]*:(?!:?=)|:(?!:?=)).*((?:\r?\n[ \t].*){0,999})/dgm;

/** For make and just. */
const readTargets: ManifestReader = (sheet, bare) => {
  for (const { 0: all, 1: name = '', 2: recipe = '', index } of bare.matchAll(TARGET)) {
    const isAssignment = /^\S+ *[?+]?=/.test(all);
    const body = { start: index, end: index + all.length };
    if (!isAssignment) sheet.add('script', wordAt(name, index + all.indexOf(name)), { value: recipe.trim(), body });
  }
};

export const MANIFESTS = new Map([
  ...Object.entries({ 'package.json': readPackageJson, 'pyproject.toml': readPyproject }),
  ...Object.entries({ 'Cargo.toml': readCargo, 'go.mod': readGoModule }),
  ...['Makefile', 'makefile', 'GNUmakefile', 'justfile', 'Justfile'].map((name) => [name, readTargets] as const),
]);
