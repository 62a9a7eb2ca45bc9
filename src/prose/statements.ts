import type { Span } from '../base/lines.js';
import { type Passage, passagesOf } from './passages.js';

/** One thing that a text says: a sentence, a row of a table, or a line of a fence. */
export interface Statement extends Span {
  /** As written, with markers and the targets of references blanked out, so that offsets hold. */
  text: string;
  passage: Passage;
}

/** Latin, Greek and Cyrillic by range, since Unicode's own classes take milliseconds to build. */
const [LOWER, UPPER] = ['a-zß-ÿα-ωа-я', 'A-ZÀ-ÞΑ-ΩА-Я'];
const ABBREVIATION = String.raw`\b(?:e\.g|i\.e|etc|vs|approx|incl|min|max|No|Nr|ca|bzw|ggf|inkl|zzgl|[zdu]|B|h|a|p|m|\d{1,2}(?=\. (?:Jan|Feb|Mär|Apr|Mai|Ju[nl]|Aug|Sep|Okt|Nov|Dez|Tag|Werktag|Quartal)))`;
/** After a full stop, or before a line that opens with a label or a field. */
const BOUNDARY = new RegExp(
  String.raw`(?<=[.!?][*_)"”]{0,3})(?<!${ABBREVIATION}\.)\s+(?![${LOWER}\s])|(?<=[。！？])|\n(?=[*_]{0,2}[${UPPER}][${UPPER}${LOWER} -]{1,30}[*_]{0,2}:[*_]{0,2} |[a-z_]+:|・)`,
  'g',
);
const NOISE =
  /^[ \t>]*(?:[-*+]|\d{1,3}[.)]|#{1,6}(?: \d+(?:\.\d+)*[.)]?)?)[ \t](?:\[[ x]\] )?|\((?:source|skill):[\w-]+\)|\{context="[^"]{0,500}"\}|<!--.{0,300}?-->/gm;
const LONGEST_STATEMENT = 1_500;

export function statementsOf(text: string, passages: readonly Passage[] = passagesOf(text)): Statement[] {
  return passages.flatMap((passage) => {
    const raw = text.slice(passage.start, passage.end);
    const isCode = passage.kind === 'code';
    const clean = isCode ? raw : raw.replace(NOISE, (noise) => ' '.repeat(noise.length));
    const cuts = passage.kind === 'row' ? [] : [...clean.matchAll(isCode ? /\n/g : BOUNDARY)].map(({ index }) => index);

    return [0, ...cuts].flatMap((from, index): Statement | [] => {
      const part = clean.slice(from, cuts[index]);
      const [said, start] = [part.trim(), passage.start + from + part.length - part.trimStart().length];
      const isEmpty = !/[A-Za-z\d\u00c0-\u1fff\u3041-\uffef]/.test(said) || (isCode && /^(?:```|~~~)/.test(said));
      return isEmpty || said.length > LONGEST_STATEMENT ? [] : { text: said, start, end: start + said.length, passage };
    });
  });
}

/** A statement on one line, for a reader. */
export function shown({ text }: Statement): string {
  return text.replace(/\s+/g, ' ');
}
