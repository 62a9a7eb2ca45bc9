import { distance } from 'fastest-levenshtein';

export function number(value: number): string {
  return String(value).replace(/\B(?=(\d{3})+$)/g, ',');
}

export function count(value: number, noun: string): string {
  return `${number(value)} ${noun}${value === 1 ? '' : 's'}`;
}

export function clip(text: string, length: number): string {
  return text.length <= length ? text : `${text.slice(0, length - 1).replace(/[\ud800-\udbff]$/, '')}…`;
}

/** Marks a name or a path inside a message. Renderers turn the marks into code spans. */
export function quote(text: string): string {
  return `\`${clip(text, 300)}\``;
}

export function quoteList(items: readonly string[], most = 10): string {
  const shown = items.slice(0, most).map(quote).join(', ');
  return items.length > most ? `${shown} and ${number(items.length - most)} more` : shown;
}

const MOST_COMPARED = 200;

export function nearest(word: string, candidates: Iterable<string>): string | undefined {
  const wanted = word.slice(0, MOST_COMPARED).toLowerCase();
  let best: string | undefined;
  let bestDistance = Infinity;
  for (const candidate of candidates) {
    const gap = distance(wanted, candidate.slice(0, MOST_COMPARED).toLowerCase());
    if (gap < bestDistance) [best, bestDistance] = [candidate, gap];
  }
  return best;
}

/** A slip of a key or two, or a word that was cut short. */
function isClose(word: string, candidate: string): boolean {
  const [typed = '', meant = ''] = [word, candidate].map((text) =>
    text.slice(0, MOST_COMPARED).toLowerCase().replace(/^-+/, ''),
  );
  const isSwapped = typed.length === meant.length && [...typed].sort().join('') === [...meant].sort().join('');
  const allowed = Math.min(3, Math.floor(typed.length / 3)) + Number(isSwapped);
  return distance(typed, meant) <= allowed || (typed.length > 2 && meant.startsWith(typed));
}

/** A sentence, with its leading space, that offers a close candidate. Empty when there is none. */
export function didYouMean(word: string, candidates: Iterable<string>): string {
  return offer(
    nearest(
      word,
      [...candidates].filter((candidate) => isClose(word, candidate)),
    ),
  );
}

export function offer(word: string | undefined): string {
  return word === undefined ? '' : ` Did you mean ${quote(word)}?`;
}
