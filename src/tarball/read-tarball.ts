import { createHash } from 'node:crypto';
import { createReadStream } from 'node:fs';
import { isDeepStrictEqual } from 'node:util';
import { list } from 'tar/list';
import { asRecord } from '../base/collections.js';
import { decode } from '../base/decode.js';
import { parseJson } from '../base/json.js';

/** A real `.tgz`. */
export interface Tarball {
  path: string;
  size: number;
  integrity: string;
  shasum: string;
  /** The SHA-256 of each file, by its path inside the package. */
  files: Map<string, string>;
  manifest: Record<string, unknown>;
}

export async function checksumsOf(path: string): Promise<Pick<Tarball, 'size' | 'integrity' | 'shasum'>> {
  const [sha512, sha1] = [createHash('sha512'), createHash('sha1')];
  let size = 0;
  for await (const chunk of createReadStream(path) as AsyncIterable<Buffer>) {
    sha512.update(chunk);
    sha1.update(chunk);
    size += chunk.length;
  }
  return { size, integrity: `sha512-${sha512.digest('base64')}`, shasum: sha1.digest('hex') };
}

export async function readTarball(path: string): Promise<Tarball> {
  const files = new Map<string, string>();
  const manifestChunks: Buffer[] = [];
  await list({
    file: path,
    strict: true,
    onReadEntry(entry) {
      // npm installs regular files only, and drops the first folder of each path.
      if (!['File', 'OldFile', 'ContiguousFile'].includes(entry.type)) return;
      const name = entry.path.slice(entry.path.indexOf('/') + 1);
      const hash = createHash('sha256');
      entry.on('data', (chunk) => {
        hash.update(chunk);
        if (name === 'package.json') manifestChunks.push(chunk);
      });
      entry.on('end', () => files.set(name, hash.digest('hex')));
    },
  });
  const parsed = parseJson(decode(Buffer.concat(manifestChunks)).text);
  return { path, ...(await checksumsOf(path)), files, manifest: 'value' in parsed ? asRecord(parsed.value) : {} };
}

/** Compression differs between platforms, and pnpm writes a manifest's keys in no fixed order. */
export function sameFiles(a: Tarball, b: Tarball): boolean {
  const sameHashes =
    a.files.size === b.files.size &&
    [...a.files].every(([name, hash]) => name === 'package.json' || b.files.get(name) === hash);
  return sameHashes && isDeepStrictEqual(a.manifest, b.manifest);
}
