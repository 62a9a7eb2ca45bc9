import { asRecord, isRecord } from '../base/collections.js';

/** What Skillgate reads of each reply, so that a proxy's page or another server's answer is never taken for one. */

/** By the path of a field, its type. A `?` lets it be null or absent. */
export type ReplyShape = Record<string, `${'string' | 'number'}${'' | '?'}`>;

export const REPLY_SHAPES = {
  user: { login: 'string' },
  viewer: { 'viewer.login': 'string' },
  pull: {
    number: 'number',
    state: 'string',
    'head.ref': 'string',
    'head.sha': 'string',
    'base.ref': 'string',
    'base.sha': 'string',
  },
  comparison: { 'merge_base_commit.sha': 'string' },
  permission: { permission: 'string' },
  comment: { id: 'number', body: 'string?' },
  issue: { number: 'number', state: 'string', body: 'string?' },
  commit: { 'createCommitOnBranch.commit.oid': 'string' },
} satisfies Record<string, ReplyShape>;

export class UnexpectedReplyError extends Error {
  override name = 'UnexpectedReplyError';

  /** The body is left out: it may be a whole page, or hold anything. */
  constructor(route: string, fault: string) {
    super(`The reply to \`${route}\` ${fault}. Check \`GITHUB_API_URL\`, and any proxy on the way.`);
  }
}

export function requireShape<T>(route: string, reply: T, shape: ReplyShape): T {
  if (!isRecord(reply)) throw new UnexpectedReplyError(route, 'is not a JSON object');
  for (const [path, type] of Object.entries(shape)) {
    const value = path.split('.').reduce<unknown>((inner, key) => asRecord(inner)[key], reply);
    const isAbsent = value === undefined || value === null;
    if (isAbsent ? type.endsWith('?') : type.startsWith(typeof value)) continue;
    throw new UnexpectedReplyError(route, isAbsent ? `has no \`${path}\`` : `has a \`${path}\` of the wrong type`);
  }
  return reply;
}

export function requireList<T>(route: string, reply: T[], shape: ReplyShape): T[] {
  if (!Array.isArray(reply) || !reply.every(isRecord))
    throw new UnexpectedReplyError(route, 'is not a list of objects');
  return reply.map((item) => requireShape(route, item, shape));
}
