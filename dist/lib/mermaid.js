"use strict";
const require_lib_start = require("./start.js");
// src/render/mermaid.ts
const LONGEST_LABEL = 60;
/** Nodes get made-up ids, so repository text only ever appears inside an escaped label. */
function renderMermaid({ nodes, arrows }) {
	const ids = new Map(nodes.map(({ key }, index) => [key, `n${index}`]));
	const lines = nodes.map(({ key, label, document, stale }) => {
		const text = `"${require_lib_start.mermaidLabel(label.length > LONGEST_LABEL ? `…${label.slice(-59)}` : label)}"`;
		return `${ids.get(key)}${document ? `[/${text}/]` : `[${text}]`}${stale ? ":::stale" : ""}`;
	});
	const drawn = new Set(arrows.filter((ends) => ends.every((key) => ids.has(key))).map(([from, to]) => `${ids.get(from)} --> ${ids.get(to)}`));
	const styles = nodes.some(({ stale }) => stale) ? ["classDef stale stroke:#d29922,stroke-width:3px"] : [];
	return ["flowchart LR", ...[
		...lines,
		...drawn,
		...styles
	].map((line) => `  ${line}`)].join("\n");
}
Object.defineProperty(exports, "renderMermaid", {
	enumerable: true,
	get: function() {
		return renderMermaid;
	}
});
