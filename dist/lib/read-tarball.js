"use strict";
let node_crypto = require("node:crypto");
let node_fs = require("node:fs");
let node_util = require("node:util");
const require_vendor_tar = require("../vendor/tar.js");
const require_lib_start = require("./start.js");
const require_lib_gate = require("./gate.js");
// src/tarball/read-tarball.ts
const OPENING_BYTES = 64;
async function checksumsOf(path) {
	const [sha512, sha1] = [(0, node_crypto.createHash)("sha512"), (0, node_crypto.createHash)("sha1")];
	let size = 0;
	for await (const chunk of (0, node_fs.createReadStream)(path)) {
		sha512.update(chunk);
		sha1.update(chunk);
		size += chunk.length;
	}
	return {
		size,
		integrity: `sha512-${sha512.digest("base64")}`,
		shasum: sha1.digest("hex")
	};
}
/** npm installs regular files only, and drops the first folder of each path. */
function eachFile(file, take) {
	return require_vendor_tar.list({
		file,
		strict: true,
		onReadEntry(entry) {
			if ([
				"File",
				"OldFile",
				"ContiguousFile"
			].includes(entry.type)) take(entry.path.slice(entry.path.indexOf("/") + 1), entry);
		}
	});
}
const isExecutable = ({ mode = 0 }) => (mode & 64) !== 0;
async function unpack(file, wanted) {
	const files = [];
	await eachFile(file, (path, entry) => {
		if (!wanted(path, entry.size)) return;
		const chunks = [];
		entry.on("data", (chunk) => chunks.push(chunk));
		entry.on("end", () => files.push({
			path,
			content: Buffer.concat(chunks),
			executable: isExecutable(entry)
		}));
	});
	return files;
}
async function readTarball(path) {
	const [files, openings, executables] = [
		/* @__PURE__ */ new Map(),
		/* @__PURE__ */ new Map(),
		/* @__PURE__ */ new Set()
	];
	const manifestChunks = [];
	await eachFile(path, (name, entry) => {
		const hash = (0, node_crypto.createHash)("sha256");
		let opening = "";
		if (isExecutable(entry)) executables.add(name);
		entry.on("data", (chunk) => {
			hash.update(chunk);
			opening += chunk.toString("latin1", 0, OPENING_BYTES - opening.length);
			if (name === "package.json") manifestChunks.push(chunk);
		});
		entry.on("end", () => {
			files.set(name, hash.digest("hex"));
			openings.set(name, opening);
		});
	});
	const parsed = require_lib_gate.parseJson(require_lib_gate.decode(Buffer.concat(manifestChunks)).text);
	const manifest = "value" in parsed ? require_lib_start.asRecord(parsed.value) : {};
	return {
		path,
		...await checksumsOf(path),
		files,
		openings,
		executables,
		manifest,
		unpack: (wanted) => unpack(path, wanted)
	};
}
/** Compression differs between platforms, and pnpm writes a manifest's keys in no fixed order. */
function sameFiles(a, b) {
	return a.files.size === b.files.size && [...a.files].every(([name, hash]) => name === "package.json" || b.files.get(name) === hash) && (0, node_util.isDeepStrictEqual)(withoutDistTag(a.manifest), withoutDistTag(b.manifest));
}
/** A release under an old npm writes its dist-tag there. */
function withoutDistTag(manifest) {
	return {
		...manifest,
		publishConfig: {
			...require_lib_start.asRecord(manifest.publishConfig),
			tag: void 0
		}
	};
}
Object.defineProperty(exports, "checksumsOf", {
	enumerable: true,
	get: function() {
		return checksumsOf;
	}
});
Object.defineProperty(exports, "readTarball", {
	enumerable: true,
	get: function() {
		return readTarball;
	}
});
Object.defineProperty(exports, "sameFiles", {
	enumerable: true,
	get: function() {
		return sameFiles;
	}
});
