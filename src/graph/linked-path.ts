import { decodeLoosely } from '../base/decode.js';
import { parentOf, resolveWritten } from '../tree/paths.js';
import type { Skill } from './graph.js';

/** A URL, an anchor, a route of a site, or a template's placeholder. */
const NOT_A_FILE = /^(?:[a-z][a-z\d+.-]*:|[#/?~]|www\.|\.\.\.|$)|[{}<>$*…]/i;

/** The path that a link of a skill leads to. Undefined when it names nothing in the repository. */
export function linkedPath({ file }: Pick<Skill, 'file'>, destination: string): string | undefined {
  const written = decodeLoosely(destination.split(/[#?]/, 1)[0] ?? '');
  return NOT_A_FILE.test(written) || written.includes('\0') ? undefined : resolveWritten(parentOf(file), written);
}
