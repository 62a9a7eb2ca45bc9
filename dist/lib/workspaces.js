"use strict";
const require_lib_start = require("./start.js");
const require_lib_gate = require("./gate.js");
// src/tarball/workspaces.ts
/** The nearest manifest whose `workspaces` names this package. */
function workspaceRootOf({ dir }, manifests) {
	return require_lib_start.foldersAbove(dir).flatMap((folder) => manifests.get(folder) ?? []).find(({ dir: folder, data: { workspaces } }) => {
		const patterns = require_lib_start.isTextList(workspaces) ? workspaces : require_lib_start.asRecord(workspaces).packages;
		const matches = (pattern) => require_lib_gate.globMatcher(pattern.replace(/^!?(?:\.?\/)?|\/$/g, ""))(require_lib_start.relativeTo(folder, dir));
		return require_lib_start.isTextList(patterns) && patterns.findLast(matches)?.startsWith("!") === false;
	});
}
Object.defineProperty(exports, "workspaceRootOf", {
	enumerable: true,
	get: function() {
		return workspaceRootOf;
	}
});
