import { createHash } from 'node:crypto';
import { asRecord, isRecord } from '../base/collections.js';
import { decode, withUnixLineEnds } from '../base/decode.js';
import { NestingError } from '../markdown/blocks.js';
import { isMarkdown } from '../markdown/headings.js';
import { normalMarkdown } from '../markdown/normal-form.js';
import { nameOf } from '../tree/paths.js';

/** The version of the rules below. A hash made by other rules matches nothing, so its bytes decide. */
const CONTENT_RULES = 'v1';
const DEPENDENCY_FIELDS = ['dependencies', 'devDependencies', 'peerDependencies', 'optionalDependencies'];

/** The names of this repository's own packages. */
export type OwnPackages = Pick<ReadonlySet<string>, 'has'>;

/** A hash that no cosmetic change alters. Undefined for a file that is not text. */
export function contentHashOf(path: string, content: Buffer | string, own: OwnPackages): string | undefined {
  const text = typeof content === 'string' ? content : decode(content).text;
  if (text.includes('\0')) return undefined;
  return `${CONTENT_RULES}:${createHash('sha256')
    .update(withoutCosmetics(path, text, own))
    .digest('hex')}`;
}

export function isCurrentContentHash(hash: string | undefined): boolean {
  return hash?.startsWith(`${CONTENT_RULES}:`) ?? false;
}

/** Equal for two texts that differ only cosmetically. */
export function withoutCosmetics(path: string, text: string, own: OwnPackages = new Set()): string {
  const plain = withoutTrailingSpace(text);
  try {
    if (isMarkdown(path)) return normalMarkdown(plain);
    if (nameOf(path) === 'package.json') return withoutVersions(JSON.parse(plain), own);
    if (/\.json$/i.test(path)) return withoutLayout(plain);
  } catch (error) {
    // What does not parse is plain text.
    if (![NestingError, SyntaxError, RangeError].some((kind) => error instanceof kind)) throw error;
  }
  return plain;
}

function withoutTrailingSpace(text: string): string {
  const lines = withUnixLineEnds(text).split('\n');
  return lines
    .map((line) => line.trimEnd())
    .join('\n')
    .trimEnd();
}

/** Numbers and the order of keys stay as written. */
function withoutLayout(json: string): string {
  JSON.parse(json);
  return json.replace(/("[^"\\]*(?:\\.[^"\\]*)*")|\s+/g, '$1');
}

function withoutVersions(manifest: unknown, own: OwnPackages): string {
  if (!isRecord(manifest)) return JSON.stringify(manifest);
  for (const field of DEPENDENCY_FIELDS) {
    const ranges = asRecord(manifest[field]);
    for (const name of Object.keys(ranges)) if (own.has(name)) ranges[name] = '';
  }
  return JSON.stringify({ ...manifest, version: undefined });
}

/** No cosmetic change alters these, but for a version's. A number before a full stop may be a list's. */
export function sumOfLettersAndDigits(text: string): number {
  const bare = text.replace(/(?<!\d)\d+(?=[.)](?!\w))|[^A-Za-z\d]+/g, '');
  let sum = 0;
  for (let at = 0; at < bare.length; at++) sum += bare.charCodeAt(at);
  return sum;
}
