import { remember } from '../base/collections.js';
import { decodeDocument } from '../base/decode.js';
import { LIMITS } from '../base/limits.js';
import { gather } from '../git/blobs.js';
import type { Repository } from '../git/repository.js';
import { isMarkdown } from '../markdown/headings.js';
import { SUPPORT_FOLDERS } from '../model/well-known.js';
import type { FileIndex } from '../tree/file-index.js';
import { scanIfPossible, type Tree } from '../tree/tree.js';
import type { Graph, Skill } from './graph.js';

/** Both evidence and the rules read these, on both sides of a change. Each version is read once. */
const texts = new WeakMap<Repository, Map<string, string | undefined>>();

const markdownByFolder = new WeakMap<FileIndex, Map<string, string[]>>();

/** Under each folder, the Markdown that would be its support pages if it were a skill's. */
function supportMarkdownIn({ paths }: FileIndex): Map<string, string[]> {
  const byFolder = new Map<string, string[]>();
  for (const name of SUPPORT_FOLDERS) {
    const start = new RegExp(`(?:^|/)${name}(?=/)`, 'g');
    for (const path of paths.filter((one) => one.includes(`${name}/`) && isMarkdown(one)))
      for (const { index } of path.matchAll(start)) remember(byFolder, path.slice(0, index), () => []).push(path);
  }
  return byFolder;
}

/** The Markdown in each skill's support folders, by path. */
export async function supportPagesOf(
  tree: Tree,
  graph: Graph,
  skills: readonly Skill[],
  ignores: (path: string) => boolean,
): Promise<Map<Skill, Map<string, string>>> {
  const { files } = tree;
  const skillFiles = new Set(graph.skills.map(({ file }) => file));
  const isPage = (path: string): boolean => files.isFile(path) && !skillFiles.has(path) && !ignores(path);
  const byFolder = remember(markdownByFolder, files, () => supportMarkdownIn(files));
  const paths = new Map(skills.map((skill) => [skill, byFolder.get(skill.dir)?.filter(isPage) ?? []]));

  const known = remember(texts, tree.repository, () => new Map<string, string | undefined>());
  const keyOf = (path: string): string => files.entries.get(path)?.oid ?? path;
  await scanIfPossible(
    tree,
    [...paths.values()].flat().filter((path) => !known.has(keyOf(path))),
    (path, size) =>
      size > LIMITS.diffed.bytes ? undefined : gather(size, (bytes) => known.set(keyOf(path), decodeDocument(bytes))),
  );
  const read = (own: string[]): Map<string, string> =>
    new Map(own.flatMap((path) => (known.get(keyOf(path)) ? [[path, known.get(keyOf(path)) ?? ''] as const] : [])));
  return new Map([...paths].map(([skill, own]) => [skill, read(own)]));
}
