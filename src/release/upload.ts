import { setTimeout as sleep } from 'node:timers/promises';
import { quote } from '../base/words.js';
import type { Outcome } from '../model/report.js';
import { type Draft, inManifest } from '../rules/draft.js';
import { checksumsOf, type Tarball } from '../tarball/read-tarball.js';
import { type Candidate, holdsSameContent, isInRegistry, otherContent } from './candidate.js';
import { ReleaseContext } from './context.js';
import { adviceOn, describeFailure, isTransient } from './explain.js';

const ATTEMPTS = 3;
const PAUSE_MS = 1000;

/** Uploads the tarball that was inspected. After any failure, what the registry holds decides the outcome. */
export async function upload(
  context: ReleaseContext,
  candidate: Candidate,
  tarball: Tarball,
  distTag: string,
): Promise<{ outcome: Outcome; draft?: Draft }> {
  const { package: pkg, registry, spec, version } = candidate;
  const failed = (message: string, fix: string): { outcome: Outcome; draft: Draft } => {
    return { outcome: 'failed', draft: inManifest(pkg, ['version'], { code: 'publish_failed', message, fix }) };
  };
  if ((await checksumsOf(tarball.path).catch(() => undefined))?.integrity !== tarball.integrity) {
    return failed(
      `The tarball of ${quote(spec)} changed after it was inspected.`,
      "Keep other packages' scripts out of the temporary folder.",
    );
  }

  let mayHaveArrived = false;
  for (let attempt = 1; ; attempt++) {
    context.say(`Publishing ${spec} to ${registry.url} as ${distTag}`);
    const failure = await registry.upload(tarball, distTag);
    if (!failure) return { outcome: 'published' };
    mayHaveArrived ||= isTransient(failure);

    const holdings = await registry.holdings(version);
    const now = { ...candidate, holdings: 'code' in holdings ? undefined : holdings };
    const same = isInRegistry(now) ? await holdsSameContent(now, tarball) : undefined;
    if (same === true) return { outcome: mayHaveArrived ? 'published' : 'already-published' };
    if (same === false) return { outcome: 'failed', draft: otherContent(candidate, 'error') };

    if (!isTransient(failure) || attempt === ATTEMPTS) {
      const doubt = mayHaveArrived && (!now.holdings || same) ? ' It may have arrived all the same.' : '';
      return failed(
        `${quote(registry.url)} did not take ${quote(spec)}: ${describeFailure(failure)}.${doubt}`,
        adviceOn(failure, registry),
      );
    }
    await sleep(PAUSE_MS * attempt);
  }
}
