import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { asRecord, asText } from '../base/collections.js';
import { decode } from '../base/decode.js';
import { CannotRunError, errorCode, messageOf } from '../base/errors.js';
import { oneLine } from '../base/escape.js';
import { parseJson } from '../base/json.js';
import { clip, quote } from '../base/words.js';
import { NoAnswer } from '../llm/answerer.js';
import type { Question } from './question.js';
import { jsonIn, malformed, type Answer } from './read-answer.js';

export interface AnswersFile {
  /** Who answered: as the file says, or else its own name. */
  name: string;
  byId: Map<string, Answer>;
}

const STDIN = '-';
const FORM = 'Write `{ "answers": [{ "id": "…", "wrong": [] }] }`, with an entry for each question of `ask`.';

export async function readAnswersFile(path: string): Promise<AnswersFile> {
  const shown = path === STDIN ? 'stdin' : path;
  const { text } = decode(await bytesOf(path));
  const { answers, model } = [...jsonIn(text)].map(asRecord).find((value) => Array.isArray(value.answers)) ?? {};
  if (!Array.isArray(answers)) {
    const parsed = parseJson(text);
    const fault =
      'fault' in parsed
        ? `is not JSON, at line ${parsed.fault.line}: ${parsed.fault.reason}`
        : 'has no list of answers';
    throw new CannotRunError(`${quote(shown)} ${fault}. ${FORM}`);
  }

  const byId = new Map<string, Answer>();
  for (const [index, { id, wrong }] of answers.map(asRecord).entries()) {
    if (typeof id !== 'string')
      throw new CannotRunError(`Answer ${index + 1} in ${quote(shown)} has no \`id\`. ${FORM}`);
    const earlier = byId.get(id) ?? [];
    byId.set(id, Array.isArray(wrong) && Array.isArray(earlier) ? earlier.concat(wrong) : malformed());
  }
  return { name: clip(oneLine(asText(model) ?? basename(shown)).replaceAll('`', ''), 100), byId };
}

async function bytesOf(path: string): Promise<Buffer> {
  try {
    return path === STDIN ? Buffer.concat((await process.stdin.toArray()) as Buffer[]) : readFileSync(path);
  } catch (error) {
    throw new CannotRunError(`Cannot read the answers in ${quote(path)}: ${errorCode(error) ?? messageOf(error)}.`);
  }
}

export function answersFrom({ byId }: AnswersFile, questions: readonly Question[]): Answer[] {
  const ids = new Set(questions.map(({ id }) => id));
  const missing = [...byId.keys()].some((id) => !ids.has(id))
    ? new NoAnswer(
        'its answers are to other questions',
        'Run `ask` again, with the same base and budget. Any edit in the work tree can change the questions, so keep the answers outside it.',
      )
    : new NoAnswer('it left their questions out', 'Answer each question. Where nothing is wrong, give `"wrong": []`.');
  return questions.map(({ id }) => byId.get(id) ?? missing);
}
