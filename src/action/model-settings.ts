import { resolve, sep } from 'node:path';
import { HttpClient } from '@actions/http-client';
import { CannotRunError } from '../base/errors.js';
import { isFromFork } from '../github/api.js';
import type { ModelSettings } from '../proofread/proofreader.js';
import type { Job } from './job.js';

/** The inputs for a model, with what the event says about whose text is under review. */
export function modelSettings(job: Job): ModelSettings {
  const { proofreading, modelKey } = job.inputs;
  const { pull_request: pull, workflow_run: run, issue } = job.payload;
  const isForkPull = pull !== undefined && isFromFork(pull);
  const isForkRun = run !== undefined && run.head_repository?.full_name !== job.fullName;
  return {
    ...proofreading,
    modelKey,
    modelCache: proofreading.modelCache && cacheFolder(job, proofreading.modelCache),
    // After a comment on a pull request, the workflow may have checked out anyone's branch.
    mayBeFork: isForkPull || isForkRun || issue?.pull_request !== undefined,
    lacksSecrets: isForkPull || isForkRun || process.env.GITHUB_ACTOR === 'dependabot[bot]',
    fetchFor,
  };
}

/** In the workspace, a pull request could bring answers of its own. */
function cacheFolder({ workspace }: Job, written: string): string {
  const folder = resolve(workspace, written);
  if (!(folder + sep).startsWith(resolve(workspace) + sep)) return folder;
  throw new CannotRunError('The input `model-cache` must be outside the workspace. Use a folder under `runner.temp`.');
}

/** Node's own `fetch` does not read the runner's proxy variables. */
function fetchFor(url: string): typeof fetch {
  const dispatcher = new HttpClient().getAgentDispatcher(url);
  return (address, init) => fetch(address, { ...init, dispatcher });
}
