"use strict";
const require_rolldown_runtime = require("./rolldown-runtime.js");
const require_lib_gate = require("./gate.js");
const require_lib_start = require("./start.js");
// src/runtime/packed-package.ts
var packed_package_exports = /* @__PURE__ */ require_rolldown_runtime.__exportAll({ asPacked: () => asPacked });
/** A package as its tarball has it, with what its scripts changed or added, among the repository's other files. */
async function asPacked(head, pkg, tarball) {
	const tree = withPackedFiles(head.tree, pkg.dir, tarball);
	const others = head.graph.skills.filter(({ file }) => !require_lib_start.isInside(file, pkg.dir));
	const graph = await require_lib_gate.compileGraph(tree, head.config, {
		skills: new Map(others.map(({ file, parsed }) => [file, parsed])),
		manifests: new Map([...head.graph.manifests.values()].map((manifest) => [manifest.file, manifest]))
	});
	for (const skill of graph.skills) skill.sources = require_lib_gate.boundSources(tree, skill);
	return {
		tree,
		graph,
		pkg: graph.packages.find(({ dir }) => dir === pkg.dir) ?? pkg
	};
}
function withPackedFiles(tree, dir, tarball) {
	const entries = new Map(tree.files.entries);
	for (const path of tarball.files.keys()) entries.set(require_lib_start.childOf(dir, path), {
		kind: "file",
		executable: tarball.executables.has(path),
		tracked: false
	});
	const isPacked = require_lib_gate.holderOf(dir, tarball.files);
	return {
		repository: tree.repository,
		files: new require_lib_start.FileIndex(entries),
		onDisk: tree.onDisk,
		async scan(paths, open) {
			const wanted = new Set(paths.filter(isPacked).map((path) => require_lib_start.relativeTo(dir, path)));
			for (const { path, content } of wanted.size > 0 ? await tarball.unpack((one) => wanted.has(one)) : []) {
				const sink = open(require_lib_start.childOf(dir, path), content.length);
				sink?.write(content);
				sink?.end();
			}
			return tree.scan(paths.filter((path) => !isPacked(path)), open);
		}
	};
}
Object.defineProperty(exports, "asPacked", {
	enumerable: true,
	get: function() {
		return asPacked;
	}
});
Object.defineProperty(exports, "packed_package_exports", {
	enumerable: true,
	get: function() {
		return packed_package_exports;
	}
});
