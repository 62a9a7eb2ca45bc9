// How often `check` names a skill's line, once the thing on it is renamed in the code alone.
// node bench/renames.js CLONE...   Each clone is copied, and left as it is.
import { execFileSync, spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { lstatSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { CLI } from '../test/support/machine.js';
import { cloneOf } from './repository.js';

const MOST_OF_A_KIND = 3;
const LARGEST_FILE = 400_000;
const CODE = /\.(?:[cm]?[jt]sx?|py|go|rs)$/;
const NO_PRODUCT = /(?:^|\/)(?:tests?|__tests__|e2e|examples?|fixtures?|vendor|dist)\/|[._](?:test|spec)\./;
const SEVERAL_WORDS = /[a-z][A-Z]|[a-zA-Z]_[a-zA-Z]/;

/** These patterns are not the product's, so they also find what its parsers miss. `%` stands for the word. */
const KINDS = {
  definition: {
    declared: /^(?:export (?:async )?(?:function|class|const|interface|type)|def|class|func|pub fn|pub struct) (\w+)/gm,
    takes: SEVERAL_WORDS,
  },
  method: { declared: /^(?:func \(\w+ \*?\w+\)| {4}(?:async )?def| {4}pub fn) ([a-zA-Z]\w+)/gm, takes: SEVERAL_WORDS },
  variable: { declared: /(?:process\.env\.|environ\.get\(["']|[gG]etenv\(["']|env::var\(")(\w+)/g, takes: /_/ },
  flag: {
    declared:
      /(?:(?:add_argument|[oO]ption)\(\s*["'](?:-\w(?:["'], ["']|, ))?--|Flags\(\)\.\w+\((?:&[\w.]+, )?")([\w-]+)/g,
    given: '--%(?![\\w-])',
    renamed: '(?<=--|Flags\\(\\).*")%(?![\\w-])',
  },
  command: {
    declared: /(?:\.command\(|add_parser\(|Use: +)["']([a-z][\w-]+)/g,
    given: '^(?!git |gh |p?npm |docker |cargo |go |uv |make )[a-z][\\w-]* (?:[a-z-]+ )?%(?: |$)',
    renamed: '(?<=(?:\\.command\\(|add_parser\\(|Use: +)["\'])%(?![\\w-])',
  },
};

/** A search for the old name still finds a lengthened one. */
const NEW_NAMES = {
  respelled: (word, ending) => word.slice(0, -1) + ending,
  lengthened: (word, ending) => word + ending,
};

const patternOf = (form = '\\b%\\b', word, flags) => new RegExp(form.replace('%', word), flags);
const shuffleKey = ({ word }) => createHash('sha1').update(word).digest('hex');

/** Each line of a fence, and each code span. */
function* codeOf(text) {
  let isInFence = false;
  for (const line of text.split('\n')) {
    if (/^\s*```/.test(line)) isInFence = !isInFence;
    else yield* isInFence ? [line.trim()] : [...line.matchAll(/`([^`]+)`/g)].map(([, span]) => span);
  }
}

function choose(texts) {
  const product = [...texts].filter(([path]) => CODE.test(path) && !NO_PRODUCT.test(path)).map(([, text]) => text);
  const skills = [...texts].filter(([path]) => path.endsWith('SKILL.md') && !NO_PRODUCT.test(path));
  const said = skills.map(([file, text]) => ({ file, text, code: [...codeOf(text)].join('\n') }));
  return Object.entries(KINDS).flatMap(([kind, { declared, takes = /.{4}/, given }]) => {
    const words = new Set(product.flatMap((text) => [...text.matchAll(declared)].map(([, word]) => word)));
    const named = [...words].flatMap((word) => {
      const says = ({ code }) => code.includes(word) && patternOf(given, word, 'm').test(code);
      const files = takes.test(word) ? said.filter(says).map(({ file }) => file) : [];
      return files.length > 0 ? { kind, word, files } : [];
    });
    return named.sort((a, b) => shuffleKey(a).localeCompare(shuffleKey(b))).slice(0, MOST_OF_A_KIND);
  });
}

function tryOn(clone, newName) {
  const root = cloneOf(clone);
  const texts = new Map();
  for (const path of execFileSync('git', ['ls-files', '-z'], { cwd: root, maxBuffer: 1 << 28 })
    .toString()
    .split('\0')) {
    const stat = lstatSync(join(root, path), { throwIfNoEntry: false });
    const text = stat?.isFile() && stat.size < LARGEST_FILE ? readFileSync(join(root, path), 'utf8') : '\0';
    if (!text.includes('\0')) texts.set(path, text);
  }

  const chosen = choose(texts);
  for (const [path, text] of [...texts].filter(([one]) => !/\.mdx?$/.test(one))) {
    const rename = (rest, { kind, word }) =>
      rest.includes(word)
        ? rest.replace(patternOf(KINDS[kind].renamed, word, 'g'), newName(word, kind === 'variable' ? 'QZ' : 'qz'))
        : rest;
    const renamed = chosen.reduce(rename, text);
    if (renamed !== text) writeFileSync(join(root, path), renamed);
  }
  const run = spawnSync(process.execPath, [CLI, 'check', '-C', root, '--base', 'HEAD', '--format', 'json'], {
    maxBuffer: 1 << 28,
  });
  rmSync(root, { recursive: true });
  if (run.status === 2) throw new Error(`${clone}: ${run.stderr}`);
  const findings = JSON.parse(run.stdout).findings.filter(({ code }) => code === 'removed_reference');
  return chosen.map(({ kind, word, files }) => {
    return { kind, isNamed: findings.some(({ file, term }) => files.includes(file) && term.includes(word)) };
  });
}

for (const [way, newName] of Object.entries(NEW_NAMES)) {
  const results = process.argv.slice(2).flatMap((clone) => tryOn(clone, newName));
  for (const kind of [...Object.keys(KINDS), undefined]) {
    const own = results.filter((one) => one.kind === (kind ?? one.kind));
    console.log(`${way}, ${kind ?? 'all'}: ${own.filter(({ isNamed }) => isNamed).length} of ${own.length}`);
  }
}
