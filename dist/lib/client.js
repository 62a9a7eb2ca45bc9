"use strict";
const require_vendor_simple_git = require("../vendor/simple-git.js");
const require_lib_start = require("./start.js");
// src/git/client.ts
const SILENCE_LIMIT_MS = 12e4;
/** The `ssh` command that actions/checkout sets up finds its key through `RUNNER_TEMP`. */
const PASSED_ON = /^(path|home|userprofile|systemroot|xdg_config_home|runner_temp|gcm_interactive|ssh_auth_sock|git_ssh_command|\w+_proxy|(git_)?ssl_\w+|git_config_(parameters|global|count|key_\d+|value_\d+))$/i;
/** simple-git, for fetching and for the list of commits. */
function gitClient({ root }, settings) {
	const inherited = Object.entries(require_lib_start.gitEnvironment(settings)).filter(([name]) => PASSED_ON.test(name));
	const env = {
		...Object.fromEntries(inherited),
		GIT_TERMINAL_PROMPT: "0"
	};
	return require_vendor_simple_git.Io({
		baseDir: root,
		timeout: { block: SILENCE_LIMIT_MS },
		allowEnvironment: Object.keys(env),
		allowConfig: Object.entries(env).flatMap(([name, key]) => /^git_config_key_/i.test(name) ? key : []),
		unsafe: {
			allowUnsafeConfigEnvCount: true,
			allowUnsafeConfigPaths: true,
			allowUnsafeSshCommand: true
		}
	}).env(env);
}
Object.defineProperty(exports, "gitClient", {
	enumerable: true,
	get: function() {
		return gitClient;
	}
});
