"use strict";
const require_lib_evidence = require("./evidence.js");
const require_lib_start = require("./start.js");
const require_lib_gate = require("./gate.js");
const require_all_kinds = require("./all-kinds.js");
const require_walk_log = require("./walk-log.js");
// src/evidence/history/suspects.ts
/** Their diffs are long, and no skill's line rests on them. */
const UNREAD = [
	"*-lock.*",
	"*.lock",
	"*.snap",
	"*.map",
	"*.min.*",
	"*.svg",
	"*.gen.ts"
].map((name) => `:(exclude,glob)**/${name}`);
const DECLARES = /(?:^|\/)(?:package\.json|(?:GNUm|M|m)akefile|\.?[Jj]ustfile|[^/]+\.mk)$/;
async function findRemovals(pages, codebase, since, onCommit) {
	const { tree } = codebase;
	const spoken = spokenTerms(pages);
	const { isSource, isReliedOn } = relianceTests(pages, tree);
	const successors = /* @__PURE__ */ new Map();
	const paths = /* @__PURE__ */ new Map();
	const losses = [];
	const rewrites = /* @__PURE__ */ new Map();
	const wants = (event) => {
		const path = event.after === void 0 ? event.to : successors.get(event.to) ?? event.to;
		paths.set(event, path);
		if (event.from !== event.to) successors.set(event.from, path);
		return isReliedOn(path) || event.before !== void 0 && require_lib_evidence.roleOf(event.from) === "product";
	};
	const take = (event, patch) => {
		const path = paths.get(event) ?? event.to;
		const squeezed = (lines) => lines.join("").replace(/\s+/g, "");
		const isRewritten = isReliedOn(path) && (event.before === void 0 || squeezed(patch.removed) !== squeezed(patch.added));
		if (isRewritten) require_lib_start.remember(rewrites, path, () => []).push(event.commit);
		if (patch.removed.length === 0) return;
		const losesFigure = () => lossIn(patch, spoken, true, false).terms.some(require_lib_evidence.isCodeShaped) || lossIn(patch, spoken, true, false).isSure;
		const loss = require_lib_evidence.isDocument(path) ? {
			terms: [],
			isSure: isRewritten && (isSource(path) || losesFigure())
		} : lossIn(patch, spoken, isRewritten, DECLARES.test(path));
		if (loss.isSure || loss.terms.length > 0) losses.push({
			event,
			path,
			...loss
		});
	};
	const events = await require_walk_log.walkLog(tree.repository, {
		pathspecs: [".", ...UNREAD],
		since,
		patches: {
			wants,
			take
		},
		onCommit
	});
	const gone = /* @__PURE__ */ new Map();
	for (const event of events) if (event.before !== void 0 && (event.after === void 0 || event.from !== event.to) && !gone.has(event.from) && !tree.files.exists(event.from)) gone.set(event.from, {
		event,
		path: paths.get(event) ?? event.to
	});
	for (const [path, { event }] of gone) rewrites.set(path, [event.commit]);
	const probes = require_lib_start.unique(losses.flatMap(({ terms }) => terms)).map((term) => ({
		term,
		needles: [term],
		isIn: (code) => code.terms().has(term)
	}));
	const goneTerms = new Set((await codebase.absent(probes)).map(({ term }) => term));
	const today = await require_lib_evidence.readDocuments(tree, require_lib_start.unique(losses.map(({ path }) => path)));
	const hasLeft = (term, path) => goneTerms.has(term) || today.has(path) && !today.get(path)?.includes(term);
	return {
		suspects: losses.filter(({ isSure, terms, path }) => isSure || terms.some((term) => hasLeft(term, path))),
		gone,
		rewrites
	};
}
/** The words that skills write as code, with each flag also as a parser's key would spell it. */
function spokenTerms(pages) {
	const terms = /* @__PURE__ */ new Set();
	for (const { text } of pages) {
		for (const [code] of text.matchAll(/^ *(`{3,}|~{3,})[^]*?^ *\1|`[^`\n]+`/gm)) require_lib_evidence.termsIn(code, terms);
		for (const term of require_lib_evidence.termsIn(text)) if (require_lib_evidence.isCodeShaped(term) || /^\d/.test(term)) terms.add(term);
		for (const [, flag = ""] of text.matchAll(/--(?:no-)?([a-z][\w-]*)/g)) terms.add(flag).add(flag.replaceAll("-", "_")).add(flag.replace(/-(\w)/g, (_, letter) => letter.toUpperCase()));
	}
	return terms;
}
function relianceTests(pages, { files }) {
	const named = new Set(pages.flatMap((page) => page.paths().flatMap(({ written }) => require_lib_evidence.readingsOf(page, written))));
	const withSources = pages.filter(({ file, skill }) => file === skill.file && skill.sources.length > 0);
	const known = /* @__PURE__ */ new Map();
	const isSource = (path) => require_lib_start.remember(known, path, () => withSources.some(({ hasSource }) => hasSource(path)));
	const own = new Set(pages.map(({ file }) => file));
	return {
		isSource,
		isReliedOn: (path) => isSource(path) || named.has(path) && files.isFile(path) && !own.has(path)
	};
}
/** The spoken terms that a patch takes from a file. It is a suspect for sure when it also ends an export, a script or a value. */
function lossIn({ removed, added }, spoken, isSource, declares) {
	const lostFrom = (wanted) => {
		const taken = [...require_lib_evidence.termsIn(removed.filter(wanted).join("\n"))].filter((term) => spoken.has(term));
		const kept = taken.length > 0 ? require_lib_evidence.termsIn(added.filter(wanted).join("\n")) : spoken;
		return taken.filter((term) => !kept.has(term));
	};
	const terms = lostFrom(() => true);
	const isExport = (line) => /^\s*export\b/.test(line);
	const isSure = lostFrom(isExport).some(require_lib_evidence.isCodeShaped) || removed.some((line) => /^export \* /.test(line) && !added.includes(line)) || declares && terms.some((term) => !/^\d/.test(term)) || isSource && terms.some((term) => /^(?:\d|true$|false$)/.test(term));
	return {
		terms: terms.filter((term) => term.length > 2 && !/^\d/.test(term)),
		isSure
	};
}
// src/evidence/history/past-claims.ts
/** What was there when a line was written, and is gone now. Each kind of evidence compares today's files with earlier ones. */
/** A file with more suspects than this keeps its newest. */
const MOST_LAYERS = 60;
async function pastClaims(history, pages, codebase, onProgress) {
	const { commits, pasts } = history;
	const [first] = [...pasts.values()].flatMap(({ versions }) => versions.at(-1)?.commit ?? []).sort((a, b) => b.age - a.age);
	if (!first) return {
		found: [],
		rewrites: /* @__PURE__ */ new Map()
	};
	let read = 0;
	const { suspects, gone, rewrites } = await findRemovals(pages, codebase, first.hash, () => onProgress(`Reading commit ${require_lib_start.number(++read)} since ${first.date}`));
	const { tree } = codebase;
	const layers = inLayers(suspects);
	const earlier = await require_lib_start.readBlobs(tree.repository.root, layers.flat().map(({ event }) => event.before), require_lib_start.LIMITS.diffed.bytes, require_lib_gate.decodeDocument);
	const today = await require_lib_evidence.readDocuments(tree, require_lib_start.unique(suspects.map(({ path }) => path)));
	const wasThere = writtenBeforeTest(history);
	const found = [];
	const judge = async (comparison, own, kinds) => {
		const byPath = require_lib_start.groupBy(own.flatMap((suspect) => require_lib_start.unique([
			suspect.path,
			suspect.event.from,
			...require_lib_start.foldersAbove(suspect.event.from)
		]).map((path) => ({
			path,
			suspect
		}))), ({ path }) => path);
		for (const claim of await kinds({
			comparison,
			pages,
			codebase
		})) {
			const [commit] = claim.paths.flatMap((path) => byPath.get(path) ?? []).flatMap(({ suspect }) => commits.get(suspect.event.commit) ?? []).sort((a, b) => a.age - b.age);
			if (commit && claim.sure && wasThere(claim, commit) && !isTakenUpAgain(history, pages, claim, commit)) found.push({
				claim,
				introduced: null,
				commit
			});
		}
	};
	const moves = new Map([...gone].flatMap(([from, { path }]) => tree.files.exists(path) ? [[from, path]] : []));
	const goneFiles = [...gone.keys()].map((path) => ({
		path,
		role: require_lib_evidence.roleOf(path),
		existed: true,
		exists: false
	}));
	await judge(new require_lib_evidence.Comparison(tree, goneFiles, () => Promise.resolve(moves)), [...gone.values()], require_all_kinds.claimsInPaths);
	for (const [index, layer] of layers.entries()) {
		onProgress(`Comparing earlier versions, ${index + 1} of ${layers.length}`);
		const files = layer.flatMap(({ event, path }) => {
			const [before, after, exists] = [
				earlier.get(event.before ?? ""),
				today.get(path),
				tree.files.exists(path)
			];
			return before === void 0 || require_lib_evidence.looksGenerated(before) || exists && after === void 0 ? [] : {
				path,
				role: require_lib_evidence.roleOf(path),
				existed: true,
				exists,
				before,
				after
			};
		});
		await judge(new require_lib_evidence.Comparison(tree, files, () => Promise.resolve(/* @__PURE__ */ new Map())), layer, require_all_kinds.claimsInContent);
	}
	return {
		found: found.sort((a, b) => (a.commit?.age ?? 0) - (b.commit?.age ?? 0)),
		rewrites
	};
}
/** Commits that share no file are compared together, so the work follows the most rewritten file, and not the length of history. */
function inLayers(suspects) {
	const layers = [];
	const taken = /* @__PURE__ */ new Map();
	for (const inCommit of require_lib_start.groupBy(suspects, ({ event }) => event.commit).values()) {
		let depth = 0;
		while (depth < MOST_LAYERS && inCommit.some(({ path }) => taken.get(path)?.has(depth))) depth++;
		if (depth === MOST_LAYERS) continue;
		for (const suspect of inCommit) {
			require_lib_start.remember(taken, suspect.path, () => /* @__PURE__ */ new Set()).add(depth);
			(layers[depth] ??= []).push(suspect);
		}
	}
	return layers;
}
/** Whoever wrote a term after it was gone knew that, or meant something else by it. */
function writtenBeforeTest({ commits, pasts }) {
	const everyVersion = require_lib_start.once(() => [...pasts.values()].flatMap(({ versions }) => versions));
	return ({ page, term, start, subject }, removal) => {
		const holds = (words) => ({ commit, text }) => text.includes(words) && !commits.includes(commit, removal);
		const line = require_lib_evidence.lineAround(page.text, start);
		const words = subject === "rule" ? term.split(/\s+/, 2).join(" ") : term;
		return (pasts.get(page.skill)?.versions ?? []).some(holds(words)) || line.length > term.length + 20 && everyVersion().some(holds(line));
	};
}
/** A generator may make flags and commands that no code spells out. A skill that uses one more since its removal has seen it work. */
function isTakenUpAgain({ commits, pasts }, pages, { page: { skill }, term, subject }, removal) {
	if (subject !== "flag" && subject !== "command") return false;
	const whole = new RegExp(`${require_lib_evidence.escapeRegExp(term)}(?![\\w-])`, "g");
	const most = (texts) => Math.max(...texts.map(({ text }) => text.match(whole)?.length ?? 0), 0);
	const before = (pasts.get(skill)?.versions ?? []).filter(({ commit }) => !commits.includes(commit, removal));
	return most(pages.filter((page) => page.skill === skill)) > most(before);
}
// src/evidence/history/audit-evidence.ts
async function auditEvidence(analysis, onProgress) {
	const { tree, graph, history } = analysis;
	const pages = await require_lib_evidence.loadPages(analysis);
	const codebase = new require_lib_evidence.Codebase(tree, graph, { remembers: true });
	const { found, rewrites } = await pastClaims(history, pages, codebase, onProgress);
	const commitBehind = (changes) => changes.flatMap(({ path }) => history.commits.get(rewrites.get(tree.files.follow(path) ?? path)?.[0] ?? "") ?? []).sort((a, b) => a.age - b.age)[0];
	const evidence = await require_lib_evidence.weighEvidence(analysis, pages, codebase, found);
	const dated = (wrong) => ({
		...wrong,
		commit: wrong.commit ?? commitBehind(wrong.paths.map((path) => ({
			path,
			change: "modified"
		})))
	});
	return {
		...evidence,
		wrongLines: evidence.wrongLines.map(dated),
		commitBehind
	};
}
exports.auditEvidence = auditEvidence;
