import type { Span } from '../base/lines.js';
import { escapeRegExp } from '../base/terms.js';

export interface WrittenPath extends Span {
  written: string;
  /** It is the destination of a link. */
  linked: boolean;
  /** It follows a placeholder for the top of the project, such as `<repo-root>/`, which `written` leaves out. */
  isFromTop?: boolean;
}

/** Letters of other scripts may be in a path. Their punctuation, arrows and box drawing may not. */
const PATH_CHAR = /[\w.@~$%+/[\]\u00c0-\u1fff\u3041-\ud7ff-]/;

/** A whole step may stand in brackets, as `(auth)` does in Next.js. */
const REST_OF_PATH = new RegExp(`${PATH_CHAR.source}*(?:(?<=/)\\([\\w-]+\\)/${PATH_CHAR.source}*){0,9}`, 'y');

const [SHORTEST_PATH, LONGEST_PATH] = [3, 300];
const REACH_OF_PLACEHOLDER = 40;

const FOLDER_VARIABLE = /(?:\$?\{\w+\}|<[\w-]*skill[\w-]*>)$/i;

const TOP_OF_PROJECT =
  /(?:(?<![\w/])(?:\$\{?|[<{])(?:(?:claude_)?(?:project|repo|repository)(?:[-_](?:root|dir))?|root(?:_dir)?)[}>]?|--show-toplevel\))"?\/$/i;

/** Each run of `PATH_CHAR` with a slash or an extension. It finds those marks first, since most words have neither. */
function* pathRuns(text: string): Generator<{ run: string; index: number }> {
  const anchor = /\/|\.[a-z]/gi;
  for (let found = anchor.exec(text); found; found = anchor.exec(text)) {
    let [index, end] = [found.index, found.index];
    while (PATH_CHAR.test(text.charAt(index - 1))) index--;
    index -= FOLDER_VARIABLE.exec(text.slice(Math.max(0, index - REACH_OF_PLACEHOLDER), index))?.[0].length ?? 0;
    REST_OF_PATH.lastIndex = end;
    end += REST_OF_PATH.exec(text)?.[0].length ?? 0;
    anchor.lastIndex = end;
    yield { run: text.slice(index, end), index };
  }
}

/** Whatever has a slash or an extension, outside web addresses. `docs/<name>.md` and `docs/*.md` give `docs/`. */
export function pathsIn(text: string): WrittenPath[] {
  const found: WrittenPath[] = [];
  for (const { run, index } of pathRuns(text)) {
    if (run.length > LONGEST_PATH || run.startsWith('//')) continue;
    // `'#src/a.js'` is a package's own name for a module, which holds wherever the package lies.
    if (/^["'`]#$/.test(text.slice(Math.max(0, index - 2), index))) continue;
    // Agents take `@notes/style.md` for a file to read.
    const hasMark = (run.startsWith('[') && !/^\[[^/]*\][/.]/.test(run)) || /^@[\w.].*\.md\.?$/.test(run);
    const second = index + run.indexOf('/') + 1;
    const isFromTop =
      /^[/${]/.test(run) && TOP_OF_PROJECT.test(text.slice(Math.max(0, second - REACH_OF_PLACEHOLDER), second));
    const start = isFromTop ? second : index + Number(hasMark);
    const isCut =
      /^(?!\*\*|<br)[<{*]/.test(text.slice(index + run.length, index + run.length + 3)) ||
      (run.endsWith('/') && text.charAt(index + run.length) === '*');
    const rest = run.slice(start - index);
    const whole = (hasMark || !run.includes('[') ? rest.replace(/\].*/, '') : rest).replace(/\.+$/, '');
    const written = isCut ? whole.slice(0, whole.lastIndexOf('/') + 1) : whole;
    if (written.length >= SHORTEST_PATH)
      found.push({
        written,
        isFromTop,
        start,
        end: start + written.length,
        linked: /\]\(<?$|\]: $/.test(text.slice(Math.max(0, start - 3), start)),
      });
  }
  return found;
}

const BLOB_URL = /(https:\/\/github\.com\/([\w.-]+\/[\w.-]+)\/(?:blob|tree)\/(?:main|master|HEAD)\/)([\w./@%-]*[\w/])/g;

/** The folder in each Go import path: `store` in `MODULE/store`. A web address, `https://MODULE/issues`, gives none. */
export function pathsInModule(text: string, module: string): WrittenPath[] {
  const imported = new RegExp(`(?<![\\w./-])(${escapeRegExp(module)}/)([\\w/-]*\\w)`, 'g');
  return [...text.matchAll(imported)].map(afterPrefix);
}

function afterPrefix({ 0: all, 1: prefix = '', index }: RegExpExecArray): WrittenPath {
  return { written: all.slice(prefix.length), start: index + prefix.length, end: index + all.length, linked: true };
}

/** Paths in web addresses of a repository's default branch. */
export function pathsOnGitHub(text: string): (WrittenPath & { repository: string })[] {
  return [...text.matchAll(BLOB_URL)].map((match) => ({ ...afterPrefix(match), repository: match[2] ?? '' }));
}
