import type { Skill } from '../graph/graph.js';
import { dependentsOf } from '../graph/walk.js';
import { isMarkdown } from '../markdown/headings.js';
import type { InspectedSkill, InspectedSource, Inspection } from '../model/inspection.js';
import type { RootOption } from '../model/options.js';
import { filesBehind } from '../sources/members.js';
import { resolveTarget } from '../sources/targets.js';
import { analyseWorkTree, type Analysis } from '../staleness/analysis.js';
import type { SourceState } from '../staleness/source-status.js';
import { nameOf, parentOf } from '../tree/paths.js';

export interface InspectOptions extends RootOption {
  target?: string;
  /** Where a path in `target` starts. */
  cwd?: string;
  /** Fetch the repositories in `upstreams`. Otherwise their sources are `unchecked`. */
  upstream?: boolean;
}

export async function inspect({ root, target, cwd, upstream }: InspectOptions = {}): Promise<Inspection> {
  const analysis = await analyseWorkTree({ root, upstream });
  const { graph, tree } = analysis;
  if (target === undefined) {
    const skills = graph.skills.map((skill) => describe(analysis, skill));
    return { version: 1, kind: 'graph', skills, dependents: [], unboundDocuments: unboundDocuments(analysis) };
  }

  const found = resolveTarget(graph, tree, target, cwd);
  const dependents = [...dependentsOf(graph.skills, found.skills)].map(([{ id, file }, through]) => ({
    id,
    file,
    through: through.id,
  }));
  const skills = found.skills.map((skill) => describe(analysis, skill, ({ source }) => found.includes(source)));
  return {
    version: 1,
    kind: found.document === undefined ? 'skill' : 'document',
    document: found.document,
    skills,
    dependents,
  };
}

function describe(
  { states }: Analysis,
  skill: Skill,
  wanted: (state: SourceState) => boolean = () => true,
): InspectedSkill {
  const state = states.get(skill);
  const contextsOf = (alias: string | undefined): InspectedSource['contexts'] =>
    skill.parsed.references
      .filter((reference) => reference.alias === alias)
      .map(({ line, context }) => ({ line, context }));
  const linked = new Set(skill.edges.map((edge) => edge.import));
  return {
    id: skill.id,
    file: skill.file,
    package: skill.package?.name ?? null,
    status: state?.status ?? 'current',
    sources: (state?.sources ?? []).filter(wanted).map(({ source, status, missing, unchecked }) => {
      return {
        path: source.key,
        line: source.line,
        status: missing || source.outside ? 'missing' : unchecked ? 'unchecked' : status,
        contexts: contextsOf(source.alias),
      };
    }),
    imports: [
      ...skill.edges.map((edge) => ({ id: edge.to.id, local: true, contexts: contextsOf(edge.import?.alias) })),
      ...skill.parsed.imports
        .filter((item) => !linked.has(item))
        .map(({ target, alias }) => ({ id: target, local: false, contexts: contextsOf(alias) })),
    ],
  };
}

function unboundDocuments({ graph, tree, config }: Analysis): string[] {
  const bound = filesBehind(
    tree.files,
    graph.skills.flatMap(({ sources }) => sources),
  );
  const folders = new Set([...bound].filter(isMarkdown).map(parentOf));
  return tree.files.paths.filter((path) => {
    return (
      isMarkdown(path) &&
      folders.has(parentOf(path)) &&
      !bound.has(path) &&
      nameOf(path) !== 'SKILL.md' &&
      !config.ignores(path)
    );
  });
}
