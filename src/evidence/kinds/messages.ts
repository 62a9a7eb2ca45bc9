import { lostFacts } from '../../change/fact-changes.js';
import { longestPiece, wordsAlone } from '../../base/terms.js';
import { accuse, type Claim } from '../claim.js';
import { belongsToAnother } from '../ownership.js';
import type { Kind } from '../scene.js';

/** Errors and other messages that a skill quotes, and that the code no longer gives. */

const QUOTED = /(?<=^|[\s(|*])(?:`"?|["“])([^`"”\n]{15,300})(?:"?`|["”])/dg;
const SPEAKS_OF_OUTPUT =
  /\b(?:errors?|throws?|raises?|fails?|warn\w*|messages?|prints?|says?|shows?|sees?|logs?|symptoms?|troubleshoot\w*)\b/i;
/** Fewer words in a row could be anyone's. */
const LEAST_WORDS = 4;
const REACH_OF_CALL = 80;

/** The code right before it throws or prints it. */
const isShown = (code: string, at: number): boolean =>
  /err|throw|raise|fail|warn|print|log|echo|panic|bail|anyhow|message|msg/i.test(
    code.slice(Math.max(0, at - REACH_OF_CALL), at),
  );

export const messages: Kind = async (scene) => {
  const lost = lostFacts(await scene.factChanges(), 'message')
    .filter(
      ({ fact, file }) =>
        isShown(file.before.text, fact.start) && scene.codebase.spoken.runsQuotedFrom(fact.name).length > 0,
    )
    .map((one) => ({
      ...one,
      parts: one.fact.name
        .split('\0')
        .map(wordsAlone)
        .filter((part) => part.split(' ').length >= LEAST_WORDS),
    }));
  const claims: Claim[] = [];
  for (const page of lost.length > 0 ? scene.pages : []) {
    for (const { 1: term = '', indices } of page.text.matchAll(QUOTED)) {
      const [start = 0, end = 0] = indices?.[1] ?? [];
      if (term.split(' ').length < LEAST_WORDS) continue;
      const quoted = wordsAlone(term);
      const sharedWith = (parts: string[]): string | undefined =>
        parts.find((part) => quoted.includes(part)) ??
        (quoted.split(' ').length >= LEAST_WORDS && parts.some((part) => part.startsWith(quoted)) ? quoted : undefined);
      const one = lost.find(({ parts, file }) => sharedWith(parts) && !belongsToAnother(file.before.path, page, scene));
      const words = one && sharedWith(one.parts);
      if (!one || !words) continue;
      const { left, right } = page.around({ start, end });
      const passage = page.passageAt(start);
      if (!SPEAKS_OF_OUTPUT.test([left, right, passage?.lead, passage?.header, passage?.headings].join(' '))) continue;

      // It may now be put together from pieces, so half of it is enough to keep it alive.
      const all = words.split(' ');
      const halves =
        all.length >= 2 * LEAST_WORDS
          ? [all.slice(0, all.length >> 1).join(' '), all.slice(all.length >> 1).join(' ')]
          : [words];
      const holders = (await scene.codebase.product())?.holding(
        longestPiece(
          one.fact.name
            .match(/[A-Za-z]+/g)
            ?.filter((word) => all.includes(word))
            .join(' ') ?? '',
        ),
      );
      if (!holders || holders.some((file) => halves.every((half) => file.wordsAlone().includes(half)))) continue;
      const { before } = one.file;
      claims.push(
        accuse({ page, start, end, subject: 'message', term, paths: [before.path], before: before.lineOf(one.fact) }),
      );
    }
  }
  return claims;
};
