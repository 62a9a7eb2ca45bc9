"use strict";
const require_lib_start = require("./start.js");
const require_vendor_actions_core = require("../vendor/actions-core.js");
const require_client = require("./client.js");
const require_write = require("./write.js");
const require_vendor_octokit_rest = require("../vendor/octokit-rest.js");
const require_lib_gate = require("./gate.js");
const require_summary = require("./summary.js");
let node_fs = require("node:fs");
let node_path = require("node:path");
let node_os = require("node:os");
let node_timers_promises = require("node:timers/promises");
// src/git/fetch.ts
/** Makes `commits` readable, fetching only those that are missing. It moves no ref and touches no file. */
async function fetchCommits(repository, commits, credentials) {
	const missing = [];
	for (const commit of commits) {
		if (!isCommitId(commit)) throw new require_lib_start.CannotRunError("The event names no valid commit.");
		if (!await require_lib_start.commitOf(repository, commit)) missing.push(commit);
	}
	if (missing.length === 0) return;
	await fetchFromOrigin(repository, await require_lib_start.isShallow(repository) ? ["--depth=1"] : [], missing, credentials);
}
/** How much further back each round looks. Most branches left their base a few commits ago. */
const DEEPENINGS = [
	"--deepen=32",
	"--deepen=512",
	"--unshallow"
];
/** The merge base of a commit and a branch of `origin`, or of two commits, found by git alone. */
async function fetchMergeBase(repository, base, commit, credentials) {
	const tip = isCommitId(base) ? base : await tipOf(repository, base, credentials);
	await fetchCommits(repository, [tip, commit], credentials);
	for (const deepening of DEEPENINGS) {
		if ((await require_lib_start.gitOrEmpty(repository.root, [
			"rev-list",
			"--max-parents=0",
			`${tip}...${commit}`
		])).trim() === "" || !await require_lib_start.isShallow(repository)) break;
		await fetchFromOrigin(repository, [deepening], [tip, commit], credentials);
	}
	return require_lib_start.mergeBase(repository, tip, commit);
}
async function tipOf(repository, branch, credentials) {
	const ref = `refs/heads/${branch}`;
	const [tip] = (await askOrigin(repository, [
		"ls-remote",
		"origin",
		ref
	], ref, credentials)).split("\n").find((line) => line.endsWith(`\t${ref}`))?.split("	") ?? [];
	if (!tip) throw new require_lib_start.CannotRunError(`\`origin\` has no branch ${require_lib_start.quote(branch)}.`);
	return tip;
}
const isCommitId = (text) => /^[0-9a-f]{40,64}$/.test(text);
/** Gives a shallow clone the whole history of `commit`. */
async function fetchHistory(repository, commit, credentials) {
	if (await require_lib_start.isShallow(repository)) await fetchFromOrigin(repository, ["--unshallow"], [commit], credentials);
}
async function fetchFromOrigin(repository, options, commits, credentials) {
	await askOrigin(repository, [
		"fetch",
		"--progress",
		"--no-tags",
		"--no-recurse-submodules",
		...options,
		"origin",
		...commits
	], commits.join(", "), credentials);
}
async function askOrigin(repository, args, wanted, credentials) {
	try {
		return await require_client.gitClient(repository).raw(args).catch(() => require_client.gitClient(repository, authorization(credentials)).raw(args));
	} catch (error) {
		const cause = require_lib_start.redact(require_lib_start.messageOf(error), [credentials.token, basicOf(credentials)]).trim().split("\n")[0];
		throw new require_lib_start.CannotRunError(`Cannot fetch ${wanted}: ${cause}`);
	}
}
/** Any git command may fetch a file that a partial clone lacks. Where the checkout kept no credentials, they all get these. */
async function authoriseLazyFetches({ root, top }, credentials) {
	if (!top || !credentials.token || !require_lib_start.isPartialClone(root)) return;
	if ((await require_lib_start.gitOrEmpty(root, [
		"config",
		"--get-urlmatch",
		"http.extraheader",
		`${credentials.serverUrl}/`
	])).trim() === "") require_lib_start.configureGit(authorization(credentials));
}
const basicOf = ({ token }) => Buffer.from(`x-access-token:${token}`).toString("base64");
/** For a checkout made with `persist-credentials: false`. The empty value drops any header already set. */
function authorization(credentials) {
	const key = `http.${credentials.serverUrl}/.extraheader`;
	return [[key, ""], [key, `AUTHORIZATION: basic ${basicOf(credentials)}`]];
}
// src/github/forge.ts
const PUBLIC_API = "https://api.github.com";
/** The toolkit takes github.com's GraphQL when a runner names none, which would send it another server's token. */
function forgeAt(givenApiUrl, givenGraphqlUrl) {
	const apiUrl = givenApiUrl.replace(/\/+$/, "");
	if (apiUrl.endsWith("/api/v1")) return {
		name: "Gitea",
		apiUrl,
		graphqlUrl: void 0
	};
	return {
		name: "GitHub",
		apiUrl,
		graphqlUrl: givenGraphqlUrl || (apiUrl === PUBLIC_API ? `${PUBLIC_API}/graphql` : void 0)
	};
}
/** `at` is a commit, or a branch that is already escaped for a URL. Only the source view has line anchors. */
function giteaFileUrl(repositoryUrl, at, path) {
	return `${repositoryUrl}/src/${/^[\da-f]{40,}$/.test(at) ? "commit" : "branch"}/${at}/${require_lib_start.urlPath(path)}${/\.mdx?$/i.test(path) ? "?display=source" : ""}`;
}
// src/github/replies.ts
const REPLY_SHAPES = {
	user: { login: "string" },
	viewer: { "viewer.login": "string" },
	pull: {
		number: "number",
		state: "string",
		"head.ref": "string",
		"head.sha": "string",
		"base.ref": "string",
		"base.sha": "string"
	},
	comparison: { "merge_base_commit.sha": "string" },
	permission: { permission: "string" },
	comment: {
		id: "number",
		body: "string?"
	},
	issue: {
		number: "number",
		state: "string",
		body: "string?"
	},
	commit: { "createCommitOnBranch.commit.oid": "string" }
};
var UnexpectedReplyError = class extends Error {
	name = "UnexpectedReplyError";
	/** The body is left out: it may be a whole page, or hold anything. */
	constructor(route, fault) {
		super(`The reply to \`${route}\` ${fault}. Check \`GITHUB_API_URL\`, and any proxy on the way.`);
	}
};
function requireShape(route, reply, shape) {
	if (!require_lib_start.isRecord(reply)) throw new UnexpectedReplyError(route, "is not a JSON object");
	for (const [path, type] of Object.entries(shape)) {
		const value = path.split(".").reduce((inner, key) => require_lib_start.asRecord(inner)[key], reply);
		const isAbsent = value === void 0 || value === null;
		if (isAbsent ? type.endsWith("?") : type.startsWith(typeof value)) continue;
		throw new UnexpectedReplyError(route, isAbsent ? `has no \`${path}\`` : `has a \`${path}\` of the wrong type`);
	}
	return reply;
}
function requireList(route, reply, shape) {
	if (!Array.isArray(reply) || !reply.every(require_lib_start.isRecord)) throw new UnexpectedReplyError(route, "is not a list of objects");
	return reply.map((item) => requireShape(route, item, shape));
}
// src/github/retry.ts
const ATTEMPTS = 4;
const SILENT_ATTEMPTS = 2;
const FIRST_PAUSE_MS = 500;
const SECONDARY_LIMIT_MS = 6e4;
/** A required check should not sit out an hourly limit. */
const LONGEST_PAUSE_MS = 9e4;
const RATE_LIMIT_WORDS = /rate limit|abuse|submitted too quickly/i;
/** GraphQL gives its errors, a rate limit too, with status 200. */
var GraphqlError = class extends Error {
	headers;
	name = "GraphqlError";
	types;
	constructor(errors, headers) {
		super(errors.map((error) => require_lib_start.asText(require_lib_start.asRecord(error).message) ?? "No reason was given").join(" "));
		this.headers = headers;
		this.types = errors.map((error) => require_lib_start.asRecord(error).type);
	}
};
function statusOf(error) {
	const { status } = require_lib_start.asRecord(error);
	return typeof status === "number" ? status : void 0;
}
/** How long GitHub asks us to wait. Undefined when the error is no rate limit: a 403 alone does not say. */
function rateLimitWait(error) {
	const status = statusOf(error);
	const saysSo = status === 429 || RATE_LIMIT_WORDS.test(require_lib_start.messageOf(error));
	if (error instanceof GraphqlError) return saysSo || error.types.some((type) => String(type).startsWith("RATE_LIMIT")) ? waitIn(error.headers) ?? SECONDARY_LIMIT_MS : void 0;
	if (status !== 403 && status !== 429) return void 0;
	return waitIn(require_lib_start.asRecord(require_lib_start.asRecord(require_lib_start.asRecord(error).response).headers)) ?? (saysSo ? SECONDARY_LIMIT_MS : void 0);
}
function waitIn(headers) {
	if (Number(headers["retry-after"]) >= 0) return Number(headers["retry-after"]) * 1e3;
	if (headers["x-ratelimit-remaining"] !== "0") return void 0;
	const reset = Number(headers["x-ratelimit-reset"]) * 1e3;
	return Number.isNaN(reset) ? SECONDARY_LIMIT_MS : Math.max(0, reset - Date.now()) + 1e3;
}
/** GraphQL reports a fault of its own as an error of no type. Octokit reports a network fault as a 500 with no response. */
function isServerFault(error) {
	return error instanceof GraphqlError ? error.types.every((type) => type === void 0 || type === "INTERNAL" || type === "SERVICE_UNAVAILABLE") : (statusOf(error) ?? 0) >= 500;
}
/**
* Repeats a whole step after a 5xx, a lost connection or a rate limit. Octokit's retry plugin repeats
* single requests, which doubles a comment whose reply was lost; a step can look before it writes again.
*/
async function withRetries(step, pause = node_timers_promises.setTimeout) {
	let timeouts = 0;
	for (let attempt = 1;; attempt++) try {
		return await step(attempt);
	} catch (error) {
		const wait = rateLimitWait(error) ?? (isServerFault(error) ? FIRST_PAUSE_MS * 2 ** (attempt - 1) : void 0);
		if (statusOf(error) === 500 && /timeout/i.test(require_lib_start.messageOf(error))) timeouts++;
		if (wait === void 0 || !(wait <= LONGEST_PAUSE_MS) || attempt === ATTEMPTS || timeouts === SILENT_ATTEMPTS) throw error;
		await pause(wait);
	}
}
// src/github/api.ts
const WORKFLOW_BOT = "github-actions[bot]";
const GITEA_WORKFLOW_BOT = "gitea-actions";
const WRITING_PERMISSIONS = [
	"owner",
	"admin",
	"maintain",
	"write"
];
const PAGE_SIZE = 100;
/** Octokit takes these fields as settings, so no reply may give them. */
const REQUEST_OPTIONS = /^(?:url|baseUrl|method|headers|request|mediaType|data)$/;
const REQUEST_TIMEOUT_MS = 15e3;
const COMMIT_MUTATION = "mutation ($input: CreateCommitOnBranchInput!) { createCommitOnBranch(input: $input) { commit { oid } } }";
function isFromFork({ head, base }) {
	return head.repo?.full_name !== base.repo?.full_name;
}
/** The calls that Skillgate makes, each sent once. Wrap a step in `retrying` to ride out faults. */
var GitHubApi = class {
	connection;
	forge;
	octokit;
	/** The start of the repository's routes. */
	home;
	login;
	constructor(connection) {
		this.connection = connection;
		const { token, apiUrl, owner, repo, fetch: send = fetch, timeoutMs = REQUEST_TIMEOUT_MS } = connection;
		const silent = () => void 0;
		const timed = async (url, init) => {
			const response = await send(url, {
				...init,
				signal: AbortSignal.timeout(timeoutMs)
			});
			const body = await response.arrayBuffer();
			const whole = new Response(body.byteLength > 0 ? body : null, {
				status: response.status,
				headers: [...response.headers]
			});
			return Object.defineProperty(whole, "url", { value: response.url });
		};
		this.forge = forgeAt(apiUrl, connection.graphqlUrl);
		this.home = `/repos/${owner}/${repo}`;
		this.octokit = new require_vendor_octokit_rest.Octokit({
			auth: token || void 0,
			baseUrl: this.forge.apiUrl,
			userAgent: `skillgate/${require_lib_start.VERSION}`,
			request: { fetch: timed },
			log: {
				debug: silent,
				info: silent,
				warn: silent,
				error: silent
			}
		});
	}
	retrying(step) {
		return withRetries(step, this.connection.pause);
	}
	/** Whose token this is. GraphQL knows every token, and GitHub's `GET /user` only a person's. With no answer, the usual one. */
	viewer() {
		return this.login ??= this.retrying(() => this.graphql("viewer", "query { viewer { login } }", REPLY_SHAPES.viewer)).then(({ viewer }) => viewer.login).catch(async () => {
			return (await this.retrying(() => this.one("GET /user", REPLY_SHAPES.user))).login;
		}).catch(() => this.forge.name === "Gitea" ? GITEA_WORKFLOW_BOT : WORKFLOW_BOT);
	}
	pull(number) {
		return this.one(`GET ${this.home}/pulls/${number}`, REPLY_SHAPES.pull);
	}
	/** `head` is `owner:branch`. */
	openPulls(head) {
		return this.all(`GET ${this.home}/pulls`, REPLY_SHAPES.pull, {
			state: "open",
			head
		});
	}
	async mergeBase(base, head) {
		const route = `GET ${this.home}/compare/${encodeURIComponent(`${base}...${head}`)}`;
		return (await this.one(route, REPLY_SHAPES.comparison, { per_page: 1 })).merge_base_commit.sha;
	}
	/** `author_association` would not do: it says nothing of permissions. */
	async canWrite(username) {
		const route = `GET ${this.home}/collaborators/${encodeURIComponent(username)}/permission`;
		const answer = await unlessNotFound(this.one(route, REPLY_SHAPES.permission));
		return answer !== void 0 && WRITING_PERMISSIONS.includes(answer.permission);
	}
	/** Oldest first. */
	comments(issue) {
		return this.all(`GET ${this.home}/issues/${issue}/comments`, REPLY_SHAPES.comment);
	}
	async createComment(issue, body) {
		await this.one(`POST ${this.home}/issues/${issue}/comments`, REPLY_SHAPES.comment, { body });
	}
	/** False when the comment is no longer there. */
	async updateComment(id, body) {
		return await unlessNotFound(this.one(`PATCH ${this.home}/issues/comments/${id}`, REPLY_SHAPES.comment, { body })) !== void 0;
	}
	async deleteComment(id) {
		await unlessNotFound(this.octokit.request(`DELETE ${this.home}/issues/comments/${id}`));
	}
	/** GitHub lists pull requests among them. Gitea ignores `creator`. */
	issues(filter) {
		const onlyIssues = this.forge.name === "Gitea" ? { type: "issues" } : {};
		return this.all(`GET ${this.home}/issues`, REPLY_SHAPES.issue, {
			...filter,
			...onlyIssues
		});
	}
	async createIssue(title, body) {
		await this.one(`POST ${this.home}/issues`, REPLY_SHAPES.issue, {
			title,
			body
		});
	}
	async updateIssue(number, fields) {
		await this.one(`PATCH ${this.home}/issues/${number}`, REPLY_SHAPES.issue, fields);
	}
	/** Adds one commit that changes those files. It cannot force a push. */
	async commitFiles({ branch, expectedHead, files, headline, body }) {
		const { owner, repo } = this.connection;
		const input = {
			branch: {
				repositoryNameWithOwner: `${owner}/${repo}`,
				branchName: branch
			},
			expectedHeadOid: expectedHead,
			message: {
				headline,
				body
			},
			fileChanges: { additions: files.map(({ path, content }) => ({
				path,
				contents: content.toString("base64")
			})) }
		};
		return (await this.graphql("createCommitOnBranch", COMMIT_MUTATION, REPLY_SHAPES.commit, { input })).createCommitOnBranch.commit.oid;
	}
	async one(route, shape, parameters = {}) {
		return requireShape(route, (await this.octokit.request(route, parameters)).data, shape);
	}
	/** Only the query of a `next` link is used: behind a proxy, its host is not the one that the job can reach. */
	async all(route, shape, filter = {}) {
		const items = [];
		const asked = /* @__PURE__ */ new Set();
		let query = {
			...filter,
			[this.forge.name === "Gitea" ? "limit" : "per_page"]: PAGE_SIZE
		};
		for (;;) {
			const reply = await this.octokit.request(route, query);
			items.push(...requireList(route, reply.data, shape));
			const next = /<[^<>?]*\?([^<>]*)>;\s*rel="next"/.exec(reply.headers.link ?? "")?.[1];
			if (next === void 0) return items;
			if (asked.has(next)) throw new UnexpectedReplyError(route, "leads back to a page that was already read");
			asked.add(next);
			query = Object.fromEntries([...new URLSearchParams(next)].filter(([name]) => !REQUEST_OPTIONS.test(name)));
		}
	}
	async graphql(operation, query, shape, variables = {}) {
		const { name, graphqlUrl } = this.forge;
		if (!graphqlUrl) throw new Error(`This ${name} server has no GraphQL API.`);
		const reply = await this.octokit.request(`POST ${graphqlUrl}`, {
			query,
			variables
		});
		const { data, errors } = require_lib_start.asRecord(reply.data);
		if (Array.isArray(errors) && errors.length > 0) throw new GraphqlError(errors, reply.headers);
		return requireShape(`POST /graphql (${operation})`, data, shape);
	}
};
/** Undefined when GitHub answers 404. */
async function unlessNotFound(request) {
	try {
		return await request;
	} catch (error) {
		if (statusOf(error) === 404) return void 0;
		throw error;
	}
}
// src/action/output.ts
/** Above this, GitHub drops the whole summary. */
const LARGEST_SUMMARY = 1048576;
/** The runner shows this many annotations of each level for a step. */
const MOST_ANNOTATIONS = 10;
function log(text) {
	require_vendor_actions_core.info(require_lib_start.logText(text));
}
function warn(text) {
	require_vendor_actions_core.warning(require_lib_start.logText(text));
}
function fail(text) {
	require_vendor_actions_core.setFailed(require_lib_start.logText(text));
}
function fitsSummary(text) {
	return Buffer.byteLength(text) < LARGEST_SUMMARY;
}
function writeSummary(markdown) {
	const file = process.env.GITHUB_STEP_SUMMARY;
	try {
		if (file) (0, node_fs.appendFileSync)(file, `${fitsSummary(markdown) ? markdown : markdown.split("\n", 1)[0]}\n`);
	} catch (error) {
		warn(`The job summary could not be written: ${require_lib_start.messageOf(error)}`);
	}
}
/** The few annotations go to errors, and to what the change brought. The log and the summary have the rest. */
function annotate(findings, prefix) {
	for (const level of [
		"error",
		"warning",
		"notice"
	]) {
		const own = findings.filter(({ severity, introduced }) => severity === level && (introduced !== false || level === "error"));
		for (const finding of own.slice(0, MOST_ANNOTATIONS)) {
			const { code, file, line } = finding;
			require_vendor_actions_core.core_exports[level](require_lib_start.logText(require_lib_start.clip(require_summary.inFull(finding), 4e3)), {
				title: `Skillgate: ${code}${code === "disputed_line" ? " (a model's opinion)" : ""}`,
				file: require_lib_start.logText(prefix + file),
				startLine: line
			});
		}
	}
}
function setOutputs(outputs) {
	for (const [name, value] of Object.entries(outputs)) require_vendor_actions_core.setOutput(name, value);
}
function saveReport(report) {
	const file = (0, node_path.join)((0, node_fs.mkdtempSync)((0, node_path.join)(process.env.RUNNER_TEMP ?? (0, node_os.tmpdir)(), "skillgate-")), "report.json");
	require_write.writeAtomically(file, `${JSON.stringify(report, null, 2)}\n`);
	return file;
}
/** An output holds 1 MB at most. The report has the rest. */
const MOST_IMPACTS = 500;
function resultOf(report) {
	const touched = report.skills.filter(({ impact }) => impact !== null).sort((a, b) => require_lib_start.compareText(a.impact ?? "", b.impact ?? ""));
	const own = report.findings.filter(({ introduced }) => introduced !== false);
	return {
		ok: report.ok,
		report,
		stale: report.skills.filter(({ status }) => status === "stale").map(({ id }) => id),
		wrongCount: new Set(own.filter(require_lib_gate.isWrongLine).map(require_summary.placeOf)).size,
		disputedCount: own.filter(({ code }) => code === "disputed_line").length,
		impacts: Object.fromEntries(touched.slice(0, MOST_IMPACTS).map(({ id, impact, lines }) => [id, {
			impact,
			lines
		}]))
	};
}
Object.defineProperty(exports, "GitHubApi", {
	enumerable: true,
	get: function() {
		return GitHubApi;
	}
});
Object.defineProperty(exports, "GraphqlError", {
	enumerable: true,
	get: function() {
		return GraphqlError;
	}
});
Object.defineProperty(exports, "UnexpectedReplyError", {
	enumerable: true,
	get: function() {
		return UnexpectedReplyError;
	}
});
Object.defineProperty(exports, "WORKFLOW_BOT", {
	enumerable: true,
	get: function() {
		return WORKFLOW_BOT;
	}
});
Object.defineProperty(exports, "annotate", {
	enumerable: true,
	get: function() {
		return annotate;
	}
});
Object.defineProperty(exports, "authoriseLazyFetches", {
	enumerable: true,
	get: function() {
		return authoriseLazyFetches;
	}
});
Object.defineProperty(exports, "fail", {
	enumerable: true,
	get: function() {
		return fail;
	}
});
Object.defineProperty(exports, "fetchCommits", {
	enumerable: true,
	get: function() {
		return fetchCommits;
	}
});
Object.defineProperty(exports, "fetchHistory", {
	enumerable: true,
	get: function() {
		return fetchHistory;
	}
});
Object.defineProperty(exports, "fetchMergeBase", {
	enumerable: true,
	get: function() {
		return fetchMergeBase;
	}
});
Object.defineProperty(exports, "fitsSummary", {
	enumerable: true,
	get: function() {
		return fitsSummary;
	}
});
Object.defineProperty(exports, "forgeAt", {
	enumerable: true,
	get: function() {
		return forgeAt;
	}
});
Object.defineProperty(exports, "giteaFileUrl", {
	enumerable: true,
	get: function() {
		return giteaFileUrl;
	}
});
Object.defineProperty(exports, "isCommitId", {
	enumerable: true,
	get: function() {
		return isCommitId;
	}
});
Object.defineProperty(exports, "isFromFork", {
	enumerable: true,
	get: function() {
		return isFromFork;
	}
});
Object.defineProperty(exports, "isServerFault", {
	enumerable: true,
	get: function() {
		return isServerFault;
	}
});
Object.defineProperty(exports, "log", {
	enumerable: true,
	get: function() {
		return log;
	}
});
Object.defineProperty(exports, "rateLimitWait", {
	enumerable: true,
	get: function() {
		return rateLimitWait;
	}
});
Object.defineProperty(exports, "resultOf", {
	enumerable: true,
	get: function() {
		return resultOf;
	}
});
Object.defineProperty(exports, "saveReport", {
	enumerable: true,
	get: function() {
		return saveReport;
	}
});
Object.defineProperty(exports, "setOutputs", {
	enumerable: true,
	get: function() {
		return setOutputs;
	}
});
Object.defineProperty(exports, "statusOf", {
	enumerable: true,
	get: function() {
		return statusOf;
	}
});
Object.defineProperty(exports, "unlessNotFound", {
	enumerable: true,
	get: function() {
		return unlessNotFound;
	}
});
Object.defineProperty(exports, "warn", {
	enumerable: true,
	get: function() {
		return warn;
	}
});
Object.defineProperty(exports, "writeSummary", {
	enumerable: true,
	get: function() {
		return writeSummary;
	}
});
