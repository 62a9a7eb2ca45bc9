import jsTokens from 'js-tokens';

export interface CodeToken {
  value: string;
  kind: 'name' | 'string' | 'mark';
  /** It is the first on its line. */
  opensLine: boolean;
  start: number;
}

export function isJavaScript(path: string): boolean {
  return /\.[cm]?[jt]sx?$/.test(path);
}

const blank = (text: string): string => text.replace(/[^\n]/g, ' ');

/** The tokens of JavaScript or TypeScript, less comments and white space. Nothing is run. */
export function tokensOf(text: string): CodeToken[] {
  const tokens: CodeToken[] = [];
  let [start, opensLine] = [0, true];
  for (const { type, value } of jsTokens(text)) {
    if (type === 'LineTerminatorSequence') opensLine = true;
    else if (type !== 'WhiteSpace' && !type.endsWith('Comment')) {
      const kind = type === 'IdentifierName' ? 'name' : type === 'StringLiteral' ? 'string' : 'mark';
      tokens.push({ value, kind, opensLine, start });
      opensLine = false;
    }
    start += value.length;
  }
  return tokens;
}

const DOUBLE_QUOTED = String.raw`"(?:[^"\\\n]|\\.){0,2000}"`;
const SINGLE_QUOTED = String.raw`'(?:[^'\\\n]|\\.){0,2000}'`;
/** The first group is a string, which is kept. Python's docstrings count as comments. */
const HASH_COMMENTS = new RegExp(
  String.raw`(?<=:\n\s{0,40}|^)"""[^]*?"""|("""[^]*?"""|${DOUBLE_QUOTED}|${SINGLE_QUOTED})|(?<![^\s])#.*`,
  'g',
);
const SLASH_COMMENTS = new RegExp(
  String.raw`(r#"[^]*?(?:"#|$)|\x60[^\x60]*\x60|${DOUBLE_QUOTED}|'\\?.')|(?<!:)//.*|/\*[^]*?(?:\*/|$)`,
  'g',
);

/** The code with its comments blanked out. A name that is left only in a comment, or in an import's path, is gone. */
export function withoutComments(path: string, text: string): string {
  try {
    if (isJavaScript(path)) return bareJavaScript(text);
    const comments =
      /\.(?:py|pyi|rb|sh|bash|zsh|ps1|ya?ml|toml|r|pl|exs?)$|(?:^|\/)(?:Makefile|[Jj]ustfile|Dockerfile)$/.test(path)
        ? HASH_COMMENTS
        : /\.(?:go|rs|cs|java|kts?|swift|scala|c|h|cc|cpp|hpp|php|dart|zig|proto)$/.test(path) && SLASH_COMMENTS;
    return comments ? text.replace(comments, (found, string?: string) => string ?? blank(found)) : text;
  } catch (error) {
    // A pattern can overflow the stack on one enormous literal.
    if (error instanceof RangeError) return text;
    throw error;
  }
}

/** A quick part of that: for JavaScript it drops whatever might be a comment, and so spares the lexer. */
export function surelyCode(path: string, text: string): string {
  return isJavaScript(path)
    ? text.replace(/\/\*[^]*?(?:\*\/|$)|\/\/(?:.*\/\*[^]*?(?:\*\/|$)|.*)|\bfrom\s*["']\..*|^#!.*/g, ' ')
    : withoutComments(path, text);
}

function bareJavaScript(text: string): string {
  let [bare, previous] = ['', ''];
  for (const { type, value } of jsTokens(text)) {
    const isLocalImport = type === 'StringLiteral' && previous === 'from' && value.charAt(1) === '.';
    bare += type.endsWith('Comment') || isLocalImport ? blank(value) : value;
    if (type !== 'WhiteSpace') previous = value;
  }
  return bare;
}
