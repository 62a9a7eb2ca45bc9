import { isDeepStrictEqual } from 'node:util';
import { once } from '../base/collections.js';
import { quote } from '../base/words.js';
import { droppedSourcesOf, isDescribable, isRecordable, type SkillRecord } from '../baseline/records.js';
import type { Skill } from '../graph/graph.js';
import { BASELINE_PATH } from '../model/well-known.js';
import type { Analysis } from '../staleness/analysis.js';
import type { SkillState } from '../staleness/status.js';
import { inSkill, type Draft } from './draft.js';

const SYNC = { fix: `Run \`skillgate sync\` and commit \`${BASELINE_PATH}\`.`, remedy: 'sync' } as const;

export function baselineRules(analysis: Analysis): Draft[] {
  const { baseline, graph, base, states, records, orphanedRecords } = analysis;
  const isRewritten = base?.touched.has(BASELINE_PATH) ?? true;

  if (baseline.problem)
    return [{ ...baseline.problem, file: BASELINE_PATH, remedy: baseline.stored && 'sync', introduced: isRewritten }];

  if (!baseline.exists) {
    const binders = graph.skills.filter(({ parsed }) => parsed.bindings.length > 0);
    if (binders.length === 0) return [];
    const message = 'Skills bind sources, and there is no baseline to hold them against.';
    const introduced = isRewritten || !base?.graph.skills.some(({ parsed }) => parsed.bindings.length > 0);
    return [{ code: 'missing_baseline', message, ...SYNC, file: BASELINE_PATH, introduced }];
  }

  const earlierOrphans = once(() => {
    const inUse = new Set(base?.graph.skills.map(({ file }) => file));
    return new Set(base?.allRecords.map(({ file }) => file).filter((file) => !inUse.has(file)));
  });
  const wasOrphaned = (file: string): boolean => earlierOrphans().has(file);
  const drafts = orphanedRecords.map(({ id, file, entryName }): Draft => {
    const message = `The baseline still records ${quote(id ?? file)}, which is gone.`;
    return {
      code: 'baseline_outdated',
      message,
      ...SYNC,
      file: BASELINE_PATH,
      package: graph.packagesByName.get(entryName),
      introduced: !wasOrphaned(file),
      cause: BASELINE_PATH,
    };
  });
  for (const state of states.values()) {
    const { skill } = state;
    const difference = isDescribable(skill) ? differenceFrom(records.get(skill), state) : undefined;
    if (!difference) continue;
    const message = `The baseline is out of date for ${quote(skill.id)}: ${difference.what}.`;
    const before = base?.earlier.get(skill);
    const isSameRecord =
      base?.tree.files.entries.has(BASELINE_PATH) &&
      isDeepStrictEqual(records.get(skill)?.stored, base.records.get(skill)?.stored);
    const introduced = !before || !isSameRecord || declarationsOf(before) !== declarationsOf(skill);
    drafts.push(
      inSkill(skill, {
        code: 'baseline_outdated',
        message,
        ...SYNC,
        line: difference.line ?? 1,
        introduced,
        cause: BASELINE_PATH,
      }),
    );
  }
  return drafts;
}

/** All of a skill that the baseline is held against. */
function declarationsOf({ id, file, parsed: { bindings, imports, sources } }: Skill): string {
  const declared = [
    bindings.map(({ alias, path }) => `${alias}=${path}`),
    imports.map(({ alias, target }) => `${alias}=${target}`),
    sources.map(({ text }) => text),
  ];
  return JSON.stringify([id, file, ...declared.map((list) => list.sort())]);
}

function differenceFrom(
  record: SkillRecord | undefined,
  { skill, sources }: SkillState,
): { what: string; line?: number } | undefined {
  if (!record) return isRecordable(skill) ? { what: 'the skill is not recorded' } : undefined;
  if (!isRecordable(skill) && droppedSourcesOf(record).length === 0) return { what: 'it no longer has sources' };
  if (record.file !== skill.file || (record.id ?? skill.id) !== skill.id)
    return { what: 'the skill was moved or renamed' };

  const boundKeys = new Set(record.bindings.map(({ key }) => key));
  const boundByAlias = new Map(record.bindings.map(({ stored, key }) => [stored.localName, key]));
  for (const { source, recorded, missing, problem, staleSince } of sources) {
    const isListed =
      source.origin === 'block' ? boundByAlias.get(source.alias) === source.key : boundKeys.has(source.key);
    const lacksHash = !recorded && !missing && !problem && !source.outside && staleSince?.size !== 0;
    if (!isListed || lacksHash)
      return { what: `the source ${quote(source.key)} is new or repointed`, line: source.line };
  }
  if (record.bindings.length > sources.length) return { what: 'a source was removed' };

  const imported = new Map(record.stored.skillImports?.map(({ localName, target }) => [localName, target]));
  const added = skill.parsed.imports.find(({ alias, target }) => imported.get(alias) !== target);
  if (added) return { what: `the import of ${quote(added.target)} is new or repointed`, line: added.line };
  return imported.size > skill.parsed.imports.length ? { what: 'an import was removed' } : undefined;
}
