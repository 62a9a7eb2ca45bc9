"use strict";
const require_rolldown_runtime = require("./rolldown-runtime.js");
const require_lib_start = require("./start.js");
const require_next_steps = require("./next-steps.js");
const require_finding_groups = require("./finding-groups.js");
const require_terminal = require("./terminal.js");
// src/render/review-text.ts
var review_text_exports = /* @__PURE__ */ require_rolldown_runtime.__exportAll({ renderText: () => renderText });
const MOST_DIFF_LINES = 60;
const MOST_RELATED_LINES = 5;
/** The review for a terminal. The verdict comes last, where the eye lands. */
function renderText(review, styles) {
	const { report, wrong, inheritedWrong, related, unrelated, stale, accepted, inherited, affected, editClears } = review;
	const { fix, accept } = require_next_steps.commandsFor(review);
	const failing = report.findings.some(({ code, severity }) => code === "stale_skill" && severity === "error");
	const lines = [
		...[...wrong, ...inheritedWrong].flatMap((group) => wrongGroupLines(group, styles)),
		...related.flatMap((skill) => [
			`${styles.cyan("to check")} ${styles.bold(skill.id)}`,
			...skill.lines.slice(0, MOST_RELATED_LINES).map((line) => shownLine(line, styles)),
			""
		]),
		...require_terminal.findingLines(review.otherFindings, styles),
		...require_terminal.inheritedLines(review.inheritedFindings, styles),
		...inherited.flatMap((document) => documentLines(document, styles.dim("already stale"), "stale_skill", styles)),
		...accepted.flatMap((document) => documentLines(document, styles.cyan("accepted"), "accepted_without_edit", styles)),
		...stale.flatMap((document) => documentLines(document, failing ? styles.red("stale") : styles.yellow("stale"), "stale_skill", styles)),
		...review.behind.flatMap((skill) => [`${(failing ? styles.red : styles.yellow)("stale")} ${styles.bold(skill.id)} ${styles.dim(`${require_finding_groups.placeOf(skill)} stale_skill`)}`, `  ${styles.sentence(require_finding_groups.howBehind(skill))}`]),
		...unrelated.map(({ id, paths }) => `${failing ? styles.red("stale") : styles.dim("stale")} ${styles.bold(id)} ${styles.sentence(`has no line on what changed in ${require_lib_start.quoteList(paths, 3)}`)} ${styles.dim("stale_skill")}`),
		...affected.map((skill) => `${styles.dim("affected")} ${styles.bold(skill.id)} ${styles.plain(require_finding_groups.wayOf(skill, String))}`),
		...affected.length + unrelated.length + review.behind.length > 0 ? [""] : []
	];
	if (fix) lines.push("To write the new names and values, run:", `  ${styles.cyan(fix)}`, "");
	if (accept) {
		const advice = editClears ? "Edit the stale skills. If they are still right, run:" : "Update the stale skills where they need it, then run:";
		lines.push(advice, `  ${styles.cyan(accept)}`, "");
	}
	if (review.unrecorded) lines.push(styles.sentence("Some skills have no recorded hashes. Run `skillgate sync`, or compare with `--base REF`."), "");
	return require_lib_start.withoutCommands([...lines, require_terminal.verdictLine(report.ok, require_finding_groups.countsOf(review), styles)].join("\n"));
}
function shownLine(line, styles, term) {
	return `  ${styles.bold(require_finding_groups.placeOf(line))} ${styles.plain(require_finding_groups.excerpt(line.text, term))}`;
}
function wrongGroupLines({ finding, lines }, styles) {
	return [
		`${finding.introduced === false ? styles.dim("already wrong") : (finding.severity === "error" ? styles.red : styles.yellow)("wrong")} ${styles.sentence(finding.message)} ${styles.dim(finding.code)}`,
		...lines.map((line) => shownLine(line, styles, finding.term)),
		...require_finding_groups.oldAndNew(finding).map((line) => `  │ ${(line.startsWith("+") ? styles.green : styles.red)(line)}`),
		""
	];
}
function documentLines(document, label, code, styles) {
	const { detail, skills } = document;
	const headings = typeof detail === "object" && detail.headings.length > 0 ? `, under ${detail.headings.map((title) => `"${require_lib_start.clip(title, 80)}"`).join(", ")}` : "";
	const lines = [`${styles.bold(require_finding_groups.documentName(document))} ${styles.sentence(require_finding_groups.whatHappened(document))}${styles.plain(headings)}`];
	if (typeof detail === "string") lines.push(`  ${styles.dim(detail)}`);
	if (typeof detail === "object") {
		const paint = (line) => (line.startsWith("+") ? styles.green : line.startsWith("-") ? styles.red : styles.dim)(require_lib_start.clip(line, 400));
		lines.push(...detail.lines.slice(0, MOST_DIFF_LINES).map((line) => `  │ ${paint(line)}`));
		if (detail.lines.length > MOST_DIFF_LINES) lines.push(`  │ ${styles.dim(`… ${require_lib_start.count(detail.lines.length - MOST_DIFF_LINES, "more line")}`)}`);
	}
	for (const skill of skills) {
		lines.push(`  ${label} ${styles.bold(skill.id)} ${styles.dim(`${require_finding_groups.placeOf(skill)} ${code}`)}`);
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
