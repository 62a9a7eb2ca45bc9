import { CannotRunError } from '../base/errors.js';
import { locateRepository } from '../git/repository.js';
import type { AskOptions, CheckOptions } from '../model/options.js';
import type { AskReport } from '../model/report.js';
import { ANSWER_SCHEMA } from '../proofread/answer-schema.js';
import { analyse } from '../staleness/analysis.js';
import { openCheckout } from '../tree/open.js';
import { historyOf } from './audit.js';
import { withEvidence } from './check.js';
import { questionsOf } from './proofread.js';

/** The questions that `check` or `audit` would put to a model. It writes nothing, and sends nothing. */
export async function ask(options: AskOptions & Pick<CheckOptions, 'staged' | 'upstream'> = {}): Promise<AskReport> {
  if (options.audit && (options.base !== undefined || options.staged))
    throw new CannotRunError(`Give \`ask\` either \`--audit\` or \`--${options.staged ? 'staged' : 'base'}\`.`);
  const weighed = options.audit
    ? await historyOf(locateRepository(options.root))
    : await withEvidence(await analyse(await openCheckout(options)));
  const { questions, unasked } = await questionsOf(weighed, options.modelBudget);
  return {
    version: 1,
    schema: ANSWER_SCHEMA,
    questions: questions.map(({ id, skill, prompt }) => ({ id, skill: skill.id, prompt })),
    unasked: unasked.map(({ id }) => id),
  };
}
