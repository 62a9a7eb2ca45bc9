// What is left of a file when only the heads of its functions are wanted.
import { expect, test } from 'vitest';
import { gapsBetween, outlineOf, pruned } from '../../src/change/outline.ts';

test.each([
  ['function a(): {\n  id: string;\n} | null {\n  return null;\n}', 'function a(): { id: string; } | null { 0 }'],
  ['function a():\n  | string\n  | null {\n  return null;\n}', 'function a(): | string | null { return null; }'],
  ['def a(b):\n    return b\n', 'def a(b): 0'],
])('a body is left out, and never a type: %j', (text, expected) => {
  const gaps = gapsBetween(outlineOf(text), () => 'head');
  expect(pruned(text, gaps).replace(/\s+/g, ' ').trim()).toBe(expected);
});
