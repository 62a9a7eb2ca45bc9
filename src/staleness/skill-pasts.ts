import { groupBy, remember } from '../base/collections.js';
import { decodeDocument } from '../base/decode.js';
import { LIMITS } from '../base/limits.js';
import { readBlobs } from '../git/blobs.js';
import type { FileEvent } from '../git/file-events.js';
import type { Commit, Log } from '../git/log.js';
import type { Skill } from '../graph/graph.js';
import { isMarkdown } from '../markdown/headings.js';
import { SUPPORT_FOLDERS } from '../model/well-known.js';
import { parseSkill } from '../skill/parse.js';
import type { ParsedSkill } from '../skill/parsed-skill.js';
import { withoutCosmetics } from '../sources/content.js';
import { childOf, foldersAbove, nameOf, parentOf, relativeTo } from '../tree/paths.js';
import type { Tree } from '../tree/tree.js';
import { loadBase, type Base } from './base.js';
import { saysTheSame } from './edits.js';
import type { Head } from './head.js';

/** What history says of each skill: its earlier texts, and its last edit. */

export interface SkillPast {
  /** Each version of its Markdown, newest first. */
  versions: { commit: Commit; blob: string }[];
  /** Undefined when it has an edit that is not committed. A move or a cosmetic change is no edit. */
  lastEdit?: Commit;
}

export interface History {
  log: Log;
  /** HEAD, as the base of the work tree. */
  committed: Base;
  pasts: ReadonlyMap<Skill, SkillPast>;
}

const MAY_BE_OF_SKILL = new RegExp(`(?:^|/)(?:skill\\.md$|(?:${SUPPORT_FOLDERS.join('|')})/)`, 'i');

export async function readHistory(head: Head, headCommit: Tree, log: Log): Promise<History> {
  const { repository } = head.tree;
  const [committed, events] = await Promise.all([loadBase(head, headCommit), log.withRenames(eventsOfSkills(log))]);
  const owned = eventsBySkill(committed, events);

  const oids = [...owned].flatMap(([skill, own]) =>
    skill.sources.length > 0 ? own.flatMap(({ event }) => [event.before, event.after]) : [],
  );
  const texts = await readBlobs(repository.root, oids, LIMITS.diffed.bytes, decodeDocument);

  const pasts = new Map<Skill, SkillPast>();
  for (const [skill, own] of owned) {
    const versions = own.flatMap(({ event }) =>
      event.after && isMarkdown(event.to) ? { commit: log.commitOf(event), blob: event.after } : [],
    );
    const hasEdits = skill.sources.length > 0 && !committed.edited.has(skill);
    const lastEdit = hasEdits ? await lastEditIn(own, texts) : undefined;
    pasts.set(skill, { versions, lastEdit: lastEdit && log.commitOf(lastEdit) });
  }
  return { log, committed, pasts };
}

/** Other folders are named `assets` or `scripts` too, and git is slow to find renames among those. */
function eventsOfSkills({ events }: Log): FileEvent[] {
  const likely = events.filter(({ to }) => MAY_BE_OF_SKILL.test(to));
  const homes = new Set(likely.flatMap(({ to }) => (isSkillFile(to) ? parentOf(to) : [])));
  return likely.filter(({ to }) => isSkillFile(to) || homesAbove(to).some((dir) => homes.has(dir)));
}

const isSkillFile = (path: string): boolean => nameOf(path).toLowerCase() === 'skill.md';
const homesAbove = (path: string): string[] =>
  foldersAbove(path)
    .filter((folder) => SUPPORT_FOLDERS.includes(nameOf(folder)))
    .map(parentOf);

interface OwnEvent {
  event: FileEvent;
  isMain: boolean;
  /** The file kept its name inside the skill's folder. */
  inPlace: boolean;
}

/** Follows each skill back through its moves. */
function eventsBySkill({ earlier }: Base, events: readonly FileEvent[]): Map<Skill, OwnEvent[]> {
  const owners = new Map([...earlier].map(([skill, before]) => [before.dir, skill]));
  const isMain = (path: string): boolean => isSkillFile(path) && owners.has(parentOf(path));
  const homeOf = (path: string): string | undefined =>
    isMain(path) ? parentOf(path) : homesAbove(path).find((dir) => owners.has(dir));

  const owned = new Map<Skill, OwnEvent[]>();
  for (const inCommit of groupBy(events, ({ commit }) => commit).values()) {
    const moves = new Map(
      inCommit.filter(({ to }) => isMain(to)).map(({ from, to }) => [parentOf(to), parentOf(from)]),
    );
    for (const event of inCommit) {
      const home = homeOf(event.to);
      const skill = home === undefined ? undefined : owners.get(home);
      if (home === undefined || !skill) continue;
      const inPlace = isMain(event.to) || event.from === childOf(moves.get(home) ?? home, relativeTo(home, event.to));
      remember(owned, skill, () => []).push({ event, isMain: isMain(event.to), inPlace });
    }
    for (const [from, skill] of [...moves].map(([to, from]) => [from, owners.get(to)] as const))
      if (skill) owners.set(from, skill);
  }
  return owned;
}

/** Most versions of a library's skill differ in a stamp alone, which shows without parsing them. */
const withoutStampLines = (text: string): string =>
  text.replace(/^---\n[^]*?\n---\n/, (fields) =>
    fields.replace(/^ *(?:library_)?version: ["']?[\w.+-]+["']?,?$/gm, ''),
  );

async function lastEditIn(
  events: readonly OwnEvent[],
  texts: ReadonlyMap<string, string | undefined>,
): Promise<FileEvent | undefined> {
  const parse = (text: string): Promise<ParsedSkill> => parseSkill({ text, encoding: 'utf-8' });
  for (const { event, isMain, inPlace } of events) {
    if (inPlace && event.before === event.after) continue;
    const [before, after] = [texts.get(event.before ?? ''), texts.get(event.after ?? '')];
    if (!inPlace || before === undefined || after === undefined) return event;
    const isSame = isMain
      ? withoutStampLines(before) === withoutStampLines(after) || saysTheSame(await parse(before), await parse(after))
      : withoutCosmetics(event.to, before) === withoutCosmetics(event.to, after);
    if (!isSame) return event;
  }
  return events.at(-1)?.event;
}
