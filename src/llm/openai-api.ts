import OpenAI from 'openai';
import { cutOff, MOST_ANSWER_TOKENS, refused, type Answerer, type Endpoint } from './answerer.js';
import { refuseCutPrompt } from './cut-prompt.js';
import { makeClient, notAnApi, sendLeniently } from './sdk-common.js';

type ChatRequest = OpenAI.ChatCompletionCreateParamsNonStreaming;

const CHAT_FALLBACKS: [RegExp, (body: ChatRequest) => ChatRequest][] = [
  [/response_format|json_schema/, (body) => ({ ...body, response_format: undefined })],
  [/temperature/, (body) => ({ ...body, temperature: undefined })],
  [/max_(?:completion_)?tokens/, (body) => ({ ...body, max_tokens: undefined, max_completion_tokens: undefined })],
];

/** OpenAI's chat completions, from any server that has them. */
export function openAiAnswerer(endpoint: Endpoint): Answerer {
  const { model, schema, isCustom } = endpoint;
  return async (prompt, deadline) => {
    const client = makeClient(OpenAI, endpoint, deadline);
    const request: ChatRequest = {
      model,
      messages: [{ role: 'user', content: prompt }],
      response_format: { type: 'json_schema', json_schema: { name: 'answer', strict: true, schema } },
      // Ollama knows only the older name of the limit. OpenAI's reasoning models refuse that, and a temperature.
      ...(isCustom
        ? { max_tokens: MOST_ANSWER_TOKENS, temperature: 0 }
        : { max_completion_tokens: MOST_ANSWER_TOKENS }),
    };
    const send = (body: ChatRequest): Promise<Partial<OpenAI.ChatCompletion> | null> =>
      client.chat.completions.create(body, { signal: deadline.signal });
    const reply = await sendLeniently(endpoint, send, request, CHAT_FALLBACKS);

    const choice = reply?.choices?.[0];
    if (!choice?.message) throw notAnApi();
    if (isCustom) refuseCutPrompt(prompt, reply?.usage?.prompt_tokens);
    if (choice.message.refusal || choice.finish_reason === 'content_filter') throw refused();
    if (choice.finish_reason === 'length') throw cutOff();
    return typeof choice.message.content === 'string' ? choice.message.content : '';
  };
}
