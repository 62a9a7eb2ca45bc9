// A program or a script is found behind whatever runs it, and in each runner's own file.
import { edited, fence, testScenes } from '../support/scenes.js';

const COMMAND = "program.command('§sync').option('--§force').option('--other');\n";
const flagOn = (line) => ({ skill: fence(line, 'bash'), ...edited('src/§.ts', COMMAND, ".option('--§force')", '') });
const scripts = (name) => JSON.stringify({ name: '§-web', private: true, scripts: { [name]: 'vite §' } }, null, 2);
const scriptOn = (line) => ({
  skill: fence(line, 'bash'),
  ...edited('apps/§/package.json', scripts('§:dev'), '§:dev', '§:start'),
});
const each = (lines, expected, sceneOf) => Object.fromEntries(lines.map((line) => [line, [expected, sceneOf(line)]]));
const TASKFILE = 'version: 3\ntasks:\n  §-lint:\n    cmds: [golangci-lint run]\n  other:\n    cmds: [go build]\n';
const task = (...edits) => ({ skill: '`task §-lint`', ...edited('§/Taskfile.yml', TASKFILE, ...edits) });

testScenes({
  ...each(
    [
      'timeout 60s kit §sync --§force',
      'ls | xargs kit §sync --§force',
      'if ! kit §sync --§force; then exit; fi',
      'for a in b; do kit §sync --§force; done',
      'docker compose -f dev.yml run --rm -e A=1 app npx kit §sync --§force',
      'op run --env-file .env -- kit §sync --§force',
    ],
    '--§force',
    flagOn,
  ),
  ...each(['docker compose run --§force app kit §sync', 'timeout 60 git push --§force'], '', flagOn),
  ...each(
    [
      'corepack yarn §:dev',
      'yarn workspace §-web §:dev',
      'npm -w §-web run §:dev',
      'pnpm -w §:dev',
      'pnpm turbo run §:dev',
      'nohup npm run §:dev &',
      'nix develop -c pnpm §:dev',
    ],
    '§:dev → §:start',
    scriptOn,
  ),
  'not a script that left the top for the workspace which the line names': [
    '',
    {
      skill: '`yarn workspace §-web §:dev`\n\n`turbo run §:dev`',
      files: {
        'apps/§/package.json': scripts('§:dev'),
        'apps/§2/package.json': scripts('§:dev').replace('web', 'api'),
      },
      change: { 'apps/§2/package.json': ['§:dev', '§:up'] },
    },
  ],
  'a task of Task': ['§-lint → §-check', task('§-lint', '§-check')],
  'not one that is now an alias': ['', task('§-lint:\n', '§-check:\n    aliases: [§-lint]\n')],
  'a task of Deno': [
    '§-dev → §-up',
    {
      skill: '`deno task §-dev`',
      ...edited('§/deno.json', '{\n  "tasks": {\n    "§-dev": "deno run a.ts"\n  }\n}\n', '§-dev', '§-up'),
    },
  ],
  'a script of Composer': [
    '§-qa',
    {
      skill: '`composer §-qa`',
      ...edited('§/composer.json', '{\n  "scripts": {\n    "§-qa": "phpunit"\n  }\n}\n', '"§-qa": "phpunit"', ''),
    },
  ],
  'a package that is installed in quotes, with an extra': [
    '§-kit → §-sdk',
    { skill: '`pip install "§-kit[cli]"`', ...edited('§/pyproject.toml', '[project]\nname = "§-kit"\n', 'kit', 'sdk') },
  ],
});
