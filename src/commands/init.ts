import { existsSync } from 'node:fs';
import { CannotRunError } from '../base/errors.js';
import { count, number, quote, quoteList } from '../base/words.js';
import { likelySources } from '../pages/likely-sources.js';
import { ignoredPaths, locateRepository } from '../git/repository.js';
import type { InitResult } from '../model/init-result.js';
import type { RootOption } from '../model/options.js';
import { BASELINE_PATH, DEFAULT_ACTION } from '../model/well-known.js';
import { passes } from '../rules/draft.js';
import { upstreamOffer } from '../rules/upstream-rules.js';
import { analyseWorkTree } from '../staleness/analysis.js';
import { analyseWithHistory, historyObstacle } from '../staleness/last-edit.js';
import { withLock } from '../tree/lock.js';
import { pathOnDisk, writeAtomically } from '../tree/write.js';
import { destinationsOf } from './destinations.js';
import { planIgnoreLines, planWorkflow, readIfFile, type PlannedFile } from './init-files.js';
import { credentialSteps, objectionToRelease, preparationFor, publicPackages } from './release-setup.js';
import { updateBaseline } from './update-baseline.js';
import { stillStale } from './update.js';
import { AUDIT_WORKFLOW, RELEASE_WORKFLOW, workflowsFor } from './workflows.js';

export interface InitOptions extends RootOption {
  /** Where the Action lives, as `OWNER/REPO@REF`. */
  uses?: string;
  dryRun?: boolean;
  /** By default, only where a tag can publish nothing but skill packages, and no other workflow publishes. */
  release?: boolean;
  audit?: boolean;
}

const OWN_RELEASE =
  'To gate your own release, run `skillgate check --tarball FILE` before it publishes. `skillgate init --release` writes a workflow all the same.';

/** Takes a repository from nothing to gated. It overwrites nothing but its own placeholder. */
export async function init({
  root,
  uses = DEFAULT_ACTION,
  dryRun = false,
  release,
  audit = true,
}: InitOptions = {}): Promise<InitResult> {
  if (!/^(?:\w[\w.-]*(?:\/[\w.-]+)+@\w[\w./-]*|\.\/[\w./-]*)$/.test(uses)) {
    throw new CannotRunError(`\`--uses\` must be \`OWNER/REPO@REF\`, and is ${quote(uses)}.`);
  }
  const repository = locateRepository(root);
  const obstacle = await historyObstacle(repository);
  const analysis = obstacle ? await analyseWorkTree({ root, upstream: true }) : await analyseWithHistory(repository);
  const { graph, tree, baseline } = analysis;

  const objection = release === undefined ? objectionToRelease(analysis) : undefined;
  const isWanted = (path: string): boolean =>
    path === RELEASE_WORKFLOW ? (release ?? objection === undefined) : path !== AUDIT_WORKFLOW || audit;
  const packages = publicPackages(analysis);
  const destinations = await destinationsOf(analysis, packages);
  const texts = workflowsFor(uses, repository.prefix.slice(0, -1), preparationFor(analysis), destinations);
  const workflows = [...texts].flatMap(([path, text]) =>
    planWorkflow(repository, path, isWanted(path) ? text : undefined, uses),
  );
  const update = baseline.exists ? undefined : await updateBaseline(analysis);
  const planned: PlannedFile[] = [...workflows, ...planIgnoreLines(analysis)];
  if (baseline.exists || update?.text)
    planned.push({ path: BASELINE_PATH, file: pathOnDisk(tree, BASELINE_PATH), content: update?.text });

  const written = planned.filter(({ content }) => content !== undefined);
  if (!dryRun && written.length > 0) {
    await withLock(repository, () => {
      if (update?.text && existsSync(pathOnDisk(tree, BASELINE_PATH)))
        throw new CannotRunError('Another command has just written the baseline. Run this one again.');
      for (const { file, content = '' } of written) writeAtomically(file, content);
    });
  }

  const has = (path: string): boolean => workflows.some((one) => one.path === path);
  const untracked = graph.skills.filter(({ sources }) => sources.length === 0);
  const stale = await stillStale(analysis, update?.text);
  const holdsPlaceholder =
    uses === DEFAULT_ACTION &&
    workflows.some(({ file, content }) => String(content ?? readIfFile(file)).includes(DEFAULT_ACTION));
  const notes = [
    obstacle !== undefined &&
      update?.text !== undefined &&
      `Sources are recorded as they are today, so earlier staleness is not seen. ${obstacle}`,
    stale.length > 0 &&
      `${count(stale.length, 'skill')} fell behind ${stale.length === 1 ? 'its' : 'their'} sources, and ${stale.length === 1 ? 'is' : 'are'} stale: ${quoteList(stale)}.`,
    untracked.length > 0 &&
      `${count(untracked.length, 'skill')} of ${number(graph.skills.length)} ${untracked.length === 1 ? 'declares' : 'declare'} no source that can be tracked. A removed name or path is found all the same.`,
    objection !== undefined &&
      !has(RELEASE_WORKFLOW) &&
      `There is no release workflow, since ${objection}.${packages.length > 0 ? ` ${OWN_RELEASE}` : ''}`,
  ];
  const offer = upstreamOffer(graph.skills);
  const nextSteps = [
    offer !== undefined && offer,
    analysis.config.upstreams.length > 0 &&
      'If an upstream is private, give the audit and release workflows the input `upstream-token`: a token that may read its contents.',
    holdsPlaceholder &&
      `Replace ${quote(DEFAULT_ACTION)} in the workflows with the repository that holds this Action: run \`skillgate init --uses OWNER/REPO@REF\`.`,
    (await ignoredPaths(repository, [BASELINE_PATH])).size > 0 &&
      `git ignores ${quote(BASELINE_PATH)}. Change \`.gitignore\` so that it can be committed.`,
    graph.skills.length === 0
      ? 'Add a skill, then run `skillgate sync`.'
      : 'Run `skillgate audit` to see what is already wrong.',
    has(AUDIT_WORKFLOW) &&
      `${quote(AUDIT_WORKFLOW)} does that each week, and keeps one issue. Delete it if you want none.`,
    'Commit these files, and merge them into the default branch. The bot runs only from there.',
    'Make the check `skillgate` required, under Settings, Rules.',
    ...(written.some(({ path }) => path === RELEASE_WORKFLOW) ? credentialSteps(destinations) : []),
  ];
  const findings = update?.findings ?? [];
  return {
    ok: passes(findings),
    dryRun,
    written: written.map(({ path }) => path),
    kept: planned.filter(({ content }) => content === undefined).map(({ path }) => path),
    findings,
    notes: notes.filter((note) => note !== false),
    suggestions: untracked
      .map((skill) => ({ file: skill.file, sources: likelySources(tree, graph, skill) }))
      .filter(({ sources }) => sources.length > 0),
    nextSteps: nextSteps.filter((step) => step !== false),
  };
}
