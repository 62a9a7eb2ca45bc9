import { unique } from '../../base/collections.js';
import { type LostFact, lostFacts } from '../../change/fact-changes.js';
import { longestPiece, wordsAlone } from '../../base/terms.js';
import type { FileVersion } from '../../change/file-version.js';
import type { Fact, FileFacts } from '../../code/facts.js';
import { isCode } from '../../code/read-code.js';
import { roleOf } from '../../tree/roles.js';
import { accuse, type Claim } from '../claim.js';
import { ownPrograms } from '../own-packages.js';
import { belongsToAnother } from '../ownership.js';
import type { Kind, Scene } from '../scene.js';

/** Errors and other messages that a skill quotes, and that the code no longer gives. */

const SPEAKS_OF_OUTPUT =
  /\b(?:errors?|throws?|raises?|fails?|warn\w*|messages?|prints?|says?|shows?|sees?|logs?|symptoms?|troubleshoot\w*|refus\w+|reject\w*|respon(?:ds?|se))\b/i;
/** Fewer words in a row could be anyone's. The mere start of a message needs one more. */
const LEAST_WORDS = 4;
const SHORT_WORD = 3;
const REACH_OF_CALL = 80;
const PIECES_OF_LONG_MESSAGE = 3;

/** Whether the code just before a string throws or prints it. */
const isShown = (code: string, at: number): boolean =>
  /err|throw|raise|fail|warn|print|log|echo|panic|bail|anyhow|message|msg/i.test(
    code.slice(Math.max(0, at - REACH_OF_CALL), at),
  );

export const messages: Kind = async (scene) => {
  const lost = lostFacts(await scene.factChanges(), 'message')
    .filter(
      ({ fact, file }) =>
        roleOf(file.before.path) === 'product' &&
        isShown(file.before.text, fact.start) &&
        scene.codebase.spoken.runsQuotedFrom(fact.name).length > 0,
    )
    .map((one) => ({
      ...one,
      parts: [...one.fact.name.split('\0'), one.fact.name.replace(/(?:\0|: )[^]*/, '')]
        .map(wordsAlone)
        .filter((part) => part.split(' ').length >= LEAST_WORDS),
    }));
  const claims: Claim[] = [];
  for (const page of lost.length > 0 ? scene.pages : []) {
    for (const { term, start, end, words: quoted } of page.quotations()) {
      if (term.split(' ').length < LEAST_WORDS) continue;
      const mayBeStart = quoted.split(' ').length > LEAST_WORDS;
      const sharedWith = (parts: string[]): string | undefined =>
        parts.find((part) => quoted.includes(part)) ??
        (mayBeStart && parts.some((part) => part.startsWith(quoted)) ? quoted : undefined);
      const one = lost.find(({ parts, file }) => sharedWith(parts) && !belongsToAnother(file.before.path, page, scene));
      const words = one && sharedWith(one.parts);
      if (!one || !words) continue;
      const { left, right } = page.around({ start, end });
      const passage = page.passageAt(start);
      if (!SPEAKS_OF_OUTPUT.test([left, right, passage?.lead, passage?.header, passage?.headings].join(' '))) continue;

      // A message may suggest a command of ours, which works whether or not it is still printed.
      if ((await ownPrograms(scene.codebase)).has(term.split(' ')[0] ?? '') && /^\S+ [a-z].* (?:--|<)/.test(term))
        continue;
      // In `load failed: no such key here`, the part after the colon may now be an error of its own.
      const cause = wordsAlone(term.replace(/.*: /, ''));
      if (cause !== quoted && cause.split(' ').length >= LEAST_WORDS && (await isStillGiven(cause, term, scene)))
        continue;
      if ((await isStillGiven(words, one.fact.name, scene)) || (await fitsTemplate(quoted, one, scene))) continue;
      const { before } = one.file;
      claims.push(
        accuse({ page, start, end, subject: 'message', term, paths: [before.path], before: before.lineOf(one.fact) }),
      );
    }
  }
  return claims;
};

/** Whether the code still has the words. A long message may be built from pieces, so its two ends are sought apart. */
async function isStillGiven(words: string, message: string, { codebase }: Scene): Promise<boolean> {
  const [product, all] = [await codebase.product(), words.split(' ')];
  const length =
    all.length >= 2 * LEAST_WORDS ? Math.max(LEAST_WORDS, Math.floor(all.length / PIECES_OF_LONG_MESSAGE)) : all.length;
  const spelled = message.match(/[A-Za-z]+/g) ?? [];
  return [all.slice(0, length), all.slice(-length)].every((piece) => {
    const rarest = longestPiece(spelled.filter((word) => piece.includes(word)).join(' '));
    return (
      (rarest ? product?.holding(rarest) : product?.files)?.some((file) =>
        file.wordsAlone().includes(piece.join(' ')),
      ) ?? true
    );
  });
}

/** A new message with placeholders gives the same words, as `${kind} was not found here` does. */
async function fitsTemplate(quoted: string, { file }: LostFact, { comparison, codebase }: Scene): Promise<boolean> {
  const fits = ({ kind, name }: Fact): boolean => {
    const pieces = kind === 'message' && name.includes('\0') ? name.split('\0').map(wordsAlone).filter(Boolean) : [];
    return pieces.join(' ').split(' ').length >= LEAST_WORDS && pieces.every((piece) => quoted.includes(piece));
  };
  const words = quoted.split(' ');
  const ends = [words.slice(0, 2), words.slice(-2)].map((pair) => pair.join(' '));
  const changed = comparison.files.flatMap(({ path, after }) =>
    after && isCode(path) ? codebase.version(path, after) : [],
  );
  const likely = changed.filter((one) => ends.some((pair) => one.wordsAlone().includes(pair)));
  const read = (one: FileVersion): Promise<FileFacts> =>
    one.readAround(words.filter(({ length }) => length > SHORT_WORD));
  return (await (await codebase.product())?.factsIn(unique([file.after, ...likely]), read, fits))?.length !== 0;
}
