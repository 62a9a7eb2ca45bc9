"use strict";
const require_lib_start = require("./start.js");
const require_lib_gate = require("./gate.js");
const require_read_tarball = require("./read-tarball.js");
// src/commands/given-tarballs.ts
/** Tarballs that a team's own release packed, each with its package. One that has nothing to do with skills is left out. */
async function readGivenTarballs({ graph }, paths) {
	const shipments = /* @__PURE__ */ new Map();
	for (const path of paths) {
		const tarball = await require_read_tarball.readTarball(path).catch((error) => {
			const cause = require_lib_start.errorCode(error) === "ENOENT" ? "there is no such file" : require_lib_start.messageOf(error);
			throw new require_lib_start.CannotRunError(`Cannot read the tarball ${require_lib_start.quote(path)}: ${cause}. Give a \`.tgz\` that \`npm pack\` or its like made.`);
		});
		const name = require_lib_start.asText(tarball.manifest.name);
		if (name === void 0) throw new require_lib_start.CannotRunError(`${require_lib_start.quote(path)} is no npm package: it has no \`package.json\` with a name.`);
		const manifest = graph.manifestsByName.get(name);
		if (!manifest) throw new require_lib_start.CannotRunError(`${require_lib_start.quote(path)} holds ${require_lib_start.quote(name)}, and no package of this repository has that name.`);
		const pkg = graph.packagesByName.get(name) ?? require_lib_gate.toPackage(manifest);
		const hasSkills = [...tarball.files.keys()].some((file) => require_lib_start.nameOf(file) === "SKILL.md");
		if ([...shipments.keys()].some((other) => other.name === name)) throw new require_lib_start.CannotRunError(`Two tarballs hold ${require_lib_start.quote(name)}. Give one.`);
		if (graph.packagesByName.has(name) || pkg.convention !== "plain" || hasSkills) shipments.set(pkg, require_lib_gate.shipmentOf(tarball));
	}
	return shipments;
}
exports.readGivenTarballs = readGivenTarballs;
