"use strict";
const require_lib_start = require("./start.js");
const require_describe = require("./describe.js");
const require_lib_gate = require("./gate.js");
// src/baseline/merge.ts
/** How new content is laid over a stored file, so that a diff shows only what changed. */
/** Fresh values in the stored order, with unknown fields kept. An object of an older shape takes the new order. */
function overlay(stored, fresh) {
	if (!stored) return fresh;
	return Object.keys(fresh).every((key) => key in stored) ? {
		...stored,
		...fresh
	} : {
		...fresh,
		...stored,
		...fresh
	};
}
/** `overlay` for each item of a list that has a stored counterpart. */
function overlayEach(stored, fresh, keyOf) {
	if (!stored?.length) return fresh;
	const counterparts = require_lib_start.groupBy(stored.toReversed(), keyOf);
	return fresh.map((item) => overlay(counterparts.get(keyOf(item))?.pop(), item));
}
/** What was stored keeps its order. Each new item goes before the first that sorts after it. */
function inStoredOrder(items, keyOf, storedKeys) {
	const position = new Map(storedKeys.map((key, index) => [key, index]));
	const rank = (item) => position.get(keyOf(item)) ?? -1;
	const kept = items.filter((item) => rank(item) !== -1).sort((a, b) => rank(a) - rank(b));
	const added = require_lib_start.sortBy(items.filter((item) => rank(item) === -1), keyOf).reverse();
	const ordered = [];
	for (const item of kept) {
		for (let next = added.at(-1); next !== void 0 && require_lib_start.compareText(keyOf(next), keyOf(item)) < 0; next = added.at(-1)) {
			ordered.push(next);
			added.pop();
		}
		ordered.push(item);
	}
	return ordered.concat(added.reverse());
}
// src/baseline/entry.ts
function buildEntry(planned, stored) {
	const ordered = inStoredOrder(planned, ({ id }) => id, stored?.skills.map(({ exportId, skillFile }) => exportId ?? skillFile) ?? []);
	const sourceFiles = buildSourceFiles(ordered, stored);
	const sharedHashes = new Map(sourceFiles.map(({ path, hash }) => [path, hash]));
	const usesOf = usesBuilder();
	const uses = ordered.map(usesOf);
	const live = ordered.flatMap(({ skill }) => skill ?? []);
	const root = live.find(({ primary }) => primary) ?? live[0];
	const keepsRoot = ordered.some(({ skill, id }) => !skill && id === stored?.root_export);
	return overlay(stored, {
		...root && require_describe.describeEntry(root),
		...keepsRoot && {
			root_skill: stored?.root_skill,
			root_export: stored?.root_export
		},
		skills: ordered.map((plan) => buildSkill(plan, sharedHashes)),
		sourceFiles,
		occurrences: uses.flatMap(({ occurrences }) => occurrences),
		edges: uses.flatMap(({ edges }) => edges)
	});
}
/** agentpack has one hash for each document. The first row that any of its bindings is in gives that hash. */
const SHARED_HASH_FROM = [
	"stale",
	"same bytes",
	"same content"
];
function buildSourceFiles(planned, stored) {
	const earlier = new Map(stored?.sourceFiles?.map((file) => [require_lib_gate.storedKey(file.path), file]));
	const bindings = planned.flatMap((plan) => plan.bindings).filter(({ shared, hashes }) => shared && hashes?.has(""));
	return inStoredOrder([...require_lib_start.groupBy(bindings, ({ key }) => key)].map(([path, group]) => {
		const before = earlier.get(path);
		const row = SHARED_HASH_FROM.find((wanted) => group.some(({ standing }) => standing === wanted));
		const hashes = group.filter(({ standing }) => standing === row).map((binding) => binding.hashes?.get("")?.hash);
		const hash = hashes.includes(before?.hash) ? before?.hash : hashes[0];
		return overlay(before, {
			id: `source:${path}`,
			localName: group[0]?.alias,
			path,
			hash: hash ?? ""
		});
	}), ({ path }) => path, [...earlier.keys()]);
}
function buildSkill({ skill, record, bindings, droppedSources }, sharedHashes) {
	const sourceBindings = bindings.map((binding) => buildBinding(binding, sharedHashes.get(binding.key)));
	if (!skill) return {
		...record?.stored,
		skillFile: record?.stored.skillFile ?? "",
		sourceBindings
	};
	const skillImports = overlayEach(record?.stored.skillImports, require_describe.describeImports(skill), ({ localName }) => String(localName));
	return {
		...overlay(record?.stored, {
			...require_describe.describeSkill(skill, record?.stored),
			skillImports,
			sourceBindings
		}),
		droppedSources: droppedSources?.length ? droppedSources : void 0
	};
}
/** A field left undefined is not written. */
function buildBinding(plan, sharedHash) {
	const { alias, key, prefix, hashes, untouched, reason, stored } = plan;
	const single = hashes?.get("");
	const members = hashes && !single ? require_lib_start.sortBy(hashes, ([name]) => name) : [];
	const column = (field) => {
		const cells = members.flatMap(([name, { [field]: value }]) => value ? [[name, value]] : []);
		return cells.length > 0 ? Object.fromEntries(cells) : void 0;
	};
	const fallsBack = untouched && !stored?.hash && single?.hash === sharedHash;
	return {
		...stored,
		kind: "source",
		localName: alias,
		sourcePath: key,
		prefix,
		hash: fallsBack ? void 0 : single?.hash,
		contentHash: single?.content,
		commit: single?.commit,
		files: column("hash"),
		contentHashes: column("content"),
		commits: column("commit"),
		reason
	};
}
/** Each stored entry's uses are grouped once, however many skills it has. */
function usesBuilder() {
	const grouped = /* @__PURE__ */ new Map();
	return ({ skill, record }) => {
		const storedIn = (list) => require_lib_start.remember(grouped, list, () => require_lib_start.groupBy(list ?? [], ({ source }) => source)).get(record?.id ?? record?.stored.id) ?? [];
		const occurrences = storedIn(record?.entry.occurrences);
		const edges = storedIn(record?.entry.edges);
		if (!skill) return {
			occurrences,
			edges
		};
		const fresh = require_describe.describeUses(skill);
		const keyOf = ({ kind, target }) => JSON.stringify([kind, target]);
		return {
			occurrences: overlayEach(occurrences, fresh.occurrences, keyOf),
			edges: overlayEach(edges, fresh.edges, keyOf)
		};
	};
}
// src/baseline/write-baseline.ts
/** The baseline that holds these records, as text. Undefined when that would change nothing. */
function baselineText(baseline, plans, limit = require_lib_start.LIMITS.baseline) {
	const earlier = new Map(Object.entries(baseline.stored?.packages ?? {}));
	const entries = [...require_lib_start.groupBy(plans, ({ entryName }) => entryName)].map(([name, group]) => {
		return [name, buildEntry(group, earlier.get(name) ?? entryLeftBehind(group))];
	});
	if (!baseline.stored && entries.length === 0) return void 0;
	const packages = Object.fromEntries(inStoredOrder(entries, ([name]) => name, [...earlier.keys()]));
	const stored = {
		...baseline.stored ?? {
			version: 2,
			active_package: null
		},
		packages
	};
	try {
		if (!baseline.needsRewrite && JSON.stringify(stored) === JSON.stringify(baseline.stored)) return void 0;
		const text = `${JSON.stringify(stored, null, 2)}\n`.replaceAll("\n", baseline.lineEnd);
		if (Buffer.byteLength(text) <= limit.bytes) return text;
	} catch (error) {
		if (!(error instanceof RangeError)) throw error;
	}
	return {
		code: "limit_exceeded",
		message: `The baseline would be larger than the limit of ${limit.label}, so it was not written.`,
		fix: "Narrow the folders and globs that many skills share: each skill records every file behind them."
	};
}
/** The entry of a package that was renamed, or that only the other side of a conflict has. */
function entryLeftBehind(group) {
	const entry = group[0]?.record?.entry;
	return entry?.skills.length === group.length && group.every(({ record }) => record?.entry === entry) ? entry : void 0;
}
// src/staleness/recording.ts
/** The records brought in line with the graph. The caller has checked that the stored ones could be read. */
async function planRecords(analysis, acceptance) {
	const { graph, baseline, reader, records, states } = analysis;
	const rivals = require_lib_gate.pairRecords(graph.skills, baseline.rivalRecords, require_lib_gate.sourceExists(analysis.tree));
	const known = /* @__PURE__ */ new Map();
	for (const { skill, sources } of states.values()) {
		const paired = [await require_lib_gate.pairBindings(reader, skill.sources, records.get(skill)?.bindings)];
		if (rivals.has(skill)) paired.push(await require_lib_gate.pairBindings(reader, skill.sources, rivals.get(skill)?.bindings));
		known.set(skill, sources.map((state) => ({
			skill,
			state,
			sides: paired.flatMap((pairs) => pairs.get(state.source) ?? [])
		})));
	}
	await readForRecording(reader, [...known.values()].flat(), acceptance);
	const dropped = require_lib_start.groupBy(analysis.dropped.filter(({ cause }) => cause === "binding"), ({ skill }) => skill);
	const recording = {
		plans: analysis.ignoredRecords.map(carriedOver),
		accepted: /* @__PURE__ */ new Set()
	};
	for (const [skill, sources] of known) {
		const record = records.get(skill) ?? rivals.get(skill);
		if (!require_lib_gate.isDescribable(skill)) {
			if (record) recording.plans.push(carriedOver(record));
			continue;
		}
		const accepts = (source, path) => acceptance !== void 0 && acceptance.skills.has(skill) && (acceptance.covers?.(skill, source, path) ?? true);
		const bindings = sources.map((one) => {
			const { plan, accepted } = planBinding(reader, one, accepts);
			if (accepted) recording.accepted.add(skill);
			const moved = record?.file !== skill.file || record.entryName !== require_describe.entryNameOf(skill);
			return {
				...plan,
				untouched: plan.untouched && !moved,
				reason: accepted ? acceptance?.reason?.trim() || void 0 : plan.reason
			};
		});
		const givenUp = (dropped.get(skill) ?? []).filter(({ source, accepted }) => !accepted && accepts(source, source.path));
		if (givenUp.length > 0) recording.accepted.add(skill);
		const droppedSources = require_lib_start.unique([...require_lib_gate.droppedSourcesOf(record), ...givenUp.map(({ source }) => source.key)]).filter((dropped) => !skill.sources.some(({ key }) => key === dropped));
		if (require_lib_gate.isRecordable(skill) || droppedSources.length > 0) recording.plans.push({
			entryName: require_describe.entryNameOf(skill),
			id: skill.id,
			skill,
			record,
			bindings,
			droppedSources
		});
	}
	return recording;
}
async function readForRecording(reader, known, acceptance) {
	await reader.load(known.map(({ state }) => state.source));
	await reader.examine(known.flatMap(({ skill, state: { source, changes }, sides }) => {
		const recorded = sides.flatMap(({ hashes }) => hashes ?? []);
		return recorded.length === 0 || recorded.some(require_lib_gate.isPin) || acceptance?.skills.has(skill) && (changes.length > 0 || sides.length > 1) ? [{ source }] : recorded.map((against) => ({
			source,
			against
		}));
	}));
}
function carriedOver(record) {
	const bindings = record.bindings.map((binding) => {
		return {
			...binding,
			prefix: binding.stored.prefix,
			reason: binding.stored.reason,
			standing: "stale",
			untouched: true
		};
	});
	return {
		entryName: record.entryName,
		id: record.id ?? record.file,
		record,
		bindings
	};
}
function planBinding(reader, { state, sides }, accepts) {
	const { files } = reader.tree;
	const { source } = state;
	const now = reader.of(source);
	const recorded = resolveConflict(sides, now);
	const kept = recorded ?? state.staleSince ?? require_lib_gate.hashesOf(now);
	const hashes = withCommits(files, state, afterReview(kept, now, state, (name) => accepts(source, require_lib_gate.memberPath(files, source.path, name))), now);
	const isUpstream = files.mountOf(source.path) !== void 0;
	const side = sides.find((binding) => require_lib_gate.sameHashes(binding.hashes, recorded)) ?? sides[0];
	const untouched = side?.key === source.key && require_lib_gate.sameHashes(side.hashes, hashes.size > 0 ? hashes : void 0);
	const isFile = now.has("") || now.size === 0 && !require_lib_gate.isGlob(source.path) && !files.isFolder(source.path);
	const plan = {
		alias: source.alias,
		key: source.key,
		prefix: isUpstream || untouched && !side.stored.prefix && !require_lib_gate.hasContentHash(side) ? void 0 : source.prefix,
		hashes: hashes.size === 0 ? void 0 : require_lib_gate.sameHashes(hashes, recorded) ? hashes : withContentHashes(hashes, now),
		shared: isFile && !source.section && !source.outside && agentpackCanOpen(files, source) && !require_lib_gate.isPin(hashes),
		standing: standingOf(now.get(""), hashes.get("")),
		untouched,
		reason: side?.stored.reason,
		stored: side?.stored
	};
	const isPinSpelledOut = require_lib_gate.isPin(kept) && state.changes.length === 0;
	return {
		plan,
		accepted: !require_lib_gate.sameHashes(hashes, kept) && !isPinSpelledOut
	};
}
/** agentpack fails on a path that is not on disk. It needs a submodule's file only where a block binds it. */
function agentpackCanOpen(files, { path, origin }) {
	return !files.mountOf(path) && (origin === "block" || require_lib_gate.submoduleOf(files, path) === void 0);
}
/** The first row that applies wins. */
function afterReview(kept, now, { changes }, accepts) {
	if (now.size === 0) return kept;
	if (!require_lib_gate.isPin(kept) && !require_lib_gate.isPin(now)) return withAccepted(kept, now, accepts);
	return (changes.length > 0 ? accepts("") : !require_lib_gate.isPin(now) && require_lib_gate.atSameCommit(kept, now)) ? require_lib_gate.hashesOf(now) : kept;
}
/**
* An upstream's file keeps the commit that it was recorded at. A submodule's follows the pin while the file says the
* same, since that is all that a checkout without the submodule can go by.
*/
function withCommits(files, { source, formerKey }, hashes, now) {
	const isUpstream = files.mountOf(source.path) !== void 0;
	const isOwn = !isUpstream && require_lib_gate.submoduleOf(files, source.path) === void 0;
	if (isOwn && !require_lib_gate.namesCommit(hashes)) return hashes;
	const commitOf = (known, digest) => {
		if (isOwn) return void 0;
		return (isUpstream ? (known.commit === void 0 || formerKey !== void 0) && require_lib_gate.sameBytes(digest, known) : require_lib_gate.sameContent(digest, known)) && digest?.commit || known.commit;
	};
	return new Map([...hashes].map(([name, known]) => [name, {
		...known,
		commit: commitOf(known, now.get(name))
	}]));
}
function standingOf(digest, known) {
	if (require_lib_gate.sameBytes(digest, known)) return "same bytes";
	return require_lib_gate.sameContent(digest, known) ? "same content" : "stale";
}
/** A hash that still matches is kept, so a CRLF checkout rewrites nothing. */
function withAccepted(kept, now, accepts) {
	const hashes = new Map(kept);
	for (const name of /* @__PURE__ */ new Set([...kept.keys(), ...now.keys()])) {
		const digest = now.get(name);
		if (require_lib_gate.sameBytes(digest, kept.get(name)) || !accepts(name)) continue;
		if (digest) hashes.set(name, require_lib_gate.fingerprintOf(digest));
		else hashes.delete(name);
	}
	return hashes;
}
/** A binding that is written anyway gets a content hash for each file that is still as recorded. */
function withContentHashes(hashes, now) {
	const complete = (name, known) => !known.content && require_lib_gate.sameBytes(now.get(name), known) ? {
		...known,
		content: now.get(name)?.content
	} : known;
	return new Map([...hashes].map(([name, known]) => [name, complete(name, known)]));
}
/** Whichever side matches the document, file by file. If neither does, ours. */
function resolveConflict(sides, now) {
	const [ours, theirs] = sides.flatMap(({ hashes }) => hashes ?? []);
	if (!ours || !theirs) return ours;
	const merged = new Map(ours);
	for (const name of /* @__PURE__ */ new Set([...ours.keys(), ...theirs.keys()])) {
		const [digest, their] = [now.get(name), theirs.get(name)];
		if (!their && !digest && name !== "") merged.delete(name);
		else if (their && require_lib_gate.sameContent(digest, their) && !require_lib_gate.sameContent(digest, ours.get(name))) merged.set(name, their);
	}
	return merged;
}
// src/commands/update-baseline.ts
/** The work that `sync`, `accept` and the bot share. It writes nothing. */
async function updateBaseline(analysis, acceptance) {
	const { baseline, graph, states } = analysis;
	const refuse = (problem) => {
		return {
			accepted: [],
			findings: require_lib_gate.withUsualLevels([{
				...problem,
				file: require_lib_start.BASELINE_PATH
			}]),
			refused: true
		};
	};
	if (baseline.problem && !baseline.stored) return refuse(baseline.problem);
	const heldUp = acceptance ? require_lib_gate.unreachableIn(analysis, acceptance) : /* @__PURE__ */ new Set();
	const { plans, accepted } = await planRecords(analysis, acceptance && {
		...acceptance,
		skills: new Set([...acceptance.skills].filter((skill) => !heldUp.has(skill)))
	});
	const text = baselineText(baseline, plans);
	if (typeof text === "object") return refuse(text);
	const concerns = (skill) => skill !== void 0 && (acceptance?.skills.has(skill) ?? true);
	const brokenSkills = require_lib_gate.documentRules(analysis).filter(({ skill }) => skill && concerns(skill) && !skill.parsed.intact);
	const brokenManifests = graph.packages.flatMap(({ manifest: { problem, file }, skills }) => {
		return problem && skills.some(concerns) ? [{
			...problem,
			file
		}] : [];
	});
	const isBlocking = ({ skill, line }) => skill !== void 0 && acceptance !== void 0 && (states.get(skill)?.sources ?? []).some((state) => {
		const asked = acceptance.covers?.(skill, state.source, state.source.path) ?? true;
		return state.source.line === line && asked && (state.status === "stale" || state.source.origin === "block");
	});
	const sources = require_lib_gate.sourceRules(analysis).filter(({ skill }) => concerns(skill)).map((draft) => {
		if (draft.code === "upstream_unreachable") return draft.skill && heldUp.has(draft.skill) ? notAccepted(draft) : draft;
		return {
			...draft,
			severity: isBlocking(draft) ? "error" : "warning"
		};
	});
	const lost = analysis.dropped.filter((drop) => drop.cause !== "record" && !drop.accepted && !accepted.has(drop.skill));
	return {
		text,
		accepted: [...accepted],
		findings: require_lib_gate.withUsualLevels([
			...brokenSkills,
			...brokenManifests,
			...sources,
			...require_lib_gate.droppedRules({
				...analysis,
				dropped: lost
			})
		]),
		refused: false
	};
}
function notAccepted(draft) {
	return {
		...draft,
		severity: "error",
		message: `${draft.message} Its skills cannot be accepted until it can.`
	};
}
Object.defineProperty(exports, "updateBaseline", {
	enumerable: true,
	get: function() {
		return updateBaseline;
	}
});
