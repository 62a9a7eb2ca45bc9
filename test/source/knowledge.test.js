// outdated_text on invented, model-labelled changes to policies, price lists, style guides and runbooks.
import { beforeAll, expect, test } from 'vitest';
import setA from '../../fixtures/knowledge/set-a.js';
import setB from '../../fixtures/knowledge/set-b.js';
import setC from '../../fixtures/knowledge/set-c.js';
import { fix } from '../../src/index.ts';
import { playScenes } from '../support/scenes.js';

const CASES = [...setA, ...setB, ...setC];
let repo;
let results;

beforeAll(async () => {
  const scenes = CASES.map(({ document, edits, skill }) => ({
    sources: ['§.md'],
    skill,
    files: { '§.md': document },
    change: { '§.md': edits.flat() },
  }));
  ({ repo, results } = await playScenes(scenes));
});

const wrongLines = () =>
  CASES.flatMap(({ name, wrong }, index) => wrong.map((label) => ({ ...label, ...results[index], name })));
const claimOn = ({ claims, line }) => claims.find(({ text }) => text === line);

test('no line that is still true is accused', () => {
  const accused = CASES.flatMap(({ wrong }, index) =>
    results[index].claims.filter(({ text }) => !wrong.some(({ line }) => line === text)),
  );
  expect(accused.map(({ text }) => text)).toEqual([]);
});

test('every wrong line is named, but for these', () => {
  const missed = wrongLines().filter((wrong) => !claimOn(wrong));
  expect(missed.map(({ name, line, lines }) => `${lines.includes(line) ? 'related' : 'missed'}: ${name}`))
    .toMatchInlineSnapshot(`
      [
        "related: visitor escort goes from may to must",
        "related: runbook step rewritten to a different action",
        "related: Anrederegel neu geschrieben",
        "related: required Terraform version bumped inside a fence",
        "related: flight cabin class downgraded",
        "related: take-home stage deleted from the interview loop",
        "related: secret sharing rule rewritten",
        "related: Kann-Regel wird zur Pflicht",
        "related: en hit: SLA cell, skill table has other columns",
        "related: en hit rule: tickets are no longer transferable",
        "related: en hit rule: stuck queue procedure is rewritten",
        "related: en hit rule: moderation goes from warning first to removal",
        "related: de hit: Zuständigkeit für Schlüsselverlust",
        "related: de hit rule: Anrede im Newsletter neu geregelt",
        "related: ja hit rule: 社外へのファイル送付方法を書き換え",
      ]
    `);
});

test('fix writes each replacement as the label has it', async () => {
  await fix({ root: repo.root });
  const fixable = wrongLines().filter((wrong) => claimOn(wrong)?.replacement);
  expect(fixable.length).toMatchInlineSnapshot(`67`);
  expect(fixable.map((wrong) => repo.read(wrong.file).split('\n')[claimOn(wrong).line - 1])).toEqual(
    fixable.map(({ fixed }) => fixed),
  );
});

test('accents may be composed on one side and decomposed on the other', async () => {
  const [rule, skill] = ['Kunden können Bücher für 30 Tage zurücklegen.', 'Bücher können Sie 30 Tage zurücklegen.'];
  const changed = rule.replace('30', '14');
  const scenes = [
    [rule, changed.normalize('NFD'), skill],
    [rule, changed, skill.normalize('NFD')],
  ].map(([before, after, text]) => ({
    sources: ['§.md'],
    skill: text,
    files: { '§.md': before },
    change: { '§.md': [before, after] },
  }));
  const played = await playScenes(scenes);
  expect(played.results.map(({ claims }) => claims.map(({ replacement }) => replacement))).toEqual([
    ['14 Tage'],
    ['14 Tage'],
  ]);
});
