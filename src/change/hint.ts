/**
 * Parsing is the cost of evidence. A hint is a cheap guess, from changed lines alone, at a fact that a file may have
 * lost. A file is parsed only when some skill speaks of one of its hints. A hint proves nothing.
 */
export interface Hint {
  /** What the fact may be. A `name` may be gone from all code, and a `statement` is one of a document. */
  of:
    | 'name'
    | 'export'
    | 'call'
    | 'keyword'
    | 'member'
    | 'flag'
    | 'command'
    | 'route'
    | 'tool'
    | 'variable'
    | 'value'
    | 'message'
    | 'entry'
    | 'statement';
  /** For a value, the name of its setting. */
  word: string;
  value?: string;
  /** For a member or a call, its type or its package. */
  owner?: string;
  /** While the file still has this text, the fact is still there. */
  form: string;
}

/** With the line of the earlier text that gave it. */
export type PlacedHint = Hint & { line: string };
