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
/** The comment's last part. */
function howToClear(review, { directory, botCommand, installCommand }) {
	const { fix, sync, build, accept } = commandsFor(review, directory);
	const byHand = review.noteworthy.filter(({ remedy }) => remedy === void 0);
	const hasWrongLines = byHand.some(require_lib_gate.isWrongLine);
	if (!fix && !sync && !build && !accept && !hasWrongLines) return [];
	const orComment = (command) => botCommand ? `comment ${require_lib_start.code(`/skillgate ${command}`)}, or run and commit:` : "run and commit:";
	const reviewFirst = review.editClears ? "Edit each stale skill. If one is still right," : "Update the skills that need it, then";
	const steps = [
		byHand.some((finding) => finding.severity === "error" && !require_lib_gate.isStatus(finding) && !require_lib_gate.isWrongLine(finding)) && ["Mend the errors."],
		fix && [`For the new names and values, ${orComment("fix")}`, require_lib_start.fence("sh", fix)],
		hasWrongLines && [`Correct the ${fix ? "other " : ""}wrong lines. One that is right as it stands can end with ${require_lib_start.code("<!-- skillgate-ignore -->")}.`],
		(sync ?? build ?? accept) && [accept ? `${reviewFirst} ${orComment("accept -- your reason")}` : "Run and commit:", require_lib_start.fence("sh", [
			sync,
			build,
			accept
		].filter(Boolean).join("\n"))]
	].flatMap((step) => step || []);
	const install = installCommand && (fix ?? sync ?? build ?? accept) ? `<sub>To install: ${require_lib_start.code(installCommand)}</sub>` : "";
	return [
		`**To clear this:** ${steps[0]}`,
		...steps.slice(1),
		install
	];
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
