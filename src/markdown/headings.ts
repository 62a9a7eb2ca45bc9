import Slugger, { slug } from 'github-slugger';
import { LineMap } from '../base/lines.js';
import { NestingError, outline, plainText } from './blocks.js';

export interface Heading {
  title: string;
  /** The anchor that GitHub gives it. */
  slug: string;
  /** An explicit `{#id}`, and the slug of the title without it. */
  aliases: string[];
  level: number;
  line: number;
}

/** `{#id}`, also as MDX needs it written: `\{#id}` or in a comment. */
const EXPLICIT_ID = /\\?\{(?::|\/\*)? ?#([^\s{}*\\]+)[^{}]*\}$/;

export function isMarkdown(path: string): boolean {
  return /\.(?:md|mdx|mdc|markdown)$/i.test(path);
}

/** The headings of a document with `\n` line ends. Undefined when it is nested too deeply to parse. */
export function headingsOf(text: string): Heading[] | undefined {
  // Left in place, the last line of frontmatter would be read as an underlined heading.
  const frontmatterEnd = text.startsWith('---\n') ? text.indexOf('\n---', 3) : -1;
  const blanked =
    frontmatterEnd === -1 ? text : text.slice(0, frontmatterEnd).replace(/.+/g, '') + text.slice(frontmatterEnd);
  const slugger = new Slugger();
  try {
    return outline(blanked)
      .blocks.filter((block) => block.kind === 'heading')
      .map(({ label, level, firstLine }) => {
        const own = EXPLICIT_ID.exec(label.slice(-200));
        const title = plainText(own ? label.slice(0, -own[0].length) : label);
        const aliases = own ? [(own[1] ?? '').toLowerCase(), slug(title)] : [];
        return { title, slug: slugger.slug(own ? plainText(label) : title), aliases, level, line: firstLine };
      });
  } catch (error) {
    if (error instanceof NestingError) return undefined;
    throw error;
  }
}

/** Each section by slug, with its subsections. Trailing blank lines are left out, so a section added below is no change. */
export function sectionsOf(text: string): Map<string, string> | undefined {
  const headings = headingsOf(text);
  if (!headings) return undefined;
  const lines = new LineMap(text);
  const sections = new Map<string, string>();
  const open: Heading[] = [];
  const closeDownTo = (level: number, end: number): void => {
    for (let last = open.at(-1); last && last.level >= level; last = open.at(-1)) {
      const section = text.slice(lines.startOf(last.line), end).trimEnd();
      sections.set(last.slug, section);
      for (const alias of last.aliases) if (!sections.has(alias)) sections.set(alias, section);
      open.pop();
    }
  };
  for (const heading of headings) {
    closeDownTo(heading.level, lines.startOf(heading.line));
    open.push(heading);
  }
  closeDownTo(1, text.length);
  return sections;
}
