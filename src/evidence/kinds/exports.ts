import { groupBy, remember } from '../../base/collections.js';
import { isCodeShaped, termFinder } from '../../base/terms.js';
import { hasWord } from '../../base/word-search.js';
import type { FactChanges } from '../../change/fact-changes.js';
import type { FileFacts } from '../../code/facts.js';
import { IMPORTED_FROM, modulePathOf } from '../../code/python-imports.js';
import type { Manifest } from '../../graph/manifest.js';
import { fencesWith, originOf } from '../../pages/fences.js';
import { isInside, nameOf, nearestAbove, parentOf } from '../../tree/paths.js';
import { readDocuments } from '../../tree/read-documents.js';
import { accuse, type Claim } from '../claim.js';
import { splitSpecifier } from '../own-packages.js';
import type { Kind, Scene } from '../scene.js';
import { type ReadFile, surfaceOf } from '../surface.js';

/** Names that a package or a Python module no longer offers, though the repository's code may still hold them. */

const MOST_SUBPATHS = 100;
const IMPORTED_IN_SPAN = /`from ([\w.]+) import (?:\w+, )*$/;

const known = new WeakMap<FileFacts, Set<string>>();
const exportsOf = (file: FileFacts): Set<string> =>
  remember(
    known,
    file,
    () =>
      new Set(
        file.facts
          .filter(({ kind, visible, owner }) => kind === 'definition' && visible && !owner)
          .map(({ name }) => name),
      ),
  );

export const exportedNames: Kind = async (scene) => {
  const files = await scene.factChanges();
  const { manifests } = scene.codebase.graph;
  const narrowed = files.filter(({ before, had, has }) => {
    const kept = exportsOf(has);
    const isLost = (name: string): boolean => !kept.has(name) && scene.codebase.spoken.has(name);
    return (
      /\.[cm]?[jt]sx?$/.test(before.path) &&
      ([...exportsOf(had)].some(isLost) || had.passesOn.some((from) => !has.passesOn.includes(from)))
    );
  });
  const claims: Claim[][] = [];
  const owners = groupBy(narrowed, ({ before }) => nearestAbove(manifests, before.path));
  for (const [manifest, own] of owners) if (manifest?.name) claims.push(await withdrawnFrom(manifest, own, scene));
  for (const file of files.filter(({ before }) => before.path.endsWith('.py')))
    claims.push(await leftModule(file, scene));
  return claims.flat();
};

/** `withdrawn` maps a name to the subpaths that no longer offer it. `offered` has those that some subpath offers. */
async function compareSurfaces(
  manifest: Manifest,
  files: readonly FactChanges[],
  { comparison, codebase }: Scene,
): Promise<{ withdrawn: Map<string, string[]>; offered: Set<string> }> {
  const texts = new Map<string, Promise<Map<string, string>>>();
  const today = async (path: string): Promise<string | undefined> =>
    comparison.byPath.get(path)?.after ??
    (comparison.tree.files.isFile(path)
      ? (await remember(texts, path, () => readDocuments(comparison.tree, [path]))).get(path)
      : undefined);
  const earlier: typeof today = async (path) =>
    comparison.byPath.has(path) ? comparison.byPath.get(path)?.before : today(path);
  /** Only a module that has one of `names`, or passes others on, is parsed. */
  const reader =
    (textOf: typeof today, names?: readonly string[]): ReadFile =>
    async (path) => {
      const text = await textOf(path);
      if (text === undefined) return undefined;
      const matters = !names || /export (?:type )?\*|require\(/.test(text) || names.some((name) => text.includes(name));
      const file = codebase.version(path, matters ? text : '');
      return names ? file.readDeclaring(names) : file.read(({ body }) => !body);
    };

  const atStake = files.flatMap(({ had, has }) => [...exportsOf(had)].filter((name) => !exportsOf(has).has(name)));
  for (const { before, had, has } of files)
    for (const from of had.passesOn.filter((one) => one.startsWith('.') && !has.passesOn.includes(one)))
      atStake.push(...(await surfaceOf(reader(earlier), parentOf(before.path), [from])).names);
  const names = atStake.filter((name) => name !== 'default' && codebase.spoken.has(name));

  const { facts } = await codebase.version(manifest.file, manifest.text).read();
  const subpaths = names.length > 0 ? facts.filter(({ kind, name }) => kind === 'subpath' && !name.includes('*')) : [];
  const [withdrawn, offered] = [new Map<string, string[]>(), new Set<string>()];
  for (const { name: subpath, value = '' } of subpaths.slice(0, MOST_SUBPATHS)) {
    const now = await surfaceOf(reader(today, names), manifest.dir, value.split('\n'));
    for (const name of now.names) offered.add(name);
    const lacking = now.open ? [] : names.filter((name) => !now.names.has(name));
    const was =
      lacking.length > 0 ? await surfaceOf(reader(earlier, lacking), manifest.dir, value.split('\n')) : undefined;
    for (const name of lacking.filter((one) => was?.names.has(one))) remember(withdrawn, name, () => []).push(subpath);
  }
  return { withdrawn, offered };
}

async function withdrawnFrom(manifest: Manifest, files: readonly FactChanges[], scene: Scene): Promise<Claim[]> {
  const pages = scene.pages.filter(
    ({ text, skill }) => text.includes(manifest.name ?? '') || skill.package?.manifest === manifest,
  );
  const [first] = files;
  if (!first || pages.length === 0) return [];
  const { withdrawn, offered } = await compareSurfaces(manifest, files, scene);
  const find = termFinder(new Set(withdrawn.keys()));
  const claims: Claim[] = [];
  for (const page of pages) {
    for (const place of find(page.text).filter((one) => page.isInCode(one))) {
      const { term, start } = place;
      const isBroken = (module = ''): boolean =>
        splitSpecifier(module).name === manifest.name &&
        (withdrawn.get(term) ?? []).includes(splitSpecifier(module).subpath);
      const imports = (await fencesWith(page, term)).flatMap(({ at, imports }) =>
        imports.filter((one) => at + one.start === start),
      );
      // Only the package's own skills speak of its names without saying where they come from.
      const { module, isDeclared } = await originOf(page, term);
      const isOnlyOurs = async (): Promise<boolean> =>
        page.skill.package?.manifest === manifest &&
        !isDeclared &&
        page.text[start - 1] !== '.' &&
        // A sentence may describe a name that is now private. Only a call or an example needs the export.
        (page.text.startsWith('(', place.end) || page.codeAt(start)?.language !== undefined) &&
        ((await scene.codebase.product())?.holding(term).every(({ path }) => isInside(path, manifest.dir)) ?? false);
      const isNamed =
        isCodeShaped(term) &&
        !offered.has(term) &&
        // A key of an object is no use of the export.
        !page.text.startsWith(':', place.end) &&
        !/^\W*source\b/i.test(page.around(place).left) &&
        (module ? isBroken(module) : await isOnlyOurs());
      const [{ before, had } = first] = files.filter((file) => exportsOf(file.had).has(term));
      const fact = had.facts.find(({ name }) => name === term);
      if (isNamed || imports.some((one) => isBroken(one.module)))
        claims.push(
          accuse({ ...place, page, subject: 'unexported', paths: [before.path], before: fact && before.lineOf(fact) }),
        );
    }
  }
  return claims;
}

/** A Python module offers all that it defines or imports. */
async function leftModule({ before, after, had, has }: FactChanges, scene: Scene): Promise<Claim[]> {
  if (after.path !== before.path || after.text === '' || has.passesOn.length > 0 || after.holds('__getattr__'))
    return [];
  const isSubmodule = (name: string): boolean =>
    ['.py', '/__init__.py'].some((end) =>
      scene.codebase.tree.files.isFile(`${modulePathOf(before.path)}/${name}${end}`),
    );
  const offered = [...exportsOf(had), ...had.imports.map(({ local }) => local)].filter(
    (name) => name && !after.holds(name) && !isSubmodule(name),
  );
  const find = termFinder(new Set(offered));
  const claims: Claim[] = [];
  // Any import of it spells out the module's own name.
  const ownName = nameOf(modulePathOf(before.path));
  for (const page of scene
    .pagesFor(offered.length > 0 ? [ownName] : [])
    .filter(({ text }) => hasWord(text, ownName, IMPORTED_FROM))) {
    for (const place of find(page.text)) {
      const fences = await fencesWith(page, place.term);
      const module =
        fences.flatMap(({ at, imports }) => imports.filter((one) => at + one.start === place.start))[0]?.module ??
        IMPORTED_IN_SPAN.exec(page.around(place).left)?.[1];
      const isThisOne = module && `/${modulePathOf(before.path)}`.endsWith(`/${module.replaceAll('.', '/')}`);
      if (isThisOne && (module.includes('.') || before.path.endsWith('__init__.py')))
        claims.push(accuse({ ...place, page, subject: 'unexported', paths: [before.path] }));
    }
  }
  return claims;
}
