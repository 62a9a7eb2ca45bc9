import { unique } from '../base/collections.js';
import { decodeLoosely } from '../base/decode.js';
import { parentOf, resolveWritten } from '../tree/paths.js';
import type { Page } from './page.js';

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
