import { unique } from '../base/collections.js';
import { clip, count, quote, quoteList } from '../base/words.js';
import type { Proofreading, UnreadSkills } from '../proofread/proofreading.js';
import type { Dispute } from '../proofread/verify.js';
import { inSkill, type Draft } from './draft.js';

const LONGEST_EVIDENCE = 300;

export function disputedDraft(dispute: Dispute, model: string): Draft {
  const { page, line, term, changes, reason, suggestion } = dispute;
  const [{ sign, text, introduced }] = changes;
  const paths = unique(changes.map(({ path }) => path));
  const change = introduced === false ? 'an earlier change' : 'the change';
  return inSkill(page.skill, {
    code: 'disputed_line',
    message: `According to ${quote(model)}, ${change} to ${quoteList(paths, 2)} makes ${quote(clip(term.replaceAll('`', ''), 100))} false.`,
    fix: "This is a model's opinion. If it holds, correct the line. If not, end the line with `<!-- skillgate-ignore -->`.",
    file: page.file,
    ...(page.isInstruction && { skill: undefined }),
    line,
    term,
    paths,
    [sign === '-' ? 'before' : 'after']: clip(text.trim(), LONGEST_EVIDENCE),
    model,
    reason,
    suggestion,
    introduced,
  });
}

/** One for each cause. It is about the run, so it belongs to no skill. */
export function unreadDrafts({ model, unread }: Proofreading, isExcused: boolean): Draft[] {
  return unread.map(({ skills, fault }: UnreadSkills): Draft => {
    const names = quoteList(
      skills.map(({ id }) => id),
      5,
    );
    return {
      code: 'not_proofread',
      severity: isExcused ? 'notice' : undefined,
      message: `${quote(model)} did not proofread ${skills.length === 1 ? names : `${count(skills.length, 'skill')} (${names})`}: ${fault.message}.`,
      fix: fault.fix,
      file: skills[0]?.file ?? '',
      paths: skills.map(({ file }) => file),
      model,
    };
  });
}
