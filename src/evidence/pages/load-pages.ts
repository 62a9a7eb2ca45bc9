import { once } from '../../base/collections.js';
import type { Skill } from '../../graph/graph.js';
import { isMarkdown } from '../../markdown/headings.js';
import { SUPPORT_FOLDERS } from '../../model/well-known.js';
import type { Head } from '../../staleness/head.js';
import { globMatcher, isGlob } from '../../tree/globs.js';
import { childOf, isInside } from '../../tree/paths.js';
import type { Tree } from '../../tree/tree.js';
import { readDocuments } from '../read-documents.js';
import { Page } from './page.js';

/** Every skill's own file, and the Markdown in its support folders. */
export async function loadPages({ graph, tree, config }: Head): Promise<Page[]> {
  const skillFiles = new Set(graph.skills.map(({ file }) => file));
  const supportOf = ({ dir }: Skill): string[] =>
    SUPPORT_FOLDERS.flatMap((folder) => tree.files.under(childOf(dir, folder))).filter(
      (path) => isMarkdown(path) && !skillFiles.has(path) && !config.ignores(path),
    );
  const support = new Map(graph.skills.map((skill) => [skill, supportOf(skill)]));
  const texts = await readDocuments(tree, [...support.values()].flat());

  return graph.skills.flatMap((skill) => {
    const hasSource = sourceTest(tree, skill);
    const own = (support.get(skill) ?? []).flatMap((file) => {
      const text = texts.get(file);
      return text === undefined ? [] : new Page(skill, file, text, hasSource);
    });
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
