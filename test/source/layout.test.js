import { readdirSync, readFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { components } from '../../src/graph/walk.ts';
import { PROJECT } from '../support/machine.js';

const SOURCE = join(PROJECT, 'src');
const files = readdirSync(SOURCE, { recursive: true }).filter(
  (path) => path.endsWith('.ts') && !path.endsWith('.d.ts'),
);
const found = (file, pattern) => readFileSync(join(SOURCE, file), 'utf8').match(pattern) ?? [];
const repeated = (names) => names.filter((name, index) => names.indexOf(name) !== index);

test('no files import each other in a circle, types included', () => {
  const importsOf = (file) =>
    found(file, /(?<=(?:from |import\()')\.[^']+(?=\.js')/g).map((path) => join(dirname(file), `${path}.ts`));
  expect(components(files, importsOf).filter((circle) => circle.length > 1)).toEqual([]);
});

test('one name means one thing, for files and for types', () => {
  const types = files.flatMap((file) => found(file, /(?<=^(?:export )?(?:interface|type|class) )\w+/gm));
  expect([repeated(files.map((file) => basename(file))), repeated(types)]).toEqual([[], []]);
});
