import { asRecord, asText, unique } from '../../base/collections.js';
import { JsonLocator, parseJson } from '../../base/json.js';
import { quote } from '../../base/words.js';
import { linkedPath } from '../../graph/linked-path.js';
import { digestFiles } from '../../sources/digest.js';
import { readDocuments } from '../../tree/read-documents.js';
import type { Tree } from '../../tree/tree.js';
import type { Draft } from '../draft.js';
import { atBoth, type StepChange, type Tie } from './tie.js';

/** The entries of a committed discovery index, and the files whose digests they give. */

const INDEX = '.well-known/agent-skills/index.json';
/** A URL from the site's root, with or without a host and a base path. */
const FROM_ROOT = /^(?:https?:)?\/(?:.*\/)?\.well-known\/agent-skills\//;

interface IndexEntry {
  index: string;
  name: string;
  digest: string;
  /** The file that is served, behind any links. */
  path: string;
  line: () => number;
}

export async function digestTies(change: StepChange): Promise<Tie[]> {
  const { now, config, touched } = change;
  const indexes = now.tree.files.paths.filter((path) => path.endsWith(INDEX) && !config.ignores(path));
  if (indexes.length === 0) return [];
  const entries = await atBoth((moment) => readEntries(change[moment].tree, indexes));
  const keys = [...entries.now]
    .filter(
      ([key, { index, path }]) => touched.has(index) || touched.has(path) || entries.before.get(key)?.path !== path,
    )
    .map(([key]) => key);
  const digests = await atBoth((moment) => {
    const { tree } = change[moment];
    const paths = unique(keys.flatMap((key) => entries[moment].get(key)?.path ?? []));
    return digestFiles(
      tree,
      paths.filter((path) => tree.files.isFile(path)),
    );
  });

  return keys.map((key) => (moment) => {
    const entry = entries[moment].get(key);
    if (!entry) return undefined;
    const actual = digests[moment].get(entry.path);
    // A checkout may have turned the line ends, or hold an LFS pointer in the file's place.
    if (actual && [actual.raw, actual.lf, actual.lfs].includes(entry.digest)) return [];
    return [mismatch(entry, actual && (actual.lfs ?? actual.lf))];
  });
}

function mismatch({ index, name, path, line }: IndexEntry, digest: string | undefined): Draft {
  return {
    code: 'digest_out_of_step',
    message: digest
      ? `The digest of ${quote(name)} is no longer that of ${quote(path)}, so installers refuse the skill.`
      : `${quote(name)} is served from ${quote(path)}, which is gone.`,
    fix: digest ? `Build the index again, or write ${quote(digest)}.` : 'Build the index again, or remove the entry.',
    file: index,
    line: line(),
    paths: [path],
    subject: name,
  };
}

async function readEntries(tree: Tree, indexes: readonly string[]): Promise<Map<string, IndexEntry>> {
  const entries = new Map<string, IndexEntry>();
  for (const [index, text] of await readDocuments(tree, indexes)) {
    const [parsed, locator] = [parseJson(text), new JsonLocator(text)];
    const { skills } = asRecord('value' in parsed && parsed.value);
    (Array.isArray(skills) ? skills : []).map(asRecord).forEach((fields, at) => {
      const [name, url, digest] = [fields.name, fields.url, fields.digest].map(asText);
      const written = linkedPath({ file: index }, url?.replace(FROM_ROOT, '') ?? '');
      const path = written && tree.files.follow(written);
      const line = (): number => locator.lineOf('skills', at, 'digest');
      if (name && digest && path)
        entries.set(`${index}\0${name}`, { index, name, digest: digest.toLowerCase(), path, line });
    });
  }
  return entries;
}
