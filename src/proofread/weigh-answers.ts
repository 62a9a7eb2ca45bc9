import { groupBy, remember, unique } from '../base/collections.js';
import type { Skill } from '../graph/graph.js';
import { isSilenced } from '../pages/excuses.js';
import type { Proofreading, UnreadSkills } from './proofreading.js';
import type { AskedPage, Question, Questions } from './question.js';
import type { Answer } from './read-answer.js';
import { verifyAnswer, type Dispute } from './verify.js';

const CHARACTERS_PER_TOKEN = 4;

/** Verifies the answers, which are in the order of the questions, and sorts the skills into read and unread. */
export function weighAnswers(
  { questions, unasked }: Questions,
  answers: readonly Answer[],
  model: string,
): Proofreading {
  const answered = new Map<Question, unknown[]>();
  const unread = new Map<string, UnreadSkills>();
  for (const [index, question] of questions.entries()) {
    const answer = answers[index];
    if (Array.isArray(answer)) answered.set(question, answer);
    else if (answer) {
      const group = remember(unread, answer.message, () => ({ skills: [], fault: answer }));
      group.skills = unique([...group.skills, ...skillsOf(question)]);
    }
  }
  const verified = [...answered].map(([question, entries]) => verifyAnswer(question, entries));
  const left = new Set([...unasked, ...[...unread.values()].flatMap(({ skills }) => skills)]);
  const bySkill = groupBy(
    [...answered].flatMap(([question, { length }]) => skillsOf(question).map((skill) => ({ skill, question, length }))),
    ({ skill }) => skill,
  );

  return {
    model,
    counts: {
      asked: questions.length,
      answered: answered.size,
      dropped: sum(verified.map(({ dropped }) => dropped)),
      unasked: unasked.length,
      tokens: Math.ceil(sum(questions.map(({ prompt }) => prompt.length)) / CHARACTERS_PER_TOKEN),
    },
    disputes: onePerLine(verified.flatMap(({ disputes }) => disputes)),
    read: [...bySkill]
      .filter(([skill]) => !left.has(skill))
      .map(([skill, own]) => ({
        skill,
        inPart: leavesLinesOut(own.flatMap(({ question }) => question.pages)),
        claims: sum(own.map(({ length }) => length)),
      })),
    unread: [...unread.values()],
    unasked,
  };
}

const sum = (values: readonly number[]): number => values.reduce((total, value) => total + value, 0);

function skillsOf({ skill, pages }: Question): Skill[] {
  return unique([skill, ...pages.flatMap(({ copies }) => copies.map((copy) => copy.skill))]);
}

/** Of two claims on a line, a sure one stands, and then one about this change. */
function onePerLine(disputes: readonly Dispute[]): Dispute[] {
  const rank = ({ sure, changes }: Dispute): number => Number(!sure) * 2 + Number(changes[0].introduced === false);
  const standing = disputes.filter(({ page, start }) => !isSilenced(page, { start, end: start }));
  return [...groupBy(standing, ({ page, line }) => `${page.file}\0${line}`).values()].flatMap((own) =>
    own.sort((a, b) => rank(a) - rank(b)).slice(0, 1),
  );
}

function leavesLinesOut(asked: readonly AskedPage[]): boolean {
  return [...groupBy(asked, ({ page }) => page)].some(([page, own]) =>
    page.text
      .split('\n')
      .some(
        (text, index) =>
          /\w/.test(text) &&
          !own.some(({ lines }) => lines.has(index + 1)) &&
          !page.isDeclaration(page.lines().startOf(index + 1)),
      ),
  );
}
