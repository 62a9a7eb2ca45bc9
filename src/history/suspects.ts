import { remember, unique } from '../base/collections.js';
import { walkLog, type FileEvent, type Patch } from '../git/walk-log.js';
import type { Tree } from '../tree/tree.js';
import type { CodeFile } from '../evidence/code/code-file.js';
import type { Codebase } from '../evidence/codebase.js';
import type { Page } from '../pages/page.js';
import { readingsOf } from '../pages/readings.js';
import { readDocuments } from '../tree/read-documents.js';
import { isDocument, roleOf } from '../tree/roles.js';
import { isCodeShaped, termsIn } from '../base/terms.js';

/** The moments in history at which a file lost something that a skill still speaks of. */

/** One file as it was just before such a commit. */
export interface Suspect {
  event: FileEvent;
  /** Where the file is today, or was last. */
  path: string;
}

export interface Removals {
  /** Newest first. */
  suspects: Suspect[];
  /** The last event of each path that is gone. */
  gone: Map<string, Suspect>;
  /** The commits that changed the words of each source or named document, newest first. */
  rewrites: Map<string, string[]>;
}

/** Their diffs are long, and no skill's line rests on them. */
const UNREAD = ['*-lock.*', '*.lock', '*.snap', '*.map', '*.min.*', '*.svg', '*.gen.ts'].map(
  (name) => `:(exclude,glob)**/${name}`,
);
const DECLARES = /(?:^|\/)(?:package\.json|(?:GNUm|M|m)akefile|\.?[Jj]ustfile|[^/]+\.mk)$/;

export async function findRemovals(
  pages: readonly Page[],
  codebase: Codebase,
  since: string,
  onCommit: () => void,
): Promise<Removals> {
  const { tree } = codebase;
  const spoken = spokenTerms(pages);
  const { isSource, isReliedOn } = relianceTests(pages, tree);
  const successors = new Map<string, string>();
  const paths = new Map<FileEvent, string>();
  const losses: (Suspect & { terms: string[]; isSure: boolean })[] = [];
  const rewrites = new Map<string, string[]>();

  // The log runs backwards, so each later rename is known by then.
  const wants = (event: FileEvent): boolean => {
    const path = event.after === undefined ? event.to : (successors.get(event.to) ?? event.to);
    paths.set(event, path);
    if (event.from !== event.to) successors.set(event.from, path);
    return isReliedOn(path) || (event.before !== undefined && roleOf(event.from) === 'product');
  };
  const take = (event: FileEvent, patch: Patch): void => {
    const path = paths.get(event) ?? event.to;
    const squeezed = (lines: string[]): string => lines.join('').replace(/\s+/g, '');
    const isRewritten =
      isReliedOn(path) && (event.before === undefined || squeezed(patch.removed) !== squeezed(patch.added));
    if (isRewritten) remember(rewrites, path, () => []).push(event.commit);
    if (patch.removed.length === 0) return;
    // A document that a skill only names counts for its figures and its code. Its sentences are reworded too freely.
    const losesFigure = (): boolean =>
      lossIn(patch, spoken, true, false).terms.some(isCodeShaped) || lossIn(patch, spoken, true, false).isSure;
    const loss = isDocument(path)
      ? { terms: [], isSure: isRewritten && (isSource(path) || losesFigure()) }
      : lossIn(patch, spoken, isRewritten, DECLARES.test(path));
    if (loss.isSure || loss.terms.length > 0) losses.push({ event, path, ...loss });
  };
  const events = await walkLog(tree.repository, {
    pathspecs: ['.', ...UNREAD],
    since,
    patches: { wants, take },
    onCommit,
  });

  const gone = new Map<string, Suspect>();
  for (const event of events) {
    const hasLeft = event.before !== undefined && (event.after === undefined || event.from !== event.to);
    if (hasLeft && !gone.has(event.from) && !tree.files.exists(event.from))
      gone.set(event.from, { event, path: paths.get(event) ?? event.to });
  }

  for (const [path, { event }] of gone) rewrites.set(path, [event.commit]);

  const probes = unique(losses.flatMap(({ terms }) => terms)).map((term) => ({
    term,
    needles: [term],
    isIn: (code: CodeFile) => code.terms().has(term),
  }));
  const goneTerms = new Set((await codebase.absent(probes)).map(({ term }) => term));
  const today = await readDocuments(tree, unique(losses.map(({ path }) => path)));
  // A name may live on elsewhere, and yet have left its type, its command or its package.
  const hasLeft = (term: string, path: string): boolean =>
    goneTerms.has(term) || (today.has(path) && !today.get(path)?.includes(term));
  return {
    suspects: losses.filter(({ isSure, terms, path }) => isSure || terms.some((term) => hasLeft(term, path))),
    gone,
    rewrites,
  };
}

/** The words that skills write as code, with each flag also as a parser's key would spell it. */
function spokenTerms(pages: readonly Page[]): Set<string> {
  const terms = new Set<string>();
  for (const { text } of pages) {
    for (const [code] of text.matchAll(/^ *(`{3,}|~{3,})[^]*?^ *\1|`[^`\n]+`/gm)) termsIn(code, terms);
    for (const term of termsIn(text)) if (isCodeShaped(term) || /^\d/.test(term)) terms.add(term);
    for (const [, flag = ''] of text.matchAll(/--(?:no-)?([a-z][\w-]*)/g))
      terms
        .add(flag)
        .add(flag.replaceAll('-', '_'))
        .add(flag.replace(/-(\w)/g, (_, letter: string) => letter.toUpperCase()));
  }
  return terms;
}

function relianceTests(
  pages: readonly Page[],
  { files }: Tree,
): Record<'isSource' | 'isReliedOn', (path: string) => boolean> {
  const named = new Set(pages.flatMap((page) => page.paths().flatMap(({ written }) => readingsOf(page, written))));
  const withSources = pages.filter(({ file, skill }) => file === skill.file && skill.sources.length > 0);
  const known = new Map<string, boolean>();
  const isSource = (path: string): boolean =>
    remember(known, path, () => withSources.some(({ hasSource }) => hasSource(path)));
  // A skill's own pages are edited together with it.
  const own = new Set(pages.map(({ file }) => file));
  return {
    isSource,
    isReliedOn: (path) => isSource(path) || (named.has(path) && files.isFile(path) && !own.has(path)),
  };
}

/** The spoken terms that a patch takes from a file. It is a suspect for sure when it also ends an export, a script or a value. */
function lossIn(
  { removed, added }: Patch,
  spoken: ReadonlySet<string>,
  isSource: boolean,
  declares: boolean,
): { terms: string[]; isSure: boolean } {
  const lostFrom = (wanted: (line: string) => boolean): string[] => {
    const taken = [...termsIn(removed.filter(wanted).join('\n'))].filter((term) => spoken.has(term));
    const kept = taken.length > 0 ? termsIn(added.filter(wanted).join('\n')) : spoken;
    return taken.filter((term) => !kept.has(term));
  };
  const terms = lostFrom(() => true);
  const isExport = (line: string): boolean => /^\s*export\b/.test(line);
  const isSure =
    lostFrom(isExport).some(isCodeShaped) ||
    removed.some((line) => /^export \* /.test(line) && !added.includes(line)) ||
    (declares && terms.some((term) => !/^\d/.test(term))) ||
    (isSource && terms.some((term) => /^(?:\d|true$|false$)/.test(term)));
  return { terms: terms.filter((term) => term.length > 2 && !/^\d/.test(term)), isSure };
}
