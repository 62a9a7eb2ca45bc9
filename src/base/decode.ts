import { isUtf8 } from 'node:buffer';

export type Encoding = 'utf-8' | 'utf-8-bom' | 'utf-16le' | 'utf-16be' | 'legacy';

export interface Decoded {
  text: string;
  encoding: Encoding;
}

export const ENCODING_NAMES: Record<Encoding, string> = {
  'utf-8': 'UTF-8',
  'utf-8-bom': 'UTF-8 with a byte-order mark',
  'utf-16le': 'UTF-16',
  'utf-16be': 'UTF-16',
  legacy: 'a legacy code page (read as Windows-1252)',
};

/** The one place where bytes become text. */
export function decode(bytes: Buffer): Decoded {
  const encoding = detectEncoding(bytes);
  if (encoding === 'utf-8') return { text: bytes.toString('utf8'), encoding };
  const label = encoding === 'legacy' ? 'windows-1252' : encoding === 'utf-8-bom' ? 'utf-8' : encoding;
  // Without `stream`, some Node releases decode Windows-1252 as Latin-1 and lose its curly quotes.
  return { text: new TextDecoder(label).decode(bytes, { stream: true }), encoding };
}

function detectEncoding(bytes: Buffer): Encoding {
  const [a, b, c, d] = [bytes[0], bytes[1], bytes[2], bytes[3]];
  if (a === 0xef && b === 0xbb && c === 0xbf) return 'utf-8-bom';
  if ((a === 0xff && b === 0xfe) || (a && b === 0 && c && d === 0)) return 'utf-16le';
  if ((a === 0xfe && b === 0xff) || (a === 0 && b && c === 0 && d)) return 'utf-16be';
  return isUtf8(bytes) ? 'utf-8' : 'legacy';
}

/** Text that `decode` gave, as the same bytes again. `original` tells whether UTF-16 had a byte-order mark. */
export function encodeLike(text: string, encoding: Encoding, original?: Buffer): Buffer {
  if (encoding.startsWith('utf-16')) {
    const hasMark = original?.[0] === 0xff || original?.[0] === 0xfe;
    const bytes = Buffer.from(hasMark ? `\ufeff${text}` : text, 'utf16le');
    return encoding === 'utf-16be' ? bytes.swap16() : bytes;
  }
  if (encoding !== 'legacy') return Buffer.from(encoding === 'utf-8-bom' ? `\ufeff${text}` : text);
  const alphabet = new TextDecoder('windows-1252').decode(
    Uint8Array.from({ length: 256 }, (_, byte) => byte),
    { stream: true },
  );
  return Buffer.from(Array.from(text, (char) => alphabet.indexOf(char)));
}

export function withUnixLineEnds(text: string): string {
  return text.includes('\r') ? text.replace(/\r\n?/g, '\n') : text;
}

/** Text with `\n` line ends, or undefined for a binary file. */
export function decodeDocument(bytes: Buffer): string | undefined {
  const { text } = decode(bytes);
  return text.includes('\0') ? undefined : withUnixLineEnds(text);
}

/** Percent-escapes decoded. Text with a stray `%` is kept as written. */
export function decodeLoosely(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}
