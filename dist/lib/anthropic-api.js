"use strict";
const require_vendor_anthropic_ai_sdk = require("../vendor/anthropic-ai-sdk.js");
const require_proofread = require("./proofread.js");
const require_sdk_common = require("./sdk-common.js");
// src/llm/anthropic-api.ts
/** What every model of this API can give. */
const SHORT_ANSWER_TOKENS = 4096;
const MESSAGE_FALLBACKS = [[/output.(?:config|format)|structured output/i, (body) => ({
	...body,
	output_config: void 0
})], [/max_tokens/, (body) => ({
	...body,
	max_tokens: SHORT_ANSWER_TOKENS
})]];
function anthropicAnswerer(endpoint) {
	const { model, schema, isCustom, key } = endpoint;
	const headers = isCustom && key !== void 0 ? { "x-api-key": key } : void 0;
	return async (prompt, deadline) => {
		const client = require_sdk_common.makeClient(require_vendor_anthropic_ai_sdk.BaseAnthropic, endpoint, deadline);
		const request = {
			model,
			max_tokens: require_proofread.MOST_ANSWER_TOKENS,
			messages: [{
				role: "user",
				content: prompt
			}],
			output_config: { format: {
				type: "json_schema",
				schema
			} }
		};
		const send = (body) => client.post("/messages", {
			body,
			headers,
			signal: deadline.signal
		});
		const reply = await require_sdk_common.sendLeniently(endpoint, send, request, MESSAGE_FALLBACKS);
		if (!Array.isArray(reply?.content)) throw require_sdk_common.notAnApi();
		const { usage, stop_reason: end, content } = reply;
		if (isCustom && usage) require_sdk_common.refuseCutPrompt(prompt, usage.input_tokens + (usage.cache_read_input_tokens ?? 0) + (usage.cache_creation_input_tokens ?? 0));
		if (end !== "end_turn") throw end === "refusal" ? require_proofread.refused() : require_proofread.cutOff();
		return content.map((block) => block.type === "text" ? block.text : "").join("");
	};
}
exports.anthropicAnswerer = anthropicAnswerer;
