import { LIMITS } from '../base/limits.js';
import { quote } from '../base/words.js';
import {
  isInFolders,
  isPluginFile,
  readPlugins,
  skillFoldersOf,
  type PluginListing,
  type Plugins,
} from '../graph/plugins.js';
import type { Analysis } from '../staleness/analysis.js';
import type { Base } from '../staleness/base.js';
import { readTexts, type Tree } from '../tree/tree.js';
import { inManifest, type Draft } from './draft.js';

interface Unbumped {
  /** What a changeset would call it. */
  names: (string | undefined)[];
  draft: Draft;
}

export async function versionRules(analysis: Analysis, plugins: Plugins): Promise<Draft[]> {
  const { base, tree } = analysis;
  if (!base) return [];
  const unbumped = [...unbumpedPackages(analysis, base), ...(await unbumpedPlugins(analysis, base, plugins))];
  const announced = unbumped.length > 0 ? await namesInChangesets(tree) : new Set();
  return unbumped.filter(({ names }) => !names.some((name) => announced.has(name))).map(({ draft }) => draft);
}

function unbumpedPackages({ graph }: Analysis, base: Base): Unbumped[] {
  return graph.packages.flatMap((pkg) => {
    const { version } = pkg.manifest;
    const before = base.graph.packagesByName.get(pkg.name);
    if (pkg.private || version === undefined || before?.manifest.version !== version) return [];
    // A release tool writes the real version in place of such a one.
    if (!/^v?\d/.test(version) || /^0\.0\.0(?:-|$)/.test(version)) return [];
    if (before.skills.length === pkg.skills.length && !pkg.skills.some((skill) => base.edited.has(skill))) return [];
    const message = `The skills of ${quote(pkg.name)} changed, and its version is still ${quote(version)}.`;
    const draft = inManifest(pkg, ['version'], {
      code: 'version_not_bumped',
      message,
      fix: 'Raise the version, or add a changeset.',
      introduced: true,
    });
    return { names: [pkg.name], draft };
  });
}

async function unbumpedPlugins({ graph, tree, config }: Analysis, base: Base, plugins: Plugins): Promise<Unbumped[]> {
  const kept = new Set(base.earlier.values());
  const changed = [...base.edited, ...base.graph.skills.filter((skill) => !kept.has(skill))];
  if (changed.length === 0 || plugins.length === 0) return [];
  const earlier = [...base.touched].some(isPluginFile) ? await readPlugins(base.tree, config) : plugins;
  const versioned = new Set(plugins.filter(({ isEntry, version }) => !isEntry && version).map(({ dir }) => dir));

  return plugins.flatMap((plugin) => {
    const { file, name, dir, version, isEntry, lineOf } = plugin;
    // The plugin's own version wins over the marketplace's.
    if (version === undefined || (isEntry && versioned.has(dir))) return [];
    const folders = new Set(skillFoldersOf(plugin, tree.files));
    const isSame = (other: PluginListing): boolean =>
      other.file === file && other.name === name && other.version === version;
    if (!earlier.some(isSame) || !changed.some((skill) => isInFolders(skill, folders))) return [];
    const message = `The skills of the plugin ${quote(name)} changed, and its version is still ${quote(version)}, so its users get no update.`;
    const draft: Draft = {
      code: 'version_not_bumped',
      message,
      fix: 'Raise the version.',
      file,
      line: lineOf('version'),
      introduced: true,
    };
    return { names: [name, graph.manifests.get(dir ?? '')?.name], draft };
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
