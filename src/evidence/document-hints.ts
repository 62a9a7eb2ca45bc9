import { groupBy, once, remember } from '../base/collections.js';
import { hasPhrase } from '../base/word-search.js';
import type { PlacedHint } from '../change/hint.js';
import type { Patch } from '../git/blob-diffs.js';
import type { Page } from '../pages/page.js';
import { UNSPACED } from '../prose/reversals.js';
import { isNumberWord } from '../prose/vocabulary.js';
import { isChangelog } from '../tree/roles.js';

/** A code span, anything with a digit, an address, a word, or a character of a script that has no spaces. */
const TOKEN = /`[^`\n]+`|[\p{L}\d@#][\p{L}\d@./:_-]{0,300}[\p{L}\d]|[\d\u3040-\u9fff]/gu;
const EACH_UNSPACED = new RegExp(UNSPACED, 'g');
const MAY_BE_VALUE = /[\d`@#/]|^\p{Lu}/u;
/** A page that has this many words in a row from a removed line has copied it. */
const WORDS_IN_RUN = 4;
/** A removed line was edited, and not deleted, when the added lines have this share of its tokens. */
const LEAST_SHARE_KEPT = 0.5;

const tokensOf = (text: string): string[] => text.replace(EACH_UNSPACED, ' $& ').match(TOKEN) ?? [];
const runsOf = (tokens: string[]): string[] =>
  tokens.slice(WORDS_IN_RUN - 1).map((_, at) =>
    tokens
      .slice(at, at + WORDS_IN_RUN)
      .join(' ')
      .toLowerCase(),
  );

const defiant = new WeakMap<Patch, boolean>();
const known = new WeakMap<Page, Set<string>>();
const saidBy = (page: Page): Set<string> =>
  remember(known, page, () => new Set([...tokensOf(page.text), ...runsOf(tokensOf(page.text))]));

const isNumber = (token: string): boolean => /^\d/.test(token) || isNumberWord(token);
/** Equal for two lines that differ only in their numbers. */
const wordingOf = (tokens: string[]): string => tokens.filter((token) => !isNumber(token)).join(' ');

/** Hints would miss this edit: it lost a number, which a page may spell otherwise, or its language has no spaces. */
export function defiesHints(patch: Patch): boolean {
  return remember(defiant, patch, () => {
    const [lost = '', gained = ''] = [patch.removed, patch.added].map((lines) =>
      lines.map(({ text }) => text).join('\n'),
    );
    const kept = new Set(tokensOf(gained));
    return UNSPACED.test(lost) || tokensOf(lost).some((token) => isNumber(token) && !kept.has(token));
  });
}

/** The removed lines of a document that held a value which a page of `readers` has, or that such a page copied. */
export function documentHints({ removed, added }: Patch, readers: readonly Page[], path: string): PlacedHint[] {
  if (isChangelog(path)) return [];
  const isSource = readers.some(({ hasSource }) => hasSource(path));
  const gained = added.map(({ text }) => text).join('\n');
  const addedTokens = added.map(({ text }) => tokensOf(text));
  const [kept, byWording] = [new Set(addedTokens.flat()), groupBy(addedTokens, wordingOf)];
  const said = once(() => readers.map(saidBy));
  const isSaid = (words: string): boolean => said().some((own) => own.has(words));
  return removed.flatMap(({ text }) => {
    const [form, tokens] = [text.trim(), tokensOf(text)];
    // A value needs a new one in its place, so a line that was only deleted counts as a copy or not at all.
    const isEdited = tokens.filter((token) => kept.has(token)).length >= tokens.length * LEAST_SHARE_KEPT;
    // Another line may have taken over this one's number, so its own new form decides, where that is plain.
    const [twin, rival] = byWording.get(wordingOf(tokens)) ?? [];
    const isKept = (token: string): boolean => (twin && !rival ? twin.includes(token) : kept.has(token));
    const lost = isEdited ? tokens.filter((token) => !isKept(token) && (isSource || MAY_BE_VALUE.test(token))) : [];
    const isCopied = (isSource || isEdited) && runsOf(tokens).some(isSaid);
    // The line that took a number over is followed too, or it would seem to keep the old one for some.
    const takesOver = twin?.some((token) => !tokens.includes(token) && isSaid(token)) ?? false;
    // A source's number may be spelt otherwise in the skill.
    const matters = isCopied || takesOver || lost.some((token) => isSaid(token) || (isSource && /\d/.test(token)));
    const hasOnlyMoved = (): boolean => tokens.every((token) => kept.has(token)) && hasPhrase(gained, form);
    return matters && !hasOnlyMoved() ? { of: 'statement' as const, word: '', form, line: text } : [];
  });
}
