"use strict";
const require_lib_start = require("./start.js");
const require_publish = require("./publish.js");
const require_release_views = require("./release-views.js");
const require_terminal = require("./terminal.js");
require("../action.js");
const require_output = require("./output.js");
// src/action/release-step.ts
async function runRelease(job) {
	const { all, dryRun, stage, allowStale, distTag, packagesRegistry, packagesToken, githubToken } = job.inputs;
	const tagName = all ? void 0 : job.tag;
	if (!all && tagName === void 0) throw new require_lib_start.CannotRunError("There is no tag to publish. Run on a tag or a release, or set `all: true`.");
	const report = await require_publish.publish({
		tagName,
		all,
		dryRun,
		stage,
		allowStale,
		distTag,
		packagesRegistry,
		packagesToken,
		root: job.repository.root,
		secrets: [githubToken, job.inputs.upstreamToken ?? ""],
		onProgress: require_output.log
	});
	require_output.annotate(report.findings, job.repository.prefix);
	require_output.log(require_release_views.renderReleaseText(report, require_terminal.createStyles(false)));
	require_output.writeSummary(require_release_views.renderReleaseMarkdown(report, job.fileUrl()));
	return {
		ok: report.ok,
		failure: report.ok ? void 0 : "The release failed.",
		report,
		stale: require_lib_start.unique(report.findings.flatMap(({ code, skill }) => code === "stale_skill" && skill || [])),
		published: report.packages.filter(({ outcome }) => outcome === "published").map(({ name, version }) => `${name}@${version}`)
	};
}
exports.runRelease = runRelease;
