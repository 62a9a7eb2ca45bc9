import { groupBy, unique } from '../../base/collections.js';
import { quote } from '../../base/words.js';
import { isPluginFile, readPlugins, type PluginListing, type Plugins } from '../../graph/plugins.js';
import { childOf, parentOf, resolveWritten } from '../../tree/paths.js';
import type { Draft } from '../draft.js';
import { FEWEST_LISTED, listable, shelvesOf, type Shelf } from './shelves.js';
import type { Both, StepChange, Tie } from './tie.js';

/** A marketplace or a plugin manifest that named every skill of a folder, or every plugin of one. */

export async function marketplaceTies(change: StepChange): Promise<Tie[]> {
  const { before, config, touched, plugins: now } = change;
  const isTouched = [...touched].some(isPluginFile);
  const shelves = shelvesOf(change).filter(({ isChanged }) => isChanged);
  if (now.length === 0 || (!isTouched && shelves.length === 0)) return [];
  const plugins: Both<Plugins> = { before: isTouched ? await readPlugins(before.tree, config) : now, now };
  const [earlier, today] = [groupBy(plugins.before, ({ file }) => file), groupBy(now, ({ file }) => file)];

  return [...today].flatMap(([file, listings]) => {
    const own = { before: earlier.get(file) ?? [], now: listings };
    if (listings.some(({ fault }) => fault)) return [];
    const homes = unique(own.before.flatMap(({ isEntry, dir }) => (isEntry && dir ? parentOf(dir) : [])));
    return [
      ...shelves.map((shelf) => everySkill(file, own, shelf)),
      ...homes.map((home) => everyPlugin(file, own, plugins, home)),
    ];
  });
}

/** The folders that a plugin names: its own, and those of its `skills`. */
function namedBy({ dir, paths }: PluginListing): string[] {
  if (dir === undefined) return [];
  const skills = paths.flatMap(({ field, written }) =>
    field === 'skills' ? (resolveWritten(dir, written) ?? []) : [],
  );
  return [dir, ...skills.map((path) => path.replace(/\/SKILL\.md$/, ''))];
}

/** A plugin's `skills/` is loaded unasked, unless it is the marketplace's own and the entry chooses from it. */
function scannedBy({ file, dir = '', isEntry, paths }: PluginListing): string | [] {
  const chooses = isEntry && dir === parentOf(parentOf(file)) && paths.some(({ field }) => field === 'skills');
  return chooses ? [] : childOf(dir, 'skills');
}

function everySkill(file: string, listings: Both<Plugins>, shelf: Shelf): Tie {
  return (moment) => {
    const [named, scanned] = [new Set(listings[moment].flatMap(namedBy)), new Set(listings[moment].flatMap(scannedBy))];
    const skills = listable(shelf[moment]);
    const listed = new Set(skills.flatMap(({ dir }) => (named.has(dir) ? dir : [])));
    if (listed.size < (moment === 'before' ? FEWEST_LISTED : 1)) return undefined;
    const isLoaded = (dir: string): boolean => named.has(parentOf(dir)) || scanned.has(parentOf(dir));
    const last = listings[moment].findLast((listing) => namedBy(listing).some((dir) => listed.has(dir)));
    return skills
      .filter(({ dir }) => !listed.has(dir) && !isLoaded(dir))
      .map(({ skill, dir }): Draft => ({
        code: 'list_out_of_step',
        message: `This named every skill of ${quote(`${shelf.folder}/`)}, and lacks ${quote(skill.name)}, so no plugin installs it.`,
        fix: `Add ${quote(dir)} to it.`,
        file,
        line: last?.lineOf('skills'),
        paths: [skill.file],
        subject: dir,
        cause: file,
      }));
  };
}

function everyPlugin(file: string, listings: Both<Plugins>, plugins: Both<Plugins>, home: string): Tie {
  return (moment) => {
    const listed = new Set(listings[moment].map(({ dir }) => dir));
    const present = plugins[moment].filter(({ isEntry, dir }) => !isEntry && dir && parentOf(dir) === home);
    if (moment === 'before' && present.length < FEWEST_LISTED) return undefined;
    // An entry that was taken out was not forgotten.
    const wasListed = new Set(listings.before.map(({ dir }) => dir));
    return present
      .filter(({ dir }) => !listed.has(dir) && !wasListed.has(dir))
      .map((plugin): Draft => ({
        code: 'list_out_of_step',
        message: `This listed every plugin of ${quote(`${home}/`)}, and lacks ${quote(plugin.name)}, so nobody can install it from here.`,
        fix: 'Add an entry for it.',
        file,
        line: listings[moment].at(-1)?.lineOf('name'),
        paths: [plugin.file],
        subject: plugin.dir,
        cause: file,
      }));
  };
}
