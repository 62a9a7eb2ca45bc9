import { posix } from 'node:path';

/** Paths in a tree use `/`, are relative to its root, and name the root itself as the empty string. */

export function parentOf(path: string): string {
  return path.slice(0, Math.max(0, path.lastIndexOf('/')));
}

export function nameOf(path: string): string {
  return path.slice(path.lastIndexOf('/') + 1);
}

/** A file's name, less its extension. */
export const stemOf = (path: string): string => nameOf(path).replace(/\.\w+$/, '');

export function childOf(folder: string, path: string): string {
  return folder && path ? `${folder}/${path}` : folder || path;
}

export function isInside(path: string, folder: string): boolean {
  // The root of an upstream is `owner/repo:`, and no slash follows it.
  return (
    folder === '' ||
    (path.startsWith(folder) && (path.charAt(folder.length) === '/' || (folder.endsWith(':') && path !== folder)))
  );
}

export function relativeTo(folder: string, path: string): string {
  return folder === '' ? path : path.slice(folder.length + 1);
}

/** The folders above a path, nearest first, down to the root. */
export function foldersAbove(path: string): string[] {
  const folders: string[] = [];
  for (let folder = path; folder !== '';) folders.push((folder = parentOf(folder)));
  return folders;
}

/** Of values that are kept by folder, the nearest above a path. */
export function nearestAbove<T>(byFolder: ReadonlyMap<string, T>, path: string): T | undefined {
  return byFolder.get(foldersAbove(path).find((folder) => byFolder.has(folder)) ?? '');
}

const NEEDS_NORMALISING = /\\|\/\/|(?:^|\/)\.\.?(?:\/|$)|\/$/;

/** A path as a person wrote it, seen from `folder`. Undefined when it is absolute or climbs out of the tree. */
export function resolveWritten(folder: string, written: string): string | undefined {
  if (/^(?:[/\\]|[a-z]:[/\\]|~\/)/i.test(written)) return undefined;
  if (!NEEDS_NORMALISING.test(written)) return childOf(folder, written);
  const path = posix.join(folder, written.replaceAll('\\', '/')).replace(/\/$/, '');
  if (path === '..' || path.startsWith('../')) return undefined;
  return path === '.' ? '' : path;
}

/** Where the `#fragment` of a path's last part starts, or -1. */
export function fragmentStart(path: string): number {
  return path.indexOf('#', path.lastIndexOf('/'));
}

/** Every folder that holds one of these files, at any depth. */
export function foldersHolding(paths: readonly string[]): Set<string> {
  return new Set([...new Set(paths.map(parentOf))].flatMap((folder) => [folder, ...foldersAbove(folder)]));
}
