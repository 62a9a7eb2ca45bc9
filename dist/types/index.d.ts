import type { AcceptOptions, AskOptions, AuditOptions, BuildOptions, CheckOptions, FixOptions, ModelOptions, PublishOptions, SyncOptions } from './model/options.js';
import type { AskReport, BuildReport, FixReport, ReleaseReport, Report, UpdateReport } from './model/report.js';
export { CannotRunError } from './base/errors.js';
export type * from './model/report.js';
export type { Code, Severity } from './model/codes.js';
export type { AcceptOptions, AskOptions, AuditOptions, BuildOptions, CheckOptions, FixOptions, ModelOptions, PublishOptions, SyncOptions, };
/** Runs the gate. It writes nothing, and runs nothing from the repository. */
export declare const check: (options?: CheckOptions) => Promise<Report>;
/** `check`, with each skill held against git history. It needs no baseline, and a clone that is not shallow. */
export declare const audit: (options?: AuditOptions) => Promise<Report>;
/** The questions that `check` or `audit` would put to a model. It writes nothing, and sends nothing. */
export declare const ask: (options?: AskOptions & Pick<CheckOptions, 'staged' | 'upstream'>) => Promise<AskReport>;
/** Writes every replacement that a finding carries, and keeps all other bytes. It accepts nothing. */
export declare const fix: (options?: FixOptions) => Promise<FixReport>;
/** Brings the baseline and `dependencies` in line with the skills. Stale skills stay stale. */
export declare const sync: (options?: SyncOptions) => Promise<UpdateReport>;
/** Records that skills were reviewed against today's documents. It writes only the baseline. */
export declare const accept: (options: AcceptOptions) => Promise<UpdateReport>;
/** Writes the runtime `dist/` of agentpack packages. It removes nothing that is not part of a runtime. */
export declare const build: (options?: BuildOptions) => Promise<BuildReport>;
/** Validates, packs, inspects and publishes. Nothing is uploaded until every selected package has passed. */
export declare const publish: (options: PublishOptions) => Promise<ReleaseReport>;
