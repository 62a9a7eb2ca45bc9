import { asRecord, asText, groupBy, remember } from '../base/collections.js';
import type { Graph } from '../graph/graph.js';
import { commandsAmong, type Invocation, PACKAGE_MANAGER } from '../pages/invocations.js';
import type { Page } from '../pages/page.js';
import { resolveWritten } from '../tree/paths.js';
import type { Codebase } from './codebase.js';

/** `pnpm capture --all` hands its words to the file that the script `capture` runs. */

const RUNS_ONE_FILE =
  /^(?:npx )?(?:node|tsx|ts-node|bun|python3?|bash)(?: run| -[\w=.-]+)* ([\w./-]+\.\w+)(?: [^&|;]*)?$/;

interface PackageScript {
  name: string;
  /** Empty unless it runs one file. */
  file: string;
}

type ScriptIndex = Record<'byName' | 'byFile', Map<string, PackageScript[]>>;

const known = new WeakMap<Graph, ScriptIndex>();

function scriptsOf(graph: Graph): ScriptIndex {
  return remember(known, graph, () => {
    const all = [...graph.manifests.values()].flatMap(({ dir, data }) =>
      Object.entries(asRecord(data.scripts)).map(([name, script]) => {
        const written = RUNS_ONE_FILE.exec(asText(script) ?? '')?.[1];
        return { name, file: (written && resolveWritten(dir, written)) ?? '' };
      }),
    );
    return { byName: groupBy(all, ({ name }) => name), byFile: groupBy(all, ({ file }) => file) };
  });
}

export const scriptsRunning = (path: string, { graph }: Codebase): string[] =>
  (scriptsOf(graph).byFile.get(path) ?? []).map(({ name }) => name);

/** The line as it reaches that file, so `scripts/capture.ts --all`. Any other line stays as it is. */
export function pastPackageScript(line: Invocation, page: Page, { graph, tree }: Codebase): Invocation {
  const { program, rest } = line;
  // npm keeps the flags for itself, unless they follow `--`.
  const handsOn = program.name !== 'npm' || rest.some(({ name }) => name === '--');
  if (!page.isForContributors || !PACKAGE_MANAGER.test(program.name) || !handsOn) return line;
  const at = rest.findIndex(({ name }) => name !== 'run');
  const [script, rival] = (rest[at] && scriptsOf(graph).byName.get(rest[at].name)) ?? [];
  if (!script || rival || !tree.files.isFile(script.file)) return line;
  const words = rest.slice(at + 1).filter(({ name }) => name !== '--');
  return { ...line, program: { ...program, name: script.file }, commands: commandsAmong(words), rest: words };
}
