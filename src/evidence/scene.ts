import { once } from '../base/collections.js';
import { LIMITS } from '../base/limits.js';
import { termFinder, type TermMatch } from '../base/terms.js';
import type { ChangedFile, Comparison } from '../change/comparison.js';
import type { PlacedHint } from '../change/hint.js';
import { hintsOf } from '../change/hints.js';
import { patchOf } from '../change/patches.js';
import { compareFacts, type FactChanges } from '../change/fact-changes.js';
import { declaresFacts, hasFacts } from '../code/read-code.js';
import type { Page } from '../pages/page.js';
import { isAtStake, isSpokenOf } from './at-stake.js';
import type { Claim } from './claim.js';
import type { Codebase } from './codebase.js';
import { spokenAbout } from './ownership.js';
import { filesBehindPages } from './reliance.js';

/** One kind of evidence. A new kind is a file under kinds/, and a line in all-kinds.ts. */
export type Kind = (scene: Scene) => Claim[] | Promise<Claim[]>;

/** All that a kind may look at: a change, the pages that are held against it, and the code as it is today. */
export class Scene {
  /** The changed files that each page has as sources, or links to or names. */
  readonly filesBehind = once(() => filesBehindPages(this.pages, this.comparison.files, this.comparison.tree));
  /** What became of the facts of each changed file that shares a word with some skill. */
  readonly factChanges = once(() => this.readFactChanges());

  constructor(
    readonly comparison: Comparison,
    readonly pages: readonly Page[],
    readonly codebase: Codebase,
  ) {}

  /** True in an audit, which compares today with earlier commits, and not one change with its base. */
  get isOfHistory(): boolean {
    return this.comparison.files[0]?.hints !== undefined;
  }

  reliesOn(page: Page, path: string): boolean {
    return (
      this.filesBehind()
        .get(page)
        ?.some((file) => file.path === path) ?? false
    );
  }

  /** The pages that may hold one of these whole words. An audit has many scenes, so it asks an index. */
  pagesFor(words: Iterable<string>): readonly Page[] {
    const { codebase, pages, isOfHistory } = this;
    const all = [...words];
    if (!isOfHistory) return all.length > 0 ? pages : [];
    const holding = new Set(all.filter(codebase.spoken.mentions).flatMap((word) => codebase.pagesHolding(word)));
    return pages.filter((page) => holding.has(page));
  }

  /** Each place where a page has one of these names. */
  *mentionsOf(names: Iterable<string>): Generator<[Page, TermMatch]> {
    const sought = new Set(this.isOfHistory ? [...names].filter(this.codebase.spoken.mentions) : names);
    const find = termFinder(sought);
    for (const page of this.pagesFor(sought)) for (const place of find(page.text)) yield [page, place];
  }

  /** The hints that are worth parsing a file for. */
  private async hintsAtStake(file: ChangedFile): Promise<PlacedHint[]> {
    const { codebase, comparison } = this;
    const { path, before, role } = file;
    if (before === undefined || !hasFacts(path)) return [];
    const isOurs = role === 'product' && declaresFacts(path);
    if (!isOurs && !this.pages.some((page) => this.reliesOn(page, path))) return [];
    if (file.hints) return file.hints;
    const said = spokenAbout(path, codebase);
    if (said.isEmpty) return [];
    // A file that moved took its facts along, so only what changed on the way gives hints.
    const today = await comparison.successorOf(file);
    const edited = today && today !== file ? { ...file, after: today.after } : file;
    const [version, atStake] = [codebase.version(today?.path ?? path, today?.after ?? ''), new Array<PlacedHint>()];
    for (const hint of hintsOf(path, patchOf(edited), (one) => isSpokenOf(one, said)))
      if (await isAtStake(hint, version, codebase)) atStake.push(hint);
    return atStake;
  }

  private async readFactChanges(): Promise<FactChanges[]> {
    const { comparison, codebase } = this;
    const changes: FactChanges[] = [];
    let budget = LIMITS.parsed.bytes;
    for (const file of comparison.files) {
      const hints = await this.hintsAtStake(file);
      if (hints.length === 0) continue;
      const [{ path = file.path, after = '' } = {}, before = ''] = [await comparison.successorOf(file), file.before];
      budget -= before.length + after.length;
      if (budget < 0) codebase.passedOver.add(file.path);
      else changes.push(await compareFacts(codebase.version(file.path, before), codebase.version(path, after), hints));
    }
    return changes;
  }
}
