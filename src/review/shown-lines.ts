import { groupBy, remember, sortBy } from '../base/collections.js';
import { isWrongLine } from '../model/codes.js';
import type { Finding, LineToCheck } from '../model/report.js';
import { merged, type SkillCopies } from './copies.js';
import type { BehindSkill, Checked, DisputedLine, RelatedSkill, ShownChange, WrongGroup } from './review.js';
import { shownChange } from './shown-change.js';

/** The evidence, arranged for a reviewer. */

export const isDisputed = ({ code }: Finding): boolean => code === 'disputed_line';

export function wrongGroups({ report, evidence }: Checked, copies: SkillCopies, inherited: boolean): WrongGroup[] {
  const findings = report.findings.filter(
    (finding) => isWrongLine(finding) && (finding.introduced === false) === inherited,
  );
  const groups = groupBy(findings, ({ severity, message, before }) => [severity, message, before].join('\0'));
  return [...groups.values()].flatMap((group) => {
    const lines = merged(
      group.map(({ skill, file, line = 1 }) => ({ skill, file, line, text: evidence.textOf({ file, line }) })),
      ({ skill, file, line, text }) => [copies.placeOf(skill, file), line, text],
    );
    return group[0] ? { finding: group[0], lines } : [];
  });
}

export function disputedOf(checked: Checked, copies: SkillCopies, inherited: boolean): DisputedLine[] {
  const { report, evidence, proofreading } = checked;
  const quoted = new Map(proofreading?.disputes.map(({ page, line, changes }) => [`${page.file}:${line}`, changes[0]]));
  const findings = report.findings.filter(
    (finding) => isDisputed(finding) && (finding.introduced === false) === inherited,
  );
  return merged(findings, ({ skill, file, line, severity, message, reason }) => {
    return [copies.placeOf(skill, file), line, severity, message, reason];
  }).map(({ copies, ...finding }) => {
    const { file, line = 1 } = finding;
    const { path = '', sign = '', text = '' } = quoted.get(`${file}:${line}`) ?? {};
    return {
      finding,
      line: { file, line, text: evidence.textOf({ file, line }), copies },
      change: shownChange(evidence, { path, text: sign + text }),
    };
  });
}

/** Lines that are not shown elsewhere: as wrong, as disputed, or as merely citing their document. */
export function relatedSkills({ analysis, report, evidence }: Checked, copies: SkillCopies): RelatedSkill[] {
  const isAudit = evidence.commitBehind !== undefined;
  const accused = new Set(
    [...evidence.wrongLines, ...report.findings.filter(isDisputed)].map(({ file, line }) => `${file}:${line}`),
  );
  const lines = [...evidence.skills].flatMap(([skill, own]) => {
    const state = analysis.states.get(skill);
    const sources = (state?.sources ?? []).filter(({ changes, accepted }) => changes.length + accepted.length > 0);
    const aliases = new Set(sources.map(({ source }) => source.alias));
    const citing = new Set(
      [
        ...sources.map(({ source }) => source),
        ...skill.parsed.references.filter(({ alias }) => aliases.has(alias)),
      ].map(({ line }) => line),
    );
    const isInherited = state?.status === 'stale' && state.introduced === false;
    const isShown = ({ file, line, because, lostValue, model }: LineToCheck): boolean => {
      if (accused.has(`${file}:${line}`)) return false;
      if (model !== undefined) return true;
      if (isInherited) return false;
      if (lostValue !== undefined) return true;
      // An audit gives its mere pointers as line numbers, beside each stale skill.
      return !isAudit && (because !== undefined || file !== skill.file || !citing.has(line));
    };
    return own.lines.filter(isShown).map((line) => ({ ...line, id: skill.id, text: evidence.textOf(line) }));
  });

  const changes = new Map<string, ShownChange>();
  const pointed = merged(lines, ({ id, file, line, text, reason }) => [
    copies.placeOf(id, file),
    line,
    text,
    reason,
  ]).map(({ because, ...line }) => ({
    ...line,
    change: because && remember(changes, `${because.path}\0${because.text}`, () => shownChange(evidence, because)),
  }));
  const urgency = ({ lostValue, model }: LineToCheck): number => (lostValue !== undefined ? 2 : Number(Boolean(model)));
  pointed.sort((a, b) => urgency(b) - urgency(a));
  return [...groupBy(pointed, ({ id }) => id)].map(([id, own]) => ({ id, lines: own }));
}

/** For an audit: each stale skill in a line, less those of which no line was matched to the change. */
export function behindSkills({ report }: Checked, copies: SkillCopies, unrelated: ReadonlySet<string>): BehindSkill[] {
  const causes = groupBy(
    report.findings.filter(({ code }) => code === 'stale_skill'),
    ({ skill }) => skill,
  );
  const behind = report.skills.flatMap(({ id, file, changedSources, lines }) => {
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
  return merged(behind, ({ id, file, paths, commit }) => [copies.placeOf(id, file), paths, commit]);
}
