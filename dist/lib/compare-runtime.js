"use strict";
const require_lib_gate = require("./gate.js");
const require_lib_start = require("./start.js");
const require_describe = require("./describe.js");
const require_lib_evidence = require("./evidence.js");
const require_build_runtime = require("./build-runtime.js");
const require_skill_files = require("./skill-files.js");
// src/runtime/compare-runtime.ts
async function runtimeFaults(tree, pkg, shipment) {
	const { files, read } = shipment;
	const hasManifest = files.has(require_lib_gate.RUNTIME_MANIFEST);
	const runtime = hasManifest ? require_lib_gate.parseRuntime((await read([require_lib_gate.RUNTIME_MANIFEST])).get(require_lib_gate.RUNTIME_MANIFEST)) : require_lib_gate.runtimeOfFolders(pkg, files);
	if (!runtime) return hasManifest ? [{
		path: require_lib_gate.RUNTIME_MANIFEST,
		kind: "unreadable"
	}] : [];
	const shipped = new require_lib_start.FileIndex(new Map([...files].map((path) => [path, {
		kind: "file",
		executable: false,
		tracked: false
	}])));
	const byKey = new Map(runtime.exports.map((entry) => [entry.id ?? entry.name, entry]));
	const ships = require_lib_gate.holderOf(pkg.dir, files);
	const shipsSkills = pkg.skills.some(({ file }) => ships(file));
	const isKeptBack = (path) => shipsSkills && tree.files.isFile(path) && !ships(path);
	const faults = [];
	const pairs = /* @__PURE__ */ new Map();
	for (const skill of pkg.skills) {
		const entry = byKey.get(skill.id) ?? byKey.get(require_describe.namesOf(skill).name);
		if (entry) pairs.set(entry, skill);
		const isBuilt = entry !== void 0 && files.has(entry.file);
		if (isKeptBack(skill.file)) {
			if (isBuilt) faults.push({
				path: entry.file,
				kind: "kept back",
				skill,
				original: skill.file
			});
		} else if (!isBuilt) faults.push({
			path: entry?.file ?? "dist/agentpack.json",
			kind: "missing",
			skill
		});
	}
	for (const entry of pkg.partial ? [] : runtime.exports) if (!pairs.has(entry)) faults.push({
		path: entry.file,
		kind: "left over"
	});
	const intact = [...pairs].filter(([{ file }, { parsed, file: source }]) => parsed.intact && files.has(file) && !isKeptBack(source));
	const copies = [...intact.flatMap(([entry, skill]) => copiesIn(tree, shipped, entry, skill)), ...runtime.bundled.flatMap((entry) => [...require_lib_gate.membersOf(shipped, `dist/${entry}`).values()]).map((path) => ({
		path,
		original: require_lib_start.childOf(pkg.dir, require_lib_start.relativeTo("dist", path)),
		isUnlisted: !runtime.bundledCopies.includes(path)
	}))];
	const contents = await read([...intact.map(([{ file }]) => file), ...copies.map(({ path }) => path)]);
	for (const [entry, skill] of intact) {
		const homes = copies.filter((copy) => copy.skill === skill && !require_lib_start.isInside(copy.original, skill.dir)).map(({ path }) => path);
		if (!saysTheSame(skill, require_lib_gate.decodeDocument(contents.get(entry.file) ?? Buffer.alloc(0)) ?? "", [...entry.copies.values(), ...homes].map((path) => require_lib_start.relativeTo(entry.dir, path)))) faults.push({
			path: entry.file,
			kind: "text",
			skill
		});
	}
	const originals = await require_lib_gate.readFiles(tree, copies.map(({ original }) => original), require_lib_start.LIMITS.compared);
	for (const copy of copies) {
		const [bytes, original] = [contents.get(copy.path), originals.get(copy.original)];
		if (!original && !(tree.onDisk && require_lib_start.entryOnDisk(tree.repository.root, copy.original)) && !copy.isUnlisted) faults.push({
			path: copy.path,
			kind: "left over",
			skill: copy.skill
		});
		else if (!copy.isSource && isKeptBack(copy.original)) faults.push({
			...copy,
			kind: "kept back"
		});
		else if (bytes && original && !("code" in original) && !isSameCopy(copy, bytes, original)) faults.push({
			...copy,
			kind: "copy"
		});
	}
	return faults;
}
/** A file beside a runtime skill is a copy of a source, or else of one of the skill's own files. */
function copiesIn({ files }, shipped, entry, skill) {
	const sources = require_lib_gate.blockSources(skill);
	return shipped.under(entry.dir).flatMap((path) => {
		if (path === entry.file) return [];
		const own = require_lib_start.childOf(skill.dir, require_lib_start.relativeTo(entry.dir, path));
		for (const source of sources) {
			const home = entry.copies.get(source.alias) ?? (files.exists(own) ? "" : `${entry.dir}/references/${require_lib_start.nameOf(source.path)}`);
			if (home === "" || path !== home && !require_lib_start.isInside(path, home)) continue;
			return {
				path,
				skill,
				original: require_lib_gate.memberPath(files, source.path, require_lib_start.relativeTo(home, path)),
				section: source.section,
				isSource: true
			};
		}
		return {
			path,
			skill,
			original: own,
			isUnlisted: !require_lib_gate.isWrittenFor(entry, path)
		};
	});
}
function isSameCopy({ original: path, section }, copy, original) {
	if (copy.equals(original) || require_lib_gate.digestBytes(original).lfs === require_lib_gate.digestBytes(copy).raw) return true;
	const [text, wanted] = [require_lib_gate.decodeDocument(copy), section === void 0 ? require_lib_gate.decodeDocument(original) : require_lib_evidence.sectionText(original, section)];
	return text !== void 0 && wanted !== void 0 && require_lib_gate.withoutCosmetics(path, text) === require_lib_gate.withoutCosmetics(path, wanted);
}
const LINK = /\[((?:[^[\]]|\[[^[\]]{0,500}\]){0,1000})\]\(([^()\s]{1,1000})\)/g;
/** Both tools' ways to write a reference, and the author's, are brought to one before the texts are compared. */
function saysTheSame(skill, text, copies) {
	const ours = require_skill_files.toPlainSkill(skill, {
		mention: require_build_runtime.runtimeMention,
		copies: /* @__PURE__ */ new Map()
	});
	if (text === ours) return true;
	const mentions = require_skill_files.mentionsIn(skill, require_build_runtime.runtimeMention);
	const isCopy = new Set(copies.flatMap((path) => [path, require_lib_start.urlPath(path)]));
	const plain = (kind, alias, label) => kind === "skill" ? `${label} (${mentions.get(alias)})` : label;
	const inOneForm = (written) => {
		let bare = written.replace(/```agentpack[^`]*(?:`(?!``)[^`]*)*```/g, "").replace(/\{context="[^"]*"\}/g, "").replace(/\^\[(skill|source):([\w-]+)\]/g, (_, kind, alias) => plain(kind, alias, alias)).replace(LINK, (link, label, target) => {
			const [, kind, alias = ""] = /^(skill|source):(.*)/.exec(target) ?? [];
			return kind ? plain(kind, alias, label) : isCopy.has(target) ? label : link;
		});
		for (const { alias, target } of skill.parsed.imports) bare = bare.replaceAll(`(${require_build_runtime.runtimeMention(void 0, target)})`, () => `(${mentions.get(alias)})`);
		return require_lib_gate.withoutCosmetics("SKILL.md", bare.replace(/\n{3,}/g, "\n\n").replace(/^\s*---\n+/, "---\n").replace(/\n+---\n/, "\n---\n"));
	};
	const shipped = inOneForm(text);
	return shipped === inOneForm(ours) || shipped === inOneForm(skill.parsed.text);
}
exports.runtimeFaults = runtimeFaults;
