"use strict";
const require_lib_start = require("./start.js");
const require_summary = require("./summary.js");
// src/render/markdown-parts.ts
function blobUrl(repositoryUrl, commit, path) {
	return `${repositoryUrl}/blob/${commit}/${require_lib_start.urlPath(path)}`;
}
/** `text` is Markdown that has already been escaped. */
function link(text, fileUrl, file, line) {
	const url = fileUrl?.(file);
	if (url === void 0) return text;
	return `[${text}](${url}${line === void 0 ? "" : `${/\.mdx?$/i.test(file) ? "?plain=1" : ""}#L${line}`})`;
}
/** `summary` must be our own words: it is read as HTML. */
function folded(summary, ...blocks) {
	return [
		`<details><summary>${summary}</summary>`,
		...blocks,
		"</details>"
	].join("\n\n");
}
/** A list of at most `most` items, which says how many it leaves out. */
function bullets(items, most, render, indent = "") {
	const shown = items.slice(0, most).map(render);
	if (items.length > most) shown.push(`… and ${require_lib_start.number(items.length - most)} more`);
	return shown.map((item) => `${indent}- ${item}`).join("\n");
}
/** As `bullets`, with all but the first few folded away. */
function longList(items, most, render, unfolded = 10) {
	if (Math.min(items.length, most) <= unfolded) return bullets(items, most, render);
	const [first, rest] = [items.slice(0, unfolded), items.slice(unfolded)];
	return `${bullets(first, unfolded, render)}\n\n${folded(`${require_lib_start.number(rest.length)} more`, bullets(rest, most - unfolded, render))}`;
}
function findingList(findings, most, fileUrl) {
	return longList(findings, most, (finding) => {
		return `${link(require_lib_start.code(require_lib_start.clip(require_summary.placeOf(finding), 300)), fileUrl, finding.file, finding.line)} · ${require_lib_start.code(finding.code)}\\\n  ${require_lib_start.prose(require_lib_start.clip(finding.message, 1500))}\\\n  **Fix:** ${require_lib_start.prose(require_lib_start.clip(finding.fix, 1e3))}`;
	});
}
Object.defineProperty(exports, "blobUrl", {
	enumerable: true,
	get: function() {
		return blobUrl;
	}
});
Object.defineProperty(exports, "bullets", {
	enumerable: true,
	get: function() {
		return bullets;
	}
});
Object.defineProperty(exports, "findingList", {
	enumerable: true,
	get: function() {
		return findingList;
	}
});
Object.defineProperty(exports, "folded", {
	enumerable: true,
	get: function() {
		return folded;
	}
});
Object.defineProperty(exports, "link", {
	enumerable: true,
	get: function() {
		return link;
	}
});
Object.defineProperty(exports, "longList", {
	enumerable: true,
	get: function() {
		return longList;
	}
});
