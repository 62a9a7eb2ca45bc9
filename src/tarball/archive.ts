import { gzipSync } from 'node:zlib';
import { Header } from 'tar/header';
import { Pax } from 'tar/pax';

export interface ArchiveFile {
  path: string;
  content: Buffer;
  executable: boolean;
}

const BLOCK = 512;
const GZIP_SYSTEM_BYTE = 9;
const UNKNOWN_SYSTEM = 255;

/** A `.tar.gz` of regular files. It holds no clock time, owner or platform, so the same files give the same bytes. */
export function createArchive(files: readonly ArchiveFile[], mtime = new Date(0)): Buffer {
  const parts = files.flatMap(({ path, content, executable }) => {
    const block = Buffer.alloc(BLOCK);
    const header = new Header({
      path,
      type: 'File',
      size: content.length,
      mode: executable ? 0o755 : 0o644,
      uid: 0,
      gid: 0,
      mtime,
    });
    const needsLongName = header.encode(block, 0);
    const padding = Buffer.alloc((BLOCK - (content.length % BLOCK)) % BLOCK);
    return [...(needsLongName ? [new Pax({ path }).encode()] : []), block, content, padding];
  });
  const archive = gzipSync(Buffer.concat([...parts, Buffer.alloc(2 * BLOCK)]), { level: 9 });
  archive[GZIP_SYSTEM_BYTE] = UNKNOWN_SYSTEM;
  return archive;
}
