import { groupBy, once, remember, unique } from '../../base/collections.js';
import { quote } from '../../base/words.js';
import type { Skill } from '../../graph/graph.js';
import { foldersAbove, nameOf, parentOf } from '../../tree/paths.js';
import { readDocuments } from '../../tree/read-documents.js';
import type { Draft } from '../draft.js';
import { rowsOf, type ReadmeRow } from './readme-rows.js';
import { FEWEST_LISTED, listable, shelvesOf, type Shelf, type Shelved } from './shelves.js';
import { atBoth, type Both, type StepChange, type Tie } from './tie.js';

/** A README, in a folder of skills or above it, that had a row for each of them. */

const README = /(?:^|\/)readme(?:[._-][\w-]+)?\.md$/i;

export async function readmeTies(change: StepChange): Promise<Tie[]> {
  const shelves = shelvesOf(change).filter(({ isChanged, before }) => isChanged && before.size >= FEWEST_LISTED);
  if (shelves.length === 0) return [];
  const readmes = groupBy(
    change.now.tree.files.paths.filter((path) => README.test(path) && !change.config.ignores(path)),
    parentOf,
  );
  const above = ({ folder }: Shelf): string[] =>
    [folder, ...foldersAbove(folder)].flatMap((dir) => readmes.get(dir) ?? []);
  const texts = await atBoth((moment) => readDocuments(change[moment].tree, unique(shelves.flatMap(above))));
  const parsed = new Map<string, Both<Catalogue>>();
  const catalogues = (file: string): Both<Catalogue> =>
    remember(parsed, file, () => {
      const [earlier = '', text = ''] = [texts.before.get(file), texts.now.get(file)];
      const now = new Catalogue(file, text);
      return { before: earlier === text ? now : new Catalogue(file, earlier), now };
    });
  return shelves.flatMap((shelf) => above(shelf).map((file) => readmeTie(change, shelf, catalogues(file))));
}

const namesOf = ({ skill, dir }: Shelved): string[] => [skill.name.toLowerCase(), nameOf(dir).toLowerCase()];

class Catalogue {
  private readonly words = once(() => new Set(this.text.toLowerCase().match(/[\p{L}\p{N}_-]+/gu)));
  private readonly rows = once(() =>
    groupBy(
      rowsOf(this.file, this.text).flatMap((row) =>
        [...row.names, ...row.folders.map((folder) => `${folder}/`)].map((key) => ({ key, row })),
      ),
      ({ key }) => key,
    ),
  );

  constructor(
    readonly file: string,
    private readonly text: string,
  ) {}

  rowsFor(entry: Shelved): ReadmeRow[] {
    return unique(
      [...namesOf(entry), `${entry.dir}/`].flatMap((key) => this.rows().get(key) ?? []).map(({ row }) => row),
    );
  }

  /** Anywhere, and in any form: whoever wrote of a new skill did not forget it. */
  mentions(entry: Shelved): boolean {
    return namesOf(entry).some((name) => this.words().has(name)) || this.rowsFor(entry).length > 0;
  }
}

function readmeTie({ now, successors }: StepChange, shelf: Shelf, catalogues: Both<Catalogue>): Tie {
  const { file } = catalogues.now;
  const common = { code: 'list_out_of_step', file, cause: file } as const;
  const deadRow = (entry: Shelved, { line }: ReadmeRow, successor?: Skill): Draft => ({
    ...common,
    message: `This row lists ${quote(entry.skill.name)}, which ${successor ? `is now ${quote(successor.dir)}` : 'is gone'}.`,
    fix: successor ? 'Correct the row.' : 'Remove the row.',
    line,
    paths: [entry.skill.file],
    subject: entry.skill.name,
  });
  const missingRow = ({ skill }: Shelved, line: number): Draft => ({
    ...common,
    message: `This listed every skill of ${quote(`${shelf.folder}/`)}, and lacks ${quote(skill.name)}.`,
    fix: 'Add a row for it.',
    line,
    paths: [skill.file],
    subject: skill.name,
  });

  return (moment) => {
    const [catalogue, earlier] = [catalogues[moment], listable(shelf.before)];
    if (moment === 'before')
      return earlier.length < FEWEST_LISTED
        ? undefined
        : earlier.filter((entry) => catalogue.rowsFor(entry).length === 0).map((entry) => missingRow(entry, 1));

    const alive = new Set(now.graph.skills.flatMap((skill) => namesOf({ skill, dir: skill.dir })));
    const isDead = (entry: Shelved, { folders }: ReadmeRow): boolean =>
      folders.includes(entry.dir) || (folders.length === 0 && !namesOf(entry).some((name) => alive.has(name)));
    const gone = earlier.filter(({ dir }) => !now.tree.files.exists(dir));
    const dead = gone.flatMap((entry) =>
      catalogue.rowsFor(entry).flatMap((row) => (isDead(entry, row) ? { entry, row } : [])),
    );
    const renamed = new Set(dead.map(({ entry }) => successors.get(entry.skill)));
    // With no row left, the list itself was removed.
    const lastRow = earlier
      .flatMap((entry) => catalogue.rowsFor(entry).slice(0, 1))
      .reduce((last, { line }) => Math.max(last, line), 0);
    const added = listable(new Map([...shelf.now].filter(([key]) => !shelf.before.has(key))));
    return [
      ...dead.map(({ entry, row }) => deadRow(entry, row, successors.get(entry.skill))),
      ...added
        .filter((entry) => lastRow > 0 && !renamed.has(entry.skill) && !catalogue.mentions(entry))
        .map((entry) => missingRow(entry, lastRow)),
    ];
  };
}
