import { code, fence, oneLine, prose } from '../base/escape.js';
import { clip, count, number, quote, quoteList } from '../base/words.js';
import type {
  BehindSkill,
  PointedLine,
  RelatedSkill,
  ShownChange,
  ShownLine,
  UnrelatedSkill,
  WrongGroup,
} from '../review/review.js';
import type { Detail } from './detail.js';
import { bullets, folded, link, longList, type FileUrl } from './markdown-parts.js';
import { pointedGroups } from './pointed-groups.js';
import { alsoIn, excerpt, howBehind, MODEL_MARK, oldAndNew, placeOf } from './summary.js';

/** The lines of skills, as parts of the comment. `most` gives how many of a list there is room for. */
export interface Room {
  fileUrl?: FileUrl;
  most: (items: readonly unknown[], of: keyof Detail) => number;
}

const MOST_UNFOLDED_GROUPS = 8;
const MOST_UNFOLDED_LINES = 4;
const MOST_RELATED_LINES = 3;
const REFERENCE = /\[([^\][]+)\]\((?:source|skill):[\w-]+\)\{context="[^"]*"\}/g;

/** A link to an entry's place, and the copies that it stands for. */
export function linkWithCopies(
  label: string,
  { file, line, copies }: Pick<ShownLine, 'file' | 'line' | 'copies'>,
  { fileUrl }: Room,
): string {
  return `${link(code(clip(label, 300)), fileUrl, file, line)} ${prose(alsoIn({ file, copies }))}`.trimEnd();
}

/** A line less the marks and the padding that mean something only in its own page. */
function wordsOf(text: string): string {
  const words = text
    .replace(/^(?:[-*+>]|#+|\d+\.) +/, '')
    .replace(REFERENCE, '$1')
    .replaceAll('**', '')
    .replace(/ {2,}/g, ' ');
  return /^\|.*\|$/.test(words) ? words.slice(1, -1).trim() : words;
}

export function lineItem(line: ShownLine, room: Room, term?: string): string {
  const words = prose(excerpt(wordsOf(line.text), term));
  return `${linkWithCopies(placeOf(line), line, room)}${words && `: ${words}`}`;
}

export function changeFence(change: ShownChange): string {
  return fence('diff', [`@@ ${clip(change.path, 300)} @@`, ...oldAndNew(change)].map(oneLine).join('\n'));
}

/** The first blocks, and the others in a fold. `total` also counts those that there was no room for. */
export function foldedAfter(unfolded: number, shown: readonly string[], total: number): string[] {
  const blocks = total > shown.length ? [...shown, `… and ${number(total - shown.length)} more.`] : [...shown];
  if (blocks.length <= unfolded + 1) return blocks;
  return [...blocks.slice(0, unfolded), folded(`${number(total - unfolded)} more`, ...blocks.slice(unfolded))];
}

export function wrongLines(groups: readonly WrongGroup[], room: Room): string[] {
  const most = room.most(groups, 'findings');
  const blocks = groups.slice(0, most).map(({ finding, lines }) => {
    const list = longList(
      lines,
      room.most(lines, 'skills'),
      (line) => lineItem(line, room, finding.term),
      MOST_UNFOLDED_LINES,
    );
    const difference = oldAndNew(finding);
    const headline = `${finding.severity === 'error' ? '❌ ' : ''}${prose(clip(finding.message, 1000))}`;
    return [headline, list, difference.length > 0 && fence('diff', difference.join('\n'))].filter(Boolean).join('\n\n');
  });
  return foldedAfter(MOST_UNFOLDED_GROUPS, blocks, groups.length);
}

/** Each line stands above the change that brought it up. */
export function linesToCheck(skills: readonly RelatedSkill[], room: Room): string[] {
  const groups = pointedGroups(skills, MOST_RELATED_LINES);
  const describe = (line: PointedLine): string =>
    [
      lineItem(line, room, line.lostValue),
      line.lostValue !== undefined && prose(`It still says ${quote(line.lostValue)}, which its source lost.`),
      line.model !== undefined &&
        `${MODEL_MARK} ${code(line.model)} is unsure${line.reason ? `: ${prose(line.reason)}` : '.'}`,
    ]
      .filter(Boolean)
      .join('\\\n  ');
  const blocks = groups
    .slice(0, room.most(groups, 'findings'))
    .map(({ change, lines }) =>
      [longList(lines, room.most(lines, 'skills'), describe, MOST_UNFOLDED_LINES), change && changeFence(change)]
        .filter(Boolean)
        .join('\n\n'),
    );
  const urgent = groups.filter(({ lines }) => lines.some(({ lostValue }) => lostValue !== undefined)).length;
  return foldedAfter(Math.max(MOST_UNFOLDED_LINES, Math.min(urgent, MOST_UNFOLDED_GROUPS)), blocks, groups.length);
}

export function unrelatedFold(skills: readonly UnrelatedSkill[], room: Room): string {
  const describe = (skill: UnrelatedSkill): string =>
    `${linkWithCopies(skill.id, skill, room)}: ${prose(quoteList(skill.paths, 3))} changed`;
  const total = skills.reduce((sum, { copies }) => sum + 1 + copies.length, 0);
  return folded(
    `${count(total, 'stale skill')} with no line matched to the change`,
    'Words were compared, and not meanings, so a line may be wrong all the same.',
    bullets(skills, room.most(skills, 'skills'), describe),
  );
}

export function behindList(skills: readonly BehindSkill[], room: Room): string {
  const describe = (skill: BehindSkill): string =>
    `${linkWithCopies(skill.id, skill, room)}: ${prose(howBehind(skill))}`;
  return longList(skills, room.most(skills, 'skills'), describe);
}
