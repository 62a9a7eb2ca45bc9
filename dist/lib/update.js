"use strict";
const require_rolldown_runtime = require("./rolldown-runtime.js");
let node_path = require("node:path");
const require_lib_gate = require("./gate.js");
const require_lib_start = require("./start.js");
const require_targets = require("./targets.js");
const require_write = require("./write.js");
// src/base/json-edit.ts
/** Adds and removes members of one top-level object by splicing the text, so every other byte stays. */
function editMembers(text, field, added, removed) {
	let edited = text;
	for (const [key, value] of added) edited = addMember(edited, field, key, value);
	for (const key of removed) edited = removeMember(edited, field, key);
	return edited;
}
const keyOf = (property) => String(property.children?.[0]?.value);
const endOf = (node) => node.offset + node.length;
/** As in JSON.parse, the last of two equal keys counts. */
function valueOf(root, field) {
	return root?.children?.findLast((property) => keyOf(property) === field)?.children?.[1];
}
function splice(text, start, end, insert) {
	return text.slice(0, start) + insert + text.slice(end);
}
/** The white space before an object's last member. */
function gapIn(text, object) {
	const before = text.slice(object.offset, object.children?.at(-1)?.offset ?? object.offset);
	return before.slice(before.trimEnd().length);
}
function addMember(text, field, key, value) {
	const root = require_lib_gate.syntaxTree(text);
	if (!root) return text;
	const colon = text.includes("\": ") || !text.includes("\":") ? ": " : ":";
	const member = `${JSON.stringify(key)}${colon}${JSON.stringify(value)}`;
	const outerGap = gapIn(text, root);
	const fresh = `{${outerGap}${outerGap.includes("\n") ? outerGap.slice(outerGap.lastIndexOf("\n") + 1) : ""}${member}${outerGap}}`;
	const object = valueOf(root, field);
	if (!object) {
		const last = root.children?.at(-1);
		const at = last ? endOf(last) : root.offset + 1;
		return splice(text, at, at, `${last ? "," : ""}${outerGap}"${field}"${colon}${fresh}`);
	}
	const last = object.children?.at(-1);
	if (!last) return splice(text, object.offset, endOf(object), fresh);
	const gap = gapIn(text, object);
	const next = object.children?.find((property) => keyOf(property) > key);
	return next ? splice(text, next.offset, next.offset, `${member},${gap}`) : splice(text, endOf(last), endOf(last), `,${gap}${member}`);
}
function removeMember(text, field, key) {
	const object = valueOf(require_lib_gate.syntaxTree(text), field);
	const members = object?.children ?? [];
	const index = members.findIndex((property) => keyOf(property) === key);
	const [previous, member, next] = [
		members[index - 1],
		members[index],
		members[index + 1]
	];
	if (!object || !member) return text;
	if (next) return splice(text, member.offset, next.offset, "");
	return previous ? splice(text, endOf(previous), endOf(member), "") : splice(text, object.offset, endOf(object), "{}");
}
// src/baseline/describe.ts
/** The fields that agentpack derives from a skill, in its order. None of them holds a hash. */
/** Loose skills go in an entry named by their parent folder. */
function entryNameOf({ package: pkg, dir }) {
	const folder = pkg ? pkg.dir : require_lib_start.parentOf(dir);
	return pkg?.manifest.name ?? (folder ? `./${folder}` : ".");
}
function homeOf(skill) {
	const { package: pkg, dir } = skill;
	return {
		packageName: entryNameOf(skill),
		packageVersion: pkg?.manifest.version ?? null,
		packagePath: (pkg ? pkg.dir : require_lib_start.parentOf(dir)) || "."
	};
}
function namesOf({ package: pkg, primary, dir, name }) {
	if (!pkg?.manifest.name) return {
		name,
		moduleName: require_lib_start.nameOf(dir)
	};
	const namespace = require_lib_gate.unscoped(pkg.name);
	return primary ? {
		name: namespace,
		moduleName: namespace
	} : {
		name: `${namespace}:${require_lib_start.nameOf(dir)}`,
		moduleName: require_lib_start.nameOf(dir)
	};
}
/** `root` is the primary export, else the first. */
function describeEntry(root) {
	const home = homeOf(root);
	const { files, agentpack } = root.package?.manifest.data ?? {};
	return {
		...home,
		packageRoot: home.packagePath,
		packageFiles: files ?? null,
		agentpackRoot: require_lib_start.asText(require_lib_start.asRecord(agentpack).root) ?? null,
		root_skill: `skill:${namesOf(root).name}`,
		root_export: root.id
	};
}
function describeSkill(skill, earlier) {
	const { name, moduleName } = namesOf(skill);
	const data = skill.parsed.fields?.data ?? {};
	const field = (key) => data[key] ?? require_lib_start.asRecord(data.metadata)[key];
	const overrides = field("overrides");
	return {
		id: `skill:${name}`,
		exportId: skill.id,
		name,
		declaredName: skill.parsed.name ?? skill.name,
		moduleName,
		description: skill.parsed.description ?? null,
		...homeOf(skill),
		skillPath: skill.dir || ".",
		skillFile: skill.file,
		runtimePath: earlier?.runtimePath ?? null,
		runtimeFile: earlier?.runtimeFile ?? null,
		isPrimary: skill.primary,
		status: require_lib_start.asText(field("status")) ?? null,
		replacement: require_lib_start.asText(field("replacement")) ?? null,
		message: require_lib_start.asText(field("message")) ?? null,
		wraps: require_lib_start.asText(field("wraps")) ?? null,
		overrides: require_lib_start.isTextList(overrides) ? overrides : []
	};
}
function describeImports({ parsed }) {
	return parsed.imports.map(({ alias, specifier, importedName, target }) => {
		return {
			kind: "skill",
			localName: alias,
			packageSpecifier: specifier,
			importedName,
			target
		};
	});
}
function describeUses({ id, parsed, sources }) {
	const targets = /* @__PURE__ */ new Map();
	for (const { alias, key } of sources) targets.set(`source:${alias}`, key);
	for (const { alias, target } of parsed.imports) targets.set(`skill:${alias}`, target);
	const occurrences = parsed.references.flatMap(({ kind, alias, label, context, line, column }) => {
		const target = targets.get(`${kind}:${alias}`);
		const location = {
			line: line - parsed.frontmatterEndLine,
			column
		};
		return target === void 0 ? [] : [{
			source: id,
			kind,
			alias,
			label,
			context,
			target,
			location
		}];
	});
	return {
		occurrences,
		edges: [...require_lib_start.groupBy(occurrences, ({ kind, target }) => `${kind}:${target}`).values()].map((group) => ({
			source: id,
			target: group[0]?.target,
			kind: `${group[0]?.kind}_usage`,
			labels: require_lib_start.unique(group.map(({ label }) => label)),
			contexts: require_lib_start.unique(group.map(({ context }) => context)),
			occurrenceCount: group.length
		}))
	};
}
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
		...root && describeEntry(root),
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
/** One hash per document. While its skills disagree, it keeps the older one. */
function buildSourceFiles(planned, stored) {
	const earlier = new Map(stored?.sourceFiles?.map((file) => [require_lib_gate.storedKey(file.path), file]));
	const bindings = planned.flatMap((plan) => plan.bindings).filter(({ shared, hashes }) => shared && hashes?.has(""));
	return inStoredOrder([...require_lib_start.groupBy(bindings, ({ key }) => key)].map(([path, group]) => {
		const hashes = group.flatMap((binding) => binding.hashes?.get("") ?? []);
		const before = earlier.get(path);
		const behind = hashes.filter((hash) => !group[0]?.isCurrent(hash));
		const choices = behind.length > 0 ? behind : hashes;
		const hash = choices.find((choice) => choice === before?.hash) ?? choices[0] ?? "";
		return overlay(before, {
			id: `source:${path}`,
			localName: group[0]?.alias,
			path,
			hash
		});
	}), ({ path }) => path, [...earlier.keys()]);
}
function buildSkill({ skill, record, bindings }, sharedHashes) {
	const sourceBindings = bindings.map((binding) => buildBinding(binding, sharedHashes.get(binding.key)));
	if (!skill) return {
		...record?.stored,
		skillFile: record?.stored.skillFile ?? "",
		sourceBindings
	};
	const skillImports = overlayEach(record?.stored.skillImports, describeImports(skill), ({ localName }) => String(localName));
	return overlay(record?.stored, {
		...describeSkill(skill, record?.stored),
		skillImports,
		sourceBindings
	});
}
function buildBinding({ alias, key, hashes, reason, stored, ...plan }, sharedHash) {
	const hash = hashes?.get("");
	const covered = hash === sharedHash || hash !== void 0 && sharedHash !== void 0 && plan.isCurrent(hash) && plan.isCurrent(sharedHash);
	const files = hashes && hash === void 0 ? Object.fromEntries(require_lib_start.sortBy(hashes, ([name]) => name)) : void 0;
	return {
		...stored,
		kind: "source",
		localName: alias,
		sourcePath: key,
		hash: covered ? void 0 : hash,
		files,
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
		const fresh = describeUses(skill);
		const keyOf = ({ kind, target }) => JSON.stringify([kind, target]);
		return {
			occurrences: overlayEach(occurrences, fresh.occurrences, keyOf),
			edges: overlayEach(edges, fresh.edges, keyOf)
		};
	};
}
// src/staleness/rebuild.ts
/** The baseline brought in line with the graph. The caller has checked that the stored one could be read. */
async function rebuildBaseline(head, options = {}) {
	const { graph, baseline, tree } = head;
	const rivals = require_lib_gate.pairRecords(graph.skills, baseline.rivalRecords);
	const known = graph.skills.map((skill) => {
		const sides = [head.records.get(skill), rivals.get(skill)];
		const paired = sides.map((record) => require_lib_gate.pairBindings(skill, record));
		const sources = skill.sources.map((source) => ({
			source,
			candidates: paired.flatMap((pairs) => pairs.get(source) ?? [])
		}));
		return {
			skill,
			record: sides[0] ?? sides[1],
			sources
		};
	});
	const requests = known.flatMap(({ sources }) => sources).map(({ source, candidates }) => {
		return {
			source,
			expected: candidates.flatMap(({ hashes }) => hashes ?? [])
		};
	});
	const snapshots = await require_lib_gate.takeSnapshots(tree, requests);
	const accepted = /* @__PURE__ */ new Set();
	const plans = head.ignoredRecords.map(carriedOver);
	for (const { skill, record, sources } of known) if (!require_lib_gate.isDescribable(skill)) {
		if (record) plans.push(carriedOver(record));
	} else if (require_lib_gate.isRecordable(skill)) {
		const bindings = sources.map(({ source, candidates }) => {
			const { plan, moved } = planBinding(head, snapshots, skill, source, candidates, options);
			if (moved) accepted.add(skill);
			return plan;
		});
		plans.push({
			entryName: entryNameOf(skill),
			id: skill.id,
			skill,
			record,
			bindings
		});
	}
	const earlier = new Map(Object.entries(baseline.stored?.packages ?? {}));
	const entries = [...require_lib_start.groupBy(plans, ({ entryName }) => entryName)].map(([name, group]) => {
		return [name, buildEntry(group, earlier.get(name) ?? entryLeftBehind(group))];
	});
	const packages = Object.fromEntries(inStoredOrder(entries, ([name]) => name, [...earlier.keys()]));
	const stored = {
		...baseline.stored ?? {
			version: 2,
			active_package: null
		},
		packages
	};
	return {
		text: (baseline.stored ? !baseline.needsRewrite && JSON.stringify(stored) === JSON.stringify(baseline.stored) : entries.length === 0) ? void 0 : `${JSON.stringify(stored, null, 2)}\n`.replaceAll("\n", baseline.lineEnd),
		accepted
	};
}
/** The entry of a package that was renamed, or that only the other side of a conflict has. */
function entryLeftBehind(group) {
	const entry = group[0]?.record?.entry;
	return entry?.skills.length === group.length && group.every(({ record }) => record?.entry === entry) ? entry : void 0;
}
function carriedOver(record) {
	const bindings = record.bindings.map(({ key, hashes, shared, stored }) => {
		return {
			alias: stored.localName,
			key,
			hashes,
			shared,
			stored,
			reason: stored.reason,
			isCurrent: () => false
		};
	});
	return {
		entryName: record.entryName,
		id: record.id ?? record.file,
		record,
		bindings
	};
}
function planBinding({ tree }, snapshots, skill, source, candidates, { accepts, reason, firstHashes }) {
	const now = snapshots.of(source);
	const recorded = bestOf(candidates, now);
	const earlier = recorded ?? firstHashes?.(source);
	const hashes = new Map(earlier ?? require_lib_gate.hashesOf(now));
	let accepting = false;
	if (accepts && now.size > 0) {
		const today = require_lib_gate.hashesOf(now, earlier);
		for (const name of /* @__PURE__ */ new Set([...hashes.keys(), ...today.keys()])) {
			if (!accepts(skill, source, require_lib_gate.memberPath(tree.files, source.path, name))) continue;
			accepting = true;
			const hash = today.get(name);
			if (hash === void 0) hashes.delete(name);
			else hashes.set(name, hash);
		}
	}
	const moved = accepting && !require_lib_gate.sameHashes(hashes, earlier);
	const { stored } = candidates.find((candidate) => require_lib_gate.sameHashes(candidate.hashes, recorded)) ?? candidates[0] ?? {};
	const isFile = now.has("") || now.size === 0 && !require_lib_gate.isGlob(source.path) && !tree.files.isFolder(source.path);
	return {
		plan: {
			alias: source.alias,
			key: source.key,
			hashes: hashes.size > 0 ? hashes : void 0,
			shared: isFile && !source.section && !source.outside,
			isCurrent: (hash) => require_lib_gate.matchesHash(now.get(""), hash),
			reason: moved ? reason : stored?.reason,
			stored
		},
		moved
	};
}
/** After a conflict, whichever side matches the document, file by file. If neither does, ours. */
function bestOf(candidates, now) {
	const [ours, theirs] = candidates.flatMap(({ hashes }) => hashes ?? []);
	if (!ours || !theirs) return ours;
	const merged = new Map(ours);
	for (const name of /* @__PURE__ */ new Set([...ours.keys(), ...theirs.keys()])) {
		const hash = theirs.get(name);
		if (hash === void 0 && !now.has(name) && name !== "") merged.delete(name);
		else if (hash !== void 0 && require_lib_gate.matchesHash(now.get(name), hash) && !require_lib_gate.matchesHash(now.get(name), ours.get(name))) merged.set(name, hash);
	}
	return merged;
}
// src/commands/update-baseline.ts
/** The work that `sync`, `accept` and the bot share. It writes nothing. */
async function updateBaseline(analysis, acceptance) {
	const { baseline, graph, states } = analysis;
	if (baseline.problem && !baseline.stored) return {
		accepted: [],
		findings: require_lib_gate.withUsualLevels([{
			...baseline.problem,
			file: require_lib_start.BASELINE_PATH
		}]),
		refused: true
	};
	const staleSince = new Map([...states.values()].flatMap(({ sources }) => sources.map((state) => [state.source, state.staleSince])));
	const options = {
		firstHashes: (source) => staleSince.get(source),
		reason: acceptance?.reason?.trim() || void 0
	};
	if (acceptance) options.accepts = (skill, source, path) => acceptance.skills.has(skill) && (acceptance.covers?.(skill, source, path) ?? true);
	const { text, accepted } = await rebuildBaseline(analysis, options);
	const concerns = (skill) => skill !== void 0 && (acceptance?.skills.has(skill) ?? true);
	const brokenSkills = require_lib_gate.documentRules(graph).filter(({ skill }) => skill && concerns(skill) && !skill.parsed.intact);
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
		return {
			...draft,
			severity: isBlocking(draft) ? "error" : "warning"
		};
	});
	return {
		text,
		accepted: [...accepted],
		findings: require_lib_gate.withUsualLevels([
			...brokenSkills,
			...brokenManifests,
			...sources
		]),
		refused: false
	};
}
// src/commands/update.ts
var update_exports = /* @__PURE__ */ require_rolldown_runtime.__exportAll({
	accept: () => accept,
	sync: () => sync
});
async function sync(options = {}) {
	const analysis = await require_lib_gate.analyseWorkTree(options);
	const update = await updateBaseline(analysis);
	const aligned = update.refused ? {
		written: [],
		dependencies: []
	} : alignDependencies(analysis);
	const report = await saveBaseline(analysis, update);
	return {
		...report,
		written: [...aligned.written, ...report.written].sort(),
		dependencies: aligned.dependencies
	};
}
async function accept(options) {
	const { targets = [], all = false, reason, cwd } = options;
	if (all === targets.length > 0) throw new require_lib_start.CannotRunError("Give `accept` one or more targets, or `--all`.");
	const analysis = await require_lib_gate.analyseWorkTree(options);
	return saveBaseline(analysis, await updateBaseline(analysis, {
		...all ? { skills: new Set(analysis.graph.skills) } : acceptanceOf(analysis, targets, cwd),
		reason
	}));
}
/** Records a first baseline, and leaves the manifests alone. */
async function record(analysis) {
	return saveBaseline(analysis, await updateBaseline(analysis));
}
/** A document accepts only itself: a skill's other stale sources stay stale. */
function acceptanceOf({ graph, tree }, written, cwd) {
	const targets = written.map((text) => {
		const target = require_targets.resolveTarget(graph, tree, text, cwd);
		if (target.skills.length === 0) throw new require_lib_start.CannotRunError(`No skill is built from ${require_lib_start.quote(text)}, so there is nothing to accept.`);
		return {
			...target,
			skills: new Set(target.skills)
		};
	});
	return {
		skills: new Set(targets.flatMap(({ skills }) => [...skills])),
		covers: (skill, source, path) => targets.some((target) => target.skills.has(skill) && target.covers(source, path))
	};
}
function pathInside({ tree }, path) {
	const real = tree.files.follow(path);
	if (real === void 0) throw new require_lib_start.CannotRunError(`${require_lib_start.quote(path)} is behind a link that leaves the repository, so it is not written.`);
	return (0, node_path.join)(tree.repository.root, real);
}
async function saveBaseline(analysis, { text, accepted, findings }) {
	if (text !== void 0) require_write.writeAtomically(pathInside(analysis, require_lib_start.BASELINE_PATH), text);
	const states = text === void 0 ? analysis.states : await require_lib_gate.assessSkills(require_lib_gate.withBaseline(analysis, require_lib_gate.parseBaseline({
		text,
		encoding: "utf-8"
	})), void 0);
	return {
		version: 1,
		ok: require_lib_gate.passes(findings),
		findings,
		written: text === void 0 ? [] : [require_lib_start.BASELINE_PATH],
		accepted: accepted.map(({ id }) => id),
		stale: [...states.values()].filter(({ status }) => status === "stale").map(({ skill }) => skill.id),
		dependencies: []
	};
}
function alignDependencies(analysis) {
	const { graph, tree, baseline, base, config } = analysis;
	const result = {
		written: [],
		dependencies: []
	};
	const records = [
		...baseline.records,
		...baseline.rivalRecords,
		...base?.allRecords ?? []
	];
	for (const { package: pkg, missing, unused } of require_lib_gate.findMisalignments(graph, tree.repository.root, () => require_lib_gate.importedPackages(records))) {
		const { file, text, encoding } = pkg.manifest;
		const removed = config.levelOf("unused_dependency", file) === "off" ? [] : unused;
		const added = missing.map(({ import: { packageName } }) => {
			const version = graph.manifestsByName.get(packageName)?.version;
			return [packageName, version ? `^${version}` : "*"];
		});
		if (added.length + removed.length === 0) continue;
		require_write.writeAtomically(pathInside(analysis, file), require_lib_gate.encodeLike(editMembers(text, "dependencies", new Map(added), removed), encoding));
		result.written.push(file);
		for (const [name] of added) result.dependencies.push({
			package: pkg.name,
			name,
			change: "added"
		});
		for (const name of removed) result.dependencies.push({
			package: pkg.name,
			name,
			change: "removed"
		});
	}
	return result;
}
Object.defineProperty(exports, "accept", {
	enumerable: true,
	get: function() {
		return accept;
	}
});
Object.defineProperty(exports, "acceptanceOf", {
	enumerable: true,
	get: function() {
		return acceptanceOf;
	}
});
Object.defineProperty(exports, "record", {
	enumerable: true,
	get: function() {
		return record;
	}
});
Object.defineProperty(exports, "sync", {
	enumerable: true,
	get: function() {
		return sync;
	}
});
Object.defineProperty(exports, "updateBaseline", {
	enumerable: true,
	get: function() {
		return updateBaseline;
	}
});
Object.defineProperty(exports, "update_exports", {
	enumerable: true,
	get: function() {
		return update_exports;
	}
});
