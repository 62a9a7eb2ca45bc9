import type { Span } from '../base/lines.js';
import type { Page } from './page.js';

/** Names that a page lists together: the fields of a type that a fence spells out, or the first column of a table. */
export interface MemberList {
  names: string[];
  /** The type, when a fence gives it. */
  owner?: string;
}

const STARTS_FIELD = /^([ \t]+)(?:(?:pub|readonly|public) )?([\w$]+)/;
const OPENS_TYPE = /\b(?:interface|type|struct|enum|class) ([\w$]+)/;
const STARTS_ROW = /^\| *`([\w$]+)\??`/;

/** The list that holds the name at this place. */
export function memberListAt(page: Page, place: Span): MemberList | undefined {
  const passage = page.passageAt(place.start);
  const line = page.around(place).left + page.text.slice(place.start, place.end);
  if (passage?.kind === 'row' && STARTS_ROW.exec(`${line}\``)?.[0] === `${line}\``) {
    const rows = page.passages().filter(({ header }) => header === passage.header);
    return { names: rows.flatMap(({ start, end }) => STARTS_ROW.exec(page.text.slice(start, end))?.[1] ?? []) };
  }
  const [field, margin = ''] = STARTS_FIELD.exec(line) ?? [];
  if (passage?.kind !== 'code' || field !== line) return undefined;

  const lines = page.text.slice(passage.start, passage.end).split('\n');
  const at = page.lineAt(place.start) - page.lineAt(passage.start);
  const isOuter = (text: string): boolean => text.trim() !== '' && !text.startsWith(margin);
  const first = lines.findLastIndex((text, index) => index < at && isOuter(text));
  const last = lines.findIndex((text, index) => index > at && isOuter(text));
  const owner = OPENS_TYPE.exec(lines[first] ?? '')?.[1];
  const fields = lines.slice(first + 1, last === -1 ? undefined : last).map((text) => STARTS_FIELD.exec(text));
  return owner ? { owner, names: fields.flatMap((one) => (one?.[1] === margin ? (one[2] ?? []) : [])) } : undefined;
}
