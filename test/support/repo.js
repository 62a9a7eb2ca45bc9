import {
  appendFileSync,
  cpSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { CLI, git, PROJECT, runNode, scratch } from './machine.js';

export const BASELINE = '.agentpack/compiled.json';
export const POLICY = 'knowledge/refund-policy.md';
export const SHIPPING = 'knowledge/shipping-times.md';
export const STYLE = 'knowledge/house-style.md';
export const REFUNDS = 'packages/support/skills/refunds/SKILL.md';
export const DELIVERY = 'packages/support/skills/delivery/SKILL.md';
export const VOICE = 'packages/voice/SKILL.md';
export const ESCALATION = 'packages/escalation/SKILL.md';

export function skillFile(name, { fields = '', block, body = 'Follow the steps.' } = {}) {
  const declarations = block === undefined ? '' : `\`\`\`agentpack\n${block}\n\`\`\`\n\n`;
  return `---\nname: ${name}\ndescription: Use in a test.\n${fields && `${fields}\n`}---\n\n${declarations}${body}\n`;
}

/** What `git init` would make. Starting git is most of a test's time. */
const EMPTY_GIT = {
  '.git/HEAD': 'ref: refs/heads/main\n',
  '.git/config': '[core]\n\trepositoryformatversion = 0\n\tfilemode = true\n\tbare = false\n',
  '.git/objects/info/packs': '',
  '.git/refs/.keep': '',
};

/** The `.git` of each first commit, for the next test that starts from the same files. */
const firstCommits = new Map();

/** A real git repository in a scratch folder. Methods that change it return it, for chaining. */
export class Repo {
  constructor(root = scratch()) {
    this.root = root;
  }

  /** `files` on main, with the branch `topic` checked out. */
  static with(files, repo = new Repo()) {
    const contents = repo.writeAll(files).#contents();
    repo.writeAll(firstCommits.get(contents) ?? EMPTY_GIT);
    if (firstCommits.has(contents)) return repo;

    repo
      .commit()
      .write('.git/refs/heads/topic', repo.read('.git/refs/heads/main'))
      .write('.git/HEAD', 'ref: refs/heads/topic\n');
    if (contents) firstCommits.set(contents, repo.#gitFiles());
    return repo;
  }

  /** A key for what a small folder of plain files holds. */
  #contents() {
    const items = readdirSync(this.root, { recursive: true, withFileTypes: true }).filter(
      (item) => !item.isDirectory(),
    );
    if (items.length > 50 || items.some((item) => !item.isFile())) return undefined;
    const paths = items.map(({ parentPath, name }) => relative(this.root, join(parentPath, name))).sort();
    return JSON.stringify(
      paths.map((path) => [path, statSync(this.path(path)).mode, readFileSync(this.path(path), 'latin1')]),
    );
  }

  #gitFiles() {
    const paths = readdirSync(this.path('.git'), { recursive: true }).map((path) => `.git/${path}`);
    return Object.fromEntries(
      paths.filter((path) => statSync(this.path(path)).isFile()).map((path) => [path, readFileSync(this.path(path))]),
    );
  }

  /** The fixture, with `files` laid over it, under `folder`. */
  static handbook(files = {}, folder = '') {
    const repo = new Repo();
    cpSync(join(PROJECT, 'fixtures/handbook'), repo.path(folder), { recursive: true });
    return Repo.with(files, repo);
  }

  /** A library whose skill `start` lists `sources` in its frontmatter. */
  static library(sources, files = {}) {
    return Repo.with({
      'package.json': {
        name: '@acme/kit',
        version: '1.0.0',
        files: ['skills'],
        repository: 'https://github.com/acme/toolkit.git',
      },
      'skills/start/SKILL.md': skillFile('start', { fields: `sources: ${JSON.stringify(sources)}` }),
      'docs/guide.md':
        '# Guide\n\n## Install\n\nRun it.\n\n## Retry rules\n\nTry twice.\n\n### Waiting\n\nWait a second.\n',
      ...files,
    });
  }

  path(path) {
    return join(this.root, path);
  }

  git(...args) {
    return git(this.root, ...args);
  }

  has(path) {
    return existsSync(this.path(path));
  }

  read(path) {
    return readFileSync(this.path(path), 'utf8');
  }

  bytes(path) {
    return readFileSync(this.path(path));
  }

  json(path) {
    return JSON.parse(this.read(path));
  }

  /** Text and bytes are written as they are, null removes, and anything else becomes JSON. */
  write(path, content) {
    if (content === null) rmSync(this.path(path), { recursive: true, force: true });
    else {
      mkdirSync(dirname(this.path(path)), { recursive: true });
      const isRaw = typeof content === 'string' || Buffer.isBuffer(content);
      writeFileSync(this.path(path), isRaw ? content : `${JSON.stringify(content, null, 2)}\n`);
    }
    return this;
  }

  writeAll(files) {
    for (const [path, content] of Object.entries(files)) this.write(path, content);
    return this;
  }

  append(path, text = 'One more rule.\n') {
    appendFileSync(this.path(path), text);
    return this;
  }

  edit(path, from, to) {
    const edited = this.read(path).replace(from, to);
    if (edited === this.read(path)) throw new Error(`${path} does not hold ${from}`);
    return this.write(path, edited);
  }

  setFields(folder, fields) {
    const path = join(folder, 'package.json');
    return this.write(path, { ...this.json(path), ...fields });
  }

  move(from, to) {
    mkdirSync(dirname(this.path(to)), { recursive: true });
    this.git('mv', from, to);
    return this;
  }

  link(path, target) {
    mkdirSync(dirname(this.path(path)), { recursive: true });
    symlinkSync(target, this.path(path));
    return this;
  }

  commit() {
    this.git('add', '--all');
    this.git('commit', '--quiet', '--allow-empty', '--message', 'Change');
    return this;
  }

  /** Commits, and moves main up to here. */
  land() {
    this.commit().git('branch', '--force', 'main');
    return this;
  }

  /** Runs the built bundle. */
  cli(args, { env, folder = '' } = {}) {
    return runNode([CLI, ...args], { cwd: this.path(folder), env });
  }
}

/** An edit is new content, null, or pairs of old and new text. */
export function applied(text, edit) {
  if (!Array.isArray(edit)) return edit;
  return edit.length === 0 ? text : applied(text.split(edit[0]).join(edit[1]), edit.slice(2));
}
