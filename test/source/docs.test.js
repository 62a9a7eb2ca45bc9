import { existsSync, readdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { NoOperationTraceWriter, parseWorkflow } from '@actions/workflow-parser';
import { parseAction } from '@actions/workflow-parser/actions/action-parser';
import Ajv from 'ajv';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { workflowsFor } from '../../src/commands/workflows.ts';
import { parseConfig } from '../../src/config/config.ts';
import { sectionsOf } from '../../src/markdown/headings.ts';
import { DEFAULT_ACTION } from '../../src/model/well-known.ts';
import { read, regenerated, SCHEMA } from '../docs/pages.js';
import { PROJECT } from '../support/machine.js';

const filesIn = (folder, ending) =>
  readdirSync(join(PROJECT, folder))
    .filter((name) => name.endsWith(ending))
    .map((name) => `${folder}/${name}`);
const PAGES = ['README.md', 'CONTRIBUTING.md', ...filesIn('docs', '.md')];
const fencesIn = (page, language) =>
  [...read(page).matchAll(new RegExp(`^\`\`\`${language}\n([^]*?)^\`\`\`$`, 'gm'))].map(([, text]) => text);
const errorsOf = (parser, content) =>
  parser({ name: 'file.yml', content }, new NoOperationTraceWriter()).context.errors.getErrors().map(String);

test.each(PAGES)('%s is fresh, and its links lead somewhere', async (page) => {
  await expect(regenerated(read(page))).toMatchFileSnapshot(join(PROJECT, page));
  const prose = read(page)
    .replace(/^(`{3,})[^]*?^\1$/gm, '')
    .replace(/`[^`\n]*`/g, '');
  for (const [, path, anchor] of prose.matchAll(/\]\((?!http)([^)#]*)(?:#([^)]+))?\)/g)) {
    const target = path ? join(dirname(page), path) : page;
    expect(existsSync(join(PROJECT, target)), target).toBe(true);
    if (anchor) expect([...sectionsOf(read(target)).keys()]).toContain(anchor);
  }
});

test('the schema is fresh, and agrees with the reader', async () => {
  await expect(`${JSON.stringify(SCHEMA, null, 2)}\n`).toMatchFileSnapshot(join(PROJECT, 'skillgate.schema.json'));
  const validate = new Ajv().compile(SCHEMA);
  for (const text of [read('fixtures/added-fields/skillgate.json'), ...fencesIn('docs/configuration.md', 'json')]) {
    expect([validate(JSON.parse(text)), parseConfig(text).failOnStale]).toEqual([true, true]);
  }
  for (const wrong of [{ rules: { pack_failed: 'off' } }, { overrides: [{ paths: [] }] }, { failOnStale: 'true' }]) {
    expect(validate(wrong)).toBe(false);
    expect(() => parseConfig(JSON.stringify(wrong))).toThrow();
  }
});

test('action.yml is valid, and declares exactly the inputs that are read', () => {
  expect(errorsOf(parseAction, read('action.yml'))).toEqual([]);
  const used = read('src/action/inputs.ts').match(/(?<=(?:text|flag)\(')[\w-]+/g);
  expect(used.sort()).toEqual(Object.keys(parse(read('action.yml')).inputs).sort());
});

const WORKFLOWS = [
  ...workflowsFor(DEFAULT_ACTION),
  ...workflowsFor('acme/skillgate@v1', 'a "team"'),
  ...filesIn('.github/workflows', '.yml').map((path) => [path, read(path)]),
  ...PAGES.flatMap((page) => fencesIn(page, 'yaml').map((text) => [page, text])),
];

test.each(WORKFLOWS)('a workflow of %s is valid, names its permissions, and uses only inputs that exist', (_, text) => {
  expect(errorsOf(parseWorkflow, text)).toEqual([]);
  const { permissions, jobs } = parse(text);
  expect(permissions).toBeDefined();
  const ours = Object.values(jobs)
    .flatMap(({ steps }) => steps)
    .filter(({ uses }) => /skillgate|^\.\//.test(uses ?? ''));
  for (const step of ours)
    expect(Object.keys(parse(read('action.yml')).inputs)).toEqual(expect.arrayContaining(Object.keys(step.with ?? {})));
});

test('the workflow parser does catch a mistake', () => {
  expect(errorsOf(parseWorkflow, 'on: pull_requests\njobs: {}\n')).not.toEqual([]);
});
