import { isSkipped } from '../../graph/discover.js';
import type { Draft } from '../draft.js';
import type { Side } from '../side.js';
import { fieldFaults } from './field-faults.js';

/** Most repositories have none of these, and are spared the code that judges them. */
const MAY_BE_REFUSED = /(?:^|\/)(?:skills\/[^/]+\.md|plugin\.json|marketplace\.json)$/;

/** What an agent's loader refuses, or passes over without a word. docs/rules.md cites each loader. */
export async function loaderRules(side: Side): Promise<Draft[]> {
  const { tree, config } = side;
  const paths: string[] = [];
  tree.files.entries.forEach(({ kind }, path) => {
    if ((kind === 'link' || MAY_BE_REFUSED.test(path)) && !isSkipped(tree.files, path) && !config.ignores(path))
      paths.push(path);
  });
  const inFiles = paths.length > 0 ? await (await import('./file-faults.js')).fileFaults(side, paths) : [];
  return [...fieldFaults(side), ...inFiles];
}
