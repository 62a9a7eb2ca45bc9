import { posix } from 'node:path';
import { code } from '../base/escape.js';
import type { Skill } from '../graph/graph.js';
import { toPlainSkill } from '../runtime/plain-skill.js';
import { loadFiles, type CopyPlan } from '../runtime/skill-files.js';
import { createArchive } from '../tarball/archive.js';
import type { Tree } from '../tree/tree.js';
import { servedName } from './served.js';

export interface Artifact {
  type: 'skill-md' | 'archive';
  /** Relative to the index. */
  url: string;
  bytes: Buffer;
}

export async function toArtifact(tree: Tree, skill: Skill, { files, copies }: CopyPlan): Promise<Artifact> {
  const name = servedName(skill);
  const mention = (other: Skill | undefined, target: string): string =>
    `the ${code(other ? servedName(other) : posix.basename(target).replace(':', '-'))} skill`;
  const text = Buffer.from(toPlainSkill(skill, { name, mention, copies }));
  if (files.length === 0) return { type: 'skill-md', url: `${name}/SKILL.md`, bytes: text };
  const bytes = createArchive([
    { path: 'SKILL.md', content: text, executable: false },
    ...(await loadFiles(tree, files)),
  ]);
  return { type: 'archive', url: `${name}.tar.gz`, bytes };
}
