import type { Span } from '../base/lines.js';
import type { Edit } from '../base/splice.js';
import type { LostFact } from '../change/fact-changes.js';
import type { Successor } from '../change/successors.js';
import { isVariantOfRust } from '../change/type-facts.js';
import type { Page } from '../pages/page.js';

/** What a kind of evidence says of some words of a page. Each of the three levels needs more proof than the last. */

export type Subject =
  | 'path'
  | 'module'
  | 'script'
  | 'command'
  | 'flag'
  | 'route'
  | 'package'
  | 'skill'
  | 'agent'
  | 'tool'
  | 'export'
  | 'unexported'
  | 'option'
  | 'method'
  | 'parameter'
  | 'required'
  | 'call'
  | 'variable'
  | 'name'
  | 'quotation'
  | 'copy'
  | 'message'
  | 'value'
  | 'manager'
  | 'stamp'
  | 'rule';

export function subjectOfMember(lost: LostFact): Subject {
  return lost.file.before.text.startsWith('(', lost.fact.end) && !isVariantOfRust(lost) ? 'method' : 'option';
}

export interface Citation extends Span {
  page: Page;
  subject: Subject;
  term: string;
  /** Where the term went from. */
  paths: string[];
  /** The line or sentence there, as it was and as it is. */
  before?: string;
  after?: string;
  /** The type that `before` was a line of. */
  owner?: string;
  /** For a path: files that may be the same, though nothing proves it. */
  namesakes?: string[];
}

/** The line may be wrong. It is offered as one to check. */
export interface Pointer extends Citation {
  level: 'point';
}

/** The line relies on a fact of this repository, which held before and does not now. */
export interface Accusation extends Citation {
  level: 'accuse';
}

/** The new thing is the old thing, and the line means the same with it. */
export interface Rewrite extends Citation {
  level: 'rewrite';
  replacement: string;
  proof: Successor['proof'];
  edit: Edit;
}

export type Claim = Pointer | Accusation | Rewrite;

export const point = (mention: Citation): Pointer => ({ ...mention, level: 'point' });
export const accuse = (mention: Citation): Accusation => ({ ...mention, level: 'accuse' });

/** Only an accusation can become a rewrite, and only with a successor. `edit` is for less than the whole term. */
export function rewrite(accusation: Accusation, successor: Successor | undefined, edit?: Edit): Accusation | Rewrite {
  if (!successor) return accusation;
  const { start, end } = accusation;
  const { name: replacement, proof } = successor;
  return { ...accusation, level: 'rewrite', replacement, proof, edit: edit ?? { start, end, text: replacement } };
}
