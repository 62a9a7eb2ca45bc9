import { remember } from '../base/collections.js';
import { cellsOf } from '../markdown/tables.js';
import type { Span } from '../base/lines.js';
import type { Statement } from './statements.js';
import { covers, sharedCount, topicsOf, type Topics } from './topics.js';

/** What a value is the value of: the words beside it, and the headings above it. */
export interface Surroundings {
  near: Topics;
  far: Topics;
}

const isRow = ({ passage }: Statement): boolean => passage.kind === 'row';

const known = new WeakMap<Statement, Map<string, Surroundings>>();

export function surroundingsOf(statement: Statement, span: Span): Surroundings {
  const ofStatement = remember(known, statement, () => new Map<string, Surroundings>());
  return remember(ofStatement, `${span.start} ${span.end}`, () => readSurroundings(statement, span));
}

/** In a table, a value belongs to its row's name and its column, and not to the other columns. */
function readSurroundings(statement: Statement, { start, end }: Span): Surroundings {
  const { text, passage } = statement;
  const far = topicsOf([...passage.headings.slice(-2), passage.lead].join(' '));
  if (!isRow(statement)) return { near: topicsOf(`${text.slice(0, start)} ${text.slice(end)}`), far };
  const cells = cellsOf(`${text.slice(0, start)}\0${text.slice(end)}`);
  const column = cells.findIndex((cell) => cell.includes('\0'));
  return {
    near: topicsOf([cells[0], cells[column], passage.header?.[column]].join(' ')),
    far: new Set([...far, ...topicsOf(cells.join(' '))]),
  };
}

/** Beside a word that both have next to the value: one that the document has in a heading, and one that the skill has there. */
const WEIGHT = { crossed: 0.6, above: 0.3 };
const MOST_ABOVE = 3;

export interface Fit {
  /** Words that both have beside the value. */
  near: number;
  score: number;
  /** The share of the smaller side's words that the other has. */
  share: number;
}

export function fitOf(skill: Surroundings, document: Surroundings): Fit {
  const near = sharedCount(skill.near, document.near);
  const crossed = [...skill.near].filter(
    (topic) => !covers(document.near, topic) && covers(document.far, topic),
  ).length;
  const above = [...skill.far].filter(
    (topic) => !skill.near.has(topic) && (covers(document.near, topic) || covers(document.far, topic)),
  ).length;
  const smaller = Math.max(1, Math.min(skill.near.size, document.near.size));
  return {
    near,
    score: near + WEIGHT.crossed * crossed + WEIGHT.above * Math.min(above, MOST_ABOVE),
    share: Math.min(1, (near + crossed) / smaller),
  };
}
