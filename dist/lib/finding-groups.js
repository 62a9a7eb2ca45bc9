"use strict";
const require_lib_start = require("./start.js");
// src/render/summary.ts
/** Wording that the terminal and the comment share. Backticks mark names. */
function countsOf({ report: { skills }, otherFindings, wrong }) {
	const own = (status) => skills.filter((skill) => skill.status === status && skill.introduced !== false).length;
	const wrongLines = new Set(wrong.flatMap(({ lines }) => lines.map(placeOf)));
	const level = (severity) => otherFindings.filter((finding) => finding.severity === severity).length;
	const inherited = skills.filter(({ status, introduced }) => status === "stale" && introduced === false).length;
	const counted = (amount, noun) => amount > 0 && require_lib_start.count(amount, noun);
	const labelled = (amount, label) => amount > 0 && `${require_lib_start.number(amount)} ${label}`;
	const said = [
		counted(level("error"), "error"),
		counted(wrongLines.size, "wrong line"),
		counted(own("stale"), "stale skill"),
		labelled(own("affected"), "affected"),
		labelled(own("accepted"), "accepted"),
		labelled(inherited, "already stale"),
		labelled(own("unrecorded"), "unrecorded"),
		counted(level("warning"), "warning")
	].filter(Boolean);
	if (skills.length === 0) return said.join(", ") || "no skills found";
	const untracked = skills.filter(({ tracked }) => !tracked).length;
	if (said.length === 0 && untracked === skills.length) return `${require_lib_start.count(skills.length, "skill")}, ${skills.length === 1 ? "with no" : "none with a"} tracked source`;
	const verdict = said.join(", ") || `${require_lib_start.count(skills.length, "skill")}, nothing stale`;
	return untracked > 0 ? `${verdict}; ${require_lib_start.count(untracked, "skill")} of ${require_lib_start.number(skills.length)} ${untracked === 1 ? "has" : "have"} no tracked source` : verdict;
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
/** The text that a wrong line came from, as lines of a diff. */
function oldAndNew({ before, after }) {
	return [before && `- ${before}`, after && `+ ${after}`].filter((line) => Boolean(line));
}
/** A finding as plain lines, for a reader that shows nothing else of it. */
function inFull({ message, before, after, fix }) {
	return [
		message,
		before && `Was: ${before}`,
		after && `Now: ${after}`,
		`Fix: ${fix}`
	].filter(Boolean).join("\n");
}
/** The part of a long line around `term`. */
function excerpt(text, term = "", length = 200) {
	const start = text.length <= length ? 0 : Math.max(0, Math.min(text.indexOf(term) - length / 4, text.length - length + 1));
	return require_lib_start.clip(start === 0 ? text : `…${text.slice(start).replace(/^[\udc00-\udfff]/, "")}`, length);
}
function howBehind({ paths, commit, date, lines }) {
	const when = commit ? `, last in commit ${commit.slice(0, 9)}, ${date}` : "";
	const toRead = lines.length > 0 ? ` Read ${lines.length === 1 ? "line" : "lines"} ${lines.slice(0, 5).join(", ")} first.` : "";
	return `${require_lib_start.quoteList(paths, 2)} changed${when}.${toRead}`;
}
// src/render/finding-groups.ts
/** Findings of one code with one cause, or else in one file, in the order of their first. */
function groupFindings(findings) {
	const kindOf = ({ severity, code }) => `${severity} ${code}`;
	const byCause = require_lib_start.groupBy(findings, (finding) => `${kindOf(finding)} ${finding.cause}`);
	const keyOf = (finding) => {
		const sharesCause = finding.cause !== void 0 && (byCause.get(`${kindOf(finding)} ${finding.cause}`)?.length ?? 0) > 1;
		return `${kindOf(finding)} ${sharesCause ? `cause ${finding.cause}` : `file ${finding.file}`}`;
	};
	return [...require_lib_start.groupBy(findings, keyOf).values()];
}
/** Enough to show the pattern. Every error is shown where there is room, since each must be mended. */
function mostShown({ severity }) {
	return severity === "error" ? 20 : 3;
}
/** One entry for each code, the commonest first. */
function tally(findings) {
	return [...require_lib_start.groupBy(findings, ({ code }) => code).values()].sort((a, b) => b.length - a.length);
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
Object.defineProperty(exports, "excerpt", {
	enumerable: true,
	get: function() {
		return excerpt;
	}
});
Object.defineProperty(exports, "groupFindings", {
	enumerable: true,
	get: function() {
		return groupFindings;
	}
});
Object.defineProperty(exports, "howBehind", {
	enumerable: true,
	get: function() {
		return howBehind;
	}
});
Object.defineProperty(exports, "inFull", {
	enumerable: true,
	get: function() {
		return inFull;
	}
});
Object.defineProperty(exports, "mostShown", {
	enumerable: true,
	get: function() {
		return mostShown;
	}
});
Object.defineProperty(exports, "oldAndNew", {
	enumerable: true,
	get: function() {
		return oldAndNew;
	}
});
Object.defineProperty(exports, "placeOf", {
	enumerable: true,
	get: function() {
		return placeOf;
	}
});
Object.defineProperty(exports, "tally", {
	enumerable: true,
	get: function() {
		return tally;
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
