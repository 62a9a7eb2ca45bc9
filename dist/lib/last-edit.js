"use strict";
const require_lib_start = require("./start.js");
const require_walk_log = require("./walk-log.js");
const require_lib_gate = require("./gate.js");
const require_client = require("./client.js");
// src/staleness/foreign-pasts.ts
const EVERY_PATH = { has: () => true };
async function foreignHashesAt({ tree, reader }, wanted) {
	const views = [];
	for (const [upstream, own] of require_lib_start.groupBy(wanted, ({ source }) => require_lib_gate.upstreamOf(tree, source.path))) views.push(...await (upstream ? upstreamViews(tree, upstream, own) : submoduleViews(tree, own)));
	const hashes = /* @__PURE__ */ new Map();
	for (const { tree: past, sources } of views) {
		const doubts = sources.map((source) => ({ source }));
		const byKey = await require_lib_gate.hashesAtBase(reader, { reader: reader.beside(past, EVERY_PATH) }, doubts);
		for (const source of sources) hashes.set(source, byKey.get(source.key) ?? /* @__PURE__ */ new Map());
	}
	return hashes;
}
/** Two repositories share no commits, so they are lined up by the clock. */
async function upstreamViews(tree, upstream, wanted) {
	const { name, commitsAt, filesAt } = upstream;
	if (!commitsAt || !filesAt) return [];
	const input = `${require_lib_start.unique(wanted.map(({ commit }) => commit)).join("\n")}\n`;
	const lines = await require_lib_start.git(tree.repository.root, [
		"rev-list",
		"--no-walk",
		"--timestamp",
		"--stdin"
	], { input });
	const times = new Map([...lines.matchAll(/^(\d+) (\w+)$/gm)].map(([, time, commit]) => [commit, Number(time)]));
	const theirs = await commitsAt([...times.values()]);
	const groups = [...require_lib_start.groupBy(wanted, ({ commit }) => theirs.get(times.get(commit) ?? NaN))].flatMap(([commit, own]) => commit === void 0 ? [] : {
		commit,
		sources: own.map(({ source }) => source)
	});
	const pasts = await filesAt(groups.map(({ commit, sources }) => ({
		commit,
		paths: sources.map(({ path }) => require_lib_gate.pathInUpstream(upstream, path))
	})));
	return groups.flatMap(({ sources }, at) => {
		const fetched = pasts[at];
		return fetched ? {
			tree: require_lib_gate.withUpstreams(tree, [{
				name,
				fetched
			}]),
			sources
		} : [];
	});
}
async function submoduleViews(tree, wanted) {
	const { repository, files } = tree;
	const links = [...files.entries].filter(([path, { kind }]) => kind === "link" && !files.submoduleAround(path));
	const views = [];
	for (const [commit, own] of require_lib_start.groupBy(wanted, ({ commit }) => commit)) for (const [folder = "", group] of require_lib_start.groupBy(own, ({ source }) => require_lib_gate.submoduleOf(files, source.path))) {
		const pin = await pinAt(repository, commit, folder);
		if (pin === void 0) continue;
		const pinned = new require_lib_start.FileIndex(new Map([...links, [folder, require_lib_start.entryOfMode("160000", pin)]]));
		const past = await require_lib_gate.withSubmodules({
			...tree,
			files: pinned
		}, files.isFolder(folder) ? [folder] : []);
		views.push({
			tree: past,
			sources: group.map(({ source }) => source)
		});
	}
	return views;
}
/** Where a submodule was pinned at a commit. For one that was added later, its first pin. */
async function pinAt({ root }, commit, folder) {
	const ask = (...args) => require_lib_start.gitOrEmpty(root, [
		"--literal-pathspecs",
		...args,
		"--",
		folder
	]);
	const then = /^160000 commit (\w+)/.exec(await ask("ls-tree", commit))?.[1];
	if (then !== void 0) return then;
	const since = await ask("log", "--reverse", "--raw", "--no-abbrev", "--format=", `${commit}..HEAD`);
	return /^:\d+ 160000 \w+ (\w+)/m.exec(since)?.[1];
}
// src/git/commits.ts
/** Every commit that HEAD reaches. */
var Commits = class Commits {
	byHash;
	reached = /* @__PURE__ */ new Map();
	constructor(byHash) {
		this.byHash = byHash;
	}
	static async read(repository) {
		const { all } = await require_client.gitClient(repository).log({
			format: {
				hash: "%H",
				parents: "%P",
				date: "%cI"
			},
			"--date-order": null,
			"--no-show-signature": null
		});
		const toCommit = ({ hash, parents, date }, age) => ({
			hash,
			date: date.slice(0, 10),
			age,
			parents: parents.split(" ")
		});
		return new Commits(new Map(all.map(toCommit).map((commit) => [commit.hash, commit])));
	}
	get(hash) {
		return this.byHash.get(hash);
	}
	/** Whether whoever made `later` had `commit` already. A commit includes itself. */
	includes(later, commit) {
		if (commit.age < later.age) return false;
		return require_lib_start.remember(this.reached, later, () => {
			const hashes = /* @__PURE__ */ new Set([later.hash]);
			for (const hash of hashes) for (const parent of this.byHash.get(hash)?.parents ?? []) hashes.add(parent);
			return hashes;
		}).has(commit.hash);
	}
};
// src/staleness/skill-pasts.ts
const PATHSPECS = [":(icase,glob)**/skill.md", ...require_lib_start.SUPPORT_FOLDERS.map((name) => `:(glob)**/${name}/**`)];
async function readHistory(head, headCommit) {
	const { repository } = head.tree;
	const [commits, events, tree] = await Promise.all([
		Commits.read(repository),
		require_walk_log.walkLog(repository, { pathspecs: PATHSPECS }),
		require_lib_start.openCommit(repository, headCommit)
	]);
	const committed = await require_lib_gate.loadBase(head, tree);
	const owned = eventsBySkill(committed, events);
	const oids = [...owned].flatMap(([skill, own]) => skill.sources.length > 0 ? own.flatMap(({ event }) => [event.before, event.after]) : []);
	const texts = await require_lib_start.readBlobs(repository.root, oids, require_lib_start.LIMITS.diffed.bytes, require_lib_gate.decodeDocument);
	const pasts = /* @__PURE__ */ new Map();
	for (const [skill, own] of owned) {
		const versions = own.flatMap(({ event: { commit: hash, to, after: blob } }) => {
			const commit = commits.get(hash);
			return commit && blob && require_lib_gate.isMarkdown(to) ? {
				commit,
				blob
			} : [];
		});
		const hasEdits = skill.sources.length > 0 && !committed.edited.has(skill);
		pasts.set(skill, {
			versions,
			lastEdit: hasEdits ? commits.get(await lastEditIn(own, texts) ?? "") : void 0
		});
	}
	return {
		commits,
		committed,
		pasts
	};
}
/** Follows each skill back through its moves. */
function eventsBySkill({ earlier }, events) {
	const owners = new Map([...earlier].map(([skill, before]) => [before.dir, skill]));
	const isMain = (path) => require_lib_start.nameOf(path).toLowerCase() === "skill.md" && owners.has(require_lib_start.parentOf(path));
	const homeOf = (path) => isMain(path) ? require_lib_start.parentOf(path) : require_lib_start.foldersAbove(path).filter((folder) => require_lib_start.SUPPORT_FOLDERS.includes(require_lib_start.nameOf(folder))).map(require_lib_start.parentOf).find((dir) => owners.has(dir));
	const owned = /* @__PURE__ */ new Map();
	for (const inCommit of require_lib_start.groupBy(events, ({ commit }) => commit).values()) {
		const moves = new Map(inCommit.filter(({ to }) => isMain(to)).map(({ from, to }) => [require_lib_start.parentOf(to), require_lib_start.parentOf(from)]));
		for (const event of inCommit) {
			const home = homeOf(event.to);
			const skill = home === void 0 ? void 0 : owners.get(home);
			if (home === void 0 || !skill) continue;
			const inPlace = isMain(event.to) || event.from === require_lib_start.childOf(moves.get(home) ?? home, require_lib_start.relativeTo(home, event.to));
			require_lib_start.remember(owned, skill, () => []).push({
				event,
				isMain: isMain(event.to),
				inPlace
			});
		}
		for (const [from, skill] of [...moves].map(([to, from]) => [from, owners.get(to)])) if (skill) owners.set(from, skill);
	}
	return owned;
}
async function lastEditIn(events, texts) {
	const parse = (text) => require_lib_gate.parseSkill({
		text,
		encoding: "utf-8"
	});
	for (const { event, isMain, inPlace } of events) {
		if (inPlace && event.before === event.after) continue;
		const [before, after] = [texts.get(event.before ?? ""), texts.get(event.after ?? "")];
		if (!inPlace || before === void 0 || after === void 0) return event.commit;
		if (!(isMain ? require_lib_gate.saysTheSame(await parse(before), await parse(after)) : require_lib_gate.withoutCosmetics(event.to, before) === require_lib_gate.withoutCosmetics(event.to, after))) return event.commit;
	}
	return events.at(-1)?.event.commit;
}
// src/staleness/last-edit.ts
/** Keeps the command line within every platform's limit. */
const MOST_PATHS = 100;
/** Why history cannot be read here, if so. */
async function historyObstacle(repository) {
	if (!repository.top) return "This is not a git repository, so there is no history to read.";
	if (await require_lib_start.isShallow(repository)) return "This clone is shallow, so it lacks the history. Run `git fetch --unshallow` first.";
	return await require_lib_start.commitOf(repository, "HEAD") ? void 0 : "This repository has no commit yet, so there is no history to read.";
}
async function analyseWithHistory(repository) {
	const obstacle = await historyObstacle(repository);
	if (obstacle) throw new require_lib_start.CannotRunError(obstacle);
	const head = await require_lib_gate.loadHead(await require_lib_start.openWorkTree(repository), { upstream: true });
	const history = await readHistory(head, await require_lib_start.commitOf(repository, "HEAD") ?? "HEAD");
	return {
		...head,
		history,
		states: await require_lib_gate.assessSkills(head, void 0, await hashesAtLastEdits(head, history)),
		dropped: []
	};
}
async function hashesAtLastEdits(head, { pasts, committed }) {
	const { tree, reader, graph, records } = head;
	const isRecorded = (skill, { key }) => records.get(skill)?.bindings.some((one) => one.key === key && one.hashes) ?? false;
	const unrecorded = graph.skills.flatMap((skill) => skill.sources.filter((source) => !source.outside && !isRecorded(skill, source) && !require_lib_gate.isUnfetched(tree.files, source.path)).map((source) => ({
		source,
		commit: pasts.get(skill)?.lastEdit?.hash
	})));
	const isForeign = ({ path }) => tree.files.mountOf(path) !== void 0 || require_lib_gate.submoduleOf(tree.files, path) !== void 0;
	const foreign = unrecorded.flatMap(({ source, commit }) => commit && isForeign(source) ? {
		source,
		commit
	} : []);
	const wanted = unrecorded.filter(({ source, commit }) => !commit || !isForeign(source));
	const byCommit = require_lib_start.groupBy(wanted, ({ commit }) => commit);
	const rootOf = ({ path }) => tree.files.follow(require_lib_gate.isGlob(path) && !tree.files.exists(path) ? require_lib_gate.globBase(path) : path) ?? path;
	const commits = [...byCommit.keys()].filter((commit) => commit !== void 0);
	const differences = await require_walk_log.differencesFrom(tree.repository, committed.tree.commit ?? "", commits, fewPaths(wanted.map(({ source }) => rootOf(source))));
	const byDifference = require_lib_start.groupBy(differences, ({ commit }) => commit);
	const links = [...committed.tree.files.entries].filter(([, { kind }]) => kind === "link");
	const views = commits.map((commit) => {
		const sources = (byCommit.get(commit) ?? []).map(({ source }) => source);
		const paths = require_lib_start.unique(sources.map(rootOf)).flatMap((root) => [root, ...committed.tree.files.under(root)]);
		const entries = new Map([...links, ...paths.flatMap((path) => committed.tree.files.isFile(path) ? [[path, committed.tree.files.entries.get(path)]] : [])]);
		for (const { to, after } of byDifference.get(commit) ?? []) after ? entries.set(to, require_lib_start.entryOfMode("100644", after)) : entries.delete(to);
		const files = new require_lib_start.FileIndex(entries);
		const differing = [...require_lib_gate.filesBehind(files, sources)].filter((path) => entries.get(path)?.oid !== tree.files.entries.get(path)?.oid);
		return {
			sources,
			files,
			differing: new Set(differing)
		};
	});
	const oids = views.flatMap(({ files, differing }) => [...differing].map((path) => files.entries.get(path)?.oid));
	const blobs = await require_lib_start.readBlobs(tree.repository.root, oids, require_lib_start.LIMITS.normalised.bytes, (bytes) => Buffer.from(bytes));
	const hashes = await foreignHashesAt(head, foreign);
	for (const { sources, files, differing } of views) {
		const earlier = reader.beside(earlierTree(tree, files, differing, blobs), differing);
		const byKey = await require_lib_gate.hashesAtBase(reader, { reader: earlier }, sources.map((source) => ({ source })));
		for (const source of sources) hashes.set(source, byKey.get(source.key) ?? /* @__PURE__ */ new Map());
	}
	const justEdited = (byCommit.get(void 0) ?? []).map(({ source }) => source);
	await reader.load(justEdited);
	for (const source of justEdited) hashes.set(source, require_lib_gate.hashesOf(reader.of(source)));
	return hashes;
}
/** The paths, or else the folders above them. None stands for all. */
function fewPaths(paths) {
	const distinct = require_lib_start.unique(paths);
	if (distinct.includes("")) return [];
	return distinct.length <= MOST_PATHS ? distinct : fewPaths(distinct.map((path) => require_lib_start.parentOf(path) || (distinct.some((one) => one.includes("/")) ? path : "")));
}
/** A commit's files, read with no git process of its own: from `blobs` where they differ, and else from today's. */
function earlierTree(today, files, differing, blobs) {
	const scan = async (paths, open) => {
		const bytesOf = (path) => blobs.get(files.entries.get(path)?.oid ?? "");
		const own = paths.filter((path) => differing.has(path));
		for (const path of own) require_lib_start.replay(path, bytesOf(path), open);
		const huge = await require_lib_start.scanObjects(today.repository, files, own.filter((path) => !bytesOf(path)), open);
		return new Map([...huge, ...await today.scan(paths.filter((path) => !differing.has(path)), open)]);
	};
	return {
		repository: today.repository,
		files,
		onDisk: false,
		scan
	};
}
exports.analyseWithHistory = analyseWithHistory;
exports.historyObstacle = historyObstacle;
