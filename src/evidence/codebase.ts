import { asRecord, asText, groupBy, once } from '../base/collections.js';
import { gather, isPartialClone } from '../git/blobs.js';
import type { Graph, Skill } from '../graph/graph.js';
import { unscoped } from '../graph/manifest.js';
import { foldersAbove } from '../tree/paths.js';
import { scanIfPossible, type Tree } from '../tree/tree.js';
import { CodeFile } from './code/code-file.js';
import { readDocuments } from './read-documents.js';
import { roleOf } from './roles.js';
import { longestPiece, sieveFor } from './terms.js';

/** Something to look for in today's code. */
export interface Probe {
  /** A file that has it holds one of these. */
  needles: string[];
  isIn: (code: CodeFile) => boolean;
}

const LARGEST_SEARCHED = 4 * 1024 * 1024;
const MOST_FETCHED = 5_000;
const PROGRAM_MANIFEST = /(?:^|\/)(?:pyproject\.toml|setup\.cfg|Cargo\.toml|go\.mod|[^/]+\.csproj)$/;
const PROGRAM_NAME =
  /^(?:name = "|module \S+\/)([\w-]+)|^"?([\w-]+)"? ?= ?"[\w.]+:\w+"|<(?:ToolCommandName|AssemblyName)>([\w.-]+)</gm;

/** Questions about the repository as it is today. None is worked out until a skill names something that a change lost. */
export class Codebase {
  private readonly productFiles = once(() =>
    this.tree.files.paths.filter((path) => roleOf(path) === 'product' && this.tree.files.isFile(path)),
  );
  private readonly skillFolders = once(
    () => new Set(this.graph.skills.filter(({ primary, dir }) => !primary && dir !== '').map(({ dir }) => dir)),
  );

  /** The commands that this repository installs. */
  readonly programs = once(async () => {
    const names = [...this.graph.manifests.values()].flatMap(({ data }) => programsOf(data));
    const manifests = await readDocuments(
      this.tree,
      this.productFiles().filter((path) => PROGRAM_MANIFEST.test(path)),
    );
    for (const text of manifests.values())
      for (const [, ...groups] of text.matchAll(PROGRAM_NAME)) names.push(groups.find(Boolean) ?? '');
    for (const path of this.productFiles()) names.push(/(?:^|\/)cmd\/([\w-]+)\/main\.go$/.exec(path)?.[1] ?? '');
    return new Set(names.filter(Boolean));
  });

  constructor(
    readonly tree: Tree,
    readonly graph: Graph,
  ) {}

  /** Whether an import leads to this repository's own code. */
  readonly isOwnModule = (specifier: string): boolean =>
    /^(?:[.~#]|[@$]\/|\$lib|src\/)/.test(specifier) || this.graph.manifestsByName.has(splitSpecifier(specifier).name);

  /** Whether a file is the script of a skill other than this one, whose names mean nothing here. */
  belongsToAnother(path: string, { dir }: Skill): boolean {
    const owner = foldersAbove(path).find((folder) => this.skillFolders().has(folder));
    return owner !== undefined && owner !== dir;
  }

  /** The probes that no file of the product answers, and none when that cannot be told. One pass over the files serves them all. */
  async absent<T extends Probe>(probes: Iterable<T>): Promise<T[]> {
    const pending = new Set(probes);
    const wouldFetchTooMany = (): boolean =>
      !this.tree.onDisk && this.productFiles().length > MOST_FETCHED && isPartialClone(this.tree.repository.root);
    if (pending.size === 0 || wouldFetchTooMany()) return [];
    const needlesOf = (probe: T): { needle: string; probe: T }[] =>
      probe.needles.map((needle) => ({ needle: longestPiece(needle), probe }));
    const byNeedle = groupBy([...pending].flatMap(needlesOf), ({ needle }) => needle);
    const mayHold = sieveFor(byNeedle.keys());

    const isWhole = await scanIfPossible(this.tree, this.productFiles(), (path, size) => {
      if (pending.size === 0 || size > LARGEST_SEARCHED) return undefined;
      return gather(size, (bytes) => {
        const text = bytes.toString();
        if (!mayHold(text)) return;
        const code = new CodeFile(path, text);
        const asked = new Set(
          [...new Set(text.match(/[\w$]+/g))].flatMap((word) => byNeedle.get(word) ?? []).map(({ probe }) => probe),
        );
        for (const probe of asked) if (pending.has(probe) && probe.isIn(code)) pending.delete(probe);
      });
    });
    return isWhole ? [...pending] : [];
  }
}

export function programsOf({ bin, name }: Record<string, unknown>): string[] {
  return typeof bin === 'string' ? [unscoped(asText(name) ?? '')] : Object.keys(asRecord(bin));
}

export function splitSpecifier(specifier: string): { name: string; subpath: string } {
  const name = specifier.split('/', specifier.startsWith('@') ? 2 : 1).join('/');
  return { name, subpath: `.${specifier.slice(name.length)}` };
}
