/** `compiled.json` as agentpack writes it, with the fields that Skillgate adds. Unknown fields are kept as found. */

export interface StoredBinding {
  localName?: string;
  sourcePath: string;
  /** Added: a section's hash, or this skill's own while it differs from the package's. */
  hash?: string;
  /** Added: the hash of each file behind a folder or a glob. */
  files?: Record<string, string>;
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
