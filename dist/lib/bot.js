"use strict";
const require_lib_start = require("./start.js");
const require_lib_gate = require("./gate.js");
const require_fix = require("./fix.js");
const require_update_baseline = require("./update-baseline.js");
const require_action = require("../action.js");
const require_summary = require("./summary.js");
const require_output = require("./output.js");
// src/github/bot-command.ts
const LONGEST_REASON = 500;
const ACCEPT_FLAGS = ["--all", "--introduced"];
/** The command on a comment's first line. Undefined for any other comment. */
function parseBotCommand(body) {
	const [line = ""] = body.trimStart().split(/[\r\n]/, 1);
	const [, name, typed = ""] = /^\/skillgate[ \t]+(accept|fix|help)(?=\s|$)(.*)$/s.exec(line) ?? [];
	if (name === "accept") return parseAccept(typed);
	if (name === "fix") return typed.trim() === "" ? { name } : {
		name,
		unknown: typed.trim().split(/\s+/)
	};
	return name === "help" ? { name } : void 0;
}
function parseAccept(typed) {
	const separator = /\s(?:--|[—–])(?=\s|$)/.exec(typed);
	const words = [...typed.slice(0, separator?.index).matchAll(/"([^"]+)"|`([^`]+)`|'([^']+)'|\S+/g)].map(([word, ...quoted]) => (quoted.find(Boolean) ?? word).replace(/^[—–]/, "--"));
	const targets = words.filter((word) => !word.startsWith("-"));
	const [all, introduced] = ACCEPT_FLAGS.map((flag) => words.includes(flag) || void 0);
	const unknown = words.filter((word) => !ACCEPT_FLAGS.includes(word) && (all || word.startsWith("-")));
	if (unknown.length > 0) return {
		name: "accept",
		unknown
	};
	return {
		name: "accept",
		targets,
		all,
		introduced,
		reason: (separator ? typed.slice(separator.index + separator[0].length).trim() : "").slice(0, LONGEST_REASON) || void 0
	};
}
// src/action/bot.ts
const HELP = [
	"**Skillgate commands**",
	"",
	"- `/skillgate accept`: record that the skills this pull request made stale are still right.",
	"- `/skillgate accept TARGET...`: only these. A target is a skill id, a package, or the path of a skill or a document.",
	"- `/skillgate accept -- REASON`: either form, with a reason that reviewers will see.",
	"- `/skillgate fix`: write the new names and values that the report gives into the skills, and carry an edit to the skill's copies.",
	"- `/skillgate help`: this text.",
	"",
	`Both need write permission, and add one commit to this branch. \`accept\` changes only \`${require_lib_start.BASELINE_PATH}\`, and \`fix\` only the wrong words and the copies left behind.`
].join("\n");
async function runBot(job) {
	const { action, issue, comment } = job.payload;
	const command = action === "created" && issue?.pull_request && comment?.user.type !== "Bot" ? parseBotCommand(comment?.body ?? "") : void 0;
	if (!command || !issue || !comment) {
		require_output.log("The comment is not a Skillgate command.");
		return { ok: true };
	}
	const reply = (text) => require_action.postReply(job.api, issue.number, `${comment.id}/${job.directory}`, text);
	if (command.name === "help") {
		await reply([HELP, require_action.whyNoCommit(job)].filter(Boolean).join("\n\n"));
		return { ok: true };
	}
	let answer;
	let result = { ok: true };
	try {
		if ("unknown" in command) throw require_action.misuse(command);
		const pull = await require_action.authorisedPull(job, issue.number, comment, command.name);
		const analysis = await require_action.analyseCommit(job, pull, pull.head.sha);
		answer = await commit(job, pull, comment, await (command.name === "fix" ? fixing(analysis) : accepting(analysis, command)));
	} catch (error) {
		answer = `Nothing was ${command.name === "fix" ? "fixed" : "accepted"}. ${require_action.explainFault(job.forge, error)}`;
		result = {
			ok: false,
			failure: error instanceof require_action.Refusal ? void 0 : answer
		};
	}
	require_output.log(answer);
	await reply(require_lib_start.prose(answer));
	return result;
}
async function commit(job, pull, asked, { files, headline, reply }) {
	const sha = await require_action.commitOnce(job, pull, {
		branch: pull.head.ref,
		expectedHead: pull.head.sha,
		files: files.map(({ file, content }) => ({
			path: job.repository.prefix + file,
			content
		})),
		headline,
		body: `Asked for by ${require_lib_start.oneLine(asked.user.login)} in a comment on pull request ${pull.number}.`
	});
	const waits = (await job.api.viewer()).startsWith("github-actions");
	return reply(require_lib_start.quote(sha.slice(0, 7))) + (waits ? " The workflow's own token made that commit, so the next check waits until someone with write permission approves it." : "");
}
async function fixing(analysis) {
	const { fixed, left, files } = await require_fix.planFix(await require_lib_gate.checkAnalysis(analysis));
	const byHand = left.length > 0 ? ` Still to correct by hand: ${require_lib_start.quoteList(require_lib_start.unique(left.map(require_summary.placeOf)))}.` : "";
	if (files.length === 0) throw new require_action.Refusal(`No finding carries a replacement.${byHand}`);
	return {
		files: files.map(({ file, after }) => ({
			file,
			content: after
		})),
		headline: fixed.some(({ code }) => code === "copy_out_of_step") ? `Bring ${require_lib_start.count(files.length, "file")} of skills up to date` : `Correct ${require_lib_start.count(fixed.length, "outdated term")} in skills`,
		reply: (sha) => `Fixed ${require_lib_start.quoteList(require_lib_start.unique(fixed.map(require_summary.placeOf)))} in ${sha}. Nothing was accepted.${byHand}`
	};
}
async function accepting(analysis, command) {
	const { reason } = command;
	const { text, accepted, findings } = await require_update_baseline.updateBaseline(analysis, {
		...chooseSkills(analysis, command),
		reason
	});
	const obstacle = findings.find(({ severity }) => severity === "error");
	if (obstacle) throw new require_action.Refusal(`${require_lib_start.quote(obstacle.file)}: ${obstacle.message} ${obstacle.fix}`);
	if (text === void 0 || accepted.length === 0) throw new require_action.Refusal("None of those skills is stale.");
	const ids = accepted.map(({ id }) => id);
	return {
		files: [{
			file: analysis.tree.files.follow(".agentpack/compiled.json") ?? ".agentpack/compiled.json",
			content: Buffer.from(text)
		}],
		headline: `Accept ${require_lib_start.count(ids.length, "skill")} as reviewed`,
		reply: (sha) => `Accepted ${require_lib_start.quoteList(ids)} in ${sha}.${reason ? ` Reason: ${reason.replace(/\.$/, "")}.` : ""}`
	};
}
function chooseSkills(analysis, { targets, all, introduced }) {
	if (all && !introduced) return { skills: new Set(analysis.graph.skills) };
	try {
		const named = targets.length > 0 && require_lib_gate.acceptanceOf(analysis, targets);
		if (named) return introduced ? require_lib_gate.onlyIntroduced(analysis, named) : named;
	} catch (error) {
		throw error instanceof require_lib_start.CannotRunError ? new require_action.Refusal(`${error.message} Put \`--\` before a reason.`) : error;
	}
	const own = require_lib_gate.onlyIntroduced(analysis, { skills: new Set(analysis.graph.skills) });
	if (own.skills.size === 0) throw new require_action.Refusal("This pull request made no skill stale. Name a skill to accept staleness from before.");
	return own;
}
exports.runBot = runBot;
