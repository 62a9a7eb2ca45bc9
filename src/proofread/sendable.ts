import type { ChangedFile } from '../change/comparison.js';
import type { Config } from '../config/config.js';
import { isSecretByName } from '../tarball/secrets.js';

/** What never goes to a model. */

const PRIVATE_NOTES = /(?:^|\/)_artifacts\//;
const PRIVATE_KEY = /-----BEGIN [A-Z ]*PRIVATE KEY/;

export function isSendablePath(path: string, { ignores }: Config): boolean {
  return !PRIVATE_NOTES.test(path) && !isSecretByName(path) && !ignores(path);
}

export function isSendableChange({ path, role, before = '', after = '' }: ChangedFile, config: Config): boolean {
  return (
    role !== 'generated' && isSendablePath(path, config) && ![before, after].some((text) => PRIVATE_KEY.test(text))
  );
}
