"use strict";
let node_util = require("node:util");
const require_vendor_fastest_levenshtein = require("../vendor/fastest-levenshtein.js");
let node_fs = require("node:fs");
let node_path = require("node:path");
let node_child_process = require("node:child_process");
let node_crypto = require("node:crypto");
let node_os = require("node:os");
// src/base/errors.ts
/** Skillgate could not run: bad usage, bad config or an unknown ref. The message is one line for the user. */
var CannotRunError = class extends Error {
	name = "CannotRunError";
};
function messageOf(error) {
	return error instanceof Error ? error.message : String(error);
}
function errorCode(error) {
	return error instanceof Error && "code" in error ? String(error.code) : void 0;
}
// src/base/escape.ts
/** Every piece of repository text passes through here on its way to a comment, a log or a command. */
const INVISIBLE = /[\x00-\x08\x0b-\x1f\x7f-\x9f\u2028\u2029\u202a-\u202e\u2066-\u2069]/g;
/** Keeps tabs and `\n`, and shows other control characters as U+FFFD. */
function printable(text) {
	return text.replace(/\r\n?/g, "\n").replace(INVISIBLE, "�");
}
function oneLine(text) {
	return printable(text).replace(/[\n\t]+/g, " ");
}
/** Defuses both forms of runner command: `::name::` at the start of a line, and `##[name]` anywhere. */
function withoutCommands(text) {
	return text.replace(/^([^\S\n]*):(?=:[^\n]*::)/gm, "$1: ").replaceAll("##[", "## [");
}
/** For a terminal or a job log. */
function logText(text) {
	return withoutCommands(printable(text));
}
/** JSON that parses back to the same value, and is safe to print in a job log. */
function logJson(value) {
	const escaped = (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, "0")}`;
	return JSON.stringify(value, null, 2).replaceAll("##[", "#\\u0023[").replace(INVISIBLE, escaped);
}
function backticksAround(text, least) {
	let longest = least - 1;
	for (const [run] of text.matchAll(/`+/g)) longest = Math.max(longest, run.length);
	return "`".repeat(longest + 1);
}
/** A Markdown code span. GitHub neither mentions nor links inside one. */
function code(text) {
	const content = oneLine(text) || " ";
	const ticks = backticksAround(content, 1);
	const padding = /^[` ]|[` ]$/.test(content) && content.trim() !== "" ? " " : "";
	return `${ticks}${padding}${content}${padding}${ticks}`;
}
/** A code span for a table cell, where a pipe ends the cell even inside code. */
function codeCell(text) {
	return code(text.replaceAll("|", "¦"));
}
function fence(language, text) {
	const content = printable(text);
	const ticks = backticksAround(content, 3);
	return `${ticks}${language}\n${content}\n${ticks}`;
}
/** Words that GitHub would turn into a mention, a link, an issue reference, an emoji or mathematics. */
const LIVE_WORD = /@|#\w|GH-\d|:\/\/|www\.|:[\w+-]+:|\$|\b[0-9a-f]{7,64}\b/i;
const ENTITIES = {
	"<": "&lt;",
	">": "&gt;",
	"&": "&amp;",
	"`": "&#96;",
	"|": "&#124;"
};
function plainWord(word) {
	return word.replace(/[<>&`|\\*_[\]~#]/g, (char) => ENTITIES[char] ?? `\\${char}`);
}
/** A sentence as inline Markdown. Parts between backticks stay code; the rest can only be read. */
function prose(text) {
	const pieces = [];
	for (const [piece, quoted] of oneLine(text).matchAll(/`([^`]+)`|[^ `]+|[ `]/g)) {
		const live = quoted !== void 0 || LIVE_WORD.test(piece);
		if (live && pieces.at(-1)?.endsWith("`")) pieces.push(" ");
		pieces.push(live ? code(quoted ?? piece) : plainWord(piece));
	}
	return pieces.join("").trim().replace(/^(\d*)([-+=.)])/, "$1\\$2");
}
/** The inside of a double-quoted Mermaid label. */
function mermaidLabel(text) {
	return oneLine(text).replace(/[^\p{L}\p{N} @_./:…-]/gu, (char) => `#${char.codePointAt(0)};`).replace(/(?<=direction) |(?<=\bfa[bklrs]?):|s(?=tyle)|c(?=lassDef)/g, (char) => `#${char.charCodeAt(0)};`) || " ";
}
function urlPath(path) {
	const encode = (part) => encodeURIComponent(Buffer.from(part).toString()).replace(/[()'!*]/g, (char) => `%${char.charCodeAt(0).toString(16)}`);
	return path.split("/").map(encode).join("/");
}
/** One word inside an HTML comment, which it cannot close. */
function markerWord(text) {
	return urlPath(text).replaceAll("-", "%2D");
}
/** One argument of a POSIX shell command. */
function shellWord(text) {
	const word = oneLine(text.startsWith("-") ? `./${text}` : text);
	return /^[\w@./:+-]+$/.test(word) ? word : `'${word.replaceAll("'", `'\\''`)}'`;
}
function redact(text, secrets) {
	return secrets.reduce((rest, secret) => secret ? rest.replaceAll(secret, "***") : rest, text).replace(/(:\/\/)[^\s/@]+@/g, "$1***@");
}
// src/model/version.ts
/** A test holds this equal to package.json, which the bundle does not read at run time. */
const VERSION = "1.0.0";
// src/base/words.ts
var import_fastest_levenshtein = require_vendor_fastest_levenshtein.require_fastest_levenshtein();
function number(value) {
	return String(value).replace(/\B(?=(\d{3})+$)/g, ",");
}
function count(value, noun) {
	return `${number(value)} ${noun}${value === 1 ? "" : "s"}`;
}
function clip(text, length) {
	return text.length <= length ? text : `${text.slice(0, length - 1).replace(/[\ud800-\udbff]$/, "")}…`;
}
/** Marks a name or a path inside a message. Renderers turn the marks into code spans. */
function quote(text) {
	return `\`${clip(text, 300)}\``;
}
function quoteList(items, most = 10) {
	const shown = items.slice(0, most).map(quote).join(", ");
	return items.length > most ? `${shown} and ${number(items.length - most)} more` : shown;
}
const MOST_COMPARED = 200;
function nearest(word, candidates) {
	const wanted = word.slice(0, MOST_COMPARED).toLowerCase();
	let best;
	let bestDistance = 1e400;
	for (const candidate of candidates) {
		const gap = (0, import_fastest_levenshtein.distance)(wanted, candidate.slice(0, MOST_COMPARED).toLowerCase());
		if (gap < bestDistance) [best, bestDistance] = [candidate, gap];
	}
	return best;
}
/** A slip of a key or two, or a word that was cut short. */
function isClose(word, candidate) {
	const [typed = "", meant = ""] = [word, candidate].map((text) => text.slice(0, MOST_COMPARED).toLowerCase().replace(/^-+/, ""));
	const isSwapped = typed.length === meant.length && [...typed].sort().join("") === [...meant].sort().join("");
	const allowed = Math.min(3, Math.floor(typed.length / 3)) + Number(isSwapped);
	return (0, import_fastest_levenshtein.distance)(typed, meant) <= allowed || typed.length > 2 && meant.startsWith(typed);
}
/** A sentence, with its leading space, that offers a close candidate. Empty when there is none. */
function didYouMean(word, candidates) {
	return offer(nearest(word, [...candidates].filter((candidate) => isClose(word, candidate))));
}
function offer(word) {
	return word === void 0 ? "" : ` Did you mean ${quote(word)}?`;
}
// src/cli/usage.ts
const format = (...choices) => ({
	value: "FORMAT",
	choices,
	help: `One of ${choices.join(", ")}. The default is text.`
});
const branchBase = {
	value: "REF",
	help: "The branch that this one left. The default is origin/HEAD, main or master."
};
const budget = {
	value: "TOKENS",
	help: "The most to ask a model, at four characters a token. The default is 100000."
};
const MODEL_FLAGS = {
	model: {
		value: "NAME",
		help: "Proofread with anthropic/NAME or openai/NAME. The key is SKILLGATE_MODEL_KEY."
	},
	"model-url": {
		value: "URL",
		help: "The model's server, up to /messages or /chat/completions."
	},
	"model-command": {
		value: "CMD",
		help: "Proofread with a shell command that reads a prompt on stdin."
	},
	answers: {
		value: "FILE",
		help: "Verify these answers to the questions of ask. - is stdin."
	},
	"model-budget": budget,
	"model-timeout": {
		value: "SECONDS",
		help: "The wait for one answer. The default is 180."
	},
	"model-cache": {
		value: "DIR",
		help: "Keep answers here, and ask nothing twice."
	}
};
const USAGE = {
	check: {
		summary: "Run the gate. It writes nothing.",
		flags: {
			base: {
				value: "REF",
				help: "Compare with the merge base of REF and HEAD."
			},
			staged: { help: "Judge what would be committed. With no base, compare with HEAD." },
			tarball: {
				value: "FILE",
				help: "Judge this packed file as a release would. It may be given again."
			},
			"fail-on-stale": { help: "Fail on staleness or an outdated baseline, unless inherited." },
			upstream: { help: "Fetch the repositories in upstreams, and check their sources too." },
			format: format("text", "json", "markdown", "sarif"),
			...MODEL_FLAGS
		}
	},
	audit: {
		summary: "Find what is already wrong, from git history. It needs no set-up.",
		flags: {
			"fail-on-stale": { help: "Fail on staleness or an outdated baseline." },
			format: format("text", "json", "markdown", "sarif"),
			...MODEL_FLAGS
		}
	},
	ask: {
		summary: "Print, as JSON, the questions that a model would be asked. It sends nothing.",
		flags: {
			base: {
				value: "REF",
				help: "Ask about the change since the merge base of REF and HEAD."
			},
			audit: { help: "Ask about each skill's sources since its record or its last edit." },
			staged: { help: "Ask about what would be committed." },
			upstream: { help: "Fetch the repositories in upstreams, and ask about their sources too." },
			"model-budget": budget
		}
	},
	fix: {
		summary: "Write the new names and values into the skills. It accepts nothing.",
		flags: {
			base: branchBase,
			audit: { help: "Write what audit finds. This is the default where nothing has changed." },
			"dry-run": { help: "Print the diff, and write nothing." },
			suggestions: {
				help: "Also write the lines that a model suggests. Read them afterwards.",
				widens: true
			},
			format: format("text", "json"),
			...MODEL_FLAGS
		}
	},
	sync: {
		summary: "Bring the baseline and dependencies in line with the skills. Stale skills stay stale.",
		flags: {
			base: branchBase,
			format: format("text", "json")
		}
	},
	accept: {
		summary: "Record that skills were reviewed against today's documents.",
		operands: "TARGET...",
		flags: {
			all: {
				help: "Accept every skill, in place of targets.",
				widens: true
			},
			introduced: { help: "Accept only what this branch made stale. It needs no targets." },
			reason: {
				value: "TEXT",
				help: "Say why no edit was needed. Reviewers see it."
			},
			base: branchBase,
			format: format("text", "json")
		}
	},
	build: {
		summary: "Write an agentpack package's runtime dist/. By default, every one's.",
		operands: "[PACKAGE]...",
		flags: {
			"include-sources": {
				help: "Copy bound documents to references/, and link to them.",
				widens: true
			},
			format: format("text", "json")
		}
	},
	publish: {
		summary: "Validate, pack, inspect and publish.",
		flags: {
			"tag-name": {
				value: "TAG",
				help: "Publish what this git tag selects."
			},
			all: {
				help: "Publish every public skill package whose version is not in its registry.",
				widens: true
			},
			"dry-run": { help: "Do everything but the upload." },
			stage: { help: "Upload with npm stage publish, for a maintainer to approve." },
			"allow-stale": {
				help: "Let stale skills ship.",
				widens: true
			},
			"dist-tag": {
				value: "TAG",
				help: "Use this dist-tag, in place of the one that the version implies."
			},
			"packages-registry": {
				value: "URL",
				help: "The only registry that gets GITHUB_PACKAGES_TOKEN. The default is GitHub Packages."
			},
			format: format("text", "json")
		}
	},
	inspect: {
		summary: "Show a skill's sources, imports and dependents, what a document feeds, or the whole graph.",
		operands: "[TARGET]",
		flags: {
			upstream: { help: "Fetch the repositories in upstreams, and give the status of their sources." },
			format: format("text", "json", "mermaid")
		}
	},
	site: {
		summary: "Write .well-known/agent-skills/ for a static host.",
		flags: {
			out: {
				value: "DIR",
				help: "The folder that the host serves. Required."
			},
			"skills-dir": {
				value: "DIR",
				help: "Serve only the skills under this folder."
			},
			"include-sources": {
				help: "Copy bound documents to references/, and link to them.",
				widens: true
			},
			format: format("text", "json")
		}
	},
	init: {
		summary: "Write the workflows and the first baseline. It overwrites nothing.",
		flags: {
			uses: {
				value: "OWNER/REPO@REF",
				help: "Where the Action lives. It replaces the placeholder of an earlier run."
			},
			"dry-run": { help: "Say what would be written, and write nothing." },
			release: {
				help: "Write the release workflow, even for a library.",
				widens: true
			},
			"no-release": { help: "Leave out the release workflow." },
			"no-audit": { help: "Leave out the weekly audit." }
		}
	}
};
// src/cli/arguments.ts
const COMMON = {
	C: {
		value: "DIR",
		help: ""
	},
	help: { help: "" },
	version: { help: "" }
};
const SHORT = {
	C: "C",
	help: "h",
	version: "v"
};
/** A guess that publishes or accepts is not worth making. */
const HARMLESS = Object.keys(USAGE).filter((name) => name !== "publish" && name !== "accept");
/** parseArgs only splits; the checks are here, so that each mistake gets one line with its fix. */
function parseArguments(args) {
	const everyFlag = [COMMON, ...Object.values(USAGE).map(({ flags }) => flags)].flatMap((flags) => Object.entries(flags));
	const options = Object.fromEntries(everyFlag.map(([name, { value }]) => [name, {
		type: value ? "string" : "boolean",
		...SHORT[name] && { short: SHORT[name] }
	}]));
	const { positionals, tokens } = (0, node_util.parseArgs)({
		args,
		options,
		strict: false,
		allowPositionals: true,
		tokens: true
	});
	const wantsHelp = positionals[0] === "help";
	const [name, ...operands] = positionals.slice(wantsHelp ? 1 : 0);
	if (name !== void 0 && !Object.hasOwn(USAGE, name)) throw new CannotRunError(`Unknown command ${quote(name)}.${didYouMean(name, HARMLESS) || " See `skillgate --help`."}`);
	const command = name;
	const usage = command && USAGE[command];
	const allowed = new Map(Object.entries({
		...COMMON,
		...usage?.flags
	}));
	const given = new Map(wantsHelp ? [["help", void 0]] : []);
	for (const token of tokens) {
		if (token.kind !== "option") continue;
		const flag = allowed.get(token.name);
		const known = [...allowed].filter(([key, { widens }]) => key !== "C" && !widens).map(([key]) => `--${key}`);
		if (!flag) throw new CannotRunError(`Unknown option ${quote(token.rawName)}${command ? ` for ${quote(command)}` : ""}.${didYouMean(token.rawName, known) || ` See \`skillgate ${command ? `${command} ` : ""}--help\`.`}`);
		checkValue(token.rawName, flag, token.value, token.inlineValue);
		given.set(token.name, token.value);
	}
	const surplus = operands[usage?.operands?.endsWith("...") ? operands.length : usage?.operands ? 1 : 0];
	if (surplus !== void 0) throw new CannotRunError(`Unexpected argument ${quote(surplus)}. See \`skillgate ${command} --help\`.`);
	return {
		command,
		operands,
		text: (key) => given.get(key),
		list: (key) => tokens.flatMap((token) => token.kind === "option" && token.name === key && token.value || []),
		has: (key) => given.has(key)
	};
}
function checkValue(name, { value: placeholder, choices }, value, inline) {
	if (!placeholder && value !== void 0) throw new CannotRunError(`${quote(name)} takes no value.`);
	if (placeholder && (value === void 0 || !inline && value.startsWith("--"))) throw new CannotRunError(`${quote(name)} needs a value: ${quote(`${name} ${placeholder}`)}.`);
	if (choices && !choices.includes(value ?? "")) throw new CannotRunError(`${quote(name)} must be one of ${choices.join(", ")}, and is ${quote(value ?? "")}.`);
}
// src/model/well-known.ts
const BASELINE_PATH = ".agentpack/compiled.json";
const CONFIG_PATH = "skillgate.json";
const GITHUB_PACKAGES = "https://npm.pkg.github.com";
/** Where the Action lives. No account can register this owner, so a forgotten placeholder runs nobody's code. */
const DEFAULT_ACTION = "YOUR_ORG/skillgate@v1";
/** Folders whose files belong to the skill beside them. */
const SUPPORT_FOLDERS = [
	"references",
	"scripts",
	"assets"
];
// src/git/git-environment.ts
/** A git hook exports these, and they would tie git to the wrong folder. */
const REPOSITORY_VARIABLES = /* @__PURE__ */ new Set([
	"GIT_DIR",
	"GIT_WORK_TREE",
	"GIT_INDEX_FILE",
	"GIT_PREFIX"
]);
const added = {
	variables: {},
	settings: []
};
function configureGit(settings, variables = {}) {
	added.settings.push(...settings);
	Object.assign(added.variables, variables);
}
/** Unlike `-c`, the variable stays out of argument lists. Unlike `GIT_CONFIG_COUNT`, every release of git reads it. */
function gitEnvironment(settings = []) {
	const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !REPOSITORY_VARIABLES.has(name)));
	const quoted = [...added.settings, ...settings].map((setting) => `'${setting.join("=").replaceAll("'", `'\\''`)}'`);
	if (quoted.length > 0) env.GIT_CONFIG_PARAMETERS = [env.GIT_CONFIG_PARAMETERS, ...quoted].filter(Boolean).join(" ");
	return {
		...env,
		...added.variables
	};
}
function isGitInstalled() {
	const names = process.platform === "win32" ? ["git.exe", "git.cmd"] : ["git"];
	return (process.env.PATH ?? "/usr/bin:/bin").split(node_path.delimiter).some((folder) => names.some((name) => (0, node_fs.existsSync)((0, node_path.join)(folder, name))));
}
// src/git/run-git.ts
var GitError = class extends CannotRunError {};
/** Runs local plumbing. Every check waits on these calls, so they skip simple-git's start-up and exit delay. */
function git(cwd, args, { input, onData, variables } = {}) {
	const env = {
		...gitEnvironment(),
		...variables
	};
	const child = (0, node_child_process.spawn)("git", args, {
		cwd,
		env,
		stdio: [
			input === void 0 ? "ignore" : "pipe",
			"pipe",
			"pipe"
		]
	});
	const output = [];
	let complaint = "";
	child.stdout?.on("data", onData ?? ((chunk) => output.push(chunk)));
	child.stderr?.on("data", (chunk) => complaint += chunk.toString());
	child.stdin?.on("error", () => void 0).end(input);
	return new Promise((resolve, reject) => {
		child.on("error", (error) => {
			reject(new CannotRunError(`Cannot run git: ${errorCode(error) === "ENOENT" ? "it is not on PATH" : error.message}.`));
		});
		child.on("close", (status) => {
			if (status === 0) resolve(Buffer.concat(output).toString());
			else reject(new GitError(`git ${args[args[0] === "-c" ? 2 : 0]} failed: ${complaint.trim().replace(/\s+/g, " ") || `exit ${status}`}`));
		});
	});
}
/** For questions where a refusal means "none". */
async function gitOrEmpty(cwd, args, options) {
	try {
		return await git(cwd, args, options);
	} catch (error) {
		if (error instanceof GitError) return "";
		throw error;
	}
}
// src/git/repository.ts
/** With no `root`, the repository that holds the current folder. */
function locateRepository(root) {
	const start = (0, node_path.resolve)(root ?? ".");
	if (!(0, node_fs.statSync)(start, { throwIfNoEntry: false })?.isDirectory()) throw new CannotRunError(`${quote(root ?? start)} is not a folder.`);
	const folder = (0, node_fs.realpathSync)(start);
	const top = findUpwards(folder, [".git"]);
	const chosen = root === void 0 ? top ?? findUpwards(folder, ["skillgate.json", ".agentpack/compiled.json"]) ?? folder : folder;
	return {
		root: chosen,
		top: top !== void 0 && isGitInstalled() ? top : void 0,
		prefix: prefixOf(top ?? chosen, chosen)
	};
}
function prefixOf(top, root) {
	const inner = (0, node_path.relative)(top, root).split(node_path.sep).join("/");
	return inner && `${inner}/`;
}
function findUpwards(start, markers) {
	for (let folder = start;; folder = (0, node_path.dirname)(folder)) {
		if (markers.some((marker) => (0, node_fs.existsSync)((0, node_path.join)(folder, marker)))) return folder;
		if ((0, node_path.dirname)(folder) === folder) return void 0;
	}
}
async function commitOf({ root }, ref) {
	return (ref.startsWith("-") ? "" : await gitOrEmpty(root, [
		"rev-parse",
		"--verify",
		"--quiet",
		`${ref}^{commit}`
	], { variables: { GIT_NO_LAZY_FETCH: "1" } })).trim() || void 0;
}
async function mergeBase(repository, ref, head = "HEAD") {
	if (!repository.top) throw new CannotRunError(`Cannot compare with ${quote(ref)}: ${isGitInstalled() ? "this is not a git repository" : "git is not on PATH"}.`);
	const sha = ref.startsWith("-") ? "" : (await gitOrEmpty(repository.root, [
		"merge-base",
		ref,
		head
	])).trim();
	if (sha) return sha;
	throw new CannotRunError(await commitOf(repository, ref) ? `${quote(ref)} and HEAD share no commit here. In a shallow clone, run \`git fetch --unshallow\` first.` : `Unknown ref ${quote(ref)}. Fetch it first, or check its spelling.`);
}
const DEFAULT_BRANCHES = [
	"refs/remotes/origin/HEAD",
	"refs/heads/main",
	"refs/heads/master",
	"refs/remotes/origin/main",
	"refs/remotes/origin/master"
];
/** The merge base with the default branch, else the last commit. Undefined when there is no commit. */
async function defaultBase(repository) {
	if (!repository.top) return void 0;
	const refs = (await gitOrEmpty(repository.root, [
		"for-each-ref",
		"--format=%(refname)",
		...DEFAULT_BRANCHES
	])).split("\n");
	const branch = DEFAULT_BRANCHES.find((ref) => refs.includes(ref));
	return branch && (await gitOrEmpty(repository.root, [
		"merge-base",
		branch,
		"HEAD"
	])).trim() || commitOf(repository, "HEAD");
}
/** Read from the commit itself, because a shallow clone hides parents from `rev-parse`. */
async function parentsOf({ root }, commit) {
	const [headers = ""] = (await gitOrEmpty(root, [
		"cat-file",
		"commit",
		commit
	])).split("\n\n");
	return headers.match(/(?<=^parent )\w+$/gm) ?? [];
}
async function remoteUrls({ root, top }) {
	if (!top) return [];
	return (await gitOrEmpty(root, [
		"config",
		"--get-regexp",
		"^remote\\..*\\.url$"
	])).match(/(?<= ).+$/gm) ?? [];
}
/** Those of `paths` that git ignores, as a file or as a folder. They need not exist. */
async function ignoredPaths({ root, top }, paths) {
	if (!top || paths.length === 0) return /* @__PURE__ */ new Set();
	const chunks = [];
	await gitOrEmpty(root, [
		"check-ignore",
		"--no-index",
		"-z",
		"--stdin"
	], {
		input: paths.map((path) => `./${path}\0./${path}/\0`).join(""),
		onData: (chunk) => chunks.push(chunk)
	});
	const listed = Buffer.concat(chunks).toString().split("\0");
	return new Set(listed.map((path) => path.slice(2).replace(/\/$/, "")).filter(Boolean));
}
/** Paths, from the top of the repository, that differ between two commits. */
async function pathsBetween({ root }, from, to) {
	return new Set((await gitOrEmpty(root, [
		"diff-tree",
		"-r",
		"-z",
		"--name-only",
		from,
		to
	])).split("\0"));
}
async function isShallow({ root }) {
	return (await gitOrEmpty(root, ["rev-parse", "--is-shallow-repository"])).startsWith("true");
}
/** `git commit -a` gives its hooks an index of their own, by a path from the top. */
function indexVariables({ root, top = root }) {
	const { GIT_INDEX_FILE: file } = process.env;
	return file ? { GIT_INDEX_FILE: (0, node_path.resolve)(top, file) } : {};
}
// src/base/collections.ts
/** Orders by code unit, so that output is the same in every locale. */
function compareText(a, b) {
	return a < b ? -1 : a > b ? 1 : 0;
}
function sortBy(items, key) {
	return [...items].sort((a, b) => compareText(key(a), key(b)));
}
function groupBy(items, key) {
	const groups = /* @__PURE__ */ new Map();
	for (const item of items) remember(groups, key(item), () => []).push(item);
	return groups;
}
function unique(items) {
	return [...new Set(items)];
}
/** The value under `key`, made on first use. */
function remember(cache, key, make) {
	if (!cache.has(key)) cache.set(key, make());
	return cache.get(key);
}
/** A function that makes its value on the first call. */
function once(make) {
	let made;
	return () => (made ??= { value: make() }).value;
}
function isRecord(value) {
	return typeof value === "object" && value !== null && !Array.isArray(value);
}
function asRecord(value) {
	return isRecord(value) ? value : {};
}
function asText(value) {
	return typeof value === "string" && value.trim() !== "" ? value : void 0;
}
function isTextList(value) {
	return Array.isArray(value) && value.every((item) => typeof item === "string");
}
const MOST_RECENT = 5e3;
/** `work`, with its answers kept for the texts that it saw last, so that memory does not grow with the input. */
function forRecentTexts(work) {
	let [recent, older] = [/* @__PURE__ */ new Map(), /* @__PURE__ */ new Map()];
	return (text) => {
		if (recent.size >= MOST_RECENT) [recent, older] = [/* @__PURE__ */ new Map(), recent];
		return remember(recent, text, () => older.get(text) ?? work(text));
	};
}
// src/base/limits.ts
const kibibytes = (count) => ({
	bytes: count * 1024,
	label: `${count} KiB`
});
const mebibytes = (count) => ({
	bytes: count * 1024 * 1024,
	label: `${count} MiB`
});
const LIMITS = {
	skill: mebibytes(1),
	frontmatter: kibibytes(64),
	manifest: mebibytes(1),
	baseline: mebibytes(256),
	/** A larger document is tracked whole, because finding a section means holding all of it. */
	sectioned: mebibytes(32),
	/** A larger document gets a one-line note in place of a diff. */
	diffed: mebibytes(1),
	/** How much of each side of a change is read for evidence. */
	compared: mebibytes(48),
	/** How much changed code is parsed for one comparison, both sides together. */
	parsed: mebibytes(8),
	/** How much of today's code is searched for a name that may live on. */
	searched: mebibytes(192),
	/** A larger file has no content hash, so every change to its bytes counts. */
	normalised: mebibytes(4),
	/** No file system holds a longer path, so one is never looked up. */
	pathLength: 4096,
	filesPerSource: 1e4,
	globChoices: 256,
	markdownDepth: 64,
	frontmatterBlankLines: 1e3
};
// src/git/blobs.ts
/** Streams blobs through one git process. Returns the indexes of those that the repository lacks. */
async function streamBlobs(cwd, oids, open) {
	if (oids.length === 0) return [];
	if (oids.length > 1 && isPartialClone(cwd)) await fetchTogether(cwd, oids);
	const missing = [];
	let index = 0;
	let header = "";
	let sink;
	/** Bytes of the current blob still to come, with the newline that follows it. */
	let remaining = 0;
	const readHeader = (chunk, at) => {
		const end = chunk.indexOf(10, at);
		header += chunk.toString("latin1", at, end === -1 ? chunk.length : end);
		if (end === -1) return chunk.length;
		const size = header.split(" ")[2];
		if (size === void 0) missing.push(index);
		else [sink, remaining] = [open(index, Number(size)), Number(size) + 1];
		header = "";
		index++;
		return end + 1;
	};
	const readContent = (chunk, at) => {
		const end = Math.min(chunk.length, at + remaining);
		remaining -= end - at;
		sink?.write(chunk.subarray(at, remaining === 0 ? end - 1 : end));
		if (remaining === 0) sink?.end();
		return end;
	};
	await git(cwd, [
		"cat-file",
		"--batch",
		"--buffer"
	], {
		input: `${oids.join("\n")}\n`,
		onData: (chunk) => {
			for (let at = 0; at < chunk.length;) at = remaining > 0 ? readContent(chunk, at) : readHeader(chunk, at);
		}
	});
	return missing;
}
/** A clone made with a filter lacks blobs, which git fetches when they are read. */
function isPartialClone(cwd) {
	const packs = (0, node_path.join)(findUpwards(cwd, [".git"]) ?? cwd, ".git", "objects", "pack");
	return (0, node_fs.existsSync)(packs) && (0, node_fs.readdirSync)(packs).some((name) => name.endsWith(".promisor"));
}
/** Left to itself, git would make one request for each. If this fails, so does reading them, with git's own words. */
function fetchTogether(cwd, oids) {
	const quietly = [
		"--no-tags",
		"--no-write-fetch-head",
		"--recurse-submodules=no",
		"--filter=blob:none",
		"--stdin"
	];
	const input = oids.filter((oid) => /^(?!0+$)[0-9a-f]+$/.test(oid)).join("\n");
	return input ? gitOrEmpty(cwd, [
		"-c",
		"fetch.negotiationAlgorithm=noop",
		"fetch",
		"origin",
		...quietly
	], { input }) : Promise.resolve("");
}
/** A sink for a whole file. Most arrive in one chunk and are not copied, so the bytes are valid only during the call. */
function gather(size, done) {
	let bytes;
	let filled = 0;
	return {
		write(chunk) {
			if (size > 0 && !bytes && chunk.length === size) done(chunk);
			else if (chunk.length > 0) filled += chunk.copy(bytes ??= Buffer.allocUnsafe(size), filled);
		},
		end() {
			if (bytes || size === 0) done(bytes?.subarray(0, filled) ?? Buffer.alloc(0));
		}
	};
}
/** Whole blobs by id, through one git process. One that is missing, or over `mostBytes`, is left out. */
async function readBlobs(cwd, wanted, mostBytes, convert) {
	const oids = [...new Set(wanted)].filter((oid) => oid !== void 0);
	const blobs = /* @__PURE__ */ new Map();
	await streamBlobs(cwd, oids, (index, size) => size > mostBytes ? void 0 : gather(size, (bytes) => blobs.set(oids[index] ?? "", convert(bytes))));
	return blobs;
}
// src/tree/paths.ts
/** Paths in a tree use `/`, are relative to its root, and name the root itself as the empty string. */
function parentOf(path) {
	return path.slice(0, Math.max(0, path.lastIndexOf("/")));
}
function nameOf(path) {
	return path.slice(path.lastIndexOf("/") + 1);
}
function childOf(folder, path) {
	return folder && path ? `${folder}/${path}` : folder || path;
}
function isInside(path, folder) {
	return folder === "" || path.startsWith(folder) && (path.charAt(folder.length) === "/" || folder.endsWith(":") && path !== folder);
}
function relativeTo(folder, path) {
	return folder === "" ? path : path.slice(folder.length + 1);
}
/** The folders above a path, nearest first, down to the root. */
function foldersAbove(path) {
	const folders = [];
	for (let folder = path; folder !== "";) folders.push(folder = parentOf(folder));
	return folders;
}
const NEEDS_NORMALISING = /\\|\/\/|(?:^|\/)\.\.?(?:\/|$)|\/$/;
/** A path as a person wrote it, seen from `folder`. Undefined when it is absolute or climbs out of the tree. */
function resolveWritten(folder, written) {
	if (/^(?:[/\\]|[a-z]:[/\\]|~\/)/i.test(written)) return void 0;
	if (!NEEDS_NORMALISING.test(written)) return childOf(folder, written);
	const path = node_path.posix.join(folder, written.replaceAll("\\", "/")).replace(/\/$/, "");
	if (path === ".." || path.startsWith("../")) return void 0;
	return path === "." ? "" : path;
}
/** Where the `#fragment` of a path's last part starts, or -1. */
function fragmentStart(path) {
	return path.indexOf("#", path.lastIndexOf("/"));
}
// src/tree/file-index.ts
function entryOfMode(mode, oid) {
	return {
		kind: mode === "120000" ? "link" : mode === "160000" ? "submodule" : "file",
		oid,
		executable: mode === "100755",
		tracked: true
	};
}
const MOST_LINK_HOPS = 40;
const MOST_SEARCHES = 10;
const NOT_ASCII = /[^ -~]/;
/**
* Which files a tree holds. Answers are exact in letter case on every platform. The files of a mount answer to their
* names, and are never among `entries` or `paths`, so nothing takes them for this repository's.
*/
var FileIndex = class {
	entries;
	mounts;
	sortedPaths;
	lookalikesAsked = 0;
	foldedPaths;
	constructor(entries, mounts = []) {
		this.entries = entries;
		this.mounts = mounts;
	}
	mountOf(path) {
		return this.mounts.length > 0 ? this.mounts.find(({ prefix }) => path.startsWith(prefix)) : void 0;
	}
	get paths() {
		return this.sortedPaths ??= [...this.entries.keys()].sort();
	}
	isFile(path) {
		const mount = this.mountOf(path);
		if (mount) return mount.files?.isFile(inside(mount, path)) ?? false;
		return this.entries.get(path)?.kind === "file";
	}
	isFolder(path) {
		const mount = this.mountOf(path);
		if (mount) return mount.files?.isFolder(inside(mount, path)) ?? false;
		return path === "" || (this.paths[this.firstFrom(`${path}/`)]?.startsWith(`${path}/`) ?? false);
	}
	/** Whether the path leads, through any links, to a file or folder of this tree. */
	exists(path) {
		const mount = this.mountOf(path);
		if (mount) return mount.files?.exists(inside(mount, path)) ?? false;
		const real = this.follow(path);
		return real !== void 0 && (this.entries.has(real) || this.isFolder(real));
	}
	/** Every path below a folder, at any depth. */
	under(folder) {
		const mount = this.mountOf(folder);
		if (mount) return mount.files?.under(inside(mount, folder)).map((path) => mount.prefix + path) ?? [];
		return folder === "" ? this.paths : this.paths.slice(this.firstFrom(`${folder}/`), this.firstFrom(`${folder}0`));
	}
	/** The path with every link resolved, whether or not it exists. Undefined when a link leaves the tree. */
	follow(path) {
		if (this.isFile(path) || path.length > LIMITS.pathLength) return path;
		const mount = this.mountOf(path);
		if (mount) return mount.prefix + (mount.files?.follow(inside(mount, path)) ?? inside(mount, path));
		const pending = path.split("/").reverse();
		let real = "";
		let hops = 0;
		for (let part = pending.pop(); part !== void 0; part = pending.pop()) {
			if (part === "" || part === ".") continue;
			if (part === ".." && real === "") return void 0;
			const next = part === ".." ? parentOf(real) : childOf(real, part);
			const target = this.entries.get(next)?.target;
			if (target === void 0 && !this.isFolder(next) && !pending.includes("..")) return childOf(next, pending.reverse().filter((name) => name !== "" && name !== ".").join("/"));
			if (target === void 0) real = next;
			else if (/^(?:[/\\]|[a-z]:)/i.test(target)) return void 0;
			else if (++hops > MOST_LINK_HOPS) return childOf(next, target);
			else pending.push(...target.split(/[/\\]/).reverse());
		}
		return real;
	}
	submoduleAround(path) {
		if (path.length > LIMITS.pathLength || this.mountOf(path)) return void 0;
		return [path, ...foldersAbove(path)].find((folder) => this.entries.get(folder)?.kind === "submodule");
	}
	/** Files that differ from `path` only in letter case or in Unicode form. */
	lookalikes(path) {
		const mount = this.mountOf(path);
		if (mount) return mount.files?.lookalikes(inside(mount, path)).map((other) => mount.prefix + other) ?? [];
		const fold = (text) => text.normalize("NFC").toLowerCase();
		if (this.lookalikesAsked++ < MOST_SEARCHES) {
			const wanted = fold(path);
			return this.paths.filter((other) => other.length >= wanted.length && (other.length === path.length || NOT_ASCII.test(other)) && fold(other) === wanted);
		}
		this.foldedPaths ??= groupBy(this.paths, fold);
		return this.foldedPaths.get(fold(path)) ?? [];
	}
	firstFrom(text) {
		const { paths } = this;
		let low = 0;
		let high = paths.length;
		while (low < high) {
			const middle = low + high >> 1;
			if ((paths[middle] ?? "") < text) low = middle + 1;
			else high = middle;
		}
		return low;
	}
};
function inside({ prefix }, path) {
	return path.slice(prefix.length);
}
/** Paths that may differ between two trees. Any other path is known to be the same in both. */
function touchedPaths(base, head) {
	const touched = /* @__PURE__ */ new Set();
	head.entries.forEach(({ oid }, path) => {
		if (oid === void 0 || oid !== base.entries.get(path)?.oid) touched.add(path);
	});
	for (const path of base.entries.keys()) if (!head.entries.has(path)) touched.add(path);
	return touched;
}
// src/tree/commit-tree.ts
/** git can store these names, though no checkout can hold them. */
const UNSAFE_PATH = /(?:^|[/\\])(?:\.\.?|\.git)(?:[/\\]|$)/i;
/** A commit, read from git's objects. Nothing is checked out, so no filter or hook runs. */
async function openCommit(repository, commit) {
	const listing = await git(repository.root, [
		"ls-tree",
		"-r",
		"-z",
		commit
	]);
	const entryOf = (fields) => entryOfMode(fields.slice(0, 6), fields.slice(fields.indexOf(" ", 7) + 1));
	return {
		...await treeOfObjects(repository, listing, entryOf),
		commit
	};
}
/** The same, from the index and how the commit differs from it. The cost follows the change, and not the repository. */
async function openCommitBeside(repository, commit, workTree) {
	const args = [
		"diff-index",
		"--cached",
		"--raw",
		"-z",
		"--no-abbrev",
		"--relative",
		"--no-renames",
		"--ignore-submodules=none",
		commit,
		"--"
	];
	const [differences, { indexEntries, files: today }] = await Promise.all([git(repository.root, args), workTree]);
	if (!indexEntries) return openCommit(repository, commit);
	const entries = new Map(indexEntries);
	for (const [, mode = "", oid = "", path = ""] of differences.matchAll(/:(\d+) \d+ (\w+) [^\0]*\0([^\0]*)\0/g)) if (mode === "000000" || UNSAFE_PATH.test(path)) entries.delete(path);
	else entries.set(path, entryOfMode(mode, oid));
	const unread = [];
	entries.forEach((entry, path) => {
		if (entry.kind !== "link") return;
		const now = today.entries.get(path);
		entry.target = now?.oid === entry.oid ? now?.target : void 0;
		if (entry.target === void 0) unread.push(entry);
	});
	await loadLinkTargets(repository, unread);
	const files = new FileIndex(entries);
	return {
		repository,
		files,
		commit,
		onDisk: false,
		scan: rememberingScan(repository, files)
	};
}
const EMPTY_BLOB = / (?:e69de29bb2d1d6434b8b29ae775ad8c2e48c5391|473a0f4c3be8a93681a267e3b1e9a7dcda1185436fe141f7749120a303721813) /;
/** What `git commit` would record now. */
async function openIndex(repository) {
	if (!repository.top) throw new CannotRunError("Nothing is staged: this is not a git repository.");
	const variables = indexVariables(repository);
	const listing = await git(repository.root, [
		"ls-files",
		"-z",
		"--stage"
	], { variables });
	const conflicted = /(?:^|\0)\d+ \w+ [123]\t([^\0]*)/.exec(listing)?.[1];
	if (conflicted !== void 0) throw new CannotRunError(`${quote(conflicted)} has a merge conflict. Resolve it, and stage it.`);
	const intended = new Set(EMPTY_BLOB.test(listing) ? (await gitOrEmpty(repository.root, [
		"diff-files",
		"-z",
		"--name-only",
		"--relative",
		"--diff-filter=A"
	], { variables })).split("\0") : []);
	const entryOf = (fields, path) => intended.has(path) ? void 0 : entryOfMode(fields.slice(0, 6), fields.slice(7, -2));
	return {
		...await treeOfObjects(repository, listing, entryOf),
		staged: true
	};
}
/** Each line of `listing` has git's fields, a tab, and a path. */
async function treeOfObjects(repository, listing, entryOf) {
	const entries = /* @__PURE__ */ new Map();
	const links = [];
	for (const line of listing.split("\0")) {
		const tab = line.indexOf("	");
		const path = line.slice(tab + 1);
		const entry = tab === -1 || UNSAFE_PATH.test(path) ? void 0 : entryOf(line.slice(0, tab), path);
		if (entry) entries.set(path, entry);
		if (entry?.kind === "link") links.push(entry);
	}
	await loadLinkTargets(repository, links);
	const files = new FileIndex(entries);
	return {
		repository,
		files,
		onDisk: false,
		scan: rememberingScan(repository, files)
	};
}
/** Gives a file that is in memory to its sink. */
function replay(path, bytes, open) {
	const sink = bytes && open(path, bytes.length);
	if (bytes) sink?.write(bytes);
	sink?.end();
}
const MOST_REMEMBERED_BYTES = 8388608;
/** Hashing, evidence and the diff each ask for a changed file. Keeping it spares them a git process each. */
function rememberingScan(repository, files) {
	const kept = /* @__PURE__ */ new Map();
	let room = MOST_REMEMBERED_BYTES;
	return (paths, open) => {
		const unread = [];
		for (const path of paths) {
			const bytes = kept.get(path);
			if (bytes) replay(path, bytes, open);
			else unread.push(path);
		}
		return scanObjects(repository, files, unread, (path, size) => {
			if (size > room) return open(path, size);
			room -= size;
			return gather(size, (bytes) => replay(path, remember(kept, path, () => Buffer.from(bytes)), open));
		});
	};
}
async function loadLinkTargets({ root }, links) {
	await streamBlobs(root, links.map((link) => link.oid ?? ""), (index, size) => {
		const link = links[index];
		return link && size <= LIMITS.pathLength ? gather(size, (bytes) => link.target = bytes.toString()) : void 0;
	});
}
async function scanObjects({ root }, files, paths, open) {
	const missing = await streamBlobs(root, paths.map((path) => files.entries.get(path)?.oid ?? "0".repeat(40)), (index, size) => open(paths[index] ?? "", size));
	return new Map(missing.map((index) => [paths[index] ?? "", "git does not have its content"]));
}
// src/tree/disk.ts
/** The file or link at a path. Without symlink support, git checks a link out as a file that holds its target. */
function entryOnDisk(root, path, linkInGit = false) {
	const full = (0, node_path.join)(root, path);
	try {
		const stats = (0, node_fs.lstatSync)(full, { throwIfNoEntry: false });
		const link = (target) => ({
			kind: "link",
			executable: false,
			tracked: false,
			target
		});
		if (stats?.isSymbolicLink()) {
			const target = (0, node_fs.readlinkSync)(full);
			return link((0, node_path.isAbsolute)(target) ? (0, node_path.relative)((0, node_path.dirname)(full), target) : target);
		}
		if (!stats?.isFile()) return void 0;
		const standIn = linkInGit && stats.size < 1024 ? (0, node_fs.readFileSync)(full, "utf8") : "\n";
		if (!standIn.includes("\n")) return link(standIn);
		return {
			kind: "file",
			executable: (stats.mode & 64) !== 0,
			tracked: false
		};
	} catch {
		return;
	}
}
function walkFolder(root, folder, entries) {
	for (const item of (0, node_fs.readdirSync)((0, node_path.join)(root, folder), { withFileTypes: true })) {
		if (item.name === ".git" || item.name === "node_modules") continue;
		const path = childOf(folder, item.name);
		const entry = item.isDirectory() ? void 0 : entryOnDisk(root, path);
		if (entry) entries.set(path, entry);
		else if (item.isDirectory()) walkFolder(root, path, entries);
	}
}
// src/tree/fresh-index.ts
/** Undefined where the index has settled. */
function freshIndex({ root, top = root }) {
	const file = (0, node_path.join)(top, ".git", "index");
	try {
		const { mtimeMs: written } = (0, node_fs.statSync)(file);
		if (!holdsFileSince(top, written - written % 1e3)) return void 0;
		const folder = (0, node_fs.mkdtempSync)((0, node_path.join)((0, node_os.tmpdir)(), "skillgate-"));
		const [copy, later] = [(0, node_path.join)(folder, "index"), new Date(Math.max(written, Date.now()) + 6e4)];
		(0, node_fs.copyFileSync)(file, copy);
		(0, node_fs.utimesSync)(copy, later, later);
		return {
			variables: { GIT_INDEX_FILE: copy },
			hasChanged: (path, oid) => hasChanged(`${root}/${path}`, written, oid),
			remove: () => (0, node_fs.rmSync)(folder, {
				recursive: true,
				force: true
			})
		};
	} catch {
		return;
	}
}
/** A checkout writes in the order of names, so the last ones tell. */
function holdsFileSince(folder, time) {
	const names = (0, node_fs.readdirSync)(folder).filter((name) => name !== ".git" && name !== "node_modules").sort().slice(-30);
	const stats = names.map((name) => (0, node_fs.lstatSync)((0, node_path.join)(folder, name)));
	return stats.some(({ mtimeMs }) => mtimeMs >= time) || stats.at(-1)?.isDirectory() === true && holdsFileSince((0, node_path.join)(folder, names.at(-1) ?? ""), time);
}
function hasChanged(file, since, oid = "") {
	try {
		if ((0, node_fs.lstatSync)(file).ctimeMs < since) return false;
		const bytes = (0, node_fs.readFileSync)(file);
		return (0, node_crypto.createHash)(oid.length > 40 ? "sha256" : "sha1").update(`blob ${bytes.length}\0`).update(bytes).digest("hex") !== oid;
	} catch {
		return true;
	}
}
// src/tree/list-work-tree.ts
const DIFFERING = [
	"--modified",
	"--others",
	"--exclude-standard"
];
/** About 300 files. Below that, starting a process costs more than anything that it could spare. */
const SMALL_INDEX = 32768;
function hasSmallIndex({ root, top = root }) {
	try {
		return (0, node_fs.statSync)((0, node_path.join)(top, ".git", "index")).size < SMALL_INDEX;
	} catch {
		return false;
	}
}
/**
* Every path with its object, and whether the file on disk still equals that object. In a large repository the
* slow question, whose answer is short, has a process of its own, so git works on while nobody reads the pipe.
*/
async function listWorkTree(repository, folder = "") {
	const { root } = repository;
	const cwd = `${root}/${folder}`;
	const isSmall = hasSmallIndex(repository);
	const fresh = folder === "" && !isSmall ? freshIndex(repository) : void 0;
	const [differing, index] = await Promise.all([isSmall ? "" : git(cwd, [
		"ls-files",
		"-z",
		"-t",
		...DIFFERING
	], { variables: fresh?.variables }).finally(fresh?.remove), git(cwd, [
		"ls-files",
		"-z",
		"-v",
		"--stage",
		...isSmall ? DIFFERING : []
	]).then((lines) => parseIndex(lines, folder, fresh))]);
	const { staged, tags } = index;
	for (const line of differing.split("\0").filter(Boolean)) {
		const path = childOf(folder, line.slice(2));
		if (tags.get(path) !== "S") tags.set(path, line.charAt(0));
	}
	const listing = {
		entries: new Map(staged),
		sparse: /* @__PURE__ */ new Set(),
		staged: index.hasConflict ? void 0 : staged,
		isAsStaged: true
	};
	for (const [path, tag] of tags) {
		const entry = staged.get(path);
		if (entry?.kind === "submodule") {
			const inner = entryOnDisk(root, `${path}/.git`) && await listWorkTree(repository, path);
			inner?.entries.forEach((file, name) => listing.entries.set(name, file));
			inner?.sparse.forEach((name) => listing.sparse.add(name));
			continue;
		}
		const found = entryOnDisk(root, path, entry?.kind === "link");
		if (found) listing.entries.set(path, {
			...found,
			tracked: entry !== void 0,
			oid: tag === "H" ? entry?.oid : void 0
		});
		else if (tag === "S") listing.sparse.add(path);
		else listing.entries.delete(path);
		if (entry && tag !== "H" && !listing.sparse.has(path)) listing.isAsStaged = false;
	}
	return listing;
}
function parseIndex(lines, folder, fresh) {
	const index = {
		staged: /* @__PURE__ */ new Map(),
		tags: /* @__PURE__ */ new Map(),
		hasConflict: false
	};
	for (const line of lines.split("\0")) {
		const [tag, tab] = [line.charAt(0), line.indexOf("	")];
		if (tag === "?") index.tags.set(childOf(folder, line.slice(2)), tag);
		if (tag === "?" || tag === "") continue;
		const path = childOf(folder, line.slice(tab + 1));
		const entry = entryOfMode(line.slice(2, 8), line.slice(9, tab - 2));
		index.staged.set(path, entry);
		index.hasConflict ||= line.charAt(tab - 1) !== "0";
		if (tag !== "H" || entry.kind !== "file") index.tags.set(path, index.tags.get(path) === "S" ? "S" : tag);
		else if (fresh?.hasChanged(path, entry.oid)) index.tags.set(path, "C");
	}
	return index;
}
// src/tree/work-tree.ts
/** The files as they are now: tracked, or untracked and not ignored. Outside git, everything in the folder. */
async function openWorkTree(repository) {
	const { root } = repository;
	const listing = repository.top === void 0 ? void 0 : await listWorkTree(repository);
	const { entries = /* @__PURE__ */ new Map(), sparse = /* @__PURE__ */ new Set() } = listing ?? {};
	const staged = entries.size > 0 ? listing?.staged : void 0;
	if (entries.size === 0) walkFolder(root, "", entries);
	addOwnFiles(root, entries);
	await loadLinkTargets(repository, [...sparse].flatMap((path) => entries.get(path) ?? []).filter(({ kind }) => kind === "link"));
	const files = new FileIndex(entries);
	const scan = async (paths, open) => {
		const absent = paths.filter((path) => sparse.has(path));
		const failures = await scanObjects(repository, files, absent, open);
		for (const path of paths) try {
			if (!sparse.has(path)) streamFile(root, path, open);
		} catch (error) {
			if (errorCode(error) === void 0) throw error;
			failures.set(path, `the system answered ${errorCode(error)}`);
		}
		return failures;
	};
	return {
		repository,
		files,
		onDisk: sparse.size === 0,
		isAsStaged: listing?.isAsStaged,
		indexEntries: staged,
		scan
	};
}
/** These count even when git ignores them: `sync` must not mistake an ignored baseline for none. */
function addOwnFiles(root, entries) {
	for (const path of [
		parentOf(BASELINE_PATH),
		BASELINE_PATH,
		CONFIG_PATH
	]) {
		const entry = entries.has(path) || entries.has(parentOf(path)) ? void 0 : entryOnDisk(root, path);
		if (entry) entries.set(path, entry);
	}
}
const chunk = Buffer.allocUnsafe(1 << 20);
function streamFile(root, path, open) {
	const file = (0, node_fs.openSync)(`${root}/${path}`, "r");
	try {
		let length = (0, node_fs.readSync)(file, chunk, 0, chunk.length, null);
		const whole = length < chunk.length;
		const sink = open(path, whole ? length : (0, node_fs.fstatSync)(file).size);
		if (!sink) return;
		while (length > 0) {
			sink.write(chunk.subarray(0, length));
			length = whole ? 0 : (0, node_fs.readSync)(file, chunk, 0, chunk.length, null);
		}
		sink.end();
	} finally {
		(0, node_fs.closeSync)(file);
	}
}
// src/tree/open.ts
/** A failure surfaces when the tree is awaited, which may be after it happened. */
function inBackground(tree) {
	tree.catch(() => void 0);
	return tree;
}
/** With no `head`, the work tree. */
function openCommits(repository, { head, base }) {
	return withBase(repository, inBackground(head === void 0 ? openWorkTree(repository) : openCommit(repository, head)), base, head === void 0);
}
function withBase(repository, head, commit, isWorkTree) {
	if (commit === void 0) return { head };
	return {
		head,
		base: inBackground(isWorkTree ? openCommitBeside(repository, commit, head) : openCommit(repository, commit))
	};
}
/** `fallback` finds the base when none is given. */
async function openCheckout({ root, base, staged, upstream }, fallback) {
	const repository = locateRepository(root);
	const pending = base === void 0 ? staged ? commitOf(repository, "HEAD") : fallback?.(repository) : mergeBase(repository, base);
	return {
		...withBase(repository, inBackground(staged ? openIndex(repository) : openWorkTree(repository)), await pending, !staged),
		upstream
	};
}
// src/cli/model-flags.ts
function amountOf(args, name) {
	const written = args.text(name);
	if (written === void 0 || Number(written) > 0) return written === void 0 ? void 0 : Number(written);
	throw new CannotRunError(`${quote(`--${name}`)} must be a number above 0, and is ${quote(written)}.`);
}
/** Paths start at `folder`. */
function modelFlags(args, folder) {
	const [answers, cache] = [args.text("answers"), args.text("model-cache")];
	return {
		model: args.text("model"),
		modelUrl: args.text("model-url"),
		modelCommand: args.text("model-command"),
		answers: answers === void 0 || answers === "-" ? answers : (0, node_path.resolve)(folder(), answers),
		modelBudget: amountOf(args, "model-budget"),
		modelTimeout: amountOf(args, "model-timeout"),
		modelCache: cache === void 0 ? void 0 : (0, node_path.resolve)(folder(), cache)
	};
}
// src/cli/progress.ts
const EVERY_MS = 100;
const ERASE = "\r\x1B[K";
/** One line on stderr that is written over. Anywhere but on a terminal, it shows nothing. */
function progressLine() {
	let shownAt = 0;
	return {
		show: (line) => {
			if (!process.stderr.isTTY || process.env.TERM === "dumb" || Date.now() - shownAt < EVERY_MS) return;
			shownAt = Date.now();
			process.stderr.write(`${ERASE}${line}…`);
		},
		clear: () => void (shownAt > 0 && process.stderr.write(ERASE))
	};
}
// src/cli/commands.ts
/** With `-C`, paths start there, as they do for git. */
const currentFolder = (args) => (0, node_path.resolve)((0, node_fs.realpathSync)("."), args.text("C") ?? ".");
async function textOrJson(args, report, text) {
	return {
		ok: report.ok,
		output: args.text("format") === "json" ? logJson(report) : await text()
	};
}
function updateResult(args, report, styles) {
	return textOrJson(args, report, async () => (await Promise.resolve().then(() => require("./update-text.js"))).renderUpdateText(report, await styles()));
}
function reviewResult(args, checked, styles) {
	const { analysis, report } = checked;
	const { prefix } = analysis.tree.repository;
	return textOrJson(args, report, async () => {
		if (args.text("format") === "sarif") return logJson((await Promise.resolve().then(() => require("./sarif.js")).then((n) => n.sarif_exports)).toSarif(report, prefix));
		const review = await (await Promise.resolve().then(() => require("./build-review.js")).then((n) => n.build_review_exports)).buildReview(checked);
		if (args.text("format") !== "markdown") return (await Promise.resolve().then(() => require("./review-text.js")).then((n) => n.review_text_exports)).renderText(review, await styles());
		return logText((await Promise.resolve().then(() => require("./review-markdown.js")).then((n) => n.review_markdown_exports)).renderMarkdown(review, { directory: prefix.slice(0, -1) }));
	});
}
/** Runs work that may ask a model, with its progress on a terminal. */
function withModel(args, work) {
	const progress = progressLine();
	return work({
		...modelFlags(args, () => currentFolder(args)),
		onProgress: progress.show
	}).finally(progress.clear);
}
const COMMANDS = {
	async check(args, styles) {
		const [trees, { checkTrees }] = await Promise.all([openCheckout({
			root: args.text("C"),
			base: args.text("base"),
			staged: args.has("staged"),
			upstream: args.has("upstream")
		}), Promise.resolve().then(() => require("./gate.js")).then((n) => n.check_exports)]);
		const options = {
			failOnStale: args.has("fail-on-stale") || void 0,
			tarballs: args.list("tarball").map((file) => (0, node_path.resolve)(currentFolder(args), file))
		};
		return reviewResult(args, await withModel(args, (model) => checkTrees(trees, {
			...options,
			...model
		})), styles);
	},
	async audit(args, styles) {
		const { auditRepository } = await Promise.resolve().then(() => require("./audit.js")).then((n) => n.audit_exports);
		const repository = locateRepository(args.text("C"));
		const failOnStale = args.has("fail-on-stale") || void 0;
		return reviewResult(args, await withModel(args, (model) => auditRepository(repository, {
			failOnStale,
			...model
		})), styles);
	},
	async ask(args) {
		const { ask } = await Promise.resolve().then(() => require("./list-questions.js"));
		return {
			ok: true,
			output: logJson(await ask({
				base: args.text("base"),
				audit: args.has("audit"),
				staged: args.has("staged"),
				upstream: args.has("upstream"),
				modelBudget: amountOf(args, "model-budget"),
				root: args.text("C")
			}))
		};
	},
	async fix(args, styles) {
		const { fix } = await Promise.resolve().then(() => require("./fix.js")).then((n) => n.fix_exports);
		const options = {
			root: args.text("C"),
			base: args.text("base"),
			audit: args.has("audit"),
			dryRun: args.has("dry-run"),
			suggestions: args.has("suggestions")
		};
		const report = await withModel(args, (model) => fix({
			...options,
			...model
		}));
		return textOrJson(args, report, async () => (await Promise.resolve().then(() => require("./fix-text.js"))).renderFixText(report, await styles()));
	},
	async sync(args, styles) {
		const { sync } = await Promise.resolve().then(() => require("./update.js")).then((n) => n.update_exports);
		return updateResult(args, await sync({
			root: args.text("C"),
			base: args.text("base")
		}), styles);
	},
	async accept(args, styles) {
		const { accept } = await Promise.resolve().then(() => require("./update.js")).then((n) => n.update_exports);
		return updateResult(args, await accept({
			targets: args.operands,
			all: args.has("all"),
			introduced: args.has("introduced"),
			reason: args.text("reason"),
			cwd: currentFolder(args),
			root: args.text("C"),
			base: args.text("base")
		}), styles);
	},
	async build(args, styles) {
		const { build } = await Promise.resolve().then(() => require("./build.js")).then((n) => n.build_exports);
		const includeSources = args.has("include-sources") || void 0;
		const report = await build({
			root: args.text("C"),
			packages: args.operands,
			includeSources,
			cwd: currentFolder(args)
		});
		return textOrJson(args, report, async () => (await Promise.resolve().then(() => require("./update-text.js"))).renderBuildText(report, await styles()));
	},
	async publish(args, styles) {
		const { publish } = await Promise.resolve().then(() => require("./publish.js")).then((n) => n.publish_exports);
		const report = await publish({
			root: args.text("C"),
			tagName: args.text("tag-name"),
			all: args.has("all"),
			dryRun: args.has("dry-run"),
			stage: args.has("stage"),
			allowStale: args.has("allow-stale"),
			distTag: args.text("dist-tag"),
			packagesRegistry: args.text("packages-registry"),
			onProgress: (line) => process.stderr.write(`${logText(line)}\n`)
		});
		return textOrJson(args, report, async () => (await Promise.resolve().then(() => require("./release-views.js"))).renderReleaseText(report, await styles()));
	},
	async inspect(args, styles) {
		const { inspect } = await Promise.resolve().then(() => require("./inspect.js"));
		const { renderInspectionMermaid, renderInspectionText } = await Promise.resolve().then(() => require("./inspection-views.js"));
		const inspection = await inspect({
			root: args.text("C"),
			target: args.operands[0],
			cwd: currentFolder(args),
			upstream: args.has("upstream")
		});
		if (args.text("format") === "json") return {
			ok: true,
			output: logJson(inspection)
		};
		return {
			ok: true,
			output: args.text("format") === "mermaid" ? renderInspectionMermaid(inspection) : renderInspectionText(inspection, await styles())
		};
	},
	async site(args, styles) {
		const out = args.text("out");
		if (!out) throw new CannotRunError("`site` needs `--out DIR`, the folder that the host serves.");
		const { site } = await Promise.resolve().then(() => require("./site.js"));
		const report = await site({
			skillsDir: args.text("skills-dir"),
			includeSources: args.has("include-sources"),
			root: args.text("C"),
			out: (0, node_path.resolve)(currentFolder(args), out)
		});
		return textOrJson(args, report, async () => (await Promise.resolve().then(() => require("./site-views.js"))).renderSiteText(report, await styles()));
	},
	async init(args, styles) {
		if (args.has("release") && args.has("no-release")) throw new CannotRunError("Give `init` either `--release` or `--no-release`.");
		const release = args.has("release") || (args.has("no-release") ? false : void 0);
		const options = {
			uses: args.text("uses"),
			dryRun: args.has("dry-run"),
			release,
			audit: !args.has("no-audit")
		};
		const result = await (await Promise.resolve().then(() => require("./init.js"))).init({
			...options,
			root: args.text("C")
		});
		return {
			ok: result.ok,
			output: (await Promise.resolve().then(() => require("./update-text.js"))).renderInitText(result, await styles())
		};
	}
};
// src/cli/help.ts
const TARGET_HELP = "A TARGET is a skill id, a package, or the path of a skill or a document.";
const COLUMNS = 80;
function wrapped(text, indent = 0) {
	return (text.match(new RegExp(`\\S.{0,${COLUMNS - indent - 1}}(?= |$)`, "g")) ?? []).join(`\n${" ".repeat(indent)}`);
}
function columns(rows) {
	const width = Math.max(...rows.map(([left]) => left.length));
	return rows.map(([left, right]) => `  ${left.padEnd(width)}  ${wrapped(right, width + 4)}`).join("\n");
}
function helpFor(command) {
	const common = [["-C DIR", "Use DIR as the repository root."], ["-h, --help", "Show help."]];
	if (!command) return [
		"Skillgate keeps agent skills true to their sources and safe to publish.",
		"Usage: skillgate [-C DIR] COMMAND [OPTIONS]",
		`Commands:\n${columns(Object.entries(USAGE).map(([name, { summary }]) => [name, summary]))}`,
		`Options:\n${columns([...common, ["-v, --version", "Show the version."]])}`,
		"Exit 0: passed. Exit 1: an error finding. Exit 2: could not run."
	].join("\n\n");
	const { summary, operands, flags } = USAGE[command];
	const rows = Object.entries(flags).map(([name, { value, help }]) => [`--${name}${value ? ` ${value}` : ""}`, help]);
	return [
		wrapped(summary),
		`Usage: skillgate ${command} [OPTIONS]${operands ? ` ${operands}` : ""}${operands?.includes("TARGET") ? `\n\n${TARGET_HELP}` : ""}`,
		`Options:\n${columns([...rows, ...common])}`
	].join("\n\n");
}
// src/cli/invocation.ts
const NAME = "skillgate";
const ADVISES_COMMAND = /(?:`|^ +)skillgate [a-z-]/m;
/** Advice names the command `skillgate`. Where the reader's shell has no such command, this says what to type. */
function invocationHint(output) {
	const [, script = ""] = process.argv;
	const isBin = (0, node_path.basename)(script) === NAME;
	if (!ADVISES_COMMAND.test(output) || !(isBin || process.stderr.isTTY)) return void 0;
	if ((process.env.PATH ?? "").split(node_path.delimiter).filter((one) => !(0, node_path.isAbsolute)(one) || (0, node_path.basename)(one) !== ".bin").some((folder) => folder !== "" && (0, node_fs.existsSync)((0, node_path.join)(folder, NAME)))) return void 0;
	const path = shellWord((0, node_path.relative)(".", script));
	return logText(`\`${NAME}\` is not on your PATH. In its place, type: ${isBin ? path : `node ${path}`}`);
}
// src/cli/run-cli.ts
/** Arguments in, text and an exit code out. Results go to stdout, and all else to stderr. */
async function runCli(argv) {
	process.stdout.on("error", (error) => {
		if (errorCode(error) !== "EPIPE") throw error;
	});
	try {
		const { ok, output, hint } = await dispatch(argv);
		await new Promise((flushed) => process.stdout.write(`${output}\n`, flushed));
		if (hint) process.stderr.write(`${hint}\n`);
		return ok ? 0 : 1;
	} catch (error) {
		const hint = error instanceof CannotRunError ? "" : " (set SKILLGATE_DEBUG=1 for details)";
		process.stderr.write(`skillgate: ${logText(oneLine(messageOf(error)))}${hint}\n`);
		if (process.env.SKILLGATE_DEBUG && error instanceof Error) process.stderr.write(`${logText(error.stack ?? "")}\n`);
		return 2;
	}
}
async function dispatch(argv) {
	const args = parseArguments(argv);
	if (args.has("version")) return {
		ok: true,
		output: VERSION
	};
	if (args.has("help")) return {
		ok: true,
		output: helpFor(args.command)
	};
	if (!args.command) throw new CannotRunError(`Name a command: ${Object.keys(COMMANDS).join(", ")}. See \`skillgate --help\`.`);
	const result = await COMMANDS[args.command](args, loadStyles);
	const isForPeople = args.command !== "ask" && (args.text("format") ?? "text") === "text";
	return {
		...result,
		hint: isForPeople ? invocationHint(result.output) : void 0
	};
}
async function loadStyles() {
	const { NO_COLOR, FORCE_COLOR, TERM } = process.env;
	const colour = !NO_COLOR && (FORCE_COLOR ? FORCE_COLOR !== "0" : process.stdout.isTTY === true && TERM !== "dumb");
	return (await Promise.resolve().then(() => require("./terminal.js")).then((n) => n.terminal_exports)).createStyles(colour);
}
Object.defineProperty(exports, "BASELINE_PATH", {
	enumerable: true,
	get: function() {
		return BASELINE_PATH;
	}
});
Object.defineProperty(exports, "CONFIG_PATH", {
	enumerable: true,
	get: function() {
		return CONFIG_PATH;
	}
});
Object.defineProperty(exports, "CannotRunError", {
	enumerable: true,
	get: function() {
		return CannotRunError;
	}
});
Object.defineProperty(exports, "DEFAULT_ACTION", {
	enumerable: true,
	get: function() {
		return DEFAULT_ACTION;
	}
});
Object.defineProperty(exports, "FileIndex", {
	enumerable: true,
	get: function() {
		return FileIndex;
	}
});
Object.defineProperty(exports, "GITHUB_PACKAGES", {
	enumerable: true,
	get: function() {
		return GITHUB_PACKAGES;
	}
});
Object.defineProperty(exports, "LIMITS", {
	enumerable: true,
	get: function() {
		return LIMITS;
	}
});
Object.defineProperty(exports, "SUPPORT_FOLDERS", {
	enumerable: true,
	get: function() {
		return SUPPORT_FOLDERS;
	}
});
Object.defineProperty(exports, "VERSION", {
	enumerable: true,
	get: function() {
		return VERSION;
	}
});
Object.defineProperty(exports, "asRecord", {
	enumerable: true,
	get: function() {
		return asRecord;
	}
});
Object.defineProperty(exports, "asText", {
	enumerable: true,
	get: function() {
		return asText;
	}
});
Object.defineProperty(exports, "childOf", {
	enumerable: true,
	get: function() {
		return childOf;
	}
});
Object.defineProperty(exports, "clip", {
	enumerable: true,
	get: function() {
		return clip;
	}
});
Object.defineProperty(exports, "code", {
	enumerable: true,
	get: function() {
		return code;
	}
});
Object.defineProperty(exports, "codeCell", {
	enumerable: true,
	get: function() {
		return codeCell;
	}
});
Object.defineProperty(exports, "commitOf", {
	enumerable: true,
	get: function() {
		return commitOf;
	}
});
Object.defineProperty(exports, "compareText", {
	enumerable: true,
	get: function() {
		return compareText;
	}
});
Object.defineProperty(exports, "configureGit", {
	enumerable: true,
	get: function() {
		return configureGit;
	}
});
Object.defineProperty(exports, "count", {
	enumerable: true,
	get: function() {
		return count;
	}
});
Object.defineProperty(exports, "defaultBase", {
	enumerable: true,
	get: function() {
		return defaultBase;
	}
});
Object.defineProperty(exports, "didYouMean", {
	enumerable: true,
	get: function() {
		return didYouMean;
	}
});
Object.defineProperty(exports, "entryOfMode", {
	enumerable: true,
	get: function() {
		return entryOfMode;
	}
});
Object.defineProperty(exports, "entryOnDisk", {
	enumerable: true,
	get: function() {
		return entryOnDisk;
	}
});
Object.defineProperty(exports, "errorCode", {
	enumerable: true,
	get: function() {
		return errorCode;
	}
});
Object.defineProperty(exports, "fence", {
	enumerable: true,
	get: function() {
		return fence;
	}
});
Object.defineProperty(exports, "foldersAbove", {
	enumerable: true,
	get: function() {
		return foldersAbove;
	}
});
Object.defineProperty(exports, "forRecentTexts", {
	enumerable: true,
	get: function() {
		return forRecentTexts;
	}
});
Object.defineProperty(exports, "fragmentStart", {
	enumerable: true,
	get: function() {
		return fragmentStart;
	}
});
Object.defineProperty(exports, "gather", {
	enumerable: true,
	get: function() {
		return gather;
	}
});
Object.defineProperty(exports, "git", {
	enumerable: true,
	get: function() {
		return git;
	}
});
Object.defineProperty(exports, "gitEnvironment", {
	enumerable: true,
	get: function() {
		return gitEnvironment;
	}
});
Object.defineProperty(exports, "gitOrEmpty", {
	enumerable: true,
	get: function() {
		return gitOrEmpty;
	}
});
Object.defineProperty(exports, "groupBy", {
	enumerable: true,
	get: function() {
		return groupBy;
	}
});
Object.defineProperty(exports, "ignoredPaths", {
	enumerable: true,
	get: function() {
		return ignoredPaths;
	}
});
Object.defineProperty(exports, "indexVariables", {
	enumerable: true,
	get: function() {
		return indexVariables;
	}
});
Object.defineProperty(exports, "isGitInstalled", {
	enumerable: true,
	get: function() {
		return isGitInstalled;
	}
});
Object.defineProperty(exports, "isInside", {
	enumerable: true,
	get: function() {
		return isInside;
	}
});
Object.defineProperty(exports, "isPartialClone", {
	enumerable: true,
	get: function() {
		return isPartialClone;
	}
});
Object.defineProperty(exports, "isRecord", {
	enumerable: true,
	get: function() {
		return isRecord;
	}
});
Object.defineProperty(exports, "isShallow", {
	enumerable: true,
	get: function() {
		return isShallow;
	}
});
Object.defineProperty(exports, "isTextList", {
	enumerable: true,
	get: function() {
		return isTextList;
	}
});
Object.defineProperty(exports, "locateRepository", {
	enumerable: true,
	get: function() {
		return locateRepository;
	}
});
Object.defineProperty(exports, "logText", {
	enumerable: true,
	get: function() {
		return logText;
	}
});
Object.defineProperty(exports, "markerWord", {
	enumerable: true,
	get: function() {
		return markerWord;
	}
});
Object.defineProperty(exports, "mergeBase", {
	enumerable: true,
	get: function() {
		return mergeBase;
	}
});
Object.defineProperty(exports, "mermaidLabel", {
	enumerable: true,
	get: function() {
		return mermaidLabel;
	}
});
Object.defineProperty(exports, "messageOf", {
	enumerable: true,
	get: function() {
		return messageOf;
	}
});
Object.defineProperty(exports, "nameOf", {
	enumerable: true,
	get: function() {
		return nameOf;
	}
});
Object.defineProperty(exports, "nearest", {
	enumerable: true,
	get: function() {
		return nearest;
	}
});
Object.defineProperty(exports, "number", {
	enumerable: true,
	get: function() {
		return number;
	}
});
Object.defineProperty(exports, "offer", {
	enumerable: true,
	get: function() {
		return offer;
	}
});
Object.defineProperty(exports, "once", {
	enumerable: true,
	get: function() {
		return once;
	}
});
Object.defineProperty(exports, "oneLine", {
	enumerable: true,
	get: function() {
		return oneLine;
	}
});
Object.defineProperty(exports, "openCheckout", {
	enumerable: true,
	get: function() {
		return openCheckout;
	}
});
Object.defineProperty(exports, "openCommit", {
	enumerable: true,
	get: function() {
		return openCommit;
	}
});
Object.defineProperty(exports, "openCommits", {
	enumerable: true,
	get: function() {
		return openCommits;
	}
});
Object.defineProperty(exports, "openWorkTree", {
	enumerable: true,
	get: function() {
		return openWorkTree;
	}
});
Object.defineProperty(exports, "parentOf", {
	enumerable: true,
	get: function() {
		return parentOf;
	}
});
Object.defineProperty(exports, "parentsOf", {
	enumerable: true,
	get: function() {
		return parentsOf;
	}
});
Object.defineProperty(exports, "pathsBetween", {
	enumerable: true,
	get: function() {
		return pathsBetween;
	}
});
Object.defineProperty(exports, "prefixOf", {
	enumerable: true,
	get: function() {
		return prefixOf;
	}
});
Object.defineProperty(exports, "prose", {
	enumerable: true,
	get: function() {
		return prose;
	}
});
Object.defineProperty(exports, "quote", {
	enumerable: true,
	get: function() {
		return quote;
	}
});
Object.defineProperty(exports, "quoteList", {
	enumerable: true,
	get: function() {
		return quoteList;
	}
});
Object.defineProperty(exports, "readBlobs", {
	enumerable: true,
	get: function() {
		return readBlobs;
	}
});
Object.defineProperty(exports, "redact", {
	enumerable: true,
	get: function() {
		return redact;
	}
});
Object.defineProperty(exports, "relativeTo", {
	enumerable: true,
	get: function() {
		return relativeTo;
	}
});
Object.defineProperty(exports, "remember", {
	enumerable: true,
	get: function() {
		return remember;
	}
});
Object.defineProperty(exports, "remoteUrls", {
	enumerable: true,
	get: function() {
		return remoteUrls;
	}
});
Object.defineProperty(exports, "replay", {
	enumerable: true,
	get: function() {
		return replay;
	}
});
Object.defineProperty(exports, "resolveWritten", {
	enumerable: true,
	get: function() {
		return resolveWritten;
	}
});
Object.defineProperty(exports, "runCli", {
	enumerable: true,
	get: function() {
		return runCli;
	}
});
Object.defineProperty(exports, "scanObjects", {
	enumerable: true,
	get: function() {
		return scanObjects;
	}
});
Object.defineProperty(exports, "shellWord", {
	enumerable: true,
	get: function() {
		return shellWord;
	}
});
Object.defineProperty(exports, "sortBy", {
	enumerable: true,
	get: function() {
		return sortBy;
	}
});
Object.defineProperty(exports, "streamBlobs", {
	enumerable: true,
	get: function() {
		return streamBlobs;
	}
});
Object.defineProperty(exports, "touchedPaths", {
	enumerable: true,
	get: function() {
		return touchedPaths;
	}
});
Object.defineProperty(exports, "unique", {
	enumerable: true,
	get: function() {
		return unique;
	}
});
Object.defineProperty(exports, "urlPath", {
	enumerable: true,
	get: function() {
		return urlPath;
	}
});
Object.defineProperty(exports, "walkFolder", {
	enumerable: true,
	get: function() {
		return walkFolder;
	}
});
Object.defineProperty(exports, "withoutCommands", {
	enumerable: true,
	get: function() {
		return withoutCommands;
	}
});
