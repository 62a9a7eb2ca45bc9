"use strict";
const require_rolldown_runtime = require("./rolldown-runtime.js");
const require_lib_start = require("./start.js");
const require_lib_gate = require("./gate.js");
// src/commands/audit.ts
var audit_exports = /* @__PURE__ */ require_rolldown_runtime.__exportAll({ auditRepository: () => auditRepository });
async function audit(options = {}) {
	return (await auditRepository(require_lib_start.locateRepository(options.root), options)).report;
}
/** `check`, with each skill held against git history. */
async function auditRepository(repository, settings = {}) {
	return require_lib_gate.judge(await historyOf(repository, settings.onProgress), settings);
}
async function historyOf(repository, onProgress = () => void 0) {
	onProgress("Reading the history of the skills");
	const analysis = await (await Promise.resolve().then(() => require("./last-edit.js"))).analyseWithHistory(repository);
	return {
		analysis,
		evidence: await (await Promise.resolve().then(() => require("./audit-evidence.js"))).auditEvidence(analysis, onProgress)
	};
}
Object.defineProperty(exports, "audit", {
	enumerable: true,
	get: function() {
		return audit;
	}
});
Object.defineProperty(exports, "auditRepository", {
	enumerable: true,
	get: function() {
		return auditRepository;
	}
});
Object.defineProperty(exports, "audit_exports", {
	enumerable: true,
	get: function() {
		return audit_exports;
	}
});
Object.defineProperty(exports, "historyOf", {
	enumerable: true,
	get: function() {
		return historyOf;
	}
});
