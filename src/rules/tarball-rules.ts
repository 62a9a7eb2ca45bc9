import { once, remember, unique } from '../base/collections.js';
import { count, quote, quoteList } from '../base/words.js';
import type { Graph, Package, Skill } from '../graph/graph.js';
import type { Severity } from '../model/codes.js';
import { blockSources, membersOf } from '../sources/members.js';
import { secretsIn } from '../tarball/secrets.js';
import type { Shipment } from '../tarball/shipment.js';
import { childOf, isInside, nameOf, relativeTo } from '../tree/paths.js';
import type { Tree } from '../tree/tree.js';
import { inManifest, type Draft } from './draft.js';
import { leakAdvice, shippingAdvice } from './files-advice.js';
import { ignoredFiles } from './ignored-files.js';
import { packedRules } from './packed-rules.js';
import { runtimeRules } from './runtime-rules.js';
import type { Side } from './side.js';
import { unshippedSkills } from './unshipped-skills.js';

/** These judge the list of files that would ship, never the text of `files`. */
export async function tarballRules(side: Side): Promise<Draft[]> {
  const { graph, tree, tarballs } = side;
  const binders = once(() => bindersByDocument(graph, tree));
  const drafts: Draft[][] = [];
  for (const [pkg, listing] of tarballs) {
    if ('failure' in listing) {
      const message = `The files of ${quote(pkg.name)} cannot be listed: ${listing.failure}.`;
      const fix = 'Check that `npm pack --dry-run` works in its folder.';
      drafts.push([inManifest(pkg, ['files'], { code: 'unreadable_file', message, fix })]);
      continue;
    }
    const { files, packed } = listing;
    const secrets = await secretsIn(listing);
    const advice = (leaked: readonly string[]): string =>
      leakAdvice({ tree, pkg, files, bound: binders(), secrets }, leaked);
    const own = [
      ...leakedFolder(pkg, files, '_artifacts', 'artifacts_leaked', advice),
      ...leakedFolder(pkg, files, '.agentpack', 'state_leaked', advice),
      ...secrets.map((path) => leakedSecret(pkg, path, advice)),
      ...(await unshippedSkills(side, pkg, listing, omissionSeverity(pkg))),
      ...unshippedConfigs(tree, pkg, files),
      ...leakedSources(pkg, files, binders()),
      ...(await ignoredFiles(tree, pkg, listing)),
      ...(await runtimeRules(side, pkg, listing)),
      ...(packed ? packedRules(tree, pkg, packed) : []),
    ];
    drafts.push(own.map((draft) => asSureAs(listing, draft)));
  }
  return drafts.flat();
}

/** A prediction for a folder that the release does not pack gives warnings at most. */
export function asSureAs({ doubtful }: Shipment, draft: Draft): Draft {
  return doubtful && draft.severity !== 'notice' ? { ...draft, severity: 'warning' } : draft;
}

/** A plain package may keep skills for its contributors only. */
export function omissionSeverity(pkg: Package): Severity {
  return pkg.convention === 'plain' ? 'warning' : 'error';
}

function leakedFolder(
  pkg: Package,
  files: ReadonlySet<string>,
  folderName: string,
  code: Draft['code'],
  advice: (leaked: readonly string[]) => string,
): Draft[] {
  const leaked = [...files]
    .filter((path) => path.includes(folderName) && `/${path}`.includes(`/${folderName}/`))
    .sort();
  if (leaked.length === 0) return [];
  const message = `${quote(pkg.name)} would publish ${count(leaked.length, 'private file')}: ${quoteList(leaked)}.`;
  const paths = leaked.map((path) => childOf(pkg.dir, path));
  return [inManifest(pkg, ['files'], { code, message, fix: advice(leaked), paths, subjects: leaked })];
}

function leakedSecret(pkg: Package, path: string, advice: (leaked: readonly string[]) => string): Draft {
  return inManifest(pkg, ['files'], {
    code: 'secret_leaked',
    message: `${quote(pkg.name)} would publish ${quote(path)}, which is a kind of file that holds credentials.`,
    fix: `Move it out of the package. Or: ${advice([path])}`,
    paths: [childOf(pkg.dir, path)],
    subject: path,
  });
}

function unshippedConfigs(tree: Tree, pkg: Package, listing: ReadonlySet<string>): Draft[] {
  if (pkg.convention !== 'skillpm') return [];
  const isConfig = (path: string): boolean => !['.gitignore', '.npmignore', '.DS_Store'].includes(nameOf(path));
  const paths = tree.files
    .under(childOf(pkg.dir, 'configs'))
    .filter((path) => isConfig(path) && !listing.has(relativeTo(pkg.dir, path)));
  if (paths.length === 0) return [];
  const message = `${quote(pkg.name)} would be published without ${quoteList(paths.map((path) => relativeTo(pkg.dir, path)))}.`;
  return [
    inManifest(pkg, ['files'], {
      code: 'configs_not_published',
      message,
      fix: shippingAdvice(tree, pkg, 'configs'),
      paths,
      subjects: paths.map((path) => relativeTo(pkg.dir, path)),
    }),
  ];
}

function bindersByDocument(graph: Graph, tree: Tree): Map<string, Skill[][]> {
  const bySource = new Map<string, Skill[]>();
  for (const skill of graph.skills) {
    for (const { path } of blockSources(skill)) remember(bySource, path, () => []).push(skill);
  }
  const byDocument = new Map<string, Skill[][]>();
  for (const [path, skills] of bySource) {
    for (const document of membersOf(tree.files, path).values()) remember(byDocument, document, () => []).push(skills);
  }
  return byDocument;
}

function leakedSources(pkg: Package, listing: ReadonlySet<string>, binders: ReadonlyMap<string, Skill[][]>): Draft[] {
  return [...(binders.size > 0 ? listing : [])].flatMap((path) => {
    const document = childOf(pkg.dir, path);
    const skills = binders.get(document)?.flat();
    const meantToShip = /^(?:readme(?:\.|$)|skill\.md$|package\.json$)/i.test(nameOf(path));
    if (!skills || meantToShip || skills.some(({ dir }) => isInside(document, dir))) return [];
    return inManifest(pkg, ['files'], {
      code: 'source_leaked',
      message: `${quote(pkg.name)} would publish ${quote(path)}, a source of ${quoteList(unique(skills.map(({ id }) => id)), 3)}.`,
      fix: `Keep it out with ${quote(`"!${path}"`)} last in \`files\`. If it is meant to ship, move it into the skill's folder.`,
      paths: [document],
      subject: path,
    });
  });
}
