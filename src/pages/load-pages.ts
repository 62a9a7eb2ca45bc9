import { once } from '../base/collections.js';
import type { Skill } from '../graph/graph.js';
import { supportPagesOf } from '../graph/support-pages.js';
import type { Head } from '../staleness/head.js';
import { globMatcher, isGlob } from '../tree/globs.js';
import type { Config } from '../config/config.js';
import { parseSkill } from '../skill/parse.js';
import { isInside, nameOf, parentOf } from '../tree/paths.js';
import { readDocuments } from '../tree/read-documents.js';
import type { Tree } from '../tree/tree.js';
import { looksGenerated } from '../tree/roles.js';
import { Page } from './page.js';

/** Every skill's own file, the Markdown in its support folders, and the files of `instructions`. */
export async function loadPages({ graph, tree, config }: Head): Promise<Page[]> {
  const support = await supportPagesOf(tree, graph, graph.skills, config.ignores);
  const ofSkills = graph.skills.flatMap((skill) => {
    const hasSource = sourceTest(tree, skill);
    const own = [...(support.get(skill) ?? [])].flatMap(([file, text]) =>
      looksGenerated(text) ? [] : new Page(skill, file, text, hasSource),
    );
    return [new Page(skill, skill.file, skill.parsed.text, hasSource), ...own];
  });
  return [...ofSkills, ...(await instructionPages(tree, config, new Set(ofSkills.map(({ file }) => file))))];
}

async function instructionPages(tree: Tree, config: Config, taken: ReadonlySet<string>): Promise<Page[]> {
  const { isInstruction, ignores } = config;
  if (!isInstruction) return [];
  const paths = tree.files.paths.filter((path) => isInstruction(path) && !ignores(path) && !taken.has(path));
  const pages: Page[] = [];
  for (const [file, text] of await readDocuments(tree, paths)) {
    const parsed = { ...(await parseSkill({ text: '', encoding: 'utf-8' })), text };
    const place = { id: file, name: nameOf(file), file, realFile: file, dir: parentOf(file) };
    const standIn: Skill = { ...place, primary: true, displaced: false, parsed, sources: [], edges: [] };
    pages.push(new Page(standIn, file, text, () => false));
  }
  return pages;
}

/** Tells whether a file is among the skill's sources. It goes by the path alone, so it works for a deleted file too. */
function sourceTest({ files }: Tree, { sources }: Skill): (path: string) => boolean {
  const tests = once(() =>
    sources
      .filter(({ outside }) => !outside)
      .map(({ path: written }) => {
        if (isGlob(written) && !files.exists(written)) return globMatcher(written);
        const real = files.follow(written) ?? written;
        return (path: string) => path === real || isInside(path, real);
      }),
  );
  return (path) => tests().some((test) => test(path));
}
