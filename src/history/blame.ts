import type { Claim } from '../evidence/claim.js';
import { withoutSpacing } from '../evidence/wrong-lines.js';
import type { FileEvent } from '../git/file-events.js';

/**
 * Which of a file's `events`, newest first, took what a claim relies on. `texts` are their blobs, without spacing.
 * None did when a later commit is to blame.
 */
export function culpritOf(
  claim: Claim,
  events: readonly FileEvent[],
  texts: ReadonlyMap<string, string>,
): FileEvent | undefined {
  const [line, term] = [withoutSpacing(claim.before ?? ''), withoutSpacing(claim.term)];
  const countOf = (words: string, blob = ''): number => (words ? (texts.get(blob) ?? '').split(words).length - 1 : 0);
  const takes = (words: string) => (event: FileEvent) => countOf(words, event.after) < countOf(words, event.before);
  const at = events.findIndex(takes(line));
  // A commit that only reworded the line kept its term, and the next one to take that did it.
  if (at !== -1) return events.slice(0, at + 1).findLast(takes(term)) ?? events[at];
  const isQuoted = countOf(line, events.at(-1)?.before) > 0;
  return isQuoted ? undefined : (events.find(takes(term)) ?? events[0]);
}
