import { once } from '../base/collections.js';
import { hasPhrase } from '../base/word-search.js';
import { MANIFESTS } from '../code/manifests.js';
import { holdsOnlyTypes, isCode } from '../code/read-code.js';
import { isStylesheet } from '../code/stylesheets.js';
import type { Patch, PatchLine } from '../git/blob-diffs.js';
import { nameOf } from '../tree/paths.js';
import type { Hint, PlacedHint } from './hint.js';
import {
  derivedHints,
  functionIn,
  holderOf,
  interfaceHints,
  manifestHints,
  memberHints,
  nameHints,
  tokenHints,
  toolHints,
} from './line-hints.js';
import { valueHinter } from './value-hints.js';

const LONGEST_LINE = 500;
/** Past this, searching the added lines once for each hint would cost more than it spares. */
const LONGEST_SEARCHED = 100_000;

const DECLARES_NOTHING = /^\W*$|^\s*(?:\/\/|\/?\*|# |import\b|\} from |use )/;
const CONSTRUCTOR = /^(?:constructor|__init__)$/;
const PARAMETER = /(?<=^\s*|[({,]\s*)(?:\.{3}|\*+|mut )?[\w$]+\??|=(?!>)/g;

/** Parameters may follow type parameters that take several lines. */
const isInHead = (text: string, under: string): boolean =>
  under.endsWith('(') ? /^\s/.test(text) : under.endsWith('<') && /^>\(|^ {2}[\w$]+\??: /.test(text);
const signedBy = ({ text, under }: PatchLine): string | undefined =>
  (isInHead(text, under) ? functionIn(under) : undefined) ?? functionIn(text);
/** Equal for two lines that differ only in their types. */
const signatureOf = (line: PatchLine): string => `${signedBy(line)} ${line.text.match(PARAMETER)?.join()}`;

export const isManifest = (path: string): boolean => MANIFESTS.has(nameOf(path));

/** The hints that pass `matters`. */
export function hintsOf(path: string, patch: Patch, matters: (hint: Hint) => boolean): PlacedHint[] {
  const [removed = [], added = []] = [patch.removed, patch.added].map((lines) =>
    lines.filter(
      ({ text, under }) =>
        text.length <= LONGEST_LINE && !DECLARES_NOTHING.test(text) && !under.startsWith('mod tests'),
    ),
  );
  const gained = `\n${added.map(({ text }) => text).join('\n')}\n`;
  const valueHints = valueHinter(path, added);
  const signatures = once(() => new Set(added.filter(signedBy).map(signatureOf)));
  const [inManifest, inStylesheet, inCode] = [isManifest(path), isStylesheet(path), isCode(path)];
  const mayRun = !holdsOnlyTypes(path);
  const hintsOn = (line: PatchLine, at: number): Hint[] => {
    if (inManifest) return manifestHints(line);
    if (inStylesheet) return tokenHints(line);
    const ofValues = mayRun ? valueHints(line) : [];
    if (!inCode) return ofValues;
    const name = signedBy(line);
    const isResigned = name !== undefined && !signatures().has(signatureOf(line));
    const ofCalls: Hint[] = isResigned
      ? [
          {
            of: 'call',
            word: (CONSTRUCTOR.test(name) && holderOf(line, path)) || name,
            form: `\n${line.text}`,
            owner: holderOf(line, path),
          },
        ]
      : [];
    const ofTypes = nameHints(line).concat(memberHints(line), ofCalls);
    return mayRun
      ? ofTypes.concat(
          derivedHints(line, path, removed[at - 1]?.text),
          interfaceHints(line, path),
          toolHints(line),
          ofValues,
        )
      : ofTypes;
  };
  const hints = removed.flatMap((line, at) =>
    hintsOn(line, at)
      .filter(matters)
      .map((hint) => ({ line: line.text, ...hint })),
  );
  // A new parameter removes no line.
  for (const under of new Set(added.map((line) => line.under))) {
    const name = under.endsWith('(') && !gained.includes(under) ? functionIn(under) : undefined;
    const hint: PlacedHint = {
      of: 'call',
      word: name ?? '',
      form: '\0',
      line: under,
      owner: holderOf({ text: under, under: '' }, path),
    };
    if (name && matters(hint)) hints.push(hint);
  }
  return hints.filter(({ form }) => gained.length > LONGEST_SEARCHED || !hasPhrase(gained, form));
}
