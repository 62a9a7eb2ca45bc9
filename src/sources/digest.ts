import { createHash, type Hash } from 'node:crypto';
import { LIMITS } from '../base/limits.js';
import { gather, type Sink } from '../git/blobs.js';
import type { Tree } from '../tree/tree.js';
import { contentHashOf, type OwnPackages } from './content.js';

/** A file's hash as it is, and with its line ends turned. A binary file has no line ends. */
export interface Digest {
  raw: string;
  lf: string;
  /** These two are worked out only when a recorded hash matches neither of the others, or one is to be recorded. */
  crlf?: string;
  content?: string;
  /** For a Git LFS pointer, the hash of the content that it stands for. */
  lfs?: string;
  /** The file mixes LF and CRLF, so no other checkout would give its raw hash. */
  mixed: boolean;
  /** For a file of an upstream or a submodule, the commit that it was read at. */
  commit?: string;
}

const finish = (hash: Hash): string => `sha256:${hash.digest('hex')}`;

/** git's own test. */
const looksBinary = (firstChunk: Buffer): boolean => firstChunk.subarray(0, 8000).includes(0);

const LARGEST_POINTER = 1024;

function lfsHashIn(chunk: Buffer): string | undefined {
  if (chunk.length > LARGEST_POINTER || chunk[0] !== 0x76) return undefined;
  const pointer =
    /^version https:\/\/git-lfs\.github\.com\/spec\/v1\r?\n(?:ext-.*\r?\n)*oid (sha256:[0-9a-f]{64})\r?\nsize \d+\s*$/;
  return pointer.exec(chunk.toString('latin1'))?.[1];
}

export function digestText(text: string): Digest {
  const hash = finish(createHash('sha256').update(text));
  return { raw: hash, lf: hash, mixed: false };
}

/** Hashes a stream. A file without a carriage return, as most are, is hashed once. */
export function digestSink(withCrlf: boolean, done: (digest: Digest) => void): Sink {
  const raw = createHash('sha256');
  const crlf = withCrlf ? createHash('sha256') : undefined;
  let lf: Hash | undefined;
  let binary: boolean | undefined;
  let lfs: string | undefined;
  let sawBareLf = false;
  /** A carriage return that ended the last chunk, and may be half of a line end. */
  let held = '';

  return {
    write(chunk) {
      if (chunk.length === 0) return;
      if (binary === undefined) lfs = lfsHashIn(chunk);
      binary ??= looksBinary(chunk);
      if (!binary && !lf && chunk.includes(0x0d)) lf = raw.copy();
      raw.update(chunk);
      if (binary) return;
      if (!lf) sawBareLf ||= chunk.includes(0x0a);
      if (!lf && !crlf) return;

      const joined = held + chunk.toString('latin1');
      held = joined.endsWith('\r') ? '\r' : '';
      const text = held ? joined.slice(0, -1) : joined;
      sawBareLf ||= /(?<!\r)\n/.test(text);
      const unix = text.replaceAll('\r\n', '\n');
      lf?.update(unix, 'latin1');
      crlf?.update(unix.replaceAll('\n', '\r\n'), 'latin1');
    },
    end() {
      const rawHash = finish(raw);
      const lfHash = lf ? finish(lf.update(held)) : rawHash;
      const crlfHash = crlf && !binary ? finish(crlf.update(held)) : undefined;
      done({ raw: rawHash, lf: lfHash, crlf: crlfHash, lfs, mixed: sawBareLf && lfHash !== rawHash });
    },
  };
}

export function digestBytes(bytes: Buffer): Digest {
  let digest = digestText('');
  const sink = digestSink(true, (result) => (digest = result));
  sink.write(bytes);
  sink.end();
  return digest;
}

/** With `own`, each digest also gets its costly hashes. */
export async function digestFiles(
  tree: Tree,
  paths: readonly string[],
  own?: OwnPackages,
): Promise<Map<string, Digest>> {
  const digests = new Map<string, Digest>();
  await tree.scan(paths, (path, size) => {
    if (!own || size > LIMITS.normalised.bytes)
      return digestSink(own !== undefined, (digest) => digests.set(path, digest));
    return gather(size, (bytes) => {
      const digest = digestBytes(bytes);
      digests.set(path, { ...digest, content: digest.lfs ? undefined : contentHashOf(path, bytes, own) });
    });
  });
  return digests;
}
