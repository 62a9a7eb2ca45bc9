import { readLocks } from '../sources/installed-skills.js';
import type { Draft } from './draft.js';
import type { Side } from './side.js';

export async function brokenLocks({ tree, graph }: Side): Promise<Draft[]> {
  return (await readLocks(tree, graph)).flatMap(([file, lock]): Draft | [] => {
    if ('entries' in lock) return [];
    return {
      code: 'invalid_skills_lock',
      message: `\`skills-lock.json\` ${lock.fault}. So the skills that it lists are judged as your own.`,
      fix: 'Correct it, or restore it from git.',
      file,
      line: lock.line,
    };
  });
}
