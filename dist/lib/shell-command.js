"use strict";
let node_child_process = require("node:child_process");
let node_fs = require("node:fs");
let node_os = require("node:os");
let node_path = require("node:path");
const require_lib_start = require("./start.js");
const require_processes = require("./processes.js");
const require_proofread = require("./proofread.js");
// src/llm/command-environment.ts
/** Which variables a command may see. It keeps its own, such as the key of the agent that it starts. */
const ACTION_OWN = /^(?:INPUT_|STATE_|ACTIONS_)|^GITHUB_(?:ENV|OUTPUT|PATH|STATE|STEP_SUMMARY)$/i;
const JOB_CREDENTIAL = /^(?:github|gh|gitea|npm|node|yarn|bun|runner)_.*(?:token|auth(?!or)|password|_pat$)|^GIT_CONFIG_/i;
/** Copilot's own. It is a GitHub token, and often has the same value as one that is hidden. */
const MEANT_FOR_AGENT = "COPILOT_GITHUB_TOKEN";
const SECRET_NAME = /token|secret|password|key/i;
/** A shorter value would match by chance. */
const SHORTEST_TOKEN = 8;
function commandEnvironment() {
	const all = Object.entries(process.env).map(([name, value = ""]) => ({
		name,
		value
	}));
	const isHidden = (name) => ACTION_OWN.test(name) || JOB_CREDENTIAL.test(name);
	const secrets = all.filter(({ name, value }) => SECRET_NAME.test(name) && value.length >= SHORTEST_TOKEN);
	const tokens = secrets.filter(({ name }) => isHidden(name) && /token/i.test(name)).map(({ value }) => value);
	const kept = all.filter(({ name, value }) => name === MEANT_FOR_AGENT || !isHidden(name) && !tokens.some((token) => value.includes(token)));
	return {
		env: Object.fromEntries(kept.map(({ name, value }) => [name, value])),
		secrets: secrets.map(({ value }) => value)
	};
}
// src/llm/shell-command.ts
const LONGEST_OUTPUT = 4e6;
const NOT_RUNNABLE = [126, 127];
const TRY_IT = "Try the command in an empty folder, with a prompt on its stdin. A script needs its full path.";
/** A shell command, in an empty folder: an agent there finds no hooks, settings or files of the repository. */
function commandAnswerer(command) {
	return async (prompt, { signal }) => {
		const { env, secrets } = commandEnvironment();
		const cwd = (0, node_fs.mkdtempSync)((0, node_path.join)((0, node_os.tmpdir)(), "skillgate-model-"));
		const child = (0, node_child_process.spawn)(command, {
			shell: true,
			cwd,
			env: {
				...env,
				PWD: cwd
			},
			detached: !require_processes.ON_WINDOWS
		});
		const cleanUp = () => {
			require_processes.endWithChildren(child);
			(0, node_fs.rmSync)(cwd, {
				recursive: true,
				force: true,
				maxRetries: 3
			});
		};
		const stopListening = require_processes.onSignal(cleanUp);
		const output = {
			stdout: "",
			stderr: ""
		};
		try {
			const status = await new Promise((resolve, reject) => {
				signal.addEventListener("abort", () => resolve(null));
				for (const stream of ["stdout", "stderr"]) child[stream].setEncoding("utf8").on("data", (text) => {
					output[stream] += text;
					if (output[stream].length > LONGEST_OUTPUT) reject(new require_proofread.NoAnswer("it printed without end", TRY_IT));
				});
				child.on("error", (error) => reject(new require_proofread.NoAnswer(`it did not start (${require_lib_start.messageOf(error)})`, TRY_IT, "settings")));
				child.on("exit", () => require_processes.endWithChildren(child)).on("close", resolve);
				child.stdin.on("error", () => void 0).end(prompt);
			});
			if (status === 0) return secrets.reduce((text, secret) => text.replaceAll(secret, "***"), output.stdout);
			const lastLine = require_lib_start.redact(output.stderr.trim() || output.stdout.trim(), secrets).split("\n").at(-1);
			throw new require_proofread.NoAnswer(`it ${status === null ? "was ended by a signal" : `exited with ${status}`}${lastLine ? ` (${require_lib_start.clip(require_lib_start.oneLine(lastLine), 200)})` : ""}`, TRY_IT, NOT_RUNNABLE.includes(status ?? 0) ? "settings" : "service");
		} finally {
			stopListening();
			cleanUp();
		}
	};
}
exports.commandAnswerer = commandAnswerer;
