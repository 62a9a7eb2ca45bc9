import { asRecord } from '../base/collections.js';
import type { Graph } from '../graph/graph.js';

const NAME = 'skillgate';

/** Where a coding agent in this repository finds Skillgate's own skill, if anywhere. */
export function ownSkillFile({ skills, manifests }: Graph): string | undefined {
  const { dependencies, devDependencies } = manifests.get('')?.data ?? {};
  const isInstalled = [dependencies, devDependencies].some((list) => Object.hasOwn(asRecord(list), NAME));
  return isInstalled
    ? `node_modules/${NAME}/skills/${NAME}/SKILL.md`
    : skills.find(({ name, parsed }) => name === NAME && parsed.text.includes(`${NAME} ask`))?.file;
}
