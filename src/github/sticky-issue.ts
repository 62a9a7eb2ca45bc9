import { markerWord } from '../base/escape.js';
import { WORKFLOW_BOT, type GitHubApi, type Issue } from './api.js';
import { statusOf } from './retry.js';
import { isBy } from './sticky-comment.js';

export type Kept = 'opened' | 'updated' | 'closed' | 'unchanged' | 'not needed';

export function withIssueMarker(directory: string, text: string): string {
  return `<!-- skillgate audit dir=${markerWord(directory || '.')} -->\n${text}`;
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
 * by looking, so a lost reply or a second run cannot double it. A title that someone changed is kept.
 */
export async function keepIssue(
  api: GitHubApi,
  directory: string,
  { title, report, allClear }: { title: string; report?: string; allClear: string },
): Promise<Kept> {
  const body = withIssueMarker(directory, report ?? allClear);
  let opened = false;
  const settle = async (): Promise<Kept | undefined> => {
    const [open, ...duplicates] = await findIssues(api, directory, 'open');
    for (const { number } of duplicates) await api.updateIssue(number, { state: 'closed' });
    if (report === undefined)
      return open ? (await api.updateIssue(open.number, { state: 'closed', body }), 'closed') : 'not needed';
    if (opened) return 'opened';
    if (open?.body?.replaceAll('\r\n', '\n') === body) return 'unchanged';

    const kept = open ?? (await findIssues(api, directory, 'closed'))[0];
    if (kept) await api.updateIssue(kept.number, { state: 'open', body });
    else await api.createIssue(title, body);
    opened = !kept;
    // After making one, look again: another run may have made one at the same moment.
    return kept && (open ? 'updated' : 'opened');
  };
  return (await api.retrying(settle)) ?? (await api.retrying(settle)) ?? 'opened';
}
