// What the examples of the rules are made from.
//
// Each is laid over one small package. `frontmatter`, `block` and `body` replace that part of its skill,
// `skill` the whole file, and `manifest` fields of its package.json. `files` are added before the base is
// committed, `change` after it, and `run` is a command that follows. `words` is an example that is not run.

export const SKILL_PATH = 'skills/refunds/SKILL.md';
export const DEFAULTS = {
  frontmatter: 'name: refunds\ndescription: Use for refunds.',
  block: 'source policy = "docs/policy.md"',
  body: 'Check the [window](source:policy){context="sets the days"}.',
  manifest: {
    name: '@acme/help',
    version: '1.0.0',
    files: ['skills'],
    repository: 'github:acme/help',
    publishConfig: { registry: 'https://npm.pkg.github.com' },
  },
  files: { 'docs/policy.md': 'Returns within 30 days.\n' },
};

export const skill = (name, fields = '') => `---\nname: ${name}\ndescription: Use for ${name}.\n${fields}---\n`;
export const front = (fields) => ({ frontmatter: `name: refunds\n${fields}` });
export const words = (wrong, right) => [{ words: wrong }, { words: right }];
export const fields = (wrong, right, given = {}) => [wrong, right].map((manifest) => ({ ...given, manifest }));
export const blocks = (wrong, right, given = {}) => [wrong, right].map((block) => ({ ...given, block }));
export const bodies = (wrong, right, given = {}) => [wrong, right].map((body) => ({ ...given, body }));
/** A skillpm package, whose skill has no block. */
export const skillpm = ({ manifest, ...rest } = {}) => ({
  skill: skill('refunds'),
  ...rest,
  manifest: { keywords: ['agent-skill'], ...manifest },
});
