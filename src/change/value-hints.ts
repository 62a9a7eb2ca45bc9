import { once, unique } from '../base/collections.js';
import { portOf } from '../base/terms.js';
import type { PatchLine } from '../git/blob-diffs.js';
import type { Hint } from './hint.js';
import { WORD } from './line-hints.js';

/** Hints at a constant, a default or a port that now has another value. */

const MOST_NAMES_OF_SETTING = 3;
const REACH_OF_NAME = 80;
const HAS_MARKUP = /\.(?:[jt]sx|vue|svelte|astro)$/;
/** What names no setting: a comment, a line with a comparison, a Go tag but for its `default:`, and keywords. */
const NO_SETTING =
  /\/\/.*|.*(?:[=!]=| [<>]=?) .*|`\w+:.*(?=default:)|`(?!.*default:)\w+:.*|\b(?:if|else|and|or|as|in|return|class|const|let|var|export|pub|public|private|final|readonly|static|true|false|cmd|Flags|\w+VarP?|option)\b/gi;
/** What is called, what a method is called on, and a tag: none of these is given a value. */
const CALLED_OR_SHOWN = /(?<![\w$]|\b(?:fn|def|func|function) )[\w$]+(?=\(|\.\w+\()|(?<=<)[A-Za-z]\w*(?= )/g;
const LITERAL = /(?<![\w.])(?:\d[\d_.]*[A-Za-z]{0,2}|true|false|True|False)\b|["'][^"'\s]+["']/g;
/** Quotes, the gaps in a long number, and a shell's `${NAME:-` and `}` around a default. */
const AROUND_VALUE = /["']|(?<=\d)_|\$\{\w+:?[-=]|\}(?="$)/g;
/** A line of markup gives values to its elements, and sets none. */
const ATTRIBUTE = /(?:^\s*|<\w[^<>]{0,200} )[\w:@-]{1,50}=["{]/;
const GIVEN_NEXT = /([\w$]+)(?:: [^=,]+)? ?= ?$/;
/** A line that sets a default or a port. It gives a hint even when more than its value changed. */
const SETS_DEFAULT = /default[_=:( ]|\bdef .*=|Option\(|[lL]isten|\bbind\(/;
/** What stands before a default: `default=` or its like, or only tabs, where a Go flag has an argument to a line. */
const BEFORE_DEFAULT = /\bdefault(?:_value(?:_t)?|Number|String)? ?[=:(] ?$|^\t+$/i;
const LISTENS = /\blisten\($|\bport ?[=:] ?$/;

/** Equal for two lines that differ only in their literals and a comment. */
const shapeOf = (line: string): string =>
  line
    .replace(/\s(?:\/\/|#) .*/, '')
    .trim()
    .replace(LITERAL, '0')
    .replace(/0(?: \* 0)+/g, '0');

/** Makes the function that gives a removed line's hints, for a file that gained the lines `added`. */
export function valueHinter(path: string, added: readonly PatchLine[]): (line: PatchLine) => Hint[] {
  const shapes = once(() => new Set(added.map(({ text }) => shapeOf(text))));
  const gained = once(() => new Set(added.flatMap(({ text }) => text.match(LITERAL) ?? [])));
  const setsDefault = once(() => added.some(({ text }) => SETS_DEFAULT.test(text)));
  const hasMarkup = HAS_MARKUP.test(path);
  return ({ text }) => {
    if (added.length === 0 || text.search(LITERAL) < 0 || (hasMarkup && ATTRIBUTE.test(text))) return [];
    const isAlike = shapes().has(shapeOf(text));
    const literals = isAlike || (SETS_DEFAULT.test(text) && setsDefault()) ? [...text.matchAll(LITERAL)] : [];
    const literal = literals.find(([one]) => !gained().has(one)) ?? (isAlike ? literals.at(-1) : undefined);
    return literal ? hintsAt(text, literal) : [];
  };
}

/** The name that is given the literal, or one of the first on its line, may be a setting's. */
function hintsAt(text: string, { 0: literal, index }: RegExpExecArray): Hint[] {
  const [value, form, left] = [literal.replace(AROUND_VALUE, ''), `${text}\n`, text.slice(0, index)];
  const port = portOf(value) ?? (LISTENS.test(left) ? value : undefined);
  if (port) return [{ of: 'value', word: 'port', value: port, form }];
  const lead = left.replace(NO_SETTING, '');
  const used: string[] = lead.match(CALLED_OR_SHOWN) ?? [];
  const names = unique([
    ...(lead.match(WORD) ?? []).slice(0, MOST_NAMES_OF_SETTING),
    ...(GIVEN_NEXT.exec(lead.slice(-REACH_OF_NAME)) ?? []).slice(1),
  ]).filter((word) => !used.includes(word) || lead.split(word).length > 2);
  // The name may stand on another line, as it does below an attribute of clap.
  const isDefault = BEFORE_DEFAULT.test(left) && !/^(?:true|false)$/i.test(value);
  return [...names, ...(isDefault ? ['default'] : [])].map((word) => ({ of: 'value', word, value, form }));
}
