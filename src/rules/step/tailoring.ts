import { isDeepStrictEqual } from 'node:util';
import type { Skill } from '../../graph/graph.js';
import { withoutCosmetics } from '../../sources/content.js';

/** Generators write each agent the fields that it knows, so such copies differ on purpose. */

/** They say how one agent runs a skill, and mean nothing to another. */
const FIELDS_OF_ONE_AGENT = [
  'model',
  'effort',
  'context',
  'agent',
  'hooks',
  'shell',
  'disable-model-invocation',
  'user-invocable',
];

const agentOf = ({ file }: Skill): string | undefined => /(?:^|\/)(\.[^/]+)\/skills\//.exec(file)?.[1];

/** Whoever rewrote both has forgotten neither, so then every field but the name and description may differ. */
export function isTailored(one: Skill, other: Skill, areBothEdited: boolean): boolean {
  const areForTwoAgents = ![undefined, agentOf(other)].includes(agentOf(one)) && agentOf(other) !== undefined;
  if (!one.parsed.fields || !other.parsed.fields || !(areBothEdited || areForTwoAgents)) return false;
  const essence = ({ parsed: { fields, name, description, text, bodyStart } }: Skill): unknown[] => [
    name,
    description?.replace(/\s+/g, ' '),
    withoutCosmetics('SKILL.md', text.slice(bodyStart)),
    Object.fromEntries(
      Object.entries(areBothEdited ? {} : (fields?.data ?? {})).filter(
        ([key]) => key !== 'description' && !FIELDS_OF_ONE_AGENT.includes(key),
      ),
    ),
  ];
  return isDeepStrictEqual(essence(one), essence(other));
}
