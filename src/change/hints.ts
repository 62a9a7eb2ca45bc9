import { once } from '../base/collections.js';
import { hasPhrase } from '../base/word-search.js';
import { MANIFESTS } from '../code/manifests.js';
import { holdsOnlyTypes, isCode, isParsedCode } from '../code/read-code.js';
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

const DECLARES_NOTHING = /^\W*$|^\s*(?:\/\/|\/?\*|# |import[ (]|\} from |use )/;
const CONSTRUCTOR = /^(?:constructor|__init__)$/;
const PARAMETER = /(?<=^\s*|[({,]\s*)(?:\.{3}|\*+|mut )?[\w$]+\??|=(?!>)/g;
/** In an audit, git gives only the class that such a line is in, and not its method. */
const PARAMETER_OF_METHOD = /(?<=^ {8})[a-z]\w*(?=: .*,$)/;

const DESTRUCTURED_KEY = /^(?: {2}| {4}|\t)[\w$]+(?: = .*|: [\w$]+)?,?$/;

/** Whether a line is in a function's head, below a line that ends in `(`, `({`, or the `<` of type parameters. */
function isInHead(text: string, under: string): boolean {
  if (under.endsWith('({')) return DESTRUCTURED_KEY.test(text);
  return under.endsWith('(') ? /^\s/.test(text) : under.endsWith('<') && /^>\(|^ {2}[\w$]+\??: /.test(text);
}

const signedBy = ({ text, under }: PatchLine): string | undefined =>
  (isInHead(text, under) ? functionIn(under) : undefined) ?? functionIn(text);
/** Equal for two lines that differ only in their types. */
const signatureOf = (line: PatchLine): string => `${signedBy(line)} ${line.text.match(PARAMETER)?.join()}`;

export const isManifest = (path: string): boolean => MANIFESTS.has(nameOf(path));

const mayDeclare = ({ text, under }: PatchLine): boolean =>
  text.length <= LONGEST_LINE && !DECLARES_NOTHING.test(text) && !(under.startsWith('mod tests') && /^\s/.test(text));

function callHint(line: PatchLine, name: string, form: string, path: string): Hint {
  const owner = holderOf(line, path);
  return { of: 'call', word: (CONSTRUCTOR.test(name) && owner) || name, form, owner };
}

/** Makes the function that gives a removed line's hints. `above` is the removed line before that one. */
function hinterOf(path: string, added: readonly PatchLine[]): (line: PatchLine, above?: string) => Hint[] {
  if (isManifest(path)) return manifestHints;
  if (isStylesheet(path)) return tokenHints;
  const valueHints = valueHinter(path, added);
  if (!isCode(path)) return valueHints;
  const signatures = once(() => new Set(added.filter(signedBy).map(signatureOf)));
  const [isParsed, mayRun] = [isParsedCode(path), !holdsOnlyTypes(path)];
  return (line, above) => {
    // Only a parser tells members and parameters apart.
    const hints = [...nameHints(line), ...memberHints(line).filter(({ of }) => isParsed || of === 'name')];
    const name = isParsed ? signedBy(line) : undefined;
    if (name && !signatures().has(signatureOf(line))) hints.push(callHint(line, name, `\n${line.text}`, path));
    const keyword = path.endsWith('.py') && line.under.startsWith('class ') && PARAMETER_OF_METHOD.exec(line.text)?.[0];
    if (keyword) hints.push({ of: 'keyword', word: keyword, form: `\n        ${keyword}:` });
    return mayRun
      ? hints.concat(derivedHints(line, path, above), interfaceHints(line, path), toolHints(line), valueHints(line))
      : hints;
  };
}

/** The hints that pass `matters`. */
export function hintsOf(path: string, patch: Patch, matters: (hint: Hint) => boolean): PlacedHint[] {
  const [removed, added] = [patch.removed.filter(mayDeclare), patch.added.filter(mayDeclare)];
  const [hintsOn, gained] = [hinterOf(path, added), once(() => `\n${added.map(({ text }) => text).join('\n')}\n`)];
  // A line that was only moved or indented is still there.
  const moved = new Set(removed.length > 0 ? added.map(({ text, under }) => under + text.trim()) : []);
  const hints: PlacedHint[] = [];
  for (const [at, line] of removed.entries())
    for (const hint of moved.has(line.under + line.text.trim()) ? [] : hintsOn(line, removed[at - 1]?.text))
      if (matters(hint)) hints.push({ line: line.text, ...hint });
  // A parameter that is added on a line of its own removes no line, and yet may break a call.
  for (const head of new Set(added.map(({ under }) => under))) {
    const name = head.endsWith('(') && !gained().includes(head) ? functionIn(head) : undefined;
    const hint = name && callHint({ text: head, under: '' }, name, '\0', path);
    if (hint && matters(hint)) hints.push({ line: head, ...hint });
  }
  return hints.filter(({ form }) => gained().length > LONGEST_SEARCHED || !hasPhrase(gained(), form));
}
