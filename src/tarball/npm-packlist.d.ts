// The published types depend on arborist's, and npm-packlist reads only these fields of its tree.
declare module 'npm-packlist' {
  interface PackageTree {
    path: string;
    package: Record<string, unknown>;
    isProjectRoot: boolean;
    edgesOut: Map<string, never>;
  }
  export default function packlist(
    tree: PackageTree,
    options?: { prefix: string; workspaces: string[] },
  ): Promise<string[]>;
}
