// The published types depend on arborist's, and npm-packlist reads only these fields of its tree.
declare module 'npm-packlist' {
  interface PackageTree {
    path: string;
    package: Record<string, unknown>;
    isProjectRoot: boolean;
    edgesOut: Map<string, never>;
  }
  export interface IgnoreRule {
    negate: boolean;
    globParts: string[][];
    match(path: string, partial?: boolean): boolean;
  }

  /** The parts that are overridden. The version is pinned, and tests hold the result to npm's. */
  interface Walker {
    tree: PackageTree;
    ignoreRules: Record<string | symbol, IgnoreRule[] | undefined>;
    onReadIgnoreFile(file: string | symbol, data: string, then: () => void): void;
    walker(entry: string, options: object, done: () => void): void;
    walkerOpt(entry: string, options: object): object;
    sort(a: string, b: string): number;
    on(event: 'done', listener: (files: string[]) => void): this;
    on(event: 'error', listener: (error: Error) => void): this;
    start(): this;
  }

  const packlist: { Walker: new (tree: PackageTree, options: object) => Walker };
  export default packlist;
}
