"use strict";
const require_rolldown_runtime = require("./rolldown-runtime.js");
const require_lib_start = require("./start.js");
const require_lib_gate = require("./gate.js");
const require_build_runtime = require("./build-runtime.js");
let node_fs = require("node:fs");
let node_path = require("node:path");
const require_write = require("./write.js");
// src/runtime/write-runtime.ts
/** agentpack also copies the skills that a package imports, and lists them here. */
const BUNDLE_MANIFEST = "dist/.agentpack-bundle.json";
/** A package's `dist/` on disk. It may also hold a library's code, so only what a runtime manifest accounts for is removed. */
var RuntimeFolder = class {
	home;
	pkg;
	files;
	entries = /* @__PURE__ */ new Map();
	earlier;
	/** `home` is the package's folder on disk. */
	constructor(home, pkg, files) {
		this.home = home;
		this.pkg = pkg;
		this.files = files;
		const dist = (0, node_fs.lstatSync)((0, node_path.join)(home, "dist"), { throwIfNoEntry: false });
		if (dist && !dist.isDirectory()) throw this.inTheWay("dist");
		if (dist) require_lib_start.walkFolder(home, "dist", this.entries);
		const listed = [require_lib_gate.RUNTIME_MANIFEST, BUNDLE_MANIFEST].flatMap((path) => require_lib_gate.parseRuntime(this.read(path)) ?? []);
		const known = new Set(listed.flatMap(({ exports }) => exports.map(({ file }) => file)));
		const unlisted = [...this.entries.keys()].filter((path) => !known.has(path));
		this.earlier = listed.concat(require_lib_gate.runtimeOfFolders(pkg, unlisted) ?? []);
	}
	get bundled() {
		return this.earlier.flatMap(({ bundled }) => bundled);
	}
	/** Refuses before anything is written, when a file that is no part of a runtime would be overwritten. */
	check(files) {
		const isTaken = (path) => this.entries.has(path) && require_lib_start.nameOf(path) !== "SKILL.md" && !this.isRuntime(path);
		for (const { path, content } of files) {
			const blocker = require_lib_start.foldersAbove(path).find((folder) => this.entries.has(folder));
			if (blocker !== void 0 || this.entries.get(path)?.kind === "link") throw this.inTheWay(blocker ?? path);
			if (isTaken(path) && !this.read(path)?.equals(content)) throw this.inTheWay(path);
		}
	}
	/** False when it held these files already. */
	replaceWith(files) {
		const wanted = new Set(files.map(({ path }) => path));
		const leftOver = [...this.entries.keys()].filter((path) => !wanted.has(path) && this.isRuntime(path));
		const changed = files.filter(({ path, content, executable }) => this.entries.get(path)?.executable !== executable || !this.read(path)?.equals(content));
		for (const path of leftOver) require_write.removeWithEmptyFolders(this.home, path);
		for (const { path, content, executable } of changed) {
			require_write.writeAtomically((0, node_path.join)(this.home, path), content);
			(0, node_fs.chmodSync)((0, node_path.join)(this.home, path), executable ? 493 : 420);
		}
		return leftOver.length + changed.length > 0;
	}
	isRuntime(path) {
		const isBundled = (entry) => (path === `dist/${entry}` || require_lib_start.isInside(path, `dist/${entry}`)) && this.files.isFile(require_lib_start.childOf(this.pkg.dir, require_lib_start.relativeTo("dist", path)));
		return ["dist/agentpack.json", BUNDLE_MANIFEST].includes(path) || this.earlier.some(({ exports, bundled, bundledCopies }) => exports.some((entry) => require_lib_gate.isWrittenFor(entry, path)) || bundledCopies.includes(path) || bundled.some(isBundled));
	}
	read(path) {
		return this.entries.get(path)?.kind === "file" ? (0, node_fs.readFileSync)((0, node_path.join)(this.home, path)) : void 0;
	}
	inTheWay(path) {
		return new require_lib_start.CannotRunError(`${require_lib_start.quote(require_lib_start.childOf(this.pkg.dir, path))} stands where the runtime goes, and is no part of one. Move it, then build again.`);
	}
};
// src/commands/build.ts
var build_exports = /* @__PURE__ */ require_rolldown_runtime.__exportAll({ build: () => build });
/** Writes the runtime `dist/` of agentpack packages, or nothing when one of them has a broken skill. */
async function build({ root, packages: written = [], includeSources, cwd } = {}) {
	const analysis = await require_lib_gate.analyseWorkTree({ root });
	const { graph, tree, config } = analysis;
	const packages = written.length > 0 ? require_lib_start.unique(written.flatMap((target) => packagesNamed(analysis, target, cwd))) : graph.packages.filter(hasRuntime);
	if (packages.length === 0) throw new require_lib_start.CannotRunError("There is no agentpack package with a skill, so there is no runtime to build.");
	const withSources = includeSources ?? config.includeSources;
	const own = [
		...packages.flatMap((pkg) => pkg.manifest.problem ? {
			...pkg.manifest.problem,
			file: pkg.manifest.file,
			package: pkg
		} : []),
		...require_lib_gate.documentRules(analysis),
		...withSources ? require_lib_gate.sourceRules(analysis) : []
	].filter((draft) => draft.package && packages.includes(draft.package));
	const findings = require_lib_gate.toFindings(own, { config }).filter(({ severity }) => severity === "error");
	if (findings.length > 0) return {
		version: 1,
		ok: false,
		findings,
		packages: []
	};
	const holders = await require_lib_gate.predictedHolders(tree, {
		...graph,
		packages
	});
	const planned = [];
	for (const pkg of packages) {
		const ships = holders.get(pkg);
		const folder = new RuntimeFolder(require_write.pathOnDisk(tree, pkg.dir), pkg, tree.files);
		const files = await require_build_runtime.buildRuntime(analysis, pkg, {
			includeSources: withSources,
			bundled: folder.bundled,
			ships
		});
		folder.check(files);
		planned.push({
			pkg,
			folder,
			files
		});
	}
	return {
		version: 1,
		ok: true,
		findings,
		packages: planned.map(({ pkg, folder, files }) => {
			return {
				name: pkg.name,
				folder: require_lib_start.childOf(pkg.dir, "dist"),
				exports: pkg.skills.filter(({ file }) => holders.get(pkg)?.(file) ?? true).length,
				changed: folder.replaceWith(files)
			};
		})
	};
}
function hasRuntime({ convention, skills }) {
	return convention === "agentpack" && skills.length > 0;
}
function packagesNamed({ graph, tree }, target, cwd) {
	const { skills, document } = require_lib_gate.resolveTarget(graph, tree, target, cwd);
	const packages = document === void 0 ? skills.flatMap((skill) => skill.package ?? []).filter(hasRuntime) : [];
	if (packages.length === 0) throw new require_lib_start.CannotRunError(`${require_lib_start.quote(target)} is no agentpack package with a skill, so it has no runtime.`);
	return packages;
}
Object.defineProperty(exports, "build", {
	enumerable: true,
	get: function() {
		return build;
	}
});
Object.defineProperty(exports, "build_exports", {
	enumerable: true,
	get: function() {
		return build_exports;
	}
});
