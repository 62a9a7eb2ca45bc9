"use strict";
let node_path = require("node:path");
const require_lib_start = require("./start.js");
const require_lib_gate = require("./gate.js");
const require_lib_evidence = require("./evidence.js");
const WEIGHTS = {
	sentence: 24,
	phrase: 6,
	codeLine: 2
};
const LEAST_WORDS = {
	sentence: 7,
	phrase: 3
};
const SHORTEST_CODE_LINE = 20;
const FRONTMATTER = /^---\n[^]*?\n---\n/;
const FENCE = /^\s*(?:```|~~~)/;
const HEADING = /^ {0,3}#{1,6}\s/;
const OPENS_ITEM = /^\s*(?:[-*+]|\d+[.)])\s|^\s*\|/;
/** An entry of a table of contents, or a row of badges. */
const NAVIGATION = /^\s*(?:[-*+]|\d+[.)])?\s*\[.*\]\([^()]*\)\s*$/;
const LEGAL_NOTICE = /\bcopyright\b|all rights reserved|spdx|licen[cs]ed under|\bwarrant(?:y|ies) of\b|\bthe licen[cs]e\b/i;
const IMPORT = /^(?:import|from|use|using|package|#include)\s|\bfrom ['"]|\brequire\(/;
/** In scripts that put no space between words, each character counts as one. */
const WORD = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}]|[\p{L}\p{N}]+/gu;
function wordingOf(path, text) {
	const wording = /* @__PURE__ */ new Map();
	const isProse = require_lib_evidence.isDocument(path);
	let paragraph = [];
	let inFence = false;
	const endParagraph = () => {
		addSentences(wording, paragraph.join(" "));
		paragraph = [];
	};
	for (const line of (isProse ? text.replace(FRONTMATTER, "") : text).split("\n")) if (isProse && FENCE.test(line)) inFence = !inFence;
	else if (!isProse || inFence) addCodeLine(wording, line);
	else {
		const saysNothing = line.trim() === "" || HEADING.test(line) || NAVIGATION.test(line.slice(0, 500));
		if (saysNothing || OPENS_ITEM.test(line)) endParagraph();
		if (!saysNothing) paragraph.push(line.replace(/^\s*\d+[.)]\s/, ""));
	}
	endParagraph();
	return wording;
}
function addSentences(wording, paragraph) {
	if (LEGAL_NOTICE.test(paragraph) || IMPORT.test(paragraph)) return;
	for (const sentence of paragraph.replace(/\]\([^()]*\)/g, "]").split(/(?<=[.!?])\s|[。！？]/)) {
		const words = sentence.toLowerCase().match(WORD) ?? [];
		if (words.length < LEAST_WORDS.phrase) continue;
		wording.set(words.join(" "), words.length >= LEAST_WORDS.sentence ? WEIGHTS.sentence : WEIGHTS.phrase);
	}
}
function addCodeLine(wording, line) {
	const code = line.trim().replace(/^(?:export|pub(?:\(\w+\))?) /, "");
	if (code.length >= SHORTEST_CODE_LINE && !IMPORT.test(code) && !LEGAL_NOTICE.test(code)) wording.set(code, WEIGHTS.codeLine);
}
function weightOf(pieces, wording) {
	let weight = 0;
	for (const piece of pieces) weight += wording.get(piece) ?? 0;
	return weight;
}
// src/staleness/moved-text.ts
/** Wording that this many other files had at the base is boilerplate. */
const BOILERPLATE_HOLDERS = 2;
const MOST_NEIGHBOURS = 50;
/** These tell of the past, and are no source of what holds today. */
const CHRONICLE = /(?:^|\/)(?:change(?:s|log)|history|release[-_]?notes)(?:\.\w+)?$|(?:^|\/)\.changeset\//i;
/** Reads the wording of a tree's files, each once. */
var Wordings = class {
	tree;
	texts = /* @__PURE__ */ new Map();
	sections = /* @__PURE__ */ new Map();
	known = /* @__PURE__ */ new Map();
	constructor(tree) {
		this.tree = tree;
	}
	async load(paths) {
		const unread = require_lib_start.unique(paths).filter((path) => !this.texts.has(path));
		const texts = await require_lib_evidence.readDocuments(this.tree, unread);
		for (const path of unread) this.texts.set(path, texts.get(path));
	}
	/** Undefined for a section that is not there. */
	textOf(path, section) {
		const text = this.texts.get(path);
		if (section === void 0 || text === void 0) return text;
		return require_lib_start.remember(this.sections, path, () => require_lib_gate.sectionsOf(text))?.get(section);
	}
	of(path, section) {
		return require_lib_start.remember(this.known, `${path}\0${section}`, () => wordingOf(path, this.textOf(path, section) ?? ""));
	}
	/** The rest of a section's document. */
	beside(path, section) {
		return require_lib_start.remember(this.known, `${path}\0\0${section}`, () => wordingOf(path, this.textOf(path)?.replace(this.textOf(path, section) ?? "", "") ?? ""));
	}
};
async function findMoves({ tree }, base, watched) {
	const sides = {
		head: tree,
		base,
		before: new Wordings(base.tree),
		after: new Wordings(tree)
	};
	const leaks = await findLeaks(sides, watched);
	if (leaks.length === 0) return [];
	const kinds = new Set(leaks.map(({ path }) => kindOf(path)));
	const written = [...base.touched].filter((path) => tree.files.isFile(path) && kinds.has(kindOf(path))).sort();
	await sides.after.load(written);
	const lost = new Set(leaks.flatMap(({ pieces }) => pieces));
	const holders = /* @__PURE__ */ new Map();
	for (const path of written) for (const piece of sides.after.of(path).keys()) if (lost.has(piece)) require_lib_start.remember(holders, piece, () => []).push(path);
	if (holders.size === 0) return [];
	await sides.before.load([...holders.values()].flat());
	const found = [];
	for (const leak of leaks) {
		const to = await destinationsOf(sides, leak, holders);
		if (to.length > 0) found.push({
			...leak,
			to
		});
	}
	return [...require_lib_start.groupBy(found, ({ source }) => source)].flatMap(([source, own]) => own[0] ? {
		skill: own[0].skill,
		source,
		from: own.map(({ path }) => path),
		to: require_lib_start.unique(own.flatMap(({ to }) => to))
	} : []);
}
/** Text moves between documents, and between files of one language. */
function kindOf(path) {
	return require_lib_evidence.isDocument(path) ? "document" : node_path.posix.extname(path).replace(/^\.[cm]?[jt]sx?$/, ".js");
}
function touchedMembers({ files }, { touched }, { path, outside }) {
	return outside ? [] : [...require_lib_gate.membersOf(files, path).values()].filter((real) => touched.has(real));
}
async function findLeaks({ head, base, before, after }, watched) {
	const skills = require_lib_start.groupBy(watched, ({ skill }) => skill);
	await before.load(watched.flatMap(({ source }) => touchedMembers(base.tree, base, source)));
	await after.load([...skills.keys()].flatMap(({ sources }) => sources.flatMap((s) => touchedMembers(head, base, s))));
	return [...skills].flatMap(([skill, own]) => {
		const stillSeen = skill.sources.flatMap((source) => touchedMembers(head, base, source).map((path) => after.of(path, source.section)));
		const seen = stillSeen.length === 1 ? stillSeen[0] : new Set(stillSeen.flatMap((one) => [...one.keys()]));
		return own.flatMap(({ source }) => touchedMembers(base.tree, base, source).flatMap((path) => {
			const wording = before.of(path, source.section);
			const pieces = [...wording.keys()].filter((piece) => !seen?.has(piece));
			return weightOf(pieces, wording) >= 24 ? {
				skill,
				source,
				path,
				pieces
			} : [];
		}));
	});
}
async function destinationsOf(sides, leak, holders) {
	const { before, after } = sides;
	const { skill, source, path: from } = leak;
	const wording = before.of(from, source.section);
	const gained = (piece, path) => path === from ? hasLeftSection(sides, leak, piece) : !before.of(path).has(piece);
	const arrivals = leak.pieces.filter((piece) => !holders.get(piece)?.some((path) => isOwnFile(skill, path))).filter((piece) => source.section !== void 0 || !after.of(from).has(piece)).flatMap((piece) => (holders.get(piece) ?? []).filter((path) => gained(piece, path)).map((to) => ({
		piece,
		to
	}))).filter(({ to }) => couldBeSource(from, to));
	const heavy = (wanted) => [...require_lib_start.groupBy(arrivals, ({ to }) => to)].filter(([, own]) => weightOf(own.map(({ piece }) => piece).filter(wanted), wording) >= 24).map(([to]) => to);
	const likely = heavy(() => true);
	if (likely.length === 0) return [];
	const neighbours = neighboursOf(sides.base.tree, from, likely);
	await before.load(neighbours);
	return heavy((piece) => neighbours.filter((path) => before.of(path).has(piece)).length < BOILERPLATE_HOLDERS).sort();
}
/** A heading that was renamed takes its text nowhere, and is a missing source. */
function hasLeftSection({ before, after }, { path, source: { section } }, piece) {
	if (section === void 0 || after.textOf(path, section) === void 0) return false;
	return !before.beside(path, section).has(piece);
}
/** Text that moves into the skill is the skill's own from then on. */
function isOwnFile({ file, realFile, dir }, path) {
	return path === file || path === realFile || require_lib_start.SUPPORT_FOLDERS.some((name) => require_lib_start.isInside(path, require_lib_start.childOf(dir, name)));
}
function couldBeSource(from, to) {
	return kindOf(to) === kindOf(from) && require_lib_evidence.roleOf(to) === require_lib_evidence.roleOf(from) && !CHRONICLE.test(to);
}
/** The base's files of the same kind beside either end of a move. */
function neighboursOf({ files }, from, destinations) {
	return require_lib_start.unique([from, ...destinations].map(require_lib_start.parentOf)).flatMap((folder) => files.under(folder).filter((path) => path !== from && require_lib_start.parentOf(path) === folder && kindOf(path) === kindOf(from)).slice(0, MOST_NEIGHBOURS));
}
exports.findMoves = findMoves;
