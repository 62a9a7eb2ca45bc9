import { remember } from '../base/collections.js';
import { type OwnPackages, sumOfLettersAndDigits, withoutCosmetics } from '../sources/content.js';
import type { ChangedFile } from './comparison.js';
import { diffOf, type HunkLine, LONGEST_SIDE } from './line-diff.js';

/** A few changed lines that stand together, with the unchanged ones around them. */
export interface Hunk {
  file: ChangedFile;
  /** Its place among the lines of the file's whole diff. */
  at: number;
  lines: HunkLine[];
}

const CONTEXT_LINES = 3;
const LONG_HUNK = 2 * LONGEST_SIDE;
const LONGEST_HUNK = 4 * LONGEST_SIDE;

const known = new WeakMap<ChangedFile, Hunk[]>();

export function hunksOf(file: ChangedFile): Hunk[] {
  return remember(known, file, () => {
    const lines = diffOf(file);
    const hunks: Hunk[] = [];
    for (let [at, shown] = [0, 0]; at < lines.length; at++) {
      if (lines[at]?.sign === ' ') continue;
      const from = Math.max(shown, at - CONTEXT_LINES);
      for (let [unchanged, size] = [0, 0]; at < lines.length && unchanged < CONTEXT_LINES; at++) {
        const { sign, text } = lines[at] ?? { sign: ' ', text: '' };
        // A long hunk is cut, but never between a removed line and the added line after it.
        if (size > LONG_HUNK && (sign !== '+' || (size > LONGEST_HUNK && lines[at - 1]?.sign !== '-'))) break;
        [unchanged, size] = sign === ' ' ? [unchanged + 1, size] : [0, size + text.length + 1];
      }
      hunks.push({ file, at: from, lines: lines.slice(from, at) });
      shown = at--;
    }
    return hunks;
  });
}

/** A sum of the changed letters and digits differs for most real changes, which spares parsing both sides. */
export function isCosmetic(file: ChangedFile, own: OwnPackages): boolean {
  const { path, before, after } = file;
  if (before === undefined || after === undefined) return false;
  const lines = path.endsWith('package.json') ? [] : hunksOf(file).flatMap((hunk) => hunk.lines);
  const sumOf = (side: string): number =>
    sumOfLettersAndDigits(lines.flatMap(({ sign, text }) => (sign === side ? text : [])).join('\n'));
  return sumOf('-') === sumOf('+') && withoutCosmetics(path, before, own) === withoutCosmetics(path, after, own);
}

const PICTURE = /<img\b[^<>]*>|!\[[^[\]]*\]\([^()]*\)/g;
const AROUND_PICTURE = /<\/?(?:a|p|div|picture)\b[^<>]*>|\[\]\([^()]*\)|\s+/g;

/** A line of badges or screenshots says nothing that a skill could repeat. */
export function isOnlyPictures({ text }: HunkLine): boolean {
  return text.search(PICTURE) >= 0 && text.replace(PICTURE, '').replace(AROUND_PICTURE, '') === '';
}
