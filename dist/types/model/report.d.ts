import type { Code, Severity } from './codes.js';
export type Convention = 'agentpack' | 'skillpm' | 'intent' | 'plain';
export type Status = 'stale' | 'affected' | 'accepted' | 'unrecorded' | 'current';
/** What a change means for a skill. `status` stays a matter of hashes. */
export type Impact = 'contradicted' | 'related' | 'unrelated';
export interface LineRef {
    file: string;
    line: number;
}
/** A line that is worth a look, and what brought it up. */
export interface LineToCheck extends LineRef {
    /** The changed line that it speaks of. `text` starts with its `+` or `-`. */
    because?: {
        path: string;
        text: string;
    };
    /** A value that its source lost, and that it still holds. */
    lostValue?: string;
    /** Why a model doubts it, and which model that is. */
    reason?: string;
    model?: string;
}
export interface SourceChange {
    path: string;
    /** The heading slug, when the source is one section of the file. */
    section?: string;
    change: 'modified' | 'added' | 'deleted' | 'renamed';
    renamedTo?: string;
}
export interface PackageReport {
    name: string;
    version: string | null;
    path: string;
    convention: Convention;
    private: boolean;
}
export interface SkillReport {
    id: string;
    file: string;
    package: string | null;
    status: Status;
    /** False when the status was inherited from the base. Null without a base. */
    introduced: boolean | null;
    changedSources: SourceChange[];
    /** For an affected skill, the stale skills that it reaches. */
    via: string[];
    /** It has at least one source that is tracked. */
    tracked: boolean;
    /** Sources as written that cannot be tracked, such as a URL or another repository's path. */
    untrackedSources: string[];
    /** The upstreams of its sources that this run did not look at. Left out when there are none. */
    uncheckedUpstreams?: string[];
    /** Null when nothing changed for it, or the earlier version cannot be had. */
    impact: Impact | null;
    /** At most ten lines to read, the likeliest first. */
    lines: LineToCheck[];
}
export interface Finding {
    code: Code;
    severity: Severity;
    message: string;
    file: string;
    line?: number;
    fix: string;
    /** The package and the skill that it is about, where there is one. */
    package?: string;
    skill?: string;
    /** With a base: false when the base has it too. */
    introduced?: boolean;
    /** Every file concerned, when the message lists files; for a term, where it went from. */
    paths?: string[];
    /** The command that mends it, where one does. */
    remedy?: 'sync' | 'fix' | 'build';
    /** Findings of one code that share this are mended together. */
    cause?: string;
    /** The words that are wrong, and what to write when the change leaves no doubt. */
    term?: string;
    replacement?: string;
    /** For a disputed line: who says so, why, and the text that it would write. None of this was checked. */
    model?: string;
    reason?: string;
    suggestion?: string;
    /** The text that the term came from, as it was and as it is. */
    before?: string;
    after?: string;
    /** In an audit: the commit that caused it, and its day. */
    commit?: string;
    date?: string;
}
export interface Report {
    version: 1;
    ok: boolean;
    packages: PackageReport[];
    skills: SkillReport[];
    findings: Finding[];
    /** Only when a model, or a file of answers, was given. */
    proofread?: ProofreadCounts;
}
export interface ProofreadCounts {
    /** Questions, and those of them with a usable answer. */
    asked: number;
    answered: number;
    /** Claims whose quotes were not there. */
    dropped: number;
    /** Skills that deserved a question, and did not fit the budget. */
    unasked: number;
    /** The size of the questions, at four characters each. */
    tokens: number;
}
/** The result of `ask`. */
export interface AskReport {
    version: 1;
    /** The JSON Schema of one answer. */
    schema: Record<string, unknown>;
    questions: {
        id: string;
        skill: string;
        prompt: string;
    }[];
    unasked: string[];
}
export type Outcome = 'published' | 'already-published' | 'staged' | 'would-publish' | 'blocked' | 'failed' | 'skipped';
export interface ReleasedPackage {
    name: string;
    version: string;
    registry: string;
    distTag: string;
    outcome: Outcome;
    /** What `npm stage approve` takes. */
    stageId?: string;
    /** These three describe the tarball, once there is one. */
    integrity?: string;
    files?: string[];
    size?: number;
}
export interface ReleaseReport {
    version: 1;
    ok: boolean;
    findings: Finding[];
    packages: ReleasedPackage[];
}
/** The result of `sync` and `accept`. */
export interface UpdateReport {
    version: 1;
    ok: boolean;
    /** Why something could not be recorded. */
    findings: Finding[];
    /** The files that were written. */
    written: string[];
    /** Skills whose hashes were recorded anew. */
    accepted: string[];
    /** Skills that are still stale. */
    stale: string[];
    dependencies: {
        package: string;
        name: string;
        change: 'added' | 'removed';
    }[];
}
export interface SiteReport {
    version: 1;
    ok: boolean;
    findings: Finding[];
    /** Where the index is. */
    folder: string;
    /** The entries of the index. */
    skills: {
        name: string;
        type: 'skill-md' | 'archive';
        description: string;
        url: string;
        digest: string;
    }[];
}
/** The result of `fix`. */
export interface FixReport {
    version: 1;
    ok: boolean;
    /** The findings whose replacements were written, or with `dryRun` would be. */
    fixed: Finding[];
    /** Wrong lines that need a person. */
    findings: Finding[];
    written: string[];
    /** With `dryRun`, a unified diff of what would be written. */
    diff?: string;
}
/** The result of `build`. */
export interface BuildReport {
    version: 1;
    ok: boolean;
    /** Why nothing was written. */
    findings: Finding[];
    /** `changed` is false for a runtime that was current already. */
    packages: {
        name: string;
        folder: string;
        exports: number;
        changed: boolean;
    }[];
}
