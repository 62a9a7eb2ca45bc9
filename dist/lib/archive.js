"use strict";
let node_zlib = require("node:zlib");
const require_vendor_tar = require("../vendor/tar.js");
// src/tarball/archive.ts
const BLOCK = 512;
const GZIP_SYSTEM_BYTE = 9;
const UNKNOWN_SYSTEM = 255;
/** A `.tar.gz` of regular files. It holds no clock time, owner or platform, so the same files give the same bytes. */
function createArchive(files, mtime = /* @__PURE__ */ new Date(0)) {
	const parts = files.flatMap(({ path, content, executable }) => {
		const block = Buffer.alloc(BLOCK);
		const needsLongName = new require_vendor_tar.Header({
			path,
			type: "File",
			size: content.length,
			mode: executable ? 493 : 420,
			uid: 0,
			gid: 0,
			mtime
		}).encode(block, 0);
		const padding = Buffer.alloc((BLOCK - content.length % BLOCK) % BLOCK);
		return [
			...needsLongName ? [new require_vendor_tar.Pax({ path }).encode()] : [],
			block,
			content,
			padding
		];
	});
	const archive = (0, node_zlib.gzipSync)(Buffer.concat([...parts, Buffer.alloc(2 * BLOCK)]), { level: 9 });
	archive[GZIP_SYSTEM_BYTE] = UNKNOWN_SYSTEM;
	return archive;
}
Object.defineProperty(exports, "createArchive", {
	enumerable: true,
	get: function() {
		return createArchive;
	}
});
