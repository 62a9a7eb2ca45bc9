import type { Review } from '../review/review.js';
import type { Diagram } from './mermaid.js';
import { documentName } from './summary.js';

const MOST_NODES = 12;

/** Affected skills come nearest first, so each one drawn hangs from a skill that is already there. */
export function affectedDiagram({ affected, stale }: Review): Diagram {
  const nodes = new Map<string, Diagram['nodes'][number]>();
  const arrows: Diagram['arrows'] = [];
  for (const { id, steps, stale: end } of affected) {
    if (nodes.size >= MOST_NODES) break;
    const document = nodes.has(end) ? undefined : stale.find(({ skills }) => skills.some((skill) => skill.id === end));
    if (document) {
      const key = `\0${documentName(document)}`;
      nodes.set(key, { key, label: documentName(document), document: true });
      arrows.push([key, end]);
    }
    nodes.set(end, { key: end, label: end, stale: true }).set(id, { key: id, label: id });
    arrows.push([steps[0] ?? end, id]);
  }
  return { nodes: [...nodes.values()], arrows };
}
