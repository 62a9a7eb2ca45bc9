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
// src/review/copies.ts
/** Skills with the same text, as under `.claude/` and `.agents/`. People are shown them as one. */
var SkillCopies = class {
	byId = /* @__PURE__ */ new Map();
	constructor(skills) {
		const readable = skills.filter(({ parsed }) => parsed.name !== void 0);
		const namesakes = [...require_lib_start.groupBy(readable, ({ name }) => name).values()].filter(({ length }) => length > 1);
		for (const copies of namesakes.flatMap((own) => [...require_lib_start.groupBy(own, ({ parsed }) => parsed.text).values()])) {
			const [first] = copies;
			if (first && copies.length > 1) for (const skill of copies) this.byId.set(skill.id, {
				skill,
				first
			});
		}
	}
	/** The id that stands for a skill and its copies. Undefined when it has none. */
	groupOf(id = "") {
		return this.byId.get(id)?.first.id;
	}
	/** The same for one file in each copy. */
	placeOf(id, file) {
		const known = this.byId.get(id ?? "");
		return known && require_lib_start.isInside(file, known.skill.dir) ? `${known.first.id}\0${require_lib_start.relativeTo(known.skill.dir, file)}` : file;
	}
};
/** The first item of each key, with the files of the others. */
function merged(items, keyOf) {
	return [...require_lib_start.groupBy(items, (item) => JSON.stringify(keyOf(item))).values()].flatMap(([first, ...others]) => first ? {
		...first,
		copies: [...new Set(others.map(({ file }) => file))].filter((file) => file !== first.file)
	} : []);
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
// src/review/shown-change.ts
/** The share of words by which an added line is taken for a removed one, rewritten. */
const LEAST_LIKENESS = .4;
const wordsOf = require_lib_start.forRecentTexts((text) => new Set(text.toLowerCase().match(/[\p{L}\p{N}]+/gu)));
function likeness(a, b) {
	const [own, other] = [wordsOf(a), wordsOf(b)];
	return 2 * [...own].filter((word) => other.has(word)).length / (own.size + other.size || 1);
}
/** The changed lines of a hunk, split at each unchanged one. */
function runsOf({ lines }) {
	const runs = [[]];
	for (const line of lines) if (line.sign === " ") runs.push([]);
	else if (line.text.trim() !== "") runs.at(-1)?.push(line);
	return runs;
}
/** A changed line, which starts with its sign, beside the line that it replaced or that replaced it. */
function shownChange({ examined }, { path, text }) {
	const [sign, words] = [text[0], text.slice(1).trim()];
	const isThatLine = (line) => line.sign === sign && line.text.trim() === words;
	const hunk = examined.flatMap(({ comparison }) => comparison.byPath.get(path) ?? []).flatMap((file) => require_lib_evidence.hunksOf(file)).find(({ lines }) => lines.some(isThatLine));
	const run = (hunk && runsOf(hunk).find((lines) => lines.some(isThatLine))) ?? [];
	const [likest] = run.filter((line) => line.sign !== sign).map((line) => ({
		line,
		share: likeness(words, line.text)
	})).filter(({ share }) => share >= LEAST_LIKENESS || run.length === 2).sort((a, b) => b.share - a.share);
	const counterpart = likest?.line.text.trim();
	return sign === "-" ? {
		path,
		before: words,
		after: counterpart
	} : {
		path,
		before: counterpart,
		after: words
	};
}
// src/review/shown-lines.ts
/** The evidence, arranged for a reviewer. */
const isDisputed = ({ code }) => code === "disputed_line";
function wrongGroups({ report, evidence }, copies, inherited) {
	const findings = report.findings.filter((finding) => require_lib_gate.isWrongLine(finding) && finding.introduced === false === inherited);
	return [...require_lib_start.groupBy(findings, ({ severity, message, before }) => [
		severity,
		message,
		before
	].join("\0")).values()].flatMap((group) => {
		const lines = merged(group.map(({ skill, file, line = 1 }) => ({
			skill,
			file,
			line,
			text: evidence.textOf({
				file,
				line
			})
		})), ({ skill, file, line, text }) => [
			copies.placeOf(skill, file),
			line,
			text
		]);
		return group[0] ? {
			finding: group[0],
			lines
		} : [];
	});
}
function disputedOf(checked, copies, inherited) {
	const { report, evidence, proofreading } = checked;
	const quoted = new Map(proofreading?.disputes.map(({ page, line, changes }) => [`${page.file}:${line}`, changes[0]]));
	return merged(report.findings.filter((finding) => isDisputed(finding) && finding.introduced === false === inherited), ({ skill, file, line, severity, message, reason }) => {
		return [
			copies.placeOf(skill, file),
			line,
			severity,
			message,
			reason
		];
	}).map(({ copies, ...finding }) => {
		const { file, line = 1 } = finding;
		const { path = "", sign = "", text = "" } = quoted.get(`${file}:${line}`) ?? {};
		return {
			finding,
			line: {
				file,
				line,
				text: evidence.textOf({
					file,
					line
				}),
				copies
			},
			change: shownChange(evidence, {
				path,
				text: sign + text
			})
		};
	});
}
/** Lines that are not shown elsewhere: as wrong, as disputed, or as merely citing their document. */
function relatedSkills({ analysis, report, evidence }, copies) {
	const isAudit = evidence.commitBehind !== void 0;
	const accused = new Set([...evidence.wrongLines, ...report.findings.filter(isDisputed)].map(({ file, line }) => `${file}:${line}`));
	const lines = [...evidence.skills].flatMap(([skill, own]) => {
		const state = analysis.states.get(skill);
		const sources = (state?.sources ?? []).filter(({ changes, accepted }) => changes.length + accepted.length > 0);
		const aliases = new Set(sources.map(({ source }) => source.alias));
		const citing = new Set([...sources.map(({ source }) => source), ...skill.parsed.references.filter(({ alias }) => aliases.has(alias))].map(({ line }) => line));
		const isInherited = state?.status === "stale" && state.introduced === false;
		const isShown = ({ file, line, because, lostValue, model }) => {
			if (accused.has(`${file}:${line}`)) return false;
			if (model !== void 0) return true;
			if (isInherited) return false;
			if (lostValue !== void 0) return true;
			return !isAudit && (because !== void 0 || file !== skill.file || !citing.has(line));
		};
		return own.lines.filter(isShown).map((line) => ({
			...line,
			id: skill.id,
			text: evidence.textOf(line)
		}));
	});
	const changes = /* @__PURE__ */ new Map();
	const pointed = merged(lines, ({ id, file, line, text, reason }) => [
		copies.placeOf(id, file),
		line,
		text,
		reason
	]).map(({ because, ...line }) => ({
		...line,
		change: because && require_lib_start.remember(changes, `${because.path}\0${because.text}`, () => shownChange(evidence, because))
	}));
	const urgency = ({ lostValue, model }) => lostValue !== void 0 ? 2 : Number(Boolean(model));
	pointed.sort((a, b) => urgency(b) - urgency(a));
	return [...require_lib_start.groupBy(pointed, ({ id }) => id)].map(([id, own]) => ({
		id,
		lines: own
	}));
}
/** For an audit: each stale skill in a line, less those of which no line was matched to the change. */
function behindSkills({ report }, copies, unrelated) {
	const causes = require_lib_start.groupBy(report.findings.filter(({ code }) => code === "stale_skill"), ({ skill }) => skill);
	return merged(report.skills.flatMap(({ id, file, changedSources, lines }) => {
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
	}), ({ id, file, paths, commit }) => [
		copies.placeOf(id, file),
		paths,
		commit
	]);
}
// src/review/news.ts
/** What a reviewer is told of, and what stays in the job summary. */
/** Unrecorded changes to code, to which no line of the skill was matched, are not worth anyone's attention. */
function quietSkills({ analysis, evidence }) {
	const states = [...analysis.states.values()];
	const isQuiet = ({ recorded, wasRecorded, changes }) => changes.length === 0 || !recorded && !wasRecorded && !changes.some(({ path }) => require_lib_evidence.isDocument(path));
	const quiet = new Set(states.filter(({ skill, status, sources }) => status === "stale" && evidence.skills.get(skill)?.impact === "unrelated" && sources.every(isQuiet)).map(({ skill }) => skill));
	const isInherited = (skill) => analysis.states.get(skill)?.introduced === false;
	const behindQuiet = states.filter(({ via }) => via.some((skill) => quiet.has(skill)) && via.every((skill) => quiet.has(skill) || isInherited(skill)));
	return new Set([...quiet, ...behindQuiet.map(({ skill }) => skill)].map(({ id }) => id));
}
function newsOf(checked, related, copies) {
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
	const rest = findings.filter((finding) => !require_lib_gate.isWrongLine(finding) && !isDisputed(finding) && !isSaidTwice(finding)).map((finding) => ({
		...finding,
		cause: finding.cause ?? copies.groupOf(finding.skill)
	}));
	const isQuiet = ({ code, skill = "" }) => (code === "stale_skill" || code === "affected_skill") && quiet.has(skill);
	const isOld = ({ introduced, severity }) => introduced === false && severity !== "error";
	const noteworthy = [
		...wrong,
		...findings.filter(isDisputed),
		...rest
	].filter((finding) => finding.severity === "error" || finding.introduced !== false && !isQuiet(finding));
	const holdsLostValue = related.some(({ lines }) => lines.some(({ lostValue }) => lostValue !== void 0));
	return {
		hasNews: !ok || holdsLostValue || noteworthy.some((finding) => finding.severity === "warning" || require_lib_gate.isStatus(finding)),
		noteworthy,
		otherFindings: rest.filter((finding) => !require_lib_gate.isStatus(finding) && !isOld(finding)),
		inheritedFindings: rest.filter((finding) => !require_lib_gate.isStatus(finding) && isOld(finding))
	};
}
// src/review/own-skill.ts
const NAME = "skillgate";
/** Where a coding agent in this repository finds Skillgate's own skill, if anywhere. */
function ownSkillFile({ skills, manifests }) {
	const { dependencies, devDependencies } = manifests.get("")?.data ?? {};
	return [dependencies, devDependencies].some((list) => Object.hasOwn(require_lib_start.asRecord(list), NAME)) ? `node_modules/${NAME}/skills/${NAME}/SKILL.md` : skills.find(({ name, parsed }) => name === NAME && parsed.text.includes(`${NAME} ask`))?.file;
}
// src/review/reading.ts
/** What a model read, and what it did not. */
function readingOf({ proofreading }) {
	if (!proofreading) return void 0;
	const { model, counts, read, unread, unasked } = proofreading;
	return {
		model,
		counts,
		read: read.map(({ skill: { id, file }, inPart, claims }) => ({
			id,
			file,
			inPart,
			claims
		})),
		unasked: unasked.map(({ id, file }) => ({
			id,
			file
		})),
		unreadCount: (/* @__PURE__ */ new Set([...unasked, ...unread.flatMap(({ skills }) => skills)])).size
	};
}
// src/review/build-review.ts
var build_review_exports = /* @__PURE__ */ require_rolldown_runtime.__exportAll({ buildReview: () => buildReview });
/** No comment or terminal has room for more diffs than this. */
const MOST_DESCRIBED = 60;
async function buildReview(checked) {
	const { analysis, evidence, report } = checked;
	const states = [...analysis.states.values()];
	const copies = new SkillCopies(analysis.graph.skills);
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
			elsewhere: require_lib_gate.elsewhereOf(analysis.tree, change.renamedTo ?? change.path),
			path: change.path,
			section: change.section,
			change: change.change,
			renamedTo: change.renamedTo,
			detail: details.get(change),
			skills: merged(skills, ({ id, file, reason }) => [copies.placeOf(id, file), reason])
		};
	};
	const related = relatedSkills(checked, copies);
	return {
		report,
		isAudit,
		...newsOf(checked, related, copies),
		wrong: wrongGroups(checked, copies, false),
		inheritedWrong: wrongGroups(checked, copies, true),
		disputed: disputedOf(checked, copies, false),
		inheritedDisputed: disputedOf(checked, copies, true),
		reading: readingOf(checked),
		related,
		unrelated: merged(unrelated, ({ id, file, paths }) => [copies.placeOf(id, file), paths]),
		stale: isAudit ? [] : stale.map(toDocument),
		behind: isAudit ? behindSkills(checked, copies, folded) : [],
		accepted: accepted.map(toDocument),
		inherited: inherited.map(toDocument),
		affected: affectedSkills(analysis.states),
		acceptArguments: require_lib_gate.acceptArguments(analysis, require_lib_start.unique(acceptable.map(({ skill }) => skill))),
		unrecorded: states.some(({ sources }) => sources.some(({ status, missing, source }) => status === "unrecorded" && !missing && !source.outside)),
		editClears: own.length > 0 && own.every(({ state }) => !state.recorded && !state.wasRecorded),
		ownSkillFile: ownSkillFile(analysis.graph)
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
