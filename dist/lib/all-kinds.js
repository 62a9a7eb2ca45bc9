"use strict";
const require_rolldown_runtime = require("./rolldown-runtime.js");
const require_lib_start = require("./start.js");
const require_vendor_diff = require("../vendor/diff.js");
const require_lib_evidence = require("./evidence.js");
let node_path = require("node:path");
const require_lib_gate = require("./gate.js");
const require_vendor_fastest_levenshtein = require("../vendor/fastest-levenshtein.js");
// src/evidence/prose/hunks.ts
const TOKEN = /[\p{sc=Han}々]+|[\p{sc=Katakana}ー]+|\p{sc=Hiragana}+|(?:[^\P{L}\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}]\p{M}*)+(?:['’-]\p{sc=Latin}+)*|\d+/gu;
const wordOf = ([word]) => word.normalize().toLowerCase().replace("’", "'");
function plainWords(text) {
	return [...text.matchAll(TOKEN)].map(wordOf);
}
function hunksBetween(before, after) {
	const [old, fresh] = [[...before.matchAll(TOKEN)], [...after.matchAll(TOKEN)]];
	const spanOf = (tokens, from, to) => {
		const [first, last] = [tokens[from], tokens[to - 1]];
		return first && last && to > from ? {
			start: first.index,
			end: last.index + last[0].length
		} : {
			start: 0,
			end: 0
		};
	};
	const hunks = [];
	let [at, now] = [0, 0];
	let open;
	for (const { added, removed, count } of [...require_vendor_diff.diffArrays(old.map(wordOf), fresh.map(wordOf)), {
		added: false,
		removed: false,
		count: 0
	}]) {
		if (added || removed) open ??= [at, now];
		else if (open) {
			const [from, to] = open;
			hunks.push({
				removed: old.slice(from, at).map(wordOf),
				added: fresh.slice(to, now).map(wordOf),
				was: spanOf(old, from, at),
				now: spanOf(fresh, to, now)
			});
			open = void 0;
		}
		if (!added) at += count;
		if (!removed) now += count;
	}
	return hunks;
}
// src/evidence/prose/reversals.ts
/** Japanese and Chinese negate by endings and prefixes. A double negative is an obligation. */
const UNSPACED_NEGATION = /(?<!なければ(?:なら|なり|いけ)|なくては(?:なら|なり|いけ)|かまい|構い|構わ|問題あり|少)(?:ない|ません)|禁止|禁じ|不可|不要|対象外|不得|不能|不予|不支持|不允许/g;
const isNegative = require_lib_start.forRecentTexts((text) => {
	return (plainWords(text).filter((word) => require_lib_evidence.NEGATIONS.has(word)).length + (text.match(UNSPACED_NEGATION)?.length ?? 0)) % 2 === 1;
});
const modalsIn = (words) => require_lib_start.unique(words.flatMap((word) => require_lib_evidence.MODALS.get(word) ?? [])).join();
/** Only words that say how firmly a rule holds changed, so "no more than" for "at most" is no reversal. */
const isOnlyForce = ({ removed, added }) => [...removed, ...added].every((word) => require_lib_evidence.NEGATIONS.has(word) || require_lib_evidence.MODALS.has(word) || require_lib_evidence.HELPERS.has(word));
/** A test of whether a statement takes the side that the document gave up. Undefined when it gave up none. */
function reversalOf(before, after) {
	const hunks = hunksBetween(before.text, after.text);
	const old = require_lib_evidence.topicsOf(before.text.replace(UNSPACED_NEGATION, " "));
	const keepsItsWords = require_lib_evidence.sharedCount(old, require_lib_evidence.topicsIn(after)) >= old.size * .75;
	const narrows = hunks.some(({ removed, added }) => [...removed, ...added].some((word) => /^(?:only|unless|except|without|until|nur|außer|ohne|のみ|だけ|以外)$/.test(word)));
	const says = (statement, word) => plainWords(statement.text).includes(word);
	if (isNegative(before.text) !== isNegative(after.text)) {
		const flips = (hunk) => isNegative(hunk.removed.join("")) !== isNegative(hunk.added.join("")) || isNegative(hunk.removed.join(" ")) !== isNegative(hunk.added.join(" "));
		const isUnspaced = /[\u3040-\u9fff]/.test(before.text) && require_lib_evidence.likeness(old, require_lib_evidence.topicsOf(after.text.replace(UNSPACED_NEGATION, " "))) >= .7;
		return keepsItsWords && !narrows && (isUnspaced || hunks.some((hunk) => flips(hunk) && isOnlyForce(hunk))) ? (statement) => isNegative(statement.text) === isNegative(before.text) : void 0;
	}
	for (const { removed, added } of keepsItsWords && hunks.length <= 3 ? hunks : []) {
		const [was, now] = [modalsIn(removed), modalsIn(added)];
		if (was && now && was !== now && !narrows && !isNegative(before.text)) return (statement) => modalsIn(plainWords(statement.text)) === was;
		const [word = "", other = ""] = [removed, added].map((words) => words.filter((one) => !/^(?:only|erst|nur)$/.test(one)).join(" "));
		if ([...require_lib_evidence.topicsIn(before)].filter((topic) => require_lib_evidence.topicsIn(after).has(topic)).join() === [...require_lib_evidence.topicsIn(after)].filter((topic) => require_lib_evidence.topicsIn(before).has(topic)).join() && require_lib_evidence.OPPOSITES.some((pair) => pair.includes(word) && pair.includes(other))) return (statement) => says(statement, word) && !says(statement, other);
	}
}
/** With one of these, a prohibition may only restate a limit. */
const LIMITING = /\b(?:only|unless|except|without|until|before|after|than|over|beyond|outside|other|else|if|when|nur|außer|ohne|bis|vor|nach|als|wenn|andere\w*)\b|\d|のみ|だけ|以外|まで|場合|なし/i;
const FORBIDDEN_AFTER = /\b(?:cannot|can['’]t|never|no longer|(?:must|may|do|does) not|don['’]t)(?: be)? (\p{L}+)/iu;
const FORBIDDEN_BEFORE = /^(\p{L}+) .*\b(?:is|are) (?:now )?(?:forbidden|prohibited|banned|not allowed)|([\p{sc=Han}\p{sc=Katakana}ー]{2,})[はを]?(?:禁止|不可|できません)/iu;
/** The words of a plain instruction that one of the new statements forbids outright. */
function forbiddenTopics(before, added) {
	if (isNegative(before.text) || LIMITING.test(before.text)) return [];
	return added.flatMap(({ text }) => {
		const [, ...acts] = !LIMITING.test(text) && (FORBIDDEN_AFTER.exec(text) ?? FORBIDDEN_BEFORE.exec(text)) || [];
		const object = [...require_lib_evidence.topicsOf(text.slice(text.indexOf(acts[0] ?? text)))];
		return acts[0] && FORBIDDEN_AFTER.test(text) && !object.every((topic) => require_lib_evidence.covers(require_lib_evidence.topicsIn(before), topic)) ? [] : [...require_lib_evidence.topicsOf(acts.join(" "))];
	}).filter((topic) => require_lib_evidence.covers(require_lib_evidence.topicsIn(before), topic));
}
// src/evidence/kinds/copied-rules.ts
/** Rules that a skill copied or closely paraphrased, and that the document then reversed or rewrote. */
const LEAST_LIKENESS$1 = .6;
const COPY_LIKENESS = .8;
const LEAST_OPENING_WORDS = 3;
/** A sentence that is put another way seldom starts as it did. One that keeps its condition, and changes what follows, does. */
function opensAlike(...statements) {
	const [before, after] = statements.map(({ text }) => plainWords(text).slice(0, LEAST_OPENING_WORDS).join());
	return before === after;
}
function indexed(document) {
	const addedTopics = require_lib_start.once(() => new Set(document.added.flatMap((one) => [...require_lib_evidence.topicsIn(one)])));
	const bySection = require_lib_start.once(() => require_lib_start.groupBy(document.added, ({ passage }) => passage.headings.join()));
	const replacedTopics = (before, after) => {
		const lost = [...require_lib_evidence.topicsIn(before)].filter((topic) => !require_lib_evidence.covers(addedTopics(), topic));
		return require_lib_evidence.topicsIn(after).size - require_lib_evidence.sharedCount(require_lib_evidence.topicsIn(after), require_lib_evidence.topicsIn(before)) >= lost.length + 2 && opensAlike(before, after) && require_lib_evidence.sharedCount(require_lib_evidence.topicsIn(before), require_lib_evidence.topicsIn(after)) * 2 >= require_lib_evidence.topicsIn(before).size ? lost : [];
	};
	const rewrites = document.revisions.filter(({ before }) => before.passage.kind !== "code").map(({ before, after }) => ({
		document,
		before,
		after,
		takesOldSide: require_lib_start.once(() => after && reversalOf(before, after)),
		replacedTopics: require_lib_start.once(() => after ? replacedTopics(before, after) : []),
		forbiddenTopics: require_lib_start.once(() => forbiddenTopics(before, bySection().get(before.passage.headings.join()) ?? []))
	}));
	return {
		rewrites: require_lib_evidence.topicIndex(rewrites, ({ before }) => before),
		standing: require_lib_evidence.topicIndex(document.statements, (one) => one)
	};
}
const copiedRules = (scene) => {
	const indexes = /* @__PURE__ */ new Map();
	return require_lib_evidence.documentsBehind(scene).flatMap(([page, documents]) => {
		const own = documents.map((document) => require_lib_start.remember(indexes, document, () => indexed(document)));
		return page.statements().flatMap((statement) => statement.passage.kind === "code" ? [] : claimOn$1(page, statement, own) ?? []);
	});
};
function claimOn$1(page, statement, documents) {
	const topics = require_lib_evidence.topicsIn(statement);
	const close = (shared) => [...shared].flatMap(([item, count]) => count * 3 >= topics.size ? [item] : []);
	const [best] = documents.flatMap(({ rewrites }) => close(rewrites(topics))).map((rewrite) => ({
		rewrite,
		alike: require_lib_evidence.likeness(topics, require_lib_evidence.topicsIn(rewrite.before))
	})).sort((a, b) => b.alike - a.alike);
	if (topics.size < 2 || !best || best.alike < LEAST_LIKENESS$1) return void 0;
	const { rewrite, alike } = best;
	const { document, before, after } = rewrite;
	const saysIt = (other) => other.text !== after?.text && require_lib_evidence.likeness(topics, require_lib_evidence.topicsIn(other)) >= alike && isNegative(other.text) === isNegative(statement.text);
	if (documents.some(({ standing }) => close(standing(topics)).some(saysIt)) || after && require_lib_evidence.shown(after) === require_lib_evidence.shown(statement)) return void 0;
	const isReversed = !isNegative(statement.text) && rewrite.forbiddenTopics().some((topic) => require_lib_evidence.covers(topics, topic)) || (rewrite.takesOldSide()?.(statement) ?? false);
	const isRewritten = alike >= COPY_LIKENESS && topics.size >= 3 && statement.passage.kind === "text" && page.hasSource(document.path) && rewrite.replacedTopics().some((topic) => require_lib_evidence.covers(topics, topic));
	const { start, end } = statement;
	return {
		page,
		start,
		end,
		subject: "rule",
		sure: (isReversed || isRewritten) && !require_lib_evidence.isExample(before),
		term: require_lib_evidence.shown(statement),
		paths: [document.path],
		before: require_lib_evidence.shown(before),
		after: after && require_lib_evidence.shown(after)
	};
}
// src/evidence/code/surface.ts
const EXTENSIONS = [
	".ts",
	".tsx",
	".mts",
	".js",
	".jsx",
	".mjs"
];
const MOST_MODULES = 400;
/** The file that each subpath of a manifest leads to, as written. */
function subpathsOf({ exports, module, main, types }) {
	const leaves = (value, depth = 0) => typeof value === "string" ? [value] : typeof value === "object" && value && depth < 5 ? Object.values(value).flatMap((inner) => leaves(inner, depth + 1)) : [];
	const entries = Object.keys(require_lib_start.asRecord(exports)).some((key) => key.startsWith(".")) ? require_lib_start.asRecord(exports) : { ".": exports ?? [
		module,
		main,
		types,
		"index.js"
	] };
	return new Map(Object.entries(entries).flatMap(([subpath, value]) => value === null ? [] : [[subpath, leaves(value)]]));
}
async function findModule(read, stems) {
	for (const stem of stems) {
		const bare = stem.replace(/(?:\.d)?\.[cm]?[jt]sx?$/, "");
		for (const path of [bare, `${bare}/index`].flatMap((name) => EXTENSIONS.map((extension) => name + extension))) {
			const text = await read(path);
			if (text !== void 0) return new require_lib_evidence.CodeFile(path, text);
		}
	}
}
/** Undefined when the source of the entry cannot be found. */
async function surfaceOf(read, dir, targets) {
	const inSource = (target) => target.replace(/^(?:\.\/)?(?:dist|lib|build|out)\/(?:(?:esm|cjs|es|types|src)\/)?/, "src/");
	const entry = await findModule(read, [...targets.map(inSource), ...targets].map((target) => node_path.posix.join(dir, target)));
	if (!entry) return void 0;
	const surface = {
		names: /* @__PURE__ */ new Set(),
		open: /\bmodule\.exports\b/.test(entry.text)
	};
	const modules = /* @__PURE__ */ new Map([[entry.path, entry]]);
	for (const code of modules.values()) {
		for (const name of code.outline().exports) surface.names.add(name);
		for (const from of code.outline().stars) {
			const next = from.startsWith(".") && modules.size < MOST_MODULES ? await findModule(read, [node_path.posix.join(require_lib_start.parentOf(code.path), from)]) : void 0;
			if (!next) surface.open = true;
			else if (!modules.has(next.path)) modules.set(next.path, next);
		}
	}
	return surface;
}
// src/evidence/pages/own-examples.ts
const outlines = /* @__PURE__ */ new WeakMap();
const DECLARATION = /\b(?:const|let|var|function\*?|class|def|func|fn)\s+([\w$]+)|^[ \t]*([a-z_]\w*) :?= /gm;
function examplesOf(page) {
	const known = outlines.get(page);
	if (known) return known;
	const examples = {
		imports: [],
		pythonImports: /* @__PURE__ */ new Map(),
		declared: /* @__PURE__ */ new Set()
	};
	for (const { start, end } of page.passages().filter(({ kind }) => kind === "code")) {
		const body = page.text.indexOf("\n", start) + 1;
		const code = page.text.slice(body, end);
		if (code.includes("from")) for (const item of require_lib_evidence.outlineModule(code).imports) examples.imports.push({
			...item,
			start: body + item.start
		});
		for (const [, from = "", names = ""] of code.matchAll(/^from ([\w.]+) import (\w[\w, ]*)/gm)) for (const name of names.match(/\w+/g) ?? []) examples.pythonImports.set(name, from);
		for (const [, name, assigned] of code.matchAll(DECLARATION)) examples.declared.add(name ?? assigned ?? "");
	}
	outlines.set(page, examples);
	return examples;
}
function importsIn(page) {
	return examplesOf(page).imports;
}
/** The skill's example declares the name, or takes it from a package that is not this repository's. */
function isTheSkillsOwn(page, name, { isOwnModule, isOwnPython, graph }) {
	const { imports, pythonImports, declared } = examplesOf(page);
	const module = pythonImports.get(name);
	if (module !== void 0) return !isOwnPython(module);
	const from = imports.filter(({ local }) => local === name).map((item) => item.from);
	if (from.length === 0) return declared.has(name);
	const isOurs = (specifier) => page.isForContributors ? isOwnModule(specifier) : isOwnPackage(specifier);
	const isOwnPackage = (specifier) => graph.manifestsByName.has(require_lib_evidence.splitSpecifier(specifier).name);
	return !from.some(isOurs);
}
// src/evidence/kinds/exports.ts
const exportedNames = async ({ comparison, pages, codebase }) => {
	const dropped = /* @__PURE__ */ new Map();
	const reshaped = /* @__PURE__ */ new Set();
	for (const file of require_lib_evidence.shrunkCode(comparison).filter(({ path }) => require_lib_evidence.isJavaScript(path))) {
		if (!mayHaveLostExport(file)) continue;
		const [before, after] = [require_lib_evidence.codeOf(file).before.outline(), require_lib_evidence.codeOf(file).after.outline()];
		for (const name of before.exports) if (!after.exports.has(name)) dropped.set(name, file);
		if (before.stars.some((from) => !after.stars.includes(from))) reshaped.add(file);
	}
	const findDropped = require_lib_evidence.termFinder(new Set(dropped.keys()));
	for (const { text } of pages) for (const { term } of findDropped(text)) reshaped.add(dropped.get(term));
	const { manifests } = codebase.graph;
	const owners = require_lib_start.groupBy(reshaped, ({ path }) => manifests.get(require_lib_start.foldersAbove(path).find((folder) => manifests.has(folder)) ?? ""));
	const claims = [];
	for (const [manifest, files] of owners) {
		if (!manifest?.name) continue;
		const fileOf = (name) => (dropped.get(name) ?? files[0])?.path ?? "";
		claims.push(await unlessMoved(claimsOn(await offerOf(comparison, manifest), pages, codebase, fileOf), manifest, codebase));
	}
	return claims.flat();
};
const EXPORTED_DECLARATION = /^export (?:async )?(?:function\*?|class|interface|type|enum) [\w$]+|^export const [\w$]+/;
function mayHaveLostExport(file) {
	const { removed, added } = require_lib_evidence.changedLinesOf(file);
	const redeclared = new Set(added.flatMap((line) => EXPORTED_DECLARATION.exec(line)?.[0] ?? []));
	const hasList = /\bexport (?:type |const )?\{[^}\n]{0,500}\n/.test(file.before ?? "");
	return removed.some((line) => /\bexport\b/.test(line) ? !redeclared.has(EXPORTED_DECLARATION.exec(line)?.[0] ?? "") : hasList && /^[\w$, ]+$/.test(line));
}
/** A name that went to another package of the repository may still be spoken of, though not imported from here. */
async function unlessMoved(claims, { dir }, codebase) {
	const probes = require_lib_start.unique(claims.filter(({ isImported }) => !isImported).map(({ term }) => term)).map((term) => {
		return {
			term,
			needles: [term],
			isIn: (code) => !require_lib_start.isInside(code.path, dir) && code.outline().exports.has(term)
		};
	});
	const nowhere = new Set((await codebase.absent(probes)).map(({ term }) => term));
	return claims.map((claim) => ({
		...claim,
		sure: claim.sure && (claim.isImported || nowhere.has(claim.term))
	}));
}
async function offerOf(comparison, manifest) {
	const texts = /* @__PURE__ */ new Map();
	const today = async (path) => comparison.byPath.get(path)?.after ?? (comparison.tree.files.isFile(path) ? require_lib_start.remember(texts, path, async () => (await require_lib_evidence.readDocuments(comparison.tree, [path])).get(path)) : void 0);
	const earlier = async (path) => comparison.byPath.has(path) ? comparison.byPath.get(path)?.before : today(path);
	const offer = {
		manifest,
		before: /* @__PURE__ */ new Map(),
		after: /* @__PURE__ */ new Map()
	};
	for (const [subpath, targets] of [...subpathsOf(manifest.data)].slice(0, 100)) {
		if (subpath.includes("*") || !targets.some((target) => /\.[cm]?[jt]sx?$/.test(target))) continue;
		offer.before.set(subpath, await surfaceOf(earlier, manifest.dir, targets));
		offer.after.set(subpath, await surfaceOf(today, manifest.dir, targets));
	}
	return offer;
}
function claimsOn({ manifest, before, after }, pages, codebase, fileOf) {
	const lacks = (subpath, name) => after.get(subpath)?.open === false && !after.get(subpath)?.names.has(name);
	const withdrawn = (subpath, name) => before.get(subpath)?.names.has(name) === true && lacks(subpath, name);
	const names = new Set([...before].flatMap(([subpath, surface]) => [...surface?.names ?? []].filter((name) => withdrawn(subpath, name))));
	const find = require_lib_evidence.termFinder(names);
	return pages.flatMap((page) => find(page.text).flatMap((mention) => {
		const { term, start } = mention;
		const imports = importsIn(page).filter(({ name }) => name === term).map((item) => ({
			...item,
			...require_lib_evidence.splitSpecifier(item.from)
		}));
		const broken = imports.filter(({ name, subpath }) => name === manifest.name && withdrawn(subpath, term));
		const isImport = broken.some((item) => item.start === start);
		const isNamed = [...after.keys()].every((subpath) => !after.get(subpath)?.names.has(term)) && require_lib_evidence.isCodeShaped(term) && page.isInCode(mention) && broken.length === imports.length && (broken.length > 0 || page.skill.package?.manifest === manifest);
		if (!isImport && (!isNamed || isTheSkillsOwn(page, term, codebase))) return [];
		const isCitation = /^\W*source\b/i.test(page.around(mention).left);
		return {
			...mention,
			page,
			subject: "unexported",
			sure: !isCitation,
			isImported: broken.length > 0,
			paths: [fileOf(term)]
		};
	}));
}
// src/evidence/kinds/file-paths.ts
/** Files and folders that a change deleted or moved. */
const READER_MAKES_IT = /\b(?:creat\w+|generat\w+|scaffold\w*|writes?|written|outputs?|emits?|saves?|produces?|mkdir|touch|your|e\.g\.|for example|such as|if (?:it )?(?:exists|present))\b[^.;]{0,80}$|\b(?:add|put|place)\b[^.;]{0,12}$|(?:\s>>?|\s-o|--out\w*)[ =]+$/i;
const FILE_NAME_HEADER = /^\s*(?:\/\/|#|<!--|\/\*)\s*(?:file: )?$|^\s*```.*$/i;
const IN_EVERY_PROJECT = /^\.[^./]|^(?:[\w-]+\/?|(?:src|app|lib|pages|public|server|components|tests?|docs|scripts|config|content)\/(?:[\w-]+\/?|(?:[\w-]+\/)?(?:index|main|app|App|page|layout|route|router|server|client|config|utils|types|schema|env|auth|db|setup|README)\.[\w.]+))$/;
const CITATION = /\b(?:sources?|see(?: also)?|reference|defined in|implemented in)\b\W{0,6}$|\b(?:this|the \S+) repo/i;
const filePaths = async ({ comparison, pages, codebase }) => {
	const gone = comparison.files.filter(({ existed, exists }) => existed && !exists).map(({ path }) => path);
	const names = require_lib_start.unique(gone.flatMap((path) => [path, ...require_lib_start.foldersAbove(path).filter((folder) => comparison.removed(folder))]).map(require_lib_start.nameOf));
	const mayName = require_lib_evidence.sieveFor(names);
	const byName = require_lib_start.groupBy(gone, require_lib_start.nameOf);
	const naming = pages.filter(({ text }) => mayName(text));
	const found = naming.flatMap((page) => page.paths().flatMap((mention) => {
		const path = removedPath(comparison, page, mention, byName);
		return path === void 0 ? [] : {
			page,
			mention,
			path
		};
	}));
	const isOwnRepository = require_lib_gate.ownPrefixTest(comparison.tree.repository, codebase.graph);
	for (const page of comparison.tree.repository.prefix === "" ? naming : []) for (const { repository, ...mention } of require_lib_evidence.pathsOnGitHub(page.text)) {
		const path = require_lib_gate.decodeLoosely(trimmed(mention));
		if (comparison.removed(path) && await isOwnRepository(repository, page.skill.package)) found.push({
			page,
			mention,
			path
		});
	}
	if (found.length === 0) return [];
	const isBuiltNow = await require_lib_gate.absentByDesign(comparison.tree, found.map(({ path }) => path));
	const unanchored = found.filter((one) => !isAnchored(one.page, one.mention, one.path) && !one.page.isForContributors);
	const probes = require_lib_start.unique(unanchored.map(({ mention }) => trimmed(mention))).map((written) => ({
		written,
		needles: [written],
		isIn: (code) => code.bare().includes(written)
	}));
	const unspoken = new Set((await codebase.absent(probes)).map(({ written }) => written));
	const destinationOf = destinations(comparison, await comparison.renames());
	return found.filter(({ path }) => !isBuiltNow(path)).map(({ page, mention, path }) => {
		const written = trimmed(mention);
		const isOurs = page.isForContributors ? written.includes("/") : !IN_EVERY_PROJECT.test(written) && written.includes("/") && unspoken.has(written);
		const destination = destinationOf(path);
		return {
			...mention,
			page,
			subject: "path",
			sure: isAnchored(page, mention, path) ? mention.linked || !isMadeByReader(page, mention) : isOurs && !isMadeByReader(page, mention),
			term: mention.written,
			replacement: destination && rewritten(page, mention.written, path, destination),
			paths: [path]
		};
	});
};
const trimmed = ({ written }) => written.replace(/^\.\/|\/$/g, "");
/** What it stood for, unless it can still be read as something that is there. */
function removedPath(comparison, page, mention, byName) {
	const readings = require_lib_evidence.readingsOf(page, mention.written).slice(0, mention.linked ? 1 : void 0);
	const written = trimmed(mention);
	const isSourceEnding = (path) => written.includes("/") && path.endsWith(`/${written}`) && page.hasSource(path);
	const path = readings.find((reading) => comparison.removed(reading)) ?? byName.get(require_lib_start.nameOf(written))?.find(isSourceEnding);
	if (path === void 0 || readings.some((reading) => comparison.tree.files.exists(reading))) return void 0;
	const isStillSourceEnding = () => page.skill.sources.some((source) => source.path.endsWith(`/${written}`) && comparison.tree.files.exists(source.path));
	return isStillSourceEnding() ? void 0 : path;
}
/** The skill ties it to this repository: by a link, as a source, as a file of its own, or as a citation. */
function isAnchored(page, mention, path) {
	if (mention.linked) return true;
	const { skill } = page;
	const inner = require_lib_start.relativeTo(skill.dir, path);
	if (require_lib_start.isInside(path, skill.dir) && (!skill.primary && skill.dir !== "" || require_lib_start.SUPPORT_FOLDERS.includes(inner.split("/")[0] ?? ""))) return /[./]/.test(mention.written);
	const { left, right } = page.around(mention);
	return trimmed(mention).includes("/") && (CITATION.test(left) || /^\W*in th(?:is|e \S+) repo/.test(right) || page.hasSource(path) && page.passageAt(mention.start)?.kind !== "code");
}
function isMadeByReader(page, mention) {
	const { left } = page.around(mention);
	return page.passageAt(mention.start)?.kind === "code" && !page.isForContributors && (FILE_NAME_HEADER.test(left) || /["'`]$/.test(left)) || READER_MAKES_IT.test(left.slice(-200).replace(/[\w./-]*\/[\w./-]*/g, "x"));
}
/** Where a file went, or a folder whose files went together. */
function destinations({ files }, renames) {
	const folders = /* @__PURE__ */ new Map();
	for (const { path } of files.filter(({ existed, exists }) => existed && !exists)) {
		const to = renames.get(path);
		for (const folder of require_lib_start.foldersAbove(path)) {
			const rest = path.slice(folder.length);
			require_lib_start.remember(folders, folder, () => []).push(to?.endsWith(rest) ? to.slice(0, -rest.length) : void 0);
		}
	}
	const known = /* @__PURE__ */ new Map();
	return (path) => renames.get(path) ?? require_lib_start.remember(known, path, () => {
		const votes = folders.get(path) ?? [];
		return [...require_lib_start.groupBy(votes, (to) => to)].find(([, group]) => group.length * 4 >= votes.length * 3)?.[0];
	});
}
/** The new path, from the folder that the old one started at. */
function rewritten(page, written, path, destination) {
	const start = require_lib_evidence.startsOf(page).find((folder) => require_lib_start.resolveWritten(folder, require_lib_gate.decodeLoosely(written)) === path) ?? path.slice(0, -written.length - 1);
	const relative = node_path.posix.relative(`/${start}`, `/${destination}`);
	const isPlain = !/[\s()<>`]/.test(relative) && relative !== "";
	const prefix = written.startsWith("./") && !relative.startsWith(".") ? "./" : "";
	const leavesItsStart = relative.startsWith("..") && start !== require_lib_start.parentOf(page.file);
	return isPlain ? `${prefix}${leavesItsStart ? destination : relative}${written.endsWith("/") ? "/" : ""}` : void 0;
}
// src/evidence/code/flags-in-code.ts
/** The flags that a file of code declares or mentions, in any language. */
const FLAG = /(?<![\w-])--([a-zA-Z][\w]*(?:-\w+)*)/g;
/** How parsers declare a flag without its dashes: by a key, a call, a list or a field. */
const DECLARATIONS = [
	/["']?([\w-]+)["']?:\s*(?:\{\s*(?:type|kind|alias|short|describe|description|default|brief)\s*[:,]|Flags?\.\w+\()/g,
	/(?:\b(?:option|flag|long)\s*[(=]\s*|[Ff]lags?(?:\(\))?\.(?!Get|Lookup|Changed|Set)\w+\((?:&[\w.]+,\s*)?)["'](\w[\w-]*)["']/g,
	/#\[(?:arg|clap)\((?![^\]]*long\s*=)[^\]]{0,300}\blong\b[^\]]{0,300}\]\s*(?:pub )?(\w+):/g,
	/\b(\w+):[^=\n]{1,80}=\s*typer\.Option\(/g
];
const LISTS = /\b(?:boolean|string):\s*\[([^\]]{0,500})\]/g;
/** A line that offers a flag, where others only pass one on. */
const OFFERS = /option|argument|usage|\bcase\b|=>|[=!]=|\.(?:includes|has|indexOf|startsWith)\(|^\W*(?:-\w\W+)?--[\w-]+(?:\)|\W.*\s{2}\w)/i;
const isOffered = (code, at) => OFFERS.test(require_lib_evidence.lineAround(code, at).slice(0, 300)) || /(?:option|argument)\w*\(\s*(?:["']-\w["'],\s*)?["'](?:-\w, )?$/i.test(code.slice(Math.max(0, at - 100), at));
const spelled = (name) => require_lib_evidence.partsOf(name).join("-");
function declaredFlags(code) {
	const bare = code.bare();
	const flags = /* @__PURE__ */ new Map();
	for (const pattern of DECLARATIONS) for (const { 0: all, 1: name = "", index } of bare.matchAll(pattern)) flags.set(spelled(name), index + all.lastIndexOf(name));
	for (const { 1: list = "", index } of bare.matchAll(LISTS)) for (const [name] of list.matchAll(/[\w-]+/g)) flags.set(spelled(name), index);
	return flags;
}
/** Where each flag stands, by its name in lower case with hyphens. An offer comes before a mention. */
function findFlags(code) {
	const flags = new Map([...declaredFlags(code)].map(([name, start]) => [name, {
		start,
		offered: true
	}]));
	for (const { 1: name = "", index } of code.bare().matchAll(FLAG)) if (!flags.get(spelled(name))?.offered) flags.set(spelled(name), {
		start: index,
		offered: isOffered(code.bare(), index)
	});
	return flags;
}
const known$1 = /* @__PURE__ */ new WeakMap();
const flagsIn = (code) => require_lib_start.remember(known$1, code, () => findFlags(code));
// src/evidence/code/swap.ts
/**
* The word that took the place of `term` in lines that are otherwise the same. One short line, such as
* `limit?: number`, could as well be a removal beside an addition, so the names must then be alike.
*/
function swapOf(term, { removed, added }, isNew) {
	const wordPattern = term.includes("-") ? "[\\w$-]" : "[\\w$]";
	const itself = new RegExp(`(?<!${wordPattern})${require_lib_evidence.escapeRegExp(term)}(?!${wordPattern})`);
	const swaps = removed.filter((line) => line.includes(term)).slice(0, 20).flatMap((line) => {
		const [left = "", ...rest] = line.split(itself);
		if (rest.length === 0) return [];
		const word = term.startsWith("--") ? "--[\\w-]+" : `${wordPattern}+`;
		const pattern = new RegExp(`^${require_lib_evidence.escapeRegExp(left)}(${word})${rest.map(require_lib_evidence.escapeRegExp).join("\\1")}$`);
		return added.flatMap((other) => {
			const replacement = other.startsWith(left) ? pattern.exec(other)?.[1] : void 0;
			return replacement && isNew(replacement) ? {
				replacement,
				after: other,
				context: line.length - term.length
			} : [];
		});
	});
	const [first] = swaps;
	if (!first || swaps.some(({ replacement }) => replacement !== first.replacement)) return void 0;
	const [old, fresh] = [require_lib_evidence.partsOf(term), require_lib_evidence.partsOf(first.replacement)];
	const isAlike = old.filter((part) => fresh.includes(part)).length * 2 >= Math.max(old.length, fresh.length);
	const isBorneOut = require_lib_start.unique(swaps.map((swap) => swap.after)).length > 1 || first.context >= 40;
	const isReversed = [old, fresh].filter((parts) => parts.some((part) => /^(?:no|not|disabled?|skip|without|exclude)$/.test(part))).length === 1;
	return (isAlike || isBorneOut) && !isReversed ? first : void 0;
}
// src/evidence/pages/shell.ts
/** Shell commands as a skill shows them, in fences and code spans. */
const LAUNCHERS = /^(?:\$|>|sudo|time|npx|bunx|pnpx|uvx|pipx|uv|poetry|exec|dlx|run|node|tsx|python3?|bash|sh|-[\w-]+|\w+=\S*)$/;
/** The words of the command that an offset stands in, up to there. Empty outside code. */
function wordsBefore(page, span) {
	if (!page.isInCode(span)) return [];
	const passage = page.passageAt(span.start);
	return ((passage?.kind === "code" ? page.text.slice(Math.max(passage.start, span.start - 2e3), span.start).replace(/[\\`]\n/g, " ") : page.around(span).left).replace(/"[^"\n]*"|'[^'\n]*'/g, "_").split(/[\n`;|]|&&|\$\(|(?:^|\s)#/).at(-1) ?? "").split(/\s+/).filter(Boolean);
}
/** The program that those words run, past any launcher, and its arguments. */
function programIn(words) {
	const isLauncher = (word, at) => LAUNCHERS.test(word) || /^(?:pnpm|yarn|bun|npm)$/.test(word) && /^(?:exec|dlx|x)$/.test(words[at + 1] ?? "");
	const at = words.findIndex((word, index) => !isLauncher(word, index));
	return at === -1 ? { rest: [] } : {
		program: words[at]?.replace(/(?<=.)@[^/]*$/, ""),
		rest: words.slice(at + 1)
	};
}
/** Whether a program is one of this repository's commands, packages or files. */
async function isOwnProgram(program, page, codebase) {
	const { files } = codebase.tree;
	return require_lib_evidence.readingsOf(page, program).some((path) => files.isFile(path)) || (await codebase.programs()).has(require_lib_start.nameOf(program)) || codebase.graph.manifestsByName.has(program);
}
// src/evidence/kinds/flags.ts
/** Flags that this repository's commands no longer take. */
/** Each way to write a flag's name on the line that declares it. */
const FLAG_OR_KEY = /(?:--|["'])[\w-]+|(?<![\w-])[\w-]+:(?=\s*[{F])/g;
const BUILT_INTO_PARSERS = /* @__PURE__ */ new Set(["help", "version"]);
const flags = async ({ comparison, pages, codebase }) => {
	const lost = /* @__PURE__ */ new Map();
	const used = require_lib_start.once(() => new Set(pages.flatMap(({ text }) => require_lib_start.unique(text.match(FLAG) ?? []).map(spelled))));
	const mayHaveLostFlag = (file) => !require_lib_evidence.isJavaScript(file.path) || require_lib_start.unique(require_lib_evidence.changedLinesOf(file).removed.join("\n").match(FLAG_OR_KEY) ?? []).some((name) => used().has(spelled(name)));
	for (const file of require_lib_evidence.shrunkCode(comparison).filter((one) => require_lib_evidence.isCode(one.path) && mayHaveLostFlag(one))) {
		const before = flagsIn(require_lib_evidence.codeOf(file).before);
		const after = before.size > 0 ? flagsIn(require_lib_evidence.codeOf(file).after) : before;
		for (const [name, place] of before) if (!after.has(name) && !BUILT_INTO_PARSERS.has(name)) require_lib_start.remember(lost, name, () => []).push({
			file,
			...place
		});
	}
	if (lost.size === 0) return [];
	const claims = [];
	const probes = /* @__PURE__ */ new Map();
	for (const page of pages) for (const { 0: term, 1: written = "", index: start } of page.text.matchAll(FLAG)) {
		const name = spelled(written);
		const places = lost.get(name)?.filter(({ file }) => !codebase.belongsToAnother(file.path, page)) ?? [];
		const place = places.find(({ offered }) => offered) ?? places[0];
		if (!place) continue;
		const span = {
			start,
			end: start + term.length
		};
		const owner = await ownerOf(page, span, place.file, codebase);
		if (owner === "another") continue;
		const { before = "" } = place.file;
		const swap = swapOf(term, require_lib_evidence.changedLinesOf(place.file), (word) => !before.includes(word));
		const command = place.offered ? subcommandIn(place.file.path, await argumentsFor(page, span, codebase)) : [];
		const sure = owner === "ours" && place.offered && !isDeclaredInExample(page, name);
		claims.push({
			...span,
			page,
			subject: "flag",
			sure,
			term,
			probe: require_lib_start.remember(probes, `${name} ${command.join(" ")}`, () => probeFor$1(name, command, comparison)),
			paths: places.map(({ file }) => file.path),
			before: require_lib_evidence.lineAround(before, place.start),
			...swap
		});
	}
	const gone = new Set(await codebase.absent(probes.values()));
	return claims.filter(({ probe }) => gone.has(probe));
};
/** Those on its line, or for a flag in a list, those of the heading that gives the command. */
async function argumentsFor(page, span, codebase) {
	const onLine = programIn(wordsBefore(page, span));
	if (onLine.program !== void 0) return onLine.rest;
	const { program, rest } = programIn(page.passageAt(span.start)?.headings.at(-1)?.match(/[^\s`]+/g) ?? []);
	return program !== void 0 && await isOwnProgram(program, page, codebase) ? rest : [];
}
/** The skill of a parser shows how to declare flags, and uses its own. */
function isDeclaredInExample({ text }, name) {
	return new RegExp(`(?:^\\s*|\\{ )${name.replaceAll("-", "-?")}: z\\.|\\.option\\(["'][^"'\\n]*--${name}\\b`, "im").test(text);
}
const COMMAND_FILE = /(?:^|\/)(?:commands?|cmds?)\/(.+)\.\w+$/;
const SERVES_ALL = /^(?:(?:root|main|app|cli)$|base|common|shared|global|util|helper|option|flag|arg|lib)/;
/** The words of a file's path below its folder of commands. */
const commandOf = (path) => require_lib_evidence.partsOf(COMMAND_FILE.exec(path)?.[1] ?? "").filter((word) => !/^(?:index|mod|cmd|command)$/.test(word));
/** The subcommand that a file holds, if it is the one that these arguments run. */
function subcommandIn(path, args) {
	const [words, command] = [args.flatMap(require_lib_evidence.partsOf), commandOf(path)];
	return command.every((word, at) => [word, `${word}s`].includes(words[at] ?? "")) ? command : [];
}
/** For a flag that left one subcommand, it is no matter that another has one of the same name, unless it has just gained it. */
function probeFor$1(name, command, { byPath }) {
	const positive = name.replace(/^no-/, "");
	const camel = positive.replace(/-(\w)/g, (_, letter) => letter.toUpperCase());
	const has = (code) => require_lib_evidence.isCode(code.path) && (flagsIn(code).has(name) || positive !== name && declaredFlags(code).has(positive));
	const isOfAnother = (path) => {
		const [words, changed] = [commandOf(path), byPath.get(path)];
		const at = command.findIndex((word, index) => words[index] !== void 0 && words[index] !== word);
		return at !== -1 && !SERVES_ALL.test(words.slice(at).join(" ")) && (!changed || has(require_lib_evidence.codeOf(changed).before));
	};
	return {
		needles: [
			positive,
			camel,
			positive.replaceAll("-", "_")
		],
		isIn: (code) => has(code) && !isOfAnother(code.path)
	};
}
const ASKS_FOR_FLAG = /^\(?(?:requires|needs|with|without|unless|via|using|pass)$/i;
/** `--hard` is git's. A flag that stands alone is ours when the skill uses it with no other program, and is about ours. */
async function ownerOf(page, span, { path }, codebase) {
	const { program, rest } = programIn(wordsBefore(page, span));
	const runsScript = /^(?:npm|pnpm|yarn|bun)$/.test(program ?? "") && (rest.includes("--") || page.isForContributors && rest.some((word) => !word.startsWith("-") && word in require_lib_start.asRecord(codebase.graph.manifests.get("")?.data.scripts)));
	if (program !== void 0 && /^[a-z.$@]/.test(program)) {
		if (runsScript || require_lib_start.nameOf(program) === require_lib_start.nameOf(path) || await isOwnProgram(program, page, codebase)) return "ours";
		return "another";
	}
	const programs = [...await codebase.programs()];
	if (!(rest.length <= 2 || ASKS_FOR_FLAG.test(rest.at(-1) ?? "")) && !rest.some((word) => programs.includes(word))) return "unknown";
	if (page.hasSource(path) || require_lib_start.isInside(path, `${page.skill.dir}/scripts`)) return "ours";
	return programs.some((name) => page.skill.parsed.text.includes(`${name} `)) ? "ours" : "unknown";
}
// src/evidence/kinds/names.ts
/** Names that the product defined, and that none of its code holds any more. This works in any language. */
const names = async ({ comparison, pages, codebase }) => {
	const lost = lostTerms(comparison);
	const find = require_lib_evidence.termFinder(new Set(lost.keys()));
	const definitions = /* @__PURE__ */ new Map();
	const definedIn = (term) => require_lib_start.remember(definitions, term, () => definitionsOf(term, lost.get(term) ?? [], codebase));
	const found = pages.flatMap((page) => find(page.text).flatMap((mention) => {
		if (!mayBeCode(page, mention) || definedIn(mention.term).length === 0) return [];
		if (!require_lib_evidence.isCodeShaped(mention.term) && !page.isInCode(mention)) return [];
		const defined = definedIn(mention.term).filter(({ file }) => !codebase.belongsToAnother(file.path, page));
		const best = defined.find(({ file }) => page.hasSource(file.path)) ?? defined[0];
		return best && !isTheSkillsOwn(page, mention.term, codebase) ? {
			page,
			mention,
			defined,
			best
		} : [];
	}));
	const probes = require_lib_start.unique(found.map(({ mention }) => mention.term)).map((term) => {
		const findIt = require_lib_evidence.termFinder(/* @__PURE__ */ new Set([term]));
		return {
			term,
			needles: [term],
			isIn: (code) => findIt(code.bare()).length > 0
		};
	});
	const gone = new Set((await codebase.absent(probes)).map(({ term }) => term));
	const claims = [];
	const swaps = /* @__PURE__ */ new Map();
	for (const { page, mention, defined, best } of found.filter(({ mention }) => gone.has(mention.term))) {
		const { file, definition } = best;
		const swap = await require_lib_start.remember(swaps, `${file.path} ${mention.term}`, () => renameOf(comparison, file, mention.term));
		claims.push({
			...mention,
			page,
			subject: definition.subject === "string" ? "name" : definition.subject,
			sure: isDistinctive(page, mention, best),
			paths: defined.map((one) => one.file.path),
			before: require_lib_evidence.lineAround(file.before ?? "", definition.start),
			...swap
		});
	}
	return claims;
};
/** The words of removed lines that no changed file holds now. */
function lostTerms(comparison) {
	const files = require_lib_evidence.shrunkCode(comparison).filter(({ path }) => require_lib_evidence.isCode(path));
	const kept = /* @__PURE__ */ new Set();
	for (const { path, after = "" } of files) require_lib_evidence.termsIn(require_lib_evidence.surelyCode(path, after), kept);
	const dropped = /* @__PURE__ */ new Map();
	for (const file of files) for (const term of require_lib_evidence.termsIn(require_lib_evidence.changedLinesOf(file).removed.join("\n"))) if (term.length > 2 && !kept.has(term)) require_lib_start.remember(dropped, term, () => []).push(file);
	return dropped;
}
const MOST_DEFINERS = 20;
/** The most visible first. None when some file took the name from a dependency. */
function definitionsOf(term, files, { isOwnModule }) {
	const some = files.slice(0, MOST_DEFINERS).filter((file) => require_lib_evidence.codeOf(file).before.terms().has(term));
	if (some.some((file) => require_lib_evidence.importsFromElsewhere(require_lib_evidence.codeOf(file).before, term, isOwnModule))) return [];
	return some.flatMap((file) => {
		const definition = require_lib_evidence.definitionOf(require_lib_evidence.codeOf(file).before, term);
		return definition ? {
			file,
			definition
		} : [];
	}).sort((a, b) => Number(b.definition.visible) - Number(a.definition.visible));
}
/** A plain word counts only as a call, a code span of its own or a flag's value, and none as a part of a path or a flag. */
function mayBeCode(page, mention) {
	const { left, right } = page.around(mention);
	if (/\w[/-]$/.test(left.slice(-2)) && !mention.term.includes(".") || /^(?:[/-]\w|\.(?:[cm]?[jt]sx?|md|py|go|rs)\b)/.test(right)) return false;
	if (require_lib_evidence.isCodeShaped(mention.term)) return true;
	return /[-.]/.test(mention.term) ? !left.endsWith("-") : right.startsWith("(") || isKeyword(left, right);
}
const isKeyword = (left, right) => left.endsWith("`") && right.startsWith("`") || /\s--[\w-]+[ =]$/.test(left.slice(-50));
/** Shorter words are in everyone's code. */
const LEAST_IN_KEYWORD = 6;
/** A name such as `userId` is everyone's, unless the product offered it, or it is in one of the skill's sources. */
function isDistinctive(page, mention, { file, definition }) {
	const { term } = mention;
	const [words, inSource, inCode] = [
		require_lib_evidence.partsOf(term).length,
		page.hasSource(file.path),
		page.isInCode(mention)
	];
	if (definition.subject === "string" && !inSource) return false;
	const { left, right } = page.around(mention);
	if (words === 1 && !right.startsWith("(")) return definition.visible && term.length >= LEAST_IN_KEYWORD && [`'${term}'`, `"${term}"`].some((quoted) => file.before?.includes(quoted));
	if (words === 1) return definition.visible && definition.subject === "export" && !left.endsWith(".") && inSource;
	if (/[-.]/.test(term)) return words > 2 || definition.visible;
	if (!inCode) return words > 2 ? definition.visible || inSource : definition.visible && !/^[A-Z][a-z]/.test(term);
	return definition.visible || inSource || words > 2;
}
async function renameOf(comparison, file, term) {
	const successor = await comparison.successorOf(file);
	if (successor?.after === void 0) return void 0;
	return swapOf(term, successor === file ? require_lib_evidence.changedLinesOf(file) : require_lib_evidence.changedLines(file.before, successor.after), (word) => !require_lib_evidence.codeOf(file).before.terms().has(word));
}
// src/evidence/code/manifest-data.ts
/** The fields of one version of a `package.json`. Empty when it is absent, or does not parse. */
function dataOf(text = "") {
	const parsed = require_lib_gate.parseJson(text);
	return "value" in parsed ? require_lib_start.asRecord(parsed.value) : {};
}
// src/evidence/kinds/packages.ts
const SPECIFIER = /(?<![\w@./-])(?:@[\w.-]+\/)?[\w-]+(?:[./][\w-]+)*/g;
const INSTALLS_OR_IMPORTS = /(?:\b(?:from|import|require\()\s*["']|\b(?:install|add|i|npx|bunx|dlx|--filter)\s+(?:-\S+\s+)*)$/;
const packages = async ({ comparison, pages, codebase }) => {
	const [modules, programs] = [/* @__PURE__ */ new Map(), /* @__PURE__ */ new Map()];
	const manifests = [...codebase.graph.manifests.values()];
	const dependedOn = require_lib_start.once(() => new Set(manifests.flatMap(({ data }) => ["dependencies", "devDependencies"].flatMap((field) => [...require_lib_gate.dependenciesOf(data, field).keys()]))));
	for (const file of require_lib_evidence.shrunkCode(comparison).filter(({ path }) => require_lib_start.nameOf(path) === "package.json")) {
		const before = dataOf(file.before);
		const name = require_lib_start.asText(before.name);
		if (!name) continue;
		const heir = codebase.graph.manifestsByName.get(name);
		const successor = await comparison.successorOf(file);
		const after = heir?.data ?? dataOf(successor?.after);
		if (heir?.problem || successor && Object.keys(after).length === 0) continue;
		const paths = [file.path];
		if (!heir && !dependedOn().has(name)) modules.set(name, {
			subject: "package",
			replacement: require_lib_start.asText(after.name),
			paths
		});
		for (const [subpath, renamedTo] of heir ? lostSubpaths(before, after) : []) modules.set(name + subpath.slice(1), {
			subject: "package",
			replacement: renamedTo && name + renamedTo.slice(1),
			paths
		});
		const [had, has] = [require_lib_evidence.programsOf(before), require_lib_evidence.programsOf(after)];
		for (const program of had.filter((one) => !has.includes(one))) {
			const replacement = had.length === 1 && has.length === 1 ? has[0] : void 0;
			if (!(await codebase.programs()).has(program)) programs.set(program, {
				subject: "command",
				replacement,
				paths
			});
		}
	}
	const mayName = require_lib_evidence.sieveFor([...modules.keys(), ...programs.keys()]);
	return pages.filter(({ text }) => mayName(text)).flatMap((page) => [...page.text.matchAll(SPECIFIER)].flatMap(({ 0: written, index: start }) => {
		const term = modules.has(written) || programs.has(written) ? written : require_lib_evidence.splitSpecifier(written).name;
		const span = {
			start,
			end: start + term.length
		};
		const [module, program] = [modules.get(term), programs.get(term)];
		if (!module && !program) return [];
		const { left, right } = page.around(span);
		if (program && page.isInCode(span) && /^ [\w-]/.test(right) && wordsBefore(page, span).every((word) => word === "$")) return {
			...program,
			...span,
			page,
			term,
			sure: true
		};
		const isPackage = term.includes("/") || INSTALLS_OR_IMPORTS.test(left) || term.includes("-") && left.endsWith("`") && right.startsWith("`");
		return module && isPackage ? {
			...module,
			...span,
			page,
			term,
			sure: true
		} : [];
	}));
};
/** Each subpath that is no longer exported, with the new one that leads to the same files. */
function lostSubpaths(before, after) {
	if (after.exports === void 0) return [];
	const [had, has] = [subpathsOf(before), subpathsOf(after)];
	const patterns = [...has.keys()].filter((key) => key.includes("*")).map((key) => key.split("*"));
	const isOffered = (subpath) => has.has(subpath) || patterns.some(([start = "", end = ""]) => subpath.startsWith(start) && subpath.endsWith(end));
	const added = require_lib_start.groupBy([...has].filter(([subpath]) => !had.has(subpath)), ([, targets]) => targets.join());
	return [...had].filter(([subpath]) => subpath !== "." && !isOffered(subpath)).map(([subpath, targets]) => [subpath, added.get(targets.join())?.[0]?.[0]]);
}
// src/evidence/kinds/quotations.ts
/** Code that a line quotes from a file that it names, and that the file no longer holds. */
const squeezed = (code) => code.replace(/\s+/g, "").replaceAll("'", "\"").replace(/[,;](?=[)}\]]|$)/g, "");
const quotations = ({ comparison, pages }) => {
	const files = new Map(require_lib_evidence.shrunkCode(comparison).filter(({ path, exists }) => exists && require_lib_evidence.isCode(path)).map((file) => [file.path, file]));
	const names = new Set([...files.keys()].map(require_lib_start.nameOf));
	const mayName = require_lib_evidence.sieveFor(names);
	const texts = /* @__PURE__ */ new Map();
	const squeezedSides = (file) => require_lib_start.remember(texts, file, () => [file.before ?? "", file.after ?? ""].map(squeezed));
	return pages.filter(({ text }) => mayName(text)).flatMap((page) => page.paths().filter(({ written }) => names.has(require_lib_start.nameOf(written))).flatMap((named) => {
		const path = require_lib_evidence.readingsOf(page, named.written).find((reading) => comparison.tree.files.isFile(reading)) ?? page.skill.sources.find((source) => source.path.endsWith(`/${named.written}`))?.path;
		const file = files.get(path ?? "");
		const statement = file && page.statementAt(named.start);
		if (!file || !statement || statement.passage.kind === "code") return [];
		const namesOneFile = require_lib_start.unique(require_lib_evidence.pathsIn(statement.text).map(({ written }) => written).filter(require_lib_evidence.isCode)).length === 1;
		return [...statement.text.matchAll(/`([^`]{4,300})`/g)].flatMap(({ 1: term = "", index }) => {
			const name = /^([\w$]+)(?:\(\))?$/.exec(term)?.[1];
			const [before = "", after = ""] = squeezedSides(file);
			const definition = name === void 0 ? void 0 : require_lib_evidence.definitionOf(require_lib_evidence.codeOf(file).before, name);
			const isGone = name ? definition && require_lib_evidence.isCodeShaped(name) && !after.includes(name) : /[(=]/.test(term) && before.includes(squeezed(term)) && !after.includes(squeezed(term));
			const start = statement.start + index + 1;
			if (!isGone) return [];
			return {
				start,
				end: start + term.length,
				page,
				subject: "quotation",
				sure: namesOneFile,
				term,
				paths: [file.path],
				before: definition && require_lib_evidence.lineAround(file.before ?? "", definition.start)
			};
		});
	}));
};
// src/evidence/kinds/routes.ts
/** HTTP routes that this repository's server no longer serves. */
/** As the common server frameworks register one. */
const SERVED = /(?:\b(?:app|router|server|mux|routes?|r|e)\.(?:get|post|put|patch|delete|all|route|Handle(?:Func)?|Map[A-Z]\w+)|^\.route)\(\s*["'](?:[A-Z]+ )?((?:\/[a-z][\w-]*)+)/i;
/** After a method, or on the reader's own machine. */
const CALLED = /(?<=\b(?:GET|POST|PUT|PATCH|DELETE)[ `|]+|\b(?:localhost|127\.0\.0\.1):\d+)(?:\/[a-z][\w-]*)+/g;
const routes = async ({ comparison, pages, codebase }) => {
	const lost = /* @__PURE__ */ new Map();
	for (const file of require_lib_evidence.shrunkCode(comparison).filter(({ path }) => require_lib_evidence.isCode(path))) for (const before of require_lib_evidence.changedLinesOf(file).removed) {
		const route = SERVED.exec(before)?.[1];
		if (route && require_lib_evidence.codeOf(file).before.bare().includes(before)) lost.set(route, {
			file,
			before
		});
	}
	const mayName = require_lib_evidence.sieveFor(lost.keys());
	const probes = /* @__PURE__ */ new Map();
	const claims = pages.filter(({ text }) => mayName(text)).flatMap((page) => [...page.text.matchAll(CALLED)].flatMap(({ 0: term, index: start }) => {
		const place = lost.get(term);
		if (!place || codebase.hasModule(require_lib_start.nameOf(term)) || codebase.belongsToAnother(place.file.path, page)) return [];
		return {
			claim: {
				page,
				start,
				end: start + term.length,
				subject: "route",
				sure: true,
				term,
				paths: [place.file.path],
				before: place.before
			},
			probe: require_lib_start.remember(probes, term, () => probeFor(term))
		};
	}));
	const gone = new Set(await codebase.absent(probes.values()));
	return claims.filter(({ probe }) => gone.has(probe)).map(({ claim }) => claim);
};
/** A route may now be mounted in pieces, so its last segment must be gone. */
function probeFor(route) {
	const segment = require_lib_start.nameOf(route);
	const pattern = new RegExp(`[/"'\`]${require_lib_evidence.escapeRegExp(segment)}(?![\\w-])`);
	return {
		needles: [segment],
		isIn: (code) => require_lib_evidence.isCode(code.path) && pattern.test(code.bare())
	};
}
// src/evidence/kinds/scripts.ts
/** Scripts of a `package.json`, and targets of a Makefile or a justfile. */
const RUNNERS = [
	{
		files: /(?:^|\/)package\.json$/,
		call: /\b(?:(?:npm|pnpm|yarn|bun)(?: (?:-s|--silent|-r|-w|(?:--filter|-F|--workspace|-C|--prefix)[ =]\S+))* (?:run(?:-script)? (?:-s |--silent )?)|(?:pnpm|yarn)(?: (?:-r|-w|(?:--filter|-F|-C)[ =]\S+))* |npm (?=test|start))([\w][\w:.-]*[\w*]|\w)/g,
		scriptsIn: (text) => require_lib_gate.dependenciesOf(dataOf(text), "scripts")
	},
	{
		files: /(?:^|\/)(?:GNUm|M|m)akefile$|\.mk$/,
		call: /\bmake (?:-\w+ )*([\w][\w.-]*\w)/g,
		scriptsIn: targetsIn
	},
	{
		files: /(?:^|\/)\.?[Jj]ustfile$/,
		call: /\bjust ([\w][\w-]*)/g,
		scriptsIn: targetsIn
	}
];
/** Without `run`, a package manager's own commands come first. */
const BUILT_IN = /^(?:add|audit|ci|clean|create|deploy|dedupe|exec|init|install|link|list|outdated|pack|patch|prune|publish|rebuild|remove|setup|update|upgrade|version|why)$/;
function targetsIn(text) {
	const rules = [...text.matchAll(/^@?([\w][\w.-]*)([^:=\n]*):(?!=).*((?:\n[ \t].*)*)/gm)];
	return new Map(rules.flatMap(([, name = "", others = "", recipe = ""]) => [name, ...others.split(" ")].map((target) => [target, recipe.trim()])));
}
const scripts = async ({ comparison, pages, codebase }) => {
	const claims = [];
	for (const { files, call, scriptsIn } of RUNNERS) {
		const lost = /* @__PURE__ */ new Map();
		for (const file of require_lib_evidence.shrunkCode(comparison).filter(({ path }) => files.test(path))) {
			const [before, after] = [scriptsIn(file.before ?? ""), scriptsIn(file.after ?? "")];
			const added = require_lib_start.groupBy([...after].filter(([name]) => !before.has(name)), ([, body]) => body);
			for (const [name, body] of before) {
				const [same, rival] = body && added.get(body) || [];
				if (!after.has(name) && lost.get(name)?.file.path !== require_lib_start.nameOf(file.path)) lost.set(name, {
					file,
					body,
					renamedTo: rival ? void 0 : same?.[0]
				});
			}
		}
		for (const page of lost.size > 0 ? pages : []) for (const { 0: command, 1: name = "", index } of page.text.matchAll(call)) {
			const script = lost.get(name);
			const span = {
				start: index + command.length - name.length,
				end: index + command.length
			};
			const isBare = /^(?:npm|pnpm|yarn)/.test(command) && !command.includes(" run");
			if (!script || !page.isInCode(span) || isBare && BUILT_IN.test(name)) continue;
			const { file, body, renamedTo } = script;
			const isOurs = page.isForContributors || page.hasSource(file.path) || require_lib_start.parentOf(file.path) === page.skill.dir;
			const isFromTop = require_lib_start.parentOf(file.path) === "" && !/ -\S/.test(command) && !/\bcd\b/.test(page.text);
			const isIn = (code) => files.test(code.path) && (!isFromTop || code.path === file.path || code.path.endsWith(".mk")) && (scriptsIn(code.text).has(name) || isBare && code.text.includes(`"${name}":`));
			const isWritable = renamedTo !== void 0 && !(isBare && (command.startsWith("npm") || BUILT_IN.test(renamedTo)));
			claims.push({
				...span,
				page,
				subject: "script",
				sure: isOurs,
				term: name,
				replacement: isWritable ? renamedTo : void 0,
				paths: [file.path],
				before: `${name}: ${body}`,
				after: renamedTo && `${renamedTo}: ${body}`,
				needles: [name],
				isIn
			});
		}
	}
	return codebase.absent(claims);
};
// src/evidence/kinds/settings.ts
/** A constant or a default whose value changed in code or configuration that the skill rests on. */
const LITERAL = /(?<![\w.])(?:-?\d[\d_]*(?:\.\d+)*(?![\w.])|true\b|false\b)|(["'])[^"'\n]{1,80}\1/gi;
const KEY = /([A-Za-z_][\w-]*)["']?\s*(?::\s*[\w<>[\]|]+\s*)?(?:[:=]|:=|\?\?|\|\|)\s*$/;
const SAYS_DEFAULT = /\b(?:defaults?|standard\w*)\b|デフォルト|既定/i;
const MOST_LINES = 200;
const valueOf = (literal) => /^["']/.test(literal) ? literal.slice(1, -1) : literal.replaceAll("_", "");
/** Lines that differ in one literal, and whose key stands once in the file. */
function changedSettings(file) {
	const [before, after] = [require_lib_evidence.codeOf(file).before.bare(), require_lib_evidence.codeOf(file).after.bare()];
	const lines = require_lib_evidence.changedLines(before, after);
	const shapeOf = (line) => line.replace(LITERAL, (literal, _, at) => /^\s*:/.test(line.slice(at + literal.length)) ? literal : "\0");
	const added = require_lib_start.groupBy(lines.added.filter(({ length }) => length < 300), shapeOf);
	return lines.removed.filter(({ length }) => length < 300).slice(0, MOST_LINES).flatMap((line) => {
		const [other, rival] = added.get(shapeOf(line)) ?? [];
		if (other === void 0 || rival !== void 0) return [];
		const fresh = other.match(LITERAL) ?? [];
		const [changed, second] = [...line.matchAll(LITERAL)].map((match, at) => ({
			match,
			now: valueOf(fresh[at] ?? "")
		})).filter(({ match, now }) => valueOf(match[0]) !== now);
		const key = changed && !second ? KEY.exec(line.slice(0, changed.match.index))?.[1] : void 0;
		if (!changed || !key || after.split("\n").some((kept) => kept.trim() === line)) return [];
		return {
			file,
			key,
			was: valueOf(changed.match[0]),
			now: changed.now,
			before: line,
			after: other
		};
	});
}
/** `DEFAULT_MAX_RETRIES`, `maxRetries` and `--max-retries` are one setting. */
const settingName = (key) => require_lib_evidence.partsOf(key).filter((part) => part !== "default").join(" ");
const settings = ({ comparison, pages }) => {
	const files = comparison.shrunk.filter(({ path, role, exists }) => exists && role !== "document" && role !== "generated" && require_lib_start.nameOf(path) !== "package.json");
	const known = /* @__PURE__ */ new Map();
	return [...require_lib_evidence.filesBehindPages(pages, files, comparison.tree)].flatMap(([page, own]) => own.flatMap((file) => require_lib_start.remember(known, file, () => changedSettings(file))).flatMap((setting) => {
		const { file, key, was, now, before, after } = setting;
		const wordFor = (value) => new RegExp(`(?<![\\w.,-])${require_lib_evidence.escapeRegExp(value)}(?![\\w-]|[.,]\\d)`, "g");
		return [...page.text.matchAll(wordFor(was))].flatMap(({ index: start }) => {
			const statement = page.statementAt(start);
			const name = settingName(key);
			if (!statement || !name || wordFor(now).test(statement.text) || statement.text.match(wordFor(was))?.length !== 1) return [];
			const isWhole = name.includes(" ") && ` ${require_lib_evidence.partsOf(statement.text).join(" ")} `.includes(` ${name} `);
			if (!isWhole && !new RegExp(`[\`|] ?-*${require_lib_evidence.escapeRegExp(name)}\\b`).test(statement.text)) return [];
			const sure = SAYS_DEFAULT.test(`${statement.text} ${statement.passage.header?.join(" ")}`) || isWhole && statement.passage.kind !== "code" && !/[:=]\s*["']?$/.test(page.text.slice(start - 3, start)) && /\d/.test(was);
			return {
				start,
				end: start + was.length,
				page,
				subject: "value",
				sure,
				term: was,
				replacement: now,
				paths: [file.path],
				before,
				after
			};
		});
	}));
};
// src/evidence/kinds/skill-names.ts
/** Skills that were removed or renamed, and that another still sends its reader to. */
const SPEAKS_OF_SKILLS = /(?<!\bthis )\bskills?\b|\binvok\w+|スキル/i;
/** The reader is told where else to get it. */
const LIVES_ELSEWHERE = /https?:\/\/|\binstall/i;
const skillNames = async (scene) => {
	const { comparison, pages, codebase } = scene;
	const gone = new Map(comparison.files.filter(({ path, existed, exists }) => existed && !exists && /(?:^|\/)[\w-]{3,}\/SKILL\.md$/.test(path)).map(({ path }) => [require_lib_start.nameOf(require_lib_start.parentOf(path)), path]));
	for (const { name, dir } of codebase.graph.skills) for (const alive of [name, require_lib_start.nameOf(dir)]) gone.delete(alive);
	const find = require_lib_evidence.termFinder(new Set(gone.keys()));
	const found = pages.flatMap((page) => find(page.text).flatMap((mention) => isCalledOn(page, mention) ? {
		page,
		mention
	} : []));
	if (found.length === 0) return [];
	const unknown = await meaningless(require_lib_start.unique(found.map(({ mention }) => mention.term)), scene);
	const renames = await comparison.renames();
	const nameAt = new Map(codebase.graph.skills.map(({ file, name }) => [file, name]));
	return found.filter(({ mention }) => unknown.has(mention.term)).map(({ page, mention }) => {
		const path = gone.get(mention.term) ?? "";
		const successor = renames.get(path) ?? "";
		const name = require_lib_start.nameOf(require_lib_start.parentOf(successor));
		const replacement = nameAt.get(successor) === name ? name : void 0;
		return {
			...mention,
			page,
			subject: "skill",
			sure: true,
			replacement,
			paths: [path]
		};
	});
};
/** As a slash command, as "the x skill", or marked as a name where skills are the subject. */
function isCalledOn(page, mention) {
	const { left, right } = page.around(mention);
	const isCompound = mention.term.includes("-");
	if (LIVES_ELSEWHERE.test(left + right)) return false;
	if (/^(?:[/:-]|`? v?\d|\.\w)/.test(right) || /[\w@.}][/.-]$/.test(left)) return false;
	if (/(?:^|[\s`(*])\/(?:[\w-]+:)?$/.test(left)) return isCompound && !/\b[A-Z]{3,6} \/$/.test(left);
	const isMarked = /(?:`|\*\*)(?:[\w-]+:)?$/.test(left) && /^(?:`|\*\*)/.test(right);
	if (/^[`*]* skill\b/.test(right)) return isCompound || isMarked;
	if (!isCompound || !(isMarked || /[a-z]:$/.test(left))) return false;
	const passage = page.passageAt(mention.start);
	const context = [
		left,
		right,
		passage?.lead,
		passage?.headings.at(-1),
		passage?.header
	].join(" ");
	return passage?.kind !== "code" && SPEAKS_OF_SKILLS.test(context);
}
/** Those that name nothing else: no command, agent, folder or package, and no skill that is now installed from elsewhere. */
async function meaningless(names, { comparison: { tree }, codebase }) {
	const taken = new Set(tree.files.paths.flatMap((path) => path.replace(/\.[^/]*$/, "").split("/")));
	const locks = await require_lib_evidence.readDocuments(tree, tree.files.paths.filter((path) => require_lib_start.nameOf(path) === "skills-lock.json"));
	const probes = names.filter((name) => !taken.has(name) && ![...locks.values()].some((text) => text.includes(`"${name}"`))).map((name) => ({
		name,
		needles: [name],
		isIn: (code) => name.includes("-") && (require_lib_evidence.isCode(code.path) || require_lib_start.nameOf(code.path) === "package.json") && code.terms().has(name)
	}));
	return new Set((await codebase.absent(probes)).map(({ name }) => name));
}
// src/evidence/prose/named-values.ts
var import_fastest_levenshtein = require_vendor_fastest_levenshtein.require_fastest_levenshtein();
/** A role, a product, a quoted wording or a whole cell, in a statement that is otherwise the same. */
function swappedName(before, after) {
	if ([before, after].some(({ passage }) => passage.kind === "heading")) return void 0;
	const [hunk, second] = hunksBetween(before.text, after.text);
	if (!hunk || second || [hunk.removed, hunk.added].some(({ length }) => length === 0 || length > 4)) return void 0;
	const widened = ({ text }, { start, end }) => {
		const from = start - (/(?<=\p{Ll}[,:]? |[“„"「|] ?)(?:\p{Lu}\p{L}+ ){1,2}$/u.exec(text.slice(0, start))?.[0].length ?? 0);
		const to = end + (/^(?: \p{Lu}\p{L}+){1,2}/u.exec(text.slice(end))?.[0].length ?? 0);
		return {
			kind: "name",
			start: from,
			end: to,
			written: text.slice(from, to),
			meaning: plainWords(text.slice(from, to)).join(" ")
		};
	};
	const [was, now] = [widened(before, hunk.was), widened(after, hunk.now)];
	const isName = ({ text }, { start, end, written }) => {
		const [left, right] = [text.slice(0, start), text.slice(end)];
		const standsAlone = /(?:[|:：] ?|[“„"「『])[*_]{0,2}$/.test(left) && /^[*_]{0,2}(?: ?\||[”“"」』]|[.。]?$)/.test(right) && /\p{L}/u.test(left);
		const isCapitalised = /^\p{Lu}/u.test(written) && /\p{L}[*_ ]+$/u.test(left) && (!/\b(?:der|die|das|und|ist|wird|werden|den|dem|von|vom)\b/i.test(text) || /\b(?:durch|von|vom|an|bei|beim|über|per|in|im)(?: d\w\w)? $/.test(left) || /\bde[mr] $/.test(left) && /^ (?:zu )?(?:ge)?meld/.test(right));
		const isParty = /\b(?:by|to|from|with|ask|contact|notify|page|tell|call) (?:the|your|a|an|their) (?:\p{L}+ )?$/u.test(left) && /^(?:\.?$|,| (?:for|before|within|first|if|when)\b)/.test(right) && /approv|escalat|sign|report|ask|contact|notify|page/i.test(text);
		return standsAlone || isCapitalised || isParty || /^[\p{sc=Han}\p{sc=Katakana}ー]{2,}$/u.test(written) && /^(?:の承認|の許可|が承認|に連絡|へ連絡|に報告|に提出|へ提出|に申請)/.test(right);
	};
	const isRespelled = (0, import_fastest_levenshtein.distance)(was.meaning, now.meaning) <= Math.floor(was.meaning.length / 5) || was.meaning.includes(now.meaning) || now.meaning.includes(was.meaning);
	return isName(before, was) && isName(after, now) && !isRespelled ? {
		was,
		now
	} : void 0;
}
function findName({ text }, name) {
	if (!text.toLowerCase().includes(name.written.toLowerCase().replace(/\s[^]*/, ""))) return [];
	const pattern = new RegExp(`(?<![\\p{sc=Latin}\\d-])${require_lib_evidence.escapeRegExp(name.written).replace(/\s+/g, "\\s+")}(?![\\p{sc=Latin}\\d-])`, "giu");
	return [...text.matchAll(pattern)].map(({ 0: written, index }) => ({
		...name,
		written,
		start: index,
		end: index + written.length
	}));
}
// src/evidence/prose/values.ts
const HAN_DIGITS = "〇一二三四五六七八九";
/** The year before the first of each Japanese era. */
const ERAS = {
	令和: 2018,
	平成: 1988
};
const anyOf = (words) => [...words].sort((a, b) => b.length - a.length).map(require_lib_evidence.escapeRegExp).join("|");
/** A word's edges, for scripts that have spaces. */
const [OPEN, CLOSE] = ["(?<![\\p{sc=Latin}\\d_])", "(?![\\p{sc=Latin}\\d_])"];
const date = (month, day = "", year) => {
	return {
		meaning: `${require_lib_evidence.MONTHS.get(String(month).toLowerCase()) ?? Number(month)}-${Number(day)}`,
		unit: year
	};
};
/** Earlier rows take their text from later ones. */
const READERS = require_lib_start.once(() => {
	const [month, unit] = [anyOf(require_lib_evidence.MONTHS.keys()), anyOf(require_lib_evidence.UNITS.keys())];
	const qualifier = "(?:(?:business|working|calendar|full|whole|consecutive)\\s+)?";
	const pattern = (source) => new RegExp(source, "dgiu");
	return [
		[
			"address",
			pattern(`https?://[\\w.~:/?#@!$&+,;=%-]*[\\w/]|[\\w.+-]{1,64}@[\\w-]+(?:\\.[\\w-]+)+|(?<![\\w&(/])[#@][a-z][\\w-]*(?![\\w/-])`),
			([all]) => ({ meaning: all })
		],
		[
			"literal",
			pattern("(?<=`)[^`\\s](?:[^`]{0,80}[^`\\s])?(?=`)"),
			(match) => isInSpan(match) && !/^\d/.test(match[0]) ? { meaning: match[0] } : void 0
		],
		[
			"date",
			pattern(`${OPEN}(\\d{4})[-/](\\d\\d?)[-/](\\d\\d?)${CLOSE}`),
			([, y, m, d]) => date(m, d, y)
		],
		[
			"date",
			pattern(`${OPEN}(\\d\\d?)\\.(\\d\\d?)\\.(\\d{4})${CLOSE}`),
			([, d, m, y]) => date(m, d, y)
		],
		[
			"date",
			pattern("(?:(令和|平成)?(\\d{1,4})年)?(\\d\\d?)月(?:(\\d\\d?)日)?"),
			([, era = "", y, m, d]) => date(m, d, y && String(Number(y) + (ERAS[era] ?? 0)))
		],
		[
			"date",
			pattern(`${OPEN}(\\d\\d?)(?:st|nd|rd|th|er|\\.)?\\s(?:of\\s|de\\s)?(${month})${CLOSE}(?:,?\\s(?:de\\s)?(\\d{4}))?`),
			([, d, m, y]) => date(m, d, y)
		],
		[
			"date",
			pattern(`${OPEN}(${month})\\.?\\s(\\d\\d?)(?:st|nd|rd|th)?${CLOSE}(?:,?\\s(\\d{4}))?`),
			([, m, d, y]) => date(m, d, y)
		],
		[
			"time",
			pattern(`${OPEN}(\\d\\d?)(?::(\\d\\d)(?:\\s?(am|pm|a\\.m\\.|p\\.m\\.))?|\\s?(am|pm|a\\.m\\.|p\\.m\\.)|(?=\\sUhr))${CLOSE}|(\\d\\d?)[時点](?![間])(?:(\\d\\d?)分)?`),
			timeOf
		],
		[
			"weekday",
			pattern(`${OPEN}(${anyOf(require_lib_evidence.WEEKDAYS.keys())})(?:s?${CLOSE}|(?<=曜))`),
			([, day = ""]) => ({ meaning: String(require_lib_evidence.WEEKDAYS.get(day.toLowerCase())) })
		],
		[
			"address",
			pattern(`${OPEN}(?:\\+\\d{1,3}|0\\d{1,4}|\\d{3}(?=-))(?:[ -]\\d{2,7}){2,4}${CLOSE}`),
			([all]) => ({ meaning: all.replace(/[ -]/g, "") })
		],
		[
			"version",
			pattern(`${OPEN}(?:v\\d+(?:\\.\\d+)*|\\d+(?:\\.(?!\\d{3}(?!\\d))\\d+){2,}|\\d{1,2}/\\d{1,2}/\\d{2,4})${CLOSE}`),
			([all]) => ({ meaning: all.replace(/^v/i, "") })
		],
		[
			"quantity",
			pattern(`(?:([$€£¥￥]|${OPEN}(?:usd|eur|gbp|chf|jpy)\\s)\\s?)?(?<![\\p{sc=Latin}\\d_.]|\\p{sc=Latin}-)(\\d+(?:[.,']\\d+|[\\u00a0\\u202f ]\\d{3}(?!\\d))*|[${HAN_DIGITS}十百千两]+|(?:${anyOf(require_lib_evidence.NUMBER_WORDS.keys())})(?:(?<!\\p{sc=Latin})|${CLOSE}))(?:[*_]{0,2}[\\s-]?${qualifier}(${unit})(?:(?<!\\p{sc=Latin})|${CLOSE})|(?:st|nd|rd|th|k|x)?${CLOSE})`),
			quantityOf
		]
	];
});
function isInSpan({ input, index }) {
	return (input.slice(0, index).match(/`+/g)?.length ?? 0) % 2 === 1;
}
function timeOf([, hour, minute, half, bareHalf, cjkHour, cjkMinute]) {
	const meridiem = (half ?? bareHalf)?.charAt(0).toLowerCase();
	return { meaning: `${meridiem ? Number(hour) % 12 + (meridiem === "p" ? 12 : 0) : Number(hour ?? cjkHour)}:${Number(minute ?? cjkMinute ?? 0)}` };
}
/** These are articles, pronouns or parts of words, unless a unit follows. */
const NEEDS_UNIT = /^(?:one|first|once|second|erste\w?|un[eoa]?|ein\w{0,2}|an?|dos|sept|elf|acht|\p{sc=Han}+)$/iu;
function hanNumber(written) {
	if (!/^\p{sc=Han}/u.test(written)) return void 0;
	let [sum, digits] = [0, 0];
	for (const char of written.replace("两", "二")) {
		const power = 10 ** ("十百千".indexOf(char) + 1);
		[sum, digits] = power > 1 ? [sum + (digits || 1) * power, 0] : [sum, digits * 10 + HAN_DIGITS.indexOf(char)];
	}
	return sum + digits;
}
function quantityOf(match) {
	const [all, currency, written = "", suffix] = match;
	const [unit, size = 1] = require_lib_evidence.UNITS.get((currency ?? suffix ?? "").trim().toLowerCase()) ?? [];
	const word = require_lib_evidence.NUMBER_WORDS.get(written.toLowerCase()) ?? hanNumber(written);
	if (word !== void 0 && (/^an?$/i.test(written) || !unit && NEEDS_UNIT.test(written))) return void 0;
	const digits = written.replace(/(?<!^0)[.,'\u00a0\u202f ](?=\d{3}(?!\d))/g, "").replace(",", ".");
	const number = word ?? Number(digits) * (!suffix && /k$/i.test(all) ? 1e3 : 1);
	const [start = 0, end = 0] = match.indices?.[2] ?? [];
	return {
		meaning: Number.isNaN(number) ? digits : String(Number((number * size).toPrecision(12))),
		unit,
		figure: {
			start,
			end,
			written,
			size: number
		}
	};
}
function valuesOf(text) {
	let rest = text.replace(/[\uff10-\uff19\uff21-\uff3a\uff41-\uff5a]|(?<=[\uff10-\uff19])[，．：](?=[\uff10-\uff19])/g, (char) => char.normalize("NFKC"));
	const values = [];
	for (const [kind, pattern, read] of READERS()) for (const match of [...rest.matchAll(pattern)]) {
		const reading = read(match);
		if (!reading) continue;
		const [start, end] = [match.index, match.index + match[0].length];
		values.push({
			...reading,
			kind,
			start,
			end,
			written: text.slice(start, end)
		});
		rest = `${rest.slice(0, start)}${"\0".repeat(end - start)}${rest.slice(end)}`;
	}
	return values.sort((a, b) => a.start - b.start);
}
/** A bare number may be the same as one with a unit, since a table gives its units in the header. */
function isSameValue(a, b) {
	if (a.kind !== b.kind) return false;
	if (a.unit !== void 0 && b.unit !== void 0) return a.unit === b.unit && a.meaning === b.meaning;
	return a.kind === "quantity" && a.unit !== b.unit ? a.figure?.size === b.figure?.size : a.meaning === b.meaning;
}
const knownValues = require_lib_start.forRecentTexts(valuesOf);
function valuesIn({ text }) {
	return knownValues(text);
}
// src/evidence/prose/changed-values.ts
/** Below this, a sentence was rewritten, and its new number may be of something else. */
const LEAST_LIKENESS = .6;
function changedValues(document) {
	return document.revisions.flatMap(({ before, after }) => {
		if (before.passage.kind === "heading" && !after) return [];
		const [old, fresh] = [valuesIn(before), after ? valuesIn(after) : []];
		const frame = (statement, values) => plainWords(values.reduceRight((text, { start, end }) => `${text.slice(0, start)} value ${text.slice(end)}`, statement.text)).join(" ");
		if (after && frame(before, old) === frame(after, fresh)) return old.flatMap((was, at) => {
			const now = fresh[at];
			const isShuffle = old.every((one) => fresh.some((other) => isSameValue(one, other))) && was.kind === "literal";
			return now && !isSameValue(was, now) && !isShuffle ? {
				document,
				before,
				after,
				was,
				now,
				swapped: true
			} : [];
		});
		const gained = fresh.filter((now) => !old.some((was) => isSameValue(was, now)));
		const lost = old.filter((was) => !fresh.some((now) => isSameValue(was, now))).map((was) => {
			const alike = gained.filter(({ kind, unit }) => kind === was.kind && (kind !== "quantity" || unit === was.unit || [unit, was.unit].every((one) => one === "time" || one === "months")));
			return {
				document,
				before,
				after,
				was,
				now: after && alike.length === 1 && require_lib_evidence.likeness(require_lib_evidence.topicsIn(before), require_lib_evidence.topicsIn(after)) >= LEAST_LIKENESS ? alike[0] : void 0,
				swapped: false
			};
		});
		const name = after && lost.length === 0 ? swappedName(before, after) : void 0;
		return name ? [{
			document,
			before,
			after,
			...name,
			swapped: true
		}] : lost;
	});
}
/** A new sentence on the same subject keeps the old value, as for existing customers. */
function isKeptForSome({ document, before, after, was }) {
	const keeps = (other) => valuesIn(other).some((value) => isSameValue(value, was)) && require_lib_evidence.sharedCount(require_lib_evidence.topicsIn(before), require_lib_evidence.topicsIn(other)) + Number(other.passage.headings === after?.passage.headings) > 0;
	const successors = new Set(document.revisions.map((revision) => revision.after));
	return document.added.some((other) => !successors.has(other) && keeps(other));
}
/** The document's new words, where the skill wrote the value as the document did; else its number alone. */
function editFor(value, { was, now, swapped }) {
	if (!swapped || !now) return void 0;
	const unitOf = ({ written, start, figure }) => figure ? written.slice(0, figure.start - start) + written.slice(figure.end - start) : "";
	const keepsUnit = unitOf(was) === unitOf(now) && value.figure?.size === was.figure?.size;
	const isDigits = (one) => /\d/.test(one.figure?.written ?? "");
	if ([was, now].some(({ figure, unit }) => figure?.size === 1 && unit === void 0)) return void 0;
	if (value.figure && now.figure && keepsUnit && !/\d(?:st|nd|rd|th)/.test(value.written) && (isDigits(value) || !isDigits(was))) return {
		...value.figure,
		text: isDigits(value) && !isDigits(now) ? String(now.figure.size) : inCaseOf(value.figure.written, now.figure.written)
	};
	return value.written.toLowerCase() === was.written.toLowerCase() ? {
		start: value.start,
		end: value.end,
		text: inCaseOf(value.written, now.written.replace(/\s+/g, " "))
	} : void 0;
}
const inCaseOf = (model, text) => /^\p{Lu}/u.test(model) ? text.charAt(0).toUpperCase() + text.slice(1) : text;
// src/evidence/prose/surroundings.ts
const isRow = ({ passage }) => passage.kind === "row";
const known = /* @__PURE__ */ new WeakMap();
function surroundingsOf(statement, span) {
	const ofStatement = require_lib_start.remember(known, statement, () => /* @__PURE__ */ new Map());
	return require_lib_start.remember(ofStatement, `${span.start} ${span.end}`, () => readSurroundings(statement, span));
}
/** In a table, a value belongs to its row's name and its column, and not to the other columns. */
function readSurroundings(statement, { start, end }) {
	const { text, passage } = statement;
	const far = require_lib_evidence.topicsOf([...passage.headings.slice(-2), passage.lead].join(" "));
	if (!isRow(statement)) return {
		near: require_lib_evidence.topicsOf(`${text.slice(0, start)} ${text.slice(end)}`),
		far
	};
	const cells = require_lib_gate.cellsOf(`${text.slice(0, start)}\0${text.slice(end)}`);
	const column = cells.findIndex((cell) => cell.includes("\0"));
	return {
		near: require_lib_evidence.topicsOf([
			cells[0],
			cells[column],
			passage.header?.[column]
		].join(" ")),
		far: /* @__PURE__ */ new Set([...far, ...require_lib_evidence.topicsOf(cells.join(" "))])
	};
}
function fitOf(skill, document) {
	const near = require_lib_evidence.sharedCount(skill.near, document.near);
	const crossed = [...skill.near].filter((topic) => !require_lib_evidence.covers(document.near, topic) && require_lib_evidence.covers(document.far, topic)).length;
	const above = [...skill.far].filter((topic) => !skill.near.has(topic) && (require_lib_evidence.covers(document.near, topic) || require_lib_evidence.covers(document.far, topic))).length;
	const smaller = Math.max(1, Math.min(skill.near.size, document.near.size));
	return {
		near,
		score: near + .6 * crossed + .3 * Math.min(above, 3),
		share: Math.min(1, (near + crossed) / smaller)
	};
}
/** The two words on each side of a value. */
function neighboursOf({ text }, { start, end }) {
	return require_lib_evidence.topicsOf([...plainWords(text.slice(0, start)).slice(-2), ...plainWords(text.slice(end)).slice(0, 2)].join(" "));
}
// src/evidence/kinds/stated-values.ts
/** Numbers, amounts, dates, addresses and names that a document changed, and that a skill still states. */
const MOST_OTHER_SOURCES = 20;
const MOST_ALIKE = 200;
const CLOSE_LIKENESS = .6;
const PLACEHOLDER = /^https?:\/\/(?:www\.)?example\.\w+\/?$/;
function valueIndex(items, valueOf) {
	const keysOf = ({ kind, meaning, figure }) => require_lib_start.unique([`${kind} ${meaning}`, `${kind} ${figure?.size ?? meaning}`]);
	const byKey = require_lib_start.groupBy(items.flatMap((item) => keysOf(valueOf(item)).map((key) => ({
		key,
		item
	}))), ({ key }) => key);
	return (value) => require_lib_start.unique(keysOf(value).flatMap((key) => byKey.get(key)?.slice(0, MOST_ALIKE) ?? []).map(({ item }) => item)).filter((item) => isSameValue(valueOf(item), value));
}
function standingIn(statements) {
	const index = valueIndex(statements.flatMap((statement) => valuesIn(statement).map((value) => ({
		statement,
		value
	}))), ({ value }) => value);
	return (wanted) => wanted.kind === "name" ? statements.flatMap((statement) => findName(statement, wanted).map((value) => ({
		statement,
		value
	}))) : index(wanted);
}
const statedValues = async (scene) => {
	const { tree } = scene.comparison;
	const changes = /* @__PURE__ */ new Map();
	const changesOf = (document) => require_lib_start.remember(changes, document, () => {
		const all = changedValues(document);
		return {
			find: valueIndex(all, ({ was }) => was),
			names: all.map(({ was }) => was).filter(({ kind }) => kind === "name")
		};
	});
	const standings = /* @__PURE__ */ new Map();
	const standingOf = (path) => require_lib_start.remember(standings, path, async () => standingIn(require_lib_evidence.statementsOfDocument(path, (await require_lib_evidence.readDocuments(tree, [path])).get(path))));
	const claims = [];
	for (const [page, documents] of require_lib_evidence.documentsBehind(scene)) {
		const own = documents.map(changesOf);
		const standing = require_lib_start.once(() => {
			const others = [...require_lib_gate.filesBehind(tree.files, page.skill.sources)].filter(require_lib_evidence.isDocument).slice(0, MOST_OTHER_SOURCES);
			return Promise.all(require_lib_start.unique([...documents.map(({ path }) => path), ...others]).map(standingOf));
		});
		for (const statement of page.statements()) for (const value of [...valuesIn(statement), ...own.flatMap(({ names }) => names.flatMap((name) => findName(statement, name)))]) {
			const candidates = own.flatMap(({ find }) => find(value));
			const claim = candidates.length > 0 && claimOn(page, statement, value, candidates, await standing());
			if (claim) claims.push(claim);
		}
	}
	return claims;
};
/** The value belongs to whichever statement fits it best: one that changed, or one that still stands. */
function claimOn(page, statement, value, candidates, standing) {
	const surroundings = surroundingsOf(statement, value);
	const [best] = candidates.map((change) => ({
		change,
		fit: fitOf(surroundings, surroundingsOf(change.before, change.was))
	})).sort((a, b) => b.fit.score - a.fit.score);
	if (!best || best.fit.score === 0 && value.kind === "quantity") return void 0;
	const { change, fit } = best;
	const rivals = standing.flatMap((find) => find(value));
	if (rivals.some((other) => fitOf(surroundings, surroundingsOf(other.statement, other.value)).score >= fit.score)) return void 0;
	return toClaim(page, statement, value, change, isAboutTheSame(statement, value, change, fit, rivals.length > 0) && !isExcused(statement, change) && !(rivals.length > 0 && isKeptForSome(change)));
}
/** The commoner a value, the more of its surroundings must agree. */
function isAboutTheSame(statement, value, { before, was, now, swapped }, { near, score, share }, hasRival) {
	if (!now || !swapped && near < 2) return false;
	if (value.kind === "address") return swapped && (!hasRival || near >= 1);
	if (value.kind === "literal") return swapped && !hasRival && near >= 2 && share >= .5;
	const isRare = value.kind === "version" || value.kind === "date" && value.unit !== void 0 && was.unit !== void 0;
	if (value.kind !== "quantity") return score >= (isRare && !hasRival ? .3 : 1);
	if (value.unit !== was.unit || value.unit === void 0) {
		const inTable = [statement, before].some(({ passage }) => passage.kind === "row");
		const isTied = inTable || require_lib_evidence.sharedCount(neighboursOf(statement, value), neighboursOf(before, was)) > 0;
		const isClose = require_lib_evidence.likeness(require_lib_evidence.topicsIn(statement), require_lib_evidence.topicsIn(before)) >= (isTied ? .25 : CLOSE_LIKENESS);
		return swapped && (isClose || inTable) && (near >= 2 ? share >= .4 : near === 1 && (share >= .5 || score >= 1.6));
	}
	return score >= 2 ? share >= .3 : score >= 1 && share >= 1 / 3;
}
/** The skill gives the new value too, or one of the two shows a sample. A fence counts only as a copied command. */
function isExcused(statement, { before, was, now }) {
	const knowsNew = now !== void 0 && statement.passage.kind !== "row" && (now.kind === "name" ? findName(statement, now) : valuesIn(statement)).some((value) => isSameValue(value, now) && !valuesIn(before).some((old) => isSameValue(old, now)));
	const isCopiedCommand = statement.text === before.text && !PLACEHOLDER.test(was.written) && /^(?:sh|bash|shell|console|zsh|)$/.test(before.passage.language);
	const inFence = [statement, before].some(({ passage }) => passage.kind === "code");
	return knowsNew || require_lib_evidence.isExample(before) || require_lib_evidence.isExample(statement) || inFence && !isCopiedCommand;
}
function toClaim(page, statement, value, change, sure) {
	const { document, before, after } = change;
	const [start, end] = [statement.start + value.start, statement.start + value.end];
	const edit = sure ? editFor(value, change) : void 0;
	const oneLine = (text) => text.replace(/[*_]{2}/g, "").replace(/\s+/g, " ");
	return {
		page,
		start,
		end,
		subject: "value",
		sure,
		term: oneLine(value.written),
		replacement: edit && oneLine(value.written.slice(0, edit.start - value.start) + edit.text + value.written.slice(edit.end - value.start)),
		edit: edit && {
			text: edit.text,
			start: statement.start + edit.start,
			end: statement.start + edit.end
		},
		paths: [document.path],
		before: require_lib_evidence.shown(before),
		after: after && require_lib_evidence.shown(after)
	};
}
// src/evidence/kinds/subcommands.ts
/** Subcommands that this repository's programs no longer have. */
/** Where a word is declared as a command, or matched against the arguments. */
const DECLARED = /(?:\b(?:command|Command|add_parser|subcommand|Command::new)\(\s*(?:name\s*=\s*)?|\bUse:\s*|\bcase\s+|\bSome\(|===?\s*|^\s*(?=["'][\w-]+["']\s*(?:=>|\|)))["']([a-z][a-z\d]*(?:[-:][a-z\d]+)*)(?=["']| [<[A-Z])/gm;
const DEEPEST = 3;
function commandsIn(code) {
	const found = /* @__PURE__ */ new Map();
	for (const { 1: word = "", index } of code.bare().matchAll(DECLARED)) require_lib_start.remember(found, word, () => []).push(index + 1);
	return found;
}
/** A word on a line of its own may belong to a declaration that starts above it. */
function mayHaveLostCommand(file) {
	return require_lib_evidence.changedLinesOf(file).removed.some((line) => line.search(DECLARED) >= 0 || /^(?:name ?= ?)?["'][a-z]/.test(line));
}
const subcommands = async ({ comparison, pages, codebase }) => {
	const files = require_lib_evidence.shrunkCode(comparison).filter(({ path }) => require_lib_evidence.isCode(path));
	const lost = /* @__PURE__ */ new Map();
	for (const file of files.filter(mayHaveLostCommand)) {
		const before = commandsIn(require_lib_evidence.codeOf(file).before);
		const after = before.size > 0 ? commandsIn(require_lib_evidence.codeOf(file).after) : before;
		for (const [word, [start = 0, ...more]] of before) if (more.length >= (after.get(word)?.length ?? 0)) lost.set(word, {
			file,
			before: require_lib_evidence.lineAround(file.before ?? "", start)
		});
	}
	const mayName = require_lib_evidence.sieveFor(lost.keys());
	const claims = [];
	const spokenBefore = /* @__PURE__ */ new Map();
	for (const page of pages.filter(({ text }) => mayName(text))) for (const { 0: word, index: start } of page.text.matchAll(/(?<= )[a-z][\w:-]*(?![\w./])/g)) {
		const place = lost.get(word);
		const span = {
			start,
			end: start + word.length
		};
		const { program, rest } = place ? programIn(wordsBefore(page, span)) : { rest: [] };
		const isInCommandPosition = rest.length < DEEPEST && rest.every((earlier) => /^[a-z][\w:-]*$/.test(earlier));
		if (!place || !program || !isInCommandPosition || !await isOwnProgram(program, page, codebase)) continue;
		const phrase = `${rest.at(-1) ?? require_lib_start.nameOf(program)} ${word}`;
		const pattern = new RegExp(`(?<![\\w-])${require_lib_evidence.escapeRegExp(phrase)}(?![\\w-])`);
		const goesByPhrase = require_lib_start.remember(spokenBefore, phrase, () => files.some((file) => pattern.test(require_lib_evidence.codeOf(file).before.bare()))) && rest.length > 0;
		if (!goesByPhrase && codebase.hasModule(word)) continue;
		const isQuoted = (code) => new RegExp(`["'\`]${word}["'\` ]`).test(code.bare());
		const isIn = (code) => require_lib_evidence.isCode(code.path) && (pattern.test(code.bare()) || (goesByPhrase ? code.path === place.file.path && commandsIn(code).size === 0 : isQuoted(code)));
		const term = [...rest, word].join(" ");
		claims.push({
			start: page.text.startsWith(term, span.end - term.length) ? span.end - term.length : start,
			end: span.end,
			page,
			subject: "command",
			sure: true,
			term,
			paths: [place.file.path],
			before: place.before,
			needles: [word],
			isIn
		});
	}
	return codebase.absent(claims);
};
// src/evidence/kinds/type-members.ts
/** With fewer, an object could be of some other type. */
const LEAST_SIBLINGS = 2;
const typeMembers = ({ comparison, pages }) => {
	const changed = require_lib_evidence.shrunkCode(comparison).filter(({ path, after }) => require_lib_evidence.isJavaScript(path) && after !== void 0).flatMap(changedMembers);
	const byName = require_lib_start.groupBy(changed, ({ name }) => name);
	const find = require_lib_evidence.termFinder(new Set(byName.keys()));
	const shapesNow = require_lib_start.once(() => comparison.files.filter(({ role }) => role === "product").flatMap((file) => [...require_lib_evidence.codeOf(file).after.shapes().values()]));
	return pages.flatMap((page) => {
		const objects = /* @__PURE__ */ new Map();
		const siblingsOf = ({ term, start }) => {
			const passage = page.passageAt(start);
			if (passage?.kind !== "code") return [];
			const body = page.text.indexOf("\n", passage.start) + 1;
			return [...require_lib_start.remember(objects, passage, () => require_lib_evidence.objectsIn(page.text.slice(body, passage.end))).find((object) => object.get(term) === start - body)?.keys() ?? []].filter((key) => key !== term);
		};
		return find(page.text).flatMap((mention) => {
			if (!page.isInCode(mention)) return [];
			const { left, right } = page.around(mention);
			const fits = ({ members }, siblings) => {
				const known = siblings.filter((key) => members.has(key)).length;
				return known >= LEAST_SIBLINGS && known * 3 >= siblings.length * 2;
			};
			const lost = byName.get(mention.term)?.find(({ name, before, after }) => {
				if (after.members.has(name)) return /^\?[:(]/.test(right) && page.passageAt(mention.start) && page.text.slice(page.passageAt(mention.start)?.start, mention.start).includes(before.name);
				if (left.endsWith(`${before.name}.`)) return true;
				const siblings = siblingsOf(mention);
				return fits(before, siblings) && !shapesNow().some((shape) => shape.members.has(name) && siblings.every((key) => shape.members.has(key)));
			});
			if (!lost) return [];
			const { file, name, before, after } = lost;
			const now = after.members.get(name);
			return {
				...mention,
				page,
				subject: now ? "required" : "option",
				sure: true,
				paths: [file.path],
				before: `${before.name}: ${require_lib_evidence.lineAround(file.before ?? "", before.members.get(name)?.start ?? 0)}`,
				after: now && `${after.name}: ${require_lib_evidence.lineAround(file.after ?? "", now.start)}`
			};
		});
	});
};
/** Spares the lexer where each top-level statement that exports a type is still there, letter for letter. */
function mayHaveLostMember({ before = "", after = "" }) {
	const typesIn = (text) => text.split(/^(?=(?:export|import|const|let|(?:async )?function) |\/\*\*)/m).filter((statement) => /\bexport (?:\w+ )?(?:interface|type|class) /.test(statement));
	const kept = new Set(typesIn(after));
	return typesIn(before).some((statement) => !kept.has(statement));
}
function changedMembers(file) {
	if (!mayHaveLostMember(file)) return [];
	const shapes = require_lib_evidence.codeOf(file).after.shapes();
	return [...require_lib_evidence.codeOf(file).before.shapes().values()].flatMap((before) => {
		const after = shapes.get(before.name);
		if (!before.exported || !after || after.members.size === 0 || [...after.parents].some((parent) => !before.parents.has(parent))) return [];
		const isInherited = (name) => [...after.parents].some((parent) => shapes.get(parent)?.members.has(name));
		return [...before.members].flatMap(([name, { optional }]) => {
			const now = after.members.get(name);
			return (now ? optional && !now.optional : !isInherited(name)) ? {
				file,
				name,
				before,
				after
			} : [];
		});
	});
}
// src/evidence/all-kinds.ts
var all_kinds_exports = /* @__PURE__ */ require_rolldown_runtime.__exportAll({ claimsIn: () => claimsIn });
/** Where two kinds claim the same words, the earlier one speaks. */
const KINDS = [
	packages,
	filePaths,
	skillNames,
	scripts,
	flags,
	subcommands,
	routes,
	names,
	exportedNames,
	typeMembers,
	quotations,
	settings,
	statedValues,
	copiedRules
];
async function claimsIn(scene, kinds = KINDS) {
	const claims = [];
	for (const kind of kinds) claims.push(await kind(scene));
	return claims.flat();
}
/** These need no more than the names of files. */
const BY_PATH = [filePaths, skillNames];
function claimsInPaths(scene) {
	return claimsIn(scene, BY_PATH);
}
function claimsInContent(scene) {
	return claimsIn(scene, KINDS.filter((kind) => !BY_PATH.includes(kind)));
}
Object.defineProperty(exports, "all_kinds_exports", {
	enumerable: true,
	get: function() {
		return all_kinds_exports;
	}
});
Object.defineProperty(exports, "claimsInContent", {
	enumerable: true,
	get: function() {
		return claimsInContent;
	}
});
Object.defineProperty(exports, "claimsInPaths", {
	enumerable: true,
	get: function() {
		return claimsInPaths;
	}
});
