import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { remember } from '../base/collections.js';
import { quote } from '../base/words.js';
import type { Package } from '../graph/graph.js';
import { supportPagesOf } from '../graph/support-pages.js';
import { installedBeside } from '../tarball/installed-beside.js';
import { isSecretByName } from '../tarball/secrets.js';
import type { Shipment } from '../tarball/shipment.js';
import { absentByDesign } from '../tree/ignored.js';
import { foldersHolding, isInside, nameOf, relativeTo, resolveWritten } from '../tree/paths.js';
import type { Tree } from '../tree/tree.js';
import { inSkill, type Draft } from './draft.js';
import { shippingAdvice } from './files-advice.js';
import { isInSupportFolder, isMeant, isOwnFile } from './meant-files.js';
import { mentionsOf, type Mention } from './mentions.js';
import type { Side } from './side.js';
import { isNotes } from './standing.js';
import { asSureAs, omissionSeverity } from './tarball-rules.js';

export async function linkRules(side: Side): Promise<Draft[]> {
  const { tree, graph, config, tarballs, asked } = side;
  const support = await supportPagesOf(tree, graph, asked, config.ignores);
  const drafts: Draft[] = [];
  const dead: Mention[] = [];

  for (const skill of asked) {
    const listing = skill.package && tarballs.get(skill.package);
    const shipment = listing && !('failure' in listing) ? listing : undefined;
    const ships = shippingTest(skill.package, shipment);
    const isSuspect = (path: string, linked: boolean): boolean => {
      if (
        !linked &&
        !(isOwnFile(skill, path) && (tree.files.isFile(path) || isInSupportFolder(tree.files, skill, path)))
      )
        return false;
      return !ships(path) && (shipment !== undefined || !tree.files.exists(path));
    };
    if (isNotes(skill) || (shipment && !ships(skill.file))) continue;

    for (const [file, text] of [[skill.file, skill.parsed.text] as const, ...(support.get(skill) ?? [])]) {
      for (const mention of shipment && !ships(file)
        ? []
        : mentionsOf(skill, file, text, isSuspect, tree.files.under(skill.dir).length > 1)) {
        if (!tree.files.exists(mention.path)) {
          if (isMeant(side, mention, text)) dead.push(mention);
        } else if (skill.package && shipment)
          drafts.push(...leftBehind(side, skill.package, mention).map((draft) => asSureAs(shipment, draft)));
      }
    }
  }

  // A build may yet make a file that git ignores.
  const isByDesign = await absentByDesign(
    tree,
    dead.map(({ path }) => path),
  );
  return drafts.concat(dead.filter(({ path }) => !isByDesign(path)).map((mention) => broken(tree, mention)));
}

const withFolders = new WeakMap<Shipment, Set<string>>();

function shippingTest(pkg: Package | undefined, shipment: Shipment | undefined): (path: string) => boolean {
  if (!pkg || !shipment) return () => false;
  const folders = (): Set<string> => remember(withFolders, shipment, () => foldersHolding([...shipment.files]));
  return (path) =>
    path === pkg.dir ||
    (isInside(path, pkg.dir) &&
      (shipment.files.has(relativeTo(pkg.dir, path)) || folders().has(relativeTo(pkg.dir, path))));
}

function leftBehind(
  { tree, graph }: Side,
  pkg: Package,
  { skill, file, path, written, line, linked }: Mention,
): Draft[] {
  const place = { file, line, subject: written };
  if (!isInside(path, pkg.dir)) {
    if (installedBeside(graph.manifests, pkg, { file, written, path })) return [];
    const message = `The link to ${quote(written)} leaves ${quote(pkg.name)}, so it is dead wherever the package is installed alone.`;
    const fix = "Link to it by URL, or put the file in the skill's `references/`.";
    return [inSkill(skill, { code: 'link_leaves_package', message, fix, ...place, paths: [path], cause: pkg.name })];
  }
  // An export that is left out has a finding of its own.
  if (pkg.skills.some((other) => path === other.file || path === other.dir)) return [];
  const inner = relativeTo(pkg.dir, path);
  const isPrivate = inner.split('/').includes('_artifacts') || isSecretByName(inner);
  if (!linked && (isPrivate || /(?:^|\/)\./.test(inner))) return [];
  return [
    inSkill(skill, {
      code: 'reference_not_published',
      message: `${quote(skill.id)} ${linked ? 'links to' : 'names'} ${quote(inner)}, which would be left out of the tarball.`,
      fix: isPrivate
        ? 'Move the file to `references/`, or remove the link.'
        : `${shippingAdvice(tree, pkg, inner)}${linked ? ' Or link to it by URL.' : ''}`,
      ...place,
      severity: file === skill.file ? omissionSeverity(pkg) : 'warning',
      paths: [path, pkg.manifest.file],
      cause: path,
    }),
  ];
}

function broken({ files, repository, onDisk }: Tree, { skill, file, written, path, line, linked }: Mention): Draft {
  const [lookalike] = files.lookalikes(path);
  const fromRoot = resolveWritten('', relativeTo(skill.dir, path));
  const advice = (): string => {
    if (lookalike !== undefined) return `The letter case differs: the file is ${quote(lookalike)}.`;
    if (fromRoot && isInside(path, skill.dir) && files.exists(fromRoot))
      return `Links start at the skill's folder, and ${quote(fromRoot)} is at the root.`;
    if (onDisk && existsSync(join(repository.root, path))) return 'git has no file there. Commit one.';
    return `Add ${quote(nameOf(path))} there, or correct or remove the ${linked ? 'link' : 'name'}.`;
  };
  const message = linked
    ? `The link to ${quote(written)} leads to no file.`
    : `The skill has no file ${quote(written)}.`;
  return inSkill(skill, {
    code: 'broken_link',
    message,
    fix: advice(),
    file,
    line,
    paths: [path],
    subject: written.replace(/[#?].*/, ''),
    cause: path,
  });
}
