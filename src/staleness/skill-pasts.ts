import { groupBy, remember } from '../base/collections.js';
import { decodeDocument } from '../base/decode.js';
import { LIMITS } from '../base/limits.js';
import { readBlobs } from '../git/blobs.js';
import { Commits, type Commit } from '../git/commits.js';
import { walkLog, type FileEvent } from '../git/walk-log.js';
import type { Skill } from '../graph/graph.js';
import { isMarkdown } from '../markdown/headings.js';
import { SUPPORT_FOLDERS } from '../model/well-known.js';
import { parseSkill } from '../skill/parse.js';
import type { ParsedSkill } from '../skill/parsed-skill.js';
import { withoutCosmetics } from '../sources/content.js';
import { openCommit } from '../tree/commit-tree.js';
import { childOf, foldersAbove, nameOf, parentOf, relativeTo } from '../tree/paths.js';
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
  commits: Commits;
  /** HEAD, as the base of the work tree. */
  committed: Base;
  pasts: ReadonlyMap<Skill, SkillPast>;
}

const PATHSPECS = [':(icase,glob)**/skill.md', ...SUPPORT_FOLDERS.map((name) => `:(glob)**/${name}/**`)];

export async function readHistory(head: Head, headCommit: string): Promise<History> {
  const { repository } = head.tree;
  const [commits, events, tree] = await Promise.all([
    Commits.read(repository),
    walkLog(repository, { pathspecs: PATHSPECS }),
    openCommit(repository, headCommit),
  ]);
  const committed = await loadBase(head, tree);
  const owned = eventsBySkill(committed, events);

  const oids = [...owned].flatMap(([skill, own]) =>
    skill.sources.length > 0 ? own.flatMap(({ event }) => [event.before, event.after]) : [],
  );
  const texts = await readBlobs(repository.root, oids, LIMITS.diffed.bytes, decodeDocument);

  const pasts = new Map<Skill, SkillPast>();
  for (const [skill, own] of owned) {
    const versions = own.flatMap(({ event: { commit: hash, to, after: blob } }) => {
      const commit = commits.get(hash);
      return commit && blob && isMarkdown(to) ? { commit, blob } : [];
    });
    const hasEdits = skill.sources.length > 0 && !committed.edited.has(skill);
    pasts.set(skill, { versions, lastEdit: hasEdits ? commits.get((await lastEditIn(own, texts)) ?? '') : undefined });
  }
  return { commits, committed, pasts };
}

interface OwnEvent {
  event: FileEvent;
  isMain: boolean;
  /** The file kept its name inside the skill's folder. */
  inPlace: boolean;
}

/** Follows each skill back through its moves. */
function eventsBySkill({ earlier }: Base, events: readonly FileEvent[]): Map<Skill, OwnEvent[]> {
  const owners = new Map([...earlier].map(([skill, before]) => [before.dir, skill]));
  const isMain = (path: string): boolean => nameOf(path).toLowerCase() === 'skill.md' && owners.has(parentOf(path));
  const homeOf = (path: string): string | undefined =>
    isMain(path)
      ? parentOf(path)
      : foldersAbove(path)
          .filter((folder) => SUPPORT_FOLDERS.includes(nameOf(folder)))
          .map(parentOf)
          .find((dir) => owners.has(dir));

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

async function lastEditIn(
  events: readonly OwnEvent[],
  texts: ReadonlyMap<string, string | undefined>,
): Promise<string | undefined> {
  const parse = (text: string): Promise<ParsedSkill> => parseSkill({ text, encoding: 'utf-8' });
  for (const { event, isMain, inPlace } of events) {
    if (inPlace && event.before === event.after) continue;
    const [before, after] = [texts.get(event.before ?? ''), texts.get(event.after ?? '')];
    if (!inPlace || before === undefined || after === undefined) return event.commit;
    const isSame = isMain
      ? saysTheSame(await parse(before), await parse(after))
      : withoutCosmetics(event.to, before) === withoutCosmetics(event.to, after);
    if (!isSame) return event.commit;
  }
  return events.at(-1)?.event.commit;
}
