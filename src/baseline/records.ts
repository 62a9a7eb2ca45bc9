import { asRecord, asText, isTextList } from '../base/collections.js';
import type { Skill } from '../graph/graph.js';
import { identityOf, pairUp } from '../graph/pairing.js';
import type { Hashes } from '../sources/hashes.js';
import { resolveWritten } from '../tree/paths.js';
import type { StoredBaseline, StoredBinding, StoredEntry, StoredSkill } from './format.js';

export interface BindingRecord {
  key: string;
  alias?: string;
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
      entry.sourceFiles?.map(({ path, hash }) => [storedKey(path), new Map([['', { hash }]])]),
    );
    const toBinding = (stored: StoredBinding): BindingRecord => {
      const key = storedKey(stored.sourcePath);
      return {
        key,
        alias: stored.localName,
        hashes: ownHashes(stored) ?? shared.get(key),
        shared: shared.has(key),
        stored,
      };
    };
    return entry.skills.map((stored) => {
      const bindings = stored.sourceBindings?.map(toBinding) ?? [];
      return { entryName, entry, id: stored.exportId, file: storedKey(stored.skillFile), bindings, stored };
    });
  });
}

function ownHashes({ hash, contentHash, commit, files, contentHashes, commits }: StoredBinding): Hashes | undefined {
  if (!files) return hash ? new Map([['', { hash, content: asText(contentHash), commit: asText(commit) }]]) : undefined;
  const [contents, places] = [asRecord(contentHashes), asRecord(commits)];
  return new Map(
    Object.entries(files).map(([name, hash]) => [
      name,
      { hash, content: asText(contents[name]), commit: asText(places[name]) },
    ]),
  );
}

export function droppedSourcesOf(record: SkillRecord | undefined): string[] {
  const listed = record?.stored.droppedSources;
  return isTextList(listed) ? listed : [];
}

/** `exists` tells whether a source is still in the tree. */
export function pairRecords(
  skills: readonly Skill[],
  records: readonly SkillRecord[],
  exists: (key: string) => boolean,
): Map<Skill, SkillRecord> {
  return pairUp(
    skills,
    (skill) => identityOf(skill, () => skill.sources.map(({ key }) => key)),
    records,
    ({ file, id, bindings, stored }) => ({
      file,
      id,
      name: asText(stored.declaredName),
      description: asText(stored.description),
      sources: () => bindings.map(({ key }) => key),
    }),
    exists,
  );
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

/** False for a binding recorded by agentpack, or by a release that knew no content hashes. */
export function hasContentHash({ stored }: BindingRecord): boolean {
  return stored.contentHash !== undefined || stored.contentHashes !== undefined;
}
