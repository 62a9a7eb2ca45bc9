import { groupBy, remember, unique } from '../base/collections.js';
import { escapeRegExp } from '../base/terms.js';
import type { Commit } from '../git/log.js';
import { isShownAsHistory, isShownAsSample } from '../pages/excuses.js';
import type { Page } from '../pages/page.js';
import type { Base } from '../staleness/base.js';
import { childOf, relativeTo } from '../tree/paths.js';
import { readDocuments } from '../tree/read-documents.js';
import { type Accusation, accuse, type Claim, type Rewrite } from './claim.js';
import type { Evidence, WrongLine } from './evidence.js';

/** From claims to the lines that are asserted to be wrong. A claim can only lose a level here. */

export interface Found<T extends Claim = Claim> {
  claim: T;
  introduced: boolean | null;
  /** In an audit, the commit that made the line wrong. */
  commit?: Commit;
}

type Asserted = Found<Accusation | Rewrite>;
type TakenLine = { kept: Asserted[]; offsets: Set<number>; gonePaths: Set<string | undefined> };

export const withoutSpacing = (text: string): string => text.replace(/[\s*_]+/g, '');

export async function assertedOf(found: readonly Found[], base: Base | undefined): Promise<Asserted[]> {
  const asserted = found.filter(
    (one): one is Asserted =>
      one.claim.level !== 'point' &&
      !isShownAsHistory(one.claim.page, one.claim) &&
      !isShownAsSample(one.claim.page, one.claim) &&
      !tellsOfRename(one.claim),
  );
  const earlier = await textsAtBase(
    base,
    asserted.map(({ claim }) => claim.page),
  );
  return withoutOverlaps(
    asserted.flatMap((one) => {
      const before = one.introduced ? earlier.get(one.claim.page) : undefined;
      if (before === undefined) return one;
      // Whoever brings a term into a skill in the change that removes it knows that it is gone.
      if (!before.includes(withoutSpacing(one.claim.page.text.slice(one.claim.start, one.claim.end)))) return [];
      return { ...one, claim: unlessWrittenLater(one.claim, (line) => before.includes(line)) };
    }),
  );
}

/** A line that is newer than the change may give the old value on purpose, so it is accused and not rewritten. */
export function unlessWrittenLater(
  claim: Accusation | Rewrite,
  wasThere: (line: string) => boolean,
): Accusation | Rewrite {
  const isLater = claim.subject === 'value' && !wasThere(withoutSpacing(claim.page.lineNear(claim.start)));
  return isLater ? accuse(claim) : claim;
}

/** A line that gives the old name beside the new is telling the reader of the change. */
function tellsOfRename(claim: Accusation | Rewrite): boolean {
  if (claim.level !== 'rewrite' || claim.subject === 'value') return false;
  const { page, term, replacement } = claim;
  const { left, right } = page.around(claim);
  const said = `${left} ${right} ${page.statementAt(claim.start)?.text ?? ''}`;
  const rest = term.includes(replacement) ? said.replaceAll(term, ' ') : said;
  // A member's new name follows a dot, as its old one does.
  const start = left.endsWith('.') ? '(?<![\\w/-])' : '(?<![\\w/.-])';
  return new RegExp(`${start}${escapeRegExp(replacement)}(?![\\w/-]|:\\w)`).test(rest);
}

/** Each page that the change edited, as it was and without its spacing. */
async function textsAtBase(base: Base | undefined, pages: readonly Page[]): Promise<Map<Page, string>> {
  if (!base) return new Map();
  const earlierFile = ({ file, skill }: Page): string =>
    childOf(base.earlier.get(skill)?.dir ?? skill.dir, relativeTo(skill.dir, file));
  const touched = unique(pages).filter(({ file }) => base.touched.has(file));
  const texts = await readDocuments(base.tree, touched.map(earlierFile));
  return new Map(touched.map((page) => [page, withoutSpacing(texts.get(earlierFile(page)) ?? '')]));
}

/** Of claims on the same words, the first is kept. A line that names a gone file is not also accused of its names. */
function withoutOverlaps(found: readonly Asserted[]): Asserted[] {
  const lines = new Map<string, TakenLine>();
  for (const one of found) {
    const { page, start, end, paths, level, subject } = one.claim;
    const [first, last] = [page.lineAt(start), page.lineAt(end)];
    const touched = rangeOf(first, last + 1).flatMap((line) => lines.get(`${page.file}\0${line}`) ?? []);
    const own = rangeOf(start, end);
    const followsFromPath =
      level === 'accuse' && subject !== 'path' && touched.some(({ gonePaths }) => gonePaths.has(paths[0]));
    if (followsFromPath || touched.some(({ offsets }) => own.some((at) => offsets.has(at)))) continue;
    const lineAt = (at: number): TakenLine =>
      remember(lines, `${page.file}\0${page.lineAt(at)}`, () => ({
        kept: [],
        offsets: new Set(),
        gonePaths: new Set(),
      }));
    const line = lineAt(start);
    line.kept.push(one);
    for (const at of own) (first === last ? line : lineAt(at)).offsets.add(at);
    if (subject === 'path') line.gonePaths.add(paths[0]);
  }
  return [...lines.values()].flatMap(({ kept }) => kept);
}

const rangeOf = (start: number, end: number): number[] => Array.from({ length: end - start }, (_, at) => start + at);

/** One for each term on a line, however often it stands there. It is rewritten at each of those places, or at none. */
export function toWrongLines(found: readonly Asserted[], textOf: Evidence['textOf']): WrongLine[] {
  const groups = groupBy(found, ({ claim: { page, start, term } }) => [page.file, page.lineAt(start), term].join('\0'));
  return [...groups.values()].map((group) => {
    const { claim, introduced, commit } = group[0] as Asserted;
    const { page, start, subject, term, paths, owner, after, namesakes } = claim;
    const before = owner === undefined ? claim.before : `${owner}: ${claim.before}`;
    const place = { file: page.file, line: page.lineAt(start) };
    const rewrites = group.flatMap((one) => (one.claim.level === 'rewrite' ? one.claim : []));
    const [replacement, rival] = unique(rewrites.map((one) => one.replacement));
    const isWhole = rewrites.length === group.length && rival === undefined;
    const mend = isWhole ? { replacement, edits: rewrites.map(({ edit }) => edit) } : { edits: [] };
    const skill = page.isInstruction ? undefined : page.skill;
    const cause = { subject, term, paths, before, after, namesakes };
    return { ...place, ...mend, ...cause, skill, text: textOf(place), introduced, commit };
  });
}
