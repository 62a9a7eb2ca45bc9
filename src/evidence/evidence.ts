import type { Edit } from '../base/splice.js';
import type { Commit } from '../git/log.js';
import type { Skill } from '../graph/graph.js';
import type { Impact, LineRef, LineToCheck, SourceChange } from '../model/report.js';
import type { Comparison } from '../change/comparison.js';
import type { Page } from '../pages/page.js';
import type { Citation } from './claim.js';

/** Words of a skill that are now wrong. */
export interface WrongLine extends Pick<Citation, 'subject' | 'term' | 'paths' | 'before' | 'after' | 'namesakes'> {
  /** Undefined in a file of `instructions`. */
  skill?: Skill;
  replacement?: string;
  file: string;
  line: number;
  /** The line as it stands. */
  text: string;
  /** What `fix` writes, at offsets in the file's text with `\n` line ends. */
  edits: Edit[];
  /** False when it was wrong at the base already. Null without a base. */
  introduced: boolean | null;
  commit?: Commit;
}

export interface SkillEvidence {
  impact: Impact;
  /** The likeliest first. */
  lines: LineToCheck[];
}

/** One comparison, and the pages that were held against it. */
export interface Examined {
  comparison: Comparison;
  pages: readonly Page[];
  /** True for the change itself. Against the versions that skills recorded: false when there is a base, else null. */
  introduced: boolean | null;
  /** Against recorded versions: the files that each skill is stale against. No other file counts for that skill. */
  stale?: ReadonlyMap<Skill, ReadonlySet<string>>;
}

/** A line that may be wrong, though that is not proved. */
export interface Doubted extends Pick<LineToCheck, 'because' | 'lostValue'> {
  page: Page;
  start: number;
}

export interface Evidence {
  examined: Examined[];
  wrongLines: WrongLine[];
  /** Versions in frontmatter that a release left behind. They make no skill wrong. */
  stamps?: WrongLine[];
  /** A skill for which nothing changed is left out. */
  skills: Map<Skill, SkillEvidence>;
  /** The words of each line that `skills` lists. */
  textOf: (line: LineRef) => string;
  /** Changed files that were too large to read. */
  passedOver: string[];
  /** Set in an audit: the last commit that changed one of a skill's stale sources. */
  commitBehind?: (changes: readonly SourceChange[]) => Commit | undefined;
}

export const NO_EVIDENCE: Evidence = {
  examined: [],
  wrongLines: [],
  skills: new Map(),
  textOf: () => '',
  passedOver: [],
};
