import type { Span } from '../base/lines.js';

/** The one model that every language and manifest is read into. Spans are offsets in the text that was read. */

export type FactKind =
  /** A function, class, type or constant at the top of a file, or a name that the file re-exports. */
  | 'definition'
  /** A field, method, variant or schema key. Its owner is the type, or the definition that holds the schema. */
  | 'member'
  /** Its owner is the function, as `name` or `Type.name`. One with no name of its own is `_`. */
  | 'parameter'
  /** A literal under a name: a constant, a key of an object or of a data file. Its owner is the path of keys above it. */
  | 'setting'
  /** A string of several words, such as an error. Its name is the text, with `\0` for each placeholder. */
  | 'message'
  /** Its owner is the parent command, where the file shows it. */
  | 'command'
  /** Named without its dashes. Its owner is the command, where the file shows it. */
  | 'flag'
  /** An MCP tool. */
  | 'tool'
  /** Named by its path. Its owner is the method in capitals, or empty for any. */
  | 'route'
  /** An environment variable that the code reads. */
  | 'variable'
  /** A custom property of CSS, named with its dashes. */
  | 'token'
  /** From a manifest. A package's value is its version; the others are owned by the package's name. */
  | 'package'
  | 'subpath'
  | 'script'
  | 'program'
  | 'dependency'
  /** Named `node`, `python`, `go` or `rust`. Its value is the least version. */
  | 'runtime'
  /** Named `pnpm` or the like. */
  | 'manager';

/** Something that a file declares. The span is that of its name. */
export interface Fact extends Span {
  kind: FactKind;
  /** As its user spells it: the clap variant `ListRoutes` is the command `list-routes`. */
  name: string;
  /** Empty at the top of a file. */
  owner: string;
  /** Code outside its file, or a user of the program, can reach it. */
  visible: boolean;
  /** A constant's or a default's literal. Equal for two spellings of one value: `4.0` and `4`, `True` and `true`. */
  value?: string;
  /** The whole declaration. Comparing these shows that a fact was only renamed. */
  body?: Span;
  /** For a parameter, a member or a flag: leaving it out is an error. */
  required?: boolean;
  /** How a parameter is given: by `place`, by `name` or `either` way. The other two are `*args` and `**kwargs`. */
  passing?: 'place' | 'name' | 'either' | 'more-places' | 'more-names';
  /** The types that it extends, embeds, is joined with or is declared as. */
  types?: string[];
}

/** The span is that of the name, or of the module where no name is taken. */
export interface Imported extends Span {
  module: string;
  moduleSpan: Span;
  /** As the module calls it. `default` for that export, and `*` for the module or all of it. */
  name: string;
  /** As this text calls it. Empty when it binds nothing, as in `export * from`. */
  local: string;
}

export interface FileFacts {
  /** In the order of the text, so a function's parameters are in theirs. */
  facts: Fact[];
  imports: Imported[];
  /** Modules all of whose names it passes on: `export * from`, `from x import *`, `pub use x::*`. */
  passesOn: string[];
  /** The text with its comments and docstrings blanked, at the same offsets. */
  bare: string;
  /** False when no parser could read all of it. The facts may then be incomplete, and prove no absence. */
  parsed: boolean;
}

export interface Word extends Span {
  name: string;
}

/** The span is that of the last name of the callee. */
export interface Call extends Span {
  /** `client.orders.list(…)` gives those three. A part that is no plain name is empty. */
  callee: string[];
  /** Arguments given by place. */
  places: number;
  /** Keyword arguments, and the keys of an object that is given directly. */
  names: Word[];
  /** It has a spread or a `...`, so the arguments are not all known. */
  open: boolean;
}

/** What an example relies on. It may be a fragment. */
export interface Example {
  imports: Imported[];
  calls: Call[];
  /** The keys of each object, dict or struct literal, and of each mapping of JSON, YAML or TOML. */
  objects: Word[][];
  /** Each name that it reads, with the name before its dot where there is one. Comments and strings give none. */
  reads: (Word & { of?: string })[];
  /** The names that it declares itself, each with its type, or the callee that made it, where that shows. */
  declared: Map<string, string | undefined>;
}
