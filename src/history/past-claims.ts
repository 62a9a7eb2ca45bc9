import { groupBy, remember, unique } from '../base/collections.js';
import { number } from '../base/words.js';
import { type ChangedFile, Comparison } from '../change/comparison.js';
import { BY_CONTENT, BY_PATH, claimsIn } from '../evidence/all-kinds.js';
import { type Accusation, accuse, type Claim, type Rewrite } from '../evidence/claim.js';
import type { Codebase } from '../evidence/codebase.js';
import { Scene } from '../evidence/scene.js';
import { wasSplitOff } from '../evidence/split-off.js';
import type { Found } from '../evidence/wrong-lines.js';
import type { Log } from '../git/log.js';
import type { Page } from '../pages/page.js';
import type { History } from '../staleness/skill-pasts.js';
import { readDocuments } from '../tree/read-documents.js';
import { looksGenerated, roleOf } from '../tree/roles.js';
import { acrossRename } from './across-renames.js';
import { culpritOf, eventsBeside, manifestsChangedBy, withoutLayout } from './blame.js';
import { type DatedClaim, versionsOfPages, writtenInTime } from './earlier-lines.js';
import { blobsInTurn } from './earlier-texts.js';
import { findGonePaths } from './gone-paths.js';
import { findSuspects, type Suspect } from './suspects.js';

type Suspected = { claim: Accusation | Rewrite; suspect: Suspect };

const isAsserted = (claim: Claim): claim is Accusation | Rewrite => claim.level !== 'point';

/** What was there when a line was written, and is gone now. The kinds of evidence compare earlier files with today's. */
export async function pastClaims(
  history: History,
  pages: readonly Page[],
  codebase: Codebase,
  onProgress: (line: string) => void,
): Promise<Found[]> {
  const [{ log }, { tree }] = [history, codebase];
  const versions = await versionsOfPages(history, pages);
  const writings = unique([...versions.values()].flat().map(({ commit }) => commit));
  const [first] = writings.toSorted((a, b) => b.age - a.age);
  if (!first) return [];

  const ofPaths = async (): Promise<DatedClaim[]> => {
    const { comparison, lifetimeOf, wasReused } = findGonePaths(log, tree, first);
    return (await claimsIn(new Scene(comparison, pages, codebase), BY_PATH)).filter(isAsserted).flatMap((claim) => {
      const [path = ''] = claim.paths;
      const lifetime = lifetimeOf(path);
      return lifetime
        ? { claim: claim.level === 'rewrite' && wasReused(path) ? accuse(claim) : claim, ...lifetime }
        : [];
    });
  };
  const ofContent = async (): Promise<DatedClaim[]> => {
    const suspects = await findSuspects(
      history,
      writings.map(({ age }) => age),
      pages,
      codebase,
      (done, all) => onProgress(`Reading ${number(done)} of ${number(all)} changes since ${first.date}`),
    );
    return blamed(await claimsAgainst(suspects, pages, codebase, onProgress), log, codebase);
  };
  const found = await writtenInTime((await Promise.all([ofPaths(), ofContent()])).flat(), versions, log, tree);
  // Of several commits that took the same words, the last one left the line wrong.
  return found.sort((a, b) => (a.commit?.age ?? 0) - (b.commit?.age ?? 0));
}

async function claimsAgainst(
  suspects: readonly Suspect[],
  pages: readonly Page[],
  codebase: Codebase,
  onProgress: (line: string) => void,
): Promise<Suspected[]> {
  // Layer n has the nth suspect of each file, so the file with the most suspects sets the number of scenes.
  const byPath = groupBy(suspects, ({ path }) => path);
  const layers = new Map<number, Map<string, Suspect>>();
  for (const [path, own] of byPath)
    own.forEach((suspect, depth) => remember(layers, depth, () => new Map()).set(path, suspect));

  const today = await readDocuments(codebase.tree, [...byPath.keys()]);
  const found: Suspected[] = [];
  const read = blobsInTurn(
    codebase.tree,
    [...layers.values()].map((layer) => [...layer.values()].map(({ before }) => before)),
  );
  for (const [depth, layer] of layers) {
    onProgress(`Comparing earlier versions, ${depth + 1} of ${layers.size}`);
    const scene = new Scene(compareWithToday([...layer.values()], await read(depth), today, codebase), pages, codebase);
    for (const claim of (await claimsIn(scene, BY_CONTENT)).filter(isAsserted)) {
      const suspect = layer.get(claim.paths[0] ?? '');
      if (suspect) found.push({ claim, suspect });
    }
  }
  return found;
}

function compareWithToday(
  layer: readonly Suspect[],
  earlier: ReadonlyMap<string, string | undefined>,
  today: ReadonlyMap<string, string>,
  { tree, passedOver }: Codebase,
): Comparison {
  const files = layer.flatMap(({ before: oid, path, hints }): ChangedFile | [] => {
    const [before, after, exists] = [earlier.get(oid), today.get(path), tree.files.exists(path)];
    if (before !== undefined && !looksGenerated(before) && (!exists || after !== undefined))
      return { path, role: roleOf(path), existed: true, exists, before, after, hints };
    passedOver.add(path);
    return [];
  });
  return new Comparison(tree, files, () => Promise.resolve(new Map()));
}

/** Only a file with a claim has all of its versions read. */
async function blamed(found: readonly Suspected[], log: Log, codebase: Codebase): Promise<DatedClaim[]> {
  const { tree } = codebase;
  const [dated, manifestsOf] = [new Array<DatedClaim>(), manifestsChangedBy(log, tree)];
  const byPath = [...groupBy(found, ({ suspect }) => suspect.path)];
  const oids = byPath.map(([, own]) =>
    unique(own.map(({ suspect }) => suspect)).flatMap((suspect) =>
      [suspect, ...suspect.events, ...eventsBeside(suspect)].flatMap(({ before, after }) => [before, after]),
    ),
  );
  const read = blobsInTurn(tree, oids);
  for (const [at, [path, own]] of byPath.entries()) {
    const blobs = await read(at);
    const texts = new Map(unique(oids[at] ?? []).map((oid = '') => [oid, withoutLayout(blobs.get(oid) ?? '', path)]));
    for (const { claim, suspect } of own) {
      const culprit = culpritOf(claim, suspect, texts);
      const manifests = culprit && !tree.files.exists(path) ? await manifestsOf(culprit.commit) : [];
      const left = culprit && (await acrossRename(claim, culprit, log, tree));
      if (left && !(await wasSplitOff(left, manifests, codebase)))
        dated.push({ claim: left, removal: log.commitOf(culprit) });
    }
  }
  return dated;
}
