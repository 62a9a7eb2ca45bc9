import { groupBy, remember } from '../../base/collections.js';
import { type Hunk, type HunkLine, hunksOf } from '../../change/hunks.js';
import type { Skill } from '../../graph/graph.js';
import type { Page } from '../../pages/page.js';
import { topicsOf } from '../../prose/topics.js';
import { withoutCosmetics } from '../../sources/content.js';
import type { Examined } from '../evidence.js';

/** A line of a skill beside a hunk that touches what it speaks of. */
export interface Pairing {
  page: Page;
  line: number;
  hunk: Hunk;
  changed: HunkLine;
  score: number;
}

/** Each skill's pairings, the likeliest first. */
export function rank({ comparison, pages, stale }: Examined): Map<Skill, Pairing[]> {
  const hunks = comparison.files
    .filter(({ path, before = '', after = '' }) => withoutCosmetics(path, before) !== withoutCosmetics(path, after))
    .flatMap(hunksOf);
  const byTopic = new Map<string, { hunk: Hunk; changed: HunkLine }[]>();
  for (const hunk of hunks)
    for (const changed of hunk.lines.filter(({ sign }) => sign !== ' '))
      for (const topic of topicsOf(changed.text)) remember(byTopic, topic, () => []).push({ hunk, changed });
  const pairings = pages.flatMap((page) =>
    page.text.split('\n').flatMap((text, index) => {
      const hits = [...topicsOf(text)].flatMap((topic) => byTopic.get(topic)?.slice(0, 20) ?? []);
      return [...groupBy(hits, ({ changed }) => changed).values()].flatMap(([hit, ...more]) =>
        hit && more.length > 0 && (stale?.get(page.skill)?.has(hit.hunk.file.path) ?? true)
          ? { page, line: index + 1, ...hit, score: more.length }
          : [],
      );
    }),
  );
  return groupBy(
    pairings.sort((a, b) => b.score - a.score),
    ({ page }) => page.skill,
  );
}
