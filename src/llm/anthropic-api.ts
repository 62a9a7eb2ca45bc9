import type Anthropic from '@anthropic-ai/sdk';
import { BaseAnthropic } from '@anthropic-ai/sdk/client';
import { cutOff, MOST_ANSWER_TOKENS, refused, type Answerer, type Endpoint } from './answerer.js';
import { refuseCutPrompt } from './cut-prompt.js';
import { makeClient, notAnApi, sendLeniently } from './sdk-common.js';

type MessageRequest = Anthropic.MessageCreateParamsNonStreaming;

/** What every model of this API can give. */
const SHORT_ANSWER_TOKENS = 4096;

const MESSAGE_FALLBACKS: [RegExp, (body: MessageRequest) => MessageRequest][] = [
  [/output.(?:config|format)|structured output/i, (body) => ({ ...body, output_config: undefined })],
  [/max_tokens/, (body) => ({ ...body, max_tokens: SHORT_ANSWER_TOKENS })],
];

export function anthropicAnswerer(endpoint: Endpoint): Answerer {
  const { model, schema, isCustom, key } = endpoint;
  // The client sends the key as a bearer token. Gateways look for it in this older header.
  const headers = isCustom && key !== undefined ? { 'x-api-key': key } : undefined;
  return async (prompt, deadline) => {
    const client = makeClient(BaseAnthropic, endpoint, deadline);
    const request: MessageRequest = {
      model,
      max_tokens: MOST_ANSWER_TOKENS,
      messages: [{ role: 'user', content: prompt }],
      output_config: { format: { type: 'json_schema', schema } },
    };
    // `messages.create` would add a `/v1` of its own to the address.
    const send = (body: MessageRequest): Promise<Partial<Anthropic.Message> | null> =>
      client.post('/messages', { body, headers, signal: deadline.signal });
    const reply = await sendLeniently(endpoint, send, request, MESSAGE_FALLBACKS);

    if (!Array.isArray(reply?.content)) throw notAnApi();
    const { usage, stop_reason: end, content } = reply;
    if (isCustom && usage)
      refuseCutPrompt(
        prompt,
        usage.input_tokens + (usage.cache_read_input_tokens ?? 0) + (usage.cache_creation_input_tokens ?? 0),
      );
    if (end !== 'end_turn') throw end === 'refusal' ? refused() : cutOff();
    return content.map((block) => (block.type === 'text' ? block.text : '')).join('');
  };
}
