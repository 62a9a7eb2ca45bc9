import type { Skill, Source } from '../graph/graph.js';
import { pairUp } from '../graph/pairing.js';
import type { Hashes } from '../sources/hashes.js';
import { resolveWritten } from '../tree/paths.js';
import type { StoredBaseline, StoredBinding, StoredEntry, StoredSkill } from './format.js';

export interface BindingRecord {
  key: string;
  /** Undefined when nothing was recorded, as for a file that never existed. */
  hashes?: Hashes;
  /** Whether its path is in the package's `sourceFiles`. */
  shared: boolean;
  stored: StoredBinding;
}

/** What the baseline says of one skill. */
export interface SkillRecord {
  entryName: string;
  entry: StoredEntry;
  id?: string;
  file: string;
  bindings: BindingRecord[];
  stored: StoredSkill;
}

/** agentpack stores paths as they were written. */
export function storedKey(path: string): string {
  return (resolveWritten('', path) ?? path) || '.';
}

export function recordsOf({ packages }: StoredBaseline): SkillRecord[] {
  return Object.entries(packages).flatMap(([entryName, entry]) => {
    const shared = new Map<string, Hashes>(
      entry.sourceFiles?.map(({ path, hash }) => [storedKey(path), new Map([['', hash]])]),
    );
    const toBinding = (stored: StoredBinding): BindingRecord => {
      const key = storedKey(stored.sourcePath);
      const own = stored.files
        ? new Map(Object.entries(stored.files))
        : stored.hash
          ? new Map([['', stored.hash]])
          : undefined;
      return { key, hashes: own ?? shared.get(key), shared: shared.has(key), stored };
    };
    return entry.skills.map((stored) => {
      const bindings = stored.sourceBindings?.map(toBinding) ?? [];
      return { entryName, entry, id: stored.exportId, file: storedKey(stored.skillFile), bindings, stored };
    });
  });
}

export function pairRecords(skills: readonly Skill[], records: readonly SkillRecord[]): Map<Skill, SkillRecord> {
  return pairUp(
    skills,
    ({ file, id, sources }) => ({ file, id, sources: () => sources.map(({ key }) => key) }),
    records,
    ({ file, id, bindings }) => ({ file, id, sources: () => bindings.map(({ key }) => key) }),
  );
}

/** The record of each source of a skill: by its path, else by its alias when that was repointed. */
export function pairBindings({ sources }: Skill, record: SkillRecord | undefined): Map<Source, BindingRecord> {
  const pairs = new Map<Source, BindingRecord>();
  if (!record) return pairs;
  const byKey = new Map(record.bindings.map((binding) => [binding.key, binding]));
  let byAlias: Map<unknown, BindingRecord> | undefined;
  for (const source of sources) {
    const binding = byKey.get(source.key) ?? (byAlias ??= aliasesOf(record)).get(source.alias);
    if (binding) pairs.set(source, binding);
  }
  // A frontmatter alias is made up from a file name, so it only counts when its old path is no longer listed.
  const listed = byAlias && new Set(sources.map(({ key }) => key));
  for (const [source, { key }] of pairs)
    if (source.origin === 'frontmatter' && key !== source.key && listed?.has(key)) pairs.delete(source);
  return pairs;
}

function aliasesOf({ bindings }: SkillRecord): Map<unknown, BindingRecord> {
  return new Map(bindings.map((binding) => [binding.stored.localName, binding]));
}

/** Only agentpack packages and skills with sources are recorded. */
export function isRecordable(skill: Skill): boolean {
  return skill.package?.convention === 'agentpack' || skill.sources.length > 0;
}

/** Whether the skill can be described in full. If not, its record is left as it is. */
export function isDescribable(skill: Skill): boolean {
  return skill.parsed.intact && !skill.package?.manifest.problem;
}

export function importedPackages(records: readonly SkillRecord[]): Set<string> {
  return new Set(
    records.flatMap(({ stored }) => stored.skillImports ?? []).map(({ target }) => target.replace(/:.*/s, '')),
  );
}
