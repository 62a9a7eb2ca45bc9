// Small changes that come close to a rule's edge. Each gives exactly its findings, as `term` or `term → replacement`.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { parse } from 'yaml';
import { audit } from '../../src/index.ts';
import { checkPull } from '../support/gate.js';
import { isWrongLine, repoAfter } from '../support/invented-changes.js';

const FOLDER = join(import.meta.dirname, '../../fixtures/near-misses');

describe.each(readdirSync(FOLDER))('%s', (file) => {
  test.each(parse(readFileSync(join(FOLDER, file), 'utf8')))('$name', async (scene) => {
    const repo = repoAfter(scene, [scene.change, ...(scene.later ?? [])]);
    const { findings } = await (scene.audit ? audit({ root: repo.root }) : checkPull(repo));
    const found = findings
      .filter(isWrongLine)
      .map(({ term, replacement }) => (replacement ? `${term} → ${replacement}` : term));
    expect(found.join('; ')).toBe(scene.expect);
  });
});
