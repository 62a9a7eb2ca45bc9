import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { didYouMean, quote } from '../base/words.js';
import type { Skill, Source } from '../graph/graph.js';
import { membersOf } from '../sources/members.js';
import type { Analysis } from '../staleness/analysis.js';
import type { SourceState } from '../staleness/source-status.js';
import { resolveWritten } from '../tree/paths.js';
import type { Tree } from '../tree/tree.js';
import { type Draft, inSkill } from './draft.js';

export function sourceRules({ states, tree, base }: Analysis): Draft[] {
  const drafts: Draft[] = [];
  for (const { skill, sources } of states.values()) {
    for (const state of sources) {
      const { source, problem } = state;
      const { line } = source;
      if (problem) drafts.push(inSkill(skill, { ...problem, line }));
      else if (source.outside) {
        const message = `The source ${quote(source.written)} is outside the repository, so it is not read.`;
        const fix =
          fromRootAdvice(tree, skill, source) ??
          'Copy the document into the repository, and give its path from the root.';
        drafts.push(inSkill(skill, { code: 'source_outside_repo', message, fix, line }));
      } else if (state.missing) {
        const severity = source.origin === 'block' ? 'error' : 'warning';
        const introduced = state.introduced === true || base?.touched.has(skill.file);
        drafts.push(
          inSkill(skill, {
            code: 'missing_source',
            ...explainMissing(tree, skill, state),
            ...renamedPath(state),
            line,
            severity,
            introduced,
          }),
        );
      }
    }
  }
  return drafts;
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
      fix: `Name one of its headings, or drop the \`#\` part.${didYouMean(section, slugs)}`,
    };
  }
  const message = `The source ${quote(path)} does not exist.`;
  const [lookalike] = tree.files.lookalikes(path);
  const submodule = tree.files.submoduleAround(path);
  const advice = (): string => {
    if (lookalike !== undefined) return `The letter case differs. Write ${quote(lookalike)}.`;
    if (renamedTo !== undefined) return `It was renamed. Write ${quote(renamedTo)}, then run \`skillgate sync\`.`;
    if (submodule !== undefined)
      return `It would be in the submodule ${quote(submodule)}. Check that out, with \`submodules: true\` in a workflow.`;
    if (tree.onDisk && existsSync(join(tree.repository.root, path)))
      return 'git has no file there. Stop ignoring it, and commit it.';
    return fromRootAdvice(tree, skill, source) ?? 'Restore the document, or correct or remove this line.';
  };
  return { message, fix: advice() };
}

/** The path as the skill writes it, and the same spelling of where it went. */
function renamedPath({
  source: { written, path },
  renamedTo,
}: SourceState): Pick<Draft, 'term' | 'replacement' | 'remedy'> {
  const term = written.includes(path) ? path : written.replace(/^[^:]*:|#.*/g, '').replace(/^\.?\//, '');
  if (renamedTo === undefined || !path.endsWith(term)) return {};
  const start = path.slice(0, -term.length);
  return { term, replacement: renamedTo.startsWith(start) ? renamedTo.slice(start.length) : renamedTo, remedy: 'fix' };
}
