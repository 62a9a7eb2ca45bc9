import { oncePerPair } from '../base/collections.js';
import { partsOf, termFinder, type TermMatch } from '../base/terms.js';
import { hasWord, placesOfPhrase } from '../base/word-search.js';
import { isCode } from '../code/read-code.js';
import { originOf } from '../pages/fences.js';
import type { Page } from '../pages/page.js';
import type { Claim, Subject } from './claim.js';
import { dependenciesOf, isOwnModule, ownPrograms } from './own-packages.js';
import type { Scene } from './scene.js';

/** A page may say once that a word is another system's. That then holds wherever the page has the word. */

const NAMES: Subject[] = ['export', 'name', 'option', 'method', 'tool', 'variable', 'route'];
const MOST_PLACES = 20;

/** "pgx's `ErrNoRows`", "the GitHub server's `create_issue`", "Vitest's default timeout is 5000". */
const POSSESSOR =
  /(?<![`\w.])([A-Z][\w-]*(?= server['’])|[A-Za-z][\w.-]*)(?: server)?['’]s (?:[a-z]+ ){0,3}(?:`[\w ]*|`\w+` (?:[a-z]+ ){1,2})?$/;
/** "pgx returns ...": a sentence that starts in lower case most likely starts with the name of a package. */
const LOWER_CASE_SUBJECT = /^(?:[-*] )?([a-z][\w-]*) [a-z]+s /;
const QUALIFIER = /(?<![\w.:])(\w+)(?:\.|::)$/;
const SERVER_OF_TOOL = /\bmcp__([\w-]+)__$/;
const SERVERS = /(?<=\bmcp__)[\w-]+?(?=__)/g;
/** Before `'s`, these words may have a capital letter and still name no product. */
const ANY_OWNER =
  /^(?:the|a|an|each|this|that|it|let|here|there|what|our|your|one|today|user|agent|claude|cli|api|sdk|mcp|ui|ci)$/i;

async function isForeign(name: string, path: string, { codebase }: Scene): Promise<boolean> {
  const ours = [...(await ownPrograms(codebase)), path];
  return !partsOf(name).some((word) => ours.some((one) => one.toLowerCase().includes(word)));
}

async function isGivenToAnother(
  page: Page,
  place: TermMatch,
  { paths: [path = ''], subject }: Claim,
  scene: Scene,
): Promise<boolean> {
  const { codebase, comparison } = scene;
  const [left, lost] = [page.leadOf(place), comparison.byPath.get(path)?.before ?? ''];
  const isNeeded = async (name = ''): Promise<boolean> => (await dependenciesOf(codebase)).has(partsOf(name)[0] ?? '');

  const owner = POSSESSOR.exec(left)?.[1];
  const isProperName = /^[A-Z]/.test(owner ?? '') && !ANY_OWNER.test(owner ?? '') && !lost.includes(owner ?? '');
  if (owner && (isProperName || (await isNeeded(owner)))) return isForeign(owner, path, scene);
  const speaker = page.codeAt(place.start)?.language === undefined && page.statementAt(place.start)?.text;
  if (speaker && (await isNeeded(LOWER_CASE_SUBJECT.exec(speaker)?.[1]))) return true;

  const server = SERVER_OF_TOOL.exec(left)?.[1];
  // A reader may call our server anything. So a name is another's only if the page also uses our server's own.
  const isOurs = (name: string): boolean => hasWord(lost, name, /["']\0["']/);
  if (server) return !isOurs(server) && (page.text.match(SERVERS) ?? []).some(isOurs);
  const qualifier = subject === 'export' && QUALIFIER.exec(left)?.[1];
  if (!qualifier) return false;
  const { module } = await originOf(page, qualifier);
  return module
    ? !(await isOwnModule(module, page, codebase))
    : (await isNeeded(qualifier)) && isForeign(qualifier, path, scene);
}

const verdictOn = oncePerPair(async (page: Page, _: string, claim: Claim, scene: Scene): Promise<boolean> => {
  const term = page.text.slice(claim.start, claim.end);
  const starts = claim.subject === 'route' ? [...placesOfPhrase(page.text, term)] : [];
  const places = [
    ...termFinder(new Set([term]))(page.text),
    ...starts.map((start) => ({ term, start, end: start + term.length })),
  ];
  for (const place of places.slice(0, MOST_PLACES)) if (await isGivenToAnother(page, place, claim, scene)) return true;
  return false;
});

/** The page gives the word to another system. For a value, only the claim's own place counts, not the whole page. */
export async function isAnothers(claim: Claim, scene: Scene): Promise<boolean> {
  const { page, level, subject, term, paths } = claim;
  if (level === 'point') return false;
  if (subject === 'value') return isCode(paths[0] ?? '') && isGivenToAnother(page, claim, claim, scene);
  return NAMES.includes(subject) && verdictOn(page, `${term} ${paths[0]}`, claim, scene);
}
