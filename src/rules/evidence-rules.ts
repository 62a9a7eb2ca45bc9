import { clip, count, quote, quoteList } from '../base/words.js';
import type { Evidence, WrongLine } from '../evidence/evidence.js';
import { inCommit, type Draft } from './draft.js';

const LONGEST_QUOTE = 300;
const SILENCE = 'If it is right as it stands, end it with `<!-- skillgate-ignore -->`.';

export function evidenceRules({ wrongLines, stamps = [], passedOver }: Evidence): Draft[] {
  const [first] = passedOver;
  const tooLarge: Draft[] =
    first === undefined
      ? []
      : [
          {
            code: 'change_too_large',
            message: `${count(passedOver.length, 'file')} could not be searched for wrong lines, being huge, generated or out of reach: ${quoteList(passedOver, 3)}.`,
            fix: 'If a skill rests on one of them, read it against the change.',
            file: first,
            paths: passedOver,
            introduced: true,
          },
        ];
  return [...[...wrongLines, ...stamps].map(toDraft), ...tooLarge];
}

function toDraft(wrong: WrongLine): Draft {
  const { skill, file, line, subject, term, replacement, paths, introduced, commit } = wrong;
  const [before, after] = [wrong.before, wrong.after].map((text) => text && clip(text, LONGEST_QUOTE));
  const isText = ['value', 'manager', 'rule', 'copy', 'message', 'stamp'].includes(subject);
  const mend = isText ? 'Rewrite the line to say what the source says now.' : 'Correct the line, or remove it.';
  const lead = wrong.namesakes?.length ? `It may be ${wrong.namesakes.map(quote).join(' or ')} now. ` : '';
  return {
    code: subject === 'stamp' ? 'outdated_stamp' : isText ? 'outdated_text' : 'removed_reference',
    skill,
    package: skill?.package,
    message: `${explain(wrong)}${inCommit(commit)}.`,
    fix:
      replacement === undefined
        ? `${lead}${mend} ${SILENCE}`
        : `Write ${quote(replacement)}, or run \`skillgate fix${commit ? ' --audit' : ''}\`.`,
    remedy: replacement === undefined ? undefined : 'fix',
    file,
    line,
    term,
    replacement,
    paths,
    before,
    after,
    introduced,
    commit,
  };
}

function explain({ skill, subject, term, replacement, paths, namesakes, introduced }: WrongLine): string {
  const [name, where] = [quote(term.replaceAll('`', '')), quoteList(paths, 2)];
  const speaker = skill ? 'The skill' : 'The file';
  const when = introduced === false ? ' before this change' : '';
  const [does, says] = paths.length > 1 ? ['do', 'say'] : ['does', 'says'];
  switch (subject) {
    case 'value':
      return `${speaker} says ${name}, and ${where} ${replacement === undefined ? `no longer ${does}` : `now ${says} ${quote(replacement)}`}`;
    case 'rule':
      return `${speaker} follows a rule that was rewritten in ${where}${when}`;
    case 'copy':
      return `${speaker} copies a line that was rewritten in ${where}, where it no longer has ${name}`;
    case 'path':
      if (replacement !== undefined) return `${name} was moved to ${quote(replacement)}${when}`;
      return `${name} was ${namesakes?.length ? 'moved or deleted' : 'deleted'}${when}`;
    case 'skill':
    case 'agent':
      return `The ${subject} ${name} was ${replacement === undefined ? 'removed' : `renamed to ${quote(replacement)}`}${when}`;
    case 'manager':
      return `${speaker} installs with ${name}, and ${where} gave way to another manager's lockfile${when}`;
    case 'stamp':
      return `The skill is stamped ${name}, and ${where} has moved on`;
    case 'call':
      return `This call of ${name} no longer fits its parameters in ${where}${when}`;
    case 'message':
      return `The message ${name} is no longer in ${where}`;
    case 'quotation':
      return `${name} is no longer in ${where}`;
    case 'unexported':
      return `${name} is no longer exported by its package: it left ${where}${when}`;
    case 'required':
      return `${name} is no longer optional in ${where}`;
    default:
      return `The ${subject} ${name} was ${replacement === undefined ? 'removed from' : `renamed to ${quote(replacement)} in`} ${where}${when}`;
  }
}
