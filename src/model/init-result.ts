import type { Finding } from './report.js';

export interface InitResult {
  ok: boolean;
  written: string[];
  /** Files that were already there. */
  kept: string[];
  findings: Finding[];
  nextSteps: string[];
}
