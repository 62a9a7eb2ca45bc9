import { locateRepository, type Repository } from '../git/repository.js';
import type { AuditOptions } from '../model/options.js';
import type { Report } from '../model/report.js';
import type { Checked } from '../review/review.js';
import { judge, type CheckSettings } from './check.js';

export async function audit(options: AuditOptions = {}): Promise<Report> {
  return (await auditRepository(locateRepository(options.root), options)).report;
}

/** `check`, with each skill held against git history. */
export async function auditRepository(repository: Repository, settings: CheckSettings = {}): Promise<Checked> {
  return judge(await historyOf(repository, settings.onProgress), settings);
}

export async function historyOf(
  repository: Repository,
  onProgress: (line: string) => void = () => undefined,
): Promise<Omit<Checked, 'report'>> {
  onProgress('Reading the history of the skills');
  const analysis = await (await import('../staleness/last-edit.js')).analyseWithHistory(repository);
  return {
    analysis,
    evidence: await (await import('../history/audit-evidence.js')).auditEvidence(analysis, onProgress),
  };
}
