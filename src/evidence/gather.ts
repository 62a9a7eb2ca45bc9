import { compareText, groupBy, remember, unique } from '../base/collections.js';
import type { Skill } from '../graph/graph.js';
import type { LineRef } from '../model/report.js';
import type { Change } from '../sources/changes.js';
import type { Analysis } from '../staleness/analysis.js';
import type { SourceState } from '../staleness/source-status.js';
import { childOf, relativeTo } from '../tree/paths.js';
import type { Claim, Kind, Scene } from './claim.js';
import { Codebase } from './codebase.js';
import type { Evidence, SkillEvidence, WrongLine } from './evidence.js';
import { copiedRules } from './kinds/copied-rules.js';
import { exportedNames } from './kinds/exports.js';
import { filePaths } from './kinds/file-paths.js';
import { flags } from './kinds/flags.js';
import { names } from './kinds/names.js';
import { packages } from './kinds/packages.js';
import { quotations } from './kinds/quotations.js';
import { scripts } from './kinds/scripts.js';
import { settings } from './kinds/settings.js';
import { statedValues } from './kinds/stated-values.js';
import { subcommands } from './kinds/subcommands.js';
import { typeMembers } from './kinds/type-members.js';
import { isShownAsHistory, isShownAsMistake, isSilenced } from './pages/excuses.js';
import { loadPages } from './pages/load-pages.js';
import { Page } from './pages/page.js';
import { readChange } from './read-change.js';
import { readDocuments } from './read-documents.js';
import { recordedComparisons } from './recorded.js';
import { type RelatedLine, relatedLines } from './related.js';
import { isDocument } from './roles.js';
import { escapeRegExp, lineAround } from './terms.js';

/** Where two kinds claim the same words, the earlier one speaks. */
const KINDS: Kind[] = [
  packages,
  filePaths,
  scripts,
  flags,
  subcommands,
  names,
  exportedNames,
  typeMembers,
  quotations,
  settings,
  statedValues,
  copiedRules,
];
const MOST_LINES = 10;
const WEIGHTS = { wrong: 1000, doubted: 3, citing: 0.1 };

interface Found {
  claim: Claim;
  introduced: boolean | null;
}

/** Which lines of each skill the change, and the changes since its record, make wrong. */
export async function gatherEvidence(analysis: Analysis): Promise<Evidence> {
  const { tree, graph, base } = analysis;
  const pages = await loadPages(analysis);
  const codebase = new Codebase(tree, graph);
  const found: Found[] = [];
  const related: RelatedLine[][] = [];
  const compared = new Set<string>();

  const examine = async (
    scene: Scene,
    introduced: boolean | null,
    counts: (claim: Claim) => boolean,
  ): Promise<void> => {
    for (const kind of KINDS)
      for (const claim of await kind(scene)) if (counts(claim)) found.push({ claim, introduced });
    related.push(relatedLines(scene));
    for (const { path, before, after } of scene.comparison.files)
      if ((before ?? after) !== undefined) compared.add(path);
  };

  const change = base && (await readChange(analysis, base, pages));
  if (change) await examine({ comparison: change.comparison, pages, codebase }, true, () => true);
  const ofChange = found.length;
  for (const { comparison, stale } of await recordedComparisons(analysis)) {
    const own = pages.filter(({ skill }) => stale.has(skill));
    await examine({ comparison, pages: own, codebase }, base ? false : null, ({ page, paths }) =>
      paths.some((path) => stale.get(page.skill)?.has(path)),
    );
  }

  const standing = found.filter(
    ({ claim }) =>
      !isSilenced(claim.page, claim) && !claim.page.isDeclaration(claim.start) && !isShownAsMistake(claim.page, claim),
  );
  const isNewTo = await newWordsTest(
    analysis,
    found.slice(0, ofChange).map(({ claim }) => claim),
  );
  const isSure = ({ claim }: Found): boolean =>
    claim.sure && !isShownAsHistory(claim.page, claim) && !namesReplacement(claim) && !isNewTo(claim);
  const wrong = withoutOverlaps(standing.filter(isSure));

  const weighed = [
    ...wrong.map(({ claim }) => ({ ...claim, weight: WEIGHTS.wrong })),
    ...standing.map(({ claim }) => ({ ...claim, weight: WEIGHTS.doubted })),
    ...related.flat().filter((line) => !isSilenced(line.page, { start: line.start, end: line.start })),
  ];
  const byFile = new Map(pages.map((page) => [page.file, page]));
  const textOf = ({ file, line }: LineRef): string => {
    const page = byFile.get(file);
    return page ? lineAround(page.text, page.lines().startOf(line)) : '';
  };
  return {
    wrongLines: toWrongLines(wrong, textOf),
    skills: impacts(
      analysis,
      groupBy(weighed, ({ page }) => page.skill),
      compared,
    ),
    textOf,
    passedOver: change?.passedOver ?? [],
  };
}

/** A line that gives the old name beside the new is telling the reader of the change. */
function namesReplacement({ page, subject, term, replacement, ...span }: Claim): boolean {
  if (replacement === undefined || subject === 'value') return false;
  const { left, right } = page.around(span);
  return (
    !term.includes(replacement) &&
    new RegExp(`(?<![\\w/-])${escapeRegExp(replacement)}(?![\\w/:-])`).test(`${left} ${right}`)
  );
}

/** Whoever brings a term into a skill in the change that removes it knows that it is gone. */
async function newWordsTest({ base }: Analysis, claims: readonly Claim[]): Promise<(claim: Claim) => boolean> {
  if (!base) return () => false;
  const earlierFile = ({ file, skill }: Page): string =>
    childOf(base.earlier.get(skill)?.dir ?? skill.dir, relativeTo(skill.dir, file));
  const touched = unique(claims.map(({ page }) => page).filter(({ file }) => base.touched.has(file)));
  const texts = await readDocuments(base.tree, touched.map(earlierFile));
  const words = new Map(touched.map((page) => [page, texts.get(earlierFile(page))?.replace(/[\s*_]+/g, '') ?? '']));
  return ({ page, term }) => words.get(page)?.includes(term.replace(/[\s*_]+/g, '')) === false;
}

/** The first claim on any words stands. What was wrong against the record alone was wrong before the change. */
function withoutOverlaps(found: readonly Found[]): Found[] {
  const kept = new Map<string, Found[]>();
  for (const one of found) {
    const { page, start, end } = one.claim;
    const [first, last] = [page.lineAt(start), page.lineAt(end)];
    const onLines = Array.from(
      { length: last - first + 1 },
      (_, index) => kept.get(`${page.file}\0${first + index}`) ?? [],
    ).flat();
    if (!onLines.some(({ claim }) => claim.start < end && start < claim.end))
      remember(kept, `${page.file}\0${first}`, () => []).push(one);
  }
  return [...kept.values()].flat();
}

/** One for each term on a line, however often it stands there. */
function toWrongLines(found: readonly Found[], textOf: Evidence['textOf']): WrongLine[] {
  const groups = groupBy(found, ({ claim: { page, start, term, replacement } }) =>
    [page.file, page.lineAt(start), term, replacement].join('\0'),
  );
  return [...groups.values()].flatMap(([first, ...others]) => {
    if (!first) return [];
    const { page, start, subject, term, replacement, paths, before, after } = first.claim;
    const place = { file: page.file, line: page.lineAt(start) };
    const edits = [first, ...others].flatMap(({ claim }) =>
      replacement === undefined ? [] : (claim.edit ?? { start: claim.start, end: claim.end, text: replacement }),
    );
    return {
      ...place,
      skill: page.skill,
      text: textOf(place),
      subject,
      term,
      replacement,
      paths,
      before,
      after,
      edits,
      introduced: first.introduced,
    };
  });
}

function impacts(
  { states, base, tree }: Analysis,
  weighed: ReadonlyMap<Skill, RelatedLine[]>,
  compared: ReadonlySet<string>,
): Map<Skill, SkillEvidence> {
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
