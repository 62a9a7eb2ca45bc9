// Runs the built Action on a pull request that edits one document, against a stand-in for GitHub on loopback.
import { GitHub } from '../test/support/github.js';
import { POLICY, Repo } from '../test/support/repo.js';
import { onPullRequest } from '../test/support/runner.js';

console.log(`A pull request changes "30 days" to "14 days" in ${POLICY}.\n`);
const hub = await GitHub.serve(Repo.handbook().edit(POLICY, '30 days', '14 days'));
const { exit, outputs, log } = await onPullRequest(hub);
hub.close();

const [comment] = hub.reports;
if (!comment) throw new Error(`The Action posted no comment:\n${log}`);
console.log(`The Action posted this comment:\n\n${comment.body.replace(/^/gm, '  | ')}\n`);
console.log(`Verdict: ${exit === 0 ? 'passed' : 'failed'} (exit ${exit}), stale-skills=${outputs['stale-skills']}`);
console.log('With `fail-on-stale: true`, the check would fail until the skill is accepted.');
process.exitCode = exit;
