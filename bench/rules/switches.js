// Gives each rule of the evidence a switch. A rule is one condition: a side of `&&` or `||`, or the test of an `if`.
import { mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join, relative, resolve } from 'node:path';
import ts from 'typescript';

const project = resolve(import.meta.dirname, '../..');
/** Ranking only points, and the other files left out only spare work. */
const HAS_RULES =
  /^src\/(?:evidence\/(?!ranking|impact|at-stake|read-change|document-hints|scene|codebase|gather)|pages\/(?!spoken|page\.)|prose\/|change\/(?:successors|swaps|lost-words|code-edits))/;
const { AmpersandAmpersandToken: AND, BarBarToken: OR } = ts.SyntaxKind;

const isChain = (node) => ts.isBinaryExpression(node) && [AND, OR].includes(node.operatorToken.kind);
const bare = (node) => (ts.isParenthesizedExpression(node) ? bare(node.expression) : node);

/** A test for a missing value is no rule: without it, the code would only throw. */
function isCondition(node, checker) {
  if (ts.isPrefixUnaryExpression(node)) return isCondition(bare(node.operand), checker);
  if (/[=!]== undefined$/.test(node.getText())) return false;
  return /^(?:boolean|true|false)(?: \| undefined)?$/.test(checker.typeToString(checker.getTypeAtLocation(node)));
}

/** Each with the value that it has when it is taken out. */
function conditionsIn(file, checker) {
  const found = [];
  const add = (node, neutral) =>
    !isChain(bare(node)) && isCondition(bare(node), checker) && found.push({ node, neutral });
  const visit = (node) => {
    if (isChain(node)) for (const side of [node.left, node.right]) add(side, node.operatorToken.kind === AND);
    if (ts.isIfStatement(node) && !node.elseStatement) add(node.expression, false);
    ts.forEachChild(node, visit);
  };
  visit(file);
  return found;
}

/** The source with its switches, by path, and the rules in the order of their numbers. */
export function withSwitches() {
  const { config } = ts.readConfigFile(join(project, 'tsconfig.json'), ts.sys.readFile);
  const { options, fileNames } = ts.parseJsonConfigFileContent(config, ts.sys, project);
  const program = ts.createProgram(fileNames, options);
  const [sources, rules] = [new Map(), []];
  for (const file of fileNames.filter((name) => !name.endsWith('.d.ts')).map((name) => program.getSourceFile(name))) {
    const path = relative(project, file.fileName);
    const marks = (HAS_RULES.test(path) ? conditionsIn(file, program.getTypeChecker()) : []).flatMap(
      ({ node, neutral }) => {
        const line = file.getLineAndCharacterOfPosition(node.getStart()).line + 1;
        const id = rules.push({ path, line, text: node.getText().replace(/\s+/g, ' ') }) - 1;
        return [
          { at: node.getStart(), text: `probe.rule(${id}, ${neutral}, ` },
          { at: node.end, text: ')' },
        ];
      },
    );
    const text = marks
      .reverse()
      .sort((a, b) => b.at - a.at)
      .reduce((rest, mark) => rest.slice(0, mark.at) + mark.text + rest.slice(mark.at), file.text);
    sources.set(path, marks.length > 0 ? text.replaceAll('new WeakMap', `new (probe.memory('${path}'))`) : text);
  }
  const kinds = sources.get('src/evidence/all-kinds.ts').replace('kind(scene)', 'probe.kind(kind, scene, excuses)');
  sources.set('src/evidence/all-kinds.ts', `import * as excuses from '../pages/excuses.js';\n${kinds}`);
  return { sources, rules };
}

/** Writes a copy that Node can run, and returns the path of its API. */
export function writeCopy(sources, folder) {
  const compilerOptions = { module: 'commonjs', target: 'es2023', esModuleInterop: true };
  for (const [path, text] of sources) {
    const { outputText } = ts.transpileModule(text, { compilerOptions });
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path.replace(/ts$/, 'js')), outputText.replace('/lib/esm/', '/lib/umd/'));
  }
  symlinkSync(join(project, 'node_modules'), join(folder, 'node_modules'));
  return join(folder, 'src/index.js');
}
