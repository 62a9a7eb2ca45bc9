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
import { isStaged, type Destination } from './destinations.js';

/** Whether `init` may give a repository a release workflow, and the steps that its packages need first. */

const PUBLISHES =
  /\b(?:p?npm|yarn(?: npm)?|bun|lerna|changeset|jsr)\b[^\n#]*\b(?:publish|release)\b|changesets\/action|semantic-release|release-please|release-it|npm-publish|nx release|NPM_TOKEN|NODE_AUTH_TOKEN|GITHUB_PACKAGES_TOKEN/;

export function publicPackages({ graph, tree }: Head): Package[] {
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
  const undeclared = packages.find(({ convention }) => convention !== 'agentpack' && convention !== 'skillpm');
  if (!undeclared) return packages.length === 0 ? 'there is no public skill package' : undefined;
  return isLibrary(head, undeclared)
    ? `${quote(undeclared.name)} is a library, which has its own way to be built and released`
    : `${quote(undeclared.name)} does not say that it is a skill package, with an \`agentpack\` key or the keyword \`agent-skill\``;
}

/** `npm init` names an `index.js` whether or not there is one. */
function isLibrary({ tree }: Head, { manifest, dir }: Package): boolean {
  const isCode = (target: string): boolean => target !== 'index.js' || tree.files.isFile(childOf(dir, target));
  return entryPointsOf(manifest.data).some(({ target }) => isCode(target));
}

/** What a maintainer must set up before the release workflow can publish. */
export function credentialSteps(destinations: readonly Destination[]): string[] {
  const describe = ({ kind, url, secret }: Destination): string => {
    switch (kind) {
      case 'github':
        return `Releases take \`GITHUB_PACKAGES_TOKEN\` from the workflow's own token. To use another, add it as the secret ${quote(secret)}.`;
      case 'npm': {
        const after = isStaged(destinations)
          ? 'A tag stages a version, and you approve it with `npm stage approve`.'
          : 'Allow it to publish directly, since your other registry cannot stage.';
        return `On npmjs.com, make \`skillgate-release.yml\` the trusted publisher of each package, or add a token as the secret ${quote(secret)}. ${after} Publish a package's first version from a terminal, with \`skillgate publish\`.`;
      }
      case 'other':
        return `Add a token that can publish to ${quote(url)} as the secret ${quote(secret)}.`;
    }
  };
  return destinations.length > 0
    ? destinations.map(describe)
    : ['Give npm the credentials of your registry in the release workflow.'];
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
    if (manager === 'bun') tools.set(manager, ['- uses: oven-sh/setup-bun@v2', '  with:', '    no-cache: true']);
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
