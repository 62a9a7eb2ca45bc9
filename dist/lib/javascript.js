"use strict";
const require_vendor_lezer_javascript = require("../vendor/lezer-javascript.js");
const require_all_kinds = require("./all-kinds.js");
const require_syntax = require("./syntax.js");
const require_expressions = require("./expressions.js");
// src/code/languages/javascript.ts
const UNKNOWN = new RegExp([
	/type(?= \* | \w+(?: as \w+)?\s*[,}])/,
	/(?<=['"]) (?:with|assert) \{ ?type: ['"]\w+['"] ?\}/,
	/(?<=\): )(?:asserts )?\w+ is(?= )/,
	/^@|typeof(?= import\()/
].map(({ source }) => source).join("|"), "gm");
/** Each `a`, or `a as b`, as those two words. */
function renamings(group) {
	return require_expressions.itemsOf(group).flatMap(({ parts }) => {
		const [name, as = name] = parts.filter(({ type }) => type !== "type" && type !== "as");
		return name && as ? [[require_expressions.stringOf(name) ?? name, require_expressions.stringOf(as) ?? as]] : [];
	});
}
function addRequire(sheet, call) {
	const [module] = call.name.startsWith("require(") || call.is("DynamicImport") ? require_expressions.stringsIn(call) : [];
	if (!module || call.child("member")) return;
	const holder = call.parent?.role === "wrapper" ? call.parent.parent : call.parent;
	const target = holder?.type === "VariableDeclaration" ? holder.children[1] : void 0;
	const taken = target?.find("PatternProperty") ?? [];
	for (const key of taken) sheet.addImport(module, key.child("name"), key.child("VariableDefinition")?.name);
	if (!taken.length) sheet.addImport(module, void 0, target?.name);
}
function addImports(sheet, node) {
	if (node.role === "call") return addRequire(sheet, node);
	const isExport = node.type === "ExportDeclaration";
	const module = require_expressions.stringOf(isExport ? node.childAfter("from") : node.child("string"));
	if (!module) return;
	const [group, whole] = [node.child(isExport ? "ExportGroup" : "ImportGroup"), node.childAfter("as")];
	const first = node.child("name");
	if (first && first !== whole) sheet.addImport(module, require_all_kinds.respelled(first, "default"), first.name);
	for (const [name, local] of renamings(group)) sheet.addImport(module, name, isExport ? "" : local.name);
	if (whole ?? (!group && !first)) sheet.addImport(module, void 0, isExport ? "" : whole?.name);
	if (isExport && !group && !whole) sheet.passesOn.push(module.name);
}
const COMMON_EXPORT = /^(?:module\.)?exports\.\w+$/;
const REQUIRED_WHOLE = /(?<=^module\.exports = require\(['"]|\.\.\.require\(['"])[^'"]+/g;
/** What a statement exports, in CommonJS too: each name outside, with what it stands for. */
function exportsOf(statement) {
	const [target, , value] = statement.child("AssignmentExpression")?.children ?? [];
	if (target && COMMON_EXPORT.test(target.name)) return [[target.children.at(-1), value]];
	if (target?.name === "module.exports" && !value?.is("object")) return [[require_all_kinds.respelled(target, "default"), value]];
	if (target?.name === "module.exports") return require_expressions.keysOf(value).map((item) => [item.key, item.value ?? item.key]);
	const renamed = renamings(statement.child("ExportGroup")).map((names) => names.reverse());
	const others = [[statement.childAfter("as")], [statement.child("default"), statement.childAfter("default")]];
	return statement.is("ExportDeclaration") ? [...renamed, ...others] : [];
}
function finish(sheet, root) {
	const imported = new Set(sheet.imports.map(({ local }) => local));
	sheet.facts = sheet.facts.filter(({ name, owner, visible }) => owner || visible || !imported.has(name));
	const defined = new Map(sheet.facts.filter(({ kind }) => kind === "definition").map((fact) => [fact.name, fact]));
	for (const statement of root.children) {
		if (statement.name.startsWith("module.exports")) sheet.passesOn.push(...statement.name.match(REQUIRED_WHOLE) ?? []);
		for (const [outside, held] of exportsOf(statement)) {
			const own = statement.child("from") ? void 0 : defined.get(held?.name ?? "");
			if (own) own.visible = true;
			if (!outside || own?.name === outside.name) continue;
			sheet.add("definition", outside, { body: own?.body ?? held });
			if (held instanceof require_syntax.Syntax) new require_syntax.DeclaredNames(sheet, grammar).visitAll(held.children, outside.name);
		}
	}
}
const grammar = {
	parser: require_vendor_lezer_javascript.parser.configure({ dialect: "ts jsx" }),
	roles: {
		name: "VariableDefinition PropertyDefinition TypeDefinition JSXIdentifier this",
		string: "TemplateString",
		placeholder: "Interpolation",
		spread: "Spread",
		equals: "Equals",
		call: "NewExpression DynamicImport JSXOpenTag JSXSelfClosingTag",
		member: "JSXMemberExpression",
		wrapper: "PostfixExpression InstantiationExpression",
		dropped: "JSXCloseTag",
		object: "ObjectExpression",
		pair: "Property JSXAttribute",
		case: "CaseLabel",
		type: "TypeAnnotation ConditionalType",
		function: "FunctionDeclaration FunctionExpression ArrowFunction MethodDeclaration MethodType AmbientFunctionDeclaration",
		binding: "VariableDeclaration PropertyDeclaration AssignmentExpression PatternProperty EnumBody",
		declaration: "ClassDeclaration InterfaceDeclaration TypeAliasDeclaration EnumDeclaration NamespaceDeclaration PropertyType",
		import: "ImportDeclaration ExportDeclaration"
	},
	holders: require_all_kinds.setOf(`ExportDeclaration AmbientDeclaration Block ClassBody ClassExpression ObjectExpression TypeAnnotation
    ArrowFunction FunctionExpression FunctionSignature CallSignature ObjectType UnionType IntersectionType
    ParenthesizedType ArrayType ReadonlyType`),
	simplify: (text) => require_all_kinds.blankComments(text, require_all_kinds.COMMENTS.script).replace(UNKNOWN, require_all_kinds.blank),
	addImports,
	describe: (node, _, { owner }) => ({
		visible: owner ? node.child("Privacy")?.name !== "private" : !!node.above("ExportDeclaration"),
		required: owner ? node.type.endsWith("Type") && !node.child("Optional") : void 0
	}),
	describeParameter: (parts) => !parts.some((it) => it.is("type")) || parts.some((it) => it.is("Optional")) ? { required: false } : {},
	finish
};
/** Outside JSX, `<T>` may start a cast or an arrow function. */
const withoutElements = {
	...grammar,
	parser: require_vendor_lezer_javascript.parser.configure({ dialect: "ts" })
};
const grammarFor = (name) => /^[mc]?ts$/.test(name) ? withoutElements : grammar;
exports.grammarFor = grammarFor;
