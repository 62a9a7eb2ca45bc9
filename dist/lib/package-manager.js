"use strict";
let node_fs = require("node:fs");
let node_path = require("node:path");
const require_lib_start = require("./start.js");
// src/graph/package-manager.ts
const MANAGERS = [
	"npm",
	"pnpm",
	"yarn",
	"bun"
];
const MARKERS = [
	["pnpm-workspace.yaml", "pnpm"],
	["pnpm-lock.yaml", "pnpm"],
	["package-lock.json", "npm"],
	["yarn.lock", "yarn"],
	[".yarnrc.yml", "yarn"],
	["bun.lock", "bun"],
	["bun.lockb", "bun"]
];
/** By the nearest `packageManager` field or lockfile. `home` is the folder that has it. */
function packageManagerOf(root, { manifests }, dir) {
	for (const home of [dir, ...require_lib_start.foldersAbove(dir)]) {
		const declared = require_lib_start.asText(manifests.get(home)?.data.packageManager)?.split("@")[0];
		const manager = MANAGERS.find((name) => name === declared) ?? MARKERS.find(([file]) => (0, node_fs.existsSync)((0, node_path.join)(root, home, file)))?.[1];
		if (manager) return {
			manager,
			home
		};
	}
	return { manager: "npm" };
}
Object.defineProperty(exports, "packageManagerOf", {
	enumerable: true,
	get: function() {
		return packageManagerOf;
	}
});
