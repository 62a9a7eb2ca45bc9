import { groupBy } from '../base/collections.js';
import type { Skill } from '../graph/graph.js';
import { isInside, relativeTo } from '../tree/paths.js';

/** Skills with the same text, as under `.claude/` and `.agents/`. People are shown them as one. */
export class SkillCopies {
  private readonly byId = new Map<string, { skill: Skill; first: Skill }>();

  constructor(skills: readonly Skill[]) {
    const readable = skills.filter(({ parsed }) => parsed.name !== undefined);
    const namesakes = [...groupBy(readable, ({ name }) => name).values()].filter(({ length }) => length > 1);
    for (const copies of namesakes.flatMap((own) => [...groupBy(own, ({ parsed }) => parsed.text).values()])) {
      const [first] = copies;
      if (first && copies.length > 1) for (const skill of copies) this.byId.set(skill.id, { skill, first });
    }
  }

  /** The id that stands for a skill and its copies. Undefined when it has none. */
  groupOf(id = ''): string | undefined {
    return this.byId.get(id)?.first.id;
  }

  /** The same for one file in each copy. */
  placeOf(id: string | undefined, file: string): string {
    const known = this.byId.get(id ?? '');
    return known && isInside(file, known.skill.dir) ? `${known.first.id}\0${relativeTo(known.skill.dir, file)}` : file;
  }
}

/** The first item of each key, with the files of the others. */
export function merged<T extends { file: string }>(
  items: readonly T[],
  keyOf: (item: T) => unknown[],
): (T & { copies: string[] })[] {
  return [...groupBy(items, (item) => JSON.stringify(keyOf(item))).values()].flatMap(([first, ...others]) =>
    first
      ? { ...first, copies: [...new Set(others.map(({ file }) => file))].filter((file) => file !== first.file) }
      : [],
  );
}
