import { remember, unique } from '../../base/collections.js';
import { decodeLoosely } from '../../base/decode.js';
import { offer, quote } from '../../base/words.js';
import type { Skill } from '../../graph/graph.js';
import { linkedPath } from '../../graph/linked-path.js';
import { supportPagesOf } from '../../graph/support-pages.js';
import { headingsOf, isMarkdown } from '../../markdown/headings.js';
import { parseBody } from '../../skill/body.js';
import { foldersAbove } from '../../tree/paths.js';
import { readDocuments } from '../../tree/read-documents.js';
import { inSkill } from '../draft.js';
import { atBoth, type Both, type StepChange, type Tie } from './tie.js';

/** Links in a skill's Markdown, and the headings that they lead to. */

const LINK_WITH_ANCHOR = /\][(:]\s*<?([^\s()<>#\]]*#[^\s()<>\]]+)/g;
const INTO_ANOTHER_FILE = /\.m[a-z]{1,7}#/i;
const HTML_ANCHOR = /<[a-z][^<>]{0,200}?\s(?:id|name)=["']?([^\s"'<>]+)/gi;

interface AnchorLink {
  skill: Skill;
  file: string;
  line: number;
  target: string;
  anchor: string;
}

export async function anchorTies(change: StepChange): Promise<Tie[]> {
  const { before, now, touched } = change;
  const edited = new Set(
    [...touched].filter((path) => isMarkdown(path) && before.tree.files.isFile(path) && now.tree.files.isFile(path)),
  );
  if (edited.size === 0) return [];
  const toEdited = (file: string, written: string): Pick<AnchorLink, 'target' | 'anchor'> | [] => {
    const at = written.indexOf('#');
    const target =
      at === -1 ? undefined : now.tree.files.follow(at === 0 ? file : (linkedPath({ file }, written) ?? ''));
    return target && edited.has(target) ? { target, anchor: decodeLoosely(written.slice(at + 1)).toLowerCase() } : [];
  };

  // Few pages have such a link. Only then does the parser tell it from an example in a fence.
  const links = (await pagesOfSkills(change, edited)).flatMap(({ skill, file, text }): AnchorLink[] => {
    if (!edited.has(file === skill.file ? skill.realFile : file) && !INTO_ANOTHER_FILE.test(text)) return [];
    if ([...text.matchAll(LINK_WITH_ANCHOR)].flatMap(([, written = '']) => toEdited(file, written)).length === 0)
      return [];
    const listed =
      file === skill.file
        ? skill.parsed.links()
        : parseBody(text, { linesBefore: 0, offset: 0, openingBlockOnly: true }).links;
    return listed.flatMap(({ text: written, line }) =>
      [toEdited(file, written)].flat().map((to) => ({ skill, file, line, ...to })),
    );
  });

  const texts = await atBoth((moment) => readDocuments(change[moment].tree, unique(links.map(({ target }) => target))));
  const known = new Map<string, Both<Set<string> | undefined>>();
  const anchorsIn = (path: string): Both<Set<string> | undefined> =>
    remember(known, path, () => ({ before: anchorsOf(texts.before.get(path)), now: anchorsOf(texts.now.get(path)) }));

  return links.map(({ skill, file, line, target, anchor }) => (moment) => {
    const anchors = anchorsIn(target);
    if (anchors[moment]?.has(anchor) !== false) return anchors[moment] && [];
    const successor = inPlaceOf(anchor, [...(anchors.before ?? [])], [...(anchors.now ?? [])]);
    return [
      inSkill(skill, {
        code: 'broken_anchor',
        message: `The link leads to ${quote(`#${anchor}`)}, a heading that ${target === file ? 'this file' : quote(target)} no longer has.`,
        fix: `Correct or remove the link.${offer(successor && `#${successor}`)}`,
        file,
        line,
        paths: [target],
        subject: `${target}#${anchor}`,
        cause: `${target}#${anchor}`,
      }),
    ];
  });
}

/** Each skill and its support pages. Of a skill whose Markdown was edited, also what it keeps in other folders. */
async function pagesOfSkills(
  { now: { tree, graph }, config }: StepChange,
  edited: ReadonlySet<string>,
): Promise<{ skill: Skill; file: string; text: string }[]> {
  const pages = await supportPagesOf(tree, graph, graph.skills, config.ignores);
  // A skill at the top of a package or the repository shares its folder with everything else.
  const owners = new Map(graph.skills.filter(({ dir, primary }) => dir && !primary).map((skill) => [skill.dir, skill]));
  const ownerOf = (path: string): Skill | undefined =>
    owners.get(foldersAbove(path).find((dir) => owners.has(dir)) ?? '');
  const others = unique([...edited].flatMap((path) => ownerOf(path) ?? [])).flatMap((skill) =>
    tree.files
      .under(skill.dir)
      .filter((path) => isMarkdown(path) && path !== skill.file && !pages.get(skill)?.has(path))
      .filter((path) => ownerOf(path) === skill && !config.ignores(path)),
  );
  for (const [path, text] of await readDocuments(tree, others)) {
    const owner = ownerOf(path);
    if (owner) pages.get(owner)?.set(path, text);
  }
  return [...pages].flatMap(([skill, own]) =>
    [[skill.file, skill.parsed.text] as const, ...own].map(([file, text]) => ({ skill, file, text })),
  );
}

/** Those of headings come first, in order. Undefined when the text cannot be read or parsed. */
function anchorsOf(text: string | undefined): Set<string> | undefined {
  const headings = text === undefined ? undefined : headingsOf(text);
  if (text === undefined || !headings) return undefined;
  const inHtml = [...text.matchAll(HTML_ANCHOR)].map(([, id = '']) => id.toLowerCase());
  return new Set([...headings.flatMap(({ slug, aliases }) => [slug, ...aliases]), ...inHtml]);
}

/** The new heading that stands between the same two as the lost one did. */
function inPlaceOf(lost: string, before: readonly string[], now: readonly string[]): string | undefined {
  const at = before.indexOf(lost);
  return now.find(
    (anchor, index) =>
      now[index - 1] === before[at - 1] && now[index + 1] === before[at + 1] && !before.includes(anchor),
  );
}
