"use strict";
const require_rolldown_runtime = require("./rolldown-runtime.js");
const require_vendor_picocolors = require("../vendor/picocolors.js");
const require_lib_start = require("./start.js");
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
		sentence: (text) => colour ? plain(require_lib_start.oneLine(text)).replace(/`([^`]+)`/g, (_, name) => colours.cyan(name)) : plain(text)
	};
}
function findingLines(findings, styles) {
	const paints = {
		error: styles.red,
		warning: styles.yellow,
		notice: styles.dim
	};
	return findings.flatMap((finding) => [
		`${paints[finding.severity](finding.severity)} ${styles.bold(require_summary.placeOf(finding))} ${styles.dim(finding.code)}`,
		`  ${styles.sentence(finding.message)}`,
		...require_summary.oldAndNew(finding).map((line) => `  │ ${styles.dim(line)}`),
		`  ${styles.dim("Fix:")} ${styles.sentence(finding.fix)}`,
		""
	]);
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
