import { markerWord } from '../base/escape.js';
import { WORKFLOW_BOT, type GitHubApi, type Issue } from './api.js';
import { statusOf } from './retry.js';
import { isBy } from './sticky-comment.js';

export type Kept = 'opened' | 'updated' | 'closed' | 'unchanged' | 'left closed' | 'not needed';

export interface IssueText {
  title: string;
  /** Undefined when there is nothing to report. */
  report?: string;
  /** The same for the same findings, however they are worded and whichever lines they are on. */
  digest: string;
  allClear: string;
}

/** GitHub's reasons for closing that say the work will not be done here. */
const DISMISSING_REASONS = ['not_planned', 'duplicate'];

export function withIssueMarker(directory: string, text: string, digest?: string): string {
  const findings = digest ? `<!-- findings=${digest} -->\n` : '';
  return `<!-- skillgate audit dir=${markerWord(directory || '.')} -->\n${findings}${text}`;
}

function digestOf({ body }: Issue): string | undefined {
  return /^.*\r?\n<!-- findings=(\w+) -->/.exec(body ?? '')?.[1];
}

/** Skillgate takes the findings out of an issue that it closes, so a closed one that has them was closed by a person. */
function isDismissed(api: GitHubApi, issue: Issue, { report, digest }: IssueText): boolean {
  if (api.forge.name === 'GitHub' && !DISMISSING_REASONS.includes(issue.state_reason ?? '')) return false;
  // An issue from before there were digests has only its words to go by.
  return digestOf(issue) === digest || issue.body?.replaceAll('\r\n', '\n').replace(/^.*\n/, '') === report;
}

/** Ours, oldest first. Anyone can post the marker, so the author counts too. */
async function findIssues(api: GitHubApi, directory: string, state: 'open' | 'closed'): Promise<Issue[]> {
  const login = await api.viewer();
  // A repository may have thousands of closed issues.
  const creator = state === 'open' ? undefined : WORKFLOW_BOT.startsWith(`${login}[`) ? WORKFLOW_BOT : login;
  const marker = withIssueMarker(directory, '').trimEnd();
  const issues = await api
    .issues({ state, creator })
    .catch((error: unknown) => (creator && statusOf(error) === 422 ? [] : Promise.reject(error as Error)));
  return issues
    .filter((issue) => !issue.pull_request && issue.body?.startsWith(marker) && isBy(issue, login))
    .sort((a, b) => a.number - b.number);
}

/**
 * Leaves one open issue that holds `report`, or none when there is nothing to report. Every try starts
 * by looking, so a lost reply or a second run cannot double it. A title that someone changed is kept,
 * and an issue that someone dismissed stays closed until the findings change.
 */
export async function keepIssue(api: GitHubApi, directory: string, text: IssueText): Promise<Kept> {
  const { title, report, digest, allClear } = text;
  const body = report === undefined ? withIssueMarker(directory, allClear) : withIssueMarker(directory, report, digest);
  let opened = false;
  const settle = async (): Promise<Kept | undefined> => {
    const [open, ...duplicates] = await findIssues(api, directory, 'open');
    const copy = withIssueMarker(directory, `A duplicate of #${open?.number}.`);
    for (const { number } of duplicates) await api.updateIssue(number, { state: 'closed', body: copy });
    if (report === undefined)
      return open ? (await api.updateIssue(open.number, { state: 'closed', body }), 'closed') : 'not needed';
    if (opened) return 'opened';
    if (open?.body?.replaceAll('\r\n', '\n') === body) return 'unchanged';

    const closed = open ? [] : await findIssues(api, directory, 'closed');
    if (closed.some((issue) => isDismissed(api, issue, text))) return 'left closed';
    const kept = open ?? closed[0];
    if (kept) await api.updateIssue(kept.number, { state: 'open', body });
    else await api.createIssue(title, body);
    opened = !kept;
    // After making one, look again: another run may have made one at the same moment.
    return kept && (open ? 'updated' : 'opened');
  };
  return (await api.retrying(settle)) ?? (await api.retrying(settle)) ?? 'opened';
}
