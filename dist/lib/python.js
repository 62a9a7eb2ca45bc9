"use strict";
const require_vendor_lezer_python = require("../vendor/lezer-python.js");
const require_expressions = require("./expressions.js");
const require_all_kinds = require("./all-kinds.js");
// src/code/languages/python.ts
const joined = (parts) => require_all_kinds.wordAt(parts.map(({ name }) => name).join(""), parts[0]?.start ?? 0);
function addImports(sheet, node) {
	const keyword = node.role === "import" && node.children.find(({ type }) => type === "import");
	if (!keyword) return;
	const from = node.child("from") && joined(node.children.slice(1, node.children.indexOf(keyword)));
	for (const item of require_expressions.itemsOf(node)) {
		const parts = item.parts.filter(({ start }) => start >= keyword.end);
		const alias = parts.at(-2)?.type === "as" ? parts.at(-1)?.name : void 0;
		const taken = joined(alias ? parts.slice(0, -2) : parts);
		sheet.addImport(from ?? taken, from && taken, alias ?? parts[0]?.name.replace("*", ""));
		if (from && taken.name === "*") sheet.passesOn.push(from.name);
	}
}
/** A field with `Field(...)`, or a `Field` that names no default, is as required as one with no value. */
const BARE_FIELD = /^[Ff]ield\(\s*(?:\.\.\.|\w+=|\))/;
function describe(node, { name }, { owner = "", types = [] }, sheet) {
	const value = node.childAfter("equals");
	const choices = (node.child("type") ?? value)?.find("member").filter((type) => type.name.startsWith("Literal[")) ?? [];
	for (const choice of choices.flatMap(require_expressions.stringsIn)) sheet.add("member", choice, { owner: require_all_kinds.dotted(owner, name) });
	const options = value?.role === "call" ? require_expressions.callSite(value).options : [];
	if (owner) sheet.add("member", require_expressions.stringOf(require_expressions.option(options, "alias")), {
		owner,
		body: node
	});
	const lacksDefault = !value || BARE_FIELD.test(value.name) && !require_expressions.option(options, "default", "default_factory");
	const required = owner && node.is("binding") ? lacksDefault && !types.includes("NotRequired") : void 0;
	return {
		visible: !node.above("IfStatement")?.name.startsWith("if __name__") && (!name.startsWith("_") || name.endsWith("__")),
		required
	};
}
function describeParameter([first]) {
	if (!first?.parent || first.role === "spread") return first?.type === "**" ? { passing: "more-names" } : {};
	const { parent, start } = first;
	if (start < parent.start + parent.name.search(/,\s*\/\s*[,)]/)) return {};
	return { passing: (parent.child("*")?.start ?? start) < start ? "name" : "either" };
}
function finish(sheet, root) {
	for (const method of root.find("function").filter((node) => node.child("name")?.name === "__init__")) {
		const owner = method.above("ClassDefinition")?.child("name")?.name ?? "";
		for (const body of method.find("binding")) {
			const [object, , field] = body.children[0]?.children ?? [];
			if (object?.name === "self") sheet.add("member", field, {
				owner,
				body,
				visible: !field?.name.startsWith("_")
			});
		}
	}
	const lists = root.children.filter(({ name }) => name.startsWith("__all__"));
	const listed = new Set(lists.flatMap(require_expressions.stringsIn).map(({ name }) => name));
	for (const taken of sheet.imports) {
		const isOwn = taken.name !== "*" && `./${sheet.path}`.includes(`${taken.module.split(".")[0]}/`);
		if (listed.has(taken.local) || isOwn && sheet.path.endsWith("__init__.py")) sheet.add("definition", require_all_kinds.respelled(taken, taken.local), { visible: !taken.local.startsWith("_") });
	}
}
const grammar = {
	parser: require_vendor_lezer_python.parser,
	roles: {
		string: "FormatString",
		placeholder: "FormatReplacement",
		spread: "* ** Ellipsis",
		equals: "AssignOp",
		call: "Decorator",
		object: "DictionaryExpression",
		list: "TupleExpression SetExpression",
		body: "Body",
		type: "TypeDef",
		function: "FunctionDefinition",
		binding: "AssignStatement",
		declaration: "ClassDefinition TypeDefinition",
		import: "ImportStatement"
	},
	holders: require_all_kinds.setOf("Body IfStatement TryStatement WithStatement DecoratedStatement StatementGroup"),
	ignores: ({ type, name }) => type === "ExpressionStatement" && /^r?(?:"""|''')/.test(name),
	addImports,
	describe,
	describeParameter,
	finish
};
exports.grammar = grammar;
