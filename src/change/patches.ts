import { remember } from '../base/collections.js';
import type { Patch, PatchLine } from '../git/blob-diffs.js';
import { type ChangedFile, changedLinesOf } from './comparison.js';
import { diffOf } from './line-diff.js';
import { functionIn } from './line-hints.js';

/** A head may close on the line of its last parameter, as may a call that looks like one. */
const CLOSES_HEAD = /\)(?:(?: ?->.*)?:|(?:: .*)? \{|;)$/;

const known = new WeakMap<ChangedFile, Patch>();

/** The changed lines of a file, each with the function head that it is in, or else the last unindented line above. */
export function patchOf(file: ChangedFile): Patch {
  const { removed, added } = changedLinesOf(file);
  return remember(known, file, () => ({ removed: placed(file, '-', removed), added: placed(file, '+', added) }));
}

function placed(file: ChangedFile, side: '-' | '+', lines: readonly string[]): PatchLine[] {
  const wanted = new Set(lines);
  const found: PatchLine[] = [];
  let [top, opener] = ['', ''];
  for (const { sign, text: line } of wanted.size > 0 ? diffOf(file) : []) {
    if (sign !== side && sign !== ' ') continue;
    if (opener && line.trimStart().startsWith(')')) opener = '';
    if (sign === side && wanted.has(line.trim())) found.push({ text: line, under: opener || top });
    if (opener && CLOSES_HEAD.test(line)) opener = '';
    if (line.endsWith('(') && functionIn(line)) opener = line;
    if (/^[A-Za-z]/.test(line)) top = line;
  }
  return found;
}
