import picomatch from 'picomatch';
import { stepwiseMatcher } from './stepwise-glob.js';

export function isGlob(path: string): boolean {
  return /[*?[{]/.test(path);
}

/** The folders of a glob that come before its first wildcard. */
export function globBase(glob: string): string {
  return glob.slice(0, Math.max(0, glob.lastIndexOf('/', glob.search(/[*?[{]/))));
}

/** picomatch makes a regular expression, whose time multiplies with each wildcard and each choice. */
function isSafeAsRegExp(glob: string): boolean {
  const stars = (text: string): number => text.match(/\*+/g)?.length ?? 0;
  return stars(glob) <= 3 && glob.split('{').length <= 4 && glob.split('/').every((segment) => stars(segment) <= 2);
}

/** In `owner/repo:**`, the stars start a path. */
const UPSTREAM_ROOT = /^[\w.-]+\/[\w.-]+:(?=\*\*)/;

/** A glob that cannot be compiled matches nothing. */
export function globMatcher(glob: string): (path: string) => boolean {
  const root = UPSTREAM_ROOT.exec(glob)?.[0];
  if (root !== undefined) {
    const matches = globMatcher(glob.slice(root.length));
    return (path) => path.startsWith(root) && matches(path.slice(root.length));
  }
  if (!isSafeAsRegExp(glob)) return stepwiseMatcher(glob);
  try {
    // Parentheses are route groups in many projects, never patterns.
    const matches = picomatch(glob.replace(/[()]/g, '\\$&'), {
      dot: true,
      noextglob: true,
      nonegate: true,
      windows: false,
    });
    return (path) => matches(path);
  } catch {
    return () => false;
  }
}

/** Matches a path that a pattern names, or that lies in a folder that it names. A later `!pattern` takes paths back out. */
export function pathMatcher(patterns: readonly string[]): (path: string) => boolean {
  const rules = patterns.map((pattern) => {
    const glob = pattern
      .replaceAll('\\', '/')
      .replace(/^!?(?:\.?\/)?/, '')
      .replace(/\/$/, '');
    return { wanted: !pattern.startsWith('!'), itself: globMatcher(glob), inside: globMatcher(`${glob}/**`) };
  });
  return (path) => rules.findLast(({ itself, inside }) => itself(path) || inside(path))?.wanted ?? false;
}
