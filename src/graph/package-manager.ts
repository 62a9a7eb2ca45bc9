import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { asText } from '../base/collections.js';
import { foldersAbove } from '../tree/paths.js';
import type { Graph } from './graph.js';

export const MANAGERS = ['npm', 'pnpm', 'yarn', 'bun'] as const;
export type PackageManager = (typeof MANAGERS)[number];

/** Where a folder has several, the first counts. */
export const MANAGER_FILES: [file: string, manager: PackageManager][] = [
  ['pnpm-workspace.yaml', 'pnpm'],
  ['pnpm-lock.yaml', 'pnpm'],
  ['package-lock.json', 'npm'],
  ['yarn.lock', 'yarn'],
  ['.yarnrc.yml', 'yarn'],
  ['bun.lock', 'bun'],
  ['bun.lockb', 'bun'],
];

/** By the nearest `packageManager` field or lockfile. `home` is the folder that has it. */
export function packageManagerOf(
  root: string,
  { manifests }: Graph,
  dir: string,
): { manager: PackageManager; home?: string } {
  for (const home of [dir, ...foldersAbove(dir)]) {
    const declared = asText(manifests.get(home)?.data.packageManager)?.split('@')[0];
    const manager =
      MANAGERS.find((name) => name === declared) ??
      MANAGER_FILES.find(([file]) => existsSync(join(root, home, file)))?.[1];
    if (manager) return { manager, home };
  }
  return { manager: 'npm' };
}
