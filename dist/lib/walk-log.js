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
	return (await despiteMissingFiles(repository, options, (again) => readLog(repository, again))).result;
}
/** The same with changed lines. `start` may be called twice, and only its last reader counts. Returns the paths that it left out. */
async function walkPatches(repository, options, start) {
	return (await despiteMissingFiles(repository, options, (again) => readLog(repository, again, start()))).missing;
}
/** git stops at a file that the clone lacks. That is rare, so those are looked for only once it has happened. */
async function despiteMissingFiles(repository, options, read) {
	try {
		return {
			result: await read(options),
			missing: []
		};
	} catch (error) {
		const missing = await missingPaths(repository, options);
		if (missing.length === 0) throw error;
		const pathspecs = [...options.pathspecs, ...missing.map((path) => `:(exclude,literal)${path}`)];
		return {
			result: await read({
				...options,
				pathspecs
			}),
			missing
		};
	}
}
async function missingPaths({ root }, { pathspecs, since }) {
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
	const missing = /* @__PURE__ */ new Set();
	const note = (line) => {
		const [oid = "", , size] = line.split(" ");
		if (size === void 0) for (const path of paths.get(oid) ?? []) missing.add(path);
	};
	if (paths.size > 0) await eachLine(root, [
		"cat-file",
		"--batch-check",
		"--buffer"
	], note, `${[...paths.keys()].join("\n")}\n`);
	return [...missing].slice(0, MOST_EXCLUDED);
}
const rangeOf = (since) => since ? ["HEAD", `^${since}`] : ["HEAD"];
async function readLog({ root }, { pathspecs, since, options = [], onCommit }, reader) {
	const events = [];
	let [commit, under] = ["", ""];
	/** Who wants each patch of the commit, by its blobs, which is how a patch names its file without quoting. */
	let waiting = /* @__PURE__ */ new Map();
	let open;
	const close = () => {
		if (open) for (const take of open.takers) take(open.patch);
		open = void 0;
	};
	const readLine = (line) => {
		const mark = line.charAt(0);
		if (mark === "-" || mark === "+") {
			if (!open?.inHunks || line.length >= LONGEST_LINE) return;
			(mark === "-" ? open.patch.removed : open.patch.added).push({
				text: line.slice(1).trimEnd(),
				under
			});
			if (/^.[A-Za-z]/.test(line)) under = line.slice(1).trimEnd();
		} else if (mark === "@") {
			if (open) [open.inHunks, under] = [true, line.slice(line.indexOf("@@", 2) + 3)];
		} else if (mark === "") {
			close();
			[commit, waiting] = [line.slice(1), /* @__PURE__ */ new Map()];
			onCommit?.();
		} else if (mark === ":") {
			const event = toEvent(commit, line);
			const take = reader?.(event);
			if (!reader) events.push(event);
			if (take) require_lib_start.remember(waiting, `${event.before ?? ""}..${event.after ?? ""}`, () => []).push(take);
		} else if (line.startsWith("diff ")) close();
		else if (line.startsWith("Binary ") && open) open.patch.isUnread = true;
		else if (line.startsWith("index ")) {
			const blobs = (line.split(" ")[1] ?? "").replace(/^0+(?=\.)|(?<=\.)0+$/g, "");
			const takers = waiting.get(blobs);
			waiting.delete(blobs);
			open = takers && {
				takers,
				patch: {
					removed: [],
					added: [],
					isUnread: false
				},
				inHunks: false
			};
		}
	};
	const lines = reader ? [
		"--patch",
		"--unified=0",
		"--inter-hunk-context=0",
		"--full-index"
	] : [];
	const log = [
		"log",
		...ORDER,
		...PLAIN,
		"-M",
		...lines,
		...options,
		...rangeOf(since),
		"--",
		...pathspecs
	];
	await eachLine(root, [
		"-c",
		`core.bigFileThreshold=${require_lib_start.LIMITS.normalised.bytes}`,
		...log
	], readLine);
	close();
	return events;
}
/** The files that each of these commits renamed, by their old paths. Empty when git lacks one of their files. */
async function renamesIn({ root }, commits) {
	const events = [];
	let commit = "";
	const take = (line) => void (line.startsWith(":") ? events.push(toEvent(commit, line)) : commit = line);
	await eachLine(root, [
		"diff-tree",
		"--stdin",
		"-r",
		"-M",
		"--diff-filter=R",
		...PLAIN
	], take, commits.map((one) => `${one}\n`).join("")).catch(() => void 0);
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
Object.defineProperty(exports, "renamesIn", {
	enumerable: true,
	get: function() {
		return renamesIn;
	}
});
Object.defineProperty(exports, "walkLog", {
	enumerable: true,
	get: function() {
		return walkLog;
	}
});
Object.defineProperty(exports, "walkPatches", {
	enumerable: true,
	get: function() {
		return walkPatches;
	}
});
