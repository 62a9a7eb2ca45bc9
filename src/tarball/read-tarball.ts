import { createHash } from 'node:crypto';
import { createReadStream } from 'node:fs';
import { isDeepStrictEqual } from 'node:util';
import type { ReadEntry } from 'tar';
import { list } from 'tar/list';
import { asRecord } from '../base/collections.js';
import { decode } from '../base/decode.js';
import { parseJson } from '../base/json.js';
import type { ArchiveFile } from './archive.js';

/** A real `.tgz`. */
export interface Tarball {
  path: string;
  size: number;
  integrity: string;
  shasum: string;
  /** The SHA-256 of each file, by its path inside the package. */
  files: Map<string, string>;
  /** How each file starts, which tells a key or an LFS pointer. */
  openings: Map<string, string>;
  executables: Set<string>;
  manifest: Record<string, unknown>;
  unpack: (wanted: (path: string, size: number) => boolean) => Promise<ArchiveFile[]>;
}

const OPENING_BYTES = 64;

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

/** npm installs regular files only, and drops the first folder of each path. */
function eachFile(file: string, take: (path: string, entry: ReadEntry) => void): Promise<void> {
  return list({
    file,
    strict: true,
    onReadEntry(entry) {
      if (['File', 'OldFile', 'ContiguousFile'].includes(entry.type))
        take(entry.path.slice(entry.path.indexOf('/') + 1), entry);
    },
  });
}

const isExecutable = ({ mode = 0 }: ReadEntry): boolean => (mode & 0o100) !== 0;

async function unpack(file: string, wanted: (path: string, size: number) => boolean): Promise<ArchiveFile[]> {
  const files: ArchiveFile[] = [];
  await eachFile(file, (path, entry) => {
    if (!wanted(path, entry.size)) return;
    const chunks: Buffer[] = [];
    entry.on('data', (chunk) => chunks.push(chunk));
    entry.on('end', () => files.push({ path, content: Buffer.concat(chunks), executable: isExecutable(entry) }));
  });
  return files;
}

export async function readTarball(path: string): Promise<Tarball> {
  const [files, openings, executables] = [new Map<string, string>(), new Map<string, string>(), new Set<string>()];
  const manifestChunks: Buffer[] = [];
  await eachFile(path, (name, entry) => {
    const hash = createHash('sha256');
    let opening = '';
    if (isExecutable(entry)) executables.add(name);
    entry.on('data', (chunk) => {
      hash.update(chunk);
      opening += chunk.toString('latin1', 0, OPENING_BYTES - opening.length);
      if (name === 'package.json') manifestChunks.push(chunk);
    });
    entry.on('end', () => {
      files.set(name, hash.digest('hex'));
      openings.set(name, opening);
    });
  });
  const parsed = parseJson(decode(Buffer.concat(manifestChunks)).text);
  const manifest = 'value' in parsed ? asRecord(parsed.value) : {};
  return {
    path,
    ...(await checksumsOf(path)),
    files,
    openings,
    executables,
    manifest,
    unpack: (wanted) => unpack(path, wanted),
  };
}

/** Compression differs between platforms, and pnpm writes a manifest's keys in no fixed order. */
export function sameFiles(a: Tarball, b: Tarball): boolean {
  const sameHashes =
    a.files.size === b.files.size &&
    [...a.files].every(([name, hash]) => name === 'package.json' || b.files.get(name) === hash);
  return sameHashes && isDeepStrictEqual(withoutDistTag(a.manifest), withoutDistTag(b.manifest));
}

/** A release under an old npm writes its dist-tag there. */
function withoutDistTag(manifest: Tarball['manifest']): Tarball['manifest'] {
  return { ...manifest, publishConfig: { ...asRecord(manifest.publishConfig), tag: undefined } };
}
