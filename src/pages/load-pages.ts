import { once } from '../base/collections.js';
import type { Skill } from '../graph/graph.js';
import { supportPagesOf } from '../graph/support-pages.js';
import type { Head } from '../staleness/head.js';
import { globMatcher, isGlob } from '../tree/globs.js';
import { isInside } from '../tree/paths.js';
import type { Tree } from '../tree/tree.js';
import { looksGenerated } from '../tree/roles.js';
import { Page } from './page.js';

/** Every skill's own file, and the Markdown in its support folders. */
export async function loadPages({ graph, tree, config }: Head): Promise<Page[]> {
  const support = await supportPagesOf(tree, graph, graph.skills, config.ignores);
  return graph.skills.flatMap((skill) => {
    const hasSource = sourceTest(tree, skill);
    const own = [...(support.get(skill) ?? [])].flatMap(([file, text]) =>
      looksGenerated(text) ? [] : new Page(skill, file, text, hasSource),
    );
    return [new Page(skill, skill.file, skill.parsed.text, hasSource), ...own];
  });
}

/** By its path alone, so that it holds for a file that is gone. */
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
