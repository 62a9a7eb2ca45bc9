import { asRecord, isRecord, isTextList } from '../base/collections.js';
import { count, quote } from '../base/words.js';
import type { Package } from '../graph/graph.js';
import { hasKeyword } from '../graph/manifest.js';
import type { FileIndex } from '../tree/file-index.js';
import { childOf, parentOf, relativeTo } from '../tree/paths.js';
import { inManifest, inSkill, type Draft } from './draft.js';
import type { Side } from './side.js';

/** skillpm's publishing checklist. */
export function skillpmRules({ graph, tree }: Side): Draft[] {
  return graph.packages
    .filter(({ convention, manifest }) => convention === 'skillpm' && !manifest.problem)
    .flatMap((pkg) => [...settings(pkg), ...layout(pkg), ...(pkg.private ? [] : listing(pkg, tree.files))]);
}

function settings(pkg: Package): Draft[] {
  const { skillpm } = pkg.manifest.data;
  const { mcpServers, configPrefix } = asRecord(skillpm);
  const wrong = (place: string[], wanted: string, example: string): Draft =>
    inManifest(pkg, place, {
      code: 'invalid_skillpm_config',
      subject: place.join('.'),
      message: `${quote(place.join('.'))} must be ${wanted}.`,
      fix: `Write it as ${quote(example)}.`,
    });
  return [
    skillpm !== undefined && !isRecord(skillpm) && wrong(['skillpm'], 'an object', '"skillpm": { "mcpServers": [] }'),
    mcpServers !== undefined &&
      !isTextList(mcpServers) &&
      wrong(['skillpm', 'mcpServers'], 'a list of strings', '"mcpServers": ["@scope/server"]'),
    configPrefix !== undefined &&
      typeof configPrefix !== 'string' &&
      wrong(['skillpm', 'configPrefix'], 'a string', '"configPrefix": "name"'),
  ].filter((draft) => draft !== false);
}

function layout(pkg: Package): Draft[] {
  const drafts = pkg.skills.flatMap((skill) => {
    const line = skill.parsed.fields?.lines.get('version');
    if (line === undefined) return [];
    return inSkill(skill, {
      code: 'version_in_skill',
      message: 'The skill has a `version` of its own.',
      fix: 'Remove it: `package.json` holds the version.',
      line,
    });
  });
  for (const skill of pkg.skills.filter(({ dir }) => parentOf(dir) !== childOf(pkg.dir, 'skills'))) {
    const fix = `Move it to ${quote(childOf(pkg.dir, `skills/${skill.name}/SKILL.md`))}.`;
    drafts.push(
      inSkill(skill, {
        code: 'skillpm_layout',
        message: 'skillpm expects each skill one folder below `skills/`.',
        fix,
        line: 1,
      }),
    );
  }
  if (pkg.skills.length > 1) {
    const message = `${quote(pkg.name)} has ${count(pkg.skills.length, 'skill')}, and skillpm expects one to a package.`;
    const paths = pkg.skills.map(({ file }) => file);
    drafts.push(
      inManifest(pkg, ['name'], {
        code: 'multiple_skills',
        message,
        fix: 'Give each skill a package, and join them with `dependencies`.',
        paths,
      }),
    );
  }
  return drafts;
}

function listing(pkg: Package, files: FileIndex): Draft[] {
  const has = (pattern: RegExp): boolean =>
    files.under(pkg.dir).some((path) => pattern.test(relativeTo(pkg.dir, path)));
  const lacks = (key: string, code: Draft['code'], what: string, fix: string): Draft =>
    inManifest(pkg, [key], { code, message: `${quote(pkg.name)} has no ${what}.`, fix });
  const licensed = has(/^(?:licen[cs]e|copying)[^/]*$/i) || pkg.manifest.data.license !== undefined;
  return [
    !hasKeyword(pkg.manifest, 'agent-skill') &&
      lacks(
        'keywords',
        'missing_keyword',
        '`agent-skill` keyword, so skillpm will not list it',
        'Add `"agent-skill"` to `keywords`.',
      ),
    !has(/^readme[^/]*$/i) && lacks('name', 'missing_readme', 'README', 'Add a `README.md` beside `package.json`.'),
    !licensed && lacks('name', 'missing_license', 'licence', 'Add a `LICENSE` file and a `license` field.'),
  ].filter((draft) => draft !== false);
}
