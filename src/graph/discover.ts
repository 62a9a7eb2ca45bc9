import type { Config } from '../config/config.js';
import { SUPPORT_FOLDERS } from '../model/well-known.js';
import type { FileIndex } from '../tree/file-index.js';
import { childOf, foldersAbove, isInside, nameOf, parentOf, relativeTo } from '../tree/paths.js';
import type { Manifest } from './manifest.js';

export interface Candidates {
  manifests: string[];
  skills: string[];
  links: string[];
  npmrcFiles: string[];
  /** Skills that the config leaves out. */
  ignored: string[];
}

const SKILL_FILE = /(?:^|\/)skill\.md$/i;
const OF_INTEREST = /(?:^|\/)(?:[Ss][Kk][Ii][Ll][Ll]\.[Mm][Dd]|package\.json|\.npmrc)$/;
const NEVER_SKILLS = /(?:^|\/)(?:node_modules|_artifacts|\.agentpack|\.well-known\/agent-skills)\//;
const TEST_DATA = new Set(['fixtures', '__fixtures__', 'testdata']);

/** Whether a change to this path can change the graph. */
export function shapesGraph(path: string): boolean {
  return OF_INTEREST.test(path);
}

export function findCandidates(files: FileIndex, config: Config): Candidates {
  const found: Candidates = { manifests: [], skills: [], links: [], npmrcFiles: [], ignored: [] };
  for (const path of files.paths) {
    const isLink = files.entries.get(path)?.kind === 'link';
    if (!(isLink || OF_INTEREST.test(path)) || isSkipped(files, path)) continue;
    const name = nameOf(path);
    if (config.ignores(path)) {
      if (SKILL_FILE.test(path)) found.ignored.push(path);
    } else if (name === 'package.json') found.manifests.push(path);
    else if (isLink) found.links.push(path);
    else if (name === '.npmrc') found.npmrcFiles.push(path);
    else if (name === 'SKILL.md' || isMisnamedSkill(files, path)) found.skills.push(path);
  }
  return found;
}

export function isSkipped(files: FileIndex, path: string): boolean {
  if (NEVER_SKILLS.test(path)) return true;
  return foldersAbove(path).some((folder) => {
    const name = nameOf(folder);
    if (name === 'dist') return files.entries.has(childOf(parentOf(folder), 'package.json'));
    if (TEST_DATA.has(name))
      return !(SKILL_FILE.test(path) && parentOf(path) === folder && isSkillsFolder(files, parentOf(folder)));
    return files.entries.get(folder)?.kind === 'submodule';
  });
}

/** A folder that holds skills: by its name, or because a sibling of the folder in question is one. */
function isSkillsFolder(files: FileIndex, folder: string): boolean {
  if (folder.split('/').includes('skills')) return true;
  return files.under(folder).some((path) => {
    const [child = '', name] = relativeTo(folder, path).split('/');
    return name === 'SKILL.md' && !TEST_DATA.has(child);
  });
}

/** `docs/skill.md` is a page about skills. Only a file that stands where a skill would is taken for one. */
function isMisnamedSkill(files: FileIndex, path: string): boolean {
  const dir = parentOf(path);
  if (files.entries.has(childOf(dir, 'SKILL.md'))) return false;
  const folders = dir.split('/');
  const inSkillsFolder =
    folders.slice(0, -1).includes('skills') && !folders.some((name) => SUPPORT_FOLDERS.includes(name));
  return inSkillsFolder || files.entries.has(childOf(dir, 'package.json'));
}

/** The package that would export a skill at this path. */
export function exporterOf(manifests: ReadonlyMap<string, Manifest>, file: string): Manifest | undefined {
  for (const folder of foldersAbove(file)) {
    const manifest = manifests.get(folder);
    if (manifest) return parentOf(file) === folder || isInside(file, manifest.skillsRoot) ? manifest : undefined;
  }
  return undefined;
}

export interface LinkedSkill {
  link: string;
  /** Where the skill appears to be, and where its text is. */
  file: string;
  realFile?: string;
}

/** The skills that symlinks lead to. A link that leaves the repository may lead to one; a dangling link does not. */
export function findLinkedSkills(files: FileIndex, links: readonly string[]): LinkedSkill[] {
  return links.flatMap((link): LinkedSkill[] => {
    const real = files.follow(link);
    if (nameOf(link) === 'SKILL.md')
      return real === undefined || files.isFile(real) ? [{ link, file: link, realFile: real }] : [];
    if (real === undefined) return nameOf(parentOf(link)) === 'skills' ? [{ link, file: `${link}/SKILL.md` }] : [];
    if (isInside(link, real)) return [];
    const behind = files.under(real).filter((path) => nameOf(path) === 'SKILL.md' && files.isFile(path));
    return behind.map((realFile) => ({ link, file: childOf(link, relativeTo(real, realFile)), realFile }));
  });
}
