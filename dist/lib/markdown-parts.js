"use strict";
const require_lib_start = require("./start.js");
const require_finding_groups = require("./finding-groups.js");
const require_summary = require("./summary.js");
// src/render/markdown-parts.ts
function blobUrl(repositoryUrl, commit, path) {
	return `${repositoryUrl}/blob/${commit}/${require_lib_start.urlPath(path)}`;
}
/** `text` is Markdown that has already been escaped. */
function link(text, fileUrl, file, line) {
	const url = fileUrl?.(file);
	if (url === void 0) return text;
	const view = /\.mdx?$/i.test(file) && !url.includes("?") ? "?plain=1" : "";
	return `[${text}](${url}${line === void 0 ? "" : `${view}#L${line}`})`;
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
	const placed = (finding) => link(require_lib_start.code(require_lib_start.clip(require_summary.placeOf(finding), 300)), fileUrl, finding.file, finding.line);
	const said = ({ message }) => require_lib_start.prose(require_lib_start.clip(message, 1500));
	const fixOf = ({ fix }) => `\\\n  **Fix:** ${require_lib_start.prose(require_lib_start.clip(fix, 1e3))}`;
	return longList(require_finding_groups.groupFindings(findings), most, (group) => {
		const [first] = group;
		if (group.length === 1) return `${placed(first)} · ${require_lib_start.code(first.code)}\\\n  ${said(first)}${fixOf(first)}`;
		const room = Math.min(most, require_finding_groups.mostShown(first));
		const isShared = group.slice(0, room).every(({ fix }) => fix === first.fix);
		const each = (finding) => `${placed(finding)}: ${said(finding)}${isShared ? "" : fixOf(finding).replace("\n", "\n  ")}`;
		return `${require_lib_start.code(first.code)}, ${require_lib_start.number(group.length)} times${isShared ? fixOf(first) : ""}\n${bullets(group, room, each, "  ")}`;
	});
}
/** One line for each code. */
function findingTally(findings, fileUrl) {
	return bullets(require_finding_groups.tally(findings), 1e400, ([first, ...others]) => {
		const place = link(require_lib_start.code(require_lib_start.clip(require_summary.placeOf(first), 300)), fileUrl, first.file, first.line);
		return `${require_lib_start.code(first.code)}: ${place}${others.length > 0 ? ` and ${require_lib_start.number(others.length)} more` : ""}`;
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
Object.defineProperty(exports, "findingTally", {
	enumerable: true,
	get: function() {
		return findingTally;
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
