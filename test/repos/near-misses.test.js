// Small changes that come close to a rule's edge. Each gives exactly its findings, as `term` or `term → replacement`.
import { readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { parse } from 'yaml';
import { audit } from '../../src/index.ts';
import { checkPull } from '../support/gate.js';
import { applied, Repo, skillFile } from '../support/repo.js';

const FOLDER = join(import.meta.dirname, '../../fixtures/near-misses');

describe.each(readdirSync(FOLDER))('%s', (file) => {
  test.each(parse(readFileSync(join(FOLDER, file), 'utf8')))('$name', async (scene) => {
    const { home = '.claude/skills/guide', sources, skill, files, change, later = [] } = scene;
    const fields = sources ? `sources: ${JSON.stringify(sources)}` : '';
    const repo = Repo.with({ ...files, [`${home}/SKILL.md`]: skillFile(basename(home), { fields, body: skill }) });
    for (const edits of [change, ...later]) {
      for (const [path, edit] of Object.entries(edits))
        repo.write(path, Array.isArray(edit) ? applied(repo.read(path), edit) : edit);
      repo.commit();
    }
    const { findings } = await (scene.audit ? audit({ root: repo.root }) : checkPull(repo));
    const found = findings
      .filter(({ code }) => code === 'removed_reference' || code === 'outdated_text')
      .map(({ term, replacement }) => (replacement ? `${term} → ${replacement}` : term));
    expect(found.join('; ')).toBe(scene.expect);
  });
});
