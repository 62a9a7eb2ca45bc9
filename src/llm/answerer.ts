/** Whatever turns a prompt into the text of an answer. It rejects with `NoAnswer`. */
export type Answerer = (prompt: string, deadline: Deadline) => Promise<string>;

export interface Deadline {
  signal: AbortSignal;
  /** When the signal fires, as `Date.now()` counts. */
  at: number;
}

/** A server, and what to ask of it. */
export interface Endpoint {
  model: string;
  url: string;
  /** It is not the vendor's own, so it may speak only part of the API. */
  isCustom: boolean;
  key?: string;
  schema: Record<string, unknown>;
  fetch: typeof fetch;
}

/** Where the fault lies: in this one answer, in a service that may recover, or in settings that fail every question. */
export type FaultScope = 'answer' | 'service' | 'settings';

/** Why a model gave no usable answer. The message is a clause, and `fix` a sentence. */
export class NoAnswer extends Error {
  override name = 'NoAnswer';

  constructor(
    message: string,
    readonly fix: string,
    readonly scope: FaultScope = 'answer',
  ) {
    super(message);
  }
}

export const READ_BY_HAND = 'Run it again, choose another model, or read the skills against the change yourself.';

/** Room for the reasoning that some models count as output. */
export const MOST_ANSWER_TOKENS = 16_000;

export const cutOff = (): NoAnswer => new NoAnswer('its answer was cut off', READ_BY_HAND);
export const refused = (): NoAnswer => new NoAnswer('it refused to answer', READ_BY_HAND);
