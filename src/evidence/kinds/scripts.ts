import { groupBy } from '../../base/collections.js';
import { dependenciesOf } from '../../graph/manifest.js';
import { nameOf, parentOf } from '../../tree/paths.js';
import type { Claim, Kind } from '../claim.js';
import { CodeFile, shrunkCode } from '../code/code-file.js';
import { dataOf } from '../code/manifest-data.js';
import type { Probe } from '../codebase.js';
import type { ChangedFile } from '../../change/comparison.js';

/** Scripts of a `package.json`, and targets of a Makefile or a justfile. */

const RUNNERS: { files: RegExp; call: RegExp; scriptsIn: (text: string) => Map<string, string> }[] = [
  {
    files: /(?:^|\/)package\.json$/,
    call: /\b(?:(?:npm|pnpm|yarn|bun)(?: (?:-s|--silent|-r|-w|(?:--filter|-F|--workspace|-C|--prefix)[ =]\S+))* (?:run(?:-script)? (?:-s |--silent )?)|(?:pnpm|yarn)(?: (?:-r|-w|(?:--filter|-F|-C)[ =]\S+))* |npm (?=test|start))([\w][\w:.-]*[\w*]|\w)/g,
    scriptsIn: (text) => dependenciesOf(dataOf(text), 'scripts'),
  },
  { files: /(?:^|\/)(?:GNUm|M|m)akefile$|\.mk$/, call: /\bmake (?:-\w+ )*([\w][\w.-]*\w)/g, scriptsIn: targetsIn },
  { files: /(?:^|\/)\.?[Jj]ustfile$/, call: /\bjust ([\w][\w-]*)/g, scriptsIn: targetsIn },
];

/** Without `run`, a package manager's own commands come first. */
const BUILT_IN =
  /^(?:add|audit|ci|clean|create|deploy|dedupe|exec|init|install|link|list|outdated|pack|patch|prune|publish|rebuild|remove|setup|update|upgrade|version|why)$/;

function targetsIn(text: string): Map<string, string> {
  const rules = [...text.matchAll(/^@?([\w][\w.-]*)([^:=\n]*):(?!=).*((?:\n[ \t].*)*)/gm)];
  return new Map(
    rules.flatMap(([, name = '', others = '', recipe = '']) =>
      [name, ...others.split(' ')].map((target) => [target, recipe.trim()] as const),
    ),
  );
}

export const scripts: Kind = async ({ comparison, pages, codebase }) => {
  const claims: (Claim & Probe)[] = [];
  for (const { files, call, scriptsIn } of RUNNERS) {
    const lost = new Map<string, { file: ChangedFile; body: string; renamedTo?: string }>();
    for (const file of shrunkCode(comparison).filter(({ path }) => files.test(path))) {
      const [before, after] = [scriptsIn(file.before ?? ''), scriptsIn(file.after ?? '')];
      const added = groupBy(
        [...after].filter(([name]) => !before.has(name)),
        ([, body]) => body,
      );
      for (const [name, body] of before) {
        const [same, rival] = (body && added.get(body)) || [];
        if (!after.has(name) && lost.get(name)?.file.path !== nameOf(file.path))
          lost.set(name, { file, body, renamedTo: rival ? undefined : same?.[0] });
      }
    }

    for (const page of lost.size > 0 ? pages : []) {
      for (const { 0: command, 1: name = '', index } of page.text.matchAll(call)) {
        const script = lost.get(name);
        const span = { start: index + command.length - name.length, end: index + command.length };
        const isBare = /^(?:npm|pnpm|yarn)/.test(command) && !command.includes(' run');
        if (!script || !page.isInCode(span) || (isBare && BUILT_IN.test(name))) continue;
        const { file, body, renamedTo } = script;
        // In a skill for users, `npm run build` is their own script.
        const isOurs = page.isForContributors || page.hasSource(file.path) || parentOf(file.path) === page.skill.dir;
        // Where the top lost it, a package's script of that name does not run from there.
        const isFromTop = parentOf(file.path) === '' && !/ -\S/.test(command) && !/\bcd\b/.test(page.text);
        const isIn = (code: CodeFile): boolean =>
          files.test(code.path) &&
          (!isFromTop || code.path === file.path || code.path.endsWith('.mk')) &&
          (scriptsIn(code.text).has(name) || (isBare && code.text.includes(`"${name}":`)));
        const isWritable =
          renamedTo !== undefined && !(isBare && (command.startsWith('npm') || BUILT_IN.test(renamedTo)));
        claims.push({
          ...span,
          page,
          subject: 'script',
          sure: isOurs,
          term: name,
          replacement: isWritable ? renamedTo : undefined,
          paths: [file.path],
          before: `${name}: ${body}`,
          after: renamedTo && `${renamedTo}: ${body}`,
          needles: [name],
          isIn,
        });
      }
    }
  }
  return codebase.absent(claims);
};
