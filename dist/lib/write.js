"use strict";
let node_fs = require("node:fs");
let node_path = require("node:path");
const require_lib_start = require("./start.js");
// src/tree/write.ts
/** Replaces a file in one step, so that an interrupted run leaves the old content whole. */
function writeAtomically(path, content) {
	const target = (0, node_fs.existsSync)(path) ? (0, node_fs.realpathSync)(path) : path;
	const draft = `${target}.${process.pid}.tmp`;
	try {
		(0, node_fs.mkdirSync)((0, node_path.dirname)(target), { recursive: true });
		(0, node_fs.writeFileSync)(draft, content, { mode: (0, node_fs.statSync)(target, { throwIfNoEntry: false })?.mode });
		(0, node_fs.renameSync)(draft, target);
	} catch (error) {
		if ((0, node_fs.existsSync)(draft)) (0, node_fs.rmSync)(draft);
		throw new require_lib_start.CannotRunError(`Cannot write ${require_lib_start.quote(path)}: ${require_lib_start.errorCode(error) ?? require_lib_start.messageOf(error)}.`);
	}
}
Object.defineProperty(exports, "writeAtomically", {
	enumerable: true,
	get: function() {
		return writeAtomically;
	}
});
