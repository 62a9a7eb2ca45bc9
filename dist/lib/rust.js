"use strict";
const require_vendor_lezer_rust = require("../vendor/lezer-rust.js");
const require_declared_flags = require("./declared-flags.js");
const require_expressions = require("./expressions.js");
const require_all_kinds = require("./all-kinds.js");
// src/code/languages/rust.ts
const TEST_ATTRIBUTE = /^(?:#\[[^\]]*\]\s*){0,3}#\[(?:cfg\((?:all\()?|\w+::)?test\b/;
const CLAP = [
	"arg",
	"clap",
	"command",
	"structopt"
];
function addUse(sheet, node, prefix, isPublic) {
	const [alias, list] = [node.childAfter("as"), node.type === "UseList" ? node : node.child("UseList")];
	const steps = node.role === "name" ? [node] : list === node ? [] : node.children.filter((it) => it !== alias && it.role);
	const path = [...prefix, ...steps.flatMap(require_expressions.pathOf)].filter(({ name }, index) => name !== "self" || !index);
	for (const item of list?.children ?? []) if (item.type !== ",") addUse(sheet, item, path, isPublic);
	const taken = node.type === "UseWildcard" || path.length === 1 ? void 0 : path.at(-1);
	const modules = taken ? path.slice(0, -1) : path;
	if (list || !modules[0]) return;
	const module = {
		name: modules.map((step) => step.name).join("::"),
		start: modules[0].start,
		end: modules.at(-1)?.end ?? 0
	};
	const local = node.type === "UseWildcard" ? void 0 : alias ?? path.at(-1);
	sheet.addImport(module, taken, local?.name);
	if (isPublic && !local) sheet.passesOn.push(module.name);
	if (isPublic) sheet.add("definition", local, { body: node });
}
/** What some attributes before a node say. A bare word, such as `long`, is its own key. */
function attributesOf(node, ...names) {
	const items = [];
	for (let before = node?.previous; before?.is("Attribute"); before = before.previous) if (names.includes(require_expressions.lastNameOf(before.child("call")))) items.push(...require_expressions.itemsOf(before.find("arguments")[0]));
	return items.map((item) => ({
		...item,
		key: item.key ?? item.parts.findLast((part) => part.is("name"))
	}));
}
/** A name in one of the styles of serde's `rename_all`. */
function inStyle(name, style) {
	const parts = require_expressions.inKebabCase(name).name.split("-");
	const isCapital = (index) => style === "PascalCase" || style === "camelCase" && index > 0;
	const joined = parts.map((part, index) => isCapital(index) ? part.charAt(0).toUpperCase() + part.slice(1) : part).join(/[-_]/.exec(style)?.[0] ?? "");
	return require_all_kinds.respelled(name, style === style.toUpperCase() ? joined.toUpperCase() : joined);
}
function addClap(sheet, node, name, isCommand) {
	const clap = attributesOf(node, ...CLAP);
	const [long, short, variant] = [
		require_expressions.option(clap, "long"),
		require_expressions.option(clap, "short"),
		node.above("EnumVariant")
	];
	const spelling = require_expressions.stringOf(long ?? require_expressions.option(clap, "name")) ?? require_expressions.inKebabCase(name);
	const [title, word] = [require_expressions.option(attributesOf(variant, ...CLAP), "name"), variant?.child("name")];
	const owner = (require_expressions.stringOf(title) ?? (word && require_expressions.inKebabCase(word)))?.name ?? "";
	const names = [...long ? [spelling] : [], ...short?.is("name") ? [require_all_kinds.respelled(name, name.name.charAt(0))] : []];
	if (long ?? short) require_declared_flags.addFlag(sheet, names, clap, {
		owner,
		body: node
	});
	if (!isCommand || require_expressions.option(clap, "flatten", "external_subcommand")) return;
	for (const word of require_declared_flags.withAliases([spelling], clap)) sheet.add("command", word, { body: node });
}
/** A field or a variant, with the names that serde and clap give it. */
function describeMember(node, name, found, sheet) {
	const [type, isVariant] = [node.parent?.parent, node.type === "EnumVariant"];
	const [derived, shared] = [attributesOf(type, "derive"), attributesOf(type, "serde")];
	const serde = attributesOf(node, "serde");
	const style = require_expressions.stringOf(require_expressions.option(shared, "rename_all"))?.name ?? (require_expressions.option(derived, "valueenum") && "kebab-case");
	const required = !isVariant && found.types?.[0] !== "Option" && !require_expressions.option([...serde, ...shared], "default");
	const wire = require_expressions.stringOf(require_expressions.option(serde, "rename")) ?? (style ? inStyle(name, style) : name);
	if (wire.name !== name.name) sheet.add("member", wire, {
		...found,
		required
	});
	sheet.add("member", require_expressions.stringOf(require_expressions.option(serde, "alias")), found);
	addClap(sheet, node, name, isVariant && !!require_expressions.option(derived, "subcommand", "parser"));
	return {
		required,
		visible: !!(node.child("Vis") ?? require_expressions.option(derived, "serialize", "deserialize") ?? node.above("EnumItem"))
	};
}
const isMacroExport = ({ name }) => name.startsWith("macro_export");
function describe(node, name, found, sheet) {
	if (node.type === "FieldDeclaration" || node.type === "EnumVariant") return describeMember(node, name, found, sheet);
	const [block, trait] = [node.above("ImplItem"), node.above("TraitItem")];
	const type = block?.childAfter("for") ?? block?.children.find((it) => it.type.includes("Type") && it.role !== "type");
	const isExported = node.is("MacroDefinition") && node.above("AttributeItem")?.find("MetaItem").some(isMacroExport);
	return {
		visible: !!(node.child("Vis") ?? trait ?? block?.child("for") ?? isExported),
		owner: block ? type?.find("TypeIdentifier")[0]?.name ?? "_" : trait ? found.owner : ""
	};
}
const grammar = {
	parser: require_vendor_lezer_rust.parser,
	roles: {
		name: "Identifier BoundIdentifier FieldIdentifier TypeIdentifier ScopeIdentifier self super crate",
		string: "RawString Char",
		constant: "Integer Float",
		spread: "BaseFieldInitializer",
		call: "MacroInvocation MetaItem",
		arguments: "ParenthesizedTokens BracketedTokens",
		member: "FieldExpression ScopedIdentifier ScopedTypeIdentifier GenericFunction",
		wrapper: "TryExpression ReferenceExpression StructExpression",
		object: "FieldInitializerList",
		pair: "FieldInitializer ShorthandFieldInitializer",
		function: "FunctionItem",
		binding: "ConstItem StaticItem LetDeclaration",
		declaration: "StructItem UnionItem EnumItem TraitItem TypeItem AssociatedType ModItem MacroDefinition FieldDeclaration EnumVariant",
		import: "UseDeclaration"
	},
	holders: require_all_kinds.setOf("AttributeItem ImplItem ForeignModItem DeclarationList FieldDeclarationList EnumVariantList"),
	ignores: ({ type, name }) => type === "AttributeItem" && TEST_ATTRIBUTE.test(name),
	addImports(sheet, node) {
		const clause = node.childAfter("use");
		if (clause) addUse(sheet, clause, [], !!node.child("Vis"));
	},
	describe
};
exports.grammar = grammar;
