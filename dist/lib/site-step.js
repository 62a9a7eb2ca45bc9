"use strict";
let node_path = require("node:path");
const require_lib_start = require("./start.js");
const require_site = require("./site.js");
const require_site_views = require("./site-views.js");
const require_terminal = require("./terminal.js");
require("../action.js");
const require_output = require("./output.js");
// src/action/site-step.ts
async function runSite(job) {
	const { siteDir, skillsDir, includeSources } = job.inputs;
	if (!siteDir) throw new require_lib_start.CannotRunError("`command: site` needs the input `site-dir`.");
	const { root, prefix } = job.repository;
	const report = await require_site.site({
		root,
		out: (0, node_path.resolve)(root, siteDir),
		skillsDir,
		includeSources
	});
	require_output.annotate(report.findings, prefix);
	require_output.log(require_site_views.renderSiteText(report, require_terminal.createStyles(false)));
	require_output.writeSummary(require_site_views.renderSiteMarkdown(report, job.fileUrl()));
	return {
		ok: report.ok,
		failure: report.ok ? void 0 : "The site was not written.",
		report
	};
}
exports.runSite = runSite;
