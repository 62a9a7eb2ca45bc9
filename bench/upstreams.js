// Prints the table of docs/upstreams.md: 20 upstreams on this disk, with five tracked files in each.
import { execFileSync } from 'node:child_process';
import { mkdirSync, readdirSync, rmSync, statSync } from 'node:fs';
import { availableParallelism, cpus } from 'node:os';
import { join } from 'node:path';
import { cleanEnv, CLI, git, scratch } from '../test/support/machine.js';
import { Repo, skillFile } from '../test/support/repo.js';
import { measure, median, printTable, seconds } from './measure.js';

const UPSTREAMS = 20;
const TRACKED = Array.from({ length: 5 }, (_, at) => `docs/rule-${at}.md`);
const FILES_PER_FOLDER = 100;
const RUNS = 3;
const CACHE = join(cleanEnv.HOME, '.cache');

const rule = (days) => `Customers have ${days} days to return an order.\n`;
const range = (length) => Array.from({ length }, (_, at) => at);

/** One commit on main, with no file written to disk. */
function commit(root, files, isFirst = false) {
  const input = [
    'commit refs/heads/main\ncommitter Test <test@example.com> now\ndata 0\n',
    isFirst ? '' : 'from refs/heads/main^0\n',
    ...files.map(([path, text]) => `M 100644 inline ${path}\ndata ${text.length}\n${text}\n`),
  ].join('');
  execFileSync('git', ['fast-import', '--quiet', '--date-format=now'], { cwd: root, env: cleanEnv, input });
}

function upstream(host, name, size) {
  const root = join(host, 'acme', name);
  mkdirSync(root, { recursive: true });
  git(root, 'init', '--quiet', '--bare', '--initial-branch=main');
  git(root, 'config', 'uploadpack.allowFilter', 'true');
  const others = range(size - TRACKED.length).map((at) => [
    `pages/${Math.floor(at / FILES_PER_FOLDER)}/${at}.md`,
    `Page ${at} of ${name}.\n`,
  ]);
  commit(root, [...TRACKED.map((path) => [path, `# ${name} ${path}\n\n${rule(30)}`]), ...others], true);
  return root;
}

function kibibytesIn(folder) {
  const files = readdirSync(folder, { recursive: true, withFileTypes: true }).filter((item) => item.isFile());
  return Math.round(files.reduce((sum, { parentPath, name }) => sum + statSync(join(parentPath, name)).size, 0) / 1024);
}

async function row(largest) {
  const host = scratch();
  const names = range(UPSTREAMS).map((at) => `handbook-${at}`);
  const [first] = names.map((name, at) => upstream(host, name, at === 0 ? largest : FILES_PER_FOLDER));
  const skillOf = (name) => {
    const fields = `sources: ${JSON.stringify(TRACKED.map((path) => `acme/${name}:${path}`))}`;
    return [`skills/${name}/SKILL.md`, skillFile(name, { fields, body: rule(30) })];
  };
  const repo = Repo.with({
    'skillgate.json': { upstreams: Object.fromEntries(names.map((name) => [`acme/${name}`, {}])) },
    ...Object.fromEntries(names.map(skillOf)),
  });
  repo.git('remote', 'add', 'origin', `file://${host}/acme/skills`);
  await repo.cli(['sync']);
  repo.land();
  commit(first, [[TRACKED[0], rule(14)]]);

  const plain = [CLI, 'check', '--format', 'json'];
  const fetching = [...plain, '--upstream'];
  const cold = range(RUNS).map(() => {
    rmSync(CACHE, { recursive: true, force: true });
    return measure(repo.root, [fetching], 1)[0].ms;
  });
  const [warm, offline] = measure(repo.root, [fetching, plain], RUNS);
  const { skills, findings } = JSON.parse(warm.stdout);
  if (skills.filter(({ status }) => status === 'stale').length !== 1 || findings.some((f) => /upstream/.test(f.code)))
    throw new Error('The report is wrong.');
  const times = [{ ms: median(cold) }, warm, offline].map(seconds);
  return [largest.toLocaleString('en'), ...times, `${kibibytesIn(CACHE)} KiB`];
}

printTable(
  `${UPSTREAMS} upstreams, on ${availableParallelism()} cores of ${cpus()[0].model}`,
  ['Files in the largest', '`check --upstream`, empty cache', 'Again', 'Plain `check`', 'Cache'],
  [await row(FILES_PER_FOLDER), await row(50_000)],
);
