import { decode, encodeLike } from './decode.js';

/** New text for a span of a file's text, counted with `\n` line ends. */
export interface Edit {
  start: number;
  end: number;
  text: string;
}

/** The file with its edits made, and every other byte as it was. Undefined when its encoding cannot hold that. */
export function spliceBytes(bytes: Buffer, edits: readonly Edit[]): Buffer | undefined {
  const { text, encoding } = decode(bytes);
  if (!encodeLike(text, encoding, bytes).equals(bytes)) return undefined;

  // Each CRLF before an offset makes the file's own text one longer.
  const pairs = [...text.matchAll(/\r\n/g)].map(({ index }, earlier) => index - earlier);
  let passed = 0;
  const inFile = (offset: number): number => {
    while ((pairs[passed] ?? Infinity) < offset) passed++;
    return offset + passed;
  };
  let [edited, at, reached] = ['', 0, 0];
  for (const edit of edits.toSorted((a, b) => a.start - b.start)) {
    if (edit.start < reached) continue;
    edited += text.slice(at, inFile(edit.start)) + edit.text;
    [at, reached] = [inFile(edit.end), edit.end];
  }
  edited += text.slice(at);
  const result = encodeLike(edited, encoding, bytes);
  return decode(result).text === edited ? result : undefined;
}
