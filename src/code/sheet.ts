import type { Span } from '../base/lines.js';
import type { Fact, FactKind, Imported, Word } from './facts.js';

/** These count work and not time, so that one text always gives one result. */
export const READING_LIMITS = { characters: 1_000_000, depth: 200, parserSteps: 1_000_000 };

export type Details = Partial<Omit<Fact, 'kind' | 'name' | 'start' | 'end'>>;

export const wordAt = (name: string, start: number): Word => ({ name, start, end: start + name.length });
export const spanOf = ({ start, end }: Span): Span => ({ start, end });
export const setOf = (words: string): Set<string> => new Set(words.split(' '));

/** The first group of each match of a pattern that has the flags `d` and `g`. */
export function wordsMatching(text: string, pattern: RegExp, offset = 0): Word[] {
  return Array.from(text.matchAll(pattern), (match) => wordAt(match[1] ?? '', offset + (match.indices?.[1]?.[0] ?? 0)));
}

/** Collects the facts of one file. */
export class Sheet {
  readonly facts: Fact[] = [];
  readonly imports: Imported[] = [];
  readonly passesOn: string[] = [];
  private readonly signatures = new Map<string, Map<string, Fact>>();

  constructor(readonly path: string) {}

  add(kind: FactKind, word: Word | undefined, details: Details = {}): Fact | undefined {
    if (!word?.name) return undefined;
    const fact: Fact = { kind, name: word.name, owner: '', visible: true, ...spanOf(word), ...details };
    if (fact.body) fact.body = spanOf(fact.body);
    this.facts.push(fact);
    return fact;
  }

  /** Overloads are merged: a call may fit any of them, so a parameter is required only if it is in each. */
  addSignature(owner: string, parameters: [Word, Details][]): void {
    const earlier = this.signatures.get(owner);
    const known = earlier ?? new Map<string, Fact>();
    const required = new Set(parameters.filter(([, { required }]) => required).map(([{ name }]) => name));
    for (const [name, fact] of known) fact.required &&= required.has(name);
    for (const [word, details] of parameters) {
      if (earlier?.has(word.name)) continue;
      const fact = this.add('parameter', word, { ...details, owner, required: !earlier && required.has(word.name) });
      if (fact) known.set(word.name, fact);
    }
    this.signatures.set(owner, known);
  }

  addImport(module: Word, word: Word, local: string): void {
    this.imports.push({ module: module.name, moduleSpan: spanOf(module), name: word.name, local, ...spanOf(word) });
  }
}
