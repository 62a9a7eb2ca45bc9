"use strict";
const require_lib_start = require("./start.js");
const require_summary = require("./summary.js");
const require_terminal = require("./terminal.js");
// src/render/fix-text.ts
function renderFixText({ fixed, findings, diff }, styles) {
	const paint = (line) => (line.startsWith("+") ? styles.green : line.startsWith("-") ? styles.red : styles.plain)(line);
	const done = diff === void 0 ? fixed.map((one) => fixedLine(one, styles)) : diff.split(/\r?\n/).slice(0, -1).map(paint);
	const suggested = fixed.filter(({ suggestion }) => suggestion !== void 0).length;
	const byHand = findings.filter(({ code }) => code !== "not_proofread").length;
	const outcome = [
		fixed.length === 0 ? "Nothing to replace." : `${diff === void 0 ? "Wrote" : "Would write"} ${require_lib_start.count(fixed.length, "replacement")}. Nothing was accepted.`,
		suggested > 0 && `A model wrote ${require_lib_start.count(suggested, "line")} that nothing has checked, so read the diff.`,
		byHand > 0 && `${require_lib_start.count(byHand, "finding")} left to correct by hand.`
	];
	const lines = [
		...done,
		...done.length > 0 ? [""] : [],
		...require_terminal.findingLines(findings, styles)
	];
	return require_lib_start.withoutCommands([...lines, outcome.filter(Boolean).join(" ")].join("\n"));
}
function fixedLine(finding, styles) {
	const { code, term, replacement, suggestion, paths: [from, to = ""] = [] } = finding;
	if (code === "copy_out_of_step") return `${styles.green("fixed")} ${styles.bold(to)} ${styles.plain(`copied from ${from}`)}`;
	return suggestion === void 0 ? `${styles.green("fixed")} ${styles.bold(require_summary.placeOf(finding))} ${styles.plain(`${term} → ${replacement}`)}` : `${styles.magenta("rewritten")} ${styles.bold(require_summary.placeOf(finding))} ${styles.plain(suggestion.trim())}`;
}
exports.renderFixText = renderFixText;
