"use strict";
const require_lib_start = require("./start.js");
const require_markdown_parts = require("./markdown-parts.js");
const require_terminal = require("./terminal.js");
// src/render/site-views.ts
const MOST_LISTED = 200;
function outcomeOf({ ok, skills, findings }) {
	const errors = findings.filter(({ severity }) => severity === "error");
	return ok ? `${require_lib_start.count(skills.length, "skill")} written` : `${require_lib_start.count(errors.length, "error")}, so nothing was written`;
}
function renderSiteText(report, styles) {
	const served = report.skills.map(({ name, url }) => `${styles.bold(name)} ${styles.dim(url)}`);
	const verdict = require_terminal.verdictLine(report.ok, `${outcomeOf(report)}${report.ok ? ` to ${report.folder}` : ""}`, styles);
	return require_lib_start.withoutCommands([
		...require_terminal.findingLines(report.findings, styles),
		...served,
		verdict
	].join("\n"));
}
function renderSiteMarkdown(report, fileUrl) {
	return [
		`### ${report.ok ? "✅" : "❌"} Skillgate site: ${outcomeOf(report)}`,
		require_markdown_parts.bullets(report.skills, MOST_LISTED, ({ name, url }) => `${require_lib_start.code(name)} at ${require_lib_start.code(url)}`),
		require_markdown_parts.findingList(report.findings, MOST_LISTED, fileUrl)
	].filter(Boolean).join("\n\n");
}
exports.renderSiteMarkdown = renderSiteMarkdown;
exports.renderSiteText = renderSiteText;
