import { LIMITS } from '../base/limits.js';
import { quote } from '../base/words.js';
import type { Analysis } from '../staleness/analysis.js';
import { readTexts, type Tree } from '../tree/tree.js';
import { type Draft, inManifest } from './draft.js';

export async function versionRules({ graph, base, tree }: Analysis): Promise<Draft[]> {
  if (!base) return [];
  const unbumped = graph.packages.filter((pkg) => {
    const before = base.graph.packagesByName.get(pkg.name);
    if (pkg.private || pkg.manifest.version === undefined || before?.manifest.version !== pkg.manifest.version)
      return false;
    return before.skills.length !== pkg.skills.length || pkg.skills.some((skill) => base.edited.has(skill));
  });
  const announced = unbumped.length > 0 ? await namesInChangesets(tree) : new Set();
  return unbumped
    .filter(({ name }) => !announced.has(name))
    .map((pkg) => {
      const message = `The skills of ${quote(pkg.name)} changed, and its version is still ${quote(pkg.manifest.version ?? '')}.`;
      return inManifest(pkg, ['version'], {
        code: 'version_not_bumped',
        message,
        fix: 'Raise the version, or add a changeset.',
        introduced: true,
      });
    });
}

async function namesInChangesets(tree: Tree): Promise<Set<string>> {
  const paths = tree.files.under('.changeset').filter((path) => path.endsWith('.md') && tree.files.isFile(path));
  const names = new Set<string>();
  for (const content of (await readTexts(tree, paths, LIMITS.manifest)).values()) {
    const frontmatter = 'code' in content ? '' : (content.text.split(/^---$/m)[1] ?? '');
    for (const line of frontmatter.split('\n')) names.add((line.split(':')[0] ?? '').replace(/["'\s]/g, ''));
  }
  return names;
}
