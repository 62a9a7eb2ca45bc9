"use strict";
const require_rolldown_runtime = require("./rolldown-runtime.js");
let node_crypto = require("node:crypto");
const require_lib_start = require("./start.js");
const require_lib_gate = require("./gate.js");
const require_summary = require("./summary.js");
// src/render/sarif.ts
var sarif_exports = /* @__PURE__ */ require_rolldown_runtime.__exportAll({ toSarif: () => toSarif });
const LEVELS = {
	error: "error",
	warning: "warning",
	notice: "note"
};
/** GitHub refuses a run with more. */
const MOST_RESULTS = 25e3;
/** SARIF 2.1.0. `prefix` leads from the top of the repository to the root that was checked. */
function toSarif({ findings }, prefix = "") {
	const codes = Object.keys(require_lib_gate.RULES);
	const rules = codes.map((id) => ({
		id,
		shortDescription: { text: require_lib_gate.RULES[id].summary },
		defaultConfiguration: { level: LEVELS[require_lib_gate.RULES[id].severity] },
		properties: { tags: [require_lib_gate.RULES[id].area.toLowerCase(), ...id === "disputed_line" ? ["model-opinion"] : []] }
	}));
	const rank = (finding) => finding.severity === "error" ? 0 : require_lib_gate.isWrongLine(finding) ? 1 : 2;
	const results = findings.toSorted((a, b) => rank(a) - rank(b)).slice(0, MOST_RESULTS).map((finding) => {
		const { code, severity, message, fix, file, line, model } = finding;
		const identity = code === "disputed_line" ? [line, finding.paths] : [message];
		return {
			ruleId: code,
			ruleIndex: codes.indexOf(code),
			level: LEVELS[severity],
			message: { text: [
				message,
				...require_summary.groundsOf(finding),
				fix
			].join(" ").replace(/[[\]]/g, "\\$&") },
			locations: [{ physicalLocation: {
				artifactLocation: { uri: require_lib_start.urlPath(prefix + file) },
				region: { startLine: line ?? 1 }
			} }],
			partialFingerprints: { "skillgate/v1": (0, node_crypto.createHash)("sha256").update([
				code,
				file,
				...identity
			].join("\0")).digest("hex") },
			...model !== void 0 && { properties: { model } }
		};
	});
	return {
		$schema: "https://json.schemastore.org/sarif-2.1.0.json",
		version: "2.1.0",
		runs: [{
			tool: { driver: {
				name: "Skillgate",
				version: require_lib_start.VERSION,
				rules
			} },
			results
		}]
	};
}
Object.defineProperty(exports, "sarif_exports", {
	enumerable: true,
	get: function() {
		return sarif_exports;
	}
});
Object.defineProperty(exports, "toSarif", {
	enumerable: true,
	get: function() {
		return toSarif;
	}
});
