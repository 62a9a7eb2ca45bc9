import * as core from '@actions/core';
import { CannotRunError } from '../base/errors.js';
import { didYouMean, quote } from '../base/words.js';
import type { ModelOptions } from '../model/options.js';

const COMMANDS = ['auto', 'check', 'audit', 'publish', 'site'] as const;

export interface Inputs {
  command: (typeof COMMANDS)[number];
  githubToken: string;
  upstreamToken?: string;
  packagesToken?: string;
  modelKey?: string;
  proofreading: ModelOptions;
  packagesRegistry?: string;
  workingDirectory: string;
  failOnStale?: boolean;
  comment: boolean;
  sarifFile?: string;
  /** Files, or folders of them. */
  tarballs: string[];
  all: boolean;
  dryRun: boolean;
  stage: boolean;
  allowStale: boolean;
  distTag?: string;
  siteDir?: string;
  skillsDir?: string;
  includeSources: boolean;
}

function text(name: string): string | undefined {
  return core.getInput(name) || undefined;
}

/** An expression that gives nothing leaves an input empty, which the toolkit's own reader refuses. */
function flag(name: string): boolean | undefined {
  const value = text(name)?.toLowerCase();
  if (value === undefined || value === 'true' || value === 'false')
    return value === undefined ? undefined : value === 'true';
  throw new CannotRunError(`The input ${quote(name)} must be \`true\` or \`false\`, and is ${quote(value)}.`);
}

function amount(name: string, written: string | undefined): number | undefined {
  if (written === undefined || Number(written) > 0) return written === undefined ? undefined : Number(written);
  throw new CannotRunError(`The input ${quote(name)} must be a number above 0, and is ${quote(written)}.`);
}

export function readTokens(): Pick<Inputs, 'githubToken' | 'upstreamToken' | 'packagesToken' | 'modelKey'> {
  return {
    githubToken: text('github-token') ?? '',
    upstreamToken: text('upstream-token'),
    packagesToken: text('packages-token') ?? (process.env.GITHUB_PACKAGES_TOKEN?.trim() || undefined),
    modelKey: text('model-key') ?? (process.env.SKILLGATE_MODEL_KEY?.trim() || undefined),
  };
}

export function readInputs(): Inputs {
  const asked = text('command') ?? 'auto';
  const command = COMMANDS.find((known) => known === asked);
  if (!command)
    throw new CannotRunError(`The input \`command\` cannot be ${quote(asked)}.${didYouMean(asked, COMMANDS)}`);
  return {
    command,
    ...readTokens(),
    proofreading: {
      model: text('model'),
      modelUrl: text('model-url'),
      modelCommand: text('model-command'),
      modelBudget: amount('model-budget', text('model-budget')),
      modelTimeout: amount('model-timeout', text('model-timeout')),
      modelCache: text('model-cache'),
    },
    packagesRegistry: text('packages-registry'),
    workingDirectory: text('working-directory') ?? '.',
    failOnStale: flag('fail-on-stale'),
    comment: flag('comment') ?? true,
    sarifFile: text('sarif-file'),
    tarballs: (text('tarball') ?? '').split('\n').flatMap((line) => line.trim() || []),
    all: flag('all') ?? false,
    dryRun: flag('dry-run') ?? false,
    stage: flag('stage') ?? false,
    allowStale: flag('allow-stale') ?? false,
    distTag: text('dist-tag'),
    siteDir: text('site-dir'),
    skillsDir: text('skills-dir'),
    includeSources: flag('include-sources') ?? false,
  };
}
