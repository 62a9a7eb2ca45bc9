"use strict";
Object.defineProperty(exports, Symbol.toStringTag, { value: "Module" });
const require_vendor_actions_core = require("./vendor/actions-core.js");
const require_lib_start = require("./lib/start.js");
const require_output = require("./lib/output.js");
const require_upstream_access = require("./lib/upstream-access.js");
let node_fs = require("node:fs");
let node_os = require("node:os");
let node_path = require("node:path");
const require_write = require("./lib/write.js");
const require_pointed_groups = require("./lib/pointed-groups.js");
const require_review_markdown = require("./lib/review-markdown.js");
const require_review_text = require("./lib/review-text.js");
const require_sarif = require("./lib/sarif.js");
const require_summary = require("./lib/summary.js");
const require_terminal = require("./lib/terminal.js");
const require_lib_gate = require("./lib/gate.js");
const require_build_review = require("./lib/build-review.js");
const require_vendor_actions_http_client = require("./vendor/actions-http-client.js");
const require_vendor_actions_github = require("./vendor/actions-github.js");
const require_markdown_parts = require("./lib/markdown-parts.js");
// src/action/checkout.ts
/** Where there is nothing to read, nothing is found wrong, and that must not pass for a verdict. */
async function requireCheckout(workspace, locate) {
	const nothing = new require_lib_start.CannotRunError("Nothing is checked out. Add a step with actions/checkout before this one.");
	const names = (0, node_fs.existsSync)(workspace) ? (0, node_fs.readdirSync)(workspace) : [];
	if (names.length === 0) throw nothing;
	const repository = locate();
	if (repository.top && await require_lib_start.commitOf(repository, "HEAD")) return;
	const { root } = repository;
	const inner = (0, node_fs.readdirSync)(root).find((name) => (0, node_fs.existsSync)((0, node_path.join)(root, name, ".git")));
	if (inner !== void 0 && !(0, node_fs.existsSync)((0, node_path.join)(root, ".git"))) throw new require_lib_start.CannotRunError(`Nothing is checked out here, and actions/checkout has put a repository in ${require_lib_start.quote(inner)}. Set \`working-directory\` to it.`);
	if (!(require_lib_start.isGitInstalled() ? holdsSkill(root) : names.some((name) => name !== ".git"))) throw nothing;
}
function holdsSkill(folder) {
	return (0, node_fs.readdirSync)(folder, { withFileTypes: true }).some((item) => item.isDirectory() ? item.name !== "node_modules" && holdsSkill((0, node_path.join)(folder, item.name)) : item.name === "SKILL.md");
}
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
// src/github/explain-fault.ts
/** Why a request failed, in sentences. `permissionAdvice` is given only when a permission may be the cause. */
function explainFault({ name }, error, permissionAdvice = "") {
	const status = require_output.statusOf(error);
	const isGraphql = error instanceof require_output.GraphqlError;
	if (status === void 0 && !isGraphql) return require_lib_start.messageOf(error);
	const cause = `${name} answered${isGraphql ? "" : ` ${status}`}: ${require_lib_start.messageOf(error).replace(/\.$/, "")}.`;
	if (require_output.rateLimitWait(error) !== void 0) return `${cause} The token is rate limited; try again later.`;
	return (isGraphql ? error.types.includes("FORBIDDEN") : status === 403 || status === 404) ? `${cause} ${permissionAdvice}`.trimEnd() : cause;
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
	const found = await require_output.unlessNotFound(api.pull(pull));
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
// src/action/bot-guards.ts
const MOVED = "The branch has moved since the report that you saw. Read the new report when it is posted, then ask again.";
/** The command is turned down, and the message says why. */
var Refusal = class extends Error {};
function misuse({ name, unknown }) {
	const usage = name === "fix" ? "It takes no arguments. To see the changes first, run `skillgate fix --dry-run`." : "It takes targets or `--all`, then `--` and a reason.";
	return new Refusal(`\`/skillgate ${name}\` does not know ${require_lib_start.quoteList(unknown)}. ${usage}`);
}
/** Why the bot cannot commit on this server, or to this pull request. A comment offers the bot only when it can. */
function whyNoCommit({ forge, payload }, pull) {
	if (!forge.graphqlUrl) return `The bot cannot commit here: it needs GraphQL, and this ${forge.name} server has none.`;
	if (!pull) return void 0;
	if (require_output.isFromFork(pull)) return "The bot cannot commit to a fork's branch.";
	return [pull.base.repo?.default_branch, payload.repository?.default_branch].includes(pull.head.ref) ? "The head of this pull request is the default branch, and the bot never commits to that." : void 0;
}
/** The pull request, pinned to the head that the commenter saw a report on. */
async function authorisedPull(job, number, asked, command) {
	const { api, directory } = job;
	const refuseIf = (cause) => {
		if (cause) throw new Refusal(`${cause} Run \`skillgate ${command}\` in a clone, and push.`);
	};
	refuseIf(whyNoCommit(job));
	if (!await api.retrying(() => api.canWrite(asked.user.login))) throw new Refusal(`\`/skillgate ${command}\` needs write permission on this repository.`);
	const pull = await api.retrying(() => api.pull(number));
	if (pull.state !== "open") throw new Refusal("This pull request is closed.");
	refuseIf(whyNoCommit(job, pull));
	const reports = await api.retrying(() => findReports(api, {
		pull: number,
		directory
	}, [require_output.WORKFLOW_BOT]));
	if (!reports.some(headOf)) throw new Refusal(`There is no Skillgate report here to act on. Wait for the check, or run \`skillgate ${command}\` and push.`);
	const seen = reports.find((report) => headOf(report) === pull.head.sha);
	const rewrittenSince = seen?.updated_at !== void 0 && asked.created_at !== void 0 && Date.parse(seen.updated_at) > Date.parse(asked.created_at);
	if (!seen || rewrittenSince) throw new Refusal(MOVED);
	return pull;
}
/** A request that failed may still have been carried out, so the branch is looked at before any failure is reported. */
async function commitOnce(job, pull, commit) {
	const { api } = job;
	let mayHaveLanded = false;
	try {
		return await api.retrying(() => api.commitFiles(commit).catch((error) => {
			mayHaveLanded ||= error instanceof require_output.UnexpectedReplyError || require_output.isServerFault(error);
			throw error;
		}));
	} catch (error) {
		if (mayHaveLanded) {
			const { sha } = (await api.retrying(() => api.pull(pull.number))).head;
			if (await isOurCommit(job, sha, commit)) return sha;
		}
		if (error instanceof require_output.GraphqlError && error.types.includes("STALE_DATA")) throw new Refusal(MOVED);
		throw new Error(`The commit was not made. ${explainFault(job.forge, error, "The job needs `contents: write`, and the branch must take direct commits.")}`, { cause: error });
	}
}
async function isOurCommit(job, sha, { expectedHead, files }) {
	await job.fetch(sha);
	const [parent] = await require_lib_start.parentsOf(job.repository, sha);
	let same = 0;
	await require_lib_start.streamBlobs(job.repository.root, files.map(({ path }) => `${sha}:${path}`), (index, size) => require_lib_start.gather(size, (bytes) => same += Number(files[index]?.content.equals(bytes))));
	return parent === expectedHead && same === files.length;
}
// src/action/find-base.ts
/** The commit to compare with, fetched. If it cannot be had, the check goes on against the baseline alone. */
async function findBase(job) {
	await refuseBaseCheckout(job);
	try {
		return await fetchBase(job);
	} catch (error) {
		require_output.warn(`There is no base to compare with, so skills are checked against the baseline alone. ${require_lib_start.messageOf(error)}`);
		return;
	}
}
/** A checkout of the base has none of the pull request in it, so it would always pass. */
async function refuseBaseCheckout({ payload: { pull_request: pull }, repository, sha }) {
	if (!pull || !repository.top || [pull.head.sha, sha].includes(pull.base.sha)) return;
	if (await require_lib_start.commitOf(repository, "HEAD") === pull.base.sha) throw new require_lib_start.CannotRunError("The base branch is checked out, and not the pull request. Remove `ref` from the actions/checkout step.");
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
/** Where a commit left a branch, fetched together with that commit. */
async function branchPoint(job, branch, commit) {
	await job.fetch();
	const base = await askForBranchPoint(job, branch, commit);
	await job.fetch(base, commit);
	return base;
}
/** A shallow clone cannot tell. GitHub can, in one request; Gitea's comparison does not say, so history is fetched. */
async function askForBranchPoint(job, branch, commit) {
	const { api, repository } = job;
	const ways = [
		...job.forge.name === "GitHub" ? [() => api.retrying(() => api.mergeBase(branch, commit))] : [],
		() => require_output.fetchMergeBase(repository, branch, commit, job.credentials),
		() => require_lib_start.mergeBase(repository, require_output.isCommitId(branch) ? branch : `refs/remotes/origin/${branch}`, commit)
	];
	const faults = [];
	for (const way of ways) try {
		return await way();
	} catch (error) {
		require_output.log(`Looking for the merge base: ${explainFault(job.forge, error)}`);
		faults.push(error);
	}
	throw faults[0];
}
// src/action/model-settings.ts
/** The inputs for a model, with what the event says about whose text is under review. */
function modelSettings(job) {
	const { proofreading, modelKey } = job.inputs;
	const { pull_request: pull, workflow_run: run, issue } = job.payload;
	const isForkPull = pull !== void 0 && require_output.isFromFork(pull);
	const isForkRun = run !== void 0 && run.head_repository?.full_name !== job.fullName;
	return {
		...proofreading,
		modelKey,
		modelCache: proofreading.modelCache && cacheFolder(job, proofreading.modelCache),
		mayBeFork: isForkPull || isForkRun || issue?.pull_request !== void 0,
		lacksSecrets: isForkPull || isForkRun || process.env.GITHUB_ACTOR === "dependabot[bot]",
		fetchFor
	};
}
/** In the workspace, a pull request could bring answers of its own. */
function cacheFolder({ workspace }, written) {
	const folder = (0, node_path.resolve)(workspace, written);
	if (!(folder + node_path.sep).startsWith((0, node_path.resolve)(workspace) + node_path.sep)) return folder;
	throw new require_lib_start.CannotRunError("The input `model-cache` must be outside the workspace. Use a folder under `runner.temp`.");
}
/** Node's own `fetch` does not read the runner's proxy variables. */
function fetchFor(url) {
	const dispatcher = new require_vendor_actions_http_client.HttpClient().getAgentDispatcher(url);
	return (address, init) => fetch(address, {
		...init,
		dispatcher
	});
}
// src/action/comment.ts
/** A commit of a pull request, read as data: nothing of it is checked out or run. */
async function analyseCommit(job, pull, head, isClosed = false) {
	const base = await branchPoint(job, isClosed ? pull.merge_base || pull.base.sha : pull.base.ref, head);
	return require_lib_gate.analyse(require_lib_start.openCommits(job.repository, {
		head,
		base
	}));
}
async function reviewOf(job, analysis, tarballs) {
	const settings = {
		...modelSettings(job),
		failOnStale: job.inputs.failOnStale,
		tarballs
	};
	return require_build_review.buildReview(await require_lib_gate.checkAnalysis(analysis, settings));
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
		botCommand: whyNoCommit(job, pull) === void 0 && job.hasBotWorkflow,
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
		require_output.log(posted === "outdated" ? "Comment: none, since the pull request has moved on or is closed." : `Comment: ${posted}.`);
		if (posted !== "created" && posted !== "updated") return;
		const head = await job.api.retrying(() => currentHead(job.api, pull.number));
		if (!head || head === pull.head.sha) return;
		const newer = await reviewOf(job, await analyseCommit(job, pull, head));
		await postSticky(job.api, place, toMessage(job, pull, head, newer, job.fileUrl(() => head)), true);
	} catch (error) {
		const advice = require_output.isFromFork(pull) && job.event === "pull_request" ? "A fork's token is read-only; a `workflow_run` workflow can comment instead." : "Give the job `pull-requests: write`.";
		const cause = explainFault(job.forge, error, advice);
		require_output.warn(`The comment could not be posted, and the job summary has the report. ${cause}`);
	}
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
	require_output.annotate(review.noteworthy, job.repository.prefix);
	const result = present(job, review, fileUrl);
	const takesComment = ["pull_request", "pull_request_target"].includes(job.event) && !isClosed && job.inputs.comment;
	if (pull && takesComment) await postReview(job, pull, review, fileUrl);
	return {
		...result,
		failure: report.ok ? void 0 : `Skillgate failed: ${require_summary.countsOf(review)}.`
	};
}
/** Comments on a fork's pull request. It trusts nothing that the fork's own run produced. */
async function runForkReview(job) {
	const run = job.payload.workflow_run;
	const fork = run?.head_repository;
	if (run?.event !== "pull_request" || !fork || fork.full_name === job.fullName) {
		require_output.log("The run was not for a fork's pull request, so there is nothing to do.");
		return { ok: true };
	}
	const pulls = (await job.api.retrying(() => job.api.openPulls(`${fork.owner.login}:${run.head_branch}`))).filter((pull) => require_output.isFromFork(pull) && pull.head.sha === run.head_sha && pull.head.repo?.full_name === fork.full_name);
	if (pulls.length === 0) require_output.log("No open pull request has that commit as its head.");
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
	const text = require_review_text.renderText(review, require_terminal.createStyles(false));
	const note = require_pointed_groups.installNote(text, { installCommand: job.installCommand });
	require_output.log(note === void 0 ? text : `${text}\n${note}`);
	require_output.writeSummary(require_review_markdown.renderMarkdown(review, {
		...pageOptions(job, fileUrl),
		fits: require_output.fitsSummary
	}));
	if (sarifFile) require_write.writeAtomically((0, node_path.resolve)(job.workspace, sarifFile), JSON.stringify(require_sarif.toSarif(report, job.repository.prefix)));
	return require_output.resultOf(report);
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
function amount(name, written) {
	if (written === void 0 || Number(written) > 0) return written === void 0 ? void 0 : Number(written);
	throw new require_lib_start.CannotRunError(`The input ${require_lib_start.quote(name)} must be a number above 0, and is ${require_lib_start.quote(written)}.`);
}
function readTokens() {
	return {
		githubToken: text("github-token") ?? "",
		upstreamToken: text("upstream-token"),
		packagesToken: text("packages-token") ?? (process.env.GITHUB_PACKAGES_TOKEN?.trim() || void 0),
		modelKey: text("model-key") ?? (process.env.SKILLGATE_MODEL_KEY?.trim() || void 0)
	};
}
function readInputs() {
	const asked = text("command") ?? "auto";
	const command = COMMANDS.find((known) => known === asked);
	if (!command) throw new require_lib_start.CannotRunError(`The input \`command\` cannot be ${require_lib_start.quote(asked)}.${require_lib_start.didYouMean(asked, COMMANDS)}`);
	return {
		command,
		...readTokens(),
		proofreading: {
			model: text("model"),
			modelUrl: text("model-url"),
			modelCommand: text("model-command"),
			modelBudget: amount("model-budget", text("model-budget")),
			modelTimeout: amount("model-timeout", text("model-timeout")),
			modelCache: text("model-cache")
		},
		packagesRegistry: text("packages-registry"),
		workingDirectory: text("working-directory") ?? ".",
		failOnStale: flag("fail-on-stale"),
		comment: flag("comment") ?? true,
		sarifFile: text("sarif-file"),
		tarballs: (text("tarball") ?? "").split("\n").flatMap((line) => line.trim() || []),
		all: flag("all") ?? false,
		dryRun: flag("dry-run") ?? false,
		stage: flag("stage") ?? false,
		allowStale: flag("allow-stale") ?? false,
		distTag: text("dist-tag"),
		siteDir: text("site-dir"),
		skillsDir: text("skills-dir"),
		includeSources: flag("include-sources") ?? false
	};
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
	serverUrl = require_vendor_actions_github.context.serverUrl.replace(/\/+$/, "");
	url = `${this.serverUrl}/${this.fullName}`;
	forge = require_output.forgeAt(require_vendor_actions_github.context.apiUrl, process.env.GITHUB_GRAPHQL_URL);
	runUrl = `${this.url}/actions/runs/${this.forge.name === "Gitea" ? require_vendor_actions_github.context.runNumber : require_vendor_actions_github.context.runId}`;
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
			serverUrl: this.serverUrl,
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
		const { apiUrl, graphqlUrl } = this.forge;
		const proxyAwareFetch = require_vendor_actions_github.defaults.request?.fetch;
		return this.client ??= new require_output.GitHubApi({
			token: this.inputs.githubToken,
			apiUrl,
			graphqlUrl,
			...require_vendor_actions_github.context.repo,
			fetch: proxyAwareFetch
		});
	}
	fetch(...commits) {
		if (!this.repository.top) throw new require_lib_start.CannotRunError("The workspace is not a git checkout. Run actions/checkout first, with git 2.18 or later installed.");
		return require_output.fetchCommits(this.repository, commits, this.credentials);
	}
	/** Links to files at the commit that `commitFor` gives for a path from the top of the repository. */
	fileUrl(commitFor = () => this.sha) {
		const urlOf = this.forge.name === "Gitea" ? require_output.giteaFileUrl : require_markdown_parts.blobUrl;
		return (file) => urlOf(this.url, commitFor(this.repository.prefix + file), this.repository.prefix + file);
	}
	/** The CLI comes from wherever this Action does. Gitea takes actions from any server, and does not say which. */
	get installCommand() {
		const { GITHUB_ACTION_REPOSITORY: home, GITHUB_ACTION_REF: ref } = process.env;
		return home && ref && this.forge.name === "GitHub" ? `npm install --global --allow-git=root git+${this.serverUrl}/${home}.git#${ref}` : void 0;
	}
};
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
		require_output.writeSummary(`### ❌ Skillgate could not run\n\n${require_lib_start.prose(failure)}`);
		result = {
			ok: false,
			failure
		};
	}
	const { ok, failure, report, stale = [], wrongCount = 0, impacts = {}, published = [] } = result;
	require_output.setOutputs({
		ok,
		"stale-count": stale.length,
		"stale-skills": stale,
		"wrong-count": wrongCount,
		"disputed-count": result.disputedCount ?? 0,
		impacts,
		"report-file": report ? require_output.saveReport(report) : "",
		published
	});
	if (failure !== void 0) require_output.fail(failure);
}
/** The event decides the work, unless `command` does. */
async function dispatch(job) {
	const { event, payload, inputs } = job;
	const skip = (why) => (require_output.log(why), { ok: true });
	const release = async () => (await Promise.resolve().then(() => require("./lib/release-step.js"))).runRelease(job);
	if (event === "push" && payload.deleted) return skip("The ref was deleted, so there is nothing to do.");
	await requireCheckout(job.workspace, () => job.repository);
	await require_output.authoriseLazyFetches(job.repository, job.credentials);
	const token = inputs.upstreamToken ?? inputs.githubToken;
	require_upstream_access.authoriseUpstreams({
		...job.credentials,
		token,
		cacheHome: process.env.RUNNER_TEMP
	});
	if (inputs.command === "audit") return (await Promise.resolve().then(() => require("./lib/audit-step.js"))).runAudit(job);
	if (inputs.command === "site") return (await Promise.resolve().then(() => require("./lib/site-step.js"))).runSite(job);
	if (inputs.command === "publish" && inputs.tarballs.length > 0) throw new require_lib_start.CannotRunError("The input `tarball` is for `command: check`. A release packs its own.");
	if (inputs.command === "publish") return release();
	if (inputs.command === "check" || inputs.tarballs.length > 0) return runGate(job);
	if (event === "issue_comment") return (await Promise.resolve().then(() => require("./lib/bot.js"))).runBot(job);
	if (event === "workflow_run") return runForkReview(job);
	if (event === "release") return payload.action === "published" ? release() : skip("Only a published release publishes.");
	return event === "push" && job.tag !== void 0 ? release() : runGate(job);
}
// src/action/action.ts
runAction();
exports.LONGEST_COMMENT = LONGEST_COMMENT;
exports.Refusal = Refusal;
exports.analyseCommit = analyseCommit;
exports.authorisedPull = authorisedPull;
exports.commitOnce = commitOnce;
exports.explainFault = explainFault;
exports.isBy = isBy;
exports.misuse = misuse;
exports.modelSettings = modelSettings;
exports.pageOptions = pageOptions;
exports.postReply = postReply;
exports.present = present;
exports.whyNoCommit = whyNoCommit;
