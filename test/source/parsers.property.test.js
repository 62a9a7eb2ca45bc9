import { createHash } from 'node:crypto';
import { Parser } from 'commonmark';
import fc from 'fast-check';
import { parse as parseIni } from 'ini';
import { parseNpmrc } from '../../src/base/npmrc.ts';
import { expect, test } from 'vitest';
import { parseBaseline } from '../../src/baseline/read-baseline.ts';
import { parseConfig } from '../../src/config/config.ts';
import { CannotRunError } from '../../src/base/errors.ts';
import { parseBotCommand } from '../../src/github/bot-command.ts';
import { parseManifest } from '../../src/graph/manifest.ts';
import { components } from '../../src/graph/walk.ts';
import { sectionsOf } from '../../src/markdown/headings.ts';
import { withoutPlainFences } from '../../src/markdown/plain-fences.ts';
import { parseBody } from '../../src/skill/body.ts';
import { readCommonFields } from '../../src/skill/common-fields.ts';
import { parseSkill } from '../../src/skill/parse.ts';
import { readYamlFields } from '../../src/skill/yaml-fields.ts';
import { digestSink } from '../../src/sources/digest.ts';
import { decode } from '../../src/base/decode.ts';
import { editMembers } from '../../src/base/json-edit.ts';

const madeOf = (pieces, maxLength = 30) =>
  fc.array(fc.constantFrom(...pieces), { maxLength, size: 'max' }).map((parts) => parts.join(''));
const SKILL_PIECES = [
  '---\n',
  'name: a\n',
  'sources:',
  ' - ',
  '```',
  'agentpack\n',
  '\n',
  'source a = "',
  'import ',
  '{',
  '}',
  '"',
  ': ',
  '&a ',
  '*a',
  '[',
  '](',
  'source:',
  ')',
  '{context="',
  '^[',
  '<!--',
  '\r',
  '\t',
  '> ',
  '? ',
  '!!x ',
  '|',
  'é',
  '#',
];
const JSON_PIECES = [
  '{',
  '}',
  '[',
  ']',
  ',',
  ':',
  '"version"',
  '2',
  '1',
  'null',
  '"packages"',
  '"skills"',
  '"rules"',
  '"files"',
  '"a"',
  '\n',
  '<<<<<<< a\n',
  '=======\n',
  '>>>>>>> b\n',
];
const asText = (text) => decode(Buffer.from(text));

test('any text or bytes parse as a skill, and each problem has a fix and a line in the file', async () => {
  const input = fc.oneof(
    fc.uint8Array(),
    madeOf(SKILL_PIECES),
    madeOf(SKILL_PIECES).map((text) => `---\n${text}\n---\n${text}`),
  );
  await fc.assert(
    fc.asyncProperty(input, async (content) => {
      const { problems, text } = await parseSkill(asText(content));
      for (const { fix, line = 1 } of problems)
        expect(fix !== '' && line >= 1 && line <= asText(content).text.split(/\r\n?|\n/).length).toBe(true);
      expect(sectionsOf(text)).toBeInstanceOf(Map);
    }),
  );
});

test('any text is a manifest, a baseline and a config, or a fault with a cause', () => {
  const key = fc.constantFrom(
    'version',
    'packages',
    'skills',
    'sourceFiles',
    'sourceBindings',
    'skillFile',
    'rules',
    'overrides',
    'ignore',
    'files',
    'agentpack',
  );
  const { shaped } = fc.letrec((tie) => ({
    shaped: fc.oneof(
      { maxDepth: 4 },
      fc.constantFrom(1, 2, 'a', null),
      fc.array(tie('shaped')),
      fc.dictionary(key, tie('shaped')),
    ),
  }));
  fc.assert(
    fc.property(
      fc.oneof(
        madeOf(JSON_PIECES),
        shaped.map((value) => JSON.stringify(value)),
      ),
      (text) => {
        const baseline = parseBaseline(asText(text));
        expect(baseline.stored ?? baseline.problem.message).toBeTruthy();
        expect(parseManifest('package.json', asText(text)).data).toBeTypeOf('object');
        expect(parseBotCommand(`/skillgate accept ${text}`).name).toBe('accept');
        try {
          parseConfig(text);
        } catch (error) {
          expect(error).toBeInstanceOf(CannotRunError);
        }
      },
    ),
  );
});

test('the shortcut for common frontmatter agrees with the YAML parser', () => {
  const odd = fc.constantFrom(
    ...[...'#:\'"\\[]{},-&*!|>%@`? \t'],
    ': ',
    ' #',
    '\\"',
    "''",
    '\u00a0',
    '\u2028',
    '\ufeff',
    '\r',
    '---',
  );
  const word = fc.oneof(
    { arbitrary: fc.constantFrom('a', 'b c', '1.10', '~', 'null', 'é', '日本。', '😀', 'o/r:a.md'), weight: 9 },
    { arbitrary: odd, weight: 1 },
  );
  const text = fc.array(word, { minLength: 1, maxLength: 3 }).map((parts) => parts.join(''));
  const scalar = fc.tuple(fc.constantFrom('', '', '"', "'"), text).map(([mark, inner]) => mark + inner + mark);
  const key = fc.constantFrom('name', 'description', 'sources', 'metadata', 'a-b', 'constructor', 'x', 'y');
  const indented = (lines, by) => lines.map((line) => line && ' '.repeat(by) + line);
  const { fields } = fc.letrec((tie) => ({
    fields: fc
      .array(fc.oneof({ maxDepth: 3, depthIdentifier: 'yaml' }, tie('flat'), tie('flat'), tie('nested')), {
        minLength: 1,
        maxLength: 3,
      })
      .map((parts) => parts.flat()),
    flat: fc
      .tuple(
        key,
        fc.oneof(
          scalar.map((value) => [` ${value}`]),
          fc
            .tuple(fc.constantFrom('', '"', "'"), text, text, fc.nat(2))
            .map(([mark, first, last, by]) => [` ${mark}${first}`, ...indented([last + mark], by)]),
          fc.array(scalar, { maxLength: 3 }).map((items) => [` [${items.join(', ')}]`]),
          fc.tuple(fc.array(scalar, { maxLength: 3 }), fc.nat(3)).map(([items, by]) => [
            '',
            ...indented(
              items.map((item) => `- ${item}`),
              by,
            ),
          ]),
          fc
            .tuple(
              fc.constantFrom('>', '>-', '|', '|-', '|+', 'a'),
              fc.array(fc.oneof(text, text, fc.constantFrom('', ' a')), { maxLength: 4 }),
              fc.nat(2),
            )
            .map(([header, lines, by]) => [` ${header}`, ...indented(lines, by)]),
        ),
      )
      .map(([name, [first, ...rest]]) => [`${name}:${first}`, ...rest]),
    nested: fc
      .tuple(key, tie('fields'), fc.constantFrom(1, 2, 2, 0))
      .map(([name, lines, by]) => [`${name}:`, ...indented(lines, by)]),
  }));
  let taken = 0;
  const agrees = (lines) => {
    const common = readCommonFields(`${lines.join('\n')}\n`, 1);
    if (common) expect(common).toEqual(readYamlFields(`${lines.join('\n')}\n`, 1));
    taken += common?.lines.size ?? 0;
  };
  fc.assert(fc.property(fields, agrees), { numRuns: Number(process.env.RUNS ?? 2000) });
  expect(taken).toBeGreaterThan(500);
  expect(readCommonFields('description: a\n  b\n', 1).data).toEqual({ description: 'a b' });
});

test('links are those that commonmark finds in the whole document', () => {
  const pieces = [
    '[a](b)',
    '[',
    ']',
    '](c)',
    '](d "t")',
    '](<e f>)',
    '![',
    '(',
    ')',
    '`',
    '``',
    '\\',
    ' ',
    'x ',
    '\n',
    '\n\n',
    '\n```\n',
    '\n# ',
    '\n- ',
    'y<!--',
    '-->',
    '*',
    '[r]',
    '\n\n[r]: g\n\n',
  ];
  fc.assert(
    fc.property(madeOf(pieces, 14), (text) => {
      const expected = [];
      const walker = new Parser().parse(text).walker();
      for (let step = walker.next(); step; step = walker.next()) {
        if (!step.entering && step.node.destination !== null) expected.push(decodeURIComponent(step.node.destination));
      }
      expect(parseBody(text, { linesBefore: 0, offset: 0 }).links.map((link) => link.text)).toEqual(expected);
    }),
  );
});

test('a digest is the same however the bytes are cut into chunks', () => {
  const sha = (text) => `sha256:${createHash('sha256').update(text).digest('hex')}`;
  fc.assert(
    fc.property(fc.array(madeOf(['a', '\r', '\n', '\r\n'], 4)), (chunks) => {
      const whole = chunks.join('');
      const lf = whole.replaceAll('\r\n', '\n');
      let digest;
      const sink = digestSink(true, (result) => (digest = result));
      for (const chunk of chunks) sink.write(Buffer.from(chunk));
      sink.end();
      expect(digest).toEqual({
        raw: sha(whole),
        lf: sha(lf),
        crlf: sha(lf.replaceAll('\n', '\r\n')),
        mixed: whole !== lf && /(?<!\r)\n/.test(whole),
      });
    }),
  );
});

test('editing dependencies gives the text that the same formatter would', () => {
  const names = fc.subarray(['@a/b', 'c', 'd', 'e']);
  fc.assert(
    fc.property(
      names,
      names,
      fc.constantFrom(0, 2, 4, '\t'),
      fc.constantFrom('\n', '\r\n'),
      (before, after, indent, lineEnd) => {
        const format = (list) =>
          JSON.stringify(
            { name: 'p', dependencies: Object.fromEntries(list.map((name) => [name, '*'])), z: 1 },
            null,
            indent,
          ).replaceAll('\n', lineEnd);
        const added = new Map(after.filter((name) => !before.includes(name)).map((name) => [name, '*']));
        expect(
          editMembers(
            format(before),
            'dependencies',
            added,
            before.filter((name) => !after.includes(name)),
          ),
        ).toBe(format(after));
      },
    ),
  );
});

test('components hold exactly the nodes that reach each other, targets first', () => {
  const nodes = [0, 1, 2, 3, 4, 5];
  fc.assert(
    fc.property(fc.array(fc.subarray(nodes, { maxLength: 2 }), { minLength: 6, maxLength: 6 }), (targets) => {
      const reach = nodes.map((start) => {
        const seen = new Set([start]);
        for (const node of seen) for (const next of targets[node]) seen.add(next);
        return seen;
      });
      const found = components(nodes, (node) => targets[node]);
      const rank = (node) => found.findIndex((component) => component.includes(node));
      for (const a of nodes)
        for (const b of reach[a]) expect(Math.sign(rank(a) - rank(b))).toBe(reach[b].has(a) ? 0 : 1);
    }),
  );
});

test('an .npmrc line is read as npm reads it', () => {
  const piece = fc.constantFrom('a', '_authToken', '=', ' ', '"', "'", '#', ';', '\\', '${X}', '\n', '[s]\n');
  fc.assert(
    fc.property(fc.array(piece, { maxLength: 20, size: 'max' }), (pieces) => {
      const text = pieces.join('');
      const read = parseNpmrc(text).filter(({ inSection }) => !inSection);
      for (const [key, value] of Object.entries(parseIni(text)))
        if (typeof value === 'string') expect(read.findLast((setting) => setting.key === key).value).toBe(value);
      for (const { key } of read) expect(Object.keys(parseIni(text))).toContain(key);
    }),
  );
});

test('the shortcut past fences drops only lines that commonmark takes for code', () => {
  const starts = ['', '', '', '', '', ' ', '    ', '> ', '- ', '1. ', '\t'];
  const ends = [
    '```',
    '```',
    '```',
    '````',
    '```js',
    '``` ',
    '```a`',
    '~~~',
    '<div>',
    '<!--',
    '-->',
    '',
    '§',
    '§',
    '§',
  ];
  const line = fc.tuple(fc.constantFrom(...starts), fc.constantFrom(...ends)).map((parts) => parts.join(''));
  let dropped = 0;
  fc.assert(
    fc.property(fc.array(line, { maxLength: 12, size: 'max' }), (lines) => {
      const text = lines.map((one, at) => one.replace('§', `word${at}.`)).join('\n');
      const walker = new Parser().parse(text).walker();
      let code = '';
      for (let step; (step = walker.next());) if (step.node.type === 'code_block') code += step.node.literal;
      const gone = (text.match(/word\d+\./g) ?? []).filter((word) => !withoutPlainFences(text).includes(word));
      dropped += gone.length;
      expect(gone.filter((word) => !code.includes(word))).toEqual([]);
    }),
    { numRuns: 3000 },
  );
  expect(dropped).toBeGreaterThan(0);
});
