"use strict";
const require_rolldown_runtime = require("./rolldown-runtime.js");
const require_lib_start = require("./start.js");
const require_lib_gate = require("./gate.js");
const require_vendor_diff = require("../vendor/diff.js");
// src/tree/roles.ts
const GENERATED = /(?:^|\/)(?:node_modules|vendor|third_party|dist|_artifacts|__snapshots__|\.agentpack|\.yarn|\.astro|\.next)\/|(?:[-.]lock\.\w+|\.lockb?|\.min\.\w+|\.map|\.snap|\/go\.sum)$/;
const SAMPLE_FOLDER = /(?:^|\/)(?:(?:[\w.]+\.)?tests?|__\w+__|specs?|e2e|fixtures?|testdata|testing|evals?|bench(?:es|marks?)?|examples?|samples?|demos?|playgrounds?|docs?|website|codemods?|\.changeset)\//i;
const SAMPLE_FILE = /[._-](?:test|spec|stories|bench|test-d)\.\w+$|(?:^|\/)(?:test_[^/]+|conftest\.py|tests\.rs)$/;
const PROSE = /\.(?:txt|rst|adoc|asciidoc|org|csv|tsv)$/i;
const NO_TEXT = /\.(?:png|jpe?g|gif|webp|avif|ico|svg|pdf|woff2?|[ot]tf|eot|zip|t?gz|wasm|mp[34]|mov|webm|bin|exe|dll|jar|db|sqlite|xlsx?|docx?|pptx?|jsonl|log|ipynb)$/i;
function isDocument(path) {
	return require_lib_gate.isMarkdown(path) || PROSE.test(path);
}
function roleOf(path) {
	if (GENERATED.test(path)) return "generated";
	if (NO_TEXT.test(path)) return "other";
	if (isDocument(path)) return "document";
	const outer = path.replace(/(^|\/)(?:src|lib|internal|pkg)\/(?:(?!__|tests?\/|fixtures\/|testdata\/)[^/]+\/)*/, "$1");
	return SAMPLE_FOLDER.test(outer) || SAMPLE_FILE.test(path) ? "sample" : "product";
}
/** Packed output that was committed under an ordinary name. */
function looksGenerated(text) {
	return text.length > 2e4 && text.length / (require_lib_gate.countLineEnds(text) + 1) > 1e3;
}
/** It tells of the past, so nothing in it is a rule of today. */
function isChangelog(path) {
	return /(?:^|\/)(?:change-?logs?|changes|history|release[-_]?notes|releases)(?:\.\w+)?$/i.test(path);
}
// src/sources/past-versions.ts
/** Finds the version of a source that a hash was recorded for. */
function sectionText(content, section) {
	const text = content && !("code" in content) ? require_lib_gate.decodeDocument(content) ?? "" : "";
	return section === void 0 ? text : require_lib_gate.sectionsOf(text)?.get(section) ?? "";
}
function isRecordedVersion({ section, was }, content) {
	if (!content || "code" in content) return false;
	return require_lib_gate.sameBytes(section === void 0 ? require_lib_gate.digestBytes(content) : require_lib_gate.digestText(sectionText(content, section)), was);
}
const MOST_VERSIONS = 100;
/** Each is looked for in the repository that holds it: this one, a submodule, or an upstream. */
async function findInHistory(tree, changes) {
	const { repository, files, commit = "HEAD" } = tree;
	const found = [];
	for (const [home, own] of require_lib_start.groupBy(changes, ({ path }) => require_lib_gate.upstreamOf(tree, path) ?? files.submoduleAround(path))) if (typeof home === "object") found.push([...await findInUpstream(home, own)]);
	else if (home === void 0) found.push([...await findInLog(repository, commit, own, "")]);
	else found.push([...await findInLog(require_lib_gate.submoduleRepository(repository, home), "HEAD", own, home)]);
	return new Map(found.flat());
}
/** The record names the commit, so no history is fetched. */
async function findInUpstream(upstream, changes) {
	const found = /* @__PURE__ */ new Map();
	const pathOf = ({ path }) => require_lib_gate.pathInUpstream(upstream, path);
	const requests = [...require_lib_start.groupBy(changes, ({ was }) => was?.commit)].flatMap(([commit, own]) => commit === void 0 ? [] : {
		commit,
		own,
		paths: own.map(pathOf)
	});
	const pasts = requests.length > 0 ? await upstream.filesAt?.(requests) : [];
	for (const [at, { own, paths }] of requests.entries()) {
		const past = pasts?.[at];
		const contents = past && await require_lib_gate.readFiles(past, paths, require_lib_start.LIMITS.diffed);
		for (const change of own) {
			const content = contents?.get(pathOf(change));
			if (Buffer.isBuffer(content) && isRecordedVersion(change, content)) found.set(change, content);
		}
	}
	return found;
}
/** `folder` is where that repository stands in the tree. */
async function findInLog(repository, commit, changes, folder) {
	const found = /* @__PURE__ */ new Map();
	if (!repository?.top) return found;
	const byPath = require_lib_start.groupBy(changes, ({ path }) => require_lib_start.relativeTo(folder, path));
	const versions = [...require_lib_start.groupBy(await require_lib_gate.pastChanges(repository, commit, [...byPath.keys()]), ({ path }) => path)].flatMap(([path, entries]) => {
		return require_lib_start.unique(entries.flatMap((entry) => entry.oids)).filter((oid) => /[^0]/.test(oid)).slice(0, MOST_VERSIONS).map((oid) => ({
			path,
			oid
		}));
	});
	await require_lib_start.streamBlobs(repository.root, versions.map(({ oid }) => oid), (index, size) => {
		const waiting = byPath.get(versions[index]?.path ?? "")?.filter((change) => !found.has(change)) ?? [];
		if (waiting.length === 0 || size > require_lib_start.LIMITS.diffed.bytes) return void 0;
		return require_lib_start.gather(size, (bytes) => {
			for (const change of waiting) if (isRecordedVersion(change, bytes)) found.set(change, Buffer.from(bytes));
		});
	});
	return found;
}
// src/change/hunks.ts
const CONTEXT_LINES = 3;
/** In characters. A longer run is cut, so that one relevant line does not bring a whole file with it. */
const LONGEST_SIDE = 700;
/** Aligning takes time by the square of the lines that are out of order. */
const MOST_MISALIGNED = 300;
const known$3 = /* @__PURE__ */ new WeakMap();
function hunksOf(file) {
	return require_lib_start.remember(known$3, file, () => {
		const lines = diffLines(linesOf(file.before), linesOf(file.after));
		const hunks = [];
		for (let [at, shown] = [0, 0]; at < lines.length; at++) {
			if (lines[at]?.sign === " ") continue;
			const from = Math.max(shown, at - CONTEXT_LINES);
			for (let [unchanged, size] = [0, 0]; at < lines.length && unchanged < CONTEXT_LINES; at++) {
				const { sign, text } = lines[at] ?? {
					sign: " ",
					text: ""
				};
				if (size > 2 * LONGEST_SIDE && (sign !== "+" || size > 4 * LONGEST_SIDE && lines[at - 1]?.sign !== "-")) break;
				[unchanged, size] = sign === " " ? [unchanged + 1, size] : [0, size + text.length + 1];
			}
			hunks.push({
				file,
				at: from,
				lines: lines.slice(from, at)
			});
			shown = at--;
		}
		return hunks;
	});
}
/** No cosmetic change alters these, but for a version's. A number before a full stop may be a list's. */
function sumOfLettersAndDigits(text) {
	const bare = text.replace(/(?<!\d)\d+(?=[.)](?!\w))|[^A-Za-z\d]+/g, "");
	let sum = 0;
	for (let at = 0; at < bare.length; at++) sum += bare.charCodeAt(at);
	return sum;
}
/** Most changes are told by their sums, which spares parsing both sides. */
function isCosmetic(file, own) {
	const { path, before, after } = file;
	if (before === void 0 || after === void 0) return false;
	const lines = path.endsWith("package.json") ? [] : hunksOf(file).flatMap((hunk) => hunk.lines);
	const sumOf = (side) => sumOfLettersAndDigits(lines.flatMap(({ sign, text }) => sign === side ? text : []).join("\n"));
	return sumOf("-") === sumOf("+") && require_lib_gate.withoutCosmetics(path, before, own) === require_lib_gate.withoutCosmetics(path, after, own);
}
function linesOf(text = "") {
	return text === "" ? [] : text.trimEnd().split("\n").map((line) => line.trimEnd());
}
/** The places of the lines that both texts keep. One that the other side lacks has changed for certain. */
function aligned(before, after, mostRepeats) {
	if (before.length === 0 || after.length === 0) return [];
	const [oldPlaces, newPlaces] = [before, after].map((lines) => require_lib_start.groupBy(lines.keys(), (at) => lines[at]));
	const isShared = (line) => Math.max(oldPlaces?.get(line)?.length ?? 1e400, newPlaces?.get(line)?.length ?? 1e400) <= mostRepeats;
	const [olds = [], news = []] = [before, after].map((lines) => [...lines.keys()].filter((at) => isShared(lines[at])));
	if (olds.length === 0) return [];
	const comparator = (a, b) => before[a] === after[b];
	let [oldAt, newAt] = [0, 0];
	return require_vendor_diff.diffArrays(olds, news, {
		comparator,
		maxEditLength: MOST_MISALIGNED
	})?.flatMap(({ added, removed, count }) => {
		const pairs = (added || removed ? [] : olds.slice(oldAt, oldAt + count)).map((old, step) => [old, news[newAt + step] ?? 0]);
		[oldAt, newAt] = [oldAt + (added ? 0 : count), newAt + (removed ? 0 : count)];
		return pairs;
	});
}
/** Every line of both texts. Where too many are out of order, only those that occur once are aligned. */
function diffLines(before, after) {
	const lines = [];
	const take = (sign, from, at, end, room = 1e400) => {
		for (; at < end && room > 0; at++) room -= (lines[lines.length] = {
			sign,
			text: from[at] ?? ""
		}).text.length + 1;
		return at;
	};
	const compare = (oldAt, oldEnd, newAt, newEnd, isWhole) => {
		const first = oldAt;
		const last = oldEnd;
		for (; oldAt < oldEnd && newAt < newEnd && before[oldAt] === after[newAt]; oldAt++) newAt++;
		for (; oldAt < oldEnd && newAt < newEnd && before[oldEnd - 1] === after[newEnd - 1]; oldEnd--) newEnd--;
		take(" ", before, first, oldAt);
		if (isWhole) {
			const [olds, news, oldFrom, newFrom] = [
				before.slice(oldAt, oldEnd),
				after.slice(newAt, newEnd),
				oldAt,
				newAt
			];
			for (const [old, now] of aligned(olds, news, olds.length + news.length) ?? aligned(olds, news, 1) ?? []) {
				compare(oldAt, oldFrom + old + 1, newAt, newFrom + now + 1, false);
				oldAt = oldFrom + old + 1;
				newAt = newFrom + now + 1;
			}
			compare(oldAt, oldEnd, newAt, newEnd, false);
		} else while (oldAt < oldEnd || newAt < newEnd) [oldAt, newAt] = [take("-", before, oldAt, oldEnd, LONGEST_SIDE), take("+", after, newAt, newEnd, LONGEST_SIDE)];
		take(" ", before, oldEnd, last);
	};
	compare(0, before.length, 0, after.length, true);
	return lines;
}
// src/prose/passages.ts
function passagesOf(text) {
	const lines = new require_lib_gate.LineMap(text);
	const frontmatter = /^\s*---\n(?:.*\n)*?---(?:\n|$)/.exec(text.slice(0, 7e4))?.[0] ?? "";
	const passages = frontmatter ? [{
		kind: "text",
		start: 0,
		end: frontmatter.length,
		headings: [],
		lead: "",
		language: ""
	}] : [];
	const levels = [];
	let [headings, lastText, listLead] = [
		[],
		"",
		""
	];
	for (const { kind, firstLine, lastLine, label, level, topLevel } of blocksOf(frontmatter.replace(/.+/g, "") + text.slice(frontmatter.length))) {
		const [start, end] = [lines.startOf(firstLine), lines.startOf(lastLine + 1)];
		if (kind === "comment") continue;
		if (kind === "heading") {
			while ((levels.at(-1) ?? 0) >= level) levels.pop();
			headings = headings.slice(0, levels.length);
			passages.push({
				kind,
				start,
				end,
				headings,
				lead: "",
				language: ""
			});
			levels.push(level);
			[headings, lastText, listLead] = [
				[...headings, label],
				"",
				""
			];
		} else if (kind === "fence") {
			passages.push({
				kind: "code",
				start,
				end,
				headings,
				lead: lastText,
				language: label.toLowerCase()
			});
			lastText = "";
		} else {
			const whole = {
				kind: "text",
				start,
				end,
				headings,
				lead: topLevel ? "" : listLead,
				language: ""
			};
			for (const passage of withRows(text, whole)) passages.push(passage);
			lastText = text.slice(Math.max(start, end - 300), end).trim().split(/\n|(?<=[.!?]) /).at(-1) ?? "";
			if (topLevel) listLead = /[:：][*_]*$/.test(lastText) ? lastText : "";
		}
	}
	return passages;
}
function blocksOf(text) {
	try {
		return require_lib_gate.outline(text).blocks;
	} catch (error) {
		if (error instanceof require_lib_gate.NestingError) return [];
		throw error;
	}
}
/** commonmark reads a table as a paragraph. */
function withRows(text, whole) {
	const rows = [...text.slice(whole.start, whole.end).matchAll(/.+/g)];
	const rule = rows.findIndex(([row]) => require_lib_gate.isTableRule(row));
	const head = rows[rule - 1];
	if (!head) return [whole];
	const header = require_lib_gate.cellsOf(head[0]);
	const body = rows.slice(rule + 1).map(({ 0: row, index }) => {
		return {
			...whole,
			kind: "row",
			header,
			start: whole.start + index,
			end: whole.start + index + row.length
		};
	});
	return [{
		...whole,
		end: whole.start + head.index + head[0].length
	}, ...body];
}
// src/prose/statements.ts
/** Latin, Greek and Cyrillic by range, since Unicode's own classes take milliseconds to build. */
const [LOWER$1, UPPER$1] = ["a-zß-ÿα-ωа-я", "A-ZÀ-ÞΑ-ΩА-Я"];
const ABBREVIATION = String.raw`\b(?:e\.g|i\.e|etc|vs|approx|incl|min|max|No|Nr|ca|bzw|ggf|inkl|zzgl|[zdu]|B|h|a|p|m|\d{1,2}(?=\. (?:Jan|Feb|Mär|Apr|Mai|Ju[nl]|Aug|Sep|Okt|Nov|Dez|Tag|Werktag|Quartal)))`;
/** After a full stop, or before a line that opens with a label or a field. */
const BOUNDARY = new RegExp(String.raw`(?<=[.!?][*_)"”]{0,3})(?<!${ABBREVIATION}\.)\s+(?![${LOWER$1}\s])|(?<=[。！？])|\n(?=[*_]{0,2}[${UPPER$1}][${UPPER$1}${LOWER$1} -]{1,30}[*_]{0,2}:[*_]{0,2} |[a-z_]+:|・)`, "g");
const NOISE = /^[ \t>]*(?:[-*+]|\d{1,3}[.)]|#{1,6}(?: \d+(?:\.\d+)*\.?)?)[ \t](?:\[[ x]\] )?|\((?:source|skill):[\w-]+\)|\{context="[^"]{0,500}"\}|<!--.{0,300}?-->/gm;
const LONGEST_STATEMENT = 1500;
function statementsOf(text, passages = passagesOf(text)) {
	return passages.flatMap((passage) => {
		const raw = text.slice(passage.start, passage.end);
		const isCode = passage.kind === "code";
		const clean = isCode ? raw : raw.replace(NOISE, (noise) => " ".repeat(noise.length));
		const cuts = passage.kind === "row" ? [] : [...clean.matchAll(isCode ? /\n/g : BOUNDARY)].map(({ index }) => index);
		return [0, ...cuts].flatMap((from, index) => {
			const part = clean.slice(from, cuts[index]);
			const [said, start] = [part.trim(), passage.start + from + part.length - part.trimStart().length];
			return !/[A-Za-z\d\u00c0-\u1fff\u3041-\uffef]/.test(said) || isCode && /^(?:```|~~~)/.test(said) || said.length > LONGEST_STATEMENT ? [] : {
				text: said,
				start,
				end: start + said.length,
				passage
			};
		});
	});
}
/** A statement on one line, for a reader. */
function shown({ text }) {
	return text.replace(/\s+/g, " ");
}
// src/pages/written-paths.ts
/** Letters of other scripts may be in a path. Their punctuation, arrows and box drawing may not. */
const PATH_CHAR = /[\w.@~$%+/[\]\u00c0-\u1fff\u3041-\ud7ff-]/;
const FOLDER_VARIABLE = /\$?\{\w+\}$/;
/** Each run of those characters with a slash or an extension. Most words have neither, so the search starts from them. */
function* pathRuns(text) {
	const anchor = /\/|\.[a-z]/gi;
	for (let found = anchor.exec(text); found; found = anchor.exec(text)) {
		let [index, end] = [found.index, found.index];
		while (PATH_CHAR.test(text.charAt(index - 1))) index--;
		index -= FOLDER_VARIABLE.exec(text.slice(Math.max(0, index - 40), index))?.[0].length ?? 0;
		while (PATH_CHAR.test(text.charAt(end))) end++;
		anchor.lastIndex = end;
		yield {
			run: text.slice(index, end),
			index
		};
	}
}
/** Whatever has a slash or an extension, outside web addresses. A placeholder cuts a path back to its folder. */
function pathsIn(text) {
	const found = [];
	for (const { run, index } of pathRuns(text)) {
		if (run.length > 300 || run.startsWith("//")) continue;
		const isLabel = run.startsWith("[") && !/^\[[^/]*\][/.]/.test(run);
		const start = index + Number(isLabel);
		const isCut = /[<{*]/.test(text.charAt(index + run.length)) && !text.startsWith("**", index + run.length) || run.endsWith("/") && text.charAt(index + run.length) === "*";
		const whole = (isLabel || !run.includes("[") ? run.slice(start - index).replace(/\].*/, "") : run).replace(/\.+$/, "");
		const written = isCut ? whole.slice(0, whole.lastIndexOf("/") + 1) : whole;
		if (written.length > 2) found.push({
			written,
			start,
			end: start + written.length,
			linked: /\]\(<?$|\]: $/.test(text.slice(Math.max(0, start - 3), start))
		});
	}
	return found;
}
const BLOB_URL = /(https:\/\/github\.com\/([\w.-]+\/[\w.-]+)\/(?:blob|tree)\/(?:main|master|HEAD)\/)([\w./@%-]*[\w/])/g;
/** Paths in web addresses of a repository's default branch. */
function pathsOnGitHub(text) {
	return [...text.matchAll(BLOB_URL)].map(({ 1: address = "", 2: repository = "", 3: written = "", index }) => {
		const start = index + address.length;
		return {
			repository,
			written,
			start,
			end: start + written.length,
			linked: true
		};
	});
}
// src/pages/page.ts
const CODE_SPAN = /(?<!`)(`+)(?!`)([^]{1,1000}?)(?<!`)\1(?!`)/dg;
/** The fields of frontmatter that an agent acts on. */
const INSTRUCTING_FIELD = /(?:^|\n)(?:description|allowed-tools):.*(?:\n(?:[ \t-].*)?)*$/;
/**
* A `SKILL.md`, a Markdown file in its support folders, or a file of `instructions`.
* It is parsed only once a change touches its words.
*/
var Page = class {
	skill;
	file;
	text;
	hasSource;
	lines = require_lib_start.once(() => new require_lib_gate.LineMap(this.text));
	passages = require_lib_start.once(() => passagesOf(this.text));
	paths = require_lib_start.once(() => pathsIn(this.text));
	code = require_lib_start.once(() => this.passages().flatMap((passage) => this.codeIn(passage)));
	statements = require_lib_start.once(() => statementsOf(this.text, this.passages()).filter(({ start }) => !this.isDeclaration(start)));
	constructor(skill, file, text, hasSource) {
		this.skill = skill;
		this.file = file;
		this.text = text;
		this.hasSource = hasSource;
	}
	/** Skills in a dot-folder guide work on this repository. Others are read in someone else's. */
	get isForContributors() {
		return this.isInstruction || /(?:^|\/)\.[^/]+\//.test(this.skill.file) && !this.skill.package;
	}
	/** A file such as `AGENTS.md`, whose `skill` only stands in for one. */
	get isInstruction() {
		return this.skill.id === this.skill.file;
	}
	lineAt(offset) {
		return this.lines().lineAt(offset);
	}
	/** The line at an offset, split there. */
	around({ start, end }) {
		const line = this.lineAt(start);
		const [from, to] = [this.lines().startOf(line), this.lines().startOf(line + 1)];
		return {
			left: this.text.slice(Math.max(from, start - 1e3), start),
			right: this.text.slice(end, Math.min(to, end + 1e3)).trimEnd()
		};
	}
	passageAt(offset) {
		return spanAt(this.passages(), offset);
	}
	statementAt(offset) {
		return spanAt(this.statements(), offset);
	}
	/** The fence or the code span around an offset. */
	codeAt(offset) {
		return spanAt(this.code(), offset);
	}
	isInCode({ start }) {
		return this.codeAt(start) !== void 0;
	}
	codeIn({ kind, start, end, language }) {
		const text = this.text.slice(start, end);
		if (kind === "code") {
			const inside = start + text.indexOf("\n") + 1;
			const closing = /[`~]{3,}\s*$/.exec(text.slice(-100))?.[0].length ?? 0;
			return [{
				start: inside,
				end: Math.max(inside, end - closing),
				language: /^[\w-]*/.exec(language)?.[0]
			}];
		}
		return [...text.matchAll(CODE_SPAN)].map(({ indices }) => {
			const [from = 0, to = 0] = indices?.[2] ?? [];
			return {
				start: start + from,
				end: start + to
			};
		});
	}
	/** The lines that declare sources have rules of their own. */
	isDeclaration(offset) {
		if (this.file !== this.skill.file) return false;
		const { block, bodyStart } = this.skill.parsed;
		if (offset >= bodyStart) return block !== void 0 && offset >= block.start && offset < block.end;
		return !INSTRUCTING_FIELD.test(this.text.slice(0, offset + 1));
	}
};
/** `spans` are in order, and do not overlap. */
function spanAt(spans, offset) {
	let [low, high] = [0, spans.length];
	while (low < high) {
		const middle = low + high >> 1;
		if ((spans[middle]?.start ?? 0) <= offset) low = middle + 1;
		else high = middle;
	}
	return offset < (spans[low - 1]?.end ?? 0) ? spans[low - 1] : void 0;
}
// src/pages/readings.ts
/** The folders that a path in a page may start at, nearest first. */
function startsOf({ file, skill }) {
	const dotFolder = /^(.*?)\/?\.[^/]+\//.exec(skill.file)?.[1];
	return require_lib_start.unique([
		require_lib_start.parentOf(file),
		skill.dir,
		skill.package?.dir ?? dotFolder ?? aboveSkills(skill.file),
		""
	]);
}
const aboveSkills = (file) => /^(.*?)\/?skills\//.exec(file)?.[1] ?? "";
/** A variable for the skill's or the plugin's folder, or the folder that an agent installs the skill in. */
const OWN_FOLDER = /^(?:\$?\{?(?:\w*SKILL_(?:DIR|ROOT|PATH)|baseDir)\}?|\$\{?(\w*PLUGIN_ROOT)\}?|(?:(?:~|\$HOME)\/)?\.[\w-]+\/skills\/([\w-]+))\//;
/** Splits off a start that stands for a folder of the skill's own. */
function ownFolderIn({ skill }, written) {
	const [prefix, plugin, installedAs] = OWN_FOLDER.exec(written) ?? [];
	if (prefix === void 0 || installedAs !== void 0 && installedAs !== require_lib_start.nameOf(skill.dir)) return void 0;
	return {
		prefix,
		folder: plugin ? aboveSkills(skill.file) : skill.dir
	};
}
/** The paths that a written one may stand for. */
function readingsOf(page, written) {
	return require_lib_start.remember(require_lib_start.remember(known$2, page, () => /* @__PURE__ */ new Map()), written, () => findReadings(page, written));
}
const known$2 = /* @__PURE__ */ new WeakMap();
function findReadings(page, written) {
	const own = ownFolderIn(page, written);
	return [own && require_lib_start.resolveWritten(own.folder, written.slice(own.prefix.length)), ...startsOf(page).map((folder) => require_lib_start.resolveWritten(folder, require_lib_gate.decodeLoosely(written)))].flatMap((path) => path || []);
}
// src/base/terms.ts
/** Words as code writes them: `retryPolicy`, `data-node-id`, `state.json`. */
const RUN = /[\w$]+(?:(?:-|\??\.)[\w$]+)*/g;
const LONGEST_TERM = 100;
/** Each word with its offset: every part between dots, each pair of those, and the pieces between hyphens. */
function eachTerm(text, take) {
	for (const { 0: run, index } of text.matchAll(RUN)) {
		if (run.length > LONGEST_TERM) continue;
		const tool = run.startsWith("mcp__") ? run.lastIndexOf("__") + 2 : 0;
		if (tool > 0) take(run.slice(tool), index + tool);
		else if (!/[-.]/.test(run)) take(run, index);
		else {
			let previous;
			for (const { 0: part, index: inner } of run.matchAll(/[^.?]+/g)) {
				const at = index + inner;
				take(part, at);
				if (previous) take(`${previous.part}.${part}`, previous.at);
				if (part.includes("-")) for (const piece of part.matchAll(/[^-]+/g)) take(piece[0], at + piece.index);
				previous = {
					part,
					at
				};
			}
		}
	}
}
function escapeRegExp(text) {
	return text.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");
}
/** Past this many, looking up each word of a text is faster than one pattern of them all. */
const MOST_IN_PATTERN = 300;
function longestPiece(needle) {
	return (needle.match(/[\w$]+/g) ?? [""]).reduce((a, b) => b.length > a.length ? b : a);
}
/** A quick test that passes every text that holds one of `needles`, and few others. */
function sieveFor(needles) {
	const all = new Set(needles);
	if (all.size === 0) return () => false;
	if (all.size > MOST_IN_PATTERN) {
		const pieces = new Set([...all].map(longestPiece));
		return (text) => pieces.has("") || (text.match(/[\w$]+/g)?.some((word) => pieces.has(word)) ?? false);
	}
	const pattern = new RegExp(anyOf$1(all));
	return (text) => pattern.test(text);
}
const anyOf$1 = (needles) => [...needles].map(escapeRegExp).join("|");
/** Finds where texts hold any of `terms`. */
function termFinder(terms) {
	if (terms.size === 0) return () => [];
	const mayHold = terms.size > MOST_IN_PATTERN ? sieveFor(terms) : () => true;
	const hits = terms.size > MOST_IN_PATTERN ? /[^]+/g : new RegExp(`(?:${anyOf$1(terms).replaceAll("\\.", "\\??\\.")})[^\\n]*`, "g");
	return (text) => {
		const found = [];
		for (const { 0: rest, index } of mayHold(text) ? text.matchAll(hits) : []) {
			const from = index === 0 ? 0 : text.lastIndexOf("\n", index - 1) + 1;
			eachTerm(text.slice(from, index + rest.length), (term, at) => {
				if (terms.has(term)) found.push({
					term,
					start: from + at,
					end: from + at + term.length
				});
			});
		}
		return found;
	};
}
/** The words of a name, in lower case. */
function partsOf(name) {
	return (name.match(/[A-Z]+(?![a-z])\d*|[A-Z]?[a-z]+\d*|\d+/g) ?? []).map((part) => part.toLowerCase());
}
/** `DEFAULT_MAX_WAIT`, `maxWaitMs` and `--max-wait` are one setting. */
function settingWords(name) {
	return partsOf(name).filter((part) => !/^(?:default|ms|secs?|seconds)$/.test(part));
}
/** No sentence would hold it: it has an inner capital or an underscore. */
function isCodeShaped(term) {
	return /^[\w$]+$/.test(term) && /[a-z\d][A-Z]|[A-Z]{2}[a-z]{2}|[A-Za-z\d]_[A-Za-z]/.test(term);
}
/** It joins several words, in any style: `maxWait`, `max_wait` or `max-wait`. */
function isCompound(term) {
	return isCodeShaped(term) || /^[a-z]\w*(?:-[a-z]\w*)+$/.test(term);
}
/** The line around an offset, trimmed. */
function lineAround(text, at) {
	const end = text.indexOf("\n", at);
	return text.slice(at === 0 ? 0 : text.lastIndexOf("\n", at - 1) + 1, end === -1 ? void 0 : end).trim();
}
// src/prose/vocabulary.ts
/** The few words whose meaning matters, in English, German, French, Spanish, Japanese and Chinese. */
const list = (words) => words.trim().split(/\s+/);
/** Maps each spelling in `spellings` to its key. */
function bySpelling(rows) {
	return new Map(rows.flatMap(([meaning, spellings]) => list(spellings).map((spelling) => [spelling, meaning])));
}
const numbered = (first, ...languages) => languages.flatMap((words) => list(words).map((word, index) => [first + index, word.replaceAll("/", " ")]));
const NEGATIONS = new Set(list(`not no never cannot can't don't doesn't won't mustn't shouldn't isn't aren't neither nor forbidden prohibited banned disallowed
  nicht nie niemals kein keine keinen keiner keinem keinesfalls verboten untersagt pas jamais aucun aucune interdit nunca prohibido`));
/** How firmly a rule binds. */
const MODALS = bySpelling([["must", "must shall required mandatory compulsory muss müssen musst verpflichtend pflicht erforderlich doit doivent obligatoire debe deben obligatorio"], ["may", "may can optional voluntary darf dürfen darfst kann können kannst freiwillig peut peuvent facultatif puede pueden opcional"]]);
/** Words that come and go with a negation, and add nothing to it. */
const HELPERS = new Set(list(`do does is are be will should always also now longer ever a an any to allowed permitted need needs have has
  immer stets auch mehr jetzt ein eine einen einer erlaubt gestattet zulässig ne n toujours autorisé siempre permitido`));
const OPPOSITES = list(`before/after enabled/disabled enable/disable true/false include/exclude included/excluded includes/excludes
  including/excluding with/without minimum/maximum above/below over/under ascending/descending public/private internal/external
  accept/reject accepted/rejected allow/deny allowed/denied uppercase/lowercase active/passive formal/informal yes/no free/paid
  vor/nach mit/ohne inklusive/exklusive brutto/netto mindestens/höchstens ja/nein kostenlos/kostenpflichtig avant/après avec/sans con/sin`).map((pair) => pair.split("/"));
const STOP_WORDS = /* @__PURE__ */ new Set([
	...NEGATIONS,
	...MODALS.keys(),
	...HELPERS,
	...list(`the of in on at by for from and or but if when as it its this that these those they them their we our us you your he she has have
  had was were been with within than then so up out into per each every all more most less least only over under after before until
  which who what where how there here use used using get please about via such other one last first new
  der die das den dem des und oder aber wenn als es sie wir ihr du ich ist sind wird werden hat haben im am um zu zum zur von vom mit für auf
  bei bis ab aus nach vor pro dass sich nur alle jede jeder jeden einem eines innerhalb unsere bitte je
  le la les un une de et ou en au aux est sont par pour dans sur que qui chaque el los las y del por para se su es al cada`)
]);
const NUMBER_WORDS = bySpelling([
	...numbered(1, "one/first/once two/second/twice three/third four/fourth five/fifth six/sixth seven/seventh eight/eighth nine/ninth ten/tenth eleven twelve thirteen fourteen fifteen sixteen seventeen eighteen nineteen twenty", "eins/erste/ersten/einmal zwei/zweite/zweiten/zweimal drei/dritte/dritten/dreimal vier/vierte/vierten fünf/fünfte/fünften sechs sieben acht neun zehn elf zwölf dreizehn vierzehn fünfzehn", "un/une/uno/una/ein/eine/einen/einem/einer/eines/a/an deux/dos trois/tres quatre/cuatro cinq/cinco seis sept/siete huit/ocho neuf/nueve dix/diez onze douze/doce"),
	[15, "quinze quince"],
	[20, "zwanzig vingt veinte"],
	[30, "thirty dreißig trente treinta"],
	[40, "forty vierzig"],
	[50, "fifty fünfzig"],
	[60, "sixty sechzig"],
	[90, "ninety neunzig"]
]);
const MONTHS = bySpelling(numbered(1, "january/jan february/feb march/mar april/apr may june/jun july/jul august/aug september/sep/sept october/oct november/nov december/dec", "januar februar märz april mai juni juli august september oktober november dezember", "janvier février mars avril mai juin juillet août septembre octobre novembre décembre", "enero febrero marzo abril mayo junio julio agosto septiembre octubre noviembre diciembre"));
const WEEKDAYS = bySpelling(numbered(1, "monday tuesday wednesday thursday friday saturday sunday", "montag dienstag mittwoch donnerstag freitag samstag sonntag", "lundi mardi mercredi jeudi vendredi samedi dimanche", "lunes martes miércoles jueves viernes sábado domingo", "月曜/周一 火曜/周二 水曜/周三 木曜/周四 金曜/周五 土曜/周六 日曜/周日"));
/** A unit's dimension, and its size there, so that 24 hours and 1 day are one value. */
const UNITS = bySpelling([
	[["time", .001], "ms millisecond milliseconds millisekunden ミリ秒"],
	[["time", 1], "s sec secs second seconds sekunde sekunden secondes segundos 秒"],
	[["time", 60], "min mins minute minutes minuten minutos 分 分钟"],
	[["time", 3600], "h hr hrs hour hours std stunde stunden heure heures hora horas 時間 小时"],
	[["time", 86400], "d day days tag tage tagen tages werktag werktage werktagen arbeitstag arbeitstage arbeitstagen kalendertage kalendertagen jour jours día días 日 営業日 天 个工作日"],
	[["time", 604800], "week weeks woche wochen semaine semaines semana semanas 週間 週 周"],
	[["months", 1], "month months monat monate monaten monats mois mes meses か月 ヶ月 カ月 ヵ月 个月"],
	[["months", 12], "year years jahr jahre jahren ans año años 年"],
	[["%", 1], "% ％ percent prozent パーセント"],
	[["$", 1], "$ usd dollar dollars ドル"],
	[["€", 1], "€ eur euro euros ユーロ"],
	[["£", 1], "£ gbp"],
	[["¥", 1], "¥ ￥ jpy yen 円 元"],
	[["¥", 1e4], "万円 万元"],
	[["count", 1], "回 次 名 人 件 個 个 通 枚 台 席 歳"],
	[["chf", 1], "chf"],
	[["kb", 1], "kb kib"],
	[["mb", 1], "mb mib"],
	[["gb", 1], "gb gib"],
	[["tb", 1], "tb tib"],
	[["mass", 1], "g gram grams gramm"],
	[["mass", 1e3], "kg kilo kilos kilogram kilograms kilogramm"],
	[["km", 1], "km kilometer kilometers kilometres"]
]);
/** Words that limit a rule to some cases. */
const NARROWING = new Set(list("only unless except without until nur außer ohne のみ だけ 以外"));
// src/prose/values.ts
const HAN_DIGITS = "〇一二三四五六七八九";
/** The year before the first of each Japanese era. */
const ERAS = {
	令和: 2018,
	平成: 1988
};
const anyOf = (words) => [...words].sort((a, b) => b.length - a.length).map(escapeRegExp).join("|");
/** A word's edges, for scripts that have spaces. */
const [OPEN, CLOSE] = ["(?<![\\p{sc=Latin}\\d_])", "(?![\\p{sc=Latin}\\d_])"];
const date = (month, day = "", year) => {
	return {
		meaning: `${MONTHS.get(String(month).toLowerCase()) ?? Number(month)}-${Number(day)}`,
		unit: year
	};
};
/** Earlier rows take their text from later ones. */
const READERS = require_lib_start.once(() => {
	const [month, unit] = [anyOf(MONTHS.keys()), anyOf(UNITS.keys())];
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
			pattern(`${OPEN}(${anyOf(WEEKDAYS.keys())})(?:s?${CLOSE}|(?<=曜))`),
			([, day = ""]) => ({ meaning: String(WEEKDAYS.get(day.toLowerCase())) })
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
			pattern(`(?:([$€£¥￥]|${OPEN}(?:usd|eur|gbp|chf|jpy)\\s)\\s?)?(?<![\\p{sc=Latin}\\d_.]|\\p{sc=Latin}-)(\\d+(?:[.,']\\d+|[\\u00a0\\u202f ]\\d{3}(?!\\d))*|[${HAN_DIGITS}十百千两]+|(?:${anyOf(NUMBER_WORDS.keys())})(?:(?<!\\p{sc=Latin})|${CLOSE}))(?:[*_]{0,2}[\\s-]?${qualifier}(${unit})(?:(?<!\\p{sc=Latin})|${CLOSE})|(?:st|nd|rd|th|k|x)?${CLOSE})`),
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
	const [unit, size = 1] = UNITS.get((currency ?? suffix ?? "").trim().toLowerCase()) ?? [];
	const word = NUMBER_WORDS.get(written.toLowerCase()) ?? hanNumber(written);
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
// src/evidence/ranking/losses.ts
/** What a source lost. Words cannot clear a skill of that, since it may say the same in other words. */
const SENTENCE_END = /(?<=[.!?。！？|])\s+|\n\s*\n|\n(?=\s*(?:[-*+#|]|\d+[.)] ))/;
/** A smaller number with no unit is on too many lines to mean anything, unless the two lines share a word too. */
const LEAST_TELLING_NUMBER = 11;
const LEAST_SCORE_BESIDE_A_NUMBER = .2;
/** These stand for one thing wherever they are, so they are lost only when the file and the change lack them. */
const NAMING_KINDS = /* @__PURE__ */ new Set([
	"literal",
	"address",
	"version"
]);
const MOST_OF_ONE_VALUE = 100;
const sections = /* @__PURE__ */ new WeakMap();
/** The file, or those of its sections that the skill binds and that changed. */
function boundParts({ sources }, file) {
	const bound = sources.filter(({ path }) => file.path.startsWith(require_lib_gate.isGlob(path) ? require_lib_gate.globBase(path) : path));
	if (bound.length === 0 || bound.some(({ section }) => section === void 0)) return [file];
	const known = require_lib_start.remember(sections, file, () => {
		const [before, after] = [require_lib_gate.sectionsOf(file.before ?? ""), require_lib_gate.sectionsOf(file.after ?? "")];
		const slugs = [...before?.keys() ?? [], ...after?.keys() ?? []];
		return new Map(slugs.map((slug) => [slug, {
			...file,
			before: before?.get(slug),
			after: after?.get(slug)
		}]));
	});
	return bound.flatMap(({ section = "" }) => known.get(section) ?? []).filter((part) => hunksOf(part).length > 0);
}
const sideOf = ({ lines }, other) => lines.flatMap(({ sign, text }) => sign === other ? [] : text).join("\n");
const sentencesOf = (text) => text.split(SENTENCE_END).map((one) => one.replace(/[\s*_]+|^\s*-/g, ""));
const losesSentences = /* @__PURE__ */ new WeakMap();
/** Whether a document lost or rewrote a sentence, and did not only move it or wrap it anew. */
function losesSentence(file) {
	return require_lib_start.remember(losesSentences, file, () => {
		const kept = /* @__PURE__ */ new Set(["", ...hunksOf(file).flatMap((hunk) => sentencesOf(sideOf(hunk, "-")))]);
		return hunksOf(file).filter(({ lines }) => lines.some(({ sign }) => sign === "-")).some((hunk) => sentencesOf(sideOf(hunk, "+")).some((sentence) => !kept.has(sentence)));
	});
}
const valuesOnLine = (text) => valuesOf(text.replace(/^[\s#]*\d+[.)] /, ""));
const lostValues = /* @__PURE__ */ new WeakMap();
/** The values that a file lost. A document says a value of many things, so there each hunk stands by itself. */
function valuesLostBy(file, { added, addedText }) {
	const valuesOn = ({ text }) => isDocument(file.path) ? valuesOnLine(text) : /[\d"']/.test(text) ? valuesOf(text.replace(/["']/g, "`")) : [];
	const lostIn = (hunks) => {
		const lines = hunks.flatMap((hunk) => hunk.lines.map((changed) => ({
			hunk,
			changed
		})));
		const taken = lines.flatMap((line) => line.changed.sign === "-" && !added.has(line.changed.text.trim()) ? valuesOn(line.changed).map((value) => ({
			...line,
			value
		})) : []);
		const findGiven = finderOf((taken.length > 0 ? lines.flatMap(({ changed }) => changed.sign === "+" ? valuesOn(changed) : []) : []).map((value) => ({ value })));
		return taken.filter(({ value }) => findGiven(value).length === 0);
	};
	const isGone = ({ kind, written }) => !NAMING_KINDS.has(kind) || ![file.after, addedText()].some((text) => text?.includes(written));
	return require_lib_start.remember(lostValues, file, () => (isDocument(file.path) ? hunksOf(file).flatMap((hunk) => lostIn([hunk])) : lostIn(hunksOf(file))).map((one) => {
		return {
			...one,
			isGone: require_lib_start.once(() => isGone(one.value))
		};
	}));
}
function finderOf(items) {
	const byMeaning = require_lib_start.groupBy(items, ({ value }) => value.meaning);
	const bySize = require_lib_start.groupBy(items, ({ value }) => value.figure?.size);
	return (value) => [byMeaning.get(value.meaning), value.figure && bySize.get(value.figure.size)].flatMap((some = []) => some.slice(0, MOST_OF_ONE_VALUE).filter((one) => isSameValue(one.value, value)));
}
/** The lines of a page that hold one of the values, each with its own spelling of it. */
function linesHolding(page, lost, pairings) {
	const sizes = new Set(lost.map(({ value }) => value.figure?.size));
	const mayHold = sieveFor([...lost.map(({ value }) => (value.figure ?? value).written.toLowerCase()), ...[...NUMBER_WORDS].flatMap(([word, size]) => size > 1 && sizes.has(size) ? word : [])]);
	const hasDigits = lost.some(({ value }) => !NAMING_KINDS.has(value.kind));
	const paired = new Set(pairings.flatMap((one) => one.page === page && one.score >= LEAST_SCORE_BESIDE_A_NUMBER ? `${one.line} ${one.changed.text}` : []));
	const findLost = finderOf(lost);
	return page.text.split("\n").flatMap((text, index) => (hasDigits && /\d/.test(text) || mayHold(text.toLowerCase()) ? valuesOnLine(text) : []).flatMap((value) => {
		const isTelling = (one) => !one.figure || one.figure.size >= LEAST_TELLING_NUMBER || one.unit !== void 0 && value.unit !== void 0;
		const same = findLost(value).find((one) => isTelling(one.value) || paired.has(`${index + 1} ${one.changed.text}`));
		return same?.isGone() ? {
			...same,
			value,
			line: index + 1
		} : [];
	}));
}
// src/pages/excuses.ts
/** Why a line may hold outdated words and yet be right. */
const IGNORE_MARK = /<!--\s*skillgate-ignore\s*-->/;
const ONLY_MARK = /^[\s>]*<!--\s*skillgate-ignore\s*-->\s*$/;
/** As TanStack Intent marks a fence that is not meant to compile. */
const UNCHECKED_FENCE = /(?:^|\s)(?:no-check|expect-error)\b/;
/** How far back in a fence a comment can label a line. */
const REACH_OF_LABEL = 5e3;
const WRONG_LABEL = /❌|✗|🚫|^[\W_]*(?:wrong|bad|incorrect|old|deprecated|legacy)\b|^[\W_]*(?:don['’]t|do not|avoid|never|broken|before|previous(?:ly)?|anti-?pattern|instead of|not|v\d\S*)(?:[\W_]*$|[*_]*\s*[:(—–-])/i;
const RIGHT_LABEL = /✅|✓|^[\W_]*(?:correct|good|right|after|new|now|do|better|fix(?:ed)?|prefer(?:red)?|use|instead)\b/i;
const WRONG_COLUMN = /^\W*(?:old|before|was|wrong|bad|avoid|don['’]t|deprecated|removed|legacy|previous|instead of|v\d)\b|❌/i;
const FORBIDS = /\b(?:(?:do not|don['’]t|never) \w+|instead of|rather than|not|no|avoid)\W{0,4}(?:(?:the|a)\W{1,3})?[\w./-]*$/i;
const TELLS_HISTORY = /\b(?:no longer|(?:was|were|been|is|are|now|got) (?:removed|renamed|replaced|dropped|deleted|retired|gone|moved)|(?:added|introduced|removed|renamed|dropped|replaced|moved) (?:in|from|to|by|since|as of)|deprecated|formerly|previously|used to|obsolete|supersed\w+|legacy|(?:older|earlier|previous|prior) (?:versions?|releases?|polic\w+|rules?)|replaces|the (?:old|former|previous|removed)|(?:does|do)(?: not|n['’]t) exist|there is no|früher\w*|bisher\w*|nicht mehr|auparavant|anteriormente)\b|\((?:was|removed|old)\b|以前|従来|旧|廃止/i;
/** Whole titles, so that "Running migrations" and "Order history" are none. */
const HISTORY_TITLE = /\b(?:migrat\w+|upgrad\w+)[ -](?:from|to|guide|notes|v?\d)|^\W*(?:migration|change-? ?log|(?:version )?history|release[ -]notes)(?:\.md)?\W*$|\b(?:breaking changes?|deprecat\w+|removed|legacy|what['’]s new)\b/i;
/** `<!-- skillgate-ignore -->` at the end of its line, or alone on the line before it or its fence. */
function isSilenced(page, { start }) {
	if (!/skillgate-ignore|no-check|expect-error/.test(page.text)) return false;
	const lines = page.lines();
	const textOf = (line) => line < 1 ? "" : page.text.slice(lines.startOf(line), lines.startOf(line + 1));
	const followsMark = (line) => ONLY_MARK.test(textOf(line - 1).trim() ? textOf(line - 1) : textOf(line - 2));
	const [line, passage] = [page.lineAt(start), page.passageAt(start)];
	return IGNORE_MARK.test(textOf(line)) || followsMark(line) || passage?.kind === "code" && (UNCHECKED_FENCE.test(passage.language) || followsMark(page.lineAt(passage.start)));
}
function isShownAsMistake(page, span) {
	const passage = page.passageAt(span.start);
	if (!passage) return false;
	const { left, right } = page.around(span);
	if (passage.kind !== "code") {
		const column = passage.header?.[require_lib_gate.cellsOf(`${left}x`).length - 1] ?? "";
		return WRONG_LABEL.test(left + right) && !RIGHT_LABEL.test(left.replace(/^[^]*[.;,|→]/, "")) || FORBIDS.test(left.slice(-80)) || WRONG_COLUMN.test(column) || /~~[^~]*$/.test(left);
	}
	if (passage.language.startsWith("diff") && /^\s*-/.test(left)) return true;
	const comments = (page.text.slice(Math.max(passage.start, span.start - REACH_OF_LABEL), span.end) + right).match(/(?<=(?:^|\s)(?:\/\/|#|\/\*|<!--|--) ?)\S.*/gm) ?? [];
	const labels = [
		passage.headings.at(-1) ?? "",
		passage.lead,
		...comments
	];
	return WRONG_LABEL.test(labels.findLast((label) => WRONG_LABEL.test(label) || RIGHT_LABEL.test(label)) ?? "");
}
/** The skill's own name and title excuse nothing. */
function isShownAsHistory(page, span) {
	const passage = page.passageAt(span.start);
	const { left, right } = page.around(span);
	const sentence = passage?.kind === "code" ? `${passage.lead} ${left}${right}` : page.statementAt(span.start)?.text ?? left + right;
	const title = page.file === page.skill.file ? /^# (.*)/m.exec(page.text)?.[1] : void 0;
	const titles = [require_lib_start.nameOf(page.file), ...passage?.headings ?? []].filter((one) => one !== title);
	return TELLS_HISTORY.test(sentence) || titles.some((one) => HISTORY_TITLE.test(one));
}
// src/evidence/reliance.ts
/** Which changed files each page rests on: its skill's sources, and what the skill links to or names. */
function filesBehindPages(pages, files, tree) {
	const behind = /* @__PURE__ */ new Map();
	if (files.length === 0) return behind;
	const byPath = new Map(files.map((file) => [file.path, file]));
	const byFolder = require_lib_start.groupBy(files.flatMap((file) => require_lib_start.foldersAbove(file.path).map((folder) => ({
		folder,
		file
	}))), ({ folder }) => folder);
	const names = new Set(files.map(({ path }) => require_lib_start.nameOf(path)));
	const mayName = sieveFor([...names].map((name) => /[\w.-]*$/.exec(name)?.[0] ?? ""));
	const namedIn = (page) => (mayName(page.text) ? page.paths() : []).flatMap(({ written, linked, start }) => {
		if (!names.has(require_lib_start.nameOf(require_lib_gate.decodeLoosely(written)))) return [];
		const path = linked || written.includes("/") || page.isForContributors ? readingsOf(page, written).find((reading) => byPath.has(reading) || tree.files.exists(reading)) : void 0;
		const file = path === page.file ? void 0 : byPath.get(tree.files.follow(path ?? "") ?? "");
		return file && !page.isDeclaration(start) ? file : [];
	});
	for (const [skill, own] of require_lib_start.groupBy(pages, (page) => page.skill)) {
		const [main] = own;
		const sources = skill.sources.flatMap(({ path }) => {
			const real = tree.files.follow(require_lib_gate.isGlob(path) && !tree.files.exists(path) ? require_lib_gate.globBase(path) : path) ?? path;
			return byPath.get(real) ?? (byFolder.get(real) ?? []).map(({ file }) => file).filter((file) => main?.hasSource(file.path));
		});
		const shared = main ? [...sources, ...namedIn(main)] : [];
		for (const page of own) {
			const all = require_lib_start.unique(page === main ? shared : [...shared, ...namedIn(page)]).filter(({ path }) => path !== page.file);
			if (all.length > 0) behind.set(page, all);
		}
	}
	return behind;
}
// src/evidence/ranking/credentials.ts
const TOKEN_FILE = /(?:^|\/)\.(?:npmrc|netrc|pypirc|envrc|dev\.vars|git-credentials|htpasswd|pgpass|aws\/credentials)$/;
/** On lines of its own, or inside a JSON string. Code that only names the header is let through. */
const PRIVATE_KEY = /-----BEGIN [A-Z ]*PRIVATE KEY(?: BLOCK)?-----(?:\\[rn]|[ \t]*$)/m;
/** No line of such a file is shown, to a reviewer or to a model. */
function holdsCredentials({ path, before = "", after = "" }, { files }) {
	const isNamedSo = (name) => require_lib_gate.isSecretByName(name) || TOKEN_FILE.test(name);
	return isNamedSo(path) || isNamedSo(files.follow(path) ?? "") || PRIVATE_KEY.test(before) || PRIVATE_KEY.test(after);
}
// src/evidence/ranking/grams.ts
/**
* A gram is what two lines can have in common: a word, two words in a row, or a name such as `maxWait` or `--force`.
* Every check searches every page, so a gram is a hash, made in one pass with no strings. Its last bits are its kind.
*/
const GRAM = {
	word: 0,
	pair: 1,
	name: 2
};
const kindOfGram = (gram) => gram & 3;
/** A word counts by this many letters, which leaves out the endings of most languages. */
const STEM_LETTERS = 5;
const [NONE, JOINER, IDEOGRAPH, LOWER, UPPER, DIGIT] = [
	0,
	1,
	2,
	3,
	4,
	5
];
const [LINE_END, HYPHEN, DOT, UNDERSCORE, LETTER_S] = [
	10,
	45,
	46,
	95,
	115
];
const gramOf = (hash, kind) => Math.imul(hash ^ hash >>> 15, 739982445) >>> 4 << 2 | kind;
function classOf(code) {
	if (code >= 97 && code <= 122) return LOWER;
	if (code >= 65 && code <= 90) return UPPER;
	if (code >= 48 && code <= 57) return DIGIT;
	if (code < 192) return code === HYPHEN || code === UNDERSCORE ? JOINER : NONE;
	if (code < 8192 || code >= 44032 && code < 55296) return LOWER;
	return code >= 12449 && code < 40960 ? IDEOGRAPH : NONE;
}
const ASCII_CLASSES = Uint8Array.from({ length: 128 }, (_, code) => classOf(code));
const SIEVE_MASK = (1 << 18) - 1;
const ALL = require_lib_start.once(() => (/* @__PURE__ */ new Uint8Array(262144)).fill(1));
function sieveOfGrams(grams) {
	const sieve = /* @__PURE__ */ new Uint8Array(262144);
	for (const gram of grams) sieve[gram & SIEVE_MASK] = 1;
	return sieve;
}
const stopWords = require_lib_start.once(() => {
	const grams = [];
	scan(`${[...STOP_WORDS].filter(({ length }) => length <= STEM_LETTERS).join("\n")}\n`, sieveOfGrams([]), ALL(), (gram) => grams.push(gram));
	return sieveOfGrams(grams);
});
function eachGram(text, take, wanted = ALL()) {
	scan(text.endsWith("\n") ? text : `${text}\n`, stopWords(), wanted, take);
}
/** The hottest loop of a check, which mostly runs before it is optimised: it makes no arrays, and few calls. */
function scan(text, skipped, wanted, take) {
	let [line, previous, word, letters, name, parts, last] = [
		1,
		0,
		0,
		0,
		0,
		0,
		NONE
	];
	for (let at = 0; at < text.length; at++) {
		const code = text.charCodeAt(at);
		let kind = code < 128 ? ASCII_CLASSES[code] : classOf(code);
		if (kind === LOWER && letters >= STEM_LETTERS) {
			name = Math.imul(name, 31) + (code | 32) | 0;
			last = kind;
			continue;
		}
		if (kind === void 0 || code === DOT && last === DIGIT) kind = JOINER;
		if (kind === IDEOGRAPH && last === IDEOGRAPH) [word, letters] = [text.charCodeAt(at - 1) << 16 | code, 2];
		if (letters > 0 && (kind < LOWER || kind === UPPER && last === LOWER)) {
			const gram = gramOf(word, GRAM.word);
			if (skipped[gram & SIEVE_MASK] === 0) {
				const pair = gramOf(Math.imul(previous, 31) + gram, GRAM.pair);
				if (wanted[gram & SIEVE_MASK] === 1) take(gram, line);
				if (wanted[pair & SIEVE_MASK] === 1 && previous !== 0) take(pair, line);
				previous = gram;
			}
			word = letters = 0;
			parts++;
		}
		if (kind >= LOWER) {
			const isPlural = code === LETTER_S && letters > 2 && classOf(text.charCodeAt(at + 1)) !== LOWER;
			if (letters++ < STEM_LETTERS && !isPlural || kind === DIGIT) word = Math.imul(word, 131) + (code | 32) | 0;
			name = Math.imul(name, 31) + (code | 32) | 0;
		} else if (kind !== JOINER) {
			if (parts > 1 && name !== 0) take(gramOf(name, GRAM.name), line);
			name = parts = 0;
			if (code === LINE_END) line++;
			if (code === LINE_END) previous = 0;
		} else if (last === JOINER && name === 0) parts = 1;
		last = kind;
	}
}
// src/evidence/ranking/leads.ts
/** By what the change did to a gram: took it away, took it from this hunk alone, changed its line, or brought it. */
const FATES = {
	lost: 1,
	displaced: .6,
	kept: .25,
	added: .1
};
/** A gram leads to this many changed lines, and as many again in a page's own files. That keeps the work linear. */
const MOST_LEADS = 12;
/** The changed lines that hold each gram. Its fate is worked out only once a page holds it too. */
var Leads = class {
	holders = /* @__PURE__ */ new Map();
	/** Both are made once every line is added. */
	sieve = require_lib_start.once(() => sieveOfGrams(this.holders.keys()));
	sieveWithoutWords = require_lib_start.once(() => sieveOfGrams([...this.holders.keys()].filter((gram) => kindOfGram(gram) !== GRAM.word)));
	known = /* @__PURE__ */ new Map();
	add(hunk, changed) {
		const line = {
			hunk,
			changed,
			grams: 0
		};
		eachGram(changed.text, (gram) => {
			const lines = this.holders.get(gram);
			if (!lines) this.holders.set(gram, [line]);
			else if (lines.at(-1) !== line) lines.push(line);
			line.grams++;
		});
	}
	/** A lone word leads only into `own`, the files that a page rests on. */
	of(gram, own) {
		const { best, byFile } = require_lib_start.remember(this.known, gram, () => {
			const all = withFates(this.holders.get(gram) ?? []).sort((a, b) => b.fate - a.fate);
			return {
				best: all.slice(0, MOST_LEADS),
				byFile: require_lib_start.groupBy(all, ({ to }) => to.hunk.file)
			};
		});
		const leads = /* @__PURE__ */ new Set();
		for (const file of own.size < byFile.size ? own : byFile.keys()) {
			if (own.has(file)) for (const lead of byFile.get(file)?.slice(0, MOST_LEADS) ?? []) leads.add(lead);
			if (leads.size >= MOST_LEADS) break;
		}
		if (kindOfGram(gram) !== GRAM.word) for (const lead of best) leads.add(lead);
		return leads;
	}
};
function withFates(lines) {
	const hunksWith = {
		"+": /* @__PURE__ */ new Set(),
		"-": /* @__PURE__ */ new Set()
	};
	for (const { hunk, changed } of lines) hunksWith[changed.sign === "+" ? "+" : "-"].add(hunk);
	const taken = hunksWith["+"].size > 0 ? FATES.displaced : FATES.lost;
	return lines.map((to) => {
		return {
			to,
			fate: !hunksWith["-"].has(to.hunk) ? FATES.added : hunksWith["+"].has(to.hunk) ? FATES.kept : taken
		};
	});
}
// src/evidence/ranking/rank.ts
/** For a word, a pair and a name. */
const GRAM_WEIGHTS = [
	.15,
	1,
	1.5
];
/** Documents speak as skills do. Tests, examples and other skills only echo a change. */
const FILE_WEIGHTS = {
	document: 1.5,
	product: 1,
	generated: 1,
	other: 1,
	skill: .8,
	sample: .6
};
/** An example shares much with any code. */
const FENCE_WEIGHT = .6;
/** A changed line with more grams than this shares some by chance. */
const USUAL_GRAMS = 10;
/** A gram on more lines of a page is its subject, and points at none of them. */
const MOST_LINES_OF_A_GRAM = 20;
const MOST_HUNKS_OF_A_LINE = 4;
/** In characters of hunks. What pages rest on comes first, then documents, then code. */
const MOST_RANKED = 2e6;
/** In characters of all pages. */
const LARGE_LIBRARY = 15e5;
const MOST_LOST_NAMES = 300;
const byScore = (a, b) => b.score - a.score;
const known$1 = /* @__PURE__ */ new WeakMap();
/** Holds every line of the pages against every hunk of the comparison. */
function rank(examined, graph) {
	return require_lib_start.remember(known$1, examined, () => rankAnew(examined, graph));
}
function rankAnew({ comparison: { files, tree }, pages, stale }, { manifestsByName }) {
	const read = files.filter((file) => (file.before ?? file.after) !== void 0 && !holdsCredentials(file, tree));
	const behind = filesBehindPages(pages, read, tree);
	const reliedOn = new Set([...behind.values()].flat());
	const owners = new Map(pages.map(({ file, skill }) => [tree.files.follow(file) ?? file, skill]));
	const weightOf = (file) => FILE_WEIGHTS[owners.has(file.path) && !reliedOn.has(file) ? "skill" : file.role];
	const countsFor = (skill, { path }) => stale ? stale.get(skill)?.has(path) === true : owners.get(path) !== skill;
	const [seen, cosmetic, hunks] = [
		/* @__PURE__ */ new Set(),
		/* @__PURE__ */ new Set(),
		new Array()
	];
	const [added, removed] = [/* @__PURE__ */ new Set(), /* @__PURE__ */ new Set()];
	let room = MOST_RANKED;
	for (const file of read.sort((a, b) => +reliedOn.has(b) - +reliedOn.has(a) || weightOf(b) - weightOf(a))) {
		if (room < 0) break;
		seen.add(file.path);
		if (isCosmetic(file, manifestsByName)) cosmetic.add(file);
		for (const hunk of cosmetic.has(file) ? [] : hunksOf(file)) {
			hunks.push(hunk);
			for (const { sign, text } of hunk.lines) {
				if (sign !== " ") (sign === "+" ? added : removed).add(text.trim());
				room -= text.length;
			}
		}
	}
	const leads = new Leads();
	for (const hunk of hunks) for (const line of hunk.lines) if (line.sign !== " " && !(line.sign === "+" ? removed : added).has(line.text.trim())) leads.add(hunk, line);
	const pairings = (leads.holders.size === 0 ? [] : worthSearching(pages, behind, removed, added)).flatMap((page) => pairingsOf(page, new Set(behind.get(page)), leads, added, (file) => countsFor(page.skill, file) ? weightOf(file) : 0));
	const addedText = require_lib_start.once(() => [...added].join("\n"));
	const sources = /* @__PURE__ */ new Map();
	for (const [{ file, skill, hasSource }, own] of behind) {
		const isSource = (one) => !cosmetic.has(one) && hasSource(one.path) && countsFor(skill, one);
		if (file === skill.file) sources.set(skill, own.filter(isSource));
	}
	return {
		pairings: require_lib_start.groupBy(pairings.sort(byScore), ({ page }) => page.skill),
		sources,
		seen,
		added,
		addedText,
		leads
	};
}
/** A large library is mostly about other things, so there a page needs a tie to the change, or a name that it lost. */
function worthSearching(pages, behind, ...sides) {
	if (pages.reduce((sum, { text }) => sum + text.length, 0) <= LARGE_LIBRARY) return pages;
	const [removed = [], added] = sides.map((lines) => new Set([...lines].join("\n").match(/[\w$-]{6,}/g)));
	const holdsLostName = sieveFor([...removed].filter((word) => !added?.has(word) && /[a-z][A-Z]|[a-z][_-][a-z]|[A-Z]_|^--\w/.test(word)).slice(0, MOST_LOST_NAMES));
	return pages.filter((page) => behind.has(page) || page.isForContributors || holdsLostName(page.text));
}
function pairingsOf(page, own, leads, added, weightOf) {
	const linesOf = /* @__PURE__ */ new Map();
	const take = (gram, line) => {
		const lines = linesOf.get(gram);
		if (!lines && leads.holders.has(gram)) linesOf.set(gram, [line]);
		else if (lines && lines.at(-1) !== line) lines.push(line);
	};
	eachGram(page.text, take, own.size > 0 ? leads.sieve() : leads.sieveWithoutWords());
	const texts = require_lib_start.once(() => page.text.split("\n"));
	const sums = /* @__PURE__ */ new Map();
	for (const [gram, lines] of linesOf) {
		const found = lines.length > MOST_LINES_OF_A_GRAM ? /* @__PURE__ */ new Set() : leads.of(gram, own);
		const weight = (GRAM_WEIGHTS[kindOfGram(gram)] ?? 0) / lines.length;
		for (const line of found.size > 0 ? lines : []) {
			const isNew = added.has(texts()[line - 1]?.trim() ?? "");
			const sum = require_lib_start.remember(sums, line, () => /* @__PURE__ */ new Map());
			for (const { to, fate } of found) if (!isNew || fate === FATES.lost) sum.set(to, (sum.get(to) ?? 0) + weight * fate);
		}
	}
	const hasMarks = require_lib_start.once(() => page.text.includes("skillgate-ignore"));
	let isInFence = false;
	const fenced = require_lib_start.once(() => texts().map((text) => isInFence = isInFence !== /^\s*(?:```|~~~)/.test(text)));
	return [...sums].flatMap(([line, shared]) => {
		const start = page.lines().startOf(line);
		if (page.isDeclaration(start) || hasMarks() && isSilenced(page, {
			start,
			end: start
		})) return [];
		const best = /* @__PURE__ */ new Map();
		for (const [{ hunk, changed, grams }, sum] of shared) {
			const score = sum * (weightOf(hunk.file) * (fenced()[line - 1] ? FENCE_WEIGHT : 1)) / Math.sqrt(1 + grams / USUAL_GRAMS);
			if (score > (best.get(hunk)?.score ?? 0)) best.set(hunk, {
				page,
				line,
				hunk,
				changed,
				score
			});
		}
		return [...best.values()].sort(byScore).slice(0, MOST_HUNKS_OF_A_LINE);
	});
}
// src/evidence/claim.ts
const point = (mention) => ({
	...mention,
	level: "point"
});
const accuse = (mention) => ({
	...mention,
	level: "accuse"
});
/** Only an accusation can become a rewrite, and only with a successor. `edit` is for less than the whole term. */
function rewrite(accusation, successor, edit) {
	if (!successor) return accusation;
	const { start, end } = accusation;
	const { name: replacement, proof } = successor;
	return {
		...accusation,
		level: "rewrite",
		replacement,
		proof,
		edit: edit ?? {
			start,
			end,
			text: replacement
		}
	};
}
// src/change/comparison.ts
/** Today's tree beside an earlier state of it. Any file that is not listed was as it is now. */
var Comparison = class {
	tree;
	files;
	renames;
	byPath;
	/** The files that lost a line. One that only grew can make nothing wrong by name. */
	shrunk;
	goneByFolder = require_lib_start.once(() => {
		const folders = /* @__PURE__ */ new Map();
		for (const { path } of this.files.filter(({ existed, exists }) => existed && !exists)) for (const folder of require_lib_start.foldersAbove(path)) require_lib_start.remember(folders, folder, () => []).push(path);
		return folders;
	});
	constructor(tree, files, renames) {
		this.tree = tree;
		this.files = files;
		this.renames = renames;
		this.byPath = new Map(files.map((file) => [file.path, file]));
		this.shrunk = files.filter((file) => file.before !== void 0 && changedLinesOf(file).removed.length > 0);
	}
	/** Whether a file or folder was there, and is not now. */
	removed(path) {
		return (this.byPath.get(path)?.existed === true || this.goneByFolder().has(path)) && !this.tree.files.exists(path);
	}
	/** The files that a folder lost. */
	goneUnder(folder) {
		return this.goneByFolder().get(folder) ?? [];
	}
	/** What a file says today: itself, or the file that it was renamed to. */
	async successorOf(file) {
		return file.exists ? file : this.byPath.get((await this.renames([file.path])).get(file.path) ?? "");
	}
};
/** The lines, trimmed, that one text has more of than the other. Order does not count, so this takes linear time. */
function changedLines(before = "", after = "") {
	const balance = /* @__PURE__ */ new Map();
	const count = (text, step) => {
		for (const raw of text.split("\n")) {
			const line = raw.trim();
			if (line !== "") balance.set(line, (balance.get(line) ?? 0) + step);
		}
	};
	count(before, -1);
	count(after, 1);
	const changed = {
		removed: [],
		added: []
	};
	for (const [line, sum] of balance) if (sum !== 0) (sum < 0 ? changed.removed : changed.added).push(line);
	return changed;
}
const known = /* @__PURE__ */ new WeakMap();
function changedLinesOf(file) {
	return require_lib_start.remember(known, file, () => changedLines(file.before, file.after));
}
// src/tree/read-documents.ts
/** Texts by path. A file past the limit of one, or past the budget of all, is added to `passedOver`. */
async function readDocuments(tree, paths, passedOver = /* @__PURE__ */ new Set()) {
	const texts = /* @__PURE__ */ new Map();
	let budget = require_lib_start.LIMITS.compared.bytes;
	const files = paths.filter((path) => tree.files.isFile(path));
	if (!await require_lib_gate.scanIfPossible(tree, files, (path, size) => {
		if (size > Math.min(require_lib_start.LIMITS.diffed.bytes, budget)) return void passedOver.add(path);
		budget -= size;
		return require_lib_start.gather(size, (bytes) => {
			const text = require_lib_gate.decodeDocument(bytes);
			if (text !== void 0 && looksGenerated(text)) passedOver.add(path);
			else if (text !== void 0) texts.set(path, text);
		});
	})) {
		for (const path of files) if (!texts.has(path)) passedOver.add(path);
	}
	return texts;
}
// src/change/recorded.ts
/**
* One comparison for each version of a file that skills are recorded against. A version that the base
* has is left out, since the change itself is compared anyway. What the change accepts still counts: accepting
* corrects no line.
*/
async function recordedComparisons({ tree, base, states }) {
	const wanted = [...states.values()].flatMap(({ skill, sources }) => sources.flatMap(({ source, changes, accepted }) => [...changes, ...accepted].filter(({ was, member }) => was && !(base && require_lib_gate.sameContent(base.reader.of(source).get(member), was))).map((change) => ({
		skill,
		change
	}))));
	if (wanted.length === 0) return [];
	const versions = require_lib_start.groupBy(wanted, ({ change }) => `${change.path}\0${change.was?.hash}`);
	const earlier = await findInHistory(tree, [...versions.values()].flatMap(([first]) => first?.change ?? []));
	const today = await readDocuments(tree, [...earlier.keys()].map(({ path, renamedTo }) => renamedTo ?? path));
	const layers = [];
	for (const sameFile of require_lib_start.groupBy(earlier, ([{ path }]) => path).values()) sameFile.forEach(([{ path, renamedTo, was }, bytes], depth) => {
		const [before, after] = [require_lib_gate.decodeDocument(bytes), today.get(renamedTo ?? path)];
		const exists = tree.files.exists(path);
		if (before === void 0 || exists && after === void 0) return;
		const layer = layers[depth] ??= {
			files: [],
			renames: /* @__PURE__ */ new Map(),
			stale: /* @__PURE__ */ new Map()
		};
		layer.files.push({
			path,
			role: roleOf(path),
			existed: true,
			exists,
			before,
			after: exists ? after : void 0
		});
		if (renamedTo) layer.renames.set(path, renamedTo);
		for (const { skill } of versions.get(`${path}\0${was?.hash}`) ?? []) require_lib_start.remember(layer.stale, skill, () => /* @__PURE__ */ new Set()).add(path);
	});
	return layers.flatMap(({ files, renames, stale }) => ({
		comparison: new Comparison(tree, files, () => Promise.resolve(renames)),
		stale
	}));
}
// src/pages/load-pages.ts
/** Every skill's own file, the Markdown in its support folders, and the files of `instructions`. */
async function loadPages({ graph, tree, config }) {
	const support = await require_lib_gate.supportPagesOf(tree, graph, graph.skills, config.ignores);
	const ofSkills = graph.skills.flatMap((skill) => {
		const hasSource = sourceTest(tree, skill);
		const own = [...support.get(skill) ?? []].flatMap(([file, text]) => looksGenerated(text) ? [] : new Page(skill, file, text, hasSource));
		return [new Page(skill, skill.file, skill.parsed.text, hasSource), ...own];
	});
	return [...ofSkills, ...await instructionPages(tree, config, new Set(ofSkills.map(({ file }) => file)))];
}
async function instructionPages(tree, config, taken) {
	const { isInstruction, ignores } = config;
	if (!isInstruction) return [];
	const paths = tree.files.paths.filter((path) => isInstruction(path) && !ignores(path) && !taken.has(path));
	const pages = [];
	for (const [file, text] of await readDocuments(tree, paths)) {
		const parsed = {
			...await require_lib_gate.parseSkill({
				text: "",
				encoding: "utf-8"
			}),
			text
		};
		const standIn = {
			id: file,
			name: require_lib_start.nameOf(file),
			file,
			realFile: file,
			dir: require_lib_start.parentOf(file),
			primary: true,
			displaced: false,
			parsed,
			sources: [],
			edges: []
		};
		pages.push(new Page(standIn, file, text, () => false));
	}
	return pages;
}
/** By its path alone, so that it holds for a file that is gone. */
function sourceTest({ files }, { sources }) {
	const tests = require_lib_start.once(() => sources.filter(({ outside }) => !outside).map(({ path: written }) => {
		if (require_lib_gate.isGlob(written) && !files.exists(written)) return require_lib_gate.globMatcher(written);
		const real = files.follow(written) ?? written;
		return (path) => path === real || require_lib_start.isInside(path, real);
	}));
	return (path) => tests().some((test) => test(path));
}
// src/evidence/impact.ts
const MOST_LINES = 10;
/** Why a line is listed. Within one of these, its score decides. */
const WEIGHTS = {
	wrong: 1e6,
	lostValue: 1e4,
	doubted: 100,
	citing: .01
};
/**
* The scores that make a skill `related`, and that then list a line. A small change to a source needs less:
* the best of few hunks is seldom chance.
*/
const LEAST_SCORES = {
	related: .8,
	byOneHunkOfASource: .4,
	listed: .15
};
const because = ({ path }, { sign, text }) => {
	return {
		path,
		text: sign + text
	};
};
/** What the changes mean for each skill, and which of its lines to read. */
function impacts({ states, base, tree, graph }, { examined, wrongLines, doubted }) {
	const rankings = examined.map((one) => rank(one, graph));
	const pagesOf = require_lib_start.groupBy(new Set(examined.flatMap(({ pages }) => pages)), ({ skill }) => skill);
	const wrongOf = require_lib_start.groupBy(wrongLines, ({ skill }) => skill);
	const doubtedOf = require_lib_start.groupBy(doubted, ({ page }) => page.skill);
	const isKnown = ({ path, change }) => rankings.some(({ seen }) => seen.has(tree.files.follow(path) ?? path)) || change !== "modified" && (base !== void 0 || change === "added");
	const evidence = /* @__PURE__ */ new Map();
	for (const { skill, sources } of states.values()) {
		const changed = sources.flatMap((state) => {
			const files = [...state.changes, ...state.accepted];
			return files.length > 0 ? {
				...state,
				files
			} : [];
		});
		const pairings = rankings.flatMap((one) => one.pairings.get(skill) ?? []).sort((a, b) => b.score - a.score);
		const renamed = new Set(changed.flatMap(({ files }) => files.flatMap(({ path, renamedTo }) => renamedTo ? path : [])));
		const parts = rankings.flatMap((ranking) => (ranking.sources.get(skill) ?? []).filter(({ path }) => ranking.seen.has(path) && !renamed.has(path)).flatMap((file) => boundParts(skill, file).map((part) => ({
			part,
			ranking
		}))));
		const lines = [
			...(wrongOf.get(skill) ?? []).map(({ file, line }) => ({
				file,
				line,
				weight: WEIGHTS.wrong
			})),
			...(pagesOf.get(skill) ?? []).flatMap((page) => withLostValues(page, parts, pairings)),
			...(doubtedOf.get(skill) ?? []).map(({ page, start, because, lostValue }) => {
				const weight = lostValue === void 0 ? WEIGHTS.doubted : WEIGHTS.lostValue;
				return {
					file: page.file,
					line: page.lineAt(start),
					because,
					lostValue,
					weight
				};
			})
		];
		const sourcePaths = new Set(parts.map(({ part }) => part.path));
		const isOfSource = ({ hunk }) => sourcePaths.has(hunk.file.path);
		const isRewritten = changed.length > 0 && parts.some(({ part }) => isDocument(part.path) && losesSentence(part));
		const hunks = parts.reduce((sum, { part }) => sum + hunksOf(part).length, 0);
		const bySource = LEAST_SCORES.byOneHunkOfASource * Math.sqrt(hunks);
		const isEnough = (one) => one.score >= LEAST_SCORES.related || isOfSource(one) && one.score >= bySource;
		for (const one of lines.length > 0 || isRewritten || pairings.some(isEnough) ? pairings : []) {
			const { page, line, hunk, changed, score } = one;
			if (score >= LEAST_SCORES.listed || isRewritten && isOfSource(one)) lines.push({
				file: page.file,
				line,
				because: because(hunk.file, changed),
				weight: Math.min(score, WEIGHTS.doubted - 1)
			});
		}
		for (const { source, missing, files } of changed.filter(({ files }) => files.some(isKnown))) {
			const cites = files.some(({ path }) => isDocument(path)) ? skill.parsed.references.filter(({ kind, alias }) => kind === "source" && alias === source.alias) : [];
			for (const { line } of missing || isRewritten && lines.length + cites.length === 0 ? [source, ...cites] : cites) lines.push({
				file: skill.file,
				line,
				weight: WEIGHTS.citing
			});
		}
		if (lines.length > 0) evidence.set(skill, {
			impact: wrongOf.has(skill) ? "contradicted" : "related",
			lines: likeliest(lines)
		});
		else if (changed.length > 0 && changed.every(({ files }) => files.every(isKnown))) evidence.set(skill, {
			impact: "unrelated",
			lines: []
		});
	}
	return evidence;
}
function withLostValues(page, parts, pairings) {
	const lost = parts.flatMap(({ part, ranking }) => valuesLostBy(part, ranking));
	if (lost.length === 0) return [];
	return linesHolding(page, lost, pairings).flatMap(({ line, hunk, changed, value }) => {
		const start = page.lines().startOf(line);
		if (page.isDeclaration(start) || isSilenced(page, {
			start,
			end: start
		})) return [];
		const why = {
			because: because(hunk.file, changed),
			lostValue: value.written
		};
		return {
			file: page.file,
			line,
			...why,
			weight: WEIGHTS.lostValue
		};
	});
}
/** One entry for each line, which keeps the first reason that it was given. */
function likeliest(lines) {
	return [...require_lib_start.groupBy(lines, ({ file, line }) => `${line} ${file}`).values()].flatMap((same) => {
		const [first] = same;
		const [{ because } = {}, { lostValue } = {}] = [same.find((one) => one.because), same.find((one) => one.lostValue)];
		const score = same.find(({ weight }) => weight < WEIGHTS.doubted)?.weight ?? 0;
		return first ? {
			...first,
			because,
			lostValue,
			weight: first.weight + score
		} : [];
	}).sort((a, b) => b.weight - a.weight || require_lib_start.compareText(a.file, b.file) || a.line - b.line).slice(0, MOST_LINES).map(({ file, line, because, lostValue }) => ({
		file,
		line,
		...because && { because },
		...lostValue && { lostValue }
	}));
}
// src/evidence/read-change.ts
/** Other documents, tests and examples only help to rank, so few are read, and none is missed. */
const MOST_EXTRA_FILES = 500;
/** Reads the product's code and whatever a skill rests on, and then other documents, tests and examples. */
async function readChange({ tree, config }, base, pages) {
	const files = [...base.touched].sort().map((path) => {
		return {
			path,
			role: roleOf(path),
			existed: base.tree.files.entries.has(path),
			exists: tree.files.entries.has(path)
		};
	});
	const reliedOn = new Set([...filesBehindPages(pages, files, tree).values()].flat());
	const needed = files.filter((file) => (file.role === "product" || reliedOn.has(file)) && file.role !== "other");
	const extra = ["document", "sample"].flatMap((role) => files.filter((file) => file.role === role && !reliedOn.has(file) && !config.ignores(file.path)));
	const wanted = [...needed, ...extra.slice(0, MOST_EXTRA_FILES)];
	const passedOver = /* @__PURE__ */ new Set();
	const earlier = await readDocuments(base.tree, wanted.map(({ path }) => path), passedOver);
	const today = await readDocuments(tree, (earlier.size > 0 || reliedOn.size > 0 ? wanted.filter(({ path }) => !passedOver.has(path)) : []).map(({ path }) => path), passedOver);
	for (const file of wanted) {
		const [before, after] = [earlier.get(file.path), today.get(file.path)];
		if (before !== void 0 === file.existed && after !== void 0 === file.exists) Object.assign(file, {
			before,
			after
		});
	}
	return {
		comparison: new Comparison(tree, files, require_lib_start.once(() => renamesSince(tree, base))),
		passedOver: needed.flatMap(({ path, existed }) => existed && passedOver.has(path) ? path : [])
	};
}
async function renamesSince(tree, base) {
	const changes = await require_lib_gate.changesSince(tree.repository, base.tree.commit ?? "HEAD", tree);
	const renames = new Map(changes.flatMap(({ path, renamedTo }) => renamedTo ? [[path, renamedTo]] : []));
	const untracked = require_lib_start.groupBy([...base.touched].filter((path) => tree.files.entries.get(path)?.tracked === false), require_lib_start.nameOf);
	const gone = [...base.touched].filter((path) => !tree.files.entries.has(path) && !renames.has(path) && untracked.has(require_lib_start.nameOf(path)));
	const [before, after] = [await require_lib_gate.digestFiles(base.tree, gone), await require_lib_gate.digestFiles(tree, require_lib_start.unique(gone.flatMap((path) => untracked.get(require_lib_start.nameOf(path)) ?? [])))];
	const byContent = require_lib_start.groupBy(after, ([path, { lf }]) => `${require_lib_start.nameOf(path)} ${lf}`);
	for (const [path, { lf }] of before) {
		const [match, rival] = byContent.get(`${require_lib_start.nameOf(path)} ${lf}`) ?? [];
		if (match && !rival) renames.set(path, match[0]);
	}
	return renames;
}
// src/evidence/wrong-lines.ts
const withoutSpacing = (text) => text.replace(/[\s*_]+/g, "");
async function assertedOf(found, base) {
	const asserted = found.filter((one) => one.claim.level !== "point" && !isShownAsHistory(one.claim.page, one.claim) && !tellsOfRename(one.claim));
	const earlier = await textsAtBase(base, asserted.map(({ claim }) => claim.page));
	return withoutOverlaps(asserted.flatMap((one) => {
		const before = one.introduced ? earlier.get(one.claim.page) : void 0;
		if (before === void 0) return one;
		if (!before.includes(withoutSpacing(one.claim.page.text.slice(one.claim.start, one.claim.end)))) return [];
		return {
			...one,
			claim: unlessWrittenLater(one.claim, (line) => before.includes(line))
		};
	}));
}
/** A value on a line that is newer than the change may be meant. */
function unlessWrittenLater(claim, wasThere) {
	return claim.subject === "value" && !wasThere(withoutSpacing(lineAround(claim.page.text, claim.start))) ? accuse(claim) : claim;
}
/** A line that gives the old name beside the new is telling the reader of the change. */
function tellsOfRename(claim) {
	if (claim.level !== "rewrite" || claim.subject === "value" || claim.term.includes(claim.replacement)) return false;
	const { left, right } = claim.page.around(claim);
	return new RegExp(`(?<![\\w/-])${escapeRegExp(claim.replacement)}(?![\\w/:-])`).test(`${left} ${right}`);
}
/** Each page that the change edited, as it was and without its spacing. */
async function textsAtBase(base, pages) {
	if (!base) return /* @__PURE__ */ new Map();
	const earlierFile = ({ file, skill }) => require_lib_start.childOf(base.earlier.get(skill)?.dir ?? skill.dir, require_lib_start.relativeTo(skill.dir, file));
	const touched = require_lib_start.unique(pages).filter(({ file }) => base.touched.has(file));
	const texts = await readDocuments(base.tree, touched.map(earlierFile));
	return new Map(touched.map((page) => [page, withoutSpacing(texts.get(earlierFile(page)) ?? "")]));
}
/** The first claim on any words stands, and a line gets one finding for one cause, besides what can be rewritten. */
function withoutOverlaps(found) {
	const kept = /* @__PURE__ */ new Map();
	for (const one of found) {
		const { page, start, end, paths, level, subject } = one.claim;
		const [first, last] = [page.lineAt(start), page.lineAt(end)];
		const onLines = Array.from({ length: last - first + 1 }, (_, at) => kept.get(`${page.file}\0${first + at}`) ?? []).flat();
		const followsFrom = (other) => level === "accuse" && other.subject === "path" && subject !== "path" && other.paths[0] === paths[0];
		if (!onLines.some(({ claim }) => claim.start < end && start < claim.end || followsFrom(claim))) require_lib_start.remember(kept, `${page.file}\0${first}`, () => []).push(one);
	}
	return [...kept.values()].flat();
}
/** One for each term on a line, however often it stands there. It is rewritten at each of those places, or at none. */
function toWrongLines(found, textOf) {
	return [...require_lib_start.groupBy(found, ({ claim: { page, start, term } }) => [
		page.file,
		page.lineAt(start),
		term
	].join("\0")).values()].map((group) => {
		const { claim, introduced, commit } = group[0];
		const { page, start, subject, term, paths, before, after } = claim;
		const place = {
			file: page.file,
			line: page.lineAt(start)
		};
		const rewrites = group.flatMap((one) => one.claim.level === "rewrite" ? one.claim : []);
		const [replacement, rival] = require_lib_start.unique(rewrites.map((one) => one.replacement));
		const mend = rewrites.length === group.length && rival === void 0 ? {
			replacement,
			edits: rewrites.map(({ edit }) => edit)
		} : { edits: [] };
		const skill = page.isInstruction ? void 0 : page.skill;
		return {
			...place,
			...mend,
			skill,
			text: textOf(place),
			subject,
			term,
			paths,
			before,
			after,
			introduced,
			commit
		};
	});
}
// src/evidence/gather.ts
var gather_exports = /* @__PURE__ */ require_rolldown_runtime.__exportAll({ gatherEvidence: () => gatherEvidence });
/** Which lines of each skill the change, and the changes since its record, make wrong. */
async function gatherEvidence(analysis, prior) {
	const { base, tree, graph } = analysis;
	const pages = prior?.pages ?? await loadPages(analysis);
	const change = base && await readChange(analysis, base, pages);
	const examined = change ? [{
		comparison: change.comparison,
		pages,
		introduced: true
	}] : [];
	for (const { comparison, stale } of await recordedComparisons(analysis)) {
		const own = pages.filter(({ skill }) => stale.has(skill));
		examined.push({
			comparison,
			pages: own,
			introduced: base ? false : null,
			stale
		});
	}
	const found = [...prior?.found ?? []];
	let codebase = prior?.codebase;
	for (const { comparison, pages: own, introduced, stale } of examined.filter((one) => mayBreakLines(one.comparison))) {
		const { claimsIn, Codebase, Scene } = await Promise.resolve().then(() => require("./all-kinds.js")).then((n) => n.all_kinds_exports);
		codebase ??= new Codebase(tree, graph, pages);
		for (const claim of await claimsIn(new Scene(comparison, own, codebase))) if (!stale || claim.paths.some((path) => stale.get(claim.page.skill)?.has(path))) found.push({
			claim,
			introduced
		});
	}
	const standing = found.filter(({ claim }) => !isSilenced(claim.page, claim) && (claim.subject === "stamp" || !claim.page.isDeclaration(claim.start)) && !isShownAsMistake(claim.page, claim));
	const byFile = new Map(pages.map((page) => [page.file, page]));
	const textOf = ({ file, line }) => {
		const page = byFile.get(file);
		return page ? lineAround(page.text, page.lines().startOf(line)) : "";
	};
	const asserted = toWrongLines(await assertedOf(standing, base), textOf);
	const wrongLines = asserted.filter(({ subject }) => subject !== "stamp");
	const doubted = standing.filter(({ claim }) => claim.subject !== "stamp").map(({ claim: { page, start, paths, before } }) => {
		return {
			page,
			start,
			because: before === void 0 ? void 0 : {
				path: paths[0] ?? "",
				text: `-${before}`
			}
		};
	});
	return {
		examined,
		wrongLines,
		stamps: asserted.filter(({ subject }) => subject === "stamp"),
		skills: await impacts(analysis, {
			examined,
			wrongLines,
			doubted
		}),
		textOf,
		passedOver: require_lib_start.unique([...change?.passedOver ?? [], ...codebase?.passedOver ?? []]).sort()
	};
}
/** A change that only adds files, or adds to documents, does not even load the kinds. */
function mayBreakLines({ files, shrunk }) {
	return shrunk.length > 0 || files.some(({ existed, exists, role }) => existed && (!exists || role === "product"));
}
Object.defineProperty(exports, "Comparison", {
	enumerable: true,
	get: function() {
		return Comparison;
	}
});
Object.defineProperty(exports, "HELPERS", {
	enumerable: true,
	get: function() {
		return HELPERS;
	}
});
Object.defineProperty(exports, "MODALS", {
	enumerable: true,
	get: function() {
		return MODALS;
	}
});
Object.defineProperty(exports, "NARROWING", {
	enumerable: true,
	get: function() {
		return NARROWING;
	}
});
Object.defineProperty(exports, "NEGATIONS", {
	enumerable: true,
	get: function() {
		return NEGATIONS;
	}
});
Object.defineProperty(exports, "NUMBER_WORDS", {
	enumerable: true,
	get: function() {
		return NUMBER_WORDS;
	}
});
Object.defineProperty(exports, "OPPOSITES", {
	enumerable: true,
	get: function() {
		return OPPOSITES;
	}
});
Object.defineProperty(exports, "Page", {
	enumerable: true,
	get: function() {
		return Page;
	}
});
Object.defineProperty(exports, "STOP_WORDS", {
	enumerable: true,
	get: function() {
		return STOP_WORDS;
	}
});
Object.defineProperty(exports, "UNITS", {
	enumerable: true,
	get: function() {
		return UNITS;
	}
});
Object.defineProperty(exports, "accuse", {
	enumerable: true,
	get: function() {
		return accuse;
	}
});
Object.defineProperty(exports, "boundParts", {
	enumerable: true,
	get: function() {
		return boundParts;
	}
});
Object.defineProperty(exports, "changedLinesOf", {
	enumerable: true,
	get: function() {
		return changedLinesOf;
	}
});
Object.defineProperty(exports, "eachGram", {
	enumerable: true,
	get: function() {
		return eachGram;
	}
});
Object.defineProperty(exports, "escapeRegExp", {
	enumerable: true,
	get: function() {
		return escapeRegExp;
	}
});
Object.defineProperty(exports, "filesBehindPages", {
	enumerable: true,
	get: function() {
		return filesBehindPages;
	}
});
Object.defineProperty(exports, "findInHistory", {
	enumerable: true,
	get: function() {
		return findInHistory;
	}
});
Object.defineProperty(exports, "gatherEvidence", {
	enumerable: true,
	get: function() {
		return gatherEvidence;
	}
});
Object.defineProperty(exports, "gather_exports", {
	enumerable: true,
	get: function() {
		return gather_exports;
	}
});
Object.defineProperty(exports, "hunksOf", {
	enumerable: true,
	get: function() {
		return hunksOf;
	}
});
Object.defineProperty(exports, "isChangelog", {
	enumerable: true,
	get: function() {
		return isChangelog;
	}
});
Object.defineProperty(exports, "isCodeShaped", {
	enumerable: true,
	get: function() {
		return isCodeShaped;
	}
});
Object.defineProperty(exports, "isCompound", {
	enumerable: true,
	get: function() {
		return isCompound;
	}
});
Object.defineProperty(exports, "isDocument", {
	enumerable: true,
	get: function() {
		return isDocument;
	}
});
Object.defineProperty(exports, "isRecordedVersion", {
	enumerable: true,
	get: function() {
		return isRecordedVersion;
	}
});
Object.defineProperty(exports, "isSameValue", {
	enumerable: true,
	get: function() {
		return isSameValue;
	}
});
Object.defineProperty(exports, "isSilenced", {
	enumerable: true,
	get: function() {
		return isSilenced;
	}
});
Object.defineProperty(exports, "lineAround", {
	enumerable: true,
	get: function() {
		return lineAround;
	}
});
Object.defineProperty(exports, "loadPages", {
	enumerable: true,
	get: function() {
		return loadPages;
	}
});
Object.defineProperty(exports, "longestPiece", {
	enumerable: true,
	get: function() {
		return longestPiece;
	}
});
Object.defineProperty(exports, "looksGenerated", {
	enumerable: true,
	get: function() {
		return looksGenerated;
	}
});
Object.defineProperty(exports, "ownFolderIn", {
	enumerable: true,
	get: function() {
		return ownFolderIn;
	}
});
Object.defineProperty(exports, "partsOf", {
	enumerable: true,
	get: function() {
		return partsOf;
	}
});
Object.defineProperty(exports, "pathsIn", {
	enumerable: true,
	get: function() {
		return pathsIn;
	}
});
Object.defineProperty(exports, "pathsOnGitHub", {
	enumerable: true,
	get: function() {
		return pathsOnGitHub;
	}
});
Object.defineProperty(exports, "point", {
	enumerable: true,
	get: function() {
		return point;
	}
});
Object.defineProperty(exports, "rank", {
	enumerable: true,
	get: function() {
		return rank;
	}
});
Object.defineProperty(exports, "readDocuments", {
	enumerable: true,
	get: function() {
		return readDocuments;
	}
});
Object.defineProperty(exports, "readingsOf", {
	enumerable: true,
	get: function() {
		return readingsOf;
	}
});
Object.defineProperty(exports, "rewrite", {
	enumerable: true,
	get: function() {
		return rewrite;
	}
});
Object.defineProperty(exports, "roleOf", {
	enumerable: true,
	get: function() {
		return roleOf;
	}
});
Object.defineProperty(exports, "sectionText", {
	enumerable: true,
	get: function() {
		return sectionText;
	}
});
Object.defineProperty(exports, "settingWords", {
	enumerable: true,
	get: function() {
		return settingWords;
	}
});
Object.defineProperty(exports, "shown", {
	enumerable: true,
	get: function() {
		return shown;
	}
});
Object.defineProperty(exports, "sieveFor", {
	enumerable: true,
	get: function() {
		return sieveFor;
	}
});
Object.defineProperty(exports, "startsOf", {
	enumerable: true,
	get: function() {
		return startsOf;
	}
});
Object.defineProperty(exports, "statementsOf", {
	enumerable: true,
	get: function() {
		return statementsOf;
	}
});
Object.defineProperty(exports, "termFinder", {
	enumerable: true,
	get: function() {
		return termFinder;
	}
});
Object.defineProperty(exports, "unlessWrittenLater", {
	enumerable: true,
	get: function() {
		return unlessWrittenLater;
	}
});
Object.defineProperty(exports, "valuesIn", {
	enumerable: true,
	get: function() {
		return valuesIn;
	}
});
Object.defineProperty(exports, "withFates", {
	enumerable: true,
	get: function() {
		return withFates;
	}
});
Object.defineProperty(exports, "withoutSpacing", {
	enumerable: true,
	get: function() {
		return withoutSpacing;
	}
});
