import { oncePerPair, unique } from '../base/collections.js';
import { decodeLoosely } from '../base/decode.js';
import { nameOf, parentOf, resolveWritten } from '../tree/paths.js';
import type { Page } from './page.js';

/** The folders that a path in a page may start at, nearest first. */
export function startsOf({ file, skill }: Page): string[] {
  const dotFolder = /^(.*?)(?:^|\/)\.[^/]+\//.exec(skill.file)?.[1];
  return unique([parentOf(file), skill.dir, skill.package?.dir ?? dotFolder ?? aboveSkills(skill.file), '']);
}

const aboveSkills = (file: string): string => /^(.*?)(?:^|\/)skills\//.exec(file)?.[1] ?? '';

/** A variable for the skill's or the plugin's folder, or the folder that an agent installs the skill in. */
const OWN_FOLDER =
  /^(?:\$?\{?(?:\w*SKILL_(?:DIR|ROOT|PATH)|baseDir)\}?|<(?:(?:this|path[-_]to)[-_]skill|(?:this[-_])?skill[-_](?:dir|root|path)\w*)>|\$\{?(\w*PLUGIN_ROOT)\}?|(?:(?:~|\$HOME)\/)?\.[\w-]+\/skills\/([\w-]+))\//;

/** Splits off a start that stands for a folder of the skill's own. */
export function ownFolderIn({ skill }: Page, written: string): { prefix: string; folder: string } | undefined {
  const [prefix, plugin, installedAs] = OWN_FOLDER.exec(written) ?? [];
  if (prefix === undefined || (installedAs !== undefined && installedAs !== nameOf(skill.dir))) return undefined;
  return { prefix, folder: plugin ? aboveSkills(skill.file) : skill.dir };
}

/** The paths that a written one may stand for. */
export const readingsOf = oncePerPair(findReadings);

function findReadings(page: Page, written: string): string[] {
  const own = ownFolderIn(page, written);
  const inOwnFolder = own && resolveWritten(own.folder, written.slice(own.prefix.length));
  const plain = startsOf(page).map((folder) => resolveWritten(folder, decodeLoosely(written)));
  return [inOwnFolder, ...plain].flatMap((path) => path || []);
}
