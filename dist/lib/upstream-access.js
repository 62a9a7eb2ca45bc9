"use strict";
// src/git/upstream-access.ts
let given;
function authoriseUpstreams(access) {
	given = access;
}
function upstreamAccess() {
	return given;
}
Object.defineProperty(exports, "authoriseUpstreams", {
	enumerable: true,
	get: function() {
		return authoriseUpstreams;
	}
});
Object.defineProperty(exports, "upstreamAccess", {
	enumerable: true,
	get: function() {
		return upstreamAccess;
	}
});
