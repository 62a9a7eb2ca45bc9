import type { Code } from './codes.js';

/** A fault in one file, before it is given a path and a level. */
export interface Problem {
  code: Code;
  message: string;
  fix: string;
  line?: number;
  /** What it is about, where a file can have several of its code. By this, it is known again at the base. */
  subject?: string;
}
