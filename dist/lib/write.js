"use strict";
let node_fs = require("node:fs");
let node_path = require("node:path");
const require_lib_start = require("./start.js");
let node_timers_promises = require("node:timers/promises");
// src/tree/lock.ts
/** A lock is held only while files are written, so an older one was left behind. */
const ABANDONED_AFTER_MS = 2e4;
/** A holder writes its process id as it makes the file. */
const UNSIGNED_FOR_MS = 1e3;
function isRunning(pid) {
	try {
		return process.kill(pid, 0);
	} catch (error) {
		return require_lib_start.errorCode(error) === "EPERM";
	}
}
/** Runs `write` while no other command writes to this repository. */
async function withLock({ root }, write) {
	const lock = (0, node_path.join)(root, ".skillgate.lock");
	while (!tryToTake(lock)) await (0, node_timers_promises.setTimeout)(10 + Math.random() * 20);
	try {
		return write();
	} finally {
		(0, node_fs.rmSync)(lock, { force: true });
	}
}
function tryToTake(lock) {
	try {
		(0, node_fs.writeFileSync)(lock, String(process.pid), { flag: "wx" });
		return true;
	} catch (error) {
		if (require_lib_start.errorCode(error) !== "EEXIST") throw new require_lib_start.CannotRunError(`Cannot write ${require_lib_start.quote(lock)}: ${require_lib_start.errorCode(error) ?? require_lib_start.messageOf(error)}.`);
	}
	if (isAbandoned(lock)) (0, node_fs.rmSync)(lock, { force: true });
	return false;
}
function isAbandoned(lock) {
	try {
		const before = (0, node_fs.lstatSync)(lock);
		const pid = before.isFile() ? Number((0, node_fs.readFileSync)(lock, "utf8")) : 0;
		const age = Math.abs(Date.now() - before.mtimeMs);
		return (pid > 0 ? age > ABANDONED_AFTER_MS || !isRunning(pid) : age > UNSIGNED_FOR_MS) && (0, node_fs.lstatSync)(lock).mtimeMs === before.mtimeMs;
	} catch {
		return false;
	}
}
// src/tree/write.ts
/** Replaces a file in one step, so that an interrupted run leaves the old content whole. */
function writeAtomically(path, content) {
	const target = (0, node_fs.existsSync)(path) ? (0, node_fs.realpathSync)(path) : path;
	const draft = `${target}.${process.pid}.tmp`;
	try {
		(0, node_fs.mkdirSync)((0, node_path.dirname)(target), { recursive: true });
		removeAbandonedDrafts(target);
		(0, node_fs.writeFileSync)(draft, content, { mode: (0, node_fs.statSync)(target, { throwIfNoEntry: false })?.mode });
		(0, node_fs.renameSync)(draft, target);
	} catch (error) {
		if ((0, node_fs.existsSync)(draft)) (0, node_fs.rmSync)(draft);
		throw new require_lib_start.CannotRunError(`Cannot write ${require_lib_start.quote(path)}: ${require_lib_start.errorCode(error) ?? require_lib_start.messageOf(error)}.`);
	}
}
/** A run that was killed leaves its draft, which must not be committed or packed. */
function removeAbandonedDrafts(target) {
	for (const name of (0, node_fs.readdirSync)((0, node_path.dirname)(target))) {
		const [, file, pid] = /^(.+)\.(\d+)\.tmp$/.exec(name) ?? [];
		if (file === (0, node_path.basename)(target) && !isRunning(Number(pid))) (0, node_fs.rmSync)((0, node_path.join)((0, node_path.dirname)(target), name), { force: true });
	}
}
/** Where to write a file of the work tree. */
function pathOnDisk({ files, repository }, path) {
	const real = files.follow(path);
	if (real === void 0) throw new require_lib_start.CannotRunError(`${require_lib_start.quote(path)} is behind a link that leaves the repository, so it is not written.`);
	return (0, node_path.join)(repository.root, real);
}
/** Differs once a file has been written, replaced, made or removed. */
function stampOf(path) {
	try {
		const { ino, size, mtimeNs } = (0, node_fs.statSync)(path, { bigint: true });
		return `${ino} ${size} ${mtimeNs}`;
	} catch {
		return "";
	}
}
/** Removes a file under `root`, and each folder on the way to it that this leaves empty. */
function removeWithEmptyFolders(root, path) {
	(0, node_fs.rmSync)((0, node_path.join)(root, path), { force: true });
	for (const folder of require_lib_start.foldersAbove(path).slice(0, -1).map((name) => (0, node_path.join)(root, name))) {
		if (!(0, node_fs.existsSync)(folder) || (0, node_fs.readdirSync)(folder).length > 0) return;
		(0, node_fs.rmdirSync)(folder);
	}
}
Object.defineProperty(exports, "pathOnDisk", {
	enumerable: true,
	get: function() {
		return pathOnDisk;
	}
});
Object.defineProperty(exports, "removeWithEmptyFolders", {
	enumerable: true,
	get: function() {
		return removeWithEmptyFolders;
	}
});
Object.defineProperty(exports, "stampOf", {
	enumerable: true,
	get: function() {
		return stampOf;
	}
});
Object.defineProperty(exports, "withLock", {
	enumerable: true,
	get: function() {
		return withLock;
	}
});
Object.defineProperty(exports, "writeAtomically", {
	enumerable: true,
	get: function() {
		return writeAtomically;
	}
});
