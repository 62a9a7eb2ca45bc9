import { isDeepStrictEqual } from 'node:util';
import { asRecord } from '../base/collections.js';
import { quote, quoteList } from '../base/words.js';
import type { Skill } from '../graph/graph.js';
import { listedUnder } from '../skill/parse.js';
import type { Listed, ParsedSkill } from '../skill/parsed-skill.js';
import { membersOf } from '../sources/members.js';
import { placeSource } from '../sources/places.js';
import { splitPrefix } from '../sources/resolve.js';
import type { Analysis } from '../staleness/analysis.js';
import { isInside } from '../tree/paths.js';
import type { Tree } from '../tree/tree.js';
import { inSkill, type Draft } from './draft.js';
import { upstreamOffer } from './upstream-rules.js';

export function untrackedRules({ graph, tree, base }: Analysis): Draft[] {
  return graph.skills.flatMap((skill) =>
    untracked(tree, skill).map((draft) => {
      const before = base?.earlier.get(skill)?.parsed;
      return { ...draft, introduced: !before || !isDeepStrictEqual(sourceFields(before), sourceFields(skill.parsed)) };
    }),
  );
}

const NEAR_MISS = /^(?:source|sources?[-_ ]?(?:files?|docs?|paths?)|soruces|souces|sorces|sourcs)$/i;

function sourceFields({ fields }: ParsedSkill): [string, unknown][] {
  const entries = [...Object.entries(fields?.data ?? {}), ...Object.entries(asRecord(fields?.data.metadata))];
  return entries.filter(([key]) => NEAR_MISS.test(key) || key.toLowerCase() === 'sources');
}

/** The author meant the skill to be tracked, and it is not. */
function untracked({ files }: Tree, skill: Skill): Draft[] {
  const { fields, sources } = skill.parsed;
  if (!fields || skill.sources.length > 0) return [];
  const isHere = ({ text }: Listed): boolean => {
    const { path = '' } = splitPrefix(text);
    const places = ['', skill.package?.dir ?? ''].map((folder) => placeSource(files, folder, path));
    return (
      /[./]/.test(path) &&
      places.some(
        (place) =>
          !place.outside &&
          place.path !== '' &&
          !isInside(skill.file, place.path) &&
          place.path !== skill.file &&
          membersOf(files, place.path).size > 0,
      )
    );
  };
  for (const [key] of sourceFields(skill.parsed)) {
    const listed = key === 'sources' ? undefined : listedUnder(fields, key).find(isHere);
    if (!listed) continue;
    const message = `${quote(key)} lists ${quote(listed.text)}, and only \`sources\` is tracked.`;
    return [
      inSkill(skill, {
        code: 'untracked_source',
        message,
        fix: 'Rename the key to `sources`.',
        line: fields.lines.get(key) ?? listed.line,
      }),
    ];
  }
  if (sources.length === 0) return [];
  const message = `No source of ${quote(skill.id)} can be tracked: ${quoteList(
    sources.map(({ text }) => text),
    3,
  )}.`;
  const fix = `${upstreamOffer([skill]) ?? 'List a file of this repository.'} If one is this repository's, name that in \`repository\` of \`package.json\`.`;
  return [inSkill(skill, { code: 'untracked_source', message, fix, line: sources[0]?.line, cause: 'elsewhere' })];
}
