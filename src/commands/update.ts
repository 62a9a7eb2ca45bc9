import { join } from 'node:path';
import { CannotRunError } from '../base/errors.js';
import { quote } from '../base/words.js';
import { parseBaseline } from '../baseline/read-baseline.js';
import { locateRepository } from '../git/repository.js';
import type { AcceptOptions, SyncOptions } from '../model/options.js';
import type { UpdateReport } from '../model/report.js';
import { BASELINE_PATH } from '../model/well-known.js';
import { passes } from '../rules/draft.js';
import { acceptanceOf, onlyIntroduced } from '../staleness/acceptance.js';
import { analyseBranch, type Analysis } from '../staleness/analysis.js';
import { withBaseline } from '../staleness/head.js';
import type { Acceptance } from '../staleness/recording.js';
import { assessSkills } from '../staleness/status.js';
import { withLock } from '../tree/lock.js';
import { pathOnDisk, stampOf, writeAtomically } from '../tree/write.js';
import { alignDependencies } from './align-dependencies.js';
import { updateBaseline } from './update-baseline.js';

const MOST_ATTEMPTS = 8;

export function sync(options: SyncOptions = {}): Promise<UpdateReport> {
  return rewrite(options, { withManifests: true });
}

export async function accept(options: AcceptOptions): Promise<UpdateReport> {
  const { targets = [], all = false, introduced = false, reason, cwd } = options;
  if (all ? targets.length > 0 : targets.length === 0 && !introduced)
    throw new CannotRunError('Give `accept` one or more targets, or `--all`, or `--introduced`.');

  const choose = (analysis: Analysis): Acceptance => {
    const asked =
      targets.length > 0 ? acceptanceOf(analysis, targets, cwd) : { skills: new Set(analysis.graph.skills) };
    return { ...(introduced ? onlyIntroduced(analysis, asked) : asked), reason };
  };
  return rewrite(options, { choose });
}

interface Work {
  choose?: (analysis: Analysis) => Acceptance;
  withManifests?: boolean;
}

/** When another command writes the baseline first, this one starts again from what that wrote. */
async function rewrite(options: SyncOptions, { choose, withManifests }: Work): Promise<UpdateReport> {
  const baselineFile = join(locateRepository(options.root).root, BASELINE_PATH);
  for (let attempt = 1; attempt <= MOST_ATTEMPTS; attempt++) {
    const seen = stampOf(baselineFile);
    const analysis = await analyseBranch({ root: options.root, base: options.base, upstream: true });
    const update = await updateBaseline(analysis, choose?.(analysis));
    const manifests = withManifests && !update.refused ? alignDependencies(analysis) : [];
    // Manifests go first: the old baseline is what marks a dependency as a skill package.
    const files: { file: string; content: string | Buffer }[] = [...manifests];
    if (update.text !== undefined) files.push({ file: BASELINE_PATH, content: update.text });

    const write = (): boolean => {
      if (stampOf(baselineFile) !== seen) return false;
      for (const { file, content } of files) writeAtomically(pathOnDisk(analysis.tree, file), content);
      return true;
    };
    if (files.length > 0 && !(await withLock(analysis.tree.repository, write))) continue;
    return {
      version: 1,
      ok: passes(update.findings),
      findings: update.findings,
      written: files.map(({ file }) => file).sort(),
      accepted: update.accepted.map(({ id }) => id),
      stale: await stillStale(analysis, update.text),
      dependencies: manifests.flatMap(({ changes }) => changes),
    };
  }
  throw new CannotRunError(
    `Other commands keep writing ${quote(BASELINE_PATH)}, so nothing was written. Run this one again.`,
  );
}

export async function stillStale(analysis: Analysis, text: string | undefined): Promise<string[]> {
  const states =
    text === undefined
      ? analysis.states
      : await assessSkills(withBaseline(analysis, parseBaseline({ text, encoding: 'utf-8' })), undefined);
  return [...states.values()].filter(({ status }) => status === 'stale').map(({ skill }) => skill.id);
}
