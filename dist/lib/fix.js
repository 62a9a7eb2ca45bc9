"use strict";
const require_rolldown_runtime = require("./rolldown-runtime.js");
let node_fs = require("node:fs");
const require_vendor_diff = require("../vendor/diff.js");
const require_lib_start = require("./start.js");
const require_lib_gate = require("./gate.js");
const require_write = require("./write.js");
const require_audit = require("./audit.js");
// src/base/splice.ts
/** The file with its edits made, and every other byte as it was. Undefined when its encoding cannot hold that. */
function spliceBytes(bytes, edits) {
	const { text, encoding } = require_lib_gate.decode(bytes);
	if (!require_lib_gate.encodeLike(text, encoding, bytes).equals(bytes)) return void 0;
	const pairs = [...text.matchAll(/\r\n/g)].map(({ index }, earlier) => index - earlier);
	let passed = 0;
	const inFile = (offset) => {
		while ((pairs[passed] ?? 1e400) < offset) passed++;
		return offset + passed;
	};
	let [edited, at, reached] = [
		"",
		0,
		0
	];
	for (const edit of edits.toSorted((a, b) => a.start - b.start)) {
		if (edit.start < reached) continue;
		edited += text.slice(at, inFile(edit.start)) + edit.text;
		[at, reached] = [inFile(edit.end), edit.end];
	}
	edited += text.slice(at);
	const result = require_lib_gate.encodeLike(edited, encoding, bytes);
	return require_lib_gate.decode(result).text === edited ? result : void 0;
}
// src/commands/carry-edits.ts
/** `plan`, and each copy that was left behind made equal to the edited one, as `plan` leaves that. */
async function withCarriedEdits(plan, tree, findings) {
	const behind = findings.filter(({ code }) => code === "copy_out_of_step");
	if (behind.length === 0) return plan;
	const contents = await require_lib_gate.readFiles(tree, behind.flatMap(({ remedy, paths = [] }) => remedy === "fix" ? paths : []));
	const planned = new Map(plan.files.map(({ file, after }) => [file, after]));
	const carried = /* @__PURE__ */ new Map();
	for (const finding of behind) {
		const [from = "", file = ""] = finding.paths ?? [];
		const [edited, before = Buffer.alloc(0)] = [planned.get(from) ?? contents.get(from), contents.get(file)];
		if (finding.remedy === "fix" && edited && !("code" in edited) && !("code" in before)) carried.set(finding, {
			file,
			before,
			after: withLineEndsOf(before, edited)
		});
	}
	const replaced = new Set([...carried.values()].map(({ file }) => file));
	const isKept = ({ file }) => !replaced.has(file);
	return {
		...plan,
		fixed: [...plan.fixed.filter(isKept), ...carried.keys()],
		left: [...plan.left.filter(isKept), ...behind.filter((finding) => !carried.has(finding))],
		files: [...plan.files.filter(isKept), ...carried.values()]
	};
}
function withLineEndsOf(model, bytes) {
	const hasCrlf = model.includes("\r\n");
	if (![model, bytes].every((content) => !content.includes(0) && require_lib_gate.decode(content).encoding !== "legacy") || !model.includes("\n") || hasCrlf === bytes.includes("\r\n")) return bytes;
	return Buffer.from(bytes.toString("latin1").replace(/\r?\n/g, hasCrlf ? "\r\n" : "\n"), "latin1");
}
// src/commands/source-edit.ts
/** An alias, a key, a comment, a section or another entry may be spelt as the path is. */
const MOST_PLACES_TRIED = 50;
/**
* Points the `renamed` entries at where their file went. The parser judges each edit: of all that the skill declares,
* only the path of one such entry may differ.
*/
async function sourceEdits(parsed, renamed, { line = 1, term, replacement }) {
	if (!term || replacement === void 0 || /[#:\\]/.test(replacement)) return [];
	const { text } = parsed;
	const before = declarationsOf(parsed);
	const repointed = new Map(renamed.map((written) => [written, withPath(written, term, replacement)]));
	const edits = [];
	let start = new require_lib_gate.LineMap(text).startOf(line) - 1;
	for (let tried = 0; tried < MOST_PLACES_TRIED && (start = text.indexOf(term, start + 1)) !== -1; tried++) {
		const end = start + term.length;
		const edited = text.slice(0, start) + replacement + text.slice(end);
		const after = declarationsOf(await require_lib_gate.parseSkill({
			text: edited,
			encoding: "utf-8"
		}));
		const differing = before.paths.flatMap((path, index) => path === after.paths[index] ? [] : index);
		const [index = -1] = differing;
		if (differing.length === 1 && after.paths.length === before.paths.length && after.paths[index] === repointed.get(before.paths[index] ?? "") && after.rest === before.rest) edits.push({
			start,
			end,
			text: replacement
		});
		if (edits.length === renamed.length) break;
	}
	return edits;
}
function declarationsOf({ bindings, sources, imports, name, intact }) {
	return {
		paths: [...bindings.map(({ path }) => path), ...sources.map(({ text }) => text)],
		rest: JSON.stringify([
			name,
			intact,
			bindings.map(({ alias }) => alias),
			imports
		])
	};
}
/** The entry with its whole path replaced. A repository before the path and a section after it stay. */
function withPath(written, path, replacement) {
	for (let at = written.indexOf(path); at !== -1; at = written.indexOf(path, at + 1)) {
		const [left, right] = [written.slice(0, at), written.slice(at + path.length)];
		if (/^(?:[^:#]*:)?(?:\.{0,2}\/)*$/.test(left) && /^\/?(?:#|$)/.test(right)) return left + replacement + right;
	}
}
// src/commands/fix.ts
var fix_exports = /* @__PURE__ */ require_rolldown_runtime.__exportAll({ fix: () => fix });
async function fix(options = {}) {
	const checked = await findWrongLines(options);
	const { fixed, left, files } = await planFix(checked, options);
	const report = {
		version: 1,
		ok: require_lib_gate.passes(left),
		fixed,
		findings: left,
		written: []
	};
	if (options.dryRun) return {
		...report,
		diff: files.map(toDiff).join("")
	};
	if (files.length > 0) await writePlanned(checked.analysis.tree, files);
	return {
		...report,
		written: files.map(({ file }) => file)
	};
}
function changedMeanwhile(file) {
	return new require_lib_start.CannotRunError(`${require_lib_start.quote(file)} changed meanwhile, so nothing was written. Run this again.`);
}
async function writePlanned(tree, files) {
	await require_write.withLock(tree.repository, () => {
		const onDisk = (path) => (0, node_fs.existsSync)(path) ? (0, node_fs.readFileSync)(path) : Buffer.alloc(0);
		const changed = files.find(({ file, before }) => !onDisk(require_write.pathOnDisk(tree, file)).equals(before));
		if (changed) throw changedMeanwhile(changed.file);
		for (const { file, after } of files) require_write.writeAtomically(require_write.pathOnDisk(tree, file), after);
	});
}
async function findWrongLines(options) {
	if (options.audit && options.base !== void 0) throw new require_lib_start.CannotRunError("Give `fix` either `--audit` or `--base`.");
	if (options.suggestions && !require_lib_gate.choosesModel(options)) throw new require_lib_start.CannotRunError("`--suggestions` needs `--model`, `--model-command` or `--answers`.");
	if (options.audit) return require_audit.auditRepository(require_lib_start.locateRepository(options.root), options);
	const analysis = await require_lib_gate.analyseBranch(options);
	const { repository } = analysis.tree;
	return options.base === void 0 && analysis.base?.touched.size === 0 && !await require_lib_start.isShallow(repository) ? require_audit.auditRepository(repository, options) : require_lib_gate.checkAnalysis(analysis, options);
}
/** The work that `fix` and the bot share. It writes nothing, and plans a model's words only with `suggestions`. */
async function planFix(checked, { suggestions } = {}) {
	const { tree } = checked.analysis;
	const findings = checked.report.findings.filter((finding) => require_lib_gate.isWrongLine(finding) || finding.replacement !== void 0 || finding.model !== void 0);
	const edits = await editsFor(checked, findings, suggestions ? checked.proofreading?.disputes ?? [] : []);
	const editsOf = (finding) => edits.get(finding) ?? [];
	const byFile = require_lib_start.groupBy(findings.filter((finding) => editsOf(finding).length > 0), ({ file }) => tree.files.follow(file) ?? "");
	const judged = textsJudged(checked);
	const plan = {
		fixed: [],
		left: [],
		files: []
	};
	for (const [file, before] of await require_lib_gate.readFiles(tree, [...byFile.keys()].filter(require_lib_gate.isMarkdown).sort())) {
		const own = byFile.get(file) ?? [];
		const after = "code" in before ? void 0 : spliceBytes(before, own.flatMap(editsOf));
		if ("code" in before || !after) continue;
		const text = require_lib_gate.withUnixLineEnds(require_lib_gate.decode(before).text);
		if (own.some((finding) => (judged.get(finding.file) ?? text) !== text)) throw changedMeanwhile(file);
		plan.files.push({
			file,
			before,
			after
		});
		plan.fixed.push(...own);
	}
	const fixed = new Set(plan.fixed);
	const toMendByHand = (finding) => finding.replacement === void 0 ? finding : {
		...finding,
		remedy: void 0,
		fix: `Write ${require_lib_start.quote(finding.replacement)} by hand: the file's encoding or syntax keeps \`fix\` from it.`
	};
	const left = findings.filter((finding) => !fixed.has(finding)).map(toMendByHand);
	return withCarriedEdits({
		...plan,
		left
	}, tree, checked.report.findings);
}
function textsJudged({ analysis, evidence }) {
	return new Map([...analysis.graph.skills.map(({ file, parsed }) => [file, parsed.text]), ...evidence.examined.flatMap(({ pages }) => pages.map(({ file, text }) => [file, text]))]);
}
async function editsFor({ analysis, evidence }, findings, disputes) {
	const keyOf = ({ file, line, term, replacement }) => [
		file,
		line,
		term,
		replacement
	].join("\0");
	const proved = new Map(evidence.wrongLines.map((wrong) => [keyOf(wrong), wrong.edits]));
	const suggested = new Map(disputes.map((one) => [keyOf({
		...one,
		file: one.page.file
	}), suggestedEdits(one)]));
	const skills = new Map([...analysis.states.values()].map((state) => [state.skill.file, state]));
	const edits = /* @__PURE__ */ new Map();
	for (const finding of findings) {
		const state = finding.code === "missing_source" ? skills.get(finding.file) : void 0;
		const renamed = (state?.sources ?? []).flatMap(({ source, renamedTo }) => source.line === finding.line && renamedTo !== void 0 ? source.written : []);
		const known = (finding.code === "disputed_line" ? suggested : proved).get(keyOf(finding));
		edits.set(finding, state ? await sourceEdits(state.skill.parsed, renamed, finding) : known ?? []);
	}
	return edits;
}
/** A model's words could break frontmatter, or change what a skill declares. */
function suggestedEdits({ page, line, start, suggestion }) {
	const isFrontmatter = page.file === page.skill.file && start < page.skill.parsed.bodyStart;
	if (suggestion === void 0 || isFrontmatter || page.isDeclaration(start)) return [];
	const end = page.text.indexOf("\n", start);
	return [{
		start: page.lines().startOf(line),
		end: end === -1 ? page.text.length : end,
		text: suggestion
	}];
}
function toDiff({ file, before, after }) {
	if (require_lib_gate.decode(after).text.includes("\0")) return `Binary files a/${file} and b/${file} differ\n`;
	const patch = require_vendor_diff.createTwoFilesPatch(`a/${file}`, `b/${file}`, require_lib_gate.decode(before).text, require_lib_gate.decode(after).text, void 0, void 0, { context: 2 });
	return patch.slice(patch.indexOf("--- "));
}
Object.defineProperty(exports, "fix", {
	enumerable: true,
	get: function() {
		return fix;
	}
});
Object.defineProperty(exports, "fix_exports", {
	enumerable: true,
	get: function() {
		return fix_exports;
	}
});
Object.defineProperty(exports, "planFix", {
	enumerable: true,
	get: function() {
		return planFix;
	}
});
