import { createHash } from 'node:crypto';
import { hunksOf } from '../change/hunks.js';
import type { Evidence } from '../evidence/evidence.js';
import type { Analysis } from '../staleness/analysis.js';
import { isDocument } from '../tree/roles.js';
import { type Askable, askableSkills } from './askable.js';
import { likeliestHunks } from './likeliest-hunks.js';
import { likeliestLines } from './likeliest-lines.js';
import { promptFor, SIZE_OF_FRAME, sizeOfHunk } from './prompt.js';
import type { Question, Questions } from './question.js';

/** In tokens, for a whole run. */
export const DEFAULT_BUDGET = 100_000;
const CHARACTERS_PER_TOKEN = 4;

/** How many characters of the change and of the skill a question holds. Both grow with the skill's score. */
const HUNK_SIZES = { least: 4_000, most: 32_000, forEachPoint: 20_000 };
const SKILL_SIZES = { least: 5_000, most: 24_000, forEachPoint: 8_000 };
/** While many skills wait, one takes an eighth of what is left, though never less than this many characters. */
const CROWDED = { shares: 8, least: 8_000 };
/** With less room, a question would show too little to count as a reading. */
const LEAST_ROOM = 1_000;
/** What the numbers add to a skill's text. */
const NUMBERED = 1.25;

interface QuestionSize {
  ofHunks: number;
  ofSkill: number;
  /** For both together. */
  room: number;
}

/** The questions that a change deserves, in their order, as far as the budget goes. */
export function questionsFor(
  analysis: Analysis,
  evidence: Evidence,
  budgetTokens: number,
): Questions | Promise<Questions> {
  const asked: Questions = { questions: [], unasked: [] };
  const askable = askableSkills(analysis, evidence);
  const introduced = analysis.base ? true : null;
  let left = budgetTokens * CHARACTERS_PER_TOKEN;
  for (const [place, one] of askable.entries()) {
    const room = left - SIZE_OF_FRAME;
    const share = Math.min(room, Math.max(CROWDED.least, room / Math.min(askable.length - place, CROWDED.shares)));
    // A changed line stands whole, so a very long one needs more than the usual share.
    const question =
      room < LEAST_ROOM
        ? undefined
        : (questionOn(one, sizeWithin(one, share), introduced) ??
          questionOn(
            one,
            { ofHunks: Math.min(room / 2, HUNK_SIZES.most), ofSkill: SKILL_SIZES.most, room },
            introduced,
          ));
    left -= question?.prompt.length ?? 0;
    if (question) asked.questions.push(question);
    else asked.unasked.push(one.skill, ...one.copies.flatMap(([page]) => page?.skill ?? []));
  }
  return asked;
}

/** A knowledge document may be paraphrased anywhere, so its change and its skill are shown whole where they fit. */
function sizeWithin({ score, sources, pages, hasDocument }: Askable, room: number): QuestionSize {
  const sized = ({ least, most, forEachPoint }: typeof HUNK_SIZES, needed: number): number =>
    Math.min(most, Math.max(least, needed, score * forEachPoint));
  let ofDocuments = 0;
  for (const file of sources)
    if (isDocument(file.path) && ofDocuments < HUNK_SIZES.most)
      ofDocuments += hunksOf(file).reduce((sum, hunk) => sum + sizeOfHunk(hunk), LEAST_ROOM);
  const whole = pages.reduce((sum, { text }) => sum + text.length * NUMBERED, LEAST_ROOM);
  const [ofHunks, ofSkill] = [
    sized(HUNK_SIZES, ofDocuments),
    Math.min(whole, sized(SKILL_SIZES, hasDocument ? whole : 0)),
  ];
  return { ofHunks: ofHunks * Math.min(1, room / (ofHunks + ofSkill)), ofSkill, room };
}

function questionOn(
  askable: Askable,
  { ofHunks, ofSkill, room }: QuestionSize,
  introduced: true | null,
): Question | undefined {
  const { skill, copies, pages: all } = askable;
  const hunks = likeliestHunks(askable, ofHunks);
  const taken = promptFor([], hunks).length - SIZE_OF_FRAME;
  const pages = [...likeliestLines(askable, hunks, Math.min(ofSkill, room - taken))].map(([page, lines]) => {
    return { page, lines, copies: copies.flatMap((copy) => copy[all.indexOf(page)] ?? []) };
  });
  if (hunks.length === 0 || pages.length === 0) return undefined;
  const prompt = promptFor(pages, hunks);
  const changes = hunks.flatMap(({ file: { path }, lines }) =>
    lines.flatMap(({ sign, text }) => (sign === ' ' ? [] : { path, sign, text, introduced })),
  );
  return { id: createHash('sha256').update(prompt).digest('hex').slice(0, 16), skill, prompt, pages, changes };
}
