import type { Span } from '../base/lines.js';
import { hasWord } from '../base/word-search.js';
import { nameOf, parentOf, relativeTo } from '../tree/paths.js';
import { retiringFolders } from '../tree/roles.js';
import type { Page } from './page.js';
import type { WrittenPath } from './written-paths.js';

/** Why a line may hold outdated words and yet be right. */

const IGNORE_MARK = /<!--\s*skillgate-ignore\s*-->/;
const ONLY_MARK = /^[\s>]*<!--\s*skillgate-ignore\s*-->\s*$/;
/** As TanStack Intent marks a fence that is not meant to compile. */
const UNCHECKED_FENCE = /(?:^|\s)(?:no-check|expect-error)\b/;
/** How far back in a fence a comment can label a line. */
const REACH_OF_LABEL = 5_000;
const REACH_OF_PROHIBITION = 80;

const WRONG_LABEL =
  /❌|✗|🚫|^[\W_]*(?<!`--)(?:wrong|bad|incorrect|old|deprecated|legacy)\b|^[\W_]*(?:don['’]t|do not|avoid|never|broken|before|previous(?:ly)?|anti-?pattern|instead of|not|v\d\S*)(?:[\W_]*$|[*_]*\s*(?:[:-](?!\w+[`-]|(?<=\w-)\w)|[(—–]))/i;
/** In "Old snapshots go with `kit prune`", the first word is no label. */
const PLAIN_SENTENCE = /^[\W_]*(?:old|bad)(?: [a-z]+){3}/i;
const RIGHT_LABEL =
  /✅|✓|^(?!\W*(?:❌|✗|🚫))[\W_]*(?:correct|good|right|after|new|now|do(?! not)|better|fix(?:ed)?|prefer(?:red)?|use|instead)\b/i;
const WRONG_COLUMN =
  /^\W*(?:old|before|was|wrong|bad|avoid|don['’]t|deprecated|removed|legacy|previous|instead of)\b|❌/i;
const VERSION_COLUMN = /^\W*v(\d+)/i;
const FORBIDS =
  /\b(?:(?:(?:do(?:es)?|must|should)(?: not|n['’]t)|never) \w+|avoid \w+ing|instead of|rather than|not|no|avoid)[^\w|]{1,4}(?:(?:the|a)\W{1,3})?[\w./-]*$/i;
/** "Do not add the provider to `x`". After a word of condition, as in "never push without `x`", the name is wanted. */
const FORBIDS_AT_LENGTH =
  /^\W*(?:do not|don['’]t|never)(?: (?!(?:without|unless|before|after|until|when|if|except|forget|but|outside)\b)[a-z]+){2,6} `[\w./-]*$/i;
/** The earlier items of a list. They are cut out, so that "never use `a`, `b` or `c`" forbids `c` too. */
const EARLIER_IN_LIST = /(?:`[^`]+`(?:,? n?or |, ))+(?=`[\w./-]*$)/;

/** These may stand between a prohibition and its word, as in "**Never** run `npm run wipe`". */
const BOLD_OR_START_OF_SPAN = /\*\*|(?<= `)[^`]*$/g;

const TELLS_HISTORY =
  /\b(?:no longer|(?:was|were|been|is|are|now|got) (?:removed|renamed|replaced|dropped|deleted|retired|gone|moved)|(?:removed|renamed|dropped|replaced|moved) (?:in|from|to|by|since|as of)|(?:added|introduced) (?:in|since|as of)[:*]{0,3} (?:v|version )?\d\w*|deprecated|formerly|once (?:sat|lived|was|had)|former(?= `)|previously|(?<!\b(?:is|are|be|only|and) )used to|obsolete|supersed\w+|legacy|(?:older|earlier|previous|prior) (?:versions?|releases?|polic\w+|rules?)|replaces|the (?:old|former|previous|removed)|(?:does|do)(?: not|n['’]t) exist|there is no(?= (?:\w+ ){0,2}[`*])|früher\w*|bisher\w*|nicht mehr|auparavant|anteriormente)\b|\((?:was|removed|old)\b|[—–:|-] (?:removed|retired|gone)(?:[;.,]| \||$)|以前|従来|旧|廃止/i;
/** A path, a flag or a member. The "legacy" in `src/legacy/` or `--legacy` does not make a sentence history. */
const JOINED_WORDS = /(?:[\w.-]+\/|\w+\.|--)[a-z][\w./-]*/gi;
/** "Migration" and "History" count alone only as a whole title, so "Running migrations" and "Order history" do not. */
const HISTORY_TITLE =
  /\b(?:migrat\w+|upgrad\w+)[ -](?:from|to\b|guide|notes|v?\d)|^\W*(?:migration|change-? ?log|(?:version )?history|release[ -]notes)(?:\.md)?\W*$|\b(?:breaking changes?|deprecat\w+|removed|legacy|historical(?! data)|what['’]s new|(?:incident|post-?mortem) #?\d+)\b/i;
/** A decision or a dated note, which tells how things stood then. */
const RECORD = /(?:^|\/)(?:adrs?|decisions)\/\d|(?<!\d)20\d\d-\d\d-\d\d[^/]*$/i;
/** In the opening of a page, this says that none of it is of today. */
const RETIRES_THE_PAGE =
  /^[^\w\n-]*(?:Status\W+)?(?:Historical|Archived|Retired|Superseded|Deprecated|Obsolete)(?:[*:.]| by\b| 20\d\d)|\b(?:keep it|kept) (?:only )?(?:as|for) histor|\bthis (?:document|page|file|guide|skill) is (?:now )?(?:historical|archived|retired|superseded|deprecated|obsolete)/im;
/** As in `git show v1.0.0:src/a.ts`. A branch has today's files. */
const AT_A_COMMIT = /\bgit show (?:v?\d\S*|[\da-f]{7,}\S*|<\w+>)(?::| -- )$/;
const LONGEST_OPENING = 1_000;
const AS_TARGET = /(?:\S +>>? ?|\bcp .+ )"?(?:\.\/)?\0"?(?: *$|`| <<)|\b[Ii]f `\0` (?:already )?exists/m;
const INTRODUCES_REPLY = /\b(?:report|output|summary|present|display)s?\b|出力|输出/i;
/** One case that is played through. A section that is called "Examples" may as well list real files. */
const WORKED_EXAMPLE = /^\W*(?:worked )?(?:example|sample)(?: \d+\b|:| (?:output|report|session|run|response)s?\W*$)/i;
const INTRODUCES_SAMPLE = /\b(?:output|report|format|example|sample)s?\b/i;

/** `<!-- skillgate-ignore -->` is on the line, or alone before the line or its fence, or the fence is `no-check`. */
export function isSilenced(page: Page, { start }: Span): boolean {
  if (!page.hasMarks()) return false;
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
    (passage?.kind === 'code' && (UNCHECKED_FENCE.test(passage.language) || followsMark(page.lineAt(passage.start))))
  );
}

/** A title such as "Before" marks an old column. So does `v1`, if it is the only version or a higher one is there. */
function isOldColumn(title: string, header: readonly string[] = []): boolean {
  const [own, all] = [VERSION_COLUMN.exec(title)?.[1], header.flatMap((one) => VERSION_COLUMN.exec(one)?.[1] ?? [])];
  return (
    WRONG_COLUMN.test(title) || (own !== undefined && (all.length === 1 || Number(own) < Math.max(...all.map(Number))))
  );
}

/** A link is there to be followed, whatever its text says. */
const isLinkTarget = ({ text }: Page, { start }: Span): boolean => text.startsWith('](', start - 2);

export function isShownAsMistake(page: Page, span: Span): boolean {
  const passage = page.passageAt(span.start);
  if (!passage || isLinkTarget(page, span)) return false;
  const { left, right } = page.around(span);
  if (passage.kind !== 'code') {
    const isLabelled =
      WRONG_LABEL.test(left + right) &&
      !PLAIN_SENTENCE.test(left) &&
      !RIGHT_LABEL.test(left.replace(/^[^]*[.;,|→]/, ''));
    const lead = page.leadOf(span).replace(BOLD_OR_START_OF_SPAN, '').replace(EARLIER_IN_LIST, '');
    return (
      isLabelled ||
      FORBIDS.test(lead.slice(-REACH_OF_PROHIBITION)) ||
      FORBIDS_AT_LENGTH.test(lead.replace(/^.*[.;:] /, '')) ||
      isOldColumn(page.columnAt(span), passage.header) ||
      left.split('~~').length % 2 === 0
    );
  }
  if (passage.language.startsWith('diff') && /^\s*-/.test(left)) return true;
  // The nearest label wins: a comment on the line, then one above it in the fence, then the text before the fence.
  const above = page.text.slice(Math.max(passage.start, span.start - REACH_OF_LABEL), span.end) + right;
  const comments = above.match(/(?<=(?:^|\s)(?:\/\/|#|\/\*|<!--|--(?= [^-])) ?)\S.*/gm) ?? [];
  const labels = [passage.headings.at(-1) ?? '', passage.lead, ...comments];
  return WRONG_LABEL.test(labels.findLast((label) => WRONG_LABEL.test(label) || RIGHT_LABEL.test(label)) ?? '');
}

/** The page's opening calls it outdated. Wrapped lines are joined, so "Deprecated." must start a paragraph to count. */
function retiresItself({ file, skill, text }: Page): boolean {
  const start = file === skill.file ? skill.parsed.bodyStart : 0;
  const [opening = ''] = text.slice(start, start + LONGEST_OPENING).split(/^(?:##|```)/m);
  return RETIRES_THE_PAGE.test(opening.replace(/(?<!\n|^#.*)\n>? ?(?=\w)/gm, ' '));
}

/** The skill's own name and title excuse nothing. */
export function isShownAsHistory(page: Page, span: Span): boolean {
  const passage = page.passageAt(span.start);
  const { left, right } = page.around(span);
  const sentence =
    passage?.kind === 'code' ? `${passage.lead} ${left}${right}` : (page.statementAt(span.start)?.text ?? left + right);
  const titles = [nameOf(page.file), ...(passage?.headings ?? [])].filter((one) => one !== page.title());
  return (
    retiringFolders(parentOf(page.skill.dir)).length > 0 ||
    retiresItself(page) ||
    AT_A_COMMIT.test(left) ||
    RECORD.test(relativeTo(page.skill.dir, page.file)) ||
    TELLS_HISTORY.test(
      sentence
        .replace(JOINED_WORDS, 'x')
        .replace(/\s+/g, ' ')
        .replace(/(?<!no )\*\*/g, ''),
    ) ||
    titles.some((one) => HISTORY_TITLE.test(one))
  );
}

/** The page creates the file (`cp a PATH`, `cat > PATH`) or asks if it exists, so the file may rightly be absent. */
export const writesFile = (page: Page, path: string): boolean => hasWord(page.text, path, AS_TARGET);

/** A fence of Markdown that shows what a report or a document should look like. Its names and numbers are made up. */
export function isShownAsSample(page: Page, { start }: Span): boolean {
  const { language = '', lead = '', headings = [] } = page.passageAt(start) ?? {};
  return /^(?:markdown|md)\b/.test(language) && INTRODUCES_SAMPLE.test(`${headings.at(-1)} ${lead}`);
}

export const isInWorkedExample = (page: Page, { start }: Span): boolean =>
  page.passageAt(start)?.headings.some((title) => WORKED_EXAMPLE.test(title)) ?? false;

export const isInColumnOfExamples = (page: Page, span: Span): boolean => /^\W*examples?\W*$/i.test(page.columnAt(span));

/** A made-up path: one in a plain fence of sample output, or a bare file name in a table's "Example" column. */
export function isIllustration(page: Page, path: WrittenPath): boolean {
  const { kind, language, lead = '', headings = [] } = page.passageAt(path.start) ?? {};
  if (kind !== 'code') return !path.written.includes('/') && isInColumnOfExamples(page, path);
  // "Example" may also introduce a real command, so the line must start with a label such as `Spec:`.
  const isLabelled = INTRODUCES_SAMPLE.test(lead) && /^[\w -]+: /.test(page.around(path).left);
  return /^(?:te?xt)?$/.test(language ?? '') && (isLabelled || INTRODUCES_REPLY.test(lead || (headings.at(-1) ?? '')));
}
