// Prints tables like those of ratios.md. Name parts to run only those: sizes, growth, action, shapes, parsers.
// Any other argument is the path of a repository to time.
import { availableParallelism, cpus } from 'node:os';
import { resolve } from 'node:path';
import { GitHub } from '../test/support/github.js';
import { CLI } from '../test/support/machine.js';
import { Repo, skillFile } from '../test/support/repo.js';
import { onPullRequest } from '../test/support/runner.js';
import { GROWTHS } from './histories.js';
import { FLOOR, INTENT, measure, median, printTable, PROBE, ratio, readProbe, seconds } from './measure.js';
import { REPOSITORY_COLUMNS, timeRepository } from './repository.js';
import { HOSTILE_BODIES, ordinary, SHAPES } from './shapes.js';

const CHECK = [CLI, 'check', '--base', 'main', '--format', 'json'];

const PARTS = {
  async sizes() {
    const rows = [];
    for (const [skills, runs] of [
      [20, 21],
      [1000, 9],
      [10_000, 3],
    ]) {
      const repo = await ordinary(skills);
      const [floor, gate, intent] = measure(repo.root, [FLOOR, CHECK, INTENT], runs);
      const report = JSON.parse(gate.stdout);
      if (report.skills.length !== skills || report.skills.filter(({ status }) => status === 'stale').length !== 1)
        throw new Error('The report is wrong.');
      rows.push([
        skills,
        seconds(floor),
        seconds(gate),
        ratio(gate, floor),
        `${gate.peakMiB} MiB`,
        seconds(intent),
        ratio(intent, floor),
        `${intent.peakMiB} MiB`,
      ]);
    }
    printTable(
      'The whole gate',
      ['Skills', 'Floor', '`skillgate check`', 'Ratio', 'Peak', '`intent validate`', 'Ratio', 'Peak'],
      rows,
    );
  },

  growth() {
    const rows = GROWTHS.map(({ name, args, sizes, make, wrongLines }) => {
      const [tenth, full] = sizes.map((size) => {
        const [result] = measure(make(size).root, [[CLI, ...args, '--format', 'json']], 3);
        const found = JSON.parse(result.stdout).findings.filter(({ code }) => code === 'removed_reference');
        if (found.length !== wrongLines) throw new Error(`The report has ${found.length} wrong lines.`);
        return result;
      });
      const work = `\`${args[0]}\` of ${sizes[1].toLocaleString('en')} ${name}`;
      return [work, seconds(tenth), seconds(full), ratio(full, tenth), `${full.peakMiB} MiB`];
    });
    printTable('Ten times the work', ['Work', 'A tenth of it', 'All of it', 'Growth', 'Peak'], rows);
  },

  async action() {
    const rows = [];
    for (const skills of [20, 1000]) {
      const hub = await GitHub.serve(await ordinary(skills));
      const runs = [];
      while (runs.length < 5) {
        Object.assign(hub, { comments: [], requests: [] });
        const [workspace, pull] = [hub.checkOut(`refs/pull/${hub.pull.number}/merge`), hub.pull];
        const start = performance.now();
        const { stderr, log } = await onPullRequest(hub, { workspace, nodeArgs: PROBE }, pull);
        if (hub.reports.length !== 1) throw new Error(log);
        runs.push({ ms: performance.now() - start, ...readProbe(stderr) });
      }
      hub.close();
      rows.push([
        skills,
        seconds({ ms: median(runs.map(({ ms }) => ms)) }),
        `${runs[0].peakMiB} MiB`,
        hub.requests.length,
        runs[0].gitProcesses,
      ]);
    }
    printTable('The Action on a pull request', ['Skills', 'Time', 'Peak', 'API requests', 'git processes'], rows);
  },

  async shapes() {
    const rows = [];
    for (const { name, sizes, make } of SHAPES) {
      const results = [];
      for (const size of sizes) results.push(measure((await make(size)).root, [CHECK, CHECK.slice(0, -2)], 3));
      const [[half], [full, text]] = results;
      rows.push([
        name(sizes[1]),
        seconds(half),
        seconds(full),
        ratio(full, half),
        `${full.peakMiB} MiB`,
        seconds(text),
      ]);
    }
    printTable('Bad shapes', ['Shape', 'Half the size', 'Full size', 'Growth', 'Peak', 'As text'], rows);
  },

  async parsers() {
    const rows = Object.entries(HOSTILE_BODIES).map(([name, body]) => {
      const [half, full] = [500_000, 1_000_000].map((bytes) => {
        const skill = skillFile('one', { block: '', body: `${body(bytes)} [end](#end)` });
        const rules = { undeclared_alias: 'notice', missing_reference_context: 'notice' };
        return measure(Repo.with({ 'one/SKILL.md': skill, 'skillgate.json': { rules } }).root, [CHECK], 3)[0];
      });
      return [name, seconds(half), seconds(full)];
    });
    printTable('Hostile Markdown', ['A skill made of', '0.5 MB', '1 MB'], rows);
  },
};

console.log(`Node ${process.version}, ${availableParallelism()} cores of ${cpus()[0].model}. Times are medians.`);
const asked = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(PARTS);
const repositories = [];
for (const word of asked) {
  if (Object.hasOwn(PARTS, word)) await PARTS[word]();
  // npm runs a script from the project's root, and keeps the caller's folder in INIT_CWD.
  else repositories.push(await timeRepository(resolve(process.env.INIT_CWD ?? '', word)));
}
if (repositories.length > 0) printTable('Real repositories', REPOSITORY_COLUMNS, repositories);
