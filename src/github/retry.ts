import { setTimeout as sleep } from 'node:timers/promises';
import { asRecord, asText } from '../base/collections.js';
import { messageOf } from '../base/errors.js';

export type Pause = (milliseconds: number) => Promise<unknown>;

const ATTEMPTS = 4;
const SILENT_ATTEMPTS = 2;
const FIRST_PAUSE_MS = 500;
const SECONDARY_LIMIT_MS = 60_000;
/** A required check should not sit out an hourly limit. */
const LONGEST_PAUSE_MS = 90_000;
const RATE_LIMIT_WORDS = /rate limit|abuse|submitted too quickly/i;

/** GraphQL gives its errors, a rate limit too, with status 200. */
export class GraphqlError extends Error {
  override name = 'GraphqlError';
  readonly types: unknown[];

  constructor(
    errors: unknown[],
    readonly headers: Record<string, unknown>,
  ) {
    super(errors.map((error) => asText(asRecord(error).message) ?? 'No reason was given').join(' '));
    this.types = errors.map((error) => asRecord(error).type);
  }
}

export function statusOf(error: unknown): number | undefined {
  const { status } = asRecord(error);
  return typeof status === 'number' ? status : undefined;
}

/** How long GitHub asks us to wait. Undefined when the error is no rate limit: a 403 alone does not say. */
export function rateLimitWait(error: unknown): number | undefined {
  const status = statusOf(error);
  const saysSo = status === 429 || RATE_LIMIT_WORDS.test(messageOf(error));
  if (error instanceof GraphqlError) {
    // The last request of an allowance has none remaining, whatever else it failed for.
    const isLimit = saysSo || error.types.some((type) => String(type).startsWith('RATE_LIMIT'));
    return isLimit ? (waitIn(error.headers) ?? SECONDARY_LIMIT_MS) : undefined;
  }
  if (status !== 403 && status !== 429) return undefined;
  return waitIn(asRecord(asRecord(asRecord(error).response).headers)) ?? (saysSo ? SECONDARY_LIMIT_MS : undefined);
}

function waitIn(headers: Record<string, unknown>): number | undefined {
  if (Number(headers['retry-after']) >= 0) return Number(headers['retry-after']) * 1000;
  if (headers['x-ratelimit-remaining'] !== '0') return undefined;
  const reset = Number(headers['x-ratelimit-reset']) * 1000;
  return Number.isNaN(reset) ? SECONDARY_LIMIT_MS : Math.max(0, reset - Date.now()) + 1000;
}

/** GraphQL reports a fault of its own as an error of no type. Octokit reports a network fault as a 500 with no response. */
export function isServerFault(error: unknown): boolean {
  return error instanceof GraphqlError
    ? error.types.every((type) => type === undefined || type === 'INTERNAL' || type === 'SERVICE_UNAVAILABLE')
    : (statusOf(error) ?? 0) >= 500;
}

/**
 * Repeats a whole step after a 5xx, a lost connection or a rate limit. Octokit's retry plugin repeats
 * single requests, which doubles a comment whose reply was lost; a step can look before it writes again.
 */
export async function withRetries<T>(step: (attempt: number) => Promise<T>, pause: Pause = sleep): Promise<T> {
  let timeouts = 0;
  for (let attempt = 1; ; attempt++) {
    try {
      return await step(attempt);
    } catch (error) {
      const wait = rateLimitWait(error) ?? (isServerFault(error) ? FIRST_PAUSE_MS * 2 ** (attempt - 1) : undefined);
      if (statusOf(error) === 500 && /timeout/i.test(messageOf(error))) timeouts++;
      if (wait === undefined || !(wait <= LONGEST_PAUSE_MS) || attempt === ATTEMPTS || timeouts === SILENT_ATTEMPTS)
        throw error;
      await pause(wait);
    }
  }
}
