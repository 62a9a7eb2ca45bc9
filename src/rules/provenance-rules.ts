import { asRecord, asText } from '../base/collections.js';
import { LIMITS } from '../base/limits.js';
import { normalRegistry, parseNpmrc } from '../base/npmrc.js';
import { quote } from '../base/words.js';
import type { Package } from '../graph/graph.js';
import { PUBLIC_NPM, publishRegistryOf } from '../graph/manifest.js';
import { childOf, foldersAbove } from '../tree/paths.js';
import { readTexts, type Tree } from '../tree/tree.js';
import { inManifest, type Draft } from './draft.js';
import type { Side } from './side.js';

/** With provenance, npm takes a package only when its `repository.url` is the repository that built it, in the same letter case. */

const ASKS_FOR_PROVENANCE = /--provenance(?![=\w-])|provenance["']?\s*[:=]\s*["']?true/i;
/** Trusted publishing brings provenance unasked. */
const TRUSTED_PUBLISHING = [/id-token:\s*write/, /\bp?npm (?:stage )?publish\b|\bstage:\s*true/];

export async function provenanceRules(side: Side): Promise<Draft[]> {
  // A remote may be a fork, or spelt in another case. Only a runner knows the name for sure.
  const here = process.env.GITHUB_REPOSITORY || undefined;
  const drafts: Draft[] = [];
  for (const pkg of side.graph.packages.filter((one) => !one.private && !one.manifest.problem)) {
    const listing = side.tarballs.get(pkg);
    const packed = listing && 'packed' in listing ? listing.packed?.manifest : undefined;
    const data = packed ?? pkg.manifest.data;
    const url = asText(data.repository) ?? asText(asRecord(data.repository).url);
    if (url !== undefined && (here === undefined || repositoryIn(url) === here)) continue;
    if (!(await usesProvenance(side.tree, pkg, data))) continue;

    // Stopping here keeps a release from going out in part.
    const willBeRefused =
      side.isRelease && packed && here && asRecord(data.publishConfig).provenance === true && isForPublicNpm(data);
    const wanted = `git+https://github.com/${here ?? 'OWNER/REPO'}.git`;
    const cause =
      url === undefined
        ? 'has no `repository.url`'
        : `its \`repository.url\` names ${quote(repositoryIn(url))} and not ${quote(here ?? '')}`;
    drafts.push(
      inManifest(pkg, ['repository', 'url'], {
        code: 'provenance_mismatch',
        message: `${quote(pkg.name)} is published with provenance, and ${cause}, so the registry will refuse it.`,
        fix: `Set ${quote(`"repository": { "type": "git", "url": "${wanted}" }`)}.`,
        severity: willBeRefused ? 'error' : 'warning',
      }),
    );
  }
  return drafts;
}

/** `OWNER/REPO`, from a URL, an scp-style address or a shorthand. */
function repositoryIn(address: string): string {
  const path = address
    .trim()
    .replace(/#.*|\/tree\/.*/, '')
    .replace(/(?:\.git)?\/?$/, '');
  return path.split(/[/:]/).slice(-2).join('/');
}

function isForPublicNpm(data: Record<string, unknown>): boolean {
  return normalRegistry(publishRegistryOf(data) ?? PUBLIC_NPM) === PUBLIC_NPM;
}

async function usesProvenance(tree: Tree, pkg: Package, data: Record<string, unknown>): Promise<boolean> {
  const { provenance } = asRecord(data.publishConfig);
  if (typeof provenance === 'boolean') return provenance;
  if (ASKS_FOR_PROVENANCE.test(Object.values(asRecord(data.scripts)).join('\n'))) return true;
  // The repository's settings may be meant for its other packages.
  if (!isForPublicNpm(data) || (pkg.convention === 'plain' && data.files == null)) return false;

  const textsOf = async (paths: readonly string[]): Promise<string[]> => {
    const present = paths.filter((path) => tree.files.isFile(path));
    const contents = await readTexts(tree, present, LIMITS.manifest);
    return [...contents.values()].flatMap((content) => ('code' in content ? [] : content.text));
  };
  const npmrcs = await textsOf([pkg.dir, ...foldersAbove(pkg.dir)].map((folder) => childOf(folder, '.npmrc')));
  const setting = npmrcs.flatMap(parseNpmrc).find(({ key }) => key === 'provenance');
  if (setting) return setting.value === 'true';
  return (await textsOf(tree.files.under('.github/workflows').filter((path) => /\.ya?ml$/.test(path))))
    .map((text) => text.replace(/^[ \t]*#.*/gm, ''))
    .some(
      (text) =>
        (/npm/i.test(text) && ASKS_FOR_PROVENANCE.test(text.replace(/^[ \t]*provenance:.*/gm, ''))) ||
        TRUSTED_PUBLISHING.every((sign) => sign.test(text)),
    );
}
