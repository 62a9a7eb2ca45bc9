import { groupBy } from '../base/collections.js';
import type { PointedLine, RelatedSkill, ShownChange } from '../review/review.js';

export interface PointedGroup {
  change?: ShownChange;
  lines: PointedLine[];
}

/** The first lines of each skill, by the change that brought them up. A lost value or a model's doubt is never left out. */
export function pointedGroups(skills: readonly RelatedSkill[], mostOfSkill: number): PointedGroup[] {
  const shown = skills.flatMap(({ lines }) =>
    lines.filter(({ lostValue, model }, index) => index < mostOfSkill || (lostValue ?? model) !== undefined),
  );
  const groups = groupBy(shown, ({ change }) => [change?.path, change?.before, change?.after].join('\0'));
  // Before another group, lines with no change would seem to share that group's.
  return [...groups.values()]
    .map((lines) => ({ change: lines[0]?.change, lines }))
    .sort((a, b) => Number(!a.change) - Number(!b.change));
}
