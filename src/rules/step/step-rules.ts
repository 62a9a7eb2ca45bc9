import { CannotRunError } from '../../base/errors.js';
import type { Base } from '../../staleness/base.js';
import type { Draft } from '../draft.js';
import type { Side } from '../side.js';
import { anchorTies } from './anchor-ties.js';
import { copyTies } from './copy-ties.js';
import { digestTies } from './digest-ties.js';
import { marketplaceTies } from './marketplace-ties.js';
import { mirrorTies } from './mirror-ties.js';
import { readmeTies } from './readme-ties.js';
import { newlyBroken, type StepChange, type TieFinder } from './tie.js';

const KINDS: TieFinder[] = [copyTies, mirrorTies, readmeTies, marketplaceTies, digestTies, anchorTies];

/** What was equal or complete at the base, and no longer is. */
export async function stepRules(now: Side, before: Base): Promise<Draft[]> {
  const { config, plugins } = now;
  const successors = new Map([...before.earlier].map(([skill, earlier]) => [earlier, skill]));
  const change: StepChange = { before, now, config, plugins, touched: before.touched, successors };
  const drafts = new Map<string, Draft>();
  for (const findTies of KINDS) {
    try {
      // Several ties can miss one thing, as when a folder mirrors two others.
      for (const draft of newlyBroken(await findTies(change)))
        drafts.set([draft.code, draft.file, draft.line, draft.subject].join('\0'), { ...draft, introduced: true });
    } catch (error) {
      // A partial clone may be unable to get the base's files, and no warning is worth failing a check for.
      if (!(error instanceof CannotRunError)) throw error;
    }
  }
  return [...drafts.values()];
}
