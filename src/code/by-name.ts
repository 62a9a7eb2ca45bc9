import { matchesIn, wordAt, type FactSheet } from './fact-sheet.js';

const DECLARED = [
  /\b(?:class|interface|enum|struct|record|trait|protocol|module|object|type|message|function|func|fun|fn|def) (?:self\.)?([A-Za-z_]\w*)/dg,
  /^(?:export |readonly |#define |(?:export |pub )?(?:const|val|let|var) )?([A-Za-z_]\w*)\b(?: ?=(?!=)|\(\) ?\{|(?<=#define \w+))/dgm,
  /\b(?:public|internal|protected|private(?= [^=(){};\n]{0,200}\()) [^=(){};\n]{0,200}?(\w+) ?(?:[(={;]|$)/dgm,
];
/** After `extends`, `override` and the like, a name belongs to a base type, and so may well be a library's. */
const INHERITED =
  /(?:@Override\s[^(){};=]*|\boverride [^(){};=\n]*|\b(?:extends|implements|throws) [\w.,<> ]*|\bclass \w+ ?: [\w.,<> ]*)$/;
const REACH_OF_MODIFIER = 150;
const CASE_ARM =
  /^[ \t]*(?:case |when )?(["']?-[\w=*-]+["']?(?:[ |,]{1,3}["']?-[\w=*-]+["']?){0,8}) {0,3}(?:\)|:|->|=>|(?<=["'])$)/dgm;
/** A shell's `case` on its first argument, as far as its first `esac` at the same depth. */
const CASE_OF_COMMAND =
  /^([ \t]{0,20})case "?\$\{?(?:1|\w*(?:cmd|command)|action|verb)\b.* in\s*?(?=\n)([^]*?)(?:\n\1esac\b|(?![^]))/dgim;
const ARM_OF_WORDS = /^[ \t]*((?:["']?[\w:-]*["']? ?\| ?){0,9}["']?[\w:-]+["']?)\)/dgm;
const COMMAND_NAME = /(?<![\w:-])([a-z][\w:-]+)/dg;
const FLAG_NAME = /(?<![\w-])--?(\w[\w-]*)/dg;
const VARIABLE =
  /(?:\b(?:getenv|GetEnvironmentVariable|ENV\.fetch)\(["']|ENV\[["']|\$env:|\benv\.|\$\{(?=\w+:?[-?=]))([A-Z][A-Z\d_]+)\b/dg;
/** An unindented `PORT=8080` or `PORT=${PORT:-8080}`, or a constant anywhere, as in `const int PORT = 8080;`. */
const GIVEN_VALUE =
  /(?:^(?:export |readonly )?|\b(?:const|static final|static readonly|static let)(?: [\w?]+)? )([A-Za-z_]\w*)(?:: \w+)? ?= ?(?:"?\$\{\w+:?[-=]([\w./:-]+)\}"?|(\d[\d_]*(?:\.\d+)?|true|false)|["']([\w./:-]+)["']);? *\r?$/dgm;

/** For a language with no parser here, and a file too large for one. It finds the usual spellings, and proves no absence. */
export function readByName(sheet: FactSheet, bare: string): void {
  const declared = new Map(DECLARED.flatMap((form) => matchesIn(bare, form)).map((word) => [word.start, word]));
  for (const word of declared.values()) {
    const before = bare.slice(Math.max(0, word.start - REACH_OF_MODIFIER), word.start);
    const visible = !word.name.startsWith('_') && !/private .*$/.test(before);
    if (!INHERITED.test(before)) sheet.add('definition', word, { visible });
  }
  for (const arm of matchesIn(bare, CASE_ARM)) for (const flag of matchesIn(arm, FLAG_NAME)) sheet.add('flag', flag);
  for (const { 2: name = '', indices } of bare.matchAll(CASE_OF_COMMAND))
    for (const arm of matchesIn(wordAt(name, indices?.[2]?.[0] ?? 0), ARM_OF_WORDS))
      for (const command of matchesIn(arm, COMMAND_NAME)) sheet.add('command', command);
  for (const variable of matchesIn(bare, VARIABLE)) sheet.add('variable', variable);
  for (const { 1: name = '', 2: fallback, 3: plain, 4: string, indices } of bare.matchAll(GIVEN_VALUE)) {
    const value = fallback ?? string ?? plain?.replaceAll('_', '');
    sheet.add('setting', wordAt(name, indices?.[1]?.[0] ?? 0), { value });
  }
}
