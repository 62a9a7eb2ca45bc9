"use strict";
const require_all_kinds = require("./all-kinds.js");
const require_lib_evidence = require("./evidence.js");
const require_lib_start = require("./start.js");
const require_lib_gate = require("./gate.js");
const require_walk_log = require("./walk-log.js");
// src/history/earlier-lines.ts
/** How many characters on one side of a term show that it is the same line, though that was edited since. */
const CONTEXT = {
	name: 6,
	value: 15
};
/** The versions of each page's skill, or of a file of `instructions`, newest first. */
async function versionsOfPages({ commits, pasts }, tree, pages) {
	const versions = new Map([...pasts].map(([skill, past]) => [skill, past.versions]));
	const instructions = new Map(pages.filter((page) => page.isInstruction).map(({ file, skill }) => [file, skill]));
	const pathspecs = [...instructions.keys()].map((path) => `:(literal)${path}`);
	for (const { commit: hash, to, after: blob } of pathspecs.length > 0 ? await require_walk_log.walkLog(tree.repository, { pathspecs }) : []) {
		const [commit, skill] = [commits.get(hash), instructions.get(to)];
		if (commit && blob && skill) require_lib_start.remember(versions, skill, () => []).push({
			commit,
			blob
		});
	}
	return versions;
}
var EarlierLines = class {
	history;
	tree;
	versions;
	texts = /* @__PURE__ */ new Map();
	constructor(history, tree, versions) {
		this.history = history;
		this.tree = tree;
		this.versions = versions;
	}
	/** The claim, if its words were written before `removal`. */
	async hold(claim, removal) {
		const { page, start, end, subject } = claim;
		const versions = this.versions.get(page.skill) ?? [];
		const texts = await require_lib_start.remember(this.texts, page.skill, () => require_lib_start.readBlobs(this.tree.repository.root, versions.map(({ blob }) => blob), require_lib_start.LIMITS.diffed.bytes, (bytes) => require_lib_evidence.withoutSpacing(require_lib_gate.decodeDocument(bytes) ?? "")));
		const wasThere = (words) => versions.some(({ commit, blob }) => texts.get(blob)?.includes(words) && !this.history.commits.includes(commit, removal));
		const { left, right } = page.around(claim);
		const [term, reach] = [require_lib_evidence.withoutSpacing(page.text.slice(start, end)), CONTEXT[subject === "value" ? "value" : "name"]];
		const sides = [require_lib_evidence.withoutSpacing(left).slice(-reach), require_lib_evidence.withoutSpacing(right).slice(0, reach)];
		const places = subject === "rule" ? [term] : [`${sides[0]}${term}`, `${term}${sides[1]}`].filter((one) => one.length >= term.length + reach);
		return wasThere(require_lib_evidence.withoutSpacing(require_lib_evidence.lineAround(page.text, start))) || places.some(wasThere) ? require_lib_evidence.unlessWrittenLater(claim, wasThere) : void 0;
	}
};
// src/history/gone-paths.ts
/** A file that moved more often than this is taken for deleted. */
const MOST_MOVES = 20;
async function findGonePaths(tree, since) {
	const { repository, files } = tree;
	const removals = /* @__PURE__ */ new Map();
	for (const { from, commit } of await require_walk_log.walkLog(repository, {
		pathspecs: ["."],
		since,
		options: [
			"--no-renames",
			"--diff-filter=D",
			"--full-history"
		]
	})) if (!removals.has(from) && !files.exists(from)) removals.set(from, commit);
	const [searched, steps] = [/* @__PURE__ */ new Set(), /* @__PURE__ */ new Map()];
	const search = async (paths) => {
		const commits = require_lib_start.unique(paths.flatMap((path) => removals.get(path) ?? [])).filter((commit) => !searched.has(commit));
		for (const commit of commits) searched.add(commit);
		const events = commits.length > 0 ? await require_walk_log.renamesIn(repository, commits) : [];
		for (const [from, own] of require_lib_start.groupBy(events, (event) => event.from)) for (const { commit, to } of own) if (removals.get(from) === commit) steps.set(from, to);
	};
	const renames = async (paths) => {
		let places = paths.map((path) => [path, path]);
		for (let moves = 0; moves < MOST_MOVES && places.some(([, to]) => !files.exists(to)); moves++) {
			await search(places.map(([, to]) => to));
			places = places.flatMap(([from, to]) => files.exists(to) ? [[from, to]] : steps.has(to) ? [[from, steps.get(to) ?? ""]] : []);
		}
		return new Map(places.filter(([, to]) => files.exists(to)));
	};
	const gone = [...removals.keys()].map((path) => ({
		path,
		role: require_lib_evidence.roleOf(path),
		existed: true,
		exists: false
	}));
	return {
		comparison: new require_lib_evidence.Comparison(tree, gone, renames),
		removals
	};
}
// src/history/document-hints.ts
/** A code span, anything with a digit, an address, or a word. */
const TOKEN = /`[^`]+`|[\p{L}\d@#][\p{L}\d@./:_-]*[\p{L}\d]|\d/gu;
const MAY_BE_VALUE = /[\d`@#/]|^\p{Lu}/u;
/** A page that has this many words in a row from a removed line has copied it. */
const WORDS_IN_RUN = 4;
const tokensOf = (text) => text.match(TOKEN) ?? [];
const runsOf = (tokens) => tokens.slice(3).map((_, at) => tokens.slice(at, at + WORDS_IN_RUN).join(" ").toLowerCase());
const known = /* @__PURE__ */ new WeakMap();
const saidBy = (page) => require_lib_start.remember(known, page, () => /* @__PURE__ */ new Set([...tokensOf(page.text), ...runsOf(tokensOf(page.text))]));
/** The removed lines of a document that lost a value which one of its readers has, or that a reader copied. */
function documentHints({ removed, added }, readers, path) {
	if (require_lib_evidence.isChangelog(path)) return [];
	const isSource = readers.some(({ hasSource }) => hasSource(path));
	const gained = added.map(({ text }) => text).join("\n");
	const kept = new Set(tokensOf(gained));
	const isSaid = (words) => readers.some((page) => saidBy(page).has(words));
	return removed.flatMap(({ text }) => {
		const [form, tokens] = [text.trim(), tokensOf(text)];
		if (gained.includes(form)) return [];
		const isEdited = tokens.filter((token) => kept.has(token)).length * 2 >= tokens.length;
		const lost = isEdited ? tokens.filter((token) => !kept.has(token) && (isSource || MAY_BE_VALUE.test(token))) : [];
		return (isSource || isEdited) && runsOf(tokens).some(isSaid) || lost.some((token) => isSaid(token) || isSource && /\d/.test(token)) ? {
			of: "message",
			word: "",
			form,
			line: text
		} : [];
	});
}
// src/history/relied-files.ts
/** Past this many, git is given file endings in place of paths, which keeps the command line short. */
const MOST_PATHSPECS = 60;
/** The files whose every change matters to some page: its skill's sources, and what it links to or names. */
var ReliedFiles = class {
	tree;
	naming = /* @__PURE__ */ new Map();
	known = /* @__PURE__ */ new Map();
	withSources;
	sources;
	constructor(pages, tree) {
		this.tree = tree;
		const { files } = tree;
		const own = new Set(pages.map(({ file }) => file));
		const names = new Set(files.paths.map(require_lib_start.nameOf));
		for (const page of pages) {
			const named = require_lib_start.unique(page.paths().map(({ written }) => written)).filter((written) => names.has(require_lib_start.nameOf(written))).flatMap((written) => require_lib_evidence.readingsOf(page, written));
			for (const path of require_lib_start.unique(named).filter((one) => files.isFile(one) && !own.has(one))) require_lib_start.remember(this.naming, path, () => []).push(page);
		}
		this.withSources = pages.filter(({ skill }) => skill.sources.length > 0);
		const written = this.withSources.flatMap(({ skill }) => skill.sources.filter(({ outside }) => !outside).map(({ path }) => path));
		this.sources = require_lib_start.unique(written).map((path) => files.follow(require_lib_gate.isGlob(path) && !files.exists(path) ? require_lib_gate.globBase(path) : path) ?? path);
	}
	pagesOn(path) {
		return require_lib_start.remember(this.known, path, () => require_lib_start.unique([...this.naming.get(path) ?? [], ...this.withSources.filter(({ hasSource }) => hasSource(path))]));
	}
	/** Some source is a folder or a glob, for which a new file is a change too. */
	get hasFolders() {
		return this.sources.some((path) => !this.tree.files.isFile(path));
	}
	/** Some source is a test or the like, so git may not skip those. */
	get mayBeTest() {
		return this.sources.some((path) => ["sample", "generated"].includes(require_lib_evidence.roleOf(path)) && require_all_kinds.isCode(path));
	}
	/** For those that are not code, which is read anyway. */
	pathspecs() {
		const paths = require_lib_start.unique([...this.sources, ...this.naming.keys()]).filter((path) => !require_all_kinds.isCode(path) && require_lib_evidence.roleOf(path) !== "other");
		if (paths.length <= MOST_PATHSPECS) return paths.map((path) => `:(literal)${path || "."}`);
		const files = paths.flatMap((path) => [path, ...this.tree.files.under(path)]);
		return require_lib_start.unique(files.filter((path) => /\.\w+$/.test(path)).map((path) => path.replace(/.*\./, "*.")));
	}
};
// src/history/suspects.ts
/** git skips these folders, which spares it their diffs. `roleOf` has the last word. */
const UNREAD = [
	"node_modules",
	"vendor",
	"dist",
	"fixtures",
	"testdata",
	"__tests__"
].map((name) => `:(exclude,glob)**/${name}/**`);
const UNREAD_TESTS = [
	"*_test.go",
	"*.test.*",
	"*.spec.*",
	"*.min.js"
].map((name) => `:(exclude,glob)**/${name}`);
async function findSuspects(pages, codebase, since, onCommit) {
	const { tree, spoken } = codebase;
	const relied = new ReliedFiles(pages, tree);
	let candidates = [];
	let lastChanges = /* @__PURE__ */ new Map();
	const start = () => {
		[candidates, lastChanges] = [[], /* @__PURE__ */ new Map()];
		const successors = /* @__PURE__ */ new Map();
		const seen = /* @__PURE__ */ new Map();
		const take = (event, path, patch) => {
			const readers = relied.pagesOn(path);
			if (patch.isUnread && require_all_kinds.hasFacts(path) !== require_lib_evidence.isDocument(path)) codebase.passedOver.add(path);
			if (readers.length > 0 && !lastChanges.has(path) && (!event.before || changesWords(patch))) lastChanges.set(path, event.commit);
			const known = require_lib_start.remember(seen, path, () => /* @__PURE__ */ new Set());
			const isNew = ({ word, form }) => !known.has(word + form) && Boolean(known.add(word + form));
			const hints = require_lib_evidence.isDocument(path) ? documentHints(patch, readers, path).filter(isNew) : require_all_kinds.hintsOf(event.from, patch).filter((hint) => require_all_kinds.isSpokenOf(hint, spoken) && isNew(hint));
			if (hints.length > 0) candidates.push({
				event,
				path,
				hints,
				removed: patch.removed.map(({ text }) => text.trim())
			});
		};
		return (event) => {
			const path = event.after === void 0 ? event.to : successors.get(event.to) ?? event.to;
			if (event.from !== event.to) successors.set(event.from, path);
			return require_lib_evidence.roleOf(event.from) === "product" && (require_all_kinds.isCode(path) || require_all_kinds.isManifest(path)) && event.before || relied.pagesOn(path).length > 0 ? (patch) => take(event, path, patch) : void 0;
		};
	};
	const extensions = new Set(tree.files.paths.filter(require_all_kinds.isCode).map((path) => path.replace(/.*\./, "*.")));
	const manifests = [...require_all_kinds.MANIFESTS.keys()].map((name) => `*${name}`);
	const pathspecs = [
		...extensions,
		"*.js",
		"*.py",
		"*.sh",
		...manifests,
		...relied.pathspecs(),
		...relied.mayBeTest ? [] : [...UNREAD, ...UNREAD_TESTS]
	];
	const options = [relied.hasFolders ? "--diff-filter=AMDR" : "--diff-filter=MDR", "--full-history"];
	for (const path of await require_walk_log.walkPatches(tree.repository, {
		pathspecs,
		since,
		options,
		onCommit
	}, start)) codebase.passedOver.add(path);
	const today = await require_lib_evidence.readDocuments(tree, [...new Set(candidates.map(({ path }) => path))], codebase.passedOver);
	const product = candidates.some(({ path }) => !require_lib_evidence.isDocument(path)) ? await codebase.product() : void 0;
	const isLacking = ({ of, form }, path) => of === "name" ? product?.holds(form) === false : !today.get(path)?.includes(form);
	return {
		suspects: candidates.map(({ hints, ...rest }) => ({
			...rest,
			suspected: hints.filter((hint) => isLacking(hint, rest.path)).map(({ line }) => line)
		})).filter(({ suspected }) => suspected.length > 0),
		lastChanges
	};
}
function changesWords({ removed, added, isUnread }) {
	const [before, after] = [removed, added].map((lines) => lines.map(({ text }) => text).join("").replace(/\s+/g, ""));
	return isUnread || before !== after;
}
// src/history/past-claims.ts
async function pastClaims(history, pages, codebase, onProgress) {
	const { tree } = codebase;
	const versions = await versionsOfPages(history, tree, pages);
	const [first] = [...versions.values()].flatMap((own) => own.at(-1)?.commit ?? []).sort((a, b) => b.age - a.age);
	if (!first) return {
		found: [],
		lastChanges: /* @__PURE__ */ new Map()
	};
	let read = 0;
	const [{ suspects, lastChanges }, gone] = await Promise.all([findSuspects(pages, codebase, first.hash, () => onProgress(`Reading commit ${require_lib_start.number(++read)} since ${first.date}`)), findGonePaths(tree, first.hash)]);
	const earlierLines = new EarlierLines(history, tree, versions);
	const found = [];
	const blame = async (claim, hash = "") => {
		const commit = history.commits.get(hash);
		const held = commit && claim.level !== "point" && await earlierLines.hold(claim, commit);
		if (held) found.push({
			claim: held,
			introduced: null,
			commit
		});
	};
	for (const claim of await require_all_kinds.claimsIn(new require_all_kinds.Scene(gone.comparison, pages, codebase), require_all_kinds.BY_PATH)) {
		const [path = ""] = claim.paths;
		await blame(claim, gone.removals.get(gone.comparison.goneUnder(path)[0] ?? path));
	}
	const layers = inLayers(suspects);
	const today = await require_lib_evidence.readDocuments(tree, [...new Set(suspects.map(({ path }) => path))]);
	for (const [index, layer] of layers.entries()) {
		onProgress(`Comparing earlier versions, ${index + 1} of ${layers.length}`);
		const byPath = new Map(layer.map((suspect) => [suspect.path, suspect]));
		for (const claim of await require_all_kinds.claimsIn(new require_all_kinds.Scene(await compareWithToday(layer, today, codebase), pages, codebase), require_all_kinds.BY_CONTENT)) {
			const suspect = byPath.get(claim.paths[0] ?? "");
			if (suspect && didIt(suspect, claim)) await blame(claim, suspect.event.commit);
		}
	}
	found.sort((a, b) => (a.commit?.age ?? 0) - (b.commit?.age ?? 0));
	return {
		found,
		lastChanges: new Map([...lastChanges, ...gone.removals])
	};
}
/** Versions of different files are compared together, so the work follows the most rewritten file, and not the length of history. */
function inLayers(suspects) {
	const layers = /* @__PURE__ */ new Map();
	for (const own of require_lib_start.groupBy(suspects, ({ path }) => path).values()) own.forEach((suspect, depth) => require_lib_start.remember(layers, depth, () => []).push(suspect));
	return [...layers.values()];
}
async function compareWithToday(layer, today, { tree, passedOver }) {
	const earlier = await require_lib_start.readBlobs(tree.repository.root, layer.map(({ event }) => event.before), require_lib_start.LIMITS.normalised.bytes, require_lib_gate.decodeDocument);
	const files = layer.flatMap(({ event, path, suspected }) => {
		const [before, after, exists] = [
			earlier.get(event.before ?? ""),
			today.get(path),
			tree.files.exists(path)
		];
		if (before !== void 0 && !require_lib_evidence.looksGenerated(before) && (!exists || after !== void 0)) return {
			path,
			role: require_lib_evidence.roleOf(path),
			existed: true,
			exists,
			before,
			after,
			suspected
		};
		passedOver.add(path);
		return [];
	});
	return new require_lib_evidence.Comparison(tree, files, () => Promise.resolve(/* @__PURE__ */ new Map()));
}
/** An earlier version differs from today's by later commits too. This one is blamed only for lines that it removed. */
function didIt({ removed }, { before, term, subject }) {
	if (subject === "call" || subject === "unexported") return true;
	const was = require_lib_evidence.withoutSpacing(before ?? term);
	return removed.map(require_lib_evidence.withoutSpacing).some((line) => line.includes(was) || /[a-z\d]{3}/i.test(line) && was.includes(line.replace(/^[-#>+]+|^\d+\./, "")) || line.includes(require_lib_evidence.withoutSpacing(term)));
}
// src/history/audit-evidence.ts
async function auditEvidence(analysis, onProgress) {
	const { tree, graph, history } = analysis;
	const pages = await require_lib_evidence.loadPages(analysis);
	const codebase = new require_all_kinds.Codebase(tree, graph, pages);
	const { found, lastChanges } = await pastClaims(history, pages, codebase, onProgress);
	const commitBehind = (changes) => changes.flatMap(({ path }) => history.commits.get(lastChanges.get(tree.files.follow(path) ?? path) ?? "") ?? []).sort((a, b) => a.age - b.age)[0];
	const evidence = await require_lib_evidence.gatherEvidence(analysis, {
		pages,
		codebase,
		found
	});
	const dated = (wrong) => ({
		...wrong,
		commit: wrong.commit ?? commitBehind(wrong.paths.map((path) => ({ path })))
	});
	return {
		...evidence,
		wrongLines: evidence.wrongLines.map(dated),
		commitBehind
	};
}
exports.auditEvidence = auditEvidence;
