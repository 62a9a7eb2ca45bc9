"use strict";
const require_vendor_openai = require("../vendor/openai.js");
const require_proofread = require("./proofread.js");
const require_sdk_common = require("./sdk-common.js");
// src/llm/openai-api.ts
const CHAT_FALLBACKS = [
	[/response_format|json_schema/, (body) => ({
		...body,
		response_format: void 0
	})],
	[/temperature/, (body) => ({
		...body,
		temperature: void 0
	})],
	[/max_(?:completion_)?tokens/, (body) => ({
		...body,
		max_tokens: void 0,
		max_completion_tokens: void 0
	})]
];
/** OpenAI's chat completions, from any server that has them. */
function openAiAnswerer(endpoint) {
	const { model, schema, isCustom } = endpoint;
	return async (prompt, deadline) => {
		const client = require_sdk_common.makeClient(require_vendor_openai.OpenAI, endpoint, deadline);
		const request = {
			model,
			messages: [{
				role: "user",
				content: prompt
			}],
			response_format: {
				type: "json_schema",
				json_schema: {
					name: "answer",
					strict: true,
					schema
				}
			},
			...isCustom ? {
				max_tokens: require_proofread.MOST_ANSWER_TOKENS,
				temperature: 0
			} : { max_completion_tokens: require_proofread.MOST_ANSWER_TOKENS }
		};
		const send = (body) => client.chat.completions.create(body, { signal: deadline.signal });
		const reply = await require_sdk_common.sendLeniently(endpoint, send, request, CHAT_FALLBACKS);
		const choice = reply?.choices?.[0];
		if (!choice?.message) throw require_sdk_common.notAnApi();
		if (isCustom) require_sdk_common.refuseCutPrompt(prompt, reply?.usage?.prompt_tokens);
		if (choice.message.refusal || choice.finish_reason === "content_filter") throw require_proofread.refused();
		if (choice.finish_reason === "length") throw require_proofread.cutOff();
		return typeof choice.message.content === "string" ? choice.message.content : "";
	};
}
exports.openAiAnswerer = openAiAnswerer;
