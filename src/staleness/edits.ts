import { isDeepStrictEqual } from 'node:util';
import { asRecord, asText, remember } from '../base/collections.js';
import type { Skill } from '../graph/graph.js';
import { SUPPORT_FOLDERS } from '../model/well-known.js';
import type { ParsedSkill } from '../skill/parsed-skill.js';
import { sumOfLettersAndDigits, withoutCosmetics } from '../sources/content.js';
import { digestFiles } from '../sources/digest.js';
import { childOf, foldersAbove, nameOf, parentOf, relativeTo } from '../tree/paths.js';
import type { Tree } from '../tree/tree.js';
import type { Head } from './head.js';

/** The skills that a change edited: new ones, and those whose text or support files differ more than cosmetically. */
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
    if (!before || !saysTheSame(before.parsed, skill.parsed)) {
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
      graph.manifestsByName,
    );
    return (path) =>
      digests.get(path)?.content ??
      digests.get(path)?.lfs ??
      digests.get(path)?.lf ??
      tree.files.entries.get(path)?.target;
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

export function saysTheSame(a: ParsedSkill, b: ParsedSkill): boolean {
  if (a.text === b.text) return true;
  const bodyOf = ({ text, fields, bodyStart }: ParsedSkill): string => text.slice(fields ? bodyStart : 0);
  const [before, after] = [bodyOf(a), bodyOf(b)];
  return (
    isDeepStrictEqual(withoutStamps(a.fields?.data), withoutStamps(b.fields?.data)) &&
    (before === after ||
      (sumOfLettersAndDigits(before) === sumOfLettersAndDigits(after) &&
        withoutCosmetics('SKILL.md', before) === withoutCosmetics('SKILL.md', after)))
  );
}

/** Release tools stamp these fields on every skill, which reviews nothing. */
function withoutStamps(data: Record<string, unknown> = {}): object {
  const unstamped = (fields: Record<string, unknown>): object => {
    const description = asText(fields.description)?.trim().replace(/\s+/g, ' ');
    return { ...fields, description, version: undefined, library_version: undefined };
  };
  return { ...unstamped(data), metadata: unstamped(asRecord(data.metadata)) };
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
