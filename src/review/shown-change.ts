import { forRecentTexts } from '../base/collections.js';
import { hunksOf, type Hunk } from '../change/hunks.js';
import type { HunkLine } from '../change/line-diff.js';
import type { Evidence } from '../evidence/evidence.js';
import type { ShownChange } from './review.js';

/** The share of words by which an added line is taken for a removed one, rewritten. */
const LEAST_LIKENESS = 0.4;

const wordsOf = forRecentTexts((text) => new Set(text.toLowerCase().match(/[\p{L}\p{N}]+/gu)));

function likeness(a: string, b: string): number {
  const [own, other] = [wordsOf(a), wordsOf(b)];
  return (2 * [...own].filter((word) => other.has(word)).length) / (own.size + other.size || 1);
}

/** The changed lines of a hunk, split at each unchanged one. */
function runsOf({ lines }: Hunk): HunkLine[][] {
  const runs: HunkLine[][] = [[]];
  for (const line of lines) {
    if (line.sign === ' ') runs.push([]);
    else if (line.text.trim() !== '') runs.at(-1)?.push(line);
  }
  return runs;
}

/** A changed line, which starts with its sign, beside the line that it replaced or that replaced it. */
export function shownChange({ examined }: Evidence, { path, text }: { path: string; text: string }): ShownChange {
  const [sign, words] = [text[0], text.slice(1).trim()];
  const isThatLine = (line: HunkLine): boolean => line.sign === sign && line.text.trim() === words;
  const hunk = examined
    .flatMap(({ comparison }) => comparison.byPath.get(path) ?? [])
    .flatMap((file) => hunksOf(file))
    .find(({ lines }) => lines.some(isThatLine));
  const run = (hunk && runsOf(hunk).find((lines) => lines.some(isThatLine))) ?? [];
  const [likest] = run
    .filter((line) => line.sign !== sign)
    .map((line) => ({ line, share: likeness(words, line.text) }))
    .filter(({ share }) => share >= LEAST_LIKENESS || run.length === 2)
    .sort((a, b) => b.share - a.share);
  const counterpart = likest?.line.text.trim();
  return sign === '-' ? { path, before: words, after: counterpart } : { path, before: counterpart, after: words };
}
