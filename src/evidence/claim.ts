import type { Edit } from '../base/splice.js';
import type { Span } from '../base/lines.js';
import type { Codebase } from './codebase.js';
import type { Comparison } from '../change/comparison.js';
import type { Page } from '../pages/page.js';

export type Subject =
  | 'path'
  | 'script'
  | 'command'
  | 'flag'
  | 'route'
  | 'package'
  | 'skill'
  | 'export'
  | 'unexported'
  | 'option'
  | 'required'
  | 'variable'
  | 'name'
  | 'quotation'
  | 'value'
  | 'rule';

/** Words of a skill that a change may have made wrong. */
export interface Claim extends Span {
  page: Page;
  subject: Subject;
  /** False when there is any doubt. The line is then only related. */
  sure: boolean;
  term: string;
  replacement?: string;
  /** What `fix` writes, when that is less than the whole term. */
  edit?: Edit;
  /** Where the term went from. */
  paths: string[];
  /** The line or sentence there, as it was and as it is. */
  before?: string;
  after?: string;
}

/** One kind of evidence. A new kind is a file under kinds/, and a line in all-kinds.ts. */
export type Kind = (scene: Scene) => Claim[] | Promise<Claim[]>;

/** All that a kind may look at. */
export interface Scene {
  comparison: Comparison;
  pages: readonly Page[];
  codebase: Codebase;
}
