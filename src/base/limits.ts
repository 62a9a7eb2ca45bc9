export interface SizeLimit {
  bytes: number;
  label: string;
}

const kibibytes = (count: number): SizeLimit => ({ bytes: count * 1024, label: `${count} KiB` });
const mebibytes = (count: number): SizeLimit => ({ bytes: count * 1024 * 1024, label: `${count} MiB` });

export const LIMITS = {
  skill: mebibytes(1),
  frontmatter: kibibytes(64),
  manifest: mebibytes(1),
  baseline: mebibytes(256),
  /** A larger document is tracked whole, because finding a section means holding all of it. */
  sectioned: mebibytes(32),
  /** A larger document gets a one-line note in place of a diff. */
  diffed: mebibytes(1),
  /** How much of each side of a change is read for evidence. */
  compared: mebibytes(48),
  /** How much changed code is parsed for one comparison, both sides together. */
  parsed: mebibytes(8),
  /** How much of today's code is searched for a name that may live on. */
  searched: mebibytes(192),
  searchedFile: mebibytes(32),
  /** A larger file has no content hash, so every change to its bytes counts. */
  normalised: mebibytes(4),
  /** No file system holds a longer path, so one is never looked up. */
  pathLength: 4_096,
  filesPerSource: 10_000,
  globChoices: 256,
  markdownDepth: 64,
  frontmatterBlankLines: 1_000,
} as const;
