import { remember } from '../base/collections.js';
import type { Patch, PatchLine } from '../git/blob-diffs.js';
import { type ChangedFile, changedLinesOf } from './comparison.js';
import { functionIn } from './line-hints.js';

const known = new WeakMap<ChangedFile, Patch>();

/** The changed lines of a file, each with what it stands under. */
export function patchOf(file: ChangedFile): Patch {
  const { removed, added } = changedLinesOf(file);
  return remember(known, file, () => ({ removed: placed(file.before, removed), added: placed(file.after, added) }));
}

function placed(text = '', lines: readonly string[]): PatchLine[] {
  const wanted = new Set(lines);
  const found: PatchLine[] = [];
  let [top, opener] = ['', ''];
  for (const line of wanted.size > 0 ? text.split('\n') : []) {
    const trimmed = line.trim();
    if (trimmed.startsWith(')')) opener = '';
    if (wanted.has(trimmed)) found.push({ text: line, under: opener || top });
    if (line.endsWith('(') && functionIn(line)) opener = line;
    if (/^[A-Za-z]/.test(line)) top = line;
  }
  return found;
}
