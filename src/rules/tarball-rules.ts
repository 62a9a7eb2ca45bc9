import { remember, unique } from '../base/collections.js';
import { count, quote, quoteList } from '../base/words.js';
import type { Package, Skill } from '../graph/graph.js';
import type { Severity } from '../model/codes.js';
import { blockSources, membersOf } from '../sources/members.js';
import type { Analysis } from '../staleness/analysis.js';
import type { Listing } from '../tarball/list.js';
import { childOf, isInside, nameOf, relativeTo } from '../tree/paths.js';
import { type Draft, inManifest, inSkill } from './draft.js';

/** These judge the list of files that would ship, never the text of `files`. */
export function tarballRules(analysis: Analysis, tarballs: ReadonlyMap<Package, Listing>): Draft[] {
  const binders = bindersByDocument(analysis);
  return [...tarballs].flatMap(([pkg, listing]) => {
    if ('failure' in listing) {
      const message = `The files of ${quote(pkg.name)} cannot be listed: ${listing.failure}.`;
      return inManifest(pkg, ['files'], {
        code: 'unreadable_file',
        message,
        fix: 'Check that `npm pack --dry-run` works in its folder.',
      });
    }
    return [
      ...leakedFolder(pkg, listing, '_artifacts', 'artifacts_leaked'),
      ...leakedFolder(pkg, listing, '.agentpack', 'state_leaked'),
      ...unshippedSkills(pkg, listing),
      ...unshippedConfigs(analysis, pkg, listing),
      ...leakedSources(pkg, listing, binders),
    ];
  });
}

/** A plain package may keep skills for its contributors only. */
export function omissionSeverity(pkg: Package): Severity {
  return pkg.convention === 'plain' ? 'warning' : 'error';
}

export function shippingAdvice({ manifest }: Package, path: string): string {
  const top = path.split('/')[0] ?? path;
  const listed = Array.isArray(manifest.data.files) ? (manifest.data.files as string[]) : undefined;
  if (!listed)
    return `Remove the \`.npmignore\` or \`.gitignore\` rule that hides it, or list ${quote(`"${top}"`)} in \`files\`.`;
  const isListed = listed.some((entry) => entry.replace(/^\.?\/|\/$/g, '') === top);
  return isListed
    ? `${quote(top)} is in \`files\`, so look for a \`!\` entry there, a symlink, or a nested \`.npmignore\` or \`.gitignore\` that hides it.`
    : `Add ${quote(`"${top}"`)} to \`files\` in ${quote(manifest.file)}.`;
}

const MOST_NEGATIONS = 5;

function leakedFolder(pkg: Package, listing: ReadonlySet<string>, folderName: string, code: Draft['code']): Draft[] {
  const marker = `/${folderName}/`;
  const leaked = [...listing].filter((path) => path.includes(folderName) && `/${path}`.includes(marker)).sort();
  if (leaked.length === 0) return [];

  const folders = unique(leaked.map((path) => path.slice(0, `/${path}`.indexOf(marker) + folderName.length)));
  const negations =
    folders.length <= MOST_NEGATIONS ? folders.map((folder) => `"!${folder}"`) : [`"!**/${folderName}/**"`];
  const entries = pkg.manifest.data.files as string[] | undefined;
  // npm packs a file that is listed by name, whatever follows.
  const forced = entries?.filter((entry) => leaked.includes(entry.replace(/^\.?\//, ''))) ?? [];
  const first = forced.length > 0 ? `Remove ${quoteList(forced)} from \`files\`. ` : '';
  const shipped = unique([...listing].map((path) => path.split('/')[0])).filter(
    (top) => top !== folderName && top !== 'package.json',
  );
  const fix = entries
    ? `${first}Put ${quoteList(negations)} last in \`files\`; later entries win.`
    : `Add \`"files": [${[...shipped.sort().map((top) => JSON.stringify(top)), ...negations].join(', ')}]\` to \`package.json\`.`;
  const message = `${quote(pkg.name)} would publish ${count(leaked.length, 'private file')}: ${quoteList(leaked)}.`;
  return [inManifest(pkg, ['files'], { code, message, fix, paths: leaked.map((path) => childOf(pkg.dir, path)) })];
}

function unshippedSkills(pkg: Package, listing: ReadonlySet<string>): Draft[] {
  const severity = omissionSeverity(pkg);
  const left = pkg.skills.filter(
    ({ file }) => !listing.has(relativeTo(pkg.dir, file)) && !pkg.linkedSkills.includes(file),
  );
  const shipsAnyway = (link: string): boolean =>
    [link, `${link}/SKILL.md`].some((path) => listing.has(relativeTo(pkg.dir, path)));
  return [
    ...left.map((skill) => {
      const message = `${quote(skill.id)} would be left out of the tarball of ${quote(pkg.name)}.`;
      const fix = shippingAdvice(pkg, relativeTo(pkg.dir, skill.file));
      return inSkill(skill, {
        code: 'skill_not_published',
        message,
        fix,
        line: 1,
        severity,
        paths: [skill.file, pkg.manifest.file],
      });
    }),
    ...pkg.linkedSkills
      .filter((link) => !shipsAnyway(link))
      .map((link): Draft => {
        const message = `${quote(link)} is a symlink, and npm leaves symlinks out of the tarball of ${quote(pkg.name)}.`;
        return {
          code: 'skill_not_published',
          message,
          fix: 'Put the real files there, and link to them from the other place.',
          file: link,
          package: pkg,
          severity,
        };
      }),
  ];
}

function unshippedConfigs({ tree }: Analysis, pkg: Package, listing: ReadonlySet<string>): Draft[] {
  if (pkg.convention !== 'skillpm') return [];
  const isConfig = (path: string): boolean => !['.gitignore', '.npmignore', '.DS_Store'].includes(nameOf(path));
  const paths = tree.files
    .under(childOf(pkg.dir, 'configs'))
    .filter((path) => isConfig(path) && !listing.has(relativeTo(pkg.dir, path)));
  if (paths.length === 0) return [];
  const message = `${quote(pkg.name)} would be published without ${quoteList(paths.map((path) => relativeTo(pkg.dir, path)))}.`;
  return [
    inManifest(pkg, ['files'], { code: 'configs_not_published', message, fix: shippingAdvice(pkg, 'configs'), paths }),
  ];
}

function bindersByDocument({ graph, tree }: Analysis): Map<string, Skill[][]> {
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
  return [...listing].flatMap((path) => {
    const document = childOf(pkg.dir, path);
    const skills = binders.get(document)?.flat();
    const meantToShip = /^(?:readme(?:\.|$)|skill\.md$|package\.json$)/i.test(nameOf(path));
    if (!skills || meantToShip || skills.some(({ dir }) => isInside(document, dir))) return [];
    return inManifest(pkg, ['files'], {
      code: 'source_leaked',
      message: `${quote(pkg.name)} would publish ${quote(path)}, a source of ${quoteList(unique(skills.map(({ id }) => id)), 3)}.`,
      fix: `Keep it out with ${quote(`"!${path}"`)} last in \`files\`. If it is meant to ship, move it into the skill's folder.`,
      paths: [document],
    });
  });
}
