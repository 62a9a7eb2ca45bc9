import { code, fence, prose } from '../base/escape.js';
import { clip, count, number, quoteList } from '../base/words.js';
import type { BehindSkill, RelatedSkill, ShownLine, UnrelatedSkill, WrongGroup } from '../review/review.js';
import type { Detail } from './detail.js';
import { bullets, folded, link, longList, type FileUrl } from './markdown-parts.js';
import { excerpt, howBehind, oldAndNew, placeOf } from './summary.js';

/** The lines of skills, as parts of the comment. `most` gives how many of a list there is room for. */
export interface Room {
  fileUrl?: FileUrl;
  most: (items: readonly unknown[], of: keyof Detail) => number;
}

const MOST_UNFOLDED_GROUPS = 8;
const MOST_UNFOLDED_LINES = 4;
const MOST_RELATED_LINES = 3;

function lineItem({ file, line, text }: ShownLine, { fileUrl }: Room, term?: string): string {
  return `${link(code(clip(placeOf({ file, line }), 300)), fileUrl, file, line)}: ${prose(excerpt(text.replace(/^(?:[-*+>]|#+|\d+\.) +/, '').replaceAll('**', ''), term))}`;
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
  if (groups.length > most) blocks.push(`… and ${number(groups.length - most)} more.`);
  if (blocks.length <= MOST_UNFOLDED_GROUPS + 1) return blocks;
  return [
    ...blocks.slice(0, MOST_UNFOLDED_GROUPS),
    folded(`${number(groups.length - MOST_UNFOLDED_GROUPS)} more`, ...blocks.slice(MOST_UNFOLDED_GROUPS)),
  ];
}

export function relatedList(skills: readonly RelatedSkill[], room: Room): string {
  const lines = skills.flatMap((skill) => skill.lines.slice(0, MOST_RELATED_LINES));
  return longList(lines, room.most(lines, 'skills'), (line) => lineItem(line, room), MOST_UNFOLDED_LINES);
}

export function unrelatedFold(skills: readonly UnrelatedSkill[], room: Room): string {
  const describe = ({ id, file, line, paths }: UnrelatedSkill): string =>
    `${link(code(clip(id, 300)), room.fileUrl, file, line)}: ${prose(quoteList(paths, 3))} changed`;
  return folded(
    `${count(skills.length, 'stale skill')} with no line on what changed`,
    bullets(skills, room.most(skills, 'skills'), describe),
  );
}

export function behindList(skills: readonly BehindSkill[], room: Room): string {
  const describe = (skill: BehindSkill): string =>
    `${link(code(clip(skill.id, 300)), room.fileUrl, skill.file, skill.line)}: ${prose(howBehind(skill))}`;
  return longList(skills, room.most(skills, 'skills'), describe);
}
