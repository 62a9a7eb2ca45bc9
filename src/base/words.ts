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

/** A sentence, with its leading space, that offers the nearest candidate. Empty when there is none. */
export function didYouMean(word: string, candidates: Iterable<string>): string {
  const best = nearest(word, candidates);
  return best === undefined ? '' : ` Did you mean ${quote(best)}?`;
}
