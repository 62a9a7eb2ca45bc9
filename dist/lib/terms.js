"use strict";
// src/evidence/terms.ts
/** Words as code writes them: `retryPolicy`, `data-node-id`, `state.json`. */
const RUN = /[\w$]+(?:(?:-|\??\.)[\w$]+)*/g;
const LONGEST_TERM = 100;
/** Each word with its offset: every part between dots, each pair of those, and the pieces between hyphens. */
function eachTerm(text, take) {
	for (const { 0: run, index } of text.matchAll(RUN)) {
		if (run.length > LONGEST_TERM) continue;
		if (!/[-.]/.test(run)) take(run, index);
		else {
			let previous;
			for (const { 0: part, index: inner } of run.matchAll(/[^.?]+/g)) {
				const at = index + inner;
				take(part, at);
				if (previous) take(`${previous.part}.${part}`, previous.at);
				if (part.includes("-")) for (const piece of part.matchAll(/[^-]+/g)) take(piece[0], at + piece.index);
				previous = {
					part,
					at
				};
			}
		}
	}
}
function termsIn(text, terms = /* @__PURE__ */ new Set()) {
	eachTerm(text, (term) => terms.add(term));
	return terms;
}
function escapeRegExp(text) {
	return text.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");
}
/** Past this many, looking up each word of a text is faster than one pattern of them all. */
const MOST_IN_PATTERN = 300;
function longestPiece(needle) {
	return (needle.match(/[\w$]+/g) ?? [""]).reduce((a, b) => b.length > a.length ? b : a);
}
/** A quick test that passes every text that holds one of `needles`, and few others. */
function sieveFor(needles) {
	const pieces = new Set([...needles].map(longestPiece));
	if (pieces.size === 0) return () => false;
	if (pieces.has("")) return () => true;
	if (pieces.size > MOST_IN_PATTERN) return (text) => text.match(/[\w$]+/g)?.some((word) => pieces.has(word)) ?? false;
	const pattern = new RegExp([...pieces].map(escapeRegExp).join("|"));
	return (text) => pattern.test(text);
}
/** Finds where texts hold any of `terms`. */
function termFinder(terms) {
	const mayHold = sieveFor(terms);
	return (text) => {
		const found = [];
		if (mayHold(text)) eachTerm(text, (term, start) => void (terms.has(term) && found.push({
			term,
			start,
			end: start + term.length
		})));
		return found;
	};
}
/** The words of a name, in lower case. */
function partsOf(name) {
	return (name.match(/[A-Z]+(?![a-z])\d*|[A-Z]?[a-z]+\d*|\d+/g) ?? []).map((part) => part.toLowerCase());
}
/** No sentence would hold it: it has an inner capital or an underscore. */
function isCodeShaped(term) {
	return /^[\w$]+$/.test(term) && /[a-z\d][A-Z]|[A-Z]{2}[a-z]{2}|[A-Za-z\d]_[A-Za-z]/.test(term);
}
/** The line around an offset, trimmed. */
function lineAround(text, at) {
	const end = text.indexOf("\n", at);
	return text.slice(at === 0 ? 0 : text.lastIndexOf("\n", at - 1) + 1, end === -1 ? void 0 : end).trim();
}
Object.defineProperty(exports, "escapeRegExp", {
	enumerable: true,
	get: function() {
		return escapeRegExp;
	}
});
Object.defineProperty(exports, "isCodeShaped", {
	enumerable: true,
	get: function() {
		return isCodeShaped;
	}
});
Object.defineProperty(exports, "lineAround", {
	enumerable: true,
	get: function() {
		return lineAround;
	}
});
Object.defineProperty(exports, "longestPiece", {
	enumerable: true,
	get: function() {
		return longestPiece;
	}
});
Object.defineProperty(exports, "partsOf", {
	enumerable: true,
	get: function() {
		return partsOf;
	}
});
Object.defineProperty(exports, "sieveFor", {
	enumerable: true,
	get: function() {
		return sieveFor;
	}
});
Object.defineProperty(exports, "termFinder", {
	enumerable: true,
	get: function() {
		return termFinder;
	}
});
Object.defineProperty(exports, "termsIn", {
	enumerable: true,
	get: function() {
		return termsIn;
	}
});
