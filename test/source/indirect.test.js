// Lines that reach a file, a script, a route or a module by a detour: a variable, a placeholder or a convention.
import { describe, expect, test } from 'vitest';
import { roleOf } from '../../src/tree/roles.ts';
import { skillFile } from '../support/repo.js';
import { edited, fence, testScenes } from '../support/scenes.js';

const BODY = Array.from({ length: 6 }, (_, at) => `export const step${at} = (input) => input.§ + ${at};\n`).join('');
const moved = (from, to, text = BODY) => ({ files: { [from]: text }, change: { [from]: null, [to]: text } });
const deleted = (path, text = BODY) => ({ files: { [path]: text }, change: { [path]: null } });

describe('a path from the top of the repository', () => {
  const from = (top, more) => ({
    skill: `Run \`node ${top}/tools/§/seed.js\`.`,
    ...moved('tools/§/seed.js', 'tools/§/db/seed.js'),
    ...more,
  });
  const respelt = (top) => ['tools/§/seed.js → tools/§/db/seed.js', from(top)];
  testScenes({
    'as a placeholder': respelt('<repo-root>'),
    'as a variable': respelt('${PROJECT_ROOT}'),
    'as the variable that an agent sets': respelt('$CLAUDE_PROJECT_DIR'),
    'as git gives it': respelt('$(git rev-parse --show-toplevel)'),
    'that is edited after another is made': [
      'src/§/db/queries.ts',
      { skill: 'After creating it, register it in `src/§/db/queries.ts`.', ...deleted('src/§/db/queries.ts') },
    ],
    'not from some other root': ['', from('$WIKI_ROOT')],
    "not in a skill for users, where it is the reader's": ['', from('<repo-root>', { home: 'skills' })],
  });
});

describe('a script in a variable', () => {
  const script =
    'import argparse\np = argparse.ArgumentParser()\np.add_argument("--§-fast")\np.add_argument("--keep")\n';
  const run = (...lines) => ({
    home: 'skills',
    skill: fence(lines.join('\n'), 'bash'),
    ...edited('%/scripts/sync.py', script, 'p.add_argument("--§-fast")\n', ''),
  });
  testScenes({
    'that holds its path': ['--§-fast', run('SYNC="${CLAUDE_SKILL_DIR}/scripts/sync.py"', 'python3 "$SYNC" --§-fast')],
    'that holds its launcher too': ['--§-fast', run('SYNC="uv run scripts/sync.py"', '${SYNC} --§-fast')],
    'not one that is given two values': ['', run('S=scripts/sync.py', 'S=other.py', 'python3 $S --§-fast')],
    'not one that the page never sets': ['', run('python3 $SYNC --§-fast')],
  });
});

describe('a script', () => {
  const parser = 'def main():\n    p = ArgumentParser()\n    p.add_argument("--§-fast")\n    use(args.§_fast)\n';
  const dropped = (text, path = 'run§.py') => ({
    home: 'skills',
    skill: `Run \`python ${path} --§-fast\`.`,
    ...edited('%/run§.py', text, '"--§-fast"', '"--slow"'),
  });
  const from = (path) => dropped(parser, path);
  const template = "def page(name):\n    return f'''\n# {name}\n'''\n\n\n";
  const commands = "program.command('§-pull').action(pull);\nprogram.command('list').action(list);\n";
  const run = (line) => {
    const scene = edited('scripts/§.ts', commands, "program.command('§-pull').action(pull);\n", '');
    const manifest = { scripts: { '§-docs': 'tsx ../scripts/§.ts', '§-other': 'vitest run' } };
    return { ...scene, skill: `Run \`${line}\`.`, files: { ...scene.files, '§/package.json': manifest } };
  };
  testScenes({
    'after a function that ends in a long string': ['--§-fast', dropped(template + parser)],
    'in a folder that a placeholder stands for': ['--§-fast', from('<plugin>/run§.py')],
    'in the folder where some agent installs the skill': ['--§-fast', from('$AGENT_HOME/%/run§.py')],
    "not in another skill's": ['', from('$AGENT_HOME/skills/other/run§.py')],
    'whose command goes through a script of the package': ['§-pull', run('yarn §-docs §-pull --all')],
    'and through npm': ['§-pull', run('npm run §-docs -- §-pull')],
    'not through another': ['', run('yarn §-other §-pull')],
  });
});

test.each([
  ['.claude/skills/testing/run.py', 'product'],
  ['plugin/skills/docs/scripts/build.py', 'product'],
  ['.claude/skills/testing/tests/helpers.py', 'sample'],
  ['skills/tests/helpers.py', 'sample'],
  ['examples/.claude/skills/sync/run.py', 'sample'],
])("a skill's own name does not make a test of its script: %s is a %s", (path, role) => {
  expect(roleOf(path)).toBe(role);
});

describe('a route', () => {
  const handler = (...methods) =>
    methods.map((method) => `export async function ${method}(request) {\n  return answer(request, '§');\n}\n`).join('');
  const controller =
    "@Controller('users')\nexport class Users {\n  @Get(':id/§export')\n  all() {\n    return this.store.everything();\n  }\n}\n";
  const byHand =
    "export function serve(url) {\n  if (url.pathname === '/api/§/open') return open();\n  return none();\n}\n";
  testScenes({
    'of a folder that went': [
      '/api/§/42/export',
      { skill: 'Call `GET /api/§/42/export`.', ...deleted('app/api/§/[id]/export/route.ts', handler('GET')) },
    ],
    'of a file that went': [
      '/api/§/import',
      { skill: 'Call `/api/§/import`.', ...deleted('src/pages/api/§/import.ts') },
    ],
    'of SvelteKit': [
      '/api/§/share',
      { skill: 'Call `/api/§/share`.', ...deleted('src/routes/api/§/share/+server.ts', handler('GET')) },
    ],
    'not one that moved into a group': [
      '',
      {
        skill: 'Call `GET /api/§/search`.',
        ...moved('app/api/§/search/route.ts', 'app/(public)/api/§/search/route.ts', handler('GET')),
      },
    ],
    'not one that a pattern now serves': [
      '',
      {
        skill: 'Call `GET /api/§/search`.',
        ...moved('app/api/§/search/route.ts', 'app/api/§/[...rest]/route.ts', handler('GET')),
      },
    ],
    'beside a file with very many optional steps': [
      `/api/§/sum${'/a'.repeat(20)}`,
      {
        skill: `Call \`GET /api/§/sum${'/a'.repeat(20)}\`.`,
        files: {
          [`app/api/§/sum${'/[a]'.repeat(20)}/route.ts`]: handler('GET'),
          [`app/api${'/[[b]]'.repeat(40)}/§/route.ts`]: '\n',
        },
        change: { [`app/api/§/sum${'/[a]'.repeat(20)}/route.ts`]: null },
      },
    ],
    'not one that a server now serves': [
      '',
      {
        skill: 'Call `GET /api/§/search`.',
        files: { 'app/api/§/search/route.ts': handler('GET') },
        change: { 'app/api/§/search/route.ts': null, 'server/§.ts': "§Router.get('/search', search);\n" },
      },
    ],
    'that an object declares': [
      'GET /v1/§/§info',
      {
        skill: 'Call `GET /v1/§/§info`.',
        ...edited('src/§.ts', "oc.route({ method: 'GET', path: '/v1/§/§info' });\n", 'GET', 'POST'),
      },
    ],
    'not a request that an object describes': [
      '',
      {
        skill: 'Call `GET /v1/§/§info`.',
        ...edited('src/§.ts', "send({ method: 'GET', path: '/v1/§/§info' });\n", 'GET', 'POST'),
      },
    ],
    'of NestJS': [
      '/users/7/§export',
      { skill: 'Call `GET /users/7/§export`.', ...edited('src/§.ts', controller, '§export', 'dump') },
    ],
    'of a group, where the page leaves out the base': [
      '/§apis/§import',
      {
        skill: 'Call `POST /§apis/§import`.',
        ...edited(
          '§/api.go',
          'package api\n\nfunc Add(r *gin.Engine) {\n\tg := r.Group("/api/v1/§apis")\n\tg.POST("/§import", load)\n}\n',
          '\tg.POST("/§import", load)\n',
          '',
        ),
      },
    ],
    'not one that another controller has': [
      '',
      {
        skill: 'Call `GET /orders/7/§export`.',
        files: { 'src/§.ts': controller, 'src/§-orders.ts': controller.replace('users', 'orders') },
        change: { 'src/§.ts': ['§export', 'dump'] },
      },
    ],
    'that code compares the address with': [
      '/api/§/open',
      { skill: 'Call `POST /api/§/open`.', ...edited('src/§.ts', byHand, /.*open.*\n/.exec(byHand)[0], '') },
    ],
  });
});

describe('a module', () => {
  const go = (name) => `package ${name}\n\nfunc Load(path string) string {\n\treturn path + "§"\n}\n`;
  const inGo = (skill, change = moved('§/internal/yamlkit/load.go', '§/internal/shape/load.go', go('x'))) => ({
    skill: fence(skill, 'go'),
    ...change,
    files: { '§/go.mod': 'module example.org/§\n\ngo 1.22\n', ...change.files },
  });
  const inRust = (skill, lib = 'pub mod ledger;\n') => ({
    skill: fence(skill, 'rust'),
    files: {
      '§/Cargo.toml': '[package]\nname = "§-core"\n',
      '§/src/lib.rs': 'pub mod §_store;\n',
      '§/src/§_store.rs': 'pub fn open() {}\n',
    },
    change: { '§/src/lib.rs': lib, '§/src/§_store.rs': null, '§/src/ledger.rs': 'pub fn open() {}\n' },
  });
  testScenes({
    'of Go': ['internal/yamlkit → internal/shape', inGo('import "example.org/§/internal/yamlkit"')],
    "not another module's": ['', inGo('import "example.org/other/internal/yamlkit"')],
    'of Rust': ['§_store', inRust('use §_core::§_store::open;')],
  });
});

describe('a task', () => {
  const tasks = '[tasks.§-seed]\nrun = "seed"\n\n[tasks."lint:§"]\nrun = "lint"\n';
  const mise = (skill, files) => {
    const scene = edited('§/mise.toml', tasks, '[tasks.§-seed]\nrun = "seed"\n', '');
    return { skill, ...scene, change: { ...scene.change, ...files } };
  };
  testScenes({
    'of mise': ['§-seed', mise('Run `mise run §-seed` and `mise run lint:§`.')],
    'that is renamed in the head of its table': [
      '§-seed → §-sow',
      { skill: 'Use `mise run §-seed`.', ...edited('§/mise.toml', tasks, '§-seed', '§-sow') },
    ],
    "not mise's own command": ['', { skill: 'Run `mise §-seed`.', ...edited('§/mise.toml', tasks, '§-seed', 'sow') }],
    'not one that became a file': ['', mise('Run `mise run §-seed`.', { '§/mise-tasks/§-seed': '#!/bin/sh\nseed\n' })],
  });
});

describe('a skill that went', () => {
  const gone = (name, skill, ...others) => {
    const each = (text) =>
      Object.fromEntries([name, ...others].map((one) => [`plugins/§/skills/${one}/SKILL.md`, text(one)]));
    return { skill, files: each((one) => skillFile(one)), change: each(() => null) };
  };
  testScenes({
    'by a long name alone': ['§-cli-manners', gone('§-cli-manners', 'See `§-cli-manners` for the syntax.')],
    'not with all of its plugin, which may have moved out': [
      '',
      gone('§-manners', 'Use the `§-manners` skill.', '§-other'),
    ],
    'not by a short one': ['', gone('§-manners', 'See `§-manners` for the syntax.')],
    "as its plugin's slash command": ['§start', gone('§start', 'Then run `/§:§start`.')],
  });
});

describe("a component's prop", () => {
  const typed = `export interface Badge§Props {\n  tone?: string;\n  size?: string;\n}\nexport const Badge§ = (props: Badge§Props) => draw(props);\n`;
  const takenApart = (keys) => `export function Badge§({ ${keys} }: Looks) {\n  return null;\n}\n`;
  const shown = (before, edits, from = 'kit') => {
    const scene = edited('src/§.tsx', before, ...edits);
    const skill = fence(`import { Badge§ } from '${from}';\n\n<Badge§ tone="red" size="s">New</Badge§>;`, 'tsx');
    // The word lives on, so only its owner shows that it is gone.
    return { ...scene, skill, files: { ...scene.files, 'src/§-sound.ts': 'export const play = (tone) => tone;\n' } };
  };
  const dropped = ['  tone?: string;\n', ''];
  testScenes({
    'that left its type': ['tone', shown(typed, dropped)],
    "not one of a library's component": ['', shown(typed, dropped, 'other-kit')],
    'not one that a new parent may have': ['', shown(typed, [...dropped, 'Props {', 'Props extends Looks {'])],
    'that left its parameters': ['tone', shown(takenApart('tone, size'), ['tone, ', ''])],
    'not one that is handed on': ['', shown(takenApart('tone, size'), ['tone, size', 'size, ...rest'])],
    'not when it comes to take children': ['', shown(takenApart('tone, size'), ['size', 'size, children'])],
  });
});
