import { groupBy, oncePerPair } from '../../base/collections.js';
import { isCodeShaped } from '../../base/terms.js';
import type { FactChanges } from '../../change/fact-changes.js';
import type { FileVersion } from '../../change/file-version.js';
import type { Call, Fact, FileFacts } from '../../code/facts.js';
import { readExample } from '../../code/read-code.js';
import { fenceOf } from '../../pages/fences.js';
import type { CodeSpan, Page } from '../../pages/page.js';
import { isInside, nearestAbove } from '../../tree/paths.js';
import { accuse, type Claim, type Citation } from '../claim.js';
import { isTakenFromUs } from '../own-packages.js';
import { belongsToAnother } from '../ownership.js';
import { givesType, goPackageOf } from '../receivers.js';
import type { Kind, Scene } from '../scene.js';

/** Calls that fitted a function's parameters, and do not now. */

const REACH_OF_HEAD = 300;
const AS_HEAD = /(?:\b(?:function|def|fn|func|const|class|async)|\)|\n[ \t]{1,8}) ?\0/;

interface Signature {
  file: FactChanges;
  /** As `name` or `Type.name`. */
  owner: string;
  was: Fact[];
  now: Fact[];
}

const lastNameOf = (owner: string): string => owner.slice(owner.lastIndexOf('.') + 1);
const parametersIn = ({ facts }: FileFacts): Map<string, Fact[]> =>
  groupBy(
    facts.filter(({ kind }) => kind === 'parameter'),
    ({ owner }) => owner,
  );
const declares = ({ facts }: FileFacts, owner: string): Fact | undefined =>
  facts.find(
    (fact) =>
      fact.visible &&
      ['definition', 'member'].includes(fact.kind) &&
      (fact.owner ? `${fact.owner}.${fact.name}` : fact.name) === owner,
  );

/** A function's head, on one line, as far as the end of its parameters. */
function headOf({ text }: FileVersion, facts: FileFacts, owner: string): string {
  const [name, last] = [declares(facts, owner), parametersIn(facts).get(owner)?.at(-1)];
  const end = text.indexOf(')', (last?.body ?? name)?.end) + 1;
  return text
    .slice(text.lastIndexOf('\n', name?.start) + 1, end)
    .replace(/\s+/g, ' ')
    .trim();
}

function changedSignatures(file: FactChanges): Signature[] {
  const [had, has] = [parametersIn(file.had), parametersIn(file.has)];
  const shape = (facts: Fact[] = []): string => facts.map(({ name, required }) => `${name} ${required}`).join();
  return [...new Set(file.has.parsed ? [...had.keys(), ...has.keys()] : [])].flatMap((owner) => {
    const fact =
      shape(had.get(owner)) !== shape(has.get(owner)) && declares(file.had, owner) && declares(file.has, owner);
    // With no parameters left, it must show `()`. If not, it may be an alias, a re-export or a class that inherits.
    const isCallable =
      fact &&
      (has.has(owner) ||
        /^(?:<.*>)?\(\)|^ = (?:async )?\(\)/.test(
          file.after.text.slice(fact.end, fact.end + REACH_OF_HEAD).replace(/\s*\n\s*/g, ''),
        ));
    return isCallable ? { file, owner, was: had.get(owner) ?? [], now: has.get(owner) ?? [] } : [];
  });
}

/** Why a call does not fit: a name that is not taken, or the count of its arguments. */
function misfit(
  call: Call,
  parameters: readonly Fact[],
  isWhole: boolean,
  takesKeywords: boolean,
): Call['names'][number] | 'count' | undefined {
  const passed = (...ways: Fact['passing'][]): Fact[] => parameters.filter(({ passing }) => ways.includes(passing));
  const byName = passed('name', 'either');
  const knowsNames = (takesKeywords || byName.length > 0) && passed('more-names').length === 0;
  const unknown = knowsNames ? call.names.find(({ name }) => !byName.some((one) => one.name === name)) : undefined;
  if (unknown) return unknown;
  const byPlace = passed('place', 'either');
  if (call.places > byPlace.length && passed('more-places').length === 0 && !call.open) return 'count';
  const left = [...byPlace.slice(call.places), ...passed('name')];
  const lacks = left.some(({ name, required }) => required && !call.names.some((given) => given.name === name));
  return lacks && isWhole && !call.open ? 'count' : undefined;
}

/** Parsing prose as code is slow, and a fence with no language often holds prose. */
const mayBeCalled = ({ text }: Page, start: number, end: number): boolean =>
  /[<.]/.test(text.charAt(start - 1)) || /^[ !?.:]{0,2}[(<[]/.test(text.slice(end, end + 3));

/** Code that names no language is read as that of the function which it may call. */
const readAs = oncePerPair(({ start, end }: CodeSpan, language: string, { text }: Page) =>
  readExample(language, text.slice(start, end)),
);

export const calls: Kind = async (scene) => {
  const changed = groupBy((await scene.factChanges()).flatMap(changedSignatures), ({ owner }) => lastNameOf(owner));
  const claims: Claim[] = [];
  for (const [page, { term, start, end }] of scene.mentionsOf(changed.keys())) {
    const code = mayBeCalled(page, start, end) ? page.codeAt(start) : undefined;
    for (const signature of code ? (changed.get(term) ?? []) : []) {
      const { file, owner, was, now } = signature;
      const { path } = file.before;
      const isPython = path.endsWith('.py');
      const example =
        code && (await (code.language ? fenceOf(page, code) : readAs(code, path.replace(/.*\./, ''), page)));
      const written = example?.calls.find((one) => (code?.start ?? 0) + one.start === start);
      if (!code || !written || belongsToAnother(path, page, scene)) continue;
      // In Python, the keys of a dict that is given are no keywords.
      const names = written.names.filter((one) => !isPython || !/["']/.test(page.text.charAt(code.start + one.end)));
      const call = { ...written, names };
      // A sentence may leave arguments out, so its call counts as whole only if it gave all that the old one needed.
      const hasArguments = call.places + call.names.length > 0;
      const isWhole = Boolean(code.language) || (hasArguments && misfit(call, was, true, isPython) === undefined);
      const fits = (parameters: readonly Fact[]): ReturnType<typeof misfit> =>
        misfit(call, parameters, isWhole, isPython);
      const fault = fits(was) === undefined ? fits(now) : undefined;
      // In JavaScript, a key that was never a parameter is of another argument, or is React's `key`.
      const wasTaken = typeof fault !== 'object' || isPython || was.some(({ name }) => name === fault.name);
      const tie = fault && wasTaken && (await tieOf(call, signature, page, scene));
      const isRival = (parameters: Fact[]): boolean =>
        (tie !== 'by type' || parameters[0]?.owner === owner) && !fits(parameters);
      if (!fault || !tie || (await fitsAnother(signature, isRival, page, scene))) continue;

      const [before, after] = [headOf(file.before, file.had, owner), headOf(file.after, file.has, owner)];
      const { start: from, end: to } = fault === 'count' ? call : fault;
      const words: Pick<Citation, 'subject' | 'term'> =
        fault === 'count' ? { subject: 'call', term } : { subject: 'parameter', term: fault.name };
      claims.push(
        accuse({ ...words, before, after, page, start: code.start + from, end: code.start + to, paths: [path] }),
      );
      break;
    }
  }
  return claims;
};

type CallTie = boolean | 'by type';

/** Whether the call is to our function, as its type, its package, an import, its name or a Python keyword shows. */
async function tieOf(
  { callee, names }: Call,
  { owner, file }: Signature,
  page: Page,
  { codebase }: Scene,
): Promise<CallTie> {
  const type = owner.slice(0, Math.max(0, owner.lastIndexOf('.')));
  if (type && (await givesType(callee.slice(0, -1), { owner: type, file, page, codebase }))) return 'by type';
  if (type) return callee.length > 1 && isCodeShaped(lastNameOf(owner));
  const hasOurKeyword =
    callee.length === 1 && names.length > 0 && page.isForContributors && file.before.path.endsWith('.py');
  // `supabase.auth.getUser()` is no function at the top of a file of ours.
  const isOfObject = callee.length > 2;
  const isOfPackage = callee.length === 2 && callee[0] === goPackageOf(file.before);
  return (
    (await isTakenFromUs(callee[0] || owner, page, codebase)) ??
    (isOfPackage || (!isOfObject && isCodeShaped(owner)) || hasOurKeyword)
  );
}

/** Whether the call may mean another function of that name. A skill of this one's package means none outside it. */
async function fitsAnother(
  { file, owner }: Signature,
  fits: (parameters: Fact[]) => boolean,
  page: Page,
  { codebase }: Scene,
): Promise<boolean> {
  const home = nearestAbove(codebase.graph.manifests, file.before.path)?.dir;
  const isBeside = (path: string): boolean => !home || page.skill.package?.dir !== home || isInside(path, home);
  const name = lastNameOf(owner);
  const product = await codebase.product();
  const holders = product?.holding(name).filter((one) => isBeside(one.path) && one.holds(name, AS_HEAD));
  const others =
    holders &&
    (await product?.factsIn(
      holders,
      (one) => one.readDeclaring([name]),
      (fact) => fact.name === name && ['definition', 'member'].includes(fact.kind),
    ));
  for (const { fact, among } of others ?? []) {
    const parameters = parametersIn(among).get(fact.owner ? `${fact.owner}.${name}` : name);
    if (parameters && fits(parameters)) return true;
  }
  return others === undefined;
}
