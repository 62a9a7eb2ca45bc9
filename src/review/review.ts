import type { Evidence } from '../evidence/evidence.js';
import type { Finding, LineRef, LineToCheck, ProofreadCounts, Report, SourceChange } from '../model/report.js';
import type { Proofreading } from '../proofread/proofreading.js';
import type { Analysis } from '../staleness/analysis.js';

/** A check, with all that it was worked out from. */
export interface Checked {
  analysis: Analysis;
  evidence: Evidence;
  report: Report;
  /** Only when a model was chosen. */
  proofreading?: Proofreading;
}

/** A line of a skill that relies on a document. */
export interface Use {
  line: number;
  label: string;
  context: string;
}

/** An entry that stands for identical copies of its skill too. */
export interface WithCopies {
  /** Its file in each of the others. */
  copies: string[];
}

export interface Reliance extends WithCopies {
  id: string;
  file: string;
  /** The line that binds the source. */
  line: number;
  uses: Use[];
  reason?: string;
}

/** A line of a skill, with its words. */
export interface ShownLine extends LineRef, WithCopies {
  text: string;
}

/** The lines that one change made wrong in one way. */
export interface WrongGroup {
  finding: Finding;
  lines: ShownLine[];
}

/** One line of a file, as it was and as it is. A line that was only added or only removed has one side. */
export interface ShownChange {
  path: string;
  before?: string;
  after?: string;
}

/** A line that a model says is false. */
export interface DisputedLine {
  finding: Finding;
  line: ShownLine;
  change: ShownChange;
}

/** A line that is worth a look, and that no finding accuses. */
export interface PointedLine extends ShownLine, Pick<LineToCheck, 'lostValue' | 'reason' | 'model'> {
  change?: ShownChange;
}

export interface RelatedSkill {
  id: string;
  lines: PointedLine[];
}

/** What a model read, and what it did not. */
export interface Reading {
  model: string;
  counts: ProofreadCounts;
  read: { id: string; file: string; inPart: boolean; claims: number }[];
  unasked: { id: string; file: string }[];
  /** Skills that deserved a question and have no answer, for any cause. */
  unreadCount: number;
}

/** A stale skill of which no line was matched to the change. */
export interface UnrelatedSkill extends LineRef, WithCopies {
  id: string;
  paths: string[];
}

/** A skill whose sources changed after its last edit or its record. */
export interface BehindSkill extends UnrelatedSkill {
  /** The last of those changes. */
  commit?: string;
  date?: string;
  /** Lines of its own file that speak of what changed. */
  lines: number[];
}

export interface Difference {
  headings: string[];
  /** Hunks of a unified diff. */
  lines: string[];
  added: number;
  removed: number;
}

export interface ChangedDocument extends SourceChange {
  /** Set for a document of an upstream or a submodule. */
  elsewhere?: { url?: string };
  /** A difference, or one line on why there is none. Undefined past the documents that are read. */
  detail?: Difference | string;
  skills: Reliance[];
}

export interface AffectedSkill {
  id: string;
  file: string;
  /** The first steps from the skill towards a stale one, and that one. */
  steps: string[];
  stale: string;
  /** Steps that lie between the last of `steps` and `stale`. */
  skipped: number;
}

/** A report with all that a reviewer needs to decide. Renderers take this, and read nothing else. */
export interface Review {
  report: Report;
  /** It is of history, and not of one change. */
  isAudit: boolean;
  /** Whether the change gave reviewers anything to look at. */
  hasNews: boolean;
  /** The findings worth an annotation, wrong lines first. */
  noteworthy: Finding[];
  /** The findings that are not shown as a wrong line, or with their document. */
  otherFindings: Finding[];
  /** Those of them that the base has too, and that fail nothing. They are left out of `otherFindings`. */
  inheritedFindings: Finding[];
  wrong: WrongGroup[];
  inheritedWrong: WrongGroup[];
  disputed: DisputedLine[];
  inheritedDisputed: DisputedLine[];
  /** Only when a model was chosen. */
  reading?: Reading;
  /** Those with a line that holds a lost value come first. */
  related: RelatedSkill[];
  unrelated: UnrelatedSkill[];
  /** Behind the skills that this change made stale, less the unrelated ones; without a base, behind all stale skills. */
  stale: ChangedDocument[];
  /** In an audit, the stale skills, in place of `stale`. */
  behind: BehindSkill[];
  accepted: ChangedDocument[];
  inherited: ChangedDocument[];
  /** Those that this change reaches, nearest first. */
  affected: AffectedSkill[];
  /** Arguments of `skillgate accept` that clear what this change made stale, quoted for a shell. */
  acceptArguments: string[];
  /** Some source has no hash and no base to stand in for one, and `sync` could record it. */
  unrecorded: boolean;
  /** No stale skill has a recorded hash, so editing them is enough. */
  editClears: boolean;
  /** Where a coding agent finds Skillgate's own skill, when the repository has it. */
  ownSkillFile?: string;
}
