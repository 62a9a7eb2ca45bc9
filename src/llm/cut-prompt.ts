import { number } from '../base/words.js';
import { NoAnswer } from './answerer.js';

/** Ollama cuts a prompt to its context window without a word. Only its count of the prompt's tokens shows that. */

/** No window is smaller. A lower count is a gateway's placeholder, or leaves out what the server had cached. */
const SMALLEST_WINDOW = 500;
/** A full window is a power of two, or half of one, give or take the few tokens that are kept at its start. */
const WINDOW_SLACK = 4;

/** A tokenizer splits at least between words and between groups of digits, and most often splits finer. */
function fewestTokens(prompt: string): number {
  return prompt.match(/\p{L}[\p{L}\p{M}'’]*|\p{N}{1,3}/gu)?.length ?? 0;
}

export function refuseCutPrompt(prompt: string, tokensRead: number | undefined): void {
  if (typeof tokensRead !== 'number' || tokensRead < SMALLEST_WINDOW) return;
  const fillsWindow = Math.abs(tokensRead - 2 ** Math.round(Math.log2(tokensRead))) <= WINDOW_SLACK;
  if (!fillsWindow && tokensRead >= fewestTokens(prompt)) return;
  throw new NoAnswer(
    `the server seems to have cut the question, and read ${number(tokensRead)} tokens of it`,
    'Give the server a larger context window. For Ollama, start it with `OLLAMA_CONTEXT_LENGTH=32768`.',
  );
}
