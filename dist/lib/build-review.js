"use strict";
const require_rolldown_runtime = require("./rolldown-runtime.js");
const require_lib_start = require("./start.js");
const require_lib_evidence = require("./evidence.js");
const require_lib_gate = require("./gate.js");
const require_vendor_diff = require("../vendor/diff.js");
// src/review/affected.ts
const MOST_STEPS = 4;
function affectedSkills(states) {
	const next = (skill) => skill && states.get(skill)?.nextStep;
	const ends = /* @__PURE__ */ new Map();
	const endOf = (start) => {
		const way = /* @__PURE__ */ new Set();
		let skill = start;
		for (let step = next(skill); step && !ends.has(skill) && !way.has(skill); step = next(skill)) {
			way.add(skill);
			skill = step;
		}
		let end = ends.get(skill) ?? {
			stale: skill,
			distance: 0
		};
		for (const passed of [...way].reverse()) ends.set(passed, end = {
			stale: end.stale,
			distance: end.distance + 1
		});
		return end;
	};
	return [...states.values()].filter(({ status, introduced }) => status === "affected" && introduced !== false).map(({ skill }) => ({
		skill,
		...endOf(skill)
	})).sort((a, b) => a.distance - b.distance).map(({ skill, stale, distance }) => {
		const steps = [];
		for (let step = next(skill); step && step !== stale && steps.length < MOST_STEPS; step = next(step)) steps.push(step.id);
		return {
			id: skill.id,
			file: skill.file,
			steps,
			stale: stale.id,
			skipped: distance - 1 - steps.length
		};
	});
}
// src/review/difference.ts
const CONTEXT_LINES = 2;
/** Bounds the work, which grows with the square of the number of changed lines. */
const MOST_EDITS = 1500;
/** How two texts differ, or one line when that is too much to show. */
function differenceBetween(before, after, markdown) {
	const ended = (text) => text === "" || text.endsWith("\n") ? text : `${text}\n`;
	const patch = require_vendor_diff.structuredPatch("", "", ended(before), ended(after), "", "", {
		context: CONTEXT_LINES,
		maxEditLength: MOST_EDITS
	});
	if (!patch) return "Too much of it changed to show here.";
	if (patch.hunks.length === 0) return before === after ? "Its text is the same." : "Only its final newline changed.";
	const headingBefore = headingFinder(markdown ? require_lib_gate.headingsOf(before) : void 0);
	const headingAfter = headingFinder(markdown ? require_lib_gate.headingsOf(after) : void 0);
	const difference = {
		headings: [],
		lines: [],
		added: 0,
		removed: 0
	};
	const headings = [];
	for (const hunk of patch.hunks) {
		difference.lines.push(`@@ -${hunk.oldStart},${hunk.oldLines} +${hunk.newStart},${hunk.newLines} @@`, ...hunk.lines);
		let [oldLine, newLine] = [hunk.oldStart, hunk.newStart];
		for (const line of hunk.lines) {
			const counts = line.slice(1).trim() !== "";
			if (line.startsWith("-")) difference.removed++;
			if (line.startsWith("+")) difference.added++;
			if (counts && line.startsWith("-")) headings.push(headingBefore(oldLine));
			if (counts && line.startsWith("+")) headings.push(headingAfter(newLine));
			if (!line.startsWith("+")) oldLine++;
			if (!line.startsWith("-")) newLine++;
		}
	}
	return {
		...difference,
		headings: require_lib_start.unique(headings).filter((title) => Boolean(title))
	};
}
/** The title above a line. Lines must be asked for in rising order. */
function headingFinder(headings = []) {
	let passed = 0;
	return (line) => {
		while ((headings[passed]?.line ?? 1e400) <= line) passed++;
		return headings[passed - 1]?.title;
	};
}
// src/review/describe-changes.ts
/** The difference behind each change: from the version that the skill was last held against, to today's. */
async function describeChanges({ tree, base }, changes) {
	const atHead = await require_lib_gate.readFiles(tree, changes.map(({ path, renamedTo }) => renamedTo ?? path), require_lib_start.LIMITS.diffed);
	const atBase = base ? await require_lib_gate.readFiles(base.tree, changes.map(({ path }) => path), require_lib_start.LIMITS.diffed) : /* @__PURE__ */ new Map();
	const isShowable = ({ path, renamedTo }) => noteOn(atHead.get(renamedTo ?? path)) === void 0;
	const older = changes.filter((change) => change.was && isShowable(change) && !require_lib_evidence.isRecordedVersion(change, atBase.get(change.path)));
	const fromHistory = await require_lib_evidence.findInHistory(tree, older);
	const describe = (change) => {
		const after = atHead.get(change.renamedTo ?? change.path);
		const recorded = older.includes(change) ? fromHistory.get(change) : atBase.get(change.path);
		const before = change.change === "added" ? void 0 : recorded ?? (base?.touched.has(change.path) ? atBase.get(change.path) : void 0);
		const note = noteOn(after) ?? noteOn(before);
		if (note) return note;
		if (!before && change.change !== "added") return "The recorded version is not in the git history here, so there is no diff.";
		return differenceBetween(require_lib_evidence.sectionText(before, change.section), require_lib_evidence.sectionText(after, change.section), require_lib_gate.isMarkdown(change.path));
	};
	return new Map(changes.map((change) => [change, describe(change)]));
}
function noteOn(content) {
	if (!content) return void 0;
	if ("code" in content) return content.code === "limit_exceeded" ? `It is larger than ${require_lib_start.LIMITS.diffed.label}, so there is no diff.` : content.message;
	return require_lib_gate.decodeDocument(content) === void 0 ? "It is a binary file, so there is no diff." : void 0;
}
// src/review/news.ts
/** What a reviewer is told of, and what stays in the job summary. */
/** Unrecorded changes to code, of which the skill speaks of nothing, are not worth anyone's attention. */
function quietSkills({ analysis, evidence }) {
	const states = [...analysis.states.values()];
	const isQuiet = ({ recorded, wasRecorded, changes }) => changes.length === 0 || !recorded && !wasRecorded && !changes.some(({ path }) => require_lib_evidence.isDocument(path));
	const quiet = new Set(states.filter(({ skill, status, sources }) => status === "stale" && evidence.skills.get(skill)?.impact === "unrelated" && sources.every(isQuiet)).map(({ skill }) => skill));
	const isInherited = (skill) => analysis.states.get(skill)?.introduced === false;
	const behindQuiet = states.filter(({ via }) => via.some((skill) => quiet.has(skill)) && via.every((skill) => quiet.has(skill) || isInherited(skill)));
	return new Set([...quiet, ...behindQuiet.map(({ skill }) => skill)].map(({ id }) => id));
}
function newsOf(checked) {
	const { ok, findings } = checked.report;
	const quiet = quietSkills(checked);
	const wrong = findings.filter(require_lib_gate.isWrongLine);
	const deadPaths = new Set(wrong.map(({ file, line, paths }) => [
		file,
		line,
		paths
	].join("\0")));
	const isSaidTwice = ({ code, severity, file, line, paths }) => code === "broken_link" && severity !== "error" && deadPaths.has([
		file,
		line,
		paths
	].join("\0"));
	const rest = findings.filter((finding) => !require_lib_gate.isWrongLine(finding) && !isSaidTwice(finding));
	const isQuiet = ({ code, skill = "" }) => (code === "stale_skill" || code === "affected_skill") && quiet.has(skill);
	const isOld = ({ introduced, severity }) => introduced === false && severity !== "error";
	const noteworthy = [...wrong, ...rest].filter((finding) => finding.severity === "error" || finding.introduced !== false && !isQuiet(finding));
	return {
		hasNews: !ok || noteworthy.some((finding) => finding.severity === "warning" || require_lib_gate.isStatus(finding)),
		noteworthy,
		otherFindings: rest.filter((finding) => !require_lib_gate.isStatus(finding) && !isOld(finding)),
		inheritedFindings: rest.filter((finding) => !require_lib_gate.isStatus(finding) && isOld(finding))
	};
}
// src/review/shown-lines.ts
/** The evidence, arranged for a reviewer. */
function wrongGroups({ report, evidence }, inherited) {
	const findings = report.findings.filter((finding) => require_lib_gate.isWrongLine(finding) && finding.introduced === false === inherited);
	const toLine = ({ file, line = 1 }) => ({
		file,
		line,
		text: evidence.textOf({
			file,
			line
		})
	});
	return [...require_lib_start.groupBy(findings, ({ severity, message, before }) => [
		severity,
		message,
		before
	].join("\0")).values()].flatMap((group) => group[0] ? {
		finding: group[0],
		lines: group.map(toLine)
	} : []);
}
/** Lines that are not shown elsewhere, as wrong or as citing their document. */
function relatedSkills({ analysis, report, evidence }) {
	const wrong = new Set(evidence.wrongLines.map(({ file, line }) => `${file}:${line}`));
	const inherited = new Set(report.skills.filter(({ status, introduced }) => status === "stale" && introduced === false).map(({ id }) => id));
	return [...evidence.skills].flatMap(([skill, { lines }]) => {
		const sources = (analysis.states.get(skill)?.sources ?? []).filter(({ changes, accepted }) => changes.length + accepted.length > 0);
		const aliases = new Set(sources.map(({ source }) => source.alias));
		const shown = new Set([...sources.map(({ source }) => source), ...skill.parsed.references.filter(({ alias }) => aliases.has(alias))].map(({ line }) => line));
		const rest = lines.filter(({ file, line }) => !wrong.has(`${file}:${line}`) && !(file === skill.file && shown.has(line)));
		return rest.length === 0 || inherited.has(skill.id) ? [] : {
			id: skill.id,
			lines: rest.map((line) => ({
				...line,
				text: evidence.textOf(line)
			}))
		};
	});
}
/** For an audit: each stale skill in a line, less those that speak of nothing that changed. */
function behindSkills({ report }, unrelated) {
	const causes = require_lib_start.groupBy(report.findings.filter(({ code }) => code === "stale_skill"), ({ skill }) => skill);
	return report.skills.flatMap(({ id, file, changedSources, lines }) => {
		const last = require_lib_start.sortBy(causes.get(id) ?? [], ({ date = "" }) => date).at(-1);
		if (!last || unrelated.has(id)) return [];
		const own = lines.filter((one) => one.file === file).map(({ line }) => line);
		return {
			id,
			file,
			line: last.line ?? 1,
			paths: changedSources.map(({ path }) => path),
			commit: last.commit,
			date: last.date,
			lines: own
		};
	});
}
// src/review/build-review.ts
var build_review_exports = /* @__PURE__ */ require_rolldown_runtime.__exportAll({ buildReview: () => buildReview });
/** No comment or terminal has room for more diffs than this. */
const MOST_DESCRIBED = 60;
async function buildReview(checked) {
	const { analysis, evidence, report } = checked;
	const states = [...analysis.states.values()];
	const having = (changesOf) => states.flatMap(({ skill, sources }) => sources.map((state) => ({
		skill,
		state,
		changes: changesOf(state)
	}))).filter(({ changes }) => changes.length > 0);
	const own = having(({ changes }) => changes.filter(({ introduced }) => introduced !== false));
	const isUnrelated = ({ skill }) => evidence.skills.get(skill)?.impact === "unrelated";
	const unrelated = [...require_lib_start.groupBy(own.filter(isUnrelated), ({ skill }) => skill)].map(([{ id, file }, bindings]) => {
		return {
			id,
			file,
			line: bindings[0]?.state.source.line ?? 1,
			paths: require_lib_start.unique(bindings.flatMap(({ changes }) => changes.map(({ path }) => path)))
		};
	});
	const folded = new Set(unrelated.map(({ id }) => id));
	const stale = byDocument(own).map(({ change, skills }) => ({
		change,
		skills: skills.filter(({ id }) => !folded.has(id))
	})).filter(({ change, skills }) => skills.length > 0 || require_lib_evidence.isDocument(change.path)).sort((a, b) => Number(require_lib_evidence.isDocument(b.change.path)) - Number(require_lib_evidence.isDocument(a.change.path)));
	const accepted = byDocument(having((state) => state.accepted));
	const inherited = byDocument(having(({ changes }) => changes.filter(({ introduced }) => introduced === false)));
	const acceptable = [...own.filter(({ state }) => !state.missing), ...analysis.dropped.filter((drop) => drop.cause === "binding" && !drop.accepted)];
	const isAudit = evidence.commitBehind !== void 0;
	const details = await describeChanges(analysis, (isAudit ? [] : [
		...stale,
		...accepted,
		...inherited
	].slice(0, MOST_DESCRIBED)).map(({ change }) => change));
	const toDocument = ({ change, skills }) => {
		return {
			path: change.path,
			section: change.section,
			change: change.change,
			renamedTo: change.renamedTo,
			detail: details.get(change),
			skills
		};
	};
	return {
		report,
		isAudit,
		...newsOf(checked),
		wrong: wrongGroups(checked, false),
		inheritedWrong: wrongGroups(checked, true),
		related: isAudit ? [] : relatedSkills(checked),
		unrelated,
		stale: isAudit ? [] : stale.map(toDocument),
		behind: isAudit ? behindSkills(checked, folded) : [],
		accepted: accepted.map(toDocument),
		inherited: inherited.map(toDocument),
		affected: affectedSkills(analysis.states),
		acceptArguments: require_lib_gate.acceptArguments(analysis, require_lib_start.unique(acceptable.map(({ skill }) => skill))),
		unrecorded: states.some(({ sources }) => sources.some(({ status, missing, source }) => status === "unrecorded" && !missing && !source.outside)),
		editClears: own.length > 0 && own.every(({ state }) => !state.recorded && !state.wasRecorded)
	};
}
/** Skills that were last held against different versions of a document see different diffs. */
function byDocument(bindings) {
	const groups = /* @__PURE__ */ new Map();
	for (const { skill, state, changes } of bindings) {
		const { alias, line, origin } = state.source;
		const uses = (origin === "block" ? skill.parsed.references.filter((use) => use.kind === "source" && use.alias === alias) : []).map((use) => ({
			line: use.line,
			label: use.label,
			context: use.context
		}));
		const reliance = {
			id: skill.id,
			file: skill.file,
			line,
			uses,
			reason: state.reason
		};
		for (const change of changes) {
			const { skills } = require_lib_start.remember(groups, [
				change.path,
				change.section,
				change.was?.hash
			].join("\0"), () => ({
				change,
				skills: []
			}));
			if (skills.at(-1)?.id !== skill.id) skills.push(reliance);
		}
	}
	return require_lib_start.sortBy(groups, ([key]) => key).map(([, group]) => group);
}
Object.defineProperty(exports, "buildReview", {
	enumerable: true,
	get: function() {
		return buildReview;
	}
});
Object.defineProperty(exports, "build_review_exports", {
	enumerable: true,
	get: function() {
		return build_review_exports;
	}
});
