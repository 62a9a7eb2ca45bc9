import { outlineModule, type ModuleOutline } from '../code/modules.js';
import { splitSpecifier, type Codebase } from '../codebase.js';
import type { Page } from '../../pages/page.js';

/** What a skill's examples import and declare. */

interface Examples {
  imports: ModuleOutline['imports'];
  /** The module that each name comes from. */
  pythonImports: Map<string, string>;
  declared: Set<string>;
}

const outlines = new WeakMap<Page, Examples>();

const DECLARATION = /\b(?:const|let|var|function\*?|class|def|func|fn)\s+([\w$]+)|^[ \t]*([a-z_]\w*) :?= /gm;

function examplesOf(page: Page): Examples {
  const known = outlines.get(page);
  if (known) return known;
  const examples: Examples = { imports: [], pythonImports: new Map(), declared: new Set() };
  for (const { start, end } of page.passages().filter(({ kind }) => kind === 'code')) {
    const body = page.text.indexOf('\n', start) + 1;
    const code = page.text.slice(body, end);
    if (code.includes('from'))
      for (const item of outlineModule(code).imports) examples.imports.push({ ...item, start: body + item.start });
    for (const [, from = '', names = ''] of code.matchAll(/^from ([\w.]+) import (\w[\w, ]*)/gm))
      for (const name of names.match(/\w+/g) ?? []) examples.pythonImports.set(name, from);
    for (const [, name, assigned] of code.matchAll(DECLARATION)) examples.declared.add(name ?? assigned ?? '');
  }
  outlines.set(page, examples);
  return examples;
}

export function importsIn(page: Page): ModuleOutline['imports'] {
  return examplesOf(page).imports;
}

/** The skill's example declares the name, or takes it from a package that is not this repository's. */
export function isTheSkillsOwn(page: Page, name: string, { isOwnModule, isOwnPython, graph }: Codebase): boolean {
  const { imports, pythonImports, declared } = examplesOf(page);
  const module = pythonImports.get(name);
  if (module !== undefined) return !isOwnPython(module);
  const from = imports.filter(({ local }) => local === name).map((item) => item.from);
  if (from.length === 0) return declared.has(name);
  // In a skill for users, a relative import is one of their own files.
  const isOurs = (specifier: string): boolean =>
    page.isForContributors ? isOwnModule(specifier) : isOwnPackage(specifier);
  const isOwnPackage = (specifier: string): boolean => graph.manifestsByName.has(splitSpecifier(specifier).name);
  return !from.some(isOurs);
}
