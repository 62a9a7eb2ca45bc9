"use strict";
const require_rolldown_runtime = require("./rolldown-runtime.js");
const require_vendor_picocolors = require("../vendor/picocolors.js");
const require_lib_start = require("./start.js");
const require_finding_groups = require("./finding-groups.js");
const require_summary = require("./summary.js");
// src/render/terminal.ts
var terminal_exports = /* @__PURE__ */ require_rolldown_runtime.__exportAll({ createStyles: () => createStyles });
var import_picocolors = /* @__PURE__ */ require_rolldown_runtime.__toESM(require_vendor_picocolors.require_picocolors(), 1);
function createStyles(colour) {
	const colours = import_picocolors.default.createColors(colour);
	const plain = (text) => require_lib_start.logText(text).replaceAll("\n", " ");
	const styled = (paint) => (text) => paint(plain(text));
	return {
		plain,
		bold: styled(colours.bold),
		dim: styled(colours.dim),
		red: styled(colours.red),
		green: styled(colours.green),
		yellow: styled(colours.yellow),
		cyan: styled(colours.cyan),
		magenta: styled(colours.magenta),
		sentence: (text) => colour ? plain(require_lib_start.oneLine(text)).replace(/`([^`]+)`/g, (_, name) => colours.cyan(name)) : plain(text)
	};
}
/** A model's own words, in a colour that nothing else has. */
function opinionLines({ reason, suggestion }, styles) {
	return [...reason ? [`  ${styles.magenta("model says:")} ${styles.plain(reason)}`] : [], ...suggestion ? [`  ${styles.magenta("model suggests:")} ${styles.plain(suggestion.trim())}`] : []];
}
function findingLines(findings, styles) {
	const paints = {
		error: styles.red,
		warning: styles.yellow,
		notice: styles.dim
	};
	return require_finding_groups.groupFindings(findings).flatMap((group) => {
		const [first] = group;
		const label = paints[first.severity](first.severity);
		const fixOf = ({ fix }) => `${styles.dim("Fix:")} ${styles.sentence(fix)}`;
		const quoted = (finding) => [...require_summary.oldAndNew(finding).map((line) => `  │ ${styles.dim(line)}`), ...opinionLines(finding, styles)];
		if (group.length === 1) return [
			`${label} ${styles.bold(require_summary.placeOf(first))} ${styles.dim(first.code)}`,
			`  ${styles.sentence(first.message)}`,
			...quoted(first),
			`  ${fixOf(first)}`,
			""
		];
		const shown = group.slice(0, require_finding_groups.mostShown(first));
		return [
			`${label} ${styles.dim(`${first.code}, ${require_lib_start.number(group.length)} times`)}`,
			...shown.flatMap((finding, index) => [
				`  ${styles.bold(require_summary.placeOf(finding))} ${styles.sentence(finding.message)}`,
				...quoted(finding),
				...finding.fix === shown[index + 1]?.fix ? [] : [`  ${fixOf(finding)}`]
			]),
			...group.length > shown.length ? [`  ${styles.dim(`… and ${require_lib_start.number(group.length - shown.length)} more, which --format json lists`)}`] : [],
			""
		];
	});
}
/** What the base has too is only counted. */
function inheritedLines(findings, styles) {
	const describe = ([first, ...others]) => `${styles.dim("already there")} ${first.code} ${styles.dim(`${require_summary.placeOf(first)}${others.length > 0 ? ` and ${require_lib_start.number(others.length)} more` : ""}`)}`;
	return findings.length === 0 ? [] : [
		...require_finding_groups.tally(findings).map(describe),
		styles.dim("`skillgate check` with no base shows these in full."),
		""
	];
}
function verdictLine(ok, detail, styles) {
	return `${ok ? styles.green("Passed") : styles.red("Failed")}: ${styles.plain(detail)}.`;
}
Object.defineProperty(exports, "createStyles", {
	enumerable: true,
	get: function() {
		return createStyles;
	}
});
Object.defineProperty(exports, "findingLines", {
	enumerable: true,
	get: function() {
		return findingLines;
	}
});
Object.defineProperty(exports, "inheritedLines", {
	enumerable: true,
	get: function() {
		return inheritedLines;
	}
});
Object.defineProperty(exports, "opinionLines", {
	enumerable: true,
	get: function() {
		return opinionLines;
	}
});
Object.defineProperty(exports, "terminal_exports", {
	enumerable: true,
	get: function() {
		return terminal_exports;
	}
});
Object.defineProperty(exports, "verdictLine", {
	enumerable: true,
	get: function() {
		return verdictLine;
	}
});
