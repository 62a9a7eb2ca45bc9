import { readlinkSync } from 'node:fs';
import { join } from 'node:path';
import { once } from '../../base/collections.js';
import { LIMITS } from '../../base/limits.js';
import { quote } from '../../base/words.js';
import { gather } from '../../git/blobs.js';
import { skillFoldersOf } from '../../graph/plugins.js';
import { readFrontmatter } from '../../skill/frontmatter.js';
import { absentByDesign } from '../../tree/ignored.js';
import { foldersAbove, nameOf, parentOf } from '../../tree/paths.js';
import { readDocuments } from '../../tree/read-documents.js';
import { scanIfPossible, type Tree } from '../../tree/tree.js';
import type { Draft } from '../draft.js';
import type { Side } from '../side.js';
import { manifestFaults } from './manifest-faults.js';

/** Links and files that stand among the skills, and that no loader gets a skill from. */

const ABSOLUTE = /^(?:[/\\]|[a-z]:[/\\])/i;
const AMONG_SKILLS = /(?:^|\/)(?:skills(?:\/|$)|SKILL\.md$)/;
/** The agents that read these want a folder for each skill. */
const AGENTS_FOLDER = /(?:^|\/)\.(?:claude|agents|codex|github)\/skills$/;
const NO_SKILL = /^(?:skill|readme|index|agents|claude)\b|template|^[_.]/i;

export async function fileFaults(side: Side, paths: readonly string[]): Promise<Draft[]> {
  const { files } = side.tree;
  const links = paths.filter((path) => !files.isFile(path));
  const pages = paths.filter((path) => files.isFile(path) && path.endsWith('.md'));
  const manifests = paths.filter((path) => files.isFile(path) && path.endsWith('.json'));
  return [
    ...(await brokenLinks(side, links)),
    ...(await bareSkills(side, pages)),
    ...(await manifestFaults(side, manifests)),
  ];
}

async function brokenLinks({ tree, graph }: Side, links: readonly string[]): Promise<Draft[]> {
  const { files } = tree;
  const isDangling = (link: string): boolean => {
    const real = files.follow(link);
    return real !== undefined && !files.exists(link) && files.submoduleAround(real) === undefined;
  };
  const skillFolders = once(() => new Set(graph.skills.flatMap(({ dir, primary }) => (dir && !primary ? dir : []))));
  const among = links.filter(
    (link) => AMONG_SKILLS.test(link) || foldersAbove(link).some((folder) => skillFolders().has(folder)),
  );
  const written = await writtenTargets(tree, among);
  const targetOf = (link: string): string => written.get(link) ?? files.entries.get(link)?.target ?? '';
  const broken = among.filter((link) => isDangling(link) || ABSOLUTE.test(targetOf(link)));
  // A build or an install may yet make what git ignores.
  const isByDesign = await absentByDesign(tree, broken);

  return broken.flatMap((link): Draft | [] => {
    const target = targetOf(link);
    const isAbsolute = ABSOLUTE.test(target);
    if (!isAbsolute && (isByDesign(link) || /(?:^|\/)node_modules\//.test(target))) return [];
    return {
      code: 'broken_symlink',
      message: `The link leads to ${quote(target)}, ${isAbsolute ? 'an absolute path, which other machines do not have' : 'which is not there'}. Nothing is loaded from it.`,
      fix: `Point it at a path in the repository, written from ${quote(`${parentOf(link) || '.'}/`)}, or remove it.`,
      file: link,
      subject: link,
      cause: parentOf(link),
    };
  });
}

/** The work tree, and a base that is read beside it, give every target as a relative path. */
async function writtenTargets(tree: Tree, links: readonly string[]): Promise<Map<string, string>> {
  const targets = new Map<string, string>();
  if (tree.commit !== undefined)
    await scanIfPossible(tree, links, (link, size) =>
      size > LIMITS.pathLength ? undefined : gather(size, (bytes) => targets.set(link, bytes.toString())),
    );
  else if (!tree.staged)
    for (const link of links) {
      try {
        targets.set(link, readlinkSync(join(tree.repository.root, link)));
      } catch {
        // A sparse checkout, or a system without symlinks, has no link there.
      }
    }
  return targets;
}

async function bareSkills({ tree, graph, plugins }: Side, pages: readonly string[]): Promise<Draft[]> {
  const { files } = tree;
  const loaded = once(
    () =>
      new Set([
        ...plugins.flatMap((plugin) => skillFoldersOf(plugin, files)),
        ...graph.skills.map(({ dir }) => parentOf(dir)),
      ]),
  );
  // Any other folder of that name may belong to a program with a format of its own.
  const isLoaded = (folder: string): boolean =>
    AGENTS_FOLDER.test(folder) || (!folder.includes('.') && loaded().has(folder));
  const homeOf = (page: string): string => `${page.slice(0, -'.md'.length)}/SKILL.md`;
  const suspects = pages.filter(
    (page) => !NO_SKILL.test(nameOf(page)) && isLoaded(parentOf(page)) && !files.exists(homeOf(page)),
  );

  const drafts: Draft[] = [];
  for (const [page, text] of await readDocuments(tree, suspects)) {
    if ((await readFrontmatter(text)).fields?.data.description === undefined) continue;
    drafts.push({
      code: 'skill_without_folder',
      message: 'Agents look for a folder with a `SKILL.md` here, so this skill is never loaded.',
      fix: `Move it to ${quote(homeOf(page))}.`,
      file: page,
      line: 1,
      cause: parentOf(page),
    });
  }
  return drafts;
}
