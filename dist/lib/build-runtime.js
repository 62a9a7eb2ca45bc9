"use strict";
let node_path = require("node:path");
const require_lib_start = require("./start.js");
const require_describe = require("./describe.js");
const require_lib_gate = require("./gate.js");
const require_skill_files = require("./skill-files.js");
// src/runtime/build-runtime.ts
/** The runtime `dist/` that agentpack's consumers read. The same input gives the same bytes. */
function listsDist({ convention, manifest }) {
	return convention === "agentpack" && (require_lib_gate.filesOf(manifest) ?? []).some((entry) => /^(?:\.?\/)?dist(?:\/\**|\/\*\*\/\*)?$/.test(entry));
}
function runtimeMention(skill, target) {
	return require_lib_start.code(`/${skill ? require_describe.namesOf(skill).name : node_path.posix.basename(target)}`);
}
/** Paths start at the package. A `!` entry of `files` holds for a copy as it does for its original. */
async function buildRuntime(head, pkg, { includeSources, bundled = [], ships = () => true }) {
	const skillFiles = new require_skill_files.SkillFiles(head);
	const negations = (require_lib_gate.filesOf(pkg.manifest) ?? []).filter((entry) => entry.startsWith("!")).map((entry) => entry.slice(1));
	const isKeptBack = require_lib_gate.pathMatcher(negations.map((glob) => glob.replace(/\/$/, "").includes("/") ? glob : `**/${glob}`));
	const folderFor = folderNamer();
	const built = [];
	const exports = [];
	const skills = pkg.skills.filter(({ file }) => ships(file));
	for (const skill of require_lib_start.sortBy(skills, (one) => require_describe.namesOf(one).name)) {
		const dir = `dist/${folderFor(require_describe.namesOf(skill).name)}`;
		const { files, copies } = skillFiles.plan(skill, includeSources, ships);
		const isCopy = (path) => [...copies.values()].some((home) => home === path || home && require_lib_start.isInside(path, home));
		const kept = files.filter(({ path, realPath }) => !isKeptBack(`${dir}/${path}`) && (isCopy(path) || !isKeptBack(require_lib_start.relativeTo(pkg.dir, realPath))));
		const text = require_skill_files.toPlainSkill(skill, {
			mention: runtimeMention,
			copies
		});
		built.push({
			path: `${dir}/SKILL.md`,
			content: Buffer.from(text),
			executable: false
		});
		for (const file of await require_skill_files.loadFiles(head.tree, kept)) built.push({
			...file,
			path: `${dir}/${file.path}`
		});
		exports.push({
			...describeExport(skill, dir, copies),
			files: kept.map(({ path }) => path)
		});
	}
	const inPackage = bundled.flatMap((entry) => [...require_lib_gate.membersOf(head.tree.files, require_lib_start.childOf(pkg.dir, entry)).values()]).filter((path) => require_lib_start.isInside(path, pkg.dir) && ships(path) && !isKeptBack(require_lib_start.relativeTo(pkg.dir, path)));
	built.push(...await require_skill_files.loadFiles(head.tree, inPackage.map((realPath) => ({
		path: `dist/${require_lib_start.relativeTo(pkg.dir, realPath)}`,
		realPath
	}))));
	const manifest = {
		version: 1,
		packageName: pkg.name,
		packageVersion: pkg.manifest.version ?? null,
		exports,
		bundledFiles: bundled,
		bundledCopies: inPackage.length > 0 ? inPackage.map((path) => require_lib_start.relativeTo(pkg.dir, path)) : void 0
	};
	return [...built, {
		path: require_lib_gate.RUNTIME_MANIFEST,
		content: Buffer.from(`${JSON.stringify(manifest, null, 2)}\n`),
		executable: false
	}];
}
/** agentpack names the folder `package:name`, which Windows cannot create. Consumers go by `runtimeDir`. */
function folderNamer() {
	const taken = /* @__PURE__ */ new Set();
	return (runtimeName) => {
		const wanted = runtimeName.replace(/[^\p{L}\p{N}_.-]/gu, "-");
		let name = wanted;
		for (let attempt = 2; taken.has(name.toLowerCase()); attempt++) name = `${wanted}-${attempt}`;
		taken.add(name.toLowerCase());
		return name;
	};
}
/** A source that is not copied leaves no trace: neither its path nor what it is used for. */
function describeExport(skill, dir, copies) {
	const { name, declaredName, moduleName, description, status, replacement, message, wraps, overrides } = require_describe.describeSkill(skill, void 0);
	const copied = [...copies].flatMap(([source, home]) => home === void 0 ? [] : {
		...source,
		key: `${dir}/${home}`
	});
	const { occurrences, edges } = require_describe.describeUses({
		...skill,
		sources: copied
	});
	const unowned = (use) => ({
		...use,
		source: void 0
	});
	return {
		id: skill.id,
		declaredName,
		moduleName,
		runtimeName: name,
		description,
		status,
		replacement,
		message,
		wraps,
		overrides,
		isPrimary: skill.primary,
		runtimeDir: dir,
		runtimeFile: `${dir}/SKILL.md`,
		compiled: {
			skillImports: Object.fromEntries(require_describe.describeImports(skill).map((item) => [String(item.localName), item])),
			sourceBindings: Object.fromEntries(copied.map(({ alias, key }) => [alias, {
				kind: "source",
				localName: alias,
				sourcePath: key
			}])),
			occurrences: occurrences.map(unowned),
			edges: edges.map(unowned)
		}
	};
}
Object.defineProperty(exports, "buildRuntime", {
	enumerable: true,
	get: function() {
		return buildRuntime;
	}
});
Object.defineProperty(exports, "listsDist", {
	enumerable: true,
	get: function() {
		return listsDist;
	}
});
Object.defineProperty(exports, "runtimeMention", {
	enumerable: true,
	get: function() {
		return runtimeMention;
	}
});
