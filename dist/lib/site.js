"use strict";
let node_crypto = require("node:crypto");
let node_fs = require("node:fs");
let node_path = require("node:path");
const require_lib_start = require("./start.js");
const require_lib_gate = require("./gate.js");
const require_skill_files = require("./skill-files.js");
const require_archive = require("./archive.js");
const require_write = require("./write.js");
// src/site/served.ts
/** `support:refunds` is served as `support-refunds`. */
function servedName({ parsed, name }) {
	return (parsed.name ?? name).replace(":", "-");
}
/** `npx skills add` hides such a skill too. */
function isInternal({ parsed }) {
	const { internal } = require_lib_start.asRecord(parsed.fields?.data.metadata);
	return internal === true || typeof internal === "string" && internal.toLowerCase() === "true";
}
/** Every export, and loose skills outside dot-folders; or, with `skillsDir`, the skills under it. Sorted by name. */
function servedSkills({ skills }, skillsDir) {
	const isServed = ({ package: pkg, dir, file }) => {
		if (pkg?.manifest.data.private && pkg.convention === "agentpack") return false;
		return skillsDir === void 0 ? pkg !== void 0 || !/(?:^|\/)\./.test(dir) : require_lib_start.isInside(file, skillsDir);
	};
	return require_lib_start.sortBy(skills.filter((skill) => isServed(skill) && !isInternal(skill)), servedName);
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
async function toArtifact(tree, skill, { files, copies }) {
	const name = servedName(skill);
	const mention = (other, target) => `the ${require_lib_start.code(other ? servedName(other) : node_path.posix.basename(target).replace(":", "-"))} skill`;
	const text = Buffer.from(require_skill_files.toPlainSkill(skill, {
		name,
		mention,
		copies
	}));
	if (files.length === 0) return {
		type: "skill-md",
		url: `${name}/SKILL.md`,
		bytes: text
	};
	const bytes = require_archive.createArchive([{
		path: "SKILL.md",
		content: text,
		executable: false
	}, ...await require_skill_files.loadFiles(tree, files)]);
	return {
		type: "archive",
		url: `${name}.tar.gz`,
		bytes
	};
}
// src/commands/site.ts
const SCHEMA = "https://schemas.agentskills.io/discovery/0.2.0/schema.json";
/** Writes `.well-known/agent-skills/` under `out`, or nothing when a served skill has an error. */
async function site({ root, out, skillsDir, includeSources = false }) {
	const analysis = await require_lib_gate.analyseWorkTree({ root });
	const skills = servedSkills(analysis.graph, skillsDir === void 0 ? void 0 : folderIn(analysis.tree, skillsDir));
	const ids = new Set(skills.map(({ id }) => id));
	const manifests = new Set(skills.flatMap(({ package: pkg }) => pkg?.manifest.problem ? pkg.manifest.file : []));
	const own = (await require_lib_gate.reportOn(analysis, require_lib_gate.NO_EVIDENCE, { isSite: true })).findings.filter(({ skill, file, severity }) => severity !== "notice" && (ids.has(skill) || manifests.has(file)));
	const findings = require_lib_gate.sortFindings([...own, ...require_lib_gate.withUsualLevels(nameRules(skills))]);
	const folder = (0, node_path.join)(out, ".well-known", "agent-skills");
	if (!require_lib_gate.passes(findings)) return {
		version: 1,
		ok: false,
		findings,
		folder,
		skills: []
	};
	const skillFiles = new require_skill_files.SkillFiles(analysis);
	const holders = await require_lib_gate.predictedHolders(analysis.tree, analysis.graph);
	const artifacts = [];
	const entries = [];
	for (const skill of skills) {
		const ships = skill.package && holders.get(skill.package);
		const plan = skillFiles.plan(skill, includeSources, ships?.(skill.file) ? ships : void 0);
		const artifact = await toArtifact(analysis.tree, skill, plan);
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
	for (const url of outdated) require_write.removeWithEmptyFolders(folder, url);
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
exports.site = site;
