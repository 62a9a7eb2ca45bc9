// Runs the built Action on a pull request that makes two skills wrong, against a stand-in for GitHub on loopback.
import { GitHub } from '../test/support/github.js';
import { Repo, skillFile } from '../test/support/repo.js';
import { onPullRequest } from '../test/support/runner.js';

const repo = Repo.with({
  'docs/refund-policy.md': '# Refunds\n\n## Window\n\nA customer may return an order within 30 days of delivery.\n',
  'skills/refunds/SKILL.md': skillFile('refunds', {
    fields: 'sources: docs/refund-policy.md',
    body: 'Tell the customer that they have 30 days to return an order.\nA parcel over 30 kilos needs a courier.',
  }),
  'src/links.ts': 'export function transformUrls(html: string): string {\n  return html;\n}\n',
  '.claude/skills/mail/SKILL.md': skillFile('mail', { body: 'Pass every template through `transformUrls()`.' }),
});
repo.edit('docs/refund-policy.md', '30 days', '14 days').edit('src/links.ts', 'transformUrls', 'rewriteUrls');
console.log('A pull request shortens the return window to 14 days, and renames `transformUrls`. It edits no skill.\n');

const hub = await GitHub.serve(repo);
const { exit, outputs, log } = await onPullRequest(hub);
hub.close();

const [comment] = hub.reports;
if (!comment) throw new Error(`The Action posted no comment:\n${log}`);
console.log(`The Action posted this comment:\n\n${comment.body.replace(/^/gm, '  | ')}\n`);
console.log(`Verdict: ${exit === 0 ? 'passed' : 'failed'} (exit ${exit}), wrong-count=${outputs['wrong-count']}\n`);
console.log(`$ skillgate fix --dry-run\n${(await repo.cli(['fix', '--dry-run'])).stdout}`);
process.exitCode = exit;
