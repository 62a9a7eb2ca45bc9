"use strict";
const require_lib_start = require("./start.js");
const require_proofread = require("./proofread.js");
// src/llm/cut-prompt.ts
/** Ollama cuts a prompt to its context window without a word. Only its count of the prompt's tokens shows that. */
/** No window is smaller. A lower count is a gateway's placeholder, or leaves out what the server had cached. */
const SMALLEST_WINDOW = 500;
/** A full window is a power of two, or half of one, give or take the few tokens that are kept at its start. */
const WINDOW_SLACK = 4;
/** A tokenizer splits at least between words and between groups of digits, and most often splits finer. */
function fewestTokens(prompt) {
	return prompt.match(/\p{L}[\p{L}\p{M}'’]*|\p{N}{1,3}/gu)?.length ?? 0;
}
function refuseCutPrompt(prompt, tokensRead) {
	if (typeof tokensRead !== "number" || tokensRead < SMALLEST_WINDOW) return;
	if (!(Math.abs(tokensRead - 2 ** Math.round(Math.log2(tokensRead))) <= WINDOW_SLACK) && tokensRead >= fewestTokens(prompt)) return;
	throw new require_proofread.NoAnswer(`the server seems to have cut the question, and read ${require_lib_start.number(tokensRead)} tokens of it`, "Give the server a larger context window. For Ollama, start it with `OLLAMA_CONTEXT_LENGTH=32768`.");
}
// src/llm/sdk-common.ts
/** What the two vendors' clients have in common. */
const RETRIES = 3;
const VENDOR_VARIABLE = /^(?:OPENAI|ANTHROPIC)_/i;
/** The clients refuse to start without a key. The header that would carry this one is taken out. */
const NO_KEY = "none";
/** A client reads its vendor's variables as it is made, and no option stops it from sending the headers they name. */
function makeClient(Client, { key, url, fetch }, deadline) {
	const hidden = Object.entries(process.env).filter(([name]) => VENDOR_VARIABLE.test(name));
	for (const [name] of hidden) Reflect.deleteProperty(process.env, name);
	try {
		return new Client({
			apiKey: key ?? NO_KEY,
			defaultHeaders: key === void 0 ? {
				authorization: null,
				"x-api-key": null
			} : void 0,
			baseURL: url,
			maxRetries: RETRIES,
			timeout: Math.max(deadline.at - Date.now(), 0) + 1e3,
			logLevel: "off",
			fetch: guarded(fetch, deadline)
		});
	} finally {
		Object.assign(process.env, Object.fromEntries(hidden));
	}
}
/** Follows no redirect, which would take the key along, and waits out no rate limit that ends after the deadline. */
function guarded(send, deadline) {
	return async (url, init) => {
		const response = await send(url, {
			...init,
			redirect: "manual"
		});
		if (response.ok || Date.now() + waitOf(response.headers) < deadline.at) return response;
		const headers = new Headers([...response.headers]);
		headers.set("x-should-retry", "false");
		return new Response(await response.text(), {
			status: response.status,
			headers
		});
	};
}
function waitOf(headers) {
	const after = headers.get("retry-after") ?? "";
	return Number(headers.get("retry-after-ms")) || Number(after) * 1e3 || Date.parse(after) - Date.now() || 0;
}
/**
* Sends a request with fields that not every server or model takes. `fallbacks` says, for the words of a refusal,
* how to ask again without them. Each is used once.
*/
async function sendLeniently(endpoint, send, body, fallbacks) {
	try {
		return await send(body);
	} catch (error) {
		const fallback = [400, 422].includes(Number(require_lib_start.asRecord(error).status)) ? fallbacks.find(([words]) => words.test(require_lib_start.messageOf(error))) : void 0;
		if (!fallback) throw explainApiError(error, endpoint);
		const rest = fallbacks.filter((other) => other !== fallback);
		return sendLeniently(endpoint, send, fallback[1](body), rest);
	}
}
function explainApiError(error, { key, url }) {
	const { status, error: body } = require_lib_start.asRecord(error);
	if (typeof status !== "number") {
		if (error instanceof SyntaxError) return notAnApi();
		return new require_proofread.NoAnswer(`\`${new URL(url).host}\` could not be reached (${rootCause(error, key)})`, "Check the address, and that the server is running.", "service");
	}
	if (status === 401) return new require_proofread.NoAnswer(key === void 0 ? "the server wants a key (401)" : "the server refused the key (401)", "Put a valid key in `SKILLGATE_MODEL_KEY`, or in the input `model-key`.", "settings");
	const words = require_lib_start.asText(require_lib_start.asRecord(require_lib_start.asRecord(body).error).message) ?? require_lib_start.asText(require_lib_start.asRecord(body).message) ?? require_lib_start.asText(body);
	const said = `(${status}${words ? `: ${require_lib_start.clip(require_lib_start.oneLine(require_lib_start.redact(words, [key])), 200)}` : ""})`;
	if (status < 400) return new require_proofread.NoAnswer(`the server redirects ${said}`, "Give the address that it moved to.", "settings");
	if (status === 402 || status === 403) return new require_proofread.NoAnswer(`the server denied the request ${said}`, "Check the key's rights and credit.", "settings");
	if (status === 404 || status === 405) return new require_proofread.NoAnswer(`the server has no such model or path ${said}`, "Check the model's name, and that the address ends before `/messages` or `/chat/completions`, most often in `/v1`.", "settings");
	if (status === 429) return new require_proofread.NoAnswer(`a rate limit outlasted the retries ${said}`, "Run it again later.", "service");
	if (status >= 500) return new require_proofread.NoAnswer(`the server failed ${said}`, "Run it again later.", "service");
	return new require_proofread.NoAnswer(`the server rejected the question ${said}`, require_proofread.READ_BY_HAND);
}
function notAnApi() {
	return new require_proofread.NoAnswer("the server's reply is not in the API's form", "Check the address, and whether the model should start with `openai/` or `anthropic/`.", "service");
}
function rootCause(error, key) {
	let root = error;
	while (root instanceof Error && root.cause !== void 0) root = root.cause;
	return require_lib_start.errorCode(root) ?? require_lib_start.clip(require_lib_start.oneLine(require_lib_start.redact(require_lib_start.messageOf(root), [key])), 200);
}
Object.defineProperty(exports, "makeClient", {
	enumerable: true,
	get: function() {
		return makeClient;
	}
});
Object.defineProperty(exports, "notAnApi", {
	enumerable: true,
	get: function() {
		return notAnApi;
	}
});
Object.defineProperty(exports, "refuseCutPrompt", {
	enumerable: true,
	get: function() {
		return refuseCutPrompt;
	}
});
Object.defineProperty(exports, "sendLeniently", {
	enumerable: true,
	get: function() {
		return sendLeniently;
	}
});
