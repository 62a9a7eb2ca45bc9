"use strict";
const require_lib_start = require("./start.js");
const require_markdown_parts = require("./markdown-parts.js");
const require_terminal = require("./terminal.js");
// src/render/release-views.ts
const MOST_FINDINGS = 100;
const MOST_LISTED_PACKAGES = 30;
const MOST_LISTED_FILES = 100;
function outcomesOf({ packages, ok }) {
	return [...require_lib_start.groupBy(packages, ({ outcome }) => outcome)].map(([outcome, group]) => `${require_lib_start.number(group.length)} ${outcome}`).join(", ") || (ok ? "nothing to publish" : "nothing was published");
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
	const lines = [
		...require_terminal.findingLines(report.findings, styles),
		...report.packages.map(describe),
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
	return [
		`### ${ok ? "✅" : "❌"} Skillgate release: ${outcomesOf(report)}`,
		packages.length > 0 && table.join("\n"),
		require_markdown_parts.findingList(findings, MOST_FINDINGS, fileUrl),
		contents && require_markdown_parts.folded("Files in each tarball", contents)
	].filter(Boolean).join("\n\n");
}
exports.renderReleaseMarkdown = renderReleaseMarkdown;
exports.renderReleaseText = renderReleaseText;
