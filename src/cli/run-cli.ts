import { CannotRunError, errorCode, messageOf } from '../base/errors.js';
import { logText, oneLine } from '../base/escape.js';
import { VERSION } from '../model/version.js';
import type { Styles } from '../render/terminal.js';
import { parseArguments } from './arguments.js';
import { COMMANDS, type Result } from './commands.js';
import { helpFor } from './help.js';
import { invocationHint } from './invocation.js';

/** Arguments in, text and an exit code out. Results go to stdout, and all else to stderr. */
export async function runCli(argv: string[]): Promise<number> {
  process.stdout.on('error', (error) => {
    // A reader such as `head` may stop early.
    if (errorCode(error) !== 'EPIPE') throw error;
  });
  try {
    const { ok, output, hint } = await dispatch(argv);
    await new Promise((flushed) => process.stdout.write(`${output}\n`, flushed));
    if (hint) process.stderr.write(`${hint}\n`);
    return ok ? 0 : 1;
  } catch (error) {
    const hint = error instanceof CannotRunError ? '' : ' (set SKILLGATE_DEBUG=1 for details)';
    process.stderr.write(`skillgate: ${logText(oneLine(messageOf(error)))}${hint}\n`);
    if (process.env.SKILLGATE_DEBUG && error instanceof Error) process.stderr.write(`${logText(error.stack ?? '')}\n`);
    return 2;
  }
}

async function dispatch(argv: string[]): Promise<Result & { hint?: string }> {
  const args = parseArguments(argv);
  if (args.has('version')) return { ok: true, output: VERSION };
  if (args.has('help')) return { ok: true, output: helpFor(args.command) };
  if (!args.command)
    throw new CannotRunError(`Name a command: ${Object.keys(COMMANDS).join(', ')}. See \`skillgate --help\`.`);
  const result = await COMMANDS[args.command](args, loadStyles);
  const isForPeople = args.command !== 'ask' && (args.text('format') ?? 'text') === 'text';
  return { ...result, hint: isForPeople ? invocationHint(result.output) : undefined };
}

async function loadStyles(): Promise<Styles> {
  const { NO_COLOR, FORCE_COLOR, TERM } = process.env;
  const colour = !NO_COLOR && (FORCE_COLOR ? FORCE_COLOR !== '0' : process.stdout.isTTY === true && TERM !== 'dumb');
  return (await import('../render/terminal.js')).createStyles(colour);
}
