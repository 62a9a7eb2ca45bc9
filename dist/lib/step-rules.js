"use strict";
const require_lib_start = require("./start.js");
const require_lib_gate = require("./gate.js");
const require_lib_evidence = require("./evidence.js");
let node_util = require("node:util");
// src/rules/step/tie.ts
async function atBoth(read) {
	return {
		before: await read("before"),
		now: await read("now")
	};
}
/** What is amiss now in the ties that were whole at the base. */
function newlyBroken(ties) {
	return ties.flatMap((tie) => {
		const faults = tie("now") ?? [];
		return faults.length > 0 && tie("before")?.length === 0 ? faults : [];
	});
}
// src/rules/step/anchor-ties.ts
/** Links in a skill's Markdown, and the headings that they lead to. */
const LINK_WITH_ANCHOR = /\][(:]\s*<?([^\s()<>#\]]*#[^\s()<>\]]+)/g;
const INTO_ANOTHER_FILE = /\.m[a-z]{1,7}#/i;
const HTML_ANCHOR = /<[a-z][^<>]{0,200}?\s(?:id|name)=["']?([^\s"'<>]+)/gi;
async function anchorTies(change) {
	const { before, now, touched } = change;
	const edited = new Set([...touched].filter((path) => require_lib_gate.isMarkdown(path) && before.tree.files.isFile(path) && now.tree.files.isFile(path)));
	if (edited.size === 0) return [];
	const toEdited = (file, written) => {
		const at = written.indexOf("#");
		const target = at === -1 ? void 0 : now.tree.files.follow(at === 0 ? file : require_lib_gate.linkedPath({ file }, written) ?? "");
		return target && edited.has(target) ? {
			target,
			anchor: require_lib_gate.decodeLoosely(written.slice(at + 1)).toLowerCase()
		} : [];
	};
	const links = (await pagesOfSkills(change, edited)).flatMap(({ skill, file, text }) => {
		if (!edited.has(file === skill.file ? skill.realFile : file) && !INTO_ANOTHER_FILE.test(text)) return [];
		if ([...text.matchAll(LINK_WITH_ANCHOR)].flatMap(([, written = ""]) => toEdited(file, written)).length === 0) return [];
		return (file === skill.file ? skill.parsed.links() : require_lib_gate.parseBody(text, {
			linesBefore: 0,
			offset: 0,
			openingBlockOnly: true
		}).links).flatMap(({ text: written, line }) => [toEdited(file, written)].flat().map((to) => ({
			skill,
			file,
			line,
			...to
		})));
	});
	const texts = await atBoth((moment) => require_lib_evidence.readDocuments(change[moment].tree, require_lib_start.unique(links.map(({ target }) => target))));
	const known = /* @__PURE__ */ new Map();
	const anchorsIn = (path) => require_lib_start.remember(known, path, () => ({
		before: anchorsOf(texts.before.get(path)),
		now: anchorsOf(texts.now.get(path))
	}));
	return links.map(({ skill, file, line, target, anchor }) => (moment) => {
		const anchors = anchorsIn(target);
		if (anchors[moment]?.has(anchor) !== false) return anchors[moment] && [];
		const successor = inPlaceOf(anchor, [...anchors.before ?? []], [...anchors.now ?? []]);
		return [require_lib_gate.inSkill(skill, {
			code: "broken_anchor",
			message: `The link leads to ${require_lib_start.quote(`#${anchor}`)}, a heading that ${target === file ? "this file" : require_lib_start.quote(target)} no longer has.`,
			fix: `Correct or remove the link.${require_lib_start.offer(successor && `#${successor}`)}`,
			file,
			line,
			paths: [target],
			subject: `${target}#${anchor}`,
			cause: `${target}#${anchor}`
		})];
	});
}
/** Each skill and its support pages. Of a skill whose Markdown was edited, also what it keeps in other folders. */
async function pagesOfSkills({ now: { tree, graph }, config }, edited) {
	const pages = await require_lib_gate.supportPagesOf(tree, graph, graph.skills, config.ignores);
	const owners = new Map(graph.skills.filter(({ dir, primary }) => dir && !primary).map((skill) => [skill.dir, skill]));
	const ownerOf = (path) => owners.get(require_lib_start.foldersAbove(path).find((dir) => owners.has(dir)) ?? "");
	const others = require_lib_start.unique([...edited].flatMap((path) => ownerOf(path) ?? [])).flatMap((skill) => tree.files.under(skill.dir).filter((path) => require_lib_gate.isMarkdown(path) && path !== skill.file && !pages.get(skill)?.has(path)).filter((path) => ownerOf(path) === skill && !config.ignores(path)));
	for (const [path, text] of await require_lib_evidence.readDocuments(tree, others)) {
		const owner = ownerOf(path);
		if (owner) pages.get(owner)?.set(path, text);
	}
	return [...pages].flatMap(([skill, own]) => [[skill.file, skill.parsed.text], ...own].map(([file, text]) => ({
		skill,
		file,
		text
	})));
}
/** Those of headings come first, in order. Undefined when the text cannot be read or parsed. */
function anchorsOf(text) {
	const headings = text === void 0 ? void 0 : require_lib_gate.headingsOf(text);
	if (text === void 0 || !headings) return void 0;
	const inHtml = [...text.matchAll(HTML_ANCHOR)].map(([, id = ""]) => id.toLowerCase());
	return /* @__PURE__ */ new Set([...headings.flatMap(({ slug, aliases }) => [slug, ...aliases]), ...inHtml]);
}
/** The new heading that stands between the same two as the lost one did. */
function inPlaceOf(lost, before, now) {
	const at = before.indexOf(lost);
	return now.find((anchor, index) => now[index - 1] === before[at - 1] && now[index + 1] === before[at + 1] && !before.includes(anchor));
}
// src/rules/step/copied-files.ts
/** The same for two files that differ only cosmetically. */
function contentOf({ digest }, moment) {
	return digest[moment]?.content ?? digest[moment]?.lfs ?? digest[moment]?.lf;
}
/** For each file that the change touched in a skill with namesakes, that file in all of them. */
async function readCopiedFiles(change) {
	const suspects = touchedCopies(change).filter((places) => !isOneObject(change.now.tree.files, places));
	if (suspects.length === 0) return [];
	const digests = await atBoth((moment) => {
		const { tree } = change[moment];
		const present = suspects.flat().map(({ path }) => path[moment]).filter((path) => tree.files.isFile(path));
		return require_lib_gate.digestFiles(tree, present, change.now.graph.manifestsByName);
	});
	const isKnown = ({ path }, moment) => digests[moment].has(path[moment]) || !change[moment].tree.files.exists(path[moment]);
	return suspects.map((places) => places.filter((place) => isKnown(place, "before") && isKnown(place, "now")).map((place) => ({
		...place,
		digest: {
			before: digests.before.get(place.path.before),
			now: digests.now.get(place.path.now)
		}
	})));
}
function touchedCopies({ before, now, touched, successors, config }) {
	const homes = new Set([before, now].flatMap(({ graph }) => graph.skills.map(({ dir }) => dir)));
	const touchedIn = require_lib_start.groupBy(touched, (path) => require_lib_start.foldersAbove(path).find((folder) => homes.has(folder)));
	const touchedNames = /* @__PURE__ */ new Set();
	successors.forEach((skill, { name, dir }) => {
		if (touchedIn.has(dir) || touchedIn.has(skill.dir)) touchedNames.add(name);
	});
	if (touchedNames.size === 0) return [];
	const kept = [...successors].filter(([{ name }]) => touchedNames.has(name)).map(([earlier, skill]) => ({
		before: earlier,
		now: skill
	}));
	return [...require_lib_start.groupBy(kept, (skill) => skill.before.name).values()].flatMap((copies) => {
		if (copies.length < 2) return [];
		const names = copies.flatMap((skill) => [skill.before.dir, skill.now.dir]).flatMap((dir) => (touchedIn.get(dir) ?? []).map((path) => require_lib_start.relativeTo(dir, path)));
		return require_lib_start.unique(names).map((name) => copies.map((skill) => ({
			skill,
			name,
			path: {
				before: require_lib_start.childOf(skill.before.dir, name),
				now: require_lib_start.childOf(skill.now.dir, name)
			}
		})).filter(({ path }) => !config.ignores(path.now)));
	});
}
/** git already knows them to be equal, or none is left, so none need be read. */
function isOneObject(files, copies) {
	const objects = require_lib_start.unique(copies.map(({ path }) => (files.entries.get(path.now) ?? { oid: "" }).oid));
	return objects.length < 2 && !objects.includes(void 0);
}
// src/rules/step/tailoring.ts
/** Generators write each agent the fields that it knows, so such copies differ on purpose. */
/** They say how one agent runs a skill, and mean nothing to another. */
const FIELDS_OF_ONE_AGENT = [
	"model",
	"effort",
	"context",
	"agent",
	"hooks",
	"shell",
	"disable-model-invocation",
	"user-invocable"
];
const agentOf = ({ file }) => /(?:^|\/)(\.[^/]+)\/skills\//.exec(file)?.[1];
/** Whoever rewrote both has forgotten neither, so then every field but the name and description may differ. */
function isTailored(one, other, areBothEdited) {
	const areForTwoAgents = ![void 0, agentOf(other)].includes(agentOf(one)) && agentOf(other) !== void 0;
	if (!one.parsed.fields || !other.parsed.fields || !(areBothEdited || areForTwoAgents)) return false;
	const essence = ({ parsed: { fields, name, description, text, bodyStart } }) => [
		name,
		description?.replace(/\s+/g, " "),
		require_lib_gate.withoutCosmetics("SKILL.md", text.slice(bodyStart)),
		Object.fromEntries(Object.entries(areBothEdited ? {} : fields?.data ?? {}).filter(([key]) => key !== "description" && !FIELDS_OF_ONE_AGENT.includes(key)))
	];
	return (0, node_util.isDeepStrictEqual)(essence(one), essence(other));
}
// src/rules/step/copy-ties.ts
/** Skills of one name are copies in each file that they had alike. */
const isEdited = (file) => contentOf(file, "now") !== contentOf(file, "before");
const differs = (files, moment) => require_lib_start.unique(files.map((file) => contentOf(file, moment))).length > 1;
async function copyTies(change) {
	const { tree } = change.now;
	const groups = await partedCopies(change);
	const editedSkills = new Set(groups.flatMap((files) => files.filter(isEdited).map(({ skill }) => skill.now)));
	const texts = await require_lib_evidence.readDocuments(tree, require_lib_start.unique(groups.flat().map(({ path }) => path.now)));
	return groups.map((files) => (moment) => {
		const edited = files.filter(isEdited);
		const leader = edited.find(({ digest }) => digest.now) ?? edited[0];
		if (!leader) return [];
		return files.filter((file) => differs([file, leader], moment)).filter((file) => file.name !== "SKILL.md" || !isTailored(file.skill.now, leader.skill.now, isEdited(file))).map((file) => {
			const isOneEdit = !differs(edited, moment) && !editedSkills.has(file.skill.now);
			return leftBehind(file, leader, isOneEdit && canReplace(tree.files, file, leader), texts);
		});
	});
}
/** Groups of files that were alike, and are not. */
async function partedCopies(change) {
	const listings = /* @__PURE__ */ new Map();
	const likeness = (file) => contentOf(file, "before") ?? require_lib_start.remember(listings, file.skill.before, () => listingOf(change.before.tree.files, file.skill.before));
	const parted = (await readCopiedFiles(change)).flatMap((files) => [...require_lib_start.groupBy(files, likeness).values()]).filter((files) => differs(files, "now")).filter((files) => files.some((file) => file.digest.before ?? (isEdited(file) && isPartOfSkill(file))));
	const absent = parted.flat().flatMap(({ digest, path }) => digest.now ?? digest.before ? [] : path.now);
	const isUnseen = await require_lib_gate.absentByDesign(change.now.tree, absent);
	return parted.map((files) => files.filter(({ path }) => !isUnseen(path.now)));
}
function canReplace(files, { digest, path }, leader) {
	if (digest.now?.lf !== leader.digest.before?.lf) return false;
	if (!leader.digest.now || !digest.now && files.entries.get(leader.path.now)?.executable) return false;
	return digest.now !== void 0 || [path.now, ...require_lib_start.foldersAbove(path.now)].every((step) => !files.entries.has(step));
}
function leftBehind(file, leader, canCarry, texts) {
	const [from, to] = [leader.path.now, file.path.now];
	const [isNew, isDeleted] = [!file.digest.now, !leader.digest.now];
	const [message, byHand] = isDeleted ? [`${require_lib_start.quote(from)} was deleted, and this copy of it was not.`, "Delete it too."] : isNew ? [`This copy of the skill lacks ${require_lib_start.quote(file.name)}, which ${require_lib_start.quote(from)} has.`, "Copy the file here."] : [`This was the same as ${require_lib_start.quote(from)}, and no longer is.`, `Bring ${require_lib_start.quoteList([from, to])} in line by hand.`];
	return require_lib_gate.inSkill(file.skill.now, {
		code: "copy_out_of_step",
		message,
		fix: canCarry ? "Run `skillgate fix`, which carries the edit here." : byHand,
		file: isNew ? file.skill.now.file : to,
		line: firstDifference(texts.get(to), texts.get(from)),
		paths: [from, to],
		remedy: canCarry ? "fix" : void 0,
		subject: to,
		cause: leader.skill.now.dir
	});
}
function listingOf(files, { dir }) {
	return files.under(dir).map((path) => `${require_lib_start.relativeTo(dir, path)}\0${files.entries.get(path)?.oid}`).join("\0");
}
/** Any other new file may be for one agent alone, as `agents/openai.yaml` is. */
function isPartOfSkill({ skill, name }) {
	return require_lib_start.SUPPORT_FOLDERS.some((folder) => name.startsWith(`${folder}/`)) || skill.now.parsed.text.includes(require_lib_start.nameOf(name));
}
function firstDifference(own, other) {
	if (own === void 0 || other === void 0) return void 0;
	const [lines, otherLines] = [own.trimEnd().split("\n"), other.split("\n")];
	return lines.findIndex((line, index) => line !== otherLines[index]) + 1 || lines.length;
}
// src/rules/step/digest-ties.ts
/** The entries of a committed discovery index, and the files whose digests they give. */
const INDEX = ".well-known/agent-skills/index.json";
/** A URL from the site's root, with or without a host and a base path. */
const FROM_ROOT = /^(?:https?:)?\/(?:.*\/)?\.well-known\/agent-skills\//;
async function digestTies(change) {
	const { now, config, touched } = change;
	const indexes = now.tree.files.paths.filter((path) => path.endsWith(INDEX) && !config.ignores(path));
	if (indexes.length === 0) return [];
	const entries = await atBoth((moment) => readEntries(change[moment].tree, indexes));
	const keys = [...entries.now].filter(([key, { index, path }]) => touched.has(index) || touched.has(path) || entries.before.get(key)?.path !== path).map(([key]) => key);
	const digests = await atBoth((moment) => {
		const { tree } = change[moment];
		const paths = require_lib_start.unique(keys.flatMap((key) => entries[moment].get(key)?.path ?? []));
		return require_lib_gate.digestFiles(tree, paths.filter((path) => tree.files.isFile(path)));
	});
	return keys.map((key) => (moment) => {
		const entry = entries[moment].get(key);
		if (!entry) return void 0;
		const actual = digests[moment].get(entry.path);
		if (actual && [
			actual.raw,
			actual.lf,
			actual.lfs
		].includes(entry.digest)) return [];
		return [mismatch(entry, actual && (actual.lfs ?? actual.lf))];
	});
}
function mismatch({ index, name, path, line }, digest) {
	return {
		code: "digest_out_of_step",
		message: digest ? `The digest of ${require_lib_start.quote(name)} is no longer that of ${require_lib_start.quote(path)}, so installers refuse the skill.` : `${require_lib_start.quote(name)} is served from ${require_lib_start.quote(path)}, which is gone.`,
		fix: digest ? `Build the index again, or write ${require_lib_start.quote(digest)}.` : "Build the index again, or remove the entry.",
		file: index,
		line: line(),
		paths: [path],
		subject: name
	};
}
async function readEntries(tree, indexes) {
	const entries = /* @__PURE__ */ new Map();
	for (const [index, text] of await require_lib_evidence.readDocuments(tree, indexes)) {
		const [parsed, locator] = [require_lib_gate.parseJson(text), new require_lib_gate.JsonLocator(text)];
		const { skills } = require_lib_start.asRecord("value" in parsed && parsed.value);
		(Array.isArray(skills) ? skills : []).map(require_lib_start.asRecord).forEach((fields, at) => {
			const [name, url, digest] = [
				fields.name,
				fields.url,
				fields.digest
			].map(require_lib_start.asText);
			const written = require_lib_gate.linkedPath({ file: index }, url?.replace(FROM_ROOT, "") ?? "");
			const path = written && tree.files.follow(written);
			const line = () => locator.lineOf("skills", at, "digest");
			if (name && digest && path) entries.set(`${index}\0${name}`, {
				index,
				name,
				digest: digest.toLowerCase(),
				path,
				line
			});
		});
	}
	return entries;
}
// src/rules/step/shelves.ts
const found = /* @__PURE__ */ new WeakMap();
/** Each shelf that both sides have, with its skills by their paths in it. None when no skill came or went. */
function shelvesOf(change) {
	return require_lib_start.remember(found, change, () => {
		if (change.before.graph === change.now.graph) return [];
		const now = shelve(change.now);
		const shelves = [...shelve(change.before)].flatMap(([folder, before]) => {
			const today = now.get(folder);
			if (!today) return [];
			return {
				folder,
				before,
				now: today,
				isChanged: today.size !== before.size || [...today.keys()].some((key) => !before.has(key))
			};
		});
		return shelves.some(({ isChanged }) => isChanged) ? shelves : [];
	});
}
function shelve({ graph, tree: { files } }) {
	const shelves = /* @__PURE__ */ new Map();
	const add = (skill, dir) => {
		if (!skill || dir === "") return;
		const folder = require_lib_start.foldersAbove(dir).find((above) => require_lib_start.nameOf(above) === "skills") ?? require_lib_start.parentOf(dir);
		require_lib_start.remember(shelves, folder, () => /* @__PURE__ */ new Map()).set(require_lib_start.relativeTo(folder, dir), {
			skill,
			dir
		});
	};
	for (const skill of graph.skills) add(skill, skill.dir);
	const links = files.paths.filter((path) => files.entries.get(path)?.kind === "link");
	const byFile = skillsByFile(links.length > 0 ? graph : { skills: [] });
	for (const { file, realFile } of require_lib_gate.findLinkedSkills(files, links)) add(byFile.get(realFile ?? ""), require_lib_start.parentOf(file));
	return shelves;
}
function skillsByFile({ skills }) {
	return new Map(skills.map((skill) => [skill.realFile, skill]));
}
/** The skills that a public list should have. */
function listable(skills) {
	return [...skills.values()].filter(({ skill }) => require_lib_start.asRecord(skill.parsed.fields?.data.metadata).internal !== "true");
}
// src/rules/step/marketplace-ties.ts
/** A marketplace or a plugin manifest that named every skill of a folder, or every plugin of one. */
async function marketplaceTies(change) {
	const { before, config, touched, plugins: now } = change;
	const isTouched = [...touched].some(require_lib_gate.isPluginFile);
	const shelves = shelvesOf(change).filter(({ isChanged }) => isChanged);
	if (now.length === 0 || !isTouched && shelves.length === 0) return [];
	const plugins = {
		before: isTouched ? await require_lib_gate.readPlugins(before.tree, config) : now,
		now
	};
	const [earlier, today] = [require_lib_start.groupBy(plugins.before, ({ file }) => file), require_lib_start.groupBy(now, ({ file }) => file)];
	return [...today].flatMap(([file, listings]) => {
		const own = {
			before: earlier.get(file) ?? [],
			now: listings
		};
		if (listings.some(({ fault }) => fault)) return [];
		const homes = require_lib_start.unique(own.before.flatMap(({ isEntry, dir }) => isEntry && dir ? require_lib_start.parentOf(dir) : []));
		return [...shelves.map((shelf) => everySkill(file, own, shelf)), ...homes.map((home) => everyPlugin(file, own, plugins, home))];
	});
}
/** The folders that a plugin names: its own, and those of its `skills`. */
function namedBy({ dir, paths }) {
	if (dir === void 0) return [];
	return [dir, ...paths.flatMap(({ field, written }) => field === "skills" ? require_lib_start.resolveWritten(dir, written) ?? [] : []).map((path) => path.replace(/\/SKILL\.md$/, ""))];
}
/** A plugin's `skills/` is loaded unasked, unless it is the marketplace's own and the entry chooses from it. */
function scannedBy({ file, dir = "", isEntry, paths }) {
	return isEntry && dir === require_lib_start.parentOf(require_lib_start.parentOf(file)) && paths.some(({ field }) => field === "skills") ? [] : require_lib_start.childOf(dir, "skills");
}
function everySkill(file, listings, shelf) {
	return (moment) => {
		const [named, scanned] = [new Set(listings[moment].flatMap(namedBy)), new Set(listings[moment].flatMap(scannedBy))];
		const skills = listable(shelf[moment]);
		const listed = new Set(skills.flatMap(({ dir }) => named.has(dir) ? dir : []));
		if (listed.size < (moment === "before" ? 2 : 1)) return void 0;
		const isLoaded = (dir) => named.has(require_lib_start.parentOf(dir)) || scanned.has(require_lib_start.parentOf(dir));
		const last = listings[moment].findLast((listing) => namedBy(listing).some((dir) => listed.has(dir)));
		return skills.filter(({ dir }) => !listed.has(dir) && !isLoaded(dir)).map(({ skill, dir }) => ({
			code: "list_out_of_step",
			message: `This named every skill of ${require_lib_start.quote(`${shelf.folder}/`)}, and lacks ${require_lib_start.quote(skill.name)}, so no plugin installs it.`,
			fix: `Add ${require_lib_start.quote(dir)} to it.`,
			file,
			line: last?.lineOf("skills"),
			paths: [skill.file],
			subject: dir,
			cause: file
		}));
	};
}
function everyPlugin(file, listings, plugins, home) {
	return (moment) => {
		const listed = new Set(listings[moment].map(({ dir }) => dir));
		const present = plugins[moment].filter(({ isEntry, dir }) => !isEntry && dir && require_lib_start.parentOf(dir) === home);
		if (moment === "before" && present.length < 2) return void 0;
		const wasListed = new Set(listings.before.map(({ dir }) => dir));
		return present.filter(({ dir }) => !listed.has(dir) && !wasListed.has(dir)).map((plugin) => ({
			code: "list_out_of_step",
			message: `This listed every plugin of ${require_lib_start.quote(`${home}/`)}, and lacks ${require_lib_start.quote(plugin.name)}, so nobody can install it from here.`,
			fix: "Add an entry for it.",
			file,
			line: listings[moment].at(-1)?.lineOf("name"),
			paths: [plugin.file],
			subject: plugin.dir,
			cause: file
		}));
	};
}
// src/rules/step/mirror-ties.ts
/** A folder that had every skill of another, as a link or a copy. */
/** Translations and ports share names with their originals, and follow them at their own pace. */
const LEAST_SHARE_ALIKE = .5;
function mirrorTies(change) {
	const shelves = shelvesOf(change);
	const holders = require_lib_start.groupBy(shelves.flatMap((shelf) => [...shelf.before.keys()].map((key) => ({
		key,
		shelf
	}))), ({ key }) => key);
	return shelves.flatMap((original) => {
		const [first = ""] = original.before.keys();
		return require_lib_start.unique((holders.get(first) ?? []).map(({ shelf }) => shelf)).filter((mirror) => (original.isChanged || mirror.isChanged) && isMirror(mirror, original)).map((mirror) => mirrorTie(change, mirror, original));
	});
}
const isLinked = ({ before }) => [...before.values()].some(({ skill, dir }) => skill.dir !== dir);
const isOfAgent = ({ folder }) => /(?:^|\/)\./.test(folder);
function isMirror(mirror, original) {
	if (mirror === original || original.before.size < 2) return false;
	const isInstalled = isOfAgent(mirror) && !isOfAgent(original);
	if (mirror.before.size > original.before.size && !isLinked(mirror) && !isInstalled) return false;
	return [...original.before].filter(([key, { skill }]) => !require_lib_start.isInside(skill.dir, mirror.folder) && mirror.before.get(key)?.skill.parsed.text === skill.parsed.text).length > original.before.size * LEAST_SHARE_ALIKE;
}
function mirrorTie(change, mirror, original) {
	const lacking = (key, { skill }) => {
		const place = require_lib_start.childOf(mirror.folder, key);
		return require_lib_gate.inSkill(skill, {
			code: "list_out_of_step",
			message: `${require_lib_start.quote(`${mirror.folder}/`)} had every skill of ${require_lib_start.quote(`${original.folder}/`)}, and lacks ${require_lib_start.quote(key)}.`,
			fix: `${isLinked(mirror) ? "Link" : "Copy"} it to ${require_lib_start.quote(place)}${mirror.before.has(key) ? " again, or remove it here too" : ""}.`,
			paths: [place],
			subject: place,
			cause: mirror.folder
		});
	};
	const leftOver = (key, { skill }) => require_lib_gate.inSkill(skill, {
		code: "list_out_of_step",
		message: `${require_lib_start.quote(key)} is gone from ${require_lib_start.quote(`${original.folder}/`)}, and this copy of it is left.`,
		fix: "Remove or rename it too.",
		paths: [require_lib_start.childOf(original.folder, key)],
		subject: require_lib_start.childOf(original.folder, key),
		cause: original.folder
	});
	return (moment) => {
		const { files } = change[moment].tree;
		const isThere = (shelf, key) => shelf[moment].has(key) || files.entries.has(require_lib_start.childOf(shelf.folder, key)) || files.exists(require_lib_start.childOf(shelf.folder, key));
		const isOwn = ({ skill }) => require_lib_start.isInside(skill.dir, mirror.folder);
		return [...[...original[moment]].flatMap(([key, entry]) => isThere(mirror, key) || isOwn(entry) ? [] : lacking(key, entry)), ...[...mirror[moment]].flatMap(([key, entry]) => original.before.has(key) && !isThere(original, key) && isOwn(entry) && mirror.before.get(key)?.skill.dir === entry.dir ? leftOver(key, entry) : [])];
	};
}
// src/rules/step/readme-rows.ts
/** A first column may hold a number, an icon or a category. */
const NAMING_CELLS = 2;
/** Bounds the patterns below. A name and its link come early in a row. */
const LONGEST_CELL = 400;
const ITEM_HEAD = /^\s*(?:[-*+]|\d+[.)]) +((?:\*\*)?\[[^\]]+\]\([^)]+\)|\*\*[^*]+\*\*|`[^`]+`|\S+(?= +[-–—] |: |$))/;
const LINK = /\[([^[\]]*)\]\(<?([^\s()<>]+)[^()]*\)/g;
const NAME = /^[^\p{L}\p{N}]*(?:[\w-]+:)?(?:[\w.-]+\/)*?([\p{L}\p{N}][\p{L}\p{N}_.-]*)(?:\/(?:SKILL\.md)?)?$/u;
function rowsOf(file, text) {
	const lines = text.split("\n");
	return paragraphLines(text).flatMap((line) => {
		const written = lines[line - 1] ?? "";
		const head = ITEM_HEAD.exec(written.slice(0, LONGEST_CELL))?.[1];
		const cells = (head === void 0 ? written.includes("|") ? require_lib_gate.cellsOf(written).slice(0, NAMING_CELLS) : [] : [head]).map((cell) => cell.slice(0, LONGEST_CELL));
		const names = cells.flatMap((cell) => NAME.exec(cell.replace(LINK, "$1").replace(/[*`]/g, "").trim())?.[1] ?? []);
		const folders = cells.flatMap((cell) => [...cell.matchAll(LINK)].flatMap(([, , to = ""]) => require_lib_gate.linkedPath({ file }, to) ?? [])).map((path) => path.replace(/\/(?:SKILL|README)\.md$/, ""));
		return names.length + folders.length > 0 ? {
			line,
			names: names.map((name) => name.toLowerCase()),
			folders
		} : [];
	});
}
/** To CommonMark, a table is a paragraph. Fences and comments are left out. */
function paragraphLines(text) {
	try {
		return require_lib_gate.outline(text).blocks.filter(({ kind }) => kind === "paragraph").flatMap(({ firstLine, lastLine }) => Array.from({ length: lastLine - firstLine + 1 }, (_, at) => firstLine + at));
	} catch (error) {
		if (error instanceof require_lib_gate.NestingError) return [];
		throw error;
	}
}
// src/rules/step/readme-ties.ts
/** A README, in a folder of skills or above it, that had a row for each of them. */
const README = /(?:^|\/)readme(?:[._-][\w-]+)?\.md$/i;
async function readmeTies(change) {
	const shelves = shelvesOf(change).filter(({ isChanged, before }) => isChanged && before.size >= 2);
	if (shelves.length === 0) return [];
	const readmes = require_lib_start.groupBy(change.now.tree.files.paths.filter((path) => README.test(path) && !change.config.ignores(path)), require_lib_start.parentOf);
	const above = ({ folder }) => [folder, ...require_lib_start.foldersAbove(folder)].flatMap((dir) => readmes.get(dir) ?? []);
	const texts = await atBoth((moment) => require_lib_evidence.readDocuments(change[moment].tree, require_lib_start.unique(shelves.flatMap(above))));
	const parsed = /* @__PURE__ */ new Map();
	const catalogues = (file) => require_lib_start.remember(parsed, file, () => {
		const [earlier = "", text = ""] = [texts.before.get(file), texts.now.get(file)];
		const now = new Catalogue(file, text);
		return {
			before: earlier === text ? now : new Catalogue(file, earlier),
			now
		};
	});
	return shelves.flatMap((shelf) => above(shelf).map((file) => readmeTie(change, shelf, catalogues(file))));
}
const namesOf = ({ skill, dir }) => [skill.name.toLowerCase(), require_lib_start.nameOf(dir).toLowerCase()];
var Catalogue = class {
	file;
	text;
	words = require_lib_start.once(() => new Set(this.text.toLowerCase().match(/[\p{L}\p{N}_-]+/gu)));
	rows = require_lib_start.once(() => require_lib_start.groupBy(rowsOf(this.file, this.text).flatMap((row) => [...row.names, ...row.folders.map((folder) => `${folder}/`)].map((key) => ({
		key,
		row
	}))), ({ key }) => key));
	constructor(file, text) {
		this.file = file;
		this.text = text;
	}
	rowsFor(entry) {
		return require_lib_start.unique([...namesOf(entry), `${entry.dir}/`].flatMap((key) => this.rows().get(key) ?? []).map(({ row }) => row));
	}
	/** Anywhere, and in any form: whoever wrote of a new skill did not forget it. */
	mentions(entry) {
		return namesOf(entry).some((name) => this.words().has(name)) || this.rowsFor(entry).length > 0;
	}
};
function readmeTie({ now, successors }, shelf, catalogues) {
	const { file } = catalogues.now;
	const common = {
		code: "list_out_of_step",
		file,
		cause: file
	};
	const deadRow = (entry, { line }, successor) => ({
		...common,
		message: `This row lists ${require_lib_start.quote(entry.skill.name)}, which ${successor ? `is now ${require_lib_start.quote(successor.dir)}` : "is gone"}.`,
		fix: successor ? "Correct the row." : "Remove the row.",
		line,
		paths: [entry.skill.file],
		subject: entry.skill.name
	});
	const missingRow = ({ skill }, line) => ({
		...common,
		message: `This listed every skill of ${require_lib_start.quote(`${shelf.folder}/`)}, and lacks ${require_lib_start.quote(skill.name)}.`,
		fix: "Add a row for it.",
		line,
		paths: [skill.file],
		subject: skill.name
	});
	return (moment) => {
		const [catalogue, earlier] = [catalogues[moment], listable(shelf.before)];
		if (moment === "before") return earlier.length < 2 ? void 0 : earlier.filter((entry) => catalogue.rowsFor(entry).length === 0).map((entry) => missingRow(entry, 1));
		const alive = new Set(now.graph.skills.flatMap((skill) => namesOf({
			skill,
			dir: skill.dir
		})));
		const isDead = (entry, { folders }) => folders.includes(entry.dir) || folders.length === 0 && !namesOf(entry).some((name) => alive.has(name));
		const dead = earlier.filter(({ dir }) => !now.tree.files.exists(dir)).flatMap((entry) => catalogue.rowsFor(entry).flatMap((row) => isDead(entry, row) ? {
			entry,
			row
		} : []));
		const renamed = new Set(dead.map(({ entry }) => successors.get(entry.skill)));
		const lastRow = earlier.flatMap((entry) => catalogue.rowsFor(entry).slice(0, 1)).reduce((last, { line }) => Math.max(last, line), 0);
		const added = listable(new Map([...shelf.now].filter(([key]) => !shelf.before.has(key))));
		return [...dead.map(({ entry, row }) => deadRow(entry, row, successors.get(entry.skill))), ...added.filter((entry) => lastRow > 0 && !renamed.has(entry.skill) && !catalogue.mentions(entry)).map((entry) => missingRow(entry, lastRow))];
	};
}
// src/rules/step/step-rules.ts
const KINDS = [
	copyTies,
	mirrorTies,
	readmeTies,
	marketplaceTies,
	digestTies,
	anchorTies
];
/** What was equal or complete at the base, and no longer is. */
async function stepRules(now, before) {
	const { config, plugins } = now;
	const successors = new Map([...before.earlier].map(([skill, earlier]) => [earlier, skill]));
	const change = {
		before,
		now,
		config,
		plugins,
		touched: before.touched,
		successors
	};
	const drafts = /* @__PURE__ */ new Map();
	for (const findTies of KINDS) try {
		for (const draft of newlyBroken(await findTies(change))) drafts.set([
			draft.code,
			draft.file,
			draft.line,
			draft.subject
		].join("\0"), {
			...draft,
			introduced: true
		});
	} catch (error) {
		if (!(error instanceof require_lib_start.CannotRunError)) throw error;
	}
	return [...drafts.values()];
}
exports.stepRules = stepRules;
