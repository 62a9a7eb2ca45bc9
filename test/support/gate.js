// The core, called in process on a Repo, and ways to read its reports.
import { accept as acceptIn, build as buildIn, check as checkIn, sync as syncIn } from '../../src/index.ts';

export const check = ({ root }, options) => checkIn({ root, ...options });
export const checkPull = (repo, options) => check(repo, { base: 'main', ...options });
export const build = ({ root }, options) => buildIn({ root, ...options });
export const sync = ({ root }, options) => syncIn({ root, ...options });
export const accept = ({ root }, ...targets) => acceptIn({ root, targets, all: targets.length === 0 });

/** The ids of the skills with a status. */
export const having = (report, status) => report.skills.filter((skill) => skill.status === status).map(({ id }) => id);
export const skillIn = (report, id) => report.skills.find((skill) => skill.id === id);
export const findingIn = (report, code) => report.findings.find((finding) => finding.code === code);

/** `severity code` of each error and warning. */
export function faults({ findings }) {
  return findings.filter(({ severity }) => severity !== 'notice').map(({ severity, code }) => `${severity} ${code}`);
}
