import { relative, sep } from 'node:path';
import { STAND_INS } from './stand-ins.js';

/** By each file that ncc wrote, the paths of the files that went into it. */
export function sourcesByFile({ chunks, chunkGraph }) {
  const sourcesOf = (chunk) =>
    chunkGraph
      .getChunkModules(chunk)
      .flatMap((joined) => joined.modules ?? joined)
      .flatMap(({ resource }) => resource ?? []);
  return new Map([...chunks].map((chunk) => [[...chunk.files][0], sourcesOf(chunk)]));
}

/** ncc numbers its files, so this tells a reader which holds what: our files by path, and packages by name. */
export function contentsOf(project, sources) {
  const nameOf = (file) => {
    const path = relative(project, file).replaceAll(sep, '/');
    return /.*node_modules\/((?:@[^/]+\/)?[^/]+)/.exec(path)?.[1] ?? path;
  };
  const lines = [...sources].flatMap(([file, paths]) =>
    paths
      .map(nameOf)
      .filter((name) => !name.startsWith(STAND_INS))
      .map((name) => `${name} ${file}\n`),
  );
  return [...new Set(lines)].sort().join('');
}
