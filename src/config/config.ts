import { isRecord, isTextList } from '../base/collections.js';
import { CannotRunError } from '../base/errors.js';
import { JsonLocator, parseJson, type JsonPath } from '../base/json.js';
import { LIMITS } from '../base/limits.js';
import { didYouMean, nearest, quote } from '../base/words.js';
import { CONFIGURABLE_CODES, type Code, type Severity } from '../model/codes.js';
import { CONFIG_PATH } from '../model/well-known.js';
import { pathMatcher } from '../tree/globs.js';
import { readText, type Tree } from '../tree/tree.js';
import { type UpstreamSetting, upstreamsIn } from './upstream-config.js';

export type Level = Severity | 'off';
export const LEVELS: Level[] = ['error', 'warning', 'notice', 'off'];

export interface Config {
  failOnStale: boolean;
  includeSources: boolean;
  ignores: (path: string) => boolean;
  /** Set when files such as `AGENTS.md` are held to a change as skills are. */
  isInstruction?: (path: string) => boolean;
  upstreams: UpstreamSetting[];
  /** The level that the file sets for a code at a path, if it sets one. */
  levelOf(code: Code, path: string): Level | undefined;
}

type Refuse = (place: JsonPath, message: string) => never;

export async function readConfig(tree: Tree): Promise<Config> {
  const content = await readText(tree, CONFIG_PATH, LIMITS.manifest);
  if (content && 'code' in content) throw new CannotRunError(`${CONFIG_PATH}: ${content.message} ${content.fix}`);
  return parseConfig(content?.text ?? '{}');
}

export function parseConfig(text: string): Config {
  const parsed = parseJson(text);
  if ('fault' in parsed) {
    throw new CannotRunError(
      `${CONFIG_PATH}:${parsed.fault.line}: Not valid JSON: ${parsed.fault.reason}. Correct that line.`,
    );
  }
  const refuse: Refuse = (place, message) => {
    throw new CannotRunError(`${CONFIG_PATH}:${new JsonLocator(text).lineOf(...place)}: ${message}`);
  };

  const keys = [
    '$schema',
    'ignore',
    'failOnStale',
    'includeSources',
    'instructions',
    'upstreams',
    'rules',
    'overrides',
  ];
  const {
    ignore = [],
    failOnStale = false,
    includeSources = false,
    instructions,
    upstreams = {},
    rules = {},
    overrides = [],
  } = objectWith(parsed.value, [], keys, 'key', refuse);
  const switchAt = (key: string, value: unknown): boolean =>
    typeof value === 'boolean' ? value : refuse([key], `${quote(key)} must be true or false, without quotes.`);
  if (!Array.isArray(overrides))
    refuse(['overrides'], '`overrides` must be a list of `{ "paths": […], "rules": {…} }`.');

  const layers = [
    { matches: (): boolean => true, levels: levelsAt(rules, ['rules'], refuse) },
    ...overrides.map((override: unknown, index) => {
      const place = ['overrides', index];
      const fields = objectWith(override, place, ['paths', 'rules'], 'key', refuse);
      return {
        matches: matcherAt(fields.paths, [...place, 'paths'], refuse),
        levels: levelsAt(fields.rules, [...place, 'rules'], refuse),
      };
    }),
  ];
  return {
    failOnStale: switchAt('failOnStale', failOnStale),
    includeSources: switchAt('includeSources', includeSources),
    ignores: matcherAt(ignore, ['ignore'], refuse),
    isInstruction: instructions === undefined ? undefined : matcherAt(instructions, ['instructions'], refuse),
    upstreams: upstreamsIn(upstreams, refuse),
    levelOf: (code, path) => layers.findLast(({ matches, levels }) => levels[code] && matches(path))?.levels[code],
  };
}

function objectWith(
  value: unknown,
  place: JsonPath,
  keys: string[],
  noun: string,
  refuse: Refuse,
): Record<string, unknown> {
  if (!isRecord(value))
    refuse(place, `${place.length > 0 ? quote(place.join('.')) : 'The file'} must be a JSON object.`);
  const unknown = Object.keys(value).find((key) => !keys.includes(key));
  if (unknown !== undefined)
    refuse(
      [...place, unknown],
      `Unknown ${noun} ${quote(unknown)}.${didYouMean(unknown, keys) || ` The nearest valid one is ${quote(nearest(unknown, keys) ?? '')}.`}`,
    );
  return value;
}

function matcherAt(value: unknown, place: JsonPath, refuse: Refuse): (path: string) => boolean {
  if (!isTextList(value))
    refuse(place, `${quote(place.join('.'))} must be a list of globs, such as \`["examples/**"]\`.`);
  return pathMatcher(value);
}

function levelsAt(value: unknown, place: JsonPath, refuse: Refuse): Partial<Record<Code, Level>> {
  const levels = objectWith(value, place, CONFIGURABLE_CODES, 'rule code', refuse);
  for (const [code, level] of Object.entries(levels)) {
    if (LEVELS.some((known) => known === level)) continue;
    const suggestion = typeof level === 'string' ? didYouMean(level, LEVELS) : '';
    refuse([...place, code], `The level of ${quote(code)} must be one of ${LEVELS.join(', ')}.${suggestion}`);
  }
  return levels;
}
