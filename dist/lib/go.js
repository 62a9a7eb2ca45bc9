"use strict";
const require_vendor_lezer_go = require("../vendor/lezer-go.js");
const require_expressions = require("./expressions.js");
const require_all_kinds = require("./all-kinds.js");
// src/code/languages/go.ts
/** The grammar ends no statement after `true`, and misreads `5 * time.Second`, so these become plain names. */
const MISREAD = /\b(?:true|false|time\.(?:Millisecond|Second|Minute|Hour))\b/g;
function addImports(sheet, node) {
	const module = node.role === "import" && require_expressions.stringOf(node.child("string"));
	if (module) sheet.addImport(module, void 0, node.child("name")?.name ?? /([^/]+?)(?:[/.]v\d+)?$/.exec(module.name)?.[1]);
}
/** The tags of a field name it in data, in the environment, and on the command line of kong. */
function addTags(sheet, tags, name, found) {
	const tag = (keys) => require_all_kinds.matchesIn(tags, new RegExp(`\\b(?:${keys}):"([^",]*)`, "dg"));
	const own = {
		body: found.body,
		value: tag("default|envDefault")[0]?.name
	};
	for (const wire of new Map(tag("json|yaml|toml|mapstructure").map((word) => [word.name, word])).values()) if (wire.name !== "-" && wire.name !== name.name) sheet.add("member", wire, {
		...found,
		...own
	});
	for (const variable of tag("env|envconfig")) sheet.add("variable", variable, own);
	if (!tag("cmd|help|short|long").length || tag("arg|embed").length) return;
	for (const word of [tag("name|long")[0] ?? require_expressions.inKebabCase(name), ...tag("short|aliases")]) sheet.add(tag("cmd").length ? "command" : "flag", word, {
		...own,
		required: tag("required").length > 0
	});
}
function describe(node, name, found, sheet) {
	const tags = node.type === "FieldDecl" && require_expressions.stringOf(node.child("string"));
	if (tags) addTags(sheet, tags, name, found);
	const receiver = node.type === "MethodDecl" ? node.child("parameters")?.find("TypeName")[0]?.name : void 0;
	const embedded = node.find("FieldDecl").flatMap((field) => field === node || field.child("FieldName") ? [] : field.find("TypeName"));
	const types = embedded.length ? embedded.map((type) => type.name) : found.types;
	return {
		visible: /^\p{Lu}/u.test(name.name),
		owner: receiver ?? found.owner,
		types
	};
}
const grammar = {
	parser: require_vendor_lezer_go.parser,
	roles: {
		name: "DefName FieldName",
		string: "Rune",
		spread: "...",
		equals: ":=",
		operation: "BinaryExp UnaryExp",
		call: "CallExpr",
		arguments: "Arguments",
		member: "SelectorExpr QualifiedType",
		wrapper: "ParenthesizedExpr TypedLiteral",
		transparent: "Element Key SpecList",
		object: "LiteralValue",
		case: "Case",
		parameters: "Parameters",
		function: "FunctionDecl MethodDecl MethodElem FunctionLiteral",
		binding: "ConstSpec VarSpec VarDecl Assignment FieldDecl",
		declaration: "TypeSpec",
		import: "ImportSpec"
	},
	holders: require_all_kinds.setOf("ConstDecl VarDecl TypeDecl FunctionLiteral StructType StructBody InterfaceType InterfaceBody"),
	simplify: (text) => text.replace(MISREAD, (word) => "x".repeat(word.length)),
	addImports,
	describe
};
exports.grammar = grammar;
