import { Parser } from 'commonmark';

/** Two of commonmark's patterns take exponential time on some text. This parser keeps such text from them. */

const WIDE_SPACE = /[^\S\0-\x7f]/g;
/** In a tag, each may be part of a value or the gap after it, and every choice is tried. */
const MOST_WIDE_SPACES = 12;
/** The titles that commonmark takes, with one way to read each escape. */
const TITLE = /"(?:\\[^]|[^\\"])*"|'(?:\\[^]|[^\\'])*'|\((?:\\[^]|[^\\()])*\)/y;

/** What its types leave out. The version is pinned, and tests cover each. */
interface InlineParser {
  subject: string;
  pos: number;
  parseLinkTitle: (this: InlineParser) => string | null;
}

function withPlainSpaces(line: string): string {
  const isRisky = line.includes('=') && (line.match(WIDE_SPACE)?.length ?? 0) > MOST_WIDE_SPACES;
  return isRisky ? line.replace(WIDE_SPACE, ' ') : line;
}

export function guardedParser(): Parser {
  const parser = new Parser() as Parser & { inlineParser: InlineParser };
  const [parse, { parseLinkTitle }] = [parser.parse.bind(parser), parser.inlineParser];
  parser.parse = (text) => parse(text.replace(/<[A-Za-z][^\n]*/g, withPlainSpaces));
  parser.inlineParser.parseLinkTitle = function () {
    TITLE.lastIndex = this.pos;
    return TITLE.test(this.subject) ? parseLinkTitle.call(this) : null;
  };
  return parser;
}
