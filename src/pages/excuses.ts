import { cellsOf } from '../markdown/tables.js';
import type { Span } from '../base/lines.js';
import { nameOf } from '../tree/paths.js';
import { Page } from './page.js';

/** Why a line may hold outdated words and yet be right. */

const IGNORE_MARK = /<!--\s*skillgate-ignore\s*-->/;
const ONLY_MARK = /^[\s>]*<!--\s*skillgate-ignore\s*-->\s*$/;

const MISTAKE_LABEL =
  /❌|✗|🚫|^[\W_]*(?:wrong|bad|incorrect|don['’]t|do not|avoid|never|broken|before|old|legacy|deprecated|previous(?:ly)?|anti-?pattern|instead of|not|falsch|vorher|früher|v\d\S*)(?:[\W_]*$|[*_]*\s*[:(—–-])|^[\W_]*(?:wrong|bad|incorrect|old|deprecated|legacy)\b|誤り|悪い例|変更前/i;
const RIGHT_LABEL =
  /✅|✓|^[\W_]*(?:correct|good|right|after|new|now|do|better|fix(?:ed)?|prefer(?:red)?|use|instead|richtig|nachher)\b|正しい|良い例|変更後/i;
const HISTORY =
  /\b(?:no longer|(?:was|were|been|is|are|now|got) (?:removed|renamed|replaced|dropped|deleted|retired|gone|moved)|(?:removed|renamed|dropped|replaced|deprecated) (?:in|from|to|by|since|as of)|deprecated|formerly|previously|used to|obsolete|supersed\w+|legacy|(?:older|earlier|previous|prior) (?:versions?|releases?|polic\w+|rules?)|the (?:old|former|previous)|(?:does|do)(?: not|n['’]t) exist|there is no|früher\w*|ehemal\w+|bisher\w*|vormals|veraltet\w*|nicht mehr|alten?|auparavant|anciens?|anciennes?|anteriormente)\b|\((?:was|removed|old)\b|以前|従来|旧|廃止|かつて|此前/i;
const HISTORY_HEADING =
  /\b(?:migrat\w+|upgrad\w+|change ?log|history|breaking changes?|release notes|deprecat\w+|removed|legacy|what['’]s new|historie)\b|履歴|移行/i;
const HISTORY_COLUMN =
  /^\W*(?:old|before|was|wrong|bad|avoid|don['’]t|deprecated|removed|legacy|previous|instead of|alt|vorher|falsch|v\d)\b|❌|旧/i;
const WARNED_AGAINST =
  /\b(?:(?:do not|don['’]t|never) (?:use|call|pass|import|run|say|write|quote)|instead of|rather than|not|avoid)\W{0,4}(?:the\W{1,3})?$/i;

/** `<!-- skillgate-ignore -->` at the end of its line, or alone on the line before it or its fence. */
export function isSilenced(page: Page, { start }: Span): boolean {
  if (!page.text.includes('skillgate-ignore')) return false;
  const lines = page.lines();
  const textOf = (line: number): string =>
    line < 1 ? '' : page.text.slice(lines.startOf(line), lines.startOf(line + 1));
  // Formatters put a blank line after a comment.
  const followsMark = (line: number): boolean =>
    ONLY_MARK.test(textOf(line - 1).trim() ? textOf(line - 1) : textOf(line - 2));
  const [line, passage] = [page.lineAt(start), page.passageAt(start)];
  return (
    IGNORE_MARK.test(textOf(line)) ||
    followsMark(line) ||
    (passage?.kind === 'code' && followsMark(page.lineAt(passage.start)))
  );
}

export function isShownAsMistake(page: Page, span: Span): boolean {
  const passage = page.passageAt(span.start);
  if (!passage) return false;
  const { left, right } = page.around(span);
  if (passage.kind !== 'code') {
    const column = passage.header?.[cellsOf(`${left}x`).length - 1] ?? '';
    const isLabelled = MISTAKE_LABEL.test(left + right) && !RIGHT_LABEL.test(left.replace(/^[^]*[.;,|→]/, ''));
    return isLabelled || WARNED_AGAINST.test(left.slice(-60)) || HISTORY_COLUMN.test(column) || /~~[^~]*$/.test(left);
  }
  if (/^diff/.test(passage.language) && /^\s*-/.test(left)) return true;
  // The nearest label wins: a comment on the line, then one above it in the fence, then the text before the fence.
  const comments =
    (page.text.slice(Math.max(passage.start, span.start - 5_000), span.end) + right).match(
      /(?<=(?:^|\s)(?:\/\/|#|\/\*|<!--|--) ?)\S.*/gm,
    ) ?? [];
  const labels = [passage.headings.at(-1) ?? '', passage.lead, ...comments];
  const nearest = labels.findLast((label) => MISTAKE_LABEL.test(label) || RIGHT_LABEL.test(label));
  return nearest !== undefined && MISTAKE_LABEL.test(nearest);
}

export function isShownAsHistory(page: Page, span: Span): boolean {
  const passage = page.passageAt(span.start);
  const { left, right } = page.around(span);
  const sentence =
    passage?.kind === 'code' ? `${passage.lead} ${left}${right}` : (page.statementAt(span.start)?.text ?? left + right);
  const titles = [nameOf(page.file), page.skill.name, ...(passage?.headings ?? [])];
  return HISTORY.test(sentence) || titles.some((title) => HISTORY_HEADING.test(title));
}
