import { appendFileSync, existsSync, lstatSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { decode } from '../base/decode.js';
import { CannotRunError } from '../base/errors.js';
import { count, quote } from '../base/words.js';
import { ignoredPaths } from '../git/repository.js';
import type { InitResult } from '../model/init-result.js';
import type { RootOption } from '../model/options.js';
import { BASELINE_PATH, DEFAULT_ACTION } from '../model/well-known.js';
import { passes } from '../rules/draft.js';
import { analyseWorkTree } from '../staleness/analysis.js';
import { writeAtomically } from '../tree/write.js';
import { record } from './update.js';
import { workflowsFor } from './workflows.js';

export interface InitOptions extends RootOption {
  /** Where the Action lives, as `OWNER/REPO@REF`. */
  uses?: string;
}

const LOCAL_STATE = ['install.json', 'materialization-state.json', 'dev-session.json'].map(
  (name) => `.agentpack/${name}`,
);

/** Takes a repository from nothing to gated. It overwrites nothing. */
export async function init({ root, uses = DEFAULT_ACTION }: InitOptions = {}): Promise<InitResult> {
  if (!/^(?:\w[\w.-]*(?:\/[\w.-]+)+@\w[\w./-]*|\.\/[\w./-]*)$/.test(uses)) {
    throw new CannotRunError(`\`--uses\` must be \`OWNER/REPO@REF\`, and is ${quote(uses)}.`);
  }
  const analysis = await analyseWorkTree({ root });
  const { repository } = analysis.tree;
  const result: InitResult = { ok: true, written: [], kept: [], findings: [], nextSteps: [] };

  for (const [path, text] of workflowsFor(uses, repository.prefix.slice(0, -1))) {
    const file = join(repository.top ?? repository.root, path);
    const isTaken = [file, file.replace(/yml$/, 'yaml')].some((name) => lstatSync(name, { throwIfNoEntry: false }));
    if (!isTaken) writeAtomically(file, text);
    (isTaken ? result.kept : result.written).push(path);
  }
  const usesPlaceholder = uses === DEFAULT_ACTION && result.written.length > 0;

  if (analysis.baseline.exists) result.kept.push(BASELINE_PATH);
  else {
    const { written, findings } = await record({ root });
    result.written.push(...written);
    result.findings = findings;
  }
  if (ignoreLocalState(join(repository.root, '.gitignore'))) result.written.push('.gitignore');

  const { skills } = analysis.graph;
  const isIgnored = (await ignoredPaths(repository, [BASELINE_PATH])).size > 0;
  result.nextSteps = [
    usesPlaceholder &&
      `Replace ${quote(DEFAULT_ACTION)} in the workflows with the repository that holds this Action. \`--uses\` does it for you.`,
    isIgnored && `git ignores ${quote(BASELINE_PATH)}. Change \`.gitignore\` so that it can be committed.`,
    skills.length === 0
      ? 'Add a skill, then run `skillgate sync`.'
      : `Run \`skillgate check\` on the ${count(skills.length, 'skill')} found, and mend any errors.`,
    'Commit these files, and merge them into the default branch. The bot runs only from there.',
    'Make the check `skillgate` required, under Settings, Rules.',
    "Releases take `GITHUB_PACKAGES_TOKEN` from the workflow's own token. To use another, add it as the secret `PACKAGES_TOKEN`.",
  ].filter((step) => step !== false);
  return { ...result, ok: passes(result.findings) };
}

function ignoreLocalState(file: string): boolean {
  const { text } = existsSync(file) ? decode(readFileSync(file)) : { text: '' };
  const present = new Set(text.split('\n').map((line) => line.trim().replace(/^(?:\*\*)?\//, '')));
  const missing = LOCAL_STATE.filter((path) => !present.has(path));
  if (missing.length === 0) return false;
  const lineEnd = text.includes('\r\n') ? '\r\n' : '\n';
  const gap = text === '' ? [] : text.endsWith('\n') ? [''] : ['', ''];
  appendFileSync(
    file,
    [...gap, "# agentpack's local state. compiled.json is committed.", ...missing, ''].join(lineEnd),
  );
  return true;
}
