"use strict";
const require_all_kinds = require("./all-kinds.js");
const require_expressions = require("./expressions.js");
const require_literals = require("./literals.js");
// src/code/declared-names.ts
/** A declaration is named by the first of these in it. After `=` or `[`, it has no plain name. */
const HEADS = require_all_kinds.setOf("name string equals [");
const LISTS_OF_NAMES = require_all_kinds.setOf("VariableDeclaration EnumBody");
const RECEIVERS = require_all_kinds.setOf("self cls this");
const CONSTRUCTORS = require_all_kinds.setOf("constructor __init__");
const NO_TYPES = require_all_kinds.setOf("function binding declaration parameters body call TypeParamList Attribute");
/** The names of the types between a name and its value, less those of any members and parameters there. */
function typesIn(nodes) {
	const end = nodes.findIndex(({ role }) => role === "equals");
	return nodes.slice(0, end === -1 ? void 0 : end).filter((it) => !NO_TYPES.has(it.role) && !NO_TYPES.has(it.type)).flatMap((node) => node.is("name") ? node.name : node.is("QualifiedType") ? require_expressions.lastNameOf(node) : typesIn(node.children));
}
/** Definitions, members and parameters, in any language. The bodies of functions are never entered. */
var DeclaredNames = class {
	sheet;
	grammar;
	signatures = /* @__PURE__ */ new Map();
	constructor(sheet, grammar) {
		this.sheet = sheet;
		this.grammar = grammar;
	}
	/** Adds a node if it declares something, or else what it holds. */
	visit(node, owner) {
		const isMethod = !!owner && node.is("pair") && !!(node.child("function") ?? node.child("parameters"));
		if (this.grammar.holders.has(node.type)) this.visitAll(node.children, owner);
		else if (node.type === "LiteralType" && node.parent?.type === "UnionType") this.sheet.add("member", require_expressions.stringOf(node.children[0]), {
			owner,
			body: node
		});
		else if (node.role === "binding") {
			const items = require_expressions.itemsOf(node);
			const isTuple = items.length > 1 && !LISTS_OF_NAMES.has(node.type);
			for (const { parts, key, value } of items) {
				this.declare(node, parts, owner, key && !isTuple ? value : void 0);
				if (key && isTuple) break;
			}
		} else if (node.is("function") || node.is("declaration") || isMethod) this.declare(node, node.children, owner);
	}
	visitAll(nodes, owner) {
		const list = nodes.find(({ role }) => role === "parameters");
		if (list && owner) this.addParameters(list, owner);
		else if (!list) for (const node of nodes) this.visit(require_expressions.unwrap(node) ?? node, owner);
	}
	declare(node, parts, owner, value) {
		const head = parts.find(({ type, role }) => type.endsWith("Pattern") || HEADS.has(role ?? type));
		const rest = head ? parts.slice(parts.indexOf(head) + 1) : [];
		if (CONSTRUCTORS.has(head?.name) && owner) return this.visitAll(rest, owner);
		const isPattern = !!head?.type.endsWith("Pattern");
		const names = isPattern ? head?.find("VariableDefinition") : [head?.is("name") ? head : require_expressions.stringOf(head)];
		const types = node.is("function") || node.is("EnumVariant") ? [] : typesIn(rest);
		for (const name of names ?? []) {
			if (!name || name.name === "_") continue;
			const found = {
				owner,
				value: require_literals.valueOf(value),
				types,
				body: node
			};
			const details = {
				...found,
				...this.grammar.describe(node, name, found, this.sheet)
			};
			this.sheet.add(details.owner ? "member" : "definition", name, details);
			if (!isPattern) this.visitAll(rest, require_all_kinds.dotted(details.owner ?? "", name.name));
		}
	}
	/** A call may fit any overload of a function, so one parameter list stands for all, and requires nothing. */
	addParameters(list, owner) {
		const earlier = this.signatures.get(owner);
		const known = earlier ?? /* @__PURE__ */ new Map();
		if (earlier) for (const fact of earlier.values()) fact.required = false;
		for (const [word, details] of require_expressions.itemsOf(list).flatMap((item) => this.parameterOf(item, owner))) {
			if (earlier?.has(word.name)) continue;
			this.sheet.add("parameter", word, {
				...details,
				owner,
				required: !earlier && !!details.required
			});
			known.set(word.name, this.sheet.facts.at(-1));
		}
		this.signatures.set(owner, known);
	}
	parameterOf(item, owner) {
		const head = item.parts.find((part) => part.is("name") || /(?:Pattern|Type|_)$/.test(part.type));
		if (!head || RECEIVERS.has(head.name)) return [];
		const [hasDefault, privacy] = [!!require_expressions.partOf(item, "equals"), require_expressions.partOf(item, "Privacy") ?? require_expressions.partOf(item, "readonly")];
		const passing = require_expressions.partOf(item, "spread") && !hasDefault ? "more-places" : "place";
		const body = {
			start: head.start,
			end: item.parts.at(-1)?.end ?? head.end
		};
		const types = typesIn(item.parts.slice(item.parts.indexOf(head) + 1));
		if (privacy) this.sheet.add("member", head, {
			owner,
			body,
			types,
			visible: privacy.name !== "private"
		});
		const [value, required] = [hasDefault ? require_literals.valueOf(item.value) : void 0, passing === "place" && !hasDefault];
		const details = {
			body,
			types,
			value,
			required,
			passing,
			...this.grammar.describeParameter?.(item.parts)
		};
		return [[head.is("name") && !head.is("TypeName") ? head : require_all_kinds.respelled(head, "_"), details], ...keysOfParameter(head, item)];
	}
};
/** In JavaScript, the keys that a parameter is destructured into, or that its type lists in place. */
function* keysOfParameter(head, item) {
	const object = head.is("ObjectPattern") ? head : require_expressions.partOf(item, "type")?.child("ObjectType");
	for (const key of object?.children ?? []) {
		const [name, value] = [key.child("name"), require_literals.valueOf(key.childAfter("equals"))];
		if (name) yield [name, {
			passing: key.child("spread") ? "more-names" : "name",
			value,
			body: key
		}];
	}
}
// src/code/syntax.ts
/** What a node is in any language, with the types of node that Lezer's grammars share. A language adds its own. */
const COMMON_ROLES = {
	name: "VariableName PropertyName TypeName",
	string: "String",
	constant: "Number Boolean",
	operation: "BinaryExpression UnaryExpression",
	member: "MemberExpression",
	call: "CallExpression",
	arguments: "ArgList",
	list: "ArrayExpression",
	parameters: "ParamList",
	body: "Block",
	type: "TypeArgList TypeParamList",
	case: "LiteralPattern",
	equals: "=",
	wrapper: "ParenthesizedExpression AwaitExpression",
	transparent: "Parameter",
	dropped: "Comment LineComment BlockComment ( ) { } ]"
};
/** A node, whose `name` is its text. A `kind` is a type or a role. Depth is limited, so recursion is safe. */
var Syntax = class {
	type;
	role;
	name;
	start;
	end;
	parent;
	children = [];
	hasError = false;
	/** The child of its parent that comes before it. */
	previous;
	constructor(type, role, name, start, end, parent) {
		this.type = type;
		this.role = role;
		this.name = name;
		this.start = start;
		this.end = end;
		this.parent = parent;
	}
	is(kind) {
		return this.type === kind || this.role === kind;
	}
	child(kind) {
		return this.children.find((child) => child.is(kind));
	}
	childAfter(kind) {
		return this.children.find(({ previous }) => previous?.is(kind));
	}
	/** The outermost nodes of a kind, from this one down. */
	find(kind, found = []) {
		if (this.is(kind)) found.push(this);
		else for (const child of this.children) child.find(kind, found);
		return found;
	}
	above(kind) {
		return !this.parent || this.parent.is(kind) ? this.parent : this.parent.above(kind);
	}
};
const [COST_OF_RECOVERY, CHEAP_STACK] = [100, 300];
const costOfStep = ({ recovering, stacks = [] }) => (recovering ? COST_OF_RECOVERY : 1) + Math.floor((stacks[0]?.stack.length ?? 0) / CHEAP_STACK) ** 2;
/** An error inside a function's body or a type hides no declaration, as long as the parser found where that ends. */
function isConfined(errorEnd, node) {
	const isInner = node?.role === "type" || node?.role === "body" && node.parent?.role === "function";
	return !!node && (isInner && errorEnd < node.end || isConfined(errorEnd, node.parent));
}
/** The nodes in the order of the text, the root first, or none if the parser takes too many steps. */
function parse(grammar, text) {
	const parsing = grammar.parser.startParse(grammar.simplify?.(text) ?? text);
	let tree = null;
	for (let steps = 0; !tree && steps < require_all_kinds.READING_LIMITS.parserSteps; tree = parsing.advance()) steps += costOfStep(parsing);
	if (!tree) return {
		nodes: [],
		parsed: false
	};
	const roles = [...Object.entries(COMMON_ROLES), ...Object.entries(grammar.roles)];
	const roleOf = new Map(roles.flatMap(([role, types]) => types.split(" ").map((type) => [type, role])));
	const [root, cursor] = [new Syntax("Root", void 0, text, 0, text.length), tree.cursor()];
	const result = {
		nodes: [root],
		parsed: true
	};
	const readChildren = (parent, depth) => {
		if (!cursor.firstChild()) return;
		do {
			const [{ name, from, to, type }, role] = [cursor, roleOf.get(cursor.name)];
			parent.hasError ||= type.isError;
			const isBeyond = depth > require_all_kinds.READING_LIMITS.depth || depth > 0 && parent.children.length > require_all_kinds.READING_LIMITS.width;
			if (type.isError || isBeyond) result.parsed &&= isConfined(to, parent);
			else if (role === "transparent") readChildren(parent, depth + 1);
			else if (role !== "dropped") {
				const node = new Syntax(name, role, text.slice(from, to), from, to, parent);
				if (grammar.ignores?.(node)) continue;
				node.previous = parent.children.at(-1);
				result.nodes.push(node);
				parent.children.push(node);
				readChildren(node, depth + 1);
			}
		} while (cursor.nextSibling());
		cursor.parent();
	};
	readChildren(root, 0);
	return result;
}
Object.defineProperty(exports, "DeclaredNames", {
	enumerable: true,
	get: function() {
		return DeclaredNames;
	}
});
Object.defineProperty(exports, "Syntax", {
	enumerable: true,
	get: function() {
		return Syntax;
	}
});
Object.defineProperty(exports, "parse", {
	enumerable: true,
	get: function() {
		return parse;
	}
});
