import type { Span } from '../base/lines.js';

export interface WrittenPath extends Span {
  written: string;
  /** It is the destination of a link. */
  linked: boolean;
}

/** Letters of other scripts may be in a path. Their punctuation, arrows and box drawing may not. */
const PATH_CHAR = /[\w.@~$%+/[\]\u00c0-\u1fff\u3041-\ud7ff-]/;

const FOLDER_VARIABLE = /(?:\$?\{\w+\}|<[\w-]*skill[\w-]*>)$/i;

/** Each run of those characters with a slash or an extension. Most words have neither, so the search starts from them. */
function* pathRuns(text: string): Generator<{ run: string; index: number }> {
  const anchor = /\/|\.[a-z]/gi;
  for (let found = anchor.exec(text); found; found = anchor.exec(text)) {
    let [index, end] = [found.index, found.index];
    while (PATH_CHAR.test(text.charAt(index - 1))) index--;
    index -= FOLDER_VARIABLE.exec(text.slice(Math.max(0, index - 40), index))?.[0].length ?? 0;
    while (PATH_CHAR.test(text.charAt(end))) end++;
    anchor.lastIndex = end;
    yield { run: text.slice(index, end), index };
  }
}

/** Whatever has a slash or an extension, outside web addresses. A placeholder cuts a path back to its folder. */
export function pathsIn(text: string): WrittenPath[] {
  const found: WrittenPath[] = [];
  for (const { run, index } of pathRuns(text)) {
    if (run.length > 300 || run.startsWith('//')) continue;
    // `'#src/a.js'` is a package's own name for a module, which holds wherever the package lies.
    if (/^["'`]#$/.test(text.slice(Math.max(0, index - 2), index))) continue;
    // Agents take `@notes/style.md` for a file to read.
    const hasMark = (run.startsWith('[') && !/^\[[^/]*\][/.]/.test(run)) || /^@[\w.].*\.md\.?$/.test(run);
    const start = index + Number(hasMark);
    const isCut =
      (/[<{*]/.test(text.charAt(index + run.length)) && !text.startsWith('**', index + run.length)) ||
      (run.endsWith('/') && text.charAt(index + run.length) === '*');
    const whole = (hasMark || !run.includes('[') ? run.slice(start - index).replace(/\].*/, '') : run).replace(
      /\.+$/,
      '',
    );
    const written = isCut ? whole.slice(0, whole.lastIndexOf('/') + 1) : whole;
    if (written.length > 2)
      found.push({
        written,
        start,
        end: start + written.length,
        linked: /\]\(<?$|\]: $/.test(text.slice(Math.max(0, start - 3), start)),
      });
  }
  return found;
}

const BLOB_URL = /(https:\/\/github\.com\/([\w.-]+\/[\w.-]+)\/(?:blob|tree)\/(?:main|master|HEAD)\/)([\w./@%-]*[\w/])/g;

/** Paths in web addresses of a repository's default branch. */
export function pathsOnGitHub(text: string): (WrittenPath & { repository: string })[] {
  return [...text.matchAll(BLOB_URL)].map(({ 1: address = '', 2: repository = '', 3: written = '', index }) => {
    const start = index + address.length;
    return { repository, written, start, end: start + written.length, linked: true };
  });
}
