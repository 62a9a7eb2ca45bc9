import { code, prose, urlPath } from '../base/escape.js';
import { clip, number } from '../base/words.js';
import type { Finding } from '../model/report.js';
import { groupFindings, mostShown, tally } from './finding-groups.js';
import { placeOf } from './summary.js';

/** The address of a file at the commit under review; undefined where there is nothing to link to. */
export type FileUrl = (path: string) => string | undefined;

export function blobUrl(repositoryUrl: string, commit: string, path: string): string {
  return `${repositoryUrl}/blob/${commit}/${urlPath(path)}`;
}

/** `text` is Markdown that has already been escaped. */
export function link(text: string, fileUrl: FileUrl | undefined, file: string, line?: number): string {
  const url = fileUrl?.(file);
  if (url === undefined) return text;
  // GitHub shows line anchors of a Markdown file only in its plain view. Another forge's address names its own view.
  const view = /\.mdx?$/i.test(file) && !url.includes('?') ? '?plain=1' : '';
  return `[${text}](${url}${line === undefined ? '' : `${view}#L${line}`})`;
}

/** `summary` must be our own words: it is read as HTML. */
export function folded(summary: string, ...blocks: string[]): string {
  return [`<details><summary>${summary}</summary>`, ...blocks, '</details>'].join('\n\n');
}

/** A list of at most `most` items, which says how many it leaves out. */
export function bullets<T>(items: readonly T[], most: number, render: (item: T) => string, indent = ''): string {
  const shown = items.slice(0, most).map(render);
  if (items.length > most) shown.push(`… and ${number(items.length - most)} more`);
  return shown.map((item) => `${indent}- ${item}`).join('\n');
}

/** As `bullets`, with all but the first few folded away. */
export function longList<T>(items: readonly T[], most: number, render: (item: T) => string, unfolded = 10): string {
  if (Math.min(items.length, most) <= unfolded) return bullets(items, most, render);
  const [first, rest] = [items.slice(0, unfolded), items.slice(unfolded)];
  return `${bullets(first, unfolded, render)}\n\n${folded(`${number(rest.length)} more`, bullets(rest, most - unfolded, render))}`;
}

export function findingList(findings: readonly Finding[], most: number, fileUrl?: FileUrl): string {
  const placed = (finding: Finding): string =>
    link(code(clip(placeOf(finding), 300)), fileUrl, finding.file, finding.line);
  const said = ({ message }: Finding): string => prose(clip(message, 1500));
  const fixOf = ({ fix }: Finding): string => `\\\n  **Fix:** ${prose(clip(fix, 1000))}`;
  return longList(groupFindings(findings), most, (group) => {
    const [first] = group;
    if (group.length === 1) return `${placed(first)} · ${code(first.code)}\\\n  ${said(first)}${fixOf(first)}`;
    const room = Math.min(most, mostShown(first));
    const isShared = group.slice(0, room).every(({ fix }) => fix === first.fix);
    const each = (finding: Finding): string =>
      `${placed(finding)}: ${said(finding)}${isShared ? '' : fixOf(finding).replace('\n', '\n  ')}`;
    return `${code(first.code)}, ${number(group.length)} times${isShared ? fixOf(first) : ''}\n${bullets(group, room, each, '  ')}`;
  });
}

/** One line for each code. */
export function findingTally(findings: readonly Finding[], fileUrl?: FileUrl): string {
  return bullets(tally(findings), Infinity, ([first, ...others]) => {
    const place = link(code(clip(placeOf(first), 300)), fileUrl, first.file, first.line);
    return `${code(first.code)}: ${place}${others.length > 0 ? ` and ${number(others.length)} more` : ''}`;
  });
}
