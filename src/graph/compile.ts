import { basename } from 'node:path';
import { groupBy, sortBy, unique } from '../base/collections.js';
import { LIMITS, type SizeLimit } from '../base/limits.js';
import type { Config } from '../config/config.js';
import { parseSkill } from '../skill/parse.js';
import type { ParsedSkill } from '../skill/parsed-skill.js';
import { nameOf, parentOf } from '../tree/paths.js';
import { readTexts, unreadable, type Text, type Tree } from '../tree/tree.js';
import { exporterOf, findCandidates, findLinkedSkills, type LinkedSkill } from './discover.js';
import { linkSkills } from './edges.js';
import type { Graph, Package, Skill } from './graph.js';
import { parseManifest, unscoped, type Manifest } from './manifest.js';
import { hasToDoWithSkills, toPackage } from './conventions.js';

/** What another tree has already parsed, for files that are the same in both. */
export interface Reusable {
  skills: ReadonlyMap<string, ParsedSkill>;
  manifests: ReadonlyMap<string, Manifest>;
}

const NOTHING: Reusable = { skills: new Map(), manifests: new Map() };

/** Finds and parses the packages and skills of a tree, and links the skills. Base and head both come through here. */
export async function compileGraph(tree: Tree, config: Config, reusable = NOTHING): Promise<Graph> {
  const found = findCandidates(tree.files, config);
  const linked = findLinkedSkills(tree.files, found.links);
  const realFiles = withoutAliases(found.skills, linked);

  const parsedManifests = await parseAll(tree, found.manifests, LIMITS.manifest, reusable.manifests, parseManifest);
  const manifests = new Map([...parsedManifests.values()].map((manifest) => [manifest.dir, manifest]));
  const parsedSkills = await parseAll(tree, [...realFiles.keys()], LIMITS.skill, reusable.skills, (_, content) =>
    parseSkill(content),
  );

  const skills: Skill[] = [];
  for (const [file, parsed] of parsedSkills) {
    if (nameOf(file) !== 'SKILL.md' && parsed.name === undefined) continue;
    const dir = parentOf(file);
    const name = parsed.name ?? (nameOf(dir) || basename(tree.repository.root));
    skills.push({
      id: dir || '.',
      name,
      file,
      dir,
      realFile: realFiles.get(file) ?? file,
      primary: false,
      displaced: false,
      parsed,
      sources: [],
      edges: [],
    });
  }

  const exported = groupBy(skills, ({ file }) => exporterOf(manifests, file));
  const exportedLinks = groupBy(linked, ({ file }) => exporterOf(manifests, file));
  const withIgnored = new Set(found.ignored.map((file) => exporterOf(manifests, file)));
  const packages = [...manifests.values()].flatMap((manifest) => {
    const links = unique((exportedLinks.get(manifest) ?? []).map(({ link }) => link));
    const pkg = toPackage(manifest, exported.get(manifest), links, withIgnored.has(manifest));
    return hasToDoWithSkills(pkg) ? pkg : [];
  });
  const namesakes = [...groupBy(packages, ({ name }) => name)].filter(([, group]) => group.length > 1);
  const ambiguousNames = new Set(namesakes.map(([name]) => name));
  nameExports(packages, ambiguousNames);

  const graph: Graph = {
    packages,
    skills: sortBy(skills, ({ id }) => id),
    manifests,
    packagesByName: firstByName(packages, (pkg) => pkg.manifest),
    manifestsByName: firstByName([...manifests.values()], (manifest) => manifest),
    ambiguousNames,
    npmrcFiles: found.npmrcFiles,
    ignoredFiles: found.ignored,
  };
  linkSkills(graph);
  return graph;
}

/** Each skill file with the file that holds its text. A link to a skill that is already counted is left out. */
function withoutAliases(files: readonly string[], linked: readonly LinkedSkill[]): Map<string, string> {
  const realFiles = new Map(files.map((file) => [file, file]));
  const counted = new Set(files);
  for (const { file, realFile } of linked) {
    // A SKILL.md that was skipped or ignored stays so behind a link.
    if (realFile === undefined || counted.has(realFile) || nameOf(realFile) === 'SKILL.md') continue;
    counted.add(realFile);
    realFiles.set(file, realFile);
  }
  return realFiles;
}

async function parseAll<T>(
  tree: Tree,
  paths: readonly string[],
  limit: SizeLimit,
  known: ReadonlyMap<string, T>,
  parse: (path: string, content: Text) => T | Promise<T>,
): Promise<Map<string, T>> {
  const contents = await readTexts(
    tree,
    paths.filter((path) => !known.has(path)),
    limit,
  );
  const parsed = new Map<string, T>();
  for (const path of paths) {
    parsed.set(
      path,
      known.get(path) ?? (await parse(path, contents.get(path) ?? unreadable('its link leads nowhere'))),
    );
  }
  return parsed;
}

/** An export keeps its folder as its id when the package has no name, or the id is taken. */
function nameExports(packages: readonly Package[], ambiguousNames: ReadonlySet<string>): void {
  const taken = new Set<string>();
  for (const pkg of packages) {
    const prefix = `${unscoped(pkg.name)}:`;
    for (const skill of pkg.skills) {
      skill.package = pkg;
      skill.primary = skill.dir === pkg.dir;
      if (skill.name.startsWith(prefix) && skill.name !== prefix) skill.name = skill.name.slice(prefix.length);
    }
    // Of two skills with one name, the one in the folder of that name is the original.
    const isAtHome = ({ name, dir }: Skill): number => Number(name === nameOf(dir));
    for (const skill of pkg.skills.toSorted((a, b) => isAtHome(b) - isAtHome(a))) {
      const id = skill.primary ? pkg.name : `${pkg.name}:${skill.name}`;
      skill.displaced = taken.has(id);
      if (pkg.manifest.name && !skill.displaced) skill.id = id;
      taken.add(id);
    }
    pkg.skills = sortBy(pkg.skills, ({ id }) => id);
    pkg.uncertain ||= ambiguousNames.has(pkg.name) || pkg.skills.some(({ displaced }) => displaced);
  }
}

function firstByName<T>(items: readonly T[], manifestOf: (item: T) => Manifest): Map<string, T> {
  const byName = new Map<string, T>();
  for (const item of items) {
    const { name } = manifestOf(item);
    if (name !== undefined && !byName.has(name)) byName.set(name, item);
  }
  return byName;
}
