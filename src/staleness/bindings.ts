import { nearest } from '../base/words.js';
import type { Source, SourcePlace } from '../graph/graph.js';
import { type Hashes, sameContent } from '../sources/hashes.js';
import { placeSource } from '../sources/places.js';
import { SourceReader } from '../sources/reader.js';

/** A source as a record or the base had it. */
export interface FormerSource {
  key: string;
  alias?: string;
  hashes?: Hashes;
}

/** What each source was before: by its path, else by its alias, else as the successor of one that is gone. */
export async function pairBindings<T extends FormerSource>(
  reader: SourceReader,
  sources: readonly Source[],
  former: readonly T[] = [],
): Promise<Map<Source, T>> {
  const pairs = new Map<Source, T>();
  const byKey = new Map(former.map((binding) => [binding.key, binding]));
  for (const source of sources) {
    const binding = byKey.get(source.key);
    if (binding) pairs.set(source, binding);
  }
  if (pairs.size === sources.length || former.length === 0) return pairs;

  const listed = new Set(sources.map(({ key }) => key));
  const byAlias = new Map(former.map((binding) => [binding.alias, binding]));
  for (const source of sources) {
    const binding = pairs.has(source) ? undefined : byAlias.get(source.alias);
    // A frontmatter alias is made up from a file name, so it only counts when its old path is no longer listed.
    if (binding && (source.origin === 'block' || !listed.has(binding.key))) pairs.set(source, binding);
  }

  const taken = new Set(pairs.values());
  const left = former.filter((binding) => !taken.has(binding) && !listed.has(binding.key));
  const fresh = sources.filter((source) => !pairs.has(source));
  if (left.length > 0 && fresh.length > 0) for (const pair of await successors(reader, fresh, left)) pairs.set(...pair);
  return pairs;
}

/** A source that is gone goes to the new one that holds its text, else to the one with the nearest path. */
async function successors<T extends FormerSource>(
  reader: SourceReader,
  fresh: readonly Source[],
  left: readonly T[],
): Promise<Map<Source, T>> {
  const placeOf = ({ key }: T): SourcePlace => placeSource(reader.tree.files, '', key);
  await reader.load([...fresh, ...left.map(placeOf)]);
  const gone = new Set(left.filter((binding) => reader.lacks(placeOf(binding))));
  if (gone.size > 0) await reader.examine(fresh.map((source) => ({ source })));

  const free = new Map(fresh.map((source) => [source.key, source]));
  const holdingItsText = ({ hashes }: T): string | undefined =>
    [...free.values()].find((source) =>
      [...reader.of(source)].some(([name, digest]) => sameContent(digest, hashes?.get(name))),
    )?.key;
  const withNearestPath = ({ key }: T): string | undefined => nearest(key, free.keys());

  const pairs = new Map<Source, T>();
  for (const find of [holdingItsText, withNearestPath]) {
    for (const binding of gone) {
      const source = free.get(find(binding) ?? '');
      if (!source) continue;
      pairs.set(source, binding);
      free.delete(source.key);
      gone.delete(binding);
    }
  }
  return pairs;
}
