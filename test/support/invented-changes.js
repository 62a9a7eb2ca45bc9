// The repositories behind `fixtures/code-changes` and `fixtures/near-misses`.
import { basename } from 'node:path';
import { applied, Repo, skillFile } from './repo.js';

/** A project with one skill, and a commit for each of `changes`. An edit is a whole file, or pairs of old and new text. */
export function repoAfter({ home = '.claude/skills/guide', sources, skill, files }, changes) {
  const fields = sources ? `sources: ${JSON.stringify(sources)}` : '';
  const repo = Repo.with({ ...files, [`${home}/SKILL.md`]: skillFile(basename(home), { fields, body: skill }) });
  for (const edits of changes) {
    for (const [path, edit] of Object.entries(edits))
      repo.write(path, Array.isArray(edit) ? applied(repo.read(path), edit) : edit);
    repo.commit();
  }
  return repo;
}

export const isWrongLine = ({ code }) => code === 'removed_reference' || code === 'outdated_text';
