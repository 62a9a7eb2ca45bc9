"use strict";
const require_rolldown_runtime = require("./rolldown-runtime.js");
const require_lib_start = require("./start.js");
const require_vendor_jsonc_parser = require("../vendor/jsonc-parser.js");
let node_buffer = require("node:buffer");
let node_util = require("node:util");
const require_vendor_semver = require("../vendor/semver.js");
const require_vendor_validate_npm_package_name = require("../vendor/validate-npm-package-name.js");
let node_fs = require("node:fs");
let node_path = require("node:path");
const require_vendor_picomatch = require("../vendor/picomatch.js");
const require_vendor_github_slugger = require("../vendor/github-slugger.js");
const require_vendor_commonmark = require("../vendor/commonmark.js");
let node_os = require("node:os");
const require_vendor_ini = require("../vendor/ini.js");
let node_crypto = require("node:crypto");
// src/model/codes.ts
const area = (name) => (severity, summary) => ({
	area: name,
	severity,
	summary
});
const staleness = area("Staleness");
const sources = area("Sources");
const dependencies = area("Dependencies");
const tarball = area("Tarball");
const manifest = area("Manifest");
const document = area("Document");
const spec = area("Spec");
const step = area("Step");
const loader = area("Loader");
const release = area("Release");
const site = area("Site");
/** The one source for levels, SARIF rules, the config schema and the rules page. */
const RULES = {
	stale_skill: staleness("warning", "A source changed after the skill was last reviewed. An error with fail-on-stale, unless inherited."),
	affected_skill: staleness("notice", "The skill imports a stale skill, at any depth."),
	accepted_without_edit: staleness("notice", "A changed source was accepted, and the skill was not edited. Needs a base."),
	removed_reference: staleness("warning", "A line names a path, script, command, flag, package, export, option or variable that was this repository's, and that the change removed or renamed. Needs no sources."),
	outdated_text: staleness("warning", "A line states a number, value or rule that the change rewrote in one of the sources, or in a document that the skill links to or names."),
	outdated_stamp: staleness("notice", "A skill's frontmatter gives the version that its package had before this change raised it."),
	disputed_line: staleness("warning", "A model says that the change made this line false, and both of its quotes are really there."),
	not_proofread: staleness("warning", "A model was chosen, and gave no usable answer for these skills."),
	change_too_large: staleness("notice", "Changed files were huge, generated or out of reach, and were not searched for wrong lines. Their hashes still count."),
	tracking_dropped: staleness("warning", "A change stops tracking a stale or changed source: it removes the binding, the record or the baseline, or ignores the skill. An error with fail-on-stale. Needs a base."),
	baseline_outdated: staleness("warning", "A skill, binding or import differs from the baseline. An error with fail-on-stale, unless inherited."),
	missing_baseline: staleness("warning", "A block binds a source, and there is no baseline."),
	invalid_baseline: staleness("error", "The baseline has conflict markers, broken JSON or an unknown version."),
	missing_source: sources("error", "A source does not exist. A warning for frontmatter sources."),
	source_outside_repo: sources("error", "A source leaves the repository by `..`, an absolute path or a link. It is never read."),
	upstream_unreachable: sources("warning", "A repository in `upstreams` could not be read. An error in a release, unless `allow-stale`."),
	untracked_source: sources("notice", "None of a skill's sources can be tracked, or it lists this repository's files under a near miss of the key `sources`."),
	missing_dependency_declaration: dependencies("error", "A block imports a package that is not in `dependencies`."),
	unused_dependency: dependencies("error", "An agentpack package depends on a skill package that no skill imports."),
	dependency_range_mismatch: dependencies("error", "This repository's version of a skill package is outside the declared range."),
	unresolved_import: dependencies("error", "A package of this repository lacks the imported skill."),
	invalid_dependency_name: dependencies("error", "An import or a dependency is not a valid npm package name."),
	import_cycle: dependencies("warning", "Skills import each other in a circle."),
	artifacts_leaked: tarball("error", "An `_artifacts` folder, at any depth, would ship."),
	state_leaked: tarball("error", "A file in `.agentpack/` would ship."),
	skill_not_published: tarball("error", "An exported skill would not ship. A warning for plain packages, and a notice where the skill is installed from git, carried by a plugin or copied by a build."),
	reference_not_published: tarball("error", "A file inside the package that a skill links to, or one of its own that it names in a code span, would not ship. A warning for plain packages."),
	configs_not_published: tarball("error", "A file under `configs/` of a skillpm package would not ship."),
	secret_leaked: tarball("error", "A `.env` file, other than an example, or a private key would ship. Its content is never printed."),
	ignored_file_published: tarball("warning", "A git-ignored file would ship from a skill's folder, and no pack script made it."),
	runtime_outdated: tarball("error", "A runtime `dist/` that would ship says something other than the skills or their documents do."),
	link_leaves_package: tarball("warning", "A skill that ships links to a file outside its package, so the link is dead once installed."),
	source_leaked: tarball("warning", "A document that a block binds would ship from outside the skill's folder. A README is exempt."),
	invalid_manifest: manifest("error", "npm cannot use this `package.json`."),
	missing_package_name: manifest("error", "A skill package has no valid name."),
	missing_package_version: manifest("error", "A public skill package has no semver version. A library's placeholder is a warning until a release."),
	duplicate_package_name: manifest("error", "Two skill packages have the same name."),
	missing_repository: manifest("error", "A scoped agentpack package has no `repository`."),
	missing_registry: manifest("error", "A scoped agentpack package has no `publishConfig.registry`."),
	registry_mismatch: manifest("error", "`publishConfig.registry` disagrees with the scope's line in `.npmrc`."),
	provenance_mismatch: manifest("warning", "Provenance is on, and `repository.url` is not this repository, so the registry will refuse the release."),
	invalid_skills_lock: manifest("warning", "A `skills-lock.json` cannot be read, so no skill counts as installed."),
	hardcoded_token: manifest("error", "A committed `.npmrc` holds a literal credential. The value is never printed."),
	missing_skill: manifest("error", "A public agentpack or skillpm package exports nothing. A skillpm package that depends on skill packages of this repository is a bundle, and is exempt. A warning when a pack script may bring its skills."),
	missing_skills_root: manifest("warning", "`agentpack.root` names no folder, and the package has skills that are therefore not exported. An error in a release."),
	missing_keyword: manifest("error", "A public skillpm package lacks the `agent-skill` keyword."),
	invalid_skillpm_config: manifest("error", "`skillpm.mcpServers` or `skillpm.configPrefix` has the wrong type."),
	version_not_bumped: manifest("notice", "A skill of a public package or of a versioned plugin changed, that version did not, and no changeset names it. Needs a base."),
	invalid_plugin_manifest: manifest("warning", "A `.claude-plugin/` manifest or marketplace is not valid JSON."),
	plugin_path_missing: manifest("warning", "A `.claude-plugin/` manifest or marketplace points at a local path that is not there."),
	plugin_version_mismatch: manifest("warning", "A marketplace and a plugin manifest give one plugin different versions."),
	missing_frontmatter: document("error", "The file does not start with frontmatter."),
	unclosed_frontmatter: document("error", "The frontmatter has no closing `---`."),
	invalid_frontmatter: document("error", "The frontmatter is not a YAML mapping."),
	missing_name: document("error", "An export has no `name`. A loose skill, or an app's, takes its folder's name."),
	missing_description: document("error", "The skill has no `description`."),
	duplicate_skill_name: document("error", "Two skills of one package have the same name."),
	unreadable_file: document("error", "A skill or a source cannot be read."),
	limit_exceeded: document("error", "A file or a source is past one of the limits."),
	missing_agentpack_block: document("error", "A skill has references, and neither a block nor frontmatter sources."),
	multiple_agentpack_blocks: document("error", "A skill has more than one top-level `agentpack` fence."),
	invalid_agentpack_declaration: document("error", "A line of the block is neither a `source` nor an `import`."),
	malformed_skill_import: document("error", "The names of an `import` do not parse."),
	duplicate_alias: document("error", "An alias is declared twice."),
	undeclared_alias: document("error", "A reference names an alias that the block lacks."),
	reference_kind_mismatch: document("error", "A source is referred to as a skill, or a skill as a source."),
	missing_reference_context: document("error", "A reference has no `{context=\"…\"}`."),
	unused_declaration: document("warning", "Nothing refers to an alias. An unused binding still counts for staleness."),
	broken_link: document("warning", "A relative link in a skill's Markdown leads to no file, or a code span names a missing file in one of its support folders."),
	description_truncated: document("warning", "An unquoted ` #` makes the rest of the description a YAML comment."),
	nonportable_encoding: document("warning", "A `SKILL.md` has a byte-order mark, or is not UTF-8. It is read all the same."),
	misnamed_skill_file: document("warning", "The file is `skill.md` in another letter case. It is read all the same."),
	frontmatter_not_first: document("notice", "Blank lines come before the frontmatter. It is read all the same."),
	invalid_skill_name: spec("warning", "The name is not 1 to 64 lower-case letters, digits and single inner hyphens. An error for skillpm."),
	name_mismatch: spec("warning", "The name differs from the folder's. An error for skillpm, and a notice where nothing loads the skill."),
	description_too_long: spec("warning", "The description has over 1,024 characters. An error for skillpm."),
	compatibility_too_long: spec("warning", "`compatibility` has over 500 characters. An error for skillpm."),
	version_in_skill: spec("warning", "A skillpm skill has a top-level `version`, which belongs in `package.json`."),
	multiple_skills: spec("warning", "A skillpm package has more than one skill."),
	skillpm_layout: spec("notice", "A skillpm skill is not at `skills/NAME/SKILL.md`, where its checklist wants it."),
	skill_too_long: spec("notice", "The file has over 500 lines."),
	missing_readme: spec("notice", "A public skillpm package has no README."),
	missing_license: spec("notice", "A public skillpm package has neither a licence file nor a `license` field."),
	copy_out_of_step: step("warning", "A file was the same in several copies of a skill, and no longer is. Where one copy was edited, `fix` carries the edit to the others. Needs a base."),
	list_out_of_step: step("warning", "A mirror folder, a README or a marketplace had every skill, and now lacks one or keeps one that is gone. Needs a base."),
	digest_out_of_step: step("warning", "A digest in a committed discovery index matched its file, and no longer does. Needs a base."),
	broken_anchor: step("warning", "A skill links to a heading that the change renamed or removed. Needs a base."),
	broken_symlink: loader("warning", "A symlink among the skills leads nowhere, or to an absolute path."),
	wrong_field_type: loader("warning", "YAML reads a frontmatter field as another type than loaders take."),
	tag_in_description: loader("warning", "A description holds an XML tag, in a skill that is handed out: a plugin's, an agentpack or skillpm package's, or one in the top `skills/` that is no library's. Outside a plugin, a notice when the tag is part of a type or a path."),
	skill_without_folder: loader("warning", "A skill is saved as `skills/NAME.md`, and not as `skills/NAME/SKILL.md`."),
	refused_plugin: loader("warning", "A plugin manifest or a marketplace lacks a required field, has one of the wrong type, or has a path that its loader does not take."),
	nothing_to_publish: release("notice", "The tag, or `--all`, selects no skill package. A warning when the tag spells one in another way."),
	tag_version_mismatch: release("error", "The tag's version is not the package's."),
	version_already_published: release("error", "The registry holds this version with other content. A warning under `--all`."),
	dependency_not_published: release("error", "A dependency from this repository is neither in its registry nor in this release."),
	unpublishable_dependency: release("error", "The packed manifest has a `workspace:`, `catalog:`, `file:` or `link:` dependency."),
	entry_point_not_published: release("error", "A file that `main`, `bin` or `exports` names is not in the tarball. A warning for one that Node would not load, such as `types`."),
	incomplete_checkout: release("error", "A Git LFS pointer would ship, or a submodule under the skills is empty."),
	script_not_executable: release("warning", "A skill's script lost its run bit in the tarball."),
	missing_token: release("error", "The packages registry is the destination, and there is no token. A warning in a dry run."),
	pack_failed: release("error", "`prepublishOnly` or the package manager failed, or packed something else."),
	registry_error: release("error", "The registry could not say what it holds."),
	publish_failed: release("error", "The registry refused the upload."),
	unservable_skill: site("error", "A served skill has a name that is invalid, or that another served skill has.")
};
/** Release and site codes report what happened, so no setting can change them. */
const CONFIGURABLE_CODES = Object.keys(RULES).filter((code) => !["Release", "Site"].includes(RULES[code].area));
/** It asserts that words of a skill are wrong. */
function isWrongLine({ code }) {
	return code === "removed_reference" || code === "outdated_text";
}
/** It repeats a skill's status, which people are shown with the document behind it. */
function isStatus({ code }) {
	return code === "stale_skill" || code === "affected_skill" || code === "accepted_without_edit";
}
// src/base/lines.ts
/** Maps between offsets and 1-based lines of one text. */
var LineMap = class {
	text;
	starts = [0];
	constructor(text) {
		this.text = text;
		for (let at = text.indexOf("\n"); at !== -1; at = text.indexOf("\n", at + 1)) this.starts.push(at + 1);
	}
	/** Where the line begins; past the last line, the end of the text. */
	startOf(line) {
		return this.starts[line - 1] ?? this.text.length;
	}
	lineAt(offset) {
		let low = 1;
		let high = this.starts.length;
		while (low < high) {
			const middle = low + high + 1 >> 1;
			if (this.startOf(middle) <= offset) low = middle;
			else high = middle - 1;
		}
		return low;
	}
};
function countLineEnds(text) {
	let count = 0;
	for (let at = text.indexOf("\n"); at !== -1; at = text.indexOf("\n", at + 1)) count++;
	return count;
}
// src/base/json.ts
const CONFLICT_MARKER = /^<{7}(?: |\r?$)/m;
function parseJson(text, encoding) {
	try {
		return { value: JSON.parse(text) };
	} catch {
		const { reason, line } = explainFault(text);
		return { fault: {
			reason: encoding === "legacy" ? `${reason}, perhaps because it is not saved as UTF-8` : reason,
			line
		} };
	}
}
/** V8's own message differs between releases and quotes the input, which may hold a secret. */
function explainFault(text) {
	if (text.trim() === "") return {
		reason: "the file is empty",
		line: 1
	};
	const lines = new LineMap(text);
	const conflict = text.search(CONFLICT_MARKER);
	if (conflict !== -1) return {
		reason: "it has git conflict markers",
		line: lines.lineAt(conflict)
	};
	const errors = [];
	syntaxTree(text, errors);
	const [first] = errors;
	if (!first) return {
		reason: "it is nested too deeply",
		line: 1
	};
	return {
		reason: describeError(text, first),
		line: lines.lineAt(first.offset)
	};
}
function describeError(text, { offset }) {
	const found = text.charAt(offset);
	if (found === "`") return "it has a Markdown fence";
	if (/^-?(?:NaN|Infinity)/.test(text.slice(offset, offset + 9))) return "JSON has no NaN or Infinity";
	if (found === "/") return "JSON has no comments";
	if (/[“”‘’]/.test(found)) return "it has curly quotes where straight ones belong";
	if (found === "'") return "JSON strings need double quotes";
	if (found === "\xA0") return "it has a no-break space";
	if (/[}\]]/.test(found) && text.slice(0, offset).trimEnd().endsWith(",")) return "it has a trailing comma";
	return found === "" ? "it ends too early" : "a comma, quote, colon or bracket is missing or misplaced";
}
function syntaxTree(text, errors = []) {
	try {
		return require_vendor_jsonc_parser.parseTree(text, errors, { disallowComments: true });
	} catch {
		return;
	}
}
/** Finds the lines of keys. The text is parsed on the first question only, so clean files never pay for it. */
var JsonLocator = class {
	text;
	parsed;
	members = /* @__PURE__ */ new Map();
	constructor(text) {
		this.text = text;
	}
	/** The line of the deepest key of `path` that exists, else 1. */
	lineOf(...path) {
		this.parsed ??= {
			root: syntaxTree(this.text),
			lines: new LineMap(this.text)
		};
		let node = this.parsed.root;
		let offset = 0;
		for (const key of path) {
			const member = node && this.membersOf(node).get(key);
			if (!member) break;
			offset = member.offset;
			node = member.type === "property" ? member.children?.[1] : member;
		}
		return this.parsed.lines.lineAt(offset);
	}
	membersOf(node) {
		const keyOf = (child, index) => node.type === "array" ? index : child.children?.[0]?.value;
		return require_lib_start.remember(this.members, node, () => new Map(node.children?.map((child, i) => [keyOf(child, i), child])));
	}
};
/** A value for a message. A list or an object may be nested too deeply to print. */
function showValue(value) {
	return Array.isArray(value) ? "[…]" : require_lib_start.isRecord(value) ? "{…}" : JSON.stringify(value);
}
// src/base/decode.ts
const ENCODING_NAMES = {
	"utf-8": "UTF-8",
	"utf-8-bom": "UTF-8 with a byte-order mark",
	"utf-16le": "UTF-16",
	"utf-16be": "UTF-16",
	legacy: "a legacy code page (read as Windows-1252)"
};
/** The one place where bytes become text. */
function decode(bytes) {
	const encoding = detectEncoding(bytes);
	if (encoding === "utf-8") return {
		text: bytes.toString("utf8"),
		encoding
	};
	return {
		text: new TextDecoder(encoding === "legacy" ? "windows-1252" : encoding === "utf-8-bom" ? "utf-8" : encoding).decode(bytes, { stream: true }),
		encoding
	};
}
function detectEncoding(bytes) {
	const [a, b, c, d] = [
		bytes[0],
		bytes[1],
		bytes[2],
		bytes[3]
	];
	if (a === 239 && b === 187 && c === 191) return "utf-8-bom";
	if (a === 255 && b === 254 || a && b === 0 && c && d === 0) return "utf-16le";
	if (a === 254 && b === 255 || a === 0 && b && c === 0 && d) return "utf-16be";
	return (0, node_buffer.isUtf8)(bytes) ? "utf-8" : "legacy";
}
/** Text that `decode` gave, as the same bytes again. `original` tells whether UTF-16 had a byte-order mark. */
function encodeLike(text, encoding, original) {
	if (encoding.startsWith("utf-16")) {
		const hasMark = original?.[0] === 255 || original?.[0] === 254;
		const bytes = Buffer.from(hasMark ? `\ufeff${text}` : text, "utf16le");
		return encoding === "utf-16be" ? bytes.swap16() : bytes;
	}
	if (encoding !== "legacy") return Buffer.from(encoding === "utf-8-bom" ? `\ufeff${text}` : text);
	const alphabet = new TextDecoder("windows-1252").decode(Uint8Array.from({ length: 256 }, (_, byte) => byte), { stream: true });
	return Buffer.from(Array.from(text, (char) => alphabet.indexOf(char)));
}
function withUnixLineEnds(text) {
	return text.includes("\r") ? text.replace(/\r\n?/g, "\n") : text;
}
/** Text with `\n` line ends, or undefined for a binary file. */
function decodeDocument(bytes) {
	const { text } = decode(bytes);
	return text.includes("\0") ? void 0 : withUnixLineEnds(text);
}
/** Percent-escapes decoded. Text with a stray `%` is kept as written. */
function decodeLoosely(text) {
	try {
		return decodeURIComponent(text);
	} catch {
		return text;
	}
}
// src/tree/tree.ts
function unreadable(reason) {
	return {
		code: "unreadable_file",
		message: `The file cannot be read: ${reason}.`,
		fix: "Restore it as a regular file that this user may read."
	};
}
function tooLarge(limit) {
	return {
		code: "limit_exceeded",
		message: `The file is larger than the limit of ${limit.label}.`,
		fix: `Bring it under ${limit.label}, for example by moving detail into other files.`
	};
}
/**
* Reads files whole, through any links, and keeps what `convert` makes of each. The bytes are valid only
* during that call. A path that leads to no file of the tree is left out.
*/
async function readWhole(tree, paths, limit, convert) {
	const contents = /* @__PURE__ */ new Map();
	const realPaths = paths.map((path) => tree.files.follow(path) ?? "");
	const failures = await tree.scan(require_lib_start.unique(realPaths).filter((path) => tree.files.isFile(path)), (path, size) => {
		if (!limit || size <= limit.bytes) return require_lib_start.gather(size, (bytes) => contents.set(path, convert(bytes)));
		contents.set(path, tooLarge(limit));
	});
	for (const [path, reason] of failures) contents.set(path, unreadable(reason));
	const byPath = /* @__PURE__ */ new Map();
	paths.forEach((path, index) => {
		const content = contents.get(realPaths[index] ?? "");
		if (content !== void 0) byPath.set(path, content);
	});
	return byPath;
}
function readFiles(tree, paths, limit) {
	return readWhole(tree, paths, limit, (bytes) => Buffer.from(bytes));
}
function readTexts(tree, paths, limit) {
	return readWhole(tree, paths, limit, decode);
}
/** One file, through any links. Undefined when the tree has no such path. */
async function readText(tree, path, limit) {
	if (tree.files.follow(path) === void 0) return unreadable("it is a link that leaves the repository");
	return (await readTexts(tree, [path], limit)).get(path);
}
/** False when git cannot get the files, as in a partial clone with no credentials. For what is not worth failing a check for. */
async function scanIfPossible(tree, paths, open) {
	try {
		await tree.scan(paths, open);
		return true;
	} catch (error) {
		if (error instanceof require_lib_start.CannotRunError) return false;
		throw error;
	}
}
// src/baseline/conflict.ts
/** The two whole texts behind git's conflict markers, in the merge or the diff3 style. */
function conflictSides(text) {
	const ours = [];
	const theirs = [];
	let part = "both";
	for (const line of text.split("\n")) if (line.startsWith("<<<<<<<")) part = "ours";
	else if (line.startsWith("|||||||")) part = "ancestor";
	else if (line.startsWith("=======")) part = "theirs";
	else if (line.startsWith(">>>>>>>")) part = "both";
	else {
		if (part === "both" || part === "ours") ours.push(line);
		if (part === "both" || part === "theirs") theirs.push(line);
	}
	return [mendCommas(ours), mendCommas(theirs)];
}
/** A clean hunk beside a conflict can add or drop the last field of an object, and leave one side's comma wrong. */
function mendCommas(lines) {
	const filled = lines.map((line) => line.trimEnd()).filter(Boolean);
	return filled.map((line, index) => {
		const bare = line.replace(/,$/, "");
		const next = filled[index + 1]?.trimStart();
		return next === void 0 || /^[\]}]/.test(next) || /[[{:]$/.test(bare) ? bare : `${bare},`;
	}).join("\n");
}
// src/graph/pairing.ts
function identityOf({ file, id, name, parsed }, sources) {
	return {
		file,
		id,
		name: parsed.name ?? name,
		description: parsed.description,
		sources
	};
}
const allOf = (...parts) => parts.every(Boolean) ? [parts.join("\0")] : [];
const sourceSet = ({ sources }) => sources().sort().join("\0");
/** From the surest sign to the weakest. A name comes before a bare path, where another skill may have moved in. */
const LIKENESSES = [
	{ keysOf: ({ file, name }) => allOf(file, name) },
	{
		keysOf: ({ name, description }) => allOf(name, description),
		weak: true
	},
	{ keysOf: ({ file }) => [file] },
	{ keysOf: ({ id }) => [id] },
	{ keysOf: (identity) => allOf(sourceSet(identity), identity.description) },
	{ keysOf: (identity) => [sourceSet(identity)] },
	{ keysOf: ({ name }) => [name] },
	{
		keysOf: ({ description }) => [description],
		weak: true
	},
	{
		keysOf: ({ sources }) => sources(),
		weak: true
	}
];
/** Pairs today's skills with their earlier selves, so that a skill keeps its hashes when it is moved or renamed. */
function pairUp(current, identify, earlier, identifyEarlier, exists) {
	const pairs = /* @__PURE__ */ new Map();
	const free = new Set(earlier);
	const keepsSources = (now, before) => {
		const kept = new Set(now.sources());
		return identifyEarlier(before).sources().every((source) => kept.has(source) || !exists(source));
	};
	for (const { keysOf, weak } of LIKENESSES) {
		if (free.size === 0 || pairs.size === current.length) break;
		const keyed = [...free].reverse().flatMap((item) => keysOf(identifyEarlier(item)).map((key) => ({
			key,
			item
		})));
		const candidates = require_lib_start.groupBy(keyed, ({ key }) => key);
		for (const item of current) {
			if (pairs.has(item)) continue;
			const identity = identify(item);
			for (const key of keysOf(identity)) {
				const alike = key && candidates.get(key) || [];
				while (alike.length > 0 && !free.has(alike.at(-1)?.item)) alike.pop();
				const match = alike.slice(-20).findLast((other) => free.has(other.item) && (!weak || keepsSources(identity, other.item)));
				if (!match) continue;
				pairs.set(item, match.item);
				free.delete(match.item);
				break;
			}
		}
	}
	return pairs;
}
// src/baseline/records.ts
/** agentpack stores paths as they were written. */
function storedKey(path) {
	return (require_lib_start.resolveWritten("", path) ?? path) || ".";
}
function recordsOf({ packages }) {
	return Object.entries(packages).flatMap(([entryName, entry]) => {
		const shared = new Map(entry.sourceFiles?.map(({ path, hash }) => [storedKey(path), /* @__PURE__ */ new Map([["", { hash }]])]));
		const toBinding = (stored) => {
			const key = storedKey(stored.sourcePath);
			return {
				key,
				alias: stored.localName,
				hashes: ownHashes(stored) ?? shared.get(key),
				shared: shared.has(key),
				stored
			};
		};
		return entry.skills.map((stored) => {
			const bindings = stored.sourceBindings?.map(toBinding) ?? [];
			return {
				entryName,
				entry,
				id: stored.exportId,
				file: storedKey(stored.skillFile),
				bindings,
				stored
			};
		});
	});
}
function ownHashes({ hash, contentHash, commit, files, contentHashes, commits }) {
	if (!files) return hash ? /* @__PURE__ */ new Map([["", {
		hash,
		content: require_lib_start.asText(contentHash),
		commit: require_lib_start.asText(commit)
	}]]) : void 0;
	const [contents, places] = [require_lib_start.asRecord(contentHashes), require_lib_start.asRecord(commits)];
	return new Map(Object.entries(files).map(([name, hash]) => [name, {
		hash,
		content: require_lib_start.asText(contents[name]),
		commit: require_lib_start.asText(places[name])
	}]));
}
function droppedSourcesOf(record) {
	const listed = record?.stored.droppedSources;
	return require_lib_start.isTextList(listed) ? listed : [];
}
/** `exists` tells whether a source is still in the tree. */
function pairRecords(skills, records, exists) {
	return pairUp(skills, (skill) => identityOf(skill, () => skill.sources.map(({ key }) => key)), records, ({ file, id, bindings, stored }) => ({
		file,
		id,
		name: require_lib_start.asText(stored.declaredName),
		description: require_lib_start.asText(stored.description),
		sources: () => bindings.map(({ key }) => key)
	}), exists);
}
/** Only agentpack packages and skills with sources are recorded. */
function isRecordable(skill) {
	return skill.package?.convention === "agentpack" || skill.sources.length > 0;
}
/** Whether the skill can be described in full. If not, its record is left as it is. */
function isDescribable(skill) {
	return skill.parsed.intact && !skill.package?.manifest.problem;
}
function importedPackages(records) {
	return new Set(records.flatMap(({ stored }) => stored.skillImports ?? []).map(({ target }) => target.replace(/:.*/s, "")));
}
/** False for a binding recorded by agentpack, or by a release that knew no content hashes. */
function hasContentHash({ stored }) {
	return stored.contentHash !== void 0 || stored.contentHashes !== void 0;
}
// src/baseline/shapes.ts
/** Any of agentpack's three shapes as version 2. */
function toVersion2(value) {
	if (!require_lib_start.isRecord(value)) return {
		message: "it is not a JSON object",
		place: []
	};
	const { version, ...rest } = value;
	if (version === 2) {
		if (!require_lib_start.isRecord(value.packages)) return {
			message: "`packages` is not an object",
			place: ["packages"]
		};
		for (const [name, entry] of Object.entries(value.packages)) {
			const fault = entryFault(entry, ["packages", name]);
			if (fault) return fault;
		}
		return {
			stored: value,
			migrated: false
		};
	}
	if (version !== 1 && version !== void 0) return {
		message: `its version is ${require_lib_start.quote(showValue(version))}, and only the numbers 1 and 2 are known`,
		place: ["version"],
		unknownVersion: true
	};
	const fault = entryFault(rest, []);
	if (fault) return fault;
	const entry = rest;
	const name = require_lib_start.asText(entry.packageName) ?? require_lib_start.asText(entry.skills[0]?.packageName) ?? ".";
	return {
		stored: {
			version: 2,
			active_package: name,
			packages: { [name]: entry }
		},
		migrated: true
	};
}
function listFault(list, place, check) {
	if (list === void 0) return void 0;
	if (!Array.isArray(list)) return {
		message: `${require_lib_start.quote(String(place.at(-1)))} is not a list`,
		place
	};
	for (const [index, item] of list.entries()) {
		const at = [...place, index];
		const fault = require_lib_start.isRecord(item) ? check(item, at) : {
			message: `${require_lib_start.quote(String(place.at(-1)))} holds something other than objects`,
			place: at
		};
		if (fault) return fault;
	}
}
function textFault(item, place, key, optional = false) {
	if (typeof item[key] === "string" || optional && item[key] == null) return void 0;
	return {
		message: `${require_lib_start.quote(key)} is missing or not a string`,
		place: [...place, key]
	};
}
function bindingFault(binding, at) {
	if (binding.files != null && !(require_lib_start.isRecord(binding.files) && require_lib_start.isTextList(Object.values(binding.files)))) return {
		message: "`files` does not map names to hashes",
		place: [...at, "files"]
	};
	return textFault(binding, at, "sourcePath") ?? textFault(binding, at, "hash", true) ?? textFault(binding, at, "reason", true);
}
function skillFault(skill, at) {
	return textFault(skill, at, "skillFile") ?? textFault(skill, at, "exportId", true) ?? listFault(skill.sourceBindings, [...at, "sourceBindings"], bindingFault) ?? listFault(skill.skillImports, [...at, "skillImports"], (item, place) => textFault(item, place, "target"));
}
function entryFault(value, place) {
	const entry = require_lib_start.asRecord(value);
	return listFault(entry.skills ?? null, [...place, "skills"], skillFault) ?? listFault(entry.sourceFiles, [...place, "sourceFiles"], (item, at) => textFault(item, at, "path") ?? textFault(item, at, "hash")) ?? listFault(entry.occurrences, [...place, "occurrences"], () => void 0) ?? listFault(entry.edges, [...place, "edges"], () => void 0);
}
// src/baseline/read-baseline.ts
const NONE = {
	exists: false,
	records: [],
	rivalRecords: [],
	needsRewrite: false,
	lineEnd: "\n"
};
const RESTORE = "Correct it, or restore it from git. Deleting it would forget which skills are stale.";
async function readBaseline(tree) {
	const content = await readText(tree, require_lib_start.BASELINE_PATH, require_lib_start.LIMITS.baseline);
	return content ? parseBaseline(content) : NONE;
}
function parseBaseline(content) {
	if ("code" in content) return {
		...NONE,
		exists: true,
		problem: content
	};
	const { text, encoding } = content;
	const found = {
		...NONE,
		exists: true,
		lineEnd: text.slice(0, 200).includes("\r\n") ? "\r\n" : "\n"
	};
	const invalid = (cause, fix, line) => {
		return {
			...found,
			problem: {
				code: "invalid_baseline",
				message: `The baseline ${cause}.`,
				fix,
				line
			}
		};
	};
	const parsed = parseJson(text, encoding);
	if ("fault" in parsed) {
		if (!CONFLICT_MARKER.test(text)) return invalid(`is not valid JSON: ${parsed.fault.reason}`, RESTORE, parsed.fault.line);
		const [ours, theirs] = conflictSides(text).map(parseSide);
		if (!ours || !theirs) return invalid("has git conflict markers, and its sides are not valid on their own", `Take one side with \`git checkout --ours ${require_lib_start.BASELINE_PATH}\`, then run \`skillgate sync\`.`, parsed.fault.line);
		return {
			...invalid("has git conflict markers", "Run `skillgate sync` to resolve them.", parsed.fault.line),
			stored: ours,
			records: recordsOf(ours),
			rivalRecords: recordsOf(theirs),
			needsRewrite: true
		};
	}
	const shape = toVersion2(parsed.value);
	if ("message" in shape) {
		const fix = shape.unknownVersion ? "Upgrade Skillgate, or restore the file from git." : RESTORE;
		return invalid(`cannot be read: ${shape.message}`, fix, new JsonLocator(text).lineOf(...shape.place));
	}
	return {
		...found,
		stored: shape.stored,
		records: recordsOf(shape.stored),
		needsRewrite: shape.migrated || encoding !== "utf-8"
	};
}
function parseSide(text) {
	const parsed = parseJson(text);
	const shape = "value" in parsed ? toVersion2(parsed.value) : void 0;
	return shape && "stored" in shape ? shape.stored : void 0;
}
// src/tree/stepwise-glob.ts
var import_picomatch = /* @__PURE__ */ require_rolldown_runtime.__toESM(require_vendor_picomatch.require_picomatch(), 1);
/** On a mismatch, only the last wildcard takes one item more. An earlier one never needs to. */
function follows(steps, items) {
	let [step, item, lastWild, resumeAt] = [
		0,
		0,
		-1,
		0
	];
	while (item < items.length) {
		const wanted = steps[step];
		if (wanted === "any") [lastWild, resumeAt] = [step++, item];
		else if (wanted?.(items[item])) [step, item] = [step + 1, item + 1];
		else if (lastWild === -1) return false;
		else [step, item] = [lastWild + 1, ++resumeAt];
	}
	return steps.slice(step).every((rest) => rest === "any");
}
function segmentStep(segment) {
	if (segment === "**") return "any";
	const steps = (segment.match(/\*+|\[[^\]]+\]|\\?[^]/gu) ?? []).map((token) => {
		if (token.startsWith("*")) return "any";
		if (token === "?") return () => true;
		return /^\[./.test(token) ? (0, import_picomatch.default)(token, {
			dot: true,
			nonegate: true
		}) : (char) => char === token.replace(/^\\(?=.)/, "");
	});
	return (name) => follows(steps, [...name]);
}
/** Each way to choose from the braces. Undefined when there are too many. */
function choicesOf(glob) {
	const done = [];
	const pending = [glob];
	for (let next = pending.pop(); next !== void 0; next = pending.pop()) {
		const { 0: braces, 1: list = "", index } = /\{([^{},]*,[^{}]*)\}/.exec(next) ?? {
			0: void 0,
			1: "",
			index: 0
		};
		if (braces === void 0) done.push(next);
		else for (const choice of list.split(",")) pending.push(next.slice(0, index) + choice + next.slice(index + braces.length));
		if (done.length + pending.length > require_lib_start.LIMITS.globChoices) return void 0;
	}
	return done;
}
function stepwiseMatcher(glob) {
	const patterns = (choicesOf(glob) ?? []).map((choice) => choice.split("/").map(segmentStep));
	return (path) => patterns.some((steps) => follows(steps, path.split("/")));
}
// src/tree/globs.ts
function isGlob(path) {
	return /[*?[{]/.test(path);
}
/** The folders of a glob that come before its first wildcard. */
function globBase(glob) {
	return glob.slice(0, Math.max(0, glob.lastIndexOf("/", glob.search(/[*?[{]/))));
}
/** picomatch makes a regular expression, whose time multiplies with each wildcard and each choice. */
function isSafeAsRegExp(glob) {
	const stars = (text) => text.match(/\*+/g)?.length ?? 0;
	return stars(glob) <= 3 && glob.split("{").length <= 4 && glob.split("/").every((segment) => stars(segment) <= 2);
}
/** In `owner/repo:**`, the stars start a path. */
const UPSTREAM_ROOT = /^[\w.-]+\/[\w.-]+:(?=\*\*)/;
/** A glob that cannot be compiled matches nothing. */
function globMatcher(glob) {
	const root = UPSTREAM_ROOT.exec(glob)?.[0];
	if (root !== void 0) {
		const matches = globMatcher(glob.slice(root.length));
		return (path) => path.startsWith(root) && matches(path.slice(root.length));
	}
	if (!isSafeAsRegExp(glob)) return stepwiseMatcher(glob);
	try {
		const matches = (0, import_picomatch.default)(glob.replace(/[()]/g, "\\$&"), {
			dot: true,
			noextglob: true,
			nonegate: true,
			windows: false
		});
		return (path) => matches(path);
	} catch {
		return () => false;
	}
}
/** Matches a path that a pattern names, or that lies in a folder that it names. A later `!pattern` takes paths back out. */
function pathMatcher(patterns) {
	const rules = patterns.map((pattern) => {
		const glob = pattern.replaceAll("\\", "/").replace(/^!?(?:\.?\/)?/, "").replace(/\/$/, "");
		return {
			wanted: !pattern.startsWith("!"),
			itself: globMatcher(glob),
			inside: globMatcher(`${glob}/**`)
		};
	});
	return (path) => rules.findLast(({ itself, inside }) => itself(path) || inside(path))?.wanted ?? false;
}
// src/config/upstream-config.ts
/** Neither pattern lets through what git could take for an option, a refspec, a host or a way up. */
const UPSTREAM_NAME = /^\w[\w.-]*\/(?!\.\.?$)[\w.-]+$/;
const REF = /^(?!.*(?:\.\.|\/\/|\/\.|@\{|\.lock$|[/.]$))[\p{L}\p{N}_@][\p{L}\p{N}_@./+#=,-]*$/u;
const LONGEST_REF = 255;
function upstreamsIn(value, refuse) {
	if (!require_lib_start.isRecord(value)) return refuse(["upstreams"], "`upstreams` must be an object, such as `{ \"acme/policies\": { \"ref\": \"main\" } }`.");
	const seen = /* @__PURE__ */ new Set();
	return Object.entries(value).map(([name, fields]) => {
		const place = ["upstreams", name];
		if (!UPSTREAM_NAME.test(name)) return refuse(place, `An upstream is named \`owner/repo\`, with no host: that is \`origin\`'s. Correct its name.`);
		if (seen.has(name.toLowerCase())) return refuse(place, `${require_lib_start.quote(name)} is listed twice. Remove one.`);
		seen.add(name.toLowerCase());
		if (!require_lib_start.isRecord(fields)) return refuse(place, `${require_lib_start.quote(name)} must be \`{ "ref": "main" }\`, or \`{}\` for its default branch.`);
		const unknown = Object.keys(fields).find((key) => key !== "ref");
		if (unknown !== void 0) return refuse([...place, unknown], `Unknown key ${require_lib_start.quote(unknown)}.${require_lib_start.didYouMean(unknown, ["ref"]) || " The only valid one is `ref`."}`);
		const { ref } = fields;
		if (ref === void 0 || typeof ref === "string" && ref.length <= LONGEST_REF && REF.test(ref)) return {
			name,
			ref
		};
		return refuse([...place, "ref"], `The \`ref\` of ${require_lib_start.quote(name)} must name a branch, a tag or a commit.`);
	});
}
/** What to add to `skillgate.json` so that these repositories are tracked. */
function upstreamsLine(names) {
	return `"upstreams": { ${names.map((name) => `"${name}": {}`).join(", ")} }`;
}
// src/config/config.ts
const LEVELS = [
	"error",
	"warning",
	"notice",
	"off"
];
async function readConfig(tree) {
	const content = await readText(tree, require_lib_start.CONFIG_PATH, require_lib_start.LIMITS.manifest);
	if (content && "code" in content) throw new require_lib_start.CannotRunError(`${require_lib_start.CONFIG_PATH}: ${content.message} ${content.fix}`);
	return parseConfig(content?.text ?? "{}");
}
function parseConfig(text) {
	const parsed = parseJson(text);
	if ("fault" in parsed) throw new require_lib_start.CannotRunError(`${require_lib_start.CONFIG_PATH}:${parsed.fault.line}: Not valid JSON: ${parsed.fault.reason}. Correct that line.`);
	const refuse = (place, message) => {
		throw new require_lib_start.CannotRunError(`${require_lib_start.CONFIG_PATH}:${new JsonLocator(text).lineOf(...place)}: ${message}`);
	};
	const { ignore = [], failOnStale = false, includeSources = false, instructions, upstreams = {}, rules = {}, overrides = [] } = objectWith(parsed.value, [], [
		"$schema",
		"ignore",
		"failOnStale",
		"includeSources",
		"instructions",
		"upstreams",
		"rules",
		"overrides"
	], "key", refuse);
	const switchAt = (key, value) => typeof value === "boolean" ? value : refuse([key], `${require_lib_start.quote(key)} must be true or false, without quotes.`);
	if (!Array.isArray(overrides)) refuse(["overrides"], "`overrides` must be a list of `{ \"paths\": […], \"rules\": {…} }`.");
	const layers = [{
		matches: () => true,
		levels: levelsAt(rules, ["rules"], refuse)
	}, ...overrides.map((override, index) => {
		const place = ["overrides", index];
		const fields = objectWith(override, place, ["paths", "rules"], "key", refuse);
		return {
			matches: matcherAt(fields.paths, [...place, "paths"], refuse),
			levels: levelsAt(fields.rules, [...place, "rules"], refuse)
		};
	})];
	return {
		failOnStale: switchAt("failOnStale", failOnStale),
		includeSources: switchAt("includeSources", includeSources),
		ignores: matcherAt(ignore, ["ignore"], refuse),
		isInstruction: instructions === void 0 ? void 0 : matcherAt(instructions, ["instructions"], refuse),
		upstreams: upstreamsIn(upstreams, refuse),
		levelOf: (code, path) => layers.findLast(({ matches, levels }) => levels[code] && matches(path))?.levels[code]
	};
}
function objectWith(value, place, keys, noun, refuse) {
	if (!require_lib_start.isRecord(value)) refuse(place, `${place.length > 0 ? require_lib_start.quote(place.join(".")) : "The file"} must be a JSON object.`);
	const unknown = Object.keys(value).find((key) => !keys.includes(key));
	if (unknown !== void 0) refuse([...place, unknown], `Unknown ${noun} ${require_lib_start.quote(unknown)}.${require_lib_start.didYouMean(unknown, keys) || ` The nearest valid one is ${require_lib_start.quote(require_lib_start.nearest(unknown, keys) ?? "")}.`}`);
	return value;
}
function matcherAt(value, place, refuse) {
	if (!require_lib_start.isTextList(value)) refuse(place, `${require_lib_start.quote(place.join("."))} must be a list of globs, such as \`["examples/**"]\`.`);
	return pathMatcher(value);
}
function levelsAt(value, place, refuse) {
	const levels = objectWith(value, place, CONFIGURABLE_CODES, "rule code", refuse);
	for (const [code, level] of Object.entries(levels)) {
		if (LEVELS.some((known) => known === level)) continue;
		const suggestion = typeof level === "string" ? require_lib_start.didYouMean(level, LEVELS) : "";
		refuse([...place, code], `The level of ${require_lib_start.quote(code)} must be one of ${LEVELS.join(", ")}.${suggestion}`);
	}
	return levels;
}
// src/markdown/blocks.ts
var NestingError = class extends Error {
	line;
	constructor(line) {
		super(`Lists and quotes are nested more than ${require_lib_start.LIMITS.markdownDepth} deep.`);
		this.line = line;
	}
};
function createParser() {
	const parser = new require_vendor_commonmark.Parser();
	const { addChild } = parser;
	parser.processInlines = () => void 0;
	parser.addChild = function(tag, offset) {
		const node = addChild.call(this, tag, offset);
		let depth = 0;
		for (let above = node.parent; above; above = above.parent) if (above.type !== "list") depth++;
		if (depth > require_lib_start.LIMITS.markdownDepth + 1) throw new NestingError(this.lineNumber);
		return node;
	};
	return parser;
}
const outliner = require_lib_start.once(createParser);
const literalParser = require_lib_start.once(() => {
	const parser = createParser();
	parser.inlineParser.parseReference = () => 0;
	return parser;
});
/** commonmark's line patterns backtrack over long runs. A shorter run has the same block structure. */
const LONG_RUN = /([ \t]{200})[ \t]+|(`{200})`+/g;
/** Every block of a document, with inline text left unparsed. Throws NestingError past the depth limit. */
function blockTree(text) {
	return literalParser().parse(text.replace(LONG_RUN, "$1$2"));
}
/** The inline source of a paragraph or a heading. */
function sourceOf(node) {
	return node._string_content.trim();
}
/** The leaf blocks of a document, in order. Throws NestingError past the depth limit. */
function outline(text) {
	const parser = outliner();
	const root = parser.parse(text.replace(LONG_RUN, "$1$2"));
	const blocks = [];
	const visit = (parent) => {
		for (let node = parent.firstChild; node; node = node.next) if (node.firstChild) visit(node);
		else blocks.push(toBlock(node, parent === root));
	};
	visit(root);
	return {
		blocks,
		definitions: parser.refmap
	};
}
function toBlock(node, topLevel) {
	const [[firstLine], [lastLine]] = node.sourcepos;
	const block = {
		kind: "other",
		firstLine,
		lastLine,
		topLevel,
		label: "",
		level: 0
	};
	if (node.type === "paragraph") block.kind = "paragraph";
	else if (node.type === "html_block" && node.literal?.trimStart().startsWith("<!--")) block.kind = "comment";
	else if (node.type === "code_block" && node.info !== null) [block.kind, block.label] = ["fence", node.info];
	else if (node.type === "heading") return {
		...block,
		kind: "heading",
		label: sourceOf(node),
		level: node.level
	};
	return block;
}
/** Bounds the inline parser's worst case. Longer text is kept as written. */
const LONGEST_INLINE$1 = 500;
/** Inline Markdown as a reader sees it, without emphasis, code marks or link targets. */
function plainText(inline) {
	if (inline.length > LONGEST_INLINE$1 || !/[*_`[\\&<]/.test(inline)) return inline.trim();
	const walker = new require_vendor_commonmark.Parser().parse(`# ${inline.replaceAll("\n", " ")} #`).walker();
	let text = "";
	for (let step = walker.next(); step; step = walker.next()) if (step.node.type === "text" || step.node.type === "code") text += step.node.literal ?? "";
	return text.trim();
}
// src/markdown/inline-links.ts
const HTML_TAG = /<(?:[a-z][a-z\d+.-]{1,31}:[^\s<>]*|[a-z][a-z\d-]*(?:\s+[a-z_:][\w:.-]*(?:\s*=\s*(?:"[^"<]*"|'[^'<]*'|[^\s"'=<>`]+))?)*\s*\/?)>/iy;
const SHORT_REFERENCE = /\[((?:skill|source):[\w-]+)\](?!\()/y;
const CONTEXT = /\{context="((?:[^"\\]|\\[^])*)"\}/y;
const POINTED_DESTINATION = /<((?:[^<>\n\\]|\\.)*)>/y;
const CLOSING = /(?:\s+(?:"(?:[^"\\]|\\[^])*"|'(?:[^'\\]|\\[^])*'|\((?:[^()\\]|\\[^])*\)))?\s*\)/y;
const LABEL = /\[((?:[^[\]\\]|\\[^]){0,999})\]/y;
const PUNCTUATION = /[!-/:-@[-`{-~]/;
const MOST_NESTED_PARENTHESES = 32;
function matchAt(pattern, text, at) {
	pattern.lastIndex = at;
	return pattern.exec(text);
}
function unescape(text) {
	return text.includes("\\") ? text.replace(/\\([!-/:-@[-`{-~])/g, "$1") : text;
}
/** The links of one paragraph or heading, with exact offsets. Code spans and HTML comments are passed over. */
function scanLinks(text, definitions) {
	const links = [];
	const openers = [];
	const special = /\\[!-/:-@[-`{-~]|`+|!?\[|[<\]]/g;
	let codeSpans;
	let commentsClose = true;
	let lastLinkStart = -1;
	const add = (start, label, target, image) => {
		const context = /^(?:skill|source):/.test(target.destination) ? matchAt(CONTEXT, text, target.end) : null;
		const end = target.end + (context?.[0].length ?? 0);
		links.push({
			start,
			end,
			label,
			image,
			destination: target.destination,
			context: context ? unescape(context[1] ?? "") : void 0
		});
		if (!image) lastLinkStart = start;
		return end;
	};
	for (let found = special.exec(text); found; found = special.exec(text)) {
		const [token] = found;
		const at = found.index;
		if (token.startsWith("`")) special.lastIndex = (codeSpans ??= new CodeSpans(text)).endOf(at, token.length);
		else if (token === "<" && text.startsWith("<!--", at)) {
			const close = commentsClose ? text.indexOf("-->", at + 2) : -1;
			commentsClose = close !== -1;
			if (commentsClose) special.lastIndex = close + 3;
		} else if (token === "<") special.lastIndex = at + (matchAt(HTML_TAG, text, at)?.[0].length ?? 1);
		else if (token === "[" || token === "![") {
			const [whole, destination] = text[at - 1] === "^" && matchAt(SHORT_REFERENCE, text, at) || [];
			if (whole === void 0 || destination === void 0) openers.push({
				at: at + token.length - 1,
				image: token === "!["
			});
			else special.lastIndex = add(at - 1, destination.replace(/^\w+:/, ""), {
				destination,
				end: at + whole.length
			}, false);
		} else if (token === "]") {
			const opener = openers.pop();
			if (!opener || !opener.image && opener.at < lastLinkStart) continue;
			const target = inlineTarget(text, at + 1) ?? definedTarget(text, opener.at, at + 1, definitions);
			if (target) special.lastIndex = add(opener.at, text.slice(opener.at + 1, at), target, opener.image);
		}
	}
	return links;
}
function inlineTarget(text, at) {
	if (text[at] !== "(") return void 0;
	const start = at + 1 + (matchAt(/\s*/y, text, at + 1)?.[0].length ?? 0);
	const pointed = matchAt(POINTED_DESTINATION, text, start);
	const end = pointed ? start + pointed[0].length : bareDestinationEnd(text, start);
	const closing = end === void 0 ? null : matchAt(CLOSING, text, end);
	if (end === void 0 || !closing) return void 0;
	return {
		destination: unescape(pointed?.[1] ?? text.slice(start, end)),
		end: end + closing[0].length
	};
}
function bareDestinationEnd(text, start) {
	if (text[start] === "<") return void 0;
	let depth = 0;
	for (let at = start; at < text.length; at++) {
		const char = text.charAt(at);
		if (char === "\\" && PUNCTUATION.test(text.charAt(at + 1))) at++;
		else if (char <= " " || char === ")" && depth === 0) return depth === 0 ? at : void 0;
		else if (char === ")") depth--;
		else if (char === "(" && ++depth > MOST_NESTED_PARENTHESES) return void 0;
	}
}
/** `[text][label]`, `[label][]` or `[label]`. */
function definedTarget(text, open, after, definitions) {
	const second = matchAt(LABEL, text, after);
	const first = matchAt(LABEL, text, open);
	const key = (second?.[1] || (first && open + first[0].length === after ? first[1] : void 0))?.trim().replace(/\s+/g, " ").toLowerCase().toUpperCase();
	const destination = key ? definitions[key]?.destination : void 0;
	return destination === void 0 ? void 0 : {
		destination,
		end: after + (second?.[0].length ?? 0)
	};
}
/** Finds the run of backticks that closes a code span, without searching the same text twice. */
var CodeSpans = class {
	runs = /* @__PURE__ */ new Map();
	constructor(text) {
		for (const { 0: run, index } of text.matchAll(/`+/g)) {
			const same = this.runs.get(run.length) ?? {
				starts: [],
				next: 0
			};
			same.starts.push(index);
			this.runs.set(run.length, same);
		}
	}
	/** Past the span that opens here; past the opening run alone when nothing closes it. */
	endOf(start, length) {
		const same = this.runs.get(length);
		while (same && (same.starts[same.next] ?? 1e400) <= start) same.next++;
		return (same?.starts[same.next] ?? start) + length;
	}
};
// src/skill/declarations.ts
const ALIAS = /^[A-Za-z_]\w*$/;
const NAMED_IMPORT = /^([A-Za-z_][\w-]*)(?: as ([A-Za-z_]\w*))?$/;
const SOURCE_FORM = "`source alias = \"path/from/the/root.md\"`";
const IMPORT_FORMS = "`import alias from skill \"@scope/pkg:name\"` or `import { name as alias } from skill \"@scope/pkg\"`";
/** Parses the lines of a declaration block. A bad statement does not hide the others. */
function parseDeclarations(statements) {
	const result = {
		bindings: [],
		imports: [],
		problems: [],
		doubtful: /* @__PURE__ */ new Set()
	};
	const declaredAt = /* @__PURE__ */ new Map();
	for (const { text, line } of statements) {
		const declared = parseStatement(text, line);
		if (!declared) {
			result.problems.push(explain$2(text, line));
			for (const word of text.split(/["“”']/)[0]?.match(/[\w-]+/g) ?? []) result.doubtful.add(word);
		}
		for (const item of declared ?? []) {
			const earlier = declaredAt.get(item.alias);
			if (earlier !== void 0) {
				const message = `The alias ${require_lib_start.quote(item.alias)} is already declared on line ${earlier}.`;
				result.problems.push({
					code: "duplicate_alias",
					subject: item.alias,
					message,
					fix: "Rename one of the two. Sources and imports share one namespace.",
					line
				});
				result.doubtful.add(item.alias);
				continue;
			}
			declaredAt.set(item.alias, line);
			if ("path" in item) result.bindings.push(item);
			else result.imports.push(item);
		}
	}
	return result;
}
function parseStatement(text, line) {
	const [words, value, rest, extra] = text.split("\"");
	if (words === void 0 || !value?.trim() || rest !== "" || extra !== void 0) return void 0;
	const head = words.replace(/\s+/g, " ");
	const alias = /^source ([A-Za-z_]\w*) ?= ?$/.exec(head)?.[1];
	if (alias) return [{
		alias,
		path: value,
		line
	}];
	const clause = /^import (.+) from skill $/.exec(head)?.[1];
	return clause === void 0 ? void 0 : parseImport(clause, value, line);
}
function parseImport(clause, specifier, line) {
	const packageName = specifier.split(":", 1)[0] ?? specifier;
	const toImport = (alias, importedName) => {
		const target = importedName === null ? specifier : `${specifier}:${importedName}`;
		return {
			alias,
			specifier,
			importedName,
			packageName,
			target,
			line
		};
	};
	if (specifier.endsWith(":")) return void 0;
	if (ALIAS.test(clause)) return [toImport(clause, null)];
	const [, primary, list] = /^(?:([A-Za-z_]\w*) ?, ?)?\{([^{}]*)\}$/.exec(clause) ?? [];
	const entries = (list ?? "").split(",").map((entry) => entry.trim()).filter(Boolean);
	if (entries.length === 0 || packageName !== specifier) return void 0;
	const imports = primary ? [toImport(primary, null)] : [];
	for (const entry of entries) {
		const [, name, alias] = NAMED_IMPORT.exec(entry) ?? [];
		if (!name) return void 0;
		imports.push(toImport(alias ?? name, name));
	}
	return imports;
}
function explain$2(text, line) {
	const isImport = /^import\b/.test(text);
	const problem = (cause, fix, code = "invalid_agentpack_declaration") => ({
		code,
		message: `${require_lib_start.quote(text)} ${cause}.`,
		fix,
		line,
		subject: text
	});
	if (/[“”„‘’«»]/.test(text) && !/^[^"]*"[^"]*"$/.test(text)) return problem("has curly quotes", "Replace them with straight double quotes.");
	if (/^(?:#|\/\/)/.test(text)) return problem("is a comment, and the block has none", "Move it out of the block.");
	if (isImport && /\bfrom\s+skill\s+"[^"]+"$/.test(text)) return problem("is not a valid import", `Write ${IMPORT_FORMS}.`, "malformed_skill_import");
	return problem("is not a declaration", `Write ${isImport ? IMPORT_FORMS : text.startsWith("source") ? SOURCE_FORM : `${SOURCE_FORM} or ${IMPORT_FORMS}`}, one to a line. An alias has letters, digits and underscores.`);
}
// src/skill/references.ts
/** A label or a context may wrap, and its next line then starts with the marks of its list or quote. */
function unwrap(text) {
	return text.includes("\n") ? text.split(/\n[ \t>]*/).map((part) => part.trimEnd()).join(" ") : text;
}
/** Undefined for an ordinary link. */
function toReference(link, { offset, line, column }) {
	const kind = link.destination.startsWith("source:") ? "source" : link.destination.startsWith("skill:") ? "skill" : void 0;
	const alias = link.destination.slice(`${kind}:`.length);
	if (!kind || link.image || alias.startsWith("//")) return void 0;
	const markup = unwrap(link.label);
	const context = unwrap(link.context ?? "");
	return {
		kind,
		alias,
		label: plainText(markup),
		markup,
		context,
		line,
		column,
		start: offset + link.start,
		end: offset + link.end
	};
}
const MOST_SUGGESTED$1 = 50;
/** Holds references and declarations against each other. `textAfter` gives what follows an offset of the file. */
function checkReferences(references, { bindings, imports, doubtful }, textAfter) {
	const kinds = /* @__PURE__ */ new Map();
	for (const { alias } of bindings) kinds.set(alias, "source");
	for (const { alias } of imports) kinds.set(alias, "skill");
	const problems = [];
	for (const { kind, alias, context, line, end } of references) {
		const declared = kinds.get(alias);
		if (declared === void 0 && !doubtful.has(alias)) {
			const suggestion = kinds.size <= MOST_SUGGESTED$1 ? require_lib_start.didYouMean(alias, kinds.keys()) : "";
			const message = `${require_lib_start.quote(`${kind}:${alias}`)} is not declared.`;
			problems.push({
				code: "undeclared_alias",
				subject: alias,
				message,
				fix: `Declare it in the \`agentpack\` block.${suggestion}`,
				line
			});
		} else if (declared !== kind && !doubtful.has(alias)) {
			const message = `${require_lib_start.quote(alias)} is declared as a ${declared}, but used as a ${kind}.`;
			problems.push({
				code: "reference_kind_mismatch",
				subject: alias,
				message,
				fix: `Write ${require_lib_start.quote(`${declared}:${alias}`)}.`,
				line
			});
		}
		if (context.trim() === "") {
			const cause = /^\{context=[“”‘’]/.test(textAfter(end)) ? ": it is written in curly quotes" : "";
			problems.push({
				code: "missing_reference_context",
				subject: alias,
				message: `The reference to ${require_lib_start.quote(alias)} has no context${cause}.`,
				fix: "Follow it at once with `{context=\"what it is used for\"}`, in straight double quotes.",
				line
			});
		}
	}
	const used = new Set(references.map(({ alias }) => alias));
	for (const { alias, line } of [...bindings, ...imports]) {
		if (used.has(alias)) continue;
		const example = require_lib_start.quote(`[label](${kinds.get(alias)}:${alias}){context="…"}`);
		const message = `${require_lib_start.quote(alias)} is declared and never referred to.`;
		problems.push({
			code: "unused_declaration",
			subject: alias,
			message,
			fix: `Refer to it as ${example}, or remove the declaration.`,
			line
		});
	}
	return problems;
}
// src/skill/body.ts
function emptyBody(...problems) {
	return {
		bindings: [],
		imports: [],
		references: [],
		links: [],
		problems
	};
}
function parseBody(text, options) {
	try {
		return readBody(outlineWhatMatters(text), options);
	} catch (error) {
		if (!(error instanceof NestingError)) throw error;
		const line = options.linesBefore + error.line;
		return emptyBody({
			code: "limit_exceeded",
			message: error.message,
			fix: "Flatten the nesting.",
			line
		});
	}
}
/**
* Later text never changes the blocks before it, so parsing stops at the blank line after the last
* thing that could be a link or a block. A definition can give any earlier bracket a meaning.
*/
function outlineWhatMatters(text) {
	let last = -1;
	for (const { 0: mark, index } of text.matchAll(/\][(:]|\^\[|agentpack/g)) last = mark === "]:" ? text.length : Math.max(last, index);
	if (last === -1) return {
		text: "",
		blocks: [],
		definitions: {}
	};
	const cut = text.indexOf("\n\n", last);
	if (cut !== -1) {
		const head = text.slice(0, cut + 1);
		const parsed = outline(head);
		const final = parsed.blocks.at(-1);
		if (!final || !isDeclarationBlock(final)) return {
			...parsed,
			text: head
		};
	}
	return {
		...outline(text),
		text
	};
}
function isDeclarationBlock({ kind, topLevel, label }) {
	return kind === "fence" && topLevel && /^agentpack(?:\s|$)/.test(label);
}
function readBody({ text, blocks, definitions }, { linesBefore, offset, openingBlockOnly }) {
	const lines = new LineMap(text);
	const fences = (openingBlockOnly ? blocks.filter(({ kind }) => kind !== "comment").slice(0, 1) : blocks).filter(isDeclarationBlock);
	const [block] = fences;
	const body = emptyBody();
	for (const { kind, firstLine, lastLine } of blocks) {
		if (kind !== "paragraph" && kind !== "heading") continue;
		const start = lines.startOf(firstLine);
		const inline = text.slice(start, lines.startOf(lastLine + 1));
		if (!inline.includes("[")) continue;
		for (const link of scanLinks(inline, definitions)) {
			const line = lines.lineAt(start + link.start);
			const column = start + link.start - lines.startOf(line) + 1;
			const reference = toReference(link, {
				offset: offset + start,
				line: linesBefore + line,
				column
			});
			if (!reference) body.links.push({
				text: link.destination,
				line: linesBefore + line
			});
			else if (block || !openingBlockOnly) body.references.push(reference);
		}
	}
	if (!block) {
		const [first] = body.references;
		if (first) body.problems.push(missingBlock(first.line));
		return {
			...body,
			references: []
		};
	}
	const declarations = parseDeclarations(fences.flatMap((fence) => statementsOf(fence, text, lines, linesBefore, body.problems)));
	const extraBlocks = fences.slice(1).map((fence) => secondBlock(linesBefore + fence.firstLine, linesBefore + block.firstLine));
	const ownProblems = declarations.problems.filter(({ line = 0 }) => line <= linesBefore + block.lastLine);
	const usage = body.problems.length > 0 ? [] : checkReferences(body.references, declarations, (end) => text.slice(end - offset, end - offset + 16));
	return {
		...body,
		block: {
			start: offset + lines.startOf(block.firstLine),
			end: offset + lines.startOf(block.lastLine + 1)
		},
		bindings: declarations.bindings,
		imports: declarations.imports,
		problems: [
			...body.problems,
			...extraBlocks,
			...ownProblems,
			...usage
		]
	};
}
function statementsOf(fence, text, lines, linesBefore, problems) {
	const content = [];
	for (let line = fence.firstLine + 1; line <= fence.lastLine; line++) {
		const statement = text.slice(lines.startOf(line), lines.startOf(line + 1)).trim();
		if (statement) content.push({
			text: statement,
			line: linesBefore + line
		});
	}
	if (/^(?:`{3,}|~{3,})$/.test(content.at(-1)?.text ?? "")) return content.slice(0, -1);
	problems.push({
		code: "invalid_agentpack_declaration",
		message: "The `agentpack` block is never closed, so the rest of the file is inside it.",
		fix: "Add a line of three backticks after the last declaration.",
		line: linesBefore + fence.firstLine
	});
	return content.filter((statement) => /^(?:source|import) /.test(statement.text));
}
function missingBlock(line) {
	return {
		code: "missing_agentpack_block",
		message: "The skill refers to a source or a skill, but has no `agentpack` block.",
		fix: "Declare each alias in an `agentpack` fence after the frontmatter. If this is only an example, put it in a code span.",
		line
	};
}
function secondBlock(line, firstLine) {
	return {
		code: "multiple_agentpack_blocks",
		message: `The skill already has an \`agentpack\` block on line ${firstLine}.`,
		fix: "Merge the blocks. If this one is an example, wrap it in a longer `markdown` fence.",
		line
	};
}
// src/skill/common-fields.ts
/**
* Reads frontmatter in the forms that nearly all skills use, which spares loading a YAML parser.
* Undefined for anything else, and for any mistake. A property test holds it equal to the full parser.
*/
function readCommonFields(yaml, openLine) {
	if (UNUSUAL.test(yaml)) return void 0;
	const reader = new FieldReader(yaml.split("\n"), openLine + 1);
	const data = reader.mapping(0, "");
	return data && reader.isDone() ? {
		data,
		lines: reader.places
	} : void 0;
}
/** Controls, tabs, unusual spaces, spaces that end a line, and long runs of blank lines. */
const UNUSUAL = /[^\n -~\u00a1-\u167f\u1681-\u1fff\u2010-\u2027\u2030-\u205e\u2070-\u2fff\u3001-\ufdcf\uff01-\uffef]| $|\n{9}/m;
const KEY = /^([a-z][\w-]{0,63}):(?: +|$)/i;
const PLAIN = /^(?![-?:,[\]{}#&*!|>'"%@`])(?!.*(?:: |:$| #))./;
const FLOW_ITEM = / *(?:"([^"\\]*)"|'([^']*)'|([\w./][\w ./+-]*?)) *(?:,|$)/y;
/** As deep as the full parser notes lines. */
const DEEPEST$1 = 3;
function scalarOf(text) {
	if (/^"(?:[^"\\]|\\["\\])*"$/.test(text)) return text.slice(1, -1).replace(/\\(.)/g, "$1");
	if (/^'(?:[^']|'')*'$/.test(text)) return text.slice(1, -1).replaceAll("''", "'");
	return PLAIN.test(text) ? text : void 0;
}
function flowListOf(text) {
	const inner = /^\[(.{0,2000})\]$/.exec(text)?.[1]?.trim();
	const items = [];
	for (FLOW_ITEM.lastIndex = 0; inner !== void 0 && FLOW_ITEM.lastIndex < inner.length;) {
		const match = FLOW_ITEM.exec(inner);
		if (!match) return void 0;
		items.push(match[1] ?? match[2] ?? match[3] ?? "");
	}
	return inner === void 0 ? void 0 : items;
}
var FieldReader = class {
	lines;
	firstLine;
	places = /* @__PURE__ */ new Map();
	at = 0;
	constructor(lines, firstLine) {
		this.lines = lines;
		this.firstLine = firstLine;
	}
	isDone() {
		return this.nextIndent() === -1;
	}
	mapping(indent, prefix) {
		const data = {};
		while (this.nextIndent() === indent) {
			const text = this.line.slice(indent);
			const [start = "", key] = KEY.exec(text) ?? [];
			if (key === void 0 || Object.hasOwn(data, key)) return void 0;
			this.note(prefix + key);
			const value = this.value(text.slice(start.length), indent, prefix + key);
			if (value === void 0) return void 0;
			data[key] = value;
		}
		return this.nextIndent() < indent ? data : void 0;
	}
	get line() {
		return this.lines[this.at] ?? "";
	}
	/** Of the next line that is not blank; -1 at the end. */
	nextIndent() {
		while (this.lines[this.at] === "") this.at++;
		return this.line.search(/[^ ]/);
	}
	note(path) {
		if (path.split(".").length <= DEEPEST$1) this.places.set(path, this.firstLine + this.at);
	}
	value(text, indent, path) {
		const list = text.startsWith("[") ? flowListOf(text) : void 0;
		list?.forEach((_, index) => this.note(`${path}.${index}`));
		this.at++;
		if (/^[>|]-?$/.test(text)) return this.blockScalar(text, indent);
		if (text !== "") return list ?? scalarOf(text);
		const inner = this.nextIndent();
		if (inner >= indent && this.line.startsWith("- ", inner)) return this.list(inner, path);
		return inner > indent && path.split(".").length < 6 ? this.mapping(inner, `${path}.`) : void 0;
	}
	list(indent, path) {
		const items = [];
		while (this.nextIndent() === indent && this.line.startsWith("- ", indent)) {
			const item = scalarOf(this.line.slice(indent + 2).trimStart());
			if (item === void 0) return void 0;
			this.note(`${path}.${items.length}`);
			items.push(item);
			this.at++;
		}
		return this.nextIndent() <= indent ? items : void 0;
	}
	blockScalar(header, outer) {
		const [start, indent] = [this.at, this.line.search(/[^ ]/)];
		if (indent <= outer) return void 0;
		while (this.nextIndent() >= indent) this.at++;
		const text = this.lines.slice(start, this.at).map((line) => line.slice(indent)).join("\n").replace(/\n+$/, "");
		if (header.startsWith(">") && text.includes("\n ")) return void 0;
		const value = header.startsWith(">") ? text.replace(/\n(\n*)/g, (_, blank) => blank || " ") : text;
		return header.endsWith("-") ? value : `${value}\n`;
	}
};
// src/skill/frontmatter.ts
const TEMPLATE = "Start the file with a `---` line, then `name:` and `description:` lines, then another `---` line.";
/** Finds and reads the frontmatter of a text with `\n` line ends. It is only ever read as YAML. */
async function readFrontmatter(text) {
	const open = Math.max(0, text.search(/\S/));
	const openLine = countLineEnds(text.slice(0, open)) + 1;
	const lineEnd = text.indexOf("\n", open);
	const start = lineEnd === -1 ? text.length : lineEnd + 1;
	const opening = text.slice(open, start).trimEnd();
	const absent = (problem) => ({
		endLine: 0,
		bodyStart: 0,
		problems: [problem]
	});
	if (!opening.startsWith("---")) return absent({
		code: "missing_frontmatter",
		message: `The file has no frontmatter.${/^[—–]/.test(opening) ? " Its first line has a typographic dash in place of `---`." : ""}`,
		fix: TEMPLATE,
		line: 1
	});
	const closer = /^---[ \t]*$/gm;
	closer.lastIndex = start;
	const close = closer.exec(text);
	if (!close) return absent({
		code: "unclosed_frontmatter",
		message: "The frontmatter is never closed.",
		fix: "Add a line that holds only `---` after the last field.",
		line: openLine
	});
	const yaml = text.slice(start, close.index);
	const read = refusal(opening, yaml, openLine) ?? await readFields(yaml, openLine);
	const problems = "code" in read ? [read] : [];
	if (open > 0) problems.push({
		code: "frontmatter_not_first",
		message: "Blank lines or spaces come before the frontmatter. Some loaders then find none.",
		fix: "Make `---` the very first line.",
		line: 1
	});
	return {
		fields: "code" in read ? void 0 : read,
		endLine: openLine + countLineEnds(yaml) + 1,
		bodyStart: Math.min(text.length, closer.lastIndex + 1),
		problems
	};
}
function refusal(opening, yaml, line) {
	if (opening !== "---") return {
		code: "invalid_frontmatter",
		message: "Text follows the opening `---`. Frontmatter is read as YAML, and never run.",
		fix: "Leave `---` alone on its line, and write the fields as YAML.",
		line
	};
	if (Buffer.byteLength(yaml) > require_lib_start.LIMITS.frontmatter.bytes) return {
		code: "limit_exceeded",
		message: `The frontmatter is larger than the limit of ${require_lib_start.LIMITS.frontmatter.label}.`,
		fix: "Move long text into the body, or list a folder in place of its files.",
		line
	};
}
async function readFields(yaml, openLine) {
	return readCommonFields(yaml, openLine) ?? (await Promise.resolve().then(() => require("./yaml-fields.js"))).readYamlFields(yaml, openLine);
}
// src/skill/parse.ts
/** After one of these, what the skill declares is not fully known. */
const HIDES_DECLARATIONS = /* @__PURE__ */ new Set([
	"limit_exceeded",
	"invalid_frontmatter",
	"missing_agentpack_block",
	"multiple_agentpack_blocks",
	"invalid_agentpack_declaration",
	"malformed_skill_import",
	"duplicate_alias",
	"undeclared_alias"
]);
/** A fence of declarations, or a reference in any of its forms. */
const MAY_DECLARE = /agentpack|(?:\]\(\s*<?|\]:\s*<?|\^\[)s(?:kill|ource)\\?:/;
/** One SKILL.md in, one parsed skill out. It never throws: faults come back as problems. */
async function parseSkill(content) {
	if ("code" in content) return unparsed$1(content);
	const text = withUnixLineEnds(content.text);
	if (text.includes("\0")) return unparsed$1({
		code: "unreadable_file",
		message: "The file has a NUL byte, so it is damaged, binary, or in UTF-32.",
		fix: "Remove it, and save the file as UTF-8 text.",
		line: countLineEnds(text.slice(0, text.indexOf("\0"))) + 1
	});
	const { fields, endLine, bodyStart, problems } = await readFrontmatter(text);
	if (content.encoding !== "utf-8") {
		const message = `The file is saved in ${ENCODING_NAMES[content.encoding]}. Some loaders drop or garble such a skill.`;
		problems.push({
			code: "nonportable_encoding",
			message,
			fix: "Save it as UTF-8 without a byte-order mark.",
			line: 1
		});
	}
	if (fields) problems.push(...checkFieldTypes(fields), ...cutDescription(fields, text.slice(0, bodyStart)));
	const sources = fields ? listedUnder(fields, "sources") : [];
	const openingBlockOnly = sources.length > 0 || !fields && /^\s{0,8}sources:/m.test(text);
	const wholeBody = require_lib_start.once(() => parseBody(text.slice(bodyStart), {
		linesBefore: endLine,
		offset: bodyStart,
		openingBlockOnly
	}));
	const body = MAY_DECLARE.test(text) ? wholeBody() : emptyBody();
	const all = problems.concat(body.problems);
	return {
		...body,
		links: () => wholeBody().links,
		problems: all,
		text,
		fields,
		name: require_lib_start.asText(fields?.data.name)?.trim(),
		description: require_lib_start.asText(fields?.data.description)?.trim(),
		frontmatterEndLine: endLine,
		bodyStart,
		sources,
		requires: fields ? listedUnder(fields, "requires").map((entry) => entry.text) : [],
		intact: fields !== void 0 && !all.some(({ code }) => HIDES_DECLARATIONS.has(code))
	};
}
function unparsed$1(problem) {
	return {
		...emptyBody(problem),
		links: () => [],
		text: "",
		frontmatterEndLine: 0,
		bodyStart: 0,
		sources: [],
		requires: [],
		intact: false
	};
}
function checkFieldTypes({ data, lines }) {
	return ["name", "description"].filter((key) => typeof data[key] === "object" && data[key] !== null).map((key) => ({
		code: "invalid_frontmatter",
		message: `${require_lib_start.quote(key)} is read as a list or a mapping, and must be text.`,
		fix: "Put the value in straight double quotes.",
		line: lines.get(key),
		subject: key
	}));
}
/** `description: Post to #support` reads as "Post to". `# note`, with its space, after a whole sentence is a comment that was meant. */
function cutDescription({ data, lines }, text) {
	const first = lines.get("description");
	if (first === void 0 || !text.includes("#") || typeof data.description !== "string") return [];
	const [head = "", ...below] = text.split("\n", first + 200).slice(first - 1);
	const end = below.findIndex((line) => /^\S/.test(line));
	const written = [head.slice(head.indexOf(":") + 1), ...below.slice(0, Math.max(0, end))].join("\n");
	const at = written.search(/[ \t]#/);
	if (at === -1 || /^\s*["'|>]/.test(written) || written.slice(0, at).trim().replace(/\s+/g, " ") !== data.description.replace(/\s+/g, " ")) return [];
	const lost = written.slice(at + 1).split("\n", 1)[0] ?? "";
	if (/[.!?]\s*$/.test(data.description) && /^#\s/.test(lost)) return [];
	return [{
		code: "description_truncated",
		message: `YAML reads ${require_lib_start.quote(require_lib_start.clip(lost, 80))} as a comment, so agents see the description only up to there.`,
		fix: "Put the description in straight double quotes.",
		line: first + countLineEnds(written.slice(0, at))
	}];
}
/** The entries of a field at the top or under `metadata`: a list, one string, or a comma-separated string. */
function listedUnder({ data, lines }, key) {
	const read = (path, value) => {
		const line = lines.get(path) ?? 1;
		if (typeof value === "string") return value.split(value.includes("{") ? "\n" : /[,\n]/).map((text) => ({
			text,
			line
		}));
		if (!Array.isArray(value)) return [];
		return value.map((item, index) => ({
			text: entryText(item),
			line: lines.get(`${path}.${index}`) ?? line
		}));
	};
	return [...read(key, data[key]), ...read(`metadata.${key}`, require_lib_start.asRecord(data.metadata)[key])].map(({ text, line }) => ({
		text: text.trim(),
		line
	})).filter(({ text }) => text !== "");
}
function entryText(item) {
	if (typeof item === "string") return item;
	const { path, url, ...others } = require_lib_start.asRecord(item);
	const [repo, file] = Object.entries(others).find(([name]) => name.includes("/")) ?? [];
	if (typeof file === "string") return `${repo}:${file}`;
	const prefix = require_lib_start.asText(others.repo);
	return require_lib_start.asText(url) ?? (typeof path === "string" ? prefix ? `${prefix}:${path}` : path : "");
}
// src/graph/discover.ts
const SKILL_FILE = /(?:^|\/)skill\.md$/i;
const OF_INTEREST = /(?:^|\/)(?:[Ss][Kk][Ii][Ll][Ll]\.[Mm][Dd]|package\.json|\.npmrc)$/;
const NEVER_SKILLS = /(?:^|\/)(?:node_modules|_artifacts|\.agentpack|\.well-known\/agent-skills)\//;
const TEST_DATA = /* @__PURE__ */ new Set([
	"fixtures",
	"__fixtures__",
	"testdata"
]);
/** Whether a change to this path can change the graph. */
function shapesGraph(path) {
	return OF_INTEREST.test(path);
}
function findCandidates(files, config) {
	const found = {
		manifests: [],
		skills: [],
		links: [],
		npmrcFiles: [],
		ignored: []
	};
	for (const path of files.paths) {
		const isLink = files.entries.get(path)?.kind === "link";
		if (!(isLink || OF_INTEREST.test(path)) || isSkipped(files, path)) continue;
		const name = require_lib_start.nameOf(path);
		if (config.ignores(path)) {
			if (SKILL_FILE.test(path)) found.ignored.push(path);
		} else if (name === "package.json") found.manifests.push(path);
		else if (isLink) found.links.push(path);
		else if (name === ".npmrc") found.npmrcFiles.push(path);
		else if (name === "SKILL.md" || isMisnamedSkill(files, path)) found.skills.push(path);
	}
	return found;
}
function isSkipped(files, path) {
	if (NEVER_SKILLS.test(path)) return true;
	return require_lib_start.foldersAbove(path).some((folder) => {
		const name = require_lib_start.nameOf(folder);
		if (name === "dist") return files.entries.has(require_lib_start.childOf(require_lib_start.parentOf(folder), "package.json"));
		if (TEST_DATA.has(name)) return !(SKILL_FILE.test(path) && require_lib_start.parentOf(path) === folder && isSkillsFolder(files, require_lib_start.parentOf(folder)));
		return files.entries.get(folder)?.kind === "submodule";
	});
}
/** A folder that holds skills: by its name, or because a sibling of the folder in question is one. */
function isSkillsFolder(files, folder) {
	if (folder.split("/").includes("skills")) return true;
	return files.under(folder).some((path) => {
		const [child = "", name] = require_lib_start.relativeTo(folder, path).split("/");
		return name === "SKILL.md" && !TEST_DATA.has(child);
	});
}
/** `docs/skill.md` is a page about skills. Only a file that stands where a skill would is taken for one. */
function isMisnamedSkill(files, path) {
	const dir = require_lib_start.parentOf(path);
	if (files.entries.has(require_lib_start.childOf(dir, "SKILL.md"))) return false;
	const folders = dir.split("/");
	return folders.slice(0, -1).includes("skills") && !folders.some((name) => require_lib_start.SUPPORT_FOLDERS.includes(name)) || files.entries.has(require_lib_start.childOf(dir, "package.json"));
}
/** The package that would export a skill at this path. */
function exporterOf(manifests, file) {
	for (const folder of require_lib_start.foldersAbove(file)) {
		const manifest = manifests.get(folder);
		if (manifest) return require_lib_start.parentOf(file) === folder || require_lib_start.isInside(file, manifest.skillsRoot) ? manifest : void 0;
	}
}
/** The skills that symlinks lead to. A link that leaves the repository may lead to one; a dangling link does not. */
function findLinkedSkills(files, links) {
	return links.flatMap((link) => {
		const real = files.follow(link);
		if (require_lib_start.nameOf(link) === "SKILL.md") return real === void 0 || files.isFile(real) ? [{
			link,
			file: link,
			realFile: real
		}] : [];
		if (real === void 0) return require_lib_start.nameOf(require_lib_start.parentOf(link)) === "skills" ? [{
			link,
			file: `${link}/SKILL.md`
		}] : [];
		if (require_lib_start.isInside(link, real)) return [];
		return files.under(real).filter((path) => require_lib_start.nameOf(path) === "SKILL.md" && files.isFile(path)).map((realFile) => ({
			link,
			file: require_lib_start.childOf(link, require_lib_start.relativeTo(real, realFile)),
			realFile
		}));
	});
}
// src/graph/edges.ts
/** Sets each skill's edges. An import or a `requires` that matches nothing in this repository gives none. */
function linkSkills(graph) {
	const byId = new Map(graph.skills.filter((skill) => skill.package).map((skill) => [skill.id, skill]));
	const resolveImport = ({ target }) => {
		const exports = graph.packagesByName.get(target)?.skills;
		return byId.get(target) ?? (exports?.length === 1 ? exports[0] : void 0);
	};
	let resolveRequired;
	for (const skill of graph.skills) {
		for (const statement of skill.parsed.imports) {
			const to = resolveImport(statement);
			if (to) skill.edges.push({
				to,
				import: statement
			});
		}
		for (const name of skill.parsed.requires) {
			const to = (resolveRequired ??= requiresResolver(graph.skills))(skill, name);
			if (to) skill.edges.push({ to });
		}
	}
}
/** The folder of a skill, seen from the `skills/` that holds it. */
function pathUnderSkills({ dir, package: pkg, primary }) {
	if (pkg && !primary) return require_lib_start.relativeTo(pkg.manifest.skillsRoot, dir);
	return /(?:^|\/)skills\/(.+)/.exec(dir)?.[1] ?? require_lib_start.nameOf(dir);
}
function requiresResolver(skills) {
	const homeOf = (skill) => skill.package?.dir ?? skill.dir.slice(0, -pathUnderSkills(skill).length);
	const spellings = skills.flatMap((skill) => {
		const path = pathUnderSkills(skill);
		return [
			skill.name,
			skill.parsed.name,
			path,
			skill.id,
			skill.package && `${skill.package.name}#${path}`
		].flatMap((name) => name ? [{
			name,
			skill
		}] : []);
	});
	const nearby = require_lib_start.groupBy(spellings, ({ name, skill }) => `${homeOf(skill)}\0${name}`);
	const anywhere = require_lib_start.groupBy(spellings, ({ name }) => name);
	return (from, written) => {
		const name = written.replace(/^(?:\.\/)?(?:skills\/)?/, "").replace(/\/(?:SKILL\.md)?$/, "");
		const other = ({ skill }) => skill !== from;
		return (nearby.get(`${homeOf(from)}\0${name}`)?.find(other) ?? anywhere.get(name)?.find(other))?.skill;
	};
}
// src/graph/manifest.ts
var import_valid$1 = /* @__PURE__ */ require_rolldown_runtime.__toESM(require_vendor_semver.require_valid$1(), 1);
var import_lib = /* @__PURE__ */ require_rolldown_runtime.__toESM(require_vendor_validate_npm_package_name.require_lib(), 1);
const LONGEST_NAME = 214;
/** These are valid on their face, which spares loading a library to ask. */
const USUAL_NAME = /^(?:@[a-z\d-]+\/)?[a-z\d][a-z\d-]*$/;
const USUAL_VERSION = /^(?:0|[1-9]\d{0,8})(?:\.(?:0|[1-9]\d{0,8})){2}$/;
function parseManifest(file, content) {
	const dir = require_lib_start.parentOf(file);
	const { text, encoding } = "code" in content ? {
		text: "",
		encoding: "utf-8"
	} : content;
	const locator = new JsonLocator(text);
	const parsed = parseJson(text, encoding);
	const data = "value" in parsed ? require_lib_start.asRecord(parsed.value) : {};
	const name = "value" in parsed ? require_lib_start.asText(data.name) : /"name"\s*:\s*"([^"\n]{1,214})"/.exec(text)?.[1];
	const skillsRoot = require_lib_start.resolveWritten(dir, require_lib_start.asText(require_lib_start.asRecord(data.agentpack).root) ?? "skills") ?? dir;
	const manifest = {
		file,
		dir,
		text,
		encoding,
		data,
		name,
		version: require_lib_start.asText(data.version),
		skillsRoot,
		locator
	};
	if ("code" in content) manifest.problem = content;
	else if ("fault" in parsed) manifest.problem = invalid(`is not valid JSON: ${parsed.fault.reason}`, "Correct the JSON.", parsed.fault.line);
	else if (!require_lib_start.isRecord(parsed.value)) manifest.problem = invalid("is not a JSON object", "Write it as `{ \"name\": … }`.", 1);
	else if (encoding.startsWith("utf-16")) manifest.problem = invalid("is saved in UTF-16, which npm cannot read", "Save it as UTF-8.", 1);
	else manifest.problem = fieldProblem(manifest);
	return manifest;
}
function invalid(cause, fix, line) {
	return {
		code: "invalid_manifest",
		message: `\`package.json\` ${cause}.`,
		fix,
		line
	};
}
function fieldProblem({ data, locator }) {
	const { files, dependencies, agentpack } = data;
	if (files != null && !require_lib_start.isTextList(files)) return invalid("has a `files` that is not a list of strings", "Write it as `\"files\": [\"skills\"]`.", locator.lineOf("files"));
	if (dependencies != null && !(require_lib_start.isRecord(dependencies) && require_lib_start.isTextList(Object.values(dependencies)))) return invalid("has `dependencies` that do not map names to ranges", "Write it as `\"dependencies\": { \"name\": \"^1.0.0\" }`.", locator.lineOf("dependencies"));
	const { root } = require_lib_start.asRecord(agentpack);
	if (root != null && (typeof root !== "string" || require_lib_start.resolveWritten("", root) === void 0)) return invalid("has an `agentpack.root` outside the package", "Name a folder inside the package, such as `\"skills\"`.", locator.lineOf("agentpack", "root"));
}
function dependenciesOf(data, field = "dependencies") {
	return new Map(Object.entries(require_lib_start.asRecord(data[field])).map(([name, range]) => [name, String(range)]));
}
function hasKeyword({ data: { keywords } }, keyword) {
	const list = typeof keywords === "string" ? keywords.split(/,\s*/) : keywords;
	return Array.isArray(list) && list.includes(keyword);
}
function scopeOf(name) {
	return /^(@[^/]+)\//.exec(name)?.[1];
}
function unscoped(name) {
	return name.slice(name.lastIndexOf("/") + 1);
}
/** By the rules for old packages, which npm still serves: upper case is allowed. */
function isPackageName(name) {
	return name.length <= LONGEST_NAME && (USUAL_NAME.test(name) || (0, import_lib.default)(name).validForOldPackages);
}
function isSemver(version) {
	return version !== void 0 && (USUAL_VERSION.test(version) || (0, import_valid$1.default)(version) !== null);
}
const PUBLIC_NPM = "https://registry.npmjs.org";
/** The registry that a manifest names for itself. As in npm, the scope's key wins. */
function publishRegistryOf(data) {
	const config = require_lib_start.asRecord(data.publishConfig);
	const scope = scopeOf(require_lib_start.asText(data.name) ?? "");
	return require_lib_start.asText(scope && config[`${scope}:registry`]) ?? require_lib_start.asText(config.registry);
}
/** npm runs all but the first, which is Yarn's and pnpm's. */
const SCRIPTS_BEFORE_PACKING = [
	"prepublish",
	"prepublishOnly",
	"prepack",
	"prepare"
];
function hasScript({ data }, name) {
	return require_lib_start.asText(require_lib_start.asRecord(data.scripts)[name]) !== void 0;
}
function hasPackScript(manifest) {
	return SCRIPTS_BEFORE_PACKING.some((name) => hasScript(manifest, name));
}
/** `publishConfig.directory`, when it names another folder than the package's own. */
function publishDirectoryOf({ data, dir }) {
	const written = require_lib_start.asText(require_lib_start.asRecord(data.publishConfig).directory);
	return written === void 0 || require_lib_start.resolveWritten(dir, written) === dir ? void 0 : written;
}
/** The manifest has been checked, so this is a list of strings or nothing. */
function filesOf({ data: { files } }) {
	return require_lib_start.isTextList(files) ? files : void 0;
}
// src/graph/conventions.ts
function conventionOf(manifest, skills) {
	const broken = (word) => manifest.problem !== void 0 && manifest.text.includes(`"${word}"`);
	const hasKey = (key) => Object.hasOwn(manifest.data, key) || broken(key);
	if (hasKey("agentpack") || skills.some(({ parsed }) => parsed.block)) return "agentpack";
	if (hasKeyword(manifest, "agent-skill") || broken("agent-skill") || hasKey("skillpm")) return "skillpm";
	const hasSources = skills.some(({ parsed }) => parsed.sources.length > 0);
	return hasKeyword(manifest, "tanstack-intent") || hasKey("intent") || hasSources ? "intent" : "plain";
}
/** By a key or a keyword, and not only by what its skills hold. */
function declaresConvention(manifest) {
	return conventionOf(manifest, []) !== "plain";
}
/** As `npm install` leaves it in a folder of documents. What its skills hold does not make it a package to publish. */
function isBareManifest(manifest) {
	const { problem, data } = manifest;
	return !problem && data.name === void 0 && data.version === void 0 && !declaresConvention(manifest);
}
function toPackage(manifest, skills = [], linkedSkills = [], hasIgnored = false) {
	const convention = conventionOf(manifest, skills);
	const isApp = isBareManifest(manifest) || convention === "plain" && !manifest.problem && !(manifest.name && manifest.version);
	return {
		name: manifest.name ?? (manifest.dir || "."),
		dir: manifest.dir,
		manifest,
		convention,
		private: Boolean(manifest.data.private) || isApp,
		skills,
		linkedSkills,
		partial: hasIgnored || skills.some(({ parsed }) => !parsed.intact),
		uncertain: hasIgnored || manifest.problem !== void 0 || skills.some(({ parsed }) => parsed.name === void 0)
	};
}
function hasToDoWithSkills({ skills, linkedSkills, convention, partial }) {
	return skills.length + linkedSkills.length > 0 || partial || convention === "agentpack" || convention === "skillpm";
}
/** Submodules that stand where a package's skills, or their files, would be. */
function submodulesUnderSkills(files, { manifest: { skillsRoot }, skills, dir }) {
	return [skillsRoot, ...skills.some(({ primary }) => primary) ? require_lib_start.SUPPORT_FOLDERS.map((name) => require_lib_start.childOf(dir, name)) : []].flatMap((folder) => [files.submoduleAround(folder) ?? [], files.under(folder)].flat()).filter((path) => files.entries.get(path)?.kind === "submodule");
}
/** The graph, with the packages whose skills only a tarball shows: they come from a pack script or a submodule. */
function withUnseenPackages(graph, files) {
	const seen = new Set(graph.packages.map(({ manifest }) => manifest));
	const unseen = [...graph.manifests.values()].filter((manifest) => !seen.has(manifest) && !manifest.problem && !graph.packagesByName.has(manifest.name ?? "")).map((manifest) => toPackage(manifest)).filter((pkg) => pkg.convention !== "plain" && hasPackScript(pkg.manifest) || submodulesUnderSkills(files, pkg).length > 0);
	const byName = unseen.map((pkg) => [pkg.name, pkg]);
	return {
		...graph,
		packages: [...graph.packages, ...unseen],
		packagesByName: new Map([...byName, ...graph.packagesByName])
	};
}
// src/graph/compile.ts
const NOTHING = {
	skills: /* @__PURE__ */ new Map(),
	manifests: /* @__PURE__ */ new Map()
};
/** Finds and parses the packages and skills of a tree, and links the skills. Base and head both come through here. */
async function compileGraph(tree, config, reusable = NOTHING) {
	const found = findCandidates(tree.files, config);
	const linked = findLinkedSkills(tree.files, found.links);
	const realFiles = withoutAliases(found.skills, linked);
	const parsedManifests = await parseAll(tree, found.manifests, require_lib_start.LIMITS.manifest, reusable.manifests, parseManifest);
	const manifests = new Map([...parsedManifests.values()].map((manifest) => [manifest.dir, manifest]));
	const parsedSkills = await parseAll(tree, [...realFiles.keys()], require_lib_start.LIMITS.skill, reusable.skills, (_, content) => parseSkill(content));
	const skills = [];
	for (const [file, parsed] of parsedSkills) {
		if (require_lib_start.nameOf(file) !== "SKILL.md" && parsed.name === void 0) continue;
		const dir = require_lib_start.parentOf(file);
		const name = parsed.name ?? (require_lib_start.nameOf(dir) || (0, node_path.basename)(tree.repository.root));
		skills.push({
			id: dir || ".",
			name,
			file,
			dir,
			realFile: realFiles.get(file) ?? file,
			primary: false,
			displaced: false,
			parsed,
			sources: [],
			edges: []
		});
	}
	const exported = require_lib_start.groupBy(skills, ({ file }) => exporterOf(manifests, file));
	const exportedLinks = require_lib_start.groupBy(linked, ({ file }) => exporterOf(manifests, file));
	const withIgnored = new Set(found.ignored.map((file) => exporterOf(manifests, file)));
	const packages = [...manifests.values()].flatMap((manifest) => {
		const links = require_lib_start.unique((exportedLinks.get(manifest) ?? []).map(({ link }) => link));
		const pkg = toPackage(manifest, exported.get(manifest), links, withIgnored.has(manifest));
		return hasToDoWithSkills(pkg) ? pkg : [];
	});
	const namesakes = [...require_lib_start.groupBy(packages, ({ name }) => name)].filter(([, group]) => group.length > 1);
	const ambiguousNames = new Set(namesakes.map(([name]) => name));
	nameExports(packages, ambiguousNames);
	const graph = {
		packages,
		skills: require_lib_start.sortBy(skills, ({ id }) => id),
		manifests,
		packagesByName: firstByName(packages, (pkg) => pkg.manifest),
		manifestsByName: firstByName([...manifests.values()], (manifest) => manifest),
		ambiguousNames,
		npmrcFiles: found.npmrcFiles,
		ignoredFiles: found.ignored
	};
	linkSkills(graph);
	return graph;
}
/** Each skill file with the file that holds its text. A link to a skill that is already counted is left out. */
function withoutAliases(files, linked) {
	const realFiles = new Map(files.map((file) => [file, file]));
	const counted = new Set(files);
	for (const { file, realFile } of linked) {
		if (realFile === void 0 || counted.has(realFile) || require_lib_start.nameOf(realFile) === "SKILL.md") continue;
		counted.add(realFile);
		realFiles.set(file, realFile);
	}
	return realFiles;
}
async function parseAll(tree, paths, limit, known, parse) {
	const contents = await readTexts(tree, paths.filter((path) => !known.has(path)), limit);
	const parsed = /* @__PURE__ */ new Map();
	for (const path of paths) parsed.set(path, known.get(path) ?? await parse(path, contents.get(path) ?? unreadable("its link leads nowhere")));
	return parsed;
}
/** An export keeps its folder as its id when the package has no name, or the id is taken. */
function nameExports(packages, ambiguousNames) {
	const taken = /* @__PURE__ */ new Set();
	for (const pkg of packages) {
		const prefix = `${unscoped(pkg.name)}:`;
		for (const skill of pkg.skills) {
			skill.package = pkg;
			skill.primary = skill.dir === pkg.dir;
			if (skill.name.startsWith(prefix) && skill.name !== prefix) skill.name = skill.name.slice(prefix.length);
		}
		const isAtHome = ({ name, dir }) => Number(name === require_lib_start.nameOf(dir));
		for (const skill of pkg.skills.toSorted((a, b) => isAtHome(b) - isAtHome(a))) {
			const id = skill.primary ? pkg.name : `${pkg.name}:${skill.name}`;
			skill.displaced = taken.has(id);
			if (pkg.manifest.name && !skill.displaced) skill.id = id;
			taken.add(id);
		}
		pkg.skills = require_lib_start.sortBy(pkg.skills, ({ id }) => id);
		pkg.uncertain ||= ambiguousNames.has(pkg.name) || pkg.skills.some(({ displaced }) => displaced);
	}
}
function firstByName(items, manifestOf) {
	const byName = /* @__PURE__ */ new Map();
	for (const item of items) {
		const { name } = manifestOf(item);
		if (name !== void 0 && !byName.has(name)) byName.set(name, item);
	}
	return byName;
}
// src/sources/hashes.ts
function sameHashes(a, b) {
	if (a === b || !a || !b) return a === b;
	return a.size === b.size && [...a].every(([name, { hash }]) => b.get(name)?.hash === hash);
}
/** Whether it is the same file, but for line ends. */
function sameBytes(digest, known) {
	if (!digest || !known) return false;
	const { hash } = known;
	return hash === digest.raw || hash === digest.lf || hash === digest.crlf || hash === digest.lfs;
}
/** Whether it says the same. A fingerprint with no content hash is compared by bytes. */
function sameContent(digest, known) {
	return sameBytes(digest, known) || digest?.content !== void 0 && digest.content === known?.content;
}
/** What to record. A file with mixed line ends goes by its LF form, which every checkout can match. */
function fingerprintOf({ raw, lf, lfs, mixed, content, commit }) {
	return {
		hash: lfs ?? (mixed ? lf : raw),
		content,
		commit
	};
}
function hashesOf(snapshot) {
	return new Map([...snapshot].map(([name, digest]) => [name, fingerprintOf(digest)]));
}
/** A record, in the place of files that were not looked at. */
function snapshotOf(hashes = /* @__PURE__ */ new Map()) {
	return new Map([...hashes].map(([name, { hash, content }]) => [name, {
		raw: hash,
		lf: hash,
		content,
		mixed: false
	}]));
}
// src/sources/members.ts
const NO_FILES = new require_lib_start.FileIndex(/* @__PURE__ */ new Map());
const caches = /* @__PURE__ */ new WeakMap();
function membersOf(files, path) {
	const cache = caches.get(files) ?? /* @__PURE__ */ new Map();
	caches.set(files, cache);
	return require_lib_start.remember(cache, path, () => findMembers(files, path));
}
/** The sources that a skill's block binds inside the repository. */
function blockSources({ sources }) {
	return sources.filter(({ origin, outside, prefix }) => origin === "block" && !outside && prefix === void 0);
}
/** Every file behind any of these sources. */
function filesBehind(files, sources) {
	const paths = require_lib_start.unique(sources.filter(({ outside }) => !outside).map(({ path }) => path));
	return new Set(paths.flatMap((path) => [...membersOf(files, path).values()]));
}
function hasTooManyFiles(files, { path, outside }) {
	return !outside && membersOf(files, path).size > require_lib_start.LIMITS.filesPerSource;
}
/** The path that people know a member by. */
function memberPath(files, sourcePath, name) {
	const { prefix, files: theirs = NO_FILES } = files.mountOf(sourcePath) ?? {};
	if (prefix !== void 0) return prefix + memberPath(theirs, sourcePath.slice(prefix.length), name);
	return name === "" ? sourcePath : require_lib_start.childOf(folderOf(files, sourcePath), name);
}
/** A path that exists is never a glob: `routes/[id]` is a folder in many projects. */
function folderOf(files, path) {
	return isGlob(path) && !files.exists(path) ? globBase(path) : path;
}
function findMembers(files, path) {
	const { prefix, files: theirs = NO_FILES } = files.mountOf(path) ?? {};
	if (prefix !== void 0) return new Map([...membersOf(theirs, path.slice(prefix.length))].map(([name, real]) => [name, prefix + real]));
	const file = files.follow(path);
	if (file !== void 0 && files.isFile(file)) return /* @__PURE__ */ new Map([["", file]]);
	const members = /* @__PURE__ */ new Map();
	const folder = folderOf(files, path);
	const realFolder = files.follow(folder);
	if (realFolder === void 0) return members;
	const matches = folder === path ? void 0 : globMatcher(require_lib_start.relativeTo(folder, path));
	const submodule = files.submoduleAround(realFolder);
	for (const candidate of files.under(realFolder)) {
		const name = require_lib_start.relativeTo(realFolder, candidate);
		if (matches && !matches(name) || candidate.startsWith(".agentpack/")) continue;
		const real = files.follow(candidate);
		if (real !== void 0 && files.isFile(real) && files.submoduleAround(candidate) === submodule) members.set(name, real);
	}
	return members;
}
// src/sources/pins.ts
/** Sources that another repository holds: an upstream, or a submodule. Where a submodule's files cannot be had, its pin stands for them. */
const PIN = "commit:";
function submoduleOf(files, path) {
	return files.submoduleAround(path) ?? files.submoduleAround(files.follow(path) ?? "");
}
/** Whether the path is in an upstream that this run did not fetch. */
function isUnfetched(files, path) {
	const mount = files.mountOf(path);
	return mount !== void 0 && mount.files === void 0;
}
/** The pin of the submodule around a path, when the tree lacks that submodule's files. */
function barePinOf(files, path) {
	const folder = submoduleOf(files, path);
	return folder === void 0 || files.isFolder(folder) ? void 0 : files.entries.get(folder)?.oid;
}
/** The commit of another repository that holds a file as it is in this tree. */
function foreignCommitOf(files, file) {
	const mount = files.mountOf(file);
	if (mount) return mount.commit;
	const folder = files.submoduleAround(file);
	const isCommitted = files.entries.get(file)?.oid !== void 0;
	return folder !== void 0 && isCommitted ? files.entries.get(folder)?.oid : void 0;
}
function digestOfPin(commit) {
	return {
		raw: PIN + commit,
		lf: PIN + commit,
		mixed: false,
		commit
	};
}
function isPin(side) {
	const only = side?.get("");
	return only !== void 0 && ("hash" in only ? only.hash : only.raw).startsWith(PIN);
}
/** Whether both were taken at one and the same commit. */
function atSameCommit(known, now) {
	const commits = new Set([...known.values(), ...now.values()].map(({ commit }) => commit));
	return known.size > 0 && now.size > 0 && commits.size === 1 && !commits.has(void 0);
}
function namesCommit(hashes) {
	return [...hashes?.values() ?? []].some(({ commit }) => commit !== void 0);
}
// src/markdown/headings.ts
/** `{#id}`, also as MDX needs it written: `\{#id}` or in a comment. */
const EXPLICIT_ID = /\\?\{(?::|\/\*)? ?#([^\s{}*\\]+)[^{}]*\}$/;
function isMarkdown(path) {
	return /\.(?:md|mdx|mdc|markdown)$/i.test(path);
}
/** The headings of a document with `\n` line ends. Undefined when it is nested too deeply to parse. */
function headingsOf(text) {
	const frontmatterEnd = text.startsWith("---\n") ? text.indexOf("\n---", 3) : -1;
	const blanked = frontmatterEnd === -1 ? text : text.slice(0, frontmatterEnd).replace(/.+/g, "") + text.slice(frontmatterEnd);
	const slugger = new require_vendor_github_slugger.BananaSlug();
	try {
		return outline(blanked).blocks.filter((block) => block.kind === "heading").map(({ label, level, firstLine }) => {
			const own = EXPLICIT_ID.exec(label.slice(-200));
			const title = plainText(own ? label.slice(0, -own[0].length) : label);
			const aliases = own ? [(own[1] ?? "").toLowerCase(), require_vendor_github_slugger.slug(title)] : [];
			return {
				title,
				slug: slugger.slug(own ? plainText(label) : title),
				aliases,
				level,
				line: firstLine
			};
		});
	} catch (error) {
		if (error instanceof NestingError) return void 0;
		throw error;
	}
}
/** Each section by slug, with its subsections. Trailing blank lines are left out, so a section added below is no change. */
function sectionsOf(text) {
	const headings = headingsOf(text);
	if (!headings) return void 0;
	const lines = new LineMap(text);
	const sections = /* @__PURE__ */ new Map();
	const open = [];
	const closeDownTo = (level, end) => {
		for (let last = open.at(-1); last && last.level >= level; last = open.at(-1)) {
			const section = text.slice(lines.startOf(last.line), end).trimEnd();
			sections.set(last.slug, section);
			for (const alias of last.aliases) if (!sections.has(alias)) sections.set(alias, section);
			open.pop();
		}
	};
	for (const heading of headings) {
		closeDownTo(heading.level, lines.startOf(heading.line));
		open.push(heading);
	}
	closeDownTo(1, text.length);
	return sections;
}
// src/sources/places.ts
/** `issue#57`, a bare web address, or a title such as "Interviews with the team". */
const NOT_A_PATH = [
	/^[^.#]*#\d+$/,
	/^(?:[\w-]+\.)+(?:com|org|net|io|dev|ai|app|gov|edu)(?:\/|$)/i,
	/^[^/\\]*\s[^/\\.]*$/
];
/** Where a frontmatter source is. Undefined when it lives elsewhere. The first row that applies wins. */
function placeListed({ files, repository }, skill, { path: written, prefix }, wasHere) {
	const fromRoot = placeSource(files, "", written);
	const fromPackage = skill.package?.dir ? placeSource(files, skill.package.dir, written) : void 0;
	const inFolder = repository.prefix !== "";
	const fromTop = inFolder && written.startsWith(repository.prefix) ? placeSource(files, "", written.slice(repository.prefix.length)) : void 0;
	const readings = [
		fromRoot,
		fromPackage,
		fromTop
	].flatMap((place) => place && !place.outside ? place : []);
	const existing = readings.find(({ path }) => membersOf(files, path).size > 0);
	const inSubmodule = readings.find(({ path }) => submoduleOf(files, path) !== void 0);
	if (existing) return existing;
	if (inSubmodule) return inSubmodule;
	const deleted = readings.find(({ path }) => wasHere(path));
	const isNoPath = NOT_A_PATH.some((pattern) => pattern.test(written.slice(0, 300)));
	const isBesideFolder = inFolder && prefix !== void 0;
	if (deleted) return deleted;
	if (isNoPath) return void 0;
	if (fromTop) return fromTop;
	if (isBesideFolder) return void 0;
	return fromRoot;
}
/** A path as it was written, seen from `folder`. */
function placeSource(files, folder, written) {
	const upstream = placeInUpstream(files, written);
	if (upstream) return upstream;
	const whole = require_lib_start.resolveWritten(folder, written);
	const hash = whole !== void 0 && files.entries.has(whole) ? -1 : require_lib_start.fragmentStart(written);
	const resolved = hash === -1 ? whole : require_lib_start.resolveWritten(folder, written.slice(0, hash));
	if (resolved === void 0) return {
		path: written,
		key: written,
		outside: true
	};
	const path = inStoredForm(files, resolved);
	const fragment = hash === -1 ? "" : decodeLoosely(written.slice(hash + 1)).toLowerCase();
	const section = fragment && isMarkdown(path) && !isGlob(require_lib_start.nameOf(path)) && !/^l\d+(?:-l?\d+)?$/.test(fragment) ? fragment : void 0;
	return {
		path,
		section,
		key: section ? `${path}#${section}` : path || ".",
		outside: files.follow(path) === void 0
	};
}
const NOTHING_FETCHED = new require_lib_start.FileIndex(/* @__PURE__ */ new Map());
/** No file of the upstream is asked, so that a source has the same key whether or not that was fetched. */
function placeInUpstream({ mounts }, written) {
	const colon = mounts.length > 0 ? written.indexOf(":") : -1;
	if (colon === -1) return void 0;
	const named = `${written.slice(0, colon).trim().toLowerCase()}:`;
	const prefix = mounts.find((mount) => mount.prefix.toLowerCase() === named)?.prefix;
	if (prefix === void 0) return void 0;
	const inner = placeSource(NOTHING_FETCHED, "", written.slice(colon + 1).trim().replace(/^\//, ""));
	return {
		...inner,
		path: prefix + inner.path,
		key: prefix + (inner.path === "" ? "" : inner.key)
	};
}
/** macOS stores an accent as a separate code point, and editors type it joined. */
function inStoredForm(files, path) {
	if (files.entries.has(path)) return path;
	return [
		path,
		path.normalize("NFC"),
		path.normalize("NFD")
	].find((form) => files.exists(form)) ?? path;
}
/** Tells whether there is a file behind a source's key, or may be where this run does not look. */
function sourceExists({ files }) {
	return (key) => {
		const { path } = placeSource(files, "", key);
		return membersOf(files, path).size > 0 || isUnfetched(files, path) || barePinOf(files, path) !== void 0;
	};
}
// src/markdown/tables.ts
/** The row of dashes under a table's header. */
function isTableRule(line) {
	return line.includes("|") && line.includes("-") && !/[^-|:\s]/.test(line);
}
function cellsOf(row) {
	return row.trim().replace(/^\||(?<!\\)\|$/g, "").split(/(?<!\\)\|/).map((cell) => cell.trim());
}
// src/markdown/normal-form.ts
/** Bounds the inline parser's worst case. A longer paragraph keeps its emphasis marks as written. */
const LONGEST_INLINE = 3e3;
/** Scripts that are written without spaces, so a line may break anywhere. */
const UNSPACED = "[\\p{sc=Han}\\p{sc=Hiragana}\\p{sc=Katakana}\\u3000-\\u303f\\u30fc\\uff00-\\uffef]";
const spaceByUnspaced = require_lib_start.once(() => new RegExp(` (?=${UNSPACED})|(?<=${UNSPACED}) `, "gu"));
/** No text holds a NUL, so structure cannot be mistaken for words. */
const mark = (...parts) => `\0${JSON.stringify(parts)}\0`;
/**
* Equal for two documents that differ only in wrapping, blank lines, list and emphasis markers, or table
* padding. Baselines hold hashes of this, so any change to it needs a new `CONTENT_RULES`.
* The text has `\n` line ends and no trailing spaces. Throws NestingError past the depth limit.
*/
function normalMarkdown(text) {
	const [frontmatter = ""] = /^---\n(?:.*\n)*?---(?:\n|$)/.exec(text.slice(0, 7e4)) ?? [];
	const parts = [mark(frontmatter.replace(/\n+/g, "\n").trimEnd())];
	const visit = (parent) => {
		let number = parent.listStart ?? 0;
		for (let node = parent.firstChild; node; node = node.next) {
			const isContainer = node.type === "item" || node.type === "block_quote";
			if (isContainer) parts.push(mark(node.type, node.listType === "ordered" ? number++ : null));
			if (isContainer || node.type === "list") visit(node);
			else parts.push(normalBlock(node));
			if (isContainer) parts.push(mark("end"));
		}
	};
	visit(blockTree(text.slice(frontmatter.length)));
	return parts.join(" ");
}
function normalBlock(node) {
	const literal = node.literal ?? "";
	if (node.type === "paragraph") return normalParagraph(sourceOf(node).split("\n"));
	if (node.type === "heading") return mark(node.level, normalInline(sourceOf(node)));
	if (node.type === "code_block") return mark("code", node.info ?? "", literal);
	if (node.type !== "html_block") return mark(node.type);
	return /```|~~~|<(?:pre|code|script|style|textarea)\b/i.test(literal) ? mark("html", literal) : unwrapped(literal);
}
function normalParagraph(lines) {
	const rule = lines.findIndex(isTableRule);
	if (rule < 1) return normalInline(lines.join("\n"));
	const rows = [lines[rule - 1] ?? "", ...lines.slice(rule + 1)].map((row) => mark(...cellsOf(row).map(normalInline)));
	return [normalInline(lines.slice(0, rule - 1).join("\n")), ...rows].filter(Boolean).join(" ");
}
function unwrapped(text) {
	const spaced = text.replace(/[ \t\n]+/g, " ").trim();
	return /[\u3000-\uffef]/.test(spaced) ? spaced.replace(spaceByUnspaced(), "") : spaced;
}
const inlineParser = require_lib_start.once(() => new require_vendor_commonmark.Parser());
function normalInline(source) {
	const line = source.replace(/\n[ \t]*/g, " ");
	if (line.length > LONGEST_INLINE || !/[*_`[\\&<]/.test(line)) return unwrapped(line);
	const walker = inlineParser().parse(`# ${line} #`).walker();
	let text = "";
	for (let step = walker.next(); step; step = walker.next()) {
		const { type, literal, destination, title } = step.node;
		if (type === "text" || type === "html_inline") text += literal ?? "";
		else if (type === "code") text += mark(type, literal).replaceAll(" ", "\\s");
		else if (type !== "heading" && type !== "document") text += mark(type, destination, title && unwrapped(title));
	}
	return unwrapped(text);
}
// src/sources/content.ts
/** The version of the rules below. A hash made by other rules matches nothing, so its bytes decide. */
const CONTENT_RULES = "v1";
const DEPENDENCY_FIELDS = [
	"dependencies",
	"devDependencies",
	"peerDependencies",
	"optionalDependencies"
];
/** A hash that no cosmetic change alters. Undefined for a file that is not text. */
function contentHashOf(path, content, own) {
	const text = typeof content === "string" ? content : decode(content).text;
	if (text.includes("\0")) return void 0;
	return `${CONTENT_RULES}:${(0, node_crypto.createHash)("sha256").update(withoutCosmetics(path, text, own)).digest("hex")}`;
}
function isCurrentContentHash(hash) {
	return hash?.startsWith(`${CONTENT_RULES}:`) ?? false;
}
/** Equal for two texts that differ only cosmetically. */
function withoutCosmetics(path, text, own = /* @__PURE__ */ new Set()) {
	const plain = withoutTrailingSpace(text);
	try {
		if (isMarkdown(path)) return normalMarkdown(plain);
		if (require_lib_start.nameOf(path) === "package.json") return withoutVersions(JSON.parse(plain), own);
		if (/\.json$/i.test(path)) return withoutLayout(plain);
	} catch (error) {
		if (![
			NestingError,
			SyntaxError,
			RangeError
		].some((kind) => error instanceof kind)) throw error;
	}
	return plain;
}
function withoutTrailingSpace(text) {
	return withUnixLineEnds(text).split("\n").map((line) => line.trimEnd()).join("\n").trimEnd();
}
/** Numbers and the order of keys stay as written. */
function withoutLayout(json) {
	JSON.parse(json);
	return json.replace(/("[^"\\]*(?:\\.[^"\\]*)*")|\s+/g, "$1");
}
function withoutVersions(manifest, own) {
	if (!require_lib_start.isRecord(manifest)) return JSON.stringify(manifest);
	for (const field of DEPENDENCY_FIELDS) {
		const ranges = require_lib_start.asRecord(manifest[field]);
		for (const name of Object.keys(ranges)) if (own.has(name)) ranges[name] = "";
	}
	return JSON.stringify({
		...manifest,
		version: void 0
	});
}
// src/sources/digest.ts
const finish = (hash) => `sha256:${hash.digest("hex")}`;
/** git's own test. */
const looksBinary = (firstChunk) => firstChunk.subarray(0, 8e3).includes(0);
const LARGEST_POINTER = 1024;
function lfsHashIn(chunk) {
	if (chunk.length > LARGEST_POINTER || chunk[0] !== 118) return void 0;
	return /^version https:\/\/git-lfs\.github\.com\/spec\/v1\r?\n(?:ext-.*\r?\n)*oid (sha256:[0-9a-f]{64})\r?\nsize \d+\s*$/.exec(chunk.toString("latin1"))?.[1];
}
function digestText(text) {
	const hash = finish((0, node_crypto.createHash)("sha256").update(text));
	return {
		raw: hash,
		lf: hash,
		mixed: false
	};
}
/** Hashes a stream. A file without a carriage return, as most are, is hashed once. */
function digestSink(withCrlf, done) {
	const raw = (0, node_crypto.createHash)("sha256");
	const crlf = withCrlf ? (0, node_crypto.createHash)("sha256") : void 0;
	let lf;
	let binary;
	let lfs;
	let sawBareLf = false;
	/** A carriage return that ended the last chunk, and may be half of a line end. */
	let held = "";
	return {
		write(chunk) {
			if (chunk.length === 0) return;
			if (binary === void 0) lfs = lfsHashIn(chunk);
			binary ??= looksBinary(chunk);
			if (!binary && !lf && chunk.includes(13)) lf = raw.copy();
			raw.update(chunk);
			if (binary) return;
			if (!lf) sawBareLf ||= chunk.includes(10);
			if (!lf && !crlf) return;
			const joined = held + chunk.toString("latin1");
			held = joined.endsWith("\r") ? "\r" : "";
			const text = held ? joined.slice(0, -1) : joined;
			sawBareLf ||= /(?<!\r)\n/.test(text);
			const unix = text.replaceAll("\r\n", "\n");
			lf?.update(unix, "latin1");
			crlf?.update(unix.replaceAll("\n", "\r\n"), "latin1");
		},
		end() {
			const rawHash = finish(raw);
			const lfHash = lf ? finish(lf.update(held)) : rawHash;
			done({
				raw: rawHash,
				lf: lfHash,
				crlf: crlf && !binary ? finish(crlf.update(held)) : void 0,
				lfs,
				mixed: sawBareLf && lfHash !== rawHash
			});
		}
	};
}
function digestBytes(bytes) {
	let digest = digestText("");
	const sink = digestSink(true, (result) => digest = result);
	sink.write(bytes);
	sink.end();
	return digest;
}
/** With `own`, each digest also gets its costly hashes. */
async function digestFiles(tree, paths, own) {
	const digests = /* @__PURE__ */ new Map();
	await tree.scan(paths, (path, size) => {
		if (!own || size > require_lib_start.LIMITS.normalised.bytes) return digestSink(own !== void 0, (digest) => digests.set(path, digest));
		return require_lib_start.gather(size, (bytes) => {
			const digest = digestBytes(bytes);
			digests.set(path, {
				...digest,
				content: digest.lfs ? void 0 : contentHashOf(path, bytes, own)
			});
		});
	});
	return digests;
}
// src/staleness/edits.ts
/** The skills that a change edited: new ones, and those whose text or support files differ more than cosmetically. */
async function findEdits({ graph, tree: head }, base, earlier, touched) {
	const edited = /* @__PURE__ */ new Set();
	const supportFiles = supportFilesByOwner(touched);
	const suspects = [];
	for (const skill of graph.skills) {
		const before = earlier.get(skill);
		if (!before || !saysTheSame(before.parsed, skill.parsed)) {
			edited.add(skill);
			continue;
		}
		for (const name of /* @__PURE__ */ new Set([...supportFiles.get(skill.dir) ?? [], ...supportFiles.get(before.dir) ?? []])) suspects.push({
			skill,
			now: require_lib_start.childOf(skill.dir, name),
			before: require_lib_start.childOf(before.dir, name)
		});
	}
	const contentOf = async (tree, paths) => {
		const digests = await digestFiles(tree, paths.filter((path) => tree.files.isFile(path)), graph.manifestsByName);
		return (path) => digests.get(path)?.content ?? digests.get(path)?.lfs ?? digests.get(path)?.lf ?? tree.files.entries.get(path)?.target;
	};
	const atHead = await contentOf(head, suspects.map(({ now }) => now));
	const atBase = await contentOf(base, suspects.map(({ before }) => before));
	for (const { skill, now, before } of suspects) if (atHead(now) !== atBase(before)) edited.add(skill);
	return edited;
}
function saysTheSame(a, b) {
	if (a.text === b.text) return true;
	const bodyOf = ({ text, fields, bodyStart }) => text.slice(fields ? bodyStart : 0);
	const [before, after] = [bodyOf(a), bodyOf(b)];
	return (0, node_util.isDeepStrictEqual)(withoutStamps(a.fields?.data), withoutStamps(b.fields?.data)) && (before === after || withoutCosmetics("SKILL.md", before) === withoutCosmetics("SKILL.md", after));
}
/** Release tools stamp these fields on every skill, which reviews nothing. */
function withoutStamps(data = {}) {
	const unstamped = (fields) => {
		const description = require_lib_start.asText(fields.description)?.trim().replace(/\s+/g, " ");
		return {
			...fields,
			description,
			version: void 0,
			library_version: void 0
		};
	};
	return {
		...unstamped(data),
		metadata: unstamped(require_lib_start.asRecord(data.metadata))
	};
}
function supportFilesByOwner(paths) {
	const byOwner = /* @__PURE__ */ new Map();
	for (const path of paths) for (const folder of require_lib_start.foldersAbove(path)) {
		const owner = require_lib_start.parentOf(folder);
		if (require_lib_start.SUPPORT_FOLDERS.includes(require_lib_start.nameOf(folder))) require_lib_start.remember(byOwner, owner, () => []).push(require_lib_start.relativeTo(owner, path));
	}
	return byOwner;
}
// src/tree/upstreams.ts
/** The tree, where `owner/repo:path` leads into these upstreams. Its own list of files stays as it is. */
function withUpstreams(tree, upstreams = []) {
	if (upstreams.length === 0) return tree;
	const mounts = upstreams.map(({ name, fetched }) => {
		return {
			prefix: `${name}:`,
			files: fetched?.files,
			commit: fetched?.commit
		};
	});
	const mounted = {
		...tree,
		upstreams,
		files: new require_lib_start.FileIndex(tree.files.entries, mounts)
	};
	if (!upstreams.some(({ fetched }) => fetched)) return mounted;
	const scanners = new Map(upstreams.flatMap(({ name, fetched }) => fetched ? [[`${name}:`, fetched]] : []));
	return {
		...mounted,
		scan: routedScan(tree, scanners, (path) => mounted.files.mountOf(path)?.prefix)
	};
}
/** A scan that hands the paths behind a prefix to the repository that has them. */
function routedScan(own, others, prefixOf) {
	return async (paths, open) => {
		const failures = /* @__PURE__ */ new Map();
		for (const [found = "", group] of require_lib_start.groupBy(paths, prefixOf)) {
			const prefix = others.has(found) ? found : "";
			const inner = group.map((path) => path.slice(prefix.length));
			const failed = await (others.get(prefix) ?? own).scan(inner, (path, size) => open(prefix + path, size));
			for (const [path, reason] of failed) failures.set(prefix + path, reason);
		}
		return failures;
	};
}
function upstreamOf({ upstreams }, path) {
	return upstreams?.find(({ name }) => path.startsWith(name) && path.charAt(name.length) === ":");
}
/** A path of an upstream, from that repository's root. */
function pathInUpstream({ name }, path) {
	return path.slice(name.length + 1);
}
/** Set for a file of an upstream or a submodule, which this repository's pages do not show. */
function elsewhereOf(tree, path) {
	const upstream = upstreamOf(tree, path);
	if (upstream) return { url: upstream.webUrl && upstream.webUrl + require_lib_start.urlPath(pathInUpstream(upstream, path)) };
	return tree.files.submoduleAround(path) === void 0 ? void 0 : {};
}
// src/tree/submodules.ts
/** The checkout of a submodule, as a repository of its own. Undefined when there is none on disk. */
function submoduleRepository({ root, top }, folder) {
	const inner = (0, node_path.join)(root, folder);
	return top && (0, node_fs.existsSync)((0, node_path.join)(inner, ".git")) ? {
		root: inner,
		top: inner,
		prefix: ""
	} : void 0;
}
/** The submodules that hold any of these paths. */
function submodulesAround(files, paths) {
	return require_lib_start.unique(require_lib_start.unique(paths).flatMap((path) => files.submoduleAround(files.follow(path) ?? path) ?? []));
}
/**
* The tree, with each of these submodules and its pin in step. One that is checked out is pinned where its checkout
* stands. In a commit or the index it gets the files of its pin, where the checkout has them.
*/
async function withSubmodules(tree, folders) {
	const { files, repository } = tree;
	const changed = new Map(folders.length > 0 ? files.entries : []);
	const opened = /* @__PURE__ */ new Map();
	let hasMoved = false;
	for (const folder of folders) {
		const [entry, inner] = [files.entries.get(folder), submoduleRepository(repository, folder)];
		if (entry?.kind !== "submodule" || !inner) continue;
		if (files.isFolder(folder)) {
			const oid = await require_lib_start.commitOf(inner, "HEAD") ?? entry.oid;
			hasMoved ||= oid !== entry.oid;
			changed.set(folder, {
				...entry,
				oid
			});
			continue;
		}
		const pinned = await openPin(inner, entry.oid ?? "");
		if (pinned) opened.set(`${folder}/`, pinned);
		pinned?.files.entries.forEach((file, path) => changed.set(`${folder}/${path}`, file));
	}
	if (!hasMoved && opened.size === 0) return tree;
	const prefixOf = (path) => [...opened.keys()].find((prefix) => path.startsWith(prefix));
	return {
		...tree,
		files: new require_lib_start.FileIndex(changed, files.mounts),
		scan: routedScan(tree, opened, prefixOf)
	};
}
/** A shallow checkout has only the commit that it stands at. */
async function openPin(repository, pin) {
	try {
		return await require_lib_start.commitOf(repository, pin) ? await require_lib_start.openCommit(repository, pin) : void 0;
	} catch (error) {
		if (error instanceof require_lib_start.CannotRunError) return void 0;
		throw error;
	}
}
// src/staleness/other-repositories.ts
/** Brings the sources that other repositories hold into a tree: those of submodules, and those of upstreams. */
/** The submodules that hold a source. */
function sourceSubmodules({ files }, { skills }) {
	return submodulesAround(files, skills.flatMap(({ sources }) => sources.flatMap(({ path, outside }) => outside ? [] : path)));
}
/** The base, with the head's upstreams as they are today: no change of this repository has altered them. */
async function alongside(base, head, graph) {
	return withUpstreams(await withSubmodules(base, sourceSubmodules(head, graph).filter((folder) => head.files.isFolder(folder))), head.upstreams);
}
/** Recorded sources are fetched too, so that one that is given up while it is stale is seen to be. */
async function withFetchedUpstreams(tree, { upstreams }, { skills }, records) {
	const listed = skills.flatMap(({ sources }) => sources.map((source) => ({
		source,
		recordedAt: void 0
	})));
	const recorded = records.flatMap(({ bindings }) => bindings.flatMap(({ key, hashes }) => {
		const source = placeSource(tree.files, "", key);
		return require_lib_start.unique([...hashes?.values() ?? []].map(({ commit }) => commit)).map((recordedAt) => ({
			source,
			recordedAt
		}));
	}));
	const wanted = [...listed, ...recorded].flatMap(({ source, recordedAt }) => {
		const upstream = source.outside ? void 0 : upstreamOf(tree, source.path);
		return upstream ? [{
			name: upstream.name,
			path: pathInUpstream(upstream, source.path),
			recordedAt
		}] : [];
	});
	if (wanted.length === 0) return tree;
	const { fetchUpstreams } = await Promise.resolve().then(() => require("./fetch-upstreams.js"));
	return withUpstreams(tree, await fetchUpstreams(tree.repository, upstreams, require_lib_start.groupBy(wanted, ({ name }) => name)));
}
// src/staleness/base.ts
async function loadBase(head, commit) {
	const tree = await alongside(commit, head.tree, head.graph);
	const touched = require_lib_start.touchedPaths(tree.files, head.tree.files);
	for (const path of touched) {
		const submodule = head.tree.files.submoduleAround(require_lib_start.parentOf(path));
		if (submodule !== void 0 && !touched.has(submodule) && !tree.files.isFolder(submodule)) touched.delete(path);
	}
	const exists = sourceExists(head.tree);
	const graph = await baseGraph(head, tree, touched);
	const earlier = pairUp(head.graph.skills, identify, graph.skills, identify, (written) => exists(written.replace(/^[^:]*:/, "")));
	const sameBaseline = !touched.has(head.tree.files.follow(".agentpack/compiled.json") ?? ".agentpack/compiled.json") && !touched.has(".agentpack/compiled.json");
	const allRecords = sameBaseline ? head.baseline.records : (await readBaseline(tree)).records;
	const records = sameBaseline ? head.records : pairRecords(head.graph.skills, allRecords, exists);
	const edited = await findEdits(head, tree, earlier, touched);
	return {
		tree,
		graph,
		reader: head.reader.beside(tree, touched),
		touched,
		earlier,
		records,
		allRecords,
		edited
	};
}
function identify(skill) {
	const { bindings, sources } = skill.parsed;
	return identityOf(skill, () => [...bindings.map(({ path }) => path), ...sources.map(({ text }) => text)]);
}
/** Leaves out only what both sides ignore, so that a skill that the change newly ignores is still seen. */
async function configOfBoth(config, base) {
	const earlier = await readConfig(base).catch(() => config);
	return {
		...config,
		ignores: (path) => config.ignores(path) && earlier.ignores(path)
	};
}
async function baseGraph({ graph, config, tree: head }, base, touched) {
	const isLink = (path) => [head, base].some(({ files }) => files.entries.get(path)?.kind === "link");
	const same = graph.skills.filter(({ file, realFile }) => !touched.has(file) && !touched.has(realFile));
	const newConfig = touched.has(require_lib_start.CONFIG_PATH);
	const reshaped = newConfig || [...touched].some((path) => shapesGraph(path) || isLink(path));
	if (same.length === graph.skills.length && !reshaped) return graph;
	return compileGraph(base, newConfig ? await configOfBoth(config, base) : config, {
		skills: new Map(same.map(({ file, parsed }) => [file, parsed])),
		manifests: new Map([...graph.manifests.values()].filter(({ file }) => !touched.has(file)).map((manifest) => [manifest.file, manifest]))
	});
}
/** False when git's object ids already show that the source is the same on both sides. */
function mayHaveChanged(head, { tree, touched }, { path, outside }) {
	if (outside || touched.size === 0) return false;
	const now = membersOf(head.files, path);
	const before = membersOf(tree.files, path);
	const submodule = submoduleOf(head.files, path);
	if (submodule !== void 0 && !tree.files.isFolder(submodule) ? touched.has(submodule) : now.size !== before.size) return true;
	for (const [name, real] of now) if (touched.has(real) || before.size > 0 && before.get(name) !== real) return true;
	return false;
}
/** Each source's hashes at the base, by key. `against` is what the base recorded for it, if anything. */
async function hashesAtBase(head, { reader }, wanted) {
	const sources = [...new Map(wanted.map(({ source }) => [source.key, source])).values()];
	await head.load(sources);
	await reader.load(sources);
	for (const { source, against } of wanted) if (against) reader.trust(source, against);
	const today = (source) => new Map([...reader.of(source).keys()].map((name) => [name, { hash: head.of(source).get(name)?.lf ?? "" }]));
	await reader.examine(sources.map((source) => ({
		source,
		against: today(source)
	})));
	const hashes = new Map(sources.map((source) => [source.key, hashesOf(reader.of(source))]));
	await head.examine(sources.map((source) => ({
		source,
		against: hashes.get(source.key)
	})));
	return hashes;
}
// src/sources/changes.ts
/** How a source differs from what was known of it. A file that moved within a folder counts as renamed. */
function changesBetween(files, source, known, now) {
	const at = (member) => ({
		member,
		path: memberPath(files, source.path, member),
		section: source.section
	});
	if (isPin(known) || isPin(now)) return atSameCommit(known, now) ? [] : [{
		...at(""),
		change: "modified",
		was: known.get("")
	}];
	const changes = [];
	const added = /* @__PURE__ */ new Set();
	for (const name of now.keys()) if (!known.has(name)) added.add(name);
	const addedByHash = added.size > 0 ? require_lib_start.groupBy(added, (name) => now.get(name)?.lf) : void 0;
	for (const [name, was] of known) {
		const digest = now.get(name);
		if (sameContent(digest, was)) continue;
		const successor = digest ? void 0 : addedByHash?.get(was.hash)?.pop();
		if (successor === void 0) changes.push({
			...at(name),
			change: digest ? "modified" : "deleted",
			was
		});
		else {
			added.delete(successor);
			changes.push({
				...at(name),
				change: "renamed",
				renamedTo: at(successor).path,
				was
			});
		}
	}
	for (const name of added) changes.push({
		...at(name),
		change: "added"
	});
	return changes.length > 1 ? require_lib_start.sortBy(changes, ({ path }) => path) : changes;
}
// src/tree/ignored.ts
/** git's work grows with the square of a path's depth. */
const LONGEST_ASKED = 300;
/** A test for those of `paths` that are absent by design: git ignores them, or they would be installed. */
async function absentByDesign({ files, repository }, paths) {
	const realOf = (path) => files.follow(path) ?? "";
	const ignored = await require_lib_start.ignoredPaths(repository, require_lib_start.unique(paths.map(realOf)).filter((path) => path !== "" && path.length <= LONGEST_ASKED));
	return (path) => ignored.has(realOf(path)) || /(?:^|\/)node_modules(?:\/|$)/.test(path);
}
// src/sources/own-names.ts
/** `owner/repo` from a URL, an scp-style address or a shorthand, in lower case. */
function slugOf(address) {
	return (address?.trim().toLowerCase().replace(/#.*/, "").replace(/\/(?:tree|blob)\/.*/, "").replace(/(?:\.git)?\/?$/, ""))?.split(/[/:]/).slice(-2).join("/");
}
function declaredSlugs(manifest) {
	const { repository, intent } = manifest?.data ?? {};
	return [
		require_lib_start.asText(repository),
		require_lib_start.asText(require_lib_start.asRecord(repository).url),
		require_lib_start.asText(require_lib_start.asRecord(intent).repo)
	].map(slugOf);
}
/** Tells whether the prefix of a frontmatter source names this repository. git is asked only when all else says no. */
function ownPrefixTest(repository, graph) {
	const root = graph.manifests.get("");
	let remotes;
	return async (written, pkg) => {
		const prefix = written.toLowerCase();
		const isSlug = (slug) => slug !== void 0 && (prefix === slug || prefix === unscoped(slug));
		const isName = (name) => name !== void 0 && [name, unscoped(name)].some((form) => form.toLowerCase() === prefix);
		if ([
			slugOf(process.env.GITHUB_REPOSITORY),
			...declaredSlugs(pkg?.manifest),
			...declaredSlugs(root)
		].some(isSlug) || isName(pkg?.manifest.name) || isName(root?.name)) return true;
		return (await (remotes ??= require_lib_start.remoteUrls(repository))).map(slugOf).some(isSlug);
	};
}
// src/sources/resolve.ts
/** The tracked sources of each of `skills`. Frontmatter sources that live elsewhere are left out. */
async function resolveSources(graph, tree, { wasHere, wasOwn }, skills = graph.skills) {
	const isOwnPrefix = ownPrefixTest(tree.repository, graph);
	const resolved = /* @__PURE__ */ new Map();
	const absent = [];
	for (const skill of skills) {
		const sources = boundSources(tree, skill);
		resolved.set(skill, sources);
		if (skill.parsed.sources.length === 0) continue;
		const keys = new Set(sources.map(({ key }) => key));
		const aliases = new Set(sources.map(({ alias }) => alias));
		for (const entry of skill.parsed.sources) {
			const { prefix, path } = splitPrefix(entry.text);
			const inUpstream = path === void 0 ? void 0 : placeInUpstream(tree.files, entry.text);
			if (inUpstream) {
				if (!keys.has(inUpstream.key)) sources.push(toListedSource(entry, inUpstream, aliases, tree.files));
				keys.add(inUpstream.key);
				continue;
			}
			const place = path === void 0 ? void 0 : placeListed(tree, skill, {
				path,
				prefix
			}, wasHere);
			if (!place || keys.has(place.key)) continue;
			if (prefix !== void 0 && !await isOwnPrefix(prefix, skill.package) && !wasOwn(prefix, place, skill)) continue;
			keys.add(place.key);
			const source = {
				...toListedSource(entry, place, aliases, tree.files),
				prefix
			};
			sources.push(source);
			if (!source.outside && membersOf(tree.files, source.path).size === 0 && submoduleOf(tree.files, source.path) === void 0) absent.push(source);
		}
	}
	const folderOf = ({ path }) => isGlob(path) ? globBase(path) : path;
	const isByDesign = await absentByDesign(tree, absent.map(folderOf));
	const untracked = new Set(absent.filter((source) => isByDesign(folderOf(source))));
	for (const [skill, sources] of untracked.size > 0 ? resolved : []) resolved.set(skill, sources.filter((source) => !untracked.has(source)));
	return resolved;
}
function boundSources({ files }, { parsed }) {
	return parsed.bindings.map(({ alias, path, line }) => {
		const place = placeSource(files, "", path);
		return {
			alias,
			origin: "block",
			written: path,
			line,
			prefix: upstreamNameOf(files, place),
			...place
		};
	});
}
function upstreamNameOf(files, { path }) {
	return files.mountOf(path)?.prefix.slice(0, -1);
}
/** The path is undefined for a URL, and for text that no path could hold. */
function splitPrefix(text) {
	if (/^[a-z][a-z\d+.-]*:\/\//i.test(text) || /\s\(?<?https?:\/\/|[\0\n]/.test(text)) return {};
	const colon = text.indexOf(":");
	const isDrive = colon === 1 && /[/\\]/.test(text.charAt(2));
	if (colon <= 0 || isDrive) return { path: text };
	return {
		prefix: text.slice(0, colon).trim(),
		path: text.slice(colon + 1).trim().replace(/^\//, "")
	};
}
/** Named after the file, so that a document that moves to another folder keeps its hash. */
function toListedSource({ text, line }, found, aliases, files) {
	const prefix = upstreamNameOf(files, found);
	const stem = require_lib_start.nameOf(prefix === void 0 ? found.key : found.key.replace(/:(?=.)/, "/")).replace(/\.\w+(?=#|$)/, "").replace(/\W/g, "_").replace(/^(?=\d|$)/, "_");
	const alias = aliases.has(stem) ? found.key.replace(/\W/g, "_") : stem;
	aliases.add(alias);
	return {
		alias,
		origin: "frontmatter",
		written: text,
		line,
		prefix,
		...found
	};
}
/** The frontmatter sources that live elsewhere. One that is a second spelling of a tracked source is not among them. */
function untrackedSourcesOf({ sources, parsed }) {
	if (!parsed.intact && sources.length > 0) return [];
	const spelling = (text) => splitPrefix(text).path?.replace(/^\.\/|\/$/g, "") ?? text;
	const isTracked = ({ text }) => sources.some(({ written, prefix, path }) => written === text || spelling(written) === spelling(text) && splitPrefix(text).prefix?.toLowerCase() === (path.startsWith(`${prefix}:`) ? prefix?.toLowerCase() : void 0));
	return parsed.sources.filter((entry) => !isTracked(entry));
}
// src/sources/reader.ts
const NO_MEMBERS = /* @__PURE__ */ new Map();
/** Hashes the sources of one tree, in batches. A file is read once, and again only when its bytes leave a doubt. */
var SourceReader = class SourceReader {
	tree;
	own;
	known;
	digests = /* @__PURE__ */ new Map();
	/** Undefined for a document that has no sections to find, and is tracked whole. */
	sections = /* @__PURE__ */ new Map();
	readings = /* @__PURE__ */ new Map();
	examined = /* @__PURE__ */ new Set();
	constructor(tree, own, known) {
		this.tree = tree;
		this.own = own;
		this.known = known;
	}
	/** A reader of another tree, which takes from this one the files that are not `touched`. */
	beside(tree, touched) {
		return new SourceReader(tree, this.own, (path) => touched.has(path) ? void 0 : this.digests.get(path));
	}
	async load(wanted) {
		const sources = [...new Map(wanted.map((source) => [source.key, source])).values()].filter(({ key }) => !this.readings.has(key));
		await this.loadSections(sources.flatMap((source) => source.section && this.membersOf(source).get("") || []));
		const paths = require_lib_start.unique(sources.flatMap((source) => this.sectionsOf(source) ? [] : [...this.membersOf(source).values()]));
		for (const path of this.known ? paths : []) {
			const digest = this.known?.(path);
			if (digest) this.digests.set(path, digest);
		}
		const unread = paths.filter((path) => !this.digests.has(path));
		for (const [path, digest] of await digestFiles(this.tree, unread)) this.digests.set(path, digest);
		for (const source of sources) this.readings.set(source.key, this.read(source));
	}
	/** Adds the costly hashes, of CRLF line ends and of the content, to loaded files whose bytes do not match. */
	async examine(doubts) {
		const files = /* @__PURE__ */ new Map();
		const seen = /* @__PURE__ */ new Map();
		for (const { source, against } of doubts) {
			const keys = require_lib_start.remember(seen, against, () => /* @__PURE__ */ new Set());
			if (keys.has(source.key) || isPin(this.of(source))) continue;
			keys.add(source.key);
			for (const [name, digest] of this.of(source)) {
				if (this.examined.has(digest) || against && (!against.has(name) || sameBytes(digest, against.get(name)))) continue;
				this.examined.add(digest);
				const section = this.sectionsOf(source)?.get(source.section ?? "");
				if (section === void 0) require_lib_start.remember(files, this.membersOf(source).get(name) ?? "", () => []).push(digest);
				else digest.content = contentHashOf(source.path, section, this.own);
			}
		}
		for (const [path, fuller] of await digestFiles(this.tree, [...files.keys()], this.own)) for (const digest of files.get(path) ?? []) Object.assign(digest, fuller);
	}
	/** Takes the content hash of each loaded file from a record of the same bytes. */
	trust(source, recorded) {
		for (const [name, { hash, content }] of recorded) {
			const digest = this.of(source).get(name);
			if (digest?.raw === hash && isCurrentContentHash(content)) this.examined.add(Object.assign(digest, { content }));
		}
	}
	/** Empty for a source that is gone, or was not loaded. */
	of({ key }) {
		return this.readings.get(key)?.snapshot ?? /* @__PURE__ */ new Map();
	}
	/** Nothing is at its path, or its document lacks the section. */
	lacks(source) {
		const reading = this.readings.get(source.key);
		const { files } = this.tree;
		if (isUnfetched(files, source.path)) return false;
		if (!reading && this.membersOf(source).size === 0 && barePinOf(files, source.path) !== void 0) return false;
		return !source.outside && !reading?.problem && (reading?.snapshot ?? this.membersOf(source)).size === 0;
	}
	/** Why the source could not be read, if so. It then has no status. */
	problemWith({ key }) {
		return this.readings.get(key)?.problem;
	}
	/** The slugs of a document that a section source names. */
	slugsIn(source) {
		return [...this.sectionsOf(source)?.keys() ?? []];
	}
	membersOf(source) {
		const { files } = this.tree;
		return source.outside || hasTooManyFiles(files, source) ? NO_MEMBERS : membersOf(files, source.path);
	}
	sectionsOf(source) {
		return source.section ? this.sections.get(this.membersOf(source).get("") ?? "") : void 0;
	}
	async loadSections(paths) {
		const unread = paths.filter((path) => !this.sections.has(path));
		for (const [path, content] of await readFiles(this.tree, unread, require_lib_start.LIMITS.sectioned)) {
			const text = "code" in content ? void 0 : decodeDocument(content);
			this.sections.set(path, text === void 0 ? void 0 : sectionsOf(text));
		}
	}
	read(source) {
		const snapshot = /* @__PURE__ */ new Map();
		if (hasTooManyFiles(this.tree.files, source)) return {
			snapshot,
			problem: tooManyFiles(source)
		};
		if (!source.outside && !choicesOf(source.path)) return {
			snapshot,
			problem: tooManyChoices(source)
		};
		const { files } = this.tree;
		const pin = source.outside || this.membersOf(source).size > 0 ? void 0 : barePinOf(files, source.path);
		if (pin !== void 0) return { snapshot: snapshot.set("", digestOfPin(pin)) };
		const isForeign = files.mountOf(source.path) !== void 0 || submoduleOf(files, source.path) !== void 0;
		const commitOf = (path = "") => isForeign ? foreignCommitOf(files, path) : void 0;
		const sections = this.sectionsOf(source);
		const section = sections?.get(source.section ?? "");
		if (section !== void 0) snapshot.set("", {
			...digestText(section),
			commit: commitOf(this.membersOf(source).get(""))
		});
		for (const [name, path] of sections ? [] : this.membersOf(source)) {
			const digest = this.digests.get(path);
			if (!digest) return {
				snapshot: /* @__PURE__ */ new Map(),
				problem: cannotRead(path)
			};
			snapshot.set(name, isForeign ? {
				...digest,
				commit: commitOf(path)
			} : digest);
		}
		return { snapshot };
	}
};
function tooManyFiles({ key }) {
	return {
		code: "limit_exceeded",
		message: `${require_lib_start.quote(key)} holds more than the limit of ${require_lib_start.number(require_lib_start.LIMITS.filesPerSource)} files.`,
		fix: "Name a smaller folder, or narrow it with a glob."
	};
}
function tooManyChoices({ key }) {
	return {
		code: "limit_exceeded",
		message: `The braces of ${require_lib_start.quote(key)} give more than the limit of ${require_lib_start.number(require_lib_start.LIMITS.globChoices)} choices.`,
		fix: "Use a wildcard, or list a folder."
	};
}
function cannotRead(path) {
	return {
		code: "unreadable_file",
		message: `The source ${require_lib_start.quote(path)} cannot be read.`,
		fix: "Restore it as a regular file that this user may read."
	};
}
// src/staleness/bindings.ts
/** What each source was before: by its path, else by its alias, else as the successor of one that is gone. */
async function pairBindings(reader, sources, former = []) {
	const pairs = /* @__PURE__ */ new Map();
	const byKey = new Map(former.map((binding) => [binding.key, binding]));
	for (const source of sources) {
		const binding = byKey.get(source.key);
		if (binding) pairs.set(source, binding);
	}
	if (pairs.size === sources.length || former.length === 0) return pairs;
	const listed = new Set(sources.map(({ key }) => key));
	const byAlias = new Map(former.map((binding) => [binding.alias, binding]));
	for (const source of sources) {
		const binding = pairs.has(source) ? void 0 : byAlias.get(source.alias);
		if (binding && (source.origin === "block" || !listed.has(binding.key))) pairs.set(source, binding);
	}
	const taken = new Set(pairs.values());
	const left = former.filter((binding) => !taken.has(binding) && !listed.has(binding.key));
	const fresh = sources.filter((source) => !pairs.has(source));
	if (left.length > 0 && fresh.length > 0) for (const pair of await successors(reader, fresh, left)) pairs.set(...pair);
	return pairs;
}
/** A source that is gone goes to the new one that holds its text, else to the one with the nearest path. */
async function successors(reader, fresh, left) {
	const placeOf = ({ key }) => placeSource(reader.tree.files, "", key);
	await reader.load([...fresh, ...left.map(placeOf)]);
	const gone = new Set(left.filter((binding) => reader.lacks(placeOf(binding))));
	if (gone.size > 0) await reader.examine(fresh.map((source) => ({ source })));
	const free = new Map(fresh.map((source) => [source.key, source]));
	const holdingItsText = ({ hashes }) => [...free.values()].find((source) => [...reader.of(source)].some(([name, digest]) => sameContent(digest, hashes?.get(name))))?.key;
	const withNearestPath = ({ key }) => require_lib_start.nearest(key, free.keys());
	const pairs = /* @__PURE__ */ new Map();
	for (const find of [holdingItsText, withNearestPath]) for (const binding of gone) {
		const source = free.get(find(binding) ?? "");
		if (!source) continue;
		pairs.set(source, binding);
		free.delete(source.key);
		gone.delete(binding);
	}
	return pairs;
}
// src/staleness/memory.ts
/** What the records, and the base's files, say of sources. Most checks never ask. */
function memoryOf(records, tree, base) {
	const byPath = require_lib_start.once(() => require_lib_start.groupBy(records.flatMap(({ bindings }) => bindings), ({ key }) => withoutFragment(key)));
	const keys = require_lib_start.once(() => new Set(records.flatMap(({ bindings }) => bindings.map(({ key }) => key))));
	const prefixOf = ({ stored }) => require_lib_start.asText(stored.prefix)?.toLowerCase();
	const prefixes = require_lib_start.once(() => new Set(records.flatMap(({ bindings }) => bindings.map(prefixOf))));
	const byFile = require_lib_start.once(() => require_lib_start.groupBy(records, ({ file }) => file));
	return {
		wasHere: (path) => keys().has(path) || byPath().has(path) || base !== void 0 && membersOf(base.files, path).size > 0,
		wasOwn(written, { key, path }, { file }) {
			const prefix = written.toLowerCase();
			if (byPath().get(withoutFragment(key))?.some((binding) => prefixOf(binding) === prefix)) return true;
			const isOlder = (binding) => binding.key === key && !prefixOf(binding) && !hasContentHash(binding);
			return (prefixes().has(prefix) || byFile().get(file)?.some(({ bindings }) => bindings.some(isOlder))) === true && membersOf(tree.files, path).size > 0;
		}
	};
}
function withoutFragment(key) {
	const at = require_lib_start.fragmentStart(key);
	return at === -1 ? key : key.slice(0, at);
}
// src/staleness/dropped.ts
async function findDropped(head, base, states) {
	const lostRecords = (head.baseline.problem ? [] : [...states.values()]).flatMap(({ skill, sources }) => sources.filter(({ status, recorded, wasRecorded }) => status === "stale" && wasRecorded && !recorded).map(({ source, changes }) => ({
		cause: "record",
		skill,
		source,
		changes,
		accepted: false
	})));
	const losses = await findLosses(head, base);
	const unrecorded = losses.filter(({ hashes, source }) => !hashes && mayHaveChanged(head.tree, base, source));
	const atBase = await hashesAtBase(head.reader, base, unrecorded);
	const recorded = losses.flatMap(({ source, hashes }) => hashes ? {
		source,
		against: hashes
	} : []);
	await head.reader.load(recorded.map(({ source }) => source));
	await head.reader.examine(recorded);
	const lostSources = losses.flatMap((loss) => {
		const { cause, skill, source, hashes } = loss;
		const against = hashes ?? atBase.get(source.key);
		if (!against || head.reader.problemWith(source) || isUnfetched(head.tree.files, source.path)) return [];
		if (isPin(head.reader.of(source)) && !namesCommit(against)) return [];
		const changes = changesBetween(head.tree.files, source, against, head.reader.of(source)).filter(escapesOtherSources(head, loss, states.get(skill)));
		const lists = (record) => droppedSourcesOf(record).includes(source.key);
		const accepted = lists(head.records.get(skill)) && !lists(base.records.get(skill));
		return changes.length > 0 ? {
			cause,
			skill,
			source,
			changes,
			accepted
		} : [];
	});
	return [
		...lostRecords,
		...lostSources,
		...await findMovedText(head, base, states)
	];
}
/** Text that left a source for a file that is none. What changes there from now on would go unseen. */
async function findMovedText(head, base, states) {
	const watched = await changedSinceBase(head, base);
	const hasSomewhereToGo = base.touched.size > 1 || watched.some(({ source }) => source.section !== void 0);
	if (watched.length === 0 || !hasSomewhereToGo) return [];
	return (await (await Promise.resolve().then(() => require("./moved-text.js"))).findMoves(head, base, watched)).flatMap(({ skill, source, from, to }) => {
		const state = states.get(skill)?.sources.find((one) => one.source.key === source.key);
		const renamedTo = state?.renamedTo;
		const movedTo = to.filter((path) => renamedTo === void 0 || !(path === renamedTo || require_lib_start.isInside(path, renamedTo)));
		const accepted = isReviewed(states.get(skill), source, droppedSourcesOf(head.records.get(skill)));
		const changes = from.map((path) => ({
			path,
			member: "",
			change: "modified"
		}));
		return movedTo.length > 0 ? {
			cause: "moved",
			skill,
			source: state?.source ?? source,
			changes,
			movedTo,
			accepted
		} : [];
	});
}
/** The source was recorded anew, or given up and accepted, or another took over its record and is current. */
function isReviewed(state, { key }, givenUp) {
	const isCurrent = ({ recorded, changes }) => recorded && changes.length === 0;
	const sources = state?.sources ?? [];
	const same = sources.find(({ source }) => source.key === key);
	return same ? isCurrent(same) : givenUp.includes(key) || sources.length > 0 && sources.every(isCurrent);
}
/** The sources that skills had at the base, and that the change may have touched. */
async function changedSinceBase(head, base) {
	const pairs = [...base.earlier].filter(([skill]) => skill.parsed.intact);
	const rewritten = pairs.filter(([skill, before]) => skill.parsed !== before.parsed).map(([, before]) => before);
	const former = await resolveSources(base.graph, base.tree, memoryOf(base.allRecords, base.tree), rewritten);
	const changed = /* @__PURE__ */ new Map();
	return pairs.flatMap(([skill, before]) => (former.get(before) ?? skill.sources).filter((source) => require_lib_start.remember(changed, source.key, () => mayHaveChanged(head.tree, base, source))).map((source) => ({
		skill,
		source
	})));
}
/** A file given up for its folder is still tracked. With a record, its staleness must have come along too. */
function escapesOtherSources({ tree }, { hashes }, state) {
	const whole = (state?.sources ?? []).filter(({ source }) => !source.section);
	const watched = hashes ? new Set(whole.flatMap(({ changes }) => changes.map(({ path }) => path))) : filesBehind(tree.files, whole.map(({ source }) => source));
	return ({ path }) => !watched.has(path);
}
/** The sources that the base's skills had, and that no source of the head continues. */
async function findLosses(head, base) {
	const successors = new Map([...base.earlier].map(([skill, before]) => [before, skill]));
	const reinterpreted = base.graph !== head.graph || [...base.touched].some((path) => require_lib_start.nameOf(path) === ".gitignore");
	const ignoredFolders = require_lib_start.groupBy(head.graph.ignoredFiles, (file) => require_lib_start.nameOf(require_lib_start.parentOf(file)));
	const isNowIgnored = ({ file, dir }) => ignoredFolders.get(require_lib_start.nameOf(dir))?.some((other) => other === file || !base.tree.files.entries.has(other)) ?? false;
	const mayHaveLost = (before) => {
		const { bindings, sources } = before.parsed;
		const skill = successors.get(before);
		if (!skill) return isNowIgnored(before);
		const keptAll = skill.parsed === before.parsed && skill.sources.length === bindings.length + sources.length;
		return skill.parsed.intact && !keptAll;
	};
	const suspects = reinterpreted ? base.graph.skills.filter(mayHaveLost) : [];
	if (suspects.length === 0) return [];
	const losses = [];
	const baseRecords = new Map(base.allRecords.map((record) => [record.file, record]));
	const ignoredRecords = new Map(head.ignoredRecords.map((record) => [record.file, record]));
	for (const [before, sources] of await resolveSources(base.graph, base.tree, memoryOf(base.allRecords, base.tree), suspects)) {
		const skill = successors.get(before);
		const records = skill ? [base.records.get(skill), head.records.get(skill)] : [baseRecords.get(before.file), ignoredRecords.get(before.file)];
		const hashes = new Map(records.flatMap((record) => record?.bindings ?? []).map(({ key, hashes }) => [key, hashes]));
		const former = sources.filter(({ outside }) => !outside).map((source) => {
			const { key, alias } = source;
			return {
				cause: skill ? "binding" : "ignored",
				skill: skill ?? before,
				source,
				key,
				alias,
				hashes: hashes.get(key)
			};
		});
		const continued = new Set((await pairBindings(head.reader, skill?.sources ?? [], former)).values());
		for (const loss of former) if (!continued.has(loss)) losses.push(loss);
	}
	return losses;
}
// src/staleness/head.ts
/** The base tells where a deleted source used to be. It may still be loading while the head compiles. */
async function loadHead(own, { base, upstream } = {}) {
	const config = await readConfig(own);
	let tree = withUpstreams(own, config.upstreams.map(({ name }) => ({ name })));
	const graph = await compileGraph(tree, config);
	const baseline = await readBaseline(tree);
	const memory = memoryOf(baseline.records.concat(baseline.rivalRecords), tree, await base);
	for (const [skill, sources] of await resolveSources(graph, tree, memory)) skill.sources = sources;
	tree = await withSubmodules(tree, sourceSubmodules(tree, graph));
	if (upstream && tree.upstreams) tree = await withFetchedUpstreams(tree, config, graph, baseline.records);
	const head = withBaseline({
		tree,
		config,
		graph,
		reader: new SourceReader(tree, graph.manifestsByName)
	}, baseline);
	for (const [skill, record] of head.records) if (!skill.parsed.intact) addRecordedSources(tree, skill, record);
	return head;
}
/** A skill that stops parsing hides its sources, and must not pass for current. */
function addRecordedSources({ files }, { sources }, { bindings }) {
	const seen = new Set(sources.flatMap(({ key, alias }) => [key, alias]));
	for (const { key, alias = key } of bindings) {
		const place = placeSource(files, "", key);
		if (!seen.has(key) && !seen.has(alias) && !place.outside) sources.push({
			...place,
			alias,
			origin: "frontmatter",
			written: key,
			line: 1
		});
	}
}
function withBaseline({ tree, config, graph, reader }, baseline) {
	const isIgnored = ({ file }) => config.ignores(file) && tree.files.entries.has(file);
	const inPlay = baseline.records.filter((record) => !isIgnored(record));
	const records = pairRecords(graph.skills, inPlay, sourceExists(tree));
	const paired = new Set(records.values());
	return {
		tree,
		config,
		graph,
		reader,
		baseline,
		records,
		ignoredRecords: baseline.records.filter(isIgnored),
		orphanedRecords: inPlay.filter((record) => !paired.has(record))
	};
}
// src/graph/walk.ts
/**
* Strongly connected components, each listed after every component that it points to.
* Tarjan's algorithm with an explicit stack, because import chains can be deeper than the call stack.
*/
function components(nodes, targetsOf) {
	const visits = /* @__PURE__ */ new Map();
	const unassigned = [];
	const path = [];
	const result = [];
	const enter = (node) => {
		const visit = {
			node,
			targets: targetsOf(node),
			next: 0,
			order: visits.size,
			low: visits.size,
			slot: unassigned.length
		};
		visits.set(node, visit);
		unassigned.push(visit);
		path.push(visit);
	};
	for (const start of nodes) {
		if (!visits.has(start)) enter(start);
		for (let top = path.at(-1); top; top = path.at(-1)) {
			const target = top.targets[top.next++];
			if (target !== void 0) {
				const seen = visits.get(target);
				if (!seen) enter(target);
				else if (seen.slot !== -1) top.low = Math.min(top.low, seen.order);
				continue;
			}
			path.pop();
			const parent = path.at(-1);
			if (parent) parent.low = Math.min(parent.low, top.low);
			if (top.low !== top.order) continue;
			const members = unassigned.splice(top.slot);
			for (const member of members) member.slot = -1;
			result.push(members.map(({ node }) => node));
		}
	}
	return result;
}
/** Every skill that reaches one of `targets`, with its next step on a shortest way there. */
function dependentsOf(skills, targets) {
	const nextStep = /* @__PURE__ */ new Map();
	const reached = new Set(targets);
	if (reached.size === 0) return nextStep;
	const importers = /* @__PURE__ */ new Map();
	for (const skill of skills) for (const { to } of skill.edges) require_lib_start.remember(importers, to, () => []).push(skill);
	for (const skill of reached) for (const importer of importers.get(skill) ?? []) {
		if (!reached.has(importer)) nextStep.set(importer, skill);
		reached.add(importer);
	}
	return nextStep;
}
/** For each of `wanted`, those of `targets` that it reaches, in the order of `targets`. */
function reachedTargets(wanted, targets) {
	const position = new Map(targets.map((skill, index) => [skill, BigInt(index)]));
	const reach = /* @__PURE__ */ new Map();
	for (const component of components(wanted, (skill) => skill.edges.map(({ to }) => to))) {
		let bits = 0n;
		for (const skill of component) {
			const own = position.get(skill);
			if (own !== void 0) bits |= 1n << own;
			for (const { to } of skill.edges) bits |= reach.get(to) ?? 0n;
		}
		for (const skill of component) reach.set(skill, bits);
	}
	const toSkills = (bits) => {
		const digits = bits.toString(2);
		return [...digits.matchAll(/1/g)].flatMap(({ index }) => targets[digits.length - 1 - index] ?? []).reverse();
	};
	return new Map(wanted.map((skill) => [skill, toSkills(reach.get(skill) ?? 0n)]));
}
// src/staleness/judge.ts
/** The table of statuses, for one source. The first row that applies wins. */
function judge$1(facts) {
	const against = heldAgainst(facts);
	const changes = against ? staleChanges(facts, against) : [];
	const accepted = acceptedChanges(facts, changes);
	if (changes.length > 0) return {
		status: "stale",
		changes,
		accepted,
		staleSince: facts.recorded ? void 0 : against
	};
	if (accepted.length > 0) return {
		status: "accepted",
		changes,
		accepted
	};
	if (!facts.recorded && !facts.hasBase && !facts.atLastEdit) return {
		status: "unrecorded",
		changes,
		accepted
	};
	return {
		status: "current",
		changes,
		accepted
	};
}
function heldAgainst({ recorded, recordedAtBase, atBase, atLastEdit, edited, missing }) {
	if (recorded) return recorded;
	if (atLastEdit) return atLastEdit;
	if (recordedAtBase) return recordedAtBase;
	return edited && !missing ? void 0 : atBase;
}
/** A change is inherited when the base had it, and neither that file nor its hash has been touched since. */
function staleChanges(facts, against) {
	const { hasBase, recordedAtBase, atBase, changesSince, differedAtBase } = facts;
	const changes = changesSince(against);
	if (changes.length === 0) return [];
	const touched = new Set(atBase && changesSince(atBase).flatMap(({ path, renamedTo }) => [path, renamedTo ?? path]));
	const isInherited = ({ member, path }) => recordedAtBase !== void 0 && recordedAtBase.get(member)?.hash === against.get(member)?.hash && !touched.has(path) && differedAtBase(against, member);
	return changes.map((change) => ({
		...change,
		introduced: hasBase ? !isInherited(change) : null
	}));
}
function acceptedChanges(facts, stale) {
	const { recorded, recordedAtBase, atBase, edited, changesSince } = facts;
	const before = recordedAtBase ?? atBase;
	if (!recorded || !before || edited || sameHashes(recorded, before)) return [];
	const open = new Set(stale.map(({ member }) => member));
	return changesSince(before).filter(({ member }) => !open.has(member));
}
// src/git/history.ts
const RAW = [
	"--raw",
	"-z",
	"--no-abbrev",
	"--relative",
	"--no-ext-diff",
	"--no-textconv"
];
const MOST_COMMITS = 200;
/** These keep the command line within every platform's limit. */
const MOST_PATHS = 100;
const LONGEST_PATH = 300;
function parseRaw(output) {
	const fields = output.split("\0");
	const changes = [];
	for (let at = 0; at < fields.length; at++) {
		const [, before, after, status] = /^\n*:\d+ \d+ (\w+) (\w+) (\w)/.exec(fields[at] ?? "") ?? [];
		if (!before || !after) continue;
		const path = fields[++at] ?? "";
		changes.push({
			oids: [after, before],
			path,
			renamedTo: status === "R" ? fields[++at] : void 0
		});
	}
	return changes;
}
/** What differs between `from` and a commit, the index or the work tree, with renames detected. */
async function changesSince(repository, from, { commit, staged, isAsStaged }) {
	const command = commit ? [
		"diff-tree",
		"-r",
		from,
		commit
	] : [
		"diff-index",
		...staged || isAsStaged ? ["--cached"] : [],
		from
	];
	return parseRaw(await require_lib_start.gitOrEmpty(repository.root, [
		...command,
		"-M",
		...RAW,
		"--"
	], { variables: staged ? require_lib_start.indexVariables(repository) : {} }));
}
function log({ root }, from, paths, options) {
	const scope = paths.slice(0, MOST_PATHS).map((path) => `:(literal)${path.slice(0, LONGEST_PATH)}`);
	return require_lib_start.gitOrEmpty(root, [
		"log",
		"--no-show-signature",
		"--no-follow",
		"--no-renames",
		...options,
		from,
		"--",
		...scope
	]);
}
/** Recent changes to `paths`, newest first, on every side of a merge. */
async function pastChanges(repository, from, paths) {
	return parseRaw(await log(repository, from, paths, [
		`-${MOST_COMMITS}`,
		"--format=",
		...RAW,
		"-m",
		"--full-history"
	]));
}
/** All changes of the commits that last removed `paths`, newest first, with renames detected. */
async function removalsOf(repository, from, paths) {
	const input = await log(repository, from, paths, [
		`-${Math.min(paths.length, MOST_PATHS)}`,
		"--format=%H",
		"--diff-filter=D"
	]);
	if (input === "") return [];
	return parseRaw(await require_lib_start.gitOrEmpty(repository.root, [
		"diff-tree",
		"--stdin",
		"--no-commit-id",
		"-r",
		"-M",
		...RAW
	], { input }));
}
// src/staleness/renames.ts
const MOST_CANDIDATES = 2e3;
/** Where files that are gone went: by git's rename detection, then by equal content, then from history. */
async function findRenames(tree, base, gone) {
	const renames = /* @__PURE__ */ new Map();
	for (const { path } of gone) {
		const upstream = upstreamOf(tree, path);
		const successor = upstream?.renames?.get(pathInUpstream(upstream, path));
		if (upstream && successor !== void 0) renames.set(path, `${upstream.name}:${successor}`);
	}
	const pending = () => gone.filter(({ path }) => !renames.has(path) && !upstreamOf(tree, path));
	const learn = (changes) => {
		const moves = new Map(changes.toReversed().flatMap(({ path, renamedTo }) => renamedTo ? [[path, renamedTo]] : []));
		for (const { path } of pending()) {
			const destination = moves.get(path) ?? movedFolder(moves, path);
			if (destination !== void 0 && tree.files.exists(destination)) renames.set(path, destination);
		}
	};
	const { repository, commit } = tree;
	const inGit = repository.top !== void 0;
	if (inGit && pending().length > 0) learn(await changesSince(repository, base?.tree.commit ?? commit ?? "HEAD", tree));
	if (pending().length > 0) learn(await equalContent(tree, base, pending()));
	if (inGit && pending().length > 0) learn(await removalsOf(repository, commit ?? "HEAD", require_lib_start.unique(pending().map(({ path }) => path))));
	return renames;
}
function movedFolder(moves, folder) {
	for (const [from, to] of moves) {
		const rest = from.slice(folder.length);
		if (from.startsWith(`${folder}/`) && to.endsWith(rest)) return to.slice(0, -rest.length);
	}
}
async function equalContent(tree, base, gone) {
	const hashed = gone.filter(({ hash }) => hash !== void 0);
	const extensions = new Set(hashed.map(({ path }) => node_path.posix.extname(path)));
	const names = new Set(hashed.map(({ path }) => require_lib_start.nameOf(path)));
	const wasDeletedNow = base !== void 0 && hashed.every(({ path }) => base.touched.has(path));
	const candidates = tree.files.paths.filter((path) => {
		return tree.files.isFile(path) && extensions.has(node_path.posix.extname(path)) && !(wasDeletedNow && base.tree.files.isFile(path));
	});
	const isLikely = (path) => names.has(require_lib_start.nameOf(path)) || tree.files.entries.get(path)?.oid === void 0;
	const digests = [...await digestFiles(tree, candidates.length <= MOST_CANDIDATES ? candidates : candidates.filter(isLikely).slice(0, MOST_CANDIDATES))];
	const byHash = require_lib_start.groupBy(digests.flatMap(([path, { raw, lf }]) => [{
		path,
		hash: raw
	}, {
		path,
		hash: lf
	}]), ({ hash }) => hash);
	return hashed.map(({ path, hash = "" }) => ({
		path,
		renamedTo: byHash.get(hash)?.[0]?.path
	}));
}
// src/staleness/source-status.ts
async function assessSources(head, base, atLastEdits) {
	const held = await findRecords(head, base);
	const atBase = await readWhatDecides(head, base, held);
	const states = new Map(head.graph.skills.map((skill) => [skill, []]));
	for (const one of held) states.get(one.skill)?.push(stateOf(head, base, one, {
		atBase: atBase.get(one.source.key),
		atLastEdit: atLastEdits?.get(one.source)
	}));
	await addRenames(head, base, [...states.values()].flat());
	return states;
}
async function findRecords({ graph, tree, reader, baseline, records }, base) {
	const suspects = /* @__PURE__ */ new Map();
	const held = [];
	for (const skill of graph.skills) {
		if (skill.sources.length === 0) continue;
		const [record, baseRecord] = [baseline.problem ? void 0 : records.get(skill), base?.records.get(skill)];
		const now = await pairBindings(reader, skill.sources, record?.bindings);
		const before = baseRecord === record ? now : await pairBindings(reader, skill.sources, baseRecord?.bindings);
		for (const source of skill.sources) {
			const suspect = base !== void 0 && require_lib_start.remember(suspects, source.key, () => mayHaveChanged(tree, base, source));
			held.push({
				skill,
				source,
				record: now.get(source),
				recordedAtBase: before.get(source)?.hashes,
				suspect
			});
		}
	}
	return held;
}
/** A source with no record, that git shows to be as it was, is not read. Returns the others' hashes at the base. */
async function readWhatDecides({ reader, tree }, base, held) {
	const doubts = held.flatMap(({ source, record, recordedAtBase }) => [record?.hashes, recordedAtBase].flatMap((against) => against ? {
		source,
		against
	} : []));
	const needsFiles = ({ source, suspect }) => suspect || source.section !== void 0 || hasTooManyFiles(tree.files, source) || !choicesOf(source.path);
	await reader.load([...doubts, ...held.filter(needsFiles)].map(({ source }) => source));
	await reader.examine(doubts);
	if (!base) return /* @__PURE__ */ new Map();
	return hashesAtBase(reader, base, held.filter(({ suspect }) => suspect).map(({ source, recordedAtBase }) => ({
		source,
		against: recordedAtBase
	})));
}
function stateOf({ reader, tree }, base, held, { atBase, atLastEdit }) {
	const { skill, source, record, recordedAtBase } = held;
	const [problem, missing] = [reader.problemWith(source), reader.lacks(source)];
	const before = atBase && base?.reader.of(source);
	const unchecked = isUnfetched(tree.files, source.path) ? upstreamOf(tree, source.path)?.name : void 0;
	const now = unchecked ? snapshotOf(record?.hashes ?? recordedAtBase) : reader.of(source);
	const comparable = (hashes) => isPin(now) && !namesCommit(hashes) ? void 0 : hashes;
	const verdict = judge$1({
		hasBase: base !== void 0,
		recorded: comparable(record?.hashes),
		recordedAtBase: comparable(recordedAtBase),
		atBase,
		atLastEdit,
		edited: base?.edited.has(skill) ?? false,
		missing,
		changesSince: (hashes) => problem || source.outside ? [] : changesBetween(tree.files, source, before ? viaBase(hashes, before) : hashes, now),
		differedAtBase: (hashes, member) => !before || !isPin(before) && !sameContent(before.get(member), hashes.get(member))
	});
	const isNew = verdict.status === "accepted" || verdict.changes.some(({ introduced }) => introduced);
	return {
		...verdict,
		...unchecked && {
			unchecked,
			staleSince: recordedAtBase ?? /* @__PURE__ */ new Map()
		},
		source,
		introduced: base ? isNew : null,
		recorded: record?.hashes !== void 0,
		wasRecorded: recordedAtBase !== void 0,
		formerKey: record?.key === source.key ? void 0 : record?.key,
		missing,
		slugs: missing ? reader.slugsIn(source) : [],
		reason: verdict.accepted.length > 0 ? record?.stored.reason : void 0,
		problem
	};
}
/** The hash of a file with mixed line ends matches only those bytes. While the base has them, it can be translated. */
function viaBase(recorded, before) {
	const translate = (name, known) => {
		const digest = before.get(name);
		return digest?.mixed && sameBytes(digest, known) ? {
			...known,
			hash: digest.lf
		} : known;
	};
	return new Map([...recorded].map(([name, known]) => [name, translate(name, known)]));
}
async function addRenames({ tree }, base, states) {
	const declaredBefore = require_lib_start.once(() => new Set(base?.graph.skills.flatMap(({ parsed }) => [...parsed.bindings.map(({ path }) => path), ...parsed.sources.map(({ text }) => text)])));
	const matters = ({ source, changes }) => !base || base.isImplied || changes.length > 0 || !declaredBefore().has(source.written);
	const gone = states.filter((state) => state.missing && matters(state) && membersOf(tree.files, state.source.path).size === 0);
	const renames = await findRenames(tree, base, gone.map(({ source: { path, section }, changes: [change], formerKey }) => {
		return {
			path,
			hash: section || formerKey || change?.path !== path ? void 0 : change.was?.hash
		};
	}));
	for (const state of gone) {
		const { path } = state.source;
		const renamedTo = renames.get(path);
		if (renamedTo === void 0) continue;
		state.renamedTo = renamedTo;
		state.changes = state.changes.map((change) => ({
			...change,
			change: "renamed",
			renamedTo: renamedTo + change.path.slice(path.length)
		}));
	}
}
// src/staleness/status.ts
/** The status of every skill, in the order of the graph. */
async function assessSkills(head, base, atLastEdits) {
	const { skills } = head.graph;
	const sources = await assessSources(head, base, atLastEdits);
	const having = (test) => skills.filter((skill) => sources.get(skill)?.some(test));
	const stale = having(({ status }) => status === "stale");
	const newlyStale = new Set(having(({ status, introduced }) => status === "stale" && introduced === true));
	const affected = dependentsOf(skills, stale);
	const newlyAffected = newlyStale.size === stale.length ? affected : dependentsOf(skills, newlyStale);
	const via = reachedTargets([...affected.keys()], stale);
	const wasTroubled = troubledAtBase(base, having(({ status, introduced }) => status === "stale" && introduced === false));
	const stateOf = (skill) => {
		const own = sources.get(skill) ?? [];
		const has = (wanted) => own.some(({ status }) => status === wanted);
		const state = (status, introduced) => ({
			skill,
			status,
			introduced: base ? introduced : null,
			sources: own,
			via: []
		});
		if (has("stale")) return state("stale", newlyStale.has(skill));
		if (affected.has(skill)) return {
			...state("affected", newlyAffected.has(skill) || !wasTroubled(skill)),
			via: via.get(skill) ?? [],
			nextStep: newlyAffected.get(skill) ?? affected.get(skill)
		};
		if (has("accepted")) return state("accepted", true);
		return state(has("unrecorded") ? "unrecorded" : "current", false);
	};
	return new Map(skills.map((skill) => [skill, stateOf(skill)]));
}
/** Whether a skill already reached one of the inherited stale skills, by the imports that it had at the base. */
function troubledAtBase(base, inherited) {
	if (!base) return () => false;
	const targets = inherited.flatMap((skill) => base.earlier.get(skill) ?? []);
	const troubled = dependentsOf(base.graph.skills, targets);
	return (skill) => troubled.has(base.earlier.get(skill) ?? skill);
}
/** The upstreams of a skill's sources that this run did not read. Undefined when there are none. */
function uncheckedUpstreamsOf({ sources }) {
	const names = require_lib_start.unique(sources.flatMap(({ unchecked }) => unchecked ?? []));
	return names.length > 0 ? names.sort() : void 0;
}
// src/staleness/analysis.ts
async function analyse(trees, isImplied = false) {
	const head = await loadHead(await trees.head, trees);
	const base = trees.base && {
		...await loadBase(head, await trees.base),
		isImplied
	};
	const states = await assessSkills(head, base);
	return {
		...head,
		base,
		states,
		dropped: base ? await findDropped(head, base, states) : []
	};
}
async function analyseWorkTree(options) {
	return analyse(await require_lib_start.openCheckout(options));
}
/** For commands that write. With no base given, they compare with where the branch left the default one. */
async function analyseBranch(options) {
	return analyse(await require_lib_start.openCheckout(options, require_lib_start.defaultBase), true);
}
// src/evidence/evidence.ts
const NO_EVIDENCE = {
	examined: [],
	wrongLines: [],
	skills: /* @__PURE__ */ new Map(),
	textOf: () => "",
	passedOver: []
};
// src/rules/draft.ts
/** Words that end a sentence with the commit behind it, where one is known. */
function inCommit(commit) {
	return commit ? ` (commit ${commit.hash.slice(0, 9)}, ${commit.date})` : "";
}
function inSkill(skill, problem) {
	return {
		file: skill.file,
		skill,
		package: skill.package,
		...problem
	};
}
/** `place` is the key of `package.json` whose line it points at. */
function inManifest(pkg, place, problem) {
	return {
		file: pkg.manifest.file,
		line: pkg.manifest.locator.lineOf(...place),
		package: pkg,
		...problem
	};
}
const RAISED_BY_FAIL_ON_STALE = /* @__PURE__ */ new Set([
	"stale_skill",
	"tracking_dropped",
	"baseline_outdated"
]);
/** No setting lets these fail a change that inherited them. */
const STALENESS = /* @__PURE__ */ new Set([
	"stale_skill",
	"affected_skill",
	"baseline_outdated",
	"removed_reference",
	"outdated_text",
	"disputed_line"
]);
const LEAKS_AND_BROKEN_RECORDS = /* @__PURE__ */ new Set([
	"artifacts_leaked",
	"state_leaked",
	"hardcoded_token",
	"invalid_baseline"
]);
/** Any other error that a change inherited is a warning. */
function failsEveryChange(code, configured) {
	if (STALENESS.has(code)) return false;
	return configured === "error" || RULES[code].area === "Dependencies" || LEAKS_AND_BROKEN_RECORDS.has(code);
}
const ORDER = {
	error: 0,
	warning: 1,
	notice: 2
};
/** Gives drafts their levels, drops those that are off, and sorts the rest. */
function toFindings(drafts, { config, failOnStale, hasBase }) {
	const findings = [];
	for (const draft of drafts) {
		const { code, message, file, line, fix, paths, remedy, cause, term, replacement, before, after } = draft;
		const raised = failOnStale && RAISED_BY_FAIL_ON_STALE.has(code) && !draft.reviewed;
		const configured = config.levelOf(code, file);
		const level = configured ?? (raised ? "error" : draft.severity ?? RULES[code].severity);
		if (level === "off") continue;
		const introduced = hasBase ? draft.introduced ?? true : void 0;
		const severity = introduced === false && level === "error" && !failsEveryChange(code, configured) ? "warning" : level;
		findings.push({
			code,
			severity,
			message,
			file,
			line,
			fix,
			package: draft.package?.name,
			skill: draft.skill?.id,
			introduced,
			paths,
			remedy,
			cause,
			term,
			replacement,
			model: draft.model,
			reason: draft.reason,
			suggestion: draft.suggestion,
			before,
			after,
			commit: draft.commit?.hash,
			date: draft.commit?.date
		});
	}
	return sortFindings(findings);
}
/** For drafts that say what could not be done, which no setting can change. */
function withUsualLevels(drafts) {
	return toFindings(drafts, { config: { levelOf: () => void 0 } });
}
function sortFindings(findings) {
	return findings.sort((a, b) => ORDER[a.severity] - ORDER[b.severity] || require_lib_start.compareText(a.file, b.file) || (a.line ?? 0) - (b.line ?? 0) || require_lib_start.compareText(a.code, b.code) || require_lib_start.compareText(a.message, b.message));
}
function passes(findings) {
	return findings.every(({ severity }) => severity !== "error");
}
// src/graph/plugins.ts
const PATH_FIELDS = [
	"skills",
	"commands",
	"agents",
	"hooks",
	"mcpServers",
	"lspServers",
	"outputStyles"
];
function isPluginFile(path) {
	return path.endsWith(".json") && /(?:^|\/)\.claude-plugin\/(?:plugin|marketplace)\.json$/.test(path);
}
async function readPlugins(tree, config) {
	return [...await readTexts(tree, tree.files.paths.filter((path) => isPluginFile(path) && !isSkipped(tree.files, path) && !config.ignores(path)), require_lib_start.LIMITS.manifest)].flatMap(([file, content]) => {
		const text = "code" in content ? "" : content.text;
		const parsed = "code" in content ? { value: {} } : parseJson(text, content.encoding);
		const data = "value" in parsed ? require_lib_start.asRecord(parsed.value) : {};
		const [root, locator] = [require_lib_start.parentOf(require_lib_start.parentOf(file)), new JsonLocator(text)];
		const describe = (fields, place) => ({
			file,
			isEntry: place.length > 0,
			name: require_lib_start.asText(fields.name) ?? require_lib_start.nameOf(root),
			version: require_lib_start.asText(fields.version),
			paths: PATH_FIELDS.flatMap((field) => [fields[field]].flat().flatMap((written, index) => typeof written === "string" ? {
				field,
				written,
				line: () => locator.lineOf(...place, field, index)
			} : [])),
			lineOf: (field) => locator.lineOf(...place, field)
		});
		if ("fault" in parsed) return {
			...describe({}, []),
			dir: root,
			fault: parsed.fault
		};
		if (require_lib_start.nameOf(file) === "plugin.json") return {
			...describe(data, []),
			dir: root
		};
		const pluginRoot = require_lib_start.asText(require_lib_start.asRecord(data.metadata).pluginRoot) ?? "";
		return (Array.isArray(data.plugins) ? data.plugins : []).map(require_lib_start.asRecord).flatMap((entry, index) => {
			const { source } = entry;
			if (typeof source !== "string" || /^[\w+-]+:|^git@/.test(source)) return [];
			const readings = [source, `${pluginRoot}/${source}`].flatMap((path) => require_lib_start.resolveWritten(root, path) ?? []);
			const dir = (source.startsWith(".") ? readings : readings.toReversed()).find((path) => tree.files.exists(path)) ?? readings[0];
			return {
				...describe(entry, ["plugins", index]),
				source,
				dir
			};
		});
	});
}
/** The folders that a plugin's skills are loaded from. */
function skillFoldersOf({ dir, paths, isEntry }, files) {
	if (dir === void 0) return [];
	const named = paths.flatMap(({ field, written }) => field === "skills" ? require_lib_start.resolveWritten(dir, written) ?? [] : []);
	const usual = isEntry && named.length > 0 ? [] : [require_lib_start.childOf(dir, "skills"), require_lib_start.childOf(dir, "SKILL.md")];
	return [...named, ...usual].map((path) => files.follow(path) ?? path);
}
function isInFolders({ file }, folders) {
	return folders.has(file) || require_lib_start.foldersAbove(file).some((folder) => folders.has(folder));
}
// src/rules/baseline-rules.ts
const SYNC = {
	fix: `Run \`skillgate sync\` and commit \`${require_lib_start.BASELINE_PATH}\`.`,
	remedy: "sync"
};
function baselineRules(analysis) {
	const { baseline, graph, base, states, records, orphanedRecords } = analysis;
	const isRewritten = base?.touched.has(".agentpack/compiled.json") ?? true;
	if (baseline.problem) return [{
		...baseline.problem,
		file: require_lib_start.BASELINE_PATH,
		remedy: baseline.stored && "sync",
		introduced: isRewritten
	}];
	if (!baseline.exists) {
		if (graph.skills.filter(({ parsed }) => parsed.bindings.length > 0).length === 0) return [];
		const message = "Skills bind sources, and there is no baseline to hold them against.";
		const introduced = isRewritten || !base?.graph.skills.some(({ parsed }) => parsed.bindings.length > 0);
		return [{
			code: "missing_baseline",
			message,
			...SYNC,
			file: require_lib_start.BASELINE_PATH,
			introduced
		}];
	}
	const earlierOrphans = require_lib_start.once(() => {
		const inUse = new Set(base?.graph.skills.map(({ file }) => file));
		return new Set(base?.allRecords.map(({ file }) => file).filter((file) => !inUse.has(file)));
	});
	const wasOrphaned = (file) => earlierOrphans().has(file);
	const drafts = orphanedRecords.map(({ id, file, entryName }) => {
		return {
			code: "baseline_outdated",
			message: `The baseline still records ${require_lib_start.quote(id ?? file)}, which is gone.`,
			...SYNC,
			file: require_lib_start.BASELINE_PATH,
			package: graph.packagesByName.get(entryName),
			introduced: !wasOrphaned(file),
			cause: require_lib_start.BASELINE_PATH
		};
	});
	for (const state of states.values()) {
		const { skill } = state;
		const difference = isDescribable(skill) ? differenceFrom(records.get(skill), state) : void 0;
		if (!difference) continue;
		const message = `The baseline is out of date for ${require_lib_start.quote(skill.id)}: ${difference.what}.`;
		const before = base?.earlier.get(skill);
		const isSameRecord = base?.tree.files.entries.has(".agentpack/compiled.json") && (0, node_util.isDeepStrictEqual)(records.get(skill)?.stored, base.records.get(skill)?.stored);
		const introduced = !before || !isSameRecord || declarationsOf(before) !== declarationsOf(skill);
		drafts.push(inSkill(skill, {
			code: "baseline_outdated",
			message,
			...SYNC,
			line: difference.line ?? 1,
			introduced,
			cause: require_lib_start.BASELINE_PATH
		}));
	}
	return drafts;
}
/** All of a skill that the baseline is held against. */
function declarationsOf({ id, file, parsed: { bindings, imports, sources } }) {
	const declared = [
		bindings.map(({ alias, path }) => `${alias}=${path}`),
		imports.map(({ alias, target }) => `${alias}=${target}`),
		sources.map(({ text }) => text)
	];
	return JSON.stringify([
		id,
		file,
		...declared.map((list) => list.sort())
	]);
}
function differenceFrom(record, { skill, sources }) {
	if (!record) return isRecordable(skill) ? { what: "the skill is not recorded" } : void 0;
	if (!isRecordable(skill) && droppedSourcesOf(record).length === 0) return { what: "it no longer has sources" };
	if (record.file !== skill.file || (record.id ?? skill.id) !== skill.id) return { what: "the skill was moved or renamed" };
	const boundKeys = new Set(record.bindings.map(({ key }) => key));
	const boundByAlias = new Map(record.bindings.map(({ stored, key }) => [stored.localName, key]));
	for (const { source, recorded, missing, problem, staleSince } of sources) {
		const isListed = source.origin === "block" ? boundByAlias.get(source.alias) === source.key : boundKeys.has(source.key);
		const lacksHash = !recorded && !missing && !problem && !source.outside && staleSince?.size !== 0;
		if (!isListed || lacksHash) return {
			what: `the source ${require_lib_start.quote(source.key)} is new or repointed`,
			line: source.line
		};
	}
	if (record.bindings.length > sources.length) return { what: "a source was removed" };
	const imported = new Map(record.stored.skillImports?.map(({ localName, target }) => [localName, target]));
	const added = skill.parsed.imports.find(({ alias, target }) => imported.get(alias) !== target);
	if (added) return {
		what: `the import of ${require_lib_start.quote(added.target)} is new or repointed`,
		line: added.line
	};
	return imported.size > skill.parsed.imports.length ? { what: "an import was removed" } : void 0;
}
// src/graph/misalignments.ts
var import_satisfies = /* @__PURE__ */ require_rolldown_runtime.__toESM(require_vendor_semver.require_satisfies(), 1);
var import_valid = /* @__PURE__ */ require_rolldown_runtime.__toESM(require_vendor_semver.require_valid(), 1);
/** `importedBefore` gives the packages that a baseline records as imported. */
function findMisalignments(graph, root, importedBefore) {
	let recordedImports;
	const installed = /* @__PURE__ */ new Map();
	const isSkillPackage = (name, from) => {
		if (graph.packagesByName.has(name)) return true;
		if ((recordedImports ??= importedBefore()).has(name)) return true;
		const folders = [from.dir, ...require_lib_start.foldersAbove(from.dir)].map((folder) => (0, node_path.join)(root, folder, "node_modules", name));
		return isPackageName(name) && folders.some((folder) => require_lib_start.remember(installed, folder, () => holdsSkills(folder)));
	};
	return graph.packages.filter(({ manifest, name }) => !manifest.problem && manifest.name && !graph.ambiguousNames.has(name)).map((pkg) => {
		const declared = dependenciesOf(pkg.manifest.data);
		const used = /* @__PURE__ */ new Set([pkg.name]);
		const missing = [];
		for (const skill of pkg.skills) for (const statement of skill.parsed.imports) {
			const name = statement.packageName;
			if (!used.has(name) && !declared.has(name) && isPackageName(name)) missing.push({
				skill,
				import: statement
			});
			used.add(name);
		}
		for (const { edges } of pkg.skills) for (const { to } of edges) used.add(to.package?.name);
		const certain = !pkg.partial && pkg.skills.length > 0 && pkg.skills.every(({ parsed }) => parsed.imports.every(({ packageName }) => isPackageName(packageName)));
		return {
			package: pkg,
			missing,
			unused: (pkg.convention === "agentpack" && certain ? [...declared.keys()] : []).filter((name) => !used.has(name) && isSkillPackage(name, pkg))
		};
	});
}
function holdsSkills(folder) {
	if (["SKILL.md", "dist/agentpack.json"].some((file) => (0, node_fs.existsSync)((0, node_path.join)(folder, file)))) return true;
	try {
		return (0, node_fs.readdirSync)((0, node_path.join)(folder, "skills"), {
			recursive: true,
			encoding: "utf8"
		}).some((path) => path.endsWith("SKILL.md"));
	} catch {
		return false;
	}
}
// src/rules/dependency-rules.ts
function dependencyRules({ graph, tree, records }) {
	return [
		...findMisalignments(graph, tree.repository.root, () => importedPackages(records)).flatMap(misaligned),
		...graph.packages.flatMap((pkg) => pkg.manifest.problem ? [] : declaredRanges(graph, pkg)),
		...graph.skills.flatMap((skill) => badImports(graph, skill)),
		...cycles(graph)
	];
}
function misaligned({ package: pkg, missing, unused }) {
	return [...missing.map(({ skill, import: { packageName, line } }) => inSkill(skill, {
		code: "missing_dependency_declaration",
		message: `${require_lib_start.quote(skill.id)} imports from ${require_lib_start.quote(packageName)}, which is not in the \`dependencies\` of ${require_lib_start.quote(pkg.manifest.file)}.`,
		fix: "Run `skillgate sync` to add it.",
		remedy: "sync",
		line,
		subject: packageName
	})), ...unused.map((name) => inManifest(pkg, ["dependencies", name], {
		code: "unused_dependency",
		subject: name,
		message: `${require_lib_start.quote(pkg.name)} depends on the skill package ${require_lib_start.quote(name)}, and no skill imports it.`,
		fix: "Run `skillgate sync` to remove it, or import one of its skills.",
		remedy: "sync"
	}))];
}
/** The semver range of a dependency. Undefined when any version will do, or when it is a path, a URL or a tag. */
function semverRange(declared) {
	const range = declared.replace(/^workspace:/, "").trim();
	return [
		"",
		"*",
		"^",
		"~"
	].includes(range) || (0, import_valid.default)(range) === null ? void 0 : range;
}
function declaredRanges(graph, pkg) {
	return [...dependenciesOf(pkg.manifest.data)].flatMap(([name, declared]) => {
		const place = ["dependencies", name];
		if (!isPackageName(name)) return [inManifest(pkg, place, {
			code: "invalid_dependency_name",
			subject: name,
			message: `${require_lib_start.quote(name)} is not a valid package name.`,
			fix: "Name the package alone, as `name` or `@scope/name`."
		})];
		const version = graph.ambiguousNames.has(name) ? void 0 : graph.packagesByName.get(name)?.manifest.version;
		const isAsSyncWrites = declared === `^${version}`;
		const range = isSemver(version) && !isAsSyncWrites ? semverRange(declared) : void 0;
		if (version === void 0 || range === void 0 || (0, import_satisfies.default)(version, range)) return [];
		return inManifest(pkg, place, {
			code: "dependency_range_mismatch",
			subject: name,
			message: `${require_lib_start.quote(pkg.name)} asks for ${require_lib_start.quote(name)} at ${require_lib_start.quote(declared)}, and this repository has ${require_lib_start.quote(version)}.`,
			fix: `Check that its skills fit that version, then change the range to ${require_lib_start.quote(`^${version}`)}.`
		});
	});
}
function badImports(graph, skill) {
	if (skill.parsed.imports.length === 0) return [];
	const resolved = new Set(skill.edges.map((edge) => edge.import));
	return skill.parsed.imports.flatMap((statement) => {
		const { packageName, target, line } = statement;
		if (resolved.has(statement)) return [];
		if (!isPackageName(packageName)) return inSkill(skill, {
			code: "invalid_dependency_name",
			subject: packageName,
			message: `${require_lib_start.quote(packageName)} is not a valid package name.`,
			fix: "Import from `@scope/pkg` or `@scope/pkg:name`, never from a path.",
			line
		});
		const pkg = graph.packagesByName.get(packageName);
		if (!graph.manifestsByName.has(packageName) || pkg?.uncertain) return [];
		const fix = pkg ? importAdvice(pkg, target) : "That package has no skills. Add one, or remove the import.";
		return inSkill(skill, {
			code: "unresolved_import",
			subject: target,
			cause: target,
			message: `${require_lib_start.quote(packageName)} does not export ${require_lib_start.quote(target)}.`,
			fix,
			line
		});
	});
}
const MOST_SUGGESTED = 200;
function importAdvice({ skills, manifest }, target) {
	const ids = skills.slice(0, MOST_SUGGESTED).map(({ id }) => id);
	return require_lib_start.asRecord(manifest.data.agentpack).root !== void 0 && skills.every(({ primary }) => primary) ? `Its \`agentpack.root\` leads to ${require_lib_start.quote(manifest.skillsRoot)}, which holds no skill. Correct that, or the import.` : `Import one of its exports.${require_lib_start.offer(require_lib_start.nearest(target, ids))}`;
}
function cycles({ skills }) {
	const imported = (skill) => skill.edges.filter((edge) => edge.import).map(({ to }) => to);
	return components(skills.filter(({ edges }) => edges.length > 0), imported).flatMap((component) => {
		const members = new Set(component);
		const ordered = require_lib_start.sortBy(component, ({ id }) => id);
		const [first] = ordered;
		const closing = first?.edges.find((edge) => edge.import && members.has(edge.to));
		if (!first || !closing) return [];
		const message = `${require_lib_start.quoteList(ordered.map(({ id }) => id))} ${members.size === 1 ? "imports itself" : "import each other"}.`;
		return inSkill(first, {
			code: "import_cycle",
			subjects: ordered.map(({ name }) => name),
			message,
			fix: "Remove one import of the circle, or move what they share into a skill of its own.",
			line: closing.import?.line,
			paths: ordered.map(({ file }) => file)
		});
	});
}
// src/rules/document-rules.ts
/** What the parser found, and what can only be told once a skill's place is known. */
function documentRules({ graph, asked = graph.skills }) {
	return [...asked.flatMap(ownFaults), ...graph.packages.flatMap(duplicateNames$1)];
}
function ownFaults(skill) {
	const { parsed, package: pkg, file } = skill;
	const drafts = parsed.problems.map((problem) => inSkill(skill, problem));
	const require$1 = (key, advice) => {
		if (!parsed.fields || parsed[key] !== void 0 || (parsed.fields.data[key] ?? "") instanceof Object) return;
		const line = parsed.fields.lines.get(key) ?? 1;
		drafts.push(inSkill(skill, {
			code: `missing_${key}`,
			message: `The frontmatter has no ${require_lib_start.quote(key)}.`,
			fix: advice,
			line
		}));
	};
	if (pkg && !(pkg.convention === "plain" && pkg.private)) require$1("name", `Add ${require_lib_start.quote(`name: ${skill.name}`)}.`);
	require$1("description", "Add a `description:` that says when an agent should use the skill.");
	if (require_lib_start.nameOf(file) !== "SKILL.md") {
		const message = `The file is named ${require_lib_start.quote(require_lib_start.nameOf(file))}. Loaders on Linux look only for \`SKILL.md\`.`;
		drafts.push(inSkill(skill, {
			code: "misnamed_skill_file",
			message,
			fix: "Rename it to `SKILL.md` with `git mv`.",
			line: 1
		}));
	}
	return drafts;
}
function duplicateNames$1({ skills }) {
	if (skills.length < 2) return [];
	const named = skills.filter(({ parsed }) => parsed.name !== void 0);
	const primaryName = named.find(({ primary }) => primary)?.name;
	const nameKey = ({ name, parsed }) => name === primaryName ? parsed.name : name;
	return [...require_lib_start.groupBy(named, nameKey).values()].flatMap((group) => {
		const [first, ...others] = group.toSorted((a, b) => Number(a.displaced) - Number(b.displaced));
		return others.map((skill) => inSkill(skill, {
			code: "duplicate_skill_name",
			subject: skill.name,
			message: `${require_lib_start.quote(first?.file ?? "")} already has the name ${require_lib_start.quote(skill.name)}.`,
			fix: "Give each skill of a package its own name.",
			line: skill.parsed.fields?.lines.get("name")
		}));
	});
}
// src/rules/evidence-rules.ts
const LONGEST_QUOTE = 300;
const SILENCE = "If it is right as it stands, end it with `<!-- skillgate-ignore -->`.";
function evidenceRules({ wrongLines, stamps = [], passedOver }) {
	const [first] = passedOver;
	const tooLarge = first === void 0 ? [] : [{
		code: "change_too_large",
		message: `${require_lib_start.count(passedOver.length, "file")} could not be searched for wrong lines, being huge, generated or out of reach: ${require_lib_start.quoteList(passedOver, 3)}.`,
		fix: "If a skill rests on one of them, read it against the change.",
		file: first,
		paths: passedOver,
		introduced: true
	}];
	return [...[...wrongLines, ...stamps].map(toDraft), ...tooLarge];
}
function toDraft(wrong) {
	const { skill, file, line, subject, term, replacement, paths, introduced, commit } = wrong;
	const [before, after] = [wrong.before, wrong.after].map((text) => text && require_lib_start.clip(text, LONGEST_QUOTE));
	const isText = [
		"value",
		"rule",
		"message",
		"stamp"
	].includes(subject);
	const mend = isText ? "Rewrite the line to say what the source says now." : "Correct the line, or remove it.";
	return {
		code: subject === "stamp" ? "outdated_stamp" : isText ? "outdated_text" : "removed_reference",
		skill,
		package: skill?.package,
		message: `${explain$1(wrong)}${inCommit(commit)}.`,
		fix: replacement === void 0 ? `${mend} ${SILENCE}` : `Write ${require_lib_start.quote(replacement)}, or run \`skillgate fix${commit ? " --audit" : ""}\`.`,
		remedy: replacement === void 0 ? void 0 : "fix",
		file,
		line,
		term,
		replacement,
		paths,
		before,
		after,
		introduced,
		commit
	};
}
function explain$1({ skill, subject, term, replacement, paths, introduced }) {
	const [name, where] = [require_lib_start.quote(term.replaceAll("`", "")), require_lib_start.quoteList(paths, 2)];
	const speaker = skill ? "The skill" : "The file";
	const when = introduced === false ? " before this change" : "";
	switch (subject) {
		case "value": return `${speaker} says ${name}, and ${where} ${replacement === void 0 ? "no longer does" : `now says ${require_lib_start.quote(replacement)}`}`;
		case "rule": return `${speaker} follows a rule that was rewritten in ${where}${when}`;
		case "path": return `${name} was ${replacement === void 0 ? "deleted" : `moved to ${require_lib_start.quote(replacement)}`}${when}`;
		case "skill": return `The skill ${name} was ${replacement === void 0 ? "removed" : `renamed to ${require_lib_start.quote(replacement)}`}${when}`;
		case "stamp": return `The skill is stamped ${name}, and ${where} has moved on`;
		case "call": return `This call of ${name} no longer fits its parameters in ${where}${when}`;
		case "message": return `The message ${name} is no longer in ${where}`;
		case "quotation": return `${name} is no longer in ${where}`;
		case "unexported": return `${name} is no longer exported by its package: it left ${where}${when}`;
		case "required": return `${name} is no longer optional in ${where}`;
		default: return `The ${subject} ${name} was ${replacement === void 0 ? "removed from" : `renamed to ${require_lib_start.quote(replacement)} in`} ${where}${when}`;
	}
}
// src/tarball/entry-points.ts
const NODE_CONDITIONS = /* @__PURE__ */ new Set([
	"node",
	"node-addons",
	"import",
	"require",
	"module-sync",
	"default"
]);
/** Any further condition is a team's own, and usually leads to source that is not meant to ship. */
const TOOL_CONDITIONS = /* @__PURE__ */ new Set(["types", "browser"]);
const MAIN_ENDINGS = [
	"",
	".js",
	".json",
	".node",
	"/index.js",
	"/index.json",
	"/index.node",
	"/package.json"
];
const DEEPEST = 20;
const inPackage = (path) => node_path.posix.join("/", path.replaceAll("\\", "/")).slice(1);
function binPaths(bin) {
	return (typeof bin === "string" ? [bin] : require_lib_start.isTextList(bin) ? bin : Object.values(require_lib_start.asRecord(bin))).flatMap((path) => typeof path === "string" ? inPackage(path) : []);
}
function entryPointsOf({ main, bin, exports }) {
	return [
		...(require_lib_start.asText(main) === void 0 ? [] : [inPackage(String(main))]).map((target) => ({
			field: "main",
			target,
			loaded: exports == null
		})),
		...binPaths(bin).map((target) => ({
			field: "bin",
			target,
			loaded: true
		})),
		...exportTargets(exports, true, 0)
	];
}
function exportTargets(value, loaded, depth) {
	if (typeof value === "string") return value.startsWith("./") ? [{
		field: "exports",
		target: inPackage(value),
		loaded
	}] : [];
	if (depth > DEEPEST) return [];
	if (Array.isArray(value)) return value.map((item) => exportTargets(item, loaded, depth + 1)).find(({ length }) => length > 0) ?? [];
	return Object.entries(require_lib_start.asRecord(value)).flatMap(([key, inner]) => {
		if (key.startsWith(".") || NODE_CONDITIONS.has(key)) return exportTargets(inner, loaded, depth + 1);
		return TOOL_CONDITIONS.has(key) ? exportTargets(inner, false, depth + 1) : [];
	});
}
/** Whether Node would find it among these files. Only `main` may leave out its ending. */
function resolves({ field, target }, files) {
	if (field === "main") {
		const stem = target.replace(/\/$/, "");
		return [
			...stem === "" ? [] : MAIN_ENDINGS.map((ending) => stem + ending),
			"index.js",
			"index.json",
			"index.node"
		].some((path) => files.has(path));
	}
	if (!(field === "exports" && (target.includes("*") || target.endsWith("/") || target === ""))) return files.has(target) || files.has(decodeLoosely(target));
	const parts = (target.includes("*") ? target : `${target}*`).split("*");
	const [start = "", fixed] = [parts[0], parts.join("").length];
	const fits = (path) => path.length > fixed && path === parts.join(path.slice(start.length, start.length + (path.length - fixed) / (parts.length - 1)));
	return [...files].some(fits);
}
// src/tarball/pattern-words.ts
/** What every path must hold, in lower case, that a pattern of any syntax matches. */
function wordsOf(pattern) {
	if (/\.\.|[^ -~]/.test(pattern)) return [];
	return pattern.toLowerCase().replace(/^!+/, "").replace(/[!+@]?[[{(\\].*/, "").split(/[*?/]+/).filter((word) => word !== "" && word !== ".");
}
// src/tarball/plain-files.ts
/**
* The packed files of a package whose `files` names plain paths, and then perhaps takes some back. It gives up
* wherever one of npm's finer rules could apply. A property test holds it equal to npm-packlist, which
* costs many times more.
*/
function listPlainFiles(folder, manifest) {
	try {
		return require_lib_start.isTextList(manifest.files) ? new PlainWalk(folder, manifest.files).list(manifest) : void 0;
	} catch (error) {
		if (error instanceof NotPlain) return void 0;
		throw error;
	}
}
var NotPlain = class extends Error {};
function insist(condition) {
	if (!condition) throw new NotPlain();
}
const PLAIN_PATH = /^(?!.*(?:^|\/)\.\.?(?:\/|$))[\w.@+-]+(?:\/[\w.@+-]+)*$/;
/** Plain names, `*` inside a name, and `**` for a whole one. */
const PLAIN_GLOB = /^(?!.*(?:^|\/)\.\.?(?:\/|$))(?!.*(?:[^/]\*\*|\*\*[^/]|\/\*$))[\w.*-]+(?:\/[\w.*-]+)*$/;
/** Names that npm treats specially at some depth. */
const SPECIAL_NAME = /^(?:cvs|node_modules|archived-packages|npm-debug\.log|config\.gypi|\.(?:git|svn|hg|npmrc|ds_store|npmignore|gitignore|lock-wscript))$|^\.(?:_|wafpickle)|\.(?:orig|swp)$|[*\\]|[^ -~]/i;
const LOCKFILE = /^(?:package-lock\.json|yarn\.lock|pnpm-lock\.yaml|bun\.lockb)$/i;
const ALWAYS_PACKED = /^(?:package\.json|(?:readme|copying|licen[cs]e)(?:\..*[^~$])?)$/i;
/** Whether a pattern could match one of `paths`, which are in lower case. */
function mayMatch(pattern, paths) {
	const words = wordsOf(pattern);
	return paths.some((path) => words.every((word) => path.includes(word)));
}
var PlainWalk = class {
	root;
	/** Each entry by its path in lower case, since npm ignores case. */
	wanted = /* @__PURE__ */ new Map();
	leadingFolders = /* @__PURE__ */ new Set();
	/** Each with the entries that follow it, and win over it. */
	negations = /* @__PURE__ */ new Map();
	globs = [];
	listed = [];
	named = /* @__PURE__ */ new Set();
	constructor(root, entries) {
		this.root = root;
		for (const entry of entries) {
			const path = entry.replace(/^\.\/|\/$/g, "");
			if (entry.startsWith("!")) this.negations.set(entry.slice(1), []);
			else if (!PLAIN_PATH.test(path)) this.globs.push(entry);
			else {
				insist(!this.wanted.has(path.toLowerCase()));
				this.wanted.set(path.toLowerCase(), entry.replace(/^\.\//, ""));
				for (const later of this.negations.values()) later.push(path.toLowerCase());
				for (const folder of require_lib_start.foldersAbove(path)) this.leadingFolders.add(folder.toLowerCase());
			}
		}
	}
	list({ main, browser, bin }) {
		const tops = new Set((0, node_fs.readdirSync)(this.root).map((name) => name.toLowerCase()));
		const isInAbsentFolder = (path) => /^(?:\.\/)?\w[\w.-]*\/(?!.*\.\.)/.test(path) && !tops.has(/[^./][^/]*/.exec(path.toLowerCase())?.[0] ?? "");
		insist(this.globs.every(isInAbsentFolder));
		this.pick("");
		const kept = this.withoutNegated();
		const forced = [
			require_lib_start.asText(main),
			require_lib_start.asText(browser),
			...binPaths(bin)
		].flatMap((path) => path ?? []);
		const isHarmless = (path) => isInAbsentFolder(path) || PLAIN_PATH.test(path.replace(/^\.\//, "")) && (kept.includes(path.replace(/^\.\//, "")) || !tops.has(/[^/]+/.exec(path.replace(/^\.\//, "").toLowerCase())?.[0] ?? ""));
		insist(forced.every(isHarmless));
		return kept;
	}
	itemsIn(folder) {
		return (0, node_fs.readdirSync)(`${this.root}/${folder}`, { withFileTypes: true });
	}
	/** Takes from a folder what the entries name. */
	pick(folder) {
		for (const item of this.itemsIn(folder)) {
			const path = require_lib_start.childOf(folder, item.name);
			const entry = this.wanted.get(path.toLowerCase());
			const isWanted = entry !== void 0 || folder === "" && ALWAYS_PACKED.test(item.name);
			const leadsOn = this.leadingFolders.has(path.toLowerCase());
			insist(folder === "" || !/^\.(?:git|npm)ignore$/.test(item.name) && (isWanted || !this.wanted.has(item.name.toLowerCase())));
			if (!isWanted && !leadsOn) continue;
			insist(!SPECIAL_NAME.test(item.name) && !LOCKFILE.test(item.name) && (item.isDirectory() || item.isFile() && !leadsOn));
			if (item.isFile()) {
				insist(entry === void 0 || entry === path);
				this.listed.push(path);
				this.named.add(item.name.toLowerCase());
			} else if (!isWanted) this.pick(path);
			else {
				insist(entry?.replace(/\/$/, "") === path && !ALWAYS_PACKED.test(path));
				this.takeAll(path);
			}
		}
	}
	takeAll(folder) {
		const start = this.listed.length;
		const ignoreFiles = [];
		for (const item of this.itemsIn(folder)) {
			const path = `${folder}/${item.name}`;
			const isIgnoreFile = item.isFile() && (item.name === ".gitignore" || item.name === ".npmignore");
			insist(isIgnoreFile ? !this.wanted.has(path.toLowerCase()) : !SPECIAL_NAME.test(item.name));
			insist(item.isFile() || !LOCKFILE.test(item.name));
			if (isIgnoreFile) ignoreFiles.push(path);
			else if (item.isDirectory()) this.takeAll(path);
			else if (item.isFile()) this.listed.push(path);
			if (item.isFile() && this.wanted.has(path.toLowerCase())) this.named.add(item.name.toLowerCase());
		}
		for (const file of ignoreFiles) {
			const below = this.listed.slice(start).map((path) => path.slice(folder.length).toLowerCase());
			insist((0, node_fs.readFileSync)(`${this.root}/${file}`, "utf8").split("\n").map((line) => line.trim()).every((rule) => rule === "" || rule.startsWith("#") || !rule.startsWith("!") && !mayMatch(rule, below)));
		}
	}
	withoutNegated() {
		let kept = this.listed;
		for (const [negation, later] of this.negations) {
			insist(!negation.startsWith("!"));
			if (!mayMatch(negation, kept.map((path) => path.toLowerCase()))) continue;
			insist(PLAIN_GLOB.test(negation));
			const source = negation.replace(/\*\*\/|\*\*$|[*.]/g, (mark) => ({
				"**/": "(?:[^/]+/)*",
				"**": ".+",
				"*": "[^/]*"
			})[mark] ?? "\\.");
			insist(negation.split("*").length <= 7);
			const pattern = new RegExp(`${negation.includes("/") ? "^" : "(?:^|/)"}${source}(?:/|$)`, "i");
			const isTakenBack = (path) => later.some((entry) => `/${path}/`.includes(`/${entry}/`) || entry.includes("/") && pattern.test(entry));
			const isForced = (path) => this.named.has(require_lib_start.nameOf(path)) || isTakenBack(path);
			insist(!kept.some((path) => pattern.test(path) && isForced(path.toLowerCase())));
			kept = kept.filter((path) => !pattern.test(path));
		}
		return kept;
	}
};
// src/tarball/shipment.ts
function holderOf(dir, files) {
	return (path) => require_lib_start.isInside(path, dir) && files.has(require_lib_start.relativeTo(dir, path));
}
function shipmentOf(tarball) {
	return {
		files: new Set(tarball.files.keys()),
		read: async (paths) => {
			const wanted = new Set(paths);
			const entries = wanted.size > 0 ? await tarball.unpack((path, size) => wanted.has(path) && size <= require_lib_start.LIMITS.compared.bytes) : [];
			return new Map(entries.map(({ path, content }) => [path, content]));
		},
		packed: tarball
	};
}
// src/tarball/list.ts
const IGNORE_FILES = [".npmignore", ".gitignore"];
/** What each public package would ship. One that publishes a built folder can only be judged at release. */
async function listTarballs(tree, graph) {
	const packages = graph.packages.filter(({ manifest, private: isPrivate }) => {
		return !isPrivate && !manifest.problem && publishDirectoryOf(manifest) === void 0;
	});
	const listings = /* @__PURE__ */ new Map();
	const scratch = tree.onDisk ? void 0 : (0, node_fs.mkdtempSync)((0, node_path.join)((0, node_os.tmpdir)(), "skillgate-"));
	try {
		if (scratch) await writeSkeleton(tree, packages, scratch);
		for (const pkg of packages) listings.set(pkg, await listOne(scratch ?? tree.repository.root, pkg, graph, tree));
	} finally {
		if (scratch) (0, node_fs.rmSync)(scratch, {
			recursive: true,
			force: true
		});
	}
	return listings;
}
/** For each public package, which of its files npm would pack. One whose skills npm does not carry has no say in what goes with them. */
async function predictedHolders(tree, graph) {
	const holders = /* @__PURE__ */ new Map();
	for (const [pkg, listing] of await listTarballs(tree, graph)) {
		const ships = "failure" in listing ? void 0 : holderOf(pkg.dir, listing.files);
		if (ships && pkg.skills.some(({ file }) => ships(file))) holders.set(pkg, ships);
	}
	return holders;
}
async function listOne(root, { dir, manifest }, graph, tree) {
	const slow = filesOf(manifest)?.find((entry) => /(?:\*[^*/]+){5}/.test(entry));
	if (slow !== void 0) return { failure: `${require_lib_start.quote(slow)} has too many wildcards` };
	try {
		return predictedShipment(tree, dir, listPlainFiles(`${root}/${dir}`, manifest.data) ?? await (await Promise.resolve().then(() => require("./packlist.js"))).listWithNpmRules(root, manifest, graph.manifests));
	} catch (error) {
		return { failure: require_lib_start.errorCode(error) ?? require_lib_start.messageOf(error) };
	}
}
function predictedShipment(tree, dir, files) {
	const read = async (paths) => {
		const contents = /* @__PURE__ */ new Map();
		const present = paths.map((path) => require_lib_start.childOf(dir, path)).filter((path) => tree.onDisk || tree.files.isFile(path));
		await tree.scan(present, (path, size) => size > require_lib_start.LIMITS.compared.bytes ? void 0 : require_lib_start.gather(size, (bytes) => contents.set(require_lib_start.relativeTo(dir, path), Buffer.from(bytes))));
		return contents;
	};
	return {
		files: new Set(files),
		read
	};
}
/** npm-packlist reads a disk. It needs only names and ignore files, so other files are empty and links are left out. */
async function writeSkeleton(tree, packages, root) {
	const above = ({ dir }) => require_lib_start.foldersAbove(dir).flatMap((folder) => IGNORE_FILES.map((name) => require_lib_start.childOf(folder, name)));
	const paths = require_lib_start.unique(packages.flatMap((pkg) => [...tree.files.under(pkg.dir), ...above(pkg)])).filter((path) => tree.files.isFile(path));
	const ignoreFiles = await readFiles(tree, paths.filter((path) => IGNORE_FILES.includes(require_lib_start.nameOf(path))), require_lib_start.LIMITS.manifest);
	for (const folder of require_lib_start.unique(paths.map((path) => (0, node_path.dirname)((0, node_path.join)(root, path))))) (0, node_fs.mkdirSync)(folder, { recursive: true });
	for (const path of paths) {
		const content = ignoreFiles.get(path);
		(0, node_fs.writeFileSync)((0, node_path.join)(root, path), content && !("code" in content) ? content : "");
	}
}
// src/tarball/other-folder.ts
const RELEASE_CONFIGS = [
	".releaserc",
	".releaserc.json",
	".releaserc.yaml",
	".releaserc.yml",
	...[
		"js",
		"cjs",
		"mjs",
		"ts"
	].flatMap((ending) => [`.releaserc.${ending}`, `release.config.${ending}`])
];
/** A config may be code, so it is searched and never run. A root that is computed tells nothing. */
const QUOTED_ROOT = /\bpkgRoot["']?\s*:\s*["'`]([^"'`$\n]*)/g;
const YAML_ROOT = /\bpkgRoot\s*:[ \t]*([\w./@-]+)/g;
const COMMENT = /^[ \t]*(?:#|\/\/|\/?\*).*/gm;
const BUILT_FOLDER = String.raw`(?:\./)?(?:dist|build|lib|out|pkg)(?![\w.-])`;
const PUBLISHES_FOLDER = new RegExp(String.raw`\b(?:p?npm|yarn) publish ${BUILT_FOLDER}|\bcd ${BUILT_FOLDER}/? && (?:p?npm|yarn) publish`);
function rootsIn(text, file) {
	const patterns = /\.[cm]?[jt]s$/.test(file) ? [QUOTED_ROOT] : [QUOTED_ROOT, YAML_ROOT];
	const live = text.replace(COMMENT, "");
	return patterns.flatMap((pattern) => [...live.matchAll(pattern)].map(([, root = ""]) => root));
}
/** Whether the roots of a config in `home` send this package's release to a folder that a build makes. */
function namesBuiltFolder(manifests, { dir }, home, roots) {
	const targetsOf = (root) => [home, ""].flatMap((start) => require_lib_start.resolveWritten(start, root) ?? []);
	const isOwn = (root) => require_lib_start.resolveWritten(dir, root) === dir || targetsOf(root).includes(dir);
	const isAnothers = (root) => home !== dir && targetsOf(root).some((target) => {
		const owner = [target, ...require_lib_start.foldersAbove(target)].find((folder) => manifests.has(folder));
		return owner !== void 0 && owner !== dir && require_lib_start.isInside(owner, home) && owner !== home;
	});
	return !roots.some(isOwn) && roots.some((root) => !isAnothers(root));
}
/** Marks the prediction for each package whose release plainly packs another folder. */
async function withDoubts(tree, { manifests }, listings) {
	const homesOf = ({ dir }) => [dir, ...require_lib_start.foldersAbove(dir)];
	const configsOf = (pkg) => homesOf(pkg).flatMap((home) => RELEASE_CONFIGS.map((name) => require_lib_start.childOf(home, name))).filter((path) => tree.files.isFile(path));
	const texts = await readTexts(tree, require_lib_start.unique([...listings.keys()].flatMap(configsOf)), require_lib_start.LIMITS.manifest);
	const rootsAt = (home) => [...RELEASE_CONFIGS.flatMap((name) => rootsIn(require_lib_start.asText(require_lib_start.asRecord(texts.get(require_lib_start.childOf(home, name))).text) ?? "", name)), ...rootsIn(JSON.stringify(manifests.get(home)?.data.release ?? ""), "package.json")];
	const packsElsewhere = (pkg) => homesOf(pkg).some((home) => namesBuiltFolder(manifests, pkg, home, rootsAt(home))) || Object.values(require_lib_start.asRecord(pkg.manifest.data.scripts)).some((script) => PUBLISHES_FOLDER.test(String(script)));
	return new Map([...listings].map(([pkg, listing]) => [pkg, "failure" in listing || !packsElsewhere(pkg) ? listing : {
		...listing,
		doubtful: true
	}]));
}
// src/rules/inheritance.ts
/** Each follows from its skill, its `file` and `paths`, and the rules that choose its package's files. */
const RESTS_ON_PATHS = /* @__PURE__ */ new Set([
	"broken_link",
	"link_leaves_package",
	"reference_not_published",
	"skill_not_published"
]);
/** Tells which findings the base has too: the same code, skill or package, and subject, whatever the line. */
var Inheritance = class {
	head;
	base;
	successors = require_lib_start.once(() => new Map([...this.base.earlier].map(([now, before]) => [before, now])));
	listings = /* @__PURE__ */ new Map();
	alike = /* @__PURE__ */ new Map();
	baseSide = require_lib_start.once(async () => {
		const { tree, graph, touched, allRecords } = this.base;
		if (graph !== this.head.graph) for (const skill of graph.skills) skill.sources = boundSources(tree, skill);
		const plugins = [...touched].some(isPluginFile) ? await readPlugins(tree, this.head.config) : this.head.plugins;
		return {
			tree,
			graph,
			config: this.head.config,
			plugins,
			records: allRecords,
			tarballs: /* @__PURE__ */ new Map(),
			asked: []
		};
	});
	constructor(head, base) {
		this.head = head;
		this.base = base;
	}
	/** `judge` is the rule that gave `drafts`. It is run on the base, for their skills and packages alone. */
	async mark(drafts, judge, needsTarballs = false) {
		const doubted = drafts.filter((draft) => !this.isUntouched(draft));
		const marked = doubted.length > 0 ? await this.compare(doubted, judge, needsTarballs) : [];
		return [...drafts.filter((draft) => this.isUntouched(draft)).map((draft) => ({
			...draft,
			introduced: false
		})), ...marked];
	}
	/** Nothing that such a finding rests on is other than it was, so the base need not be asked. */
	isUntouched({ code, file, paths = [], skill, package: pkg }) {
		const { touched, earlier, tree } = this.base;
		const before = skill && earlier.get(skill);
		if (!RESTS_ON_PATHS.has(code) || !before || before.file !== skill.file || touched.has(file) || touched.has(skill.file)) return false;
		const isSamePath = (path) => !touched.has(path) && tree.files.exists(path) === this.head.tree.files.exists(path);
		if (!paths.every(isSamePath) || before.package?.manifest !== pkg?.manifest || before.package?.convention !== pkg?.convention) return false;
		return !pkg || !before.package || require_lib_start.remember(this.alike, pkg, () => !("packed" in (this.head.tarballs.get(pkg) ?? {})) && this.packsAlike(pkg, before.package ?? pkg));
	}
	async compare(drafts, judge, needsTarballs) {
		const asked = require_lib_start.unique(drafts.flatMap(({ skill }) => (skill && this.base.earlier.get(skill)) ?? []));
		const packages = needsTarballs ? require_lib_start.unique(drafts.flatMap((draft) => draft.package ?? [])) : [];
		const asToday = (await judge({
			...await this.baseSide(),
			asked,
			tarballs: await this.tarballsAtBase(packages)
		})).map((draft) => ({
			...draft,
			skill: draft.skill && (this.successors().get(draft.skill) ?? draft.skill)
		}));
		const [known, knownErrors] = [new Set(asToday.flatMap(keysOf)), new Set(asToday.filter(isError).flatMap(keysOf))];
		const isPacked = ({ package: pkg }) => needsTarballs && "packed" in ((pkg && this.head.tarballs.get(pkg)) ?? {});
		return drafts.map((draft) => {
			const isOld = keysOf(draft).every((key) => isError(draft) ? knownErrors.has(key) && !isPacked(draft) : known.has(key));
			return {
				...draft,
				introduced: !isOld
			};
		});
	}
	async tarballsAtBase(packages) {
		const { tree, graph } = this.base;
		const wanted = [];
		for (const pkg of packages) {
			const before = graph.packagesByName.get(pkg.name) ?? graph.packages.find(({ dir }) => dir === pkg.dir);
			const listing = this.head.tarballs.get(pkg);
			if (!before || before.private) continue;
			wanted.push(before);
			if (!listing || this.listings.has(before) || "packed" in listing || !this.packsAlike(pkg, before)) continue;
			const isThere = (path) => tree.files.isFile(require_lib_start.childOf(pkg.dir, path));
			this.listings.set(before, "failure" in listing ? listing : {
				...listing,
				...predictedShipment(tree, pkg.dir, [...listing.files].filter(isThere))
			});
		}
		const unlisted = wanted.filter((pkg) => !this.listings.has(pkg));
		const listed = unlisted.length > 0 ? await withDoubts(tree, graph, await listTarballs(tree, {
			...graph,
			packages: unlisted
		})) : [];
		for (const [pkg, listing] of listed) this.listings.set(pkg, listing);
		return new Map([...this.listings].filter(([pkg]) => wanted.includes(pkg)));
	}
	/** The same rules choose its files on both sides, so the head's list holds for each file that both have. */
	packsAlike(pkg, before) {
		const choosers = ({ manifest: { data } }) => [
			"files",
			"main",
			"browser",
			"bin",
			"publishConfig",
			"release"
		].map((key) => data[key]);
		const reaches = (path) => require_lib_start.isInside(path, pkg.dir) || require_lib_start.isInside(pkg.dir, require_lib_start.parentOf(path));
		const changesRules = (path) => {
			if (require_lib_start.nameOf(path) === "package.json") return require_lib_start.isInside(pkg.dir, require_lib_start.parentOf(path)) && !(0, node_util.isDeepStrictEqual)(...this.workspacesIn(require_lib_start.parentOf(path)));
			return /(?:^|\/)(?:\.(?:git|npm)ignore|\.?release(?:rc|\.config)[^/]*)$/.test(path) && reaches(path);
		};
		const isMissed = (path) => require_lib_start.isInside(path, pkg.dir) && !this.head.tree.files.isFile(path) && mattersWhenGone(before, path);
		return pkg.dir === before.dir && (0, node_util.isDeepStrictEqual)(choosers(pkg), choosers(before)) && ![...this.base.touched].some((path) => changesRules(path) || isMissed(path));
	}
	workspacesIn(dir) {
		return [this.head.graph.manifests.get(dir)?.data.workspaces, this.base.graph.manifests.get(dir)?.data.workspaces];
	}
};
/** Taken for unshipped, such a file would give the base a finding that it did not have. */
function mattersWhenGone({ dir, manifest, skills }, path) {
	return [manifest.skillsRoot, require_lib_start.childOf(dir, "dist")].some((folder) => require_lib_start.isInside(path, folder)) || skills.some(({ file }) => file === path);
}
const isError = ({ code, severity = RULES[code].severity }) => severity === "error";
function keysOf({ code, skill, package: pkg, file, subject, subjects = [subject ?? ""] }) {
	return subjects.map((one) => [
		code,
		skill?.file ?? pkg?.name ?? file,
		one
	].join("\0"));
}
// src/graph/support-pages.ts
/** Both evidence and the rules read these, on both sides of a change. Each version is read once. */
const texts = /* @__PURE__ */ new WeakMap();
/** The Markdown in each skill's support folders, by path. */
async function supportPagesOf(tree, graph, skills, ignores) {
	const { files } = tree;
	const skillFiles = new Set(graph.skills.map(({ file }) => file));
	const isPage = (path) => isMarkdown(path) && files.isFile(path) && !skillFiles.has(path) && !ignores(path);
	const paths = new Map(skills.map((skill) => [skill, require_lib_start.SUPPORT_FOLDERS.flatMap((folder) => files.under(require_lib_start.childOf(skill.dir, folder))).filter(isPage)]));
	const known = require_lib_start.remember(texts, tree.repository, () => /* @__PURE__ */ new Map());
	const keyOf = (path) => files.entries.get(path)?.oid ?? path;
	await scanIfPossible(tree, [...paths.values()].flat().filter((path) => !known.has(keyOf(path))), (path, size) => size > require_lib_start.LIMITS.diffed.bytes ? void 0 : require_lib_start.gather(size, (bytes) => known.set(keyOf(path), decodeDocument(bytes))));
	const read = (own) => new Map(own.flatMap((path) => known.get(keyOf(path)) ? [[path, known.get(keyOf(path)) ?? ""]] : []));
	return new Map([...paths].map(([skill, own]) => [skill, read(own)]));
}
// src/tarball/installed-beside.ts
/**
* The dependency that holds `path`, when a relative link to it still works after an install.
* Packages of one scope lie side by side in `node_modules`, as they may in the repository.
*/
function installedBeside(manifests, { dir, name, manifest }, { file, written, path }) {
	const home = require_lib_start.parentOf(dir);
	if (dir === "" || !require_lib_start.isInside(path, home)) return void 0;
	if (require_lib_start.resolveWritten(require_lib_start.relativeTo(home, require_lib_start.parentOf(file)), written) === void 0) return void 0;
	const other = manifests.get(require_lib_start.childOf(home, require_lib_start.relativeTo(home, path).split("/")[0] ?? ""));
	if (!other?.name || scopeOf(other.name) !== scopeOf(name) || unscoped(other.name) !== require_lib_start.nameOf(other.dir)) return void 0;
	const { name: needed } = other;
	return ["dependencies", "peerDependencies"].some((field) => dependenciesOf(manifest.data, field).has(needed)) ? other : void 0;
}
// src/tarball/secrets.ts
/** Files that hold credentials by their kind. */
const ENV_FILE = /(?:^|\/)\.env(?:[._-][^/]*)?$/i;
/** A pattern to copy, or code and docs about the variables. */
const NO_VALUES = /[._-](?:examples?|samples?|templates?|tmpl|tpl|dist|defaults|schema)(?:[._-]|$)|\.(?:[cm]?[jt]s|md)$/i;
const KEY_FILE = /(?:^|\/)id_(?:rsa|dsa|ecdsa|ed25519)$|\.(?:p12|pfx|ppk)$/i;
/** A certificate or a public key has such a name too. */
const MAYBE_KEY_FILE = /\.(?:pem|key|p8|asc)$|(?:^|\/)(?:id_\w+|[\w-]*[_-]key)$/i;
const PRIVATE_KEY = /^-----BEGIN [A-Z ]*PRIVATE KEY(?: BLOCK)?-----/m;
function isSecretByName(path) {
	return ENV_FILE.test(path) && !NO_VALUES.test(require_lib_start.nameOf(path)) || KEY_FILE.test(path);
}
async function secretsIn({ files, read, packed }) {
	const suspects = await read([...files].filter((path) => MAYBE_KEY_FILE.test(path)));
	const holdsKey = (path) => PRIVATE_KEY.test(suspects.get(path)?.toString("latin1") ?? "") || packed?.openings.get(path)?.search(PRIVATE_KEY) === 0;
	return [...files].filter((path) => isSecretByName(path) || holdsKey(path)).sort();
}
// src/graph/linked-path.ts
/** A URL, an anchor, a route of a site, or a template's placeholder. */
const NOT_A_FILE = /^(?:[a-z][a-z\d+.-]*:|[#/?~]|www\.|\.\.\.|$)|[{}<>$*…]/i;
/** The path that a link of a skill leads to. Undefined when it names nothing in the repository. */
function linkedPath({ file }, destination) {
	const written = decodeLoosely(destination.split(/[#?]/, 1)[0] ?? "");
	return NOT_A_FILE.test(written) || written.includes("\0") ? void 0 : require_lib_start.resolveWritten(require_lib_start.parentOf(file), written);
}
// src/rules/suggested-files.ts
const PRIVATE_FOLDER = /^(?:.*?\/)??(_artifacts|\.agentpack)(?=\/)/;
const TEST_FOLDER = /(?:^|\/)(?:tests?|specs?|e2e|__\w+__|fixtures)\//i;
const TEST_FILE = /\.(test|spec)\.\w+$/;
const KNOWLEDGE = /^(?:knowledge|docs?|notes|wiki|research)\//i;
const CODE = /^(?![^/]*\.config\.)[^/]+\.(?:[cm]?js|d\.[cm]?ts)$|\/.*\.(?:[cm]?[jt]sx?|json|node|wasm|css)$/;
const MOST_NAMED_TESTS = 5;
const topOf = (path) => path.split("/", 1)[0] ?? path;
/** npm reads each entry as a glob. A `?` stands for a character that would be syntax. */
const entryFor = (path) => path.replace(/[[\]{}()*\\]|^[!#]/g, "?");
function suggestedFiles(packing) {
	const { pkg, files, bound, secrets } = packing;
	const inside = (path) => require_lib_start.relativeTo(pkg.dir, path);
	const skillsRoot = inside(pkg.manifest.skillsRoot);
	const skillFolders = new Set(pkg.skills.flatMap(({ primary, dir }) => primary ? require_lib_start.SUPPORT_FOLDERS : inside(dir)));
	const linked = pkg.skills.flatMap((skill) => skill.parsed.links().flatMap(({ text }) => linkedPath(skill, text) ?? []));
	const needed = /* @__PURE__ */ new Set([...pkg.skills.map(({ file }) => inside(file)), ...linked.filter((path) => require_lib_start.isInside(path, pkg.dir) && files.has(inside(path))).map(inside)]);
	const isOfSkill = (path) => require_lib_start.foldersAbove(path).some((folder) => skillFolders.has(folder));
	const isBound = (path) => bound.has(require_lib_start.childOf(pkg.dir, path));
	const isLeak = (path) => PRIVATE_FOLDER.test(path) || secrets.includes(path) || isSecretByName(path);
	const isClutter = (path) => /(?:^|\/)\./.test(path.replace(skillsRoot, "")) || TEST_FILE.test(path) || !isOfSkill(path) && (TEST_FOLDER.test(path) || isBound(path));
	const isPrivate = (path) => isLeak(path) || !needed.has(path) && isClutter(path);
	const kept = [...files, ...needed].filter((path) => !isPrivate(path));
	const entryTops = new Set(entryPointsOf(pkg.manifest.data).flatMap(({ target, loaded }) => loaded ? topOf(target) : []));
	const knowledge = new Set([...files].filter((path) => KNOWLEDGE.test(path) || isBound(path)).map(topOf));
	const isCode = (path) => entryTops.size > 0 && CODE.test(path) && !knowledge.has(topOf(path));
	const homeOf = (path) => skillsRoot !== "" && require_lib_start.isInside(path, skillsRoot) ? skillsRoot : topOf(path);
	const wanted = kept.filter((path) => isOfSkill(path) || isCode(path) || [
		"SKILL.md",
		"configs",
		"dist"
	].includes(topOf(path)));
	const roots = /* @__PURE__ */ new Set([...wanted.map(homeOf), ...[...entryTops].filter((top) => !/\*|^(?:package\.json)?$/.test(top))]);
	for (const path of needed) if (!isPrivate(path) && !roots.has(homeOf(path))) roots.add(path);
	return [...[...roots].sort().map(entryFor), ...negationsUnder(packing, roots, kept, isPrivate)];
}
/** `files` switches off the ignore files at the top, so what they hid must be named too. */
function negationsUnder({ tree, pkg }, roots, kept, isPrivate) {
	const holdsKept = new Set(kept.flatMap((path) => [path, ...require_lib_start.foldersAbove(path)]));
	const hidden = [...roots].flatMap((root) => {
		const paths = pathsUnder(tree, require_lib_start.childOf(pkg.dir, root)).map((path) => require_lib_start.relativeTo(pkg.dir, path));
		if (!holdsKept.has(root)) return paths.filter(isPrivate);
		const widest = (path) => require_lib_start.foldersAbove(path).findLast((folder) => require_lib_start.isInside(folder, root) && !holdsKept.has(folder)) ?? path;
		return require_lib_start.unique(paths.filter((path) => !holdsKept.has(path)).map(widest));
	});
	const inOneGlob = hidden.filter((path) => TEST_FILE.test(path)).length > MOST_NAMED_TESTS && !kept.some((path) => TEST_FILE.test(path));
	const entryOf = (path) => inOneGlob && TEST_FILE.test(path) ? `**/*.${TEST_FILE.exec(path)?.[1]}.*` : entryFor(path);
	return require_lib_start.unique(hidden.map((path) => `!${entryOf(path)}`)).sort();
}
/** With the files that git ignores, where they can be seen. */
function pathsUnder({ files, onDisk, repository }, folder) {
	const entries = /* @__PURE__ */ new Map();
	if (onDisk && (0, node_fs.lstatSync)((0, node_path.join)(repository.root, folder), { throwIfNoEntry: false })?.isDirectory()) require_lib_start.walkFolder(repository.root, folder, entries);
	return require_lib_start.unique([...files.under(folder), ...entries.keys()]);
}
// src/rules/files-advice.ts
/** What to write in `files`. Advice that stops one leak must not start another. */
const MOST_NEGATIONS = 5;
const listed = (entries) => entries.map((entry) => JSON.stringify(entry));
/** How to make a file that is left out ship, and nothing private beside it. */
function shippingAdvice(tree, { manifest, dir }, path) {
	const entries = filesOf(manifest)?.map((entry) => entry.replace(/^\.?\/|\/$/g, ""));
	if (!entries) return "Remove the `.npmignore` or `.gitignore` rule that hides it.";
	const covering = entries.find((entry) => entry === path || require_lib_start.isInside(path, entry));
	if (covering !== void 0) return `${require_lib_start.quote(covering)} is in \`files\`, so look for a \`!\` entry there, a symlink, or a nested \`.npmignore\` or \`.gitignore\` that hides it.`;
	const usual = [
		require_lib_start.relativeTo(dir, manifest.skillsRoot),
		...require_lib_start.SUPPORT_FOLDERS,
		"configs"
	].find((one) => one !== "" && (path === one || require_lib_start.isInside(path, one)));
	const wanted = usual !== void 0 && entries.some((entry) => require_lib_start.isInside(entry, usual)) || usual === void 0 ? path.replace(/\/SKILL\.md$/, "") : usual;
	const inside = pathsUnder(tree, require_lib_start.childOf(dir, wanted)).map((file) => require_lib_start.relativeTo(dir, file));
	const hidden = require_lib_start.unique(inside.flatMap((file) => PRIVATE_FOLDER.exec(file)?.[0] ?? (isSecretByName(file) ? file : [])));
	return `Add ${listed([entryFor(wanted), ...hidden.map((file) => `!${entryFor(file)}`)]).map(require_lib_start.quote).join(", ")} to \`files\` in ${require_lib_start.quote(manifest.file)}.`;
}
function leakAdvice(packing, leaked) {
	const entries = filesOf(packing.pkg.manifest);
	if (!entries) return `Add \`"files": [${listed(suggestedFiles(packing)).join(", ")}]\` to \`package.json\`.`;
	const places = require_lib_start.unique(leaked.map((path) => PRIVATE_FOLDER.exec(path)?.[0] ?? path));
	const anywhere = require_lib_start.unique(leaked.map((path) => PRIVATE_FOLDER.exec(path)?.[1])).map((name) => `!**/${name}/**`);
	const negations = places.length <= MOST_NEGATIONS ? places.map((path) => `!${entryFor(path)}`) : anywhere;
	const forced = entries.filter((entry) => leaked.includes(entry.replace(/^\.?\//, "")));
	return `${forced.length > 0 ? `Remove ${require_lib_start.quoteList(forced)} from \`files\`. ` : ""}Put ${require_lib_start.quoteList(listed(negations))} last in \`files\`; later entries win.`;
}
// src/rules/meant-files.ts
/** Tells a file that a skill relies on from one that it only speaks of. */
/** A line that shows what a skill could hold, or what the reader is to make. */
const HYPOTHETICAL = /\b(?:e\.g\b|examples?\b|such as|for instance|like\b|would\b|could\b|might\b|creat|generat|writ(?:e|ten|ing)|sav(?:e|ing)|output|your\b|optional|\bmove\b|if (?:it |one )?(?:exists|present|available))|例/i;
const PLACEHOLDER = /\b(?:foo|bar|example|(?:file)?name|file|xyz?|my)\b|N{2,}|X{2,}|YYYY/;
const supportFolderOf = ({ dir }, path) => require_lib_start.SUPPORT_FOLDERS.map((name) => require_lib_start.childOf(dir, name)).find((folder) => require_lib_start.isInside(path, folder));
/** In one that the skill has. */
function isInSupportFolder(files, skill, path) {
	const folder = supportFolderOf(skill, path);
	return folder !== void 0 && files.isFolder(folder);
}
/** A package's or a repository's own folder holds much that is no part of the skill. */
function isOwnFile(skill, path) {
	return skill.primary || skill.dir === "" ? supportFolderOf(skill, path) !== void 0 : require_lib_start.isInside(path, skill.dir);
}
/** Whether the author took a missing file to be there. */
function isMeant({ tree: { files }, graph }, { skill, file, line, written, path, linked }, text) {
	if (linked && file === skill.file) return /[./]/.test(written);
	const isAt = (folder) => files.exists(require_lib_start.resolveWritten(folder, written.replace(/[#?].*/, "")) ?? "..");
	if (linked) return /\.\w+(?:#|$)/.test(written) && !isAt(skill.dir) && !/(?:^|\/)assets\/|templates?\b|examples?\b/i.test(require_lib_start.relativeTo(skill.dir, file));
	if (!isInSupportFolder(files, skill, path) || [require_lib_start.parentOf(file), ...require_lib_start.foldersAbove(skill.dir)].some(isAt)) return false;
	const isTheirs = (other) => other !== skill && isAt(other.dir);
	const words = wordsAround(text, line);
	if (file !== skill.file && (graph.skills.some(isTheirs) || !files.isFolder(require_lib_start.parentOf(path)) || !/\bsee\b|\bread\b/i.test(words))) return false;
	return !graph.skills.some((other) => isTheirs(other) && (words.includes(require_lib_start.nameOf(other.dir)) || /\bskill\b/i.test(words))) && !HYPOTHETICAL.test(words.replace(/`[^`]*[./][^`]*`/g, "")) && !PLACEHOLDER.test(require_lib_start.nameOf(path));
}
/** A line with what leads to it: the start of its sentence, or the words that open its list. */
function wordsAround(text, line) {
	const [own = "", ...above] = text.split("\n", line).slice(-20).reverse();
	const isItem = (one) => /^\s*(?:[-*+] |\||\d+\.)/.test(one);
	const lead = isItem(own) ? above.find((one) => /^\S/.test(one) && !isItem(one)) : above[0];
	return `${lead?.startsWith("#") || isItem(own) && !/:\W*$/.test(lead ?? "") ? "" : lead ?? ""} ${own}`;
}
// src/rules/mentions.ts
const LINK_TARGET = /\][(:]\s*((?![a-z][a-z\d+.-]*:)[^\s#)][^\s)]*)/gi;
const CODE_SPAN = /(?<!`)`([^`\n]{3,300})`/g;
const FILE_NAME = /^(?:\.\/)?(?:[\w@][\w@.-]*\/)*\w[\w.-]*\.[a-z]\w{0,7}$/i;
/**
* The mentions in `text` whose path is `suspect`. Most texts have none, and are not parsed: a pattern
* finds all that could be one, and only then does the parser tell a mention from an example in a fence.
*/
function mentionsOf(skill, file, text, suspect, mayName) {
	const toLink = ({ text: written, line }) => {
		const path = linkedPath({ file }, written);
		return path !== void 0 && suspect(path, true) ? {
			skill,
			file,
			line,
			written,
			path,
			linked: true
		} : [];
	};
	const isWorthParsing = (written) => /[<(\\]/.test(written) || [toLink({
		text: written,
		line: 0
	})].flat().length > 0;
	const mayLink = [...text.matchAll(LINK_TARGET)].some(([, written = ""]) => isWorthParsing(written));
	const listed = () => file === skill.file ? skill.parsed.links() : parseBody(text, {
		linesBefore: 0,
		offset: 0,
		openingBlockOnly: true
	}).links;
	const links = mayLink ? listed().flatMap(toLink) : [];
	const lines = require_lib_start.once(() => new LineMap(text));
	const named = [];
	for (const { 1: span = "", index } of mayName ? text.matchAll(CODE_SPAN) : []) for (const written of span.includes(".") ? span.split(" ").filter((word) => FILE_NAME.test(word)) : []) {
		const path = require_lib_start.resolveWritten(skill.dir, written) ?? "";
		if (suspect(path, false)) named.push({
			skill,
			file,
			line: lines().lineAt(index),
			written,
			path,
			linked: false
		});
	}
	if (named.length === 0) return links;
	const isLinked = new Set(links.map(({ line, path }) => `${line} ${path}`));
	const inProse = proseLines(text, file === skill.file ? skill.parsed.frontmatterEndLine : 0);
	return [...links, ...named.filter(({ line, path }) => inProse.has(line) && !isLinked.has(`${line} ${path}`))];
}
function proseLines(text, after) {
	const lines = /* @__PURE__ */ new Set();
	try {
		for (const { kind, firstLine, lastLine } of outline(text).blocks) if (kind === "paragraph" || kind === "heading") for (let line = Math.max(firstLine, after + 1); line <= lastLine; line++) lines.add(line);
	} catch (error) {
		if (!(error instanceof NestingError)) throw error;
	}
	return lines;
}
// src/rules/skills-lock.ts
/** `skills-lock.json` lists what `npx skills add` installed beside it. */
const INSTALLED = /^(?:(.*)\/)?(?:\.[^/]+\/(?:[^/]+\/)?skills)\/([^/]+)\/|^()skills\/([^/]+)\//;
/** The lock that would list a skill, and the name of its folder. */
function placeOf({ file }) {
	const [, home, inner, top, topName] = INSTALLED.exec(file) ?? [];
	const name = inner ?? topName;
	return name === void 0 ? void 0 : {
		lock: require_lib_start.childOf(home ?? top ?? "", "skills-lock.json"),
		name
	};
}
function parseLock(content) {
	if ("code" in content) return { fault: content.code === "limit_exceeded" ? `is over ${require_lib_start.LIMITS.manifest.label}` : "cannot be read" };
	const parsed = parseJson(content.text, content.encoding);
	if ("fault" in parsed) return {
		fault: `is not valid JSON: ${parsed.fault.reason}`,
		line: parsed.fault.line
	};
	const { skills } = require_lib_start.asRecord(parsed.value);
	return require_lib_start.isRecord(skills) ? { entries: skills } : {
		fault: "has no `skills` object",
		line: 1
	};
}
async function readLocks({ tree, graph }) {
	return [...await readTexts(tree, require_lib_start.unique(graph.skills.flatMap((skill) => placeOf(skill)?.lock ?? [])).filter((path) => tree.files.isFile(path)), require_lib_start.LIMITS.manifest)].map(([path, content]) => [path, parseLock(content)]);
}
async function brokenLocks(side) {
	return (await readLocks(side)).flatMap(([file, lock]) => {
		if ("entries" in lock) return [];
		return {
			code: "invalid_skills_lock",
			message: `\`skills-lock.json\` ${lock.fault}. So the skills that it lists are judged as your own.`,
			fix: "Correct it, or restore it from git.",
			file,
			line: lock.line
		};
	});
}
/** Tells whether a skill was installed from another repository. */
async function vendoredTest(side) {
	const isOwnRepository = ownPrefixTest(side.tree.repository, side.graph);
	const installed = /* @__PURE__ */ new Set();
	for (const [path, lock] of await readLocks(side)) for (const [name, entry] of Object.entries("entries" in lock ? lock.entries : {})) {
		const { source, sourceType } = require_lib_start.asRecord(entry);
		if (sourceType !== "local" && !await isOwnRepository(require_lib_start.asText(source) ?? "")) installed.add(`${path}\0${name}`);
	}
	return (skill) => {
		const place = installed.size > 0 && (!skill.package || skill.package.private) ? placeOf(skill) : void 0;
		return place !== void 0 && [place.name, skill.name].some((name) => installed.has(`${place.lock}\0${name}`));
	};
}
// src/rules/standing.ts
/** How much a fault in a skill matters, by whether anything loads it, and by whose it is. */
const LOADED_FOLDER = /^(?:skills\/|[^/]+$)|(?:^|\/)\.[^/]+\/(?:[^/]+\/)?skills\//;
/** A `SKILL.md` with no frontmatter beside a `package.json` of no convention describes the package to its contributors. */
function isNotes({ primary, package: pkg, parsed }) {
	return primary && pkg?.convention === "plain" && parsed.problems.some(({ code }) => code === "missing_frontmatter");
}
/** Gives a function that lowers a draft to the level that its skill deserves. */
async function standingLevels(side) {
	const { tree, graph, plugins, records } = side;
	const pluginFolders = require_lib_start.once(() => new Set(plugins.flatMap((plugin) => skillFoldersOf(plugin, tree.files))));
	const isVendored = await vendoredTest(side);
	const isKnownAsSkill = (skill) => records.some(({ file }) => file === skill.file) || graph.skills.some(({ edges }) => edges.some(({ to }) => to === skill));
	const isLoaded = (skill) => {
		const { package: pkg, file, parsed } = skill;
		const declaresSources = parsed.block !== void 0 || parsed.sources.length > 0 || !parsed.fields && /^\s*sources:/m.test(parsed.text);
		if (isNotes(skill)) return isKnownAsSkill(skill);
		return pkg !== void 0 || declaresSources || LOADED_FOLDER.test(file) || isInFolders(skill, pluginFolders());
	};
	return (draft) => {
		const { skill, code, severity = RULES[code].severity } = draft;
		if (skill && isVendored(skill)) return {
			...draft,
			severity: "notice",
			reviewed: true,
			cause: "installed from elsewhere"
		};
		if (!skill || !["Document", "Spec"].includes(RULES[code].area) || isLoaded(skill)) return draft;
		if (code === "name_mismatch") return {
			...draft,
			severity: "notice",
			cause: "nothing loads it"
		};
		return {
			...draft,
			severity: severity === "error" ? "warning" : severity,
			cause: "nothing loads it"
		};
	};
}
// src/rules/ignored-files.ts
/** What running a skill's scripts leaves behind, which no build means to ship. */
const BY_PRODUCT = /(?:^|\/)(__pycache__|node_modules|\.?venv|\.(?:pytest|mypy|ruff)_cache)\//;
const MOST_NAMED = 5;
/** `files` switches the package's `.gitignore` off, so npm packs what no reviewer has seen. */
async function ignoredFiles(tree, pkg, shipment) {
	const unseen = [...shipment.files].map((path) => require_lib_start.childOf(pkg.dir, path)).filter((path) => !tree.files.entries.has(path));
	if (unseen.length === 0) return [];
	const folders = new Set(pkg.skills.flatMap(({ dir, primary }) => primary ? require_lib_start.SUPPORT_FOLDERS.map((name) => require_lib_start.childOf(dir, name)) : dir));
	const suspects = unseen.filter((path) => require_lib_start.foldersAbove(path).some((folder) => folders.has(folder)) && !PRIVATE_FOLDER.test(path) && !isSecretByName(path) && !mayBeFromScript(tree, pkg, shipment, path));
	const ignored = await require_lib_start.ignoredPaths(tree.repository, suspects);
	const paths = suspects.filter((path) => ignored.has(path)).sort();
	if (paths.length === 0) return [];
	const inner = paths.map((path) => require_lib_start.relativeTo(pkg.dir, path));
	const patterns = require_lib_start.unique(inner.map((path) => {
		const folder = BY_PRODUCT.exec(path)?.[1];
		return folder === void 0 ? entryFor(path) : `**/${folder}/**`;
	}));
	const fix = filesOf(pkg.manifest) ? `put ${require_lib_start.quoteList(patterns.map((one) => JSON.stringify(`!${one}`)), MOST_NAMED)} last in \`files\`` : `add ${require_lib_start.quoteList(patterns, MOST_NAMED)} to \`.npmignore\``;
	return [inManifest(pkg, ["files"], {
		code: "ignored_file_published",
		message: `${require_lib_start.quote(pkg.name)} would publish ${require_lib_start.count(inner.length, "file")} that git ignores: ${require_lib_start.quoteList(inner, MOST_NAMED)}.`,
		fix: `Delete what is not meant to ship, or ${fix}.`,
		paths,
		subjects: inner
	})];
}
function mayBeFromScript({ repository }, { manifest }, { packedSince }, path) {
	if (!hasPackScript(manifest)) return false;
	if (packedSince === void 0) return !BY_PRODUCT.test(path);
	const stats = (0, node_fs.lstatSync)((0, node_path.join)(repository.root, path), { throwIfNoEntry: false });
	return stats === void 0 || stats.ctimeMs > packedSince;
}
// src/rules/packed-rules.ts
/** What only a real tarball shows: whether it works for whoever installs it. */
const INSTALLED_FIELDS = [
	"dependencies",
	"optionalDependencies",
	"peerDependencies"
];
const LOCAL_RANGE = /^(?:workspace:|catalog:|file:|link:|portal:|patch:|\.{1,2}\/|\/)/;
const LFS_POINTER = "version https://git-lfs.github.com/spec/v1";
function packedRules(tree, pkg, tarball) {
	const empty = emptySubmodules(tree, pkg);
	return [
		...localDependencies(pkg, tarball),
		...missingEntryPoints(pkg, tarball),
		...lfsPointers(pkg, tarball),
		...empty,
		...empty.length > 0 ? [] : missingSkills(pkg, tarball),
		...lostRunBits(tree, pkg, tarball)
	];
}
function localDependencies(pkg, { manifest }) {
	return INSTALLED_FIELDS.flatMap((field) => [...dependenciesOf(manifest, field)].map(([name, range]) => ({
		field,
		name,
		range
	}))).filter(({ range }) => LOCAL_RANGE.test(range)).map(({ field, name, range }) => inManifest(pkg, [field, name], {
		code: "unpublishable_dependency",
		message: `${require_lib_start.quote(pkg.name)} would be published with ${require_lib_start.quote(`"${name}": "${range}"`)}, which nobody could install.`,
		fix: "Write a version range. pnpm, Bun and Yarn 2+ rewrite `workspace:` ranges when they pack, and must be on PATH; npm does not."
	}));
}
function missingEntryPoints(pkg, tarball) {
	const files = new Set(tarball.files.keys());
	const missing = entryPointsOf(tarball.manifest).filter((entry) => !resolves(entry, files));
	const isLeftByInit = ({ field, target }) => field === "main" && target === "index.js" && ["agentpack", "skillpm"].includes(pkg.convention) && !hasScript(pkg.manifest, "build");
	const isError = (entry) => entry.loaded && !isLeftByInit(entry);
	const worst = missing.some(isError) ? missing.filter(isError) : missing;
	return [...require_lib_start.groupBy(worst, ({ field }) => field)].map(([field, entries]) => {
		const targets = require_lib_start.unique(entries.map(({ target }) => target));
		return inManifest(pkg, [field], {
			code: "entry_point_not_published",
			message: `${require_lib_start.quote(field)} of ${require_lib_start.quote(pkg.name)} names ${require_lib_start.quoteList(targets, 5)}, which the tarball does not hold.`,
			fix: `Build the package before it is packed, and list its output in \`files\`. If there is no such file, correct or remove ${require_lib_start.quote(field)}.`,
			severity: entries.some(isError) ? "error" : "warning",
			paths: targets.map((target) => require_lib_start.childOf(pkg.dir, target))
		});
	});
}
function lfsPointers(pkg, { openings }) {
	return [...openings].filter(([, opening]) => opening.startsWith(LFS_POINTER) && /^\r?\n(?:oid|ext-)/.test(opening.slice(42))).map(([path]) => ({
		code: "incomplete_checkout",
		message: `${require_lib_start.quote(pkg.name)} would publish a Git LFS pointer in place of ${require_lib_start.quote(path)}.`,
		fix: "Check out with `lfs: true`, or run `git lfs pull`.",
		file: require_lib_start.childOf(pkg.dir, path),
		package: pkg,
		cause: "Git LFS"
	}));
}
function emptySubmodules({ files }, pkg) {
	return submodulesUnderSkills(files, pkg).filter((path) => files.under(path).length === 0).map((path) => ({
		code: "incomplete_checkout",
		message: `The submodule ${require_lib_start.quote(path)} is empty, so ${require_lib_start.quote(pkg.name)} would be published without its files.`,
		fix: "Check out with `submodules: true`, or run `git submodule update --init`.",
		file: path,
		package: pkg
	}));
}
/** For a package whose skills were to come from a script or a submodule. */
function missingSkills(pkg, { files }) {
	const isAwaited = pkg.skills.length + pkg.linkedSkills.length === 0 && !pkg.partial && pkg.convention !== "plain" && hasPackScript(pkg.manifest);
	const mayBeBundle = pkg.convention === "skillpm" && dependenciesOf(pkg.manifest.data).size > 0;
	if (!isAwaited || mayBeBundle || [...files.keys()].some((path) => require_lib_start.nameOf(path) === "SKILL.md")) return [];
	return [inManifest(pkg, ["files"], {
		code: "missing_skill",
		message: `The tarball of ${require_lib_start.quote(pkg.name)} holds no skill.`,
		fix: "Have its pack script copy the skills in, and list their folder in `files`."
	})];
}
function lostRunBits({ files }, pkg, { files: shipped, executables }) {
	const own = pkg.skills.flatMap(({ dir, primary }) => files.under(primary ? require_lib_start.childOf(dir, "scripts") : dir));
	const isScript = (path) => files.entries.get(path)?.executable === true && !isMarkdown(path);
	return require_lib_start.unique(own.filter(isScript).map((path) => require_lib_start.relativeTo(pkg.dir, path))).filter((path) => shipped.has(path) && !executables.has(path)).map((path) => ({
		code: "script_not_executable",
		message: `${require_lib_start.quote(path)} is executable here, and not in the tarball of ${require_lib_start.quote(pkg.name)}.`,
		fix: `pnpm and Yarn keep the run bit only for the files in \`publishConfig.executableFiles\`. Add ${require_lib_start.quote(`"./${path}"`)} there.`,
		file: require_lib_start.childOf(pkg.dir, path),
		package: pkg,
		cause: pkg.manifest.file
	}));
}
// src/runtime/runtime-manifest.ts
/** `dist/agentpack.json`, as either tool wrote it. */
const RUNTIME_MANIFEST = "dist/agentpack.json";
/** The manifest is the repository's text, and must not lead a write or a removal anywhere else. */
function inDist(written) {
	const path = typeof written === "string" ? require_lib_start.resolveWritten("", written) : void 0;
	return path?.startsWith("dist/") ? path : void 0;
}
/** Whether the tool that built an export wrote this file. Any other was put there by another step of the build. */
function isWrittenFor({ dir, file, files, copies }, path) {
	if (path === file) return true;
	if (files) return files.includes(path);
	return copies.size > 0 ? [...copies.values()].includes(path) : require_lib_start.isInside(path, `${dir}/references`);
}
/** Undefined when the file is no such manifest. */
function parseRuntime(bytes) {
	const parsed = parseJson(bytes ? decode(bytes).text : "");
	const { exports, bundledFiles, bundledCopies } = "value" in parsed ? require_lib_start.asRecord(parsed.value) : {};
	if (!Array.isArray(exports)) return void 0;
	const inside = (folder, list) => (require_lib_start.isTextList(list) ? list : []).flatMap((path) => inDist(`${folder}/${path}`) ?? []).filter((path) => require_lib_start.isInside(path, folder));
	return {
		exports: exports.map(require_lib_start.asRecord).flatMap((entry) => {
			const name = require_lib_start.asText(entry.runtimeName) ?? "";
			const dir = inDist(entry.runtimeDir ?? `dist/${name}`);
			const file = inDist(entry.runtimeFile ?? `${dir}/SKILL.md`);
			const copies = Object.entries(require_lib_start.asRecord(require_lib_start.asRecord(entry.compiled).sourceBindings)).flatMap(([alias, binding]) => {
				const path = inDist(require_lib_start.asRecord(binding).sourcePath);
				return path === void 0 ? [] : [[alias, path]];
			});
			if (dir === void 0 || file === void 0) return [];
			return {
				id: require_lib_start.asText(entry.id ?? entry.exportId),
				name,
				dir,
				file,
				copies: new Map(copies),
				files: entry.files === void 0 ? void 0 : inside(dir, entry.files)
			};
		}),
		bundled: inside("dist", bundledFiles).map((path) => require_lib_start.relativeTo("dist", path)),
		bundledCopies: inside("dist", bundledCopies)
	};
}
/** With no manifest, agentpack's consumers take the folders that are named after the package. */
function runtimeOfFolders({ name: packageName }, files) {
	const exports = [...files].flatMap((file) => {
		const name = /^dist\/([^/]+)\/SKILL\.md$/.exec(file)?.[1];
		return name?.split(":")[0] === unscoped(packageName) ? {
			name,
			dir: require_lib_start.parentOf(file),
			file,
			copies: /* @__PURE__ */ new Map()
		} : [];
	});
	return exports.length > 0 ? {
		exports,
		bundled: [],
		bundledCopies: []
	} : void 0;
}
// src/rules/runtime-rules.ts
/** agentpack's consumers read `dist/`, so a skill can be reviewed, accepted and published, and still teach the old rule. */
async function runtimeRules(side, pkg, shipment) {
	const { files, packed } = shipment;
	if (pkg.convention !== "agentpack" || ![...files].some((path) => path.startsWith("dist/"))) return [];
	if (!packed && buildsWhenPacked(pkg)) return [];
	const built = packed ? await (await Promise.resolve().then(() => require("./packed-package.js")).then((n) => n.packed_package_exports)).asPacked(side, pkg, packed) : {
		tree: side.tree,
		pkg
	};
	const faults = await (await Promise.resolve().then(() => require("./compare-runtime.js"))).runtimeFaults(built.tree, built.pkg, shipment);
	const hasSources = faults.some(({ original, skill }) => skill && original !== void 0 && !require_lib_start.isInside(original, skill.dir));
	const command = `skillgate build ${require_lib_start.shellWord(pkg.name)}${hasSources ? " --include-sources" : ""}`;
	return faults.map((fault) => {
		const { path, kind, skill, original } = fault;
		return {
			code: "runtime_outdated",
			message: explain(fault, require_lib_start.quote(require_lib_start.childOf(pkg.dir, path))),
			fix: `Run ${require_lib_start.quote(command)}, or the tool that built it.`,
			remedy: hasSources ? void 0 : "build",
			file: require_lib_start.childOf(pkg.dir, kind === "missing" ? RUNTIME_MANIFEST : path),
			package: pkg,
			paths: [original ?? skill?.file ?? pkg.manifest.file],
			cause: require_lib_start.childOf(pkg.dir, "dist"),
			subject: `${kind} ${kind === "missing" ? skill?.name : path}`
		};
	});
}
function buildsWhenPacked({ manifest }) {
	const scripts = require_lib_start.asRecord(manifest.data.scripts);
	return SCRIPTS_BEFORE_PACKING.some((name) => /\bbuild\b/.test(require_lib_start.asText(scripts[name]) ?? ""));
}
function explain({ kind, skill, original = "" }, path) {
	switch (kind) {
		case "unreadable": return `${path} is not a runtime manifest that agentpack could read.`;
		case "missing": return `The runtime lacks ${require_lib_start.quote(skill?.id ?? "")}, so agentpack would not load it.`;
		case "left over": return `${path} is left over: what it was built from is gone.`;
		case "kept back": return `${path} would ship a copy of ${require_lib_start.quote(original)}, which npm keeps back.`;
		case "text": return `${path}, which is what agentpack loads, differs from ${require_lib_start.quote(skill?.file ?? "")}.`;
		case "copy": return `${path} is an outdated copy of ${require_lib_start.quote(original)}.`;
	}
}
// src/rules/unshipped-skills.ts
/** Exports that the tarball lacks. One that reaches its users in another way is only a notice. */
async function unshippedSkills(side, pkg, shipment, severity) {
	const ships = holderOf(pkg.dir, shipment.files);
	const skills = pkg.skills.filter((skill) => !ships(skill.file) && !pkg.linkedSkills.includes(skill.file) && !isNotes(skill));
	const links = pkg.linkedSkills.filter((link) => !ships(link) && !ships(`${link}/SKILL.md`));
	if (skills.length + links.length === 0) return [];
	const { otherChannels, shipsElsewhere } = await Promise.resolve().then(() => require("./other-channels.js"));
	const channelOf = await otherChannels(side, pkg, shipment);
	const judged = (file, fix) => {
		const channel = channelOf(file);
		return channel === void 0 ? {
			code: "skill_not_published",
			severity,
			fix
		} : {
			code: "skill_not_published",
			severity: "notice",
			fix: `That may be meant, since ${channel}. If not: ${fix}`
		};
	};
	return [...skills.filter((skill) => !shipsElsewhere(pkg, shipment, skill)).map((skill) => inSkill(skill, {
		...judged(skill.file, shippingAdvice(side.tree, pkg, require_lib_start.relativeTo(pkg.dir, skill.file))),
		message: `${require_lib_start.quote(skill.id)} would be left out of the tarball of ${require_lib_start.quote(pkg.name)}.`,
		line: 1,
		paths: [skill.file, pkg.manifest.file],
		cause: pkg.manifest.file
	})), ...links.map((link) => ({
		...judged(`${link}/SKILL.md`, "Put the real files there, and link to them from the other place."),
		message: `${require_lib_start.quote(link)} is a symlink, and npm leaves symlinks out of the tarball of ${require_lib_start.quote(pkg.name)}.`,
		file: link,
		subject: require_lib_start.relativeTo(pkg.dir, link),
		cause: require_lib_start.parentOf(link),
		package: pkg
	}))];
}
// src/rules/tarball-rules.ts
/** These judge the list of files that would ship, never the text of `files`. */
async function tarballRules(side) {
	const { graph, tree, tarballs } = side;
	const binders = require_lib_start.once(() => bindersByDocument(graph, tree));
	const drafts = [];
	for (const [pkg, listing] of tarballs) {
		if ("failure" in listing) {
			const message = `The files of ${require_lib_start.quote(pkg.name)} cannot be listed: ${listing.failure}.`;
			drafts.push([inManifest(pkg, ["files"], {
				code: "unreadable_file",
				message,
				fix: "Check that `npm pack --dry-run` works in its folder."
			})]);
			continue;
		}
		const { files, packed } = listing;
		const secrets = await secretsIn(listing);
		const advice = (leaked) => leakAdvice({
			tree,
			pkg,
			files,
			bound: binders(),
			secrets
		}, leaked);
		const own = [
			...leakedFolder(pkg, files, "_artifacts", "artifacts_leaked", advice),
			...leakedFolder(pkg, files, ".agentpack", "state_leaked", advice),
			...secrets.map((path) => leakedSecret(pkg, path, advice)),
			...await unshippedSkills(side, pkg, listing, omissionSeverity(pkg)),
			...unshippedConfigs(tree, pkg, files),
			...leakedSources(pkg, files, binders()),
			...await ignoredFiles(tree, pkg, listing),
			...await runtimeRules(side, pkg, listing),
			...packed ? packedRules(tree, pkg, packed) : []
		];
		drafts.push(own.map((draft) => asSureAs(listing, draft)));
	}
	return drafts.flat();
}
/** A prediction for a folder that the release does not pack gives warnings at most. */
function asSureAs({ doubtful }, draft) {
	return doubtful && draft.severity !== "notice" ? {
		...draft,
		severity: "warning"
	} : draft;
}
/** A plain package may keep skills for its contributors only. */
function omissionSeverity(pkg) {
	return pkg.convention === "plain" ? "warning" : "error";
}
function leakedFolder(pkg, files, folderName, code, advice) {
	const leaked = [...files].filter((path) => path.includes(folderName) && `/${path}`.includes(`/${folderName}/`)).sort();
	if (leaked.length === 0) return [];
	const message = `${require_lib_start.quote(pkg.name)} would publish ${require_lib_start.count(leaked.length, "private file")}: ${require_lib_start.quoteList(leaked)}.`;
	const paths = leaked.map((path) => require_lib_start.childOf(pkg.dir, path));
	return [inManifest(pkg, ["files"], {
		code,
		message,
		fix: advice(leaked),
		paths,
		subjects: leaked
	})];
}
function leakedSecret(pkg, path, advice) {
	return inManifest(pkg, ["files"], {
		code: "secret_leaked",
		message: `${require_lib_start.quote(pkg.name)} would publish ${require_lib_start.quote(path)}, which is a kind of file that holds credentials.`,
		fix: `Move it out of the package. Or: ${advice([path])}`,
		paths: [require_lib_start.childOf(pkg.dir, path)],
		subject: path
	});
}
function unshippedConfigs(tree, pkg, listing) {
	if (pkg.convention !== "skillpm") return [];
	const isConfig = (path) => ![
		".gitignore",
		".npmignore",
		".DS_Store"
	].includes(require_lib_start.nameOf(path));
	const paths = tree.files.under(require_lib_start.childOf(pkg.dir, "configs")).filter((path) => isConfig(path) && !listing.has(require_lib_start.relativeTo(pkg.dir, path)));
	if (paths.length === 0) return [];
	return [inManifest(pkg, ["files"], {
		code: "configs_not_published",
		message: `${require_lib_start.quote(pkg.name)} would be published without ${require_lib_start.quoteList(paths.map((path) => require_lib_start.relativeTo(pkg.dir, path)))}.`,
		fix: shippingAdvice(tree, pkg, "configs"),
		paths,
		subjects: paths.map((path) => require_lib_start.relativeTo(pkg.dir, path))
	})];
}
function bindersByDocument(graph, tree) {
	const bySource = /* @__PURE__ */ new Map();
	for (const skill of graph.skills) for (const { path } of blockSources(skill)) require_lib_start.remember(bySource, path, () => []).push(skill);
	const byDocument = /* @__PURE__ */ new Map();
	for (const [path, skills] of bySource) for (const document of membersOf(tree.files, path).values()) require_lib_start.remember(byDocument, document, () => []).push(skills);
	return byDocument;
}
function leakedSources(pkg, listing, binders) {
	return [...binders.size > 0 ? listing : []].flatMap((path) => {
		const document = require_lib_start.childOf(pkg.dir, path);
		const skills = binders.get(document)?.flat();
		const meantToShip = /^(?:readme(?:\.|$)|skill\.md$|package\.json$)/i.test(require_lib_start.nameOf(path));
		if (!skills || meantToShip || skills.some(({ dir }) => require_lib_start.isInside(document, dir))) return [];
		return inManifest(pkg, ["files"], {
			code: "source_leaked",
			message: `${require_lib_start.quote(pkg.name)} would publish ${require_lib_start.quote(path)}, a source of ${require_lib_start.quoteList(require_lib_start.unique(skills.map(({ id }) => id)), 3)}.`,
			fix: `Keep it out with ${require_lib_start.quote(`"!${path}"`)} last in \`files\`. If it is meant to ship, move it into the skill's folder.`,
			paths: [document],
			subject: path
		});
	});
}
// src/rules/link-rules.ts
async function linkRules(side) {
	const { tree, graph, config, tarballs, asked } = side;
	const support = await supportPagesOf(tree, graph, asked, config.ignores);
	const drafts = [];
	const dead = [];
	for (const skill of asked) {
		const listing = skill.package && tarballs.get(skill.package);
		const shipment = listing && !("failure" in listing) ? listing : void 0;
		const ships = shippingTest(skill.package, shipment);
		const isSuspect = (path, linked) => {
			if (!linked && !(isOwnFile(skill, path) && (tree.files.isFile(path) || isInSupportFolder(tree.files, skill, path)))) return false;
			return !ships(path) && (shipment !== void 0 || !tree.files.exists(path));
		};
		if (isNotes(skill) || shipment && !ships(skill.file)) continue;
		for (const [file, text] of [[skill.file, skill.parsed.text], ...support.get(skill) ?? []]) for (const mention of shipment && !ships(file) ? [] : mentionsOf(skill, file, text, isSuspect, tree.files.under(skill.dir).length > 1)) if (!tree.files.exists(mention.path)) {
			if (isMeant(side, mention, text)) dead.push(mention);
		} else if (skill.package && shipment) drafts.push(...leftBehind(side, skill.package, mention).map((draft) => asSureAs(shipment, draft)));
	}
	const isByDesign = await absentByDesign(tree, dead.map(({ path }) => path));
	return drafts.concat(dead.filter(({ path }) => !isByDesign(path)).map((mention) => broken(tree, mention)));
}
const withFolders = /* @__PURE__ */ new WeakMap();
function shippingTest(pkg, shipment) {
	if (!pkg || !shipment) return () => false;
	const folders = () => require_lib_start.remember(withFolders, shipment, () => new Set(require_lib_start.unique([...shipment.files].map(require_lib_start.parentOf)).flatMap((folder) => [folder, ...require_lib_start.foldersAbove(folder)])));
	return (path) => path === pkg.dir || require_lib_start.isInside(path, pkg.dir) && (shipment.files.has(require_lib_start.relativeTo(pkg.dir, path)) || folders().has(require_lib_start.relativeTo(pkg.dir, path)));
}
function leftBehind({ tree, graph }, pkg, { skill, file, path, written, line, linked }) {
	const place = {
		file,
		line,
		subject: written
	};
	if (!require_lib_start.isInside(path, pkg.dir)) {
		if (installedBeside(graph.manifests, pkg, {
			file,
			written,
			path
		})) return [];
		return [inSkill(skill, {
			code: "link_leaves_package",
			message: `The link to ${require_lib_start.quote(written)} leaves ${require_lib_start.quote(pkg.name)}, so it is dead wherever the package is installed alone.`,
			fix: "Link to it by URL, or put the file in the skill's `references/`.",
			...place,
			paths: [path],
			cause: pkg.name
		})];
	}
	if (pkg.skills.some((other) => path === other.file || path === other.dir)) return [];
	const inner = require_lib_start.relativeTo(pkg.dir, path);
	const isPrivate = inner.split("/").includes("_artifacts") || isSecretByName(inner);
	if (!linked && (isPrivate || /(?:^|\/)\./.test(inner))) return [];
	return [inSkill(skill, {
		code: "reference_not_published",
		message: `${require_lib_start.quote(skill.id)} ${linked ? "links to" : "names"} ${require_lib_start.quote(inner)}, which would be left out of the tarball.`,
		fix: isPrivate ? "Move the file to `references/`, or remove the link." : `${shippingAdvice(tree, pkg, inner)}${linked ? " Or link to it by URL." : ""}`,
		...place,
		severity: file === skill.file ? omissionSeverity(pkg) : "warning",
		paths: [path, pkg.manifest.file],
		cause: path
	})];
}
function broken({ files, repository, onDisk }, { skill, file, written, path, line, linked }) {
	const [lookalike] = files.lookalikes(path);
	const fromRoot = require_lib_start.resolveWritten("", require_lib_start.relativeTo(skill.dir, path));
	const advice = () => {
		if (lookalike !== void 0) return `The letter case differs: the file is ${require_lib_start.quote(lookalike)}.`;
		if (fromRoot && require_lib_start.isInside(path, skill.dir) && files.exists(fromRoot)) return `Links start at the skill's folder, and ${require_lib_start.quote(fromRoot)} is at the root.`;
		if (onDisk && (0, node_fs.existsSync)((0, node_path.join)(repository.root, path))) return "git has no file there. Commit one.";
		return `Add ${require_lib_start.quote(require_lib_start.nameOf(path))} there, or correct or remove the ${linked ? "link" : "name"}.`;
	};
	return inSkill(skill, {
		code: "broken_link",
		message: linked ? `The link to ${require_lib_start.quote(written)} leads to no file.` : `The skill has no file ${require_lib_start.quote(written)}.`,
		fix: advice(),
		file,
		line,
		paths: [path],
		subject: written.replace(/[#?].*/, ""),
		cause: path
	});
}
// src/rules/loader/field-faults.ts
const isText = (value) => typeof value === "string";
const isSwitch = (value) => typeof value === "string" && /^(?:true|false|yes|no|on|off|1|0)$/i.test(value);
const FIELD_TYPES = [
	{
		key: "argument-hint",
		accepts: isText,
		wanted: "text",
		outcome: "Copilot CLI drops the skill, and VS Code reports an error"
	},
	{
		key: "compatibility",
		accepts: isText,
		wanted: "text",
		outcome: "Anthropic's packager refuses the skill"
	},
	{
		key: "metadata",
		accepts: require_lib_start.isRecord,
		wanted: "a mapping",
		outcome: "Codex drops the skill"
	},
	...["disable-model-invocation", "user-invocable"].map((key) => ({
		key,
		accepts: isSwitch,
		wanted: "`true` or `false`",
		outcome: "Claude Code takes nothing else"
	}))
];
/** What YAML's core schema reads as a number, a boolean or null. */
const NOT_TEXT = /^(?:[-+]?\d+(?:\.\d*)?(?:e[-+]?\d+)?|0x[\da-f]+|true|false|null|~)$/i;
const TAG = /<\/?[a-z][\w:.-]*(?:\s[^<>]*)?\/?>/i;
/** Not part of a type or a path, as in `Query<T>` or `logs/<day>`. */
const LONE_TAG = new RegExp(`(?<![\\w:/=.-])${TAG.source}`, "i");
const AT_THE_TOP = /^(?:skills\/|[^/]+$)/;
function fieldFaults({ asked, plugins, tree }) {
	const pluginFolders = require_lib_start.once(() => new Set(plugins.flatMap((plugin) => skillFoldersOf(plugin, tree.files))));
	const isHandedOut = (skill) => isInFolders(skill, pluginFolders()) || (skill.package && !skill.package.private ? ["agentpack", "skillpm"].includes(skill.package.convention) : AT_THE_TOP.test(skill.file));
	return asked.flatMap((skill) => {
		const tag = TAG.exec(skill.parsed.description ?? "")?.[0];
		if (!tag || !isHandedOut(skill)) return wrongTypes(skill);
		const matters = LONE_TAG.test(skill.parsed.description ?? "") || isInFolders(skill, pluginFolders());
		return [...wrongTypes(skill), {
			...tagInDescription(skill, tag),
			severity: matters ? void 0 : "notice"
		}];
	});
}
function wrongTypes(skill) {
	const { fields, text } = skill.parsed;
	if (!fields) return [];
	const lineOf = (key) => fields.lines.get(key) ?? 1;
	const writtenAt = (key) => {
		const line = text.split("\n", lineOf(key)).at(-1) ?? "";
		return line.slice(line.indexOf(":") + 1).trim();
	};
	const wrong = ({ key, wanted, outcome }, readAs) => {
		const written = writtenAt(key);
		const canQuote = wanted === "text" && (/^\[.*\]$/.test(written) || NOT_TEXT.test(written));
		return inSkill(skill, {
			code: "wrong_field_type",
			message: `YAML reads ${require_lib_start.quote(key)} as ${readAs}, and it must be ${wanted}. ${outcome}.`,
			fix: canQuote ? `Write ${require_lib_start.quote(`${key}: ${JSON.stringify(written)}`)}.` : `Write it as ${wanted}, or remove it.`,
			line: lineOf(key),
			subject: key,
			cause: key
		});
	};
	const drafts = [];
	for (const type of FIELD_TYPES) {
		const value = fields.data[type.key] ?? "";
		if (value !== "" && !type.accepts(value)) drafts.push(wrong(type, Array.isArray(value) ? "a list" : require_lib_start.isRecord(value) ? "a mapping" : "text"));
	}
	for (const key of ["name", "description"]) {
		const value = skill.parsed[key] ?? "";
		if (NOT_TEXT.test(value) && writtenAt(key) === value) drafts.push(wrong({
			key,
			wanted: "text",
			outcome: "The `skills` installer drops the skill"
		}, /\d/.test(value) ? "a number" : "a keyword"));
	}
	return drafts;
}
function tagInDescription(skill, tag) {
	return inSkill(skill, {
		code: "tag_in_description",
		message: `The description holds the tag ${require_lib_start.quote(require_lib_start.clip(tag, 80))}, so claude.ai and the Claude API refuse the skill.`,
		fix: "Write it without the angle brackets.",
		line: skill.parsed.fields?.lines.get("description"),
		cause: "description"
	});
}
// src/rules/loader/loader-rules.ts
/** Most repositories have none of these, and are spared the code that judges them. */
const MAY_BE_REFUSED = /(?:^|\/)(?:skills\/[^/]+\.md|plugin\.json|marketplace\.json)$/;
/** What an agent's loader refuses, or passes over without a word. docs/rules.md cites each loader. */
async function loaderRules(side) {
	const { tree, config } = side;
	const paths = [];
	tree.files.entries.forEach(({ kind }, path) => {
		if ((kind === "link" || MAY_BE_REFUSED.test(path)) && !isSkipped(tree.files, path) && !config.ignores(path)) paths.push(path);
	});
	const inFiles = paths.length > 0 ? await (await Promise.resolve().then(() => require("./file-faults.js"))).fileFaults(side, paths) : [];
	return [...fieldFaults(side), ...inFiles];
}
// src/base/npmrc.ts
var import_ini = require_vendor_ini.require_ini();
/** The settings of an `.npmrc`. npm's own parser gets one line at a time, because it keeps no line numbers. */
function parseNpmrc(text) {
	let inSection = false;
	return text.split(/\r\n?|\n/).flatMap((raw, index) => Object.entries((0, import_ini.parse)(raw)).flatMap(([key, parsed]) => {
		inSection ||= require_lib_start.isRecord(parsed);
		const value = Array.isArray(parsed) ? parsed[0] : parsed;
		return raw.includes("=") && (typeof value === "string" || typeof value === "boolean") ? {
			key,
			value: String(value),
			line: index + 1,
			inSection
		} : [];
	}));
}
function isCredentialKey(key) {
	return /(?:^|:)_(?:authToken|auth|password)$/i.test(key);
}
/** Equal for two spellings of one registry. It holds no credentials, so it may be printed. */
function normalRegistry(address) {
	if (!URL.canParse(address)) return address.replace(/^.*@/, "").replace(/\/$/, "");
	const { protocol, host, pathname } = new URL(address);
	return `${protocol}//${host}${pathname.replace(/\/$/, "")}`;
}
// src/rules/provenance-rules.ts
/** With provenance, npm takes a package only when its `repository.url` is the repository that built it, in the same letter case. */
const ASKS_FOR_PROVENANCE = /--provenance(?![=\w-])|provenance["']?\s*[:=]\s*["']?true/i;
/** Trusted publishing brings provenance unasked. */
const TRUSTED_PUBLISHING = [/id-token:\s*write/, /\bp?npm (?:stage )?publish\b|\bstage:\s*true/];
async function provenanceRules(side) {
	const here = process.env.GITHUB_REPOSITORY || void 0;
	const drafts = [];
	for (const pkg of side.graph.packages.filter((one) => !one.private && !one.manifest.problem)) {
		const listing = side.tarballs.get(pkg);
		const packed = listing && "packed" in listing ? listing.packed?.manifest : void 0;
		const data = packed ?? pkg.manifest.data;
		const url = require_lib_start.asText(data.repository) ?? require_lib_start.asText(require_lib_start.asRecord(data.repository).url);
		if (url !== void 0 && (here === void 0 || repositoryIn(url) === here)) continue;
		if (!await usesProvenance(side.tree, pkg, data)) continue;
		const willBeRefused = side.isRelease && packed && here && require_lib_start.asRecord(data.publishConfig).provenance === true && isForPublicNpm(data);
		const wanted = `git+https://github.com/${here ?? "OWNER/REPO"}.git`;
		const cause = url === void 0 ? "has no `repository.url`" : `its \`repository.url\` names ${require_lib_start.quote(repositoryIn(url))} and not ${require_lib_start.quote(here ?? "")}`;
		drafts.push(inManifest(pkg, ["repository", "url"], {
			code: "provenance_mismatch",
			message: `${require_lib_start.quote(pkg.name)} is published with provenance, and ${cause}, so the registry will refuse it.`,
			fix: `Set ${require_lib_start.quote(`"repository": { "type": "git", "url": "${wanted}" }`)}.`,
			severity: willBeRefused ? "error" : "warning"
		}));
	}
	return drafts;
}
/** `OWNER/REPO`, from a URL, an scp-style address or a shorthand. */
function repositoryIn(address) {
	return address.trim().replace(/#.*|\/tree\/.*/, "").replace(/(?:\.git)?\/?$/, "").split(/[/:]/).slice(-2).join("/");
}
function isForPublicNpm(data) {
	return normalRegistry(publishRegistryOf(data) ?? "https://registry.npmjs.org") === PUBLIC_NPM;
}
async function usesProvenance(tree, pkg, data) {
	const { provenance } = require_lib_start.asRecord(data.publishConfig);
	if (typeof provenance === "boolean") return provenance;
	if (ASKS_FOR_PROVENANCE.test(Object.values(require_lib_start.asRecord(data.scripts)).join("\n"))) return true;
	if (!isForPublicNpm(data) || pkg.convention === "plain" && data.files == null) return false;
	const textsOf = async (paths) => {
		return [...(await readTexts(tree, paths.filter((path) => tree.files.isFile(path)), require_lib_start.LIMITS.manifest)).values()].flatMap((content) => "code" in content ? [] : content.text);
	};
	const setting = (await textsOf([pkg.dir, ...require_lib_start.foldersAbove(pkg.dir)].map((folder) => require_lib_start.childOf(folder, ".npmrc")))).flatMap(parseNpmrc).find(({ key }) => key === "provenance");
	if (setting) return setting.value === "true";
	return (await textsOf(tree.files.under(".github/workflows").filter((path) => /\.ya?ml$/.test(path)))).map((text) => text.replace(/^[ \t]*#.*/gm, "")).some((text) => /npm/i.test(text) && ASKS_FOR_PROVENANCE.test(text.replace(/^[ \t]*provenance:.*/gm, "")) || TRUSTED_PUBLISHING.every((sign) => sign.test(text)));
}
// src/rules/manifest-rules.ts
async function manifestRules(side) {
	const { graph } = side;
	const { packages } = graph;
	return [
		...packages.flatMap((pkg) => {
			const { problem, file } = pkg.manifest;
			return problem ? [{
				...problem,
				file,
				package: pkg
			}] : [
				...identity(pkg),
				...mistypedRoot(side, pkg),
				...pkg.private ? [] : publishing(side, pkg)
			];
		}),
		...duplicateNames(packages),
		...await provenanceRules(side),
		...await brokenLocks(side)
	];
}
function identity(pkg) {
	const { name } = pkg.manifest;
	if (!(!pkg.private || pkg.convention === "agentpack" && pkg.skills.length > 0 && !isBareManifest(pkg.manifest)) || name !== void 0 && (pkg.private || isPackageName(name))) return [];
	return [inManifest(pkg, ["name"], {
		code: "missing_package_name",
		message: name === void 0 ? "The package has no `name`." : `${require_lib_start.quote(name)} is not a valid package name.`,
		fix: "Give it a name such as `\"@scope/name\"`."
	})];
}
/** skillpm installs the skills of a package's dependencies, so a package may only gather others. */
function isBundle({ packagesByName }, { convention, manifest }) {
	return convention === "skillpm" && [...dependenciesOf(manifest.data).keys()].some((name) => packagesByName.has(name));
}
function mistypedRoot({ graph, tree, isRelease }, pkg) {
	const { data, skillsRoot: root } = pkg.manifest;
	const written = require_lib_start.asText(require_lib_start.asRecord(data.agentpack).root);
	if (written === void 0 || tree.files.exists(root) || tree.onDisk && (0, node_fs.existsSync)((0, node_path.join)(tree.repository.root, root))) return [];
	const isStranded = ({ file, package: owner }) => !owner && require_lib_start.foldersAbove(file).find((folder) => graph.manifests.has(folder)) === pkg.dir && !/(?:^|\/)\./.test(require_lib_start.relativeTo(pkg.dir, file));
	const stranded = graph.skills.filter(isStranded);
	if (stranded.length === 0) return [];
	const homes = stranded.map(({ dir }) => require_lib_start.relativeTo(pkg.dir, require_lib_start.parentOf(dir)) || ".");
	return [inManifest(pkg, ["agentpack", "root"], {
		code: "missing_skills_root",
		message: `\`agentpack.root\` is ${require_lib_start.quote(written)}, which is no folder, so ${require_lib_start.quote(pkg.name)} does not export ${require_lib_start.quoteList(stranded.map(({ file }) => file), 3)}.`,
		fix: `Set it to ${require_lib_start.quote(JSON.stringify(require_lib_start.nearest(written, homes)))}.`,
		severity: isRelease ? "error" : "warning",
		paths: stranded.map(({ file }) => file)
	})];
}
function publishing({ graph, tree, isRelease }, pkg) {
	const { data, version, skillsRoot } = pkg.manifest;
	const drafts = [];
	const add = (key, code, message, fix, severity) => {
		drafts.push(inManifest(pkg, [key], {
			code,
			message: `${require_lib_start.quote(pkg.name)} ${message}.`,
			fix,
			severity
		}));
	};
	if (!isSemver(version)) {
		const cause = data.version === void 0 ? "has no `version`" : `has the version ${require_lib_start.quote(showValue(data.version))}, which is not semver`;
		const isPlaceholder = version !== void 0 && !/^v?\d+(?:\.|$)/.test(version);
		add("version", "missing_package_version", cause, "Give it a version such as `\"1.0.0\"`, or set `\"private\": true`.", !isRelease && isPlaceholder && ["intent", "plain"].includes(pkg.convention) ? "warning" : "error");
	}
	const isEmpty = pkg.skills.length + pkg.linkedSkills.length === 0 && !pkg.partial && !isBundle(graph, pkg);
	const mayGetSkills = isEmpty && hasPackScript(pkg.manifest);
	if (isEmpty && !(mayGetSkills && isRelease) && submodulesUnderSkills(tree.files, pkg).length === 0) {
		const fix = `Add ${require_lib_start.quote(require_lib_start.childOf(skillsRoot, "NAME/SKILL.md"))}, or set \`"private": true\`.`;
		add(pkg.convention, "missing_skill", "exports no skill", fix, mayGetSkills ? "warning" : "error");
	}
	if (pkg.convention === "agentpack" && scopeOf(pkg.name)) {
		if (!require_lib_start.asText(data.repository) && !require_lib_start.asText(require_lib_start.asRecord(data.repository).url)) add("repository", "missing_repository", "has no `repository` to link it to", "Add `\"repository\": { \"type\": \"git\", \"url\": \"git+https://github.com/OWNER/REPO.git\" }`.");
		if (!publishRegistryOf(data)) add("publishConfig", "missing_registry", "names no registry, so it could reach the public one by accident", `Add \`"publishConfig": { "registry": "${require_lib_start.GITHUB_PACKAGES}" }\`, or name the registry that you use.`);
	}
	return drafts;
}
function duplicateNames(packages) {
	const named = packages.filter((pkg) => pkg.manifest.name && !(pkg.private && pkg.convention === "plain"));
	return [...require_lib_start.groupBy(named, ({ name }) => name).values()].flatMap((group) => {
		if (group.length === 1) return [];
		const paths = group.map(({ manifest }) => manifest.file);
		return group.slice(1).map((pkg) => {
			return inManifest(pkg, ["name"], {
				code: "duplicate_package_name",
				message: `${require_lib_start.quote(pkg.name)} is the name in ${require_lib_start.quoteList(paths)}.`,
				fix: "Rename all but one, or `ignore` the copies in `skillgate.json`.",
				paths,
				subject: pkg.name
			});
		});
	});
}
// src/rules/npmrc-rules.ts
async function npmrcRules({ graph, tree }) {
	const settings = /* @__PURE__ */ new Map();
	for (const [file, content] of await readTexts(tree, graph.npmrcFiles, require_lib_start.LIMITS.manifest)) if (!("code" in content)) settings.set(file, parseNpmrc(content.text));
	if (settings.size === 0) return [];
	return [...[...settings].filter(([file]) => tree.files.entries.get(file)?.tracked).flatMap(([file, lines]) => literalCredentials(graph, file, lines)), ...graph.packages.flatMap((pkg) => mismatch(pkg, settings))];
}
function isLiteralCredential({ key, value }) {
	const secret = isCredentialKey(key) ? value : /:\/\/[^/@:]*:([^/@]+)@/.exec(value)?.[1];
	return Boolean(secret) && !/\$\{[^${}]+\}|^\$\w+$/.test(secret ?? "");
}
function literalCredentials({ packages }, file, lines) {
	return lines.filter(isLiteralCredential).map(({ key, value, line }) => ({
		code: "hardcoded_token",
		subject: digestText(`${key}=${value}`).raw,
		message: "This committed `.npmrc` holds a literal credential.",
		fix: "Revoke it, since git history keeps it. Then read it from a variable, as in `_authToken=${NODE_AUTH_TOKEN}`.",
		file,
		line,
		package: packages.find(({ dir }) => dir !== "" && dir === require_lib_start.parentOf(file))
	}));
}
function mismatch(pkg, settings) {
	const declared = pkg.private ? void 0 : publishRegistryOf(pkg.manifest.data);
	if (declared === void 0) return [];
	for (const file of [pkg.dir, ...require_lib_start.foldersAbove(pkg.dir)].map((folder) => require_lib_start.childOf(folder, ".npmrc"))) {
		const setting = settings.get(file)?.findLast(({ key, inSection }) => !inSection && key === `${scopeOf(pkg.name)}:registry`);
		if (!setting) continue;
		const [own, scoped] = [normalRegistry(declared), normalRegistry(setting.value)];
		const ownerPath = `/${scopeOf(pkg.name)?.slice(1)}`;
		if (setting.value.includes("${") || [own, own + ownerPath].some((form) => [scoped, scoped + ownerPath].some((other) => other.toLowerCase() === form.toLowerCase()))) return [];
		return [inManifest(pkg, ["publishConfig", "registry"], {
			code: "registry_mismatch",
			message: `${require_lib_start.quote(pkg.name)} names the registry ${require_lib_start.quote(own)}, and ${require_lib_start.quote(`${file}:${setting.line}`)} sends its scope to ${require_lib_start.quote(scoped)}.`,
			fix: "Make the two agree. A plain `npm publish` would follow the scope's line.",
			paths: [file]
		})];
	}
	return [];
}
// src/rules/plugin-rules.ts
async function pluginRules({ tree, plugins }) {
	const missing = plugins.flatMap((plugin) => missingPaths(tree.files, plugin));
	const isByDesign = await absentByDesign(tree, missing.flatMap(({ paths }) => paths ?? []));
	return [
		...plugins.flatMap(unparsed),
		...missing.filter(({ paths }) => !paths?.some(isByDesign)),
		...versionMismatches(plugins)
	];
}
function unparsed({ file, fault }) {
	if (!fault) return [];
	return {
		code: "invalid_plugin_manifest",
		message: `Not valid JSON, so no plugin is loaded from it: ${fault.reason}.`,
		fix: "Correct that line.",
		file,
		line: fault.line,
		subject: file
	};
}
function missingPaths(files, { file, name, dir, source, paths, lineOf }) {
	const isThere = (path) => path !== void 0 && (files.exists(path) || files.submoduleAround(path) !== void 0);
	const missing = (field, written, path, line) => ({
		code: "plugin_path_missing",
		message: `${require_lib_start.quote(field)} of the plugin ${require_lib_start.quote(name)} is ${require_lib_start.quote(written)}, which is not there.`,
		fix: `Correct the path, or remove it. It starts at ${field === "source" ? "the folder that holds `.claude-plugin/`" : "the plugin's folder"}.`,
		file,
		line,
		paths: path === void 0 ? void 0 : [path],
		subject: `${name} ${written}`
	});
	if (dir === void 0 || !isThere(dir)) return [missing("source", source ?? "", dir, lineOf("source"))];
	return paths.flatMap(({ field, written, line }) => {
		const local = written.replace(/^\$\{CLAUDE_PLUGIN_ROOT\}\/?/, "./");
		const path = require_lib_start.resolveWritten(dir, local);
		return /^[\w+-]+:\/\/|\$\{/.test(local) || isThere(path) || path !== void 0 && membersOf(files, path).size > 0 ? [] : missing(field, written, path, line());
	});
}
function versionMismatches(plugins) {
	const manifests = new Map(plugins.filter(({ isEntry }) => !isEntry).map((plugin) => [plugin.dir, plugin]));
	return plugins.flatMap((entry) => {
		const own = manifests.get(entry.dir);
		if (!entry.isEntry || !entry.version || !own?.version || own.version === entry.version) return [];
		if (own.name !== entry.name && plugins.some((other) => other !== entry && other.isEntry && other.dir === entry.dir)) return [];
		return {
			code: "plugin_version_mismatch",
			message: `The marketplace gives ${require_lib_start.quote(entry.name)} the version ${require_lib_start.quote(entry.version)}, and ${require_lib_start.quote(own.file)} gives ${require_lib_start.quote(own.version)}.`,
			fix: "Make them agree, or remove `version` here: the plugin's own manifest wins.",
			file: entry.file,
			line: entry.lineOf("version"),
			paths: [own.file],
			subject: entry.name
		};
	});
}
// src/rules/skillpm-rules.ts
/** skillpm's publishing checklist. */
function skillpmRules({ graph, tree }) {
	return graph.packages.filter(({ convention, manifest }) => convention === "skillpm" && !manifest.problem).flatMap((pkg) => [
		...settings(pkg),
		...layout(pkg),
		...pkg.private ? [] : listing(pkg, tree.files)
	]);
}
function settings(pkg) {
	const { skillpm } = pkg.manifest.data;
	const { mcpServers, configPrefix } = require_lib_start.asRecord(skillpm);
	const wrong = (place, wanted, example) => inManifest(pkg, place, {
		code: "invalid_skillpm_config",
		subject: place.join("."),
		message: `${require_lib_start.quote(place.join("."))} must be ${wanted}.`,
		fix: `Write it as ${require_lib_start.quote(example)}.`
	});
	return [
		skillpm !== void 0 && !require_lib_start.isRecord(skillpm) && wrong(["skillpm"], "an object", "\"skillpm\": { \"mcpServers\": [] }"),
		mcpServers !== void 0 && !require_lib_start.isTextList(mcpServers) && wrong(["skillpm", "mcpServers"], "a list of strings", "\"mcpServers\": [\"@scope/server\"]"),
		configPrefix !== void 0 && typeof configPrefix !== "string" && wrong(["skillpm", "configPrefix"], "a string", "\"configPrefix\": \"name\"")
	].filter((draft) => draft !== false);
}
function layout(pkg) {
	const drafts = pkg.skills.flatMap((skill) => {
		const line = skill.parsed.fields?.lines.get("version");
		if (line === void 0) return [];
		return inSkill(skill, {
			code: "version_in_skill",
			message: "The skill has a `version` of its own.",
			fix: "Remove it: `package.json` holds the version.",
			line
		});
	});
	for (const skill of pkg.skills.filter(({ dir }) => require_lib_start.parentOf(dir) !== require_lib_start.childOf(pkg.dir, "skills"))) {
		const fix = `Move it to ${require_lib_start.quote(require_lib_start.childOf(pkg.dir, `skills/${skill.name}/SKILL.md`))}.`;
		drafts.push(inSkill(skill, {
			code: "skillpm_layout",
			message: "skillpm expects each skill one folder below `skills/`.",
			fix,
			line: 1
		}));
	}
	if (pkg.skills.length > 1) {
		const message = `${require_lib_start.quote(pkg.name)} has ${require_lib_start.count(pkg.skills.length, "skill")}, and skillpm expects one to a package.`;
		const paths = pkg.skills.map(({ file }) => file);
		drafts.push(inManifest(pkg, ["name"], {
			code: "multiple_skills",
			message,
			fix: "Give each skill a package, and join them with `dependencies`.",
			paths
		}));
	}
	return drafts;
}
function listing(pkg, files) {
	const has = (pattern) => files.under(pkg.dir).some((path) => pattern.test(require_lib_start.relativeTo(pkg.dir, path)));
	const lacks = (key, code, what, fix) => inManifest(pkg, [key], {
		code,
		message: `${require_lib_start.quote(pkg.name)} has no ${what}.`,
		fix
	});
	const licensed = has(/^(?:licen[cs]e|copying)[^/]*$/i) || pkg.manifest.data.license !== void 0;
	return [
		!hasKeyword(pkg.manifest, "agent-skill") && lacks("keywords", "missing_keyword", "`agent-skill` keyword, so skillpm will not list it", "Add `\"agent-skill\"` to `keywords`."),
		!has(/^readme[^/]*$/i) && lacks("name", "missing_readme", "README", "Add a `README.md` beside `package.json`."),
		!licensed && lacks("name", "missing_license", "licence", "Add a `LICENSE` file and a `license` field.")
	].filter((draft) => draft !== false);
}
// src/rules/upstream-rules.ts
/** One finding for each skill and upstream, so that a release is held up only by those of its own packages. */
function unreachableRules({ graph, tree }) {
	if (!tree.upstreams?.some(({ failure }) => failure)) return [];
	return graph.skills.flatMap((skill) => [...require_lib_start.groupBy(skill.sources, ({ path }) => upstreamOf(tree, path))].flatMap(([upstream, [source]]) => upstream?.failure ? inSkill(skill, {
		code: "upstream_unreachable",
		message: `The upstream ${require_lib_start.quote(upstream.name)} cannot be read: ${upstream.failure.reason}.`,
		fix: upstream.failure.fix,
		line: source?.line,
		cause: upstream.name,
		introduced: false
	}) : []));
}
const MOST_OFFERED = 5;
/** The sentence that offers the config line for the other repositories that these skills name. Undefined with none. */
function upstreamOffer(skills) {
	const names = skills.flatMap((skill) => {
		const own = new Set(skill.sources.map(({ prefix }) => prefix?.toLowerCase()));
		return untrackedSourcesOf(skill).map(({ text }) => splitPrefix(text).prefix ?? "").filter((prefix) => UPSTREAM_NAME.test(prefix) && !own.has(prefix.toLowerCase()));
	});
	const distinct = [...require_lib_start.groupBy(require_lib_start.unique(names), (name) => name.toLowerCase()).values()].flatMap(([name]) => name ?? []);
	return distinct.length > 0 ? offerFor(distinct.sort().slice(0, MOST_OFFERED)) : void 0;
}
function offerFor(names) {
	const line = upstreamsLine(names);
	return `To track sources in ${names.length === 1 ? "another repository" : "other repositories"}, add ${require_lib_start.quote(line)} to ${require_lib_start.quote(require_lib_start.CONFIG_PATH)}, and run \`skillgate sync\`.`;
}
// src/rules/source-rules.ts
function sourceRules(analysis) {
	return [...faultySources(analysis), ...unreachableRules(analysis)];
}
function faultySources({ states, tree, base }) {
	return [...states.values()].flatMap(({ skill, sources }) => {
		const before = base?.earlier.get(skill)?.parsed;
		return sources.flatMap((state) => {
			const { source } = state;
			const fault = faultOf(tree, skill, state);
			if (!fault) return [];
			const wasDeclared = source.origin === "block" ? before?.bindings.some(({ path }) => path === source.written) : before?.sources.some(({ text }) => text === source.written);
			const introduced = !base || !wasDeclared || !hadFault(base, state);
			return inSkill(skill, {
				...fault,
				line: source.line,
				cause: source.key,
				introduced
			});
		});
	});
}
function faultOf(tree, skill, state) {
	const { source, problem, missing } = state;
	if (problem) return problem;
	if (source.outside) return {
		code: "source_outside_repo",
		message: `The source ${require_lib_start.quote(source.written)} is outside the repository, so it is not read.`,
		fix: fromRootAdvice(tree, skill, source) ?? "Copy the document into the repository, and give its path from the root."
	};
	if (!missing) return void 0;
	const severity = source.origin === "block" ? "error" : "warning";
	return {
		code: "missing_source",
		...explainMissing(tree, skill, state),
		...renamedPath(state),
		severity
	};
}
/** A source that git shows to be the same on both sides was never loaded from the base. */
function hadFault({ tree: { files }, reader, touched }, { source, problem }) {
	if (source.outside) return placeSource(files, "", source.written).outside || files.follow(source.path) === void 0;
	if (problem) return hasTooManyFiles(files, source) || !choicesOf(source.path) || problem.code === "unreadable_file" && !touched.has(source.path);
	return reader.lacks(source) || source.section !== void 0 && reader.of(source).size === 0;
}
function fromRootAdvice({ files }, skill, { path }) {
	const meant = [skill.dir, skill.package?.dir ?? ""].flatMap((folder) => require_lib_start.resolveWritten(folder, path) ?? []).concat(path.startsWith("/") ? path.slice(1) : []).find((candidate) => membersOf(files, candidate).size > 0);
	return meant === void 0 ? void 0 : `Paths start at the repository root. Write ${require_lib_start.quote(meant)}.`;
}
function explainMissing(tree, skill, { source, renamedTo, slugs }) {
	const { path, section } = source;
	if (section && membersOf(tree.files, path).size > 0) return {
		message: `${require_lib_start.quote(path)} has no section ${require_lib_start.quote(`#${section}`)}.`,
		fix: `Name one of its headings, or drop the \`#\` part.${require_lib_start.offer(require_lib_start.nearest(section, slugs))}`
	};
	const message = `The source ${require_lib_start.quote(path)} does not exist.`;
	const [lookalike] = tree.files.lookalikes(path);
	const advice = () => {
		if (lookalike !== void 0) return `The letter case differs. Write ${require_lib_start.quote(lookalike)}.`;
		if (renamedTo !== void 0) return `It was renamed. Write ${require_lib_start.quote(renamedTo)}, then run \`skillgate sync\`.`;
		if (tree.files.mountOf(path)) return "Its path starts at that repository's root. Correct or remove this line.";
		const { prefix = "" } = splitPrefix(path);
		if (UPSTREAM_NAME.test(prefix)) return offerFor([prefix]);
		if (tree.onDisk && (0, node_fs.existsSync)((0, node_path.join)(tree.repository.root, path))) return "git has no file there. Stop ignoring it, and commit it.";
		return fromRootAdvice(tree, skill, source) ?? "Restore the document, or correct or remove this line.";
	};
	return {
		message,
		fix: advice()
	};
}
/** The path as the skill writes it, and the same spelling of where it went. */
function renamedPath({ source: { written, path, prefix }, renamedTo }) {
	const term = written.includes(path) && !path.startsWith(`${prefix}:`) ? path : written.replace(/^[^:]*:|#.*/g, "").replace(/^\.?\//, "");
	if (renamedTo === void 0 || !path.endsWith(term)) return {};
	const start = path.slice(0, -term.length);
	return {
		term,
		replacement: renamedTo.startsWith(start) ? renamedTo.slice(start.length) : renamedTo,
		remedy: "fix"
	};
}
// src/rules/spec-rules.ts
const MOST_LINES = 500;
const LONGEST = {
	description: 1024,
	compatibility: 500
};
const NAME_RULE = "Use 1 to 64 lower-case letters, digits and single inner hyphens.";
function isValidSkillName(name) {
	return name.length <= 64 && /^[a-z\d]+(?:-[a-z\d]+)*$/.test(name);
}
/** The Agent Skills specification. */
function specRules({ asked }) {
	return asked.flatMap(againstSpec);
}
function againstSpec(skill) {
	const { fields, text } = skill.parsed;
	if (!fields) return [];
	const isSkillpm = skill.package?.convention === "skillpm";
	const drafts = [];
	const add = (key, code, message, fix) => {
		drafts.push(inSkill(skill, {
			code,
			message,
			fix,
			line: fields.lines.get(key) ?? 1,
			severity: isSkillpm ? "error" : void 0,
			subject: key === "name" ? skill.name : void 0,
			cause: key
		}));
	};
	const name = isSkillpm && skill.parsed.name || skill.name;
	const folder = require_lib_start.nameOf(skill.dir);
	const isIntentPath = (skill.package ? skill.package.convention === "intent" : skill.parsed.sources.length > 0) && `/${skill.dir}`.endsWith(`/skills/${name}`);
	const isInvalid = skill.parsed.name !== void 0 && !(isIntentPath ? name.split("/") : [name]).every(isValidSkillName);
	const isFolderAsTitle = isInvalid && !isSkillpm && name.toLowerCase().replace(/[\s_]+/g, "-") === folder;
	if (isInvalid) add("name", "invalid_skill_name", `${require_lib_start.quote(name)} is not a valid skill name.`, NAME_RULE);
	if (name !== folder && folder !== "" && !skill.primary && !isIntentPath && !isFolderAsTitle) add("name", "name_mismatch", `The skill is named ${require_lib_start.quote(name)}, and its folder ${require_lib_start.quote(folder)}.`, "Rename one to match the other.");
	for (const key of ["description", "compatibility"]) {
		const value = require_lib_start.asText(fields.data[key])?.trim() ?? "";
		const length = value.length > LONGEST[key] ? [...value].length : value.length;
		if (length > LONGEST[key]) add(key, `${key}_too_long`, `${require_lib_start.quote(key)} has ${require_lib_start.number(length)} characters.`, `Shorten it to ${require_lib_start.number(LONGEST[key])} or fewer.`);
	}
	const lines = countLineEnds(text) + (text.endsWith("\n") ? 0 : 1);
	if (lines > MOST_LINES) {
		const fix = `Keep it within ${MOST_LINES}, and move detail to \`references/\`.`;
		drafts.push(inSkill(skill, {
			code: "skill_too_long",
			message: `The skill has ${require_lib_start.number(lines)} lines.`,
			fix,
			line: 501,
			cause: "length"
		}));
	}
	return drafts;
}
// src/sources/targets.ts
/** A skill id, a package, or the path of a skill or a document. A path starts at `cwd`, else at the root. */
function resolveTarget(graph, tree, written, cwd) {
	const whole = (skills) => ({
		skills,
		includes: () => true,
		covers: () => true
	});
	const pkg = graph.packagesByName.get(written);
	if (pkg) return whole(pkg.skills);
	const named = graph.skills.find(({ id }) => id === written);
	if (named) return whole([named]);
	const inUpstream = placeInUpstream(tree.files, written.includes(":") ? written : `${written}:`);
	const paths = [...pathsFor(written, tree.repository.root, cwd), ...inUpstream ? [inUpstream.key] : []];
	for (const path of paths) {
		const real = tree.files.follow(path) ?? path;
		const home = graph.packages.find(({ dir, manifest }) => dir === real || manifest.file === real);
		if (home) return whole(home.skills);
		const own = graph.skills.filter(({ file, dir }) => [path, real].some((form) => form === file || form === dir));
		if (own.length > 0) return whole(own);
		const covers = ({ key }, file) => key === path || file === path || require_lib_start.isInside(file, path) || tree.files.follow(file) === real;
		const includes = (source) => feeds(tree, source, covers, path);
		const built = graph.skills.filter(({ sources }) => sources.some(includes));
		if (built.length > 0) return {
			skills: built,
			document: path,
			includes,
			covers
		};
		const below = graph.skills.filter(({ file }) => require_lib_start.isInside(file, real));
		if (below.length > 0) return whole(below);
	}
	const document = paths.find((path) => tree.files.exists(path));
	if (document !== void 0) return {
		skills: [],
		document,
		includes: () => false,
		covers: () => false
	};
	const known = graph.skills.flatMap(({ id, dir, sources }) => [
		id,
		dir,
		...sources.map(({ path }) => path)
	]);
	const byName = graph.skills.filter(({ name, parsed }) => name === written || parsed.name === written).map(({ id }) => id);
	const suggestion = require_lib_start.offer(byName[0]) || require_lib_start.didYouMean(written, [...known, ...graph.packagesByName.keys()]);
	throw new require_lib_start.CannotRunError(`No skill, package or document is called ${require_lib_start.quote(written)}.${suggestion}`);
}
function pathsFor(written, root, cwd) {
	const fromCwd = cwd !== void 0 || (0, node_path.isAbsolute)(written) ? [(0, node_path.relative)(root, (0, node_path.resolve)(cwd ?? root, written)).split(node_path.sep).join("/")] : [];
	return require_lib_start.unique([...fromCwd, written].flatMap((path) => require_lib_start.resolveWritten("", path) ?? []));
}
function feeds({ files }, source, covers, path) {
	if (source.outside) return false;
	if (covers(source, source.path) || require_lib_start.isInside(path, source.path)) return true;
	return [...membersOf(files, source.path).keys()].some((name) => covers(source, memberPath(files, source.path, name)));
}
// src/staleness/acceptance.ts
/** What the targets of `accept` stand for, and the targets that stand for a change's own staleness. */
const MOST_NAMED_SKILLS = 5;
/** A document accepts only itself: a skill's other stale sources stay stale. */
function acceptanceOf({ graph, tree }, written, cwd) {
	const targets = written.map((text) => {
		const target = resolveTarget(graph, tree, text, cwd);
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
/** `wider`, less all that the change under review did not make stale. */
function onlyIntroduced({ states, dropped }, wider) {
	const own = /* @__PURE__ */ new Map();
	const skills = /* @__PURE__ */ new Set();
	const add = (skill, source, changes) => {
		if (changes.length === 0 || !wider.skills.has(skill)) return;
		skills.add(skill);
		own.set(source, /* @__PURE__ */ new Set([source.path, ...changes.flatMap(({ path, renamedTo }) => [path, renamedTo ?? path])]));
	};
	for (const { skill, sources } of states.values()) for (const { source, changes } of sources) add(skill, source, changes.filter(({ introduced }) => introduced));
	for (const { cause, skill, source, changes } of dropped) if (cause === "binding") add(skill, source, changes);
	return {
		...wider,
		skills,
		covers: (skill, source, path) => own.get(source)?.has(path) === true && (wider.covers?.(skill, source, path) ?? true)
	};
}
/** The skills for which `acceptance` takes in a source whose upstream cannot be read. None of them is accepted. */
function unreachableIn({ tree, records }, { skills, covers }) {
	const isAsked = (skill, source) => {
		return ["", ...(records.get(skill)?.bindings.find(({ key }) => key === source.key)?.hashes)?.keys() ?? []].map((name) => memberPath(tree.files, source.path, name)).some((path) => covers?.(skill, source, path) ?? true);
	};
	const isHeldUp = (skill) => skill.sources.some((source) => upstreamOf(tree, source.path)?.failure && isAsked(skill, source));
	return new Set([...skills].filter(isHeldUp));
}
/** The target that stands for this skill alone. A package's name, or its folder, stands for all of its skills. */
function acceptTarget({ graph }, skill) {
	const pkg = graph.packagesByName.get(skill.id) ?? (graph.manifests.has(skill.dir) ? skill.package : void 0);
	const isAlone = !pkg || pkg.skills.length === 1 && pkg.skills[0] === skill;
	return require_lib_start.shellWord(isAlone && skill.id !== "." ? skill.id : skill.file);
}
/** Arguments of `accept`, quoted for a shell, that clear what the change did to these skills and no more. */
function acceptArguments(analysis, skills) {
	const { base, states } = analysis;
	const inherits = (skill) => states.get(skill)?.sources.some(({ changes }) => changes.some(({ introduced }) => introduced === false)) ?? false;
	const narrowing = base?.tree.commit ? [
		"--introduced",
		"--base",
		base.tree.commit.slice(0, 12)
	] : void 0;
	if (skills.length > MOST_NAMED_SKILLS) return narrowing ?? ["--all"];
	return [...skills.map((skill) => acceptTarget(analysis, skill)), ...skills.some(inherits) && narrowing || []];
}
// src/rules/staleness-rules.ts
function stalenessRules(analysis, { commitBehind }) {
	const drafts = droppedRules(analysis);
	for (const state of analysis.states.values()) {
		const command = require_lib_start.once(() => acceptCommand(analysis, state.skill));
		for (const source of state.sources) {
			if (source.status === "stale") drafts.push(stale(state.skill, source, source.introduced === false ? acceptCommand(analysis, state.skill, true) : command(), commitBehind?.(source.changes)));
			if (source.accepted.length > 0) drafts.push(accepted(state.skill, source));
		}
		if (state.status === "affected") drafts.push(affected(state));
	}
	return drafts;
}
function acceptCommand(analysis, skill, withInherited = false) {
	const words = withInherited ? [acceptTarget(analysis, skill)] : acceptArguments(analysis, [skill]);
	return require_lib_start.quote(`skillgate accept ${words.join(" ")}`);
}
function droppedRules(analysis) {
	return analysis.dropped.map((drop) => {
		const { cause, skill, source, changes, accepted } = drop;
		if (cause === "moved") return moved(analysis, drop);
		const what = whatChanged({
			source,
			missing: changes.every(({ change }) => change === "deleted") && analysis.reader.lacks(source)
		}, changes);
		const [how, fix] = {
			binding: accepted ? ["was accepted without that source", "Confirm that the skill no longer relies on it."] : ["no longer lists it as a source", `List it again. If the skill no longer relies on it, run ${acceptCommand(analysis, skill)}.`],
			record: ["lost its recorded hash", "Run `skillgate sync` to restore it. Only `skillgate accept` ends staleness."],
			ignored: ["is now ignored", "Review the skill and run `skillgate accept` before you ignore it, or delete it."]
		}[cause];
		return inSkill(skill, {
			code: "tracking_dropped",
			message: `${what}, and ${require_lib_start.quote(skill.id)} ${how}.`,
			fix,
			line: cause === "binding" ? 1 : source.line,
			introduced: true,
			reviewed: accepted,
			remedy: cause === "record" ? "sync" : void 0,
			paths: changes.map(({ path }) => path)
		});
	});
}
function moved(analysis, { skill, source, changes, movedTo = [], accepted }) {
	const from = source.section ? [source.key] : changes.map(({ path }) => path);
	const places = movedTo.map((path) => path === source.path ? `another part of ${require_lib_start.quote(path)}` : require_lib_start.quote(path));
	const where = places.length > 3 ? require_lib_start.quoteList(movedTo, 3) : places.join(", ");
	const otherwise = accepted ? "or confirm that the skill does not rely on that text" : `and run \`skillgate sync\`. If the skill does not rely on that text, run ${acceptCommand(analysis, skill)}`;
	return inSkill(skill, {
		code: "tracking_dropped",
		message: `Text moved from ${require_lib_start.quoteList(from, 3)} to ${where}, which ${require_lib_start.quote(skill.id)} does not track.`,
		fix: `Add ${movedTo.length === 1 ? "it as a source" : "them as sources"}, ${otherwise}.`,
		line: skill.sources.includes(source) ? source.line : skill.sources[0]?.line ?? 1,
		introduced: true,
		reviewed: accepted,
		paths: movedTo
	});
}
function whatChanged({ source, missing, renamedTo }, changes) {
	const name = require_lib_start.quote(source.key);
	if (renamedTo !== void 0) return `${name} was renamed to ${require_lib_start.quote(renamedTo)}`;
	if (missing) return `${name} is gone`;
	if (changes.length === 1 && changes[0]?.path === source.path) return `${name} changed`;
	return `${require_lib_start.count(changes.length, "file")} changed in ${name} (${require_lib_start.quoteList(changes.map(({ path }) => path), 3)})`;
}
function stale(skill, state, command, commit) {
	const review = state.recorded ? `Update the skill if it needs it, then run ${command}.` : `Update the skill, or run ${command} if it is still right.`;
	return inSkill(skill, {
		code: "stale_skill",
		message: `${require_lib_start.quote(skill.id)} is stale: ${whatChanged(state, state.changes)}${state.introduced === false ? " before this change" : ""}${inCommit(commit)}.`,
		commit,
		fix: state.missing ? `Point the source at the right document or remove it, then run ${command}.` : review,
		line: state.source.line,
		introduced: state.introduced
	});
}
function accepted(skill, state) {
	const reason = state.reason ? `Reason: ${state.reason}` : "No reason was given.";
	return inSkill(skill, {
		code: "accepted_without_edit",
		message: `${whatChanged(state, state.accepted)}, and ${require_lib_start.quote(skill.id)} was accepted without an edit. ${reason}`,
		fix: "Confirm that the skill is still right.",
		line: state.source.line,
		introduced: true
	});
}
function affected({ skill, via, nextStep, introduced }) {
	const edge = skill.edges.find(({ to }) => to === nextStep);
	const lines = skill.parsed.fields?.lines;
	return inSkill(skill, {
		code: "affected_skill",
		message: `${require_lib_start.quote(skill.id)} relies on stale ${require_lib_start.quoteList(via.map(({ id }) => id), 3)}.`,
		fix: "It clears when they do. Check that it still fits them then.",
		line: edge?.import?.line ?? lines?.get("requires") ?? lines?.get("metadata.requires"),
		introduced
	});
}
// src/rules/untracked-rules.ts
function untrackedRules({ graph, tree, base }) {
	return graph.skills.flatMap((skill) => untracked(tree, skill).map((draft) => {
		const before = base?.earlier.get(skill)?.parsed;
		return {
			...draft,
			introduced: !before || !(0, node_util.isDeepStrictEqual)(sourceFields(before), sourceFields(skill.parsed))
		};
	}));
}
const NEAR_MISS = /^(?:source|sources?[-_ ]?(?:files?|docs?|paths?)|soruces|souces|sorces|sourcs)$/i;
function sourceFields({ fields }) {
	return [...Object.entries(fields?.data ?? {}), ...Object.entries(require_lib_start.asRecord(fields?.data.metadata))].filter(([key]) => NEAR_MISS.test(key) || key.toLowerCase() === "sources");
}
/** The author meant the skill to be tracked, and it is not. */
function untracked({ files }, skill) {
	const { fields, sources } = skill.parsed;
	if (!fields || skill.sources.length > 0) return [];
	const isHere = ({ text }) => {
		const { path = "" } = splitPrefix(text);
		const places = ["", skill.package?.dir ?? ""].map((folder) => placeSource(files, folder, path));
		return /[./]/.test(path) && places.some((place) => !place.outside && place.path !== "" && !require_lib_start.isInside(skill.file, place.path) && place.path !== skill.file && membersOf(files, place.path).size > 0);
	};
	for (const [key] of sourceFields(skill.parsed)) {
		const listed = key === "sources" ? void 0 : listedUnder(fields, key).find(isHere);
		if (!listed) continue;
		return [inSkill(skill, {
			code: "untracked_source",
			message: `${require_lib_start.quote(key)} lists ${require_lib_start.quote(listed.text)}, and only \`sources\` is tracked.`,
			fix: "Rename the key to `sources`.",
			line: fields.lines.get(key) ?? listed.line
		})];
	}
	if (sources.length === 0) return [];
	return [inSkill(skill, {
		code: "untracked_source",
		message: `No source of ${require_lib_start.quote(skill.id)} can be tracked: ${require_lib_start.quoteList(sources.map(({ text }) => text), 3)}.`,
		fix: `${upstreamOffer([skill]) ?? "List a file of this repository."} If one is this repository's, name that in \`repository\` of \`package.json\`.`,
		line: sources[0]?.line,
		cause: "elsewhere"
	})];
}
// src/rules/version-rules.ts
async function versionRules(analysis, plugins) {
	const { base, tree } = analysis;
	if (!base) return [];
	const unbumped = [...unbumpedPackages(analysis, base), ...await unbumpedPlugins(analysis, base, plugins)];
	const announced = unbumped.length > 0 ? await namesInChangesets(tree) : /* @__PURE__ */ new Set();
	return unbumped.filter(({ names }) => !names.some((name) => announced.has(name))).map(({ draft }) => draft);
}
function unbumpedPackages({ graph }, base) {
	return graph.packages.flatMap((pkg) => {
		const { version } = pkg.manifest;
		const before = base.graph.packagesByName.get(pkg.name);
		if (pkg.private || version === void 0 || before?.manifest.version !== version) return [];
		if (!/^v?\d/.test(version) || /^0\.0\.0(?:-|$)/.test(version)) return [];
		if (before.skills.length === pkg.skills.length && !pkg.skills.some((skill) => base.edited.has(skill))) return [];
		const draft = inManifest(pkg, ["version"], {
			code: "version_not_bumped",
			message: `The skills of ${require_lib_start.quote(pkg.name)} changed, and its version is still ${require_lib_start.quote(version)}.`,
			fix: "Raise the version, or add a changeset.",
			introduced: true
		});
		return {
			names: [pkg.name],
			draft
		};
	});
}
async function unbumpedPlugins({ graph, tree, config }, base, plugins) {
	const kept = new Set(base.earlier.values());
	const changed = [...base.edited, ...base.graph.skills.filter((skill) => !kept.has(skill))];
	if (changed.length === 0 || plugins.length === 0) return [];
	const earlier = [...base.touched].some(isPluginFile) ? await readPlugins(base.tree, config) : plugins;
	const versioned = new Set(plugins.filter(({ isEntry, version }) => !isEntry && version).map(({ dir }) => dir));
	return plugins.flatMap((plugin) => {
		const { file, name, dir, version, isEntry, lineOf } = plugin;
		if (version === void 0 || isEntry && versioned.has(dir)) return [];
		const folders = new Set(skillFoldersOf(plugin, tree.files));
		const isSame = (other) => other.file === file && other.name === name && other.version === version;
		if (!earlier.some(isSame) || !changed.some((skill) => isInFolders(skill, folders))) return [];
		const draft = {
			code: "version_not_bumped",
			message: `The skills of the plugin ${require_lib_start.quote(name)} changed, and its version is still ${require_lib_start.quote(version)}, so its users get no update.`,
			fix: "Raise the version.",
			file,
			line: lineOf("version"),
			introduced: true
		};
		return {
			names: [name, graph.manifests.get(dir ?? "")?.name],
			draft
		};
	});
}
async function namesInChangesets(tree) {
	const paths = tree.files.under(".changeset").filter((path) => path.endsWith(".md") && tree.files.isFile(path));
	const names = /* @__PURE__ */ new Set();
	for (const content of (await readTexts(tree, paths, require_lib_start.LIMITS.manifest)).values()) {
		const frontmatter = "code" in content ? "" : content.text.split(/^---$/m)[1] ?? "";
		for (const line of frontmatter.split("\n")) names.add((line.split(":")[0] ?? "").replace(/["'\s]/g, ""));
	}
	return names;
}
// src/rules/run-rules.ts
/** These see one side alone. What the change caused is found by running them on the base too. */
const SIDE_RULES = [
	{ rule: dependencyRules },
	{
		rule: tarballRules,
		needsTarballs: true
	},
	{ rule: manifestRules },
	{ rule: skillpmRules },
	{ rule: pluginRules },
	{ rule: documentRules },
	{ rule: specRules },
	{ rule: loaderRules },
	{ rule: npmrcRules },
	{
		rule: linkRules,
		needsTarballs: true
	}
];
async function runRules(analysis, { tarballs, isRelease, isSite, evidence = NO_EVIDENCE }) {
	const { tree, graph, config, baseline, base } = analysis;
	const plugins = await readPlugins(tree, config);
	const head = {
		tree,
		graph,
		config,
		plugins,
		records: base && base.allRecords !== baseline.records ? [...baseline.records, ...base.allRecords] : baseline.records,
		tarballs,
		asked: graph.skills,
		isRelease
	};
	const byStanding = isSite ? (draft) => draft : await standingLevels(head);
	const inheritance = base && new Inheritance(head, base);
	const drafts = [
		stalenessRules(analysis, evidence),
		evidenceRules(evidence),
		baselineRules(analysis),
		sourceRules(analysis),
		untrackedRules(analysis),
		await versionRules(analysis, plugins),
		base?.touched.size ? await (await Promise.resolve().then(() => require("./step-rules.js"))).stepRules(head, base) : []
	].map((list) => list.map(byStanding));
	for (const { rule, needsTarballs } of SIDE_RULES) {
		const judge = async (side) => (await rule(side)).map(byStanding);
		const found = await judge(head);
		drafts.push(inheritance && found.length > 0 ? await inheritance.mark(found, judge, needsTarballs) : found);
	}
	return drafts.flat();
}
// src/commands/check.ts
var check_exports = /* @__PURE__ */ require_rolldown_runtime.__exportAll({
	check: () => check,
	checkAnalysis: () => checkAnalysis,
	checkTrees: () => checkTrees,
	choosesModel: () => choosesModel,
	judge: () => judge,
	reportOn: () => reportOn,
	withEvidence: () => withEvidence
});
async function check(options = {}) {
	return (await checkTrees(await require_lib_start.openCheckout(options), options)).report;
}
async function checkTrees(trees, settings) {
	return checkAnalysis(await analyse(trees), settings);
}
async function checkAnalysis(analysis, settings = {}) {
	return judge(await withEvidence(analysis), settings);
}
async function withEvidence(analysis) {
	const { graph, base, states } = analysis;
	return {
		analysis,
		evidence: ((base?.touched.size ?? 0) > 0 || [...states.values()].some(({ status }) => status === "stale")) && (graph.skills.length > 0 || analysis.config.isInstruction) ? await (await Promise.resolve().then(() => require("./evidence.js")).then((n) => n.gather_exports)).gatherEvidence(analysis) : NO_EVIDENCE
	};
}
/** Runs the rules, and then the model, if one is chosen. */
async function judge({ analysis, evidence }, settings) {
	const checked = {
		analysis,
		evidence,
		report: await reportOn(analysis, evidence, settings)
	};
	return choosesModel(settings) ? (await Promise.resolve().then(() => require("./proofread.js"))).proofread(checked, settings) : checked;
}
function choosesModel({ model, modelUrl, modelCommand, answers }) {
	return (model ?? modelUrl ?? modelCommand ?? answers) !== void 0;
}
async function reportOn(analysis, evidence, { failOnStale = analysis.config.failOnStale, tarballs: given = [], isSite } = {}) {
	const { graph, tree, config, base, states } = analysis;
	const packed = given.length > 0 ? await (await Promise.resolve().then(() => require("./given-tarballs.js"))).readGivenTarballs(analysis, given) : /* @__PURE__ */ new Map();
	const predicted = await listTarballs(tree, {
		...graph,
		packages: graph.packages.filter((pkg) => !packed.has(pkg))
	});
	const findings = toFindings(await runRules(analysis, {
		tarballs: new Map([...await withDoubts(tree, graph, predicted), ...packed]),
		evidence,
		isSite
	}), {
		config,
		failOnStale,
		hasBase: base !== void 0
	});
	return {
		version: 1,
		ok: passes(findings),
		packages: require_lib_start.sortBy(graph.packages, ({ name }) => name).map((pkg) => {
			const { name, manifest, dir, convention } = pkg;
			return {
				name,
				version: manifest.version ?? null,
				path: dir || ".",
				convention,
				private: pkg.private
			};
		}),
		skills: [...states.values()].map((state) => toSkillReport(state, evidence.skills.get(state.skill))),
		findings
	};
}
function toSkillReport({ skill, status, introduced, sources, via }, evidence) {
	const changes = /* @__PURE__ */ new Map();
	for (const state of sources) for (const { path, section, change, renamedTo } of status === "stale" ? state.changes : state.accepted) changes.set(`${path}\0${section}`, {
		path,
		section,
		change,
		renamedTo
	});
	const changedSources = require_lib_start.sortBy(changes, ([key]) => key).map(([, change]) => change);
	return {
		id: skill.id,
		file: skill.file,
		package: skill.package?.name ?? null,
		status,
		introduced,
		changedSources,
		via: via.map(({ id }) => id),
		tracked: skill.sources.some(({ outside }) => !outside),
		untrackedSources: untrackedSourcesOf(skill).map(({ text }) => text),
		uncheckedUpstreams: uncheckedUpstreamsOf({ sources }),
		impact: evidence?.impact ?? null,
		lines: evidence?.lines ?? []
	};
}
Object.defineProperty(exports, "INSTALLED_FIELDS", {
	enumerable: true,
	get: function() {
		return INSTALLED_FIELDS;
	}
});
Object.defineProperty(exports, "JsonLocator", {
	enumerable: true,
	get: function() {
		return JsonLocator;
	}
});
Object.defineProperty(exports, "LOCAL_RANGE", {
	enumerable: true,
	get: function() {
		return LOCAL_RANGE;
	}
});
Object.defineProperty(exports, "LineMap", {
	enumerable: true,
	get: function() {
		return LineMap;
	}
});
Object.defineProperty(exports, "NAME_RULE", {
	enumerable: true,
	get: function() {
		return NAME_RULE;
	}
});
Object.defineProperty(exports, "NO_EVIDENCE", {
	enumerable: true,
	get: function() {
		return NO_EVIDENCE;
	}
});
Object.defineProperty(exports, "NestingError", {
	enumerable: true,
	get: function() {
		return NestingError;
	}
});
Object.defineProperty(exports, "PUBLIC_NPM", {
	enumerable: true,
	get: function() {
		return PUBLIC_NPM;
	}
});
Object.defineProperty(exports, "RULES", {
	enumerable: true,
	get: function() {
		return RULES;
	}
});
Object.defineProperty(exports, "RUNTIME_MANIFEST", {
	enumerable: true,
	get: function() {
		return RUNTIME_MANIFEST;
	}
});
Object.defineProperty(exports, "absentByDesign", {
	enumerable: true,
	get: function() {
		return absentByDesign;
	}
});
Object.defineProperty(exports, "acceptArguments", {
	enumerable: true,
	get: function() {
		return acceptArguments;
	}
});
Object.defineProperty(exports, "acceptanceOf", {
	enumerable: true,
	get: function() {
		return acceptanceOf;
	}
});
Object.defineProperty(exports, "analyse", {
	enumerable: true,
	get: function() {
		return analyse;
	}
});
Object.defineProperty(exports, "analyseBranch", {
	enumerable: true,
	get: function() {
		return analyseBranch;
	}
});
Object.defineProperty(exports, "analyseWorkTree", {
	enumerable: true,
	get: function() {
		return analyseWorkTree;
	}
});
Object.defineProperty(exports, "assessSkills", {
	enumerable: true,
	get: function() {
		return assessSkills;
	}
});
Object.defineProperty(exports, "atSameCommit", {
	enumerable: true,
	get: function() {
		return atSameCommit;
	}
});
Object.defineProperty(exports, "binPaths", {
	enumerable: true,
	get: function() {
		return binPaths;
	}
});
Object.defineProperty(exports, "blockSources", {
	enumerable: true,
	get: function() {
		return blockSources;
	}
});
Object.defineProperty(exports, "boundSources", {
	enumerable: true,
	get: function() {
		return boundSources;
	}
});
Object.defineProperty(exports, "cellsOf", {
	enumerable: true,
	get: function() {
		return cellsOf;
	}
});
Object.defineProperty(exports, "changesSince", {
	enumerable: true,
	get: function() {
		return changesSince;
	}
});
Object.defineProperty(exports, "check", {
	enumerable: true,
	get: function() {
		return check;
	}
});
Object.defineProperty(exports, "checkAnalysis", {
	enumerable: true,
	get: function() {
		return checkAnalysis;
	}
});
Object.defineProperty(exports, "check_exports", {
	enumerable: true,
	get: function() {
		return check_exports;
	}
});
Object.defineProperty(exports, "choosesModel", {
	enumerable: true,
	get: function() {
		return choosesModel;
	}
});
Object.defineProperty(exports, "compileGraph", {
	enumerable: true,
	get: function() {
		return compileGraph;
	}
});
Object.defineProperty(exports, "components", {
	enumerable: true,
	get: function() {
		return components;
	}
});
Object.defineProperty(exports, "countLineEnds", {
	enumerable: true,
	get: function() {
		return countLineEnds;
	}
});
Object.defineProperty(exports, "declaresConvention", {
	enumerable: true,
	get: function() {
		return declaresConvention;
	}
});
Object.defineProperty(exports, "decode", {
	enumerable: true,
	get: function() {
		return decode;
	}
});
Object.defineProperty(exports, "decodeDocument", {
	enumerable: true,
	get: function() {
		return decodeDocument;
	}
});
Object.defineProperty(exports, "decodeLoosely", {
	enumerable: true,
	get: function() {
		return decodeLoosely;
	}
});
Object.defineProperty(exports, "dependenciesOf", {
	enumerable: true,
	get: function() {
		return dependenciesOf;
	}
});
Object.defineProperty(exports, "dependentsOf", {
	enumerable: true,
	get: function() {
		return dependentsOf;
	}
});
Object.defineProperty(exports, "digestBytes", {
	enumerable: true,
	get: function() {
		return digestBytes;
	}
});
Object.defineProperty(exports, "digestFiles", {
	enumerable: true,
	get: function() {
		return digestFiles;
	}
});
Object.defineProperty(exports, "digestText", {
	enumerable: true,
	get: function() {
		return digestText;
	}
});
Object.defineProperty(exports, "documentRules", {
	enumerable: true,
	get: function() {
		return documentRules;
	}
});
Object.defineProperty(exports, "droppedRules", {
	enumerable: true,
	get: function() {
		return droppedRules;
	}
});
Object.defineProperty(exports, "droppedSourcesOf", {
	enumerable: true,
	get: function() {
		return droppedSourcesOf;
	}
});
Object.defineProperty(exports, "elsewhereOf", {
	enumerable: true,
	get: function() {
		return elsewhereOf;
	}
});
Object.defineProperty(exports, "encodeLike", {
	enumerable: true,
	get: function() {
		return encodeLike;
	}
});
Object.defineProperty(exports, "entryPointsOf", {
	enumerable: true,
	get: function() {
		return entryPointsOf;
	}
});
Object.defineProperty(exports, "filesBehind", {
	enumerable: true,
	get: function() {
		return filesBehind;
	}
});
Object.defineProperty(exports, "filesOf", {
	enumerable: true,
	get: function() {
		return filesOf;
	}
});
Object.defineProperty(exports, "findLinkedSkills", {
	enumerable: true,
	get: function() {
		return findLinkedSkills;
	}
});
Object.defineProperty(exports, "findMisalignments", {
	enumerable: true,
	get: function() {
		return findMisalignments;
	}
});
Object.defineProperty(exports, "fingerprintOf", {
	enumerable: true,
	get: function() {
		return fingerprintOf;
	}
});
Object.defineProperty(exports, "globBase", {
	enumerable: true,
	get: function() {
		return globBase;
	}
});
Object.defineProperty(exports, "globMatcher", {
	enumerable: true,
	get: function() {
		return globMatcher;
	}
});
Object.defineProperty(exports, "hasContentHash", {
	enumerable: true,
	get: function() {
		return hasContentHash;
	}
});
Object.defineProperty(exports, "hasPackScript", {
	enumerable: true,
	get: function() {
		return hasPackScript;
	}
});
Object.defineProperty(exports, "hasScript", {
	enumerable: true,
	get: function() {
		return hasScript;
	}
});
Object.defineProperty(exports, "hashesAtBase", {
	enumerable: true,
	get: function() {
		return hashesAtBase;
	}
});
Object.defineProperty(exports, "hashesOf", {
	enumerable: true,
	get: function() {
		return hashesOf;
	}
});
Object.defineProperty(exports, "headingsOf", {
	enumerable: true,
	get: function() {
		return headingsOf;
	}
});
Object.defineProperty(exports, "holderOf", {
	enumerable: true,
	get: function() {
		return holderOf;
	}
});
Object.defineProperty(exports, "importedPackages", {
	enumerable: true,
	get: function() {
		return importedPackages;
	}
});
Object.defineProperty(exports, "inManifest", {
	enumerable: true,
	get: function() {
		return inManifest;
	}
});
Object.defineProperty(exports, "inSkill", {
	enumerable: true,
	get: function() {
		return inSkill;
	}
});
Object.defineProperty(exports, "isCredentialKey", {
	enumerable: true,
	get: function() {
		return isCredentialKey;
	}
});
Object.defineProperty(exports, "isDescribable", {
	enumerable: true,
	get: function() {
		return isDescribable;
	}
});
Object.defineProperty(exports, "isGlob", {
	enumerable: true,
	get: function() {
		return isGlob;
	}
});
Object.defineProperty(exports, "isInFolders", {
	enumerable: true,
	get: function() {
		return isInFolders;
	}
});
Object.defineProperty(exports, "isMarkdown", {
	enumerable: true,
	get: function() {
		return isMarkdown;
	}
});
Object.defineProperty(exports, "isPackageName", {
	enumerable: true,
	get: function() {
		return isPackageName;
	}
});
Object.defineProperty(exports, "isPin", {
	enumerable: true,
	get: function() {
		return isPin;
	}
});
Object.defineProperty(exports, "isPluginFile", {
	enumerable: true,
	get: function() {
		return isPluginFile;
	}
});
Object.defineProperty(exports, "isRecordable", {
	enumerable: true,
	get: function() {
		return isRecordable;
	}
});
Object.defineProperty(exports, "isSecretByName", {
	enumerable: true,
	get: function() {
		return isSecretByName;
	}
});
Object.defineProperty(exports, "isStatus", {
	enumerable: true,
	get: function() {
		return isStatus;
	}
});
Object.defineProperty(exports, "isTableRule", {
	enumerable: true,
	get: function() {
		return isTableRule;
	}
});
Object.defineProperty(exports, "isUnfetched", {
	enumerable: true,
	get: function() {
		return isUnfetched;
	}
});
Object.defineProperty(exports, "isValidSkillName", {
	enumerable: true,
	get: function() {
		return isValidSkillName;
	}
});
Object.defineProperty(exports, "isWrittenFor", {
	enumerable: true,
	get: function() {
		return isWrittenFor;
	}
});
Object.defineProperty(exports, "isWrongLine", {
	enumerable: true,
	get: function() {
		return isWrongLine;
	}
});
Object.defineProperty(exports, "judge", {
	enumerable: true,
	get: function() {
		return judge;
	}
});
Object.defineProperty(exports, "linkedPath", {
	enumerable: true,
	get: function() {
		return linkedPath;
	}
});
Object.defineProperty(exports, "listTarballs", {
	enumerable: true,
	get: function() {
		return listTarballs;
	}
});
Object.defineProperty(exports, "loadBase", {
	enumerable: true,
	get: function() {
		return loadBase;
	}
});
Object.defineProperty(exports, "loadHead", {
	enumerable: true,
	get: function() {
		return loadHead;
	}
});
Object.defineProperty(exports, "memberPath", {
	enumerable: true,
	get: function() {
		return memberPath;
	}
});
Object.defineProperty(exports, "membersOf", {
	enumerable: true,
	get: function() {
		return membersOf;
	}
});
Object.defineProperty(exports, "namesCommit", {
	enumerable: true,
	get: function() {
		return namesCommit;
	}
});
Object.defineProperty(exports, "normalRegistry", {
	enumerable: true,
	get: function() {
		return normalRegistry;
	}
});
Object.defineProperty(exports, "onlyIntroduced", {
	enumerable: true,
	get: function() {
		return onlyIntroduced;
	}
});
Object.defineProperty(exports, "outline", {
	enumerable: true,
	get: function() {
		return outline;
	}
});
Object.defineProperty(exports, "ownPrefixTest", {
	enumerable: true,
	get: function() {
		return ownPrefixTest;
	}
});
Object.defineProperty(exports, "pairBindings", {
	enumerable: true,
	get: function() {
		return pairBindings;
	}
});
Object.defineProperty(exports, "pairRecords", {
	enumerable: true,
	get: function() {
		return pairRecords;
	}
});
Object.defineProperty(exports, "parseBaseline", {
	enumerable: true,
	get: function() {
		return parseBaseline;
	}
});
Object.defineProperty(exports, "parseBody", {
	enumerable: true,
	get: function() {
		return parseBody;
	}
});
Object.defineProperty(exports, "parseJson", {
	enumerable: true,
	get: function() {
		return parseJson;
	}
});
Object.defineProperty(exports, "parseNpmrc", {
	enumerable: true,
	get: function() {
		return parseNpmrc;
	}
});
Object.defineProperty(exports, "parseRuntime", {
	enumerable: true,
	get: function() {
		return parseRuntime;
	}
});
Object.defineProperty(exports, "parseSkill", {
	enumerable: true,
	get: function() {
		return parseSkill;
	}
});
Object.defineProperty(exports, "passes", {
	enumerable: true,
	get: function() {
		return passes;
	}
});
Object.defineProperty(exports, "pastChanges", {
	enumerable: true,
	get: function() {
		return pastChanges;
	}
});
Object.defineProperty(exports, "pathInUpstream", {
	enumerable: true,
	get: function() {
		return pathInUpstream;
	}
});
Object.defineProperty(exports, "pathMatcher", {
	enumerable: true,
	get: function() {
		return pathMatcher;
	}
});
Object.defineProperty(exports, "predictedHolders", {
	enumerable: true,
	get: function() {
		return predictedHolders;
	}
});
Object.defineProperty(exports, "publishDirectoryOf", {
	enumerable: true,
	get: function() {
		return publishDirectoryOf;
	}
});
Object.defineProperty(exports, "publishRegistryOf", {
	enumerable: true,
	get: function() {
		return publishRegistryOf;
	}
});
Object.defineProperty(exports, "readFiles", {
	enumerable: true,
	get: function() {
		return readFiles;
	}
});
Object.defineProperty(exports, "readFrontmatter", {
	enumerable: true,
	get: function() {
		return readFrontmatter;
	}
});
Object.defineProperty(exports, "readPlugins", {
	enumerable: true,
	get: function() {
		return readPlugins;
	}
});
Object.defineProperty(exports, "readTexts", {
	enumerable: true,
	get: function() {
		return readTexts;
	}
});
Object.defineProperty(exports, "reportOn", {
	enumerable: true,
	get: function() {
		return reportOn;
	}
});
Object.defineProperty(exports, "resolveTarget", {
	enumerable: true,
	get: function() {
		return resolveTarget;
	}
});
Object.defineProperty(exports, "runRules", {
	enumerable: true,
	get: function() {
		return runRules;
	}
});
Object.defineProperty(exports, "runtimeOfFolders", {
	enumerable: true,
	get: function() {
		return runtimeOfFolders;
	}
});
Object.defineProperty(exports, "sameBytes", {
	enumerable: true,
	get: function() {
		return sameBytes;
	}
});
Object.defineProperty(exports, "sameContent", {
	enumerable: true,
	get: function() {
		return sameContent;
	}
});
Object.defineProperty(exports, "sameHashes", {
	enumerable: true,
	get: function() {
		return sameHashes;
	}
});
Object.defineProperty(exports, "saysTheSame", {
	enumerable: true,
	get: function() {
		return saysTheSame;
	}
});
Object.defineProperty(exports, "scanIfPossible", {
	enumerable: true,
	get: function() {
		return scanIfPossible;
	}
});
Object.defineProperty(exports, "scopeOf", {
	enumerable: true,
	get: function() {
		return scopeOf;
	}
});
Object.defineProperty(exports, "sectionsOf", {
	enumerable: true,
	get: function() {
		return sectionsOf;
	}
});
Object.defineProperty(exports, "semverRange", {
	enumerable: true,
	get: function() {
		return semverRange;
	}
});
Object.defineProperty(exports, "shipmentOf", {
	enumerable: true,
	get: function() {
		return shipmentOf;
	}
});
Object.defineProperty(exports, "showValue", {
	enumerable: true,
	get: function() {
		return showValue;
	}
});
Object.defineProperty(exports, "skillFoldersOf", {
	enumerable: true,
	get: function() {
		return skillFoldersOf;
	}
});
Object.defineProperty(exports, "sortFindings", {
	enumerable: true,
	get: function() {
		return sortFindings;
	}
});
Object.defineProperty(exports, "sourceExists", {
	enumerable: true,
	get: function() {
		return sourceExists;
	}
});
Object.defineProperty(exports, "sourceRules", {
	enumerable: true,
	get: function() {
		return sourceRules;
	}
});
Object.defineProperty(exports, "standingLevels", {
	enumerable: true,
	get: function() {
		return standingLevels;
	}
});
Object.defineProperty(exports, "storedKey", {
	enumerable: true,
	get: function() {
		return storedKey;
	}
});
Object.defineProperty(exports, "submoduleOf", {
	enumerable: true,
	get: function() {
		return submoduleOf;
	}
});
Object.defineProperty(exports, "submoduleRepository", {
	enumerable: true,
	get: function() {
		return submoduleRepository;
	}
});
Object.defineProperty(exports, "submodulesUnderSkills", {
	enumerable: true,
	get: function() {
		return submodulesUnderSkills;
	}
});
Object.defineProperty(exports, "supportPagesOf", {
	enumerable: true,
	get: function() {
		return supportPagesOf;
	}
});
Object.defineProperty(exports, "syntaxTree", {
	enumerable: true,
	get: function() {
		return syntaxTree;
	}
});
Object.defineProperty(exports, "toFindings", {
	enumerable: true,
	get: function() {
		return toFindings;
	}
});
Object.defineProperty(exports, "toPackage", {
	enumerable: true,
	get: function() {
		return toPackage;
	}
});
Object.defineProperty(exports, "unreachableIn", {
	enumerable: true,
	get: function() {
		return unreachableIn;
	}
});
Object.defineProperty(exports, "unscoped", {
	enumerable: true,
	get: function() {
		return unscoped;
	}
});
Object.defineProperty(exports, "upstreamOf", {
	enumerable: true,
	get: function() {
		return upstreamOf;
	}
});
Object.defineProperty(exports, "upstreamOffer", {
	enumerable: true,
	get: function() {
		return upstreamOffer;
	}
});
Object.defineProperty(exports, "withBaseline", {
	enumerable: true,
	get: function() {
		return withBaseline;
	}
});
Object.defineProperty(exports, "withEvidence", {
	enumerable: true,
	get: function() {
		return withEvidence;
	}
});
Object.defineProperty(exports, "withSubmodules", {
	enumerable: true,
	get: function() {
		return withSubmodules;
	}
});
Object.defineProperty(exports, "withUnixLineEnds", {
	enumerable: true,
	get: function() {
		return withUnixLineEnds;
	}
});
Object.defineProperty(exports, "withUnseenPackages", {
	enumerable: true,
	get: function() {
		return withUnseenPackages;
	}
});
Object.defineProperty(exports, "withUpstreams", {
	enumerable: true,
	get: function() {
		return withUpstreams;
	}
});
Object.defineProperty(exports, "withUsualLevels", {
	enumerable: true,
	get: function() {
		return withUsualLevels;
	}
});
Object.defineProperty(exports, "withoutCosmetics", {
	enumerable: true,
	get: function() {
		return withoutCosmetics;
	}
});
Object.defineProperty(exports, "wordsOf", {
	enumerable: true,
	get: function() {
		return wordsOf;
	}
});
