import { groupBy, remember } from '../base/collections.js';
import { decodeDocument } from '../base/decode.js';
import { LIMITS } from '../base/limits.js';
import { number } from '../base/words.js';
import { type ChangedFile, Comparison } from '../change/comparison.js';
import { BY_CONTENT, BY_PATH, claimsIn } from '../evidence/all-kinds.js';
import type { Claim } from '../evidence/claim.js';
import type { Codebase } from '../evidence/codebase.js';
import { Scene } from '../evidence/scene.js';
import { type Found, withoutSpacing } from '../evidence/wrong-lines.js';
import { readBlobs } from '../git/blobs.js';
import type { Page } from '../pages/page.js';
import type { History } from '../staleness/skill-pasts.js';
import { readDocuments } from '../tree/read-documents.js';
import { looksGenerated, roleOf } from '../tree/roles.js';
import { EarlierLines, versionsOfPages } from './earlier-lines.js';
import { findGonePaths } from './gone-paths.js';
import { findSuspects, type Suspect } from './suspects.js';

/** What was there when a line was written, and is gone now. The kinds of evidence compare earlier files with today's. */

export interface PastClaims {
  found: Found[];
  /** The last commit that changed or removed each source. */
  lastChanges: ReadonlyMap<string, string>;
}

export async function pastClaims(
  history: History,
  pages: readonly Page[],
  codebase: Codebase,
  onProgress: (line: string) => void,
): Promise<PastClaims> {
  const { tree } = codebase;
  const versions = await versionsOfPages(history, tree, pages);
  const [first] = [...versions.values()].flatMap((own) => own.at(-1)?.commit ?? []).sort((a, b) => b.age - a.age);
  if (!first) return { found: [], lastChanges: new Map() };

  let read = 0;
  const [{ suspects, lastChanges }, gone] = await Promise.all([
    findSuspects(pages, codebase, first.hash, () => onProgress(`Reading commit ${number(++read)} since ${first.date}`)),
    findGonePaths(tree, first.hash),
  ]);

  const earlierLines = new EarlierLines(history, tree, versions);
  const found: Found[] = [];
  const blame = async (claim: Claim, hash = ''): Promise<void> => {
    const commit = history.commits.get(hash);
    const held = commit && claim.level !== 'point' && (await earlierLines.hold(claim, commit));
    if (held) found.push({ claim: held, introduced: null, commit });
  };
  for (const claim of await claimsIn(new Scene(gone.comparison, pages, codebase), BY_PATH)) {
    const [path = ''] = claim.paths;
    await blame(claim, gone.removals.get(gone.comparison.goneUnder(path)[0] ?? path));
  }

  const layers = inLayers(suspects);
  const today = await readDocuments(tree, [...new Set(suspects.map(({ path }) => path))]);
  for (const [index, layer] of layers.entries()) {
    onProgress(`Comparing earlier versions, ${index + 1} of ${layers.length}`);
    const byPath = new Map(layer.map((suspect) => [suspect.path, suspect]));
    for (const claim of await claimsIn(
      new Scene(await compareWithToday(layer, today, codebase), pages, codebase),
      BY_CONTENT,
    )) {
      const suspect = byPath.get(claim.paths[0] ?? '');
      if (suspect && didIt(suspect, claim)) await blame(claim, suspect.event.commit);
    }
  }
  // Of several commits that took the same words, the last one left the line wrong.
  found.sort((a, b) => (a.commit?.age ?? 0) - (b.commit?.age ?? 0));
  return { found, lastChanges: new Map([...lastChanges, ...gone.removals]) };
}

/** Versions of different files are compared together, so the work follows the most rewritten file, and not the length of history. */
function inLayers(suspects: readonly Suspect[]): Suspect[][] {
  const layers = new Map<number, Suspect[]>();
  for (const own of groupBy(suspects, ({ path }) => path).values())
    own.forEach((suspect, depth) => remember(layers, depth, () => []).push(suspect));
  return [...layers.values()];
}

async function compareWithToday(
  layer: readonly Suspect[],
  today: ReadonlyMap<string, string>,
  { tree, passedOver }: Codebase,
): Promise<Comparison> {
  const earlier = await readBlobs(
    tree.repository.root,
    layer.map(({ event }) => event.before),
    LIMITS.normalised.bytes,
    decodeDocument,
  );
  const files = layer.flatMap(({ event, path, suspected }): ChangedFile | [] => {
    const [before, after, exists] = [earlier.get(event.before ?? ''), today.get(path), tree.files.exists(path)];
    if (before !== undefined && !looksGenerated(before) && (!exists || after !== undefined))
      return { path, role: roleOf(path), existed: true, exists, before, after, suspected };
    passedOver.add(path);
    return [];
  });
  return new Comparison(tree, files, () => Promise.resolve(new Map()));
}

/** An earlier version differs from today's by later commits too. This one is blamed only for lines that it removed. */
function didIt({ removed }: Suspect, { before, term, subject }: Claim): boolean {
  if (subject === 'call' || subject === 'unexported') return true;
  const was = withoutSpacing(before ?? term);
  return removed
    .map(withoutSpacing)
    .some(
      (line) =>
        line.includes(was) ||
        (/[a-z\d]{3}/i.test(line) && was.includes(line.replace(/^[-#>+]+|^\d+\./, ''))) ||
        line.includes(withoutSpacing(term)),
    );
}
