import { unique } from '../base/collections.js';
import { quote, quoteList } from '../base/words.js';
import type { Package } from '../graph/graph.js';
import { filesOf } from '../graph/manifest.js';
import { SUPPORT_FOLDERS } from '../model/well-known.js';
import { isSecretByName } from '../tarball/secrets.js';
import { childOf, isInside, relativeTo } from '../tree/paths.js';
import type { Tree } from '../tree/tree.js';
import { entryFor, pathsUnder, PRIVATE_FOLDER, suggestedFiles, type Packing } from './suggested-files.js';

/** What to write in `files`. Advice that stops one leak must not start another. */

const MOST_NEGATIONS = 5;

const listed = (entries: readonly string[]): string[] => entries.map((entry) => JSON.stringify(entry));

/** How to make a file that is left out ship, and nothing private beside it. */
export function shippingAdvice(tree: Tree, { manifest, dir }: Package, path: string): string {
  const entries = filesOf(manifest)?.map((entry) => entry.replace(/^\.?\/|\/$/g, ''));
  if (!entries) return 'Remove the `.npmignore` or `.gitignore` rule that hides it.';
  const covering = entries.find((entry) => entry === path || isInside(path, entry));
  if (covering !== undefined)
    return `${quote(covering)} is in \`files\`, so look for a \`!\` entry there, a symlink, or a nested \`.npmignore\` or \`.gitignore\` that hides it.`;

  const usual = [relativeTo(dir, manifest.skillsRoot), ...SUPPORT_FOLDERS, 'configs'].find(
    (one) => one !== '' && (path === one || isInside(path, one)),
  );
  // A team that lists its skills one by one may be keeping others back.
  const isPicked = usual !== undefined && entries.some((entry) => isInside(entry, usual));
  const wanted = isPicked || usual === undefined ? path.replace(/\/SKILL\.md$/, '') : usual;
  const inside = pathsUnder(tree, childOf(dir, wanted)).map((file) => relativeTo(dir, file));
  const hidden = unique(inside.flatMap((file) => PRIVATE_FOLDER.exec(file)?.[0] ?? (isSecretByName(file) ? file : [])));
  return `Add ${listed([entryFor(wanted), ...hidden.map((file) => `!${entryFor(file)}`)])
    .map(quote)
    .join(', ')} to \`files\` in ${quote(manifest.file)}.`;
}

export function leakAdvice(packing: Packing, leaked: readonly string[]): string {
  const entries = filesOf(packing.pkg.manifest);
  if (!entries) return `Add \`"files": [${listed(suggestedFiles(packing)).join(', ')}]\` to \`package.json\`.`;

  const places = unique(leaked.map((path) => PRIVATE_FOLDER.exec(path)?.[0] ?? path));
  const anywhere = unique(leaked.map((path) => PRIVATE_FOLDER.exec(path)?.[1])).map((name) => `!**/${name}/**`);
  const negations = places.length <= MOST_NEGATIONS ? places.map((path) => `!${entryFor(path)}`) : anywhere;
  // npm packs a file that is listed by name, whatever follows.
  const forced = entries.filter((entry) => leaked.includes(entry.replace(/^\.?\//, '')));
  const first = forced.length > 0 ? `Remove ${quoteList(forced)} from \`files\`. ` : '';
  return `${first}Put ${quoteList(listed(negations))} last in \`files\`; later entries win.`;
}
