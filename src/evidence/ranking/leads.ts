import { groupBy, once, remember } from '../../base/collections.js';
import type { ChangedFile } from '../../change/comparison.js';
import type { Hunk } from '../../change/hunks.js';
import type { HunkLine } from '../../change/line-diff.js';
import { eachGram, GRAM, kindOfGram, sieveOfGrams } from './grams.js';

/** A gram's weight in a hunk: removed for good, removed here and added elsewhere, on both sides, or only added. */
export const FATES = { lost: 1, displaced: 0.6, kept: 0.25, added: 0.1 };
/** A gram leads to this many changed lines, and as many again in a page's own files. That keeps the work linear. */
const MOST_LEADS = 12;

export interface IndexedLine {
  hunk: Hunk;
  changed: HunkLine;
  grams: number;
}

interface Lead {
  to: IndexedLine;
  fate: number;
}

/** The changed lines that hold each gram. Its fate is worked out only once a page holds it too. */
export class Leads {
  readonly holders = new Map<number, IndexedLine[]>();
  /** Ask for these two only after the last `add`, since each is made once. */
  readonly sieve = once(() => sieveOfGrams(this.holders.keys()));
  readonly sieveWithoutWords = once(() =>
    sieveOfGrams([...this.holders.keys()].filter((gram) => kindOfGram(gram) !== GRAM.word)),
  );
  private readonly known = new Map<number, { best: Lead[]; byFile: Map<ChangedFile, Lead[]> }>();

  add(hunk: Hunk, changed: HunkLine): void {
    const line = { hunk, changed, grams: 0 };
    eachGram(changed.text, (gram) => {
      const lines = this.holders.get(gram);
      if (!lines) this.holders.set(gram, [line]);
      else if (lines.at(-1) !== line) lines.push(line);
      line.grams++;
    });
  }

  /** The changed lines that hold a gram. For a lone word, only those in `own`, the files that a page rests on. */
  of(gram: number, own: ReadonlySet<ChangedFile>): Set<Lead> {
    const { best, byFile } = remember(this.known, gram, () => {
      const all = withFates(this.holders.get(gram) ?? []).sort((a, b) => b.fate - a.fate);
      return { best: all.slice(0, MOST_LEADS), byFile: groupBy(all, ({ to }) => to.hunk.file) };
    });
    const leads = new Set<Lead>();
    for (const file of own.size < byFile.size ? own : byFile.keys()) {
      if (own.has(file)) for (const lead of byFile.get(file)?.slice(0, MOST_LEADS) ?? []) leads.add(lead);
      if (leads.size >= MOST_LEADS) break;
    }
    if (kindOfGram(gram) !== GRAM.word) for (const lead of best) leads.add(lead);
    return leads;
  }
}

export function withFates(lines: readonly IndexedLine[]): Lead[] {
  const hunksWith = { '+': new Set<Hunk>(), '-': new Set<Hunk>() };
  for (const { hunk, changed } of lines) hunksWith[changed.sign === '+' ? '+' : '-'].add(hunk);
  const taken = hunksWith['+'].size > 0 ? FATES.displaced : FATES.lost;
  return lines.map((to) => {
    return { to, fate: !hunksWith['-'].has(to.hunk) ? FATES.added : hunksWith['+'].has(to.hunk) ? FATES.kept : taken };
  });
}
