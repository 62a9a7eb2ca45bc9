"use strict";
const require_rolldown_runtime = require("./rolldown-runtime.js");
let node_path = require("node:path");
const require_lib_start = require("./start.js");
const require_lib_gate = require("./gate.js");
const require_write = require("./write.js");
const require_update_baseline = require("./update-baseline.js");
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
// src/commands/align-dependencies.ts
/** Each manifest whose `dependencies` differ from what its skills import, mended. It writes nothing. */
function alignDependencies({ graph, tree, baseline, base, config }) {
	const importedBefore = () => require_lib_gate.importedPackages([
		...baseline.records,
		...baseline.rivalRecords,
		...base?.allRecords ?? []
	]);
	return require_lib_gate.findMisalignments(graph, tree.repository.root, importedBefore).flatMap(({ package: pkg, missing, unused }) => {
		const { file, text, encoding } = pkg.manifest;
		const removed = config.levelOf("unused_dependency", file) === "off" ? [] : unused;
		const added = missing.map(({ import: { packageName } }) => {
			const version = graph.manifestsByName.get(packageName)?.version;
			return [packageName, version ? `^${version}` : "*"];
		});
		const changes = [...added.map(([name]) => ({
			package: pkg.name,
			name,
			change: "added"
		})), ...removed.map((name) => ({
			package: pkg.name,
			name,
			change: "removed"
		}))];
		if (changes.length === 0) return [];
		return {
			file,
			content: require_lib_gate.encodeLike(editMembers(text, "dependencies", new Map(added), removed), encoding),
			changes
		};
	});
}
// src/commands/update.ts
var update_exports = /* @__PURE__ */ require_rolldown_runtime.__exportAll({
	accept: () => accept,
	sync: () => sync
});
const MOST_ATTEMPTS = 8;
function sync(options = {}) {
	return rewrite(options, { withManifests: true });
}
async function accept(options) {
	const { targets = [], all = false, introduced = false, reason, cwd } = options;
	if (all ? targets.length > 0 : targets.length === 0 && !introduced) throw new require_lib_start.CannotRunError("Give `accept` one or more targets, or `--all`, or `--introduced`.");
	const choose = (analysis) => {
		const asked = targets.length > 0 ? require_lib_gate.acceptanceOf(analysis, targets, cwd) : { skills: new Set(analysis.graph.skills) };
		return {
			...introduced ? require_lib_gate.onlyIntroduced(analysis, asked) : asked,
			reason
		};
	};
	return rewrite(options, { choose });
}
/** When another command writes the baseline first, this one starts again from what that wrote. */
async function rewrite(options, { choose, withManifests }) {
	const baselineFile = (0, node_path.join)(require_lib_start.locateRepository(options.root).root, require_lib_start.BASELINE_PATH);
	for (let attempt = 1; attempt <= MOST_ATTEMPTS; attempt++) {
		const seen = require_write.stampOf(baselineFile);
		const analysis = await require_lib_gate.analyseBranch({
			root: options.root,
			base: options.base,
			upstream: true
		});
		const update = await require_update_baseline.updateBaseline(analysis, choose?.(analysis));
		const manifests = withManifests && !update.refused ? alignDependencies(analysis) : [];
		const files = [...manifests];
		if (update.text !== void 0) files.push({
			file: require_lib_start.BASELINE_PATH,
			content: update.text
		});
		const write = () => {
			if (require_write.stampOf(baselineFile) !== seen) return false;
			for (const { file, content } of files) require_write.writeAtomically(require_write.pathOnDisk(analysis.tree, file), content);
			return true;
		};
		if (files.length > 0 && !await require_write.withLock(analysis.tree.repository, write)) continue;
		return {
			version: 1,
			ok: require_lib_gate.passes(update.findings),
			findings: update.findings,
			written: files.map(({ file }) => file).sort(),
			accepted: update.accepted.map(({ id }) => id),
			stale: await stillStale(analysis, update.text),
			dependencies: manifests.flatMap(({ changes }) => changes)
		};
	}
	throw new require_lib_start.CannotRunError(`Other commands keep writing ${require_lib_start.quote(require_lib_start.BASELINE_PATH)}, so nothing was written. Run this one again.`);
}
async function stillStale(analysis, text) {
	return [...(text === void 0 ? analysis.states : await require_lib_gate.assessSkills(require_lib_gate.withBaseline(analysis, require_lib_gate.parseBaseline({
		text,
		encoding: "utf-8"
	})), void 0)).values()].filter(({ status }) => status === "stale").map(({ skill }) => skill.id);
}
Object.defineProperty(exports, "accept", {
	enumerable: true,
	get: function() {
		return accept;
	}
});
Object.defineProperty(exports, "stillStale", {
	enumerable: true,
	get: function() {
		return stillStale;
	}
});
Object.defineProperty(exports, "sync", {
	enumerable: true,
	get: function() {
		return sync;
	}
});
Object.defineProperty(exports, "update_exports", {
	enumerable: true,
	get: function() {
		return update_exports;
	}
});
