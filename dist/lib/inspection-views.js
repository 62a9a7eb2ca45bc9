"use strict";
const require_lib_start = require("./start.js");
const require_mermaid = require("./mermaid.js");
// src/render/inspection-views.ts
function renderInspectionText({ kind, document = "", skills, dependents, unboundDocuments = [] }, styles) {
	const reached = require_lib_start.count(skills.length + dependents.length, "skill");
	const heading = skills.length > 0 ? `A change to ${styles.bold(document)} would reach ${reached}.` : `${styles.bold(document)} feeds no skill.`;
	const blocks = [
		kind === "document" ? [heading] : skills.length === 0 ? ["No skills found."] : [],
		...skills.map((skill) => skillLines(kind === "document" ? {
			...skill,
			imports: []
		} : skill, styles)),
		section("Dependents", dependents.map(({ id, through }) => `${styles.bold(id)} ${styles.dim(`through ${through}`)}`)),
		section("Documents beside bound ones that feed no skill", unboundDocuments.map(styles.plain))
	];
	return require_lib_start.withoutCommands(blocks.filter((lines) => lines.length > 0).map((lines) => lines.join("\n")).join("\n\n"));
}
function section(title, lines) {
	return lines.length > 0 ? [title, ...lines.map((line) => `  ${line}`)] : [];
}
function skillLines({ id, file, status, sources, imports }, styles) {
	const paint = (word) => (word === "current" ? styles.green : word === "missing" ? styles.red : styles.yellow)(word);
	const uses = (contexts) => contexts.map(({ line, context }) => `    ${styles.dim(`line ${line}`)} ${styles.plain(context)}`);
	return [
		`${styles.bold(id)} ${paint(status)} ${styles.dim(file)}`,
		...sources.flatMap((source) => [`  source ${styles.cyan(source.path)} ${paint(source.status)}`, ...uses(source.contexts)]),
		...imports.flatMap((item) => [`  imports ${styles.cyan(item.id)}${item.local ? "" : styles.dim(" (from elsewhere)")}`, ...uses(item.contexts)])
	];
}
function renderInspectionMermaid({ kind, skills, dependents, unboundDocuments = [] }) {
	const nodes = /* @__PURE__ */ new Map();
	const arrows = [];
	const node = (label, traits = {}) => {
		const key = `${traits.document ? "document" : "skill"} ${label}`;
		nodes.set(key, {
			...nodes.get(key),
			key,
			label,
			...traits
		});
		return key;
	};
	for (const { id, status, sources, imports } of skills) {
		const skill = node(id, { stale: status === "stale" });
		for (const { path } of sources) arrows.push([node(path, { document: true }), skill]);
		for (const item of kind === "document" ? [] : imports) arrows.push([node(item.id), skill]);
	}
	for (const { id, through } of dependents) arrows.push([node(through), node(id)]);
	for (const path of unboundDocuments) node(path, { document: true });
	return require_mermaid.renderMermaid({
		nodes: [...nodes.values()],
		arrows
	});
}
exports.renderInspectionMermaid = renderInspectionMermaid;
exports.renderInspectionText = renderInspectionText;
