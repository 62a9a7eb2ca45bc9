import { LIMITS } from '../base/limits.js';
import { isCredentialKey, normalRegistry, parseNpmrc, type NpmrcLine } from '../base/npmrc.js';
import { quote } from '../base/words.js';
import type { Graph, Package } from '../graph/graph.js';
import { publishRegistryOf, scopeOf } from '../graph/manifest.js';
import { digestText } from '../sources/digest.js';
import { childOf, foldersAbove, parentOf } from '../tree/paths.js';
import { readTexts } from '../tree/tree.js';
import { inManifest, type Draft } from './draft.js';
import type { Side } from './side.js';

export async function npmrcRules({ graph, tree }: Side): Promise<Draft[]> {
  const settings = new Map<string, NpmrcLine[]>();
  for (const [file, content] of await readTexts(tree, graph.npmrcFiles, LIMITS.manifest)) {
    if (!('code' in content)) settings.set(file, parseNpmrc(content.text));
  }
  if (settings.size === 0) return [];
  const committed = [...settings].filter(([file]) => tree.files.entries.get(file)?.tracked);
  return [
    ...committed.flatMap(([file, lines]) => literalCredentials(graph, file, lines)),
    ...graph.packages.flatMap((pkg) => mismatch(pkg, settings)),
  ];
}

function isLiteralCredential({ key, value }: NpmrcLine): boolean {
  const secret = isCredentialKey(key) ? value : /:\/\/[^/@:]*:([^/@]+)@/.exec(value)?.[1];
  return Boolean(secret) && !/\$\{[^${}]+\}|^\$\w+$/.test(secret ?? '');
}

function literalCredentials({ packages }: Graph, file: string, lines: NpmrcLine[]): Draft[] {
  return lines.filter(isLiteralCredential).map(({ key, value, line }) => ({
    code: 'hardcoded_token',
    subject: digestText(`${key}=${value}`).raw,
    message: 'This committed `.npmrc` holds a literal credential.',
    fix: 'Revoke it, since git history keeps it. Then read it from a variable, as in `_authToken=${NODE_AUTH_TOKEN}`.',
    file,
    line,
    package: packages.find(({ dir }) => dir !== '' && dir === parentOf(file)),
  }));
}

function mismatch(pkg: Package, settings: ReadonlyMap<string, NpmrcLine[]>): Draft[] {
  const declared = pkg.private ? undefined : publishRegistryOf(pkg.manifest.data);
  if (declared === undefined) return [];
  for (const file of [pkg.dir, ...foldersAbove(pkg.dir)].map((folder) => childOf(folder, '.npmrc'))) {
    const setting = settings
      .get(file)
      ?.findLast(({ key, inSection }) => !inSection && key === `${scopeOf(pkg.name)}:registry`);
    if (!setting) continue;
    const [own, scoped] = [normalRegistry(declared), normalRegistry(setting.value)];
    // GitHub Packages also answers with the owner as a path.
    const ownerPath = `/${scopeOf(pkg.name)?.slice(1)}`;
    if (
      setting.value.includes('${') ||
      [own, own + ownerPath].some((form) =>
        [scoped, scoped + ownerPath].some((other) => other.toLowerCase() === form.toLowerCase()),
      )
    )
      return [];
    const message = `${quote(pkg.name)} names the registry ${quote(own)}, and ${quote(`${file}:${setting.line}`)} sends its scope to ${quote(scoped)}.`;
    const fix = "Make the two agree. A plain `npm publish` would follow the scope's line.";
    return [inManifest(pkg, ['publishConfig', 'registry'], { code: 'registry_mismatch', message, fix, paths: [file] })];
  }
  return [];
}
