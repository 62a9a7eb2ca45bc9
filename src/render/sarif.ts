import { createHash } from 'node:crypto';
import { urlPath } from '../base/escape.js';
import { type Code, isWrongLine, RULES, type Severity } from '../model/codes.js';
import type { Finding, Report } from '../model/report.js';
import { VERSION } from '../model/version.js';
import { groundsOf } from './summary.js';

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
    properties: { tags: [RULES[id].area.toLowerCase(), ...(id === 'disputed_line' ? ['model-opinion'] : [])] },
  }));
  const rank = (finding: Finding): number => (finding.severity === 'error' ? 0 : isWrongLine(finding) ? 1 : 2);
  const ordered = findings.toSorted((a, b) => rank(a) - rank(b));
  const results = ordered.slice(0, MOST_RESULTS).map((finding) => {
    const { code, severity, message, fix, file, line, model } = finding;
    // A model may quote other words of the line on its next run.
    const identity = code === 'disputed_line' ? [line, finding.paths] : [message];
    return {
      ruleId: code,
      ruleIndex: codes.indexOf(code),
      level: LEVELS[severity],
      // In SARIF, brackets make a link.
      message: { text: [message, ...groundsOf(finding), fix].join(' ').replace(/[[\]]/g, '\\$&') },
      locations: [
        { physicalLocation: { artifactLocation: { uri: urlPath(prefix + file) }, region: { startLine: line ?? 1 } } },
      ],
      partialFingerprints: {
        'skillgate/v1': createHash('sha256')
          .update([code, file, ...identity].join('\0'))
          .digest('hex'),
      },
      ...(model !== undefined && { properties: { model } }),
    };
  });
  return {
    $schema: 'https://json.schemastore.org/sarif-2.1.0.json',
    version: '2.1.0',
    runs: [{ tool: { driver: { name: 'Skillgate', version: VERSION, rules } }, results }],
  };
}
