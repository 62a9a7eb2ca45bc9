import { remember } from '../base/collections.js';
import { decodeDocument } from '../base/decode.js';
import { LIMITS } from '../base/limits.js';
import { lineAround } from '../base/terms.js';
import type { Accusation, Rewrite } from '../evidence/claim.js';
import { unlessWrittenLater, withoutSpacing } from '../evidence/wrong-lines.js';
import { readBlobs } from '../git/blobs.js';
import type { Commit } from '../git/commits.js';
import { walkLog } from '../git/walk-log.js';
import type { Page } from '../pages/page.js';
import type { History, SkillPast } from '../staleness/skill-pasts.js';
import type { Tree } from '../tree/tree.js';

/** Whoever wrote a line after something was gone knew that, or meant something else by it. */

type Versions = SkillPast['versions'];

/** How many characters on one side of a term show that it is the same line, though that was edited since. */
const CONTEXT = { name: 6, value: 15 };

/** The versions of each page's skill, or of a file of `instructions`, newest first. */
export async function versionsOfPages(
  { commits, pasts }: History,
  tree: Tree,
  pages: readonly Page[],
): Promise<Map<Page['skill'], Versions>> {
  const versions = new Map([...pasts].map(([skill, past]) => [skill, past.versions]));
  const instructions = new Map(pages.filter((page) => page.isInstruction).map(({ file, skill }) => [file, skill]));
  const pathspecs = [...instructions.keys()].map((path) => `:(literal)${path}`);
  for (const { commit: hash, to, after: blob } of pathspecs.length > 0
    ? await walkLog(tree.repository, { pathspecs })
    : []) {
    const [commit, skill] = [commits.get(hash), instructions.get(to)];
    if (commit && blob && skill) remember(versions, skill, () => []).push({ commit, blob });
  }
  return versions;
}

export class EarlierLines {
  private readonly texts = new Map<Page['skill'], Promise<Map<string, string>>>();

  constructor(
    private readonly history: History,
    private readonly tree: Tree,
    private readonly versions: ReadonlyMap<Page['skill'], Versions>,
  ) {}

  /** The claim, if its words were written before `removal`. */
  async hold(claim: Accusation | Rewrite, removal: Commit): Promise<Accusation | Rewrite | undefined> {
    const { page, start, end, subject } = claim;
    const versions = this.versions.get(page.skill) ?? [];
    const texts = await remember(this.texts, page.skill, () =>
      readBlobs(
        this.tree.repository.root,
        versions.map(({ blob }) => blob),
        LIMITS.diffed.bytes,
        (bytes) => withoutSpacing(decodeDocument(bytes) ?? ''),
      ),
    );
    const wasThere = (words: string): boolean =>
      versions.some(
        ({ commit, blob }) => texts.get(blob)?.includes(words) && !this.history.commits.includes(commit, removal),
      );

    const { left, right } = page.around(claim);
    const [term, reach] = [
      withoutSpacing(page.text.slice(start, end)),
      CONTEXT[subject === 'value' ? 'value' : 'name'],
    ];
    const sides = [withoutSpacing(left).slice(-reach), withoutSpacing(right).slice(0, reach)];
    const places =
      subject === 'rule'
        ? [term]
        : [`${sides[0]}${term}`, `${term}${sides[1]}`].filter((one) => one.length >= term.length + reach);
    const isOld = wasThere(withoutSpacing(lineAround(page.text, start))) || places.some(wasThere);
    return isOld ? unlessWrittenLater(claim, wasThere) : undefined;
  }
}
