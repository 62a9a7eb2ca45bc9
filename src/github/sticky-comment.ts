import { markerWord } from '../base/escape.js';
import { unlessNotFound, type Comment, type GitHubApi } from './api.js';

/** GitHub counts 262,144 bytes, though its error speaks of this many characters. This satisfies both. */
export const LONGEST_COMMENT = 65_536;

export interface CommentPlace {
  pull: number;
  /** The folder that was checked; empty for the top. Each has a comment of its own. */
  directory: string;
}

export interface Message {
  /** The commit that it describes. */
  head: string;
  /** Undefined when there is nothing to report. */
  report?: string;
  allClear: string;
}

export type Posted = 'created' | 'updated' | 'unchanged' | 'not needed' | 'outdated';

function markerStart(directory: string): string {
  return `<!-- skillgate dir=${markerWord(directory || '.')} `;
}

/** The marker opens the comment, where no quoted text can stand. An all-clear names no commit, so later pushes leave it alone. */
export function withMarker(directory: string, text: string, head?: string): string {
  return `${markerStart(directory)}${head ? `head=${head} ` : ''}-->\n${text}`;
}

export function headOf({ body }: Comment): string | undefined {
  return /^<!-- skillgate dir=\S+ head=(\w+) /.exec(body ?? '')?.[1];
}

/** GraphQL may give an App's login without the suffix that REST shows. */
export function isBy({ user }: Pick<Comment, 'user'>, login: string): boolean {
  return user?.login === login || (user?.type === 'Bot' && user.login === `${login}[bot]`);
}

/** Our reports, oldest first. Anyone can post the marker, so the author counts too. */
export async function findReports(
  api: GitHubApi,
  { pull, directory }: CommentPlace,
  otherAuthors: string[] = [],
): Promise<Comment[]> {
  const marked = (await api.comments(pull)).filter(({ body }) => body?.startsWith(markerStart(directory)));
  const authors = marked.length > 0 ? [await api.viewer(), ...otherAuthors] : [];
  return marked.filter((comment) => authors.some((login) => isBy(comment, login)));
}

/** Empty once it is closed. Undefined when the token may comment and yet not read the pull request. */
export async function currentHead(api: GitHubApi, pull: number): Promise<string | undefined> {
  const found = await unlessNotFound(api.pull(pull));
  return found?.state === 'closed' ? '' : found?.head.sha;
}

/**
 * Leaves one comment that holds `message`, unless the pull request has moved on. Every try starts by
 * looking, so a lost reply or a second run cannot double it. With `keepCurrent`, a report on the same
 * commit is left as it is.
 */
export async function postSticky(
  api: GitHubApi,
  { pull, directory }: CommentPlace,
  message: Message,
  keepCurrent = false,
): Promise<Posted> {
  const { head, report, allClear } = message;
  const body = report === undefined ? withMarker(directory, allClear) : withMarker(directory, report, head);
  let wrote: Posted | undefined;

  /** True when nothing is left to do. */
  const settle = async (): Promise<boolean> => {
    const [kept, ...duplicates] = await findReports(api, { pull, directory });
    if (!kept && (report === undefined || wrote === 'created')) return true;
    const isRight =
      kept !== undefined && (kept.body?.replaceAll('\r\n', '\n') === body || (keepCurrent && headOf(kept) === head));
    if (isRight && duplicates.length === 0) {
      wrote ??= 'unchanged';
      return true;
    }
    if (((await currentHead(api, pull)) ?? head) !== head) {
      wrote ??= 'outdated';
      return true;
    }

    if (!kept) {
      await api.createComment(pull, body);
      wrote = 'created';
      // Another run may have created one at the same moment.
      return false;
    }
    if (!isRight && !(await api.updateComment(kept.id, body))) return false;
    wrote ??= isRight ? 'unchanged' : 'updated';
    for (const { id } of duplicates) await api.deleteComment(id);
    return true;
  };

  for (let round = 0; round < 3; round++) if (await api.retrying(settle)) break;
  return wrote ?? 'not needed';
}

/** Answers a command once, even when the reply to the request is lost. */
export async function postReply(api: GitHubApi, pull: number, key: string, text: string): Promise<void> {
  const marker = `<!-- reply from skillgate to ${markerWord(key)} -->`;
  await api.retrying(async (attempt) => {
    const isOurs = async (comment: Comment): Promise<boolean> =>
      comment.body?.startsWith(marker) === true && isBy(comment, await api.viewer());
    for (const comment of attempt > 1 ? await api.comments(pull) : []) if (await isOurs(comment)) return;
    await api.createComment(pull, `${marker}\n${text}`);
  });
}
