import { code, fence, shellWord } from '../base/escape.js';
import { isStatus, isWrongLine } from '../model/codes.js';
import type { Finding } from '../model/report.js';
import type { Review } from '../review/review.js';

/** The commands that clear a review, in the order to run them. Each is undefined where it has nothing to do. */
export interface NextCommands {
  fix?: string;
  sync?: string;
  build?: string;
  accept?: string;
}

export function commandsFor({ noteworthy, acceptArguments, isAudit }: Review, directory?: string): NextCommands {
  const cli = directory ? `skillgate -C ${shellWord(directory)}` : 'skillgate';
  const ifRemedy = (name: Finding['remedy']): string | undefined =>
    noteworthy.some(({ remedy }) => remedy === name)
      ? `${cli} ${name}${isAudit && name === 'fix' ? ' --audit' : ''}`
      : undefined;
  return {
    fix: ifRemedy('fix'),
    sync: ifRemedy('sync'),
    build: ifRemedy('build'),
    accept: acceptArguments.length > 0 ? `${cli} accept ${acceptArguments.join(' ')}` : undefined,
  };
}

export interface NextStepOptions {
  /** The folder that was checked, when it is not the top of the repository. */
  directory?: string;
  /** Offer the bot's commands beside the terminal's. */
  botCommand?: boolean;
  /** A command that installs the CLI. */
  installCommand?: string;
}

export function mendedByFix({ noteworthy }: Review): string {
  const what = ({ code }: Finding): string =>
    code === 'copy_out_of_step' ? 'the copies left behind' : 'the new names and values';
  return [...new Set(noteworthy.filter(({ remedy }) => remedy === 'fix').map(what))].join(', and ');
}

/** The comment's last part. */
export function howToClear(review: Review, { directory, botCommand }: NextStepOptions): string[] {
  const { fix, sync, build, accept } = commandsFor(review, directory);
  const byHand = review.noteworthy.filter(({ remedy }) => remedy === undefined);
  const hasWrongLines = byHand.some(isWrongLine);
  const hasDoubts =
    review.disputed.length > 0 ||
    review.related.some(({ lines }) => lines.some(({ lostValue }) => lostValue !== undefined));
  if (!fix && !sync && !build && !accept && !hasWrongLines && !hasDoubts) return [];
  const doubted = review.disputed.length > 0 ? 'disputed lines' : 'lines with an old value';
  const mend = hasWrongLines
    ? `Correct the ${fix ? 'other ' : ''}wrong lines${hasDoubts ? `, and read the ${doubted}` : ''}.`
    : `Read the ${doubted}, and correct those that are wrong.`;

  const orComment = (command: string): string =>
    botCommand ? `comment ${code(`/skillgate ${command}`)}, or run and commit:` : 'run and commit:';
  const reviewFirst = review.editClears
    ? 'Edit each stale skill. If one is still right,'
    : 'Update the skills that need it, then';
  const steps = [
    byHand.some(
      (finding) =>
        finding.severity === 'error' && !isStatus(finding) && !isWrongLine(finding) && finding.code !== 'disputed_line',
    ) && ['Mend the errors.'],
    fix && [`For ${mendedByFix(review)}, ${orComment('fix')}`, fence('sh', fix)],
    (hasWrongLines || hasDoubts) && [
      `${mend} One that is right as it stands can end with ${code('<!-- skillgate-ignore -->')}.`,
    ],
    (sync ?? build ?? accept) && [
      accept ? `${reviewFirst} ${orComment('accept -- your reason')}` : 'Run and commit:',
      fence('sh', [sync, build, accept].filter(Boolean).join('\n')),
    ],
  ].flatMap((step) => step || []);
  return [`**To clear this:** ${steps[0]}`, ...steps.slice(1)];
}

/** For a text that advises the command line, read by someone who may not have it. */
export function installNote(text: string, { installCommand }: NextStepOptions): string | undefined {
  if (!/(?:`|^ *|run: )skillgate [a-z-]/m.test(text)) return undefined;
  const local = `Where the repository has ${code('skillgate')} as a dependency, it is ${code('node_modules/.bin/skillgate')}.`;
  return installCommand ? `${local} To install it for yourself: ${code(installCommand)}` : local;
}
