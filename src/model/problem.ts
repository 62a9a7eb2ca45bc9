import type { Code } from './codes.js';

/** A fault in one file, before it is given a path and a level. */
export interface Problem {
  code: Code;
  message: string;
  fix: string;
  line?: number;
}
