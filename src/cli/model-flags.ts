import { resolve } from 'node:path';
import { CannotRunError } from '../base/errors.js';
import { quote } from '../base/words.js';
import type { ModelOptions } from '../model/options.js';
import type { Arguments } from './arguments.js';

export function amountOf(args: Arguments, name: string): number | undefined {
  const written = args.text(name);
  if (written === undefined || Number(written) > 0) return written === undefined ? undefined : Number(written);
  throw new CannotRunError(`${quote(`--${name}`)} must be a number above 0, and is ${quote(written)}.`);
}

/** Paths start at `folder`. */
export function modelFlags(args: Arguments, folder: () => string): ModelOptions {
  const [answers, cache] = [args.text('answers'), args.text('model-cache')];
  return {
    model: args.text('model'),
    modelUrl: args.text('model-url'),
    modelCommand: args.text('model-command'),
    answers: answers === undefined || answers === '-' ? answers : resolve(folder(), answers),
    modelBudget: amountOf(args, 'model-budget'),
    modelTimeout: amountOf(args, 'model-timeout'),
    modelCache: cache === undefined ? undefined : resolve(folder(), cache),
  };
}
