import { partsOf } from '../base/terms.js';
import type { Fact, FileFacts } from '../code/facts.js';
import { OPPOSITES, UNITS } from '../prose/vocabulary.js';
import type { LostFact } from './fact-changes.js';

/** The new thing, and why it is the old thing. Nothing is rewritten without one. */
export interface Successor {
  name: string;
  proof: 'same body' | 'same files' | 'same statement' | 'same setting';
}

/** A body with fewer words than this, such as `limit?: number`, is the same for unrelated things. */
const LEAST_WORDS_OF_BODY = 4;
/** In a shorter body, one changed word may be all of its meaning. */
const WORDS_OF_LONG_BODY = 10;
/** The share of a body that must carry over. `alike` is for a long body whose old and new names share a word. */
const LEAST_CARRIED = { alike: 0.85, unlike: 1, replaced: 0.7 };
/** Each candidate costs a comparison. With more, as in a file that was written anew, no successor is sought. */
const MOST_CANDIDATES = 200;
const REACH_OF_DECORATORS = 500;
const OF_ANY_FLAG =
  /^(?:type|default|required|action|store_true|is_flag|boolean|string|str|int|true|false|none|process|argv|slice|includes)$/i;
const NEGATING = new Set([
  'no',
  'not',
  'non',
  'un',
  'skip',
  'omit',
  'ignore',
  'without',
  'disable',
  'disabled',
  'exclude',
]);
const OPPOSITES_IN_CODE =
  'min/max get/set add/remove start/stop start/end open/close on/off show/hide in/out read/write'
    .split(' ')
    .map((pair) => pair.split('/'));
const MEASURES = new Set(['millis', 'bytes', 'cents', 'count', 'px', 'pct', 'ratio', 'ns', 'us']);

/** The new name says something else than the old one did: its opposite, or another unit. */
export function changesMeaning(old: string, fresh: string): boolean {
  const [before, after] = [partsOf(old), partsOf(fresh)];
  const differing = [...before, ...after].filter((part) => !before.includes(part) || !after.includes(part));
  return (
    differing.some((part) => NEGATING.has(part) || UNITS.has(part) || MEASURES.has(part)) ||
    [...OPPOSITES, ...OPPOSITES_IN_CODE].some((pair) => pair.every((word) => differing.includes(word)))
  );
}

/** The words of each body, less the old and the new name, since the renamed body may use either. */
function wordsOfBodies({ had, has }: LostFact['file'], old: Fact, fresh: Fact): [string[], string[]] {
  const names = [had.bare.slice(old.start, old.end), has.bare.slice(fresh.start, fresh.end)];
  const wordsOf = ({ bare }: FileFacts, { body }: Fact): string[] =>
    (bare.slice(body?.start ?? 0, body?.end ?? 0).match(/[\w$]+(?:-\w+)*/g) ?? []).filter(
      (word) => !names.includes(word),
    );
  return [wordsOf(had, old), wordsOf(has, fresh)];
}

/** The share of words that two texts have in common. */
export function carriedOver(old: readonly string[], fresh: readonly string[]): number {
  const spare = new Map<string, number>();
  for (const word of fresh) spare.set(word, (spare.get(word) ?? 0) + 1);
  let kept = 0;
  for (const word of old) {
    if (spare.get(word)) kept++;
    spare.set(word, Math.max(0, (spare.get(word) ?? 0) - 1));
  }
  return kept / Math.max(old.length, fresh.length, 1);
}

const parametersOf = ({ facts }: FileFacts, { owner, name }: Fact): string =>
  facts
    .filter((fact) => fact.kind === 'parameter' && fact.owner === (owner ? `${owner}.${name}` : name))
    .map((fact) => fact.name)
    .join();

/** Two bodies with the same words may still differ in these. */
const marksOf = ({ bare }: FileFacts, { body }: Fact): string | undefined =>
  bare
    .slice(body?.start ?? 0, body?.end ?? 0)
    .match(/=>|[!<>]=?|\basync\b/g)
    ?.join();

/** What says how a function is used: its decorators, and words such as `get`. A property needs no call. */
function mannerOf({ bare }: FileFacts, { kind, start }: Fact): string {
  if (kind !== 'definition' && kind !== 'member') return '';
  const [head = '', ...above] = bare
    .slice(Math.max(0, start - REACH_OF_DECORATORS), start)
    .split('\n')
    .reverse();
  const decorators = above.map((line) => /^\s*@[\w.]+/.exec(line)?.[0].trim());
  return [
    ...decorators.slice(0, [...decorators, undefined].indexOf(undefined)),
    head.match(/\b(?:[gs]et|static) /g),
  ].join();
}

const mayBeSame = (old: Fact, fresh: Fact): boolean =>
  fresh.kind === old.kind &&
  (fresh.kind !== 'definition' || fresh.name !== 'default') &&
  (fresh.owner === old.owner || old.kind === 'script') &&
  fresh.value === old.value &&
  fresh.visible === old.visible;

/** The one new fact of the same owner that has the lost one's body. */
export function renamedFact({ fact, file }: LostFact): (Successor & { fact: Fact }) | undefined {
  const { had, has, gained, lost } = file;
  const isSameThing = (old: Fact, fresh: Fact): boolean => {
    if (!mayBeSame(old, fresh)) return false;
    if (old.kind === 'script' || old.kind === 'program' || old.kind === 'subpath') return Boolean(old.value);
    const [before, after] = wordsOfBodies(file, old, fresh);
    const telling = before.filter((word) => !(old.kind === 'flag' ? OF_ANY_FLAG : /^pub$/).test(word));
    const isRespelled = partsOf(old.name).join() === partsOf(fresh.name).join();
    const isAlike = partsOf(old.name).some((part) => partsOf(fresh.name).includes(part));
    // A type says too little, be it a field's or a method's in an interface: `maxWidth` and `maxHeight` have the same.
    const isField =
      old.kind === 'parameter' || (old.kind === 'member' && (old.required || !had.bare.startsWith('(', old.end)));
    return (
      (isRespelled || (!isField && telling.length >= LEAST_WORDS_OF_BODY)) &&
      carriedOver(before, after) >=
        LEAST_CARRIED[isAlike && before.length >= WORDS_OF_LONG_BODY ? 'alike' : 'unlike'] &&
      marksOf(had, old) === marksOf(has, fresh) &&
      mannerOf(had, old) === mannerOf(has, fresh) &&
      parametersOf(had, old) === parametersOf(has, fresh)
    );
  };
  const candidates = gained.filter((fresh) => mayBeSame(fact, fresh));
  const [heir, rival] =
    candidates.length > MOST_CANDIDATES ? [] : candidates.filter((fresh) => isSameThing(fact, fresh));
  const isMerged = heir && lost.some((other) => other.name !== fact.name && isSameThing(other, heir));
  return heir && !rival && !isMerged && !changesMeaning(fact.name, heir.name)
    ? { name: heir.name, proof: 'same body', fact: heir }
    : undefined;
}

/** A new fact has most of the lost one's body. That shows where it went, and is too little to rewrite a line by. */
export function wasReplaced({ fact, file }: LostFact): boolean {
  return file.gained.some((fresh) => {
    const [before, after] = fresh.kind === fact.kind ? wordsOfBodies(file, fact, fresh) : [[], []];
    return before.length > 0 && carriedOver(before, after) >= LEAST_CARRIED.replaced;
  });
}
