"use strict";
let node_string_decoder = require("node:string_decoder");
const require_lib_start = require("./start.js");
const require_lib_gate = require("./gate.js");
// src/git/walk-log.ts
const PLAIN = [
	"--raw",
	"--no-abbrev",
	"--relative",
	"--no-ext-diff",
	"--no-textconv",
	"--no-color"
];
const ORDER = [
	"--date-order",
	"--no-merges",
	"--root",
	"--no-show-signature",
	"--no-follow",
	"--format=%x01%H"
];
const MOST_EXCLUDED = 1e3;
const LONGEST_LINE = 2e3;
/** git quotes a name with a tab, a quote or a backslash as C does. */
function unquoted(path) {
	const parsed = path.startsWith("\"") ? require_lib_gate.parseJson(path) : void 0;
	return parsed && "value" in parsed ? String(parsed.value) : path;
}
function toEvent(commit, line) {
	const [fields = "", from = "", to = from] = line.split("	").map(unquoted);
	const [fromMode, toMode, before, after] = fields.slice(1).split(" ");
	const blob = (mode, oid) => mode?.startsWith("100") ? oid : void 0;
	return {
		commit,
		from,
		to,
		before: blob(fromMode, before),
		after: blob(toMode, after)
	};
}
async function eachLine(root, args, take, input) {
	const decoder = new node_string_decoder.StringDecoder();
	let rest = "";
	await require_lib_start.git(root, [
		"-c",
		"core.quotePath=false",
		...args
	], {
		input,
		onData: (chunk) => {
			const lines = (rest + decoder.write(chunk)).split("\n");
			rest = (lines.pop() ?? "").slice(0, 3 * require_lib_start.LIMITS.pathLength);
			lines.forEach(take);
		}
	});
}
/** The events of every commit but merges, newest first, with renames detected. */
async function walkLog(repository, options) {
	return readLog(repository, {
		...options,
		pathspecs: [...options.pathspecs, ...await unreadablePaths(repository, options)]
	});
}
/** Pathspecs that leave out each file with a version that is huge, or that the clone lacks. git would stop at one of those. */
async function unreadablePaths({ root }, { pathspecs, since }) {
	if (require_lib_start.isPartialClone(root)) return [];
	const paths = /* @__PURE__ */ new Map();
	await eachLine(root, [
		"log",
		...ORDER,
		...PLAIN,
		"--no-renames",
		...rangeOf(since),
		"--",
		...pathspecs
	], (line) => {
		const event = line.startsWith(":") ? toEvent("", line) : void 0;
		for (const oid of [event?.before, event?.after]) if (event && oid) require_lib_start.remember(paths, oid, () => []).push(event.to);
	});
	const unreadable = /* @__PURE__ */ new Set();
	const note = (line) => {
		const [oid = "", , size] = line.split(" ");
		if (!(Number(size) <= require_lib_start.LIMITS.normalised.bytes)) for (const path of paths.get(oid) ?? []) unreadable.add(path);
	};
	if (paths.size > 0) await eachLine(root, [
		"cat-file",
		"--batch-check",
		"--buffer"
	], note, `${[...paths.keys()].join("\n")}\n`);
	return [...unreadable].slice(0, MOST_EXCLUDED).map((path) => `:(exclude,literal)${path}`);
}
const rangeOf = (since) => since ? ["HEAD", `^${since}`] : ["HEAD"];
async function readLog({ root }, { pathspecs, since, patches, onCommit }) {
	const events = [];
	let commit = "";
	/** The commit's wanted events, by their blobs, which is how a patch names them without quoting. */
	let waiting = /* @__PURE__ */ new Map();
	let open;
	const close = () => {
		if (open) for (const event of open.events) patches?.take(event, open.patch);
		open = void 0;
	};
	const readLine = (line) => {
		const mark = line.charAt(0);
		if (mark === "-" || mark === "+") {
			if (open?.inHunks && line.length < LONGEST_LINE) (mark === "-" ? open.patch.removed : open.patch.added).push(line.slice(1));
		} else if (mark === "@") {
			if (open) open.inHunks = true;
		} else if (mark === "") {
			close();
			[commit, waiting] = [line.slice(1), /* @__PURE__ */ new Map()];
			onCommit?.();
		} else if (mark === ":") {
			const event = toEvent(commit, line);
			events.push(event);
			if (patches?.wants(event)) require_lib_start.remember(waiting, `${event.before ?? ""}..${event.after ?? ""}`, () => []).push(event);
		} else if (line.startsWith("diff ")) close();
		else if (line.startsWith("index ")) {
			const blobs = (line.split(" ")[1] ?? "").replace(/^0+(?=\.)|(?<=\.)0+$/g, "");
			const own = waiting.get(blobs);
			waiting.delete(blobs);
			open = own && {
				events: own,
				patch: {
					removed: [],
					added: []
				},
				inHunks: false
			};
		}
	};
	const lines = patches ? [
		"--patch",
		"--unified=0",
		"--inter-hunk-context=0",
		"--full-index"
	] : [];
	await eachLine(root, [
		"log",
		...ORDER,
		...PLAIN,
		"-M",
		...lines,
		...rangeOf(since),
		"--",
		...pathspecs
	], readLine);
	close();
	return events;
}
/** How each of `commits` differs from `head`, under `paths`. `after` is the file as that commit had it. */
async function differencesFrom({ root }, head, commits, paths) {
	const events = [];
	let commit = "";
	const args = [
		"diff-tree",
		"--stdin",
		"-r",
		"--no-renames",
		...PLAIN,
		"--",
		...paths.map((path) => `:(literal)${path}`)
	];
	const take = (line) => void (line.startsWith(":") ? events.push(toEvent(commit, line)) : commit = line);
	if (commits.length > 0) await eachLine(root, args, take, commits.map((one) => `${one} ${head}\n`).join(""));
	return events;
}
Object.defineProperty(exports, "differencesFrom", {
	enumerable: true,
	get: function() {
		return differencesFrom;
	}
});
Object.defineProperty(exports, "walkLog", {
	enumerable: true,
	get: function() {
		return walkLog;
	}
});
