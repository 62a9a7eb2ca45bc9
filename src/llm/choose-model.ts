import { CannotRunError } from '../base/errors.js';
import { clip, didYouMean, quote } from '../base/words.js';
import type { ModelOptions } from '../model/options.js';
import { NoAnswer, type Answerer, type Endpoint } from './answerer.js';

export interface ChosenModel {
  /** For people. It holds no address and no argument, since either may hold a secret. */
  name: string;
  /** Differs for any two models whose answers may differ. */
  identity: string;
  questionsAtOnce: number;
  hasKey: boolean;
  /** Loads the client, which only a question that is not in the cache needs. */
  connect: (schema: Endpoint['schema']) => Promise<Answerer>;
}

/** The Action's way through the runner's proxy. */
export type FetchFor = (url: string) => typeof fetch;

const QUESTIONS_AT_ONCE = 4;
const THIS_MACHINE = /^(?:localhost|127\.[\d.]+|\[::1\])$/;

const VENDORS = {
  anthropic: {
    url: 'https://api.anthropic.com/v1',
    load: async () => (await import('./anthropic-api.js')).anthropicAnswerer,
  },
  openai: { url: 'https://api.openai.com/v1', load: async () => (await import('./openai-api.js')).openAiAnswerer },
};

export function chooseCommand(command: string): ChosenModel {
  const program = /^\s*(?:\w+=(?:"[^"]*"|'[^']*'|[^\s"'])*\s+)*["']?(?:[^\s"'=]*\/)?([\w.-]+)(?=["'\s]|$)/.exec(
    command,
  );
  return {
    name: program?.[1] ?? 'the command',
    identity: `command ${command}`,
    questionsAtOnce: QUESTIONS_AT_ONCE,
    hasKey: false,
    connect: async () => (await import('./shell-command.js')).commandAnswerer(command),
  };
}

export function chooseServer({ model: name = '', modelUrl, modelKey }: ModelOptions, fetchFor?: FetchFor): ChosenModel {
  const [, vendorName = '', model] = /^([^/]*)\/(.+)$/.exec(name) ?? [];
  if (model === undefined || !Object.hasOwn(VENDORS, vendorName)) {
    const hint = didYouMean(vendorName, Object.keys(VENDORS)) || ' For Ollama or a gateway, write `openai/NAME`.';
    throw new CannotRunError(`The model must be \`anthropic/NAME\` or \`openai/NAME\`, and is ${quote(name)}.${hint}`);
  }
  const vendor = VENDORS[vendorName as keyof typeof VENDORS];
  const url = modelUrl === undefined ? vendor.url : serverAddress(modelUrl);
  const isCustom = url !== vendor.url;
  const key = (modelKey ?? process.env.SKILLGATE_MODEL_KEY)?.trim() || undefined;
  const keyFix = 'Put it in `SKILLGATE_MODEL_KEY`, or in the input `model-key`.';
  return {
    name: clip(name, 100),
    identity: `${name} ${url}`,
    // A server on this machine takes one question at a time, and the others would spend their timeout in its queue.
    questionsAtOnce: THIS_MACHINE.test(new URL(url).hostname) ? 1 : QUESTIONS_AT_ONCE,
    hasKey: key !== undefined,
    connect: async (schema) => {
      if (key === undefined && !isCustom) throw new NoAnswer('there is no key', keyFix, 'settings');
      // The error about such a header would quote it.
      if (key !== undefined && /[^!-~]/.test(key))
        throw new NoAnswer('the key holds a space or another character that no key has', keyFix, 'settings');
      const answer = (await vendor.load())({ model, url, isCustom, key, schema, fetch: fetchFor?.(url) ?? fetch });
      return async (prompt, deadline) => withoutKey(await answer(prompt, deadline), key);
    },
  };
}

/** Local servers are given words such as `ollama` for a key, which a true quote may hold. */
const SHORTEST_REAL_KEY = 12;

function withoutKey(text: string, key = ''): string {
  return key.length < SHORTEST_REAL_KEY ? text : text.replaceAll(key, '***');
}

/** No message repeats the address, which may hold a secret. */
function serverAddress(written: string): string {
  const url = URL.canParse(written) ? new URL(written) : undefined;
  if (!url || !/^https?:$/.test(url.protocol))
    throw new CannotRunError(
      "The model's URL must start with `https://` or `http://`, as `http://localhost:11434/v1` does.",
    );
  if (url.username || url.password || url.search)
    throw new CannotRunError("The model's URL cannot hold a user, a password or a query. Give the key by itself.");
  return url.origin + url.pathname.replace(/(?:\/chat\/completions|\/messages)?\/*$/, '');
}
