"use strict";
const require_lib_start = require("./start.js");
const require_lib_gate = require("./gate.js");
// src/runtime/plain-skill.ts
/** A skill as any agent can read it: with no block, and each reference turned into its label. */
function toPlainSkill(skill, conversion) {
	const { text, block, references, bodyStart } = skill.parsed;
	const edits = [];
	if (block) {
		const blankLines = /^\n*/.exec(text.slice(block.end, block.end + 100))?.[0].length ?? 0;
		edits.push({
			start: block.start,
			end: block.end + (text[block.start - 2] === "\n" ? blankLines : 0),
			insert: ""
		});
	}
	const render = referenceRenderer(skill, conversion);
	for (const reference of references) edits.push({
		...reference,
		insert: render(reference)
	});
	let body = "";
	let at = bodyStart;
	for (const { start, end, insert } of edits.sort((a, b) => a.start - b.start)) {
		body += text.slice(at, start) + insert;
		at = end;
	}
	return withName(skill, conversion.name) + body + text.slice(at);
}
/** The words for each import, by its alias. */
function mentionsIn({ edges, parsed }, mention) {
	const local = new Map(edges.map((edge) => [edge.import, edge.to]));
	return new Map(parsed.imports.map((item) => [item.alias, mention(local.get(item), item.target)]));
}
function referenceRenderer(skill, { mention, copies }) {
	const paths = new Map([...copies].map(([{ alias }, path]) => [alias, path]));
	const mentions = mentionsIn(skill, mention);
	return ({ kind, alias, markup }) => {
		if (kind === "skill") return `${markup} (${mentions.get(alias) ?? require_lib_start.code(alias)})`;
		const copy = paths.get(alias);
		return copy === void 0 ? markup : `[${markup}](${require_lib_start.urlPath(copy)})`;
	};
}
/** The frontmatter, starting on the first line, with only its `name` rewritten. */
function withName({ parsed }, name) {
	const frontmatter = parsed.text.slice(0, parsed.bodyStart);
	if (name === void 0 || parsed.name === name) return frontmatter.trimStart();
	const value = /^[a-z]/.test(name) && !/^(?:true|false|null|yes|no|on|off|y|n)$/.test(name) ? name : `"${name}"`;
	const line = parsed.fields?.lines.get("name");
	if (line === void 0) return frontmatter.trimStart().replace(/\n(\s*\{)?/, (start, flow) => `${start}name: ${value}${flow ? ", " : "\n"}`);
	const start = new require_lib_gate.LineMap(frontmatter).startOf(line);
	const rest = frontmatter.slice(start);
	const key = rest.search(/["']?name["']?\s*:/);
	const at = parsed.name === void 0 ? -1 : rest.indexOf(parsed.name, rest.indexOf(":", key) + 1);
	const renamed = at === -1 ? rest.replace(/:.*/, `: ${value}`) : rest.slice(0, at) + name + rest.slice(at + (parsed.name?.length ?? 0));
	return (frontmatter.slice(0, start) + renamed).trimStart();
}
// src/runtime/skill-files.ts
const NEVER_COPIED = /(?:^|\/)(?:_artifacts|node_modules|\.agentpack|\.git\w*|\.well-known|\.npm\w+|\.DS_Store)(?:\/|$)/;
const isPrivate = (path) => NEVER_COPIED.test(path) || /(?:^|\/)\.env\//.test(path) || require_lib_gate.isSecretByName(path);
/** The files that go with a skill when it is copied to a site or a runtime. */
var SkillFiles = class {
	compiled;
	skillFolders;
	/** Documents that a block binds. They are private wherever they lie. */
	boundDocuments;
	constructor(compiled) {
		this.compiled = compiled;
		const { graph, tree } = compiled;
		this.skillFolders = new Set(graph.skills.map(({ dir }) => dir));
		this.boundDocuments = require_lib_gate.filesBehind(tree.files, graph.skills.flatMap(require_lib_gate.blockSources));
	}
	/** Of the skill's own files, only those that `ships` lets through are taken. */
	plan(skill, includeSources, ships = () => true) {
		const own = this.ownFiles(skill).filter(({ realPath }) => ships(realPath));
		const planned = new Map(own.map((file) => [file.path, file]));
		const sources = includeSources ? require_lib_gate.blockSources(skill) : [];
		const copies = new Map(sources.map((source) => [source, this.planCopy(source, planned)]));
		return {
			files: require_lib_start.sortBy(planned.values(), ({ path }) => path),
			copies
		};
	}
	ownFiles(skill) {
		const { files } = this.compiled.tree;
		const linked = new Set(skill.parsed.links().map(({ text }) => require_lib_gate.linkedPath(skill, text)));
		const sharesFolder = skill.dir === "" || skill.primary && require_lib_start.nameOf(require_lib_start.parentOf(skill.dir)) !== "skills";
		const ownerOf = (path) => require_lib_start.foldersAbove(path).find((folder) => this.skillFolders.has(folder));
		return files.under(skill.dir).flatMap((file) => {
			const path = require_lib_start.relativeTo(skill.dir, file);
			const realPath = files.follow(file);
			if (file === skill.file || realPath === void 0 || !files.isFile(realPath) || !require_lib_start.isInside(realPath, skill.dir)) return [];
			if (isPrivate(path) || isPrivate(require_lib_start.relativeTo(skill.dir, realPath)) || ownerOf(file) !== skill.dir) return [];
			return !this.boundDocuments.has(realPath) && (!sharesFolder || require_lib_start.SUPPORT_FOLDERS.includes(path.split("/")[0] ?? "")) || linked.has(file) ? [{
				path,
				realPath
			}] : [];
		});
	}
	/** Adds a source's files under `references/`, and returns what a reference should link to. */
	planCopy(source, planned) {
		const { files } = this.compiled.tree;
		const members = [...require_lib_gate.membersOf(files, source.path)].filter(([name]) => !isPrivate(require_lib_gate.memberPath(files, source.path, name)));
		const wanted = members[0]?.[0] === "" ? require_lib_start.nameOf(source.path) : source.alias;
		const isFree = (path) => members.every(([name, realPath]) => {
			const other = planned.get(require_lib_start.childOf(path, name));
			return !other || other.realPath === realPath && other.section === source.section;
		});
		let home = `references/${wanted}`;
		for (let attempt = 2; !isFree(home); attempt++) home = `references/${attempt}-${wanted}`;
		for (const [name, realPath] of members) planned.set(require_lib_start.childOf(home, name), {
			path: require_lib_start.childOf(home, name),
			realPath,
			section: source.section
		});
		return members.length > 0 ? home : void 0;
	}
};
async function loadFiles(tree, planned) {
	const contents = await require_lib_gate.readFiles(tree, planned.map(({ realPath }) => realPath));
	return planned.map(({ path, realPath, section }) => {
		const whole = contents.get(realPath);
		if (!whole || "code" in whole) throw new require_lib_start.CannotRunError(`${require_lib_start.quote(realPath)} cannot be read, so nothing was written.`);
		return {
			path,
			content: section ? Buffer.from(`${require_lib_gate.sectionsOf(require_lib_gate.decodeDocument(whole) ?? "")?.get(section) ?? ""}\n`) : whole,
			executable: tree.files.entries.get(realPath)?.executable ?? false
		};
	});
}
Object.defineProperty(exports, "SkillFiles", {
	enumerable: true,
	get: function() {
		return SkillFiles;
	}
});
Object.defineProperty(exports, "loadFiles", {
	enumerable: true,
	get: function() {
		return loadFiles;
	}
});
Object.defineProperty(exports, "mentionsIn", {
	enumerable: true,
	get: function() {
		return mentionsIn;
	}
});
Object.defineProperty(exports, "toPlainSkill", {
	enumerable: true,
	get: function() {
		return toPlainSkill;
	}
});
