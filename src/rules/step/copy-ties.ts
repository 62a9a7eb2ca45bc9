import { groupBy, remember, unique } from '../../base/collections.js';
import { quote, quoteList } from '../../base/words.js';
import type { Skill } from '../../graph/graph.js';
import { SUPPORT_FOLDERS } from '../../model/well-known.js';
import type { FileIndex } from '../../tree/file-index.js';
import { absentByDesign } from '../../tree/ignored.js';
import { foldersAbove, nameOf, relativeTo } from '../../tree/paths.js';
import { readDocuments } from '../../tree/read-documents.js';
import { inSkill, type Draft } from '../draft.js';
import { contentOf, readCopiedFiles, type CopiedFile } from './copied-files.js';
import { isTailored } from './tailoring.js';
import type { Moment, StepChange, Tie } from './tie.js';

/** Skills of one name are copies in each file that they had alike. */

const isEdited = (file: CopiedFile): boolean => contentOf(file, 'now') !== contentOf(file, 'before');
const differs = (files: readonly CopiedFile[], moment: Moment): boolean =>
  unique(files.map((file) => contentOf(file, moment))).length > 1;

export async function copyTies(change: StepChange): Promise<Tie[]> {
  const { tree } = change.now;
  const groups = await partedCopies(change);
  const editedSkills = new Set(groups.flatMap((files) => files.filter(isEdited).map(({ skill }) => skill.now)));
  const texts = await readDocuments(tree, unique(groups.flat().map(({ path }) => path.now)));

  return groups.map((files) => (moment) => {
    const edited = files.filter(isEdited);
    const leader = edited.find(({ digest }) => digest.now) ?? edited[0];
    if (!leader) return [];
    return files
      .filter((file) => differs([file, leader], moment))
      .filter((file) => file.name !== 'SKILL.md' || !isTailored(file.skill.now, leader.skill.now, isEdited(file)))
      .map((file) => {
        const isOneEdit = !differs(edited, moment) && !editedSkills.has(file.skill.now);
        return leftBehind(file, leader, isOneEdit && canReplace(tree.files, file, leader), texts);
      });
  });
}

/** Groups of files that were alike, and are not. */
async function partedCopies(change: StepChange): Promise<CopiedFile[][]> {
  // A file that was in neither copy ties them only if they were alike in everything.
  const listings = new Map<Skill, string>();
  const likeness = (file: CopiedFile): string =>
    contentOf(file, 'before') ??
    remember(listings, file.skill.before, () => listingOf(change.before.tree.files, file.skill.before));
  const parted = (await readCopiedFiles(change))
    .flatMap((files) => [...groupBy(files, likeness).values()])
    .filter((files) => differs(files, 'now'))
    .filter((files) => files.some((file) => file.digest.before ?? (isEdited(file) && isPartOfSkill(file))));

  // Where git ignores a copy's folder, a new file may be there and in no tree.
  const absent = parted.flat().flatMap(({ digest, path }) => ((digest.now ?? digest.before) ? [] : path.now));
  const isUnseen = await absentByDesign(change.now.tree, absent);
  return parted.map((files) => files.filter(({ path }) => !isUnseen(path.now)));
}

function canReplace(files: FileIndex, { digest, path }: CopiedFile, leader: CopiedFile): boolean {
  // Even a cosmetic difference of its own would be lost.
  if (digest.now?.lf !== leader.digest.before?.lf) return false;
  // The bot's commits can neither delete a file nor give one its run bit.
  if (!leader.digest.now || (!digest.now && files.entries.get(leader.path.now)?.executable)) return false;
  // A link or a file may stand on the way to a new one.
  return digest.now !== undefined || [path.now, ...foldersAbove(path.now)].every((step) => !files.entries.has(step));
}

function leftBehind(
  file: CopiedFile,
  leader: CopiedFile,
  canCarry: boolean,
  texts: ReadonlyMap<string, string>,
): Draft {
  const [from, to] = [leader.path.now, file.path.now];
  const [isNew, isDeleted] = [!file.digest.now, !leader.digest.now];
  const [message, byHand] = isDeleted
    ? [`${quote(from)} was deleted, and this copy of it was not.`, 'Delete it too.']
    : isNew
      ? [`This copy of the skill lacks ${quote(file.name)}, which ${quote(from)} has.`, 'Copy the file here.']
      : [`This was the same as ${quote(from)}, and no longer is.`, `Bring ${quoteList([from, to])} in line by hand.`];
  return inSkill(file.skill.now, {
    code: 'copy_out_of_step',
    message,
    fix: canCarry ? 'Run `skillgate fix`, which carries the edit here.' : byHand,
    file: isNew ? file.skill.now.file : to,
    line: firstDifference(texts.get(to), texts.get(from)),
    paths: [from, to],
    remedy: canCarry ? 'fix' : undefined,
    subject: to,
    cause: leader.skill.now.dir,
  });
}

function listingOf(files: FileIndex, { dir }: Skill): string {
  return files
    .under(dir)
    .map((path) => `${relativeTo(dir, path)}\0${files.entries.get(path)?.oid}`)
    .join('\0');
}

/** Any other new file may be for one agent alone, as `agents/openai.yaml` is. */
function isPartOfSkill({ skill, name }: CopiedFile): boolean {
  return (
    SUPPORT_FOLDERS.some((folder) => name.startsWith(`${folder}/`)) || skill.now.parsed.text.includes(nameOf(name))
  );
}

function firstDifference(own: string | undefined, other: string | undefined): number | undefined {
  if (own === undefined || other === undefined) return undefined;
  const [lines, otherLines] = [own.trimEnd().split('\n'), other.split('\n')];
  return lines.findIndex((line, index) => line !== otherLines[index]) + 1 || lines.length;
}
