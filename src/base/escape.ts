/** Every piece of repository text passes through here on its way to a comment, a log or a command. */

// Control characters, and the marks that reorder text on screen.
// eslint-disable-next-line no-control-regex
const INVISIBLE = /[\x00-\x08\x0b-\x1f\x7f-\x9f\u2028\u2029\u202a-\u202e\u2066-\u2069]/g;

/** Keeps tabs and `\n`, and shows other control characters as U+FFFD. */
function printable(text: string): string {
  return text.replace(/\r\n?/g, '\n').replace(INVISIBLE, '\ufffd');
}

export function oneLine(text: string): string {
  return printable(text).replace(/[\n\t]+/g, ' ');
}

/** Defuses both forms of runner command: `::name::` at the start of a line, and `##[name]` anywhere. */
export function withoutCommands(text: string): string {
  return text.replace(/^([^\S\n]*):(?=:[^\n]*::)/gm, '$1: ').replaceAll('##[', '## [');
}

/** For a terminal or a job log. */
export function logText(text: string): string {
  return withoutCommands(printable(text));
}

/** JSON that parses back to the same value, and is safe to print in a job log. */
export function logJson(value: unknown): string {
  const escaped = (char: string): string => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return JSON.stringify(value, null, 2).replaceAll('##[', '#\\u0023[').replace(INVISIBLE, escaped);
}

function backticksAround(text: string, least: number): string {
  let longest = least - 1;
  for (const [run] of text.matchAll(/`+/g)) longest = Math.max(longest, run.length);
  return '`'.repeat(longest + 1);
}

/** A Markdown code span. GitHub neither mentions nor links inside one. */
export function code(text: string): string {
  const content = oneLine(text) || ' ';
  const ticks = backticksAround(content, 1);
  const padding = /^[` ]|[` ]$/.test(content) && content.trim() !== '' ? ' ' : '';
  return `${ticks}${padding}${content}${padding}${ticks}`;
}

/** A code span for a table cell, where a pipe ends the cell even inside code. */
export function codeCell(text: string): string {
  return code(text.replaceAll('|', '¦'));
}

export function fence(language: string, text: string): string {
  const content = printable(text);
  const ticks = backticksAround(content, 3);
  return `${ticks}${language}\n${content}\n${ticks}`;
}

/** Words that GitHub would turn into a mention, a link, an issue reference, an emoji or mathematics. */
const LIVE_WORD = /@|#\w|GH-\d|:\/\/|www\.|:[\w+-]+:|\$|\b[0-9a-f]{7,64}\b/i;
const ENTITIES: Record<string, string> = { '<': '&lt;', '>': '&gt;', '&': '&amp;', '`': '&#96;', '|': '&#124;' };

function plainWord(word: string): string {
  return word.replace(/[<>&`|\\*_[\]~#]/g, (char) => ENTITIES[char] ?? `\\${char}`);
}

/** A sentence as inline Markdown. Parts between backticks stay code; the rest can only be read. */
export function prose(text: string): string {
  const pieces: string[] = [];
  for (const [piece, quoted] of oneLine(text).matchAll(/`([^`]+)`|[^ `]+|[ `]/g)) {
    const live = quoted !== undefined || LIVE_WORD.test(piece);
    // Two spans that touch would pool their backticks.
    if (live && pieces.at(-1)?.endsWith('`')) pieces.push(' ');
    pieces.push(live ? code(quoted ?? piece) : plainWord(piece));
  }
  return pieces
    .join('')
    .trim()
    .replace(/^(\d*)([-+=.)])/, '$1\\$2');
}

/** The inside of a double-quoted Mermaid label. */
export function mermaidLabel(text: string): string {
  const safe = oneLine(text).replace(/[^\p{L}\p{N} @_./:…-]/gu, (char) => `#${char.codePointAt(0)};`);
  // Mermaid finds these by pattern, even inside quotes.
  return (
    safe.replace(/(?<=direction) |(?<=\bfa[bklrs]?):|s(?=tyle)|c(?=lassDef)/g, (char) => `#${char.charCodeAt(0)};`) ||
    ' '
  );
}

export function urlPath(path: string): string {
  const encode = (part: string): string =>
    encodeURIComponent(Buffer.from(part).toString()).replace(
      /[()'!*]/g,
      (char) => `%${char.charCodeAt(0).toString(16)}`,
    );
  return path.split('/').map(encode).join('/');
}

/** One word inside an HTML comment, which it cannot close. */
export function markerWord(text: string): string {
  return urlPath(text).replaceAll('-', '%2D');
}

/** One argument of a POSIX shell command. */
export function shellWord(text: string): string {
  const word = oneLine(text.startsWith('-') ? `./${text}` : text);
  return /^[\w@./:+-]+$/.test(word) ? word : `'${word.replaceAll("'", `'\\''`)}'`;
}

export function redact(text: string, secrets: readonly (string | undefined)[]): string {
  const hidden = secrets.reduce<string>((rest, secret) => (secret ? rest.replaceAll(secret, '***') : rest), text);
  return hidden.replace(/(:\/\/)[^\s/@]+@/g, '$1***@');
}
