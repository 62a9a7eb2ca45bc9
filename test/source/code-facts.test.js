import { describe, expect, test } from 'vitest';
import { hasFacts, isCode, readExample, readFacts, withoutComments } from '../../src/code/read-code.ts';

/** The facts of one kind, each as `owner>name=value`, with `!` when it is required. */
async function shown(kind, path, text) {
  const { facts } = await readFacts(path, text);
  const show = ({ owner, name, value, required }) =>
    `${owner && `${owner}>`}${name}${value === undefined ? '' : `=${value}`}${required ? '!' : ''}`;
  return facts
    .filter((fact) => fact.kind === kind)
    .map(show)
    .join(' ');
}

const table = (kind, rows) =>
  describe(`${kind} facts`, () => {
    test.each(rows)('%s', async (_, path, text, expected) => expect(await shown(kind, path, text)).toBe(expected));
  });

// prettier-ignore
{
table('definition', [
  ['nothing in a body counts', 'a.ts', 'export function f() { const inner = 1; }\nconst { a, b: c } = g();', 'f a c'],
  ['re-exports', 'a.ts', "export { a as b, type C } from './x';\nexport * as all from './y';", 'b C all'],
  ['CommonJS, less what it requires', 'a.js', "const fs = require('fs');\nfunction f() {}\nmodule.exports = { f, g: () => 1 };\nexports.h = 1;", 'f g h'],
  ['a decorated class', 'a.ts', '@Module({})\nexport class A {}', 'A'],
  ['Python', 'a.py', 'a, b = c, d\ntry:\n    E = 1\nexcept X:\n    pass\ndef f():\n    g = 1\n', 'a b E=1 f'],
  ['a Python package passes on its own names', 'p/__init__.py', 'from .m import A\nfrom typing import Any\n', 'A'],
  ['Go', 'a.go', 'package p\nconst (\n\tA = 1\n\tB\n)\nvar _ I = T{}\ntype T struct{}\n', 'A=1 B T'],
  ['Rust, less its tests', 'a.rs', 'pub use x::{A, b as C};\nmod m { fn f() {} }\n#[cfg(test)]\nmod tests { fn t() {} }', 'A C m f'],
  ['the script of a component', 'a.vue', '<p>const no = 1</p>\n<script>\nexport const yes = 2;\n</script>', 'yes=2'],
  ['Java by name', 'A.java', '// class Gone\npublic class A {\n  public void run() {}\n}', 'A run'],
  ['shell by name', 'a.sh', 'LIMIT=5\nship() {\n  :\n}', 'LIMIT ship'],
]);

table('member', [
  ['an interface', 'a.ts', "interface O { a?: string; b: { c: 'x' | 'y' } }", 'O>a O>b! O.b>c! O.b.c>x O.b.c>y'],
  ['a class and an enum', 'a.ts', 'class K { n = 1; constructor(public id: string) {} }\nenum E { A = 1, B }', 'K>n=1 K>id E>A=1 E>B'],
  ['zod', 'a.ts', 'const S = z.object({ a: z.string(), b: z.number().default(5).min(1) });', 'S>a! S>b=5'],
  ['pydantic', 'a.py', 'class M(Base):\n    a: int\n    b: int = Field(default=3)\n    c: int = Field(..., alias="d")\n', 'M>a! M>b=3 M>c! M>d'],
  ['Go tags and methods', 'a.go', 'package p\ntype T struct {\n\tMax int `json:"max_n,omitempty"`\n}\nfunc (t *T) Go() {}\n', 'T>Max T>max_n T>Go'],
  ['serde', 'a.rs', '#[serde(rename_all = "camelCase")]\nstruct S { max_n: Option<u8>, #[serde(rename = "t")] kind: u8 }', 'S>maxN S>max_n S>t! S>kind!'],
]);

table('parameter', [
  ['TypeScript', 'a.ts', 'function f(a: string, b?: number, c = 5, ...d: X[]) {}', 'f>a! f>b f>c=5 f>d'],
  ['plain JavaScript requires none', 'a.js', 'const f = (a, { b = 2 }) => a;', 'f>a f>_ f>b=2'],
  ['overloads require none', 'a.ts', 'function f(a: A): void;\nfunction f(a: A, b: B): void;', 'f>a f>b'],
  ['a constructor belongs to its class', 'a.py', 'class K:\n    def __init__(self, a, b=True): ...\n    def go(self, c): ...\n', 'K>a! K>b=true K.go>c!'],
  ['Go, named or not', 'a.go', 'package p\nfunc F(a, b int, c ...X) {}\nfunc (T) M(string, *p.Q) {}\n', 'F>a! F>b! F>c T.M>_! T.M>_!'],
  ['Rust', 'a.rs', 'impl<T> Run for S<T> { fn go(&self, mut a: u8) {} }', 'S.go>a!'],
]);

table('setting', [
  ['folded and respelt', 'a.ts', 'const A = 60 * 1_000, o = { b: { c: 4.0 }, d: -0x10 } as const;', 'A=60000 o.b>c=4 o>d=-16'],
  ['in a function, only a fallback', 'a.ts', 'function f(o) { let i = 0; const wait = o.wait ?? 5; g({ deep: true }); }', 'f>wait=5'],
  ['a duration is in milliseconds', 'a.go', 'package p\nconst wait = 30 * time.Second\nfunc D() C { return C{Port: 80} }\n', 'wait=30000 C>Port=80'],
  ['Rust defaults', 'a.rs', 'impl Default for C { fn default() -> Self { Self { n: Some(5u8), s: "a".into() } } }', 'C>n=5 C>s=a'],
  ['JSON with comments', 'a.jsonc', '\ufeff{ // c\n"a": { "b": 4.0, }, "l": [{ "c": null }] }', 'a a>b=4 l l>c=null'],
  ['YAML', 'a.yml', 'a:\r\n  "b": True\r\n---\r\nc: x', 'a a>b=true c=x'],
  ['TOML', 'a.toml', '[a]\nb = 1_000\n[[c]]\nb = "x"', 'a a>b=1000 c c>b=x'],
]);

table('message', [
  ['joined, with placeholders', 'a.ts', "fail(`no ${kind} locker is ` + 'free near ' + place); use('two words');", 'no \0 locker is free near \0'],
  ['no docstring', 'a.py', 'def f():\n    """Says what it does."""\n    raise E(f"no such {x} here")\n', 'no such \0 here'],
  ['a format', 'a.go', 'package p\nvar E = fmt.Errorf("cannot open %q just now")\n', 'cannot open \0 just now'],
]);

const COMMANDER = "const p = new Command('d');\np.command('ship <id>').alias('s').option('-n, --num <n>', 'How many', 5).requiredOption('--to <t>');";
const YARGS = "yargs.command('serve [p]', '', (y) => y.option('port', { alias: 'p', default: 80 })).option('v', { type: 'count' });";
const CITTY = "defineCommand({ meta: { name: 'd' }, args: { dryRun: { type: 'boolean' } }, subCommands: { up } });";
const OCLIF = "import { Flags } from '@oclif/core';\nexport default class X extends Command { static flags = { force: Flags.boolean({ char: 'f' }) }; }";
const ARGPARSE = 'p = sub.add_parser("ship", aliases=["s"])\np.add_argument("id")\np.add_argument("-n", "--num", default=5)\n';
const CLICK = '@click.group()\ndef d(): ...\n@d.command()\n@click.option("--all", "-a", "every")\ndef list_routes(every): ...\n';
const TYPER = 'import typer\n@app.command()\ndef go(id: str, dry_run: bool = False, n: int = typer.Option(3, "--num")): ...\n';
const COBRA = 'package p\nfunc init() {\n\troot.AddCommand(c)\n\tc.Flags().IntVarP(&n, "num", "n", 5, "")\n\tc.Flags().GetInt("no")\n}\nvar root = &cobra.Command{Use: "d"}\nvar c = &cobra.Command{Use: "ship ID", Short: "Ships"}\n';
const URFAVE = 'package p\nvar c = []*cli.Command{{Name: "add", Flags: []cli.Flag{&cli.IntFlag{Name: "n", Value: 3}}}}\n';
const KONG = 'package p\ntype C struct {\n\tDryRun bool `help:"x" default:"true"`\n\tListAll L `cmd:""`\n}\n';
const CLAP = '#[derive(Subcommand)]\nenum C { #[command(alias = "ls")] ListRoutes { #[arg(short, long, default_value_t = 5)] max_n: u8, id: u8 } }';
const BUILDER = 'use clap::Command;\nfn f() { Command::new("d").subcommand(Command::new("ls").arg(Arg::new("a").long("all"))); }';
const BY_HAND = "switch (command) { case 'init': case '--help': }\nif (arg === '--json') spawn('git', ['--force']);";

table('command', [
  ['commander', 'a.js', COMMANDER, 'd d>ship d>s'],
  ['yargs', 'a.js', YARGS, 'serve'],
  ['citty', 'a.js', CITTY, 'd d>up'],
  ['oclif', 'src/commands/parcel/ship.ts', OCLIF, 'parcel>ship'],
  ['argparse', 'a.py', ARGPARSE, 'ship s'],
  ['click', 'a.py', CLICK, 'd d>list-routes'],
  ['cobra', 'a.go', COBRA, 'd d>ship'],
  ['urfave/cli', 'a.go', URFAVE, 'add'],
  ['kong', 'a.go', KONG, 'list-all'],
  ['clap', 'a.rs', CLAP, 'ls list-routes'],
  ["clap's builder", 'a.rs', BUILDER, 'd d>ls'],
  ['by hand', 'a.js', BY_HAND, 'init'],
  ['not a program that it runs', 'a.rs', 'use std::process::Command;\nfn f() { Command::new("git").arg("--all"); }', ''],
]);

table('flag', [
  ['commander', 'a.js', COMMANDER, 'ship>n=5 ship>num=5 ship>to!'],
  ['yargs', 'a.js', YARGS, 'serve>port=80 serve>p=80 v'],
  ['citty', 'a.js', CITTY, 'd>dry-run d>dryRun'],
  ['oclif', 'a.ts', OCLIF, 'force f'],
  ['cac', 'a.js', "cli.command('up').option('--out <d>', '', { default: 'dist' });", 'up>out=dist'],
  ['parseArgs', 'a.js', "parseArgs({ options: { json: { type: 'boolean', short: 'j' } } });", 'json j'],
  ['argparse', 'a.py', ARGPARSE, 'ship>n=5 ship>num=5'],
  ['click', 'a.py', CLICK, 'list-routes>all list-routes>a'],
  ['typer', 'a.py', TYPER, 'go>dry-run=false go>num=3'],
  ['cobra', 'a.go', COBRA, 'ship>num=5 ship>n=5'],
  ["Go's flag", 'a.go', 'package p\nvar p = flag.Int("port", 80, "")\n', 'port=80'],
  ['urfave/cli', 'a.go', URFAVE, 'add>n=3'],
  ['kong', 'a.go', KONG, 'dry-run=true'],
  ['clap', 'a.rs', CLAP, 'list-routes>max-n=5 list-routes>m=5'],
  ["clap's builder", 'a.rs', BUILDER, 'ls>all'],
  ['by hand, less one that it passes on', 'a.js', BY_HAND, 'help json'],
  ['shell', 'a.sh', 'case $1 in\n  -f|--force) git push --tags ;;\nesac', 'f force'],
  ['Python with no extension', 'bin/kit', '#!/usr/bin/env python3\np.add_argument("--force")', 'force'],
]);

table('tool', [
  ['TypeScript', 'a.ts', "server.registerTool('a_b', { inputSchema });\nconst t = [{ name: 'c', inputSchema: {} }];", 'a_b c'],
  ['FastMCP', 'a.py', '@mcp.tool\ndef a(): ...\n@mcp.tool(name="c")\ndef b(): ...\n', 'a c'],
  ['mcp-go', 'a.go', 'package p\nvar t = mcp.NewTool("a")\n', 'a'],
  ['rmcp', 'a.rs', 'impl S { #[tool(description = "Lists")] fn list_all(&self) {} }', 'list_all'],
]);

table('route', [
  ['a server, and no client', 'a.js', "app.get('/a/:id', show);\naxios.get('/b', config);\nawait x.post('/c', body);", 'GET>/a/:id'],
  ['Flask', 'a.py', '@app.route("/a", methods=["POST", "PUT"])\ndef a(): ...\n', 'POST>/a PUT>/a'],
  ['Go', 'a.go', 'package p\nfunc f() {\n\tm.HandleFunc("GET /a", h)\n\tm.Handle("/b", h)\n}\n', 'GET>/a /b'],
  ['axum', 'a.rs', 'fn f() { Router::new().route("/a", get(h).post(i)); }', 'GET>/a POST>/a'],
]);

table('variable', [
  ['read, not written', 'a.js', "f(process.env.A_A ?? 5, process.env['B_B']);\nprocess.env.C_C = '1';", 'A_A=5 B_B'],
  ['Python', 'a.py', 'f(os.environ["A_A"], os.getenv("B_B", "x"))\n', 'A_A B_B=x'],
  ['Go, after an operator', 'a.go', 'package p\nvar x = y == os.Getenv("A_A")\n', 'A_A'],
  ['shell', 'a.sh', 'echo "${PORT_N:-80} $own"', 'PORT_N'],
]);

table('script', [
  ['make', 'Makefile', 'URL = http://x\nA := 1\nexport B = c:d\n.PHONY: test\ntest: build\n\tgo test\n', 'test=go test'],
  ['just', 'justfile', 'alias t := test\ntest filter="a":\n  cargo test\n', 't test=cargo test'],
]);
table('program', [['a Go command', 'cmd/depot/main.go', 'package main\n', 'depot=cmd/depot/main.go']]);
}

test.each([
  [
    'package.json',
    '{"name":"@a/d","version":"1.0.0","main":"i.js","bin":"b.js","scripts":{"t":"x"},"dependencies":{"p":"^1"},"engines":{"node":">=20.1 <23"},"packageManager":"pnpm@9.1.0+sha"}',
    'package @a/d 1.0.0, subpath . i.js, program d b.js, script t x, dependency p ^1, runtime node 20.1, manager pnpm 9.1.0',
  ],
  ['package.json', '{"exports":{"./a":{"types":"a.d.ts","default":"a.js"},"./b":null}}', 'subpath ./a a.d.ts\na.js'],
  [
    'pyproject.toml',
    '[project]\nname = "d"\nversion = "2.0"\nrequires-python = "<4, >=3.10"\ndependencies = ["p>=1"]\n[project.scripts]\nd = "d:main"',
    'package d 2.0, runtime python 3.10, dependency p >=1, program d d:main',
  ],
  [
    'go.mod',
    'module a.com/d\r\n\r\ngo 1.24\r\n\r\nrequire (\r\n\tb.com/p v1.2.0 // indirect\r\n)\r\n',
    'package a.com/d, runtime go 1.24, dependency b.com/p v1.2.0',
  ],
  [
    'Cargo.toml',
    '[package]\nname = "d"\nversion = "0.1.0"\nrust-version = "1.80"\n[[bin]]\nname = "x"\n[dependencies]\np = { version = "1" }',
    'package d 0.1.0, runtime rust 1.80, program x, dependency p 1',
  ],
])('the manifest %s', async (path, text, expected) => {
  const { facts, parsed } = await readFacts(path, text);
  expect(facts.map(({ kind, name, value = '' }) => `${kind} ${name} ${value}`.trim()).join(', ')).toBe(expected);
  expect(parsed).toBe(true);
});

test.each([
  ['a.ts', 'export const a = 1;\nconst b = 1, c = 1;\nexport { c };', 'a c'],
  ['a.py', 'a = 1\n_b = 1\nif __name__ == "__main__":\n    c = 1\n', 'a'],
  ['a.go', 'package p\nvar A, b int\n', 'A'],
  ['a.rs', 'pub fn a() {}\nfn b() {}', 'a'],
  ['b.rs', '#[doc(hidden)]\n#[macro_export]\nmacro_rules! a { () => {}; }\nmacro_rules! b { () => {}; }', 'a'],
])('what is visible in %s', async (path, text, expected) => {
  const visible = (await readFacts(path, text)).facts.filter((fact) => fact.kind === 'definition' && fact.visible);
  expect(visible.map(({ name }) => name).join(' ')).toBe(expected);
});

test('how each Python parameter is passed', async () => {
  const { facts } = await readFacts('a.py', 'def f(a, /, b, *c, d, **e): ...\n');
  expect(facts.slice(1).map(({ passing }) => passing)).toEqual([
    'place',
    'either',
    'more-places',
    'name',
    'more-names',
  ]);
});

test.each([
  ['a.ts', "import d, { a as b } from 'm';\nexport * from './x';", 'm default d, m a b, ./x *', ['./x']],
  ['a.js', "const { a: b } = require('m');\nmodule.exports = require('./x');", 'm a b, ./x *', ['./x']],
  ['a.py', 'import os.path\nfrom ..m import (a as b)\nfrom x import *\n', 'os.path * os, ..m a b, x *', ['x']],
  ['a.go', 'package p\nimport "a.com/m/v2"\n', 'a.com/m/v2 * m', []],
  ['a.rs', 'use m::n::{self, a as b};\npub use x::*;', 'm n n, m::n a b, x *', ['x']],
])('the imports of %s', async (path, text, expected, passed) => {
  const { imports, passesOn } = await readFacts(path, text);
  expect(imports.map(({ module, name, local }) => `${module} ${name} ${local}`.trim()).join(', ')).toBe(expected);
  expect(passesOn).toEqual(passed);
});

test.each([
  ['an error inside a body', 'a.ts', 'function f() { a b c; }\nexport const x = 1;', true],
  ['newer syntax', 'a.ts', "export type * from 'a';\nexport const is = (x): x is T => true;", true],
  ['a line of Go that ends in true', 'a.go', 'package p\nvar a = true\nvar b = 1\n', true],
  ['a body that never ends', 'a.ts', 'function f() { if (a) {\n}\nexport const x = 1;', false],
  ['an error at the top', 'a.py', 'class (:\n    pass\n', false],
  ['nesting beyond the limit', 'a.js', `const a = ${'['.repeat(500)}${']'.repeat(500)};`, false],
  ['broken JSON', 'package.json', '{"name": ', false],
  ['a comment among elements', 'a.tsx', 'export const A = () => <p>\n  {/* a */}\n  <b />{/* b */}\n</p>;', true],
  ['a comment for the keys of an object', 'a.tsx', 'export const a = f({/* b */}), c = {/* d */};', true],
  ['an element with a type', 'a.tsx', 'export const A = () => <Table<Row[]> rows={rows} />;', true],
  ['a typed catch', 'a.ts', 'try {\n  a();\n} catch (error: unknown) {\n  b();\n}', true],
  ['an optional method of a class', 'a.ts', 'export class A {\n  protected onOpen?(a: string): void;\n}', true],
  ['a condition before brackets', 'a.ts', 'export const a =\n  b?(c):d;', true],
  ['broken TOML', 'a.toml', 'a = = 1', false],
  ['a language read by name', 'a.rb', 'def a; end', false],
])('parsed, with %s', async (_, path, text, parsed) => expect((await readFacts(path, text)).parsed).toBe(parsed));

test('a file over the size limit is read by name', async () => {
  const { facts, parsed } = await readFacts('a.ts', `export function first() {}\n${'\n'.repeat(1_000_000)}`);
  expect([facts.map(({ name }) => name), parsed]).toEqual([['first'], false]);
});

test.each([
  ['a.ts', "f('//a', /[/*]/); // b\n/* c */ g(`//d`)", "f('//a', /[/*]/); g(`//d`)"],
  ['a.py', 'def f():\n    """a"""\n    x = """#b""" # c', 'def f(): x = """#b"""'],
  ['a.rs', "fn f<'a>() { '\"' } // b", "fn f<'a>() { '\"' }"],
  ['a.sh', 'echo ${#a} "# b" # c', 'echo ${#a} "# b"'],
])('the comments of %s are blanked', (path, text, expected) => {
  expect(withoutComments(path, text).replace(/\s+/g, ' ').trim()).toBe(expected);
});

test('which files are code, and which have facts', () => {
  const paths = ['a.tsx', 'b/run.sh', 'a.yaml', 'b/go.mod', 'a.md', 'constructor'];
  expect([paths.filter(isCode), paths.filter(hasFacts)]).toEqual([paths.slice(0, 2), paths.slice(0, 4)]);
});

describe('examples', () => {
  test.each([
    ['ts', 'await client.orders.list(<your-id>, { limit: 5 });', 'client.orders.list 2 limit'],
    ['js', 'send(a, ...);', 'send 1 open'],
    ['tsx', '<Card.Body wide title="x">hi</Card.Body>', 'Card.Body 1 wide title'],
    ['python', 'load(1, parcel_id="p", **more)', 'load 1 parcel_id open'],
    ['go', 'c, err := depot.New(ctx, depot.Config{Port: 1})', 'depot.New 2 Port'],
    ['Rust', 'a::b::c(1);', 'a.b.c 1'],
    ['rust', 'ship!(a, b);', 'ship 2'],
  ])('a call in %s: %s', async (language, text, expected) => {
    const [{ callee, places, names, open }] = (await readExample(language, text)).calls;
    expect([callee.join('.'), places, ...names.map(({ name }) => name), ...(open ? ['open'] : [])].join(' ')).toBe(
      expected,
    );
  });

  test('tells what it declares from what it reads', async () => {
    const text =
      "import { Client } from 'm';\nconst c = new Client({ key: token }), o: Options = {}; // gone\nc.go('no');";
    const { declared, reads } = await readExample('ts', text);
    expect(Object.fromEntries(declared)).toEqual({ c: 'Client', o: 'Options' });
    expect(reads.map(({ of, name }) => (of ? `${of}.${name}` : name))).toEqual([
      'Client',
      'token',
      'Options',
      'c',
      'c.go',
    ]);
  });

  test.each([
    ['json', '{ "a": { "b": 1, ... } }'],
    ['json', '"a": { "b": 1 }'],
    ['yaml', 'a:\n  b: <value>'],
    ['toml', '[a]\nb = 1\n...'],
  ])('the keys of %s: %s', async (language, text) => {
    const { objects } = await readExample(language, text);
    expect(objects.map((keys) => keys.map(({ start, end }) => text.slice(start, end)))).toEqual([['a'], ['b']]);
  });

  test('another language gives none', async () => expect(await readExample('sh', 'ls')).toBeUndefined());
});
