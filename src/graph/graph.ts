import type { Convention } from '../model/report.js';
import type { Import, ParsedSkill } from '../skill/parsed-skill.js';
import type { Manifest } from './manifest.js';

export interface Package {
  /** The manifest's name, or the folder's path when it has none. */
  name: string;
  dir: string;
  manifest: Manifest;
  convention: Convention;
  private: boolean;
  skills: Skill[];
  /** Symlinks that stand where exports would be. npm drops them. */
  linkedSkills: string[];
  /** It has a skill whose imports are not all known, because that is broken or ignored. */
  partial: boolean;
  /** What it exports is not known for sure, because a name is missing, unreadable or given twice. Its importers are not blamed. */
  uncertain: boolean;
}

export interface Skill {
  id: string;
  /** The frontmatter name less any `pkg:` prefix, else the folder's name. */
  name: string;
  file: string;
  dir: string;
  /** The file that holds its text; another than `file` when that is a link. */
  realFile: string;
  package?: Package;
  primary: boolean;
  /** Another skill has the id that this one should have, so this one goes by its folder. */
  displaced: boolean;
  parsed: ParsedSkill;
  /** The sources that are tracked. Set when the head is loaded. */
  sources: Source[];
  /** The skills of this repository that it imports or requires. Set by `linkSkills`. */
  edges: Edge[];
}

export interface Edge {
  to: Skill;
  /** Undefined for `requires`. */
  import?: Import;
}

export interface Source extends SourcePlace {
  alias: string;
  origin: 'block' | 'frontmatter';
  written: string;
  /** The `owner/repo` that a frontmatter source is written with. */
  prefix?: string;
  line: number;
}

export interface SourcePlace {
  /** A file, a folder or a glob. */
  path: string;
  section?: string;
  /** The path with its section: how the baseline names it. */
  key: string;
  /** It leaves the repository, and is never read. */
  outside: boolean;
}

export interface Graph {
  /** Skill packages, by folder. */
  packages: Package[];
  /** Sorted by id. */
  skills: Skill[];
  /** Every manifest, with or without skills, by folder. */
  manifests: Map<string, Manifest>;
  /** Skill packages and other manifests, by name. */
  packagesByName: Map<string, Package>;
  manifestsByName: Map<string, Manifest>;
  /** Names that more than one skill package has. */
  ambiguousNames: Set<string>;
  npmrcFiles: string[];
  /** The files of skills that the config leaves out. */
  ignoredFiles: string[];
}
