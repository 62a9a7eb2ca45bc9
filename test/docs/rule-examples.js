// A wrong and a right example for each code. The rules page shows them, and rules.test.js runs them.
import { blocks, bodies, DEFAULTS, fields, front, skill, skillpm, words } from './example-parts.js';
import evidence from './examples/evidence.js';
import inStep from './examples/in-step.js';
import loaders from './examples/loaders.js';
import proofreading from './examples/proofreading.js';
import shipping from './examples/shipping.js';
import upstreams from './examples/upstreams.js';

export { DEFAULTS, SKILL_PATH } from './example-parts.js';

const shortened = { change: { 'docs/policy.md': 'Returns within 14 days.\n' } };
const voice = {
  files: { 'voice/package.json': { name: '@acme/voice', version: '2.0.0' }, 'voice/SKILL.md': skill('voice') },
};
const importsVoice = { block: 'import voice from skill "@acme/voice"' };
const needsVoice = (range) => ({ dependencies: { '@acme/voice': range } });
const importer = { files: { 'skills/escalate/SKILL.md': skill('escalate', 'requires: refunds\n') } };
const giftsImport = (target) => ({
  files: { 'skills/gifts/SKILL.md': `${skill('gifts')}\n\`\`\`agentpack\n${target}\`\`\`\n` },
});
const addGifts = { change: { 'skills/gifts/SKILL.md': skill('gifts') } };

const GENERAL = {
  stale_skill: [shortened, { ...shortened, run: 'accept @acme/help:refunds' }],
  affected_skill: [
    { ...importer, ...shortened },
    { ...importer, ...shortened, run: 'accept @acme/help:refunds' },
  ],
  accepted_without_edit: [
    { ...shortened, run: 'accept --all' },
    { change: { ...shortened.change, 'skills/refunds/references/days.md': '14 days.\n' }, run: 'accept --all' },
  ],
  removed_reference: ['scripts/refund.sh', 'scripts/pay-back.sh'].map((path) => ({
    body: `Run [the script](../../${path}).`,
    files: { 'scripts/refund.sh': 'echo paid\n' },
    change: { 'scripts/refund.sh': null, 'scripts/pay-back.sh': 'echo paid\n' },
  })),
  outdated_text: bodies('Accept returns within 30 days.', 'Accept returns within 14 days.', shortened),
  change_too_large: words('A change rewrites a source of 5 MB.', 'Name the smaller files that the skill rests on.'),
  tracking_dropped: [
    { change: { ...shortened.change, 'skillgate.json': { ignore: ['skills/refunds'] } } },
    { change: { 'skillgate.json': { ignore: ['skills/refunds'] } } },
  ],
  baseline_outdated: [addGifts, { ...addGifts, run: 'sync' }],
  missing_baseline: [
    { change: { '.agentpack/compiled.json': null } },
    { change: { '.agentpack/compiled.json': null }, run: 'sync' },
  ],
  invalid_baseline: [7, 2].map((version) => ({ change: { '.agentpack/compiled.json': { version, packages: {} } } })),

  missing_source: blocks('source policy = "docs/Policy.md"', DEFAULTS.block),
  source_outside_repo: blocks('source policy = "../wiki/policy.md"', DEFAULTS.block),
  untracked_source: ['source', 'sources'].map((key) => ({ skill: skill('refunds', `${key}: docs/policy.md\n`) })),

  missing_dependency_declaration: fields({ dependencies: {} }, needsVoice('^2.0.0'), importsVoice),
  unused_dependency: fields(needsVoice('^2.0.0'), { dependencies: {} }, voice),
  dependency_range_mismatch: fields(needsVoice('^1.0.0'), needsVoice('^2.0.0'), { ...voice, ...importsVoice }),
  unresolved_import: blocks('import { gift } from skill "@acme/help"', 'import { gifts } from skill "@acme/help"', {
    files: addGifts.change,
  }),
  invalid_dependency_name: blocks('import voice from skill "../voice"', importsVoice.block),
  import_cycle: ['import { refunds } from skill "@acme/help"\n', ''].map((line) => ({
    block: 'import { gifts } from skill "@acme/help"',
    ...giftsImport(line),
  })),

  artifacts_leaked: fields(
    { files: ['!skills/_artifacts', 'skills'] },
    { files: ['skills', '!skills/_artifacts'] },
    { files: { 'skills/_artifacts/notes.md': '' } },
  ),
  state_leaked: fields({ files: ['skills', '.agentpack'] }, { files: ['skills'] }),
  skill_not_published: fields({ files: ['dist'] }, { files: ['dist', 'skills'] }),
  reference_not_published: bodies(
    'See [the policy](../../docs/policy.md).',
    'See [the policy](https://example.com/policy).',
  ),
  configs_not_published: [['skills'], ['skills', 'configs']].map((files) =>
    skillpm({ manifest: { files }, files: { 'configs/.claude/agents/clerk.md': '' } }),
  ),
  secret_leaked: ['.env', '.env.example'].map((name) => ({ files: { [`skills/refunds/${name}`]: 'SERVICE_KEY=\n' } })),
  runtime_outdated: [undefined, 'build'].map((run) => ({
    manifest: { files: ['skills', 'dist'] },
    change: { 'dist/agentpack.json': { exports: [] } },
    run,
  })),
  link_leaves_package: ['../docs/policy.md', 'https://example.com/policy'].map((link) => ({
    files: {
      'voice/package.json': voice.files['voice/package.json'],
      'voice/SKILL.md': `${skill('voice')}See [the policy](${link}).\n`,
    },
  })),
  source_leaked: fields({ files: ['skills', 'docs'] }, { files: ['skills'] }),

  invalid_manifest: fields({ files: 'skills' }, { files: ['skills'] }),
  missing_package_name: fields({ name: '' }, { name: '@acme/help' }),
  missing_package_version: fields({ version: '1.0' }, { version: '1.0.0' }),
  duplicate_package_name: ['@acme/help', '@acme/gifts'].map((name) => ({
    files: { 'gifts/package.json': { name, version: '1.0.0' }, 'gifts/SKILL.md': skill('gifts') },
  })),
  missing_repository: fields({ repository: '' }, { repository: 'github:acme/help' }),
  missing_registry: fields({ publishConfig: {} }, { publishConfig: DEFAULTS.manifest.publishConfig }),
  registry_mismatch: ['npm.example.com', 'npm.pkg.github.com'].map((host) => ({
    files: { '.npmrc': `@acme:registry=https://${host}/\n` },
  })),
  hardcoded_token: ['the-token-itself', '${NODE_AUTH_TOKEN}'].map((value) => ({
    files: { '.npmrc': `//npm.pkg.github.com/:_authToken=${value}\n` },
  })),
  missing_skill: fields({ agentpack: { root: 'skill' } }, { agentpack: { root: 'skills' } }),
  missing_skills_root: fields({ agentpack: { root: 'skill' } }, { agentpack: { root: 'skills' } }),
  missing_keyword: [[], ['agent-skill']].map((keywords) => skillpm({ manifest: { skillpm: {}, keywords } })),
  invalid_skillpm_config: ['@acme/server', ['@acme/server']].map((mcpServers) =>
    skillpm({ manifest: { skillpm: { mcpServers } } }),
  ),
  version_not_bumped: [
    addGifts,
    { change: { ...addGifts.change, '.changeset/gifts.md': '---\n"@acme/help": minor\n---\n' } },
  ],
  invalid_plugin_manifest: ['{ "name": "help", }', '{ "name": "help" }'].map((text) => ({
    files: { '.claude-plugin/plugin.json': text },
  })),
  plugin_path_missing: ['./skill', './skills'].map((skills) => ({
    files: { '.claude-plugin/plugin.json': { name: 'help', skills } },
  })),
  plugin_version_mismatch: ['1.0.0', '1.1.0'].map((version) => ({
    files: {
      '.claude-plugin/plugin.json': { name: 'help', version: '1.1.0' },
      '.claude-plugin/marketplace.json': { plugins: [{ name: 'help', source: './', version }] },
    },
  })),

  missing_frontmatter: [{ skill: '# Refunds\n' }, { skill: `${skill('refunds')}\n# Refunds\n` }],
  unclosed_frontmatter: [{ skill: skill('refunds').slice(0, -4) }, { skill: skill('refunds') }],
  invalid_frontmatter: [front('description: Use when: money is due'), front('description: "Use when: money is due"')],
  missing_name: [{ frontmatter: 'description: Use for refunds.' }, front('description: Use for refunds.')],
  missing_description: [{ frontmatter: 'name: refunds' }, front('description: Use for refunds.')],
  duplicate_skill_name: ['refunds', 'gifts'].map((name) => ({ files: { 'skills/gifts/SKILL.md': skill(name) } })),
  unreadable_file: [
    { skill: '\0\0\0\0', caption: 'A `SKILL.md` that is binary.' },
    { caption: 'A `SKILL.md` in UTF-8.' },
  ],
  limit_exceeded: [
    { body: 'Text. '.repeat(200_000), caption: 'A `SKILL.md` of 1.2 MB.' },
    { caption: 'A short `SKILL.md` that links to files in `references/`.' },
  ],
  missing_agentpack_block: [
    { skill: `${skill('refunds')}\n${DEFAULTS.body}\n` },
    { block: DEFAULTS.block, body: DEFAULTS.body },
  ],
  multiple_agentpack_blocks: bodies(
    'For example:\n\n```agentpack\n```',
    'For example:\n\n````markdown\n```agentpack\n```\n````',
  ),
  invalid_agentpack_declaration: blocks('source policy = docs/policy.md', DEFAULTS.block),
  malformed_skill_import: blocks(
    'import { voice from skill "@acme/voice"',
    'import { voice } from skill "@acme/voice"',
  ),
  duplicate_alias: ['policy', 'rules'].map((alias) => ({
    block: `${DEFAULTS.block}\nimport ${alias} from skill "@acme/rules"`,
  })),
  undeclared_alias: bodies(
    '[window](source:polcy){context="sets the days"}',
    '[window](source:policy){context="sets the days"}',
  ),
  reference_kind_mismatch: bodies(
    '[window](skill:policy){context="sets the days"}',
    '[window](source:policy){context="sets the days"}',
  ),
  missing_reference_context: bodies('[window](source:policy)', '[window](source:policy){context="sets the days"}'),
  unused_declaration: bodies('Check the window.', DEFAULTS.body),
  broken_link: bodies('See [the forms](forms.md).', 'See [the forms](references/forms.md).', {
    files: { 'skills/refunds/references/forms.md': '' },
  }),
  description_truncated: [front('description: Post to #support.'), front('description: "Post to #support."')],
  nonportable_encoding: [
    { skill: `\ufeff${skill('refunds')}`, caption: 'Saved as "UTF-8 with BOM".' },
    { caption: 'Saved as "UTF-8".' },
  ],
  misnamed_skill_file: ['skill.md', 'SKILL.md'].map((name) => ({
    files: { [`skills/gifts/${name}`]: skill('gifts') },
  })),
  frontmatter_not_first: [{ skill: `\n${skill('refunds')}` }, { skill: skill('refunds') }],

  invalid_skill_name: ['Refund_Help', 'refunds'].map((name) => ({ skill: skill(name) })),
  name_mismatch: ['returns', 'refunds'].map((name) => ({ skill: skill(name) })),
  description_too_long: [
    { ...front(`description: ${'a'.repeat(1025)}`), caption: 'A description of 1,025 characters.' },
    { ...front(`description: ${'😀'.repeat(1024)}`), caption: 'One of 1,024 or fewer.' },
  ],
  compatibility_too_long: [
    { ...front(`compatibility: ${'a'.repeat(501)}`), caption: 'A `compatibility` of 501 characters.' },
    front('compatibility: Needs git.'),
  ],
  version_in_skill: [skillpm({ skill: skill('refunds', 'version: 1.0.0\n') }), skillpm()],
  multiple_skills: [skillpm({ files: addGifts.change }), skillpm()],
  skillpm_layout: ['SKILL.md', 'skills/gifts/SKILL.md'].map((path) => skillpm({ files: { [path]: skill('gifts') } })),
  skill_too_long: [
    { body: 'Step.\n'.repeat(500), caption: 'A `SKILL.md` of 510 lines.' },
    { caption: 'A shorter one, with its detail in `references/`.' },
  ],
  missing_readme: [skillpm(), skillpm({ files: { 'README.md': '' } })],
  missing_license: [skillpm(), skillpm({ files: { LICENSE: '' } })],

  nothing_to_publish: words('The tag `release-1`.', 'The tag `@acme/help@1.0.0`.'),
  tag_version_mismatch: words(
    'The tag `v1.0.1`, on a commit whose package is at `1.0.0`.',
    'The tag `v1.0.0` on that commit.',
  ),
  version_already_published: words(
    'Edit a skill, and move the tag `v1.0.0`.',
    'Edit a skill, set the version to `1.0.1`, and tag `v1.0.1`.',
  ),
  dependency_not_published: words(
    'Tag `@acme/help`, which needs an `@acme/voice` that was never published.',
    'Tag `@acme/voice` first, or publish with `--all`.',
  ),
  unpublishable_dependency: words(
    '`"@acme/voice": "workspace:^"` in a repository that uses npm.',
    '`"@acme/voice": "^2.0.0"`, or the same range under pnpm or Yarn.',
  ),
  entry_point_not_published: words(
    '`"main": "dist/index.js"`, in a job that never builds.',
    'A job that runs `npm run build` first, or a `prepack` script that does.',
  ),
  incomplete_checkout: words('A skill with an image in Git LFS, and a plain checkout.', 'A checkout with `lfs: true`.'),
  script_not_executable: words(
    'An executable `skills/refunds/scripts/pay.sh`, packed by pnpm.',
    'The same, with that path in `publishConfig.executableFiles`.',
  ),
  missing_token: words('A release step with no `env`.', 'One with `GITHUB_PACKAGES_TOKEN: ${{ github.token }}`.'),
  pack_failed: words(
    'A pnpm workspace, in a job that never installs pnpm.',
    'A job that runs `corepack enable` and `pnpm install` first.',
  ),
  registry_error: words(
    'A token that has expired, so the registry answers 401.',
    'A token with `read:packages` and `write:packages`.',
  ),
  publish_failed: words(
    '`@other/help`, from a repository that `acme` owns.',
    '`@acme/help`, from a job with `packages: write`.',
  ),
  unservable_skill: words(
    'Two packages that each export `name: start`.',
    '`name: kit:start` and `name: tools:start`, served as `kit-start` and `tools-start`.',
  ),
};

export const EXAMPLES = { ...GENERAL, ...evidence, ...inStep, ...loaders, ...proofreading, ...shipping, ...upstreams };
