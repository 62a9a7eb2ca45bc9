import { asText, groupBy, once } from '../base/collections.js';
import { type BindingRecord, hasContentHash, type SkillRecord } from '../baseline/records.js';
import { membersOf } from '../sources/members.js';
import type { SourceMemory } from '../sources/resolve.js';
import { fragmentStart } from '../tree/paths.js';
import type { Tree } from '../tree/tree.js';

/** What the records, and the base's files, say of sources. Most checks never ask. */
export function memoryOf(records: readonly SkillRecord[], tree: Tree, base?: Tree): SourceMemory {
  const byPath = once(() =>
    groupBy(
      records.flatMap(({ bindings }) => bindings),
      ({ key }) => withoutFragment(key),
    ),
  );
  const keys = once(() => new Set(records.flatMap(({ bindings }) => bindings.map(({ key }) => key))));
  const prefixOf = ({ stored }: BindingRecord): string | undefined => asText(stored.prefix)?.toLowerCase();
  const prefixes = once(() => new Set(records.flatMap(({ bindings }) => bindings.map(prefixOf))));
  const byFile = once(() => groupBy(records, ({ file }) => file));

  return {
    wasHere: (path) =>
      keys().has(path) || byPath().has(path) || (base !== undefined && membersOf(base.files, path).size > 0),
    wasOwn(written, { key, path }, { file }) {
      const prefix = written.toLowerCase();
      if (
        byPath()
          .get(withoutFragment(key))
          ?.some((binding) => prefixOf(binding) === prefix)
      )
        return true;
      // An older record kept no prefix, and was made only for a source that was this repository's.
      const isOlder = (binding: BindingRecord): boolean =>
        binding.key === key && !prefixOf(binding) && !hasContentHash(binding);
      const isLikely =
        prefixes().has(prefix) ||
        byFile()
          .get(file)
          ?.some(({ bindings }) => bindings.some(isOlder));
      return isLikely === true && membersOf(tree.files, path).size > 0;
    },
  };
}

function withoutFragment(key: string): string {
  const at = fragmentStart(key);
  return at === -1 ? key : key.slice(0, at);
}
