export type BotCommand = { name: 'help' } | { name: 'fix' } | { name: 'accept'; targets: string[]; reason?: string };

const LONGEST_REASON = 500;

/** The command on a comment's first line. Undefined for any other comment. */
export function parseBotCommand(body: string): BotCommand | undefined {
  const [line = ''] = body.trimStart().split(/[\r\n]/, 1);
  const [, name, rest = ''] = /^\/skillgate[ \t]+(accept|fix|help)(?=\s|$)(.*)$/s.exec(line) ?? [];
  if (name !== 'accept') return name === 'help' || name === 'fix' ? { name } : undefined;

  // Phones turn two hyphens into a dash.
  const separator = /\s(?:--(?=\s|$)|[—–])/.exec(rest);
  const words = rest.slice(0, separator?.index).matchAll(/"([^"]+)"|`([^`]+)`|'([^']+)'|\S+/g);
  const reason = separator
    ? rest
        .slice(separator.index + separator[0].length)
        .trim()
        .slice(0, LONGEST_REASON)
    : '';
  return {
    name,
    targets: [...words].map(([word, ...quoted]) => quoted.find(Boolean) ?? word),
    reason: reason || undefined,
  };
}
