import { remember } from '../base/collections.js';
import type { Skill } from '../graph/graph.js';
import { SUPPORT_FOLDERS } from '../model/well-known.js';
import type { ParsedSkill } from '../skill/parsed-skill.js';
import { digestFiles } from '../sources/snapshots.js';
import { childOf, foldersAbove, nameOf, parentOf, relativeTo } from '../tree/paths.js';
import type { Tree } from '../tree/tree.js';
import type { Head } from './head.js';

/** The skills that a change edited: new ones, and those whose text or support files differ in more than line ends. */
export async function findEdits(
  { graph, tree: head }: Head,
  base: Tree,
  earlier: ReadonlyMap<Skill, Skill>,
  touched: ReadonlySet<string>,
): Promise<Set<Skill>> {
  const edited = new Set<Skill>();
  const supportFiles = supportFilesByOwner(touched);
  const suspects: { skill: Skill; now: string; before: string }[] = [];

  for (const skill of graph.skills) {
    const before = earlier.get(skill);
    if (!before || (before.parsed !== skill.parsed && withoutStamps(before.parsed) !== withoutStamps(skill.parsed))) {
      edited.add(skill);
      continue;
    }
    for (const name of new Set([...(supportFiles.get(skill.dir) ?? []), ...(supportFiles.get(before.dir) ?? [])])) {
      suspects.push({ skill, now: childOf(skill.dir, name), before: childOf(before.dir, name) });
    }
  }

  const contentOf = async (tree: Tree, paths: string[]): Promise<(path: string) => string | undefined> => {
    const digests = await digestFiles(
      tree,
      paths.filter((path) => tree.files.isFile(path)),
    );
    return (path) => digests.get(path)?.lf ?? tree.files.entries.get(path)?.target;
  };
  const atHead = await contentOf(
    head,
    suspects.map(({ now }) => now),
  );
  const atBase = await contentOf(
    base,
    suspects.map(({ before }) => before),
  );
  for (const { skill, now, before } of suspects) if (atHead(now) !== atBase(before)) edited.add(skill);
  return edited;
}

/** Release tools stamp these fields on every skill, which reviews nothing. */
function withoutStamps({ text, bodyStart }: ParsedSkill): string {
  const frontmatter = text
    .slice(0, bodyStart)
    .replace(/^ {0,8}["']?(?:library_)?version["']? ?:.*\n/gm, '')
    .replace(/([{,] ?)(?:library_)?version:[^,}\n]{0,64}/g, '$1')
    .replace(/^metadata:\n(?! )/m, '');
  return frontmatter + text.slice(bodyStart);
}

function supportFilesByOwner(paths: Iterable<string>): Map<string, string[]> {
  const byOwner = new Map<string, string[]>();
  for (const path of paths) {
    for (const folder of foldersAbove(path)) {
      const owner = parentOf(folder);
      if (SUPPORT_FOLDERS.includes(nameOf(folder))) remember(byOwner, owner, () => []).push(relativeTo(owner, path));
    }
  }
  return byOwner;
}
