/** The options of the public API. */
export interface RootOption {
    /** The repository root. By default, the top of the repository that holds the current folder. */
    root?: string;
}
export interface BaseOption {
    /** Compare with the merge base of this ref and HEAD. */
    base?: string;
}
/** Who proofreads. With none of `model`, `modelCommand` and `answers`, nothing is sent anywhere. */
export interface ModelOptions {
    /** `anthropic/NAME` or `openai/NAME`. */
    model?: string;
    /** The server's address, up to `/messages` or `/chat/completions`. */
    modelUrl?: string;
    /** By default, the variable `SKILLGATE_MODEL_KEY`. */
    modelKey?: string;
    /** A shell command that takes a prompt on stdin, and prints its answer. */
    modelCommand?: string;
    /** A file of answers to the questions of `ask`. */
    answers?: string;
    /** The most tokens to ask about, at four characters each. By default, 100,000. */
    modelBudget?: number;
    /** Seconds to wait for one answer. */
    modelTimeout?: number;
    /** A folder that keeps answers for the next run. */
    modelCache?: string;
    onProgress?: (line: string) => void;
}
export interface AskOptions extends RootOption, BaseOption, Pick<ModelOptions, 'modelBudget'> {
    /** Ask about all that happened to each skill's sources since its record or its last edit. */
    audit?: boolean;
}
export interface CheckOptions extends RootOption, BaseOption, ModelOptions {
    /** Fetch the repositories in `upstreams`, and hold their sources against the record too. */
    upstream?: boolean;
    /** Fail on staleness that is not inherited. By default, as `skillgate.json` says. */
    failOnStale?: boolean;
    /** Read git's index in place of the work tree. With no `base`, compare with HEAD. */
    staged?: boolean;
    /** Packed `.tgz` files, judged as a release would in place of the prediction for their packages. */
    tarballs?: string[];
}
export interface AuditOptions extends RootOption, ModelOptions, Pick<CheckOptions, 'failOnStale'> {
}
/** A stale source that has no hash yet is recorded as it was at the base: by default, the default branch. */
export type SyncOptions = RootOption & BaseOption;
export interface AcceptOptions extends SyncOptions {
    /** Skill ids, packages, or paths of skills or documents. */
    targets?: string[];
    all?: boolean;
    /** Only what changed since the base, so that inherited staleness stays. Needs no targets. */
    introduced?: boolean;
    reason?: string;
    /** Where paths in `targets` start. By default, at the root. */
    cwd?: string;
}
export interface FixOptions extends RootOption, BaseOption, ModelOptions {
    /** Also write the lines that a model suggests. */
    suggestions?: boolean;
    /** Write what `audit` finds. With no `base`, that is also the default where nothing has changed since the default branch. */
    audit?: boolean;
    /** Write nothing, and give the diff. */
    dryRun?: boolean;
}
export interface BuildOptions extends RootOption {
    /** Names or folders of packages. By default, every agentpack package. */
    packages?: string[];
    /** Copy bound documents into the runtime. By default, as `skillgate.json` says. */
    includeSources?: boolean;
    /** Where paths in `packages` start. By default, at the root. */
    cwd?: string;
}
export interface PublishOptions extends RootOption {
    /** The git tag that selects the packages. Give this, or `all`. */
    tagName?: string;
    /** Every public skill package whose version is not in its registry. */
    all?: boolean;
    /** Do everything but the upload. */
    dryRun?: boolean;
    /** Upload with `npm stage publish`, for a maintainer to approve. */
    stage?: boolean;
    allowStale?: boolean;
    distTag?: string;
    /** The only registry that gets the packages token. By default, GitHub Packages. */
    packagesRegistry?: string;
    /** By default, the variable `GITHUB_PACKAGES_TOKEN`. */
    packagesToken?: string;
    /** Other values to keep from scripts and logs. */
    secrets?: string[];
    onProgress?: (line: string) => void;
}
