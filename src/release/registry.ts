import { readdirSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { asRecord, asText } from '../base/collections.js';
import { CannotRunError } from '../base/errors.js';
import { parseJson } from '../base/json.js';
import { isCredentialKey, normalRegistry, parseNpmrc } from '../base/npmrc.js';
import { clip } from '../base/words.js';
import { publishRegistryOf, scopeOf, type Manifest } from '../graph/manifest.js';
import { readTarball, type Tarball } from '../tarball/read-tarball.js';
import type { ReleaseContext } from './context.js';
import { userNpmrc } from './environment.js';
import type { Run } from './run-program.js';

export interface RegistryFailure {
  /** npm's code, such as `E403` or `ECONNREFUSED`. */
  code: string;
  detail: string;
}

export interface Holdings {
  versions: Map<string, { integrity?: string; shasum?: string }>;
  /** The version of each dist-tag. */
  tags: Map<string, string>;
}

export interface StagedVersion {
  id: string;
  version: string;
  tag?: string;
  shasum?: string;
}

/** An id is shown in a command to copy, so it must be a plain word. */
function stageIdIn(value: unknown): string | undefined {
  return typeof value === 'string' && /^\w[\w-]*$/.test(value) ? value : undefined;
}

const TOKEN_VARIABLE = 'SKILLGATE_PACKAGES_TOKEN';
const READ_TIMEOUT_MS = 180_000;
const UPLOAD_TIMEOUT_MS = 900_000;
/** npm's own waits add up to over a minute for a registry that is down. */
const QUICK_RETRIES = ['--fetch-retries=2', '--fetch-retry-mintimeout=500', '--fetch-retry-maxtimeout=3000'];

/**
 * One package's registry, reached through npm so that proxies, certificates and trusted publishing work.
 * npm runs in a scratch folder with a copy of the repository's settings, since a project's own `.npmrc` beats any other.
 */
export class Registry {
  private constructor(
    private readonly context: ReleaseContext,
    private readonly name: string,
    private readonly folder: string,
    readonly url: string,
    /** Whether it is the packages registry, the only one that gets the packages token. */
    readonly takesPackagesToken: boolean,
    private readonly undoCutOffs: string[],
  ) {}

  static async of(context: ReleaseContext, manifest: Manifest): Promise<Registry> {
    const name = manifest.name ?? '';
    const folder = context.newFolder();
    const settings = parseNpmrc(context.npmrcFor(manifest))
      .filter(({ inSection }) => !inSection)
      .filter(({ key }) => !/^(?:workspaces?|include-workspace-root|global|prefix)(?:\[\])?$/.test(key))
      .map(({ key, value }) => ({ key, value: key === 'cafile' ? resolve(context.folderOf(''), value) : value }));
    const write = (lines: typeof settings): void => {
      writeFileSync(
        join(folder, '.npmrc'),
        lines.map(({ key, value }) => `${key}=${JSON.stringify(value)}\n`).join(''),
        { mode: 0o600 },
      );
    };
    writeFileSync(join(folder, 'package.json'), '{}\n');
    write(settings);

    const url = normalRegistry(publishRegistryOf(manifest.data) ?? (await configuredRegistry(context, name, folder)));
    const packagesRegistry = normalRegistry(context.options.packagesRegistry);
    const takesPackagesToken = url === packagesRegistry || url.startsWith(`${packagesRegistry}/`);
    if (takesPackagesToken) {
      const ours = [url, packagesRegistry].map((address) => ({
        key: `${address.replace(/^\w+:/, '')}/:_authToken`,
        value: `\${${TOKEN_VARIABLE}}`,
      }));
      write([...settings.filter(({ key }) => !isCredentialKey(key)), ...ours]);
    }
    return new Registry(
      context,
      name,
      folder,
      url,
      takesPackagesToken,
      flagsAgainstCutOffs(context.npmrcFor(manifest)),
    );
  }

  get lacksToken(): boolean {
    return this.takesPackagesToken && !this.context.options.packagesToken;
  }

  /** Its stable versions, and those in `range`. Only a 404 means "none". */
  async holdings(range: string): Promise<Holdings | RegistryFailure> {
    // With a bare name, npm prints nothing for a package that has no `latest`.
    // semver would reduce `>=0.0.0 || …` to `*`, which matches no prerelease.
    const args = [
      'view',
      `${this.name}@>0.0.0 || 0.0.0 || ${range}`,
      'name',
      'version',
      'dist',
      'dist-tags',
      ...QUICK_RETRIES,
    ];
    const result = await this.npm(args, READ_TIMEOUT_MS);
    const holdings: Holdings = { versions: new Map(), tags: new Map() };
    if (!result.ok) {
      const failure = this.failureOf(result);
      return failure.code === 'E404' ? holdings : failure;
    }
    const parsed = parseJson(result.stdout.trim() || '[]');
    if ('fault' in parsed) return { code: 'EJSONPARSE', detail: 'npm printed something other than JSON' };
    for (const item of [parsed.value].flat().map(asRecord)) {
      const { integrity, shasum } = asRecord(item.dist);
      if (typeof item.version === 'string')
        holdings.versions.set(item.version, { integrity: asText(integrity), shasum: asText(shasum) });
      for (const [tag, version] of Object.entries(asRecord(item['dist-tags']))) holdings.tags.set(tag, String(version));
    }
    return holdings;
  }

  async download(version: string): Promise<Tarball | RegistryFailure> {
    const destination = this.context.newFolder();
    const args = [
      'pack',
      `${this.name}@${version}`,
      '--ignore-scripts',
      `--pack-destination=${destination}`,
      ...QUICK_RETRIES,
    ];
    const result = await this.npm(args, UPLOAD_TIMEOUT_MS);
    const [file] = readdirSync(destination);
    return result.ok && file ? readTarball(join(destination, file)) : this.failureOf(result);
  }

  /** Undefined when the registry will not say: it has no staging, or the credentials may only upload. */
  async waiting(): Promise<StagedVersion[] | undefined> {
    const { ok, stdout } = await this.npm(['stage', 'list', this.name, ...QUICK_RETRIES], READ_TIMEOUT_MS);
    const parsed = parseJson(stdout);
    if (!ok || 'fault' in parsed || !Array.isArray(parsed.value)) return undefined;
    return parsed.value.map(asRecord).flatMap((item) => {
      const [id, version] = [stageIdIn(item.id), asText(item.version)];
      if (!id || !version || item.packageName !== this.name) return [];
      return { id, version, tag: asText(item.tag), shasum: asText(item.shasum) };
    });
  }

  async downloadStaged(id: string): Promise<Tarball | RegistryFailure> {
    const result = await this.npm(['stage', 'download', id, ...QUICK_RETRIES], UPLOAD_TIMEOUT_MS);
    // npm takes no destination for it.
    const file = readdirSync(this.folder).find((name) => name.endsWith(`${id}.tgz`));
    return result.ok && file ? readTarball(join(this.folder, file)) : this.failureOf(result);
  }

  /** npm may not repeat the upload: its second try would hide whether the first one arrived. */
  async upload({ path }: Tarball, distTag: string, stage: boolean): Promise<{ stageId?: string } | RegistryFailure> {
    const command = stage ? ['stage', 'publish'] : ['publish'];
    const result = await this.npm(
      [...command, path, `--tag=${distTag}`, '--ignore-scripts', '--fetch-retries=0'],
      UPLOAD_TIMEOUT_MS,
    );
    if (!result.ok) return this.failureOf(result);
    const parsed = parseJson(result.stdout);
    return { stageId: stageIdIn('value' in parsed && asRecord(asRecord(parsed.value)[this.name]).stageId) };
  }

  private npm(args: string[], timeoutMs: number): Promise<Run> {
    const scope = scopeOf(this.name);
    // `--registry` alone loses to any scope mapping. A new cache keeps npm from answering with old data when the registry is down.
    const pinned = [
      `--registry=${this.url}/`,
      scope ? `--${scope}:registry=${this.url}/` : '--scope=',
      `--cache=${this.context.newFolder()}`,
    ];
    let env = this.context.environments.forRegistry();
    if (this.takesPackagesToken) {
      const others = Object.entries(env).filter(([name]) => !/^npm_config_.*_(?:authToken|auth|password)$/i.test(name));
      env = { ...Object.fromEntries(others), [TOKEN_VARIABLE]: this.context.options.packagesToken };
    }
    return this.context.programs.run(
      'npm',
      [...args, ...pinned, ...this.undoCutOffs, '--json', '--dry-run=false', '--offline=false'],
      {
        cwd: this.folder,
        env,
        timeoutMs,
      },
    );
  }

  private failureOf({ stdout, stderr, absent }: Run): RegistryFailure {
    if (absent) throw new CannotRunError('Cannot publish: npm is not on PATH.');
    const parsed = parseJson(stdout);
    const { code, summary } = 'value' in parsed ? asRecord(asRecord(parsed.value).error) : {};
    const detail =
      asText(summary) ??
      (stderr
        .trim()
        .split('\n')
        .filter((line) => !/^npm (?:notice|warn)/.test(line))[0] ||
        'npm gave no answer in time');
    return {
      code: asText(code) ?? /\bcode (E\w+)/.exec(stderr)?.[1] ?? 'EUNKNOWN',
      detail: clip(this.context.hide(detail).replace(/\s+/g, ' '), 400),
    };
  }
}

/** Where npm itself would send a package that names no registry. */
async function configuredRegistry(context: ReleaseContext, name: string, cwd: string): Promise<string> {
  const scope = scopeOf(name);
  for (const key of scope ? [`${scope}:registry`, 'registry'] : ['registry']) {
    const { ok, stdout, stderr } = await context.programs.run('npm', ['config', 'get', key], {
      cwd,
      env: context.environments.forRegistry(),
    });
    if (!ok) throw new CannotRunError(`Cannot ask npm for its registry: ${context.hide(stderr).trim().split('\n')[0]}`);
    if (URL.canParse(stdout.trim())) return stdout.trim();
  }
  throw new CannotRunError('npm has no valid `registry` setting.');
}

/** These settings hide a version that was just published. Some releases of npm refuse the two together, so only one that is set is undone. */
function flagsAgainstCutOffs(npmrc: string): string[] {
  const fromEnv = Object.keys(process.env).flatMap(
    (name) => /^npm_config_(.+)/.exec(name.toLowerCase())?.[1]?.replaceAll('_', '-') ?? [],
  );
  const keys = new Set([...[npmrc, userNpmrc()].flatMap(parseNpmrc).map(({ key }) => key), ...fromEnv]);
  return Object.entries({ before: '9999-01-01', 'min-release-age': '0' }).flatMap(([key, value]) =>
    keys.has(key) ? `--${key}=${value}` : [],
  );
}
