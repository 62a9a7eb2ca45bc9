// Invented pull requests, written with no sight of the rules. Each names the lines that it makes wrong, if any.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { parse } from 'yaml';
import { checkPull } from '../support/gate.js';
import { isWrongLine, repoAfter } from '../support/invented-changes.js';

const FOLDER = join(import.meta.dirname, '../../fixtures/code-changes');

async function claimsAfter(edits, project) {
  const repo = repoAfter(project, [edits]);
  const { findings } = await checkPull(repo);
  return findings
    .filter(isWrongLine)
    .map(({ file, line, replacement }) => ({ text: repo.read(file).split('\n')[line - 1], replacement }));
}

describe.each(readdirSync(FOLDER))('%s', (file) => {
  // One that is `unsolved` is still missed, or accused. It stays for whoever takes it up.
  const cases = parse(readFileSync(join(FOLDER, file), 'utf8')).flatMap((project) =>
    project.changes.filter(({ unsolved }) => !unsolved).map((change) => ({ ...change, project })),
  );

  test.each(cases)('$name', async ({ edits, wrong, replacements = [], project }) => {
    const claims = await claimsAfter(edits, project);
    expect(claims.filter(({ text }) => !wrong.some((piece) => text.includes(piece)))).toEqual([]);
    expect(claims.length > 0).toBe(wrong.length > 0);
    const isSafe = ({ replacement }) =>
      !replacement || replacements.some((word) => replacement.endsWith(word) || word.endsWith(replacement));
    expect(claims.filter((claim) => !isSafe(claim))).toEqual([]);
  });
});

// A fault here ends in a timeout.
test('a file that loses thousands of names, and gains as many, is not parsed again for each', async () => {
  const lines = (form) => Array.from({ length: 2_000 }, (_, at) => form.replace('%', `Stream${at}`)).join('\n');
  const project = {
    skill: lines('Call `openThe%()`.'),
    files: { 'src/a.ts': lines('export function openThe%() {\n  return 1;\n}') },
  };
  expect(await claimsAfter({ 'src/a.ts': lines('export const other% = make();') }, project)).toHaveLength(2_000);
});
