import { createHash } from 'node:crypto';
import { copyFileSync, lstatSync, mkdtempSync, readdirSync, readFileSync, rmSync, statSync, utimesSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Repository } from '../git/repository.js';

/**
 * git keeps times to the second, so it hashes each file that is as new as its index: after a checkout, most of
 * them. Given a copy of the index with a later time, it goes by sizes and times alone. What that would miss, a
 * change in the very second of the checkout, shows in the finer times of the file system.
 */
export interface FreshIndex {
  variables: NodeJS.ProcessEnv;
  hasChanged: (path: string, oid?: string) => boolean;
  remove: () => void;
}

const MOST_SAMPLED = 30;

/** Undefined where the index has settled. */
export function freshIndex({ root, top = root }: Repository): FreshIndex | undefined {
  const file = join(top, '.git', 'index');
  try {
    const { mtimeMs: written } = statSync(file);
    if (!holdsFileSince(top, written - (written % 1000))) return undefined;
    const folder = mkdtempSync(join(tmpdir(), 'skillgate-'));
    const [copy, later] = [join(folder, 'index'), new Date(Math.max(written, Date.now()) + 60_000)];
    copyFileSync(file, copy);
    utimesSync(copy, later, later);
    return {
      variables: { GIT_INDEX_FILE: copy },
      hasChanged: (path, oid) => hasChanged(`${root}/${path}`, written, oid),
      remove: () => rmSync(folder, { recursive: true, force: true }),
    };
  } catch {
    // git can do without.
    return undefined;
  }
}

/** A checkout writes in the order of names, so the last ones tell. */
function holdsFileSince(folder: string, time: number): boolean {
  const names = readdirSync(folder)
    .filter((name) => name !== '.git' && name !== 'node_modules')
    .sort()
    .slice(-MOST_SAMPLED);
  const stats = names.map((name) => lstatSync(join(folder, name)));
  return (
    stats.some(({ mtimeMs }) => mtimeMs >= time) ||
    (stats.at(-1)?.isDirectory() === true && holdsFileSince(join(folder, names.at(-1) ?? ''), time))
  );
}

function hasChanged(file: string, since: number, oid = ''): boolean {
  try {
    if (lstatSync(file).ctimeMs < since) return false;
    const bytes = readFileSync(file);
    return (
      createHash(oid.length > 40 ? 'sha256' : 'sha1')
        .update(`blob ${bytes.length}\0`)
        .update(bytes)
        .digest('hex') !== oid
    );
  } catch {
    return true;
  }
}
