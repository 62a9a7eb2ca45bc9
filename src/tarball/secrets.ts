import { nameOf } from '../tree/paths.js';
import type { Shipment } from './shipment.js';

/** Files that hold credentials by their kind. */

const ENV_FILE = /(?:^|\/)\.env(?:[._-][^/]*)?$/i;
/** A pattern to copy, or code and docs about the variables. */
const NO_VALUES =
  /[._-](?:examples?|samples?|templates?|tmpl|tpl|dist|defaults|schema)(?:[._-]|$)|\.(?:[cm]?[jt]s|md)$/i;
const KEY_FILE = /(?:^|\/)id_(?:rsa|dsa|ecdsa|ed25519)$|\.(?:p12|pfx|ppk)$/i;
/** A certificate or a public key has such a name too. */
const MAYBE_KEY_FILE = /\.(?:pem|key|p8|asc)$|(?:^|\/)(?:id_\w+|[\w-]*[_-]key)$/i;
const PRIVATE_KEY = /^-----BEGIN [A-Z ]*PRIVATE KEY(?: BLOCK)?-----/m;

export function isSecretByName(path: string): boolean {
  return (ENV_FILE.test(path) && !NO_VALUES.test(nameOf(path))) || KEY_FILE.test(path);
}

export async function secretsIn({ files, read, packed }: Shipment): Promise<string[]> {
  const suspects = await read([...files].filter((path) => MAYBE_KEY_FILE.test(path)));
  const holdsKey = (path: string): boolean =>
    PRIVATE_KEY.test(suspects.get(path)?.toString('latin1') ?? '') ||
    packed?.openings.get(path)?.search(PRIVATE_KEY) === 0;
  return [...files].filter((path) => isSecretByName(path) || holdsKey(path)).sort();
}
