export type BotCommand =
  | { name: 'help' }
  | { name: 'fix' }
  | { name: 'accept'; targets: string[]; all?: true; introduced?: true; reason?: string };

/** A command with words that it does not take. To pass over them would commit what nobody asked for. */
export interface MisusedCommand {
  name: 'accept' | 'fix';
  unknown: string[];
}

const LONGEST_REASON = 500;
const ACCEPT_FLAGS = ['--all', '--introduced'];

/** The command on a comment's first line. Undefined for any other comment. */
export function parseBotCommand(body: string): BotCommand | MisusedCommand | undefined {
  const [line = ''] = body.trimStart().split(/[\r\n]/, 1);
  const [, name, typed = ''] = /^\/skillgate[ \t]+(accept|fix|help)(?=\s|$)(.*)$/s.exec(line) ?? [];
  if (name === 'accept') return parseAccept(typed);
  if (name === 'fix') return typed.trim() === '' ? { name } : { name, unknown: typed.trim().split(/\s+/) };
  return name === 'help' ? { name } : undefined;
}

function parseAccept(typed: string): BotCommand | MisusedCommand {
  // Phones turn two hyphens into a dash, in a flag too.
  const separator = /\s(?:--|[—–])(?=\s|$)/.exec(typed);
  const words = [...typed.slice(0, separator?.index).matchAll(/"([^"]+)"|`([^`]+)`|'([^']+)'|\S+/g)].map(
    ([word, ...quoted]) => (quoted.find(Boolean) ?? word).replace(/^[—–]/, '--'),
  );
  const targets = words.filter((word) => !word.startsWith('-'));
  const [all, introduced] = ACCEPT_FLAGS.map((flag) => words.includes(flag) || undefined);
  const unknown = words.filter((word) => !ACCEPT_FLAGS.includes(word) && (all || word.startsWith('-')));
  if (unknown.length > 0) return { name: 'accept', unknown };

  const reason = separator ? typed.slice(separator.index + separator[0].length).trim() : '';
  return { name: 'accept', targets, all, introduced, reason: reason.slice(0, LONGEST_REASON) || undefined };
}
