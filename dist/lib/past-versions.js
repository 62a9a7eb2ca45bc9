"use strict";
const require_lib_start = require("./start.js");
const require_lib_gate = require("./gate.js");
// src/evidence/roles.ts
const GENERATED = /(?:^|\/)(?:node_modules|vendor|third_party|dist|_artifacts|__snapshots__|\.agentpack|\.yarn|\.astro|\.next)\/|(?:[-.]lock\.\w+|\.lockb?|\.min\.\w+|\.map|\.snap|\/go\.sum)$/;
const SAMPLE_FOLDER = /(?:^|\/)(?:(?:[\w.]+\.)?tests?|__\w+__|specs?|e2e|fixtures?|testdata|testing|evals?|bench(?:es|marks?)?|examples?|samples?|demos?|playgrounds?|docs?|website|codemods?|\.changeset)\//i;
const SAMPLE_FILE = /[._-](?:test|spec|stories|bench|test-d)\.\w+$|(?:^|\/)(?:test_[^/]+|conftest\.py|tests\.rs)$/;
const PROSE = /\.(?:txt|rst|adoc|asciidoc|org|csv|tsv)$/i;
const NO_TEXT = /\.(?:png|jpe?g|gif|webp|avif|ico|svg|pdf|woff2?|[ot]tf|eot|zip|t?gz|wasm|mp[34]|mov|webm|bin|exe|dll|jar|db|sqlite|xlsx?|docx?|pptx?|jsonl|log|ipynb)$/i;
function isDocument(path) {
	return require_lib_gate.isMarkdown(path) || PROSE.test(path);
}
function roleOf(path) {
	if (GENERATED.test(path)) return "generated";
	if (NO_TEXT.test(path)) return "other";
	if (isDocument(path)) return "document";
	const outer = path.replace(/(^|\/)(?:src|lib|internal|pkg)\/(?:(?!__|tests?\/|fixtures\/|testdata\/)[^/]+\/)*/, "$1");
	return SAMPLE_FOLDER.test(outer) || SAMPLE_FILE.test(path) ? "sample" : "product";
}
/** Packed output that was committed under an ordinary name. */
function looksGenerated(text) {
	return text.length > 2e4 && text.length / (require_lib_gate.countLineEnds(text) + 1) > 1e3;
}
// src/sources/past-versions.ts
/** Finds the version of a source that a hash was recorded for. */
function sectionText(content, section) {
	const text = content && !("code" in content) ? require_lib_gate.decodeDocument(content) ?? "" : "";
	return section === void 0 ? text : require_lib_gate.sectionsOf(text)?.get(section) ?? "";
}
function isRecordedVersion({ section, was }, content) {
	if (!content || "code" in content) return false;
	return require_lib_gate.sameBytes(section === void 0 ? require_lib_gate.digestBytes(content) : require_lib_gate.digestText(sectionText(content, section)), was);
}
const MOST_VERSIONS = 100;
async function findInHistory({ repository, commit }, changes) {
	const found = /* @__PURE__ */ new Map();
	if (changes.length === 0 || !repository.top) return found;
	const byPath = require_lib_start.groupBy(changes, ({ path }) => path);
	const versions = [...require_lib_start.groupBy(await require_lib_gate.pastChanges(repository, commit ?? "HEAD", [...byPath.keys()]), ({ path }) => path)].flatMap(([path, entries]) => {
		return require_lib_start.unique(entries.flatMap((entry) => entry.oids)).filter((oid) => /[^0]/.test(oid)).slice(0, MOST_VERSIONS).map((oid) => ({
			path,
			oid
		}));
	});
	await require_lib_start.streamBlobs(repository.root, versions.map(({ oid }) => oid), (index, size) => {
		const waiting = byPath.get(versions[index]?.path ?? "")?.filter((change) => !found.has(change)) ?? [];
		if (waiting.length === 0 || size > require_lib_start.LIMITS.diffed.bytes) return void 0;
		return require_lib_start.gather(size, (bytes) => {
			for (const change of waiting) if (isRecordedVersion(change, bytes)) found.set(change, Buffer.from(bytes));
		});
	});
	return found;
}
Object.defineProperty(exports, "findInHistory", {
	enumerable: true,
	get: function() {
		return findInHistory;
	}
});
Object.defineProperty(exports, "isDocument", {
	enumerable: true,
	get: function() {
		return isDocument;
	}
});
Object.defineProperty(exports, "isRecordedVersion", {
	enumerable: true,
	get: function() {
		return isRecordedVersion;
	}
});
Object.defineProperty(exports, "looksGenerated", {
	enumerable: true,
	get: function() {
		return looksGenerated;
	}
});
Object.defineProperty(exports, "roleOf", {
	enumerable: true,
	get: function() {
		return roleOf;
	}
});
Object.defineProperty(exports, "sectionText", {
	enumerable: true,
	get: function() {
		return sectionText;
	}
});
