import { remember } from '../base/collections.js';
import type { ChangedFile } from '../change/comparison.js';
import { type Hunk, hunksOf } from '../change/hunks.js';
import { eachGram } from '../evidence/ranking/grams.js';
import { type IndexedLine, withFates } from '../evidence/ranking/leads.js';
import { isDocument } from '../tree/roles.js';
import type { Askable } from './askable.js';
import { sizeOfHunk, sizeOfTitle } from './prompt.js';

/** Which hunks fit in a question. Sizes are in characters. */

/** What a hunk's worth is multiplied by. A test echoes a change, and a deleted file says the same in each hunk. */
const WEIGHTS = { source: 1.3, sample: 0.5, deleted: 0.5, forSupportPage: 0.5, likeness: 0.3 };
/** Worth is divided by size to this power, so that several short hunks go before one long one. */
const SIZE_POWER = 0.7;
/** The rest is kept for what a knowledge document lost, which may share no word with the skill. */
const SHARE_BY_WORTH = 0.8;
/** A gram on more changed lines tells no hunk from another. */
const MOST_HOLDERS = 300;
/** Of a source that is a folder, this many files fill the room that is left. */
const MOST_FILLING_FILES = 100;

export function likeliestHunks(askable: Askable, size: number): Hunk[] {
  const chosen = new Set<Hunk>();
  const titled = new Set<ChangedFile>();
  let room = size;
  const take = (hunks: readonly Hunk[], spared = 0): void => {
    for (const hunk of hunks) {
      const cost = sizeOfHunk(hunk) + (titled.has(hunk.file) ? 0 : sizeOfTitle(hunk.file.path));
      if (chosen.has(hunk) || cost > room - spared) continue;
      chosen.add(hunk);
      titled.add(hunk.file);
      room -= cost;
    }
  };
  const ranked = byWorth(askable);
  const ofSources = askable.sources.slice(0, MOST_FILLING_FILES).flatMap(hunksOf);
  take(ranked, size * (1 - SHARE_BY_WORTH));
  take(ofSources.filter(({ file, lines }) => isDocument(file.path) && lines.some(({ sign }) => sign === '-')));
  take(ranked);
  take(ofSources);
  return [...chosen];
}

/** By the lines that each hunk is paired with, and a little by the words that it shares with the skill as a whole. */
function byWorth(askable: Askable): Hunk[] {
  const squares = new Map<Hunk, number>();
  for (const { hunk, page, score } of askable.pairings)
    addTo(squares, hunk, (score * (page.file === page.skill.file ? 1 : WEIGHTS.forSupportPage)) ** 2);
  const worth = new Map<Hunk, number>();
  for (const [hunk, share] of sharesOfTop(squares)) addTo(worth, hunk, Math.sqrt(share));
  for (const [hunk, share] of sharesOfTop(likeness(askable))) addTo(worth, hunk, WEIGHTS.likeness * share);

  const sources = new Set(askable.sources);
  const weightOf = (file: ChangedFile): number =>
    (sources.has(file) ? WEIGHTS.source : 1) *
    (file.role === 'sample' ? WEIGHTS.sample : 1) *
    (file.exists ? 1 : WEIGHTS.deleted);
  return [...worth]
    .map(([hunk, sum]) => ({ hunk, value: (sum * weightOf(hunk.file)) / sizeOfHunk(hunk) ** SIZE_POWER }))
    .sort((a, b) => b.value - a.value)
    .map(({ hunk }) => hunk);
}

function likeness({ pages: [main], changes }: Askable): Map<Hunk, number> {
  const counts = new Map<number, number>();
  eachGram(main?.text ?? '', (gram) => addTo(counts, gram, 1));
  const scores = new Map<Hunk, number>();
  for (const { leads, isAsked } of changes)
    for (const [gram, count] of counts) {
      const lines = leads.holders.get(gram);
      if (!lines || lines.length > MOST_HOLDERS) continue;
      const fates = remember(knownFates, lines, () => new Map(withFates(lines).map(({ to, fate }) => [to.hunk, fate])));
      for (const [hunk, fate] of fates)
        if (isAsked(hunk.file)) addTo(scores, hunk, Math.sqrt(fate / fates.size / count));
    }
  return scores;
}

const knownFates = new WeakMap<IndexedLine[], Map<Hunk, number>>();

function addTo<K>(sums: Map<K, number>, key: K, amount: number): void {
  sums.set(key, (sums.get(key) ?? 0) + amount);
}

function sharesOfTop(scores: ReadonlyMap<Hunk, number>): [Hunk, number][] {
  const top = [...scores.values()].reduce((a, b) => Math.max(a, b), 0);
  return [...scores].map(([hunk, score]) => [hunk, score / top]);
}
