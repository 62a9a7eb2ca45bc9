"use strict";
const require_lib_start = require("./start.js");
const require_proofread = require("./proofread.js");
const require_lib_gate = require("./gate.js");
const require_audit = require("./audit.js");
// src/commands/list-questions.ts
/** The questions that `check` or `audit` would put to a model. It writes nothing, and sends nothing. */
async function ask(options = {}) {
	if (options.audit && (options.base !== void 0 || options.staged)) throw new require_lib_start.CannotRunError(`Give \`ask\` either \`--audit\` or \`--${options.staged ? "staged" : "base"}\`.`);
	const weighed = options.audit ? await require_audit.historyOf(require_lib_start.locateRepository(options.root)) : await require_lib_gate.withEvidence(await require_lib_gate.analyse(await require_lib_start.openCheckout(options)));
	const { questions, unasked } = await require_proofread.questionsOf(weighed, options.modelBudget);
	return {
		version: 1,
		schema: require_proofread.ANSWER_SCHEMA,
		questions: questions.map(({ id, skill, prompt }) => ({
			id,
			skill: skill.id,
			prompt
		})),
		unasked: unasked.map(({ id }) => id)
	};
}
exports.ask = ask;
