import { forRecentTexts, groupBy, once, remember } from '../base/collections.js';
import type { Statement } from './statements.js';
import { NUMBER_WORDS, STOP_WORDS, UNITS } from './vocabulary.js';

/** What a statement is about, in a form that inflection and word order leave alone. */

const WORD = once(
  () =>
    new RegExp(
      String.raw`[\p{sc=Han}々]+|[\p{sc=Katakana}ー]{2,}|(?<=[「『]|^ *)\p{sc=Hiragana}{2,6}(?=[」』]| |$)|[\p{sc=Latin}\p{sc=Cyrillic}\p{sc=Greek}\p{sc=Hangul}\p{sc=Arabic}\p{sc=Hebrew}\p{sc=Devanagari}\p{M}]+(?:['’][a-z]{1,2}\b)?`,
      'gu',
    ),
);
/** The same where all letters are ASCII, which spares building the tables of scripts. Dashes and emoji are no letters. */
const ASCII_WORD = /[A-Za-z]+(?:['’][a-z]{1,2}\b)?/g;
const OTHER_LETTER = /[\u00c0-\u00d6\u00d8-\u1fff\u2c00-\ud7ff\uf900-\ufdff\ufe70-\uffff]/;
const ENDING = /(?<=.{3})(?:ations?|ments?|ungen|ung|ing|ies|ied|ers|ed|en|er|es|em|al|ly|[esyt])$/;
const LEAST_IN_COMPOUND = 5;
/** A word that stands in more statements than this tells none of them apart. */
const MOST_FOR_A_TOPIC = 100;

export type Topics = ReadonlySet<string>;

/** A word's stem, if it carries meaning. Japanese and Chinese have no spaces, so they give pairs of characters. */
const topicsOfWord = forRecentTexts((written): string[] => {
  const word = written.toLowerCase().replace('’', "'");
  if (/^[々\u3400-\u9fff]/.test(word))
    return Array.from({ length: Math.max(1, word.length - 1) }, (_, at) => word.slice(at, at + 2));
  if (word.length === 1 || STOP_WORDS.has(word) || UNITS.has(word) || NUMBER_WORDS.has(word)) return [];
  return [
    word
      .replace(/'.*/, '')
      .replace(ENDING, '')
      .replace(/(.)\1$/, '$1'),
  ];
});

export function topicsOf(text: string): Set<string> {
  const topics = new Set<string>();
  const isAscii = !OTHER_LETTER.test(text);
  const prose = (isAscii ? text : text.normalize()).replace(/\]\([^)]{0,300}\)|https?:\S+/g, ' ');
  for (const word of prose.match(isAscii ? ASCII_WORD : WORD()) ?? [])
    for (const topic of topicsOfWord(word)) topics.add(topic);
  // Labels such as `P2` name a row or a version.
  for (const label of text.match(/\b[A-Za-z]{1,3}\d{1,3}\b/g) ?? []) topics.add(label.toLowerCase());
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

const knownTopics = forRecentTexts(topicsOf);

export function topicsIn({ text }: Statement): Topics {
  return knownTopics(text);
}

/** Finds the statements that share topics with others, and how many. One of each wording is enough. */
export function topicIndex<T>(
  items: readonly T[],
  statementOf: (item: T) => Statement,
): (topics: Topics) => Map<T, number> {
  const byTopic = new Map<string, T[]>();
  for (const [item] of groupBy(items, (one) => statementOf(one).text).values())
    for (const topic of item ? topicsIn(statementOf(item)) : []) remember(byTopic, topic, () => []).push(item as T);
  return (topics) => {
    const shared = new Map<T, number>();
    for (const topic of topics)
      for (const item of byTopic.get(topic)?.slice(0, MOST_FOR_A_TOPIC) ?? [])
        shared.set(item, (shared.get(item) ?? 0) + 1);
    return shared;
  };
}
