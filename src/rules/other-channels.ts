import { asRecord, asText, once } from '../base/collections.js';
import { LIMITS } from '../base/limits.js';
import { quote } from '../base/words.js';
import { declaresConvention } from '../graph/conventions.js';
import type { Package, Skill } from '../graph/graph.js';
import { isInFolders, skillFoldersOf } from '../graph/plugins.js';
import type { Shipment } from '../tarball/shipment.js';
import { nameOf, parentOf, resolveWritten } from '../tree/paths.js';
import { readTexts, type Tree } from '../tree/tree.js';
import type { Side } from './side.js';

/** Many libraries keep skills beside their code, and hand them out in another way than through npm. */

const README = /^readme(?:[._-][\w-]+)?\.md$/i;
const INSTALLS_FROM_GIT = [
  /\b(?:skills?(?:@\w+)?|plugins?|marketplace|extensions) (?:add|install)\b|\badd-skill\b/,
  // Another installer, or git itself, within a few lines of the word.
  /[Ss]kills?\b.*(?:\n.*){0,3}\b(?:add|install|fetch) [\w-]+\/[\w-]|\b(?:git clone|curl|cp -[rR]|ln -s)\b.*(?:\/skills\b|SKILL\.md)/,
];
/** A longer line is a table or an embedded picture, and would make the search slow. */
const LONG_LINE = /^.{400,}$/gm;
const BUILD_SCRIPT = /^(?:(?:pre|post)?(?:build|bundle|compile)|prepack|prepare|prepublish)/;
const BUNDLER_CONFIG = /^(?:tsup|tsdown|rollup|rolldown|vite|webpack|esbuild|rslib|build)\.config\.[cm]?[jt]s$/;
const SCRIPT_FILE = /[\w./-]+\.(?:[cm]?[jt]s|sh)\b/g;
const NAMES_SKILLS = /\b(?:skills|SKILL\.md)\b/;
const COPIES = /\b(?:cp|cpy|cpx|ncp|rsync)|copy|\bsync|embed/i;

/** Its consumers look for the skills in the installed package, and nowhere else. */
function mustCarrySkills({ convention, manifest }: Package): boolean {
  return convention === 'agentpack' || declaresConvention(manifest);
}

/** Gives a function that says how a skill that the tarball lacks reaches its users, where the repository shows that. */
export async function otherChannels(
  { tree, graph, plugins }: Side,
  pkg: Package,
  { packed }: Shipment,
): Promise<(file: string) => string | undefined> {
  if (mustCarrySkills(pkg)) return () => undefined;
  const forAll = (await installedFromGit(tree, pkg)) ?? (packed ? undefined : await copiedByBuild(tree, pkg));
  const pluginFolders = new Set(plugins.flatMap((plugin) => skillFoldersOf(plugin, tree.files)));
  const inPlugins = once(() => {
    const carried = graph.skills.filter((skill) => isInFolders(skill, pluginFolders));
    return new Set(carried.map(({ dir }) => nameOf(dir)));
  });
  return (file) => forAll ?? (inPlugins().has(nameOf(parentOf(file))) ? 'a plugin carries it' : undefined);
}

/** A build may put the skills in another folder, such as `dist/skills/`. */
export function shipsElsewhereTest(pkg: Package, { files }: Shipment): (skill: Skill) => boolean {
  const shipped = mustCarrySkills(pkg) ? [] : [...files].filter((path) => path.endsWith('/SKILL.md'));
  const names = new Set(shipped.map((path) => nameOf(parentOf(path))));
  return ({ dir }) => names.has(nameOf(dir));
}

async function firstThat(tree: Tree, paths: string[], holds: (text: string) => boolean): Promise<string | undefined> {
  const contents = await readTexts(tree, paths, LIMITS.manifest);
  return [...contents].find(([, content]) => !('code' in content) && holds(content.text.replace(LONG_LINE, '')))?.[0];
}

function filesIn({ files }: Tree, folder: string, name: RegExp): string[] {
  return files.under(folder).filter((path) => name.test(nameOf(path)) && parentOf(path) === folder);
}

async function installedFromGit(tree: Tree, { dir, manifest }: Package): Promise<string | undefined> {
  const readmes = [dir, manifest.skillsRoot, ''].flatMap((folder) => filesIn(tree, folder, README));
  const readme = await firstThat(tree, readmes, (text) => INSTALLS_FROM_GIT.some((sign) => sign.test(text)));
  return readme && `${quote(readme)} has skills installed from git`;
}

async function copiedByBuild(tree: Tree, { dir, manifest }: Package): Promise<string | undefined> {
  const scripts = Object.entries(asRecord(manifest.data.scripts)).map(
    ([name, text]) => [name, asText(text) ?? ''] as const,
  );
  const builds = scripts.filter(([name]) => BUILD_SCRIPT.test(name));
  const called = scripts.filter(([name]) => builds.some(([, text]) => text.split(/\s+/).includes(name)));
  const steps = [...builds, ...called];
  const copiesSkills = (text: string): boolean => NAMES_SKILLS.test(text) && COPIES.test(text);
  const script = steps.find((step) => copiesSkills(step.join(' ')));
  if (script) return `the script ${quote(script[0])} seems to copy it`;

  const programs = steps
    .flatMap(([, text]) => text.match(SCRIPT_FILE) ?? [])
    .flatMap((path) => resolveWritten(dir, path) ?? []);
  const program = await firstThat(tree, [...programs, ...filesIn(tree, dir, BUNDLER_CONFIG)], copiesSkills);
  return program && `${quote(program)} seems to copy it`;
}
