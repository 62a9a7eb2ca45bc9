"use strict";
const require_lib_start = require("./start.js");
const require_lib_gate = require("./gate.js");
// src/rules/other-channels.ts
/** Many libraries keep skills beside their code, and hand them out in another way than through npm. */
const README = /^readme(?:[._-][\w-]+)?\.md$/i;
const INSTALLS_FROM_GIT = [/\b(?:skills?(?:@\w+)?|plugins?|marketplace|extensions) (?:add|install)\b|\badd-skill\b/, /[Ss]kills?\b.*(?:\n.*){0,3}\b(?:add|install|fetch) [\w-]+\/[\w-]|\b(?:git clone|curl|cp -[rR]|ln -s)\b.*(?:\/skills\b|SKILL\.md)/];
/** A longer line is a table or an embedded picture, and would make the search slow. */
const LONG_LINE = /^.{400,}$/gm;
const BUILD_SCRIPT = /^(?:(?:pre|post)?(?:build|bundle|compile)|prepack|prepare|prepublish)/;
const BUNDLER_CONFIG = /^(?:tsup|tsdown|rollup|rolldown|vite|webpack|esbuild|rslib|build)\.config\.[cm]?[jt]s$/;
const SCRIPT_FILE = /[\w./-]+\.(?:[cm]?[jt]s|sh)\b/g;
const NAMES_SKILLS = /\b(?:skills|SKILL\.md)\b/;
const COPIES = /\b(?:cp|cpy|cpx|ncp|rsync)|copy|\bsync|embed/i;
/** Its consumers look for the skills in the installed package, and nowhere else. */
function mustCarrySkills({ convention, manifest }) {
	return convention === "agentpack" || require_lib_gate.declaresConvention(manifest);
}
/** Gives a function that says how a skill that the tarball lacks reaches its users, where the repository shows that. */
async function otherChannels({ tree, graph, plugins }, pkg, { packed }) {
	if (mustCarrySkills(pkg)) return () => void 0;
	const forAll = await installedFromGit(tree, pkg) ?? (packed ? void 0 : await copiedByBuild(tree, pkg));
	const pluginFolders = new Set(plugins.flatMap((plugin) => require_lib_gate.skillFoldersOf(plugin, tree.files)));
	const inPlugins = require_lib_start.once(() => {
		const carried = graph.skills.filter((skill) => require_lib_gate.isInFolders(skill, pluginFolders));
		return new Set(carried.map(({ dir }) => require_lib_start.nameOf(dir)));
	});
	return (file) => forAll ?? (inPlugins().has(require_lib_start.nameOf(require_lib_start.parentOf(file))) ? "a plugin carries it" : void 0);
}
/** A build may put the skills in another folder, such as `dist/skills/`. */
function shipsElsewhere(pkg, { files }, { dir }) {
	return !mustCarrySkills(pkg) && [...files].some((path) => `/${path}`.endsWith(`/${require_lib_start.nameOf(dir)}/SKILL.md`));
}
async function firstThat(tree, paths, holds) {
	return [...await require_lib_gate.readTexts(tree, paths, require_lib_start.LIMITS.manifest)].find(([, content]) => !("code" in content) && holds(content.text.replace(LONG_LINE, "")))?.[0];
}
function filesIn({ files }, folder, name) {
	return files.under(folder).filter((path) => name.test(require_lib_start.nameOf(path)) && require_lib_start.parentOf(path) === folder);
}
async function installedFromGit(tree, { dir, manifest }) {
	const readme = await firstThat(tree, [
		dir,
		manifest.skillsRoot,
		""
	].flatMap((folder) => filesIn(tree, folder, README)), (text) => INSTALLS_FROM_GIT.some((sign) => sign.test(text)));
	return readme && `${require_lib_start.quote(readme)} has skills installed from git`;
}
async function copiedByBuild(tree, { dir, manifest }) {
	const scripts = Object.entries(require_lib_start.asRecord(manifest.data.scripts)).map(([name, text]) => [name, require_lib_start.asText(text) ?? ""]);
	const builds = scripts.filter(([name]) => BUILD_SCRIPT.test(name));
	const called = scripts.filter(([name]) => builds.some(([, text]) => text.split(/\s+/).includes(name)));
	const steps = [...builds, ...called];
	const copiesSkills = (text) => NAMES_SKILLS.test(text) && COPIES.test(text);
	const script = steps.find((step) => copiesSkills(step.join(" ")));
	if (script) return `the script ${require_lib_start.quote(script[0])} seems to copy it`;
	const program = await firstThat(tree, [...steps.flatMap(([, text]) => text.match(SCRIPT_FILE) ?? []).flatMap((path) => require_lib_start.resolveWritten(dir, path) ?? []), ...filesIn(tree, dir, BUNDLER_CONFIG)], copiesSkills);
	return program && `${require_lib_start.quote(program)} seems to copy it`;
}
exports.otherChannels = otherChannels;
exports.shipsElsewhere = shipsElsewhere;
