import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { nearest, offer, quote } from '../base/words.js';
import { UPSTREAM_NAME } from '../config/upstream-config.js';
import type { Skill, Source } from '../graph/graph.js';
import type { Problem } from '../model/problem.js';
import { hasTooManyFiles, membersOf } from '../sources/members.js';
import { placeSource } from '../sources/places.js';
import { splitPrefix } from '../sources/resolve.js';
import type { Analysis } from '../staleness/analysis.js';
import type { Base } from '../staleness/base.js';
import type { SourceState } from '../staleness/source-status.js';
import { resolveWritten } from '../tree/paths.js';
import { choicesOf } from '../tree/stepwise-glob.js';
import type { Tree } from '../tree/tree.js';
import { inSkill, type Draft } from './draft.js';
import { offerFor, unreachableRules } from './upstream-rules.js';

export function sourceRules(analysis: Analysis): Draft[] {
  return [...faultySources(analysis), ...unreachableRules(analysis)];
}

function faultySources({ states, tree, base }: Analysis): Draft[] {
  return [...states.values()].flatMap(({ skill, sources }) => {
    const before = base?.earlier.get(skill)?.parsed;
    return sources.flatMap((state): Draft | [] => {
      const { source } = state;
      const fault = faultOf(tree, skill, state);
      if (!fault) return [];
      const wasDeclared =
        source.origin === 'block'
          ? before?.bindings.some(({ path }) => path === source.written)
          : before?.sources.some(({ text }) => text === source.written);
      const introduced = !base || !wasDeclared || !hadFault(base, state);
      return inSkill(skill, { ...fault, line: source.line, cause: source.key, introduced });
    });
  });
}

function faultOf(tree: Tree, skill: Skill, state: SourceState): (Problem & Partial<Draft>) | undefined {
  const { source, problem, missing } = state;
  if (problem) return problem;
  if (source.outside) {
    const message = `The source ${quote(source.written)} is outside the repository, so it is not read.`;
    const fix =
      fromRootAdvice(tree, skill, source) ?? 'Copy the document into the repository, and give its path from the root.';
    return { code: 'source_outside_repo', message, fix };
  }
  if (!missing) return undefined;
  const severity = source.origin === 'block' ? 'error' : 'warning';
  return { code: 'missing_source', ...explainMissing(tree, skill, state), ...renamedPath(state), severity };
}

/** A source that git shows to be the same on both sides was never loaded from the base. */
function hadFault({ tree: { files }, reader, touched }: Base, { source, problem }: SourceState): boolean {
  if (source.outside) return placeSource(files, '', source.written).outside || files.follow(source.path) === undefined;
  if (problem)
    return (
      hasTooManyFiles(files, source) ||
      !choicesOf(source.path) ||
      (problem.code === 'unreadable_file' && !touched.has(source.path))
    );
  return reader.lacks(source) || (source.section !== undefined && reader.of(source).size === 0);
}

function fromRootAdvice({ files }: Tree, skill: Skill, { path }: Source): string | undefined {
  const meant = [skill.dir, skill.package?.dir ?? '']
    .flatMap((folder) => resolveWritten(folder, path) ?? [])
    .concat(path.startsWith('/') ? path.slice(1) : [])
    .find((candidate) => membersOf(files, candidate).size > 0);
  return meant === undefined ? undefined : `Paths start at the repository root. Write ${quote(meant)}.`;
}

function explainMissing(
  tree: Tree,
  skill: Skill,
  { source, renamedTo, slugs }: SourceState,
): { message: string; fix: string } {
  const { path, section } = source;
  if (section && membersOf(tree.files, path).size > 0) {
    return {
      message: `${quote(path)} has no section ${quote(`#${section}`)}.`,
      fix: `Name one of its headings, or drop the \`#\` part.${offer(nearest(section, slugs))}`,
    };
  }
  const message = `The source ${quote(path)} does not exist.`;
  const [lookalike] = tree.files.lookalikes(path);
  const advice = (): string => {
    if (lookalike !== undefined) return `The letter case differs. Write ${quote(lookalike)}.`;
    if (renamedTo !== undefined) return `It was renamed. Write ${quote(renamedTo)}, then run \`skillgate sync\`.`;
    if (tree.files.mountOf(path)) return "Its path starts at that repository's root. Correct or remove this line.";
    const { prefix = '' } = splitPrefix(path);
    if (UPSTREAM_NAME.test(prefix)) return offerFor([prefix]);
    if (tree.onDisk && existsSync(join(tree.repository.root, path)))
      return 'git has no file there. Stop ignoring it, and commit it.';
    return fromRootAdvice(tree, skill, source) ?? 'Restore the document, or correct or remove this line.';
  };
  return { message, fix: advice() };
}

/** The path as the skill writes it, and the same spelling of where it went. */
function renamedPath({
  source: { written, path, prefix },
  renamedTo,
}: SourceState): Pick<Draft, 'term' | 'replacement' | 'remedy'> {
  const term =
    written.includes(path) && !path.startsWith(`${prefix}:`)
      ? path
      : written.replace(/^[^:]*:|#.*/g, '').replace(/^\.?\//, '');
  if (renamedTo === undefined || !path.endsWith(term)) return {};
  const start = path.slice(0, -term.length);
  return { term, replacement: renamedTo.startsWith(start) ? renamedTo.slice(start.length) : renamedTo, remedy: 'fix' };
}
