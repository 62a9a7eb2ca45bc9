import * as core from '@actions/core';
import { CannotRunError, messageOf } from '../base/errors.js';
import { prose, redact } from '../base/escape.js';
import { authoriseLazyFetches } from '../git/fetch.js';
import { authoriseUpstreams } from '../git/upstream-access.js';
import { requireCheckout } from './checkout.js';
import { runForkReview, runGate } from './gate-step.js';
import { readInputs, readTokens } from './inputs.js';
import { Job } from './job.js';
import { fail, log, saveReport, setOutputs, writeSummary, type StepResult } from './output.js';

export async function runAction(): Promise<void> {
  const secrets = Object.values(readTokens());
  for (const secret of secrets) if (secret) core.setSecret(secret);

  let result: StepResult;
  try {
    result = await dispatch(new Job(readInputs()));
  } catch (error) {
    if (error instanceof Error) core.debug(redact(error.stack ?? '', secrets));
    const failure = redact(messageOf(error), secrets);
    writeSummary(`### ❌ Skillgate could not run\n\n${prose(failure)}`);
    result = { ok: false, failure };
  }

  const { ok, failure, report, stale = [], wrongCount = 0, impacts = {}, published = [] } = result;
  // Every output gets a value, so that `fromJSON` works after any event.
  setOutputs({
    ok,
    'stale-count': stale.length,
    'stale-skills': stale,
    'wrong-count': wrongCount,
    'disputed-count': result.disputedCount ?? 0,
    impacts,
    'report-file': report ? saveReport(report) : '',
    published,
  });
  if (failure !== undefined) fail(failure);
}

/** The event decides the work, unless `command` does. */
async function dispatch(job: Job): Promise<StepResult> {
  const { event, payload, inputs } = job;
  const skip = (why: string): StepResult => (log(why), { ok: true });
  const release = async (): Promise<StepResult> => (await import('./release-step.js')).runRelease(job);

  if (event === 'push' && payload.deleted) return skip('The ref was deleted, so there is nothing to do.');
  await requireCheckout(job.workspace, () => job.repository);
  await authoriseLazyFetches(job.repository, job.credentials);
  const token = inputs.upstreamToken ?? inputs.githubToken;
  authoriseUpstreams({ ...job.credentials, token, cacheHome: process.env.RUNNER_TEMP });
  if (inputs.command === 'audit') return (await import('./audit-step.js')).runAudit(job);
  if (inputs.command === 'site') return (await import('./site-step.js')).runSite(job);
  if (inputs.command === 'publish' && inputs.tarballs.length > 0)
    throw new CannotRunError('The input `tarball` is for `command: check`. A release packs its own.');
  if (inputs.command === 'publish') return release();
  // A team that hands over its tarballs publishes them itself.
  if (inputs.command === 'check' || inputs.tarballs.length > 0) return runGate(job);

  if (event === 'issue_comment') return (await import('./bot.js')).runBot(job);
  if (event === 'workflow_run') return runForkReview(job);
  if (event === 'release')
    return payload.action === 'published' ? release() : skip('Only a published release publishes.');
  return event === 'push' && job.tag !== undefined ? release() : runGate(job);
}
