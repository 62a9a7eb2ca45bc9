import { unique } from '../base/collections.js';
import { CannotRunError } from '../base/errors.js';
import { quote } from '../base/words.js';
import type { Package } from '../graph/graph.js';
import type { BuildOptions } from '../model/options.js';
import type { BuildReport } from '../model/report.js';
import { documentRules } from '../rules/document-rules.js';
import { toFindings, type Draft } from '../rules/draft.js';
import { sourceRules } from '../rules/source-rules.js';
import { buildRuntime } from '../runtime/build-runtime.js';
import { RuntimeFolder } from '../runtime/write-runtime.js';
import { resolveTarget } from '../sources/targets.js';
import { analyseWorkTree, type Analysis } from '../staleness/analysis.js';
import { predictedHolders } from '../tarball/list.js';
import { childOf } from '../tree/paths.js';
import { pathOnDisk } from '../tree/write.js';

/** Writes the runtime `dist/` of agentpack packages, or nothing when one of them has a broken skill. */
export async function build({
  root,
  packages: written = [],
  includeSources,
  cwd,
}: BuildOptions = {}): Promise<BuildReport> {
  const analysis = await analyseWorkTree({ root });
  const { graph, tree, config } = analysis;
  const packages =
    written.length > 0
      ? unique(written.flatMap((target) => packagesNamed(analysis, target, cwd)))
      : graph.packages.filter(hasRuntime);
  if (packages.length === 0)
    throw new CannotRunError('There is no agentpack package with a skill, so there is no runtime to build.');

  const withSources = includeSources ?? config.includeSources;
  const unusable = packages.flatMap((pkg) =>
    pkg.manifest.problem ? { ...pkg.manifest.problem, file: pkg.manifest.file, package: pkg } : [],
  );
  const drafts: Draft[] = [...unusable, ...documentRules(analysis), ...(withSources ? sourceRules(analysis) : [])];
  const own = drafts.filter((draft) => draft.package && packages.includes(draft.package));
  const findings = toFindings(own, { config }).filter(({ severity }) => severity === 'error');
  if (findings.length > 0) return { version: 1, ok: false, findings, packages: [] };

  const holders = await predictedHolders(tree, { ...graph, packages });
  const planned = [];
  for (const pkg of packages) {
    const ships = holders.get(pkg);
    const folder = new RuntimeFolder(pathOnDisk(tree, pkg.dir), pkg, tree.files);
    const files = await buildRuntime(analysis, pkg, { includeSources: withSources, bundled: folder.bundled, ships });
    folder.check(files);
    planned.push({ pkg, folder, files });
  }
  const built = planned.map(({ pkg, folder, files }) => {
    return {
      name: pkg.name,
      folder: childOf(pkg.dir, 'dist'),
      exports: pkg.skills.filter(({ file }) => holders.get(pkg)?.(file) ?? true).length,
      changed: folder.replaceWith(files),
    };
  });
  return { version: 1, ok: true, findings, packages: built };
}

function hasRuntime({ convention, skills }: Package): boolean {
  return convention === 'agentpack' && skills.length > 0;
}

function packagesNamed({ graph, tree }: Analysis, target: string, cwd: string | undefined): Package[] {
  const { skills, document } = resolveTarget(graph, tree, target, cwd);
  const packages = document === undefined ? skills.flatMap((skill) => skill.package ?? []).filter(hasRuntime) : [];
  if (packages.length === 0)
    throw new CannotRunError(`${quote(target)} is no agentpack package with a skill, so it has no runtime.`);
  return packages;
}
