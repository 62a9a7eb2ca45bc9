import { code, prose, urlPath } from '../base/escape.js';
import { clip, number } from '../base/words.js';
import type { Finding } from '../model/report.js';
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
  // GitHub shows line anchors of a Markdown file only in its plain view.
  return `[${text}](${url}${line === undefined ? '' : `${/\.mdx?$/i.test(file) ? '?plain=1' : ''}#L${line}`})`;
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
  return longList(findings, most, (finding) => {
    const place = link(code(clip(placeOf(finding), 300)), fileUrl, finding.file, finding.line);
    return `${place} · ${code(finding.code)}\\\n  ${prose(clip(finding.message, 1500))}\\\n  **Fix:** ${prose(clip(finding.fix, 1000))}`;
  });
}
