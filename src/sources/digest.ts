import { createHash, type Hash } from 'node:crypto';
import type { Sink } from '../git/blobs.js';

/** A file's hash as it is, and with its line ends turned. A binary file has no line ends. */
export interface Digest {
  raw: string;
  lf: string;
  /** Only worked out when a recorded hash matches neither of the others. */
  crlf?: string;
  /** The file mixes LF and CRLF, so no other checkout would give its raw hash. */
  mixed: boolean;
}

const finish = (hash: Hash): string => `sha256:${hash.digest('hex')}`;

/** git's own test. */
const looksBinary = (firstChunk: Buffer): boolean => firstChunk.subarray(0, 8000).includes(0);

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
  let sawBareLf = false;
  /** A carriage return that ended the last chunk, and may be half of a line end. */
  let held = '';

  return {
    write(chunk) {
      if (chunk.length === 0) return;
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
      done({ raw: rawHash, lf: lfHash, crlf: crlfHash, mixed: sawBareLf && lfHash !== rawHash });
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
