import { unique } from '../../base/collections.js';
import { decodeLoosely } from '../../base/decode.js';
import type { Span } from '../../skill/parsed-skill.js';
import { parentOf, resolveWritten } from '../../tree/paths.js';
import { Page } from './page.js';

export interface WrittenPath extends Span {
  written: string;
  /** It is the destination of a link. */
  linked: boolean;
}

const PATH_RUN = /[\p{L}\p{N}_.@~$%+/[\]-]+/gu;

/** Whatever has a slash or an extension, outside web addresses. A placeholder cuts a path back to its folder. */
export function pathsIn(text: string): WrittenPath[] {
  const found: WrittenPath[] = [];
  for (const { 0: run, index } of text.matchAll(PATH_RUN)) {
    if (run.length > 300 || !/\/|\.[a-z]/i.test(run) || run.startsWith('//')) continue;
    const isLabel = run.startsWith('[') && !/^\[[^/]*\][/.]/.test(run);
    const start = index + Number(isLabel);
    const isCut =
      (/[<{*]/.test(text.charAt(index + run.length)) && !text.startsWith('**', index + run.length)) ||
      (run.endsWith('/') && text.charAt(index + run.length) === '*');
    const whole = (isLabel || !run.includes('[') ? run.slice(start - index).replace(/\].*/, '') : run).replace(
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

/** The folders that a path in a page may start at, nearest first. */
export function startsOf({ file, skill }: Page): string[] {
  const dotFolder = /^(.*?)\/?\.[^/]+\//.exec(skill.file)?.[1];
  const aboveSkills = /^(.*?)\/?skills\//.exec(skill.file)?.[1];
  return unique([parentOf(file), skill.dir, skill.package?.dir ?? dotFolder ?? aboveSkills ?? '', '']);
}

/** The paths that written one may stand for. */
export function readingsOf(page: Page, written: string): string[] {
  return startsOf(page).flatMap((folder) => resolveWritten(folder, decodeLoosely(written)) || []);
}
