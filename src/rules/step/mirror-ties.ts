import { groupBy, unique } from '../../base/collections.js';
import { quote } from '../../base/words.js';
import { childOf, isInside } from '../../tree/paths.js';
import { inSkill, type Draft } from '../draft.js';
import { FEWEST_LISTED, shelvesOf, type Shelf, type Shelved } from './shelves.js';
import type { StepChange, Tie } from './tie.js';

/** A folder that had every skill of another, as a link or a copy. */

/** Translations and ports share names with their originals, and follow them at their own pace. */
const LEAST_SHARE_ALIKE = 0.5;

export function mirrorTies(change: StepChange): Tie[] {
  const shelves = shelvesOf(change);
  const holders = groupBy(
    shelves.flatMap((shelf) => [...shelf.before.keys()].map((key) => ({ key, shelf }))),
    ({ key }) => key,
  );
  return shelves.flatMap((original) => {
    const [first = ''] = original.before.keys();
    const mirrors = unique((holders.get(first) ?? []).map(({ shelf }) => shelf));
    return mirrors
      .filter((mirror) => (original.isChanged || mirror.isChanged) && isMirror(mirror, original))
      .map((mirror) => mirrorTie(change, mirror, original));
  });
}

const isLinked = ({ before }: Shelf): boolean => [...before.values()].some(({ skill, dir }) => skill.dir !== dir);
const isOfAgent = ({ folder }: Shelf): boolean => /(?:^|\/)\./.test(folder);

function isMirror(mirror: Shelf, original: Shelf): boolean {
  if (mirror === original || original.before.size < FEWEST_LISTED) return false;
  // A larger folder of copies is where a selection came from, unless it is an agent's and the other is not.
  const isInstalled = isOfAgent(mirror) && !isOfAgent(original);
  if (mirror.before.size > original.before.size && !isLinked(mirror) && !isInstalled) return false;
  const alike = [...original.before].filter(
    ([key, { skill }]) =>
      !isInside(skill.dir, mirror.folder) && mirror.before.get(key)?.skill.parsed.text === skill.parsed.text,
  );
  return alike.length > original.before.size * LEAST_SHARE_ALIKE;
}

function mirrorTie(change: StepChange, mirror: Shelf, original: Shelf): Tie {
  const lacking = (key: string, { skill }: Shelved): Draft => {
    const place = childOf(mirror.folder, key);
    return inSkill(skill, {
      code: 'list_out_of_step',
      message: `${quote(`${mirror.folder}/`)} had every skill of ${quote(`${original.folder}/`)}, and lacks ${quote(key)}.`,
      fix: `${isLinked(mirror) ? 'Link' : 'Copy'} it to ${quote(place)}${mirror.before.has(key) ? ' again, or remove it here too' : ''}.`,
      paths: [place],
      subject: place,
      cause: mirror.folder,
    });
  };
  const leftOver = (key: string, { skill }: Shelved): Draft =>
    inSkill(skill, {
      code: 'list_out_of_step',
      message: `${quote(key)} is gone from ${quote(`${original.folder}/`)}, and this copy of it is left.`,
      fix: 'Remove or rename it too.',
      paths: [childOf(original.folder, key)],
      subject: childOf(original.folder, key),
      cause: original.folder,
    });

  return (moment) => {
    const { files } = change[moment].tree;
    const isThere = (shelf: Shelf, key: string): boolean =>
      // A dangling link has a finding of its own, and an ignored skill is still there.
      shelf[moment].has(key) ||
      files.entries.has(childOf(shelf.folder, key)) ||
      files.exists(childOf(shelf.folder, key));
    const isOwn = ({ skill }: Shelved): boolean => isInside(skill.dir, mirror.folder);
    return [
      ...[...original[moment]].flatMap(([key, entry]) =>
        isThere(mirror, key) || isOwn(entry) ? [] : lacking(key, entry),
      ),
      ...[...mirror[moment]].flatMap(([key, entry]) =>
        original.before.has(key) &&
        !isThere(original, key) &&
        isOwn(entry) &&
        mirror.before.get(key)?.skill.dir === entry.dir
          ? leftOver(key, entry)
          : [],
      ),
    ];
  };
}
