// The public API. Signatures are spelled out, so that the shipped types reach no internal module.
import * as auditing from './commands/audit.js';
import * as building from './commands/build.js';
import * as checking from './commands/check.js';
import * as fixing from './commands/fix.js';
import * as publishing from './commands/publish.js';
import * as updating from './commands/update.js';
import type {
  AcceptOptions,
  AskOptions,
  AuditOptions,
  BuildOptions,
  CheckOptions,
  FixOptions,
  ModelOptions,
  PublishOptions,
  SyncOptions,
} from './model/options.js';
import type { AskReport, BuildReport, FixReport, ReleaseReport, Report, UpdateReport } from './model/report.js';

export { CannotRunError } from './base/errors.js';
export type * from './model/report.js';
export type { Code, Severity } from './model/codes.js';
export type {
  AcceptOptions,
  AskOptions,
  AuditOptions,
  BuildOptions,
  CheckOptions,
  FixOptions,
  ModelOptions,
  PublishOptions,
  SyncOptions,
};

/** Runs the gate. It writes nothing, and runs nothing from the repository. */
export const check: (options?: CheckOptions) => Promise<Report> = checking.check;

/** `check`, with each skill held against git history. It needs no baseline, and a clone that is not shallow. */
export const audit: (options?: AuditOptions) => Promise<Report> = auditing.audit;

/** The questions that `check` or `audit` would put to a model. It writes nothing, and sends nothing. */
export const ask: (options?: AskOptions & Pick<CheckOptions, 'staged' | 'upstream'>) => Promise<AskReport> = async (
  options,
) => (await import('./commands/list-questions.js')).ask(options);

/** Writes every replacement that a finding carries, and keeps all other bytes. It accepts nothing. */
export const fix: (options?: FixOptions) => Promise<FixReport> = fixing.fix;

/** Brings the baseline and `dependencies` in line with the skills. Stale skills stay stale. */
export const sync: (options?: SyncOptions) => Promise<UpdateReport> = updating.sync;

/** Records that skills were reviewed against today's documents. It writes only the baseline. */
export const accept: (options: AcceptOptions) => Promise<UpdateReport> = updating.accept;

/** Writes the runtime `dist/` of agentpack packages. It removes nothing that is not part of a runtime. */
export const build: (options?: BuildOptions) => Promise<BuildReport> = building.build;

/** Validates, packs, inspects and publishes. Nothing is uploaded until every selected package has passed. */
export const publish: (options: PublishOptions) => Promise<ReleaseReport> = publishing.publish;
