import type { Word } from '../code/facts.js';

/** What stands before a program on a command line. */

const LAUNCHER =
  /^(?:(?:[$>!]|\.{3}|if|then|elif|else|while|until|do|sudo|time|env|npx|bunx|pnpx|uvx|node|(?:\S*\/)?(?:tsx|python3?)|bash|sh|(?:pnpm|yarn|bun|npm) (?:exec|dlx|x)|(?:pnpm|yarn)(?= (?:tsx|turbo) )|cargo(?= xtask )|(?:uv|poetry|pipx|deno|go) run|bun(?: run)?(?= \S+\.[jt]s\b)|"?\$\{?[A-Z_]+\}?"?(?= \S+\.(?:py|[cm]?[jt]s)\b)|--(?:from|with|package) \S+|-[\w-]+(?:=\S*)?|\w+=\S*) +)*/;

const FLAGS = String.raw`(?: (?:-[euw] \S+|-[\w=-]+)){0,8}`;
/** Each has arguments of its own, and then runs the rest of the line. */
const WRAPPERS = [
  'corepack|nohup|xargs|cross-env',
  String.raw`(?:timeout|watch -n) \d\S*`,
  String.raw`(?:dotenvx?|(?:claude|codex) mcp add|mise (?:exec|x)|(?:doppler|op|infisical) run|kubectl exec)(?: \S+){0,8}? --`,
  String.raw`nix develop(?: \S+)?? (?:-c|--command)`,
  String.raw`docker(?: exec|[ -]compose(?: -f \S+){0,3} (?:exec|run))${FLAGS} \w\S*`,
];
const WRAPPER = new RegExp(`^(?:${WRAPPERS.join('|')}) (?=\\S)`);

function wordsMatching(start: RegExp, tokens: readonly Word[]): number {
  const line = `${tokens.map(({ name }) => name.replaceAll(' ', '_')).join(' ')} `;
  return (start.exec(line)?.[0] ?? '').split(' ').length - 1;
}

const withoutLauncher = (tokens: readonly Word[]): Word[] => tokens.slice(wordsMatching(LAUNCHER, tokens));

/** The commands on a line, less launchers: `timeout 60 npx kit sync` gives `timeout 60` and `kit sync`. */
export function commandsOn(tokens: readonly Word[]): Word[][] {
  const words = withoutLauncher(tokens);
  const wrapped = wordsMatching(WRAPPER, words);
  return wrapped === 0 ? [words] : [words.slice(0, wrapped), withoutLauncher(words.slice(wrapped))];
}
