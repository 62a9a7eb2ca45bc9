"use strict";
let node_fs = require("node:fs");
const require_lib_start = require("./start.js");
const require_lib_evidence = require("./evidence.js");
const require_lib_gate = require("./gate.js");
const require_last_edit = require("./last-edit.js");
const require_write = require("./write.js");
let node_path = require("node:path");
const require_package_manager = require("./package-manager.js");
const require_workspaces = require("./workspaces.js");
const require_update_baseline = require("./update-baseline.js");
const require_update = require("./update.js");
// src/pages/likely-sources.ts
const MOST_SUGGESTED = 5;
/** The files of the repository that a skill links to or names, outside any skill. Links come first, then documents. */
function likelySources({ files }, { skills }, skill) {
	const page = new require_lib_evidence.Page(skill, skill.file, skill.parsed.text, () => false);
	const isOfSkill = (path) => skills.some(({ dir, file, primary }) => path === file || !primary && dir !== "" && require_lib_start.isInside(path, dir));
	const found = page.paths().flatMap(({ written, linked }) => {
		const path = linked || written.includes("/") && (page.isForContributors || require_lib_evidence.isDocument(written)) ? require_lib_evidence.readingsOf(page, written).find((reading) => files.isFile(reading)) : void 0;
		const isOwn = path !== void 0 && require_lib_start.SUPPORT_FOLDERS.some((name) => require_lib_start.isInside(path, require_lib_start.childOf(skill.dir, name)));
		return path === void 0 || isOwn || isOfSkill(path) || ["generated", "other"].includes(require_lib_evidence.roleOf(path)) ? [] : {
			path,
			rank: linked ? 0 : require_lib_evidence.isDocument(path) ? 1 : 2
		};
	});
	return require_lib_start.unique(found.sort((a, b) => a.rank - b.rank).map(({ path }) => path)).slice(0, MOST_SUGGESTED);
}
// src/commands/destinations.ts
const TO_GITHUB_PACKAGES = {
	kind: "github",
	url: require_lib_start.GITHUB_PACKAGES,
	secret: "PACKAGES_TOKEN"
};
/** Anything else, such as a `${VARIABLE}`, is not written into a workflow. */
const PLAIN_URL = /^https?:\/\/[\w.:-]+(?:\/[\w.~@/-]*)?$/;
/** Where the packages are bound, by the repository's own files. The settings of this machine do not reach a runner. */
async function destinationsOf({ tree, graph }, packages) {
	const npmrcs = await require_lib_gate.readTexts(tree, graph.npmrcFiles, require_lib_start.LIMITS.manifest);
	const setting = ({ dir }, name) => [dir, ...require_lib_start.foldersAbove(dir)].map((folder) => npmrcs.get(require_lib_start.childOf(folder, ".npmrc"))).flatMap((content) => content && !("code" in content) ? require_lib_gate.parseNpmrc(content.text).reverse() : []).find(({ key, inSection }) => key === name && !inSection)?.value;
	const registryOf = (pkg) => {
		const scope = require_lib_gate.scopeOf(pkg.name);
		const usual = scope && pkg.convention === "agentpack" ? require_lib_start.GITHUB_PACKAGES : require_lib_gate.PUBLIC_NPM;
		const scoped = scope && setting(pkg, `${scope}:registry`);
		const url = require_lib_gate.normalRegistry(require_lib_gate.publishRegistryOf(pkg.manifest.data) ?? scoped ?? setting(pkg, "registry") ?? usual);
		return url.startsWith(`https://npm.pkg.github.com/`) ? require_lib_start.GITHUB_PACKAGES : url;
	};
	const namesNpm = (pkg) => registryOf(pkg) === "https://registry.npmjs.org" && require_lib_gate.publishRegistryOf(pkg.manifest.data) !== void 0;
	let others = 0;
	const destinations = require_lib_start.unique(packages.map(registryOf)).filter((url) => PLAIN_URL.test(url)).sort().map((url) => {
		if (url === "https://npm.pkg.github.com") return TO_GITHUB_PACKAGES;
		if (url === "https://registry.npmjs.org") return {
			kind: "npm",
			url,
			secret: "NPM_TOKEN",
			isAssumed: !packages.some(namesNpm)
		};
		return {
			kind: "other",
			url,
			secret: ++others === 1 ? "REGISTRY_TOKEN" : `REGISTRY_TOKEN_${others}`
		};
	});
	return packages.length === 0 ? [TO_GITHUB_PACKAGES] : destinations;
}
/** Only the public registry stages, and `stage` holds for a whole release. */
function isStaged(destinations) {
	return destinations.length > 0 && destinations.every(({ kind }) => kind === "npm");
}
// src/commands/init-files.ts
/** The files that `init` would write, beside the baseline. Nothing here writes. */
const LOCAL_STATE = [
	"install.json",
	"materialization-state.json",
	"dev-session.json"
].map((name) => `.agentpack/${name}`);
function readIfFile(file) {
	return (0, node_fs.lstatSync)(file, { throwIfNoEntry: false })?.isFile() ? (0, node_fs.readFileSync)(file, "utf8") : "";
}
/** With no `text`, only one that is there already counts. */
function planWorkflow({ root, top = root }, path, text, uses) {
	const usual = (0, node_path.join)(top, path);
	const file = [usual, usual.replace(/yml$/, "yaml")].find((name) => (0, node_fs.lstatSync)(name, { throwIfNoEntry: false }));
	if (file === void 0) return text === void 0 ? [] : [{
		path,
		file: usual,
		content: text
	}];
	const found = readIfFile(file);
	const mended = found.replaceAll(`uses: ${require_lib_start.DEFAULT_ACTION}`, `uses: ${uses}`);
	return [{
		path,
		file,
		content: mended === found ? void 0 : mended
	}];
}
function planIgnoreLines({ graph, tree }) {
	if (!graph.packages.some(({ convention }) => convention === "agentpack")) return [];
	const file = require_write.pathOnDisk(tree, ".gitignore");
	const bytes = (0, node_fs.existsSync)(file) ? (0, node_fs.readFileSync)(file) : Buffer.alloc(0);
	const { text } = require_lib_gate.decode(bytes);
	const present = new Set(text.split("\n").map((line) => line.trim().replace(/^(?:\*\*)?\//, "")));
	const missing = LOCAL_STATE.filter((path) => !present.has(path));
	if (missing.length === 0) return [];
	const lineEnd = text.includes("\r\n") ? "\r\n" : "\n";
	const added = [
		...text === "" ? [] : text.endsWith("\n") ? [""] : ["", ""],
		"# agentpack's local state. compiled.json is committed.",
		...missing,
		""
	].join(lineEnd);
	return [{
		path: ".gitignore",
		file,
		content: Buffer.concat([bytes, Buffer.from(added)])
	}];
}
// src/commands/release-setup.ts
/** Whether `init` may give a repository a release workflow, and the steps that its packages need first. */
const PUBLISHES = /\b(?:p?npm|yarn(?: npm)?|bun|lerna|changeset|jsr)\b[^\n#]*\b(?:publish|release)\b|changesets\/action|semantic-release|release-please|release-it|npm-publish|nx release|NPM_TOKEN|NODE_AUTH_TOKEN|GITHUB_PACKAGES_TOKEN/;
function publicPackages({ graph, tree }) {
	return require_lib_gate.withUnseenPackages(graph, tree.files).packages.filter((pkg) => !pkg.private);
}
/** Why a tag should not publish unasked, if so. */
function objectionToRelease(head) {
	const { root, top = root } = head.tree.repository;
	const folder = (0, node_path.join)(top, ".github", "workflows");
	const rival = ((0, node_fs.existsSync)(folder) ? (0, node_fs.readdirSync)(folder, { withFileTypes: true }).filter((item) => item.isFile()) : []).find(({ name }) => PUBLISHES.test((0, node_fs.readFileSync)((0, node_path.join)(folder, name), "utf8").replace(/^\s*#.*/gm, "")));
	if (rival) return `${require_lib_start.quote(`.github/workflows/${rival.name}`)} already publishes`;
	const packages = publicPackages(head);
	const undeclared = packages.find(({ convention }) => convention !== "agentpack" && convention !== "skillpm");
	if (!undeclared) return packages.length === 0 ? "there is no public skill package" : void 0;
	return isLibrary(head, undeclared) ? `${require_lib_start.quote(undeclared.name)} is a library, which has its own way to be built and released` : `${require_lib_start.quote(undeclared.name)} does not say that it is a skill package, with an \`agentpack\` key or the keyword \`agent-skill\``;
}
/** `npm init` names an `index.js` whether or not there is one. */
function isLibrary({ tree }, { manifest, dir }) {
	const isCode = (target) => target !== "index.js" || tree.files.isFile(require_lib_start.childOf(dir, target));
	return require_lib_gate.entryPointsOf(manifest.data).some(({ target }) => isCode(target));
}
/** What a maintainer must set up before the release workflow can publish. */
function credentialSteps(destinations) {
	const describe = ({ kind, url, secret }) => {
		switch (kind) {
			case "github": return `Releases take \`GITHUB_PACKAGES_TOKEN\` from the workflow's own token. To use another, add it as the secret ${require_lib_start.quote(secret)}.`;
			case "npm": {
				const after = isStaged(destinations) ? "A tag stages a version, and you approve it with `npm stage approve`." : "Allow it to publish directly, since your other registry cannot stage.";
				return `On npmjs.com, make \`skillgate-release.yml\` the trusted publisher of each package, or add a token as the secret ${require_lib_start.quote(secret)}. ${after} Publish a package's first version from a terminal, with \`skillgate publish\`.`;
			}
			case "other": return `Add a token that can publish to ${require_lib_start.quote(url)} as the secret ${require_lib_start.quote(secret)}.`;
		}
	};
	return destinations.length > 0 ? destinations.map(describe) : ["Give npm the credentials of your registry in the release workflow."];
}
/** Steps of a workflow. Undefined when plain `npm pack` is enough for every package. */
function preparationFor(head) {
	const { graph, tree } = head;
	const { root, prefix } = tree.repository;
	const run = (dir, command) => {
		const folder = require_lib_start.childOf(prefix.slice(0, -1), dir);
		return [`- run: ${command}`, ...folder ? [`  working-directory: ${JSON.stringify(folder)}`] : []];
	};
	const [tools, installs, builds] = [
		/* @__PURE__ */ new Map(),
		/* @__PURE__ */ new Map(),
		/* @__PURE__ */ new Map()
	];
	for (const { manifest, dir } of publicPackages(head)) {
		const { manager, home } = require_package_manager.packageManagerOf(root, graph, dir);
		const top = home ?? require_workspaces.workspaceRootOf(manifest, graph.manifests)?.dir ?? dir;
		const builder = (require_lib_gate.entryPointsOf(manifest.data).length > 0 || require_lib_gate.hasScript(manifest, "build") ? [graph.manifests.get(top), manifest] : []).find((one) => one && require_lib_gate.hasScript(one, "build"));
		if (manager === "npm" && !builder && !require_lib_gate.hasPackScript(manifest)) continue;
		const isDeclared = graph.manifests.get(top)?.data.packageManager !== void 0;
		const hasLock = tree.files.isFile(require_lib_start.childOf(top, "package-lock.json"));
		if (manager === "bun") tools.set(manager, [
			"- uses: oven-sh/setup-bun@v2",
			"  with:",
			"    no-cache: true"
		]);
		else if (manager !== "npm") tools.set(manager, [`- run: ${isDeclared || manager === "yarn" ? "corepack enable" : "npm install --global pnpm"}`]);
		installs.set(top, run(top, manager === "npm" && hasLock ? "npm ci" : `${manager} install`));
		if (builder) builds.set(builder.dir, run(builder.dir, `${manager} run build`));
	}
	const steps = [
		tools,
		installs,
		builds
	].flatMap((group) => [...group.values()].flat());
	return steps.length > 0 ? steps : void 0;
}
// src/commands/workflows.ts
const BY_HAND = ["# If a package needs a build, or pnpm, Yarn or Bun, install and build here."];
const OTHER_REGISTRY = "# No package names a registry, so this is for npmjs. For GitHub Packages, set publishConfig.registry and pass GITHUB_PACKAGES_TOKEN.";
const RELEASE_WORKFLOW = ".github/workflows/skillgate-release.yml";
const AUDIT_WORKFLOW = ".github/workflows/skillgate-audit.yml";
/** A variable that names its registry gives npm the token for that one alone, and leaves the installs of earlier steps as they are. */
function credentialFor({ kind, url, secret }) {
	return kind === "github" ? `GITHUB_PACKAGES_TOKEN: \${{ secrets.${secret} || github.token }}` : `npm_config_${url.replace(/^\w+:/, "")}/:_authToken: \${{ secrets.${secret} }}`;
}
const PERMISSIONS = {
	github: ["packages: write"],
	npm: ["id-token: write # for trusted publishing"],
	other: []
};
/** The workflows that `init` writes, by path. The docs show the same text. */
function workflowsFor(uses, directory = "", preparation = BY_HAND, destinations = [TO_GITHUB_PACKAGES]) {
	const inputs = (own) => {
		const lines = directory ? [...own, `working-directory: ${JSON.stringify(directory)}`] : own;
		return lines.length === 0 ? "" : ["\n        with:", ...lines].join("\n          ");
	};
	const steps = (between = "", own = []) => `    runs-on: ubuntu-latest
    timeout-minutes: 15
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false${between}
      - uses: ${uses}${inputs(own)}`;
	const check = `name: Skillgate

# Add no path filter: a required check that is skipped stays pending.
on:
  pull_request:
  merge_group:

permissions:
  contents: read
  pull-requests: write

concurrency:
  group: skillgate-\${{ github.ref }}
  cancel-in-progress: true

jobs:
  skillgate:
${steps()}
`;
	const setUpNode = `
      - uses: actions/setup-node@v7
        with:
          node-version: 24
          package-manager-cache: false${preparation.map((line) => `\n      ${line}`).join("")}`;
	const permissions = ["contents: read", ...destinations.flatMap(({ kind }) => PERMISSIONS[kind])];
	const isUndecided = destinations.every(({ isAssumed }) => isAssumed);
	const credentials = destinations.length === 0 ? [] : [
		"\n        env:",
		...isUndecided ? [OTHER_REGISTRY] : [],
		...destinations.map(credentialFor)
	];
	const release = `name: Skillgate release

on:
  push:
    tags: ['**']

permissions:
  ${permissions.join("\n  ")}

# One group for each tag: GitHub cancels all but one of the runs that wait in a group.
concurrency:
  group: skillgate-release-\${{ github.ref }}
  cancel-in-progress: false

jobs:
  publish: # zizmor: ignore[secrets-outside-env]
${steps(setUpNode, isStaged(destinations) ? ["stage: true"] : [])}${credentials.join("\n          ")}
`;
	const bot = `name: Skillgate bot

# Both jobs check out the default branch, and read the pull request only as data.
on: # zizmor: ignore[dangerous-triggers]
  issue_comment:
    types: [created]
  workflow_run:
    workflows: [Skillgate]
    types: [completed]

permissions: {}

jobs:
  command:
    if: github.event.issue.pull_request && startsWith(github.event.comment.body, '/skillgate')
    permissions:
      contents: write
      pull-requests: write
    concurrency:
      group: skillgate-command-\${{ github.event.issue.number }}
      cancel-in-progress: false
${steps()}

  fork-comment:
    if: github.event.workflow_run.event == 'pull_request' && github.event.workflow_run.head_repository.full_name != github.repository
    permissions:
      contents: read
      pull-requests: write
    concurrency:
      group: skillgate-fork-\${{ github.event.workflow_run.head_sha }}
      cancel-in-progress: true
${steps()}
`;
	const audit = `name: Skillgate audit

on:
  schedule:
    - cron: '17 6 * * 1'
  workflow_dispatch:

permissions:
  contents: read
  issues: write

concurrency:
  group: skillgate-audit
  cancel-in-progress: false

jobs:
  audit:
${steps("", ["command: audit"])}
`;
	return /* @__PURE__ */ new Map([
		[".github/workflows/skillgate.yml", check],
		[RELEASE_WORKFLOW, release],
		[".github/workflows/skillgate-bot.yml", bot],
		[AUDIT_WORKFLOW, audit]
	]);
}
// src/commands/init.ts
const OWN_RELEASE = "To gate your own release, run `skillgate check --tarball FILE` before it publishes. `skillgate init --release` writes a workflow all the same.";
/** Takes a repository from nothing to gated. It overwrites nothing but its own placeholder. */
async function init({ root, uses = require_lib_start.DEFAULT_ACTION, dryRun = false, release, audit = true } = {}) {
	if (!/^(?:\w[\w.-]*(?:\/[\w.-]+)+@\w[\w./-]*|\.\/[\w./-]*)$/.test(uses)) throw new require_lib_start.CannotRunError(`\`--uses\` must be \`OWNER/REPO@REF\`, and is ${require_lib_start.quote(uses)}.`);
	const repository = require_lib_start.locateRepository(root);
	const obstacle = await require_last_edit.historyObstacle(repository);
	const analysis = obstacle ? await require_lib_gate.analyseWorkTree({
		root,
		upstream: true
	}) : await require_last_edit.analyseWithHistory(repository);
	const { graph, tree, baseline } = analysis;
	const objection = release === void 0 ? objectionToRelease(analysis) : void 0;
	const isWanted = (path) => path === ".github/workflows/skillgate-release.yml" ? release ?? objection === void 0 : path !== ".github/workflows/skillgate-audit.yml" || audit;
	const packages = publicPackages(analysis);
	const destinations = await destinationsOf(analysis, packages);
	const workflows = [...workflowsFor(uses, repository.prefix.slice(0, -1), preparationFor(analysis), destinations)].flatMap(([path, text]) => planWorkflow(repository, path, isWanted(path) ? text : void 0, uses));
	const update = baseline.exists ? void 0 : await require_update_baseline.updateBaseline(analysis);
	const planned = [...workflows, ...planIgnoreLines(analysis)];
	if (baseline.exists || update?.text) planned.push({
		path: require_lib_start.BASELINE_PATH,
		file: require_write.pathOnDisk(tree, require_lib_start.BASELINE_PATH),
		content: update?.text
	});
	const written = planned.filter(({ content }) => content !== void 0);
	if (!dryRun && written.length > 0) await require_write.withLock(repository, () => {
		if (update?.text && (0, node_fs.existsSync)(require_write.pathOnDisk(tree, ".agentpack/compiled.json"))) throw new require_lib_start.CannotRunError("Another command has just written the baseline. Run this one again.");
		for (const { file, content = "" } of written) require_write.writeAtomically(file, content);
	});
	const has = (path) => workflows.some((one) => one.path === path);
	const untracked = graph.skills.filter(({ sources }) => sources.length === 0);
	const stale = await require_update.stillStale(analysis, update?.text);
	const holdsPlaceholder = uses === "YOUR_ORG/skillgate@v1" && workflows.some(({ file, content }) => String(content ?? readIfFile(file)).includes("YOUR_ORG/skillgate@v1"));
	const notes = [
		obstacle !== void 0 && update?.text !== void 0 && `Sources are recorded as they are today, so earlier staleness is not seen. ${obstacle}`,
		stale.length > 0 && `${require_lib_start.count(stale.length, "skill")} fell behind ${stale.length === 1 ? "its" : "their"} sources, and ${stale.length === 1 ? "is" : "are"} stale: ${require_lib_start.quoteList(stale)}.`,
		untracked.length > 0 && `${require_lib_start.count(untracked.length, "skill")} of ${require_lib_start.number(graph.skills.length)} ${untracked.length === 1 ? "declares" : "declare"} no source that can be tracked. A removed name or path is found all the same.`,
		objection !== void 0 && !has(".github/workflows/skillgate-release.yml") && `There is no release workflow, since ${objection}.${packages.length > 0 ? ` ${OWN_RELEASE}` : ""}`
	];
	const offer = require_lib_gate.upstreamOffer(graph.skills);
	const nextSteps = [
		offer !== void 0 && offer,
		analysis.config.upstreams.length > 0 && "If an upstream is private, give the audit and release workflows the input `upstream-token`: a token that may read its contents.",
		holdsPlaceholder && `Replace ${require_lib_start.quote("YOUR_ORG/skillgate@v1")} in the workflows with the repository that holds this Action: run \`skillgate init --uses OWNER/REPO@REF\`.`,
		(await require_lib_start.ignoredPaths(repository, [".agentpack/compiled.json"])).size > 0 && `git ignores ${require_lib_start.quote(".agentpack/compiled.json")}. Change \`.gitignore\` so that it can be committed.`,
		graph.skills.length === 0 ? "Add a skill, then run `skillgate sync`." : "Run `skillgate audit` to see what is already wrong.",
		has(".github/workflows/skillgate-audit.yml") && `${require_lib_start.quote(".github/workflows/skillgate-audit.yml")} does that each week, and keeps one issue. Delete it if you want none.`,
		"Commit these files, and merge them into the default branch. The bot runs only from there.",
		"Make the check `skillgate` required, under Settings, Rules.",
		...written.some(({ path }) => path === ".github/workflows/skillgate-release.yml") ? credentialSteps(destinations) : []
	];
	const findings = update?.findings ?? [];
	return {
		ok: require_lib_gate.passes(findings),
		dryRun,
		written: written.map(({ path }) => path),
		kept: planned.filter(({ content }) => content === void 0).map(({ path }) => path),
		findings,
		notes: notes.filter((note) => note !== false),
		suggestions: untracked.map((skill) => ({
			file: skill.file,
			sources: likelySources(tree, graph, skill)
		})).filter(({ sources }) => sources.length > 0),
		nextSteps: nextSteps.filter((step) => step !== false)
	};
}
exports.init = init;
