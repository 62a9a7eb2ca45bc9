import { LIMITS } from '../base/limits.js';
import { isInside, relativeTo } from '../tree/paths.js';
import type { Tarball } from './read-tarball.js';

/** What a package ships: predicted from a tree, or read from a real tarball. Paths start inside the package. */
export interface Shipment {
  files: ReadonlySet<string>;
  /** A file that is too large to compare, or cannot be read, is left out. */
  read: (paths: readonly string[]) => Promise<Map<string, Buffer>>;
  packed?: Tarball;
  /** In a release, the time before its first script ran. */
  packedSince?: number;
  /** The release packs another folder, so this prediction may be wrong. */
  doubtful?: boolean;
}

/** A shipment, or why its files could not be listed. */
export type Listing = Shipment | { failure: string };

/** Tells whether a path of the repository ships. */
export type Holder = (path: string) => boolean;

export function holderOf(dir: string, files: Pick<ReadonlySet<string>, 'has'>): Holder {
  return (path) => isInside(path, dir) && files.has(relativeTo(dir, path));
}

export function shipmentOf(tarball: Tarball): Shipment {
  return {
    files: new Set(tarball.files.keys()),
    read: async (paths) => {
      const wanted = new Set(paths);
      const entries =
        wanted.size > 0 ? await tarball.unpack((path, size) => wanted.has(path) && size <= LIMITS.compared.bytes) : [];
      return new Map(entries.map(({ path, content }) => [path, content]));
    },
    packed: tarball,
  };
}
