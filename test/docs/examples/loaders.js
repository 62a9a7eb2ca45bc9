import { front, skill } from '../example-parts.js';

export default {
  broken_symlink: ['../skills/refunds', '../../skills/refunds'].map((target) => ({
    links: { '.claude/skills/refunds': target },
    caption: `\`.claude/skills/refunds\` is a link to \`${target}\`.`,
  })),
  wrong_field_type: [front('argument-hint: [order]'), front('argument-hint: "[order]"')],
  tag_in_description: [front('description: Use with <refund-form>.'), front('description: Use with refund-form.')],
  skill_without_folder: ['gifts.md', 'gifts/SKILL.md'].map((path) => ({
    files: { [`skills/${path}`]: skill('gifts') },
  })),
  refused_plugin: ['skills/', './skills/'].map((skills) => ({
    files: { '.claude-plugin/plugin.json': { name: 'help', skills } },
  })),
};

const claudeCode = (title, page) => `[Claude Code, ${title}](https://code.claude.com/docs/en/${page})`;
const onGitHub = (title, repository, commit, path) =>
  `[${title}](https://github.com/${repository}/blob/${commit}/${path})`;
const INSTALLER = '[`skills` 1.5.16](https://www.npmjs.com/package/skills/v/1.5.16), `dist/cli.mjs`,';
const PACKAGER = onGitHub(
  "Anthropic's packager",
  'anthropics/skills',
  'main',
  'skills/skill-creator/scripts/quick_validate.py',
);

/** Where each loader states its rule, for the rules page. */
export const LOADER_SOURCES = {
  broken_symlink: [
    `${INSTALLER} skips a broken symlink.`,
    `${claudeCode('plugins reference', 'plugins-reference#share-files-within-a-marketplace-with-symlinks')}: a link that leaves the marketplace is skipped.`,
  ],
  wrong_field_type: [
    `\`argument-hint\` must be a string for ${onGitHub("VS Code's validator", 'microsoft/vscode', '01a59900a295505f0a2e76dad372aeeeff5d3cbd', 'src/vs/workbench/contrib/chat/common/promptSyntax/languageProviders/promptValidator.ts')}. That Copilot CLI drops such a skill is known from [its users' reports](https://github.com/microsoft/skills-for-copilot-studio/issues/176).`,
    `\`metadata\` must be a mapping for ${onGitHub("Codex's parser", 'openai/codex', '12d34f8a5240693eaad169e665729cfaeb9e9069', 'codex-rs/skills/src/parser.rs')}.`,
    `\`compatibility\` must be a string for ${PACKAGER}.`,
    `${INSTALLER} drops a skill whose \`name\` or \`description\` is a number, a boolean or null.`,
    `${claudeCode('skills', 'skills#frontmatter-reference')} lists the words that \`disable-model-invocation\` and \`user-invocable\` take.`,
  ],
  tag_in_description: [
    '[Claude Platform, Agent Skills](https://platform.claude.com/docs/en/agents-and-tools/agent-skills/overview) allows no XML tag in a description.',
    `${PACKAGER} refuses one.`,
    'One placeholder has [kept a whole plugin from installing](https://github.com/EveryInc/compound-engineering-plugin/issues/602) in Cowork.',
  ],
  skill_without_folder: [
    `${claudeCode('debugging a configuration', 'debug-your-config')} gives this as a cause of a skill that does not appear.`,
  ],
  refused_plugin: [
    `${claudeCode('plugins reference', 'plugins-reference#plugin-manifest-schema')}: a field of the wrong type fails the plugin, and paths start with \`./\`.`,
    `${claudeCode('marketplaces', 'plugin-marketplaces#marketplace-schema')} has the fields of a marketplace and its entries.`,
    `${onGitHub('Agent Plugins 1.0.0', 'agentplugins/agent-plugins-spec', 'bd38355', 'spec/1.0.0.md')}, 5.2: a client must reject a root \`plugin.json\` that breaks the schema.`,
    `${onGitHub('Copilot CLI, plugin reference', 'github/docs', '09b7ee6b4db0f9122e40fabb04386b2dd83d1dec', 'content/copilot/reference/copilot-cli-reference/cli-plugin-reference.md')} has the fields of a root \`plugin.json\` with no \`$schema\`.`,
  ],
};
