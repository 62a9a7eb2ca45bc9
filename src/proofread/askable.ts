import { groupBy, remember } from '../base/collections.js';
import type { ChangedFile } from '../change/comparison.js';
import type { Evidence, Examined } from '../evidence/evidence.js';
import type { Leads } from '../evidence/ranking/leads.js';
import { boundParts } from '../evidence/ranking/losses.js';
import { type Pairing, rank } from '../evidence/ranking/rank.js';
import type { Skill } from '../graph/graph.js';
import type { Page } from '../pages/page.js';
import type { Analysis } from '../staleness/analysis.js';
import { isDocument } from '../tree/roles.js';
import { isSendableChange, isSendablePage } from './sendable.js';

/** A skill that deserves a question, with only what may be sent. */
export interface Askable {
  skill: Skill;
  /** Its own file comes first. */
  pages: Page[];
  /** The pages of each identical copy, in the same order. */
  copies: Page[][];
  /** The likeliest first. */
  pairings: Pairing[];
  /** Its sources that changed. */
  sources: ChangedFile[];
  /** Whether one of them is a knowledge document, which a skill may paraphrase with no word in common. */
  hasDocument: boolean;
  score: number;
  /** Every changed line that it could be shown, by gram. */
  changes: { leads: Leads; isAsked: (file: ChangedFile) => boolean }[];
}

/** The scores that earn a question: for a skill whose sources changed, and for any other. */
const LEAST_SCORES = { withSource: 0.1, other: 0.5 };

/** Those whose sources changed come first, and the likeliest first among each. */
export function askableSkills(analysis: Analysis, evidence: Evidence): Askable[] {
  const sendable = new Map<ChangedFile, boolean>();
  const isSendable = (file: ChangedFile): boolean => remember(sendable, file, () => isSendableChange(file, analysis));
  const allPages = new Set(evidence.examined.flatMap(({ pages }) => pages));

  const askable = [...groupBy(allPages, ({ skill }) => skill)].flatMap(([skill, all]): Askable | [] => {
    const own = new Set(all.map(({ file }) => file));
    const sides = evidence.examined.map((examined) => {
      const isOfChange = changeTest(analysis, examined, skill);
      const isAsked = (file: ChangedFile): boolean => isOfChange(file) && isSendable(file) && !own.has(file.path);
      const { pairings, sources, leads } = rank(examined, analysis.graph);
      return {
        leads,
        isAsked,
        pairings: (pairings.get(skill) ?? []).filter(({ hunk }) => isAsked(hunk.file)),
        sources: (sources.get(skill) ?? []).filter((file) => isAsked(file) && boundParts(skill, file).length > 0),
      };
    });
    const pages = all.filter((page) => isSendablePage(page, analysis));
    const shown = new Set(pages);
    const pairings = sides.flatMap((side) => side.pairings).filter(({ page }) => shown.has(page));
    const sources = sides.flatMap((side) => side.sources);
    const score = pairings.sort((a, b) => b.score - a.score)[0]?.score ?? 0;
    const hasDocument = sources.some(({ path }) => isDocument(path));
    const holdsLostValue = evidence.skills.get(skill)?.lines.some(({ lostValue }) => lostValue !== undefined);
    const deserves =
      hasDocument ||
      score >= LEAST_SCORES.other ||
      (sources.length > 0 && (score >= LEAST_SCORES.withSource || holdsLostValue));
    return deserves && pages[0]?.file === skill.file
      ? { skill, pages, copies: [], pairings, sources, hasDocument, score, changes: sides }
      : [];
  });
  askable.sort((a, b) => Number(b.sources.length > 0) - Number(a.sources.length > 0) || b.score - a.score);
  return withCopies(askable);
}

/** With a base, what was stale before is not this change's to pay for. An upstream that it moved is. */
function changeTest(
  { base, states }: Analysis,
  { introduced, stale }: Examined,
  skill: Skill,
): (file: ChangedFile) => boolean {
  if (introduced !== false) return ({ path }) => !stale || stale.get(skill)?.has(path) === true;
  const changes = states.get(skill)?.sources.flatMap((source) => source.changes) ?? [];
  const own = new Set(changes.flatMap(({ path, introduced }) => (introduced && !base?.touched.has(path) ? path : [])));
  return ({ path }) => own.has(path) && stale?.get(skill)?.has(path) === true;
}

/** The same words may rest on other files in another folder, so the changed sources must agree too. */
function withCopies(askable: readonly Askable[]): Askable[] {
  const versions = new Map<ChangedFile, number>();
  const keyOf = ({ skill, pages, sources }: Askable): string =>
    [
      ...pages.flatMap(({ file, text }) => [file.slice(skill.dir.length), text]),
      ...sources.map((file) => remember(versions, file, () => versions.size)),
    ].join('\0');
  return [...groupBy(askable, keyOf).values()].flatMap(([first, ...rest]) =>
    first ? { ...first, copies: rest.map(({ pages }) => pages) } : [],
  );
}
