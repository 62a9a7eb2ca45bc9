import { execFileSync } from 'node:child_process';
import { Parser } from 'commonmark';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { renderMarkdown } from '../../src/render/review-markdown.ts';
import { renderMermaid } from '../../src/render/mermaid.ts';
import { renderReleaseMarkdown } from '../../src/render/release-views.ts';
import { createStyles } from '../../src/render/terminal.ts';
import { renderText } from '../../src/render/review-text.ts';
import { logJson, logText, oneLine, shellWord, urlPath } from '../../src/base/escape.ts';

const PIECES = [
  '@someone',
  '#12',
  '<b>',
  '</details>',
  '<!--',
  '-->',
  '`',
  '``',
  '```',
  '~~~',
  '|',
  '\n',
  '\r',
  '\n\n',
  ' ',
  '    ',
  '::error::',
  '::',
  '##[error]',
  '#',
  '[x](y)',
  '![',
  ']',
  ')',
  '*',
  '_',
  '\\',
  '&#64;',
  '"',
  "'",
  '$(x)',
  'https://x.test',
  '\x1b[2J',
  '\u2028',
  '\u202e',
  '- ',
  '1. ',
  '> ',
  '=',
  'word',
  '%%{',
  ';',
  '\ud83d',
];
const hostile = fc.array(fc.constantFrom(...PIECES), { minLength: 1, maxLength: 8 }).map((parts) => parts.join(''));

/** A review in which every piece of repository text is `text`. */
function reviewOf(text) {
  const place = { id: text, file: text, line: 1, copies: [`${text}/a`] };
  const skills = [{ ...place, reason: text, uses: [{ line: 2, label: text, context: text }] }];
  const document = {
    path: text,
    section: text,
    change: 'modified',
    skills,
    detail: { headings: [text], lines: [` ${text}`, `+${text}`], added: 1, removed: 0 },
  };
  const finding = {
    code: 'missing_source',
    severity: 'error',
    message: `A \`${text}\` b ${text}`,
    fix: text,
    file: text,
    line: 1,
  };
  const lines = [{ ...place, text }];
  const change = { path: text, before: text, after: text };
  const opinion = { model: text, term: text, reason: text, suggestion: text };
  const disputed = [{ finding: { ...finding, ...opinion, code: 'disputed_line' }, line: lines[0], change }];
  const counts = { asked: 1, answered: 1, dropped: 1, unasked: 1, tokens: 1 };
  const wrong = [
    { finding: { ...finding, code: 'outdated_text', term: text, before: `a${text}`, after: `b${text}` }, lines },
  ];
  return {
    hasNews: true,
    noteworthy: [finding],
    otherFindings: [finding, finding, { ...finding, severity: 'notice' }],
    behind: [],
    inheritedFindings: [finding],
    wrong,
    inheritedWrong: wrong,
    disputed,
    inheritedDisputed: disputed,
    reading: { model: text, counts, read: [{ ...place, claims: 1 }], unasked: [place], unreadCount: 1 },
    related: [{ id: text, lines: [{ ...lines[0], ...opinion, lostValue: text, change }] }],
    unrelated: [{ ...place, paths: [text] }],
    report: { ok: false, skills: [], packages: [], findings: [finding] },
    stale: [document, { ...document, change: 'renamed', renamedTo: text }],
    accepted: [document],
    inherited: [document],
    affected: [{ id: `${text}2`, file: text, steps: [text], stale: text, skipped: 0 }],
    acceptArguments: [shellWord(text)],
  };
}

/** What GitHub would act on: the blocks, the HTML and the links of a text, and its words outside code. */
function anatomyOf(markdown) {
  const anatomy = { structure: [], words: '' };
  const walker = new Parser().parse(markdown).walker();
  for (let step = walker.next(); step; step = walker.next()) {
    const { type, literal, info, destination } = step.node;
    if (type === 'text') anatomy.words += literal;
    else if (type === 'code') anatomy.words += ' ';
    else anatomy.structure.push([type, type.startsWith('html') ? literal : info, destination?.split('/')[2]].join());
  }
  return anatomy;
}

const COMMAND = /^\s*::.*::|##\[/m;

test('no text changes the structure of the comment, mentions anyone or makes a link', () => {
  const render = (text) =>
    anatomyOf(
      renderMarkdown(reviewOf(text), { directory: text, fileUrl: (path) => `https://example.com/${urlPath(path)}` }),
    );
  const { structure } = render('word');
  fc.assert(
    fc.property(hostile, (text) => {
      const anatomy = render(`${text}x`);
      expect(anatomy.structure).toEqual(structure);
      expect(anatomy.words).not.toMatch(/@|#\d|:\/\//);
    }),
  );
});

test('no text adds a cell or a row to a table', () => {
  fc.assert(
    fc.property(hostile, (text) => {
      const markdown = renderReleaseMarkdown({
        ok: true,
        findings: [],
        packages: [{ name: text, version: text, distTag: text, integrity: text, outcome: 'published' }],
      });
      expect(
        markdown
          .split('\n')
          .slice(2)
          .map((row) => row.split('|').length),
      ).toEqual([9, 9, 9]);
    }),
  );
});

test('no text leaves its label in a diagram', () => {
  fc.assert(
    fc.property(hostile, (label) => {
      expect(renderMermaid({ nodes: [{ key: 'a', label }], arrows: [] })).toMatch(
        /^flowchart LR\n {2}n0\["(?:[\p{L}\p{N} @_./:…-]|#\d+;)+"\]$/u,
      );
    }),
  );
});

test('no text issues a workflow command, or moves the cursor', () => {
  fc.assert(
    fc.property(hostile, (text) => {
      for (const output of [logText(text), renderText(reviewOf(text), createStyles(false)), logJson({ text })]) {
        expect(output).not.toMatch(COMMAND);
        expect([...'\x1b\r\u2028\u202e'].filter((char) => output.includes(char))).toEqual([]);
      }
      expect(JSON.parse(logJson({ text }))).toEqual({ text });
    }),
  );
});

test('a shell reads a quoted word back as one argument', () => {
  const words = fc.sample(hostile, 200).map((text) => `x${text.toWellFormed()}`);
  const printed = execFileSync('sh', ['-c', `printf '%s\\n' ${words.map(shellWord).join(' ')}`], { encoding: 'utf8' });
  expect(printed.split('\n').slice(0, -1)).toEqual(words.map(oneLine));
});
