import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { quote } from '../base/words.js';
import { withUnseenPackages } from '../graph/conventions.js';
import type { Package } from '../graph/graph.js';
import { hasPackScript, hasScript } from '../graph/manifest.js';
import { packageManagerOf } from '../graph/package-manager.js';
import type { Head } from '../staleness/head.js';
import { entryPointsOf } from '../tarball/entry-points.js';
import { workspaceRootOf } from '../tarball/workspaces.js';
import { childOf } from '../tree/paths.js';

/** Whether `init` may give a repository a release workflow, and the steps that its packages need first. */

const PUBLISHES =
  /\b(?:p?npm|yarn(?: npm)?|bun|lerna|changeset|jsr)\b[^\n#]*\b(?:publish|release)\b|changesets\/action|semantic-release|release-please|release-it|npm-publish|nx release|NPM_TOKEN|NODE_AUTH_TOKEN|GITHUB_PACKAGES_TOKEN/;

function publicPackages({ graph, tree }: Head): Package[] {
  return withUnseenPackages(graph, tree.files).packages.filter((pkg) => !pkg.private);
}

/** Why a tag should not publish unasked, if so. */
export function objectionToRelease(head: Head): string | undefined {
  const { root, top = root } = head.tree.repository;
  const folder = join(top, '.github', 'workflows');
  const workflows = existsSync(folder)
    ? readdirSync(folder, { withFileTypes: true }).filter((item) => item.isFile())
    : [];
  const rival = workflows.find(({ name }) =>
    PUBLISHES.test(readFileSync(join(folder, name), 'utf8').replace(/^\s*#.*/gm, '')),
  );
  if (rival) return `${quote(`.github/workflows/${rival.name}`)} already publishes`;

  const packages = publicPackages(head);
  const library = packages.find(({ convention }) => convention !== 'agentpack' && convention !== 'skillpm');
  if (library) return `${quote(library.name)} is a library, which has its own way to be built and released`;
  return packages.length === 0 ? 'there is no public skill package' : undefined;
}

/** Steps of a workflow. Undefined when plain `npm pack` is enough for every package. */
export function preparationFor(head: Head): string[] | undefined {
  const { graph, tree } = head;
  const { root, prefix } = tree.repository;
  const run = (dir: string, command: string): string[] => {
    const folder = childOf(prefix.slice(0, -1), dir);
    return [`- run: ${command}`, ...(folder ? [`  working-directory: ${JSON.stringify(folder)}`] : [])];
  };
  const [tools, installs, builds] = [
    new Map<string, string[]>(),
    new Map<string, string[]>(),
    new Map<string, string[]>(),
  ];

  for (const { manifest, dir } of publicPackages(head)) {
    const { manager, home } = packageManagerOf(root, graph, dir);
    const top = home ?? workspaceRootOf(manifest, graph.manifests)?.dir ?? dir;
    // The top's script builds a workspace in the order of its dependencies.
    const builders =
      entryPointsOf(manifest.data).length > 0 || hasScript(manifest, 'build')
        ? [graph.manifests.get(top), manifest]
        : [];
    const builder = builders.find((one) => one && hasScript(one, 'build'));
    if (manager === 'npm' && !builder && !hasPackScript(manifest)) continue;

    const isDeclared = graph.manifests.get(top)?.data.packageManager !== undefined;
    const hasLock = tree.files.isFile(childOf(top, 'package-lock.json'));
    if (manager === 'bun') tools.set(manager, ['- uses: oven-sh/setup-bun@v2']);
    else if (manager !== 'npm')
      tools.set(manager, [
        `- run: ${isDeclared || manager === 'yarn' ? 'corepack enable' : 'npm install --global pnpm'}`,
      ]);
    installs.set(top, run(top, manager === 'npm' && hasLock ? 'npm ci' : `${manager} install`));
    if (builder) builds.set(builder.dir, run(builder.dir, `${manager} run build`));
  }
  const steps = [tools, installs, builds].flatMap((group) => [...group.values()].flat());
  return steps.length > 0 ? steps : undefined;
}
