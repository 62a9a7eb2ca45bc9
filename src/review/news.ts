import { isDocument } from '../tree/roles.js';
import type { Skill } from '../graph/graph.js';
import { isStatus, isWrongLine } from '../model/codes.js';
import type { Finding } from '../model/report.js';
import type { SourceState } from '../staleness/source-status.js';
import type { SkillCopies } from './copies.js';
import type { Checked, RelatedSkill, Review } from './review.js';
import { isDisputed } from './shown-lines.js';

/** What a reviewer is told of, and what stays in the job summary. */

/** Unrecorded changes to code, to which no line of the skill was matched, are not worth anyone's attention. */
function quietSkills({ analysis, evidence }: Checked): Set<string> {
  const states = [...analysis.states.values()];
  const isQuiet = ({ recorded, wasRecorded, changes }: SourceState): boolean =>
    changes.length === 0 || (!recorded && !wasRecorded && !changes.some(({ path }) => isDocument(path)));
  const quiet = new Set(
    states
      .filter(
        ({ skill, status, sources }) =>
          status === 'stale' && evidence.skills.get(skill)?.impact === 'unrelated' && sources.every(isQuiet),
      )
      .map(({ skill }) => skill),
  );
  const isInherited = (skill: Skill): boolean => analysis.states.get(skill)?.introduced === false;
  const behindQuiet = states.filter(
    ({ via }) => via.some((skill) => quiet.has(skill)) && via.every((skill) => quiet.has(skill) || isInherited(skill)),
  );
  return new Set([...quiet, ...behindQuiet.map(({ skill }) => skill)].map(({ id }) => id));
}

export function newsOf(
  checked: Checked,
  related: readonly RelatedSkill[],
  copies: SkillCopies,
): Pick<Review, 'hasNews' | 'noteworthy' | 'otherFindings' | 'inheritedFindings'> {
  const { ok, findings } = checked.report;
  const quiet = quietSkills(checked);
  const wrong = findings.filter(isWrongLine);
  const deadPaths = new Set(wrong.map(({ file, line, paths }) => [file, line, paths].join('\0')));
  // The wrong line says the same, and where the file went.
  const isSaidTwice = ({ code, severity, file, line, paths }: Finding): boolean =>
    code === 'broken_link' && severity !== 'error' && deadPaths.has([file, line, paths].join('\0'));
  const rest = findings
    .filter((finding) => !isWrongLine(finding) && !isDisputed(finding) && !isSaidTwice(finding))
    .map((finding) => ({ ...finding, cause: finding.cause ?? copies.groupOf(finding.skill) }));

  const isQuiet = ({ code, skill = '' }: Finding): boolean =>
    (code === 'stale_skill' || code === 'affected_skill') && quiet.has(skill);
  const isOld = ({ introduced, severity }: Finding): boolean => introduced === false && severity !== 'error';
  const noteworthy = [...wrong, ...findings.filter(isDisputed), ...rest].filter(
    (finding) => finding.severity === 'error' || (finding.introduced !== false && !isQuiet(finding)),
  );
  // Accepting a skill does not mend such a line. Other lines to check bring no comment by themselves.
  const holdsLostValue = related.some(({ lines }) => lines.some(({ lostValue }) => lostValue !== undefined));
  return {
    hasNews: !ok || holdsLostValue || noteworthy.some((finding) => finding.severity === 'warning' || isStatus(finding)),
    noteworthy,
    otherFindings: rest.filter((finding) => !isStatus(finding) && !isOld(finding)),
    inheritedFindings: rest.filter((finding) => !isStatus(finding) && isOld(finding)),
  };
}
