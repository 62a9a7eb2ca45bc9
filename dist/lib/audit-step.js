"use strict";
const require_lib_start = require("./start.js");
const require_audit = require("./audit.js");
const require_action = require("../action.js");
const require_review_markdown = require("./review-markdown.js");
const require_finding_groups = require("./finding-groups.js");
const require_build_review = require("./build-review.js");
// src/github/sticky-issue.ts
function withIssueMarker(directory, text) {
	return `<!-- skillgate audit dir=${require_lib_start.markerWord(directory || ".")} -->\n${text}`;
}
/** Ours, oldest first. Anyone can post the marker, so the author counts too. */
async function findIssues(api, directory, state) {
	const login = await api.viewer();
	const creator = state === "open" ? void 0 : "github-actions[bot]".startsWith(`${login}[`) ? require_action.WORKFLOW_BOT : login;
	const marker = withIssueMarker(directory, "").trimEnd();
	return (await api.issues({
		state,
		creator
	}).catch((error) => creator && require_action.statusOf(error) === 422 ? [] : Promise.reject(error))).filter((issue) => !issue.pull_request && issue.body?.startsWith(marker) && require_action.isBy(issue, login)).sort((a, b) => a.number - b.number);
}
/**
* Leaves one open issue that holds `report`, or none when there is nothing to report. Every try starts
* by looking, so a lost reply or a second run cannot double it. A title that someone changed is kept.
*/
async function keepIssue(api, directory, { title, report, allClear }) {
	const body = withIssueMarker(directory, report ?? allClear);
	let opened = false;
	const settle = async () => {
		const [open, ...duplicates] = await findIssues(api, directory, "open");
		for (const { number } of duplicates) await api.updateIssue(number, { state: "closed" });
		if (report === void 0) return open ? (await api.updateIssue(open.number, {
			state: "closed",
			body
		}), "closed") : "not needed";
		if (opened) return "opened";
		if (open?.body?.replaceAll("\r\n", "\n") === body) return "unchanged";
		const kept = open ?? (await findIssues(api, directory, "closed"))[0];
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
	await require_action.fetchHistory(job.repository, await require_lib_start.commitOf(job.repository, "HEAD") ?? job.sha, job.credentials);
	const review = await require_build_review.buildReview(await require_audit.auditRepository(job.repository, { failOnStale: job.inputs.failOnStale }));
	require_action.annotate(review.noteworthy, job.repository.prefix);
	const result = require_action.present(job, review, job.fileUrl());
	const main = job.payload.repository?.default_branch;
	const isOfRepository = job.event === "schedule" || job.ref === `refs/heads/${main ?? job.ref.replace("refs/heads/", "")}`;
	if (job.inputs.comment && isOfRepository) await postIssue(job, review);
	return {
		...result,
		failure: review.report.ok ? void 0 : `Skillgate failed: ${require_finding_groups.countsOf(review)}.`
	};
}
/** A failure is a warning: the verdict never depends on the issue. */
async function postIssue(job, review) {
	const { directory } = job;
	const fileUrl = job.fileUrl(() => require_lib_start.urlPath(job.ref.replace("refs/heads/", "")));
	const fits = (text) => withIssueMarker(directory, text).length <= require_action.LONGEST_COMMENT;
	const report = review.hasNews ? require_review_markdown.renderMarkdown(review, {
		...require_action.pageOptions(job, fileUrl),
		fullReportUrl: job.runUrl,
		fits
	}) : void 0;
	const title = `Skills that need attention${directory && ` in ${require_lib_start.urlPath(directory)}`}`;
	try {
		require_action.log(`Issue: ${await keepIssue(job.api, directory, {
			title,
			report,
			allClear: "The last audit found nothing to do."
		})}.`);
	} catch (error) {
		const advice = [403, 404].includes(require_action.statusOf(error) ?? 0) && require_action.rateLimitWait(error) === void 0 ? " Give the job `issues: write`." : "";
		require_action.warn(`The issue could not be kept, and the job summary has the report. GitHub answered: ${require_lib_start.messageOf(error)}${advice}`);
	}
}
exports.runAudit = runAudit;
