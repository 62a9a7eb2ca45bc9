// The files that are made from the code. `npm run docs` writes them, and docs.test.js holds them fresh.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'yaml';
import { ROWS } from '../../scripts/layers.js';
import { helpFor } from '../../src/cli/help.ts';
import { USAGE } from '../../src/cli/usage.ts';
import { groupBy } from '../../src/base/collections.ts';
import { workflowsFor } from '../../src/commands/workflows.ts';
import { LEVELS } from '../../src/config/config.ts';
import { UPSTREAM_NAME } from '../../src/config/upstream-config.ts';
import { CONFIGURABLE_CODES, RULES } from '../../src/model/codes.ts';
import { fence } from '../../src/base/escape.ts';
import { DEFAULT_ACTION } from '../../src/model/well-known.ts';
import { PROJECT } from '../support/machine.js';
import { LOADER_SOURCES } from './examples/loaders.js';
import { EXAMPLES } from './rule-examples.js';

export const read = (path) => readFileSync(join(PROJECT, path), 'utf8');

const table = (columns, rows) =>
  [columns, columns.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n');

/** An example as titled parts. */
function partsOf({ frontmatter, block, body, skill, manifest, files = {}, change = {}, run }) {
  const file =
    (prefix) =>
    ([path, content]) => [
      `${prefix}${path}${content === null ? ', deleted' : ''}`,
      content?.length === undefined && content ? JSON.stringify(content) : (content ?? ''),
    ];
  return [
    ['SKILL.md', skill],
    ['SKILL.md, frontmatter', frontmatter],
    ['SKILL.md, agentpack block', block],
    ['SKILL.md, body', body],
    ['package.json', manifest && JSON.stringify(manifest)],
    ...Object.entries(files).map(file('')),
    ...Object.entries(change).map(file('then ')),
    ['then run', run && `skillgate ${run}`],
  ]
    .filter(([, text]) => text !== undefined)
    .map(([title, text]) => `# ${title}\n${text}`.trimEnd());
}

function examplesOf(code) {
  const [wrong, right] = EXAMPLES[code].map((example) => ({
    sentence: example.words ?? example.caption,
    parts: partsOf(example),
  }));
  const isShared = (part) => wrong.parts.includes(part) && right.parts.includes(part);
  const given = wrong.parts.filter(isShared);
  const side = (title, { sentence, parts }) => {
    const own = parts.filter((part) => !isShared(part));
    return sentence || own.length === 0
      ? `${title}: ${sentence ?? 'leave it at that.'}`
      : `${title}:\n\n${fence('text', own.join('\n'))}`;
  };
  return [
    ...(given.length > 0 ? [`Given:\n\n${fence('text', given.join('\n'))}`] : []),
    side('Wrong', wrong),
    side('Right', right),
  ];
}

function rules() {
  const areas = [...groupBy(Object.entries(RULES), ([, { area }]) => area)];
  const index = table(
    ['Area', 'Codes'],
    areas.map(([area, list]) => [area, list.map(([code]) => `[\`${code}\`](#${code})`).join(', ')]),
  );
  const sections = areas.flatMap(([area, list]) => [
    `## ${area}`,
    ...list.flatMap(([code, { severity, summary }]) => [
      `### ${code}`,
      `**${severity[0].toUpperCase()}${severity.slice(1)}.** ${summary}`,
      ...examplesOf(code),
      ...(LOADER_SOURCES[code] ? ['Sources:', LOADER_SOURCES[code].map((source) => `- ${source}`).join('\n')] : []),
    ]),
  ]);
  return [index, ...sections].join('\n\n');
}

function schema() {
  const globs = (description) => ({ description, type: 'array', items: { type: 'string' } });
  const level = (code) => [code, { description: RULES[code].summary, enum: LEVELS }];
  const object = (properties) => ({ type: 'object', additionalProperties: false, properties });
  const override = {
    ...object({ paths: globs("Matched against a finding's file."), rules: { $ref: '#/definitions/rules' } }),
    required: ['paths', 'rules'],
  };
  return {
    $schema: 'http://json-schema.org/draft-07/schema#',
    title: 'skillgate.json',
    ...object({
      $schema: { type: 'string' },
      ignore: globs('Skills and packages to leave out.'),
      failOnStale: {
        description: 'Fail on staleness or an outdated baseline, unless inherited.',
        type: 'boolean',
        default: false,
      },
      instructions: {
        type: 'array',
        items: { type: 'string' },
        description: "Globs of files such as AGENTS.md, whose lines are held to a change as a skill's are.",
      },
      upstreams: {
        description: "Repositories on origin's host whose files are sources, written as `owner/repo:path`.",
        type: 'object',
        propertyNames: { pattern: UPSTREAM_NAME.source },
        additionalProperties: object({
          ref: { description: 'A branch, a tag or a commit. By default, the default branch.', type: 'string' },
        }),
      },
      includeSources: {
        description: 'Copy bound documents into the runtime `dist/`, in `build` and in a release.',
        type: 'boolean',
        default: false,
      },
      rules: { $ref: '#/definitions/rules' },
      overrides: { description: 'Levels for some paths. The last match wins.', type: 'array', items: override },
    }),
    definitions: { rules: object(Object.fromEntries(CONFIGURABLE_CODES.map(level))) },
  };
}

export const SCHEMA = schema();

const action = parse(read('action.yml'));
const workflow = (name) => fence('yaml', workflowsFor(DEFAULT_ACTION).get(`.github/workflows/${name}.yml`).trimEnd());

const SECTIONS = {
  rules,
  layers: () =>
    table(
      ['Row', 'Folders of `src/`', 'Job'],
      ROWS.map(([folders, job], index) => [index + 1, folders.map((folder) => `\`${folder}/\``).join(', '), job]),
    ),
  inputs: () =>
    table(
      ['Input', 'Default', 'Meaning'],
      Object.entries(action.inputs).map(([name, input]) => [
        `\`${name}\``,
        input.default ? `\`${input.default}\`` : '',
        input.description,
      ]),
    ),
  outputs: () =>
    table(
      ['Output', 'Meaning'],
      Object.entries(action.outputs).map(([name, { description }]) => [`\`${name}\``, description]),
    ),
  commands: () =>
    Object.keys(USAGE)
      .map((name) => `### ${name}\n\n${fence('text', helpFor(name).replace(/\n {2}-C DIR[^]*/, ''))}`)
      .join('\n\n'),
  'check-workflow': () => workflow('skillgate'),
  'release-workflow': () => workflow('skillgate-release'),
  'audit-workflow': () => workflow('skillgate-audit'),
  'bot-workflow': () => workflow('skillgate-bot'),
};

/** A page with each of its `<!-- generated: NAME -->` sections made anew. */
export function regenerated(page) {
  return page.replace(
    /(<!-- generated: ([\w-]+) -->)[^]*?(<!-- end -->)/g,
    (_, start, name, end) => `${start}\n\n${SECTIONS[name]()}\n\n${end}`,
  );
}
