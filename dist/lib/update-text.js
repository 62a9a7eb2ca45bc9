"use strict";
const require_lib_start = require("./start.js");
const require_terminal = require("./terminal.js");
// src/render/update-text.ts
function renderUpdateText({ findings, dependencies, accepted, written, stale }, styles) {
	const sentences = dependencies.map(({ package: pkg, name, change }) => {
		return change === "added" ? `Added ${require_lib_start.quote(name)} to the dependencies of ${require_lib_start.quote(pkg)}.` : `Removed ${require_lib_start.quote(name)} from the dependencies of ${require_lib_start.quote(pkg)}.`;
	});
	if (accepted.length > 0) sentences.push(`Accepted ${require_lib_start.quoteList(accepted)}.`);
	sentences.push(written.length > 0 ? `Wrote ${require_lib_start.quoteList(written)}.` : "Nothing was written.");
	if (stale.length > 0) sentences.push(`${require_lib_start.count(stale.length, "skill")} still stale: ${require_lib_start.quoteList(stale)}. See \`skillgate check\`.`);
	return require_lib_start.withoutCommands([...require_terminal.findingLines(findings, styles), ...sentences.map(styles.sentence)].join("\n"));
}
function renderInitText({ findings, written, kept, nextSteps }, styles) {
	return require_lib_start.withoutCommands([
		...require_terminal.findingLines(findings, styles),
		...written.map((path) => `${styles.green("wrote")} ${styles.plain(path)}`),
		...kept.map((path) => `${styles.dim("kept ")} ${styles.plain(path)}`),
		"",
		styles.bold("Next steps"),
		...nextSteps.map((step, index) => `${index + 1}. ${styles.sentence(step)}`)
	].join("\n"));
}
function renderBuildText({ findings, packages }, styles) {
	const sentences = packages.map(({ name, folder, exports, changed }) => changed ? `Built ${require_lib_start.count(exports, "skill")} of ${require_lib_start.quote(name)} in ${require_lib_start.quote(folder)}.` : `${require_lib_start.quote(folder)} is current.`);
	return require_lib_start.withoutCommands([...require_terminal.findingLines(findings, styles), ...(sentences.length > 0 ? sentences : ["Nothing was written."]).map(styles.sentence)].join("\n"));
}
exports.renderBuildText = renderBuildText;
exports.renderInitText = renderInitText;
exports.renderUpdateText = renderUpdateText;
