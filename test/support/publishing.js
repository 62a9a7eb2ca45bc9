import { expect } from 'vitest';

/** Runs the built `publish` on a repository. `selection` is a tag, or `--all`. */
export async function publishTo(registry, repo, selection, { args = [], env } = {}) {
  const command = [
    'publish',
    ...(selection === '--all' ? [selection] : ['--tag-name', selection]),
    '--packages-registry',
    registry.url,
    '--format',
    'json',
    ...args,
  ];
  const { stdout, log, exit } = await repo.cli(command, { env: { GITHUB_PACKAGES_TOKEN: registry.token, ...env } });
  expect(log).not.toContain(registry.token);
  const report = JSON.parse(stdout || log);
  expect(exit).toBe(report.ok ? 0 : 1);
  return { ...report, outcomes: report.packages.map(({ outcome }) => outcome) };
}
