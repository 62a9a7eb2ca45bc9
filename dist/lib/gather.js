"use strict";
const require_lib_start = require("./start.js");
const require_lib_gate = require("./gate.js");
const require_vendor_js_tokens = require("../vendor/js-tokens.js");
const require_past_versions = require("./past-versions.js");
const require_terms = require("./terms.js");
const require_vendor_diff = require("../vendor/diff.js");
let node_path = require("node:path");
const require_vendor_fastest_levenshtein = require("../vendor/fastest-levenshtein.js");
// src/evidence/comparison.ts
/** Today's tree beside an earlier state of it. Any file that is not listed was as it is now. */
var Comparison = class {
	tree;
	files;
	renames;
	byPath;
	/** The files that lost a line. One that only grew can make nothing wrong by name. */
	shrunk;
	foldersBefore = require_lib_start.once(() => new Set(this.files.filter(({ existed }) => existed).flatMap(({ path }) => require_lib_start.foldersAbove(path))));
	constructor(tree, files, renames) {
		this.tree = tree;
		this.files = files;
		this.renames = renames;
		this.byPath = new Map(files.map((file) => [file.path, file]));
		this.shrunk = files.filter(({ before, after }) => before !== void 0 && linesOnlyIn(before, after).length > 0);
	}
	/** Whether a file or folder was there, and is not now. */
	removed(path) {
		return (this.byPath.get(path)?.existed === true || this.foldersBefore().has(path)) && !this.tree.files.exists(path);
	}
	/** What a file says today: itself, or the file that it was renamed to. */
	async successorOf(file) {
		return file.exists ? file : this.byPath.get((await this.renames()).get(file.path) ?? "");
	}
};
/** The lines of `text`, trimmed, that `other` has fewer of. */
function linesOnlyIn(text, other = "") {
	const spare = /* @__PURE__ */ new Map();
	for (const line of other.split("\n")) spare.set(line.trim(), (spare.get(line.trim()) ?? 0) + 1);
	return text.split("\n").flatMap((raw) => {
		const line = raw.trim();
		const left = spare.get(line) ?? 0;
		spare.set(line, left - 1);
		return line === "" || left > 0 ? [] : line;
	});
}
// src/evidence/code/lex.ts
function isJavaScript(path) {
	return /\.[cm]?[jt]sx?$/.test(path);
}
const blank = (text) => text.replace(/[^\n]/g, " ");
/** The tokens of JavaScript or TypeScript, less comments and white space. Nothing is run. */
function tokensOf(text) {
	const tokens = [];
	let [start, opensLine] = [0, true];
	for (const { type, value } of require_vendor_js_tokens.js_tokens_default(text)) {
		if (type === "LineTerminatorSequence") opensLine = true;
		else if (type !== "WhiteSpace" && !type.endsWith("Comment")) {
			const kind = type === "IdentifierName" ? "name" : type === "StringLiteral" ? "string" : "mark";
			tokens.push({
				value,
				kind,
				opensLine,
				start
			});
			opensLine = false;
		}
		start += value.length;
	}
	return tokens;
}
const DOUBLE_QUOTED = String.raw`"(?:[^"\\\n]|\\.){0,2000}"`;
const SINGLE_QUOTED = String.raw`'(?:[^'\\\n]|\\.){0,2000}'`;
/** The first group is a string, which is kept. Python's docstrings count as comments. */
const HASH_COMMENTS = new RegExp(String.raw`(?<=:\n\s{0,40}|^)"""[^]*?"""|("""[^]*?"""|${DOUBLE_QUOTED}|${SINGLE_QUOTED})|(?<![^\s])#.*`, "g");
const SLASH_COMMENTS = new RegExp(String.raw`(r#"[^]*?(?:"#|$)|\x60[^\x60]*\x60|${DOUBLE_QUOTED}|'\\?.')|(?<!:)//.*|/\*[^]*?(?:\*/|$)`, "g");
/** The code with its comments blanked out. A name that is left only in a comment, or in an import's path, is gone. */
function withoutComments(path, text) {
	try {
		if (isJavaScript(path)) return bareJavaScript(text);
		const comments = /\.(?:py|pyi|rb|sh|bash|zsh|ps1|ya?ml|toml|r|pl|exs?)$|(?:^|\/)(?:Makefile|[Jj]ustfile|Dockerfile)$/.test(path) ? HASH_COMMENTS : /\.(?:go|rs|cs|java|kts?|swift|scala|c|h|cc|cpp|hpp|php|dart|zig|proto)$/.test(path) && SLASH_COMMENTS;
		return comments ? text.replace(comments, (found, string) => string ?? blank(found)) : text;
	} catch (error) {
		if (error instanceof RangeError) return text;
		throw error;
	}
}
function bareJavaScript(text) {
	let [bare, previous] = ["", ""];
	for (const { type, value } of require_vendor_js_tokens.js_tokens_default(text)) {
		const isLocalImport = type === "StringLiteral" && previous === "from" && value.charAt(1) === ".";
		bare += type.endsWith("Comment") || isLocalImport ? blank(value) : value;
		if (type !== "WhiteSpace") previous = value;
	}
	return bare;
}
// src/evidence/code/modules.ts
const DECLARING = /* @__PURE__ */ new Set([
	"function",
	"class",
	"interface",
	"type",
	"enum",
	"const",
	"let",
	"var",
	"namespace"
]);
const MODIFIERS = /* @__PURE__ */ new Set([
	"declare",
	"abstract",
	"async",
	"*"
]);
const LONGEST_CLAUSE = 3e3;
function outlineModule(text) {
	const tokens = tokensOf(text);
	const outline = {
		imports: [],
		exports: /* @__PURE__ */ new Set(),
		stars: []
	};
	tokens.forEach(({ value }, at) => {
		if (value !== "import" && value !== "export" || tokens[at - 1]?.value === ".") return;
		const clause = clauseAt(tokens, at + 1);
		const { names, from } = clause ?? {};
		if (from !== void 0) for (const name of names ?? []) outline.imports.push({
			...name,
			from
		});
		if (value === "import") return;
		if (!clause) for (const name of declaredAt(tokens, at + 1)) outline.exports.add(name);
		for (const { name, local } of names ?? []) if (name === "*" && local === "*") outline.stars.push(from ?? "");
		else outline.exports.add(local);
	});
	return outline;
}
/** `a, { b as c, type d }` or `* as e`, with the module after it. Undefined for a declaration or a call. */
function clauseAt(tokens, first) {
	const names = [];
	let braces = false;
	for (let at = first; at < first + LONGEST_CLAUSE; at++) {
		const [token, next] = [tokens[at], tokens[at + 1]];
		if (!token) return void 0;
		const { value, kind, start } = token;
		const last = names.at(-1);
		if (value === "from" && next?.kind === "string") return {
			names,
			from: next.value.slice(1, -1)
		};
		if (value === "}" && next?.value !== "from") return { names };
		if (value === "type" && next && ![
			",",
			"}",
			"as"
		].includes(next.value)) continue;
		if (!braces && (DECLARING.has(value) || value === "default")) return void 0;
		if (value === "{" && last && tokens[at - 1]?.value !== ",") return void 0;
		if (value === "{") braces = true;
		else if (value === "as" && last && next) [last.local, at] = [next.value, at + 1];
		else if (kind === "name" || value === "*") names.push({
			name: braces || value === "*" ? value : "default",
			local: value,
			start
		});
		else if (value !== "," && value !== "}") return void 0;
	}
}
function declaredAt(tokens, first) {
	let at = first;
	while (DECLARING.has(tokens[at]?.value ?? "") || MODIFIERS.has(tokens[at]?.value ?? "")) at++;
	const token = tokens[at];
	if (token?.kind === "name") return [token.value];
	const pattern = tokens.slice(at, at + 200);
	const end = pattern.findIndex(({ value }) => value === "=");
	return pattern.slice(0, Math.max(end, 0)).flatMap(({ kind, value }, index) => kind === "name" && pattern[index + 1]?.value !== ":" ? value : []);
}
// src/evidence/code/type-shapes.ts
const OPENING = /* @__PURE__ */ new Set([
	"{",
	"(",
	"["
]);
const CLOSING = /* @__PURE__ */ new Set([
	"}",
	")",
	"]"
]);
const BEFORE_MEMBER = /* @__PURE__ */ new Set([
	"{",
	";",
	",",
	"}",
	"readonly",
	"public",
	"static",
	"async",
	"get",
	"set",
	"abstract",
	"override"
]);
const AFTER_MEMBER = /* @__PURE__ */ new Set([
	"?",
	":",
	"(",
	"<",
	"="
]);
const STATEMENTS = /* @__PURE__ */ new Set([
	"export",
	"import",
	"const",
	"let",
	"function",
	"interface",
	"type",
	"class",
	"declare"
]);
const LONGEST_SHAPE = 5e4;
function shapesIn(text) {
	const tokens = tokensOf(text);
	const shapes = /* @__PURE__ */ new Map();
	for (let at = 0; at < tokens.length; at++) {
		const [keyword, name] = [tokens[at]?.value ?? "", tokens[at + 1]];
		if (!(keyword === "type" ? ["=", "<"].includes(tokens[at + 2]?.value ?? "") : keyword === "interface" || keyword === "class") || name?.kind !== "name") continue;
		const exported = tokens.slice(Math.max(0, at - 2), at).some(({ value }) => value === "export");
		const shape = require_lib_start.remember(shapes, name.value, () => ({
			name: name.value,
			exported,
			parents: /* @__PURE__ */ new Set(),
			members: /* @__PURE__ */ new Map()
		}));
		at = readShape(tokens, at + 2, shape, keyword === "type");
	}
	return shapes;
}
/** Returns the index of its last token. An alias may join several bodies. */
function readShape(tokens, first, shape, isAlias) {
	const open = [];
	for (let at = first; at < Math.min(tokens.length, first + LONGEST_SHAPE); at++) {
		const { value, kind, opensLine, start } = tokens[at];
		const [previous = "", next = ""] = [tokens[at - 1]?.value, tokens[at + 1]?.value];
		if (OPENING.has(value)) open.push(value);
		else if (CLOSING.has(value)) {
			if (open.pop() === void 0) return at;
			if (open.length > 0 || value !== "}" || isAlias) continue;
			if (/^[>,{[|&]/.test(next)) shape.members.clear();
			else return at;
		} else if (open.length === 0) {
			if (value === ";" || opensLine && STATEMENTS.has(value)) return at - 1;
			if (kind === "name") shape.parents.add(value);
		} else if (open.join("") === "{" && kind !== "mark" && AFTER_MEMBER.has(next) && (opensLine || BEFORE_MEMBER.has(previous))) {
			if (next !== "<" || previous !== ",") shape.members.set(kind === "string" ? value.slice(1, -1) : value, {
				optional: next === "?",
				start
			});
		}
	}
	return first;
}
/** The keys of each object literal or type body in a piece of code, with their offsets. */
function objectsIn(text) {
	const tokens = tokensOf(text);
	const objects = [];
	const open = [];
	tokens.forEach(({ value, kind, opensLine, start }, at) => {
		const [previous = "", next = ""] = [tokens[at - 1]?.value, tokens[at + 1]?.value];
		if (OPENING.has(value)) open.push(value === "{" ? objects[objects.push(/* @__PURE__ */ new Map()) - 1] : void 0);
		else if (CLOSING.has(value)) open.pop();
		else if (kind !== "mark" && ([
			"{",
			",",
			";"
		].includes(previous) || opensLine) && previous !== ":" && [
			":",
			",",
			"}",
			"?"
		].includes(next)) open.at(-1)?.set(kind === "string" ? value.slice(1, -1) : value, kind === "string" ? start + 1 : start);
	});
	return objects;
}
// src/evidence/code/code-file.ts
/** One version of a file of code. Each view is worked out when it is first asked for. */
var CodeFile = class {
	path;
	text;
	/** Without comments, at the same offsets. */
	bare = require_lib_start.once(() => withoutComments(this.path, this.text));
	outline = require_lib_start.once(() => outlineModule(isJavaScript(this.path) ? this.text : ""));
	shapes = require_lib_start.once(() => shapesIn(isJavaScript(this.path) ? this.text : ""));
	constructor(path, text = "") {
		this.path = path;
		this.text = text;
	}
};
const versions = /* @__PURE__ */ new WeakMap();
function codeOf(file) {
	return require_lib_start.remember(versions, file, () => ({
		before: new CodeFile(file.path, file.before),
		after: new CodeFile(file.path, file.after)
	}));
}
/** The product's files that lost a line. */
function shrunkCode({ shrunk }) {
	return shrunk.filter(({ role }) => role === "product");
}
// src/evidence/read-documents.ts
/** Texts by path. A file past the limit of one, or past the budget of all, is added to `passedOver`. */
async function readDocuments(tree, paths, passedOver = /* @__PURE__ */ new Set()) {
	const texts = /* @__PURE__ */ new Map();
	let budget = require_lib_start.LIMITS.compared.bytes;
	await tree.scan(paths.filter((path) => tree.files.isFile(path)), (path, size) => {
		if (size > Math.min(require_lib_start.LIMITS.diffed.bytes, budget)) return void passedOver.add(path);
		budget -= size;
		return require_lib_start.gather(size, (bytes) => {
			const text = require_lib_gate.decodeDocument(bytes);
			if (text !== void 0 && require_past_versions.looksGenerated(text)) passedOver.add(path);
			else if (text !== void 0) texts.set(path, text);
		});
	});
	return texts;
}
// src/evidence/codebase.ts
const LARGEST_SEARCHED = 4194304;
const PROGRAM_MANIFEST = /(?:^|\/)(?:pyproject\.toml|setup\.cfg|Cargo\.toml|go\.mod|[^/]+\.csproj)$/;
const PROGRAM_NAME = /^(?:name = "|module \S+\/)([\w-]+)|^"?([\w-]+)"? ?= ?"[\w.]+:\w+"|<(?:ToolCommandName|AssemblyName)>([\w.-]+)</gm;
/** Questions about the repository as it is today. None is worked out until a skill names something that a change lost. */
var Codebase = class {
	tree;
	graph;
	productFiles = require_lib_start.once(() => this.tree.files.paths.filter((path) => require_past_versions.roleOf(path) === "product" && this.tree.files.isFile(path)));
	skillFolders = require_lib_start.once(() => new Set(this.graph.skills.filter(({ primary, dir }) => !primary && dir !== "").map(({ dir }) => dir)));
	/** The commands that this repository installs. */
	programs = require_lib_start.once(async () => {
		const names = [...this.graph.manifests.values()].flatMap(({ data }) => programsOf(data));
		const manifests = await readDocuments(this.tree, this.productFiles().filter((path) => PROGRAM_MANIFEST.test(path)));
		for (const text of manifests.values()) for (const [, ...groups] of text.matchAll(PROGRAM_NAME)) names.push(groups.find(Boolean) ?? "");
		for (const path of this.productFiles()) names.push(/(?:^|\/)cmd\/([\w-]+)\/main\.go$/.exec(path)?.[1] ?? "");
		return new Set(names.filter(Boolean));
	});
	constructor(tree, graph) {
		this.tree = tree;
		this.graph = graph;
	}
	/** Whether an import leads to this repository's own code. */
	isOwnModule = (specifier) => /^(?:[.~#]|[@$]\/|\$lib|src\/)/.test(specifier) || this.graph.manifestsByName.has(splitSpecifier(specifier).name);
	/** Whether a file is the script of a skill other than this one, whose names mean nothing here. */
	belongsToAnother(path, { dir }) {
		const owner = require_lib_start.foldersAbove(path).find((folder) => this.skillFolders().has(folder));
		return owner !== void 0 && owner !== dir;
	}
	/** The probes that no file of the product answers. One pass over the files serves them all. */
	async absent(probes) {
		const pending = new Set(probes);
		if (pending.size === 0) return [];
		const needlesOf = (probe) => probe.needles.map((needle) => ({
			needle: require_terms.longestPiece(needle),
			probe
		}));
		const byNeedle = require_lib_start.groupBy([...pending].flatMap(needlesOf), ({ needle }) => needle);
		const mayHold = require_terms.sieveFor(byNeedle.keys());
		await this.tree.scan(this.productFiles(), (path, size) => {
			if (pending.size === 0 || size > LARGEST_SEARCHED) return void 0;
			return require_lib_start.gather(size, (bytes) => {
				const text = bytes.toString();
				if (!mayHold(text)) return;
				const code = new CodeFile(path, text);
				const asked = new Set([...new Set(text.match(/[\w$]+/g))].flatMap((word) => byNeedle.get(word) ?? []).map(({ probe }) => probe));
				for (const probe of asked) if (pending.has(probe) && probe.isIn(code)) pending.delete(probe);
			});
		});
		return [...pending];
	}
};
function programsOf({ bin, name }) {
	return typeof bin === "string" ? [require_lib_gate.unscoped(require_lib_start.asText(name) ?? "")] : Object.keys(require_lib_start.asRecord(bin));
}
function splitSpecifier(specifier) {
	const name = specifier.split("/", specifier.startsWith("@") ? 2 : 1).join("/");
	return {
		name,
		subpath: `.${specifier.slice(name.length)}`
	};
}
// src/evidence/prose/hunks.ts
const TOKEN = /[\p{sc=Han}々]+|[\p{sc=Katakana}ー]+|\p{sc=Hiragana}+|[^\P{L}\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}]+(?:['’-]\p{sc=Latin}+)*|\d+/gu;
const wordOf = ([word]) => word.toLowerCase().replace("’", "'");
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
// src/evidence/prose/passages.ts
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
// src/evidence/prose/statements.ts
const ABBREVIATION = String.raw`\b(?:e\.g|i\.e|etc|vs|approx|incl|min|max|No|Nr|ca|bzw|ggf|inkl|zzgl|[zdu]|B|h|a|p|m|\d{1,2}(?=\. (?:Jan|Feb|Mär|Apr|Mai|Ju[nl]|Aug|Sep|Okt|Nov|Dez|Tag|Werktag|Quartal)))`;
/** After a full stop, or before a line that opens with a label or a field. */
const BOUNDARY = new RegExp(String.raw`(?<=[.!?][*_)"”]{0,3})(?<!${ABBREVIATION}\.)\s+(?![\p{Ll}\s])|(?<=[。！？])|\n(?=[*_]{0,2}\p{Lu}[\p{L} -]{1,30}[*_]{0,2}:[*_]{0,2} |[a-z_]+:|・)`, "gu");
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
			return !/[\p{L}\p{N}]/u.test(said) || isCode && /^(?:```|~~~)/.test(said) || said.length > LONGEST_STATEMENT ? [] : {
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
// src/evidence/pages/page.ts
/** A `SKILL.md`, or a Markdown file in its support folders. It is parsed only once a change touches its words. */
var Page = class {
	skill;
	file;
	text;
	hasSource;
	lines = require_lib_start.once(() => new require_lib_gate.LineMap(this.text));
	passages = require_lib_start.once(() => passagesOf(this.text));
	statements = require_lib_start.once(() => statementsOf(this.text, this.passages()).filter(({ start }) => !this.isDeclaration(start)));
	constructor(skill, file, text, hasSource) {
		this.skill = skill;
		this.file = file;
		this.text = text;
		this.hasSource = hasSource;
	}
	/** Skills in a dot-folder guide work on this repository. Others are read in someone else's. */
	get isForContributors() {
		return /(?:^|\/)\.[^/]+\//.test(this.skill.file) && !this.skill.package;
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
		const passage = lastAtOrBefore(this.passages(), offset);
		return passage && offset < passage.end ? passage : void 0;
	}
	statementAt(offset) {
		const statement = lastAtOrBefore(this.statements(), offset);
		return statement && offset < statement.end ? statement : void 0;
	}
	/** In a fence or a code span. */
	isInCode(span) {
		return this.passageAt(span.start)?.kind === "code" || (this.around(span).left.match(/`+/g)?.length ?? 0) % 2 === 1;
	}
	/** The lines that declare sources have rules of their own. */
	isDeclaration(offset) {
		if (this.file !== this.skill.file) return false;
		const { block, bodyStart } = this.skill.parsed;
		if (offset >= bodyStart) return block !== void 0 && offset >= block.start && offset < block.end;
		return !/(?:^|\n)description:.*(?:\n(?:[ \t].*)?)*$/.test(this.text.slice(0, offset + 1));
	}
};
function lastAtOrBefore(spans, offset) {
	let [low, high] = [0, spans.length];
	while (low < high) {
		const middle = low + high >> 1;
		if ((spans[middle]?.start ?? 0) <= offset) low = middle + 1;
		else high = middle;
	}
	return spans[low - 1];
}
// src/evidence/pages/written-paths.ts
const PATH_RUN = /[\p{L}\p{N}_.@~$%+/[\]-]+/gu;
/** Whatever has a slash or an extension, outside web addresses. A placeholder cuts a path back to its folder. */
function pathsIn(text) {
	const found = [];
	for (const { 0: run, index } of text.matchAll(PATH_RUN)) {
		if (run.length > 300 || !/\/|\.[a-z]/i.test(run) || run.startsWith("//")) continue;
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
/** The folders that a path in a page may start at, nearest first. */
function startsOf({ file, skill }) {
	const dotFolder = /^(.*?)\/?\.[^/]+\//.exec(skill.file)?.[1];
	const aboveSkills = /^(.*?)\/?skills\//.exec(skill.file)?.[1];
	return require_lib_start.unique([
		require_lib_start.parentOf(file),
		skill.dir,
		skill.package?.dir ?? dotFolder ?? aboveSkills ?? "",
		""
	]);
}
/** The paths that written one may stand for. */
function readingsOf(page, written) {
	return startsOf(page).flatMap((folder) => require_lib_start.resolveWritten(folder, require_lib_gate.decodeLoosely(written)) || []);
}
// src/evidence/pages/reliance.ts
/** Which changed files each page rests on: its skill's sources, and what the skill links to or names. */
function filesBehindPages(pages, files, tree) {
	const behind = /* @__PURE__ */ new Map();
	if (files.length === 0) return behind;
	const byPath = new Map(files.map((file) => [file.path, file]));
	const byFolder = require_lib_start.groupBy(files.flatMap((file) => require_lib_start.foldersAbove(file.path).map((folder) => ({
		folder,
		file
	}))), ({ folder }) => folder);
	const mayName = require_terms.sieveFor(files.map(({ path }) => require_lib_start.nameOf(path).replace(/(?<=.)\.\w+$/, "")));
	const namedIn = (page) => (mayName(page.text) ? pathsIn(page.text) : []).flatMap(({ written, linked, start }) => {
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
// src/evidence/prose/vocabulary.ts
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
// src/evidence/prose/topics.ts
/** What a statement is about, in a form that inflection and word order leave alone. */
const WORD = /[\p{sc=Han}々]+|[\p{sc=Katakana}ー]{2,}|(?<=[「『]|^ *)\p{sc=Hiragana}{2,6}(?=[」』]| |$)|[\p{sc=Latin}\p{sc=Cyrillic}\p{sc=Greek}\p{sc=Hangul}\p{sc=Arabic}\p{sc=Hebrew}\p{sc=Devanagari}\p{M}]+(?:['’][a-z]{1,2}\b)?/gu;
const ENDING = /(?<=.{3})(?:ations?|ments?|ungen|ung|ing|ies|ied|ers|ed|en|er|es|em|al|ly|[esyt])$/;
const LEAST_IN_COMPOUND = 5;
/** Stems of the words that carry meaning. Japanese and Chinese have no spaces, so they give pairs of characters. */
function topicsOf(text) {
	const topics = /* @__PURE__ */ new Set();
	for (const written of text.replace(/\]\([^)]{0,300}\)|https?:\S+/g, " ").match(WORD) ?? []) {
		const word = written.toLowerCase().replace("’", "'");
		if (/^[\p{sc=Han}々]/u.test(word)) for (let at = 0; at < Math.max(1, word.length - 1); at++) topics.add(word.slice(at, at + 2));
		else if (word.length > 1 && !STOP_WORDS.has(word) && !UNITS.has(word) && !NUMBER_WORDS.has(word)) topics.add(word.replace(/'.*/, "").replace(ENDING, "").replace(/(.)\1$/, "$1"));
	}
	return topics;
}
/** German joins its words, so a long stem also matches inside another. */
function covers(topics, topic) {
	if (topics.has(topic)) return true;
	if (topic.length < LEAST_IN_COMPOUND) return false;
	for (const other of topics) if (other.length >= LEAST_IN_COMPOUND && (other.includes(topic) || topic.includes(other))) return true;
	return false;
}
function sharedCount(some, others) {
	let count = 0;
	for (const topic of some) if (covers(others, topic)) count++;
	return count;
}
/** From 0 to 1. */
function likeness(a, b) {
	return a.size + b.size === 0 ? 0 : (sharedCount(a, b) + sharedCount(b, a)) / (a.size + b.size);
}
const known$2 = /* @__PURE__ */ new WeakMap();
function topicsIn(statement) {
	return require_lib_start.remember(known$2, statement, () => topicsOf(statement.text));
}
// src/evidence/prose/revisions.ts
const LEAST_LIKENESS$2 = .4;
/** Past this many pairs, a statement is compared only with those near its place. */
const MOST_PAIRS = 4e4;
const wordsOf = ({ text }) => text.replace(/[\s*_|]+/g, "").toLowerCase();
const titleOf = ({ passage }) => passage.headings.at(-1) ?? "";
/** Those that `others` has fewer of. The same sentence under two headings is two rules, so a heading is tried first. */
function onlyIn(statements, others) {
	let [left, right] = [[...statements], [...others]];
	for (const keyOf of [(one) => `${titleOf(one)}\0${wordsOf(one)}`, wordsOf]) {
		const spare = require_lib_start.groupBy(right.toReversed(), keyOf);
		const matched = /* @__PURE__ */ new Set();
		left = left.filter((one) => {
			const twin = spare.get(keyOf(one))?.pop();
			return !(twin && matched.add(twin));
		});
		right = right.filter((one) => !matched.has(one));
	}
	return [left, right];
}
function statementsOfDocument(path, text = "") {
	if (!/\.[ct]sv$/i.test(path)) return statementsOf(text);
	const [head = "", ...rows] = text.split("\n");
	const separator = [
		",",
		";",
		"	"
	].reduce((a, b) => head.split(b).length > head.split(a).length ? b : a);
	const asRow = (line) => `| ${(line.match(new RegExp(`"[^"]*"|[^${separator}]+|(?<=${separator})(?=${separator})`, "g")) ?? []).join(" | ").replaceAll("\"", "")} |`;
	return statementsOf([
		asRow(head),
		"|-|",
		...rows.filter(Boolean).map(asRow)
	].join("\n"));
}
const known$1 = /* @__PURE__ */ new WeakMap();
function revisedDocument(file) {
	return require_lib_start.remember(known$1, file, () => {
		const earlier = statementsOfDocument(file.path, file.before);
		const statements = statementsOfDocument(file.path, file.after);
		const [removed, added] = onlyIn(earlier, statements);
		return {
			path: file.path,
			revisions: pair(removed, added, earlier, statements),
			added,
			statements
		};
	});
}
/** The likest pairs first. A statement between the same neighbours needs no likeness. */
function pair(removed, added, earlier, later) {
	const neighbours = (all) => new Map(all.map((one, at) => [one, [all[at - 1], all[at + 1]].map((other) => other ? wordsOf(other) : "").join("\0")]));
	const [placeBefore, placeAfter] = [neighbours(earlier), neighbours(later)];
	const reach = Math.max(3, Math.floor(MOST_PAIRS / (2 * removed.length)));
	const candidates = removed.flatMap((before, at) => {
		const middle = Math.round(at * added.length / removed.length);
		return added.slice(Math.max(0, middle - reach), middle + reach).flatMap((after) => {
			if (before.passage.kind === "code" !== (after.passage.kind === "code")) return [];
			const inPlace = placeBefore.get(before) === placeAfter.get(after);
			const alike = likeness(topicsIn(before), topicsIn(after));
			const score = alike + (inPlace ? .3 : 0) + (titleOf(before) === titleOf(after) ? .2 : 0);
			return inPlace || alike >= LEAST_LIKENESS$2 ? {
				before,
				after,
				score
			} : [];
		});
	});
	const successors = /* @__PURE__ */ new Map();
	const taken = /* @__PURE__ */ new Set();
	for (const { before, after } of candidates.sort((a, b) => b.score - a.score)) {
		if (successors.has(before) || taken.has(after)) continue;
		successors.set(before, after);
		taken.add(after);
	}
	return removed.map((before) => ({
		before,
		after: successors.get(before)
	}));
}
/** Each page with the changed documents that it rests on. */
function documentsBehind({ comparison, pages }) {
	return [...filesBehindPages(pages, comparison.shrunk.filter(({ path, exists }) => exists && require_past_versions.isDocument(path) && !/(?:^|\/)(?:change|history|release)[^/]*$/i.test(path)), comparison.tree)].map(([page, own]) => [page, own.map(revisedDocument)]);
}
/** A sample's values are nobody's rule. */
function isExample({ text, passage }) {
	return /\b(?:for example|for instance|e\.g\.|examples?\b(?!\.\w)|such as|sample|suppose|beispiel\w*|z\. ?B\.|par exemple|por ejemplo)|例えば|例[:：)）]|例如/i.test(`${text} ${passage.lead}`) || /^(?:examples?|beispiele?|例)$/i.test(passage.headings.at(-1) ?? "");
}
// src/evidence/kinds/copied-rules.ts
/** Rules that a skill copied or closely paraphrased, and that the document then reversed or rewrote. */
const LEAST_LIKENESS$1 = .6;
const COPY_LIKENESS = .8;
/** Japanese and Chinese negate by endings and prefixes. A double negative is an obligation. */
const UNSPACED_NEGATION = /(?<!なければ(?:なら|なり|いけ)|なくては(?:なら|なり|いけ)|かまい|構い|構わ|問題あり|少)(?:ない|ません)|禁止|禁じ|不可|不要|対象外|不得|不能|不予|不支持|不允许/g;
function isNegative(text) {
	return (plainWords(text).filter((word) => NEGATIONS.has(word)).length + (text.match(UNSPACED_NEGATION)?.length ?? 0)) % 2 === 1;
}
const modalsIn = (words) => require_lib_start.unique(words.flatMap((word) => MODALS.get(word) ?? [])).join();
/** Only words that say how firmly a rule holds changed, so "no more than" for "at most" is no reversal. */
const isOnlyForce = ({ removed, added }) => [...removed, ...added].every((word) => NEGATIONS.has(word) || MODALS.has(word) || HELPERS.has(word));
/** A test of whether a statement takes the side that the document gave up. Undefined when it gave up none. */
function reversalOf(before, after) {
	const hunks = hunksBetween(before.text, after.text);
	const old = topicsOf(before.text.replace(UNSPACED_NEGATION, " "));
	const keepsItsWords = sharedCount(old, topicsIn(after)) >= old.size * .75;
	const narrows = hunks.some(({ removed, added }) => [...removed, ...added].some((word) => /^(?:only|unless|except|without|until|nur|außer|ohne|のみ|だけ|以外)$/.test(word)));
	const says = (statement, word) => plainWords(statement.text).includes(word);
	if (isNegative(before.text) !== isNegative(after.text)) {
		const flips = (hunk) => isNegative(hunk.removed.join("")) !== isNegative(hunk.added.join("")) || isNegative(hunk.removed.join(" ")) !== isNegative(hunk.added.join(" "));
		const isUnspaced = /[\u3040-\u9fff]/.test(before.text) && likeness(old, topicsOf(after.text.replace(UNSPACED_NEGATION, " "))) >= .7;
		return keepsItsWords && !narrows && (isUnspaced || hunks.some((hunk) => flips(hunk) && isOnlyForce(hunk))) ? (statement) => isNegative(statement.text) === isNegative(before.text) : void 0;
	}
	for (const { removed, added } of keepsItsWords && hunks.length <= 3 ? hunks : []) {
		const [was, now] = [modalsIn(removed), modalsIn(added)];
		if (was && now && was !== now && !narrows && !isNegative(before.text)) return (statement) => modalsIn(plainWords(statement.text)) === was;
		const [word = "", other = ""] = [removed.join(" "), added.join(" ")];
		if (hunks.length === 1 && OPPOSITES.some((pair) => pair.includes(word) && pair.includes(other))) return (statement) => says(statement, word) && !says(statement, other);
	}
}
/** It lost words that the skill repeats, and gained more than a synonym for each. */
function isRewritten(statement, before, after, { added }) {
	const lost = [...topicsIn(before)].filter((topic) => !added.some((one) => covers(topicsIn(one), topic)));
	const gained = [...topicsIn(after)].filter((topic) => !covers(topicsIn(before), topic));
	return sharedCount(topicsIn(before), topicsIn(after)) * 2 >= topicsIn(before).size && lost.some((topic) => covers(topicsIn(statement), topic)) && gained.length >= lost.length + 2;
}
const copiedRules = (scene) => documentsBehind(scene).flatMap(([page, documents]) => {
	const revisions = documents.flatMap((document) => document.revisions.map((revision) => ({
		document,
		...revision
	})));
	const byTopic = require_lib_start.groupBy(revisions.flatMap((revision) => [...topicsIn(revision.before)].map((topic) => ({
		topic,
		revision
	}))), ({ topic }) => topic);
	return page.statements().flatMap((statement) => {
		const topics = topicsIn(statement);
		if (statement.passage.kind === "code" || topics.size < 2) return [];
		const [best] = require_lib_start.unique([...topics].flatMap((topic) => byTopic.get(topic)?.slice(0, 50) ?? []).map(({ revision }) => revision)).map((revision) => ({
			...revision,
			alike: likeness(topics, topicsIn(revision.before))
		})).sort((a, b) => b.alike - a.alike);
		if (!best || best.alike < LEAST_LIKENESS$1 || best.before.passage.kind === "code") return [];
		const { document, before, after, alike } = best;
		if (documents.some(({ statements }) => statements.some((other) => other !== after && isNegative(other.text) === isNegative(statement.text) && likeness(topics, topicsIn(other)) >= alike)) || after && shown(after) === shown(statement)) return [];
		const isReversed = after !== void 0 && (reversalOf(before, after)?.(statement) ?? false);
		const isCopy = alike >= COPY_LIKENESS && topics.size >= 3 && statement.passage.kind === "text" && page.hasSource(document.path);
		const sure = !isExample(before) && (isReversed || after !== void 0 && isCopy && isRewritten(statement, before, after, document));
		const { start, end } = statement;
		return {
			page,
			start,
			end,
			subject: "rule",
			sure,
			term: shown(statement),
			paths: [document.path],
			before: shown(before),
			after: after && shown(after)
		};
	});
});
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
			if (text !== void 0) return new CodeFile(path, text);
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
/** What a skill's examples import and declare. */
const outlines = /* @__PURE__ */ new WeakMap();
const DECLARATION = /\b(?:const|let|var|function\*?|class|def|func|fn)\s+([\w$]+)|^[ \t]*([a-z_]\w*) :?= /gm;
function examplesOf(page) {
	const known = outlines.get(page);
	if (known) return known;
	const examples = {
		imports: [],
		declared: /* @__PURE__ */ new Set()
	};
	for (const { start, end } of page.passages().filter(({ kind }) => kind === "code")) {
		const body = page.text.indexOf("\n", start) + 1;
		const code = page.text.slice(body, end);
		if (code.includes("from")) for (const item of outlineModule(code).imports) examples.imports.push({
			...item,
			start: body + item.start
		});
		for (const [, name, assigned] of code.matchAll(DECLARATION)) examples.declared.add(name ?? assigned ?? "");
	}
	outlines.set(page, examples);
	return examples;
}
function importsIn(page) {
	return examplesOf(page).imports;
}
/** The skill's example declares the name, or takes it from a package that is not this repository's. */
function isTheSkillsOwn(page, name, { isOwnModule, graph }) {
	const { imports, declared } = examplesOf(page);
	const from = imports.filter(({ local }) => local === name).map((item) => item.from);
	if (from.length === 0) return declared.has(name);
	const isOurs = (specifier) => page.isForContributors ? isOwnModule(specifier) : isOwnPackage(specifier);
	const isOwnPackage = (specifier) => graph.manifestsByName.has(splitSpecifier(specifier).name);
	return !from.some(isOurs);
}
// src/evidence/kinds/exports.ts
const exportedNames = async ({ comparison, pages, codebase }) => {
	const dropped = /* @__PURE__ */ new Map();
	const reshaped = /* @__PURE__ */ new Set();
	for (const file of shrunkCode(comparison).filter(({ path }) => isJavaScript(path))) {
		if (!mayHaveLostExport(file)) continue;
		const [before, after] = [codeOf(file).before.outline(), codeOf(file).after.outline()];
		for (const name of before.exports) if (!after.exports.has(name)) dropped.set(name, file);
		if (before.stars.some((from) => !after.stars.includes(from))) reshaped.add(file);
	}
	const findDropped = require_terms.termFinder(new Set(dropped.keys()));
	for (const { text } of pages) for (const { term } of findDropped(text)) reshaped.add(dropped.get(term));
	const { manifests } = codebase.graph;
	const owners = require_lib_start.groupBy(reshaped, ({ path }) => manifests.get(require_lib_start.foldersAbove(path).find((folder) => manifests.has(folder)) ?? ""));
	const claims = [];
	for (const [manifest, files] of owners) if (manifest?.name) claims.push(claimsOn(await offerOf(comparison, manifest), pages, codebase, (name) => (dropped.get(name) ?? files[0])?.path ?? ""));
	return claims.flat();
};
function mayHaveLostExport({ before = "", after }) {
	return linesOnlyIn(before, after).some((line) => /\bexport\b|^[\w$, ]+$/.test(line));
}
async function offerOf(comparison, manifest) {
	const texts = /* @__PURE__ */ new Map();
	const today = async (path) => comparison.byPath.get(path)?.after ?? (comparison.tree.files.isFile(path) ? require_lib_start.remember(texts, path, async () => (await readDocuments(comparison.tree, [path])).get(path)) : void 0);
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
	const find = require_terms.termFinder(names);
	return pages.flatMap((page) => find(page.text).flatMap((mention) => {
		const { term, start } = mention;
		const imports = importsIn(page).filter(({ name }) => name === term).map((item) => ({
			...item,
			...splitSpecifier(item.from)
		}));
		const broken = imports.filter(({ name, subpath }) => name === manifest.name && withdrawn(subpath, term));
		const isImport = broken.some((item) => item.start === start);
		const isNamed = [...after.keys()].every((subpath) => !after.get(subpath)?.names.has(term)) && require_terms.isCodeShaped(term) && page.isInCode(mention) && broken.length === imports.length && (broken.length > 0 || page.skill.package?.manifest === manifest);
		if (!isImport && (!isNamed || isTheSkillsOwn(page, term, codebase))) return [];
		const isCitation = /^\W*source\b/i.test(page.around(mention).left);
		return {
			...mention,
			page,
			subject: "unexported",
			sure: !isCitation,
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
	const mayName = require_terms.sieveFor(names);
	const byName = require_lib_start.groupBy(gone, require_lib_start.nameOf);
	const naming = pages.filter(({ text }) => mayName(text));
	const found = naming.flatMap((page) => pathsIn(page.text).flatMap((mention) => {
		const path = removedPath(comparison, page, mention, byName);
		return path === void 0 ? [] : {
			page,
			mention,
			path
		};
	}));
	const isOwnRepository = require_lib_gate.ownPrefixTest(comparison.tree.repository, codebase.graph);
	for (const page of comparison.tree.repository.prefix === "" ? naming : []) for (const { repository, ...mention } of pathsOnGitHub(page.text)) {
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
	const readings = readingsOf(page, mention.written).slice(0, mention.linked ? 1 : void 0);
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
	const start = startsOf(page).find((folder) => require_lib_start.resolveWritten(folder, require_lib_gate.decodeLoosely(written)) === path) ?? path.slice(0, -written.length - 1);
	const relative = node_path.posix.relative(`/${start}`, `/${destination}`);
	const isPlain = !/[\s()<>`]/.test(relative) && relative !== "";
	const prefix = written.startsWith("./") && !relative.startsWith(".") ? "./" : "";
	const leavesItsStart = relative.startsWith("..") && start !== require_lib_start.parentOf(page.file);
	return isPlain ? `${prefix}${leavesItsStart ? destination : relative}${written.endsWith("/") ? "/" : ""}` : void 0;
}
// src/evidence/code/definitions.ts
const CODE = /\.(?:[cm]?[jt]sx?|vue|svelte|astro|py|pyi|go|rs|cs|java|kts?|swift|rb|php|dart|sh|bash|ps1|c|h|cc|cpp|proto|graphql)$/;
function isCode(path) {
	return CODE.test(path);
}
function isPublic(left, name, path) {
	if (path.endsWith(".go")) return /^[A-Z]/.test(name) && /^(?:func|type|const|var|\t\S)|^\t$/.test(left);
	if (/\.(?:pyi?|rb)$/.test(path)) return !name.startsWith("_") && /^(?:\s{0,4}(?:async )?(?:def|class) )?$/.test(left);
	return /^\s*(?:export|pub|public)\s/.test(left);
}
/** The first that fits. */
const FORMS = [
	{
		subject: "variable",
		left: /(?:\benv\??\.|(?:\benv|environ|getenv|LookupEnv|EnvironmentVariable|env::var(?:_os)?)(?:\.get)?\s*[[(=]\s*["'])$/i,
		visible: true
	},
	{
		subject: "name",
		left: /\b(?:function\*?|class|interface|type|enum|const|let|var|def|fn|struct|trait|record|static|macro_rules!|func(?: \([^)]*\))?)\s+$/,
		right: /^(?!\s*(?:[,}]|=\s*(?:await\s+)?(?:require|import)\())/,
		visible: isPublic
	},
	{
		subject: "name",
		files: /\.(?:cs|java|kts?|swift|php|dart)$/,
		left: /^\s*(?:public|internal|protected|private)\b[^=(]*\s$/,
		right: /^\s*(?:[({=;<]|$)/,
		visible: isPublic
	},
	{
		subject: "name",
		files: /\.pyi?$/,
		left: /^$/,
		right: /^\s*[:=]/,
		visible: isPublic
	},
	{
		subject: "option",
		files: /\.pyi?$/,
		left: /^\s+$/,
		right: /^: [\w'"]/,
		visible: false
	},
	{
		subject: "option",
		files: /\.go$/,
		left: /^\t$/,
		right: /^\s+(?:=|[\w*[])/,
		visible: isPublic
	},
	{
		subject: "option",
		files: /\.go$/,
		left: /\b(?:json|yaml|toml|mapstructure):"$/,
		visible: true
	},
	{
		subject: "option",
		files: /\.rs$/,
		left: /^\s*pub $/,
		right: /^:/,
		visible: true
	},
	{
		subject: "option",
		left: /^\s*["']?$/,
		right: /^["']?:\s*(?:(?:z|v|t|Type|Schema|Joi|yup)(?:\.|$)|\{\s*(?:$|type:)|\w*[tT]ool\()/,
		visible: true
	},
	{
		subject: "name",
		left: /(?:\bname\s*[:=]\s*|\b\w*(?:[tT]ool|[cC]ommand|register\w*)\(\s*(?:[nN]ame = )?|\bcase )["']$/,
		right: /^["']/,
		visible: true
	},
	{
		subject: "name",
		left: /["'`/]$/,
		right: /^["'`]/,
		visible: false
	}
];
function definitionOf(code, name) {
	const { path } = code;
	if (!isCode(path)) return void 0;
	const bare = code.bare();
	const places = [...bare.matchAll(new RegExp(`(?<![\\w$-])${require_terms.escapeRegExp(name)}(?![\\w$-])`, "g"))].slice(0, 50).map(({ index }) => index);
	const byForm = FORMS.filter(({ files }) => files?.test(path) ?? true).flatMap((form) => places.flatMap((start) => {
		const left = bare.slice(Math.max(0, start - 200), start).replace(/\(\s+(?=["']$)/, "(").replace(/^[^]*\n/, "");
		const right = bare.slice(start + name.length, start + name.length + 100).replace(/\n[^]*/, "");
		if (!form.left.test(left) || !(form.right?.test(right) ?? true)) return [];
		const visible = typeof form.visible === "boolean" ? form.visible : form.visible(left, name, path);
		return {
			subject: form.subject,
			visible,
			start
		};
	}));
	if (code.outline().exports.has(name)) return {
		subject: "export",
		visible: true,
		start: byForm[0]?.start ?? places[0] ?? 0
	};
	const shape = [...code.shapes().values()].find(({ members }) => members.has(name));
	const all = [...shape ? [{
		subject: "option",
		visible: shape.exported,
		start: shape.members.get(name)?.start ?? 0
	}] : [], ...byForm];
	return all.find(({ visible }) => visible) ?? all[0];
}
/** Whether the file took the name from a dependency. */
function importsFromElsewhere(code, name, isOwn) {
	return code.outline().imports.some((item) => (item.name === name || item.local === name) && !isOwn(item.from));
}
// src/evidence/code/swap.ts
/**
* The word that took the place of `term` in lines that are otherwise the same. One short line, such as
* `limit?: number`, could as well be a removal beside an addition, so the names must then be alike.
*/
function swapOf(term, before, after, isNew) {
	if (!before.includes(term)) return void 0;
	const lineWith = (text) => linesOnlyIn(before, after).filter((line) => line.includes(text)).slice(0, 20);
	const added = linesOnlyIn(after, before);
	const wordPattern = term.includes("-") ? "[\\w$-]" : "[\\w$]";
	const itself = new RegExp(`(?<!${wordPattern})${require_terms.escapeRegExp(term)}(?!${wordPattern})`);
	const swaps = lineWith(term).flatMap((line) => {
		const [left = "", ...rest] = line.split(itself);
		if (rest.length === 0) return [];
		const word = term.startsWith("--") ? "--[\\w-]+" : `${wordPattern}+`;
		const pattern = new RegExp(`^${require_terms.escapeRegExp(left)}(${word})${rest.map(require_terms.escapeRegExp).join("\\1")}$`);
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
	const [old, fresh] = [require_terms.partsOf(term), require_terms.partsOf(first.replacement)];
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
	return readingsOf(page, program).some((path) => files.isFile(path)) || (await codebase.programs()).has(require_lib_start.nameOf(program)) || codebase.graph.manifestsByName.has(program);
}
// src/evidence/kinds/flags.ts
/** Flags that this repository's commands no longer take. */
const FLAG = /(?<![\w-])--([a-zA-Z][\w]*(?:-\w+)*)/g;
/** How parsers declare a flag without its dashes: by a key, a call, a list or a field. */
const DECLARATIONS = [
	/["']?([\w-]+)["']?:\s*(?:\{\s*(?:type|kind|alias|short|describe|description|default|brief)\b|Flags?\.\w+\()/g,
	/(?:\b(?:option|flag|long)\s*[(=]\s*|[Ff]lags?(?:\(\))?\.(?!Get|Lookup|Changed|Set)\w+\((?:&[\w.]+,\s*)?)["']([\w-]+)["']/g,
	/#\[(?:arg|clap)\((?![^\]]*long\s*=)[^\]]{0,300}\blong\b[^\]]{0,300}\]\s*(?:pub )?(\w+):/g,
	/\b(\w+):[^=\n]{1,80}=\s*typer\.Option\(/g
];
const BUILT_INTO_PARSERS = /* @__PURE__ */ new Set(["help", "version"]);
const LISTS = /\b(?:boolean|string):\s*\[([^\]]{0,500})\]/g;
/** A line that offers a flag, where others only pass one on. */
const OFFERS = /option|argument|usage|\bcase\b|=>|[=!]=|\.(?:includes|has|indexOf|startsWith)\(|^\W*(?:-\w\W+)?--[\w-]+(?:\)|\W.*\s{2}\w)/i;
const isOffered = (code, at) => OFFERS.test(require_terms.lineAround(code, at).slice(0, 300)) || /(?:option|argument)\w*\(\s*(?:["']-\w["'],\s*)?["'](?:-\w, )?$/i.test(code.slice(Math.max(0, at - 100), at));
const spelled = (name) => require_terms.partsOf(name).join("-");
function declaredFlags(code) {
	const bare = code.bare();
	const flags = /* @__PURE__ */ new Map();
	for (const pattern of DECLARATIONS) for (const { 0: all, 1: name = "", index } of bare.matchAll(pattern)) flags.set(spelled(name), index + all.lastIndexOf(name));
	for (const { 1: list = "", index } of bare.matchAll(LISTS)) for (const [name] of list.matchAll(/[\w-]+/g)) flags.set(spelled(name), index);
	return flags;
}
/** Where each flag stands, by its name in lower case with hyphens. An offer comes before a mention. */
function flagsIn(code) {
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
const flags = async ({ comparison, pages, codebase }) => {
	const lost = /* @__PURE__ */ new Map();
	for (const file of shrunkCode(comparison).filter(({ path }) => isCode(path))) {
		const before = flagsIn(codeOf(file).before);
		const after = before.size > 0 ? flagsIn(codeOf(file).after) : before;
		for (const [name, place] of before) if (!after.has(name) && !BUILT_INTO_PARSERS.has(name)) require_lib_start.remember(lost, name, () => []).push({
			file,
			...place
		});
	}
	if (lost.size === 0) return [];
	const claims = [];
	for (const page of pages) for (const { 0: term, 1: written = "", index: start } of page.text.matchAll(FLAG)) {
		const name = spelled(written);
		const places = lost.get(name)?.filter(({ file }) => !codebase.belongsToAnother(file.path, page.skill)) ?? [];
		const place = places.find(({ offered }) => offered) ?? places[0];
		if (!place) continue;
		const span = {
			start,
			end: start + term.length
		};
		const owner = await ownerOf(page, span, place.file, codebase);
		if (owner === "another") continue;
		const { before = "", after = "", path } = place.file;
		const swap = swapOf(term, before, after, (word) => !before.includes(word));
		const sure = owner === "ours" && place.offered;
		claims.push({
			...span,
			page,
			subject: "flag",
			sure,
			term,
			name,
			paths: places.map(({ file }) => file.path),
			before: require_terms.lineAround(before, place.start),
			...path && swap
		});
	}
	const gone = new Set((await codebase.absent(require_lib_start.unique(claims.map(({ name }) => name)).map(probeFor))).map(({ name }) => name));
	return claims.filter(({ name }) => gone.has(name));
};
function probeFor(name) {
	const positive = name.replace(/^no-/, "");
	const camel = positive.replace(/-(\w)/g, (_, letter) => letter.toUpperCase());
	const isIn = (code) => isCode(code.path) && (flagsIn(code).has(name) || declaredFlags(code).has(positive));
	return {
		name,
		needles: [
			positive,
			camel,
			positive.replaceAll("-", "_")
		],
		isIn
	};
}
/** `--hard` is git's. A flag that stands alone is ours when the skill uses it with no other program, and is about ours. */
async function ownerOf(page, span, { path }, codebase) {
	const { program, rest } = programIn(wordsBefore(page, span));
	const runsScript = /^(?:npm|pnpm|yarn|bun)$/.test(program ?? "") && (rest.includes("--") || page.isForContributors && rest.some((word) => !word.startsWith("-") && word in require_lib_start.asRecord(codebase.graph.manifests.get("")?.data.scripts)));
	if (program !== void 0 && /^[a-z.$@]/.test(program)) {
		if (runsScript || require_lib_start.nameOf(program) === require_lib_start.nameOf(path) || await isOwnProgram(program, page, codebase)) return "ours";
		return "another";
	}
	if (page.hasSource(path) || require_lib_start.isInside(path, `${page.skill.dir}/scripts`)) return "ours";
	return [...await codebase.programs()].some((name) => page.skill.parsed.text.includes(`${name} `)) ? "ours" : "unknown";
}
// src/evidence/kinds/names.ts
/** Names that the product defined, and that none of its code holds any more. This works in any language. */
const names = async ({ comparison, pages, codebase }) => {
	const lost = lostTerms(comparison);
	const find = require_terms.termFinder(new Set(lost.keys()));
	const definitions = /* @__PURE__ */ new Map();
	const definedIn = (term) => require_lib_start.remember(definitions, term, () => definitionsOf(term, lost.get(term) ?? [], codebase));
	const found = pages.flatMap((page) => find(page.text).flatMap((mention) => {
		if (!isWrittenAsCode(page, mention)) return [];
		const defined = definedIn(mention.term).filter(({ file }) => !codebase.belongsToAnother(file.path, page.skill));
		const best = defined.find(({ file }) => page.hasSource(file.path)) ?? defined[0];
		return best && !isTheSkillsOwn(page, mention.term, codebase) ? {
			page,
			mention,
			defined,
			best
		} : [];
	}));
	const probes = require_lib_start.unique(found.map(({ mention }) => mention.term)).map((term) => {
		const findIt = require_terms.termFinder(/* @__PURE__ */ new Set([term]));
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
			subject: definition.subject,
			sure: isDistinctive(page, mention, best),
			paths: defined.map((one) => one.file.path),
			before: require_terms.lineAround(file.before ?? "", definition.start),
			...swap
		});
	}
	return claims;
};
/** The words that a changed file held, and that no changed file holds now. */
function lostTerms(comparison) {
	const lost = /* @__PURE__ */ new Map();
	const kept = /* @__PURE__ */ new Set();
	const files = shrunkCode(comparison).filter(({ path }) => isCode(path));
	for (const file of files) require_terms.termsIn(codeOf(file).after.bare(), kept);
	for (const file of files) for (const term of require_terms.termsIn(codeOf(file).before.bare())) if (term.length > 2 && !kept.has(term)) require_lib_start.remember(lost, term, () => []).push(file);
	return lost;
}
const MOST_DEFINERS = 20;
/** The most visible first. None when some file took the name from a dependency. */
function definitionsOf(term, files, { isOwnModule }) {
	const some = files.slice(0, MOST_DEFINERS);
	if (some.some((file) => importsFromElsewhere(codeOf(file).before, term, isOwnModule))) return [];
	return some.flatMap((file) => {
		const definition = definitionOf(codeOf(file).before, term);
		return definition ? {
			file,
			definition
		} : [];
	}).sort((a, b) => Number(b.definition.visible) - Number(a.definition.visible));
}
/** A plain word counts only as a call, and one with hyphens only in code. */
function isWrittenAsCode(page, mention) {
	const { left, right } = page.around(mention);
	if (/\w[/-]$/.test(left.slice(-2)) && !mention.term.includes(".") || /^(?:[/-]\w|\.(?:[cm]?[jt]sx?|md|py|go|rs)\b)/.test(right)) return false;
	if (require_terms.isCodeShaped(mention.term)) return true;
	return page.isInCode(mention) && (/[-.]/.test(mention.term) ? !left.endsWith("-") : right.startsWith("("));
}
/** A name such as `userId` is everyone's, unless the product offered it, or it is in one of the skill's sources. */
function isDistinctive(page, mention, { file, definition }) {
	const { term } = mention;
	const [words, inSource, inCode] = [
		require_terms.partsOf(term).length,
		page.hasSource(file.path),
		page.isInCode(mention)
	];
	if (words === 1) return definition.visible && definition.subject === "export" && !page.around(mention).left.endsWith(".") && inSource;
	if (/[-.]/.test(term)) return words > 2 || definition.visible;
	if (!inCode) return words > 2 ? definition.visible || inSource : definition.visible && !/^[A-Z][a-z]/.test(term);
	return definition.visible || inSource || words > 2;
}
async function renameOf(comparison, file, term) {
	const after = (await comparison.successorOf(file))?.after;
	const held = require_lib_start.once(() => require_terms.termsIn(codeOf(file).before.bare()));
	return after === void 0 ? void 0 : swapOf(term, file.before ?? "", after, (word) => !held().has(word));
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
	for (const file of shrunkCode(comparison).filter(({ path }) => require_lib_start.nameOf(path) === "package.json")) {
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
		const [had, has] = [programsOf(before), programsOf(after)];
		for (const program of had.filter((one) => !has.includes(one))) {
			const replacement = had.length === 1 && has.length === 1 ? has[0] : void 0;
			if (!(await codebase.programs()).has(program)) programs.set(program, {
				subject: "command",
				replacement,
				paths
			});
		}
	}
	const mayName = require_terms.sieveFor([...modules.keys(), ...programs.keys()]);
	return pages.filter(({ text }) => mayName(text)).flatMap((page) => [...page.text.matchAll(SPECIFIER)].flatMap(({ 0: written, index: start }) => {
		const term = modules.has(written) || programs.has(written) ? written : splitSpecifier(written).name;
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
	const files = new Map(shrunkCode(comparison).filter(({ path, exists }) => exists && isCode(path)).map((file) => [file.path, file]));
	const names = new Set([...files.keys()].map(require_lib_start.nameOf));
	const mayName = require_terms.sieveFor(names);
	const texts = /* @__PURE__ */ new Map();
	const squeezedSides = (file) => require_lib_start.remember(texts, file, () => [file.before ?? "", file.after ?? ""].map(squeezed));
	return pages.filter(({ text }) => mayName(text)).flatMap((page) => pathsIn(page.text).filter(({ written }) => names.has(require_lib_start.nameOf(written))).flatMap((named) => {
		const path = readingsOf(page, named.written).find((reading) => comparison.tree.files.isFile(reading)) ?? page.skill.sources.find((source) => source.path.endsWith(`/${named.written}`))?.path;
		const file = files.get(path ?? "");
		const statement = file && page.statementAt(named.start);
		if (!file || !statement || statement.passage.kind === "code") return [];
		const namesOneFile = require_lib_start.unique(pathsIn(statement.text).map(({ written }) => written).filter(isCode)).length === 1;
		return [...statement.text.matchAll(/`([^`]{4,300})`/g)].flatMap(({ 1: term = "", index }) => {
			const name = /^([\w$]+)(?:\(\))?$/.exec(term)?.[1];
			const [before = "", after = ""] = squeezedSides(file);
			const definition = name === void 0 ? void 0 : definitionOf(codeOf(file).before, name);
			const isGone = name ? definition && require_terms.isCodeShaped(name) && !after.includes(name) : /[(=]/.test(term) && before.includes(squeezed(term)) && !after.includes(squeezed(term));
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
				before: definition && require_terms.lineAround(file.before ?? "", definition.start)
			};
		});
	}));
};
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
		for (const file of shrunkCode(comparison).filter(({ path }) => files.test(path))) {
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
const MOST_LINES$1 = 200;
const valueOf = (literal) => /^["']/.test(literal) ? literal.slice(1, -1) : literal.replaceAll("_", "");
/** Lines that differ in one literal, and whose key stands once in the file. */
function changedSettings(file) {
	const [before, after] = [codeOf(file).before.bare(), codeOf(file).after.bare()];
	const shapeOf = (line) => line.replace(LITERAL, (literal, _, at) => /^\s*:/.test(line.slice(at + literal.length)) ? literal : "\0");
	const added = require_lib_start.groupBy(linesOnlyIn(after, before).filter(({ length }) => length < 300), shapeOf);
	return linesOnlyIn(before, after).filter(({ length }) => length < 300).slice(0, MOST_LINES$1).flatMap((line) => {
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
const settingName = (key) => require_terms.partsOf(key).filter((part) => part !== "default").join(" ");
const settings = ({ comparison, pages }) => {
	const files = comparison.shrunk.filter(({ path, role, exists }) => exists && role !== "document" && role !== "generated" && require_lib_start.nameOf(path) !== "package.json");
	const known = /* @__PURE__ */ new Map();
	return [...filesBehindPages(pages, files, comparison.tree)].flatMap(([page, own]) => own.flatMap((file) => require_lib_start.remember(known, file, () => changedSettings(file))).flatMap((setting) => {
		const { file, key, was, now, before, after } = setting;
		const wordFor = (value) => new RegExp(`(?<![\\w.,-])${require_terms.escapeRegExp(value)}(?![\\w-]|[.,]\\d)`, "g");
		return [...page.text.matchAll(wordFor(was))].flatMap(({ index: start }) => {
			const statement = page.statementAt(start);
			const name = settingName(key);
			if (!statement || !name || wordFor(now).test(statement.text) || statement.text.match(wordFor(was))?.length !== 1) return [];
			const isWhole = name.includes(" ") && ` ${require_terms.partsOf(statement.text).join(" ")} `.includes(` ${name} `);
			if (!isWhole && !new RegExp(`[\`|] ?-*${require_terms.escapeRegExp(name)}\\b`).test(statement.text)) return [];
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
// src/evidence/prose/surroundings.ts
var import_fastest_levenshtein = require_vendor_fastest_levenshtein.require_fastest_levenshtein();
const isRow = ({ passage }) => passage.kind === "row";
/** In a table, a value belongs to its row's name and its column, and not to the other columns. */
function surroundingsOf(statement, { start, end }) {
	const { text, passage } = statement;
	const far = topicsOf([...passage.headings.slice(-2), passage.lead].join(" "));
	if (!isRow(statement)) return {
		near: topicsOf(`${text.slice(0, start)} ${text.slice(end)}`),
		far
	};
	const cells = require_lib_gate.cellsOf(`${text.slice(0, start)}\0${text.slice(end)}`);
	const column = cells.findIndex((cell) => cell.includes("\0"));
	return {
		near: topicsOf([
			cells[0],
			cells[column],
			passage.header?.[column]
		].join(" ")),
		far: /* @__PURE__ */ new Set([...far, ...topicsOf(cells.join(" "))])
	};
}
function fitOf(skill, document) {
	const near = sharedCount(skill.near, document.near);
	const crossed = [...skill.near].filter((topic) => !covers(document.near, topic) && covers(document.far, topic)).length;
	const above = [...skill.far].filter((topic) => !skill.near.has(topic) && (covers(document.near, topic) || covers(document.far, topic))).length;
	const smaller = Math.max(1, Math.min(skill.near.size, document.near.size));
	return {
		near,
		score: near + .6 * crossed + .3 * Math.min(above, 3),
		share: Math.min(1, (near + crossed) / smaller)
	};
}
// src/evidence/prose/values.ts
const HAN_DIGITS = "〇一二三四五六七八九";
/** The year before the first of each Japanese era. */
const ERAS = {
	令和: 2018,
	平成: 1988
};
const anyOf = (words) => [...words].sort((a, b) => b.length - a.length).map(require_terms.escapeRegExp).join("|");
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
			"version",
			pattern(`${OPEN}(?:v\\d+(?:\\.\\d+)*|\\d+(?:\\.(?!\\d{3}(?!\\d))\\d+){2,}|\\d{1,2}/\\d{1,2}/\\d{2,4}|\\+?\\d{1,4}(?:[ -]\\d{2,4}){2,4})${CLOSE}`),
			([all]) => ({ meaning: all.replace(/^v|[ -]/gi, "") })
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
const known = /* @__PURE__ */ new WeakMap();
function valuesIn(statement) {
	return require_lib_start.remember(known, statement, () => valuesOf(statement.text));
}
// src/evidence/kinds/stated-values.ts
const MOST_OTHER_SOURCES = 20;
const statedValues = async (scene) => {
	const changes = /* @__PURE__ */ new Map();
	const claims = [];
	for (const [page, documents] of documentsBehind(scene)) {
		const changed = documents.flatMap((document) => require_lib_start.remember(changes, document, () => changedValues(document)));
		const byKind = require_lib_start.groupBy(changed, ({ was }) => keyOf(was));
		const named = changed.filter(({ was }) => was.kind === "name");
		const standing = require_lib_start.once(() => standingStatements(page, documents, scene.comparison.tree));
		for (const statement of changed.length > 0 ? page.statements() : []) for (const value of [...valuesIn(statement), ...named.flatMap(({ was }) => findName(statement, was))]) {
			const context = require_lib_start.once(() => surroundingsOf(statement, value));
			const fitWith = (other, its) => fitOf(context(), surroundingsOf(other, its));
			const [best] = [.../* @__PURE__ */ new Set([keyOf(value), `quantity ${value.figure?.size}`])].flatMap((key) => byKind.get(key) ?? []).filter(({ was }) => isSameValue(was, value)).map((change) => ({
				change,
				fit: fitWith(change.before, change.was)
			})).sort((a, b) => b.fit.score - a.fit.score);
			if (!best) continue;
			const { change, fit } = best;
			const rivals = (await standing()).flatMap((other) => (value.kind === "name" ? findName(other, value) : valuesIn(other)).filter((its) => isSameValue(its, value)).map((its) => fitWith(other, its).score));
			if (rivals.some((score) => score >= fit.score) || fit.score === 0 && value.kind === "quantity") continue;
			const sure = isAboutTheSame(value, change, fit, rivals.length > 0) && !isExcused(statement, change);
			claims.push(toClaim(page, statement, value, change, sure));
		}
	}
	return claims;
};
const keyOf = ({ kind, meaning }) => `${kind} ${meaning}`;
/** All that the skill's documents say today, changed or not. */
async function standingStatements(page, documents, tree) {
	const texts = await readDocuments(tree, [...require_lib_gate.filesBehind(tree.files, page.skill.sources)].filter((path) => require_past_versions.isDocument(path) && !documents.some((one) => one.path === path)).slice(0, MOST_OTHER_SOURCES));
	return [...documents.flatMap(({ statements }) => statements), ...[...texts].flatMap(([path, text]) => statementsOfDocument(path, text))];
}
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
			return {
				document,
				before,
				after,
				was,
				now: gained.filter(({ kind, unit }) => kind === was.kind && (kind !== "quantity" || unit === was.unit || [unit, was.unit].every((one) => one === "time" || one === "months")))[0],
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
/** A role, a product, a quoted wording or a whole cell, in a statement that is otherwise the same. */
function swappedName(before, after) {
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
		const isCapitalised = /^\p{Lu}/u.test(written) && /\p{L}[*_ ]+$/u.test(left) && (!/\b(?:der|die|das|und|ist|wird|werden|den|dem|von|vom)\b/i.test(text) || /\b(?:durch|von|vom|an|bei|beim|über|per|in|im)(?: d\w\w)? $/.test(left));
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
	const pattern = new RegExp(`(?<![\\p{sc=Latin}\\d-])${require_terms.escapeRegExp(name.written).replace(/\s+/g, "\\s+")}(?![\\p{sc=Latin}\\d-])`, "giu");
	return [...text.matchAll(pattern)].map(({ 0: written, index }) => ({
		...name,
		written,
		start: index,
		end: index + written.length
	}));
}
/** The commoner a value, the more of its surroundings must agree. */
function isAboutTheSame(value, { was, now, swapped }, { near, score, share }, hasRival) {
	if (!now || !swapped && near < 2) return false;
	if (value.kind === "address") return swapped && (!hasRival || near >= 1);
	if (value.kind === "literal") return swapped && !hasRival && near >= 2 && share >= .5;
	const isRare = value.kind === "version" || value.kind === "date" && value.unit !== void 0 && was.unit !== void 0;
	if (value.kind !== "quantity") return score >= (isRare && !hasRival ? .3 : 1);
	if (value.unit !== was.unit || value.unit === void 0) return near >= 2 ? share >= .4 : near === 1 && (share >= .5 || score >= 1.6);
	return score >= 2 ? share >= .3 : score >= 1 && share >= 1 / 3;
}
/** The skill gives the new value too, or one of the two shows a sample. A fence counts only as a copied command. */
function isExcused(statement, { before, now }) {
	const knowsNew = now !== void 0 && statement.passage.kind !== "row" && (now.kind === "name" ? findName(statement, now) : valuesIn(statement)).some((value) => isSameValue(value, now) && !valuesIn(before).some((old) => isSameValue(old, now)));
	const isCopiedCommand = statement.text === before.text && /^(?:sh|bash|shell|console|zsh|)$/.test(before.passage.language);
	const inFence = [statement, before].some(({ passage }) => passage.kind === "code");
	return knowsNew || isExample(before) || isExample(statement) || inFence && !isCopiedCommand;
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
		before: shown(before),
		after: after && shown(after)
	};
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
const subcommands = async ({ comparison, pages, codebase }) => {
	const files = shrunkCode(comparison).filter(({ path }) => isCode(path));
	const lost = /* @__PURE__ */ new Map();
	for (const file of files) {
		const before = commandsIn(codeOf(file).before);
		const after = before.size > 0 ? commandsIn(codeOf(file).after) : before;
		for (const [word, [start = 0, ...more]] of before) if (more.length >= (after.get(word)?.length ?? 0)) lost.set(word, {
			file,
			before: require_terms.lineAround(file.before ?? "", start)
		});
	}
	const mayName = require_terms.sieveFor(lost.keys());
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
		const pattern = new RegExp(`(?<![\\w-])${require_terms.escapeRegExp(phrase)}(?![\\w-])`);
		const wasSpoken = require_lib_start.remember(spokenBefore, phrase, () => files.some((file) => pattern.test(codeOf(file).before.bare())));
		const isQuoted = (code) => new RegExp(`["'\`]${word}["'\` ]`).test(code.bare());
		const isIn = (code) => isCode(code.path) && (pattern.test(code.bare()) || (wasSpoken && rest.length > 0 ? code.path === place.file.path && commandsIn(code).size === 0 : isQuoted(code) || require_lib_start.nameOf(code.path).startsWith(`${word}.`)));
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
	const changed = shrunkCode(comparison).filter(({ path, after }) => isJavaScript(path) && after !== void 0).flatMap(changedMembers);
	const byName = require_lib_start.groupBy(changed, ({ name }) => name);
	const find = require_terms.termFinder(new Set(byName.keys()));
	const shapesNow = require_lib_start.once(() => comparison.files.filter(({ role }) => role === "product").flatMap((file) => [...codeOf(file).after.shapes().values()]));
	return pages.flatMap((page) => {
		const objects = /* @__PURE__ */ new Map();
		const siblingsOf = ({ term, start }) => {
			const passage = page.passageAt(start);
			if (passage?.kind !== "code") return [];
			const body = page.text.indexOf("\n", passage.start) + 1;
			return [...require_lib_start.remember(objects, passage, () => objectsIn(page.text.slice(body, passage.end))).find((object) => object.get(term) === start - body)?.keys() ?? []].filter((key) => key !== term);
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
				before: `${before.name}: ${require_terms.lineAround(file.before ?? "", before.members.get(name)?.start ?? 0)}`,
				after: now && `${after.name}: ${require_terms.lineAround(file.after ?? "", now.start)}`
			};
		});
	});
};
function changedMembers(file) {
	if (!/\b(?:interface|type|class) /.test(file.before ?? "")) return [];
	const shapes = codeOf(file).after.shapes();
	return [...codeOf(file).before.shapes().values()].flatMap((before) => {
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
// src/evidence/pages/excuses.ts
/** Why a line may hold outdated words and yet be right. */
const IGNORE_MARK = /<!--\s*skillgate-ignore\s*-->/;
const ONLY_MARK = /^[\s>]*<!--\s*skillgate-ignore\s*-->\s*$/;
const MISTAKE_LABEL = /❌|✗|🚫|^[\W_]*(?:wrong|bad|incorrect|don['’]t|do not|avoid|never|broken|before|old|legacy|deprecated|previous(?:ly)?|anti-?pattern|instead of|not|falsch|vorher|früher|v\d\S*)(?:[\W_]*$|[*_]*\s*[:(—–-])|^[\W_]*(?:wrong|bad|incorrect|old|deprecated|legacy)\b|誤り|悪い例|変更前/i;
const RIGHT_LABEL = /✅|✓|^[\W_]*(?:correct|good|right|after|new|now|do|better|fix(?:ed)?|prefer(?:red)?|use|instead|richtig|nachher)\b|正しい|良い例|変更後/i;
const HISTORY = /\b(?:no longer|(?:was|were|been|is|are|now|got) (?:removed|renamed|replaced|dropped|deleted|retired|gone|moved)|(?:removed|renamed|dropped|replaced|deprecated) (?:in|from|to|by|since|as of)|deprecated|formerly|previously|used to|obsolete|supersed\w+|legacy|(?:older|earlier|previous|prior) (?:versions?|releases?|polic\w+|rules?)|the (?:old|former|previous)|(?:does|do)(?: not|n['’]t) exist|there is no|früher\w*|ehemal\w+|bisher\w*|vormals|veraltet\w*|nicht mehr|alten?|auparavant|anciens?|anciennes?|anteriormente)\b|\((?:was|removed|old)\b|以前|従来|旧|廃止|かつて|此前/i;
const HISTORY_HEADING = /\b(?:migrat\w+|upgrad\w+|change ?log|history|breaking changes?|release notes|deprecat\w+|removed|legacy|what['’]s new|historie)\b|履歴|移行/i;
const HISTORY_COLUMN = /^\W*(?:old|before|was|wrong|bad|avoid|don['’]t|deprecated|removed|legacy|previous|instead of|alt|vorher|falsch|v\d)\b|❌|旧/i;
const WARNED_AGAINST = /\b(?:(?:do not|don['’]t|never) (?:use|call|pass|import|run|say|write|quote)|instead of|rather than|not|avoid)\W{0,4}(?:the\W{1,3})?$/i;
/** `<!-- skillgate-ignore -->` at the end of its line, or alone on the line before it or its fence. */
function isSilenced(page, { start }) {
	if (!page.text.includes("skillgate-ignore")) return false;
	const lines = page.lines();
	const textOf = (line) => line < 1 ? "" : page.text.slice(lines.startOf(line), lines.startOf(line + 1));
	const followsMark = (line) => ONLY_MARK.test(textOf(line - 1).trim() ? textOf(line - 1) : textOf(line - 2));
	const [line, passage] = [page.lineAt(start), page.passageAt(start)];
	return IGNORE_MARK.test(textOf(line)) || followsMark(line) || passage?.kind === "code" && followsMark(page.lineAt(passage.start));
}
function isShownAsMistake(page, span) {
	const passage = page.passageAt(span.start);
	if (!passage) return false;
	const { left, right } = page.around(span);
	if (passage.kind !== "code") {
		const column = passage.header?.[require_lib_gate.cellsOf(`${left}x`).length - 1] ?? "";
		return MISTAKE_LABEL.test(left + right) && !RIGHT_LABEL.test(left.replace(/^[^]*[.;,|→]/, "")) || WARNED_AGAINST.test(left.slice(-60)) || HISTORY_COLUMN.test(column) || /~~[^~]*$/.test(left);
	}
	if (/^diff/.test(passage.language) && /^\s*-/.test(left)) return true;
	const comments = (page.text.slice(Math.max(passage.start, span.start - 5e3), span.end) + right).match(/(?<=(?:^|\s)(?:\/\/|#|\/\*|<!--|--) ?)\S.*/gm) ?? [];
	const nearest = [
		passage.headings.at(-1) ?? "",
		passage.lead,
		...comments
	].findLast((label) => MISTAKE_LABEL.test(label) || RIGHT_LABEL.test(label));
	return nearest !== void 0 && MISTAKE_LABEL.test(nearest);
}
function isShownAsHistory(page, span) {
	const passage = page.passageAt(span.start);
	const { left, right } = page.around(span);
	const sentence = passage?.kind === "code" ? `${passage.lead} ${left}${right}` : page.statementAt(span.start)?.text ?? left + right;
	const titles = [
		require_lib_start.nameOf(page.file),
		page.skill.name,
		...passage?.headings ?? []
	];
	return HISTORY.test(sentence) || titles.some((title) => HISTORY_HEADING.test(title));
}
// src/evidence/pages/load-pages.ts
/** Every skill's own file, and the Markdown in its support folders. */
async function loadPages({ graph, tree, config }) {
	const skillFiles = new Set(graph.skills.map(({ file }) => file));
	const supportOf = ({ dir }) => require_lib_start.SUPPORT_FOLDERS.flatMap((folder) => tree.files.under(require_lib_start.childOf(dir, folder))).filter((path) => require_lib_gate.isMarkdown(path) && !skillFiles.has(path) && !config.ignores(path));
	const support = new Map(graph.skills.map((skill) => [skill, supportOf(skill)]));
	const texts = await readDocuments(tree, [...support.values()].flat());
	return graph.skills.flatMap((skill) => {
		const hasSource = sourceTest(tree, skill);
		const own = (support.get(skill) ?? []).flatMap((file) => {
			const text = texts.get(file);
			return text === void 0 ? [] : new Page(skill, file, text, hasSource);
		});
		return [new Page(skill, skill.file, skill.parsed.text, hasSource), ...own];
	});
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
// src/evidence/read-change.ts
/** Reads the product's code, and whatever else a skill rests on. */
async function readChange({ tree }, base, pages) {
	const files = [...base.touched].sort().map((path) => {
		return {
			path,
			role: require_past_versions.roleOf(path),
			existed: base.tree.files.entries.has(path),
			exists: tree.files.entries.has(path)
		};
	});
	const reliedOn = new Set([...filesBehindPages(pages, files, tree).values()].flat());
	const wanted = files.filter((file) => (file.role === "product" || reliedOn.has(file)) && file.role !== "other");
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
		passedOver: [...passedOver].filter((path) => base.tree.files.entries.has(path)).sort()
	};
}
async function renamesSince(tree, base) {
	const changes = await require_lib_gate.changesSince(tree.repository, base.tree.commit ?? "HEAD", tree.commit);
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
// src/evidence/recorded.ts
/**
* One comparison for each version of a file that skills are recorded against. A version that the base
* has is left out, since the change itself is compared anyway.
*/
async function recordedComparisons({ tree, base, states }) {
	const wanted = [...states.values()].flatMap(({ skill, sources }) => sources.flatMap(({ source, changes }) => changes.filter(({ was, member }) => was && !(base && require_lib_gate.sameContent(base.reader.of(source).get(member), was))).map((change) => ({
		skill,
		change
	}))));
	if (wanted.length === 0) return [];
	const versions = require_lib_start.groupBy(wanted, ({ change }) => `${change.path}\0${change.was?.hash}`);
	const changes = [...versions.values()].flatMap(([first]) => first?.change ?? []);
	const earlier = await require_past_versions.findInHistory(tree, changes);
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
			role: require_past_versions.roleOf(path),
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
// src/evidence/related.ts
const LEAST_LIKENESS = .4;
/** A name on this many lines of a skill is its subject, and points at none of them. */
const MOST_LINES_OF_A_TERM = 12;
const MOST_STATEMENTS = 500;
function relatedLines({ comparison, pages }) {
	const files = comparison.files.filter(({ before, after }) => (before ?? after) !== void 0);
	const changedLines = require_lib_start.once(() => linesChangedIn(files));
	const finders = /* @__PURE__ */ new Map();
	return [...filesBehindPages(pages, files, comparison.tree)].flatMap(([page, own]) => {
		const sources = own.filter(({ path }) => page.hasSource(path));
		const byName = sources.flatMap((file) => {
			const spoken = require_lib_start.remember(finders, file, () => require_terms.termFinder(touchedTerms(file, changedLines())))(page.text).filter((mention) => !page.isDeclaration(mention.start) && page.isInCode(mention));
			return [...require_lib_start.groupBy(spoken, ({ term }) => term).values()].flatMap((group) => {
				const weight = 1 / Math.sqrt(group.length);
				return group.slice(0, MOST_LINES_OF_A_TERM).map(({ start }) => {
					const incidental = page.passageAt(start)?.kind === "code";
					return {
						page,
						start,
						weight: incidental ? weight / 2 : weight,
						incidental
					};
				});
			});
		});
		const documents = sources.filter(({ path }) => require_past_versions.isDocument(path));
		return [...byName, ...documents.flatMap((file) => byWording(page, file))];
	});
}
/** Lines of code that the change as a whole removed or added. One that moved to another file is neither. */
function linesChangedIn(files) {
	const balance = /* @__PURE__ */ new Map();
	const count = (lines, step) => lines.forEach((line) => balance.set(line, (balance.get(line) ?? 0) + step));
	for (const { before = "", after = "" } of files) {
		count(linesOnlyIn(before, after), -1);
		count(linesOnlyIn(after, before), 1);
	}
	return new Set([...balance].flatMap(([line, sum]) => sum === 0 ? [] : line));
}
/** The names on a file's changed lines, less comments, imports and what was only laid out anew. */
function touchedTerms(file, changed) {
	const [before, after] = [codeOf(file).before.bare(), codeOf(file).after.bare()];
	const counts = (line) => changed.has(line) && !/^(?:import|from|use|using) /.test(line);
	const [removed, added] = [linesOnlyIn(before, after), linesOnlyIn(after, before)].map((lines) => lines.filter(counts).join("\n"));
	const squeezed = (text = "") => text.replace(/[\s;,()'"]+/g, "");
	if (squeezed(removed) === squeezed(added)) return /* @__PURE__ */ new Set();
	const touched = [...require_terms.termsIn(`${removed}\n${added}`)].filter(require_terms.isCodeShaped);
	if (!isJavaScript(file.path)) return new Set(touched);
	const isForeign = (term) => importsFromElsewhere(codeOf(file).after, term, (from) => from.startsWith("."));
	return new Set(touched.filter((term) => !isForeign(term)));
}
function byWording(page, file) {
	const { revisions, added } = revisedDocument(file);
	const changed = [...revisions.map(({ before }) => before), ...added].filter(({ passage }) => passage.kind !== "code").slice(0, MOST_STATEMENTS);
	const byTopic = require_lib_start.groupBy(changed.flatMap((other) => [...topicsIn(other)].map((topic) => ({
		topic,
		other
	}))), ({ topic }) => topic);
	return (changed.length > 0 ? page.statements() : []).flatMap((statement) => {
		const topics = topicsIn(statement);
		if (["code", "heading"].includes(statement.passage.kind)) return [];
		const sharing = require_lib_start.groupBy([...topics].flatMap((topic) => byTopic.get(topic) ?? []), ({ other }) => other);
		const weight = Math.max(0, ...[...sharing].map(([other, { length }]) => length < 2 ? 0 : 2 * length / (topics.size + topicsIn(other).size)));
		return weight >= LEAST_LIKENESS ? {
			page,
			start: statement.start,
			weight: 2 * weight
		} : [];
	});
}
// src/evidence/gather.ts
/** Where two kinds claim the same words, the earlier one speaks. */
const KINDS = [
	packages,
	filePaths,
	scripts,
	flags,
	subcommands,
	names,
	exportedNames,
	typeMembers,
	quotations,
	settings,
	statedValues,
	copiedRules
];
const MOST_LINES = 10;
const WEIGHTS = {
	wrong: 1e3,
	doubted: 3,
	citing: .1
};
/** Which lines of each skill the change, and the changes since its record, make wrong. */
async function gatherEvidence(analysis) {
	const { tree, graph, base } = analysis;
	const pages = await loadPages(analysis);
	const codebase = new Codebase(tree, graph);
	const found = [];
	const related = [];
	const compared = /* @__PURE__ */ new Set();
	const examine = async (scene, introduced, counts) => {
		for (const kind of KINDS) for (const claim of await kind(scene)) if (counts(claim)) found.push({
			claim,
			introduced
		});
		related.push(relatedLines(scene));
		for (const { path, before, after } of scene.comparison.files) if ((before ?? after) !== void 0) compared.add(path);
	};
	const change = base && await readChange(analysis, base, pages);
	if (change) await examine({
		comparison: change.comparison,
		pages,
		codebase
	}, true, () => true);
	const ofChange = found.length;
	for (const { comparison, stale } of await recordedComparisons(analysis)) await examine({
		comparison,
		pages: pages.filter(({ skill }) => stale.has(skill)),
		codebase
	}, base ? false : null, ({ page, paths }) => paths.some((path) => stale.get(page.skill)?.has(path)));
	const standing = found.filter(({ claim }) => !isSilenced(claim.page, claim) && !claim.page.isDeclaration(claim.start) && !isShownAsMistake(claim.page, claim));
	const isNewTo = await newWordsTest(analysis, found.slice(0, ofChange).map(({ claim }) => claim));
	const isSure = ({ claim }) => claim.sure && !isShownAsHistory(claim.page, claim) && !namesReplacement(claim) && !isNewTo(claim);
	const wrong = withoutOverlaps(standing.filter(isSure));
	const weighed = [
		...wrong.map(({ claim }) => ({
			...claim,
			weight: WEIGHTS.wrong
		})),
		...standing.map(({ claim }) => ({
			...claim,
			weight: WEIGHTS.doubted
		})),
		...related.flat().filter((line) => !isSilenced(line.page, {
			start: line.start,
			end: line.start
		}))
	];
	const byFile = new Map(pages.map((page) => [page.file, page]));
	const textOf = ({ file, line }) => {
		const page = byFile.get(file);
		return page ? require_terms.lineAround(page.text, page.lines().startOf(line)) : "";
	};
	return {
		wrongLines: toWrongLines(wrong, textOf),
		skills: impacts(analysis, require_lib_start.groupBy(weighed, ({ page }) => page.skill), compared),
		textOf,
		passedOver: change?.passedOver ?? []
	};
}
/** A line that gives the old name beside the new is telling the reader of the change. */
function namesReplacement({ page, subject, term, replacement, ...span }) {
	if (replacement === void 0 || subject === "value") return false;
	const { left, right } = page.around(span);
	return !term.includes(replacement) && new RegExp(`(?<![\\w/-])${require_terms.escapeRegExp(replacement)}(?![\\w/:-])`).test(`${left} ${right}`);
}
/** Whoever brings a term into a skill in the change that removes it knows that it is gone. */
async function newWordsTest({ base }, claims) {
	if (!base) return () => false;
	const earlierFile = ({ file, skill }) => require_lib_start.childOf(base.earlier.get(skill)?.dir ?? skill.dir, require_lib_start.relativeTo(skill.dir, file));
	const touched = require_lib_start.unique(claims.map(({ page }) => page).filter(({ file }) => base.touched.has(file)));
	const texts = await readDocuments(base.tree, touched.map(earlierFile));
	const words = new Map(touched.map((page) => [page, texts.get(earlierFile(page))?.replace(/[\s*_]+/g, "") ?? ""]));
	return ({ page, term }) => words.get(page)?.includes(term.replace(/[\s*_]+/g, "")) === false;
}
/** The first claim on any words stands. What was wrong against the record alone was wrong before the change. */
function withoutOverlaps(found) {
	const kept = /* @__PURE__ */ new Map();
	for (const one of found) {
		const { page, start, end } = one.claim;
		const [first, last] = [page.lineAt(start), page.lineAt(end)];
		if (!Array.from({ length: last - first + 1 }, (_, index) => kept.get(`${page.file}\0${first + index}`) ?? []).flat().some(({ claim }) => claim.start < end && start < claim.end)) require_lib_start.remember(kept, `${page.file}\0${first}`, () => []).push(one);
	}
	return [...kept.values()].flat();
}
/** One for each term on a line, however often it stands there. */
function toWrongLines(found, textOf) {
	return [...require_lib_start.groupBy(found, ({ claim: { page, start, term, replacement } }) => [
		page.file,
		page.lineAt(start),
		term,
		replacement
	].join("\0")).values()].flatMap(([first, ...others]) => {
		if (!first) return [];
		const { page, start, subject, term, replacement, paths, before, after } = first.claim;
		const place = {
			file: page.file,
			line: page.lineAt(start)
		};
		const edits = [first, ...others].flatMap(({ claim }) => replacement === void 0 ? [] : claim.edit ?? {
			start: claim.start,
			end: claim.end,
			text: replacement
		});
		return {
			...place,
			skill: page.skill,
			text: textOf(place),
			subject,
			term,
			replacement,
			paths,
			before,
			after,
			edits,
			introduced: first.introduced
		};
	});
}
function impacts({ states, base, tree }, weighed, compared) {
	const evidence = /* @__PURE__ */ new Map();
	for (const { skill, sources } of states.values()) {
		const changed = sources.filter(({ changes, accepted }) => changes.length + accepted.length > 0);
		const own = weighed.get(skill)?.some(({ incidental }) => !incidental) ? weighed.get(skill) ?? [] : [];
		if (changed.length === 0 && own.every(({ weight }) => weight < WEIGHTS.doubted)) continue;
		const weights = /* @__PURE__ */ new Map();
		const add = (file, line, weight) => void (require_lib_start.remember(weights, `${file}\0${line}`, () => ({
			file,
			line,
			weight: 0
		})).weight += weight);
		for (const { page, start, weight } of own) add(page.file, page.lineAt(start), page.file === skill.file ? weight : weight * .9);
		const filesOf = ({ changes, accepted }) => [...changes, ...accepted];
		const isKnown = ({ path, change }) => compared.has(tree.files.follow(path) ?? path) || change !== "modified" && (base !== void 0 || change === "added");
		const known = changed.filter((state) => filesOf(state).some(isKnown));
		for (const state of known) {
			const cites = skill.parsed.references.filter(({ kind, alias }) => kind === "source" && alias === state.source.alias);
			if (state.missing) add(skill.file, state.source.line, WEIGHTS.citing);
			if (filesOf(state).some(({ path }) => require_past_versions.isDocument(path))) for (const { line } of cites) add(skill.file, line, WEIGHTS.citing);
		}
		const lines = [...weights.values()].sort((a, b) => b.weight - a.weight || require_lib_start.compareText(a.file, b.file) || a.line - b.line);
		const [likeliest] = lines;
		const isAllKnown = changed.every((state) => filesOf(state).every(isKnown));
		if (!likeliest && !isAllKnown) continue;
		const impact = !likeliest ? "unrelated" : likeliest.weight >= WEIGHTS.wrong * .9 ? "contradicted" : "related";
		evidence.set(skill, {
			impact,
			lines: lines.slice(0, MOST_LINES).map(({ file, line }) => ({
				file,
				line
			}))
		});
	}
	return evidence;
}
exports.gatherEvidence = gatherEvidence;
