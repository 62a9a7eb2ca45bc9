"use strict";
const require_lib_start = require("./start.js");
require("./gate.js");
const require_markdown_parts = require("./markdown-parts.js");
const require_terminal = require("./terminal.js");
// src/render/release-views.ts
const MOST_FINDINGS = 100;
const MOST_LISTED_PACKAGES = 30;
const MOST_LISTED_FILES = 100;
/** Each outcome as it ends a sentence that starts with a number of packages. */
const OUTCOME_WORDS = {
	published: "published",
	"already-published": "already published",
	staged: "staged for approval",
	"would-publish": "ready, in a dry run",
	blocked: "held back",
	failed: "not taken by the registry",
	skipped: "skipped"
};
function outcomesOf({ packages, ok, findings }) {
	if (ok && packages.length === 0) return "nothing to publish";
	if (!ok && packages.every(({ outcome }) => outcome === "blocked")) return `${require_lib_start.count(findings.filter(({ severity }) => severity === "error").length, "error")}, so nothing was published`;
	return [...require_lib_start.groupBy(packages, ({ outcome }) => outcome)].map(([outcome, group], index) => `${index === 0 ? require_lib_start.count(group.length, "package") : require_lib_start.number(group.length)} ${OUTCOME_WORDS[outcome]}`).join(", ");
}
const HOW_TO_APPROVE = "Nothing staged can be installed yet. Approve with two-factor authentication";
/** The commands that approve what is staged. The report lists dependencies first, and they must go out first. */
function approvalsOf({ packages }) {
	const commands = packages.filter(({ outcome }) => outcome === "staged").map(({ name, version, stageId, registry }) => {
		const where = registry === "https://registry.npmjs.org" ? "" : ` --registry ${require_lib_start.shellWord(registry)}`;
		return stageId === void 0 ? `npm stage list ${require_lib_start.shellWord(name)}${where} # then approve the id of ${version}` : `npm stage approve ${require_lib_start.shellWord(stageId)}${where} # ${name}@${version}`;
	});
	if (commands.length === 0) return void 0;
	return {
		heading: `${HOW_TO_APPROVE}${commands.length > 1 ? ", in this order" : ""}:`,
		commands
	};
}
function sizeOf(bytes) {
	return bytes < 1e3 ? `${bytes} B` : bytes < 1e6 ? `${(bytes / 1e3).toFixed(1)} kB` : `${(bytes / 1e6).toFixed(1)} MB`;
}
function renderReleaseText(report, styles) {
	const describe = ({ name, version, outcome, registry, distTag, files, size }) => {
		const paint = outcome === "published" ? styles.green : outcome === "failed" || outcome === "blocked" ? styles.red : styles.yellow;
		const tarball = files && size !== void 0 ? `, ${require_lib_start.count(files.length, "file")}, ${sizeOf(size)}` : "";
		return `${paint(outcome)} ${styles.bold(`${name}@${version}`)} ${styles.dim(`${distTag} at ${registry}${tarball}`)}`;
	};
	const approvals = approvalsOf(report);
	const lines = [
		...require_terminal.findingLines(report.findings, styles),
		...report.packages.map(describe),
		...approvals ? [
			"",
			approvals.heading,
			...approvals.commands.map((line) => `  ${styles.cyan(line)}`),
			""
		] : [],
		require_terminal.verdictLine(report.ok, outcomesOf(report), styles)
	];
	return require_lib_start.withoutCommands(lines.join("\n"));
}
function renderReleaseMarkdown(report, fileUrl) {
	const { ok, packages, findings } = report;
	const row = ({ name, version, distTag, outcome, files, size, integrity }) => {
		const tarball = [
			files ? require_lib_start.number(files.length) : "",
			size === void 0 ? "" : sizeOf(size),
			integrity ? require_lib_start.codeCell(integrity) : ""
		];
		return `| ${[
			require_lib_start.codeCell(name),
			require_lib_start.codeCell(version),
			require_lib_start.codeCell(distTag),
			outcome,
			...tarball
		].join(" | ")} |`;
	};
	const table = [
		"| Package | Version | Dist-tag | Outcome | Files | Size | Integrity |",
		"| --- | --- | --- | --- | --: | --: | --- |",
		...packages.map(row)
	];
	const contents = require_markdown_parts.bullets(packages.filter(({ files }) => files), MOST_LISTED_PACKAGES, ({ name, registry, files = [] }) => {
		return `${require_lib_start.codeCell(name)} at ${require_lib_start.codeCell(registry)}\n${require_markdown_parts.bullets(files, MOST_LISTED_FILES, require_lib_start.codeCell, "  ")}`;
	});
	const approvals = approvalsOf(report);
	return [
		`### ${ok ? "✅" : "❌"} Skillgate release: ${outcomesOf(report)}`,
		packages.length > 0 && table.join("\n"),
		approvals && `${approvals.heading}\n\n${require_lib_start.fence("sh", approvals.commands.join("\n"))}`,
		require_markdown_parts.findingList(findings, MOST_FINDINGS, fileUrl),
		contents && require_markdown_parts.folded("Files in each tarball", contents)
	].filter(Boolean).join("\n\n");
}
exports.renderReleaseMarkdown = renderReleaseMarkdown;
exports.renderReleaseText = renderReleaseText;
