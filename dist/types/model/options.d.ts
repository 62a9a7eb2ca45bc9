/** The options of the public API. */
export interface RootOption {
    /** The repository root. By default, the top of the repository that holds the current folder. */
    root?: string;
}
export interface BaseOption {
    /** Compare with the merge base of this ref and HEAD. */
    base?: string;
}
export interface CheckOptions extends RootOption, BaseOption {
    /** Fail on staleness that is not inherited. By default, as `skillgate.json` says. */
    failOnStale?: boolean;
    /** Read git's index in place of the work tree. With no `base`, compare with HEAD. */
    staged?: boolean;
    /** Packed `.tgz` files, judged as a release would in place of the prediction for their packages. */
    tarballs?: string[];
}
export interface AuditOptions extends RootOption, Pick<CheckOptions, 'failOnStale'> {
    onProgress?: (line: string) => void;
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
export interface FixOptions extends RootOption, BaseOption {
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
