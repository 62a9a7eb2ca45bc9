import { once, unique } from '../base/collections.js';
import { isCompound, settingWords } from '../base/terms.js';
import { LIMITS } from '../base/limits.js';
import type { ChangedFile, Comparison } from '../change/comparison.js';
import { type Hint, hintsOf, touchOf } from '../change/hints.js';
import { compareFacts, type FactChanges } from '../change/fact-changes.js';
import { hasFacts, isCode } from '../code/read-code.js';
import { isManifest } from '../change/hints.js';
import type { Page } from '../pages/page.js';
import type { Spoken } from '../pages/spoken.js';
import type { Claim } from './claim.js';
import type { Codebase } from './codebase.js';
import { filesBehindPages } from './reliance.js';

/** One kind of evidence. A new kind is a file under kinds/, and a line in all-kinds.ts. */
export type Kind = (scene: Scene) => Claim[] | Promise<Claim[]>;

export function isSpokenOf({ of, word, value = '' }: Hint, spoken: Spoken): boolean {
  if (of === 'message') return spoken.quotes(word);
  if (of === 'value') return (isCompound(word) && spoken.has(word)) || spoken.statesValue(settingWords(word), value);
  return of === 'key' ? spoken.hasDerived(word) : spoken.has(word);
}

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

  /** It compares today with earlier commits, and not one change with its base. */
  get isOfHistory(): boolean {
    return this.comparison.files[0]?.suspected !== undefined;
  }

  reliesOn(page: Page, path: string): boolean {
    return (
      this.filesBehind()
        .get(page)
        ?.some((file) => file.path === path) ?? false
    );
  }

  /** The lines of a file that may have held a fact which some skill speaks of. */
  private suspectedLines(file: ChangedFile): string[] {
    const { path, before, after = '', role, suspected } = file;
    if (before === undefined || !hasFacts(path)) return [];
    const isOurs = role === 'product' && (isCode(path) || isManifest(path));
    if (!isOurs && !this.pages.some((page) => this.reliesOn(page, path))) return [];
    const { spoken } = this.codebase;
    const isLost = ({ of, form }: Hint): boolean => of !== 'name' || !this.codebase.version(path, after).holds(form);
    return (
      suspected ??
      unique(
        hintsOf(path, touchOf(file)).flatMap((hint) => (isSpokenOf(hint, spoken) && isLost(hint) ? hint.line : [])),
      )
    );
  }

  private async readFactChanges(): Promise<FactChanges[]> {
    const { comparison, codebase } = this;
    const changes: FactChanges[] = [];
    let budget = LIMITS.parsed.bytes;
    for (const file of comparison.files) {
      const lines = this.suspectedLines(file);
      if (lines.length === 0) continue;
      const { path = file.path, after = '' } = (await comparison.successorOf(file)) ?? {};
      const before = file.before ?? '';
      // A file that only moved took its facts along.
      const kept = path === file.path ? undefined : new Set(after.split('\n'));
      const left = lines.filter((line) => !kept?.has(line));
      if (left.length === 0) continue;
      budget -= before.length + after.length;
      if (budget < 0) codebase.passedOver.add(file.path);
      else changes.push(await compareFacts(codebase.version(file.path, before), codebase.version(path, after), left));
    }
    return changes;
  }
}
