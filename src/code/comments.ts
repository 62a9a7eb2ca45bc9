/** The closing quote is optional: a match that failed for want of it would make the search read the text again. */
const quoted = (mark: string, stop = '\\n'): string =>
  String.raw`${mark}[^${mark}\\${stop}]*(?:\\[^][^${mark}\\${stop}]*){0,9999}${mark}?`;
const STRINGS = `${quoted('"')}|${quoted("'")}`;
const LONG_STRING = `"""[^]*?(?:"""|$)|'''[^]*?(?:'''|$)`;
const CHARACTER = String.raw`'\\?.'`;
/** What stands in `${…}` may be a template too, whose first backtick does not end the outer one. */
const HOLE = String.raw`\$\{(?:[^\x60'"{}]|\x60[^\x60]{0,2000}\x60|'[^'\n]{0,200}'|"[^"\n]{0,200}"|(?<!\$)\{){0,500}\}`;
const TEMPLATE = String.raw`\x60[^\x60\\$]*(?:(?:\\[^]|${HOLE}|\$)[^\x60\\$]*){0,9999}\x60?`;
/** A slash divides, unless it stands where a value starts. A formatter may put that on a line of its own. */
const BEFORE_VALUE = String.raw`(?:[(,=:?&|[\n]|=>|\breturn)[ \t]{0,40}!?`;
const CHARACTER_CLASS = String.raw`\[(?:[^\]\\\n]|\\.){0,100}\]`;
const REGULAR_EXPRESSION = String.raw`/(?<=${BEFORE_VALUE}/)(?![/*>])(?:[^/[\\\n]|\\.|${CHARACTER_CLASS}){1,200}/(?![/*])`;
const SLASHES = String.raw`(?<![:\\])//.*|(?<![\w*./])/\*[^]*?(?:\*/|$)`;
const HASH = String.raw`(?<!\S)#.*`;
const DOCSTRING = String.raw`(?=["'])(?<=(?:^|:\r?\n|\n\r?\n|^#.{0,200}\n)[ \t]{0,40}r?)(?:${LONG_STRING})`;

/** Each matches a comment, or in its first group a literal to keep, so that the `#` of `"a # b"` starts no comment. */
export const COMMENTS = {
  script: new RegExp(`(${STRINGS}|${TEMPLATE}|${REGULAR_EXPRESSION})|${SLASHES}`, 'g'),
  slashes: new RegExp(`(${LONG_STRING}|${STRINGS}|\`[^\`]*\`?)|${SLASHES}`, 'g'),
  rust: new RegExp(`(r#+"[^]*?(?:"#|$)|${CHARACTER}|${quoted('"', '')})|${SLASHES}`, 'g'),
  python: new RegExp(`${DOCSTRING}|(${LONG_STRING}|${STRINGS})|#.*`, 'g'),
  hash: new RegExp(`(${STRINGS})|${HASH}`, 'g'),
  dashes: new RegExp(`(${STRINGS})|--.*`, 'g'),
};

export const blank = (text: string): string => text.replace(/[^\r\n]+/g, (line) => ' '.repeat(line.length));

export function blankComments(text: string, comments: RegExp): string {
  return text.replace(comments, (found, kept?: string) => kept ?? blank(found));
}
