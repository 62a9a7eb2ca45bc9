import { groupBy, unique } from '../base/collections.js';
import { quote } from '../base/words.js';
import { UPSTREAM_NAME, upstreamsLine } from '../config/upstream-config.js';
import type { Skill } from '../graph/graph.js';
import { CONFIG_PATH } from '../model/well-known.js';
import { splitPrefix, untrackedSourcesOf } from '../sources/resolve.js';
import type { Analysis } from '../staleness/analysis.js';
import { upstreamOf } from '../tree/upstreams.js';
import { inSkill, type Draft } from './draft.js';

/** One finding for each skill and upstream, so that a release is held up only by those of its own packages. */
export function unreachableRules({ graph, tree }: Pick<Analysis, 'graph' | 'tree'>): Draft[] {
  if (!tree.upstreams?.some(({ failure }) => failure)) return [];
  return graph.skills.flatMap((skill) =>
    [...groupBy(skill.sources, ({ path }) => upstreamOf(tree, path))].flatMap(([upstream, [source]]) =>
      upstream?.failure
        ? inSkill(skill, {
            code: 'upstream_unreachable',
            message: `The upstream ${quote(upstream.name)} cannot be read: ${upstream.failure.reason}.`,
            fix: upstream.failure.fix,
            line: source?.line,
            cause: upstream.name,
            introduced: false,
          })
        : [],
    ),
  );
}

const MOST_OFFERED = 5;

/** The sentence that offers the config line for the other repositories that these skills name. Undefined with none. */
export function upstreamOffer(skills: readonly Skill[]): string | undefined {
  const names = skills.flatMap((skill) => {
    const own = new Set(skill.sources.map(({ prefix }) => prefix?.toLowerCase()));
    return untrackedSourcesOf(skill)
      .map(({ text }) => splitPrefix(text).prefix ?? '')
      .filter((prefix) => UPSTREAM_NAME.test(prefix) && !own.has(prefix.toLowerCase()));
  });
  const distinct = [...groupBy(unique(names), (name) => name.toLowerCase()).values()].flatMap(([name]) => name ?? []);
  return distinct.length > 0 ? offerFor(distinct.sort().slice(0, MOST_OFFERED)) : undefined;
}

export function offerFor(names: readonly string[]): string {
  const line = upstreamsLine(names);
  return `To track sources in ${names.length === 1 ? 'another repository' : 'other repositories'}, add ${quote(line)} to ${quote(CONFIG_PATH)}, and run \`skillgate sync\`.`;
}
