import { chmodSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { helpFor } from '../../src/cli/help.ts';
import { USAGE } from '../../src/cli/usage.ts';
import { accept } from '../support/gate.js';
import { CLI, PROJECT } from '../support/machine.js';
import { BASELINE, POLICY, REFUNDS, Repo, skillFile, VOICE } from '../support/repo.js';

const shortened = () => Repo.handbook().edit(POLICY, '30 days', '14 days');
const textOf = async (repo, ...args) => (await repo.cli(args)).stdout;

describe('usage', () => {
  test('--version is that of package.json, and --help has every flag', async () => {
    const repo = new Repo();
    expect(await textOf(repo, '--version')).toBe(`${new Repo(PROJECT).json('package.json').version}\n`);
    for (const flag of Object.keys(USAGE.publish.flags))
      expect(await textOf(repo, 'publish', '--help')).toContain(`--${flag}`);
  });

  test('help fits 80 columns', () => {
    const lines = [undefined, ...Object.keys(USAGE)].flatMap((command) => helpFor(command).split('\n'));
    expect(lines.filter(({ length }) => length > 80)).toEqual([]);
  });

  test('as a pre-commit hook, --staged sees what `git commit --all` adds', async () => {
    const repo = Repo.handbook()
      .append(POLICY)
      .write('.git/hooks/pre-commit', `#!/bin/sh\n${process.execPath} ${CLI} check --staged --fail-on-stale\n`);
    chmodSync(repo.path('.git/hooks/pre-commit'), 0o755);
    repo.git('commit', '--allow-empty', '--message', 'Nothing staged');
    expect(() => repo.git('commit', '--all', '--message', 'Stale')).toThrow(/1 stale skill/);
  });

  test.each([
    [[], /Name a command/],
    [['chek'], /Did you mean `check`/],
    [['check', '--fail-on-stal'], /Did you mean `--fail-on-stale`/],
    [['explain'], /command `explain`. See/],
    [['publsh'], /command `publsh`. See/],
    [['publish', '-w'], /`publish`. See/],
    [['accept', '--al'], /`accept`. See/],
    [['check', '--base'], /needs a value/],
    [['check', '--base', 'nowhere'], /Unknown ref `nowhere`/],
    [['check', '--base=--output=x'], /Unknown ref/],
    [['check', '--format', 'xml'], /text, json, markdown, sarif/],
    [['check', 'extra'], /Unexpected argument/],
    [['-C', 'nowhere', 'check'], /not a folder/],
    [['accept'], /targets, or `--all`/],
    [['accept', 'knowledge/office-plants.md'], /No skill is built from/],
    [['publish'], /`--tag-name TAG` or `--all`/],
    [['publish', '--all', '--dist-tag', '1.x'], /cannot be a dist-tag/],
    [['site'], /--out/],
    [['init', '--uses', 'a b'], /OWNER\/REPO@REF/],
    [['inspect', '@acme/suport'], /Did you mean `@acme\/support`/],
  ])('%j is exit 2, with one line', async (args, cause) => {
    const { exit, stdout, stderr } = await Repo.handbook().cli(args);
    expect([exit, stdout, stderr.split('\n').length]).toEqual([2, '', 2]);
    expect(stderr).toMatch(cause);
  });

  test('it works from any folder, where paths start at that folder', async () => {
    const repo = shortened();
    expect((await repo.cli(['accept', '.'], { folder: 'packages/support/skills/refunds' })).stdout).toContain(
      'Accepted `@acme/support:refunds`',
    );
  });

  test('-C picks a root inside a repository', async () => {
    const repo = Repo.handbook({}, 'team').append(`team/${POLICY}`);
    const { runs } = JSON.parse(await textOf(repo, '-C', 'team', 'check', '--base', 'main', '--format', 'sarif'));
    const [{ ruleId, ruleIndex, level, locations }] = runs[0].results;
    expect([runs[0].tool.driver.rules[ruleIndex].id, level]).toEqual([ruleId, 'warning']);
    expect(locations[0].physicalLocation).toEqual({
      artifactLocation: { uri: `team/${REFUNDS}` },
      region: { startLine: 7 },
    });
  });

  test('a git hook may run it', async () => {
    const { exit } = await shortened().cli(['check', '--fail-on-stale'], {
      folder: 'packages',
      env: { GIT_DIR: '../.git', GIT_INDEX_FILE: 'x' },
    });
    expect(exit).toBe(1);
  });
});

describe('check as text', () => {
  test('shows the heading, the diff, the uses, the importers and the command', async () => {
    expect(await textOf(shortened(), 'check', '--base', 'main')).toMatchInlineSnapshot(`
      "to check after a change to \`knowledge/refund-policy.md\`
        packages/support/skills/refunds/SKILL.md:13 1. Check the order date against the [return window](source:policy){context="sets how many days a customer has"}.
        │ - A customer may return an order within 30 days of delivery.
        │ + A customer may return an order within 14 days of delivery.

      knowledge/refund-policy.md changed, under "Window"
        │ @@ -3,5 +3,5 @@
        │  ## Window
        │  
        │ -A customer may return an order within 30 days of delivery.
        │ +A customer may return an order within 14 days of delivery.
        │  
        │  ## Approval
        stale @acme/support:refunds packages/support/skills/refunds/SKILL.md:7 stale_skill
          line 13 sets how many days a customer has
          line 14 sets who may approve the amount

      affected @acme/escalation relies on @acme/support:refunds
      affected @acme/support relies on @acme/support:refunds

      Update the stale skills where they need it, then run:
        skillgate accept @acme/support:refunds

      Passed, but found 1 stale skill, 2 affected; 2 skills of 5 have no tracked source.
      "
    `);
  });

  test('has colour only when asked or on a terminal', async () => {
    expect((await shortened().cli(['check'], { env: { NO_COLOR: '', FORCE_COLOR: '1' } })).stdout).toContain(
      '\x1b[32m',
    );
    expect((await shortened().cli(['check'], { env: { NO_COLOR: '', CI: 'true' } })).stdout).not.toContain('\x1b');
  });

  test('finds the recorded version in history, and says so when it is not there', async () => {
    const repo = shortened().commit().append(POLICY).land();
    expect(await textOf(repo, 'check', '--base', 'main')).toMatch(
      /under "Window", "Exceptions"[^]*-A customer may return an order within 30 days/,
    );
    repo.git('switch', '--orphan', 'fresh');
    repo.git('checkout', 'main', '--', '.');
    expect(await textOf(repo.commit(), 'check')).toContain('not in the git history');
  });

  test.each([
    [Buffer.from([1, 0, 0, 0, 2]), 'a binary file'],
    ['line\n'.repeat(500_000), 'larger than 1 MiB'],
    [Array.from({ length: 5000 }, (_, index) => index).join('\n'), 'Too much of it changed'],
  ])('%#: gives one line in place of a diff', async (content, note) => {
    expect(await textOf(Repo.handbook().write(POLICY, content), 'check', '--base', 'main')).toContain(note);
  });

  test('the command that it prints clears the change, and nothing inherited', async () => {
    const repo = Repo.handbook().edit(
      'packages/support/SKILL.md',
      'import {',
      'source plants = "knowledge/office-plants.md"\nimport {',
    );
    await accept(repo);
    repo.append(POLICY).land().append('knowledge/office-plants.md');
    const [, target] = /^ {2}skillgate accept (.*)$/m.exec(await textOf(repo, 'check', '--base', 'main'));
    expect((await accept(repo, target)).stale).toEqual(['@acme/support:refunds']);
  });

  test('writes nothing, and runs nothing', async () => {
    const repo = shortened()
      .setFields('packages/voice', { files: ['*.md'], scripts: { prepare: 'touch ran', prepack: 'touch ran' } })
      .commit();
    expect([
      (await repo.cli(['check', '--format', 'markdown'])).exit,
      repo.git('status', '--porcelain', '--ignored'),
    ]).toEqual([0, '']);
  });
});

describe('inspect', () => {
  const inspect = async (repo, ...args) => JSON.parse(await textOf(repo, 'inspect', '--format', 'json', ...args));

  test('a skill: sources with status and contexts, imports and dependents', async () => {
    const { skills, dependents } = await inspect(shortened(), '@acme/support:refunds');
    expect(skills).toMatchObject([
      {
        sources: [{ path: POLICY, status: 'stale', contexts: [{ line: 13 }, { line: 14 }] }],
        imports: [{ id: '@acme/voice', local: true }],
      },
    ]);
    expect(dependents.map(({ id }) => id)).toEqual(['@acme/escalation', '@acme/support']);
  });

  test('a document: every skill that a change would reach', async () => {
    expect(await textOf(Repo.handbook(), 'inspect', 'knowledge/house-style.md')).toContain('would reach 4 skills');
    expect(await textOf(Repo.handbook(), 'inspect', 'knowledge/office-plants.md')).toContain('feeds no skill');
  });

  test('the graph, with the documents that feed nothing', async () => {
    expect((await inspect(Repo.handbook({ 'README.md': '' }))).unboundDocuments).toEqual([
      'knowledge/office-plants.md',
    ]);
    expect((await textOf(Repo.handbook(), 'inspect', '--format', 'mermaid')).match(/-->/g)).toHaveLength(7);
  });
});

describe('init', () => {
  test('writes the workflows, the baseline and the ignore lines, once', async () => {
    const repo = Repo.handbook({ [BASELINE]: null, '.gitignore': 'node_modules\r\n/.agentpack/install.json' });
    expect(await textOf(repo, 'init', '--uses', 'acme/skillgate@v1')).toMatch(/required[^]*GITHUB_PACKAGES_TOKEN/);
    expect(repo.git('status', '--porcelain', '--untracked-files=all').split('\n')).toHaveLength(6);
    expect(repo.read('.github/workflows/skillgate.yml')).toContain('uses: acme/skillgate@v1');
    expect(repo.read('.gitignore')).toMatch(
      /^node_modules\r\n\/.agentpack\/install.json\r\n\r\n#.*\r\n.*materialization-state.json\r\n.*dev-session.json\r\n$/,
    );
    await repo.commit().cli(['init']);
    expect(repo.git('status', '--porcelain')).toBe('');
  });

  test('overwrites nothing, and says what is left to do', async () => {
    const files = {
      '.github/workflows/skillgate.yaml': 'mine',
      '.gitignore': '.agentpack/\n',
      'packages/voice/skills/new/SKILL.md': skillFile('new'),
    };
    const repo = Repo.handbook(files).append(VOICE);
    const before = repo.read(BASELINE);
    expect(await textOf(repo, 'init')).toMatch(/Replace `YOUR_ORG[^]*git ignores/);
    expect([repo.has('.github/workflows/skillgate.yml'), repo.read(BASELINE)]).toEqual([false, before]);
  });
});
