import { CannotRunError } from '../base/errors.js';
import { NoAnswer } from '../llm/answerer.js';
import { chooseCommand, chooseServer, type FetchFor } from '../llm/choose-model.js';
import type { ModelOptions } from '../model/options.js';
import { answersFrom, readAnswersFile } from './answers-file.js';
import { answersOfModel } from './model-answers.js';
import type { Question } from './question.js';
import type { Answer } from './read-answer.js';

/** The options, and what only the Action knows. */
export interface ModelSettings extends ModelOptions {
  /** The text under review may be a stranger's. */
  mayBeFork?: boolean;
  /** The run is of a kind that GitHub gives no secrets. */
  lacksSecrets?: boolean;
  fetchFor?: FetchFor;
}

/** Whoever answers. */
export interface Proofreader {
  name: string;
  /** Nobody could have expected it to answer on this run, so its silence is only a notice. */
  isExcused: boolean;
  answer: (questions: readonly Question[]) => Promise<Answer[]>;
}

/** A day. A timer that is much longer fires at once. */
const LONGEST_TIMEOUT = 86_400;

export async function chooseProofreader(settings: ModelSettings): Promise<Proofreader> {
  const { model, modelUrl, modelCommand, answers, modelTimeout, mayBeFork = false, lacksSecrets = false } = settings;
  if ([model, modelCommand, answers].filter((way) => way !== undefined).length > 1)
    throw new CannotRunError('Give only one of `model`, `model-command` and `answers`.');
  if (modelUrl !== undefined && model === undefined)
    throw new CannotRunError('`model-url` needs a `model`, such as `openai/NAME`.');
  if (modelTimeout !== undefined && !(modelTimeout > 0 && modelTimeout <= LONGEST_TIMEOUT))
    throw new CannotRunError(`\`model-timeout\` must be a number of seconds, above 0 and at most ${LONGEST_TIMEOUT}.`);
  if (modelCommand?.trim() === '') throw new CannotRunError('`model-command` is empty.');

  if (answers !== undefined) {
    const file = await readAnswersFile(answers);
    return { name: file.name, isExcused: false, answer: (questions) => Promise.resolve(answersFrom(file, questions)) };
  }
  const chosen = modelCommand === undefined ? chooseServer(settings, settings.fetchFor) : chooseCommand(modelCommand);
  const { name } = chosen;
  if (modelCommand !== undefined && mayBeFork) {
    const fix = "To have forks proofread, give the bot's workflow `model` and `model-key`.";
    const withheld = new NoAnswer("a fork's text is never given to a command", fix, 'settings');
    return { name, isExcused: true, answer: (questions) => Promise.resolve(questions.map(() => withheld)) };
  }
  const isExcused = lacksSecrets && !chosen.hasKey;
  const explained = (answer: Answer): Answer =>
    isExcused && answer instanceof NoAnswer
      ? new NoAnswer(
          `${answer.message}, and runs for forks and Dependabot get no secrets`,
          NO_SECRETS_FIX,
          answer.scope,
        )
      : answer;
  return {
    name,
    isExcused,
    answer: async (questions) => (await answersOfModel(chosen, questions, settings)).map(explained),
  };
}

const NO_SECRETS_FIX =
  "For a fork, the bot's workflow can proofread: give it `model` and `model-key`. For Dependabot, add the key to its secrets.";
