import { remember, unique } from '../../base/collections.js';
import { isCodeShaped } from '../../base/terms.js';
import type { ChangedFile } from '../../change/comparison.js';
import { isCode } from '../../code/read-code.js';
import { readingsOf } from '../../pages/readings.js';
import { pathsIn } from '../../pages/written-paths.js';
import { accuse, type Claim } from '../claim.js';
import type { Kind } from '../scene.js';

/** Code that a sentence quotes from the one file that it names, and that this file no longer holds. */

const CODE_SPAN = /`([^`]{4,300})`/g;

/** Without what a formatter may change. */
const squeezed = (code = ''): string =>
  code
    .replace(/\s+/g, '')
    .replaceAll("'", '"')
    .replace(/[,;](?=[)}\]]|$)/g, '');

const declares = (squeezedCode: string, name: string): boolean =>
  new RegExp(`(?:function|class|interface|type|const|let|def|fn|func|struct)${name}[^\\w]`).test(squeezedCode);

export const quotations: Kind = ({ filesBehind, comparison }) => {
  const texts = new Map<ChangedFile, string[]>();
  const hasLost = (file: ChangedFile, code: string): boolean => {
    const [before = '', after = ''] = remember(texts, file, () => [file.before, file.after].map(squeezed));
    // A name that the file now only hands on is declared elsewhere, where its parameters cannot be seen.
    const called = /^[\w]+(?=\()/.exec(code)?.[0];
    const isHandedOn = called !== undefined && declares(before, called) && !declares(after, called);
    if (/[(=]/.test(code) && before.includes(squeezed(code)) && !/^[\w$]+\(\)$/.test(code) && !isHandedOn)
      return !after.includes(squeezed(code));
    return (
      !after.includes('export*') &&
      (code.match(/\w+/g) ?? []).some((name) => isCodeShaped(name) && !after.includes(name) && declares(before, name))
    );
  };

  return [...filesBehind()].flatMap(([page, behind]) => {
    const files = behind.filter((file) => file.exists && isCode(file.path) && comparison.shrunk.includes(file));
    return (files.length > 0 ? page.paths() : []).flatMap(({ written, start }): Claim[] => {
      const file = files.find(
        ({ path }) =>
          readingsOf(page, written).includes(path) || (page.hasSource(path) && path.endsWith(`/${written}`)),
      );
      const statement = file && page.statementAt(start);
      if (!file || !statement || statement.passage.kind === 'code') return [];
      if (
        unique(
          pathsIn(statement.text)
            .map((path) => path.written)
            .filter(isCode),
        ).length > 1
      )
        return [];
      return [...statement.text.matchAll(CODE_SPAN)].flatMap(({ 1: term = '', index }) => {
        const from = statement.start + index + 1;
        return hasLost(file, term)
          ? accuse({ page, start: from, end: from + term.length, subject: 'quotation', term, paths: [file.path] })
          : [];
      });
    });
  });
};
