import { asRecord, asText, groupBy, remember } from '../base/collections.js';
import type { Graph } from '../graph/graph.js';
import { commandsAmong, type Invocation, PACKAGE_MANAGER } from '../pages/invocations.js';
import type { Page } from '../pages/page.js';
import { runsBare } from '../pages/script-runs.js';
import { resolveWritten } from '../tree/paths.js';
import type { Codebase } from './codebase.js';

/** `pnpm capture --all` hands its words to the file that the script `capture` runs. */

const RUNS_ONE_FILE =
  /^(?:npx )?(?:node|tsx|ts-node|bun|python3?|bash)(?: run| -[\w=.-]+)* ([\w./-]+\.\w+)(?: [^&|;]*)?$/;
const FILE_OR_RUNNER = /[\w.]\/\w|\w\.\w|^(?:node|tsx|uv|poetry|go|cargo|deno|turbo|nx|make)$/;
/** What a script runs shows in this many words. */
const LEADING_WORDS = 3;

interface PackageScript {
  name: string;
  command: string;
  /** Empty unless it runs one file. */
  file: string;
}

type ScriptIndex = Record<'byName' | 'byFile', Map<string, PackageScript[]>>;

const known = new WeakMap<Graph, ScriptIndex>();

function scriptsOf(graph: Graph): ScriptIndex {
  return remember(known, graph, () => {
    const all = [...graph.manifests.values()].flatMap(({ dir, data }) =>
      Object.entries(asRecord(data.scripts)).map(([name, script]) => {
        const command = asText(script) ?? '';
        const written = RUNS_ONE_FILE.exec(command)?.[1];
        return { name, command, file: (written && resolveWritten(dir, written)) ?? '' };
      }),
    );
    return { byName: groupBy(all, ({ name }) => name), byFile: groupBy(all, ({ file }) => file) };
  });
}

export const scriptsRunning = (path: string, { graph }: Codebase): string[] =>
  (scriptsOf(graph).byFile.get(path) ?? []).map(({ name }) => name);

/** Each script of this name runs a tool such as `tsc`, and no file, program or other script of this repository. */
export function runsOnlyTools(name = '', programs: ReadonlySet<string>, { graph }: Codebase): boolean {
  const isOurs = (word: string): boolean =>
    FILE_OR_RUNNER.test(word) || programs.has(word) || PACKAGE_MANAGER.test(word);
  return (
    scriptsOf(graph)
      .byName.get(name)
      ?.every(({ command }) => !command.split(' ').slice(0, LEADING_WORDS).some(isOurs)) ?? false
  );
}

/** Turns `pnpm capture --all` into `scripts/capture.ts --all`, if that script runs one file. Other lines are kept. */
export function pastPackageScript(line: Invocation, page: Page, { graph, tree }: Codebase): Invocation {
  const { program, rest } = line;
  // npm keeps the flags for itself, unless they follow `--`.
  const handsOn = program.name !== 'npm' || rest.some(({ name }) => name === '--');
  if (!page.isForContributors || !PACKAGE_MANAGER.test(program.name) || !handsOn) return line;
  const at = rest.findIndex(({ name }) => name !== 'run');
  const [script, rival] = (rest[at] && scriptsOf(graph).byName.get(rest[at].name)) ?? [];
  if (!script || rival || (at === 0 && !runsBare(program.name, script.name)) || !tree.files.isFile(script.file))
    return line;
  const words = rest.slice(at + 1).filter(({ name }) => name !== '--');
  return { ...line, program: { ...program, name: script.file }, commands: commandsAmong(words), rest: words };
}
