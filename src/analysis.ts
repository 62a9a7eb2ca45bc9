import { locateRepository, mergeBase, type Repository } from './git/repository.js';
import type { BaseOption, RootOption } from './options.js';
import { loadProject, type Project } from './project.js';
import { type Base, loadBase } from './staleness/base.js';
import { assessSkills, type SkillState } from './staleness/status.js';
import type { Skill } from './graph/types.js';
import { openCommit } from './tree/commit-tree.js';
import { openWorkTree } from './tree/work-tree.js';

/** A project with the status of each skill: all that the rules and the renderers read. */
export interface Analysis extends Project {
  base?: Base;
  states: Map<Skill, SkillState>;
}

export interface Commits {
  /** The work tree when left out. */
  head?: string;
  base?: string | Promise<string>;
}

export async function analyse(repository: Repository, { head, base: baseCommit }: Commits = {}): Promise<Analysis> {
  // git lists both trees at once, and the head compiles while the base is still on its way.
  const pendingBase = Promise.resolve(baseCommit).then((commit) =>
    commit === undefined ? undefined : openCommit(repository, commit),
  );
  const pendingHead = head === undefined ? openWorkTree(repository) : openCommit(repository, head);
  const [baseTree, project] = await Promise.all([
    pendingBase,
    pendingHead.then((tree) => loadProject(tree, pendingBase)),
  ]);
  const base = baseTree && (await loadBase(project, baseTree));
  return { ...project, base, states: await assessSkills(project, base) };
}

export function analyseWorkTree({ root, base }: RootOption & BaseOption): Promise<Analysis> {
  const repository = locateRepository(root);
  return analyse(repository, { base: base === undefined ? undefined : mergeBase(repository, base) });
}
