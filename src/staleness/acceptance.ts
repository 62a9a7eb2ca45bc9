import { CannotRunError } from '../base/errors.js';
import { shellWord } from '../base/escape.js';
import { quote } from '../base/words.js';
import type { Skill, Source, SourcePlace } from '../graph/graph.js';
import type { Change } from '../sources/changes.js';
import { memberPath } from '../sources/members.js';
import { resolveTarget } from '../sources/targets.js';
import { upstreamOf } from '../tree/upstreams.js';
import type { Analysis } from './analysis.js';
import type { Acceptance } from './recording.js';

/** What the targets of `accept` stand for, and the targets that stand for a change's own staleness. */

const MOST_NAMED_SKILLS = 5;

/** A document accepts only itself: a skill's other stale sources stay stale. */
export function acceptanceOf({ graph, tree }: Analysis, written: readonly string[], cwd?: string): Acceptance {
  const targets = written.map((text) => {
    const target = resolveTarget(graph, tree, text, cwd);
    if (target.skills.length === 0)
      throw new CannotRunError(`No skill is built from ${quote(text)}, so there is nothing to accept.`);
    return { ...target, skills: new Set(target.skills) };
  });
  return {
    skills: new Set(targets.flatMap(({ skills }) => [...skills])),
    covers: (skill, source, path) => targets.some((target) => target.skills.has(skill) && target.covers(source, path)),
  };
}

/** `wider`, less all that the change under review did not make stale. */
export function onlyIntroduced({ states, dropped }: Analysis, wider: Acceptance): Acceptance {
  const own = new Map<SourcePlace, Set<string>>();
  const skills = new Set<Skill>();
  const add = (skill: Skill, source: Source, changes: readonly Change[]): void => {
    if (changes.length === 0 || !wider.skills.has(skill)) return;
    skills.add(skill);
    own.set(source, new Set([source.path, ...changes.flatMap(({ path, renamedTo }) => [path, renamedTo ?? path])]));
  };
  for (const { skill, sources } of states.values())
    for (const { source, changes } of sources)
      add(
        skill,
        source,
        changes.filter(({ introduced }) => introduced),
      );
  for (const { cause, skill, source, changes } of dropped) if (cause === 'binding') add(skill, source, changes);
  return {
    ...wider,
    skills,
    covers: (skill, source, path) =>
      own.get(source)?.has(path) === true && (wider.covers?.(skill, source, path) ?? true),
  };
}

/** The skills for which `acceptance` takes in a source whose upstream cannot be read. None of them is accepted. */
export function unreachableIn({ tree, records }: Analysis, { skills, covers }: Acceptance): Set<Skill> {
  const isAsked = (skill: Skill, source: Source): boolean => {
    const recorded = records.get(skill)?.bindings.find(({ key }) => key === source.key)?.hashes;
    const paths = ['', ...(recorded?.keys() ?? [])].map((name) => memberPath(tree.files, source.path, name));
    return paths.some((path) => covers?.(skill, source, path) ?? true);
  };
  const isHeldUp = (skill: Skill): boolean =>
    skill.sources.some((source) => upstreamOf(tree, source.path)?.failure && isAsked(skill, source));
  return new Set([...skills].filter(isHeldUp));
}

/** The target that stands for this skill alone. A package's name, or its folder, stands for all of its skills. */
export function acceptTarget({ graph }: Analysis, skill: Skill): string {
  const pkg = graph.packagesByName.get(skill.id) ?? (graph.manifests.has(skill.dir) ? skill.package : undefined);
  const isAlone = !pkg || (pkg.skills.length === 1 && pkg.skills[0] === skill);
  return shellWord(isAlone && skill.id !== '.' ? skill.id : skill.file);
}

/** Arguments of `accept`, quoted for a shell, that clear what the change did to these skills and no more. */
export function acceptArguments(analysis: Analysis, skills: readonly Skill[]): string[] {
  const { base, states } = analysis;
  const inherits = (skill: Skill): boolean =>
    states.get(skill)?.sources.some(({ changes }) => changes.some(({ introduced }) => introduced === false)) ?? false;
  const narrowing = base?.tree.commit ? ['--introduced', '--base', base.tree.commit.slice(0, 12)] : undefined;
  if (skills.length > MOST_NAMED_SKILLS) return narrowing ?? ['--all'];
  return [...skills.map((skill) => acceptTarget(analysis, skill)), ...((skills.some(inherits) && narrowing) || [])];
}
