import { groupBy, once, remember } from '../base/collections.js';
import type { Scene } from './claim.js';
import { codeOf } from './code/code-file.js';
import { importsFromElsewhere } from './code/definitions.js';
import { isJavaScript } from './code/lex.js';
import { type ChangedFile, linesOnlyIn } from './comparison.js';
import { Page } from './pages/page.js';
import { filesBehindPages } from './pages/reliance.js';
import { revisedDocument } from './prose/revisions.js';
import { topicsIn } from './prose/topics.js';
import { isDocument } from './roles.js';
import { isCodeShaped, termFinder, type TermMatch, termsIn } from './terms.js';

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
const MOST_STATEMENTS = 500;

export function relatedLines({ comparison, pages }: Scene): RelatedLine[] {
  const files = comparison.files.filter(({ before, after }) => (before ?? after) !== undefined);
  const changedLines = once(() => linesChangedIn(files));
  const finders = new Map<ChangedFile, (text: string) => TermMatch[]>();

  return [...filesBehindPages(pages, files, comparison.tree)].flatMap(([page, own]) => {
    const sources = own.filter(({ path }) => page.hasSource(path));
    const byName = sources.flatMap((file) => {
      const mentions = remember(finders, file, () => termFinder(touchedTerms(file, changedLines())))(page.text);
      const spoken = mentions.filter((mention) => !page.isDeclaration(mention.start) && page.isInCode(mention));
      return [...groupBy(spoken, ({ term }) => term).values()].flatMap((group) => {
        const weight = 1 / Math.sqrt(group.length);
        return group.slice(0, MOST_LINES_OF_A_TERM).map(({ start }) => {
          const incidental = page.passageAt(start)?.kind === 'code';
          return { page, start, weight: incidental ? weight / 2 : weight, incidental };
        });
      });
    });
    const documents = sources.filter(({ path }) => isDocument(path));
    return [...byName, ...documents.flatMap((file) => byWording(page, file))];
  });
}

/** Lines of code that the change as a whole removed or added. One that moved to another file is neither. */
function linesChangedIn(files: readonly ChangedFile[]): Set<string> {
  const balance = new Map<string, number>();
  const count = (lines: string[], step: number): void =>
    lines.forEach((line) => balance.set(line, (balance.get(line) ?? 0) + step));
  for (const { before = '', after = '' } of files) {
    count(linesOnlyIn(before, after), -1);
    count(linesOnlyIn(after, before), 1);
  }
  return new Set([...balance].flatMap(([line, sum]) => (sum === 0 ? [] : line)));
}

/** The names on a file's changed lines, less comments, imports and what was only laid out anew. */
function touchedTerms(file: ChangedFile, changed: ReadonlySet<string>): Set<string> {
  const [before, after] = [codeOf(file).before.bare(), codeOf(file).after.bare()];
  const counts = (line: string): boolean => changed.has(line) && !/^(?:import|from|use|using) /.test(line);
  const [removed, added] = [linesOnlyIn(before, after), linesOnlyIn(after, before)].map((lines) =>
    lines.filter(counts).join('\n'),
  );
  const squeezed = (text = ''): string => text.replace(/[\s;,()'"]+/g, '');
  if (squeezed(removed) === squeezed(added)) return new Set();
  const touched = [...termsIn(`${removed}\n${added}`)].filter(isCodeShaped);
  if (!isJavaScript(file.path)) return new Set(touched);
  const isForeign = (term: string): boolean =>
    importsFromElsewhere(codeOf(file).after, term, (from) => from.startsWith('.'));
  return new Set(touched.filter((term) => !isForeign(term)));
}

function byWording(page: Page, file: ChangedFile): RelatedLine[] {
  const { revisions, added } = revisedDocument(file);
  const changed = [...revisions.map(({ before }) => before), ...added]
    .filter(({ passage }) => passage.kind !== 'code')
    .slice(0, MOST_STATEMENTS);
  const byTopic = groupBy(
    changed.flatMap((other) => [...topicsIn(other)].map((topic) => ({ topic, other }))),
    ({ topic }) => topic,
  );
  return (changed.length > 0 ? page.statements() : []).flatMap((statement) => {
    const topics = topicsIn(statement);
    if (['code', 'heading'].includes(statement.passage.kind)) return [];
    const sharing = groupBy(
      [...topics].flatMap((topic) => byTopic.get(topic) ?? []),
      ({ other }) => other,
    );
    const weight = Math.max(
      0,
      ...[...sharing].map(([other, { length }]) =>
        length < 2 ? 0 : (2 * length) / (topics.size + topicsIn(other).size),
      ),
    );
    return weight >= LEAST_LIKENESS ? { page, start: statement.start, weight: 2 * weight } : [];
  });
}
