import { groupBy, unique } from '../../base/collections.js';
import type { Skill } from '../../graph/graph.js';
import { digestFiles, type Digest } from '../../sources/digest.js';
import type { FileIndex } from '../../tree/file-index.js';
import { childOf, foldersAbove, relativeTo } from '../../tree/paths.js';
import { atBoth, type Both, type Moment, type StepChange } from './tie.js';

/** One file in one of several skills of the same name. */
export interface CopiedFile {
  skill: Both<Skill>;
  /** From the skill's folder. */
  name: string;
  path: Both<string>;
  /** Undefined where the file is not there. */
  digest: Both<Digest | undefined>;
}

type CopyPlace = Omit<CopiedFile, 'digest'>;

/** The same for two files that differ only cosmetically. */
export function contentOf({ digest }: CopiedFile, moment: Moment): string | undefined {
  return digest[moment]?.content ?? digest[moment]?.lfs ?? digest[moment]?.lf;
}

/** For each file that the change touched in a skill with namesakes, that file in all of them. */
export async function readCopiedFiles(change: StepChange): Promise<CopiedFile[][]> {
  const suspects = touchedCopies(change).filter((places) => !isOneObject(change.now.tree.files, places));
  if (suspects.length === 0) return [];
  const digests = await atBoth((moment) => {
    const { tree } = change[moment];
    const present = suspects
      .flat()
      .map(({ path }) => path[moment])
      .filter((path) => tree.files.isFile(path));
    return digestFiles(tree, present, change.now.graph.manifestsByName);
  });
  // A link, a folder or an unreadable file can be neither compared nor taken for missing.
  const isKnown = ({ path }: CopyPlace, moment: Moment): boolean =>
    digests[moment].has(path[moment]) || !change[moment].tree.files.exists(path[moment]);
  return suspects.map((places) =>
    places
      .filter((place) => isKnown(place, 'before') && isKnown(place, 'now'))
      .map((place) => ({
        ...place,
        digest: { before: digests.before.get(place.path.before), now: digests.now.get(place.path.now) },
      })),
  );
}

function touchedCopies({ before, now, touched, successors, config }: StepChange): CopyPlace[][] {
  const homes = new Set([before, now].flatMap(({ graph }) => graph.skills.map(({ dir }) => dir)));
  const touchedIn = groupBy(touched, (path) => foldersAbove(path).find((folder) => homes.has(folder)));
  const touchedNames = new Set<string>();
  successors.forEach((skill, { name, dir }) => {
    if (touchedIn.has(dir) || touchedIn.has(skill.dir)) touchedNames.add(name);
  });
  if (touchedNames.size === 0) return [];
  const kept = [...successors]
    .filter(([{ name }]) => touchedNames.has(name))
    .map(([earlier, skill]): Both<Skill> => ({ before: earlier, now: skill }));
  return [...groupBy(kept, (skill) => skill.before.name).values()].flatMap((copies) => {
    if (copies.length < 2) return [];
    const folders = copies.flatMap((skill) => [skill.before.dir, skill.now.dir]);
    const names = folders.flatMap((dir) => (touchedIn.get(dir) ?? []).map((path) => relativeTo(dir, path)));
    return unique(names).map((name) =>
      copies
        .map((skill) => ({
          skill,
          name,
          path: { before: childOf(skill.before.dir, name), now: childOf(skill.now.dir, name) },
        }))
        .filter(({ path }) => !config.ignores(path.now)),
    );
  });
}

/** git already knows them to be equal, or none is left, so none need be read. */
function isOneObject(files: FileIndex, copies: readonly CopyPlace[]): boolean {
  const objects = unique(copies.map(({ path }) => (files.entries.get(path.now) ?? { oid: '' }).oid));
  return objects.length < 2 && !objects.includes(undefined);
}
