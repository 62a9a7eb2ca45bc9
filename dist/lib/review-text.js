"use strict";
const require_rolldown_runtime = require("./rolldown-runtime.js");
const require_lib_start = require("./start.js");
const require_summary = require("./summary.js");
const require_terminal = require("./terminal.js");
// src/render/review-text.ts
var review_text_exports = /* @__PURE__ */ require_rolldown_runtime.__exportAll({ renderText: () => renderText });
const MOST_DIFF_LINES = 60;
/** The review for a terminal. The verdict comes last, where the eye lands. */
function renderText(review, styles) {
	const { report, stale, accepted, inherited, affected, acceptArguments, editClears } = review;
	const failing = report.findings.some(({ code, severity }) => code === "stale_skill" && severity === "error");
	const lines = [
		...require_terminal.findingLines(require_summary.otherFindings(report), styles),
		...inherited.flatMap((document) => documentLines(document, styles.dim("already stale"), "stale_skill", styles)),
		...accepted.flatMap((document) => documentLines(document, styles.cyan("accepted"), "accepted_without_edit", styles)),
		...stale.flatMap((document) => documentLines(document, failing ? styles.red("stale") : styles.yellow("stale"), "stale_skill", styles)),
		...affected.map((skill) => `${styles.dim("affected")} ${styles.bold(skill.id)} ${styles.plain(require_summary.wayOf(skill, String))}`),
		...affected.length > 0 ? [""] : []
	];
	if (acceptArguments.length > 0) {
		const advice = editClears ? "Edit the stale skills. If they are still right, run:" : "Update the stale skills where they need it, then run:";
		lines.push(advice, `  ${styles.cyan(`skillgate accept ${acceptArguments.join(" ")}`)}`, "");
	}
	if (review.unrecorded) lines.push(styles.sentence("Some skills have no recorded hashes. Run `skillgate sync`, or compare with `--base REF`."), "");
	return require_lib_start.withoutCommands([...lines, require_terminal.verdictLine(report.ok, require_summary.countsOf(report), styles)].join("\n"));
}
function documentLines(document, label, code, styles) {
	const { detail, skills } = document;
	const headings = typeof detail === "object" && detail.headings.length > 0 ? `, under ${detail.headings.map((title) => `"${require_lib_start.clip(title, 80)}"`).join(", ")}` : "";
	const lines = [`${styles.bold(require_summary.documentName(document))} ${styles.sentence(require_summary.whatHappened(document))}${styles.plain(headings)}`];
	if (typeof detail === "string") lines.push(`  ${styles.dim(detail)}`);
	if (typeof detail === "object") {
		const paint = (line) => (line.startsWith("+") ? styles.green : line.startsWith("-") ? styles.red : styles.dim)(require_lib_start.clip(line, 400));
		lines.push(...detail.lines.slice(0, MOST_DIFF_LINES).map((line) => `  │ ${paint(line)}`));
		if (detail.lines.length > MOST_DIFF_LINES) lines.push(`  │ ${styles.dim(`… ${require_lib_start.count(detail.lines.length - MOST_DIFF_LINES, "more line")}`)}`);
	}
	for (const skill of skills) {
		lines.push(`  ${label} ${styles.bold(skill.id)} ${styles.dim(`${require_summary.placeOf(skill)} ${code}`)}`);
		if (skill.reason) lines.push(`    reason: ${styles.plain(skill.reason)}`);
		for (const { line, context } of skill.uses) lines.push(`    ${styles.dim(`line ${line}`)} ${styles.plain(context)}`);
	}
	return [...lines, ""];
}
Object.defineProperty(exports, "renderText", {
	enumerable: true,
	get: function() {
		return renderText;
	}
});
Object.defineProperty(exports, "review_text_exports", {
	enumerable: true,
	get: function() {
		return review_text_exports;
	}
});
