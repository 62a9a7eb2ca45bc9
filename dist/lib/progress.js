"use strict";
// src/cli/progress.ts
const EVERY_MS = 100;
const ERASE = "\r\x1B[K";
/** One line on stderr that is written over. Anywhere but on a terminal, it shows nothing. */
function progressLine() {
	const isShown = process.stderr.isTTY && process.env.TERM !== "dumb";
	let shownAt = 0;
	return {
		show: (line) => {
			if (!isShown || Date.now() - shownAt < EVERY_MS) return;
			shownAt = Date.now();
			process.stderr.write(`${ERASE}${line}…`);
		},
		clear: () => void (isShown && process.stderr.write(ERASE))
	};
}
exports.progressLine = progressLine;
