import { linkedPath } from '../../graph/linked-path.js';
import { NestingError, outline } from '../../markdown/blocks.js';
import { cellsOf } from '../../markdown/tables.js';

/** A row of a table or an item of a list, by what it starts with. */
export interface ReadmeRow {
  line: number;
  /** Bare names, in lower case: `/kit:Ship` gives `ship`. */
  names: string[];
  /** Where its links lead, less any `/SKILL.md` or `/README.md`. */
  folders: string[];
}

/** A first column may hold a number, an icon or a category. */
const NAMING_CELLS = 2;
/** Bounds the patterns below. A name and its link come early in a row. */
const LONGEST_CELL = 400;
const ITEM_HEAD = /^\s*(?:[-*+]|\d+[.)]) +((?:\*\*)?\[[^\]]+\]\([^)]+\)|\*\*[^*]+\*\*|`[^`]+`|\S+(?= +[-–—] |: |$))/;
const LINK = /\[([^[\]]*)\]\(<?([^\s()<>]+)[^()]*\)/g;
const NAME = /^[^\p{L}\p{N}]*(?:[\w-]+:)?(?:[\w.-]+\/)*?([\p{L}\p{N}][\p{L}\p{N}_.-]*)(?:\/(?:SKILL\.md)?)?$/u;

export function rowsOf(file: string, text: string): ReadmeRow[] {
  const lines = text.split('\n');
  return paragraphLines(text).flatMap((line): ReadmeRow | [] => {
    const written = lines[line - 1] ?? '';
    const head = ITEM_HEAD.exec(written.slice(0, LONGEST_CELL))?.[1];
    const heads = head === undefined ? (written.includes('|') ? cellsOf(written).slice(0, NAMING_CELLS) : []) : [head];
    const cells = heads.map((cell) => cell.slice(0, LONGEST_CELL));
    const names = cells.flatMap((cell) => NAME.exec(cell.replace(LINK, '$1').replace(/[*`]/g, '').trim())?.[1] ?? []);
    const folders = cells
      .flatMap((cell) => [...cell.matchAll(LINK)].flatMap(([, , to = '']) => linkedPath({ file }, to) ?? []))
      .map((path) => path.replace(/\/(?:SKILL|README)\.md$/, ''));
    return names.length + folders.length > 0 ? { line, names: names.map((name) => name.toLowerCase()), folders } : [];
  });
}

/** To CommonMark, a table is a paragraph. Fences and comments are left out. */
function paragraphLines(text: string): number[] {
  try {
    return outline(text)
      .blocks.filter(({ kind }) => kind === 'paragraph')
      .flatMap(({ firstLine, lastLine }) =>
        Array.from({ length: lastLine - firstLine + 1 }, (_, at) => firstLine + at),
      );
  } catch (error) {
    if (error instanceof NestingError) return [];
    throw error;
  }
}
