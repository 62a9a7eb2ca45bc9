/** The commands and their flags: the one source for parsing, `--help` and the CLI page. */

export interface Flag {
  /** The placeholder of its value. A flag without one is a switch. */
  value?: string;
  choices?: readonly string[];
  help: string;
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

export const USAGE = {
  check: {
    summary: 'Run the gate. It writes nothing.',
    flags: {
      base: { value: 'REF', help: 'Compare with the merge base of REF and HEAD.' },
      tarball: { value: 'FILE', help: 'Judge this packed file as a release would. It may be given again.' },
      'fail-on-stale': { help: 'Fail on staleness or an outdated baseline, unless inherited.' },
      format: format('text', 'json', 'markdown', 'sarif'),
    },
  },
  fix: {
    summary: 'Write the new names and values into the skills. It accepts nothing.',
    flags: {
      base: branchBase,
      'dry-run': { help: 'Print the diff, and write nothing.' },
      format: format('text', 'json'),
    },
  },
  sync: {
    summary: 'Bring the baseline and dependencies in line with the skills. It never clears staleness.',
    flags: { base: branchBase, format: format('text', 'json') },
  },
  accept: {
    summary: "Record that skills were reviewed against today's documents.",
    operands: 'TARGET...',
    flags: {
      all: { help: 'Accept every skill, in place of targets.' },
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
      'include-sources': { help: 'Copy bound documents to references/, and link to them.' },
      format: format('text', 'json'),
    },
  },
  publish: {
    summary: 'Validate, pack, inspect and publish.',
    flags: {
      'tag-name': { value: 'TAG', help: 'Publish what this git tag selects.' },
      all: { help: 'Publish every public skill package whose version is not in its registry.' },
      'dry-run': { help: 'Do everything but the upload.' },
      'allow-stale': { help: 'Let stale skills ship.' },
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
    flags: { format: format('text', 'json', 'mermaid') },
  },
  site: {
    summary: 'Write .well-known/agent-skills/ for a static host.',
    flags: {
      out: { value: 'DIR', help: 'The folder that the host serves. Required.' },
      'skills-dir': { value: 'DIR', help: 'Serve only the skills under this folder.' },
      'include-sources': { help: 'Copy bound documents to references/, and link to them.' },
      format: format('text', 'json'),
    },
  },
  init: {
    summary: 'Write the workflows and the first baseline. It overwrites nothing.',
    flags: { uses: { value: 'OWNER/REPO@REF', help: 'Where the Action lives.' } },
  },
} satisfies Record<string, Usage>;

export type CommandName = keyof typeof USAGE;

const TARGET_HELP = 'A TARGET is a skill id, a package, or the path of a skill or a document.';

function columns(rows: [string, string][]): string {
  const width = Math.max(...rows.map(([left]) => left.length));
  return rows.map(([left, right]) => `  ${left.padEnd(width)}  ${right}`).join('\n');
}

export function helpFor(command?: CommandName): string {
  const common: [string, string][] = [
    ['-C DIR', 'Use DIR as the repository root.'],
    ['-h, --help', 'Show help.'],
  ];
  if (!command) {
    return [
      'Skillgate keeps agent skills true to their sources and safe to publish.',
      'Usage: skillgate [-C DIR] COMMAND [OPTIONS]',
      `Commands:\n${columns(Object.entries(USAGE).map(([name, { summary }]) => [name, summary]))}`,
      `Options:\n${columns([...common, ['-v, --version', 'Show the version.']])}`,
      'Exit 0: passed. Exit 1: an error finding. Exit 2: could not run.',
    ].join('\n\n');
  }
  const { summary, operands, flags }: Usage = USAGE[command];
  const rows = Object.entries(flags).map(([name, { value, help }]): [string, string] => [
    `--${name}${value ? ` ${value}` : ''}`,
    help,
  ]);
  return [
    summary,
    `Usage: skillgate ${command} [OPTIONS]${operands ? ` ${operands}` : ''}${operands?.includes('TARGET') ? `\n\n${TARGET_HELP}` : ''}`,
    `Options:\n${columns([...rows, ...common])}`,
  ].join('\n\n');
}
