"use strict";
const require_lib_start = require("./start.js");
// src/render/finding-groups.ts
/** Findings of one code with one cause, or else in one file, in the order of their first. */
function groupFindings(findings) {
	const kindOf = ({ severity, code }) => `${severity} ${code}`;
	const byCause = require_lib_start.groupBy(findings, (finding) => `${kindOf(finding)} ${finding.cause}`);
	const keyOf = (finding) => {
		const sharesCause = finding.cause !== void 0 && (byCause.get(`${kindOf(finding)} ${finding.cause}`)?.length ?? 0) > 1;
		return `${kindOf(finding)} ${sharesCause ? `cause ${finding.cause}` : `file ${finding.file}`}`;
	};
	return [...require_lib_start.groupBy(findings, keyOf).values()];
}
/** Enough to show the pattern. Every error is shown where there is room, since each must be mended. */
function mostShown({ severity }) {
	return severity === "error" ? 20 : 3;
}
/** One entry for each code, the commonest first. */
function tally(findings) {
	return [...require_lib_start.groupBy(findings, ({ code }) => code).values()].sort((a, b) => b.length - a.length);
}
Object.defineProperty(exports, "groupFindings", {
	enumerable: true,
	get: function() {
		return groupFindings;
	}
});
Object.defineProperty(exports, "mostShown", {
	enumerable: true,
	get: function() {
		return mostShown;
	}
});
Object.defineProperty(exports, "tally", {
	enumerable: true,
	get: function() {
		return tally;
	}
});
