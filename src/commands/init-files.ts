import { existsSync, lstatSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { decode } from '../base/decode.js';
import type { Repository } from '../git/repository.js';
import { DEFAULT_ACTION } from '../model/well-known.js';
import type { Head } from '../staleness/head.js';
import { pathOnDisk } from '../tree/write.js';

/** The files that `init` would write, beside the baseline. Nothing here writes. */

const LOCAL_STATE = ['install.json', 'materialization-state.json', 'dev-session.json'].map(
  (name) => `.agentpack/${name}`,
);

export interface PlannedFile {
  path: string;
  /** Where it goes on disk. */
  file: string;
  /** Undefined for a file that is left as it is. */
  content?: string | Buffer;
}

export function readIfFile(file: string): string {
  return lstatSync(file, { throwIfNoEntry: false })?.isFile() ? readFileSync(file, 'utf8') : '';
}

/** With no `text`, only one that is there already counts. */
export function planWorkflow(
  { root, top = root }: Repository,
  path: string,
  text: string | undefined,
  uses: string,
): PlannedFile[] {
  const usual = join(top, path);
  const file = [usual, usual.replace(/yml$/, 'yaml')].find((name) => lstatSync(name, { throwIfNoEntry: false }));
  if (file === undefined) return text === undefined ? [] : [{ path, file: usual, content: text }];
  const found = readIfFile(file);
  const mended = found.replaceAll(`uses: ${DEFAULT_ACTION}`, `uses: ${uses}`);
  return [{ path, file, content: mended === found ? undefined : mended }];
}

export function planIgnoreLines({ graph, tree }: Head): PlannedFile[] {
  if (!graph.packages.some(({ convention }) => convention === 'agentpack')) return [];
  const file = pathOnDisk(tree, '.gitignore');
  const bytes = existsSync(file) ? readFileSync(file) : Buffer.alloc(0);
  const { text } = decode(bytes);
  const present = new Set(text.split('\n').map((line) => line.trim().replace(/^(?:\*\*)?\//, '')));
  const missing = LOCAL_STATE.filter((path) => !present.has(path));
  if (missing.length === 0) return [];
  const lineEnd = text.includes('\r\n') ? '\r\n' : '\n';
  const gap = text === '' ? [] : text.endsWith('\n') ? [''] : ['', ''];
  const added = [...gap, "# agentpack's local state. compiled.json is committed.", ...missing, ''].join(lineEnd);
  return [{ path: '.gitignore', file, content: Buffer.concat([bytes, Buffer.from(added)]) }];
}
