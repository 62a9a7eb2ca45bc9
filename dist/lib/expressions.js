"use strict";
const require_all_kinds = require("./all-kinds.js");
// src/code/expressions.ts
const WORD_BOUNDARY = /[\W_]+|(?<=[a-z\d])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])/;
const OPENING_QUOTE = /^[a-zA-Z]{0,2}(#*)("""(?!$)|'''(?!$)|["'`])/;
const inKebabCase = (word) => require_all_kinds.respelled(word, word.name.split(WORD_BOUNDARY).filter(Boolean).join("-").toLowerCase());
/** The expression inside parentheses, casts and the like. */
function unwrap(node) {
	if (node?.role === "wrapper" || node?.children[0]?.is("DerefOp")) return unwrap(node.children.findLast((it) => it.role));
	return node?.role === "operation" && (node.child("as") ?? node.child("satisfies")) ? unwrap(node.children[0]) : node;
}
/** What is between the quotes of a string. */
function stringOf(node) {
	if (node?.role !== "string") return void 0;
	const [opening = "", hashes = "", quote = ""] = OPENING_QUOTE.exec(node.name) ?? [];
	return require_all_kinds.wordAt(node.name.slice(opening.length, -quote.length - hashes.length), node.start + opening.length);
}
const stringsIn = (node) => node?.find("string").flatMap((each) => stringOf(each) ?? []) ?? [];
function itemFrom(parts, isPair = false) {
	const mark = parts.findLast(({ role }) => role === "equals") ?? parts.find(({ type }) => type === ":");
	if (!mark && !isPair) return {
		parts,
		value: unwrap(parts.at(-1))
	};
	const first = parts.find(({ role, type }) => role ?? type === "[");
	return {
		parts,
		key: first?.role === "name" || first?.role === "member" ? pathOf(first).at(-1) : stringOf(first),
		value: mark && unwrap(parts[parts.indexOf(mark) + 1])
	};
}
function itemsOf(node) {
	const groups = [[]];
	for (const child of node?.children ?? []) if (child.role === "pair") groups.push(child.children, []);
	else if (child.type === ",") groups.push([]);
	else groups.at(-1)?.push(child);
	return groups.flatMap((parts) => parts[0] ? itemFrom(parts, parts[0].parent !== node) : []);
}
const keysOf = (node) => node?.role === "object" ? itemsOf(node) : [];
const partOf = ({ parts }, kind) => parts.find((part) => part.is(kind));
/** The value of the first key that has one of these names, in any case. */
const option = (items, ...names) => items.find(({ key }) => key && names.includes(key.name.toLowerCase()))?.value;
/** The names along `a.b().c` or `a::b`. A part that is no plain name is empty. */
function pathOf(wrapped) {
	const node = wrapped?.is("BinaryExp") || wrapped?.is("UnaryExp") ? wrapped.children.at(-1) : unwrap(wrapped);
	if (!node?.is("member") && !node?.is("call")) return node ? [node.is("name") ? node : require_all_kinds.respelled(node, "")] : [];
	const [first, ...rest] = node.children.filter(({ role, type }) => role ?? (type === "[" || type === "Subscript"));
	const path = first?.is("arguments") ? [] : pathOf(first);
	if (rest[0] && !rest[0].role) path.push(require_all_kinds.respelled(node, ""));
	else for (const part of rest) if (part.is("name")) path.push(part);
	return path;
}
const lastNameOf = (node) => pathOf(node).at(-1)?.name ?? "";
function callSite(node) {
	const [callee, items] = [pathOf(node).map(({ name }) => name), itemsOf(node.child("arguments"))];
	const places = items.flatMap(({ key, value }) => key || !value ? [] : value);
	const options = items.flatMap((item) => item.key ? item : keysOf(item.value));
	return {
		node,
		callee,
		method: callee.at(-1) ?? "",
		places,
		options
	};
}
/** The calls that follow in a chain: for `a()` in `a().b().c()`, the other two. */
function chainAfter(call) {
	const next = call.parent?.role === "member" ? call.parent.parent : void 0;
	return next?.role === "call" ? [next, ...chainAfter(next)] : [];
}
/** The calls of a builder up to its next command, such as `.alias('x')`, as if they were keys. */
function chainedOptions(call) {
	const next = call.parent?.is("member") && call.parent.parent?.is("call") ? callSite(call.parent.parent) : void 0;
	if (!next || next.method === "command") return [];
	return [{
		parts: [],
		key: require_all_kinds.respelled(next.node, next.method),
		value: next.places[0]
	}, ...chainedOptions(next.node)];
}
/** The type before a struct's braces, which the items of a Go slice leave out. */
function structOf({ parent }) {
	if (parent?.type === "LiteralValue") return structOf(parent);
	return parent?.type === "TypedLiteral" || parent?.type === "StructExpression" ? parent.children[0] : void 0;
}
Object.defineProperty(exports, "callSite", {
	enumerable: true,
	get: function() {
		return callSite;
	}
});
Object.defineProperty(exports, "chainAfter", {
	enumerable: true,
	get: function() {
		return chainAfter;
	}
});
Object.defineProperty(exports, "chainedOptions", {
	enumerable: true,
	get: function() {
		return chainedOptions;
	}
});
Object.defineProperty(exports, "inKebabCase", {
	enumerable: true,
	get: function() {
		return inKebabCase;
	}
});
Object.defineProperty(exports, "itemsOf", {
	enumerable: true,
	get: function() {
		return itemsOf;
	}
});
Object.defineProperty(exports, "keysOf", {
	enumerable: true,
	get: function() {
		return keysOf;
	}
});
Object.defineProperty(exports, "lastNameOf", {
	enumerable: true,
	get: function() {
		return lastNameOf;
	}
});
Object.defineProperty(exports, "option", {
	enumerable: true,
	get: function() {
		return option;
	}
});
Object.defineProperty(exports, "partOf", {
	enumerable: true,
	get: function() {
		return partOf;
	}
});
Object.defineProperty(exports, "pathOf", {
	enumerable: true,
	get: function() {
		return pathOf;
	}
});
Object.defineProperty(exports, "stringOf", {
	enumerable: true,
	get: function() {
		return stringOf;
	}
});
Object.defineProperty(exports, "stringsIn", {
	enumerable: true,
	get: function() {
		return stringsIn;
	}
});
Object.defineProperty(exports, "structOf", {
	enumerable: true,
	get: function() {
		return structOf;
	}
});
Object.defineProperty(exports, "unwrap", {
	enumerable: true,
	get: function() {
		return unwrap;
	}
});
