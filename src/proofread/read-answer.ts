import { asRecord } from '../base/collections.js';
import { NoAnswer, READ_BY_HAND } from '../llm/answerer.js';

/** The entries of an answer, each still unchecked, or why there are none. */
export type Answer = unknown[] | NoAnswer;

export const malformed = (): NoAnswer => new NoAnswer('its answer is not the JSON that was asked for', READ_BY_HAND);

/** The JSON in a model's text: all of it, its last fence, or all between its outer braces. */
export function* jsonIn(text: string): Generator<unknown> {
  // Some servers leave a model's reasoning in front, with drafts of the answer in it.
  const said = text.replace(/^\s*<think>[^]*?(?:<\/think>|$)/, '');
  const fences = said.split(/^[ \t]*`{3,}\w*[ \t\r]*$/m).filter((_, index) => index % 2 === 1);
  for (const candidate of [said, ...fences.reverse(), said.slice(said.indexOf('{'), said.lastIndexOf('}') + 1)]) {
    try {
      yield JSON.parse(candidate);
    } catch {
      // The next one may be JSON.
    }
  }
}

export function readAnswer(text: string): Answer {
  for (const value of jsonIn(text)) {
    const { wrong } = asRecord(value);
    if (Array.isArray(wrong)) return wrong as unknown[];
  }
  return malformed();
}
