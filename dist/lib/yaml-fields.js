"use strict";
const require_rolldown_runtime = require("./rolldown-runtime.js");
const require_vendor_gray_matter = require("../vendor/gray-matter.js");
const require_vendor_yaml = require("../vendor/yaml.js");
const require_lib_start = require("./start.js");
const require_lib_gate = require("./gate.js");
// src/skill/yaml-fields.ts
var import_gray_matter = /* @__PURE__ */ require_rolldown_runtime.__toESM(require_vendor_gray_matter.require_gray_matter(), 1);
var import_dist = require_vendor_yaml.require_dist();
/** The only use of gray-matter, whose defaults run JavaScript frontmatter and cache by content. */
function readYamlFields(yaml, openLine) {
	if (yaml.match(/\s+/g)?.some((gap) => gap.split("\n").length > require_lib_start.LIMITS.frontmatterBlankLines + 2)) return {
		code: "limit_exceeded",
		message: `The frontmatter has more than the limit of ${require_lib_start.number(require_lib_start.LIMITS.frontmatterBlankLines)} blank lines in a row.`,
		fix: "Remove the blank lines.",
		line: openLine
	};
	const dashes = yaml.search(/^---/m);
	if (dashes !== -1) return invalid("this line starts with `---` and holds more", "Leave the closing `---` alone on its line.", openLine + new require_lib_gate.LineMap(yaml).lineAt(dashes));
	let result = {
		data: {},
		lines: /* @__PURE__ */ new Map()
	};
	const engines = {
		yaml: (source) => result = parseYaml(`${source}\n`, openLine),
		javascript: () => {
			throw new Error("JavaScript frontmatter is never run");
		}
	};
	try {
		(0, import_gray_matter.default)(`---\n${yaml}---\n`, { engines });
	} catch (error) {
		return invalid(require_lib_start.messageOf(error), "Write the values out, without aliases or deep nesting.", openLine);
	}
	return result;
}
function invalid(cause, fix, line) {
	return {
		code: "invalid_frontmatter",
		message: `The frontmatter is not valid YAML: ${cause}.`,
		fix,
		line
	};
}
/** `source` begins with the line end of the opening `---`. */
function parseYaml(source, openLine) {
	const document = (0, import_dist.parseDocument)(source, {
		schema: "failsafe",
		uniqueKeys: false,
		prettyErrors: false,
		logLevel: "silent"
	});
	const lines = new require_lib_gate.LineMap(source);
	const lineAt = (offset) => openLine + lines.lineAt(Math.min(offset, source.length - 1)) - 1;
	const [error] = document.errors;
	if (error) {
		const line = lineAt(error.pos[0]);
		if (error.code === "TAB_AS_INDENT") return invalid("a line is indented with a tab", "Indent with spaces.", line);
		const text = source.slice(lines.startOf(line - openLine + 1), lines.startOf(line - openLine + 2));
		const curly = /: +[“‘]/.test(text) ? " (curly quotes do not count)" : "";
		return invalid((error.code === "BLOCK_AS_IMPLICIT_KEY" || error.code === "MULTILINE_IMPLICIT_KEY") && /: .*:\s/.test(text) ? "a value holds an unquoted `: `" : error.message.replace(/\.$/, ""), `Put the value in straight double quotes${curly}, or write it after \`>-\` on indented lines.`, line);
	}
	const repeated = repeatedKey(document);
	if (repeated) return invalid(`${require_lib_start.quote(repeated.key)} is given twice`, "Keep one of the two.", lineAt(repeated.offset));
	if (document.contents !== null && !(0, import_dist.isMap)(document.contents)) return invalid("it is not a list of `key: value` fields", "Write each field as `key: value`, with the space.", openLine + 1);
	const fields = {
		data: require_lib_start.asRecord(document.toJS()),
		lines: /* @__PURE__ */ new Map()
	};
	const note = (path, marker, value, depth) => {
		if ((0, import_dist.isNode)(marker) && marker.range) fields.lines.set(path, lineAt(marker.range[0]));
		if (depth === 3) return;
		const inner = (key) => depth === 0 ? String(key) : `${path}.${String(key)}`;
		if ((0, import_dist.isMap)(value)) for (const pair of value.items) note(inner(pair.key), pair.key, pair.value, depth + 1);
		if ((0, import_dist.isSeq)(value)) value.items.forEach((item, index) => note(inner(index), item, item, depth + 1));
	};
	note("", void 0, document.contents, 0);
	return fields;
}
function repeatedKey(document) {
	let repeated;
	(0, import_dist.visit)(document, { Map: (_, map) => {
		const seen = /* @__PURE__ */ new Set();
		for (const { key } of map.items) {
			if (!(0, import_dist.isScalar)(key)) continue;
			if (seen.has(key.value)) repeated ??= {
				key: String(key.value),
				offset: key.range?.[0] ?? 0
			};
			seen.add(key.value);
		}
	} });
	return repeated;
}
exports.readYamlFields = readYamlFields;
