import { groupBy, once, remember } from '../../base/collections.js';
import type { Claim, Kind } from '../claim.js';
import { codeOf, shrunkCode } from '../code/code-file.js';
import { isJavaScript } from '../code/lex.js';
import { objectsIn, type Shape } from '../code/type-shapes.js';
import type { ChangedFile } from '../../change/comparison.js';
import type { Passage } from '../../prose/passages.js';
import { lineAround, termFinder, type TermMatch } from '../../base/terms.js';

/** Options and methods that left their type, or stopped being optional, while the word lives on elsewhere. */

interface LostMember {
  file: ChangedFile;
  name: string;
  before: Shape;
  after: Shape;
}

/** With fewer, an object could be of some other type. */
const LEAST_SIBLINGS = 2;

export const typeMembers: Kind = ({ comparison, pages }) => {
  const changed = shrunkCode(comparison)
    .filter(({ path, after }) => isJavaScript(path) && after !== undefined)
    .flatMap(changedMembers);
  const byName = groupBy(changed, ({ name }) => name);
  const find = termFinder(new Set(byName.keys()));
  const shapesNow = once(() =>
    comparison.files
      .filter(({ role }) => role === 'product')
      .flatMap((file) => [...codeOf(file).after.shapes().values()]),
  );

  return pages.flatMap((page) => {
    const objects = new Map<Passage, Map<string, number>[]>();
    const siblingsOf = ({ term, start }: TermMatch): string[] => {
      const passage = page.passageAt(start);
      if (passage?.kind !== 'code') return [];
      const body = page.text.indexOf('\n', passage.start) + 1;
      const keys = remember(objects, passage, () => objectsIn(page.text.slice(body, passage.end))).find(
        (object) => object.get(term) === start - body,
      );
      return [...(keys?.keys() ?? [])].filter((key) => key !== term);
    };

    return find(page.text).flatMap((mention): Claim | [] => {
      if (!page.isInCode(mention)) return [];
      const { left, right } = page.around(mention);
      const fits = ({ members }: Shape, siblings: string[]): boolean => {
        const known = siblings.filter((key) => members.has(key)).length;
        return known >= LEAST_SIBLINGS && known * 3 >= siblings.length * 2;
      };
      const lost = byName.get(mention.term)?.find(({ name, before, after }) => {
        if (after.members.has(name))
          return (
            /^\?[:(]/.test(right) &&
            page.passageAt(mention.start) &&
            page.text.slice(page.passageAt(mention.start)?.start, mention.start).includes(before.name)
          );
        if (left.endsWith(`${before.name}.`)) return true;
        const siblings = siblingsOf(mention);
        return (
          fits(before, siblings) &&
          !shapesNow().some((shape) => shape.members.has(name) && siblings.every((key) => shape.members.has(key)))
        );
      });
      if (!lost) return [];

      const { file, name, before, after } = lost;
      const now = after.members.get(name);
      return {
        ...mention,
        page,
        subject: now ? 'required' : 'option',
        sure: true,
        paths: [file.path],
        before: `${before.name}: ${lineAround(file.before ?? '', before.members.get(name)?.start ?? 0)}`,
        after: now && `${after.name}: ${lineAround(file.after ?? '', now.start)}`,
      };
    });
  });
};

/** Spares the lexer where each top-level statement that exports a type is still there, letter for letter. */
function mayHaveLostMember({ before = '', after = '' }: ChangedFile): boolean {
  const typesIn = (text: string): string[] =>
    text
      .split(/^(?=(?:export|import|const|let|(?:async )?function) |\/\*\*)/m)
      .filter((statement) => /\bexport (?:\w+ )?(?:interface|type|class) /.test(statement));
  const kept = new Set(typesIn(after));
  return typesIn(before).some((statement) => !kept.has(statement));
}

function changedMembers(file: ChangedFile): LostMember[] {
  if (!mayHaveLostMember(file)) return [];
  const shapes = codeOf(file).after.shapes();
  return [...codeOf(file).before.shapes().values()].flatMap((before) => {
    const after = shapes.get(before.name);
    // A type with a new parent may have the member from there.
    if (
      !before.exported ||
      !after ||
      after.members.size === 0 ||
      [...after.parents].some((parent) => !before.parents.has(parent))
    )
      return [];
    const isInherited = (name: string): boolean =>
      [...after.parents].some((parent) => shapes.get(parent)?.members.has(name));
    return [...before.members].flatMap(([name, { optional }]) => {
      const now = after.members.get(name);
      return (now ? optional && !now.optional : !isInherited(name)) ? { file, name, before, after } : [];
    });
  });
}
