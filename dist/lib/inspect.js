"use strict";
const require_lib_gate = require("./gate.js");
const require_lib_start = require("./start.js");
// src/commands/inspect.ts
async function inspect({ root, target, cwd, upstream } = {}) {
	const analysis = await require_lib_gate.analyseWorkTree({
		root,
		upstream
	});
	const { graph, tree } = analysis;
	if (target === void 0) return {
		version: 1,
		kind: "graph",
		skills: graph.skills.map((skill) => describe(analysis, skill)),
		dependents: [],
		unboundDocuments: unboundDocuments(analysis)
	};
	const found = require_lib_gate.resolveTarget(graph, tree, target, cwd);
	const dependents = [...require_lib_gate.dependentsOf(graph.skills, found.skills)].map(([{ id, file }, through]) => ({
		id,
		file,
		through: through.id
	}));
	const skills = found.skills.map((skill) => describe(analysis, skill, ({ source }) => found.includes(source)));
	return {
		version: 1,
		kind: found.document === void 0 ? "skill" : "document",
		document: found.document,
		skills,
		dependents
	};
}
function describe({ states }, skill, wanted = () => true) {
	const state = states.get(skill);
	const contextsOf = (alias) => skill.parsed.references.filter((reference) => reference.alias === alias).map(({ line, context }) => ({
		line,
		context
	}));
	const linked = new Set(skill.edges.map((edge) => edge.import));
	return {
		id: skill.id,
		file: skill.file,
		package: skill.package?.name ?? null,
		status: state?.status ?? "current",
		sources: (state?.sources ?? []).filter(wanted).map(({ source, status, missing, unchecked }) => {
			return {
				path: source.key,
				line: source.line,
				status: missing || source.outside ? "missing" : unchecked ? "unchecked" : status,
				contexts: contextsOf(source.alias)
			};
		}),
		imports: [...skill.edges.map((edge) => ({
			id: edge.to.id,
			local: true,
			contexts: contextsOf(edge.import?.alias)
		})), ...skill.parsed.imports.filter((item) => !linked.has(item)).map(({ target, alias }) => ({
			id: target,
			local: false,
			contexts: contextsOf(alias)
		}))]
	};
}
function unboundDocuments({ graph, tree, config }) {
	const bound = require_lib_gate.filesBehind(tree.files, graph.skills.flatMap(({ sources }) => sources));
	const folders = new Set([...bound].filter(require_lib_gate.isMarkdown).map(require_lib_start.parentOf));
	return tree.files.paths.filter((path) => {
		return require_lib_gate.isMarkdown(path) && folders.has(require_lib_start.parentOf(path)) && !bound.has(path) && require_lib_start.nameOf(path) !== "SKILL.md" && !config.ignores(path);
	});
}
exports.inspect = inspect;
