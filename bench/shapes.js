// Repositories that would expose work that grows faster than its input. Each takes a size, and leaves a change on `topic`.
import { documentOf, generateRepo, SHARED_DOCUMENT, skillFileOf } from '../test/support/generate.js';
import { Repo, skillFile } from '../test/support/repo.js';

async function changed(repo, document) {
  const { exit, log } = await repo.cli(['sync']);
  if (exit !== 0) throw new Error(log);
  return repo.land().append(document).commit();
}

export const ordinary = (skills) => changed(generateRepo(skills), documentOf(7));

const range = (length) => Array.from({ length }, (_, index) => index);

const moduleOf = (index, verb) =>
  range(40)
    .map(
      (part) =>
        `/** Part ${part}. */\nexport function ${part % 10 === 0 ? verb : 'keep'}Part${part}Of${index}(options: Options) {\n  return options.limit + ${part};\n}\n`,
    )
    .join('\n');

/** Each skill names two modules and an export of each. The change renames four exports in every module. */
function refactor(skills) {
  const repo = generateRepo(skills);
  for (const index of range(2 * skills)) {
    repo.write(`src/${index % 50}/module-${index}.ts`, moduleOf(index, 'read'));
    repo.append(
      skillFileOf(index >> 1),
      `\nCall \`readPart0Of${index}()\` from \`src/${index % 50}/module-${index}.ts\`.\n`,
    );
  }
  repo.land();
  for (const index of range(2 * skills)) repo.write(`src/${index % 50}/module-${index}.ts`, moduleOf(index, 'load'));
  return repo.commit();
}

export const SHAPES = [
  { name: (size) => `${size} skills against a refactor of ${2 * size} files`, sizes: [500, 1000], make: refactor },
  {
    name: (size) => `${size} skills on one rewritten document`,
    sizes: [500, 1000],
    make: (size) =>
      generateRepo(size)
        .edit(SHARED_DOCUMENT, /write down what you saw/g, 'keep notes for 30 days')
        .commit(),
  },
  {
    name: (size) => `A price list of ${size} rows, all changed, and a skill that quotes a tenth`,
    sizes: [5000, 10_000],
    make: (size) => {
      const list = (step) =>
        `| Item | Price |\n| - | - |\n${range(size)
          .map((row) => `| Part P${row % 900} ${'xyz'.repeat(row % 7)} | $${row + step} |\n`)
          .join('')}`;
      const quoted = range(size / 10).map((row) => `Part P${row % 900} has a price of $${row}.\n`);
      return generateRepo(10)
        .write(documentOf(0), list(0))
        .append(skillFileOf(0), quoted.join(''))
        .land()
        .write(documentOf(0), list(0.5))
        .commit();
    },
  },
  {
    name: (size) => `${size} skills on one changed document`,
    sizes: [2500, 5000],
    make: (size) => changed(generateRepo(size), SHARED_DOCUMENT),
  },
  {
    name: (size) => `An import chain ${size} deep`,
    sizes: [2500, 5000],
    make: (size) =>
      changed(generateRepo(size, { importsOf: (index) => (index > 0 ? [index - 1] : []) }), documentOf(0)),
  },
  {
    name: (size) => `${size} skills that each import all before (${(size * (size - 1)) / 2} imports)`,
    sizes: [354, 500],
    make: (size) => changed(generateRepo(size, { importsOf: range }), documentOf(0)),
  },
  {
    name: (size) => `A changed source of ${size} MB`,
    sizes: [100, 200],
    make: (size) =>
      changed(
        generateRepo(10).write(
          documentOf(0),
          'One rule of many, in a line of fifty bytes.......\n'.repeat(size * 20_000),
        ),
        documentOf(0),
      ),
  },
  {
    name: (size) => `A package with ${size} entries in \`files\`, some of them negations`,
    sizes: [250, 500],
    make: (size) => {
      const names = range(size).map((index) => `skill-${index}`);
      const files = [
        ...names.map((name) => `skills/${name}/`),
        '!**/__pycache__/**',
        '!**/*.pyc',
        '!skills/_artifacts',
      ];
      const repo = Repo.with({ 'package.json': { name: 'many', version: '1.0.0', files } });
      for (const name of names) {
        repo.write(`skills/${name}/SKILL.md`, skillFile(name));
        for (const part of range(8)) repo.write(`skills/${name}/scripts/part-${part}.py`, `print(${part})\n`);
      }
      return repo.land().write('NOTES.md', 'A change.\n').commit();
    },
  },
  {
    name: (size) => `${size} skills with lists, quotes and folded text in their frontmatter`,
    sizes: [1000, 2000],
    make: (size) => {
      const repo = Repo.with({ 'docs/guide.md': '# Guide\n' });
      for (const index of range(size)) {
        const fields = `description: >-\n  Use for "case ${index}",\n  and no other.\ntags: [a, 'b']\nmetadata:\n  version: '1.0'\nsources:\n  - docs/guide.md`;
        repo.write(`skills/s${index}/SKILL.md`, `---\nname: s${index}\n${fields}\n---\n\nDo it.\n`);
      }
      return repo.land().write('NOTES.md', 'A change.\n').commit();
    },
  },
  {
    name: (size) => `${size} files and 10 skills`,
    sizes: [50_000, 100_000],
    make: (size) => {
      const files = range(size).map((index) => [
        `src/${index % 1000}/file-${index}.js`,
        `export default ${index % 100};\n`,
      ]);
      return changed(generateRepo(10).writeAll(Object.fromEntries(files)), documentOf(0));
    },
  },
];

const fill = (unit) => (bytes) => unit.repeat(Math.floor(bytes / unit.length));

/** Bodies that make Markdown parsers slow. Each takes a size in bytes. */
export const HOSTILE_BODIES = {
  'unclosed links': fill('[a]('),
  'open brackets': fill('![['),
  'images around links': fill('![[]()'),
  'unclosed comments': fill('a <!--'),
  'unclosed tags': fill('x <a b="'),
  'unclosed titles': fill('[a](b "'),
  'backtick runs': (bytes) =>
    range(Math.floor(Math.sqrt(2 * bytes)))
      .map((length) => `e${'`'.repeat(length)}`)
      .join(''),
  'one run of backticks': (bytes) => `${fill('`')(bytes)}x\``,
  'spaces in a heading': (bytes) => `# a${fill(' ')(bytes)}b`,
  'deep lists, then blank lines': (bytes) => `${'- '.repeat(60)}a${fill('\n')(bytes)}`,
  'links to deep paths': (bytes) =>
    range(bytes / 4100)
      .map((index) => `[a](${index}${'/a'.repeat(2000)}.md) `)
      .join(''),
  'link definitions': fill('[a]: b\n'),
  'undeclared references': fill('[a](source:b) '),
  'emphasis in labels': fill(`[${'*a_ '.repeat(120)}](source:b){context="c"} `),
};
