"use strict";
let node_fs = require("node:fs");
let node_path = require("node:path");
const require_lib_gate = require("./gate.js");
const require_lib_start = require("./start.js");
const require_write = require("./write.js");
const require_update = require("./update.js");
// src/commands/workflows.ts
/** The workflows that `init` writes, by path. The docs show the same text. */
function workflowsFor(uses, directory = "") {
	const folder = directory && `\n        with:\n          working-directory: ${JSON.stringify(directory)}`;
	const steps = (between = "") => `    runs-on: ubuntu-latest
    timeout-minutes: 15
    steps:
      - uses: actions/checkout@v6
        with:
          persist-credentials: false${between}
      - uses: ${uses}${folder}`;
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
	const release = `name: Skillgate release

on:
  push:
    tags: ['**']

permissions:
  contents: read
  packages: write

# One group for each tag: GitHub cancels all but one of the runs that wait in a group.
concurrency:
  group: skillgate-release-\${{ github.ref }}
  cancel-in-progress: false

jobs:
  publish:
${steps(`
      - uses: actions/setup-node@v6
        with:
          node-version: 24
      # If packing needs a build, pnpm or Yarn, install them here.`)}
        env:
          GITHUB_PACKAGES_TOKEN: \${{ secrets.PACKAGES_TOKEN || github.token }}
`;
	const bot = `name: Skillgate bot

# Both jobs check out the default branch, and read the pull request only as data.
on:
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
	return /* @__PURE__ */ new Map([
		[".github/workflows/skillgate.yml", check],
		[".github/workflows/skillgate-release.yml", release],
		[".github/workflows/skillgate-bot.yml", bot]
	]);
}
// src/commands/init.ts
const LOCAL_STATE = [
	"install.json",
	"materialization-state.json",
	"dev-session.json"
].map((name) => `.agentpack/${name}`);
/** Takes a repository from nothing to gated. It overwrites nothing. */
async function init({ root, uses = require_lib_start.DEFAULT_ACTION } = {}) {
	if (!/^(?:\w[\w.-]*(?:\/[\w.-]+)+@\w[\w./-]*|\.\/[\w./-]*)$/.test(uses)) throw new require_lib_start.CannotRunError(`\`--uses\` must be \`OWNER/REPO@REF\`, and is ${require_lib_start.quote(uses)}.`);
	const analysis = await require_lib_gate.analyseWorkTree({ root });
	const { repository } = analysis.tree;
	const result = {
		ok: true,
		written: [],
		kept: [],
		findings: [],
		nextSteps: []
	};
	for (const [path, text] of workflowsFor(uses, repository.prefix.slice(0, -1))) {
		const file = (0, node_path.join)(repository.top ?? repository.root, path);
		const isTaken = [file, file.replace(/yml$/, "yaml")].some((name) => (0, node_fs.lstatSync)(name, { throwIfNoEntry: false }));
		if (!isTaken) require_write.writeAtomically(file, text);
		(isTaken ? result.kept : result.written).push(path);
	}
	const usesPlaceholder = uses === "YOUR_ORG/skillgate@v1" && result.written.length > 0;
	if (analysis.baseline.exists) result.kept.push(require_lib_start.BASELINE_PATH);
	else {
		const { written, findings } = await require_update.record({ root });
		result.written.push(...written);
		result.findings = findings;
	}
	if (ignoreLocalState((0, node_path.join)(repository.root, ".gitignore"))) result.written.push(".gitignore");
	const { skills } = analysis.graph;
	const isIgnored = (await require_lib_start.ignoredPaths(repository, [require_lib_start.BASELINE_PATH])).size > 0;
	result.nextSteps = [
		usesPlaceholder && `Replace ${require_lib_start.quote("YOUR_ORG/skillgate@v1")} in the workflows with the repository that holds this Action. \`--uses\` does it for you.`,
		isIgnored && `git ignores ${require_lib_start.quote(".agentpack/compiled.json")}. Change \`.gitignore\` so that it can be committed.`,
		skills.length === 0 ? "Add a skill, then run `skillgate sync`." : `Run \`skillgate check\` on the ${require_lib_start.count(skills.length, "skill")} found, and mend any errors.`,
		"Commit these files, and merge them into the default branch. The bot runs only from there.",
		"Make the check `skillgate` required, under Settings, Rules.",
		"Releases take `GITHUB_PACKAGES_TOKEN` from the workflow's own token. To use another, add it as the secret `PACKAGES_TOKEN`."
	].filter((step) => step !== false);
	return {
		...result,
		ok: require_lib_gate.passes(result.findings)
	};
}
function ignoreLocalState(file) {
	const { text } = (0, node_fs.existsSync)(file) ? require_lib_gate.decode((0, node_fs.readFileSync)(file)) : { text: "" };
	const present = new Set(text.split("\n").map((line) => line.trim().replace(/^(?:\*\*)?\//, "")));
	const missing = LOCAL_STATE.filter((path) => !present.has(path));
	if (missing.length === 0) return false;
	const lineEnd = text.includes("\r\n") ? "\r\n" : "\n";
	const gap = text === "" ? [] : text.endsWith("\n") ? [""] : ["", ""];
	(0, node_fs.appendFileSync)(file, [
		...gap,
		"# agentpack's local state. compiled.json is committed.",
		...missing,
		""
	].join(lineEnd));
	return true;
}
exports.init = init;
