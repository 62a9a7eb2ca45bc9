"use strict";
let node_fs = require("node:fs");
let node_path = require("node:path");
const require_lib_start = require("./start.js");
const require_lib_gate = require("./gate.js");
const require_lib_evidence = require("./evidence.js");
// src/rules/loader/manifest-formats.ts
const isString = (value) => typeof value === "string";
const either = (words, ...tests) => ({
	words,
	accepts: (value) => tests.some((test) => test(value))
});
const each = (keys, shape) => Object.fromEntries(keys.map((key) => [key, shape]));
const TEXT = either("a string", isString);
const TEXTS = either("an array of strings", require_lib_start.isTextList);
const LIST = either("an array", Array.isArray);
const OBJECT = either("an object", require_lib_start.isRecord);
const FLAG = either("`true` or `false`", (value) => typeof value === "boolean");
const PERSON = either("an object with a `name`", (value) => require_lib_start.isRecord(value) && isString(value.name));
const PATHS = either("a path or an array of paths", isString, require_lib_start.isTextList);
const PATHS_OR_INLINE = either("a path, an array or an object", isString, Array.isArray, require_lib_start.isRecord);
const METADATA = {
	...each([
		"name",
		"version",
		"description",
		"homepage",
		"repository",
		"license"
	], TEXT),
	keywords: TEXTS
};
const COMPONENTS = {
	...each(["skills", "agents"], PATHS),
	...each([
		"commands",
		"hooks",
		"mcpServers",
		"lspServers"
	], PATHS_OR_INLINE)
};
const CLAUDE_PLUGIN = {
	loader: "Claude Code",
	required: ["name"],
	shapes: {
		...METADATA,
		...COMPONENTS,
		...each(["outputStyles", "workflows"], PATHS),
		...each(["dependencies", "channels"], LIST),
		author: PERSON,
		displayName: TEXT,
		defaultEnabled: FLAG,
		userConfig: OBJECT
	},
	paths: [
		...Object.keys(COMPONENTS),
		"outputStyles",
		"workflows"
	]
};
const CLAUDE_ENTRY = {
	...CLAUDE_PLUGIN,
	required: ["name", "source"],
	shapes: {
		...CLAUDE_PLUGIN.shapes,
		source: either("a path or an object", isString, require_lib_start.isRecord),
		category: TEXT,
		tags: TEXTS,
		strict: FLAG
	}
};
const CLAUDE_MARKETPLACE = {
	loader: "Claude Code",
	required: [
		"name",
		"owner",
		"plugins"
	],
	shapes: {
		...each([
			"name",
			"description",
			"version"
		], TEXT),
		owner: PERSON,
		plugins: LIST
	},
	paths: []
};
/** A root `plugin.json` whose `$schema` is that of Agent Plugins. Its components have fixed places. */
const AGENT_PLUGIN = {
	loader: "A client of Agent Plugins",
	required: ["name"],
	shapes: {
		...METADATA,
		name: either("up to 64 lower-case letters, digits, and single inner hyphens or dots", (value) => typeof value === "string" && /^(?!.*(?:--|\.\.))[a-z\d](?:[a-z\d.-]{0,62}[a-z\d])?$/.test(value)),
		author: either("an object with no more than `name`, `email` and `url`, each a string", (value) => require_lib_start.isRecord(value) && Object.entries(value).every(([key, text]) => [
			"name",
			"email",
			"url"
		].includes(key) && isString(text)))
	},
	paths: []
};
/** Any other root `plugin.json`. */
const COPILOT_PLUGIN = {
	loader: "Copilot CLI",
	required: ["name"],
	shapes: {
		...METADATA,
		...COMPONENTS,
		author: PERSON,
		category: TEXT,
		tags: TEXTS
	},
	paths: Object.keys(COMPONENTS)
};
// src/rules/loader/manifest-faults.ts
/** Plugin manifests and marketplaces, held to the format of their loader. */
const AGENT_PLUGINS_SCHEMA = /"\$schema"\s*:\s*"https:\/\/agent-plugins\.org\//;
/** In the folder of one agent, where paths start from the folder above. */
const NOT_AT_ROOT = /(?:^|\/)\.(?:[^/]+|github\/plugin)\/plugin\.json$/;
/** A bundle of MCP servers may be named by its address. */
const ADDRESS = /^https?:\/\//;
async function manifestFaults({ tree, graph }, paths) {
	const { files } = tree;
	const wanted = paths.filter((path) => require_lib_gate.isPluginFile(path) || require_lib_start.nameOf(path) === "plugin.json" && !NOT_AT_ROOT.test(path));
	const drafts = [];
	for (const [file, content] of await require_lib_gate.readTexts(tree, wanted, require_lib_start.LIMITS.manifest)) {
		if ("code" in content) continue;
		const { text } = content;
		const [parsed, locator] = [require_lib_gate.parseJson(text), new require_lib_gate.JsonLocator(text)];
		const format = require_lib_gate.isPluginFile(file) ? claudeFormatOf(file) : rootFormatOf(text, "value" in parsed ? parsed.value : void 0, () => graph.skills.some((skill) => require_lib_start.isInside(skill.file, require_lib_start.childOf(require_lib_start.parentOf(file), "skills"))));
		if (!format) continue;
		if ("fault" in parsed) {
			const { reason, line } = parsed.fault;
			const message = `Not valid JSON, so no plugin is loaded from it: ${reason}.`;
			if (!require_lib_gate.isPluginFile(file)) drafts.push({
				code: "refused_plugin",
				message,
				fix: "Correct that line.",
				file,
				line
			});
			continue;
		}
		const data = require_lib_start.asRecord(parsed.value);
		const faults = [
			...shapeFaults(format, data),
			...require_lib_gate.isPluginFile(file) ? relativePathFaults(format, data) : absentPaths(files, require_lib_start.parentOf(file), format, data),
			...format === CLAUDE_MARKETPLACE ? entryFaults(data) : []
		];
		for (const { place, absent, ...fault } of faults) drafts.push({
			code: "refused_plugin",
			...fault,
			file,
			line: locator.lineOf(...place),
			paths: absent ? [absent] : void 0
		});
	}
	const isByDesign = await require_lib_gate.absentByDesign(tree, drafts.flatMap((draft) => draft.paths ?? []));
	return drafts.filter((draft) => !draft.paths?.some(isByDesign));
}
const claudeFormatOf = (file) => require_lib_start.nameOf(file) === "plugin.json" ? CLAUDE_PLUGIN : CLAUDE_MARKETPLACE;
/** Many programs have a `plugin.json`. It is an agent's when it says so, or has skills and no other program's marks. */
function rootFormatOf(text, value, hasSkills) {
	if (AGENT_PLUGINS_SCHEMA.test(text)) return AGENT_PLUGIN;
	const { $schema, id, skills } = require_lib_start.asRecord(value);
	const namesSkills = [skills].flat().some((path) => typeof path === "string" && path.includes("/"));
	return $schema === void 0 && id === void 0 && (namesSkills || hasSkills()) ? COPILOT_PLUGIN : void 0;
}
function shapeFaults({ loader, required, shapes }, data) {
	return Object.entries(shapes).flatMap(([key, { words, accepts }]) => {
		const value = data[key];
		if (value === void 0 ? !required.includes(key) : accepts(value)) return [];
		const found = value === void 0 ? "is missing" : `is ${require_lib_start.quote(require_lib_start.clip(require_lib_gate.showValue(value), 80))}`;
		const message = `${require_lib_start.quote(key)} ${found}. ${loader} needs ${words} there.`;
		return {
			place: [key],
			subject: key,
			message,
			fix: `Write it as ${words}.`
		};
	});
}
function pathsIn({ paths }, data) {
	return paths.flatMap((key) => [data[key]].flat().flatMap((written, index) => typeof written === "string" && !ADDRESS.test(written) ? {
		key,
		place: [key, index],
		written
	} : []));
}
function withoutDotSlash(key, place, written) {
	const inside = require_lib_start.resolveWritten("", written.replace(/^\$\{CLAUDE_PLUGIN_ROOT\}\/?/, ""));
	return {
		place,
		subject: `${key} ${written}`,
		message: `${require_lib_start.quote(key)} is ${require_lib_start.quote(written)}. Claude Code takes only a path that starts with \`./\` and stays inside.`,
		fix: inside === void 0 ? "Move what it names inside, or link to it from there." : `Write ${require_lib_start.quote(`./${inside}`)}.`
	};
}
const isRelative = (written) => written.startsWith("./") && require_lib_start.resolveWritten("", written) !== void 0;
function relativePathFaults(format, data) {
	return pathsIn(format, data).filter(({ key, written }) => !isRelative(written) && !(key === "skills" && written === ".")).map(({ key, place, written }) => withoutDotSlash(key, place, written));
}
function entryFaults({ plugins, metadata }) {
	const takesBareNames = require_lib_start.asText(require_lib_start.asRecord(metadata).pluginRoot) !== void 0;
	return (Array.isArray(plugins) ? plugins : []).flatMap((entry, index) => {
		const data = require_lib_start.isRecord(entry) ? entry : {};
		const { source, name } = data;
		const isWrongSource = typeof source === "string" && !isRelative(source) && !(takesBareNames && !source.includes("/"));
		return [
			...shapeFaults(CLAUDE_ENTRY, data),
			...relativePathFaults(CLAUDE_ENTRY, data),
			...isWrongSource ? [wrongSource(source)] : []
		].map((fault) => ({
			...fault,
			place: [
				"plugins",
				index,
				...fault.place
			],
			subject: `${require_lib_start.asText(name)} ${fault.subject}`
		}));
	});
}
function wrongSource(source) {
	const fault = withoutDotSlash("source", ["source"], source);
	return /^[\w+-]+:|^git@/.test(source) ? {
		...fault,
		fix: "Name another repository with an object, such as `{ \"source\": \"url\", \"url\": \"…\" }`."
	} : fault;
}
/** For the others, `plugin_path_missing` says this. */
function absentPaths(files, dir, format, data) {
	return pathsIn(format, data).flatMap(({ key, place, written }) => {
		const path = require_lib_start.resolveWritten(dir, written);
		if (path !== void 0 && (files.exists(path) || files.submoduleAround(path) !== void 0 || require_lib_gate.membersOf(files, path).size > 0) || written.includes("${")) return [];
		const message = `${require_lib_start.quote(key)} is ${require_lib_start.quote(written)}, which is not there.`;
		return {
			place,
			subject: `${key} ${written}`,
			message,
			fix: "Correct the path, or remove it. It starts at the plugin's folder.",
			absent: path
		};
	});
}
// src/rules/loader/file-faults.ts
/** Links and files that stand among the skills, and that no loader gets a skill from. */
const ABSOLUTE = /^(?:[/\\]|[a-z]:[/\\])/i;
const AMONG_SKILLS = /(?:^|\/)(?:skills(?:\/|$)|SKILL\.md$)/;
/** The agents that read these want a folder for each skill. */
const AGENTS_FOLDER = /(?:^|\/)\.(?:claude|agents|codex|github)\/skills$/;
const NO_SKILL = /^(?:skill|readme|index|agents|claude)\b|template|^[_.]/i;
async function fileFaults(side, paths) {
	const { files } = side.tree;
	const links = paths.filter((path) => !files.isFile(path));
	const pages = paths.filter((path) => files.isFile(path) && path.endsWith(".md"));
	const manifests = paths.filter((path) => files.isFile(path) && path.endsWith(".json"));
	return [
		...await brokenLinks(side, links),
		...await bareSkills(side, pages),
		...await manifestFaults(side, manifests)
	];
}
async function brokenLinks({ tree, graph }, links) {
	const { files } = tree;
	const isDangling = (link) => {
		const real = files.follow(link);
		return real !== void 0 && !files.exists(link) && files.submoduleAround(real) === void 0;
	};
	const skillFolders = require_lib_start.once(() => new Set(graph.skills.flatMap(({ dir, primary }) => dir && !primary ? dir : [])));
	const among = links.filter((link) => AMONG_SKILLS.test(link) || require_lib_start.foldersAbove(link).some((folder) => skillFolders().has(folder)));
	const written = await writtenTargets(tree, among);
	const targetOf = (link) => written.get(link) ?? files.entries.get(link)?.target ?? "";
	const broken = among.filter((link) => isDangling(link) || ABSOLUTE.test(targetOf(link)));
	const isByDesign = await require_lib_gate.absentByDesign(tree, broken);
	return broken.flatMap((link) => {
		const target = targetOf(link);
		const isAbsolute = ABSOLUTE.test(target);
		if (!isAbsolute && (isByDesign(link) || /(?:^|\/)node_modules\//.test(target))) return [];
		return {
			code: "broken_symlink",
			message: `The link leads to ${require_lib_start.quote(target)}, ${isAbsolute ? "an absolute path, which other machines do not have" : "which is not there"}. Nothing is loaded from it.`,
			fix: `Point it at a path in the repository, written from ${require_lib_start.quote(`${require_lib_start.parentOf(link) || "."}/`)}, or remove it.`,
			file: link,
			subject: link,
			cause: require_lib_start.parentOf(link)
		};
	});
}
/** The work tree, and a base that is read beside it, give every target as a relative path. */
async function writtenTargets(tree, links) {
	const targets = /* @__PURE__ */ new Map();
	if (tree.commit !== void 0) await require_lib_gate.scanIfPossible(tree, links, (link, size) => size > require_lib_start.LIMITS.pathLength ? void 0 : require_lib_start.gather(size, (bytes) => targets.set(link, bytes.toString())));
	else if (!tree.staged) for (const link of links) try {
		targets.set(link, (0, node_fs.readlinkSync)((0, node_path.join)(tree.repository.root, link)));
	} catch {}
	return targets;
}
async function bareSkills({ tree, graph, plugins }, pages) {
	const { files } = tree;
	const loaded = require_lib_start.once(() => /* @__PURE__ */ new Set([...plugins.flatMap((plugin) => require_lib_gate.skillFoldersOf(plugin, files)), ...graph.skills.map(({ dir }) => require_lib_start.parentOf(dir))]));
	const isLoaded = (folder) => AGENTS_FOLDER.test(folder) || !folder.includes(".") && loaded().has(folder);
	const homeOf = (page) => `${page.slice(0, -3)}/SKILL.md`;
	const suspects = pages.filter((page) => !NO_SKILL.test(require_lib_start.nameOf(page)) && isLoaded(require_lib_start.parentOf(page)) && !files.exists(homeOf(page)));
	const drafts = [];
	for (const [page, text] of await require_lib_evidence.readDocuments(tree, suspects)) {
		if ((await require_lib_gate.readFrontmatter(text)).fields?.data.description === void 0) continue;
		drafts.push({
			code: "skill_without_folder",
			message: "Agents look for a folder with a `SKILL.md` here, so this skill is never loaded.",
			fix: `Move it to ${require_lib_start.quote(homeOf(page))}.`,
			file: page,
			line: 1,
			cause: require_lib_start.parentOf(page)
		});
	}
	return drafts;
}
exports.fileFaults = fileFaults;
