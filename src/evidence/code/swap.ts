import { unique } from '../../base/collections.js';
import type { ChangedLines } from '../../change/comparison.js';
import { escapeRegExp, partsOf } from '../../base/terms.js';

export interface Swap {
  replacement: string;
  /** The line that shows it. */
  after: string;
}

/**
 * The word that took the place of `term` in lines that are otherwise the same. One short line, such as
 * `limit?: number`, could as well be a removal beside an addition, so the names must then be alike.
 */
export function swapOf(
  term: string,
  { removed, added }: ChangedLines,
  isNew: (word: string) => boolean,
): Swap | undefined {
  const wordPattern = term.includes('-') ? '[\\w$-]' : '[\\w$]';
  const itself = new RegExp(`(?<!${wordPattern})${escapeRegExp(term)}(?!${wordPattern})`);

  const swaps = removed
    .filter((line) => line.includes(term))
    .slice(0, 20)
    .flatMap((line) => {
      const [left = '', ...rest] = line.split(itself);
      if (rest.length === 0) return [];
      const word = term.startsWith('--') ? '--[\\w-]+' : `${wordPattern}+`;
      const pattern = new RegExp(`^${escapeRegExp(left)}(${word})${rest.map(escapeRegExp).join('\\1')}$`);
      return added.flatMap((other) => {
        const replacement = other.startsWith(left) ? pattern.exec(other)?.[1] : undefined;
        return replacement && isNew(replacement)
          ? { replacement, after: other, context: line.length - term.length }
          : [];
      });
    });
  const [first] = swaps;
  if (!first || swaps.some(({ replacement }) => replacement !== first.replacement)) return undefined;
  const [old, fresh] = [partsOf(term), partsOf(first.replacement)];
  const shared = old.filter((part) => fresh.includes(part)).length;
  const isAlike = shared * 2 >= Math.max(old.length, fresh.length);
  const isBorneOut = unique(swaps.map((swap) => swap.after)).length > 1 || first.context >= 40;
  // `--no-cache` becoming `--cache` is a reversal.
  const isReversed =
    [old, fresh].filter((parts) => parts.some((part) => /^(?:no|not|disabled?|skip|without|exclude)$/.test(part)))
      .length === 1;
  return (isAlike || isBorneOut) && !isReversed ? first : undefined;
}
