import type { Skill } from '../graph/graph.js';
import type { NoAnswer } from '../llm/answerer.js';
import type { ProofreadCounts } from '../model/report.js';
import type { Dispute } from './verify.js';

/** What came of a model's reading. */
export interface Proofreading {
  /** Who answered. */
  model: string;
  counts: ProofreadCounts;
  /** At most one for a line. */
  disputes: Dispute[];
  /** Skills of which every question was answered. */
  read: ReadSkill[];
  unread: UnreadSkills[];
  /** Skills that deserved a question, and did not fit the budget. */
  unasked: Skill[];
}

export interface ReadSkill {
  skill: Skill;
  /** Its questions left out some lines of the pages that they showed. */
  inPart: boolean;
  /** The model's claims about it, dropped ones included. */
  claims: number;
}

/** Skills that went without an answer for one cause. */
export interface UnreadSkills {
  skills: Skill[];
  fault: NoAnswer;
}
