import { expect, test } from 'vitest';
import { analyseWorkTree } from '../../src/staleness/analysis.ts';
import { chooseDistTag } from '../../src/release/dist-tag.ts';
import { selectAll, selectByTag } from '../../src/release/select.ts';
import { Repo, skillFile } from '../support/repo.js';

const manifests = [
  { name: '@a/one', version: '1.0.0', files: [] },
  { name: '@a/two-v2', version: '1.0.0+build', files: [] },
  { name: '@b/one', version: '2.0.0-rc.1', files: [] },
  { name: 'unlisted', version: '1.0.0' },
  { name: 'hidden', version: '3.0.0', private: true, files: [] },
];
const files = manifests.flatMap((manifest, index) => [
  [`p${index}/package.json`, manifest],
  [`p${index}/SKILL.md`, skillFile('a')],
]);
const { root } = new Repo().writeAll({
  ...Object.fromEntries(files),
  'late/package.json': { name: 'late', version: '1.0.0', agentpack: {}, scripts: { prepack: 'cp -r ../skills .' } },
  'cli/package.json': { name: 'cli', version: '4.0.0' },
});
const checkout = await analyseWorkTree({ root });
const summary = ({ packages, drafts }) =>
  [...packages.map(({ name }) => name), ...drafts.map(({ code }) => code)].join(' ');

test.each([
  ['v1.0.0', '@a/one @a/two-v2'],
  ['refs/tags/1.0.0', '@a/one @a/two-v2'],
  ['@a/one@1.0.0', '@a/one'],
  ['one@2.0.0-rc.1', '@b/one'],
  ['two-v2-v1.0.0', '@a/two-v2'],
  ['unlisted@1.0.0', 'unlisted'],
  ['@a/one@2.0.0-rc.1', 'tag_version_mismatch'],
  ['v9.0.0', 'tag_version_mismatch'],
  ['hidden@3.0.0', 'nothing_to_publish'],
  ['cli@5.0.0', 'nothing_to_publish'],
  ['v4.0.0', 'nothing_to_publish'],
  ['v1', 'nothing_to_publish'],
  ['late@1.0.0', 'late'],
  ['nightly', 'nothing_to_publish'],
])('the tag %s selects %s', (tag, expected) => {
  expect(summary(selectByTag(checkout, tag))).toBe(expected);
});

test.each([
  ['unlisted/v1.0.0', 'unlisted@1.0.0'],
  ['packages/two-v2/1.0.0', '@a/two-v2@1.0.0'],
  ['Unlisted_v1.2.0-rc.1', 'unlisted@1.2.0-rc.1'],
  ['@b/one/v2.0.0', '@b/one@2.0.0'],
  ['a-one-v1.0.0', '@a/one@1.0.0'],
  ['cli/v4.0.0', undefined],
  ['not-unlisted/v1.0.0', undefined],
  ['@c/one@1.0.0', undefined],
])('the tag %s publishes nothing, and warns of %s', (tag, spelling) => {
  const { packages, drafts } = selectByTag(checkout, tag);
  expect([packages, drafts[0].severity === 'warning' ? drafts[0].fix : undefined]).toEqual([
    [],
    spelling && `Tag \`${spelling}\`.`,
  ]);
});

test('--all leaves out private packages, and plain ones with no files list', () => {
  expect(summary(selectAll(checkout))).toBe('@a/one @a/two-v2 @b/one');
});

test.each([
  ['1.0.0', [], undefined, 'latest'],
  ['1.4.1', ['1.4.0', '1.5.0-beta.1'], '1.4.0', 'latest'],
  ['1.9.0', ['2.0.0'], undefined, 'release-1.x'],
  ['1.0.0', [], '2.0.0-rc.1', 'release-1.x'],
  ['2.0.0-beta.1', [], undefined, 'beta'],
  ['2.0.0-0', [], undefined, 'next'],
  ['0.0.0-canary-20260101120000', [], undefined, 'canary'],
  ['0.0.0-pr-12-abc1234', [], undefined, 'pr'],
  ['0.0.0-new-docs-g1a2b3c4', [], undefined, 'new-docs'],
  ['0.0.0-snapshot20260101', [], undefined, 'snapshot'],
  ['0.0.0-abc1234', [], undefined, 'next'],
  ['0.0.0-20260101120000', [], undefined, 'next'],
  ['2.0.0-rc1', [], undefined, 'rc1'],
  ['2.0.0-x', [], undefined, 'next'],
  ['2.0.0-latest.1', [], undefined, 'next'],
])('%s beside %j, with latest at %s, is tagged %s', (version, published, latest, expected) => {
  expect(chooseDistTag(version, published, latest)).toBe(expected);
});
