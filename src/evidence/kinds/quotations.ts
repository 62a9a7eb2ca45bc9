import { remember, unique } from '../../base/collections.js';
import { nameOf } from '../../tree/paths.js';
import type { Claim, Kind } from '../claim.js';
import { codeOf, shrunkCode } from '../code/code-file.js';
import { definitionOf, isCode } from '../code/definitions.js';
import type { ChangedFile } from '../../change/comparison.js';
import { readingsOf } from '../../pages/readings.js';
import { pathsIn } from '../../pages/written-paths.js';
import { isCodeShaped, lineAround, sieveFor } from '../../base/terms.js';

/** Code that a line quotes from a file that it names, and that the file no longer holds. */

const squeezed = (code: string): string =>
  code
    .replace(/\s+/g, '')
    .replaceAll("'", '"')
    .replace(/[,;](?=[)}\]]|$)/g, '');

export const quotations: Kind = ({ comparison, pages }) => {
  const files = new Map(
    shrunkCode(comparison)
      .filter(({ path, exists }) => exists && isCode(path))
      .map((file) => [file.path, file]),
  );
  const names = new Set([...files.keys()].map(nameOf));
  const mayName = sieveFor(names);
  const texts = new Map<ChangedFile, string[]>();
  const squeezedSides = (file: ChangedFile): string[] =>
    remember(texts, file, () => [file.before ?? '', file.after ?? ''].map(squeezed));

  return pages
    .filter(({ text }) => mayName(text))
    .flatMap((page) =>
      page
        .paths()
        .filter(({ written }) => names.has(nameOf(written)))
        .flatMap((named) => {
          const path =
            readingsOf(page, named.written).find((reading) => comparison.tree.files.isFile(reading)) ??
            page.skill.sources.find((source) => source.path.endsWith(`/${named.written}`))?.path;
          const file = files.get(path ?? '');
          const statement = file && page.statementAt(named.start);
          if (!file || !statement || statement.passage.kind === 'code') return [];
          const namesOneFile =
            unique(
              pathsIn(statement.text)
                .map(({ written }) => written)
                .filter(isCode),
            ).length === 1;

          return [...statement.text.matchAll(/`([^`]{4,300})`/g)].flatMap(({ 1: term = '', index }): Claim | [] => {
            const name = /^([\w$]+)(?:\(\))?$/.exec(term)?.[1];
            const [before = '', after = ''] = squeezedSides(file);
            const definition = name === undefined ? undefined : definitionOf(codeOf(file).before, name);
            const isGone = name
              ? definition && isCodeShaped(name) && !after.includes(name)
              : /[(=]/.test(term) && before.includes(squeezed(term)) && !after.includes(squeezed(term));
            const start = statement.start + index + 1;
            if (!isGone) return [];
            return {
              start,
              end: start + term.length,
              page,
              subject: 'quotation',
              sure: namesOneFile,
              term,
              paths: [file.path],
              before: definition && lineAround(file.before ?? '', definition.start),
            };
          });
        }),
    );
};
