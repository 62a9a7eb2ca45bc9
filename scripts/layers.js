// The order of the folders of src/, and the lint rule that holds imports to it.
import { dirname, relative, resolve, sep } from 'node:path';

const SOURCE = resolve(import.meta.dirname, '../src');

/** A folder imports only from rows above its own. docs/architecture.md is made from this list. */
export const ROWS = [
  [['base'], 'Text, JSON, escaping, collections, errors and limits. Knows nothing of skills.'],
  [['model'], 'The words that all share: the table of codes, findings, reports and options. No I/O.'],
  [['git', 'markdown', 'github', 'code', 'llm'], 'One outside thing each. `code/` turns a file into facts.'],
  [['prose'], 'Text as statements and values. Knows nothing of skills.'],
  [['tree'], 'A read-only view of files: the work tree, the index or a commit. Also the one way to write a file.'],
  [['config', 'skill'], 'One file in, one parsed value out'],
  [['graph'], 'Packages, exports, conventions and edges'],
  [['sources', 'tarball'], 'What a binding stands for, and its hashes; what npm would pack'],
  [['baseline'], '`compiled.json` as a file: read each shape, merge, write. It is handed its hashes.'],
  [['staleness'], 'Head, base and record in; a status out. Also which hashes `sync` and `accept` record.'],
  [['change', 'pages'], 'What a change did: its hunks, and the facts that it took. What the lines of a skill rely on.'],
  [['evidence'], 'Where the two meet: the ranking, and a file for each kind of finding'],
  [
    ['history', 'proofread', 'runtime'],
    'Past commits through the same evidence; questions and their verified answers; a skill as plain Markdown',
  ],
  [['rules'], 'One file for each area, from an analysis to findings'],
  [['review', 'release', 'site'], 'What a reviewer needs; publishing; the discovery index'],
  [['render'], 'Text, Markdown, SARIF and Mermaid, from data alone'],
  [['commands'], 'What each command does. Nothing here prints.'],
  [['action', 'cli'], 'The front ends. Only `action/` imports `@actions/*`.'],
];

/** Empty for the entry files, which stand below every row. */
function folderOf(file) {
  const [first, second] = relative(SOURCE, file).split(sep);
  return second === undefined ? '' : first;
}

const rowOf = (folder) => (folder === '' ? ROWS.length : ROWS.findIndex(([folders]) => folders.includes(folder)));

export const oneWay = {
  meta: { type: 'problem', schema: [] },
  create(context) {
    const own = folderOf(context.filename);
    const check = ({ source }) => {
      if (typeof source?.value !== 'string' || !source.value.startsWith('.')) return;
      const other = folderOf(resolve(dirname(context.filename), source.value));
      if (other === own || rowOf(other) < rowOf(own)) return;
      const message = `src/${own}/ may import only from the rows above it in scripts/layers.js, and src/${other} is not one. Move what they share up, or pass it in.`;
      context.report({ node: source, message });
    };
    if (rowOf(own) === -1)
      return { Program: (node) => context.report({ node, message: `Give src/${own}/ a row in scripts/layers.js.` }) };
    const importing = ['ImportDeclaration', 'ImportExpression', 'TSImportType'];
    const exporting = ['ExportNamedDeclaration', 'ExportAllDeclaration'];
    return Object.fromEntries([...importing, ...exporting].map((type) => [type, check]));
  },
};
