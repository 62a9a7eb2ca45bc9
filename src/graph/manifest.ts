import valid from 'semver/functions/valid.js';
import validateName from 'validate-npm-package-name';
import { asRecord, asText, isRecord, isTextList } from '../base/collections.js';
import type { Encoding } from '../base/decode.js';
import { JsonLocator, parseJson } from '../base/json.js';
import type { Problem } from '../model/problem.js';
import { parentOf, resolveWritten } from '../tree/paths.js';
import type { Text } from '../tree/tree.js';

const LONGEST_NAME = 214;
/** These are valid on their face, which spares loading a library to ask. */
const USUAL_NAME = /^(?:@[a-z\d-]+\/)?[a-z\d][a-z\d-]*$/;
const USUAL_VERSION = /^(?:0|[1-9]\d{0,8})(?:\.(?:0|[1-9]\d{0,8})){2}$/;

export interface Manifest {
  file: string;
  dir: string;
  text: string;
  encoding: Encoding;
  /** Empty when the file does not parse. */
  data: Record<string, unknown>;
  name?: string;
  version?: string;
  /** Set when npm could not use the file. Package rules then stay quiet. */
  problem?: Problem;
  /** The folder whose skills it exports. */
  skillsRoot: string;
  locator: JsonLocator;
}

export function parseManifest(file: string, content: Text): Manifest {
  const dir = parentOf(file);
  const { text, encoding } = 'code' in content ? { text: '', encoding: 'utf-8' as const } : content;
  const locator = new JsonLocator(text);
  const parsed = parseJson(text, encoding);
  const data = 'value' in parsed ? asRecord(parsed.value) : {};
  // A broken file still gives its name, so that ids hold and importers are not blamed.
  const name = 'value' in parsed ? asText(data.name) : /"name"\s*:\s*"([^"\n]{1,214})"/.exec(text)?.[1];
  const skillsRoot = resolveWritten(dir, asText(asRecord(data.agentpack).root) ?? 'skills') ?? dir;
  const manifest: Manifest = {
    file,
    dir,
    text,
    encoding,
    data,
    name,
    version: asText(data.version),
    skillsRoot,
    locator,
  };

  if ('code' in content) manifest.problem = content;
  else if ('fault' in parsed)
    manifest.problem = invalid(`is not valid JSON: ${parsed.fault.reason}`, 'Correct the JSON.', parsed.fault.line);
  else if (!isRecord(parsed.value))
    manifest.problem = invalid('is not a JSON object', 'Write it as `{ "name": … }`.', 1);
  else if (encoding.startsWith('utf-16'))
    manifest.problem = invalid('is saved in UTF-16, which npm cannot read', 'Save it as UTF-8.', 1);
  else manifest.problem = fieldProblem(manifest);
  return manifest;
}

function invalid(cause: string, fix: string, line: number): Problem {
  return { code: 'invalid_manifest', message: `\`package.json\` ${cause}.`, fix, line };
}

function fieldProblem({ data, locator }: Manifest): Problem | undefined {
  const { files, dependencies, agentpack } = data;
  if (files != null && !isTextList(files)) {
    return invalid(
      'has a `files` that is not a list of strings',
      'Write it as `"files": ["skills"]`.',
      locator.lineOf('files'),
    );
  }
  if (dependencies != null && !(isRecord(dependencies) && isTextList(Object.values(dependencies)))) {
    const fix = 'Write it as `"dependencies": { "name": "^1.0.0" }`.';
    return invalid('has `dependencies` that do not map names to ranges', fix, locator.lineOf('dependencies'));
  }
  const { root } = asRecord(agentpack);
  if (root != null && (typeof root !== 'string' || resolveWritten('', root) === undefined)) {
    const fix = 'Name a folder inside the package, such as `"skills"`.';
    return invalid('has an `agentpack.root` outside the package', fix, locator.lineOf('agentpack', 'root'));
  }
  return undefined;
}

export function dependenciesOf(data: Record<string, unknown>, field = 'dependencies'): Map<string, string> {
  return new Map(Object.entries(asRecord(data[field])).map(([name, range]) => [name, String(range)]));
}

export function hasKeyword({ data: { keywords } }: Manifest, keyword: string): boolean {
  const list: unknown = typeof keywords === 'string' ? keywords.split(/,\s*/) : keywords;
  return Array.isArray(list) && list.includes(keyword);
}

export function scopeOf(name: string): string | undefined {
  return /^(@[^/]+)\//.exec(name)?.[1];
}

export function unscoped(name: string): string {
  return name.slice(name.lastIndexOf('/') + 1);
}

/** By the rules for old packages, which npm still serves: upper case is allowed. */
export function isPackageName(name: string): boolean {
  return name.length <= LONGEST_NAME && (USUAL_NAME.test(name) || validateName(name).validForOldPackages);
}

export function isSemver(version: string | undefined): boolean {
  return version !== undefined && (USUAL_VERSION.test(version) || valid(version) !== null);
}

export const PUBLIC_NPM = 'https://registry.npmjs.org';

/** The registry that a manifest names for itself. As in npm, the scope's key wins. */
export function publishRegistryOf(data: Record<string, unknown>): string | undefined {
  const config = asRecord(data.publishConfig);
  const scope = scopeOf(asText(data.name) ?? '');
  return asText(scope && config[`${scope}:registry`]) ?? asText(config.registry);
}

/** npm runs all but the first, which is Yarn's and pnpm's. */
export const SCRIPTS_BEFORE_PACKING = ['prepublish', 'prepublishOnly', 'prepack', 'prepare'];

export function hasScript({ data }: Manifest, name: string): boolean {
  return asText(asRecord(data.scripts)[name]) !== undefined;
}

export function hasPackScript(manifest: Manifest): boolean {
  return SCRIPTS_BEFORE_PACKING.some((name) => hasScript(manifest, name));
}

/** `publishConfig.directory`, when it names another folder than the package's own. */
export function publishDirectoryOf({ data, dir }: Manifest): string | undefined {
  const written = asText(asRecord(data.publishConfig).directory);
  return written === undefined || resolveWritten(dir, written) === dir ? undefined : written;
}

/** The manifest has been checked, so this is a list of strings or nothing. */
export function filesOf({ data: { files } }: Manifest): string[] | undefined {
  return isTextList(files) ? files : undefined;
}
