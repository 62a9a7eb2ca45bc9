import { readdirSync } from 'node:fs';
import { isTextList } from '../base/collections.js';

const PLAIN_NAME = /^\w[\w.-]*$/;
/** Names that npm treats specially at some depth. */
const SPECIAL_NAME =
  /^(?:cvs|node_modules|archived-packages|npm-debug\.log|config\.gypi|package-lock\.json|yarn\.lock|pnpm-lock\.yaml|bun\.lockb)$|\.orig$/i;
const ALWAYS_PACKED = /^(?:package\.json|(?:readme|copying|licen[cs]e)(?:\..*[^~$])?)$/i;

const isOrdinary = (name: string): boolean => PLAIN_NAME.test(name) && !SPECIAL_NAME.test(name);

/**
 * The packed files of a package whose `files` only names top-level files and folders, which hold only
 * ordinary names. Undefined for any other. A property test holds it equal to npm-packlist, which costs
 * many times more.
 */
export function listLiteralFiles(
  folder: string,
  { files, main, browser, bin }: Record<string, unknown>,
): string[] | undefined {
  if (!isTextList(files) || main || browser || bin) return undefined;
  const wanted = new Map(files.map((entry) => [entry.replace(/\/$/, '').toLowerCase(), entry]));
  if (wanted.size !== files.length || ![...wanted.keys()].every(isOrdinary)) return undefined;

  const listed: string[] = [];
  for (const item of readdirSync(folder, { withFileTypes: true })) {
    const entry = wanted.get(item.name.toLowerCase());
    if (entry === undefined && !ALWAYS_PACKED.test(item.name)) continue;
    if (!isOrdinary(item.name)) return undefined;
    if (item.isFile() && (entry === undefined || entry === item.name)) listed.push(item.name);
    else if (!item.isDirectory() || entry?.replace(/\/$/, '') !== item.name || !addFolder(folder, item.name, listed))
      return undefined;
  }
  return listed;
}

function addFolder(root: string, folder: string, listed: string[]): boolean {
  return readdirSync(`${root}/${folder}`, { withFileTypes: true }).every((item) => {
    const path = `${folder}/${item.name}`;
    if (item.isFile()) listed.push(path);
    return isOrdinary(item.name) && (!item.isDirectory() || addFolder(root, path, listed));
  });
}
