import { asRecord, asText } from '../base/collections.js';
import { errorCode, messageOf } from '../base/errors.js';
import { oneLine, redact } from '../base/escape.js';
import { clip } from '../base/words.js';
import { NoAnswer, READ_BY_HAND, type Deadline, type Endpoint } from './answerer.js';

/** What the two vendors' clients have in common. */

const RETRIES = 3;
const VENDOR_VARIABLE = /^(?:OPENAI|ANTHROPIC)_/i;
/** The clients refuse to start without a key. The header that would carry this one is taken out. */
const NO_KEY = 'none';

interface ClientSettings {
  apiKey: string;
  baseURL: string;
  maxRetries: number;
  timeout: number;
  logLevel: 'off';
  fetch: typeof fetch;
  defaultHeaders?: Record<string, null>;
}

/** A client reads its vendor's variables as it is made, and no option stops it from sending the headers they name. */
export function makeClient<T>(
  Client: new (settings: ClientSettings) => T,
  { key, url, fetch }: Endpoint,
  deadline: Deadline,
): T {
  const hidden = Object.entries(process.env).filter(([name]) => VENDOR_VARIABLE.test(name));
  for (const [name] of hidden) Reflect.deleteProperty(process.env, name);
  try {
    return new Client({
      apiKey: key ?? NO_KEY,
      defaultHeaders: key === undefined ? { authorization: null, 'x-api-key': null } : undefined,
      baseURL: url,
      maxRetries: RETRIES,
      // The deadline ends the request first, so that a slow one is not paid for twice.
      timeout: Math.max(deadline.at - Date.now(), 0) + 1000,
      logLevel: 'off',
      fetch: guarded(fetch, deadline),
    });
  } finally {
    Object.assign(process.env, Object.fromEntries(hidden));
  }
}

/** Follows no redirect, which would take the key along, and waits out no rate limit that ends after the deadline. */
function guarded(send: typeof fetch, deadline: Deadline): typeof fetch {
  return async (url, init) => {
    const response = await send(url, { ...init, redirect: 'manual' });
    if (response.ok || Date.now() + waitOf(response.headers) < deadline.at) return response;
    const headers = new Headers([...response.headers]);
    headers.set('x-should-retry', 'false');
    return new Response(await response.text(), { status: response.status, headers });
  };
}

function waitOf(headers: Headers): number {
  const after = headers.get('retry-after') ?? '';
  return Number(headers.get('retry-after-ms')) || Number(after) * 1000 || Date.parse(after) - Date.now() || 0;
}

/**
 * Sends a request with fields that not every server or model takes. `fallbacks` says, for the words of a refusal,
 * how to ask again without them. Each is used once.
 */
export async function sendLeniently<Body, Reply>(
  endpoint: Endpoint,
  send: (body: Body) => Promise<Reply>,
  body: Body,
  fallbacks: [RegExp, (body: Body) => Body][],
): Promise<Reply> {
  try {
    return await send(body);
  } catch (error) {
    const isBadRequest = [400, 422].includes(Number(asRecord(error).status));
    const fallback = isBadRequest ? fallbacks.find(([words]) => words.test(messageOf(error))) : undefined;
    if (!fallback) throw explainApiError(error, endpoint);
    const rest = fallbacks.filter((other) => other !== fallback);
    return sendLeniently(endpoint, send, fallback[1](body), rest);
  }
}

function explainApiError(error: unknown, { key, url }: Endpoint): NoAnswer {
  const { status, error: body } = asRecord(error);
  if (typeof status !== 'number') {
    if (error instanceof SyntaxError) return notAnApi();
    const fix = 'Check the address, and that the server is running.';
    return new NoAnswer(`\`${new URL(url).host}\` could not be reached (${rootCause(error, key)})`, fix, 'service');
  }
  // A server's words about a key may quote part of it.
  if (status === 401)
    return new NoAnswer(
      key === undefined ? 'the server wants a key (401)' : 'the server refused the key (401)',
      'Put a valid key in `SKILLGATE_MODEL_KEY`, or in the input `model-key`.',
      'settings',
    );
  const words = asText(asRecord(asRecord(body).error).message) ?? asText(asRecord(body).message) ?? asText(body);
  const said = `(${status}${words ? `: ${clip(oneLine(redact(words, [key])), 200)}` : ''})`;
  if (status < 400)
    return new NoAnswer(`the server redirects ${said}`, 'Give the address that it moved to.', 'settings');
  if (status === 402 || status === 403)
    return new NoAnswer(`the server denied the request ${said}`, "Check the key's rights and credit.", 'settings');
  if (status === 404 || status === 405)
    return new NoAnswer(
      `the server has no such model or path ${said}`,
      "Check the model's name, and that the address ends before `/messages` or `/chat/completions`, most often in `/v1`.",
      'settings',
    );
  if (status === 429)
    return new NoAnswer(`a rate limit outlasted the retries ${said}`, 'Run it again later.', 'service');
  if (status >= 500) return new NoAnswer(`the server failed ${said}`, 'Run it again later.', 'service');
  return new NoAnswer(`the server rejected the question ${said}`, READ_BY_HAND);
}

export function notAnApi(): NoAnswer {
  const fix = 'Check the address, and whether the model should start with `openai/` or `anthropic/`.';
  return new NoAnswer("the server's reply is not in the API's form", fix, 'service');
}

function rootCause(error: unknown, key: string | undefined): string {
  let root = error;
  while (root instanceof Error && root.cause !== undefined) root = root.cause;
  return errorCode(root) ?? clip(oneLine(redact(messageOf(root), [key])), 200);
}
