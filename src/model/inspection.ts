import type { Status } from './report.js';

export interface InspectedSource {
  /** With `#section`, when it is one. */
  path: string;
  line: number;
  /** `unchecked` is for a source in an upstream that was not fetched, or could not be. */
  status: Exclude<Status, 'affected'> | 'missing' | 'unchecked';
  contexts: { line: number; context: string }[];
}

export interface InspectedSkill {
  id: string;
  file: string;
  package: string | null;
  status: Status;
  sources: InspectedSource[];
  /** `local` is false for a skill from outside this repository. */
  imports: { id: string; local: boolean; contexts: InspectedSource['contexts'] }[];
}

export interface Inspection {
  version: 1;
  kind: 'graph' | 'skill' | 'document';
  document?: string;
  /** For a document, the skills that are built from it, with only those sources. */
  skills: InspectedSkill[];
  /** Skills that reach one of `skills` through imports, each with the skill that it imports on the way. */
  dependents: { id: string; file: string; through: string }[];
  /** For the whole graph: Markdown documents beside bound ones that feed no skill. */
  unboundDocuments?: string[];
}
