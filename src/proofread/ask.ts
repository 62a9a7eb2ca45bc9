import { createHash } from 'node:crypto';
import { groupBy, unique } from '../base/collections.js';
import { hunksOf } from '../change/hunks.js';
import type { Evidence } from '../evidence/evidence.js';
import { rank } from '../evidence/ranking/rank.js';
import type { Analysis } from '../staleness/analysis.js';
import { promptFor } from './prompt.js';
import type { Questions } from './question.js';
import { isSendableChange, isSendablePath } from './sendable.js';

/** In tokens, for a whole run. */
export const DEFAULT_BUDGET = 100_000;
const CHARACTERS_PER_TOKEN = 4;
const MOST_HUNKS = 12;

/** The questions that a change deserves, the likeliest first, as far as the budget goes. */
export async function questionsFor(
  { config, states }: Analysis,
  { examined }: Evidence,
  budgetTokens: number,
): Promise<Questions> {
  const asked: Questions = { questions: [], unasked: [] };
  let room = budgetTokens * CHARACTERS_PER_TOKEN;
  for (const one of examined.filter(({ introduced }) => introduced !== false)) {
    const ranked = rank(one);
    for (const [skill, own] of groupBy(one.pages, (page) => page.skill)) {
      const changed = states.get(skill)?.sources.flatMap(({ changes, accepted }) => [...changes, ...accepted]) ?? [];
      const sources = changed.flatMap(({ path }) => one.comparison.byPath.get(path) ?? []).flatMap(hunksOf);
      const hunks = unique([...(ranked.get(skill) ?? []).map(({ hunk }) => hunk), ...sources])
        .filter(({ file }) => isSendableChange(file, config))
        .slice(0, MOST_HUNKS);
      if (hunks.length === 0) continue;
      const pages = own
        .filter(({ file }) => isSendablePath(file, config))
        .map((page) => ({ page, lines: new Set(page.text.split('\n').map((_, at) => at + 1)), copies: [] }));
      const prompt = promptFor(pages, hunks);
      const changes = hunks.flatMap(({ file: { path }, lines }) =>
        lines.flatMap(({ sign, text }) => (sign === ' ' ? [] : { path, sign, text, introduced: one.introduced })),
      );
      const id = createHash('sha256').update(prompt).digest('hex').slice(0, 16);
      if (prompt.length > room) asked.unasked.push(skill);
      else {
        asked.questions.push({ id, skill, prompt, pages, changes });
        room -= prompt.length;
      }
    }
  }
  return Promise.resolve(asked);
}
