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
const MOST_SUGGESTIONS = 15;
function renderInitText({ findings, dryRun, written, kept, notes, suggestions, nextSteps }, styles) {
	const suggested = suggestions.slice(0, MOST_SUGGESTIONS).map(({ file, sources }) => `  ${styles.bold(file)} ${styles.plain(`sources: [${sources.join(", ")}]`)}`);
	if (suggestions.length > suggested.length) suggested.push(`  … and ${require_lib_start.number(suggestions.length - suggested.length)} more`);
	return require_lib_start.withoutCommands([
		...require_terminal.findingLines(findings, styles),
		...written.map((path) => `${styles.green(dryRun ? "would write" : "wrote")} ${styles.plain(path)}`),
		...kept.map((path) => `${styles.dim("kept ")} ${styles.plain(path)}`),
		"",
		...notes.flatMap((note) => [styles.sentence(note), ""]),
		...suggested.length > 0 ? [
			"To track a skill, add the files that it links to or names to its frontmatter:",
			...suggested,
			""
		] : [],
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
