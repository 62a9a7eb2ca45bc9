import type { Span } from '../base/lines.js';
import type { Fact, FactKind, Imported, Word } from './facts.js';

/** These count work and not time, so that one text always gives one result. */
export const READING_LIMITS = { characters: 1_000_000, depth: 200, width: 4_000, parserSteps: 500_000 };

export type Details = Partial<Omit<Fact, 'kind' | 'name' | 'start' | 'end'>>;

export const wordAt = (name: string, start: number): Word => ({ name, start, end: start + name.length });
export const respelled = ({ start, end }: Span, name: string): Word => ({ name, start, end });
export const spanOf = ({ start, end }: Span): Span => ({ start, end });
export const dotted = (owner: string, name = ''): string => (owner && name ? `${owner}.${name}` : owner || name);
export const setOf = (words: string): Set<string | undefined> => new Set(words.split(/\s+/));

/** The first group of each match in a text. The pattern needs the flags `d` and `g`. */
export function matchesIn(within: Word | string | undefined = '', pattern: RegExp): Word[] {
  const text = typeof within === 'string' ? wordAt(within, 0) : within;
  return Array.from(text.name.matchAll(pattern), (at) => wordAt(at[1] ?? '', text.start + (at.indices?.[1]?.[0] ?? 0)));
}

/** Collects the facts of one file. */
export class FactSheet {
  facts: Fact[] = [];
  readonly imports: Imported[] = [];
  readonly passesOn: string[] = [];

  constructor(readonly path: string) {}

  add(kind: FactKind, word: Word | undefined, details: Details = {}): void {
    if (!word?.name) return;
    const body = details.body && spanOf(details.body);
    this.facts.push({ kind, ...respelled(word, word.name), owner: '', visible: true, ...details, body });
  }

  /** With no `word`, the whole module is imported, as in `import os` or `export * from`. */
  addImport(module: Word, word: Word | undefined, local = ''): void {
    const taken = respelled(word ?? module, word?.name ?? '*');
    this.imports.push({ ...taken, module: module.name, moduleSpan: spanOf(module), local });
  }
}
