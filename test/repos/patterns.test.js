// A pattern that can read a run of one character in many ways hangs on an everyday line, such as a rule of dashes.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { runInNewContext } from 'node:vm';
import ts from 'typescript';
import { expect, test } from 'vitest';

const SOURCE = join(import.meta.dirname, '../../src');
const UNITS = [...' \t\n-_=*#./\\|:,"\'`([<aA0', 'a ', 'a-', 'a.', 'a/', '-a ', '--a ', '"a" '];
const RUNS = UNITS.map((unit) => `${unit.repeat(120)}\u0001`);
/** A sound pattern needs a thousandth of this, and an unsound one years. */
const PATIENCE_MS = 10_000;

function patternsIn(path) {
  const found = [];
  const visit = (node) =>
    void (ts.isRegularExpressionLiteral(node) ? found.push(node.text) : ts.forEachChild(node, visit));
  visit(ts.createSourceFile(path, readFileSync(join(SOURCE, path), 'utf8'), ts.ScriptTarget.Latest));
  return found;
}

function ends(pattern) {
  try {
    runInNewContext(`for (const run of RUNS) run.match(${pattern})`, { RUNS }, { timeout: PATIENCE_MS });
    return true;
  } catch {
    return false;
  }
}

test('each pattern in the source ends on a run of one character or word', () => {
  const files = readdirSync(SOURCE, { recursive: true }).filter((path) => path.endsWith('.ts'));
  const patterns = [...new Set(files.flatMap(patternsIn))];
  expect(patterns).not.toEqual([]);
  expect(patterns.filter((pattern) => !ends(pattern))).toEqual([]);
});
