import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { findUpwards } from './repository.js';
import { eachLine, git, gitOrEmpty } from './run-git.js';

/** Receives one file. A chunk is valid only during the call. */
export interface Sink {
  write(chunk: Buffer): void;
  end(): void;
}

/** Streams blobs through one git process. Returns the indexes of those that the repository lacks. */
export async function streamBlobs(
  cwd: string,
  oids: readonly string[],
  open: (index: number, size: number) => Sink | undefined,
): Promise<number[]> {
  if (oids.length === 0) return [];
  if (oids.length > 1 && isPartialClone(cwd)) await fetchTogether(cwd, oids);
  const missing: number[] = [];
  let index = 0;
  let header = '';
  let sink: Sink | undefined;
  /** Bytes of the current blob still to come, with the newline that follows it. */
  let remaining = 0;

  const readHeader = (chunk: Buffer, at: number): number => {
    const end = chunk.indexOf(0x0a, at);
    header += chunk.toString('latin1', at, end === -1 ? chunk.length : end);
    if (end === -1) return chunk.length;
    const size = header.split(' ')[2];
    if (size === undefined) missing.push(index);
    else [sink, remaining] = [open(index, Number(size)), Number(size) + 1];
    header = '';
    index++;
    return end + 1;
  };

  const readContent = (chunk: Buffer, at: number): number => {
    const end = Math.min(chunk.length, at + remaining);
    remaining -= end - at;
    sink?.write(chunk.subarray(at, remaining === 0 ? end - 1 : end));
    if (remaining === 0) sink?.end();
    return end;
  };

  await git(cwd, ['cat-file', '--batch', '--buffer'], {
    input: `${oids.join('\n')}\n`,
    onData: (chunk) => {
      for (let at = 0; at < chunk.length;) at = remaining > 0 ? readContent(chunk, at) : readHeader(chunk, at);
    },
  });
  return missing;
}

/** In bytes. One that the repository lacks is left out. */
export async function sizesOfBlobs(cwd: string, wanted: readonly string[]): Promise<Map<string, number>> {
  const [oids, sizes] = [[...new Set(wanted)], new Map<string, number>()];
  if (isPartialClone(cwd)) await fetchTogether(cwd, oids);
  const take = (line: string): void => {
    const [oid = '', , size] = line.split(' ');
    if (size !== undefined) sizes.set(oid, Number(size));
  };
  await eachLine(cwd, ['cat-file', '--batch-check', '--buffer'], take, { input: `${oids.join('\n')}\n` });
  return sizes;
}

/** A clone made with a filter lacks blobs, which git fetches when they are read. */
export function isPartialClone(cwd: string): boolean {
  const packs = join(findUpwards(cwd, ['.git']) ?? cwd, '.git', 'objects', 'pack');
  return existsSync(packs) && readdirSync(packs).some((name) => name.endsWith('.promisor'));
}

/** Left to itself, git would make one request for each. If this fails, so does reading them, with git's own words. */
function fetchTogether(cwd: string, oids: readonly string[]): Promise<string> {
  const quietly = ['--no-tags', '--no-write-fetch-head', '--recurse-submodules=no', '--filter=blob:none', '--stdin'];
  const input = oids.filter((oid) => /^(?!0+$)[0-9a-f]+$/.test(oid)).join('\n');
  return input
    ? gitOrEmpty(cwd, ['-c', 'fetch.negotiationAlgorithm=noop', 'fetch', 'origin', ...quietly], { input })
    : Promise.resolve('');
}

/** A sink for a whole file. Most arrive in one chunk and are not copied, so the bytes are valid only during the call. */
export function gather(size: number, done: (bytes: Buffer) => void): Sink {
  let bytes: Buffer | undefined;
  let filled = 0;
  return {
    write(chunk) {
      if (size > 0 && !bytes && chunk.length === size) done(chunk);
      else if (chunk.length > 0) filled += chunk.copy((bytes ??= Buffer.allocUnsafe(size)), filled);
    },
    end() {
      if (bytes || size === 0) done(bytes?.subarray(0, filled) ?? Buffer.alloc(0));
    },
  };
}

/** Whole blobs by id, through one git process. One that is missing, or over `mostBytes`, is left out. */
export async function readBlobs<T>(
  cwd: string,
  wanted: Iterable<string | undefined>,
  mostBytes: number,
  convert: (bytes: Buffer) => T,
): Promise<Map<string, T>> {
  const oids = [...new Set(wanted)].filter((oid) => oid !== undefined);
  const blobs = new Map<string, T>();
  await streamBlobs(cwd, oids, (index, size) =>
    size > mostBytes ? undefined : gather(size, (bytes) => blobs.set(oids[index] ?? '', convert(bytes))),
  );
  return blobs;
}
