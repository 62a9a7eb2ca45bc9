import { compareText, groupBy } from '../base/collections.js';
import type { ChangedFile } from '../change/comparison.js';
import { hunksOf } from '../change/hunks.js';
import type { HunkLine } from '../change/line-diff.js';
import type { Skill } from '../graph/graph.js';
import type { LineToCheck } from '../model/report.js';
import { isSilenced } from '../pages/excuses.js';
import type { Page } from '../pages/page.js';
import type { Change } from '../sources/changes.js';
import type { Analysis } from '../staleness/analysis.js';
import { isDocument } from '../tree/roles.js';
import type { Doubted, Evidence, SkillEvidence } from './evidence.js';
import { boundParts, linesHolding, losesSentence, valuesLostBy } from './ranking/losses.js';
import { type Pairing, rank, type Ranking } from './ranking/rank.js';

const MOST_LINES = 10;
/** Lines are sorted by why they are listed. Among those with the same reason, the ranking's score decides. */
const WEIGHTS = { wrong: 1e6, lostValue: 1e4, doubted: 100, citing: 0.01 };
/**
 * The scores that make a skill `related`, and that then list a line. A small change to a source needs less, since
 * few hunks seldom match a line by chance.
 */
const LEAST_SCORES = { related: 0.8, byOneHunkOfASource: 0.4, listed: 0.15 };

interface WeighedLine extends LineToCheck {
  weight: number;
}

const because = ({ path }: ChangedFile, { sign, text }: HunkLine): LineToCheck['because'] => {
  return { path, text: sign + text };
};

/** What the changes mean for each skill, and which of its lines to read. */
export function impacts(
  { states, base, tree, graph }: Analysis,
  { examined, wrongLines, doubted }: Pick<Evidence, 'examined' | 'wrongLines'> & { doubted: readonly Doubted[] },
): Map<Skill, SkillEvidence> {
  const rankings = examined.map((one) => rank(one, graph));
  const pagesOf = groupBy(new Set(examined.flatMap(({ pages }) => pages)), ({ skill }) => skill);
  const wrongOf = groupBy(wrongLines, ({ skill }) => skill);
  const doubtedOf = groupBy(doubted, ({ page }) => page.skill);
  const isKnown = ({ path, change }: Change): boolean =>
    rankings.some(({ seen }) => seen.has(tree.files.follow(path) ?? path)) ||
    (change !== 'modified' && (base !== undefined || change === 'added'));

  const evidence = new Map<Skill, SkillEvidence>();
  for (const { skill, sources } of states.values()) {
    const changed = sources.flatMap((state) => {
      const files: Change[] = [...state.changes, ...state.accepted];
      return files.length > 0 ? { ...state, files } : [];
    });
    const pairings = rankings.flatMap((one) => one.pairings.get(skill) ?? []).sort((a, b) => b.score - a.score);
    const renamed = new Set(
      changed.flatMap(({ files }) => files.flatMap(({ path, renamedTo }) => (renamedTo ? path : []))),
    );
    const parts = rankings.flatMap((ranking) =>
      (ranking.sources.get(skill) ?? [])
        .filter(({ path }) => ranking.seen.has(path) && !renamed.has(path))
        .flatMap((file) => boundParts(skill, file).map((part) => ({ part, ranking }))),
    );
    const lines: WeighedLine[] = [
      ...(wrongOf.get(skill) ?? []).map(({ file, line }) => ({ file, line, weight: WEIGHTS.wrong })),
      ...(pagesOf.get(skill) ?? []).flatMap((page) => withLostValues(page, parts, pairings)),
      ...(doubtedOf.get(skill) ?? []).map(({ page, start, because, lostValue }) => {
        const weight = lostValue === undefined ? WEIGHTS.doubted : WEIGHTS.lostValue;
        return { file: page.file, line: page.lineAt(start), because, lostValue, weight };
      }),
    ];
    const sourcePaths = new Set(parts.map(({ part }) => part.path));
    const isOfSource = ({ hunk }: Pairing): boolean => sourcePaths.has(hunk.file.path);
    const isRewritten = changed.length > 0 && parts.some(({ part }) => isDocument(part.path) && losesSentence(part));
    const hunks = parts.reduce((sum, { part }) => sum + hunksOf(part).length, 0);
    const bySource = LEAST_SCORES.byOneHunkOfASource * Math.sqrt(hunks);
    const isEnough = (one: Pairing): boolean =>
      one.score >= LEAST_SCORES.related || (isOfSource(one) && one.score >= bySource);
    for (const one of lines.length > 0 || isRewritten || pairings.some(isEnough) ? pairings : []) {
      const { page, line, hunk, changed, score } = one;
      if (score >= LEAST_SCORES.listed || (isRewritten && isOfSource(one)))
        lines.push({
          file: page.file,
          line,
          because: because(hunk.file, changed),
          weight: Math.min(score, WEIGHTS.doubted - 1),
        });
    }
    for (const { source, missing, files } of changed.filter(({ files }) => files.some(isKnown))) {
      const cites = files.some(({ path }) => isDocument(path))
        ? skill.parsed.references.filter(({ kind, alias }) => kind === 'source' && alias === source.alias)
        : [];
      for (const { line } of missing || (isRewritten && lines.length + cites.length === 0) ? [source, ...cites] : cites)
        lines.push({ file: skill.file, line, weight: WEIGHTS.citing });
    }

    if (lines.length > 0)
      evidence.set(skill, { impact: wrongOf.has(skill) ? 'contradicted' : 'related', lines: likeliest(lines) });
    else if (changed.length > 0 && changed.every(({ files }) => files.every(isKnown)))
      evidence.set(skill, { impact: 'unrelated', lines: [] });
  }
  return evidence;
}

function withLostValues(
  page: Page,
  parts: readonly { part: ChangedFile; ranking: Ranking }[],
  pairings: readonly Pairing[],
): WeighedLine[] {
  const lost = parts.flatMap(({ part, ranking }) => valuesLostBy(part, ranking));
  if (lost.length === 0) return [];
  return linesHolding(page, lost, pairings).flatMap(({ line, hunk, changed, value }) => {
    const start = page.lines().startOf(line);
    if (page.isDeclaration(start) || isSilenced(page, { start, end: start })) return [];
    const why = { because: because(hunk.file, changed), lostValue: value.written };
    return { file: page.file, line, ...why, weight: WEIGHTS.lostValue };
  });
}

/** One entry for each line, which keeps the first reason that it was given. */
function likeliest(lines: readonly WeighedLine[]): LineToCheck[] {
  return [...groupBy(lines, ({ file, line }) => `${line} ${file}`).values()]
    .flatMap((same) => {
      const [first] = same;
      const [{ because } = {}, { lostValue } = {}] = [
        same.find((one) => one.because),
        same.find((one) => one.lostValue),
      ];
      const score = same.find(({ weight }) => weight < WEIGHTS.doubted)?.weight ?? 0;
      return first ? { ...first, because, lostValue, weight: first.weight + score } : [];
    })
    .sort((a, b) => b.weight - a.weight || compareText(a.file, b.file) || a.line - b.line)
    .slice(0, MOST_LINES)
    .map(({ file, line, because, lostValue }) => ({
      file,
      line,
      ...(because && { because }),
      ...(lostValue && { lostValue }),
    }));
}
