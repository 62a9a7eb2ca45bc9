"use strict";
const require_lib_start = require("./start.js");
// src/render/summary.ts
/** Wording that the terminal and the comment share. Backticks mark names. */
/** It stands before all that is only a model's word. */
const MODEL_MARK = "🤖";
/** Each place of a line, those in copies of its skill included. */
function placesOf({ file, line, copies }) {
	return [file, ...copies].map((one) => placeOf({
		file: one,
		line
	}));
}
/** What a run found that someone should act on, and what it merely noted. */
function talliesOf({ report: { skills }, otherFindings, wrong, disputed, related }) {
	const own = (status) => skills.filter((skill) => skill.status === status && skill.introduced !== false).length;
	const places = (lines) => new Set(lines.flatMap(placesOf)).size;
	const level = (severity) => otherFindings.filter((finding) => finding.severity === severity).length;
	const inherited = skills.filter(({ status, introduced }) => status === "stale" && introduced === false).length;
	const lost = places(related.flatMap(({ lines }) => lines).filter(({ lostValue }) => lostValue !== void 0));
	const counted = (amount, noun, rest = "") => amount > 0 ? [require_lib_start.count(amount, noun) + rest] : [];
	const labelled = (amount, label) => amount > 0 ? [`${require_lib_start.number(amount)} ${label}`] : [];
	const faults = [
		...counted(level("error"), "error"),
		...counted(places(wrong.flatMap(({ lines }) => lines)), "wrong line"),
		...counted(places(disputed.map(({ line }) => line)), "line", " that a model disputes"),
		...counted(lost, "line", " with an old value"),
		...counted(level("warning"), "warning"),
		...counted(own("stale"), "stale skill")
	];
	return {
		said: [
			...faults,
			...labelled(own("affected"), "affected"),
			...labelled(own("accepted"), "accepted"),
			...labelled(inherited, "already stale"),
			...labelled(own("unrecorded"), "unrecorded")
		],
		needsAction: faults.length > 0
	};
}
function upstreamsPassedOver({ skills }) {
	return require_lib_start.unique(skills.flatMap(({ uncheckedUpstreams = [] }) => uncheckedUpstreams)).sort();
}
/** The counts, and then all that was not checked. */
function countsOf(review) {
	const { skills } = review.report;
	const { said } = talliesOf(review);
	if (skills.length === 0) return said.join(", ") || "no skills found";
	const untracked = skills.filter(({ tracked, uncheckedUpstreams }) => !tracked && !uncheckedUpstreams).length;
	const isAllUntracked = said.length === 0 && untracked === skills.length;
	const upstreams = upstreamsPassedOver(review.report).length;
	const unread = review.reading?.unreadCount ?? 0;
	const clean = isAllUntracked ? `${skills.length === 1 ? "with no" : "none with a"} tracked source` : `nothing stale${upstreams > 0 ? " here" : ""}`;
	return [
		said.join(", ") || `${require_lib_start.count(skills.length, "skill")}, ${clean}`,
		untracked > 0 && !isAllUntracked && `${require_lib_start.count(untracked, "skill")} of ${require_lib_start.number(skills.length)} ${untracked === 1 ? "has" : "have"} no tracked source`,
		upstreams > 0 && `${require_lib_start.count(upstreams, "upstream")} ${upstreams === 1 ? "was" : "were"} not looked at`,
		unread > 0 && `${require_lib_start.count(unread, "skill")} ${unread === 1 ? "was" : "were"} not proofread`
	].filter(Boolean).join("; ");
}
/** What follows "passed" or "failed". */
function afterVerdict(review) {
	return `${review.report.ok && talliesOf(review).needsAction ? ", but found" : ":"} ${countsOf(review)}`;
}
/** What follows the name of a model. */
function readingInWords({ read, unasked, counts: { dropped } }) {
	const quiet = read.filter(({ claims }) => claims === 0).length;
	const nothing = quiet === read.length ? ", and found nothing" : `, and found nothing in ${require_lib_start.number(quiet)}`;
	return [
		`read ${read.length === 0 ? "no skill" : require_lib_start.count(read.length, "skill")}${quiet > 0 ? nothing : ""}`,
		dropped > 0 && `${require_lib_start.count(dropped, "claim")} ${dropped === 1 ? "was" : "were"} dropped, for quotes that are not there`,
		unasked.length > 0 && `${require_lib_start.count(unasked.length, "skill")} did not fit the budget`
	].filter(Boolean).join("; ");
}
function whatItFound({ inPart, claims }) {
	return `read${inPart ? " in part" : ""}, ${claims === 0 ? "nothing found" : `${require_lib_start.count(claims, "claim")} made`}`;
}
/** Words that follow an entry which stands for copies too. */
function alsoIn({ file, copies }) {
	if (copies.length === 0) return "";
	const own = file.split("/");
	const whereItDiffers = (copy) => {
		const parts = copy.split("/");
		const last = parts.findLastIndex((part, index) => part !== own[index - parts.length + own.length]);
		return last === -1 || last === parts.length - 1 ? copy : `${parts.slice(0, last + 1).join("/")}/`;
	};
	return ` (and its ${copies.length === 1 ? "copy" : "copies"} in ${require_lib_start.quoteList(copies.map(whereItDiffers), 3)})`;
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
	return [before && `- ${require_lib_start.clip(before, 400)}`, after && `+ ${require_lib_start.clip(after, 400)}`].filter((line) => Boolean(line));
}
/** What a finding holds besides its message and its fix, as sentences. */
function groundsOf({ before, after, reason, suggestion }) {
	return [
		before && `Was: ${before}`,
		after && `Now: ${after}`,
		reason && `The model's reason: ${reason}`,
		suggestion && `The model suggests: ${suggestion.trim()}`
	].filter((line) => Boolean(line));
}
/** A finding as plain lines, for a reader that shows nothing else of it. */
function inFull(finding) {
	return [
		finding.message,
		...groundsOf(finding),
		`Fix: ${finding.fix}`
	].join("\n");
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
Object.defineProperty(exports, "MODEL_MARK", {
	enumerable: true,
	get: function() {
		return MODEL_MARK;
	}
});
Object.defineProperty(exports, "afterVerdict", {
	enumerable: true,
	get: function() {
		return afterVerdict;
	}
});
Object.defineProperty(exports, "alsoIn", {
	enumerable: true,
	get: function() {
		return alsoIn;
	}
});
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
Object.defineProperty(exports, "groundsOf", {
	enumerable: true,
	get: function() {
		return groundsOf;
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
Object.defineProperty(exports, "placesOf", {
	enumerable: true,
	get: function() {
		return placesOf;
	}
});
Object.defineProperty(exports, "readingInWords", {
	enumerable: true,
	get: function() {
		return readingInWords;
	}
});
Object.defineProperty(exports, "upstreamsPassedOver", {
	enumerable: true,
	get: function() {
		return upstreamsPassedOver;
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
Object.defineProperty(exports, "whatItFound", {
	enumerable: true,
	get: function() {
		return whatItFound;
	}
});
