import { asRecord, asText } from '../base/collections.js';
import { shellWord } from '../base/escape.js';
import { quote } from '../base/words.js';
import type { Package } from '../graph/graph.js';
import { SCRIPTS_BEFORE_PACKING } from '../graph/manifest.js';
import type { RuntimeFault } from '../runtime/compare-runtime.js';
import { RUNTIME_MANIFEST } from '../runtime/runtime-manifest.js';
import type { Shipment } from '../tarball/shipment.js';
import { childOf, isInside } from '../tree/paths.js';
import type { Draft } from './draft.js';
import type { Side } from './side.js';

/** agentpack's consumers read `dist/`, so a skill can be reviewed, accepted and published, and still teach the old rule. */
export async function runtimeRules(side: Side, pkg: Package, shipment: Shipment): Promise<Draft[]> {
  const { files, packed } = shipment;
  if (pkg.convention !== 'agentpack' || ![...files].some((path) => path.startsWith('dist/'))) return [];
  // A release runs the script first, and judges what it made.
  if (!packed && buildsWhenPacked(pkg)) return [];

  const built = packed
    ? await (await import('../runtime/packed-package.js')).asPacked(side, pkg, packed)
    : { tree: side.tree, pkg };
  const faults = await (await import('../runtime/compare-runtime.js')).runtimeFaults(built.tree, built.pkg, shipment);
  const hasSources = faults.some(
    ({ original, skill }) => skill && original !== undefined && !isInside(original, skill.dir),
  );
  const command = `skillgate build ${shellWord(pkg.name)}${hasSources ? ' --include-sources' : ''}`;
  return faults.map((fault) => {
    const { path, kind, skill, original } = fault;
    return {
      code: 'runtime_outdated',
      message: explain(fault, quote(childOf(pkg.dir, path))),
      fix: `Run ${quote(command)}, or the tool that built it.`,
      remedy: hasSources ? undefined : 'build',
      file: childOf(pkg.dir, kind === 'missing' ? RUNTIME_MANIFEST : path),
      package: pkg,
      paths: [original ?? skill?.file ?? pkg.manifest.file],
      cause: childOf(pkg.dir, 'dist'),
      subject: `${kind} ${kind === 'missing' ? skill?.name : path}`,
    };
  });
}

function buildsWhenPacked({ manifest }: Package): boolean {
  const scripts = asRecord(manifest.data.scripts);
  return SCRIPTS_BEFORE_PACKING.some((name) => /\bbuild\b/.test(asText(scripts[name]) ?? ''));
}

function explain({ kind, skill, original = '' }: RuntimeFault, path: string): string {
  switch (kind) {
    case 'unreadable':
      return `${path} is not a runtime manifest that agentpack could read.`;
    case 'missing':
      return `The runtime lacks ${quote(skill?.id ?? '')}, so agentpack would not load it.`;
    case 'left over':
      return `${path} is left over: what it was built from is gone.`;
    case 'kept back':
      return `${path} would ship a copy of ${quote(original)}, which npm keeps back.`;
    case 'text':
      return `${path}, which is what agentpack loads, differs from ${quote(skill?.file ?? '')}.`;
    case 'copy':
      return `${path} is an outdated copy of ${quote(original)}.`;
  }
}
