import { isRecord, isTextList } from '../../base/collections.js';

/** The fields of plugin manifests and marketplaces, as their loaders document them. Unknown fields are allowed. */

export interface ValueShape {
  words: string;
  accepts: (value: unknown) => boolean;
}

export interface ManifestFormat {
  loader: string;
  required: string[];
  shapes: Record<string, ValueShape>;
  /** The fields that hold paths. */
  paths: string[];
}

const isString = (value: unknown): boolean => typeof value === 'string';
const either = (words: string, ...tests: ValueShape['accepts'][]): ValueShape => ({
  words,
  accepts: (value) => tests.some((test) => test(value)),
});
const each = (keys: string[], shape: ValueShape): Record<string, ValueShape> =>
  Object.fromEntries(keys.map((key) => [key, shape]));

const TEXT = either('a string', isString);
const TEXTS = either('an array of strings', isTextList);
const LIST = either('an array', Array.isArray);
const OBJECT = either('an object', isRecord);
const FLAG = either('`true` or `false`', (value) => typeof value === 'boolean');
const PERSON = either('an object with a `name`', (value) => isRecord(value) && isString(value.name));
const PATHS = either('a path or an array of paths', isString, isTextList);
const PATHS_OR_INLINE = either('a path, an array or an object', isString, Array.isArray, isRecord);

const METADATA = {
  ...each(['name', 'version', 'description', 'homepage', 'repository', 'license'], TEXT),
  keywords: TEXTS,
};
const COMPONENTS = {
  ...each(['skills', 'agents'], PATHS),
  ...each(['commands', 'hooks', 'mcpServers', 'lspServers'], PATHS_OR_INLINE),
};

export const CLAUDE_PLUGIN: ManifestFormat = {
  loader: 'Claude Code',
  required: ['name'],
  shapes: {
    ...METADATA,
    ...COMPONENTS,
    ...each(['outputStyles', 'workflows'], PATHS),
    ...each(['dependencies', 'channels'], LIST),
    author: PERSON,
    displayName: TEXT,
    defaultEnabled: FLAG,
    userConfig: OBJECT,
  },
  paths: [...Object.keys(COMPONENTS), 'outputStyles', 'workflows'],
};

export const CLAUDE_ENTRY: ManifestFormat = {
  ...CLAUDE_PLUGIN,
  required: ['name', 'source'],
  shapes: {
    ...CLAUDE_PLUGIN.shapes,
    source: either('a path or an object', isString, isRecord),
    category: TEXT,
    tags: TEXTS,
    strict: FLAG,
  },
};

export const CLAUDE_MARKETPLACE: ManifestFormat = {
  loader: 'Claude Code',
  required: ['name', 'owner', 'plugins'],
  shapes: { ...each(['name', 'description', 'version'], TEXT), owner: PERSON, plugins: LIST },
  paths: [],
};

/** A root `plugin.json` whose `$schema` is that of Agent Plugins. Its components have fixed places. */
export const AGENT_PLUGIN: ManifestFormat = {
  loader: 'A client of Agent Plugins',
  required: ['name'],
  shapes: {
    ...METADATA,
    name: either(
      'up to 64 lower-case letters, digits, and single inner hyphens or dots',
      (value) => typeof value === 'string' && /^(?!.*(?:--|\.\.))[a-z\d](?:[a-z\d.-]{0,62}[a-z\d])?$/.test(value),
    ),
    author: either(
      'an object with no more than `name`, `email` and `url`, each a string',
      (value) =>
        isRecord(value) &&
        Object.entries(value).every(([key, text]) => ['name', 'email', 'url'].includes(key) && isString(text)),
    ),
  },
  paths: [],
};

/** Any other root `plugin.json`. */
export const COPILOT_PLUGIN: ManifestFormat = {
  loader: 'Copilot CLI',
  required: ['name'],
  shapes: { ...METADATA, ...COMPONENTS, author: PERSON, category: TEXT, tags: TEXTS },
  paths: Object.keys(COMPONENTS),
};
