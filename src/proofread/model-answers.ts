import pLimit from 'p-limit';
import { once } from '../base/collections.js';
import { count, number } from '../base/words.js';
import { AnswerCache } from '../llm/answer-cache.js';
import { NoAnswer, READ_BY_HAND, type Answerer } from '../llm/answerer.js';
import type { ChosenModel } from '../llm/choose-model.js';
import type { ModelOptions } from '../model/options.js';
import { ANSWER_SCHEMA } from './answer-schema.js';
import type { Question } from './question.js';
import { readAnswer, type Answer } from './read-answer.js';

const DEFAULT_TIMEOUT_SECONDS = 180;
/** After this many in a row, the service is taken to be down, so that the job does not run into its own timeout. */
const MOST_SERVICE_FAULTS = 2;

/** An answer for each question, in order. No fault of the model rejects. */
export async function answersOfModel(
  model: ChosenModel,
  questions: readonly Question[],
  { modelCache, modelTimeout = DEFAULT_TIMEOUT_SECONDS, onProgress }: ModelOptions,
): Promise<Answer[]> {
  const cache = modelCache === undefined ? undefined : new AnswerCache(modelCache, model.identity);
  const connect = once(() => model.connect(ANSWER_SCHEMA));
  let lasting: NoAnswer | undefined;
  let faultsInRow = 0;

  const answer = async ({ id, prompt }: Question): Promise<Answer> => {
    const kept = readAnswer(cache?.read(id) ?? '');
    if (Array.isArray(kept)) return kept;
    if (lasting) return lasting;
    const given = await connect()
      .then((answerer) => inTime(answerer, prompt, modelTimeout))
      .then(readAnswer, asFault);
    const scope = Array.isArray(given) ? undefined : given.scope;
    faultsInRow = scope === 'service' ? faultsInRow + 1 : 0;
    if (Array.isArray(given)) cache?.write(id, JSON.stringify({ wrong: given }));
    else if (scope === 'settings' || faultsInRow >= MOST_SERVICE_FAULTS) lasting = given;
    return given;
  };

  let done = 0;
  const report = (): void =>
    onProgress?.(`Proofreading: ${number(done)} of ${count(questions.length, 'question')} done`);
  if (questions.length > 0) report();
  const limit = pLimit(model.questionsAtOnce);
  const counted = async (question: Question): Promise<Answer> => {
    const given = await answer(question);
    done++;
    report();
    return given;
  };
  return Promise.all(questions.map((question) => limit(counted, question)));
}

/** An unforeseen error is named by its kind alone: its message may quote the request. */
function asFault(error: unknown): NoAnswer {
  if (error instanceof NoAnswer) return error;
  return new NoAnswer(
    `asking it failed (${error instanceof Error ? error.name : 'unknown error'})`,
    READ_BY_HAND,
    'service',
  );
}

async function inTime(answerer: Answerer, prompt: string, seconds: number): Promise<string> {
  const controller = new AbortController();
  let timer: NodeJS.Timeout | undefined;
  const late = new Promise<never>((_, reject) => {
    timer = setTimeout(() => {
      const fix = 'Raise `--model-timeout`, or the input `model-timeout`, or choose a faster model.';
      reject(new NoAnswer(`it gave no answer within ${count(seconds, 'second')}`, fix, 'service'));
      controller.abort();
    }, seconds * 1000);
  });
  try {
    return await Promise.race([late, answerer(prompt, { signal: controller.signal, at: Date.now() + seconds * 1000 })]);
  } finally {
    clearTimeout(timer);
  }
}
