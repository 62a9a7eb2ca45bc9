import { groupBy, remember, unique } from '../../base/collections.js';
import { quote, quoteList } from '../../base/words.js';
import type { Skill } from '../../graph/graph.js';
import { SUPPORT_FOLDERS } from '../../model/well-known.js';
import { digestFiles, type Digest } from '../../sources/digest.js';
import type { FileIndex } from '../../tree/file-index.js';
import { absentByDesign } from '../../tree/ignored.js';
import { childOf, foldersAbove, nameOf, relativeTo } from '../../tree/paths.js';
import { readDocuments } from '../../tree/read-documents.js';
import { inSkill, type Draft } from '../draft.js';
import { isTailored } from './tailoring.js';
import { atBoth, type Both, type Moment, type StepChange, type Tie } from './tie.js';

/** Skills of one name are copies in each file that they had alike. */

interface CopiedFile {
  skill: Both<Skill>;
  /** From the skill's folder. */
  name: string;
  path: Both<string>;
}

export async function copyTies(change: StepChange): Promise<Tie[]> {
  const { before, now } = change;
  const suspects = touchedCopies(change).filter((files) => !isOneObject(now.tree.files, files));
  if (suspects.length === 0) return [];
  const digests = await atBoth((moment) => {
    const { tree } = change[moment];
    const paths = suspects.flat().map(({ path }) => path[moment]);
    const present = paths.filter((path) => tree.files.isFile(path));
    return digestFiles(tree, present, now.graph.manifestsByName);
  });
  const digestOf = (file: CopiedFile, moment: Moment): Digest | undefined => digests[moment].get(file.path[moment]);
  const contentOf = (file: CopiedFile, moment: Moment): string | undefined => {
    const digest = digestOf(file, moment);
    return digest?.content ?? digest?.lfs ?? digest?.lf;
  };
  const isEdited = (file: CopiedFile): boolean => contentOf(file, 'now') !== contentOf(file, 'before');
  const differs = (files: CopiedFile[], moment: Moment): boolean =>
    unique(files.map((file) => contentOf(file, moment))).length > 1;

  // A file that was in neither copy ties them only if they were alike in everything.
  const listings = new Map<Skill, string>();
  const likeness = (file: CopiedFile): string =>
    contentOf(file, 'before') ??
    remember(listings, file.skill.before, () => listingOf(before.tree.files, file.skill.before));
  const isJudged = (file: CopiedFile): boolean =>
    (['before', 'now'] as const).every(
      (moment) => digestOf(file, moment) ?? !change[moment].tree.files.exists(file.path[moment]),
    );
  const parted = suspects
    .flatMap((files) => [...groupBy(files.filter(isJudged), likeness).values()])
    .filter((files) => differs(files, 'now'))
    .filter((files) => files.some((file) => digestOf(file, 'before') ?? (isEdited(file) && isPartOfSkill(file))));
  // A copy that git ignores, but for what was once added to it, has files that no tree shows.
  const absent = parted.flat().filter((file) => !digestOf(file, 'now') && !digestOf(file, 'before'));
  const isUnseen = await absentByDesign(
    now.tree,
    absent.map(({ path }) => path.now),
  );
  const groups = parted.map((files) => files.filter(({ path }) => !isUnseen(path.now)));
  const editedSkills = new Set(groups.flatMap((files) => files.filter(isEdited).map(({ skill }) => skill.now)));
  const texts = await readDocuments(now.tree, unique(groups.flat().map(({ path }) => path.now)));

  const leftBehind = (file: CopiedFile, leader: CopiedFile, hasRivals: boolean): Draft => {
    const [from, to] = [leader.path.now, file.path.now];
    const [isNew, isDeleted] = [!digestOf(file, 'now'), !digestOf(leader, 'now')];
    const losesNothing =
      !hasRivals &&
      !editedSkills.has(file.skill.now) &&
      digestOf(file, 'before')?.lf === digestOf(leader, 'before')?.lf;
    // The bot's commits can neither delete a file nor give one its run bit.
    const isWritable = !isDeleted && !(isNew && now.tree.files.entries.get(from)?.executable);
    const canCarry = losesNothing && isWritable && (!isNew || isFreePath(now.tree.files, to));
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
  };

  return groups.map((files) => (moment) => {
    const edited = files.filter(isEdited);
    const leader = edited.find((file) => digestOf(file, 'now')) ?? edited[0];
    if (!leader || !differs(files, moment)) return [];
    const others = files
      .filter((file) => contentOf(file, moment) !== contentOf(leader, moment))
      .filter((file) => file.name !== 'SKILL.md' || !isTailored(file.skill.now, leader.skill.now, isEdited(file)));
    return others.map((file) => leftBehind(file, leader, differs(edited, moment)));
  });
}

/** For each file that the change touched in a skill with namesakes, that file in all of them. */
function touchedCopies({ before, now, touched, successors, config }: StepChange): CopiedFile[][] {
  const homes = new Set([before, now].flatMap(({ graph }) => graph.skills.map(({ dir }) => dir)));
  const touchedIn = groupBy(touched, (path) => foldersAbove(path).find((folder) => homes.has(folder)));
  const touchedNames = new Set<string>();
  successors.forEach((skill, { name, dir }) => {
    if (touchedIn.has(dir) || touchedIn.has(skill.dir)) touchedNames.add(name);
  });
  if (touchedNames.size === 0) return [];
  const kept = [...successors]
    .filter(([{ name }]) => touchedNames.has(name))
    .map(([earlier, skill]): Both<Skill> => ({ before: earlier, now: skill }));
  return [...groupBy(kept, (skill) => skill.before.name).values()].flatMap((copies) => {
    if (copies.length < 2) return [];
    const folders = copies.flatMap((skill) => [skill.before.dir, skill.now.dir]);
    const names = folders.flatMap((dir) => (touchedIn.get(dir) ?? []).map((path) => relativeTo(dir, path)));
    return unique(names).map((name) =>
      copies
        .map((skill) => ({
          skill,
          name,
          path: { before: childOf(skill.before.dir, name), now: childOf(skill.now.dir, name) },
        }))
        .filter(({ path }) => !config.ignores(path.now)),
    );
  });
}

/** git already knows them to be equal, or none is left, so none need be read. */
function isOneObject(files: FileIndex, copies: readonly CopiedFile[]): boolean {
  const objects = unique(copies.map(({ path }) => (files.entries.get(path.now) ?? { oid: '' }).oid));
  return objects.length < 2 && !objects.includes(undefined);
}

/** No link or file stands on the way to it. */
function isFreePath(files: FileIndex, path: string): boolean {
  return [path, ...foldersAbove(path)].every((step) => !files.entries.has(step));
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
