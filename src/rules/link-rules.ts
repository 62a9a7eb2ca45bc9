import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { remember } from '../base/collections.js';
import { quote } from '../base/words.js';
import type { Package, Skill } from '../graph/graph.js';
import { linkedPath } from '../graph/linked-path.js';
import type { Analysis } from '../staleness/analysis.js';
import type { Listing } from '../tarball/list.js';
import { absentByDesign } from '../tree/ignored.js';
import { foldersAbove, isInside, nameOf, relativeTo, resolveWritten } from '../tree/paths.js';
import type { Tree } from '../tree/tree.js';
import { type Draft, inSkill } from './draft.js';
import { omissionSeverity, shippingAdvice } from './tarball-rules.js';

interface Link {
  skill: Skill;
  written: string;
  path: string;
  line: number;
}

export async function linkRules({ graph, tree }: Analysis, tarballs: ReadonlyMap<Package, Listing>): Promise<Draft[]> {
  const drafts: Draft[] = [];
  const dead: Link[] = [];
  const shippedPaths = new Map<ReadonlySet<string>, Set<string>>();
  const withFolders = (files: ReadonlySet<string>): Set<string> =>
    remember(shippedPaths, files, () => new Set([...files].flatMap((file) => [file, ...foldersAbove(file)])));

  for (const skill of graph.skills) {
    if (skill.parsed.links.length === 0) continue;
    const pkg = skill.package;
    const listing = pkg && tarballs.get(pkg);
    const shipped = listing && !('failure' in listing) ? withFolders(listing) : undefined;
    const ships = (path: string): boolean =>
      pkg !== undefined && isInside(path, pkg.dir) && shipped?.has(relativeTo(pkg.dir, path)) === true;
    if (shipped && !ships(skill.file)) continue;

    for (const link of linksOf(skill)) {
      if (ships(link.path)) continue;
      if (!tree.files.exists(link.path)) dead.push(link);
      // An export that is left out has a finding of its own.
      else if (
        pkg &&
        shipped &&
        isInside(link.path, pkg.dir) &&
        !pkg.skills.some(({ file, dir }) => link.path === file || link.path === dir)
      ) {
        drafts.push(unshipped(pkg, link));
      }
    }
  }

  // A build may yet make a file that git ignores.
  const isByDesign = await absentByDesign(
    tree,
    dead.map(({ path }) => path),
  );
  // A bare word, as in `[title](url)`, is a placeholder.
  const isBroken = ({ path, written }: Link): boolean => /[./]/.test(written) && !isByDesign(path);
  return drafts.concat(dead.filter(isBroken).map((link) => broken(tree, link)));
}

function linksOf(skill: Skill): Link[] {
  return skill.parsed.links.flatMap(({ text, line }) => {
    const path = linkedPath(skill, text);
    return path === undefined ? [] : [{ skill, written: text, path, line }];
  });
}

function unshipped(pkg: Package, { skill, path, line }: Link): Draft {
  const inner = relativeTo(pkg.dir, path);
  const isPrivate = inner.split('/').includes('_artifacts');
  return inSkill(skill, {
    code: 'reference_not_published',
    message: `${quote(skill.id)} links to ${quote(inner)}, which would be left out of the tarball.`,
    fix: isPrivate
      ? 'Move the file to `references/`, or remove the link.'
      : `${shippingAdvice(pkg, inner)} Or link to it by URL.`,
    line,
    severity: omissionSeverity(pkg),
    paths: [path, pkg.manifest.file],
  });
}

function broken({ files, repository, onDisk }: Tree, { skill, written, path, line }: Link): Draft {
  const [lookalike] = files.lookalikes(path);
  const fromRoot = resolveWritten('', relativeTo(skill.dir, path));
  const advice = (): string => {
    if (lookalike !== undefined) return `The letter case differs: the file is ${quote(lookalike)}.`;
    if (fromRoot && isInside(path, skill.dir) && files.exists(fromRoot))
      return `Links start at the skill's folder, and ${quote(fromRoot)} is at the root.`;
    if (onDisk && existsSync(join(repository.root, path))) return 'git has no file there. Commit one.';
    return `Add ${quote(nameOf(path))} there, or correct or remove the link.`;
  };
  const message = `The link to ${quote(written)} leads to no file.`;
  return inSkill(skill, { code: 'broken_link', message, fix: advice(), line, paths: [path] });
}
