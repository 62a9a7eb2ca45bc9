"use strict";
const require_rolldown_runtime = require("./rolldown-runtime.js");
const require_lib_start = require("./start.js");
const require_pointed_groups = require("./pointed-groups.js");
const require_summary = require("./summary.js");
const require_terminal = require("./terminal.js");
// src/render/review-text.ts
var review_text_exports = /* @__PURE__ */ require_rolldown_runtime.__exportAll({ renderText: () => renderText });
const MOST_DIFF_LINES = 60;
const MOST_RELATED_LINES = 5;
/** The review for a terminal. The verdict comes last, where the eye lands. */
function renderText(review, styles) {
	const { report, wrong, inheritedWrong, related, unrelated, stale, accepted, inherited, affected, editClears } = review;
	const { fix, accept } = require_pointed_groups.commandsFor(review);
	const failing = report.findings.some(({ code, severity }) => code === "stale_skill" && severity === "error");
	const lines = [
		...[...wrong, ...inheritedWrong].flatMap((group) => wrongGroupLines(group, styles)),
		...[...review.disputed, ...review.inheritedDisputed].flatMap((one) => disputedLines(one, styles)),
		...require_pointed_groups.pointedGroups(related, MOST_RELATED_LINES).flatMap((group) => pointedLines(group, styles)),
		...require_terminal.findingLines(review.otherFindings, styles),
		...require_terminal.inheritedLines(review.inheritedFindings, styles),
		...inherited.flatMap((document) => documentLines(document, styles.dim("already stale"), "stale_skill", styles)),
		...accepted.flatMap((document) => documentLines(document, styles.cyan("accepted"), "accepted_without_edit", styles)),
		...stale.flatMap((document) => documentLines(document, failing ? styles.red("stale") : styles.yellow("stale"), "stale_skill", styles)),
		...review.behind.flatMap((skill) => [`${(failing ? styles.red : styles.yellow)("stale")} ${styles.bold(skill.id)} ${styles.dim(`${require_summary.placeOf(skill)}${require_summary.alsoIn(skill)} stale_skill`)}`, `  ${styles.sentence(require_summary.howBehind(skill))}`]),
		...unrelated.map(({ id, file, paths, copies }) => `${failing ? styles.red("stale") : styles.dim("stale")} ${styles.bold(id)}${styles.sentence(`${require_summary.alsoIn({
			file,
			copies
		})}: no line was matched to the change in ${require_lib_start.quoteList(paths, 3)}`)} ${styles.dim("stale_skill")}`),
		...affected.map((skill) => `${styles.dim("affected")} ${styles.bold(skill.id)} ${styles.plain(require_summary.wayOf(skill, String))}`),
		...affected.length + unrelated.length + review.behind.length > 0 ? [""] : []
	];
	if (review.reading) lines.push(...readingLines(review.reading, styles), "");
	const upstreams = require_summary.upstreamsPassedOver(report);
	if (upstreams.length > 0 && !report.findings.some(({ code }) => code === "upstream_unreachable")) lines.push(styles.sentence(`To look at ${require_lib_start.quoteList(upstreams, 3)} too, add \`--upstream\`.`), "");
	if (fix) lines.push(`For ${require_pointed_groups.mendedByFix(review)}, run:`, `  ${styles.cyan(fix)}`, "");
	if (accept) {
		const advice = editClears ? "Edit the stale skills. If they are still right, run:" : "Update the stale skills where they need it, then run:";
		lines.push(advice, `  ${styles.cyan(accept)}`, "");
	}
	if (review.unrecorded) lines.push(styles.sentence("Some skills have no recorded hashes. Run `skillgate sync`, or compare with `--base REF`."), "");
	const verdict = `${report.ok ? styles.green("Passed") : styles.red("Failed")}${styles.plain(require_summary.afterVerdict(review))}.`;
	return require_lib_start.withoutCommands([...lines, verdict].join("\n"));
}
function shownLine(line, styles, term) {
	return `  ${styles.bold(require_summary.placeOf(line))}${styles.plain(`${require_summary.alsoIn(line)} ${require_summary.excerpt(line.text, term)}`)}`;
}
function differenceLines(change, styles) {
	return require_summary.oldAndNew(change).map((line) => `  │ ${(line.startsWith("+") ? styles.green : styles.red)(line)}`);
}
function disputedLines({ finding, line, change }, styles) {
	const paint = finding.severity === "error" ? styles.red : styles.magenta;
	return [
		`${finding.introduced === false ? styles.dim("already disputed") : paint("disputed")} ${styles.sentence(finding.message)} ${styles.dim(finding.code)}`,
		shownLine(line, styles, finding.term),
		...differenceLines(change, styles),
		...require_terminal.opinionLines(finding, styles),
		""
	];
}
function pointedLines({ change, lines }, styles) {
	return [
		`${styles.cyan("to check")}${change ? styles.sentence(` after a change to ${require_lib_start.quote(change.path)}`) : ""}`,
		...lines.flatMap((line) => [
			shownLine(line, styles, line.lostValue),
			...line.lostValue === void 0 ? [] : [`    ${styles.sentence(`It still says ${require_lib_start.quote(line.lostValue)}, which its source lost.`)}`],
			...line.model === void 0 ? [] : [`    ${styles.magenta("model is unsure:")} ${styles.plain(line.reason ?? "")}`]
		]),
		...change ? differenceLines(change, styles) : [],
		""
	];
}
function readingLines(reading, styles) {
	const { model, counts, unasked } = reading;
	if (counts.asked + counts.unasked === 0) return [styles.sentence(`There was nothing to ask ${require_lib_start.quote(model)}.`)];
	const names = require_lib_start.quoteList(unasked.map(({ id }) => id));
	return [styles.sentence(`${require_lib_start.quote(model)} ${require_summary.readingInWords(reading)}. The questions came to about ${require_lib_start.count(counts.tokens, "token")}.`), ...unasked.length > 0 ? [styles.sentence(`Raise \`--model-budget\` to have it read ${names}.`)] : []];
}
function wrongGroupLines({ finding, lines }, styles) {
	return [
		`${finding.introduced === false ? styles.dim("already wrong") : (finding.severity === "error" ? styles.red : styles.yellow)("wrong")} ${styles.sentence(finding.message)} ${styles.dim(finding.code)}`,
		...lines.map((line) => shownLine(line, styles, finding.term)),
		...differenceLines(finding, styles),
		""
	];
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
		lines.push(`  ${label} ${styles.bold(skill.id)} ${styles.dim(`${require_summary.placeOf(skill)}${require_summary.alsoIn(skill)} ${code}`)}`);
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
