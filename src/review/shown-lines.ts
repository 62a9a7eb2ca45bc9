import { groupBy, sortBy } from '../base/collections.js';
import { isWrongLine } from '../model/codes.js';
import type { Finding } from '../model/report.js';
import type { BehindSkill, Checked, RelatedSkill, ShownLine, WrongGroup } from './review.js';

/** The evidence, arranged for a reviewer. */

export function wrongGroups({ report, evidence }: Checked, inherited: boolean): WrongGroup[] {
  const findings = report.findings.filter(
    (finding) => isWrongLine(finding) && (finding.introduced === false) === inherited,
  );
  const toLine = ({ file, line = 1 }: Finding): ShownLine => ({ file, line, text: evidence.textOf({ file, line }) });
  return [
    ...groupBy(findings, ({ severity, message, before }) => [severity, message, before].join('\0')).values(),
  ].flatMap((group) => (group[0] ? { finding: group[0], lines: group.map(toLine) } : []));
}

/** Lines that are not shown elsewhere, as wrong or as citing their document. */
export function relatedSkills({ analysis, report, evidence }: Checked): RelatedSkill[] {
  const wrong = new Set(evidence.wrongLines.map(({ file, line }) => `${file}:${line}`));
  const inherited = new Set(
    report.skills.filter(({ status, introduced }) => status === 'stale' && introduced === false).map(({ id }) => id),
  );
  return [...evidence.skills].flatMap(([skill, { lines }]) => {
    const sources = (analysis.states.get(skill)?.sources ?? []).filter(
      ({ changes, accepted }) => changes.length + accepted.length > 0,
    );
    const aliases = new Set(sources.map(({ source }) => source.alias));
    const shown = new Set(
      [
        ...sources.map(({ source }) => source),
        ...skill.parsed.references.filter(({ alias }) => aliases.has(alias)),
      ].map(({ line }) => line),
    );
    const rest = lines.filter(
      ({ file, line }) => !wrong.has(`${file}:${line}`) && !(file === skill.file && shown.has(line)),
    );
    return rest.length === 0 || inherited.has(skill.id)
      ? []
      : { id: skill.id, lines: rest.map((line) => ({ ...line, text: evidence.textOf(line) })) };
  });
}

/** For an audit: each stale skill in a line, less those that speak of nothing that changed. */
export function behindSkills({ report }: Checked, unrelated: ReadonlySet<string>): BehindSkill[] {
  const causes = groupBy(
    report.findings.filter(({ code }) => code === 'stale_skill'),
    ({ skill }) => skill,
  );
  return report.skills.flatMap(({ id, file, changedSources, lines }) => {
    const last = sortBy(causes.get(id) ?? [], ({ date = '' }) => date).at(-1);
    if (!last || unrelated.has(id)) return [];
    const own = lines.filter((one) => one.file === file).map(({ line }) => line);
    return {
      id,
      file,
      line: last.line ?? 1,
      paths: changedSources.map(({ path }) => path),
      commit: last.commit,
      date: last.date,
      lines: own,
    };
  });
}
