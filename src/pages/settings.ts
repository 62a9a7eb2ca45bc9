import { escapeRegExp, partsOf, settingWords } from '../base/terms.js';

/** How a page writes a setting and its value. */

export const ON_AND_OFF = new Map([
  ['true', 'true|True|enabled|on(?= by)'],
  ['false', 'false|False|disabled|off'],
]);
/** A number that is unlikely to match by chance, such as 5173: four digits or more, and not ending in `00`. */
export const RARE_NUMBER = /^\d{2,}(?!00)\d\d$/;
/** A value that is enough to tell which setting is meant: a rare number that is no year, or a port, even 3000. */
export const isTellingNumber = (name: string, value: string): boolean =>
  RARE_NUMBER.test(value)
    ? !/^(?:19|20)\d\d$/.test(value) || value > '2040'
    : /^\d{4,5}$/.test(value) && settingWords(name).includes('port');

/** The words of a sentence, as a setting's name would have them. */
export const wordsSaidIn = (text: string): string[] => partsOf(text.replace(/\btimes? out\b/gi, 'timeout'));

/** The source of a pattern for the value. A string must stand in quotes. */
export function spellingOf(value: string): string {
  const isNumber = /^[\d.]+$/.test(value);
  return (
    ON_AND_OFF.get(value.toLowerCase()) ??
    (isNumber
      ? escapeRegExp(value).replace(/(?<=^\d+)(?=(?:\d{3})+$)/g, ',?')
      : `(?<=[\`"'])${escapeRegExp(value)}(?=[\`"'])`)
  );
}

/** The words of a setting's name, at the start of a code span or a cell, or as a flag. */
export const settingAsCode = (words: readonly string[]): RegExp =>
  new RegExp(`(?:[\`|] ?|--)(?:[\\w.]+\\.|default_?)?${words.join('[-_]?')}(?:[-_]?(?:ms|secs?|seconds))?\\b`, 'i');
