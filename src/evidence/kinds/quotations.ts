import { remember, unique } from '../../base/collections.js';
import type { Span } from '../../base/lines.js';
import { isCodeShaped, isCompound } from '../../base/terms.js';
import { hasPhrase } from '../../base/word-search.js';
import type { ChangedFile } from '../../change/comparison.js';
import { hasFacts, isCode } from '../../code/read-code.js';
import type { Page } from '../../pages/page.js';
import { readingsOf } from '../../pages/readings.js';
import { pathsIn } from '../../pages/written-paths.js';
import type { Statement } from '../../prose/statements.js';
import { isDocument } from '../../tree/roles.js';
import { accuse, type Claim } from '../claim.js';
import type { Kind, Scene } from '../scene.js';

/** Code or a key that a sentence quotes from the one file that it names, and that this file no longer holds. */

const QUOTATION = { least: 4, most: 300 };
const ONE_NAME = /^-{0,2}[A-Za-z][\w.-]*$/;

/** Without what a formatter may change. */
const squeezed = (code = ''): string =>
  code
    .replace(/\s+/g, '')
    .replaceAll("'", '"')
    .replace(/[,;](?=[)}\]]|$)/g, '');

const declares = (squeezedCode: string, name: string): boolean =>
  new RegExp(`(?:function|class|interface|type|const|let|def|fn|func|struct)${name}[^\\w]`).test(squeezedCode);

export const quotations: Kind = async (scene) => {
  const claims: Claim[] = [];
  const shrunk = new Set(scene.comparison.shrunk);
  for (const [page, behind] of scene.filesBehind()) {
    const files = behind.filter((file) => file.exists && !isDocument(file.path) && shrunk.has(file));
    for (const { written, start } of files.length > 0 ? page.paths() : []) {
      const file = files.find(
        ({ path }) =>
          readingsOf(page, written).includes(path) || (page.hasSource(path) && path.endsWith(`/${written}`)),
      );
      const statement = file && page.statementAt(start);
      if (!file || !statement || statement.passage.kind === 'code' || namesSeveralFiles(statement.text)) continue;
      for (const span of codeSpansOf(page, statement)) {
        const term = page.text.slice(span.start, span.end);
        if (term.length < QUOTATION.least || term.length > QUOTATION.most || term.includes(written)) continue;
        if ((isCode(file.path) && hasLostCode(file, term)) || (await hasLostName(file, term, scene)))
          claims.push(accuse({ page, ...span, subject: 'quotation', term, paths: [file.path] }));
      }
    }
  }
  return claims;
};

const codeSpansOf = (page: Page, { text, start }: Statement): Span[] =>
  unique([...text.matchAll(/`(?!`)/g)].flatMap(({ index }) => page.codeAt(start + index + 1) ?? []));

const namesSeveralFiles = (sentence: string): boolean =>
  unique(pathsIn(sentence).flatMap(({ written }) => (hasFacts(written) || isDocument(written) ? written : []))).length >
  1;

const squeezedSides = new WeakMap<ChangedFile, string[]>();

function hasLostCode(file: ChangedFile, code: string): boolean {
  const [before = '', after = ''] = remember(squeezedSides, file, () => [file.before, file.after].map(squeezed));
  // A name that the file now only hands on is declared elsewhere, where its parameters cannot be seen.
  const called = /^[\w]+(?=\()/.exec(code)?.[0];
  const isHandedOn = called !== undefined && declares(before, called) && !declares(after, called);
  if (/[(=]/.test(code) && before.includes(squeezed(code)) && !/^[\w$]+\(\)$/.test(code) && !isHandedOn)
    // A declaration may gain a type or an optional parameter, which its calls need not show.
    return !after.includes(squeezed(code).replace(/(?<=[a-z])\)$/, ''));
  return (
    !after.includes('export*') &&
    (code.match(/\w+/g) ?? []).some((name) => isCodeShaped(name) && !after.includes(name) && declares(before, name))
  );
}

/** Whether the file lost a key or a value. The sentence may mean another file's, so the whole product must lack it. */
async function hasLostName(
  { path, before = '', after = '' }: ChangedFile,
  name: string,
  { codebase }: Scene,
): Promise<boolean> {
  if (
    !ONE_NAME.test(name) ||
    !(isCompound(name) || /-.*\d|\d.*-/.test(name)) ||
    path.endsWith(name) ||
    hasPhrase(after, name)
  )
    return false;
  return codebase.version(path, before).holds(name) && (await codebase.product())?.holds(name) === false;
}
