"use strict";
const require_rolldown_runtime = require("./rolldown-runtime.js");
let node_path = require("node:path");
const require_vendor_npm_packlist = require("../vendor/npm-packlist.js");
const require_lib_start = require("./start.js");
const require_lib_gate = require("./gate.js");
const require_workspaces = require("./workspaces.js");
// src/tarball/packlist.ts
var import_lib = /* @__PURE__ */ require_rolldown_runtime.__toESM(require_vendor_npm_packlist.require_lib(), 1);
/** What npm would pack, by npm's own library. It only reads: no script runs. */
async function listWithNpmRules(root, manifest, manifests) {
	const path = (0, node_path.join)(root, manifest.dir);
	const { files, main, browser, bin } = manifest.data;
	const fields = {
		files,
		main: require_lib_start.asText(main),
		browser: require_lib_start.asText(browser),
		bin: require_lib_gate.binPaths(bin)
	};
	const workspace = require_workspaces.workspaceRootOf(manifest, manifests);
	const options = workspace && {
		prefix: (0, node_path.join)(root, workspace.dir),
		workspaces: [path]
	};
	return (await (0, import_lib.default)({
		path,
		package: fields,
		isProjectRoot: true,
		edgesOut: /* @__PURE__ */ new Map()
	}, options)).map((file) => file.replace(/^\.\//, ""));
}
exports.listWithNpmRules = listWithNpmRules;
