"use strict";
const require_lib_start = require("./start.js");
const require_expressions = require("./expressions.js");
const require_all_kinds = require("./all-kinds.js");
const require_literals = require("./literals.js");
// src/code/declared-commands.ts
const COMMAND_CALLS = require_all_kinds.setOf("command createCommand add_parser add_typer NewFlagSet");
const ADDS_TO_COMMAND = require_all_kinds.setOf("arg args subcommand addOption addCommand");
const ALIAS_KEYS = require_all_kinds.setOf("alias aliases Aliases visible_alias visible_aliases short char");
const COMMAND_FILE = /commands\/(?:.*?([^/]+)\/)??([^/.]+)(?:\/index)?\.\w+$/;
const FIRST_WORD = /^(\+?[a-zA-Z][\w:.-]*)/dg;
/** Some names and the aliases among their options, once each. */
function withAliases(names, options) {
	const all = [...names, ...options.flatMap(({ key, value }) => ALIAS_KEYS.has(key?.name) ? require_expressions.stringsIn(value) : [])];
	return [...new Map(all.map((word) => [word.name, word])).values()];
}
/** A file's commands. Libraries differ in names more than in shape, so each shape is read once for all of them. */
var DeclaredCommands = class {
	sheet;
	byNode = /* @__PURE__ */ new Map();
	/** The commands that each variable holds in turn. */
	held = /* @__PURE__ */ new Map();
	/** The parents that `parent.AddCommand(child)` gives, by the start of the child's declaration. */
	parents = /* @__PURE__ */ new Map();
	constructor(sheet) {
		this.sheet = sheet;
	}
	read(nodes, calls) {
		const usesClap = this.sheet.imports.some(({ module, local }) => module === "clap" && local === "Command");
		for (const node of nodes) if (node.is("object")) this.readObject(node, require_expressions.itemsOf(node));
		for (const call of calls) this.readCall(call, usesClap);
		if (this.sheet.imports.some(({ module }) => module === "@oclif/core")) this.readFile(nodes[0]?.find("ClassDeclaration")[0]);
		for (const { node, places } of calls.filter(({ method }) => /^add_?command$/i.test(method))) for (const child of places) this.parents.set(this.heldBy(child)?.node.start, this.ownerOf(node));
		for (const fact of this.sheet.facts) if (fact.kind === "command" && fact.body) fact.owner ||= this.parents.get(fact.body.start) ?? "";
	}
	/** oclif names a command by its file. */
	readFile(body) {
		const [, owner = "", name = ""] = COMMAND_FILE.exec(this.sheet.path) ?? [];
		if (body) this.sheet.add("command", require_all_kinds.respelled(body.child("name") ?? body, name), {
			owner,
			body
		});
	}
	/** The command that a call is made on, or else the one in whose declaration a node stands. */
	ownerOf(node) {
		return (node.is("call") ? this.receiverOf(node) : void 0) ?? this.around(node) ?? "";
	}
	heldBy(use) {
		const held = this.held.get(require_expressions.pathOf(use)[0]?.name);
		return held?.findLast(({ node }) => node.start < use.start) ?? held?.[0];
	}
	receiverOf(call) {
		const before = require_expressions.unwrap(call.child("member")?.children[0]);
		if (!before?.is("call")) return this.heldBy(call)?.command;
		return (before.child("arguments")?.child("function") ? void 0 : this.byNode.get(before)) ?? this.receiverOf(before);
	}
	around({ parent, role }) {
		if (!parent) return void 0;
		return (role === "arguments" && ADDS_TO_COMMAND.has(require_expressions.lastNameOf(parent)) ? this.receiverOf(parent) : void 0) ?? (role === "member" ? void 0 : this.byNode.get(parent)) ?? this.around(parent);
	}
	hold(node, command) {
		const binding = node.above("binding");
		const variable = (binding && require_expressions.unwrap(binding.childAfter("equals")) === (require_expressions.chainAfter(node).at(-1) ?? node) ? binding : node.child("function"))?.child("name");
		if (variable) require_lib_start.remember(this.held, variable.name, () => []).push({
			node,
			command
		});
	}
	add(node, titles, options, parent) {
		const names = titles.flatMap((title) => require_all_kinds.matchesIn(title, FIRST_WORD));
		if (!names[0]) return;
		const details = {
			owner: parent ?? this.around(node) ?? "",
			body: require_expressions.chainAfter(node).at(-1) ?? node
		};
		for (const name of withAliases(names, options)) this.sheet.add("command", name, details);
		this.byNode.set(node, names[0].name);
		this.hold(node, names[0].name);
	}
	/** The structs of cobra and urfave/cli, the modules of yargs, and citty's `defineCommand`. */
	readObject(node, keys) {
		const isModule = keys.some(({ key }) => key?.name === "handler" || key?.name === "builder");
		const meta = node.parent?.parent?.name.startsWith("defineCommand") ? require_expressions.keysOf(require_expressions.option(keys, "meta")) : [];
		const title = require_expressions.structOf(node)?.name.endsWith(".Command") ? require_expressions.option(keys, "use", "name") : require_expressions.option(meta, "name");
		this.add(node, require_expressions.stringsIn(isModule ? require_expressions.option(keys, "command") : title), keys);
		for (const { key, value } of require_expressions.keysOf(require_expressions.option(keys, "subcommands"))) this.sheet.add("command", key, {
			owner: this.byNode.get(node) ?? "",
			body: value
		});
	}
	/** commander, yargs, cac, cliffy, argparse, click, typer, clap's builder and Go's flag sets. */
	readCall({ node, callee, method, places, options }, usesClap) {
		if (method === "add_subparsers" || method.endsWith("_group")) this.hold(node, this.ownerOf(node));
		const isNew = node.is("NewExpression") ? callee.join() === "Command" : usesClap && callee.join() === "Command,new";
		const handler = node.is("Decorator") ? node.parent?.child("function") : void 0;
		if (!(isNew || COMMAND_CALLS.has(method) || handler && method === "group") || node.is("MetaItem")) return;
		const [first, named] = [places[0], handler?.child("name")];
		const title = require_expressions.stringOf(first) ?? require_expressions.stringOf(require_expressions.option(options, "name")) ?? (named && require_expressions.inKebabCase(named));
		const titles = first?.is("list") ? require_expressions.stringsIn(first) : [title];
		this.add(handler?.parent ?? node, titles, [...options, ...require_expressions.chainedOptions(node)], this.heldBy(node)?.command);
	}
};
// src/code/declared-flags.ts
const FLAG_CALLS = require_all_kinds.setOf("option requiredOption globalOption Option createOption add_argument");
const FLAG_TABLES = require_all_kinds.setOf("options args flags builder");
const FLAG_TYPES = require_all_kinds.setOf("string boolean number array count enum");
const COMPARISONS = require_all_kinds.setOf("== === != !== in not");
const TESTS_FOR_WORD = require_all_kinds.setOf("includes has indexOf startsWith startswith HasPrefix strip_prefix starts_with");
/** `StringVarP`: `Var` takes a pointer first, and `P` a short name after the long one. */
const GO_FLAG = /^(?:String|Bool|Int|Uint|Float|Duration|Count|Func|(?=Var))(?:\d\d)?(?:Slice|Array)?(Var)?(P)?$/;
const DASHED = /(?<![\w<-]|\w\[)--?([a-zA-Z\d][\w.-]*)/dg;
const [WHOLE_FLAG, WHOLE_COMMAND] = [/^--?([a-zA-Z][\w-]*)=?$/dg, /^([a-z][\w:-]*)$/dg];
const COMMAND_VARIABLE = /^(?:args\.)?(?:\w*[cC]ommand|(?:sub_?)?[cC]md|sub)(?:\.as_str\(\))?$/;
const dashedIn = (nodes) => nodes.map(require_expressions.stringOf).flatMap((text) => text?.name.startsWith("-") ? require_all_kinds.matchesIn(text, DASHED) : []);
function addFlag(sheet, names, options, own) {
	const value = own.value ?? require_literals.valueOf(require_expressions.option(options, "default", "default_value", "default_value_t", "value"));
	const required = own.required || require_literals.valueOf(require_expressions.option(options, "required", "demandoption")) === "true";
	for (const name of withAliases(names, options)) sheet.add("flag", name, {
		...own,
		value,
		required
	});
	for (const name of require_expressions.stringsIn(require_expressions.option(options, "env", "envvar", "envvars"))) sheet.add("variable", name, { value });
}
/** Hand-made parsing compares an argument with a word, where code that only passes a flag on does not. */
function readComparison(sheet, body, sides, subject) {
	const isCommand = COMMAND_VARIABLE.test(require_expressions.unwrap(subject)?.name ?? "");
	for (const text of sides.flatMap((side) => side.is("list") ? side.children : side).map(require_expressions.stringOf)) {
		sheet.add("flag", require_all_kinds.matchesIn(text, WHOLE_FLAG)[0], { body });
		if (isCommand) sheet.add("command", require_all_kinds.matchesIn(text, WHOLE_COMMAND)[0], { body });
	}
}
function addFlags(sheet, nodes, calls, commands) {
	function add(node, names, options, own = {}) {
		const body = node.child("arguments") ?? node;
		if (names.length) addFlag(sheet, names, options, {
			owner: commands.ownerOf(node),
			body,
			...own
		});
	}
	/** `{ dryRun: { type: 'boolean' } }` of parseArgs, yargs and citty, and oclif's `{ force: Flags.boolean() }`. */
	function readTable(table) {
		for (const { key, value } of require_expressions.keysOf(table)) {
			const isOclif = value?.role === "call" && value.name.startsWith("Flags.");
			const options = isOclif ? require_expressions.callSite(value).options : require_expressions.keysOf(value);
			const isFlag = isOclif || FLAG_TYPES.has(require_literals.valueOf(require_expressions.option(options, "type")));
			if (key && value && isFlag) add(value, [require_expressions.inKebabCase(key), key], options);
		}
	}
	/** typer makes a flag of each parameter that has an `Option`, or in a command a plain default. */
	function readTyper(list, item) {
		const inside = item.parts.flatMap((part) => part.find("call")).map(require_expressions.callSite);
		const [name, call] = [require_expressions.partOf(item, "name"), inside.find(({ method }) => ["Option", "Argument"].includes(method))];
		if (!name || (call ? call.method !== "Option" : !item.key || !commands.byNode.has(list.parent?.parent))) return;
		const given = call && call.node === item.value ? call.places[0] : item.key && item.value;
		const [dashed, value] = [dashedIn(call?.places ?? []), dashedIn([given]).length ? void 0 : require_literals.valueOf(given)];
		add(call?.node ?? name, dashed.length ? dashed : [require_expressions.inKebabCase(name)], call?.options ?? [], { value });
	}
	for (const { node, callee, method, places, options } of calls) {
		const go = /flag|^fs?$/i.test(callee.at(-2) ?? "") && GO_FLAG.exec(method);
		if (go) {
			const first = go[1] ? 1 : 0;
			const end = first + (go[2] ? 2 : 1);
			const value = places[end + 1] && require_literals.valueOf(places[end]);
			if (places[end]) add(node, places.slice(first, end).flatMap(require_expressions.stringsIn), [], { value });
		} else if (FLAG_CALLS.has(method) && !node.above("parameters")) {
			const isYargs = method === "option" && places[1]?.is("object") && !dashedIn(places).length;
			const all = node.is("NewExpression") ? [...options, ...require_expressions.chainedOptions(node)] : options;
			const value = places.length > 2 && !sheet.path.endsWith(".py") ? require_literals.valueOf(places.at(-1)) : void 0;
			const required = method === "requiredOption";
			add(node, isYargs ? require_expressions.stringsIn(places[0]) : dashedIn(places), all, {
				value,
				required
			});
		} else if (method === "new" && callee.at(-2) === "Arg") add(node, require_expressions.stringsIn(require_expressions.option(require_expressions.chainedOptions(node), "long")), require_expressions.chainedOptions(node));
		else if (node.name.startsWith("arg!") && method === "arg") add(node, require_all_kinds.matchesIn(node, DASHED), require_expressions.chainedOptions(node));
		else if (method === "options" || method === "command") readTable(places[method === "options" ? 0 : 2]);
		else if (TESTS_FOR_WORD.has(method) && /arg|flag|^a\./i.test(node.name)) readComparison(sheet, node, places);
	}
	const usesTyper = sheet.imports.some(({ module }) => module === "typer");
	for (const node of nodes) {
		const { role, children } = node;
		const subject = role === "case" && (node.above("MatchExpression") ?? node.above("SwitchStatement") ?? node.above("MatchStatement"));
		if (subject) readComparison(sheet, node, children, subject.children[1]);
		if (role === "operation" && COMPARISONS.has(children[1]?.name)) readComparison(sheet, node, children, children[0]);
		if (role === "parameters" && usesTyper) for (const item of require_expressions.itemsOf(node)) readTyper(node, item);
		const keys = role === "object" || role === "binding" ? require_expressions.itemsOf(node) : [];
		if (keys.length && /cli\.\w+Flag$/.test(require_expressions.structOf(node)?.name ?? "")) add(node, require_expressions.stringsIn(require_expressions.option(keys, "name")), keys);
		for (const { key, value } of keys) if (FLAG_TABLES.has(key?.name.toLowerCase())) readTable(value);
	}
}
Object.defineProperty(exports, "DeclaredCommands", {
	enumerable: true,
	get: function() {
		return DeclaredCommands;
	}
});
Object.defineProperty(exports, "addFlag", {
	enumerable: true,
	get: function() {
		return addFlag;
	}
});
Object.defineProperty(exports, "addFlags", {
	enumerable: true,
	get: function() {
		return addFlags;
	}
});
Object.defineProperty(exports, "withAliases", {
	enumerable: true,
	get: function() {
		return withAliases;
	}
});
