// A build takes a while, so dist/ records what it was built from, and a test run compares only that.
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join, sep } from 'node:path';

export const STAMP = 'stamp.txt';
const INPUTS = ['src', 'scripts/bundle', 'scripts/bundle.js', 'package-lock.json', 'tsconfig.json'];

/** The paths of the files at or under `path`, from `root`. Dot-files are an editor's or the system's. */
export function filesAt(root, path = '') {
  if (!statSync(join(root, path)).isDirectory()) return [path.replaceAll(sep, '/')];
  const names = readdirSync(join(root, path)).filter((name) => !name.startsWith('.'));
  return names.sort().flatMap((name) => filesAt(root, join(path, name)));
}

function digestOf(root, paths) {
  const hash = createHash('sha256');
  for (const path of paths)
    hash.update(`${path}\0${readFileSync(join(root, path), 'utf8').replaceAll('\r\n', '\n')}\0`);
  return hash.digest('hex');
}

export function stampOf(project, out) {
  const inputs = INPUTS.flatMap((path) => filesAt(project, path));
  const outputs = filesAt(out).filter((path) => path !== STAMP);
  return `inputs ${digestOf(project, inputs)}\noutputs ${digestOf(out, outputs)}\n`;
}

export function isFresh(project, out = join(project, 'dist')) {
  return existsSync(join(out, STAMP)) && readFileSync(join(out, STAMP), 'utf8') === stampOf(project, out);
}
