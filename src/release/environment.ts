import { existsSync, readFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { decode } from '../base/decode.js';
import { isCredentialKey, parseNpmrc } from '../base/npmrc.js';

/** Which variables each kind of child process may see. */

const CREDENTIAL_NAME =
  /^(?=.*(?:npm|node|github|gh_|actions|yarn|registry|packages))(?=.*(?:token|auth(?!or)|password|_otp$))/i;
const MODEL_KEY = 'SKILLGATE_MODEL_KEY';
const ACTION_INPUT = /^INPUT_/;
/** A shorter value is a placeholder, and would match by chance. */
const SHORTEST_SECRET = 8;

export function readNpmrc(path: string): string {
  return existsSync(path) ? decode(readFileSync(path)).text : '';
}

export function userNpmrc(): string {
  return readNpmrc(process.env.npm_config_userconfig ?? process.env.NPM_CONFIG_USERCONFIG ?? join(homedir(), '.npmrc'));
}

function variablesIn(npmrcs: readonly string[]): Set<string> {
  const credentials = [...npmrcs, userNpmrc()].flatMap(parseNpmrc).filter(({ key }) => isCredentialKey(key));
  return new Set(credentials.flatMap(({ value }) => value.match(/(?<=\$\{)\w+/g) ?? []));
}

export class Environments {
  /** Every credential that is known, for redaction. */
  readonly secrets: string[];
  private readonly referenced: Set<string>;

  constructor(
    private readonly packagesToken: string | undefined,
    npmrcs: readonly string[],
    otherSecrets: readonly string[],
  ) {
    this.referenced = variablesIn(npmrcs);
    const values = Object.entries(process.env).flatMap(([name, value]) => (this.isCredential(name) && value) || []);
    const found = [...values, ...otherSecrets].filter(
      (value) => value.length >= SHORTEST_SECRET && !/^(?:\/|https?:)/.test(value),
    );
    this.secrets = packagesToken ? [packagesToken, ...found] : found;
  }

  /** For the repository's scripts: no registry or GitHub credential, under any name. */
  forScripts(): NodeJS.ProcessEnv {
    const env = this.without((name, value) => this.isCredential(name) || holdsAny(value, this.secrets));
    // pnpm and Yarn refuse an `.npmrc` that names an unset variable.
    for (const name of this.referenced) env[name] = '';
    return env;
  }

  /** For npm's talk with a registry: its own credentials stay, and the packages token does not. */
  forRegistry(): NodeJS.ProcessEnv {
    return this.without(
      (name, value) =>
        name === 'GITHUB_PACKAGES_TOKEN' ||
        name === MODEL_KEY ||
        holdsAny(value, this.packagesToken ? [this.packagesToken] : []),
    );
  }

  private isCredential(name: string): boolean {
    return CREDENTIAL_NAME.test(name) || name === MODEL_KEY || this.referenced.has(name);
  }

  private without(isHidden: (name: string, value: string) => boolean): NodeJS.ProcessEnv {
    const kept = Object.entries(process.env).filter(
      ([name, value = '']) => !ACTION_INPUT.test(name) && !isHidden(name, value),
    );
    return { ...Object.fromEntries(kept), npm_config_update_notifier: 'false' };
  }
}

function holdsAny(value: string, secrets: readonly string[]): boolean {
  return secrets.some((secret) => value === secret || (secret.length >= SHORTEST_SECRET && value.includes(secret)));
}
