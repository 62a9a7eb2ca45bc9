import type { Skill } from '../graph/graph.js';
import type { Page } from '../pages/page.js';

/** One prompt, with all that an answer to it may quote. */
export interface Question {
  /** A hash of the prompt. */
  id: string;
  skill: Skill;
  prompt: string;
  /** The pages that it shows, whole or in part. */
  pages: AskedPage[];
  /** The changed lines that it shows. */
  changes: AskedChange[];
}

export interface AskedPage {
  page: Page;
  /** The numbers of the lines that are shown. */
  lines: ReadonlySet<number>;
  /** The same page in identical copies of the skill, which share the answer. */
  copies: Page[];
}

export interface AskedChange {
  path: string;
  sign: '+' | '-';
  /** The whole line, without its sign. */
  text: string;
  /** False when it changed before the base. Null without a base. */
  introduced: boolean | null;
}

export interface Questions {
  questions: Question[];
  /** Skills that deserved a question, and did not fit the budget. */
  unasked: Skill[];
}
