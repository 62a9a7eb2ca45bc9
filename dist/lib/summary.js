"use strict";
const require_lib_start = require("./start.js");
// src/render/summary.ts
/** Wording that the terminal and the comment share. Backticks mark names. */
/** These are shown with their documents, and not again as findings. */
const STALENESS_CODES = /* @__PURE__ */ new Set([
	"stale_skill",
	"affected_skill",
	"accepted_without_edit"
]);
function otherFindings({ findings }) {
	return findings.filter(({ code }) => !STALENESS_CODES.has(code));
}
function countsOf(report) {
	const { skills } = report;
	const own = (status) => skills.filter((skill) => skill.status === status && skill.introduced !== false).length;
	const findings = otherFindings(report);
	const level = (severity) => findings.filter((finding) => finding.severity === severity).length;
	const inherited = skills.filter(({ status, introduced }) => status === "stale" && introduced === false).length;
	const counted = (amount, noun) => amount > 0 && require_lib_start.count(amount, noun);
	const labelled = (amount, label) => amount > 0 && `${require_lib_start.number(amount)} ${label}`;
	const said = [
		counted(level("error"), "error"),
		counted(own("stale"), "stale skill"),
		labelled(own("affected"), "affected"),
		labelled(own("accepted"), "accepted"),
		labelled(inherited, "already stale"),
		labelled(own("unrecorded"), "unrecorded"),
		counted(level("warning"), "warning")
	].filter(Boolean);
	return said.length > 0 ? said.join(", ") : skills.length === 0 ? "no skills found" : `${require_lib_start.count(skills.length, "skill")}, nothing stale`;
}
/** Whether a change gave reviewers anything to look at. Notices, and what was already so at the base, do not count. */
function hasNews({ ok, findings }) {
	return !ok || findings.some(({ code, severity, introduced }) => introduced !== false && (severity === "warning" || STALENESS_CODES.has(code)));
}
function documentName({ path, section }) {
	return section === void 0 ? path : `${path}#${section}`;
}
function whatHappened({ change, renamedTo }) {
	if (change === "renamed") return `was renamed to ${require_lib_start.quote(renamedTo ?? "")}`;
	return change === "modified" ? "changed" : `was ${change}`;
}
/** How an affected skill reaches a stale one. */
function wayOf({ steps, stale, skipped }, show) {
	const between = [...steps.map(show), ...skipped > 0 ? [`${require_lib_start.number(skipped)} more`] : []];
	return `relies on ${show(stale)}${between.length > 0 ? ` through ${between.join(", then ")}` : ""}`;
}
function placeOf({ file, line }) {
	return line === void 0 ? file : `${file}:${line}`;
}
Object.defineProperty(exports, "countsOf", {
	enumerable: true,
	get: function() {
		return countsOf;
	}
});
Object.defineProperty(exports, "documentName", {
	enumerable: true,
	get: function() {
		return documentName;
	}
});
Object.defineProperty(exports, "hasNews", {
	enumerable: true,
	get: function() {
		return hasNews;
	}
});
Object.defineProperty(exports, "otherFindings", {
	enumerable: true,
	get: function() {
		return otherFindings;
	}
});
Object.defineProperty(exports, "placeOf", {
	enumerable: true,
	get: function() {
		return placeOf;
	}
});
Object.defineProperty(exports, "wayOf", {
	enumerable: true,
	get: function() {
		return wayOf;
	}
});
Object.defineProperty(exports, "whatHappened", {
	enumerable: true,
	get: function() {
		return whatHappened;
	}
});
