import { USAGE, type CommandName, type Usage } from './usage.js';

const TARGET_HELP = 'A TARGET is a skill id, a package, or the path of a skill or a document.';

const COLUMNS = 80;

function wrapped(text: string, indent = 0): string {
  return (text.match(new RegExp(`\\S.{0,${COLUMNS - indent - 1}}(?= |$)`, 'g')) ?? []).join(`\n${' '.repeat(indent)}`);
}

function columns(rows: [string, string][]): string {
  const width = Math.max(...rows.map(([left]) => left.length));
  return rows.map(([left, right]) => `  ${left.padEnd(width)}  ${wrapped(right, width + 4)}`).join('\n');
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
    wrapped(summary),
    `Usage: skillgate ${command} [OPTIONS]${operands ? ` ${operands}` : ''}${operands?.includes('TARGET') ? `\n\n${TARGET_HELP}` : ''}`,
    `Options:\n${columns([...rows, ...common])}`,
  ].join('\n\n');
}
