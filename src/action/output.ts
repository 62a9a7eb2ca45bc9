import { appendFileSync, mkdtempSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import * as core from '@actions/core';
import { compareText } from '../base/collections.js';
import { messageOf } from '../base/errors.js';
import { logText } from '../base/escape.js';
import { clip } from '../base/words.js';
import { isWrongLine } from '../model/codes.js';
import type { Finding, Report, SkillReport } from '../model/report.js';
import { inFull, placeOf } from '../render/summary.js';
import { writeAtomically } from '../tree/write.js';

/** Above this, GitHub drops the whole summary. */
const LARGEST_SUMMARY = 1024 * 1024;
/** The runner shows this many annotations of each level for a step. */
const MOST_ANNOTATIONS = 10;

export function log(text: string): void {
  core.info(logText(text));
}

export function warn(text: string): void {
  core.warning(logText(text));
}

export function fail(text: string): void {
  core.setFailed(logText(text));
}

export function fitsSummary(text: string): boolean {
  return Buffer.byteLength(text) < LARGEST_SUMMARY;
}

export function writeSummary(markdown: string): void {
  const file = process.env.GITHUB_STEP_SUMMARY;
  try {
    if (file) appendFileSync(file, `${fitsSummary(markdown) ? markdown : markdown.split('\n', 1)[0]}\n`);
  } catch (error) {
    warn(`The job summary could not be written: ${messageOf(error)}`);
  }
}

/** The few annotations go to errors, and to what the change brought. The log and the summary have the rest. */
export function annotate(findings: readonly Finding[], prefix: string): void {
  for (const level of ['error', 'warning', 'notice'] as const) {
    const own = findings.filter(
      ({ severity, introduced }) => severity === level && (introduced !== false || level === 'error'),
    );
    for (const finding of own.slice(0, MOST_ANNOTATIONS)) {
      const { code, file, line } = finding;
      core[level](logText(clip(inFull(finding), 4000)), {
        title: `Skillgate: ${code}${code === 'disputed_line' ? " (a model's opinion)" : ''}`,
        file: logText(prefix + file),
        startLine: line,
      });
    }
  }
}

export function setOutputs(outputs: Record<string, string | number | boolean | object>): void {
  for (const [name, value] of Object.entries(outputs)) core.setOutput(name, value);
}

export function saveReport(report: object): string {
  const file = join(mkdtempSync(join(process.env.RUNNER_TEMP ?? tmpdir(), 'skillgate-')), 'report.json');
  writeAtomically(file, `${JSON.stringify(report, null, 2)}\n`);
  return file;
}

/** What a step has to say for itself. */
export interface StepResult {
  ok: boolean;
  /** Whether the step fails. A command that is refused, or a fork's verdict, does not fail it. */
  failure?: string;
  report?: object;
  stale?: string[];
  wrongCount?: number;
  disputedCount?: number;
  impacts?: Record<string, Pick<SkillReport, 'impact' | 'lines'>>;
  published?: string[];
}

/** An output holds 1 MB at most. The report has the rest. */
const MOST_IMPACTS = 500;

export function resultOf(report: Report): StepResult {
  const touched = report.skills
    .filter(({ impact }) => impact !== null)
    .sort((a, b) => compareText(a.impact ?? '', b.impact ?? ''));
  const own = report.findings.filter(({ introduced }) => introduced !== false);
  return {
    ok: report.ok,
    report,
    stale: report.skills.filter(({ status }) => status === 'stale').map(({ id }) => id),
    wrongCount: new Set(own.filter(isWrongLine).map(placeOf)).size,
    disputedCount: own.filter(({ code }) => code === 'disputed_line').length,
    impacts: Object.fromEntries(touched.slice(0, MOST_IMPACTS).map(({ id, impact, lines }) => [id, { impact, lines }])),
  };
}
