"use strict";
let node_crypto = require("node:crypto");
let node_fs = require("node:fs");
let node_path = require("node:path");
const require_lib_start = require("./start.js");
const require_lib_gate = require("./gate.js");
let node_zlib = require("node:zlib");
const require_vendor_tar = require("../vendor/tar.js");
const require_write = require("./write.js");
// src/runtime/plain-skill.ts
/** A skill as any agent can read it: under its served name, with no block, and each reference turned into its label. */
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
function referenceRenderer({ sources, edges, parsed }, { nameOfImport, copyOf }) {
	const copies = new Map(sources.map((source) => [source.alias, copyOf(source)]));
	const names = new Map(parsed.imports.map(({ alias, target }) => [alias, node_path.posix.basename(target).replace(":", "-")]));
	for (const edge of edges) if (edge.import) names.set(edge.import.alias, nameOfImport(edge.to));
	return ({ kind, alias, markup }) => {
		if (kind === "skill") return `${markup} (the ${require_lib_start.code(names.get(alias) ?? alias)} skill)`;
		const copy = copies.get(alias);
		return copy === void 0 ? markup : `[${markup}](${require_lib_start.urlPath(copy)})`;
	};
}
/** The frontmatter, starting on the first line, with only its `name` rewritten. */
function withName({ parsed }, name) {
	const frontmatter = parsed.text.slice(0, parsed.bodyStart);
	if (parsed.name === name) return frontmatter.trimStart();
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
// src/site/archive.ts
const BLOCK = 512;
const GZIP_SYSTEM_BYTE = 9;
const UNKNOWN_SYSTEM = 255;
/** A `.tar.gz` of regular files. It holds no time, owner or platform, so the same files give the same bytes. */
function createArchive(files) {
	const parts = files.flatMap(({ path, content, executable }) => {
		const block = Buffer.alloc(BLOCK);
		const needsLongName = new require_vendor_tar.Header({
			path,
			type: "File",
			size: content.length,
			mode: executable ? 493 : 420,
			uid: 0,
			gid: 0,
			mtime: /* @__PURE__ */ new Date(0)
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
// src/site/served.ts
/** `support:refunds` is served as `support-refunds`. */
function servedName({ parsed, name }) {
	return (parsed.name ?? name).replace(":", "-");
}
/** Every export, and loose skills outside dot-folders; or, with `skillsDir`, the skills under it. Sorted by name. */
function servedSkills({ skills }, skillsDir) {
	const isServed = ({ package: pkg, dir, file }) => {
		if (pkg?.private && pkg.convention === "agentpack") return false;
		return skillsDir === void 0 ? pkg !== void 0 || !/(?:^|\/)\./.test(dir) : require_lib_start.isInside(file, skillsDir);
	};
	return require_lib_start.sortBy(skills.filter(isServed), servedName);
}
function nameRules(skills) {
	const unservable = (skill, message, fix) => require_lib_gate.inSkill(skill, {
		code: "unservable_skill",
		message,
		fix,
		line: skill.parsed.fields?.lines.get("name") ?? 1
	});
	return [...require_lib_start.groupBy(skills, servedName)].flatMap(([name, group]) => {
		if (!require_lib_gate.isValidSkillName(name)) return group.map((skill) => unservable(skill, `${require_lib_start.quote(name)} cannot be served: it is not a valid skill name.`, require_lib_gate.NAME_RULE));
		const message = `${require_lib_start.quoteList(group.map(({ file }) => file))} would all be served as ${require_lib_start.quote(name)}.`;
		return group.slice(1).map((skill) => unservable(skill, message, "Rename one, or serve a single folder with `--skills-dir`."));
	});
}
// src/site/artifact.ts
const NEVER_SERVED = /(?:^|\/)(?:_artifacts|node_modules|\.agentpack|\.git\w*|\.well-known|\.npm\w+|\.env(?:\.(?!example)\w+)*|\.DS_Store)(?:\/|$)/;
var ArtifactBuilder = class {
	compiled;
	includeSources;
	skillFolders;
	/** Documents that a block binds. They are private wherever they lie. */
	boundDocuments;
	constructor(compiled, includeSources) {
		this.compiled = compiled;
		this.includeSources = includeSources;
		const { graph, tree } = compiled;
		this.skillFolders = new Set(graph.skills.map(({ dir }) => dir));
		this.boundDocuments = require_lib_gate.filesBehind(tree.files, graph.skills.flatMap(require_lib_gate.blockSources));
	}
	async build(skill) {
		const name = servedName(skill);
		const planned = new Map(this.ownFiles(skill).map((file) => [file.path, file]));
		const copies = new Map(this.includeSources ? require_lib_gate.blockSources(skill).map((source) => [source, this.planCopy(source, planned)]) : []);
		const text = Buffer.from(toPlainSkill(skill, {
			name,
			nameOfImport: servedName,
			copyOf: (source) => copies.get(source)
		}));
		if (planned.size === 0) return {
			type: "skill-md",
			url: `${name}/SKILL.md`,
			bytes: text
		};
		const files = await loadFiles(this.compiled.tree, require_lib_start.sortBy(planned.values(), ({ path }) => path));
		return {
			type: "archive",
			url: `${name}.tar.gz`,
			bytes: createArchive([{
				path: "SKILL.md",
				content: text,
				executable: false
			}, ...files])
		};
	}
	ownFiles(skill) {
		const { files } = this.compiled.tree;
		const linked = new Set(skill.parsed.links.map(({ text }) => require_lib_gate.linkedPath(skill, text)));
		const sharesFolder = skill.dir === "" || skill.primary && require_lib_start.nameOf(require_lib_start.parentOf(skill.dir)) !== "skills";
		const ownerOf = (path) => require_lib_start.foldersAbove(path).find((folder) => this.skillFolders.has(folder));
		return files.under(skill.dir).flatMap((file) => {
			const path = require_lib_start.relativeTo(skill.dir, file);
			const realPath = files.follow(file);
			if (file === skill.file || realPath === void 0 || !files.isFile(realPath) || !require_lib_start.isInside(realPath, skill.dir)) return [];
			if (NEVER_SERVED.test(path) || NEVER_SERVED.test(require_lib_start.relativeTo(skill.dir, realPath)) || ownerOf(file) !== skill.dir) return [];
			return !this.boundDocuments.has(realPath) && (!sharesFolder || require_lib_start.SUPPORT_FOLDERS.includes(path.split("/")[0] ?? "")) || linked.has(file) ? [{
				path,
				realPath
			}] : [];
		});
	}
	/** Adds a source's files under `references/`, and returns what a reference should link to. */
	planCopy(source, planned) {
		const { files } = this.compiled.tree;
		const members = [...require_lib_gate.membersOf(files, source.path)].filter(([name]) => !NEVER_SERVED.test(require_lib_gate.memberPath(files, source.path, name)));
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
		if (!whole || "code" in whole) throw new require_lib_start.CannotRunError(`${require_lib_start.quote(realPath)} cannot be read, so the site was not written.`);
		return {
			path,
			content: section ? Buffer.from(`${require_lib_gate.sectionsOf(require_lib_gate.decodeDocument(whole) ?? "")?.get(section) ?? ""}\n`) : whole,
			executable: tree.files.entries.get(realPath)?.executable ?? false
		};
	});
}
// src/commands/site.ts
const SCHEMA = "https://schemas.agentskills.io/discovery/0.2.0/schema.json";
/** Writes `.well-known/agent-skills/` under `out`, or nothing when a served skill has an error. */
async function site({ root, out, skillsDir, includeSources = false }) {
	const analysis = await require_lib_gate.analyseWorkTree({ root });
	const skills = servedSkills(analysis.graph, skillsDir === void 0 ? void 0 : folderIn(analysis.tree, skillsDir));
	const ids = new Set(skills.map(({ id }) => id));
	const manifests = new Set(skills.flatMap(({ package: pkg }) => pkg?.manifest.problem ? pkg.manifest.file : []));
	const own = (await require_lib_gate.reportOn(analysis, require_lib_gate.NO_EVIDENCE)).findings.filter(({ skill, file, severity }) => severity !== "notice" && (ids.has(skill) || manifests.has(file)));
	const findings = require_lib_gate.sortFindings([...own, ...require_lib_gate.withUsualLevels(nameRules(skills))]);
	const folder = (0, node_path.join)(out, ".well-known", "agent-skills");
	if (!require_lib_gate.passes(findings)) return {
		version: 1,
		ok: false,
		findings,
		folder,
		skills: []
	};
	const builder = new ArtifactBuilder(analysis, includeSources);
	const artifacts = [];
	const entries = [];
	for (const skill of skills) {
		const artifact = await builder.build(skill);
		const digest = `sha256:${(0, node_crypto.createHash)("sha256").update(artifact.bytes).digest("hex")}`;
		artifacts.push(artifact);
		entries.push({
			name: servedName(skill),
			type: artifact.type,
			description: skill.parsed.description ?? "",
			url: artifact.url,
			digest
		});
	}
	const outdated = artifactsIn(folder).filter((url) => !artifacts.some((artifact) => artifact.url === url));
	for (const { url, bytes } of artifacts) require_write.writeAtomically((0, node_path.join)(folder, url), bytes);
	require_write.writeAtomically((0, node_path.join)(folder, "index.json"), `${JSON.stringify({
		$schema: SCHEMA,
		skills: entries
	}, null, 2)}\n`);
	for (const url of outdated) removeArtifact(folder, url);
	return {
		version: 1,
		ok: true,
		findings,
		folder,
		skills: entries
	};
}
function folderIn({ repository, files }, written) {
	const path = require_lib_start.resolveWritten("", (0, node_path.isAbsolute)(written) ? (0, node_path.relative)(repository.root, written) : written);
	const real = path === void 0 ? void 0 : files.follow(path);
	if (real === void 0 || !files.isFolder(real)) throw new require_lib_start.CannotRunError(`The skills folder ${require_lib_start.quote(written)} has no files in this repository.`);
	return real;
}
/** The artifacts that the index there lists. Any other file in the folder is someone else's. */
function artifactsIn(folder) {
	const index = (0, node_path.join)(folder, "index.json");
	return ((0, node_fs.existsSync)(index) ? (0, node_fs.readFileSync)(index, "utf8") : "").match(/(?<="url":\s{0,4}")[a-z\d-]+(?:\.tar\.gz|\/SKILL\.md)(?=")/g) ?? [];
}
function removeArtifact(folder, url) {
	const path = (0, node_path.join)(folder, url);
	(0, node_fs.rmSync)(path, { force: true });
	if (url.includes("/") && (0, node_fs.existsSync)((0, node_path.dirname)(path)) && (0, node_fs.readdirSync)((0, node_path.dirname)(path)).length === 0) (0, node_fs.rmdirSync)((0, node_path.dirname)(path));
}
exports.site = site;
