"use strict";
const require_rolldown_runtime = require("./rolldown-runtime.js");
let node_path = require("node:path");
const require_vendor_npm_packlist = require("../vendor/npm-packlist.js");
const require_lib_start = require("./start.js");
const require_lib_gate = require("./gate.js");
const require_workspaces = require("./workspaces.js");
// src/tarball/packlist.ts
var import_lib = /* @__PURE__ */ require_rolldown_runtime.__toESM(require_vendor_npm_packlist.require_lib(), 1);
const compiled = /* @__PURE__ */ new Map();
/** npm's own walker, with each rule compiled once, and not tried on a path that lacks its words. */
var QuickWalker = class QuickWalker extends import_lib.default.Walker {
	onReadIgnoreFile(file, data, then) {
		const compile = (line) => {
			super.onReadIgnoreFile(file, line, () => void 0);
			const [rule, words] = [this.ignoreRules[file]?.[0], require_lib_gate.wordsOf(line)];
			const mayMatch = (path) => words.every((word) => path.includes(word));
			const match = (path, partial) => (partial === true || mayMatch(path.toLowerCase())) && rule.match(path, partial);
			return {
				negate: rule.negate,
				globParts: rule.globParts,
				match
			};
		};
		const lines = data.split("\n").map((line) => line.trim()).filter((line) => line !== "" && !line.startsWith("#"));
		this.ignoreRules[file] = lines.map((line) => require_lib_start.remember(compiled, line, () => compile(line)));
		then();
	}
	walker(entry, options, done) {
		new QuickWalker(this.tree, this.walkerOpt(entry, options)).on("done", done).start();
	}
	/** The order is of no use here, and npm's is by locale, which is slow to load. */
	sort() {
		return 0;
	}
};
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
	const tree = {
		path,
		package: fields,
		isProjectRoot: true,
		edgesOut: /* @__PURE__ */ new Map()
	};
	return (await new Promise((resolve, reject) => {
		new QuickWalker(tree, {
			...options,
			isPackage: true
		}).on("done", resolve).on("error", reject).start();
	})).map((file) => file.replace(/^\.\//, ""));
}
exports.listWithNpmRules = listWithNpmRules;
