import { groupBy, remember } from '../../base/collections.js';
import { isCompound, type TermMatch } from '../../base/terms.js';
import { type LostFact, lostFacts } from '../../change/fact-changes.js';
import { renamedFact } from '../../change/successors.js';
import type { Page } from '../../pages/page.js';
import { accuse, type Claim, rewrite } from '../claim.js';
import { belongsToAnother } from '../ownership.js';
import type { Kind, Scene } from '../scene.js';

/** MCP tools that no server offers any more, though the function behind one may keep its name. */

/** A line of code that may hand the name, which is `\0`, to a server. */
const NEAR_A_SERVER = /(?:tool|mcp|server|register|alias).*\0|[[,]\s*\0\s*[,\]]/i;
const CALLED_A_TOOL = /\btools?\b/i;

export const mcpTools: Kind = async (scene) => {
  const tools = lostFacts(await scene.factChanges(), 'tool').filter(({ fact }) => isCompound(fact.name));
  const lost = groupBy(tools, ({ fact }) => fact.name);
  const verdicts = new Map<LostFact, Promise<boolean>>();
  const claims: Claim[] = [];
  for (const [page, place] of scene.mentionsOf(lost.keys())) {
    const one = lost.get(place.term)?.find(({ file }) => !belongsToAnother(file.before.path, page, scene));
    if (!one || !isGivenAsTool(page, place) || !(await remember(verdicts, one, () => isGone(one, scene)))) continue;
    const [{ before, after }, heir] = [one.file, renamedFact(one)];
    const shown = { before: before.lineOf(one.fact), after: heir && after.lineOf(heir.fact) };
    claims.push(rewrite(accuse({ ...place, page, subject: 'tool', paths: [before.path], ...shown }), heir));
  }
  return claims;
};

/** Whether the page gives the name as a tool. In a fence, or on a page for contributors, it may mean the function. */
function isGivenAsTool(page: Page, place: TermMatch): boolean {
  const { left, right } = page.around(place);
  if (/\bmcp__[\w-]+__$/.test(left)) return true;
  const code = page.codeAt(place.start);
  if (!code || code.language || /[\w./-]$/.test(left) || /^[./-]\w/.test(right)) return false;
  const around = [left, right, page.passageAt(place.start)?.header].join(' ');
  return CALLED_A_TOOL.test(page.isForContributors ? around : page.text);
}

/** The tool's file must still declare others. If not, the server may collect them in a way that no parser knows. */
async function isGone({ fact: { name }, file }: LostFact, { codebase }: Scene): Promise<boolean> {
  const product = await codebase.product();
  const holders = product?.holding(name).filter(({ isProgram }) => isProgram) ?? [];
  if (!product || holders.some((one) => one.quotes(name) || one.holds(name, NEAR_A_SERVER))) return false;
  if (!(await file.after.read()).facts.some(({ kind }) => kind === 'tool')) return false;
  const others = await product.factsIn(
    holders,
    (one) => one.readAround([name]),
    (fact) => fact.kind === 'tool' && fact.name === name,
  );
  return others?.length === 0;
}
