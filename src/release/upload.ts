import { setTimeout as sleep } from 'node:timers/promises';
import { quote } from '../base/words.js';
import type { Outcome } from '../model/report.js';
import { inManifest, type Draft } from '../rules/draft.js';
import { checksumsOf, type Tarball } from '../tarball/read-tarball.js';
import { holdsSameContent, isInRegistry, otherContent, registryError, type Candidate } from './candidate.js';
import type { ReleaseContext } from './context.js';
import { adviceOnUpload, describeFailure, isHeldBack, isTransient } from './explain.js';
import { differenceFromStaged, stagedAlready, stagedUnseen } from './staging.js';

const ATTEMPTS = 3;
const PAUSE_MS = 1000;

interface Uploaded {
  outcome: Outcome;
  stageId?: string;
  draft?: Draft;
}

/** Uploads the tarball that was inspected. After any failure, what the registry holds decides the outcome. */
export async function upload(
  context: ReleaseContext,
  candidate: Candidate,
  tarball: Tarball,
  { distTagNow, stage }: { distTagNow: () => string; stage: boolean },
): Promise<Uploaded> {
  const { package: pkg, registry, spec, version } = candidate;
  const failed = (message: string, fix: string): Uploaded => {
    return { outcome: 'failed', draft: inManifest(pkg, ['version'], { code: 'publish_failed', message, fix }) };
  };
  if ((await checksumsOf(tarball.path).catch(() => undefined))?.integrity !== tarball.integrity) {
    return failed(
      `The tarball of ${quote(spec)} changed after it was inspected.`,
      "Keep other packages' scripts out of the temporary folder.",
    );
  }

  // A newer version may have shipped while this one was packed.
  if (distTagNow() === 'latest') {
    const holdings = await registry.holdings(version);
    if ('code' in holdings) return { outcome: 'failed', draft: registryError(pkg, pkg.name, registry, holdings) };
    candidate.holdings = holdings;
  }

  let mayHaveArrived = false;
  for (let attempt = 1; ; attempt++) {
    const distTag = distTagNow();
    context.say(`${stage ? 'Staging' : 'Publishing'} ${spec} to ${registry.url} as ${distTag}`);
    const answer = await registry.upload(tarball, distTag, stage);
    if (!('code' in answer)) return { outcome: stage ? 'staged' : 'published', ...answer };
    const failure = answer;
    mayHaveArrived ||= isTransient(failure);

    const holdings = await registry.holdings(version);
    const now = { ...candidate, holdings: 'code' in holdings ? undefined : holdings };
    const same = isInRegistry(now) ? await holdsSameContent(now, tarball) : undefined;
    if (same === true && mayHaveArrived && !stage) return { outcome: 'published' };
    if (same === true) {
      candidate.holdings = now.holdings;
      return { outcome: 'already-published' };
    }
    if (same === false) return { outcome: 'failed', draft: otherContent(candidate, 'error') };

    if (stage) {
      candidate.waiting = await registry.waiting();
      const staged = stagedAlready(candidate);
      const draft = staged && (await differenceFromStaged(candidate, staged, tarball));
      if (staged) return draft ? { outcome: 'failed', draft } : { outcome: 'staged', stageId: staged.id };
      if (!candidate.waiting && isHeldBack(failure)) return { outcome: 'staged', draft: stagedUnseen(candidate) };
    }

    if (!isTransient(failure) || attempt === ATTEMPTS) {
      const doubt =
        mayHaveArrived && (!now.holdings || same || (stage && !candidate.waiting))
          ? ' It may have arrived all the same.'
          : '';
      return failed(
        `${quote(registry.url)} did not take ${quote(spec)}: ${describeFailure(failure)}.${doubt}`,
        adviceOnUpload(failure, registry, stage),
      );
    }
    candidate.holdings = now.holdings ?? candidate.holdings;
    await sleep(PAUSE_MS * attempt);
  }
}
