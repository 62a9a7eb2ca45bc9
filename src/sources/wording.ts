import { isDocument } from '../tree/roles.js';

/** A file as pieces of wording that survive a move: rewrapped, reindented or under another heading. */

/** How much each piece weighs. Pieces that weigh `WHOLE` together say something of their own. */
export type Wording = Map<string, number>;

export const WHOLE = 24;
const WEIGHTS = { sentence: WHOLE, phrase: WHOLE / 4, codeLine: WHOLE / 12 };
const LEAST_WORDS = { sentence: 7, phrase: 3 };
const SHORTEST_CODE_LINE = 20;

const FRONTMATTER = /^---\n[^]*?\n---\n/;
const FENCE = /^\s*(?:```|~~~)/;
const HEADING = /^ {0,3}#{1,6}\s/;
const OPENS_ITEM = /^\s*(?:[-*+]|\d+[.)])\s|^\s*\|/;
/** An entry of a table of contents, or a row of badges. */
const NAVIGATION = /^\s*(?:[-*+]|\d+[.)])?\s*\[.*\]\([^()]*\)\s*$/;
const LEGAL_NOTICE =
  /\bcopyright\b|all rights reserved|spdx|licen[cs]ed under|\bwarrant(?:y|ies) of\b|\bthe licen[cs]e\b/i;
const IMPORT = /^(?:import|from|use|using|package|#include)\s|\bfrom ['"]|\brequire\(/;
/** In scripts that put no space between words, each character counts as one. */
const WORD = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}]|[\p{L}\p{N}]+/gu;

export function wordingOf(path: string, text: string): Wording {
  const wording: Wording = new Map();
  const isProse = isDocument(path);
  let paragraph: string[] = [];
  let inFence = false;
  const endParagraph = (): void => {
    addSentences(wording, paragraph.join(' '));
    paragraph = [];
  };
  for (const line of (isProse ? text.replace(FRONTMATTER, '') : text).split('\n')) {
    if (isProse && FENCE.test(line)) inFence = !inFence;
    else if (!isProse || inFence) addCodeLine(wording, line);
    else {
      const saysNothing = line.trim() === '' || HEADING.test(line) || NAVIGATION.test(line.slice(0, 500));
      if (saysNothing || OPENS_ITEM.test(line)) endParagraph();
      if (!saysNothing) paragraph.push(line.replace(/^\s*\d+[.)]\s/, ''));
    }
  }
  endParagraph();
  return wording;
}

function addSentences(wording: Wording, paragraph: string): void {
  if (LEGAL_NOTICE.test(paragraph) || IMPORT.test(paragraph)) return;
  // The targets of links are rewritten as text moves.
  for (const sentence of paragraph.replace(/\]\([^()]*\)/g, ']').split(/(?<=[.!?])\s|[。！？]/)) {
    const words = sentence.toLowerCase().match(WORD) ?? [];
    if (words.length < LEAST_WORDS.phrase) continue;
    wording.set(words.join(' '), words.length >= LEAST_WORDS.sentence ? WEIGHTS.sentence : WEIGHTS.phrase);
  }
}

function addCodeLine(wording: Wording, line: string): void {
  const code = line.trim().replace(/^(?:export|pub(?:\(\w+\))?) /, '');
  if (code.length >= SHORTEST_CODE_LINE && !IMPORT.test(code) && !LEGAL_NOTICE.test(code))
    wording.set(code, WEIGHTS.codeLine);
}

export function weightOf(pieces: Iterable<string>, wording: Wording): number {
  let weight = 0;
  for (const piece of pieces) weight += wording.get(piece) ?? 0;
  return weight;
}
