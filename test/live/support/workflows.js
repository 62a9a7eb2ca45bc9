// The workflows that users are given.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { PROJECT } from '../../support/machine.js';

export const ACTION = 'YOUR_ORG/skillgate@v1';
export const WORKFLOWS = '.github/workflows';

/** Runs `init` in `repo`, and gives the names of the workflows that it wrote. */
export async function init(repo, ...flags) {
  const { exit, log } = await repo.cli(['init', '--uses', ACTION, ...flags]);
  if (exit !== 0) throw new Error(log);
  return readdirSync(repo.path(WORKFLOWS)).sort();
}

/** The YAML blocks of a page that are whole workflows. */
export function workflowsIn(page) {
  const blocks = readFileSync(join(PROJECT, page), 'utf8').matchAll(/^```yaml\n([^]*?)^```$/gm);
  return [...blocks].map(([, text]) => text).filter((text) => /^on:/m.test(text) && /^jobs:/m.test(text));
}
