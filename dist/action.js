"use strict";
Object.defineProperty(exports, Symbol.toStringTag, { value: "Module" });
const require_vendor_actions_core = require("./vendor/actions-core.js");
const require_lib_start = require("./lib/start.js");
const require_client = require("./lib/client.js");
const require_lib_gate = require("./lib/gate.js");
const require_fix = require("./lib/fix.js");
const require_update_baseline = require("./lib/update-baseline.js");
const require_vendor_octokit_rest = require("./vendor/octokit-rest.js");
let node_timers_promises = require("node:timers/promises");
const require_finding_groups = require("./lib/finding-groups.js");
let node_fs = require("node:fs");
let node_path = require("node:path");
const require_vendor_actions_github = require("./vendor/actions-github.js");
const require_markdown_parts = require("./lib/markdown-parts.js");
let node_os = require("node:os");
const require_write = require("./lib/write.js");
const require_review_markdown = require("./lib/review-markdown.js");
const require_build_review = require("./lib/build-review.js");
const require_review_text = require("./lib/review-text.js");
const require_sarif = require("./lib/sarif.js");
const require_terminal = require("./lib/terminal.js");
// src/git/fetch.ts
/** Makes `commits` readable, fetching only those that are missing. It moves no ref and touches no file. */
async function fetchCommits(repository, commits, credentials) {
	const missing = [];
	for (const commit of commits) {
		if (!/^[0-9a-f]{40,64}$/.test(commit)) throw new require_lib_start.CannotRunError("The event names no valid commit.");
		if (!await require_lib_start.commitOf(repository, commit)) missing.push(commit);
	}
	if (missing.length === 0) return;
	await fetchFromOrigin(repository, await require_lib_start.isShallow(repository) ? ["--depth=1"] : [], missing, credentials);
}
/** Gives a shallow clone the whole history of `commit`. */
async function fetchHistory(repository, commit, credentials) {
	if (await require_lib_start.isShallow(repository)) await fetchFromOrigin(repository, ["--unshallow"], [commit], credentials);
}
async function fetchFromOrigin(repository, options, commits, credentials) {
	const args = [
		"fetch",
		"--progress",
		"--no-tags",
		"--no-recurse-submodules",
		...options,
		"origin",
		...commits
	];
	try {
		await require_client.gitClient(repository).raw(args).catch(() => require_client.gitClient(repository, authorization(credentials)).raw(args));
	} catch (error) {
		const cause = require_lib_start.redact(require_lib_start.messageOf(error), [credentials.token, basicOf(credentials)]).trim().split("\n")[0];
		throw new require_lib_start.CannotRunError(`Cannot fetch ${commits.join(", ")}: ${cause}`);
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
// src/github/bot-command.ts
const LONGEST_REASON = 500;
/** The command on a comment's first line. Undefined for any other comment. */
function parseBotCommand(body) {
	const [line = ""] = body.trimStart().split(/[\r\n]/, 1);
	const [, name, rest = ""] = /^\/skillgate[ \t]+(accept|fix|help)(?=\s|$)(.*)$/s.exec(line) ?? [];
	if (name !== "accept") return name === "help" || name === "fix" ? { name } : void 0;
	const separator = /\s(?:--(?=\s|$)|[—–])/.exec(rest);
	const words = rest.slice(0, separator?.index).matchAll(/"([^"]+)"|`([^`]+)`|'([^']+)'|\S+/g);
	const reason = separator ? rest.slice(separator.index + separator[0].length).trim().slice(0, LONGEST_REASON) : "";
	return {
		name,
		targets: [...words].map(([word, ...quoted]) => quoted.find(Boolean) ?? word),
		reason: reason || void 0
	};
}
// src/github/retry.ts
const ATTEMPTS = 4;
const SILENT_ATTEMPTS = 2;
const FIRST_PAUSE_MS = 500;
const SECONDARY_LIMIT_MS = 6e4;
/** A required check should not sit out an hourly limit. */
const LONGEST_PAUSE_MS = 9e4;
function statusOf(error) {
	const { status } = require_lib_start.asRecord(error);
	return typeof status === "number" ? status : void 0;
}
/** How long GitHub asks us to wait. Undefined when the error is no rate limit: a 403 alone does not say. */
function rateLimitWait(error) {
	const status = statusOf(error);
	if (status !== 403 && status !== 429) return void 0;
	const headers = require_lib_start.asRecord(require_lib_start.asRecord(require_lib_start.asRecord(error).response).headers);
	if (Number(headers["retry-after"]) >= 0) return Number(headers["retry-after"]) * 1e3;
	if (headers["x-ratelimit-remaining"] === "0") return Math.max(0, Number(headers["x-ratelimit-reset"]) * 1e3 - Date.now()) + 1e3;
	return status === 429 || /rate limit|abuse/i.test(require_lib_start.messageOf(error)) ? SECONDARY_LIMIT_MS : void 0;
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
		const wait = rateLimitWait(error) ?? ((statusOf(error) ?? 0) >= 500 ? FIRST_PAUSE_MS * 2 ** (attempt - 1) : void 0);
		if (statusOf(error) === 500 && /timeout/i.test(require_lib_start.messageOf(error))) timeouts++;
		if (wait === void 0 || !(wait <= LONGEST_PAUSE_MS) || attempt === ATTEMPTS || timeouts === SILENT_ATTEMPTS) throw error;
		await pause(wait);
	}
}
// src/github/api.ts
const WORKFLOW_BOT = "github-actions[bot]";
const REQUEST_TIMEOUT_MS = 15e3;
const COMMIT_MUTATION = "mutation ($input: CreateCommitOnBranchInput!) { createCommitOnBranch(input: $input) { commit { oid } } }";
function isFromFork({ head, base }) {
	return head.repo?.full_name !== base.repo?.full_name;
}
/** The calls that Skillgate makes, each sent once. Wrap a step in `retrying` to ride out faults. */
var GitHubApi = class {
	connection;
	octokit;
	repository;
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
		this.repository = {
			owner,
			repo
		};
		this.octokit = new require_vendor_octokit_rest.Octokit({
			auth: token || void 0,
			baseUrl: apiUrl.replace(/\/$/, ""),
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
	/** Whose token this is. GraphQL knows every token, and `GET /user` only a person's. With no answer, the usual one. */
	viewer() {
		return this.login ??= this.retrying(() => this.graphql("query { viewer { login } }")).then(({ viewer }) => viewer.login).catch(async () => (await this.retrying(() => this.octokit.rest.users.getAuthenticated())).data.login).catch(() => WORKFLOW_BOT);
	}
	async pull(number) {
		return (await this.octokit.rest.pulls.get({
			...this.repository,
			pull_number: number
		})).data;
	}
	/** `head` is `owner:branch`. */
	openPulls(head) {
		return this.octokit.paginate(this.octokit.rest.pulls.list, {
			...this.repository,
			state: "open",
			head,
			per_page: 100
		});
	}
	async mergeBase(base, head) {
		const { data } = await this.octokit.rest.repos.compareCommitsWithBasehead({
			...this.repository,
			basehead: `${base}...${head}`,
			per_page: 1
		});
		return data.merge_base_commit.sha;
	}
	/** `author_association` would not do: it says nothing of permissions. */
	async canWrite(username) {
		const answer = await unlessNotFound(this.octokit.rest.repos.getCollaboratorPermissionLevel({
			...this.repository,
			username
		}));
		return answer !== void 0 && [
			"admin",
			"maintain",
			"write"
		].includes(answer.data.permission);
	}
	/** Oldest first. */
	comments(issue) {
		return this.octokit.paginate(this.octokit.rest.issues.listComments, {
			...this.repository,
			issue_number: issue,
			per_page: 100
		});
	}
	async createComment(issue, body) {
		await this.octokit.rest.issues.createComment({
			...this.repository,
			issue_number: issue,
			body
		});
	}
	/** False when the comment is no longer there. */
	async updateComment(id, body) {
		return await unlessNotFound(this.octokit.rest.issues.updateComment({
			...this.repository,
			comment_id: id,
			body
		})) !== void 0;
	}
	async deleteComment(id) {
		await unlessNotFound(this.octokit.rest.issues.deleteComment({
			...this.repository,
			comment_id: id
		}));
	}
	/** GitHub lists pull requests among them. */
	issues(filter) {
		return this.octokit.paginate(this.octokit.rest.issues.listForRepo, {
			...this.repository,
			...filter,
			per_page: 100
		});
	}
	async createIssue(title, body) {
		await this.octokit.rest.issues.create({
			...this.repository,
			title,
			body
		});
	}
	async updateIssue(number, fields) {
		await this.octokit.rest.issues.update({
			...this.repository,
			issue_number: number,
			...fields
		});
	}
	/** Adds one commit that changes those files. It cannot force a push. */
	async commitFiles({ branch, expectedHead, files, headline, body }) {
		const input = {
			branch: {
				repositoryNameWithOwner: `${this.repository.owner}/${this.repository.repo}`,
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
		return (await this.graphql(COMMIT_MUTATION, { input })).createCommitOnBranch.commit.oid;
	}
	graphql(query, variables = {}) {
		return this.octokit.graphql(query, {
			...variables,
			baseUrl: this.connection.graphqlUrl.replace(/\/graphql$/, "")
		});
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
// src/github/sticky-comment.ts
/** GitHub counts 262,144 bytes, though its error speaks of this many characters. This satisfies both. */
const LONGEST_COMMENT = 65536;
function markerStart(directory) {
	return `<!-- skillgate dir=${require_lib_start.markerWord(directory || ".")} `;
}
/** The marker opens the comment, where no quoted text can stand. An all-clear names no commit, so later pushes leave it alone. */
function withMarker(directory, text, head) {
	return `${markerStart(directory)}${head ? `head=${head} ` : ""}-->\n${text}`;
}
function headOf({ body }) {
	return /^<!-- skillgate dir=\S+ head=(\w+) /.exec(body ?? "")?.[1];
}
/** GraphQL may give an App's login without the suffix that REST shows. */
function isBy({ user }, login) {
	return user?.login === login || user?.type === "Bot" && user.login === `${login}[bot]`;
}
/** Our reports, oldest first. Anyone can post the marker, so the author counts too. */
async function findReports(api, { pull, directory }, otherAuthors = []) {
	const marked = (await api.comments(pull)).filter(({ body }) => body?.startsWith(markerStart(directory)));
	const authors = marked.length > 0 ? [await api.viewer(), ...otherAuthors] : [];
	return marked.filter((comment) => authors.some((login) => isBy(comment, login)));
}
/** Empty once it is closed. Undefined when the token may comment and yet not read the pull request. */
async function currentHead(api, pull) {
	const found = await unlessNotFound(api.pull(pull));
	return found?.state === "closed" ? "" : found?.head.sha;
}
/**
* Leaves one comment that holds `message`, unless the pull request has moved on. Every try starts by
* looking, so a lost reply or a second run cannot double it. With `keepCurrent`, a report on the same
* commit is left as it is.
*/
async function postSticky(api, { pull, directory }, message, keepCurrent = false) {
	const { head, report, allClear } = message;
	const body = report === void 0 ? withMarker(directory, allClear) : withMarker(directory, report, head);
	let wrote;
	/** True when nothing is left to do. */
	const settle = async () => {
		const [kept, ...duplicates] = await findReports(api, {
			pull,
			directory
		});
		if (!kept && (report === void 0 || wrote === "created")) return true;
		const isRight = kept !== void 0 && (kept.body?.replaceAll("\r\n", "\n") === body || keepCurrent && headOf(kept) === head);
		if (isRight && duplicates.length === 0) {
			wrote ??= "unchanged";
			return true;
		}
		if ((await currentHead(api, pull) ?? head) !== head) {
			wrote ??= "outdated";
			return true;
		}
		if (!kept) {
			await api.createComment(pull, body);
			wrote = "created";
			return false;
		}
		if (!isRight && !await api.updateComment(kept.id, body)) return false;
		wrote ??= isRight ? "unchanged" : "updated";
		for (const { id } of duplicates) await api.deleteComment(id);
		return true;
	};
	for (let round = 0; round < 3; round++) if (await api.retrying(settle)) break;
	return wrote ?? "not needed";
}
/** Answers a command once, even when the reply to the request is lost. */
async function postReply(api, pull, key, text) {
	const marker = `<!-- reply from skillgate to ${require_lib_start.markerWord(key)} -->`;
	await api.retrying(async (attempt) => {
		const isOurs = async (comment) => comment.body?.startsWith(marker) === true && isBy(comment, await api.viewer());
		for (const comment of attempt > 1 ? await api.comments(pull) : []) if (await isOurs(comment)) return;
		await api.createComment(pull, `${marker}\n${text}`);
	});
}
// src/action/checkout.ts
/** Finds what actions/checkout left, and lets git read it. With no git, it leaves an archive and no `.git`. */
function locateCheckout(workspace, workingDirectory) {
	const repository = require_lib_start.locateRepository((0, node_path.resolve)(workspace, workingDirectory));
	if (repository.top) {
		trust(repository.top);
		return repository;
	}
	const prefix = repository.prefix || require_lib_start.prefixOf((0, node_fs.realpathSync)(workspace), repository.root);
	return {
		...repository,
		prefix: prefix.startsWith("../") ? "" : prefix
	};
}
/** In a container job the checkout belongs to another user. git before 2.38 takes `safe.directory` only from a user's own files. */
function trust(top) {
	const folders = [top, `${top}/*`];
	const home = (0, node_fs.mkdtempSync)((0, node_path.join)(process.env.RUNNER_TEMP ?? (0, node_os.tmpdir)(), "skillgate-"));
	const usual = (0, node_path.join)(process.env.XDG_CONFIG_HOME || (0, node_path.join)((0, node_os.homedir)(), ".config"), "git", "config");
	const lines = [
		"[include]",
		`path = ${JSON.stringify(usual)}`,
		"[safe]",
		...folders.map((folder) => `directory = ${JSON.stringify(folder)}`)
	];
	require_write.writeAtomically((0, node_path.join)(home, "git", "config"), `${lines.join("\n")}\n`);
	process.on("exit", () => (0, node_fs.rmSync)(home, {
		recursive: true,
		force: true
	}));
	require_lib_start.configureGit(folders.map((folder) => ["safe.directory", folder]), {
		XDG_CONFIG_HOME: home,
		GIT_TERMINAL_PROMPT: "0",
		GCM_INTERACTIVE: "Never"
	});
}
// src/action/job.ts
/** One run of the Action: its event, its checkout, and its way to GitHub. */
var Job = class {
	inputs;
	event = require_vendor_actions_github.context.eventName;
	payload = require_vendor_actions_github.context.payload;
	ref = require_vendor_actions_github.context.ref ?? "";
	sha = require_vendor_actions_github.context.sha;
	workspace = process.env.GITHUB_WORKSPACE ?? process.cwd();
	fullName = process.env.GITHUB_REPOSITORY ?? "";
	url = `${require_vendor_actions_github.context.serverUrl}/${this.fullName}`;
	runUrl = `${this.url}/actions/runs/${require_vendor_actions_github.context.runId}`;
	located;
	client;
	constructor(inputs) {
		this.inputs = inputs;
	}
	get repository() {
		return this.located ??= locateCheckout(this.workspace, this.inputs.workingDirectory);
	}
	get credentials() {
		return {
			serverUrl: require_vendor_actions_github.context.serverUrl,
			token: this.inputs.githubToken
		};
	}
	/** The checked folder, from the top of the repository. */
	get directory() {
		return this.repository.prefix.slice(0, -1);
	}
	get tag() {
		return this.payload.release?.tag_name ?? /^refs\/tags\/(.+)/.exec(this.ref)?.[1];
	}
	/** Whether a workflow listens for the bot's commands. A comment should not offer one that nothing answers. */
	get hasBotWorkflow() {
		const folder = (0, node_path.join)(this.repository.top ?? this.workspace, ".github", "workflows");
		return ((0, node_fs.existsSync)(folder) ? (0, node_fs.readdirSync)(folder, { withFileTypes: true }).filter((item) => item.isFile()) : []).map(({ name }) => (0, node_fs.readFileSync)((0, node_path.join)(folder, name), "utf8")).some((text) => text.includes("issue_comment") && /skillgate/i.test(text));
	}
	get api() {
		const { apiUrl, graphqlUrl } = require_vendor_actions_github.context;
		const proxyAwareFetch = require_vendor_actions_github.defaults.request?.fetch;
		return this.client ??= new GitHubApi({
			token: this.inputs.githubToken,
			apiUrl,
			graphqlUrl,
			...require_vendor_actions_github.context.repo,
			fetch: proxyAwareFetch
		});
	}
	fetch(...commits) {
		if (!this.repository.top) throw new require_lib_start.CannotRunError("The workspace is not a git checkout. Install git 2.18 or later before actions/checkout.");
		return fetchCommits(this.repository, commits, this.credentials);
	}
	/** Links to files at the commit that `commitFor` gives for a path from the top of the repository. */
	fileUrl(commitFor = () => this.sha) {
		return (file) => require_markdown_parts.blobUrl(this.url, commitFor(this.repository.prefix + file), this.repository.prefix + file);
	}
	/** The CLI comes from wherever this Action does. */
	get installCommand() {
		const { GITHUB_ACTION_REPOSITORY: home, GITHUB_ACTION_REF: ref } = process.env;
		return home && ref ? `npm install --global --allow-git=root git+${require_vendor_actions_github.context.serverUrl}/${home}.git#${ref}` : void 0;
	}
};
// src/action/bot-guards.ts
const MOVED = "The branch has moved since the report that you saw. Read the new report when it is posted, then ask again.";
/** The command is turned down, and the message says why. */
var Refusal = class extends Error {};
/** The pull request, pinned to the head that the commenter saw a report on. */
async function authorisedPull({ api, directory }, number, asked, command) {
	if (!await api.retrying(() => api.canWrite(asked.user.login))) throw new Refusal(`\`/skillgate ${command}\` needs write permission on this repository.`);
	const pull = await api.retrying(() => api.pull(number));
	if (pull.state !== "open") throw new Refusal("This pull request is closed.");
	if (isFromFork(pull)) throw new Refusal(`The bot cannot commit to a fork's branch. Its author can run \`skillgate ${command}\` and push.`);
	const reports = await api.retrying(() => findReports(api, {
		pull: number,
		directory
	}, [WORKFLOW_BOT]));
	if (!reports.some(headOf)) throw new Refusal(`There is no Skillgate report here to act on. Wait for the check, or run \`skillgate ${command}\` and push.`);
	const seen = reports.find((report) => headOf(report) === pull.head.sha);
	const rewrittenSince = seen?.updated_at !== void 0 && asked.created_at !== void 0 && Date.parse(seen.updated_at) > Date.parse(asked.created_at);
	if (!seen || rewrittenSince) throw new Refusal(MOVED);
	return pull;
}
/** When a reply is lost, the second try finds the branch moved, perhaps by the first. */
function commitOnce(job, pull, commit) {
	return job.api.retrying(async (attempt) => {
		try {
			return await job.api.commitFiles(commit);
		} catch (error) {
			const { errors } = require_lib_start.asRecord(error);
			if (!Array.isArray(errors)) throw error;
			if (!errors.some((item) => require_lib_start.asRecord(item).type === "STALE_DATA")) throw new Error(`GitHub refused the commit: ${String(require_lib_start.asRecord(errors[0]).message)}. The job needs \`contents: write\`, and the branch must take direct commits.`, { cause: error });
			const { sha } = (await job.api.pull(pull.number)).head;
			if (attempt > 1 && await isOurCommit(job, sha, commit)) return sha;
			throw new Refusal(MOVED);
		}
	});
}
async function isOurCommit(job, sha, { expectedHead, files }) {
	await job.fetch(sha);
	const [parent] = await require_lib_start.parentsOf(job.repository, sha);
	let same = 0;
	await require_lib_start.streamBlobs(job.repository.root, files.map(({ path }) => `${sha}:${path}`), (index, size) => require_lib_start.gather(size, (bytes) => same += Number(files[index]?.content.equals(bytes))));
	return parent === expectedHead && same === files.length;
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
			require_vendor_actions_core.core_exports[level](require_lib_start.logText(require_lib_start.clip(require_finding_groups.inFull(finding), 4e3)), {
				title: `Skillgate: ${code}`,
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
	return {
		ok: report.ok,
		report,
		stale: report.skills.filter(({ status }) => status === "stale").map(({ id }) => id),
		wrongCount: new Set(report.findings.filter((finding) => require_lib_gate.isWrongLine(finding) && finding.introduced !== false).map(require_finding_groups.placeOf)).size,
		impacts: Object.fromEntries(touched.slice(0, MOST_IMPACTS).map(({ id, impact, lines }) => [id, {
			impact,
			lines
		}]))
	};
}
// src/action/find-base.ts
/** The commit to compare with, fetched. If it cannot be had, the check goes on against the baseline alone. */
async function findBase(job) {
	try {
		return await fetchBase(job);
	} catch (error) {
		warn(`There is no base to compare with, so skills are checked against the baseline alone. ${require_lib_start.messageOf(error)}`);
		return;
	}
}
async function fetchBase(job) {
	const { payload, event } = job;
	const fetched = async (commit) => (await job.fetch(commit), commit);
	await job.fetch();
	if (payload.merge_group) return fetched(payload.merge_group.base_sha);
	if (payload.pull_request) return pullBase(job, payload.pull_request);
	if (event !== "push" || !job.ref.startsWith("refs/heads/")) return void 0;
	if (/[^0]/.test(payload.before ?? "")) return fetched(payload.before ?? "");
	const main = payload.repository?.default_branch;
	return main && job.ref !== `refs/heads/${main}` ? branchPoint(job, main, job.sha) : void 0;
}
async function pullBase(job, { head, base }) {
	const checkedOut = await require_lib_start.commitOf(job.repository, "HEAD") ?? "";
	const [first, second] = await require_lib_start.parentsOf(job.repository, checkedOut);
	const isTestMerge = checkedOut !== head.sha && (second === head.sha || checkedOut === job.sha);
	if (!first || !second || !isTestMerge) return branchPoint(job, base.ref, head.sha);
	await job.fetch(first, second);
	return first;
}
/** Where a commit left a branch, fetched together with that commit. A shallow clone cannot tell, so GitHub is asked. */
async function branchPoint(job, branch, commit) {
	const base = await job.api.retrying(() => job.api.mergeBase(branch, commit)).catch(async (error) => {
		return require_lib_start.mergeBase(job.repository, /^[\da-f]{40,}$/.test(branch) ? branch : `refs/remotes/origin/${branch}`, commit).catch(() => Promise.reject(error));
	});
	await job.fetch(base, commit);
	return base;
}
// src/action/comment.ts
/** A commit of a pull request, read as data: nothing of it is checked out or run. */
async function analyseCommit(job, pull, head, isClosed = false) {
	const base = await branchPoint(job, isClosed ? pull.base.sha : pull.base.ref, head);
	return require_lib_gate.analyse(require_lib_start.openCommits(job.repository, {
		head,
		base
	}));
}
async function reviewOf(job, analysis, tarballs) {
	return require_build_review.buildReview(await require_lib_gate.checkAnalysis(analysis, {
		failOnStale: job.inputs.failOnStale,
		tarballs
	}));
}
function pageOptions(job, fileUrl) {
	return {
		fileUrl,
		directory: job.directory,
		installCommand: job.installCommand
	};
}
function toMessage(job, pull, head, review, fileUrl) {
	const options = {
		...pageOptions(job, fileUrl),
		fullReportUrl: job.runUrl,
		botCommand: !isFromFork(pull) && job.hasBotWorkflow,
		fits: (text) => withMarker(job.directory, text, head).length <= LONGEST_COMMENT
	};
	return {
		head,
		report: review.hasNews ? require_review_markdown.renderMarkdown(review, options) : void 0,
		allClear: require_review_markdown.renderAllClear(options)
	};
}
/** Posts the review of `pull.head`. A failure is a warning: the verdict never depends on the comment. */
async function postReview(job, pull, review, fileUrl) {
	const place = {
		pull: pull.number,
		directory: job.directory
	};
	try {
		const posted = await postSticky(job.api, place, toMessage(job, pull, pull.head.sha, review, fileUrl));
		log(posted === "outdated" ? "Comment: none, since the pull request has moved on or is closed." : `Comment: ${posted}.`);
		if (posted !== "created" && posted !== "updated") return;
		const head = await job.api.retrying(() => currentHead(job.api, pull.number));
		if (!head || head === pull.head.sha) return;
		const newer = await reviewOf(job, await analyseCommit(job, pull, head));
		await postSticky(job.api, place, toMessage(job, pull, head, newer, job.fileUrl(() => head)), true);
	} catch (error) {
		warn(`The comment could not be posted, and the job summary has the report. ${explainRefusal(job, pull, error)}`);
	}
}
function explainRefusal(job, pull, error) {
	const status = statusOf(error);
	const cause = `GitHub answered ${status === void 0 ? "" : `${status}: `}${require_lib_start.messageOf(error).replace(/\.$/, "")}.`;
	if (rateLimitWait(error) !== void 0) return `${cause} The token is rate limited; run the job again later.`;
	if (status !== 403 && status !== 404) return cause;
	return isFromFork(pull) && job.event === "pull_request" ? `${cause} A fork's token is read-only; a \`workflow_run\` workflow can comment instead.` : `${cause} Give the job \`pull-requests: write\`.`;
}
// src/action/bot.ts
const HELP = [
	"**Skillgate commands**",
	"",
	"- `/skillgate accept`: record that the skills this pull request made stale are still right.",
	"- `/skillgate accept TARGET...`: only these. A target is a skill id, a package, or the path of a skill or a document.",
	"- `/skillgate accept -- REASON`: either form, with a reason that reviewers will see.",
	"- `/skillgate fix`: write the new names and values that the report gives into the skills.",
	"- `/skillgate help`: this text.",
	"",
	`Both need write permission, and add one commit to this branch. \`accept\` changes only \`${require_lib_start.BASELINE_PATH}\`, and \`fix\` only the wrong words.`
].join("\n");
async function runBot(job) {
	const { action, issue, comment } = job.payload;
	const command = action === "created" && issue?.pull_request && comment?.user.type !== "Bot" ? parseBotCommand(comment?.body ?? "") : void 0;
	if (!command || !issue || !comment) {
		log("The comment is not a Skillgate command.");
		return { ok: true };
	}
	const reply = (text) => postReply(job.api, issue.number, `${comment.id}/${job.directory}`, text);
	if (command.name === "help") return reply(HELP).then(() => ({ ok: true }));
	let answer;
	let result = { ok: true };
	try {
		const pull = await authorisedPull(job, issue.number, comment, command.name);
		const analysis = await analyseCommit(job, pull, pull.head.sha);
		answer = await commit(job, pull, comment, await (command.name === "fix" ? fixing(analysis) : accepting(analysis, command)));
	} catch (error) {
		answer = `Nothing was ${command.name === "fix" ? "fixed" : "accepted"}. ${require_lib_start.messageOf(error)}`;
		result = {
			ok: false,
			failure: error instanceof Refusal ? void 0 : answer
		};
	}
	log(answer);
	await reply(require_lib_start.prose(answer));
	return result;
}
async function commit(job, pull, asked, { files, headline, reply }) {
	const sha = await commitOnce(job, pull, {
		branch: pull.head.ref,
		expectedHead: pull.head.sha,
		files: files.map(({ file, content }) => ({
			path: job.repository.prefix + file,
			content
		})),
		headline,
		body: `Asked for by ${require_lib_start.oneLine(asked.user.login)} in a comment on pull request ${pull.number}.`
	});
	const waits = (await job.api.viewer()).startsWith("github-actions");
	return reply(require_lib_start.quote(sha.slice(0, 7))) + (waits ? " The workflow's own token made that commit, so the next check waits until someone with write permission approves it." : "");
}
async function fixing(analysis) {
	const { fixed, left, files } = await require_fix.planFix(await require_lib_gate.checkAnalysis(analysis));
	const byHand = left.length > 0 ? ` Still to correct by hand: ${require_lib_start.quoteList(require_lib_start.unique(left.map(require_finding_groups.placeOf)))}.` : "";
	if (files.length === 0) throw new Refusal(`No finding carries a replacement.${byHand}`);
	return {
		files: files.map(({ file, after }) => ({
			file,
			content: after
		})),
		headline: `Correct ${require_lib_start.count(fixed.length, "outdated term")} in skills`,
		reply: (sha) => `Fixed ${require_lib_start.quoteList(require_lib_start.unique(fixed.map(require_finding_groups.placeOf)))} in ${sha}. Nothing was accepted.${byHand}`
	};
}
async function accepting(analysis, { targets, reason }) {
	const { text, accepted, findings } = await require_update_baseline.updateBaseline(analysis, {
		...chooseSkills(analysis, targets),
		reason
	});
	const obstacle = findings.find(({ severity }) => severity === "error");
	if (obstacle) throw new Refusal(`${require_lib_start.quote(obstacle.file)}: ${obstacle.message} ${obstacle.fix}`);
	if (text === void 0 || accepted.length === 0) throw new Refusal("None of those skills is stale.");
	const ids = accepted.map(({ id }) => id);
	return {
		files: [{
			file: analysis.tree.files.follow(".agentpack/compiled.json") ?? ".agentpack/compiled.json",
			content: Buffer.from(text)
		}],
		headline: `Accept ${require_lib_start.count(ids.length, "skill")} as reviewed`,
		reply: (sha) => `Accepted ${require_lib_start.quoteList(ids)} in ${sha}.${reason ? ` Reason: ${reason.replace(/\.$/, "")}.` : ""}`
	};
}
function chooseSkills(analysis, words) {
	const targets = words.filter((word) => word !== "--introduced");
	if (targets.includes("--all")) return { skills: new Set(analysis.graph.skills) };
	try {
		const named = targets.length > 0 && require_lib_gate.acceptanceOf(analysis, targets);
		if (named) return targets.length < words.length ? require_lib_gate.onlyIntroduced(analysis, named) : named;
	} catch (error) {
		throw error instanceof require_lib_start.CannotRunError ? new Refusal(`${error.message} Put \`--\` before a reason.`) : error;
	}
	const own = require_lib_gate.onlyIntroduced(analysis, { skills: new Set(analysis.graph.skills) });
	if (own.skills.size === 0) throw new Refusal("This pull request made no skill stale. Name a skill to accept staleness from before.");
	return own;
}
// src/action/gate-step.ts
/** Checks the checkout: on a pull request, in a merge queue, or after a push. */
async function runGate(job) {
	const pull = job.event.startsWith("pull_request") ? job.payload.pull_request : void 0;
	const isClosed = pull?.state === "closed" || pull !== void 0 && job.payload.action === "closed";
	const asData = isClosed || job.event === "pull_request_target" ? pull : void 0;
	if (isClosed && !job.repository.top) return { ok: true };
	const review = await reviewOf(job, asData ? await analyseCommit(job, asData, asData.head.sha, isClosed) : await require_lib_gate.analyse(require_lib_start.openCommits(job.repository, { base: await findBase(job) })), tarballFiles(job));
	const { report } = review;
	const merged = pull && !asData && job.repository.top ? await require_lib_start.pathsBetween(job.repository, pull.head.sha, "HEAD") : void 0;
	const fileUrl = job.fileUrl((path) => pull && !merged?.has(path) ? pull.head.sha : job.sha);
	annotate(review.noteworthy, job.repository.prefix);
	const result = present(job, review, fileUrl);
	const takesComment = ["pull_request", "pull_request_target"].includes(job.event) && !isClosed && job.inputs.comment;
	if (pull && takesComment) await postReview(job, pull, review, fileUrl);
	return {
		...result,
		failure: report.ok ? void 0 : `Skillgate failed: ${require_finding_groups.countsOf(review)}.`
	};
}
/** Comments on a fork's pull request. It trusts nothing that the fork's own run produced. */
async function runForkReview(job) {
	const run = job.payload.workflow_run;
	const fork = run?.head_repository;
	if (run?.event !== "pull_request" || !fork || fork.full_name === job.fullName) {
		log("The run was not for a fork's pull request, so there is nothing to do.");
		return { ok: true };
	}
	const pulls = (await job.api.retrying(() => job.api.openPulls(`${fork.owner.login}:${run.head_branch}`))).filter((pull) => isFromFork(pull) && pull.head.sha === run.head_sha && pull.head.repo?.full_name === fork.full_name);
	if (pulls.length === 0) log("No open pull request has that commit as its head.");
	let result = { ok: true };
	for (const pull of pulls) {
		const review = await reviewOf(job, await analyseCommit(job, pull, run.head_sha));
		const fileUrl = job.fileUrl(() => run.head_sha);
		result = present(job, review, fileUrl);
		if (job.inputs.comment) await postReview(job, pull, review, fileUrl);
	}
	return result;
}
function tarballFiles({ inputs, workspace }) {
	return inputs.tarballs.flatMap((written) => {
		const path = (0, node_path.resolve)(workspace, written);
		const isFolder = (one) => (0, node_fs.statSync)(one, { throwIfNoEntry: false })?.isDirectory() ?? false;
		if (!isFolder(path) && !(0, node_path.basename)(path).includes("*")) return path;
		const [folder, pattern] = isFolder(path) ? [path, "*.tgz"] : [(0, node_path.dirname)(path), (0, node_path.basename)(path)];
		const names = isFolder(folder) ? (0, node_fs.readdirSync)(folder).filter(require_lib_gate.globMatcher(pattern)) : [];
		if (names.length === 0) throw new require_lib_start.CannotRunError(`The input \`tarball\` names ${require_lib_start.quote(written)}, and no tarball is there.`);
		return names.sort().map((name) => (0, node_path.join)(folder, name));
	});
}
function present(job, review, fileUrl) {
	const { report } = review;
	const { sarifFile } = job.inputs;
	log(require_review_text.renderText(review, require_terminal.createStyles(false)));
	writeSummary(require_review_markdown.renderMarkdown(review, {
		...pageOptions(job, fileUrl),
		fits: fitsSummary
	}));
	if (sarifFile) require_write.writeAtomically((0, node_path.resolve)(job.workspace, sarifFile), JSON.stringify(require_sarif.toSarif(report, job.repository.prefix)));
	return resultOf(report);
}
// src/action/inputs.ts
const COMMANDS = [
	"auto",
	"check",
	"audit",
	"publish",
	"site"
];
function text(name) {
	return require_vendor_actions_core.getInput(name) || void 0;
}
/** An expression that gives nothing leaves an input empty, which the toolkit's own reader refuses. */
function flag(name) {
	const value = text(name)?.toLowerCase();
	if (value === void 0 || value === "true" || value === "false") return value === void 0 ? void 0 : value === "true";
	throw new require_lib_start.CannotRunError(`The input ${require_lib_start.quote(name)} must be \`true\` or \`false\`, and is ${require_lib_start.quote(value)}.`);
}
function readTokens() {
	return {
		githubToken: text("github-token") ?? "",
		packagesToken: text("packages-token") ?? (process.env.GITHUB_PACKAGES_TOKEN?.trim() || void 0)
	};
}
function readInputs() {
	const asked = text("command") ?? "auto";
	const command = COMMANDS.find((known) => known === asked);
	if (!command) throw new require_lib_start.CannotRunError(`The input \`command\` cannot be ${require_lib_start.quote(asked)}.${require_lib_start.didYouMean(asked, COMMANDS)}`);
	return {
		command,
		...readTokens(),
		packagesRegistry: text("packages-registry"),
		workingDirectory: text("working-directory") ?? ".",
		failOnStale: flag("fail-on-stale"),
		comment: flag("comment") ?? true,
		sarifFile: text("sarif-file"),
		tarballs: (text("tarball") ?? "").split("\n").flatMap((line) => line.trim() || []),
		all: flag("all") ?? false,
		dryRun: flag("dry-run") ?? false,
		allowStale: flag("allow-stale") ?? false,
		distTag: text("dist-tag"),
		siteDir: text("site-dir"),
		skillsDir: text("skills-dir"),
		includeSources: flag("include-sources") ?? false
	};
}
// src/action/run-action.ts
async function runAction() {
	const secrets = Object.values(readTokens());
	for (const secret of secrets) if (secret) require_vendor_actions_core.setSecret(secret);
	let result;
	try {
		result = await dispatch(new Job(readInputs()));
	} catch (error) {
		if (error instanceof Error) require_vendor_actions_core.debug(require_lib_start.redact(error.stack ?? "", secrets));
		const failure = require_lib_start.redact(require_lib_start.messageOf(error), secrets);
		writeSummary(`### ❌ Skillgate could not run\n\n${require_lib_start.prose(failure)}`);
		result = {
			ok: false,
			failure
		};
	}
	const { ok, failure, report, stale = [], wrongCount = 0, impacts = {}, published = [] } = result;
	setOutputs({
		ok,
		"stale-count": stale.length,
		"stale-skills": stale,
		"wrong-count": wrongCount,
		impacts,
		"report-file": report ? saveReport(report) : "",
		published
	});
	if (failure !== void 0) fail(failure);
}
/** The event decides the work, unless `command` does. */
async function dispatch(job) {
	const { event, payload, inputs } = job;
	const skip = (why) => (log(why), { ok: true });
	const release = async () => (await Promise.resolve().then(() => require("./lib/release-step.js"))).runRelease(job);
	if (event === "push" && payload.deleted) return skip("The ref was deleted, so there is nothing to do.");
	await authoriseLazyFetches(job.repository, job.credentials);
	if (inputs.command === "audit") return (await Promise.resolve().then(() => require("./lib/audit-step.js"))).runAudit(job);
	if (inputs.command === "site") return (await Promise.resolve().then(() => require("./lib/site-step.js"))).runSite(job);
	if (inputs.command === "publish" && inputs.tarballs.length > 0) throw new require_lib_start.CannotRunError("The input `tarball` is for `command: check`. A release packs its own.");
	if (inputs.command === "publish") return release();
	if (inputs.command === "check" || inputs.tarballs.length > 0) return runGate(job);
	if (event === "issue_comment") return runBot(job);
	if (event === "workflow_run") return runForkReview(job);
	if (event === "release") return payload.action === "published" ? release() : skip("Only a published release publishes.");
	return event === "push" && job.tag !== void 0 ? release() : runGate(job);
}
// src/action/action.ts
runAction();
exports.LONGEST_COMMENT = LONGEST_COMMENT;
exports.WORKFLOW_BOT = WORKFLOW_BOT;
exports.annotate = annotate;
exports.fetchHistory = fetchHistory;
exports.isBy = isBy;
exports.log = log;
exports.pageOptions = pageOptions;
exports.present = present;
exports.rateLimitWait = rateLimitWait;
exports.statusOf = statusOf;
exports.warn = warn;
exports.writeSummary = writeSummary;
