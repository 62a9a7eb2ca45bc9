"use strict";
const require_expressions = require("./expressions.js");
const require_all_kinds = require("./all-kinds.js");
// src/code/literals.ts
const UNITS = new Map(Object.entries({
	"time.Millisecond": 1,
	"time.Second": 1e3,
	"time.Minute": 6e4,
	"time.Hour": 36e5,
	from_millis: 1,
	from_secs: 1e3
}));
const NUMBER_DECORATION = /_|n$|[iu](?:\d+|size)$|(?<!^0x.*)f(?:32|64)$/g;
const [TRUTHS, NOTHINGS] = [require_all_kinds.setOf("true false True False"), require_all_kinds.setOf("null None nil")];
const CONVERSIONS = require_all_kinds.setOf("Some from Number parseInt int float Path to_string to_owned into");
const FALLBACK_OPERATORS = require_all_kinds.setOf("?? || or");
const TAKE_DEFAULT_FIRST = require_all_kinds.setOf("default unwrap_or Field");
const TAKE_DEFAULT_SECOND = require_all_kinds.setOf("get getenv");
function numberOf(wrapped) {
	const node = require_expressions.unwrap(wrapped);
	if (node?.role === "constant") return Number(node.name.replace(NUMBER_DECORATION, ""));
	if (node?.role === "name") return UNITS.get(node.name) ?? NaN;
	const unit = node?.role === "call" && UNITS.get(node.children[0]?.children.at(-1)?.name ?? "");
	if (unit) return unit * numberOf(require_expressions.callSite(node).places[0]);
	const [first, operator, last] = node?.role === "operation" ? node.children : [];
	if (!last) return first?.name === "-" ? -numberOf(operator) : NaN;
	const [a, b] = [numberOf(first), numberOf(last)];
	const results = {
		"*": a * b,
		"/": a / b,
		"+": a + b,
		"-": a - b,
		"**": a ** b,
		"<<": a * 2 ** b
	};
	return new Map(Object.entries(results)).get(operator?.name ?? "") ?? NaN;
}
const joinsText = (node) => node?.type === "ContinuedString" || node?.role === "operation" && node.children[1]?.name === "+";
/** A string, or a sum of strings, with `\0` for each part that is worked out when it runs. */
function textOf(node) {
	if (joinsText(node)) return node.children.map((part) => part.name === "+" ? "" : textOf(part)).join("");
	const text = node.children.filter(({ role }) => role === "placeholder").reduce((rest, { name }) => rest.replace(name, "\0"), require_expressions.stringOf(node)?.name ?? "\0");
	return node.name.startsWith("r") ? text : text.replace(/\\([n"'`\\])/g, (_, mark) => mark.replace("n", "\n"));
}
/** The value of a literal, or the one that an expression falls back on. Equal for two spellings of one value. */
function valueOf(wrapped) {
	const node = require_expressions.unwrap(wrapped);
	if (!node) return void 0;
	if (TRUTHS.has(node.name) || NOTHINGS.has(node.name)) return TRUTHS.has(node.name) ? node.name.toLowerCase() : "null";
	const number = numberOf(node);
	if (Number.isFinite(number)) return String(number);
	const call = node.role === "call" ? require_expressions.callSite(node) : void 0;
	if (call && CONVERSIONS.has(call.method)) return valueOf(call.places[0] ?? node.children[0]?.children[0]);
	if (node.role !== "string" && !joinsText(node)) return valueOf(fallbackOf(node));
	const text = node.child("placeholder") ? "\0" : textOf(node);
	return text.includes("\0") ? void 0 : text;
}
/** The 5 of `x ?? 5`, `x.unwrap_or(5)`, `z.number().default(5)`, `{ default: 5 }` or `getenv('X', 5)`. */
function fallbackOf(node) {
	if (node?.role === "operation") return FALLBACK_OPERATORS.has(node.children[1]?.name) ? node.children[2] : void 0;
	if (node?.role !== "call") return require_expressions.option(require_expressions.keysOf(node), "default");
	const { callee, method, places, options } = require_expressions.callSite(node);
	if (CONVERSIONS.has(method)) return fallbackOf(places[0]);
	if (TAKE_DEFAULT_SECOND.has(method)) return require_expressions.stringOf(places[0]) && places[1];
	if (TAKE_DEFAULT_FIRST.has(method) && places[0]) return places[0];
	return callee.includes("default") ? fallbackOf(node.children[0]?.children[0]) : require_expressions.option(options, "default");
}
Object.defineProperty(exports, "fallbackOf", {
	enumerable: true,
	get: function() {
		return fallbackOf;
	}
});
Object.defineProperty(exports, "joinsText", {
	enumerable: true,
	get: function() {
		return joinsText;
	}
});
Object.defineProperty(exports, "textOf", {
	enumerable: true,
	get: function() {
		return textOf;
	}
});
Object.defineProperty(exports, "valueOf", {
	enumerable: true,
	get: function() {
		return valueOf;
	}
});
