"use strict";
const require_lib_start = require("./start.js");
const require_lib_gate = require("./gate.js");
// src/baseline/describe.ts
/** The fields that agentpack derives from a skill, in its order. None of them holds a hash. */
/** Loose skills go in an entry named by their parent folder. */
function entryNameOf({ package: pkg, dir }) {
	const folder = pkg ? pkg.dir : require_lib_start.parentOf(dir);
	return pkg?.manifest.name ?? (folder ? `./${folder}` : ".");
}
function homeOf(skill) {
	const { package: pkg, dir } = skill;
	return {
		packageName: entryNameOf(skill),
		packageVersion: pkg?.manifest.version ?? null,
		packagePath: (pkg ? pkg.dir : require_lib_start.parentOf(dir)) || "."
	};
}
function namesOf({ package: pkg, primary, dir, name }) {
	if (!pkg?.manifest.name) return {
		name,
		moduleName: require_lib_start.nameOf(dir)
	};
	const namespace = require_lib_gate.unscoped(pkg.name);
	return primary ? {
		name: namespace,
		moduleName: namespace
	} : {
		name: `${namespace}:${require_lib_start.nameOf(dir)}`,
		moduleName: require_lib_start.nameOf(dir)
	};
}
/** `root` is the primary export, else the first. */
function describeEntry(root) {
	const home = homeOf(root);
	const { files, agentpack } = root.package?.manifest.data ?? {};
	return {
		...home,
		packageRoot: home.packagePath,
		packageFiles: files ?? null,
		agentpackRoot: require_lib_start.asText(require_lib_start.asRecord(agentpack).root) ?? null,
		root_skill: `skill:${namesOf(root).name}`,
		root_export: root.id
	};
}
function describeSkill(skill, earlier) {
	const { name, moduleName } = namesOf(skill);
	const data = skill.parsed.fields?.data ?? {};
	const field = (key) => data[key] ?? require_lib_start.asRecord(data.metadata)[key];
	const overrides = field("overrides");
	return {
		id: `skill:${name}`,
		exportId: skill.id,
		name,
		declaredName: skill.parsed.name ?? skill.name,
		moduleName,
		description: skill.parsed.description ?? null,
		...homeOf(skill),
		skillPath: skill.dir || ".",
		skillFile: skill.file,
		runtimePath: earlier?.runtimePath ?? null,
		runtimeFile: earlier?.runtimeFile ?? null,
		isPrimary: skill.primary,
		status: require_lib_start.asText(field("status")) ?? null,
		replacement: require_lib_start.asText(field("replacement")) ?? null,
		message: require_lib_start.asText(field("message")) ?? null,
		wraps: require_lib_start.asText(field("wraps")) ?? null,
		overrides: require_lib_start.isTextList(overrides) ? overrides : []
	};
}
function describeImports({ parsed }) {
	return parsed.imports.map(({ alias, specifier, importedName, target }) => {
		return {
			kind: "skill",
			localName: alias,
			packageSpecifier: specifier,
			importedName,
			target
		};
	});
}
function describeUses({ id, parsed, sources }) {
	const targets = /* @__PURE__ */ new Map();
	for (const { alias, key } of sources) targets.set(`source:${alias}`, key);
	for (const { alias, target } of parsed.imports) targets.set(`skill:${alias}`, target);
	const occurrences = parsed.references.flatMap(({ kind, alias, label, context, line, column }) => {
		const target = targets.get(`${kind}:${alias}`);
		const location = {
			line: line - parsed.frontmatterEndLine,
			column
		};
		return target === void 0 ? [] : [{
			source: id,
			kind,
			alias,
			label,
			context,
			target,
			location
		}];
	});
	return {
		occurrences,
		edges: [...require_lib_start.groupBy(occurrences, ({ kind, target }) => `${kind}:${target}`).values()].map((group) => ({
			source: id,
			target: group[0]?.target,
			kind: `${group[0]?.kind}_usage`,
			labels: require_lib_start.unique(group.map(({ label }) => label)),
			contexts: require_lib_start.unique(group.map(({ context }) => context)),
			occurrenceCount: group.length
		}))
	};
}
Object.defineProperty(exports, "describeEntry", {
	enumerable: true,
	get: function() {
		return describeEntry;
	}
});
Object.defineProperty(exports, "describeImports", {
	enumerable: true,
	get: function() {
		return describeImports;
	}
});
Object.defineProperty(exports, "describeSkill", {
	enumerable: true,
	get: function() {
		return describeSkill;
	}
});
Object.defineProperty(exports, "describeUses", {
	enumerable: true,
	get: function() {
		return describeUses;
	}
});
Object.defineProperty(exports, "entryNameOf", {
	enumerable: true,
	get: function() {
		return entryNameOf;
	}
});
Object.defineProperty(exports, "namesOf", {
	enumerable: true,
	get: function() {
		return namesOf;
	}
});
