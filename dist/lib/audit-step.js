"use strict";
let node_crypto = require("node:crypto");
const require_lib_start = require("./start.js");
const require_audit = require("./audit.js");
const require_output = require("./output.js");
const require_action = require("../action.js");
const require_review_markdown = require("./review-markdown.js");
const require_summary = require("./summary.js");
const require_build_review = require("./build-review.js");
// src/github/sticky-issue.ts
/** GitHub's reasons for closing that say the work will not be done here. */
const DISMISSING_REASONS = ["not_planned", "duplicate"];
function withIssueMarker(directory, text, digest) {
	const findings = digest ? `<!-- findings=${digest} -->\n` : "";
	return `<!-- skillgate audit dir=${require_lib_start.markerWord(directory || ".")} -->\n${findings}${text}`;
}
function digestOf({ body }) {
	return /^.*\r?\n<!-- findings=(\w+) -->/.exec(body ?? "")?.[1];
}
/** Skillgate takes the findings out of an issue that it closes, so a closed one that has them was closed by a person. */
function isDismissed(api, issue, { report, digest }) {
	if (api.forge.name === "GitHub" && !DISMISSING_REASONS.includes(issue.state_reason ?? "")) return false;
	return digestOf(issue) === digest || issue.body?.replaceAll("\r\n", "\n").replace(/^.*\n/, "") === report;
}
/** Ours, oldest first. Anyone can post the marker, so the author counts too. */
async function findIssues(api, directory, state) {
	const login = await api.viewer();
	const creator = state === "open" ? void 0 : "github-actions[bot]".startsWith(`${login}[`) ? require_output.WORKFLOW_BOT : login;
	const marker = withIssueMarker(directory, "").trimEnd();
	return (await api.issues({
		state,
		creator
	}).catch((error) => creator && require_output.statusOf(error) === 422 ? [] : Promise.reject(error))).filter((issue) => !issue.pull_request && issue.body?.startsWith(marker) && require_action.isBy(issue, login)).sort((a, b) => a.number - b.number);
}
/**
* Leaves one open issue that holds `report`, or none when there is nothing to report. Every try starts
* by looking, so a lost reply or a second run cannot double it. A title that someone changed is kept,
* and an issue that someone dismissed stays closed until the findings change.
*/
async function keepIssue(api, directory, text) {
	const { title, report, digest, allClear } = text;
	const body = report === void 0 ? withIssueMarker(directory, allClear) : withIssueMarker(directory, report, digest);
	let opened = false;
	const settle = async () => {
		const [open, ...duplicates] = await findIssues(api, directory, "open");
		const copy = withIssueMarker(directory, `A duplicate of #${open?.number}.`);
		for (const { number } of duplicates) await api.updateIssue(number, {
			state: "closed",
			body: copy
		});
		if (report === void 0) return open ? (await api.updateIssue(open.number, {
			state: "closed",
			body
		}), "closed") : "not needed";
		if (opened) return "opened";
		if (open?.body?.replaceAll("\r\n", "\n") === body) return "unchanged";
		const closed = open ? [] : await findIssues(api, directory, "closed");
		if (closed.some((issue) => isDismissed(api, issue, text))) return "left closed";
		const kept = open ?? closed[0];
		if (kept) await api.updateIssue(kept.number, {
			state: "open",
			body
		});
		else await api.createIssue(title, body);
		opened = !kept;
		return kept && (open ? "updated" : "opened");
	};
	return await api.retrying(settle) ?? await api.retrying(settle) ?? "opened";
}
// src/action/audit-step.ts
/** Holds the skills against history, and keeps one issue with what there is to do. */
async function runAudit(job) {
	await job.fetch();
	await require_output.fetchHistory(job.repository, await require_lib_start.commitOf(job.repository, "HEAD") ?? job.sha, job.credentials);
	const settings = {
		...require_action.modelSettings(job),
		failOnStale: job.inputs.failOnStale
	};
	const review = await require_build_review.buildReview(await require_audit.auditRepository(job.repository, settings));
	require_output.annotate(review.noteworthy, job.repository.prefix);
	const result = require_action.present(job, review, job.fileUrl());
	const main = job.payload.repository?.default_branch;
	const isOfRepository = job.event === "schedule" || job.ref === `refs/heads/${main ?? job.ref.replace("refs/heads/", "")}`;
	if (job.inputs.comment && isOfRepository) await postIssue(job, review);
	return {
		...result,
		failure: review.report.ok ? void 0 : `Skillgate failed: ${require_summary.countsOf(review)}.`
	};
}
/** A failure is a warning: the verdict never depends on the issue. */
async function postIssue(job, review) {
	const { directory } = job;
	const fileUrl = job.fileUrl(() => require_lib_start.urlPath(job.ref.replace("refs/heads/", "")));
	const digest = findingsDigest(review);
	const fits = (text) => withIssueMarker(directory, text, digest).length <= require_action.LONGEST_COMMENT;
	const report = review.hasNews ? require_review_markdown.renderMarkdown(review, {
		...require_action.pageOptions(job, fileUrl),
		fullReportUrl: job.runUrl,
		fits
	}) : void 0;
	const title = `Skills that need attention${directory && ` in ${require_lib_start.urlPath(directory)}`}`;
	try {
		require_output.log(`Issue: ${await keepIssue(job.api, directory, {
			title,
			report,
			digest,
			allClear: "The last audit found nothing to do."
		})}.`);
	} catch (error) {
		const cause = require_action.explainFault(job.forge, error, "Give the job `issues: write`.");
		require_output.warn(`The issue could not be kept, and the job summary has the report. ${cause}`);
	}
}
/** What is wrong and where, less the lines and the words, which move without anything new having happened. */
function findingsDigest({ report }) {
	const subjects = report.findings.filter(({ severity }) => severity !== "notice").map(({ code, file, skill, term, replacement, paths, commit }) => JSON.stringify([
		code,
		file,
		skill,
		term,
		replacement,
		paths,
		commit
	]));
	return (0, node_crypto.createHash)("sha256").update(subjects.sort().join("\n")).digest("hex").slice(0, 16);
}
exports.runAudit = runAudit;
