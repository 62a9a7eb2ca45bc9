import type { Finding } from './report.js';

export interface InitResult {
  ok: boolean;
  dryRun: boolean;
  written: string[];
  /** Files that were already there. */
  kept: string[];
  findings: Finding[];
  /** What it found, in sentences. */
  notes: string[];
  /** For skills with no source, the files that they link to or name. */
  suggestions: { file: string; sources: string[] }[];
  nextSteps: string[];
}
