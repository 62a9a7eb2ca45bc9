/** `compiled.json` as agentpack writes it, with the fields that Skillgate adds. Unknown fields are kept as found. */

export interface StoredBinding {
  localName?: string;
  sourcePath: string;
  /** Added: the hash of a file or a section. Without it, the package's `sourceFiles` gives the hash. */
  hash?: string;
  /** Added: the hash that cosmetic changes leave alone. */
  contentHash?: string;
  /** Added: the same two for each file behind a folder or a glob. */
  files?: Record<string, string>;
  contentHashes?: Record<string, string>;
  /** Added: for a source in an upstream or a submodule, the commit there that has the file, or each of the files. */
  commit?: string;
  commits?: Record<string, string>;
  /** Added: the `owner/repo` that it was written with, and that was this repository's. */
  prefix?: string;
  /** Added: why the last change was accepted. */
  reason?: string;
  [field: string]: unknown;
}

export interface StoredImport {
  localName?: string;
  target: string;
  [field: string]: unknown;
}

export interface StoredSkill {
  exportId?: string;
  skillFile: string;
  skillImports?: StoredImport[];
  sourceBindings?: StoredBinding[];
  /** Added: sources that had changed when the skill gave them up, and was accepted. */
  droppedSources?: string[];
  [field: string]: unknown;
}

export interface StoredSourceFile {
  path: string;
  hash: string;
  [field: string]: unknown;
}

/** An occurrence or an edge. */
export interface StoredUse {
  source?: unknown;
  [field: string]: unknown;
}

export interface StoredEntry {
  skills: StoredSkill[];
  sourceFiles?: StoredSourceFile[];
  occurrences?: StoredUse[];
  edges?: StoredUse[];
  [field: string]: unknown;
}

export interface StoredBaseline {
  version: 2;
  packages: Record<string, StoredEntry>;
  [field: string]: unknown;
}
