import type { ChangedFile } from '../../change/comparison.js';
import { isSecretByName } from '../../tarball/secrets.js';
import type { Tree } from '../../tree/tree.js';

const TOKEN_FILE = /(?:^|\/)\.(?:npmrc|netrc|pypirc|envrc|dev\.vars|git-credentials|htpasswd|pgpass|aws\/credentials)$/;
/** On lines of its own, or inside a JSON string. Code that only names the header is let through. */
const PRIVATE_KEY = /-----BEGIN [A-Z ]*PRIVATE KEY(?: BLOCK)?-----(?:\\[rn]|[ \t]*$)/m;

/** No line of such a file is shown, to a reviewer or to a model. */
export function holdsCredentials({ path, before = '', after = '' }: ChangedFile, { files }: Tree): boolean {
  const isNamedSo = (name: string): boolean => isSecretByName(name) || TOKEN_FILE.test(name);
  return isNamedSo(path) || isNamedSo(files.follow(path) ?? '') || PRIVATE_KEY.test(before) || PRIVATE_KEY.test(after);
}
