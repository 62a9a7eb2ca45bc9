"use strict";
const require_lib_start = require("./start.js");
const require_finding_groups = require("./finding-groups.js");
const require_terminal = require("./terminal.js");
// src/render/fix-text.ts
function renderFixText({ fixed, findings, diff }, styles) {
	const paint = (line) => (line.startsWith("+") ? styles.green : line.startsWith("-") ? styles.red : styles.plain)(line);
	const done = diff === void 0 ? fixed.map((finding) => `${styles.green("fixed")} ${styles.bold(require_finding_groups.placeOf(finding))} ${styles.plain(`${finding.term} → ${finding.replacement}`)}`) : diff.split(/\r?\n/).slice(0, -1).map(paint);
	const outcome = fixed.length === 0 ? "Nothing to replace." : `${diff === void 0 ? "Wrote" : "Would write"} ${require_lib_start.count(fixed.length, "replacement")}. Nothing was accepted.`;
	const left = findings.length > 0 ? ` ${require_lib_start.count(findings.length, "finding")} left to correct by hand.` : "";
	return require_lib_start.withoutCommands([
		...done,
		...done.length > 0 ? [""] : [],
		...require_terminal.findingLines(findings, styles),
		outcome + left
	].join("\n"));
}
exports.renderFixText = renderFixText;
