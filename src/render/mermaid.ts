import { mermaidLabel } from '../base/escape.js';

export interface Diagram {
  nodes: { key: string; label: string; document?: boolean; stale?: boolean }[];
  /** Arrows point the way that a change travels. */
  arrows: [from: string, to: string][];
}

const LONGEST_LABEL = 60;

/** Nodes get made-up ids, so repository text only ever appears inside an escaped label. */
export function renderMermaid({ nodes, arrows }: Diagram): string {
  const ids = new Map(nodes.map(({ key }, index) => [key, `n${index}`]));
  const lines = nodes.map(({ key, label, document, stale }) => {
    const text = `"${mermaidLabel(label.length > LONGEST_LABEL ? `…${label.slice(1 - LONGEST_LABEL)}` : label)}"`;
    return `${ids.get(key)}${document ? `[/${text}/]` : `[${text}]`}${stale ? ':::stale' : ''}`;
  });
  const drawn = new Set(
    arrows
      .filter((ends) => ends.every((key) => ids.has(key)))
      .map(([from, to]) => `${ids.get(from)} --> ${ids.get(to)}`),
  );
  const styles = nodes.some(({ stale }) => stale) ? ['classDef stale stroke:#d29922,stroke-width:3px'] : [];
  return ['flowchart LR', ...[...lines, ...drawn, ...styles].map((line) => `  ${line}`)].join('\n');
}
