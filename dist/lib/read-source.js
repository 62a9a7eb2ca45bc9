"use strict";
const require_declared_flags = require("./declared-flags.js");
const require_syntax = require("./syntax.js");
const require_expressions = require("./expressions.js");
const require_literals = require("./literals.js");
const require_all_kinds = require("./all-kinds.js");
// src/code/declared-services.ts
const TOOL_CALL = /^(?:(?:register|add_?|define|New)\w*)?[tT]ool$/;
const METHODS = require_all_kinds.setOf("GET POST PUT PATCH DELETE HEAD OPTIONS");
const ANY_METHOD = require_all_kinds.setOf("ALL ANY ROUTE API_ROUTE HANDLE HANDLEFUNC WEBSOCKET");
const HANDLERS = require_all_kinds.setOf("function name member call");
const HTTP_CLIENT = /client|axios|request|http$|^api$/i;
const ENVIRONMENTS = require_all_kinds.setOf("env environ");
const VARIABLE_CALL = /(?:^|\.)(?:[gG]etenv|LookupEnv|(?:environ|env)\.(?:get|var|var_os))$/;
/** A client has calls of the same names, but gives them no handler, and waits for the answer. */
function addRoute(sheet, { node, callee, method, places, options }, decorated) {
	const [written, last] = [require_expressions.stringOf(places[0]), places.at(-1)];
	const [path] = require_all_kinds.matchesIn(written, /^(?:[A-Z]+ )?(\/[^\s$]*)$/dg);
	const isClient = node.parent?.is("wrapper") || HTTP_CLIENT.test(callee.at(-2) ?? "") && METHODS.has(method.toUpperCase());
	if (!path || !(decorated ?? (last?.is("function") || HANDLERS.has(last?.role) && !isClient))) return;
	const named = [...[require_expressions.option(options, "methods"), require_expressions.chainAfter(node).find((next) => require_expressions.lastNameOf(next) === "Methods")].flatMap(require_expressions.stringsIn), ...last?.is("call") && method === "route" ? require_expressions.pathOf(last) : []];
	const methods = [
		method,
		written?.name.split(" ")[0] ?? "",
		...named.map(({ name }) => name)
	].map((word) => word.toUpperCase()).filter((word) => METHODS.has(word));
	for (const owner of methods.length ? methods : [""]) sheet.add("route", path, {
		owner,
		body: decorated ?? last
	});
}
function addVariable(sheet, name, node) {
	const isFirst = node.parent?.children[0] === node;
	if (isFirst && node.parent.role === "binding" || !/^[A-Z][A-Z\d_]+$/.test(name?.name ?? "")) return;
	const fallback = require_literals.fallbackOf(node) ?? require_literals.fallbackOf(require_expressions.chainAfter(node)[0] ?? (isFirst ? node.parent : void 0));
	sheet.add("variable", name, {
		value: require_literals.valueOf(fallback),
		body: node.parent
	});
}
/** The MCP tools, routes and environment variables that a call declares or reads. */
function addServiceCall(sheet, call) {
	const { node, callee, method, places, options } = call;
	const decorated = (node.is("Decorator") ? node.parent : node.is("MetaItem") ? node.parent?.parent : void 0)?.child("function");
	if (TOOL_CALL.test(method)) {
		const name = require_expressions.stringOf(places[0]) ?? require_expressions.stringOf(require_expressions.option(options, "name")) ?? decorated?.child("name");
		if (!name?.name.includes(" ")) sheet.add("tool", name, { body: decorated ?? node.child("arguments") });
	} else if (VARIABLE_CALL.test(callee.slice(-2).join("."))) addVariable(sheet, require_expressions.stringOf(places[0]), node);
	else if (METHODS.has(method.toUpperCase()) || ANY_METHOD.has(method.toUpperCase())) addRoute(sheet, call, decorated);
}
/** Those that are written as `env.NAME`, taken apart from `process.env`, or given as `{ name, inputSchema }`. */
function addServiceNode(sheet, node) {
	if (node.role === "member" && ENVIRONMENTS.has(require_expressions.lastNameOf(node.children[0]))) addVariable(sheet, require_expressions.stringsIn(node.children.at(-1))[0] ?? require_expressions.pathOf(node).at(-1), node);
	if (node.type === "PatternProperty" && node.parent?.parent?.childAfter("equals")?.name === "process.env") sheet.add("variable", node.child("name"), {
		value: require_literals.valueOf(node.childAfter("equals")),
		body: node
	});
	const keys = node.role === "object" && !TOOL_CALL.test(require_expressions.lastNameOf(node.parent?.parent)) ? require_expressions.itemsOf(node) : [];
	if (require_expressions.option(keys, "inputschema", "input_schema") ?? (require_expressions.option(keys, "handler") && require_expressions.option(keys, "schema")) ?? node.parent?.children[0]?.name === "mcp.Tool") sheet.add("tool", require_expressions.stringOf(require_expressions.option(keys, "name")), { body: node });
}
// src/code/declared-settings.ts
const MESSAGE = {
	leastWords: 3,
	mostCharacters: 1e3
};
const FORMAT_PLACEHOLDER = /%(?:\(\w+\))?[-+#\d.]*[sdvqwfrxT]\b|\{[\w.:?#!<>]*\}/g;
const SCHEMA_LIBRARIES = require_all_kinds.setOf("z v t zod yup Joi Type Schema S");
const OPTIONAL_SCHEMAS = require_all_kinds.setOf("optional Optional nullish default catch");
const CONSTANT_NAME = /^[A-Z][A-Z\d_]+$/;
function addMessage(sheet, node) {
	if (require_literals.joinsText(node.parent) || node.name.length > MESSAGE.mostCharacters || !node.name.includes(" ")) return;
	const text = require_literals.textOf(node).replace(FORMAT_PLACEHOLDER, "\0").trim();
	if (text.split(/\s+/).filter((word) => /\p{L}/u.test(word)).length >= MESSAGE.leastWords && !text.startsWith("-") && !node.parent?.is("FieldDecl")) sheet.add("message", require_all_kinds.respelled(require_expressions.stringOf(node) ?? node, text), { body: node.parent });
}
function addKey(sheet, { key, value, parts }, owner, isSetting) {
	if (!key || !value || key.name === "default") return;
	const details = {
		owner,
		value: require_literals.valueOf(value),
		body: {
			start: parts[0]?.start ?? key.start,
			end: value.end
		}
	};
	const callee = value.role === "call" && value.parent?.role === "pair" ? require_expressions.pathOf(value) : [];
	const required = !callee.some(({ name }) => OPTIONAL_SCHEMAS.has(name));
	if (callee[1] && SCHEMA_LIBRARIES.has(callee[0]?.name)) sheet.add("member", key, {
		...details,
		required
	});
	if (details.value !== void 0 && (isSetting || require_literals.fallbackOf(value))) sheet.add("setting", key, details);
}
function nestingIn(node, outer) {
	if (node.is("function") || node.is("Block")) return "function";
	return node.is("arguments") && outer !== "top" ? "argument" : outer;
}
/** Literals under names, and the keys of schemas. */
function addSettings(sheet, node, owner, place) {
	const isNamed = node.is("function") || node.is("declaration") || node.is("ImplItem");
	const struct = node.is("object") ? require_expressions.lastNameOf(require_expressions.structOf(node)).replace(/^Self$/, owner.split(".")[0] ?? "") : "";
	const path = struct || (isNamed ? require_all_kinds.dotted(owner, (node.childAfter("for") ?? node.child("name"))?.name) : owner);
	const [items, inner] = [node.is("object") || node.is("binding") || node.is("arguments") && place === "top" && !!owner ? require_expressions.itemsOf(node) : [{ parts: node.children }], nestingIn(node, place)];
	const isUnpacking = node.role === "binding" && items.some(({ key }) => !key);
	for (const item of items) {
		const isConstant = node.is("object") ? place !== "argument" : CONSTANT_NAME.test(item.key?.name ?? "");
		if (!isUnpacking) addKey(sheet, item, path, place === "top" || !!struct || isConstant);
		for (const part of item.parts) if (part.children.length && !part.is("Attribute")) addSettings(sheet, part, require_all_kinds.dotted(path, item.key?.name), inner);
	}
}
// src/code/examples.ts
/** Three dots or a comment stand for arguments that the writer left out. */
const OMISSION = /\.\.\.|…|\/\*|[(,{]\s*(?:\/\/|#)/;
const OWN_NAMES = require_all_kinds.setOf("VariableDefinition TypeDefinition DefName BoundIdentifier");
const NAMING_WORDS = require_all_kinds.setOf("def class struct enum trait for as");
const namesOf = (items) => items.flatMap(({ key }) => key ? require_all_kinds.respelled(key, key.name) : []);
function callFrom(node, last) {
	const [{ callee, places, options }, list] = [require_expressions.callSite(node), node.child("arguments") ?? node];
	const isElement = node.type.startsWith("JSX");
	const open = [...require_expressions.itemsOf(list), ...options].some((item) => require_expressions.partOf(item, "spread")) || list.hasError || OMISSION.test(list.name);
	const given = isElement ? 1 : places.length - list.children.filter(({ role }) => role === "spread").length;
	const names = namesOf(isElement ? require_expressions.itemsOf(node) : options);
	return {
		start: last.start,
		end: last.end,
		callee,
		places: Math.max(given, 0),
		names,
		open
	};
}
/** The type that a variable is given, or else what made its value. */
function originOf({ parts }, value) {
	const type = parts.find((it) => it.previous?.is(":") || it.previous?.is("name") && it.type.includes("Type"));
	if (type) return type.find("name").findLast((name) => !name.above("TypeArgList") && !name.above("Subscript"))?.name;
	return value?.is("call") ? require_expressions.callSite(value).callee.join(".") : value && require_expressions.lastNameOf(require_expressions.structOf(value)) || void 0;
}
/** The names that a binding or a list of parameters declares. In `client, err := New()`, the first takes the value. */
function originsIn(node) {
	const items = require_expressions.itemsOf(node);
	const values = node.is("binding") && !items[0]?.key ? [items[1]?.value] : items.map((it) => it.key && it.value);
	return items.map((item, at) => [item.parts.find((it) => it.role && !it.is("spread")), originOf(item, values[at])]);
}
const isImported = (name) => !!name.above("import") && !name.above("ExportDeclaration");
const isLabel = ({ type, name, parent }) => parent?.type === "JSXAttribute" || type === "PropertyDefinition" && parent?.name !== name;
const isDeclared = ({ type, previous, parent }) => OWN_NAMES.has(type) || NAMING_WORDS.has(previous?.type) && !parent?.is("operation");
function exampleFrom(grammar, nodes) {
	const sheet = new require_all_kinds.FactSheet("");
	const example = {
		imports: sheet.imports,
		calls: [],
		objects: [],
		reads: [],
		declared: /* @__PURE__ */ new Map()
	};
	const origins = new Map(nodes.flatMap((node) => node.is("binding") || node.is("parameters") ? originsIn(node) : []));
	const [keys, before] = [/* @__PURE__ */ new Set(), /* @__PURE__ */ new Map()];
	for (const node of nodes) {
		const path = node.is("call") || node.is("member") ? require_expressions.pathOf(node) : [];
		const items = node.is("object") || node.is("arguments") ? require_expressions.itemsOf(node) : [];
		path.slice(1).forEach((word, index) => before.set(word, path[index]?.name ?? ""));
		for (const { key, value } of items) keys.add(value && key);
		if (node.is("import") || node.is("call")) grammar.addImports(sheet, node);
		if (node.is("call") && path.at(-1)?.name) example.calls.push(callFrom(node, path.at(-1) ?? node));
		if (node.is("object") && items.some(({ key }) => key)) example.objects.push(namesOf(items));
		if (!node.is("name") || keys.has(node) || isImported(node)) continue;
		const origin = example.declared.get(node.name) ?? origins.get(node);
		if (origins.has(node) || isDeclared(node)) example.declared.set(node.name, origin);
		else if (!isLabel(node)) example.reads.push({
			...require_all_kinds.respelled(node, node.name),
			of: before.get(node)
		});
	}
	for (const { local } of sheet.imports) example.declared.delete(local);
	return example;
}
// src/code/read-source.ts
/** Go and Cargo make a program of a file by where it is. */
const PROGRAM_PATH = /(?<=(?:^|\/)cmd\/)[^/]+(?=\/main\.go$)|(?<=(?:^|\/)src\/bin\/)[^/.]+(?=(?:\/main)?\.rs$)/;
function readSource(sheet, grammar, root, nodes) {
	for (const node of nodes) {
		if (node.role === "import" || node.role === "call") grammar.addImports(sheet, node);
		if (node.role === "string" || require_literals.joinsText(node)) addMessage(sheet, node);
	}
	const declarations = new require_syntax.DeclaredNames(sheet, grammar);
	for (const node of root.children) declarations.visit(node, "");
	grammar.finish?.(sheet, root);
	const visible = new Set(sheet.facts.flatMap((fact) => fact.visible ? require_all_kinds.dotted(fact.owner, fact.name) : []));
	addSettings(sheet, root, "", "top");
	for (const fact of sheet.facts) {
		if (fact.kind === "parameter") fact.visible = visible.has(fact.owner);
		if (fact.kind === "setting") fact.visible = visible.has(fact.owner.split(".")[0] || fact.name);
	}
	sheet.add("program", {
		name: PROGRAM_PATH.exec(sheet.path)?.[0] ?? "",
		start: 0,
		end: 0
	}, { value: sheet.path });
	const calls = nodes.filter(({ role }) => role === "call").map(require_expressions.callSite);
	const commands = new require_declared_flags.DeclaredCommands(sheet);
	commands.read(nodes, calls);
	require_declared_flags.addFlags(sheet, nodes, calls, commands);
	for (const call of calls) addServiceCall(sheet, call);
	for (const node of nodes) addServiceNode(sheet, node);
}
exports.exampleFrom = exampleFrom;
exports.parse = require_syntax.parse;
exports.readSource = readSource;
