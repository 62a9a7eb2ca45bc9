/** The commands and their flags: the one source for parsing, `--help` and the CLI page. */

export interface Flag {
  /** The placeholder of its value. A flag without one is a switch. */
  value?: string;
  choices?: readonly string[];
  help: string;
  /** It publishes or accepts more, so it is never offered for a mistyped flag. */
  widens?: boolean;
}

export interface Usage {
  summary: string;
  operands?: string;
  flags: Record<string, Flag>;
}

const format = (...choices: string[]): Flag => ({
  value: 'FORMAT',
  choices,
  help: `One of ${choices.join(', ')}. The default is text.`,
});
const branchBase: Flag = {
  value: 'REF',
  help: 'The branch that this one left. The default is origin/HEAD, main or master.',
};

const budget: Flag = {
  value: 'TOKENS',
  help: 'The most to ask a model, at four characters a token. The default is 100000.',
};

export const MODEL_FLAGS: Record<string, Flag> = {
  model: { value: 'NAME', help: 'Proofread with anthropic/NAME or openai/NAME. The key is SKILLGATE_MODEL_KEY.' },
  'model-url': { value: 'URL', help: "The model's server, up to /messages or /chat/completions." },
  'model-command': { value: 'CMD', help: 'Proofread with a shell command that reads a prompt on stdin.' },
  answers: { value: 'FILE', help: 'Verify these answers to the questions of ask. - is stdin.' },
  'model-budget': budget,
  'model-timeout': { value: 'SECONDS', help: 'The wait for one answer. The default is 180.' },
  'model-cache': { value: 'DIR', help: 'Keep answers here, and ask nothing twice.' },
};

export const USAGE = {
  check: {
    summary: 'Run the gate. It writes nothing.',
    flags: {
      base: { value: 'REF', help: 'Compare with the merge base of REF and HEAD.' },
      staged: { help: 'Judge what would be committed. With no base, compare with HEAD.' },
      tarball: { value: 'FILE', help: 'Judge this packed file as a release would. It may be given again.' },
      'fail-on-stale': { help: 'Fail on staleness or an outdated baseline, unless inherited.' },
      upstream: { help: 'Fetch the repositories in upstreams, and check their sources too.' },
      format: format('text', 'json', 'markdown', 'sarif'),
      ...MODEL_FLAGS,
    },
  },
  audit: {
    summary: 'Find what is already wrong, from git history. It needs no set-up.',
    flags: {
      'fail-on-stale': { help: 'Fail on staleness or an outdated baseline.' },
      format: format('text', 'json', 'markdown', 'sarif'),
      ...MODEL_FLAGS,
    },
  },
  ask: {
    summary: 'Print, as JSON, the questions that a model would be asked. It sends nothing.',
    flags: {
      base: { value: 'REF', help: 'Ask about the change since the merge base of REF and HEAD.' },
      audit: { help: "Ask about each skill's sources since its record or its last edit." },
      staged: { help: 'Ask about what would be committed.' },
      upstream: { help: 'Fetch the repositories in upstreams, and ask about their sources too.' },
      'model-budget': budget,
    },
  },
  fix: {
    summary: 'Write the new names and values into the skills. It accepts nothing.',
    flags: {
      base: branchBase,
      audit: { help: 'Write what audit finds. This is the default where nothing has changed.' },
      'dry-run': { help: 'Print the diff, and write nothing.' },
      suggestions: { help: 'Also write the lines that a model suggests. Read them afterwards.', widens: true },
      format: format('text', 'json'),
      ...MODEL_FLAGS,
    },
  },
  sync: {
    summary: 'Bring the baseline and dependencies in line with the skills. Stale skills stay stale.',
    flags: { base: branchBase, format: format('text', 'json') },
  },
  accept: {
    summary: "Record that skills were reviewed against today's documents.",
    operands: 'TARGET...',
    flags: {
      all: { help: 'Accept every skill, in place of targets.', widens: true },
      introduced: { help: 'Accept only what this branch made stale. It needs no targets.' },
      reason: { value: 'TEXT', help: 'Say why no edit was needed. Reviewers see it.' },
      base: branchBase,
      format: format('text', 'json'),
    },
  },
  build: {
    summary: "Write an agentpack package's runtime dist/. By default, every one's.",
    operands: '[PACKAGE]...',
    flags: {
      'include-sources': { help: 'Copy bound documents to references/, and link to them.', widens: true },
      format: format('text', 'json'),
    },
  },
  publish: {
    summary: 'Validate, pack, inspect and publish.',
    flags: {
      'tag-name': { value: 'TAG', help: 'Publish what this git tag selects.' },
      all: { help: 'Publish every public skill package whose version is not in its registry.', widens: true },
      'dry-run': { help: 'Do everything but the upload.' },
      stage: { help: 'Upload with npm stage publish, for a maintainer to approve.' },
      'allow-stale': { help: 'Let stale skills ship.', widens: true },
      'dist-tag': { value: 'TAG', help: 'Use this dist-tag, in place of the one that the version implies.' },
      'packages-registry': {
        value: 'URL',
        help: 'The only registry that gets GITHUB_PACKAGES_TOKEN. The default is GitHub Packages.',
      },
      format: format('text', 'json'),
    },
  },
  inspect: {
    summary: "Show a skill's sources, imports and dependents, what a document feeds, or the whole graph.",
    operands: '[TARGET]',
    flags: {
      upstream: { help: 'Fetch the repositories in upstreams, and give the status of their sources.' },
      format: format('text', 'json', 'mermaid'),
    },
  },
  site: {
    summary: 'Write .well-known/agent-skills/ for a static host.',
    flags: {
      out: { value: 'DIR', help: 'The folder that the host serves. Required.' },
      'skills-dir': { value: 'DIR', help: 'Serve only the skills under this folder.' },
      'include-sources': { help: 'Copy bound documents to references/, and link to them.', widens: true },
      format: format('text', 'json'),
    },
  },
  init: {
    summary: 'Write the workflows and the first baseline. It overwrites nothing.',
    flags: {
      uses: { value: 'OWNER/REPO@REF', help: 'Where the Action lives. It replaces the placeholder of an earlier run.' },
      'dry-run': { help: 'Say what would be written, and write nothing.' },
      release: { help: 'Write the release workflow, even for a library.', widens: true },
      'no-release': { help: 'Leave out the release workflow.' },
      'no-audit': { help: 'Leave out the weekly audit.' },
    },
  },
} satisfies Record<string, Usage>;

export type CommandName = keyof typeof USAGE;
