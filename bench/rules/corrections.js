// Commits in which a maintainer edited a skill beside other files. With the edit taken back, its lines are the labels.
import { spawnSync } from 'node:child_process';
import { cleanEnv, git } from '../../test/support/machine.js';

const MOST_OF_A_REPOSITORY = 30;
/** A larger commit is a rewrite, and says little of any one line. */
const MOST_FILES = 150;
const EDITED_SKILL = /^M\t(.*SKILL\.md)$/;

export function correctionsIn(root) {
  const log = git(root, 'log', '--no-merges', '--no-renames', '--name-status', '--format=%x01%H');
  const commits = log.split('\x01').flatMap((entry) => {
    const [commit, ...files] = entry.split('\n').filter(Boolean);
    const skills = files.flatMap((line) => EDITED_SKILL.exec(line)?.[1] ?? []);
    const hasCause = files.some((line) => /^[MD]/.test(line) && !EDITED_SKILL.test(line));
    return skills.length > 0 && hasCause && files.length < MOST_FILES ? { commit, skills } : [];
  });
  // By their ids, which is at random and the same each time.
  return commits.sort((a, b) => a.commit.localeCompare(b.commit)).slice(0, MOST_OF_A_REPOSITORY);
}

/** Checks the commit out with its parent's skills. Returns the lines that it changed in them, as `file:line`. */
export function takeBack(root, { commit, skills }) {
  // A copy may lack its largest files, and git then fails after checking out the rest.
  spawnSync('git', ['checkout', '--force', '--detach', commit], { cwd: root, env: cleanEnv });
  git(root, 'restore', '--source=HEAD~1', '--staged', '--worktree', '--', ...skills);
  const linesOf = (file) =>
    [...git(root, 'diff', '-U0', 'HEAD~1', 'HEAD', '--', file).matchAll(/^@@ -(\d+)(?:,(\d+))?/gm)].flatMap(
      ([, first, count = 1]) => Array.from({ length: count }, (_, at) => `${file}:${Number(first) + at}`),
    );
  return new Set(skills.flatMap(linesOf));
}
