import { groupBy, once, remember } from '../../base/collections.js';
import { sieveFor } from '../../base/terms.js';
import type { ChangedFile } from '../../change/comparison.js';
import { type Hunk, hunksOf, isCosmetic, isOnlyPictures } from '../../change/hunks.js';
import type { HunkLine } from '../../change/line-diff.js';
import type { Graph, Skill } from '../../graph/graph.js';
import { isSilenced } from '../../pages/excuses.js';
import type { Page } from '../../pages/page.js';
import type { Examined } from '../evidence.js';
import { filesBehindPages } from '../reliance.js';
import { holdsCredentials } from './credentials.js';
import { eachGram, kindOfGram } from './grams.js';
import { FATES, type IndexedLine, Leads } from './leads.js';

/** A line of a skill, beside the line of one hunk that has most in common with it. */
export interface Pairing {
  page: Page;
  line: number;
  hunk: Hunk;
  changed: HunkLine;
  /** About 1 for two words in a row that the change took away, and that the page has on this line alone. */
  score: number;
}

export interface Ranking {
  /** Each skill's, the likeliest first. */
  pairings: Map<Skill, Pairing[]>;
  /** The files behind each skill's sources that changed, and not only cosmetically. */
  sources: Map<Skill, ChangedFile[]>;
  /** The paths that were ranked. Nothing can be said of the others. */
  seen: Set<string>;
  /** The lines, trimmed, that the change added anywhere. */
  added: Set<string>;
  addedText: () => string;
  leads: Leads;
}

/** For a word, a pair and a name. */
const GRAM_WEIGHTS = [0.15, 1, 1.5];
/** Documents are worded as skills are, so they count most. Tests, examples and other skills only repeat a change. */
const FILE_WEIGHTS = { document: 1.5, product: 1, generated: 1, other: 1, skill: 0.8, sample: 0.6 };
/** An example shares much with any code. */
const FENCE_WEIGHT = 0.6;
/** A changed line with more grams than this shares some by chance. */
const USUAL_GRAMS = 10;
/** A gram on more lines of a page is its subject, and points at none of them. */
const MOST_LINES_OF_A_GRAM = 20;
const MOST_HUNKS_OF_A_LINE = 4;
/** In characters of hunks. What pages rest on comes first, then documents, then code. */
const MOST_RANKED = 2_000_000;
/** In characters of all pages. */
const LARGE_LIBRARY = 1_500_000;
const MOST_LOST_NAMES = 300;

const byScore = (a: Pairing, b: Pairing): number => b.score - a.score;
const known = new WeakMap<Examined, Ranking>();

/** Holds every line of the pages against every hunk of the comparison. */
export function rank(examined: Examined, graph: Graph): Ranking {
  return remember(known, examined, () => rankAnew(examined, graph));
}

function rankAnew({ comparison: { files, tree }, pages, stale }: Examined, { manifestsByName }: Graph): Ranking {
  const read = files.filter((file) => (file.before ?? file.after) !== undefined && !holdsCredentials(file, tree));
  const [isRead, behind] = [new Set(read), new Map<Page, ChangedFile[]>()];
  for (const [page, all] of filesBehindPages(pages, files, tree)) {
    const own = all.filter((file) => isRead.has(file));
    if (own.length > 0) behind.set(page, own);
  }
  const reliedOn = new Set([...behind.values()].flat());
  const owners = new Map(pages.map(({ file, skill }) => [tree.files.follow(file) ?? file, skill]));
  const weightOf = (file: ChangedFile): number =>
    FILE_WEIGHTS[owners.has(file.path) && !reliedOn.has(file) ? 'skill' : file.role];
  const countsFor = (skill: Skill, { path }: ChangedFile): boolean =>
    stale ? stale.get(skill)?.has(path) === true : owners.get(path) !== skill;

  const [seen, cosmetic, hunks] = [new Set<string>(), new Set<ChangedFile>(), new Array<Hunk>()];
  const [added, removed] = [new Set<string>(), new Set<string>()];
  let room = MOST_RANKED;
  for (const file of read.sort((a, b) => +reliedOn.has(b) - +reliedOn.has(a) || weightOf(b) - weightOf(a))) {
    if (room < 0) break;
    seen.add(file.path);
    if (isCosmetic(file, manifestsByName)) cosmetic.add(file);
    for (const hunk of cosmetic.has(file) ? [] : hunksOf(file)) {
      hunks.push(hunk);
      for (const { sign, text } of hunk.lines) {
        if (sign !== ' ') (sign === '+' ? added : removed).add(text.trim());
        room -= text.length;
      }
    }
  }
  const leads = new Leads();
  // A line that only moved says nothing new.
  for (const hunk of hunks)
    for (const line of hunk.lines)
      if (line.sign !== ' ' && !(line.sign === '+' ? removed : added).has(line.text.trim()) && !isOnlyPictures(line))
        leads.add(hunk, line);

  const pairings = (leads.holders.size === 0 ? [] : worthSearching(pages, behind, removed, added)).flatMap((page) => {
    const own = new Set(behind.get(page));
    const counts = (file: ChangedFile): boolean =>
      countsFor(page.skill, file) && (own.has(file) || !isPageThatAnotherDropped(file, page));
    return pairingsOf(page, own, leads, added, (file) => (counts(file) ? weightOf(file) : 0));
  });
  const addedText = once(() => [...added].join('\n'));
  const sources = new Map<Skill, ChangedFile[]>();
  for (const [{ file, skill, hasSource }, own] of behind) {
    const isSource = (one: ChangedFile): boolean => !cosmetic.has(one) && hasSource(one.path) && countsFor(skill, one);
    if (file === skill.file) sources.set(skill, own.filter(isSource));
  }
  return {
    pairings: groupBy(pairings.sort(byScore), ({ page }) => page.skill),
    sources,
    seen,
    added,
    addedText,
    leads,
  };
}

/** A deleted page of another skill changes no fact, though it may share many phrases with this page. */
function isPageThatAnotherDropped({ exists, role, path }: ChangedFile, { skill }: Page): boolean {
  return !exists && role === 'document' && /(?:^|\/)skills\//.test(path) && !path.startsWith(`${skill.dir}/`);
}

/** A large library is mostly about other things, so there a page needs a tie to the change, or a name that it lost. */
function worthSearching(
  pages: readonly Page[],
  behind: ReadonlyMap<Page, unknown>,
  ...sides: ReadonlySet<string>[]
): readonly Page[] {
  if (pages.reduce((sum, { text }) => sum + text.length, 0) <= LARGE_LIBRARY) return pages;
  const [removed = [], added] = sides.map((lines) => new Set([...lines].join('\n').match(/[\w$-]{6,}/g)));
  const lost = [...removed].filter((word) => !added?.has(word) && /[a-z][A-Z]|[a-z][_-][a-z]|[A-Z]_|^--\w/.test(word));
  const holdsLostName = sieveFor(lost.slice(0, MOST_LOST_NAMES));
  return pages.filter((page) => behind.has(page) || page.isForContributors || holdsLostName(page.text));
}

function pairingsOf(
  page: Page,
  own: ReadonlySet<ChangedFile>,
  leads: Leads,
  added: ReadonlySet<string>,
  weightOf: (file: ChangedFile) => number,
): Pairing[] {
  const linesOf = new Map<number, number[]>();
  const take = (gram: number, line: number): void => {
    const lines = linesOf.get(gram);
    if (!lines && leads.holders.has(gram)) linesOf.set(gram, [line]);
    else if (lines && lines.at(-1) !== line) lines.push(line);
  };
  eachGram(page.text, take, own.size > 0 ? leads.sieve() : leads.sieveWithoutWords());
  const texts = once(() => page.text.split('\n'));
  const sums = new Map<number, Map<IndexedLine, number>>();
  for (const [gram, lines] of linesOf) {
    const found = lines.length > MOST_LINES_OF_A_GRAM ? new Set<never>() : leads.of(gram, own);
    const weight = (GRAM_WEIGHTS[kindOfGram(gram)] ?? 0) / lines.length;
    for (const line of found.size > 0 ? lines : []) {
      // A line that the change itself wrote agrees with it, unless it holds what the change took away.
      const isNew = added.has(texts()[line - 1]?.trim() ?? '');
      const sum = remember(sums, line, () => new Map<IndexedLine, number>());
      for (const { to, fate } of found)
        if (!isNew || fate === FATES.lost) sum.set(to, (sum.get(to) ?? 0) + weight * fate);
    }
  }

  const hasMarks = once(() => page.text.includes('skillgate-ignore'));
  let isInFence = false;
  const fenced = once(() => texts().map((text) => (isInFence = isInFence !== /^\s*(?:```|~~~)/.test(text))));
  return [...sums].flatMap(([line, shared]) => {
    const start = page.lines().startOf(line);
    if (page.isDeclaration(start) || (hasMarks() && isSilenced(page, { start, end: start }))) return [];
    const best = new Map<Hunk, Pairing>();
    for (const [{ hunk, changed, grams }, sum] of shared) {
      const weight = weightOf(hunk.file) * (fenced()[line - 1] ? FENCE_WEIGHT : 1);
      const score = (sum * weight) / Math.sqrt(1 + grams / USUAL_GRAMS);
      if (score > (best.get(hunk)?.score ?? 0)) best.set(hunk, { page, line, hunk, changed, score });
    }
    return [...best.values()].sort(byScore).slice(0, MOST_HUNKS_OF_A_LINE);
  });
}
