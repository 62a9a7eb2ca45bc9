import { escapeRegExp } from '../../base/terms.js';
import { hasWord } from '../../base/word-search.js';
import type { FactChanges } from '../../change/fact-changes.js';
import type { Fact } from '../../code/facts.js';
import type { Page } from '../../pages/page.js';
import { isInside, nameOf, parentOf } from '../../tree/paths.js';
import { accuse, type Citation } from '../claim.js';
import type { Kind } from '../scene.js';

/** What a manifest says of versions: its own, and the least runtime. */

type Place = Pick<Citation, 'start' | 'end' | 'term' | 'subject'>;

const RUNTIME_NAMES: Record<string, string> = {
  node: 'node(?:\\.?js)?',
  python: 'python',
  go: 'go',
  rust: 'rustc?|msrv',
};
const SAYS_AT_LEAST =
  /\d\+|>=|≥|\b(?:(?:or|and) (?:later|newer|higher|above)|at least|minimum|msrv|requires?|needs?)\b/i;
const VERSION_FIELD = /^\s*(?:library_)?version: *["']?([\w.+-]+)/dgm;

export const versions: Kind = async ({ pages, factChanges }) =>
  (await factChanges()).flatMap((file) =>
    file.altered.flatMap(({ was, now }) =>
      pages.flatMap((page) =>
        placesIn(page, was, now, file).map((place) => {
          const [before, after] = [file.before.lineOf(was), file.after.lineOf(now)];
          return accuse({ ...place, page, paths: [file.before.path], before, after });
        }),
      ),
    ),
  );

function placesIn(page: Page, was: Fact, now: Fact, file: FactChanges): Place[] {
  const folder = parentOf(file.before.path);
  const isOfPackage = isInside(page.file, folder);
  if (was.kind === 'package') return [...pins(page, was), ...(isOfPackage ? stamps(page, was) : [])];
  if (was.kind !== 'runtime') return [];
  // A skill for users that never names the package may speak of their runtime.
  const names = [
    was.owner,
    nameOf(was.owner),
    ...file.had.facts.filter(({ kind }) => kind === 'program').map(({ name }) => name),
  ];
  const isNamed = names.some((name) => hasWord(page.skill.parsed.text, name));
  return isNamed || (isOfPackage && page.isForContributors) ? leastRuntimes(page, was, now) : [];
}

function placeOf({ indices, 1: term = '' }: RegExpExecArray, subject: Place['subject']): Place {
  const [start = 0, end = 0] = indices?.[1] ?? [];
  return { start, end, term, subject };
}

function pins(page: Page, { name, value = '' }: Fact): Place[] {
  if (!page.text.includes(value)) return [];
  const pin = new RegExp(
    `(?<![\\w/-])${escapeRegExp(name)}(?:@|==| = "=)v?(${escapeRegExp(value)})(?![\\w-]|\\.\\d)`,
    'dg',
  );
  const isRun = ({ start }: Place): boolean =>
    /\b(?:install|add|i|npx|bunx|dlx|uvx)\s/.test(page.around({ start, end: start }).left) ||
    Boolean(page.codeAt(start)?.language);
  return [...page.text.matchAll(pin)].map((match) => placeOf(match, 'value')).filter(isRun);
}

function stamps({ file, skill, text }: Page, { value }: Fact): Place[] {
  const frontmatter = file === skill.file ? text.slice(0, skill.parsed.bodyStart) : '';
  return [...frontmatter.matchAll(VERSION_FIELD)]
    .filter((match) => match[1] === value)
    .map((match) => placeOf(match, 'stamp'));
}

/** Where a page gives a minimum that was raised. Only its own digits count: `18` fits both 18.2 and 18.4. */
function leastRuntimes(page: Page, was: Fact, now: Fact): Place[] {
  const stated = new RegExp(
    `\\b(?:${RUNTIME_NAMES[was.name]})[\\s*\`:|(]*(?:version )?(?:is )?(?:>=|≥)? ?v?(\\d+(?:\\.\\d+)*)`,
    'dgi',
  );
  const startsWith = (version = '', start: string): boolean => `${version}.0.0.`.startsWith(`${start}.`);
  const isRaised = (now.value ?? '').localeCompare(was.value ?? '', 'en', { numeric: true }) > 0;
  return [...(isRaised ? page.text.matchAll(stated) : [])]
    .map((match) => placeOf(match, 'value'))
    .filter(({ term }) => startsWith(was.value, term) && !startsWith(now.value, term))
    .filter(({ start }) => SAYS_AT_LEAST.test(page.statementAt(start)?.text ?? ''));
}
