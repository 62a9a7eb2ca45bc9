"use strict";
let node_path = require("node:path");
const require_lib_start = require("./start.js");
const require_lib_gate = require("./gate.js");
// src/sources/targets.ts
/** A skill id, a package, or the path of a skill or a document. A path starts at `cwd`, else at the root. */
function resolveTarget(graph, tree, written, cwd) {
	const whole = (skills) => ({
		skills,
		includes: () => true,
		covers: () => true
	});
	const pkg = graph.packagesByName.get(written);
	if (pkg) return whole(pkg.skills);
	const named = graph.skills.find(({ id }) => id === written);
	if (named) return whole([named]);
	const paths = pathsFor(written, tree.repository.root, cwd);
	for (const path of paths) {
		const real = tree.files.follow(path) ?? path;
		const home = graph.packages.find(({ dir, manifest }) => dir === real || manifest.file === real);
		if (home) return whole(home.skills);
		const own = graph.skills.filter(({ file, dir }) => [path, real].some((form) => form === file || form === dir));
		if (own.length > 0) return whole(own);
		const covers = ({ key }, file) => key === path || file === path || require_lib_start.isInside(file, path) || tree.files.follow(file) === real;
		const includes = (source) => feeds(tree, source, covers, path);
		const built = graph.skills.filter(({ sources }) => sources.some(includes));
		if (built.length > 0) return {
			skills: built,
			document: path,
			includes,
			covers
		};
		const below = graph.skills.filter(({ file }) => require_lib_start.isInside(file, real));
		if (below.length > 0) return whole(below);
	}
	const document = paths.find((path) => tree.files.exists(path));
	if (document !== void 0) return {
		skills: [],
		document,
		includes: () => false,
		covers: () => false
	};
	const known = graph.skills.flatMap(({ id, dir, sources }) => [
		id,
		dir,
		...sources.map(({ path }) => path)
	]);
	const byName = graph.skills.filter(({ name, parsed }) => name === written || parsed.name === written).map(({ id }) => id);
	const suggestion = require_lib_start.didYouMean(written, byName.length > 0 ? byName : [...known, ...graph.packagesByName.keys()]);
	throw new require_lib_start.CannotRunError(`No skill, package or document is called ${require_lib_start.quote(written)}.${suggestion}`);
}
function pathsFor(written, root, cwd) {
	const fromCwd = cwd !== void 0 || (0, node_path.isAbsolute)(written) ? [(0, node_path.relative)(root, (0, node_path.resolve)(cwd ?? root, written)).split(node_path.sep).join("/")] : [];
	return require_lib_start.unique([...fromCwd, written].flatMap((path) => require_lib_start.resolveWritten("", path) ?? []));
}
function feeds({ files }, source, covers, path) {
	if (source.outside) return false;
	if (covers(source, source.path) || require_lib_start.isInside(path, source.path)) return true;
	return [...require_lib_gate.membersOf(files, source.path).keys()].some((name) => covers(source, require_lib_gate.memberPath(files, source.path, name)));
}
Object.defineProperty(exports, "resolveTarget", {
	enumerable: true,
	get: function() {
		return resolveTarget;
	}
});
