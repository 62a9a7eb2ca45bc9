import { asRecord, asText, groupBy, once, remember } from '../base/collections.js';
import { gather, isPartialClone } from '../git/blobs.js';
import type { Graph } from '../graph/graph.js';
import { unscoped } from '../graph/manifest.js';
import { foldersAbove, nameOf } from '../tree/paths.js';
import { scanIfPossible, type Tree } from '../tree/tree.js';
import { CodeFile } from './code/code-file.js';
import { isCode } from './code/definitions.js';
import type { Page } from '../pages/page.js';
import { readDocuments } from '../tree/read-documents.js';
import { roleOf } from '../tree/roles.js';
import { longestPiece, sieveFor } from '../base/terms.js';

/** Something to look for in today's code. */
export interface Probe {
  /** A file that has it holds one of these. */
  needles: string[];
  isIn: (code: CodeFile) => boolean;
}

const LARGEST_SEARCHED = 4 * 1024 * 1024;
const MOST_FETCHED = 5_000;
const TOOLING = /^(?:\.github|scripts|tools)\/[^/]+$|^\.github\//;
const PROGRAM_MANIFEST = /(?:^|\/)(?:pyproject\.toml|setup\.cfg|Cargo\.toml|go\.mod|[^/]+\.csproj)$/;
const PROGRAM_NAME =
  /^(?:name = "|module \S+\/)([\w-]+)|^"?([\w-]+)"? ?= ?"[\w.]+:\w+"|<(?:ToolCommandName|AssemblyName)>([\w.-]+)</gm;

/** Questions about the repository as it is today. None is worked out until a skill names something that a change lost. */
export class Codebase {
  private readonly productFiles = once(() =>
    this.tree.files.paths.filter((path) => roleOf(path) === 'product' && this.tree.files.isFile(path)),
  );
  private readonly pythonModules = once(
    () =>
      new Set(
        this.tree.files.paths.filter((path) => path.endsWith('.py')).flatMap((path) => path.slice(0, -3).split('/')),
      ),
  );
  private readonly moduleNames = once(
    () =>
      new Set(
        this.productFiles()
          .filter(isCode)
          .map((path) => nameOf(path.replace(/(?:\/(?:index|mod|route|\+server))?\.\w+$/, ''))),
      ),
  );
  private readonly skillFolders = once(
    () => new Set(this.graph.skills.filter(({ primary, dir }) => !primary && dir !== '').map(({ dir }) => dir)),
  );

  private readonly filesByWord = once(async () => {
    const holders = new Map<string, CodeFile[]>();
    await this.tree.scan(this.productFiles(), (path, size) =>
      size > LARGEST_SEARCHED
        ? undefined
        : gather(size, (bytes) => {
            const code = new CodeFile(path, bytes.toString());
            for (const word of new Set(code.text.match(/[\w$]+/g))) remember(holders, word, () => []).push(code);
          }),
    );
    return holders;
  });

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
    /** With `remembers`, the code is read once and kept, for a caller that asks many times. */
    private readonly options = { remembers: false },
  ) {}

  /** Whether an import leads to this repository's own code. */
  readonly isOwnModule = (specifier: string): boolean =>
    /^(?:[.~#]|[@$]\/|\$lib|src\/)/.test(specifier) || this.graph.manifestsByName.has(splitSpecifier(specifier).name);

  readonly isOwnPython = (module: string): boolean =>
    module.startsWith('.') || this.pythonModules().has(module.replace(/\..*/, ''));

  /** Frameworks make commands and routes of the names of files, which no code then spells out. */
  hasModule(name: string): boolean {
    return this.moduleNames().has(name);
  }

  /** Whether a file is no concern of this skill: the script of another, even one that is gone, or a tool for contributors. */
  belongsToAnother(path: string, page: Page): boolean {
    const { dir } = page.skill;
    const owner =
      foldersAbove(path).find((folder) => this.skillFolders().has(folder)) ??
      /^(.*\bskills\/[^/]+)\/scripts\//.exec(path)?.[1];
    if (owner !== undefined) return nameOf(owner) !== nameOf(dir) || (owner !== dir && this.skillFolders().has(owner));
    return (
      TOOLING.test(path) &&
      dir !== '' &&
      !page.isForContributors &&
      !page.hasSource(path) &&
      !page.skill.parsed.text.includes(nameOf(path))
    );
  }

  /** The probes that no file of the product answers, and none when that cannot be told. One pass over the files serves them all. */
  async absent<T extends Probe>(probes: Iterable<T>): Promise<T[]> {
    const pending = new Set(probes);
    const wouldFetchTooMany = (): boolean =>
      !this.tree.onDisk && this.productFiles().length > MOST_FETCHED && isPartialClone(this.tree.repository.root);
    if (pending.size === 0 || wouldFetchTooMany()) return [];
    if (this.options.remembers) {
      const holders = await this.filesByWord();
      const isPresent = (probe: T): boolean =>
        probe.needles.some((needle) => holders.get(longestPiece(needle))?.some(probe.isIn));
      return [...pending].filter((probe) => !isPresent(probe));
    }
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
