// Repositories of any size, for tests and benchmarks.
import { Repo, skillFile } from './repo.js';

export const SHARED_DOCUMENT = 'knowledge/basics.md';
const SKILLS_PER_PACKAGE = 5;

function filler(topic, sections) {
  const section = (_, index) =>
    `## Case ${index + 1}\n\nFor ${topic}, look up the **account** and its \`history\` before you answer, and write down what you saw.\n\n1. Confirm who is asking.\n2. Find the matching rule.\n3. Say what happens next.\n`;
  return Array.from({ length: sections }, section).join('\n');
}

export const documentOf = (index) => `knowledge/${Math.floor(index / 100)}/topic-${index}.md`;
const packageOf = (index) => `pack-${Math.floor(index / SKILLS_PER_PACKAGE)}`;
const nameOf = (index) => `skill-${index}`;

export const skillFileOf = (index) => `packages/${packageOf(index)}/skills/${nameOf(index)}/SKILL.md`;

/** By default, the first skill of each package imports that of a package nearer the root of a binary tree. */
function treeImports(index) {
  const pack = index / SKILLS_PER_PACKAGE;
  return Number.isInteger(pack) && pack > 0 ? [Math.floor((pack - 1) / 2) * SKILLS_PER_PACKAGE] : [];
}

/** Skills of about 6 kB, five to a package. Each binds a document of its own and one that all share. */
export function generateRepo(skillCount, { importsOf = treeImports, sections = 31 } = {}) {
  const files = {
    'package.json': { private: true, workspaces: ['packages/*'] },
    [SHARED_DOCUMENT]: `# Basics\n\n${filler('every case', 20)}`,
  };
  for (let index = 0; index < skillCount; index++) {
    const manifest = (files[`packages/${packageOf(index)}/package.json`] ??= {
      name: `@acme/${packageOf(index)}`,
      version: '1.0.0',
      files: ['skills'],
      dependencies: {},
      repository: 'github:acme/handbook',
      publishConfig: { registry: 'http://127.0.0.1:9' },
    });
    const block = [`source topic = "${documentOf(index)}"`, `source basics = "${SHARED_DOCUMENT}"`];
    const body = [
      'Apply [the topic](source:topic){context="gives the rule"} and [the basics](source:basics){context="sets the tone"}.',
    ];
    for (const other of importsOf(index)) {
      block.push(`import s${other} from skill "@acme/${packageOf(other)}:${nameOf(other)}"`);
      body.push(`Read [this](skill:s${other}){context="comes first"}.`);
      if (packageOf(other) !== packageOf(index)) manifest.dependencies[`@acme/${packageOf(other)}`] = '^1.0.0';
    }
    files[documentOf(index)] = `# Topic ${index}\n\n${filler(`topic ${index}`, sections)}`;
    files[skillFileOf(index)] = skillFile(nameOf(index), {
      block: block.join('\n'),
      body: `${body.join('\n')}\n\n${filler(nameOf(index), sections)}`,
    });
  }
  return Repo.with(files);
}
