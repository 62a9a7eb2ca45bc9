import { groupBy, once, remember } from '../base/collections.js';
import type { Scene } from './claim.js';
import { codeOf } from './code/code-file.js';
import { importsFromElsewhere } from './code/definitions.js';
import { isJavaScript } from './code/lex.js';
import { type ChangedFile, changedLines, changedLinesOf } from '../change/comparison.js';
import { Page } from '../pages/page.js';
import { filesBehindPages } from './reliance.js';
import { revisedDocument } from './prose/revisions.js';
import type { Statement } from '../prose/statements.js';
import { topicIndex, type Topics, topicsIn, topicsOf } from '../prose/topics.js';
import { isDocument } from '../tree/roles.js';
import { isCodeShaped, termFinder, type TermMatch, termsIn } from '../base/terms.js';

/** The lines of a skill that speak of what a change touched in its sources. They may well still be right. */

export interface RelatedLine {
  page: Page;
  start: number;
  weight: number;
  /** An example that merely uses a touched name. It is worth a look only beside other lines. */
  incidental?: boolean;
}

const LEAST_LIKENESS = 0.4;
/** A name on this many lines of a skill is its subject, and points at none of them. */
const MOST_LINES_OF_A_TERM = 12;
const MOST_SIEVED_LINES = 20;

export function relatedLines({ comparison, pages }: Pick<Scene, 'comparison' | 'pages'>): RelatedLine[] {
  const files = comparison.files.filter(({ before, after }) => (before ?? after) !== undefined);
  const ofWholeChange = once(() => linesChangedIn(files));
  const wordings = new Map<ChangedFile, ReturnType<typeof changedStatements>>();
  const finders = new Map<ChangedFile, (text: string) => TermMatch[]>();

  return [...filesBehindPages(pages, files, comparison.tree)].flatMap(([page, own]) => {
    const sources = own.filter(({ path }) => page.hasSource(path));
    const byName = sources.flatMap((file) => {
      const mentions = remember(finders, file, () => termFinder(touchedTerms(file, ofWholeChange())))(page.text);
      const spoken = mentions.filter((mention) => !page.isDeclaration(mention.start) && page.isInCode(mention));
      return [...groupBy(spoken, ({ term }) => term).values()].flatMap((group) => {
        const weight = 1 / Math.sqrt(group.length);
        return group.slice(0, MOST_LINES_OF_A_TERM).map(({ start }) => {
          const incidental = page.passageAt(start)?.kind === 'code';
          return { page, start, weight: incidental ? weight / 2 : weight, incidental };
        });
      });
    });
    const documents = sources.filter((file) => isDocument(file.path) && sharesWords(page, file));
    return [
      ...byName,
      ...documents.flatMap((file) =>
        byWording(
          page,
          remember(wordings, file, () => changedStatements(file)),
        ),
      ),
    ];
  });
}

/** Lines of code that the change as a whole removed or added. One that moved to another file is neither. */
function linesChangedIn(files: readonly ChangedFile[]): Set<string> {
  const balance = new Map<string, number>();
  const count = (lines: string[], step: number): void =>
    lines.forEach((line) => balance.set(line, (balance.get(line) ?? 0) + step));
  for (const { removed, added } of files.map(changedLinesOf)) {
    count(removed, -1);
    count(added, 1);
  }
  return new Set([...balance].flatMap(([line, sum]) => (sum === 0 ? [] : line)));
}

/** The names on a file's changed lines, less comments, imports and what was only laid out anew. */
function touchedTerms(file: ChangedFile, changed: ReadonlySet<string>): Set<string> {
  const [before, after] = [codeOf(file).before.bare(), codeOf(file).after.bare()];
  const counts = (line: string): boolean => changed.has(line) && !/^(?:import|from|use|using) /.test(line);
  const inCode = changedLines(before, after);
  const [removed, added] = [inCode.removed, inCode.added].map((lines) => lines.filter(counts).join('\n'));
  const squeezed = (text = ''): string => text.replace(/[\s;,()'"]+/g, '');
  if (squeezed(removed) === squeezed(added)) return new Set();
  const touched = [...termsIn(`${removed}\n${added}`)].filter(isCodeShaped);
  if (!isJavaScript(file.path)) return new Set(touched);
  const isForeign = (term: string): boolean =>
    importsFromElsewhere(codeOf(file).after, term, (from) => from.startsWith('.'));
  return new Set(touched.filter((term) => !isForeign(term)));
}

/** Spares parsing both texts when a few added lines have next to no word in common with the page. */
function sharesWords({ text }: Page, file: ChangedFile): boolean {
  const { removed, added } = changedLinesOf(file);
  if (removed.length > 0 || added.length > MOST_SIEVED_LINES) return true;
  const words = text.toLowerCase();
  return [...topicsOf(added.join('\n'))].filter((topic) => words.includes(topic)).length > 1;
}

function changedStatements(file: ChangedFile): (topics: Topics) => Map<Statement, number> {
  const { revisions, added } = revisedDocument(file);
  const changed = [...revisions.map(({ before }) => before), ...added].filter(({ passage }) => passage.kind !== 'code');
  return topicIndex(changed, (one) => one);
}

function byWording(page: Page, sharing: (topics: Topics) => Map<Statement, number>): RelatedLine[] {
  return page.statements().flatMap((statement) => {
    if (['code', 'heading'].includes(statement.passage.kind)) return [];
    const topics = topicsIn(statement);
    let best = 0;
    for (const [other, count] of sharing(topics))
      if (count > 1) best = Math.max(best, (2 * count) / (topics.size + topicsIn(other).size));
    return best >= LEAST_LIKENESS ? { page, start: statement.start, weight: 2 * best } : [];
  });
}
