import type { Checked, Reading } from './review.js';

/** What a model read, and what it did not. */
export function readingOf({ proofreading }: Checked): Reading | undefined {
  if (!proofreading) return undefined;
  const { model, counts, read, unread, unasked } = proofreading;
  return {
    model,
    counts,
    read: read.map(({ skill: { id, file }, inPart, claims }) => ({ id, file, inPart, claims })),
    unasked: unasked.map(({ id, file }) => ({ id, file })),
    unreadCount: new Set([...unasked, ...unread.flatMap(({ skills }) => skills)]).size,
  };
}
