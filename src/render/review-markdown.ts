import { code, fence, prose } from '../base/escape.js';
import { clip, count, number } from '../base/words.js';
import type { Finding } from '../model/report.js';
import type { ChangedDocument, Reliance, Review } from '../review/review.js';
import { affectedDiagram } from './affected-diagram.js';
import { agentPrompt } from './agent-prompt.js';
import { DETAILS, type Detail } from './detail.js';
import { behindList, linesToCheck, linkWithCopies, unrelatedFold, wrongLines, type Room } from './evidence-markdown.js';
import { bullets, findingList, findingTally, folded, link, longList, type FileUrl } from './markdown-parts.js';
import { renderMermaid } from './mermaid.js';
import { commandsFor, howToClear, installNote, type NextStepOptions } from './next-steps.js';
import { disputedLines, opinionHeading, readingFold } from './opinion-markdown.js';
import { afterVerdict, countsOf, documentName, wayOf, whatHappened } from './summary.js';

export interface MarkdownOptions extends NextStepOptions {
  fileUrl?: FileUrl;
  /** Whether a text is short enough. Detail is dropped until it is. */
  fits?: (text: string) => boolean;
  /** Where to find what is dropped. */
  fullReportUrl?: string;
}

const MOST_UNFOLDED_DOCUMENTS = 5;
const MOST_ENTRIES = 20_000;
const MOST_USES = 5;

/** The review as GitHub-flavoured Markdown: the comment, the job summary and `--format markdown`. */
export function renderMarkdown(review: Review, options: MarkdownOptions = {}): string {
  let text = '';
  const documents = [...review.stale, ...review.accepted, ...review.inherited];
  // Many skills on a folder of many changed files multiply, and such a text is not worth building.
  const isBuildable = ({ documents: most, skills }: Detail): boolean =>
    documents.slice(0, 3 * most).reduce((sum, document) => sum + Math.min(skills, document.skills.length), 0) <=
    MOST_ENTRIES;
  for (const detail of DETAILS.filter(isBuildable)) {
    text = new CommentBody(review, options, detail).render();
    if (options.fits?.(text) ?? true) break;
  }
  return text;
}

export function renderAllClear({ directory, fullReportUrl }: MarkdownOptions): string {
  const summary = fullReportUrl === undefined ? 'job summary' : `[job summary](${fullReportUrl})`;
  return `### ✅ ${productName(directory)}: all clear\n\nNothing that was checked needs attention now. The ${summary} says what was checked, and what was not.`;
}

function productName(directory: string | undefined): string {
  return directory ? `Skillgate in ${code(directory)}` : 'Skillgate';
}

class CommentBody {
  private shortened = false;

  constructor(
    private readonly review: Review,
    private readonly options: MarkdownOptions,
    private readonly detail: Detail,
  ) {}

  render(): string {
    const {
      report,
      hasNews,
      otherFindings: findings,
      inheritedFindings,
      wrong,
      disputed,
      reading,
      related,
      unrelated,
      stale,
      behind,
      accepted,
    } = this.review;
    const errors = findings.filter(({ severity }) => severity === 'error');
    const warnings = findings.filter(({ severity }) => severity === 'warning');
    const notices = findings.filter(({ severity }) => severity === 'notice');
    const list = (items: Finding[]): string =>
      findingList(items, this.most(items, this.detail.findings), this.options.fileUrl);
    const icon = !report.ok ? '❌' : hasNews ? '⚠️' : '✅';

    const verdict = this.review.isAudit
      ? `audit: ${countsOf(this.review)}`
      : `${report.ok ? 'passed' : 'failed'}${afterVerdict(this.review)}`;

    const body = [
      `### ${icon} ${productName(this.options.directory)} ${verdict}`,
      errors.length > 0 && `#### Errors\n\n${list(errors)}`,
      wrong.length > 0 && '#### Lines that are now wrong',
      ...wrongLines(wrong, this.room),
      disputed.length > 0 && opinionHeading(reading?.model ?? ''),
      ...disputedLines(disputed, this.room),
      related.length > 0 && '#### Lines to check\n\nThey speak of what changed, and may still be right.',
      ...linesToCheck(related, this.room),
      warnings.length > 0 && `#### Warnings\n\n${list(warnings)}`,
      ...this.documents(stale, 'Stale'),
      behind.length > 0 && `#### Stale skills\n\n${behindList(behind, this.room)}`,
      unrelated.length > 0 && unrelatedFold(unrelated, this.room),
      ...this.affected(),
      accepted.length > 0 && '#### Accepted without an edit',
      ...this.documents(accepted, 'Accepted'),
      ...this.inherited(),
      reading && readingFold(reading, this.room),
      notices.length > 0 && folded(count(notices.length, 'notice'), list(notices)),
      inheritedFindings.length > 0 &&
        folded(
          `${count(inheritedFindings.length, 'finding')} from before this change`,
          findingTally(inheritedFindings, this.options.fileUrl),
        ),
      stale.length + behind.length + wrong.length + disputed.length > 0 &&
        this.detail.documents > 0 &&
        folded(
          'Prompt for a coding agent',
          fence(
            'text',
            agentPrompt(
              this.review,
              this.detail,
              commandsFor(this.review, this.options.directory),
              this.options.directory,
            ),
          ),
        ),
      ...howToClear(this.review, this.options),
      this.shortened &&
        this.options.fullReportUrl !== undefined &&
        `Some detail is left out here. The [job summary](${this.options.fullReportUrl}) has the rest.`,
    ]
      .filter(Boolean)
      .join('\n\n');
    const note = installNote(body, this.options);
    return note === undefined ? body : `${body}\n\n<sub>${note}</sub>`;
  }

  private get room(): Room {
    return { fileUrl: this.options.fileUrl, most: (items, of) => this.most(items, this.detail[of]) };
  }

  private most(items: readonly unknown[], limit: number): number {
    this.shortened ||= items.length > limit;
    return limit;
  }

  private documents(documents: readonly ChangedDocument[], standing: 'Stale' | 'Accepted' | 'Inherited'): string[] {
    const most = this.most(documents, this.detail.documents);
    const blocks = documents.slice(0, most).map((document) => {
      const { detail, skills, path, change, renamedTo } = document;
      const name = code(clip(documentName(document), 300));
      const fileUrl = document.elsewhere ? () => document.elsewhere?.url : this.options.fileUrl;
      const title = `${change === 'deleted' ? name : link(name, fileUrl, renamedTo ?? path)} ${prose(whatHappened(document))}`;
      const headings = typeof detail === 'object' && change === 'modified' ? detail.headings : [];
      const named = headings
        .slice(0, 5)
        .map((heading) => `“${prose(clip(heading, 80))}”`)
        .join(', ');
      const under =
        named && ` under ${named}${headings.length > 5 ? ` and ${count(headings.length - 5, 'more heading')}` : ''}`;
      const relying = longList(skills, this.most(skills, this.detail.skills), (skill) =>
        this.reliance(skill, standing),
      );
      return [`${standing === 'Stale' ? '#### ' : ''}${title}${under}`, this.difference(detail), relying]
        .filter(Boolean)
        .join('\n\n');
    });
    if (documents.length > most) blocks.push(`… and ${count(documents.length - most, 'more changed document')}.`);
    if (Math.min(documents.length, most) <= MOST_UNFOLDED_DOCUMENTS) return blocks;
    const rest = blocks.splice(MOST_UNFOLDED_DOCUMENTS);
    return [...blocks, folded(count(documents.length - MOST_UNFOLDED_DOCUMENTS, 'more changed document'), ...rest)];
  }

  private difference(detail: ChangedDocument['detail']): string {
    if (typeof detail !== 'object') return detail ? prose(detail) : '';
    const most = this.most(detail.lines, this.detail.diffLines);
    const size = `+${number(detail.added)} −${number(detail.removed)}`;
    if (most === 0) return `Lines changed: ${size}.`;
    const lines = detail.lines.slice(0, most).map((line) => clip(line, 1000));
    if (detail.lines.length > most) lines.push(`… ${count(detail.lines.length - most, 'more line')}`);
    return folded(`Diff (${size})`, fence('diff', lines.join('\n')));
  }

  private reliance(skill: Reliance, standing: string): string {
    const { id, file, uses, reason } = skill;
    const { fileUrl } = this.options;
    const why =
      standing !== 'Accepted'
        ? 'is stale'
        : reason
          ? `was accepted: “${prose(clip(reason, 500))}”`
          : 'was accepted, with no reason given';
    const describe = (use: Reliance['uses'][number]): string =>
      `${link(`Line ${use.line}`, fileUrl, file, use.line)}, “${prose(clip(use.label, 100))}”: ${prose(clip(use.context, 300))}`;
    const lines = bullets(uses, this.most(uses, Math.max(MOST_USES, this.detail.skills)), describe, '  ');
    return `${linkWithCopies(id, skill, this.room)} ${why}${lines && `\n${lines}`}`;
  }

  private affected(): string[] {
    const { affected } = this.review;
    if (affected.length === 0) return [];
    const describe = (skill: Review['affected'][number]): string =>
      `${link(code(clip(skill.id, 300)), this.options.fileUrl, skill.file)} ${wayOf(skill, (id) => code(clip(id, 300)))}`;
    const list = longList(affected, this.most(affected, this.detail.skills), describe);
    return [
      '#### Affected through imports',
      list,
      this.detail.skills > 0 ? fence('mermaid', renderMermaid(affectedDiagram(this.review))) : '',
    ];
  }

  private inherited(): string[] {
    const { inherited, inheritedWrong, inheritedDisputed, reading } = this.review;
    if (inherited.length + inheritedWrong.length + inheritedDisputed.length === 0) return [];
    const skills = new Set(inherited.flatMap(({ skills }) => skills.flatMap(({ file, copies }) => [file, ...copies])));
    const summary =
      skills.size > 0
        ? `${count(skills.size, 'skill')} already stale before this change`
        : 'Lines from before this change';
    return [
      folded(
        summary,
        'Inherited staleness never fails a pull request.',
        ...wrongLines(inheritedWrong, this.room),
        ...this.documents(inherited, 'Inherited'),
        ...(inheritedDisputed.length > 0 ? [opinionHeading(reading?.model ?? '')] : []),
        ...disputedLines(inheritedDisputed, this.room),
      ),
    ];
  }
}
