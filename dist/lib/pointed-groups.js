"use strict";
const require_lib_start = require("./start.js");
const require_lib_gate = require("./gate.js");
// src/render/next-steps.ts
function commandsFor({ noteworthy, acceptArguments, isAudit }, directory) {
	const cli = directory ? `skillgate -C ${require_lib_start.shellWord(directory)}` : "skillgate";
	const ifRemedy = (name) => noteworthy.some(({ remedy }) => remedy === name) ? `${cli} ${name}${isAudit && name === "fix" ? " --audit" : ""}` : void 0;
	return {
		fix: ifRemedy("fix"),
		sync: ifRemedy("sync"),
		build: ifRemedy("build"),
		accept: acceptArguments.length > 0 ? `${cli} accept ${acceptArguments.join(" ")}` : void 0
	};
}
function mendedByFix({ noteworthy }) {
	const what = ({ code }) => code === "copy_out_of_step" ? "the copies left behind" : "the new names and values";
	return [...new Set(noteworthy.filter(({ remedy }) => remedy === "fix").map(what))].join(", and ");
}
/** The comment's last part. */
function howToClear(review, { directory, botCommand }) {
	const { fix, sync, build, accept } = commandsFor(review, directory);
	const byHand = review.noteworthy.filter(({ remedy }) => remedy === void 0);
	const hasWrongLines = byHand.some(require_lib_gate.isWrongLine);
	const hasDoubts = review.disputed.length > 0 || review.related.some(({ lines }) => lines.some(({ lostValue }) => lostValue !== void 0));
	if (!fix && !sync && !build && !accept && !hasWrongLines && !hasDoubts) return [];
	const doubted = review.disputed.length > 0 ? "disputed lines" : "lines with an old value";
	const mend = hasWrongLines ? `Correct the ${fix ? "other " : ""}wrong lines${hasDoubts ? `, and read the ${doubted}` : ""}.` : `Read the ${doubted}, and correct those that are wrong.`;
	const orComment = (command) => botCommand ? `comment ${require_lib_start.code(`/skillgate ${command}`)}, or run and commit:` : "run and commit:";
	const reviewFirst = review.editClears ? "Edit each stale skill. If one is still right," : "Update the skills that need it, then";
	const steps = [
		byHand.some((finding) => finding.severity === "error" && !require_lib_gate.isStatus(finding) && !require_lib_gate.isWrongLine(finding) && finding.code !== "disputed_line") && ["Mend the errors."],
		fix && [`For ${mendedByFix(review)}, ${orComment("fix")}`, require_lib_start.fence("sh", fix)],
		(hasWrongLines || hasDoubts) && [`${mend} One that is right as it stands can end with ${require_lib_start.code("<!-- skillgate-ignore -->")}.`],
		(sync ?? build ?? accept) && [accept ? `${reviewFirst} ${orComment("accept -- your reason")}` : "Run and commit:", require_lib_start.fence("sh", [
			sync,
			build,
			accept
		].filter(Boolean).join("\n"))]
	].flatMap((step) => step || []);
	return [`**To clear this:** ${steps[0]}`, ...steps.slice(1)];
}
/** For a text that advises the command line, read by someone who may not have it. */
function installNote(text, { installCommand }) {
	if (!/(?:`|^ *|run: )skillgate [a-z-]/m.test(text)) return void 0;
	const local = `Where the repository has ${require_lib_start.code("skillgate")} as a dependency, it is ${require_lib_start.code("node_modules/.bin/skillgate")}.`;
	return installCommand ? `${local} To install it for yourself: ${require_lib_start.code(installCommand)}` : local;
}
// src/render/pointed-groups.ts
/** The first lines of each skill, by the change that brought them up. A lost value or a model's doubt is never left out. */
function pointedGroups(skills, mostOfSkill) {
	const shown = skills.flatMap(({ lines }) => lines.filter(({ lostValue, model }, index) => index < mostOfSkill || (lostValue ?? model) !== void 0));
	return [...require_lib_start.groupBy(shown, ({ change }) => [
		change?.path,
		change?.before,
		change?.after
	].join("\0")).values()].map((lines) => ({
		change: lines[0]?.change,
		lines
	})).sort((a, b) => Number(!a.change) - Number(!b.change));
}
Object.defineProperty(exports, "commandsFor", {
	enumerable: true,
	get: function() {
		return commandsFor;
	}
});
Object.defineProperty(exports, "howToClear", {
	enumerable: true,
	get: function() {
		return howToClear;
	}
});
Object.defineProperty(exports, "installNote", {
	enumerable: true,
	get: function() {
		return installNote;
	}
});
Object.defineProperty(exports, "mendedByFix", {
	enumerable: true,
	get: function() {
		return mendedByFix;
	}
});
Object.defineProperty(exports, "pointedGroups", {
	enumerable: true,
	get: function() {
		return pointedGroups;
	}
});
