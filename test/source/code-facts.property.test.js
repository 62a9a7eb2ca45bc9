import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readExample, readFacts, withoutComments } from '../../src/code/read-code.ts';

const EXTENSIONS = ['ts', 'tsx', 'py', 'go', 'rs', 'json', 'yaml', 'toml', 'sh', 'java', 'vue', 'css'];
const MANIFESTS = ['package.json', 'pyproject.toml', 'Cargo.toml', 'go.mod', 'Makefile', 'Taskfile.yml', 'deno.json'];
const PATHS = [...EXTENSIONS.map((extension) => `a.${extension}`), ...MANIFESTS];
const PIECES = [
  ...'(){}[]<>,:;=.*#@"\'`\\/-! \n\t\0é😀',
  ...'export |import |from |const |class |def |func |fn |pub |use |impl |struct |enum |type |as |case '.split('|'),
  ...[
    'name',
    'Port',
    '5',
    '"a b c"',
    '"--x"',
    '\r\n',
    '...',
    '${',
    '/*',
    '"""',
    '#[arg(long)]',
    '.command(',
    'env.A_B',
  ],
];
const anyText = fc.array(fc.constantFrom(...PIECES), { maxLength: 40, size: 'max' }).map((pieces) => pieces.join(''));
const isWithin = (text) => (span) => span.start >= 0 && span.start <= span.end && span.end <= text.length;

test('any text gives spans within it, in order, and a bare text of its length', async () => {
  const holds = async (path, text) => {
    const { facts, imports, bare } = await readFacts(path, text);
    const spans = [
      ...facts,
      ...facts.flatMap(({ body }) => body ?? []),
      ...imports,
      ...imports.map((it) => it.moduleSpan),
    ];
    expect(spans.filter((span) => !isWithin(text)(span))).toEqual([]);
    expect(facts).toEqual(facts.toSorted((one, other) => one.start - other.start));
    expect([bare.length, bare.split('\n').length]).toEqual([text.length, text.split('\n').length]);
    expect(withoutComments(path, text)).toBe(bare);
  };
  await fc.assert(fc.asyncProperty(fc.constantFrom(...PATHS), anyText, holds));
});

test('any fence gives spans within it', async () => {
  const holds = async (language, text) => {
    const { calls = [], reads = [], objects = [] } = (await readExample(language, text)) ?? {};
    expect([...calls, ...reads, ...objects.flat()].every(isWithin(text))).toBe(true);
  };
  await fc.assert(fc.asyncProperty(fc.constantFrom(...EXTENSIONS), anyText, holds));
});

const FUNCTIONS = {
  'a.ts': (name, parameter, note) => `/* ${note} */ export function ${name}(${parameter}: T) {}\n`,
  'a.py': (name, parameter, note) => `# ${note}\ndef ${name}(${parameter}): pass\n`,
  'a.go': (name, parameter, note) => `// ${note}\nfunc ${name}(${parameter} T) {}\n`,
  'a.rs': (name, parameter, note) => `/// ${note}\npub fn ${name}(${parameter}: T) {}\n`,
};

test('each function and parameter is found on its name, whatever the line ends', async () => {
  const names = fc.uniqueArray(fc.stringMatching(/^n_[a-z]{1,6}$/), { minLength: 1, maxLength: 5 });
  const holds = async (path, chosen, note, lineEnd) => {
    const text = chosen.map((name) => FUNCTIONS[path](name, `${name}_p`, note).replaceAll('\n', lineEnd)).join('');
    const { facts, parsed } = await readFacts(path, text);
    expect(facts.map(({ start, end }) => text.slice(start, end))).toEqual(
      chosen.flatMap((name) => [name, `${name}_p`]),
    );
    expect(parsed).toBe(true);
  };
  const [paths, notes] = [
    fc.constantFrom(...Object.keys(FUNCTIONS)),
    fc.constantFrom('', "it's", '😀 "é', 'def x(y): {'),
  ];
  await fc.assert(fc.asyncProperty(paths, names, notes, fc.constantFrom('\n', '\r\n'), holds));
});

test.each(PATHS.slice(0, 8))('%s that is nested 5,000 deep is not taken as parsed', async (path) => {
  const start = { 'a.json': '', 'a.yaml': '', 'a.go': 'var a = ', 'a.rs': 'const A: T = ' }[path] ?? 'a = ';
  const [open, close] = path === 'a.go' ? '()' : '[]';
  const text = `${start}${open.repeat(5_000)}1${close.repeat(5_000)}`;
  const { parsed, bare } = await readFacts(path, text);
  expect([parsed, bare]).toEqual([false, text]);
});

test.each(['- ', '? ', 'a: ', '{'])('YAML of nothing but %j is refused before it is composed', async (piece) => {
  expect(await readFacts('a.yaml', piece.repeat(6_000))).toMatchObject({ facts: [], parsed: false });
});
