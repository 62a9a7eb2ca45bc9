import { expect, test } from 'vitest';
import { RULES } from '../../src/model/codes.ts';
import { DEFAULTS, EXAMPLES, SKILL_PATH } from '../docs/rule-examples.js';
import { accept, build, check, checkPull, sync } from '../support/gate.js';
import { Repo } from '../support/repo.js';

async function findingsOf(example, code) {
  const { frontmatter, block, body, skill, run } = { ...DEFAULTS, ...example };
  const repo = new Repo().writeAll({
    ...DEFAULTS.files,
    [SKILL_PATH]: skill ?? `---\n${frontmatter}\n---\n\n\`\`\`agentpack\n${block}\n\`\`\`\n\n${body}\n`,
    'package.json': { ...DEFAULTS.manifest, ...example.manifest },
    ...example.files,
  });
  for (const [path, target] of Object.entries(example.links ?? {})) repo.link(path, target);
  // Unlike sync, this records a baseline without mending the manifest.
  await accept(repo);
  // Starting git is most of a test's time, and few rules need it.
  if (!example.change)
    return (await check(example.files?.['.npmrc'] ? Repo.with({}, repo) : repo)).findings.filter(
      (finding) => finding.code === code,
    );
  Repo.with({}, repo).writeAll(example.change ?? {});
  const [command, target] = run?.split(' ') ?? [];
  if (command) await { sync, accept, build }[command](repo, ...(target && target !== '--all' ? [target] : []));
  return (await checkPull(repo)).findings.filter((finding) => finding.code === code);
}

test('every code has its examples', () => {
  expect(Object.keys(EXAMPLES).sort()).toEqual(Object.keys(RULES).sort());
});

test.each(Object.entries(EXAMPLES).filter(([, [wrong]]) => !wrong.words))(
  '%s is raised once by its wrong example, and not by its right one',
  async (code, [wrong, right]) => {
    expect(await findingsOf(wrong, code)).toMatchObject([
      { severity: RULES[code].severity, file: expect.stringMatching(/\w/), fix: expect.stringMatching(/\w/) },
    ]);
    expect(await findingsOf(right, code)).toEqual([]);
  },
);
