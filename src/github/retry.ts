import { setTimeout as sleep } from 'node:timers/promises';
import { asRecord } from '../base/collections.js';
import { messageOf } from '../base/errors.js';

export type Pause = (milliseconds: number) => Promise<unknown>;

const ATTEMPTS = 4;
const SILENT_ATTEMPTS = 2;
const FIRST_PAUSE_MS = 500;
const SECONDARY_LIMIT_MS = 60_000;
/** A required check should not sit out an hourly limit. */
const LONGEST_PAUSE_MS = 90_000;

export function statusOf(error: unknown): number | undefined {
  const { status } = asRecord(error);
  return typeof status === 'number' ? status : undefined;
}

/** How long GitHub asks us to wait. Undefined when the error is no rate limit: a 403 alone does not say. */
export function rateLimitWait(error: unknown): number | undefined {
  const status = statusOf(error);
  if (status !== 403 && status !== 429) return undefined;
  const headers = asRecord(asRecord(asRecord(error).response).headers);
  if (Number(headers['retry-after']) >= 0) return Number(headers['retry-after']) * 1000;
  if (headers['x-ratelimit-remaining'] === '0')
    return Math.max(0, Number(headers['x-ratelimit-reset']) * 1000 - Date.now()) + 1000;
  return status === 429 || /rate limit|abuse/i.test(messageOf(error)) ? SECONDARY_LIMIT_MS : undefined;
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
      // Octokit reports a network fault as a 500 with no response.
      const wait =
        rateLimitWait(error) ?? ((statusOf(error) ?? 0) >= 500 ? FIRST_PAUSE_MS * 2 ** (attempt - 1) : undefined);
      if (statusOf(error) === 500 && /timeout/i.test(messageOf(error))) timeouts++;
      if (wait === undefined || !(wait <= LONGEST_PAUSE_MS) || attempt === ATTEMPTS || timeouts === SILENT_ATTEMPTS)
        throw error;
      await pause(wait);
    }
  }
}
