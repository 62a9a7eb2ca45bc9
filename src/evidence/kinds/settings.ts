import { groupBy, remember } from '../../base/collections.js';
import { nameOf } from '../../tree/paths.js';
import type { Claim, Kind } from '../claim.js';
import { codeOf } from '../code/code-file.js';
import { type ChangedFile, changedLines } from '../../change/comparison.js';
import { filesBehindPages } from '../reliance.js';
import { escapeRegExp, partsOf } from '../../base/terms.js';

/** A constant or a default whose value changed in code or configuration that the skill rests on. */

const LITERAL = /(?<![\w.])(?:-?\d[\d_]*(?:\.\d+)*(?![\w.])|true\b|false\b)|(["'])[^"'\n]{1,80}\1/gi;
const KEY = /([A-Za-z_][\w-]*)["']?\s*(?::\s*[\w<>[\]|]+\s*)?(?:[:=]|:=|\?\?|\|\|)\s*$/;
const SAYS_DEFAULT = /\b(?:defaults?|standard\w*)\b|デフォルト|既定/i;
const MOST_LINES = 200;

interface Setting {
  file: ChangedFile;
  key: string;
  was: string;
  now: string;
  before: string;
  after: string;
}

const valueOf = (literal: string): string =>
  /^["']/.test(literal) ? literal.slice(1, -1) : literal.replaceAll('_', '');

/** Lines that differ in one literal, and whose key stands once in the file. */
function changedSettings(file: ChangedFile): Setting[] {
  const [before, after] = [codeOf(file).before.bare(), codeOf(file).after.bare()];
  const lines = changedLines(before, after);
  const shapeOf = (line: string): string =>
    line.replace(LITERAL, (literal, _, at: number) => (/^\s*:/.test(line.slice(at + literal.length)) ? literal : '\0'));
  const added = groupBy(
    lines.added.filter(({ length }) => length < 300),
    shapeOf,
  );
  return lines.removed
    .filter(({ length }) => length < 300)
    .slice(0, MOST_LINES)
    .flatMap((line) => {
      const [other, rival] = added.get(shapeOf(line)) ?? [];
      if (other === undefined || rival !== undefined) return [];
      const fresh = other.match(LITERAL) ?? [];
      const [changed, second] = [...line.matchAll(LITERAL)]
        .map((match, at) => ({ match, now: valueOf(fresh[at] ?? '') }))
        .filter(({ match, now }) => valueOf(match[0]) !== now);
      const key = changed && !second ? KEY.exec(line.slice(0, changed.match.index))?.[1] : undefined;
      if (!changed || !key || after.split('\n').some((kept) => kept.trim() === line)) return [];
      return { file, key, was: valueOf(changed.match[0]), now: changed.now, before: line, after: other };
    });
}

/** `DEFAULT_MAX_RETRIES`, `maxRetries` and `--max-retries` are one setting. */
const settingName = (key: string): string =>
  partsOf(key)
    .filter((part) => part !== 'default')
    .join(' ');

export const settings: Kind = ({ comparison, pages }) => {
  const files = comparison.shrunk.filter(
    ({ path, role, exists }) =>
      exists && role !== 'document' && role !== 'generated' && nameOf(path) !== 'package.json',
  );
  const known = new Map<ChangedFile, Setting[]>();

  return [...filesBehindPages(pages, files, comparison.tree)].flatMap(([page, own]) =>
    own
      .flatMap((file) => remember(known, file, () => changedSettings(file)))
      .flatMap((setting) => {
        const { file, key, was, now, before, after } = setting;
        const wordFor = (value: string): RegExp =>
          new RegExp(`(?<![\\w.,-])${escapeRegExp(value)}(?![\\w-]|[.,]\\d)`, 'g');
        return [...page.text.matchAll(wordFor(was))].flatMap(({ index: start }): Claim | [] => {
          const statement = page.statementAt(start);
          const name = settingName(key);
          if (
            !statement ||
            !name ||
            wordFor(now).test(statement.text) ||
            statement.text.match(wordFor(was))?.length !== 1
          )
            return [];
          const isWhole = name.includes(' ') && ` ${partsOf(statement.text).join(' ')} `.includes(` ${name} `);
          if (!isWhole && !new RegExp(`[\`|] ?-*${escapeRegExp(name)}\\b`).test(statement.text)) return [];
          // In an example, the value may be the example's own.
          const saysDefault = SAYS_DEFAULT.test(`${statement.text} ${statement.passage.header?.join(' ')}`);
          const sure =
            saysDefault ||
            (isWhole &&
              statement.passage.kind !== 'code' &&
              !/[:=]\s*["']?$/.test(page.text.slice(start - 3, start)) &&
              /\d/.test(was));
          return {
            start,
            end: start + was.length,
            page,
            subject: 'value',
            sure,
            term: was,
            replacement: now,
            paths: [file.path],
            before,
            after,
          };
        });
      }),
  );
};
