import { createHash } from 'node:crypto';
import { urlPath } from '../base/escape.js';
import { type Code, isWrongLine, RULES, type Severity } from '../model/codes.js';
import type { Finding, Report } from '../model/report.js';
import { VERSION } from '../model/version.js';

const LEVELS: Record<Severity, string> = { error: 'error', warning: 'warning', notice: 'note' };
/** GitHub refuses a run with more. */
const MOST_RESULTS = 25_000;

/** SARIF 2.1.0. `prefix` leads from the top of the repository to the root that was checked. */
export function toSarif({ findings }: Report, prefix = ''): object {
  const codes = Object.keys(RULES) as Code[];
  const rules = codes.map((id) => ({
    id,
    shortDescription: { text: RULES[id].summary },
    defaultConfiguration: { level: LEVELS[RULES[id].severity] },
    properties: { tags: [RULES[id].area.toLowerCase()] },
  }));
  const rank = (finding: Finding): number => (finding.severity === 'error' ? 0 : isWrongLine(finding) ? 1 : 2);
  const ordered = findings.toSorted((a, b) => rank(a) - rank(b));
  const results = ordered.slice(0, MOST_RESULTS).map(({ code, severity, message, fix, file, line, before, after }) => ({
    ruleId: code,
    ruleIndex: codes.indexOf(code),
    level: LEVELS[severity],
    // In SARIF, brackets make a link.
    message: {
      text: [message, before && `Was: ${before}`, after && `Now: ${after}`, fix]
        .filter(Boolean)
        .join(' ')
        .replace(/[[\]]/g, '\\$&'),
    },
    locations: [
      { physicalLocation: { artifactLocation: { uri: urlPath(prefix + file) }, region: { startLine: line ?? 1 } } },
    ],
    partialFingerprints: {
      'skillgate/v1': createHash('sha256').update([code, file, message].join('\0')).digest('hex'),
    },
  }));
  return {
    $schema: 'https://json.schemastore.org/sarif-2.1.0.json',
    version: '2.1.0',
    runs: [{ tool: { driver: { name: 'Skillgate', version: VERSION, rules } }, results }],
  };
}
