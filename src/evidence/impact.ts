import { compareText, groupBy, remember } from '../base/collections.js';
import type { Skill } from '../graph/graph.js';
import type { LineRef } from '../model/report.js';
import type { Change } from '../sources/changes.js';
import type { Analysis } from '../staleness/analysis.js';
import type { SourceState } from '../staleness/source-status.js';
import { isSilenced } from '../pages/excuses.js';
import type { Doubted, Evidence, SkillEvidence } from './evidence.js';
import { relatedLines, type RelatedLine } from './related.js';
import { isDocument } from '../tree/roles.js';

const MOST_LINES = 10;

/** How likely a line is to need work, by why it is listed. */
export const WEIGHTS = { wrong: 1000, doubted: 3, citing: 0.1 };

export function impacts(
  { states, base, tree }: Analysis,
  { examined, wrongLines, doubted }: Pick<Evidence, 'examined' | 'wrongLines'> & { doubted: readonly Doubted[] },
): Map<Skill, SkillEvidence> {
  const pages = new Map(examined.flatMap(({ pages }) => pages.map((page) => [page.file, page] as const)));
  const weighed = groupBy<RelatedLine, Skill>(
    [
      ...doubted.map((one) => ({ ...one, weight: WEIGHTS.doubted })),
      ...wrongLines.flatMap(({ file, line }) => {
        const page = pages.get(file) ?? doubted.find((one) => one.page.file === file)?.page;
        return page ? { page, start: page.lines().startOf(line), weight: WEIGHTS.wrong } : [];
      }),
      ...examined.flatMap(relatedLines).filter(({ page, start }) => !isSilenced(page, { start, end: start })),
    ],
    ({ page }) => page.skill,
  );
  const compared = new Set(
    examined.flatMap(({ comparison }) =>
      comparison.files.flatMap(({ path, before, after }) => ((before ?? after) === undefined ? [] : path)),
    ),
  );
  const evidence = new Map<Skill, SkillEvidence>();
  for (const { skill, sources } of states.values()) {
    const changed = sources.filter(({ changes, accepted }) => changes.length + accepted.length > 0);
    const own = weighed.get(skill)?.some(({ incidental }) => !incidental) ? (weighed.get(skill) ?? []) : [];
    if (changed.length === 0 && own.every(({ weight }) => weight < WEIGHTS.doubted)) continue;

    const weights = new Map<string, LineRef & { weight: number }>();
    const add = (file: string, line: number, weight: number): void =>
      void (remember(weights, `${file}\0${line}`, () => ({ file, line, weight: 0 })).weight += weight);
    for (const { page, start, weight } of own)
      add(page.file, page.lineAt(start), page.file === skill.file ? weight : weight * 0.9);
    const filesOf = ({ changes, accepted }: SourceState): Change[] => [...changes, ...accepted];
    const isKnown = ({ path, change }: Change): boolean =>
      compared.has(tree.files.follow(path) ?? path) ||
      (change !== 'modified' && (base !== undefined || change === 'added'));
    const known = changed.filter((state) => filesOf(state).some(isKnown));
    for (const state of known) {
      const cites = skill.parsed.references.filter(
        ({ kind, alias }) => kind === 'source' && alias === state.source.alias,
      );
      if (state.missing) add(skill.file, state.source.line, WEIGHTS.citing);
      if (filesOf(state).some(({ path }) => isDocument(path)))
        for (const { line } of cites) add(skill.file, line, WEIGHTS.citing);
    }

    const lines = [...weights.values()].sort(
      (a, b) => b.weight - a.weight || compareText(a.file, b.file) || a.line - b.line,
    );
    const [likeliest] = lines;
    const isAllKnown = changed.every((state) => filesOf(state).every(isKnown));
    if (!likeliest && !isAllKnown) continue;
    const impact = !likeliest ? 'unrelated' : likeliest.weight >= WEIGHTS.wrong * 0.9 ? 'contradicted' : 'related';
    evidence.set(skill, { impact, lines: lines.slice(0, MOST_LINES).map(({ file, line }) => ({ file, line })) });
  }
  return evidence;
}
