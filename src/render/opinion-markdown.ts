import { code, prose } from '../base/escape.js';
import { clip, count, number } from '../base/words.js';
import type { DisputedLine, Reading } from '../review/review.js';
import { changeFence, foldedAfter, lineItem, type Room } from './evidence-markdown.js';
import { bullets, folded, link } from './markdown-parts.js';
import { MODEL_MARK, readingInWords, whatItFound } from './summary.js';

/** A model's part of the comment. Its own words stand only in a quotation, behind its mark. */

const MOST_UNFOLDED_DISPUTES = 6;
const LONGEST_TERM = 80;
const LONGEST_SUGGESTION = 1000;

export function disputedLines(disputes: readonly DisputedLine[], room: Room): string[] {
  const most = room.most(disputes, 'findings');
  const blocks = disputes.slice(0, most).map(({ finding, line, change }) => {
    const { severity, term = '', reason, suggestion } = finding;
    const opinion = [
      `> ${MODEL_MARK} **It disputes** ${code(clip(term.replaceAll('`', ''), LONGEST_TERM))}${reason ? `: ${prose(reason)}` : ', and gives no reason.'}`,
      suggestion && `> **It suggests:** ${code(clip(suggestion.trim(), LONGEST_SUGGESTION))}`,
    ];
    return [
      `${severity === 'error' ? '❌ ' : ''}${lineItem(line, room, term)}`,
      changeFence(change),
      opinion.filter(Boolean).join('\n>\n'),
    ].join('\n\n');
  });
  return foldedAfter(MOST_UNFOLDED_DISPUTES, blocks, disputes.length);
}

export function opinionHeading(model: string): string {
  return [
    `#### ${MODEL_MARK} Lines that a model disputes`,
    `This is the opinion of ${code(model)}. Skillgate checked only that each line and each change are really there.`,
  ].join('\n\n');
}

export function readingFold(reading: Reading, room: Room): string {
  const { model, counts, read, unasked } = reading;
  if (read.length + unasked.length + counts.dropped === 0) return '';
  const named = ({ id, file }: { id: string; file: string }): string => link(code(clip(id, 300)), room.fileUrl, file);
  const lines = [
    ...read.map((skill) => `${named(skill)}: ${whatItFound(skill)}`),
    ...unasked.map((skill) => `${named(skill)}: not read, since it did not fit the budget`),
  ];
  return folded(
    `${MODEL_MARK} A model ${readingInWords(reading)}`,
    `${code(model)} answered ${number(counts.answered)} of ${count(counts.asked, 'question')}, of about ${count(counts.tokens, 'token')} in all. A model can miss a wrong line, so its reading clears nothing.`,
    bullets(lines, room.most(lines, 'skills'), String),
  );
}
