import { countLineEnds } from '../base/lines.js';
import { isMarkdown } from '../markdown/headings.js';

/** What a file is to the repository. Only in the product does a name live on. */
export type Role = 'product' | 'sample' | 'document' | 'generated' | 'other';

const GENERATED =
  /(?:^|\/)(?:node_modules|site-packages|\.?venv|vendor|third_party|dist|_artifacts|__snapshots__|\.agentpack|\.yarn|\.astro|\.next)\/|(?:[-.]lock\.\w+|\.lockb?|\.min\.\w+|\.map|\.snap|\/go\.sum)$/;
const SAMPLE_FOLDER =
  /(?:^|\/)(?:(?:[\w.]+\.)?tests?|__\w+__|specs?|e2e|fixtures?|testdata|testing|evals?|bench(?:es|marks?)?|examples?|samples?|demos?|playgrounds?|docs?|website|codemods?|\.changeset)\//i;
/** A skill may be called `testing` or `docs`, and its scripts are no tests or documents for that. */
const NAME_OF_SKILL = /(?<=(?:^|\/)\.[^/]+\/skills\/)[^/]+\/|(?<=(?:^|\/)skills\/)[^/]+\/(?=scripts\/)/;
/** A site for the documents is a package of the workspace, whose name and scripts contributors use. */
const MANIFEST_OF_SITE = /^(?:(?:apps|packages)\/)?(?:docs?|website)\/package\.json$/;
const SAMPLE_FILE =
  /[._-](?:tests?|spec|stories|bench|test-d)\.\w+$|\.(?:e2e|cy)\.[jt]sx?$|(?:^|\/)(?:test_[^/]+|conftest\.py|tests\.rs)$/;
const RETIRED_FOLDER = /^[._]?(?:archived?|archives|deprecated?|legacy|old|backups?|attic|retired)$/i;
const PROSE = /\.(?:txt|rst|adoc|asciidoc|org|csv|tsv)$/i;
const NO_TEXT =
  /\.(?:png|jpe?g|gif|webp|avif|ico|svg|pdf|woff2?|[ot]tf|eot|zip|t?gz|wasm|mp[34]|mov|webm|bin|exe|dll|jar|db|sqlite|xlsx?|docx?|pptx?|jsonl|log|ipynb)$/i;

export function isDocument(path: string): boolean {
  return isMarkdown(path) || PROSE.test(path);
}

export function roleOf(path: string): Role {
  if (GENERATED.test(path)) return 'generated';
  if (NO_TEXT.test(path)) return 'other';
  if (isDocument(path)) return 'document';
  const inSkill = path.includes('skills/') ? path.replace(NAME_OF_SKILL, '') : path;
  // Below `src/` or `commands/`, a folder named `docs` or `testing` is a module like any other.
  const outer = inSkill.replace(
    /(^|\/)(?:src|lib|internal|pkg|cmd|commands)\/(?:(?!__|tests?\/|fixtures\/|testdata\/)[^/]+\/)*/,
    '$1',
  );
  if (MANIFEST_OF_SITE.test(path)) return 'product';
  return SAMPLE_FOLDER.test(outer) || SAMPLE_FILE.test(path) ? 'sample' : 'product';
}

/** The steps of a path that say that what lies below is no longer in use. */
export const retiringFolders = (path: string): string[] => path.split('/').filter((step) => RETIRED_FOLDER.test(step));

/** Packed output that was committed under an ordinary name. */
export function looksGenerated(text: string): boolean {
  return text.length > 20_000 && text.length / (countLineEnds(text) + 1) > 1_000;
}

/** It tells of the past, so nothing in it is a rule of today. */
export function isChangelog(path: string): boolean {
  return /(?:^|\/)(?:change-?logs?|changes|history|release[-_]?notes|releases)(?:\.\w+$|\/|$)|(?:^|\/)\.changeset\//i.test(
    path,
  );
}

/** A changelog, or a plan, a record of a decision or a guide to upgrading. Old words in it keep nothing alive. */
export function tellsOfThePast(path: string): boolean {
  return (
    isChangelog(path) ||
    /\d{4}-\d\d|(?:^|\/)(?:plans?|adrs?|rfcs?|blog|archived?|decisions)\/|migrat|upgrad/i.test(path)
  );
}
