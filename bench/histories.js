// Generated repositories whose history, or whose pull request, can be made ten times as large.
import { execFileSync } from 'node:child_process';
import { cleanEnv } from '../test/support/machine.js';
import { Repo, skillFile } from '../test/support/repo.js';

const SKILLS = 20;
const FILES_IN_HISTORY = 200;
const FUNCTIONS = 30;
/** So that each stretch of history has earlier versions to compare. */
const COMMITS_BETWEEN_WRITINGS = 25;

const pathOf = (file) => `src/area${file % 20}/module${file}.ts`;
const skillAt = (skill) => `.claude/skills/s${skill}/SKILL.md`;

/** Each version renames one function, and changes a default. */
const moduleText = (file, version) =>
  Array.from({ length: FUNCTIONS }, (_, at) => {
    const name = `loadParcel${file}Step${at}${at === 0 ? `Take${version}` : ''}`;
    return `export function ${name}(id: string, tries = ${at === 1 ? version : 3}) {\n  return store.get(id, tries);\n}\n`;
  }).join('\n');

const skillText = (skill, edits) =>
  skillFile(`s${skill}`, {
    body: `Call \`loadParcel${skill}Step0Take0(id)\`, and then \`loadParcel${skill}Step1(id)\`.\n\nEdit ${edits}.`,
  });

function start(files) {
  return Repo.with(
    Object.fromEntries([
      ...Array.from({ length: files }, (_, file) => [pathOf(file), moduleText(file, 0)]),
      ...Array.from({ length: SKILLS }, (_, skill) => [skillAt(skill), skillText(skill, 0)]),
    ]),
  );
}

function withCommits(count) {
  const repo = start(FILES_IN_HISTORY);
  const inline = (path, text) => `M 100644 inline ${path}\ndata ${text.length}\n${text}\n`;
  const commits = Array.from({ length: count }, (_, at) => {
    const [file, skill] = [at % FILES_IN_HISTORY, (at / COMMITS_BETWEEN_WRITINGS) % SKILLS];
    const head = `commit refs/heads/topic\ncommitter A <a@example.com> ${2e9 + at} +0000\ndata 0\n${at ? '' : 'from main\n'}`;
    const writing = Number.isInteger(skill) ? inline(skillAt(skill), skillText(skill, at)) : '';
    return head + inline(pathOf(file), moduleText(file, at + 1)) + writing;
  });
  execFileSync('git', ['fast-import', '--quiet'], { cwd: repo.root, env: cleanEnv, input: commits.join('') });
  repo.git('reset', '--quiet', '--hard');
  return repo;
}

function withChangedFiles(count) {
  const repo = start(count);
  for (let file = 0; file < count; file++) repo.write(pathOf(file), moduleText(file, 1));
  return repo.commit();
}

/** In both, each skill has one wrong line. */
export const GROWTHS = [
  { name: 'commits', args: ['audit'], sizes: [2000, 20_000], make: withCommits, wrongLines: SKILLS },
  {
    name: 'changed files',
    args: ['check', '--base', 'main'],
    sizes: [300, 3000],
    make: withChangedFiles,
    wrongLines: SKILLS,
  },
];
