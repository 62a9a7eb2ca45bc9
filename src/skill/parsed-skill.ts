import type { Span } from '../base/lines.js';
import type { Problem } from '../model/problem.js';

export interface Fields {
  data: Record<string, unknown>;
  /** File lines by dotted path, such as `name` or `metadata.sources.0`. */
  lines: Map<string, number>;
}

export interface Listed {
  text: string;
  line: number;
}

export interface Binding {
  alias: string;
  path: string;
  line: number;
}

export interface Import {
  alias: string;
  /** The quoted part of the statement. */
  specifier: string;
  importedName: string | null;
  packageName: string;
  /** The id of the skill that it asks for. */
  target: string;
  line: number;
}

export interface Reference extends Span {
  kind: 'source' | 'skill';
  alias: string;
  label: string;
  /** The label as written, with its emphasis. */
  markup: string;
  context: string;
  line: number;
  column: number;
}

export interface Body {
  block?: Span;
  bindings: Binding[];
  imports: Import[];
  references: Reference[];
  /** Destinations of ordinary links and images. */
  links: Listed[];
  problems: Problem[];
}

export interface ParsedSkill extends Omit<Body, 'links'> {
  /** Found when first asked for, since most skills need no parsing for anything else. */
  links: () => Listed[];
  /** The whole file, decoded, with `\n` line ends. */
  text: string;
  /** Undefined when the frontmatter could not be read. */
  fields?: Fields;
  name?: string;
  description?: string;
  /** The line that closes the frontmatter, and the offset after it. */
  frontmatterEndLine: number;
  bodyStart: number;
  sources: Listed[];
  requires: string[];
  /** False when a fault may hide a name, a binding or an import. */
  intact: boolean;
}
