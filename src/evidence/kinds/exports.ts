import { groupBy, remember, unique } from '../../base/collections.js';
import type { Manifest } from '../../graph/manifest.js';
import { foldersAbove, isInside } from '../../tree/paths.js';
import type { Claim, Kind } from '../claim.js';
import { codeOf, shrunkCode, type CodeFile } from '../code/code-file.js';
import { isJavaScript } from '../code/lex.js';
import { subpathsOf, surfaceOf, type ReadFile, type Surface } from '../code/surface.js';
import { splitSpecifier, type Codebase } from '../codebase.js';
import { changedLinesOf, type ChangedFile, type Comparison } from '../../change/comparison.js';
import { importsIn, isTheSkillsOwn } from '../pages/own-examples.js';
import type { Page } from '../../pages/page.js';
import { readDocuments } from '../../tree/read-documents.js';
import { isCodeShaped, termFinder } from '../../base/terms.js';

/** Names that a package no longer offers, though its code may still hold them. */

interface Offer {
  manifest: Manifest;
  before: Map<string, Surface | undefined>;
  after: Map<string, Surface | undefined>;
}

export const exportedNames: Kind = async ({ comparison, pages, codebase }) => {
  const dropped = new Map<string, ChangedFile>();
  const reshaped = new Set<ChangedFile>();
  for (const file of shrunkCode(comparison).filter(({ path }) => isJavaScript(path))) {
    if (!mayHaveLostExport(file)) continue;
    const [before, after] = [codeOf(file).before.outline(), codeOf(file).after.outline()];
    for (const name of before.exports) if (!after.exports.has(name)) dropped.set(name, file);
    if (before.stars.some((from) => !after.stars.includes(from))) reshaped.add(file);
  }
  const findDropped = termFinder(new Set(dropped.keys()));
  for (const { text } of pages)
    for (const { term } of findDropped(text)) reshaped.add(dropped.get(term) as ChangedFile);

  const { manifests } = codebase.graph;
  const owners = groupBy(reshaped, ({ path }) =>
    manifests.get(foldersAbove(path).find((folder) => manifests.has(folder)) ?? ''),
  );
  const claims: Claim[][] = [];
  for (const [manifest, files] of owners) {
    if (!manifest?.name) continue;
    const fileOf = (name: string): string => (dropped.get(name) ?? files[0])?.path ?? '';
    claims.push(
      await unlessMoved(claimsOn(await offerOf(comparison, manifest), pages, codebase, fileOf), manifest, codebase),
    );
  }
  return claims.flat();
};

const EXPORTED_DECLARATION = /^export (?:async )?(?:function\*?|class|interface|type|enum) [\w$]+|^export const [\w$]+/;

function mayHaveLostExport(file: ChangedFile): boolean {
  const { removed, added } = changedLinesOf(file);
  const redeclared = new Set(added.flatMap((line) => EXPORTED_DECLARATION.exec(line)?.[0] ?? []));
  const hasList = /\bexport (?:type |const )?\{[^}\n]{0,500}\n/.test(file.before ?? '');
  return removed.some((line) =>
    /\bexport\b/.test(line)
      ? !redeclared.has(EXPORTED_DECLARATION.exec(line)?.[0] ?? '')
      : hasList && /^[\w$, ]+$/.test(line),
  );
}

/** A name that went to another package of the repository may still be spoken of, though not imported from here. */
async function unlessMoved(
  claims: (Claim & { isImported: boolean })[],
  { dir }: Manifest,
  codebase: Codebase,
): Promise<Claim[]> {
  const probes = unique(claims.filter(({ isImported }) => !isImported).map(({ term }) => term)).map((term) => {
    return {
      term,
      needles: [term],
      isIn: (code: CodeFile) => !isInside(code.path, dir) && code.outline().exports.has(term),
    };
  });
  const nowhere = new Set((await codebase.absent(probes)).map(({ term }) => term));
  return claims.map((claim) => ({ ...claim, sure: claim.sure && (claim.isImported || nowhere.has(claim.term)) }));
}

async function offerOf(comparison: Comparison, manifest: Manifest): Promise<Offer> {
  const texts = new Map<string, Promise<string | undefined>>();
  const today: ReadFile = async (path) =>
    comparison.byPath.get(path)?.after ??
    (comparison.tree.files.isFile(path)
      ? remember(texts, path, async () => (await readDocuments(comparison.tree, [path])).get(path))
      : undefined);
  const earlier: ReadFile = async (path) =>
    comparison.byPath.has(path) ? comparison.byPath.get(path)?.before : today(path);

  const offer: Offer = { manifest, before: new Map(), after: new Map() };
  for (const [subpath, targets] of [...subpathsOf(manifest.data)].slice(0, 100)) {
    if (subpath.includes('*') || !targets.some((target) => /\.[cm]?[jt]sx?$/.test(target))) continue;
    offer.before.set(subpath, await surfaceOf(earlier, manifest.dir, targets));
    offer.after.set(subpath, await surfaceOf(today, manifest.dir, targets));
  }
  return offer;
}

function claimsOn(
  { manifest, before, after }: Offer,
  pages: readonly Page[],
  codebase: Codebase,
  fileOf: (name: string) => string,
): (Claim & { isImported: boolean })[] {
  const lacks = (subpath: string, name: string): boolean =>
    after.get(subpath)?.open === false && !after.get(subpath)?.names.has(name);
  const withdrawn = (subpath: string, name: string): boolean =>
    before.get(subpath)?.names.has(name) === true && lacks(subpath, name);
  const names = new Set(
    [...before].flatMap(([subpath, surface]) => [...(surface?.names ?? [])].filter((name) => withdrawn(subpath, name))),
  );
  const find = termFinder(names);

  return pages.flatMap((page) =>
    find(page.text).flatMap((mention) => {
      const { term, start } = mention;
      const imports = importsIn(page)
        .filter(({ name }) => name === term)
        .map((item) => ({ ...item, ...splitSpecifier(item.from) }));
      const broken = imports.filter(({ name, subpath }) => name === manifest.name && withdrawn(subpath, term));
      const isImport = broken.some((item) => item.start === start);
      // Only the package's own skills speak of its names without saying where they come from.
      const isOfferedNowhere = [...after.keys()].every((subpath) => !after.get(subpath)?.names.has(term));
      const isNamed =
        isOfferedNowhere &&
        isCodeShaped(term) &&
        page.isInCode(mention) &&
        broken.length === imports.length &&
        (broken.length > 0 || page.skill.package?.manifest === manifest);
      if (!isImport && (!isNamed || isTheSkillsOwn(page, term, codebase))) return [];
      const isCitation = /^\W*source\b/i.test(page.around(mention).left);
      return {
        ...mention,
        page,
        subject: 'unexported' as const,
        sure: !isCitation,
        isImported: broken.length > 0,
        paths: [fileOf(term)],
      };
    }),
  );
}
