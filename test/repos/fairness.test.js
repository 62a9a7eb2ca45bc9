import fc from 'fast-check';
import picomatch from 'picomatch';
import { describe, expect, test } from 'vitest';
import { globMatcher } from '../../src/tree/globs.ts';
import { stepwiseMatcher } from '../../src/tree/stepwise-glob.ts';
import { checkTrees } from '../../src/commands/check.ts';
import { renderMarkdown } from '../../src/render/review-markdown.ts';
import { buildReview } from '../../src/review/build-review.ts';
import { openCheckout } from '../../src/tree/open.ts';
import { check, checkPull, faults, findingIn, having } from '../support/gate.js';
import { Repo, skillFile } from '../support/repo.js';

const KIT = { name: 'kit', version: '1.0.0', keywords: ['tanstack-intent'], files: ['skills'] };
const USE = 'skills/use/SKILL.md';
const BROKEN = '---\nname: use\ndescription: Use when: late\n---\n';
const use = (parts) => ({ [USE]: skillFile('use', parts) });
const loose = (files) => new Repo().writeAll(files);
const own = ({ findings }) => faults({ findings: findings.filter(({ introduced }) => introduced) });

describe('a change', () => {
  const OLD_FAULTS = {
    'package.json': { ...KIT, files: ['skills', '!skills/left'] },
    ...use({ fields: 'sources: docs/gone.md', body: '[a](gone.md) and [b](../../README.txt) and [c](../../notes.md)' }),
    'notes.md': '',
    'skills/use/.env': '',
    'skills/left/SKILL.md': skillFile('left'),
    'skills/broken/SKILL.md': BROKEN,
    'skills/block/SKILL.md': skillFile('block', {
      block: 'source a = "gone.md"\nsource b = "../out.md"\nnonsense',
      body: '[a](source:c)',
    }),
    '.claude-plugin/plugin.json': { name: 'kit', skills: './gone' },
  };

  test.each([
    ['to another file', (repo) => repo.write('a.txt', '')],
    [
      'to each file that has a fault',
      (repo) =>
        [USE, 'skills/broken/SKILL.md', 'skills/block/SKILL.md'].forEach((file) =>
          repo.edit(file, /(?<=^---\n)/, 'license: MIT\n'),
        ),
    ],
    [
      'to the manifests',
      (repo) => repo.setFields('', { version: '1.0.1', main: 'a.js' }).edit('.claude-plugin/plugin.json', '{', '{\n'),
    ],
    ['that moves a broken skill', (repo) => repo.move('skills/block', 'skills/deep/block')],
  ])('%s inherits every old fault, and passes', async (_, change) => {
    const repo = Repo.with(OLD_FAULTS);
    change(repo);
    const report = await checkPull(repo, { failOnStale: true });
    expect([report.ok, own(report), faults(report).length]).toEqual([true, [], faults(await check(repo)).length]);
  });

  test.each([
    ['a second secret', (repo) => repo.write('skills/use/id_rsa', ''), ['error secret_leaked']],
    [
      'a second bad statement',
      (repo) => repo.edit('skills/block/SKILL.md', 'nonsense', 'more\nnonsense'),
      ['error invalid_agentpack_declaration'],
    ],
    [
      'an ignore file that hides a skill',
      (repo) => repo.write('skills/.npmignore', 'broken\n'),
      ['error skill_not_published'],
    ],
    [
      'a deleted file behind an old finding',
      (repo) => repo.write('notes.md', null),
      ['warning broken_link', 'warning removed_reference'],
    ],
  ])('with %s fails for that alone', async (_, change, expected) => {
    expect(own(await checkPull(change(Repo.with(OLD_FAULTS))))).toEqual(expected);
  });

  test.each([
    [
      'makes a package public',
      { 'package.json': { ...KIT, files: [], private: true }, ...use() },
      { 'package.json': { ...KIT, files: [] } },
    ],
    [
      'makes a warning an error',
      { 'package.json': { ...KIT, files: [], keywords: [] }, ...use() },
      { 'package.json': { ...KIT, files: [] } },
    ],
    ['deletes a bound document', { ...use({ block: 'source a = "a.md"' }), 'a.md': '' }, { 'a.md': null }],
    ['removes a section', { ...use({ block: 'source a = "a.md#b"' }), 'a.md': '# B\n' }, { 'a.md': '# C\n' }],
    [
      'brings a broken template to where it loads',
      { 'templates/use/SKILL.md': BROKEN },
      { templates: null, [USE]: BROKEN },
    ],
    ['leaves an old leak', { 'package.json': KIT, ...use(), 'skills/_artifacts/a': '' }, { 'a.txt': '' }],
    [
      'leaves an old fault that the config makes an error',
      { [USE]: BROKEN, 'skillgate.json': { rules: { invalid_frontmatter: 'error' } } },
      { 'a.txt': '' },
    ],
  ])('that %s fails', async (_, files, change) => {
    expect((await checkPull(Repo.with(files).writeAll(change))).ok).toBe(false);
  });

  test('gets old findings as a count, and those of one cause as one', async () => {
    const skills = (names, body) =>
      Object.fromEntries([...names].map((name) => [`skills/${name}/SKILL.md`, skillFile(name, { body })]));
    const repo = Repo.with({
      ...skills('abcdef', '[a](old.md)'),
      ...skills('uvwxyz', '[a](../../a.png)'),
      'a.png': '',
    });
    const reviewOf = async ({ root }) => buildReview(await checkTrees(await openCheckout({ root, base: 'main' })));
    expect((await reviewOf(repo.append('skills/a/SKILL.md'))).hasNews).toBe(false);
    const text = renderMarkdown(
      await reviewOf(
        repo.write('skills/new/SKILL.md', skillFile('old')).writeAll(skills('uvwxyz', '[a](../../b.png)')),
      ),
    );
    expect(text).toMatch(
      /found 7 warnings; 13 skills of 13 have no tracked source[^]*`broken_link`, 6 times[^]*and 3 more[^]*6 findings from before[^]*and 5 more/,
    );
    expect(text).not.toContain('old.md');
  });
});

test('a document error is for a skill that something loads', async () => {
  const levels = {
    'SKILL.md': 'error',
    'skills/a/b/SKILL.md': 'error',
    'apps/web/.claude/skills/a/SKILL.md': 'error',
    'plugins/p/skills/a/SKILL.md': 'error',
    'plugins/p/extra/a/SKILL.md': 'error',
    'plugins/p/docs/a/SKILL.md': 'warning',
    'docs/de/skills/a/SKILL.md': 'warning',
    'src/templates/a/SKILL.md': 'warning',
    '.agents/skills/theirs/SKILL.md': 'notice',
    '.agents/skills/linked/SKILL.md': 'error',
  };
  const repo = loose({
    ...Object.fromEntries(Object.keys(levels).map((file) => [file, BROKEN])),
    'plugins/p/.claude-plugin/plugin.json': { name: 'p', skills: './extra' },
    'skills-lock.json': {
      skills: {
        theirs: { source: 'other/skills', sourceType: 'github' },
        linked: { source: '.', sourceType: 'local' },
      },
    },
  });
  expect(Object.fromEntries((await check(repo)).findings.map(({ file, severity }) => [file, severity]))).toEqual(
    levels,
  );
});

test.each([
  [{ version: 'local' }, {}, ['warning missing_package_version']],
  [{ version: '1.0' }, {}, ['error missing_package_version']],
  [
    { files: [] },
    { 'release.config.js': "export default { plugins: [['npm', { pkgRoot: 'out' }]] };" },
    ['warning skill_not_published'],
  ],
  [{ files: [], release: { pkgRoot: '.' } }, {}, ['error skill_not_published']],
  [{ files: [], scripts: { release: 'cd dist && npm publish' } }, {}, ['warning skill_not_published']],
])('a library with %j and %j gets %j', async (fields, files, expected) => {
  expect(faults(await check(loose({ 'package.json': { ...KIT, ...fields }, ...use(), ...files })))).toEqual(expected);
});

test("a copied skill's own manifest fails no change for its version", async () => {
  const repo = loose({
    '.claude/skills/kit/package.json': { name: 'kit', version: '0.15.6.0' },
    '.claude/skills/kit/SKILL.md': skillFile('kit'),
  });
  expect(faults(await check(repo))).toEqual(['warning missing_package_version']);
});

test.each([
  ['Post to #support today.', 3],
  ['Use it when\n  issue #5 is open.', 4],
  ['"Post to #support." # quoted', undefined],
  ['>-\n  Post to #support.', undefined],
  ['Use for C#, and F#.', undefined],
  ['Use for refunds. # keep it short', undefined],
])('the description %j is cut on line %s', async (description, line) => {
  const report = await check(loose({ [USE]: `---\nname: use\ndescription: ${description}\n---\n` }));
  expect(report.findings.map((finding) => [finding.code, finding.line])).toEqual(
    line ? [['description_truncated', line]] : [],
  );
});

test.each([
  ['Read `references/gone.md` first.', 1],
  ['Run `python scripts/gone.py --all`.', 1],
  ['Read `references/a.md`, and `assets/in-no-folder.png`.', 0],
  ['Run `scripts/at-the-top.sh`.', 0],
  ['```\ncat `references/gone.md`\n```', 0],
  ['Create `references/notes.md`.', 0],
  ['A skill might hold:\n\n- `references/api.md`', 0],
  ['See `references/<topic>.md`, or `references/*.md`.', 0],
  ['The other skill has `references/theirs.md`.', 0],
])('%j names %i missing files', async (body, count) => {
  const present = [
    'skills/use/references/a.md',
    'skills/use/scripts/a.py',
    'scripts/at-the-top.sh',
    'skills/other/references/theirs.md',
  ];
  const repo = loose({
    ...use({ body }),
    'skills/other/SKILL.md': skillFile('other'),
    ...Object.fromEntries(present.map((path) => [path, ''])),
  });
  expect(faults(await check(repo))).toEqual(Array(count).fill('warning broken_link'));
});

test("links in a skill's own Markdown count, and a named file must ship", async () => {
  const repo = loose({
    'package.json': { ...KIT, files: ['skills/**/*.md'] },
    ...use({ body: 'Run `scripts/a.py`, beside your `package.json`.' }),
    'skills/use/scripts/a.py': '',
    'skills/use/references/a.md': '[gone](b.md), [from the skill](references/a.md), `[example](c.md)`\n',
  });
  expect((await check(repo)).findings.map(({ code, file }) => [code, file])).toEqual([
    ['reference_not_published', USE],
    ['broken_link', 'skills/use/references/a.md'],
  ]);
});

test.each(['own-id', 'retry-rules', 'retry-rules-own-id'])(
  'a heading with its own id is the section #%s',
  async (slug) => {
    const repo = Repo.with({
      ...use({ fields: `sources: ["a.md#${slug}"]` }),
      'a.md': '# Retry rules {#own-id}\n\nTwice.\n\n# Other\n',
    });
    expect(faults(await checkPull(repo.append('a.md')))).toEqual([]);
    expect(having(await checkPull(repo.edit('a.md', 'Twice', 'Once')), 'stale')).toEqual(['skills/use']);
  },
);

describe('a plugin', () => {
  test.each(['plugin', 'marketplace'])('whose %s.json does not parse is told so, and fails nothing', async (name) => {
    const file = `.claude-plugin/${name}.json`;
    const { ok, findings } = await check(Repo.with({ [file]: '{\n  "name": "a",\n}\n' }));
    expect([ok, findings]).toMatchObject([true, [{ code: 'invalid_plugin_manifest', file, line: 3 }]]);
  });

  const market = (...plugins) => ({
    '.claude-plugin/marketplace.json': {
      name: 'shop',
      owner: { name: 'Acme' },
      metadata: { pluginRoot: './plugins' },
      plugins,
    },
  });

  test('has its paths found in any of the ways that they are written', async () => {
    const repo = loose({
      ...use(),
      ...market(
        { name: 'a', source: 'a' },
        { name: 'far', source: { source: 'github', repo: 'a/b' } },
        { name: 'top', source: './', skills: ['./skills/use', './skills/gone'] },
      ),
      'plugins/a/.claude-plugin/plugin.json': {
        name: 'a',
        hooks: { Stop: [] },
        mcpServers: 'https://example.com/a.mcpb',
        commands: ['${CLAUDE_PLUGIN_ROOT}/a.md'],
      },
      'plugins/a/a.md': '',
    });
    expect((await check(repo)).findings).toMatchObject([
      { code: 'plugin_path_missing', paths: ['skills/gone'] },
      // The file is there, and only a path from `./` is taken for it.
      { code: 'refused_plugin', fix: 'Write `./a.md`.' },
    ]);
  });

  test('wants a new version only when its own skills change', async () => {
    const entries = (version) =>
      market(...['use', 'other'].map((name) => ({ name, source: './', version, skills: [`./skills/${name}`] })));
    const repo = Repo.with({ ...use(), 'skills/other/SKILL.md': skillFile('other'), ...entries('1.0.0') }).append(USE);
    expect((await checkPull(repo)).findings).toMatchObject([
      { code: 'version_not_bumped', message: expect.stringContaining('`use`') },
    ]);
    expect((await checkPull(repo.writeAll(entries('1.0.1')))).findings).toEqual([]);
  });
});

describe('a glob', () => {
  test('with many wildcards is answered, and one with too many choices refused', async () => {
    const glob = `docs/${'*a'.repeat(40)}*.md`;
    expect(
      ['a'.repeat(200), `${'a'.repeat(200)}.md`, 'aaa.md'].map((name) => globMatcher(glob)(`docs/${name}`)),
    ).toEqual([false, true, false]);
    const report = await check(loose(use({ fields: `sources: ["docs/${'{a,b}'.repeat(40)}.md"]` })));
    expect(findingIn(report, 'limit_exceeded').message).toContain('256 choices');
  });

  test('matches step by step as picomatch does', () => {
    const joined = (parts, most, by) => fc.array(parts, { minLength: 1, maxLength: most }).map((list) => list.join(by));
    const segment = fc.oneof(
      fc.constant('**'),
      joined(fc.constantFrom('a', 'b', '*a', 'b*b', '?', '[ab]', '{a,bb}'), 3, ''),
    );
    const globs = joined(segment, 3, '/').map((start) => `${start}/*a`);
    const paths = joined(joined(fc.constantFrom('a', 'b'), 4, ''), 4, '/');
    fc.assert(
      fc.property(globs, paths, (glob, path) => stepwiseMatcher(glob)(path) === picomatch(glob)(path)),
      { numRuns: 2000 },
    );
  });
});
