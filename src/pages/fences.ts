import { oncePerPair, remember } from '../base/collections.js';
import type { Span } from '../base/lines.js';
import { hasWord } from '../base/word-search.js';
import type { Example } from '../code/facts.js';
import { readExample } from '../code/read-code.js';
import type { CodeSpan, Page } from './page.js';

/** A fence, parsed. Its offsets count from `at` in the page. */
export interface Fence extends Example {
  at: number;
  language: string;
}

/** For a fence that no parser takes: PHP, Swift, or a template with blanks. `\0` is the name. */
const OPENS_DEFINITION = /\b(?:function \0\(|(?:struct|class) \0).*\s*\{\n|\nconst \0(?:: \w+)? = /;

const known = new WeakMap<CodeSpan, Promise<Fence | undefined>>();

/** Undefined for a code span, and for a language with no parser. */
export function fenceOf(page: Page, code: CodeSpan | undefined): Promise<Fence | undefined> {
  const language = code?.language;
  if (!code || !language) return Promise.resolve(undefined);
  return remember(known, code, async () => {
    const example = await readExample(language, page.text.slice(code.start, code.end));
    return example && { ...example, at: code.start, language };
  });
}

/** The page's fences that hold `word`. The others are not parsed. */
export const fencesWith = oncePerPair(async (page: Page, word: string): Promise<readonly Fence[]> => {
  const holding = page.code().filter(({ start, end }) => page.text.slice(start, end).includes(word));
  return (await Promise.all(holding.map((code) => fenceOf(page, code)))).filter((fence) => fence !== undefined);
});

/** Where a page's examples get a name: they declare it, they import it from a module, or they do not say. */
export const originOf = oncePerPair(
  async (page: Page, name: string): Promise<{ module?: string; isDeclared: boolean }> => {
    const fences = await fencesWith(page, name);
    const module = fences
      .flatMap(({ imports }) => imports)
      .find((one) => one.local === name || one.name === name || one.module.split('::').includes(name, 1))?.module;
    const isDeclared = fences.some(({ declared }) => declared.has(name)) || hasWord(page.text, name, OPENS_DEFINITION);
    // One example may import, by a relative path or an alias, what another one spells out.
    return { module, isDeclared: isDeclared && /^[.@~]\//.test(module ?? './') };
  },
);

/** The comments of a fence are prose. */
export function isInComment(page: Page, span: Span): boolean {
  return page.passageAt(span.start)?.kind === 'code' && /(?:^|\s)(?:#|\/\/) /.test(page.around(span).left);
}
