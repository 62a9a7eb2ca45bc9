import { parseArgs, type ParseArgsConfig } from 'node:util';
import { CannotRunError } from '../base/errors.js';
import { didYouMean, quote } from '../base/words.js';
import { type CommandName, type Flag, type Usage, USAGE } from './usage.js';

export interface Arguments {
  command?: CommandName;
  operands: string[];
  text(name: string): string | undefined;
  /** Each value of a flag that may be given several times. */
  list(name: string): string[];
  has(name: string): boolean;
}

const COMMON: Record<string, Flag> = { C: { value: 'DIR', help: '' }, help: { help: '' }, version: { help: '' } };
const SHORT: Record<string, string> = { C: 'C', help: 'h', version: 'v' };

/** A guess that publishes or accepts is not worth making. */
const HARMLESS = Object.keys(USAGE).filter((name) => name !== 'publish' && name !== 'accept');

/** parseArgs only splits; the checks are here, so that each mistake gets one line with its fix. */
export function parseArguments(args: string[]): Arguments {
  const everyFlag = [COMMON, ...Object.values<Usage>(USAGE).map(({ flags }) => flags)].flatMap((flags) =>
    Object.entries(flags),
  );
  const options: ParseArgsConfig['options'] = Object.fromEntries(
    everyFlag.map(([name, { value }]) => [
      name,
      { type: value ? 'string' : 'boolean', ...(SHORT[name] && { short: SHORT[name] }) },
    ]),
  );
  const { positionals, tokens } = parseArgs({ args, options, strict: false, allowPositionals: true, tokens: true });
  const wantsHelp = positionals[0] === 'help';
  const [name, ...operands] = positionals.slice(wantsHelp ? 1 : 0);
  if (name !== undefined && !Object.hasOwn(USAGE, name)) {
    throw new CannotRunError(
      `Unknown command ${quote(name)}.${didYouMean(name, HARMLESS) || ' See `skillgate --help`.'}`,
    );
  }
  const command = name as CommandName | undefined;
  const usage: Usage | undefined = command && USAGE[command];
  const allowed = new Map(Object.entries({ ...COMMON, ...usage?.flags }));

  const given = new Map<string, string | undefined>(wantsHelp ? [['help', undefined]] : []);
  for (const token of tokens) {
    if (token.kind !== 'option') continue;
    const flag = allowed.get(token.name);
    const known = [...allowed].filter(([key, { widens }]) => key !== 'C' && !widens).map(([key]) => `--${key}`);
    if (!flag)
      throw new CannotRunError(
        `Unknown option ${quote(token.rawName)}${command ? ` for ${quote(command)}` : ''}.${didYouMean(token.rawName, known) || ` See \`skillgate ${command ? `${command} ` : ''}--help\`.`}`,
      );
    checkValue(token.rawName, flag, token.value, token.inlineValue);
    given.set(token.name, token.value);
  }

  const surplus = operands[usage?.operands?.endsWith('...') ? operands.length : usage?.operands ? 1 : 0];
  if (surplus !== undefined)
    throw new CannotRunError(`Unexpected argument ${quote(surplus)}. See \`skillgate ${command} --help\`.`);
  return {
    command,
    operands,
    text: (key) => given.get(key),
    list: (key) => tokens.flatMap((token) => (token.kind === 'option' && token.name === key && token.value) || []),
    has: (key) => given.has(key),
  };
}

function checkValue(
  name: string,
  { value: placeholder, choices }: Flag,
  value: string | undefined,
  inline: boolean | undefined,
): void {
  if (!placeholder && value !== undefined) throw new CannotRunError(`${quote(name)} takes no value.`);
  if (placeholder && (value === undefined || (!inline && value.startsWith('--')))) {
    throw new CannotRunError(`${quote(name)} needs a value: ${quote(`${name} ${placeholder}`)}.`);
  }
  if (choices && !choices.includes(value ?? ''))
    throw new CannotRunError(`${quote(name)} must be one of ${choices.join(', ')}, and is ${quote(value ?? '')}.`);
}
