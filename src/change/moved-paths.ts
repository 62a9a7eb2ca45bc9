import { unique } from '../base/collections.js';
import { partsOf } from '../base/terms.js';
import { childOf, foldersAbove, nameOf, parentOf } from '../tree/paths.js';
import { retiringFolders, roleOf } from '../tree/roles.js';
import type { Comparison } from './comparison.js';
import { carriedOver, type Successor } from './successors.js';

/** Where a file or a folder that is gone went. */

const LEAST_CARRIED_BY_FILE = 0.95;
/** The share of a folder's files that must have moved together. */
const LEAST_MOVED_TOGETHER = 0.75;
const LEAST_MOVED_TO_BE_LIKELY = 0.3;
/** A framework gives all such files one name, and they look alike, so only the folder tells them apart. */
const NAMED_BY_FOLDER = /\/\+?(?:route|page|layout)\.\w+$/;

/** Where a file went, or the folders that the files of a folder went to, each with its share of them, the largest first. */
async function destinationsOf(comparison: Comparison, path: string, marks: string[] = []): Promise<[string, number][]> {
  const inside = comparison.goneUnder(path).filter((file) => !marks.includes(nameOf(file)));
  const files = inside.length > 0 ? inside : [path];
  const renames = await comparison.renames(files);
  const votes = new Map<string, number>();
  for (const file of files) {
    const [rest, to] = [file.slice(path.length), renames.get(file)];
    const place = to?.endsWith(rest) ? to.slice(0, to.length - rest.length) : undefined;
    if (place !== undefined) votes.set(place, (votes.get(place) ?? 0) + 1);
  }
  // In an audit, a file that was renamed before its folder moved is here under both names.
  const all = unique(files.map((file) => renames.get(file) ?? file)).length;
  return [...votes].map(([place, count]): [string, number] => [place, count / all]).sort((a, b) => b[1] - a[1]);
}

/** Where a file went, or a fair share of a folder's files. That is too little proof to rewrite a line by. */
export async function likelyPlacesOf(comparison: Comparison, path: string): Promise<string[]> {
  const places = (await destinationsOf(comparison, path)).filter(([, share]) => share >= LEAST_MOVED_TO_BE_LIKELY);
  return places.flatMap(([place]) =>
    roleOf(place) === roleOf(path) && !foldersAbove(path).includes(place) ? place : [],
  );
}

/** Where a file went, or a folder most of whose files went together. Files with a name in `marks` are not counted. */
export async function movedPath(
  comparison: Comparison,
  path: string,
  marks?: string[],
): Promise<Successor | undefined> {
  const [name] =
    (await destinationsOf(comparison, path, marks)).find(([, share]) => share >= LEAST_MOVED_TOGETHER) ?? [];
  if (name === undefined || retiringFolders(name).some((one) => !retiringFolders(path).includes(one))) return undefined;
  if (wasCopiedTwice(comparison, name) || wasSplit(comparison, path, name)) return undefined;
  if (comparison.byPath.has(path) && !keepsItsName(path, name) && !keepsItsText(comparison, path, name))
    return undefined;
  // A folder that was emptied into its parent is not that parent.
  const isMerged = foldersAbove(path).includes(name);
  // What became a fixture, or is built now, is no longer the thing to edit.
  const isRetired = roleOf(name) !== roleOf(path) && ['sample', 'generated'].includes(roleOf(name));
  return isMerged || isRetired ? undefined : { name, proof: 'same files' };
}

/** When an app is split in two, each may get the file, and git calls either one its move. */
function wasCopiedTwice({ files, byPath }: Comparison, to: string): boolean {
  const text = byPath.get(to)?.after;
  const namesakes = text ? files.filter(({ path }) => nameOf(path) === nameOf(to)) : [];
  const came = namesakes.filter(({ existed, after }) => !existed && after === text).length;
  return came > Math.max(1, namesakes.filter(({ exists, before }) => !exists && before === text).length);
}

/** `stats.py` became `stats_exact.py` and `stats_sampled.py`, and git calls the larger one its move. */
function wasSplit({ tree }: Comparison, from: string, to: string): boolean {
  const [, stem, ending = ''] = /^(.+)(\.\w+)$/.exec(childOf(parentOf(to), nameOf(from))) ?? [];
  const isPart = (path: string): boolean =>
    ['_', '-'].some((mark) => path.startsWith(stem + mark)) && path.endsWith(ending) && roleOf(path) === roleOf(from);
  return isPart(to) && tree.files.under(parentOf(to)).filter(isPart).length > 1;
}

/** Some word of the file's name carried over, in the singular or the plural. */
export function keepsItsName(from: string, to: string): boolean {
  if (NAMED_BY_FOLDER.test(from) && NAMED_BY_FOLDER.test(to)) return keepsItsName(parentOf(from), parentOf(to));
  const [before = [], after = []] = [from, to].map((path) =>
    partsOf(nameOf(path).replace(/(?<=.)\..*/, '')).map((part) => part.replace(/s$/, '')),
  );
  return nameOf(from) === nameOf(to) || before.some((part) => after.includes(part));
}

/** git calls it a rename when half of the text is the same, and two files made from one template have that. */
function keepsItsText({ byPath }: Comparison, from: string, to: string): boolean {
  const [before, after] = [byPath.get(from)?.before, byPath.get(to)?.after].map((text) => text?.match(/\S+/g));
  // Without both texts, as for an image, git's rename is trusted.
  return !before || !after || carriedOver(before, after) >= LEAST_CARRIED_BY_FILE;
}
