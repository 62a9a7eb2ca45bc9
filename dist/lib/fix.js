"use strict";
const require_rolldown_runtime = require("./rolldown-runtime.js");
let node_fs = require("node:fs");
const require_vendor_diff = require("../vendor/diff.js");
const require_lib_start = require("./start.js");
const require_lib_gate = require("./gate.js");
const require_lib_evidence = require("./evidence.js");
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
// src/commands/fix.ts
var fix_exports = /* @__PURE__ */ require_rolldown_runtime.__exportAll({ fix: () => fix });
async function fix(options = {}) {
	const checked = await findWrongLines(options);
	const { analysis } = checked;
	const { fixed, left, files } = await planFix(checked);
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
	if (files.length === 0) return report;
	await require_write.withLock(analysis.tree.repository, () => {
		const changed = files.find(({ file, before }) => !(0, node_fs.readFileSync)(require_write.pathOnDisk(analysis.tree, file)).equals(before));
		if (changed) throw new require_lib_start.CannotRunError(`${require_lib_start.quote(changed.file)} changed meanwhile, so nothing was written. Run this again.`);
		for (const { file, after } of files) require_write.writeAtomically(require_write.pathOnDisk(analysis.tree, file), after);
	});
	return {
		...report,
		written: files.map(({ file }) => file)
	};
}
async function findWrongLines(options) {
	if (options.audit && options.base !== void 0) throw new require_lib_start.CannotRunError("Give `fix` either `--audit` or `--base`.");
	if (options.audit) return require_audit.auditRepository(require_lib_start.locateRepository(options.root));
	const analysis = await require_lib_gate.analyseBranch(options);
	const { repository } = analysis.tree;
	return options.base === void 0 && analysis.base?.touched.size === 0 && !await require_lib_start.isShallow(repository) ? require_audit.auditRepository(repository) : require_lib_gate.checkAnalysis(analysis);
}
/** The work that `fix` and the bot share. It writes nothing. */
async function planFix({ analysis: { tree, graph }, report, evidence }) {
	const keyOf = ({ file, line, term, replacement }) => [
		file,
		line,
		term,
		replacement
	].join("\0");
	const edits = new Map(evidence.wrongLines.map((wrong) => [keyOf(wrong), wrong.edits]));
	const skillTexts = new Map(graph.skills.map(({ file, parsed }) => [file, parsed.text]));
	const editsOf = (finding) => edits.get(keyOf(finding)) ?? sourceEdits(finding, skillTexts.get(finding.file) ?? "");
	const findings = report.findings.filter((finding) => require_lib_gate.isWrongLine(finding) || finding.replacement !== void 0);
	const byFile = require_lib_start.groupBy(findings.filter((finding) => editsOf(finding).length > 0), ({ file }) => tree.files.follow(file) ?? "");
	const plan = {
		fixed: [],
		left: [],
		files: []
	};
	for (const [file, before] of await require_lib_gate.readFiles(tree, [...byFile.keys()].filter(require_lib_gate.isMarkdown).sort())) {
		const own = byFile.get(file) ?? [];
		const after = "code" in before ? void 0 : spliceBytes(before, own.flatMap(editsOf));
		if ("code" in before || !after) continue;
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
	return {
		...plan,
		left: findings.filter((finding) => !fixed.has(finding)).map(toMendByHand)
	};
}
/** The declaration of a source that was renamed. In a list that runs over several lines, it is on a later one. */
function sourceEdits({ line = 1, term, replacement }, text) {
	if (term === void 0 || replacement === void 0 || /["'\\,#:[\]{}\n]/.test(replacement)) return [];
	const whole = new RegExp(`(?<![\\w.-]|\\w/)${require_lib_evidence.escapeRegExp(term)}(?![\\w.-]|/\\w)`, "g");
	whole.lastIndex = new require_lib_gate.LineMap(text).startOf(line);
	const from = whole.lastIndex;
	const start = whole.exec(text)?.index;
	return start === void 0 || /\n(?:---|```)/.test(text.slice(from, start)) ? [] : [{
		start,
		end: start + term.length,
		text: replacement
	}];
}
function toDiff({ file, before, after }) {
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
