import type { Skill } from '../graph/graph.js';
import { SUPPORT_FOLDERS } from '../model/well-known.js';
import type { FileIndex } from '../tree/file-index.js';
import { childOf, foldersAbove, isInside, nameOf, parentOf, relativeTo, resolveWritten } from '../tree/paths.js';
import type { Mention } from './mentions.js';
import type { Side } from './side.js';

/** Tells a file that a skill relies on from one that it only speaks of. */

/** A line that shows what a skill could hold, or what the reader is to make. */
const HYPOTHETICAL =
  /\b(?:e\.g\b|examples?\b|such as|for instance|like\b|would\b|could\b|might\b|creat|generat|writ(?:e|ten|ing)|sav(?:e|ing)|output|your\b|optional|\bmove\b|if (?:it |one )?(?:exists|present|available))|例/i;

const PLACEHOLDER = /\b(?:foo|bar|example|(?:file)?name|file|xyz?|my)\b|N{2,}|X{2,}|YYYY/;

const supportFolderOf = ({ dir }: Skill, path: string): string | undefined =>
  SUPPORT_FOLDERS.map((name) => childOf(dir, name)).find((folder) => isInside(path, folder));

/** In one that the skill has. */
export function isInSupportFolder(files: FileIndex, skill: Skill, path: string): boolean {
  const folder = supportFolderOf(skill, path);
  return folder !== undefined && files.isFolder(folder);
}

/** A package's or a repository's own folder holds much that is no part of the skill. */
export function isOwnFile(skill: Skill, path: string): boolean {
  return skill.primary || skill.dir === '' ? supportFolderOf(skill, path) !== undefined : isInside(path, skill.dir);
}

/** Whether the author took a missing file to be there. */
export function isMeant(
  { tree: { files }, graph }: Side,
  { skill, file, line, written, path, linked }: Mention,
  text: string,
): boolean {
  // A bare word, as in `[title](url)`, is a placeholder.
  if (linked && file === skill.file) return /[./]/.test(written);
  const isAt = (folder: string): boolean => files.exists(resolveWritten(folder, written.replace(/[#?].*/, '')) ?? '..');
  // Agents read such a path from the skill's folder. A template's links are for where it will be put.
  if (linked)
    return (
      /\.\w+(?:#|$)/.test(written) &&
      !isAt(skill.dir) &&
      !/(?:^|\/)assets\/|templates?\b|examples?\b/i.test(relativeTo(skill.dir, file))
    );

  if (!isInSupportFolder(files, skill, path) || [parentOf(file), ...foldersAbove(skill.dir)].some(isAt)) return false;
  const words = wordsAround(text, line);
  if (HYPOTHETICAL.test(words.replace(/`[^`]*[./][^`]*`/g, '')) || PLACEHOLDER.test(nameOf(path))) return false;
  // Support files often describe other projects, so there the name must be one that nothing else explains.
  const isInSupportFile = file !== skill.file;
  if (isInSupportFile && !(files.isFolder(parentOf(path)) && /\bsee\b|\bread\b/i.test(words))) return false;
  const mayMeanAny = isInSupportFile || /\bskill\b/i.test(words);
  return !graph.skills.some(
    (other) => other !== skill && (mayMeanAny || words.includes(nameOf(other.dir))) && isAt(other.dir),
  );
}

/** A line with what leads to it: the start of its sentence, or the words that open its list. */
function wordsAround(text: string, line: number): string {
  const [own = '', ...above] = text.split('\n', line).slice(-20).reverse();
  const isItem = (one: string): boolean => /^\s*(?:[-*+] |\||\d+\.)/.test(one);
  const lead = isItem(own) ? above.find((one) => /^\S/.test(one) && !isItem(one)) : above[0];
  return `${lead?.startsWith('#') || (isItem(own) && !/:\W*$/.test(lead ?? '')) ? '' : (lead ?? '')} ${own}`;
}
