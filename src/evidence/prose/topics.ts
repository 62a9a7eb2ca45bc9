import { remember } from '../../base/collections.js';
import type { Statement } from './statements.js';
import { NUMBER_WORDS, STOP_WORDS, UNITS } from './vocabulary.js';

/** What a statement is about, in a form that inflection and word order leave alone. */

const WORD =
  /[\p{sc=Han}々]+|[\p{sc=Katakana}ー]{2,}|(?<=[「『]|^ *)\p{sc=Hiragana}{2,6}(?=[」』]| |$)|[\p{sc=Latin}\p{sc=Cyrillic}\p{sc=Greek}\p{sc=Hangul}\p{sc=Arabic}\p{sc=Hebrew}\p{sc=Devanagari}\p{M}]+(?:['’][a-z]{1,2}\b)?/gu;
const ENDING = /(?<=.{3})(?:ations?|ments?|ungen|ung|ing|ies|ied|ers|ed|en|er|es|em|al|ly|[esyt])$/;
const LEAST_IN_COMPOUND = 5;

export type Topics = ReadonlySet<string>;

/** Stems of the words that carry meaning. Japanese and Chinese have no spaces, so they give pairs of characters. */
export function topicsOf(text: string): Set<string> {
  const topics = new Set<string>();
  for (const written of text.replace(/\]\([^)]{0,300}\)|https?:\S+/g, ' ').match(WORD) ?? []) {
    const word = written.toLowerCase().replace('’', "'");
    if (/^[\p{sc=Han}々]/u.test(word))
      for (let at = 0; at < Math.max(1, word.length - 1); at++) topics.add(word.slice(at, at + 2));
    else if (word.length > 1 && !STOP_WORDS.has(word) && !UNITS.has(word) && !NUMBER_WORDS.has(word))
      topics.add(
        word
          .replace(/'.*/, '')
          .replace(ENDING, '')
          .replace(/(.)\1$/, '$1'),
      );
  }
  return topics;
}

/** German joins its words, so a long stem also matches inside another. */
export function covers(topics: Topics, topic: string): boolean {
  if (topics.has(topic)) return true;
  if (topic.length < LEAST_IN_COMPOUND) return false;
  for (const other of topics)
    if (other.length >= LEAST_IN_COMPOUND && (other.includes(topic) || topic.includes(other))) return true;
  return false;
}

export function sharedCount(some: Topics, others: Topics): number {
  let count = 0;
  for (const topic of some) if (covers(others, topic)) count++;
  return count;
}

/** From 0 to 1. */
export function likeness(a: Topics, b: Topics): number {
  return a.size + b.size === 0 ? 0 : (sharedCount(a, b) + sharedCount(b, a)) / (a.size + b.size);
}

const known = new WeakMap<Statement, Topics>();

export function topicsIn(statement: Statement): Topics {
  return remember(known, statement, () => topicsOf(statement.text));
}
