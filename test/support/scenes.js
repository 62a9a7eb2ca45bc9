// Many small changes in one repository, each with a skill of its own, so that a single check judges them all.
import { beforeAll, expect, test } from 'vitest';
import { checkPull } from './gate.js';
import { Repo, skillFile } from './repo.js';

/**
 * A scene has the `skill`'s body, the `files` before, and a `change`: by path, new content, null, or `[from, to]`.
 * In all of them, `§` stands for a word that only this scene has.
 */
export async function playScenes(scenes, shared = {}) {
  const own = scenes.map((scene, index) =>
    JSON.parse(
      JSON.stringify(scene).replaceAll('§', `q${[...String(index)].map((digit) => 'bcdfghjklm'[digit]).join('')}q`),
    ),
  );
  const fileOf = ({ home = '.claude/skills' }, index) => `${home}/s${index}/SKILL.md`;
  const skills = own.map((scene, index) => [
    fileOf(scene, index),
    skillFile(`s${index}`, {
      fields: scene.sources ? `sources: ${JSON.stringify(scene.sources)}` : scene.fields,
      body: scene.skill,
    }),
  ]);
  const repo = Repo.with(Object.assign({ ...shared }, ...own.map(({ files }) => files), Object.fromEntries(skills)));
  for (const [path, edit] of own.flatMap(({ change }) => Object.entries(change))) {
    if (Array.isArray(edit)) for (let at = 0; at < edit.length; at += 2) repo.edit(path, edit[at], () => edit[at + 1]);
    else repo.write(path, edit);
  }

  const report = await checkPull(repo.commit());
  const results = own.map((scene, index) => {
    const file = fileOf(scene, index);
    const textAt = ({ line }) => repo.read(file).split('\n')[line - 1];
    const { impact, lines } = report.skills.find((skill) => skill.file === file);
    const claims = report.findings.filter(
      (finding) => finding.file === file && /^(?:removed_reference|outdated_text)$/.test(finding.code),
    );
    return {
      scene,
      file,
      impact,
      lines: lines.map(textAt),
      claims: claims.map((finding) => ({ ...finding, text: textAt(finding) })),
    };
  });
  return { repo, results };
}

export const fence = (code, language = 'ts') => `\`\`\`${language}\n${code}\n\`\`\``;
export const edited = (path, before, ...edits) => ({ files: { [path]: before }, change: { [path]: edits } });
export const deleted = (path, also = {}) => ({ files: { [path]: 'Hello §.\n', ...also }, change: { [path]: null } });
export const sourced = (path, ...rest) => ({ sources: [path], ...edited(path, ...rest) });

/** One test for each `[findings, scene]`. A finding is `term` or `term → replacement`, and `%/` is the skill's folder. */
export function testScenes(named) {
  let results;
  beforeAll(async () => {
    const scenes = Object.values(named).map(([expected, scene], index) =>
      JSON.parse(
        JSON.stringify({ ...scene, expected }).replaceAll('%/', `${scene.home ?? '.claude/skills'}/s${index}/`),
      ),
    );
    ({ results } = await playScenes(scenes, { 'package.json': { name: 'kit', private: true, bin: 'cli.js' } }));
  });

  test.each(Object.keys(named).map((name, index) => [name, index]))('%s', (_, index) => {
    const { scene, claims } = results[index];
    const found = claims.map(({ term, replacement }) => (replacement ? `${term} → ${replacement}` : term));
    expect(found.join('; ')).toBe(scene.expected);
  });
}

/** The skill and each document say `text`, and the documents then say `to` for `from`. */
export function documented(text, from, to, { documents = ['docs/§.md'], files = {}, change = {}, skill = text } = {}) {
  const each = (value) => Object.fromEntries(documents.map((path) => [path, value]));
  return { skill, files: { ...each(`${text}\n`), ...files }, change: { ...each([from, to]), ...change } };
}
