import { groupBy, remember, unique } from '../base/collections.js';
import { decodeLoosely } from '../base/decode.js';
import { globBase, isGlob } from '../tree/globs.js';
import { foldersAbove, nameOf } from '../tree/paths.js';
import type { Tree } from '../tree/tree.js';
import type { ChangedFile } from '../change/comparison.js';
import { anyOf, sieveFor } from '../base/terms.js';
import type { Page } from '../pages/page.js';
import { readingsOf } from '../pages/readings.js';

/** The answer is cached: `readChange`, the kinds and the ranking all need it, and finding it searches every page. */
const known = new WeakMap<readonly ChangedFile[], WeakMap<readonly Page[], Map<Page, ChangedFile[]>>>();

/** Which changed files each page rests on: its skill's sources, and what the skill links to or names. */
export function filesBehindPages(
  pages: readonly Page[],
  files: readonly ChangedFile[],
  tree: Tree,
): ReadonlyMap<Page, ChangedFile[]> {
  const byPages = remember(known, files, () => new WeakMap<readonly Page[], Map<Page, ChangedFile[]>>());
  return remember(byPages, pages, () => findFilesBehind(pages, files, tree));
}

function findFilesBehind(pages: readonly Page[], files: readonly ChangedFile[], tree: Tree): Map<Page, ChangedFile[]> {
  const behind = new Map<Page, ChangedFile[]>();
  if (files.length === 0) return behind;
  const byPath = new Map(files.map((file) => [file.path, file]));
  const byFolder = groupBy(
    files.flatMap((file) => foldersAbove(file.path).map((folder) => ({ folder, file }))),
    ({ folder }) => folder,
  );
  const names = new Set(files.map(({ path }) => nameOf(path)));
  const mayName = sieveOfFileNames(names);

  const namedIn = (page: Page): ChangedFile[] =>
    (mayName(page.text) ? page.paths() : []).flatMap(({ written, linked, start }) => {
      if (!names.has(nameOf(decodeLoosely(written)))) return [];
      // A bare `README.md` may be anyone's.
      const isTied = linked || written.includes('/') || page.isForContributors;
      const path = isTied
        ? readingsOf(page, written).find((reading) => byPath.has(reading) || tree.files.exists(reading))
        : undefined;
      const file = path === page.file ? undefined : byPath.get(tree.files.follow(path ?? '') ?? '');
      return file && !page.isDeclaration(start) ? file : [];
    });

  for (const [skill, own] of groupBy(pages, (page) => page.skill)) {
    const [main] = own;
    const sources = skill.sources.flatMap(({ path }) => {
      const real = tree.files.follow(isGlob(path) && !tree.files.exists(path) ? globBase(path) : path) ?? path;
      return (
        byPath.get(real) ??
        (byFolder.get(real) ?? []).map(({ file }) => file).filter((file) => main?.hasSource(file.path))
      );
    });
    const shared = main ? [...sources, ...namedIn(main)] : [];
    for (const page of own) {
      const all = unique(page === main ? shared : [...shared, ...namedIn(page)]).filter(
        ({ path }) => path !== page.file,
      );
      if (all.length > 0) behind.set(page, all);
    }
  }
  return behind;
}

/** Searching for a few extensions is several times as quick as searching for many names. */
function sieveOfFileNames(names: ReadonlySet<string>): (text: string) => boolean {
  // A link may write the other characters of a name as escapes.
  const tails = new Set([...names].map((name) => /[\w.-]*$/.exec(name)?.[0] ?? ''));
  const extensionOf = (tail: string): string | [] => /\.\w+$/.exec(tail)?.[0] ?? [];
  const hasPlainName = sieveFor([...tails].filter((tail) => !/\.\w+$/.test(tail)));
  const named = new RegExp(`(?:${anyOf(unique([...tails].flatMap(extensionOf)))})(?<=([\\w.-]{1,255}))`, 'g');
  // In `my%20notes.md` the pattern finds `20notes.md`, so the name is also tried without its first two characters.
  return (text) => {
    for (const { 1: name = '' } of text.matchAll(named)) if (tails.has(name) || tails.has(name.slice(2))) return true;
    return hasPlainName(text);
  };
}
