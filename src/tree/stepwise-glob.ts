import picomatch from 'picomatch';
import { LIMITS } from '../base/limits.js';

/** Matches a glob of any number of wildcards, in time that grows with the lengths of the glob and the path. */

type Step<T> = 'any' | ((item: T) => boolean);

/** On a mismatch, only the last wildcard takes one item more. An earlier one never needs to. */
function follows<T>(steps: readonly Step<T>[], items: readonly T[]): boolean {
  let [step, item, lastWild, resumeAt] = [0, 0, -1, 0];
  while (item < items.length) {
    const wanted = steps[step];
    if (wanted === 'any') [lastWild, resumeAt] = [step++, item];
    else if (wanted?.(items[item] as T)) [step, item] = [step + 1, item + 1];
    else if (lastWild === -1) return false;
    else [step, item] = [lastWild + 1, ++resumeAt];
  }
  return steps.slice(step).every((rest) => rest === 'any');
}

function segmentStep(segment: string): Step<string> {
  if (segment === '**') return 'any';
  const steps = (segment.match(/\*+|\[[^\]]+\]|\\?[^]/gu) ?? []).map((token): Step<string> => {
    if (token.startsWith('*')) return 'any';
    if (token === '?') return () => true;
    return /^\[./.test(token)
      ? picomatch(token, { dot: true, nonegate: true })
      : (char) => char === token.replace(/^\\(?=.)/, '');
  });
  return (name) => follows(steps, [...name]);
}

/** Each way to choose from the braces. Undefined when there are too many. */
export function choicesOf(glob: string): string[] | undefined {
  const done: string[] = [];
  const pending = [glob];
  for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
    const { 0: braces, 1: list = '', index } = /\{([^{},]*,[^{}]*)\}/.exec(next) ?? { 0: undefined, 1: '', index: 0 };
    if (braces === undefined) done.push(next);
    else
      for (const choice of list.split(','))
        pending.push(next.slice(0, index) + choice + next.slice(index + braces.length));
    if (done.length + pending.length > LIMITS.globChoices) return undefined;
  }
  return done;
}

export function stepwiseMatcher(glob: string): (path: string) => boolean {
  const patterns = (choicesOf(glob) ?? []).map((choice) => choice.split('/').map(segmentStep));
  return (path) => patterns.some((steps) => follows(steps, path.split('/')));
}
