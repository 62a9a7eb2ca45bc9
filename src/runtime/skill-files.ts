import { sortBy } from '../base/collections.js';
import { decodeDocument } from '../base/decode.js';
import { CannotRunError } from '../base/errors.js';
import { quote } from '../base/words.js';
import type { Graph, Skill, Source } from '../graph/graph.js';
import { linkedPath } from '../graph/linked-path.js';
import { sectionsOf } from '../markdown/headings.js';
import { SUPPORT_FOLDERS } from '../model/well-known.js';
import { blockSources, filesBehind, memberPath, membersOf } from '../sources/members.js';
import type { ArchiveFile } from '../tarball/archive.js';
import { isSecretByName } from '../tarball/secrets.js';
import type { Holder } from '../tarball/shipment.js';
import { childOf, foldersAbove, isInside, nameOf, parentOf, relativeTo } from '../tree/paths.js';
import { readFiles, type Tree } from '../tree/tree.js';

/** A file of the tree, under its name beside the copy of a skill. */
export interface Planned {
  path: string;
  realPath: string;
  section?: string;
}

const NEVER_COPIED =
  /(?:^|\/)(?:_artifacts|node_modules|\.agentpack|\.git\w*|\.well-known|\.npm\w+|\.DS_Store)(?:\/|$)/;
const isPrivate = (path: string): boolean =>
  NEVER_COPIED.test(path) || /(?:^|\/)\.env\//.test(path) || isSecretByName(path);

export interface CopyPlan {
  files: Planned[];
  /** What a reference to each copied source should link to. */
  copies: Map<Source, string | undefined>;
}

/** The files that go with a skill when it is copied to a site or a runtime. */
export class SkillFiles {
  private readonly skillFolders: Set<string>;
  /** Documents that a block binds. They are private wherever they lie. */
  private readonly boundDocuments: Set<string>;

  constructor(private readonly compiled: { graph: Graph; tree: Tree }) {
    const { graph, tree } = compiled;
    this.skillFolders = new Set(graph.skills.map(({ dir }) => dir));
    this.boundDocuments = filesBehind(tree.files, graph.skills.flatMap(blockSources));
  }

  /** Of the skill's own files, only those that `ships` lets through are taken. */
  plan(skill: Skill, includeSources: boolean, ships: Holder = () => true): CopyPlan {
    const own = this.ownFiles(skill).filter(({ realPath }) => ships(realPath));
    const planned = new Map(own.map((file) => [file.path, file]));
    const sources = includeSources ? blockSources(skill) : [];
    const copies = new Map(sources.map((source) => [source, this.planCopy(source, planned)]));
    return { files: sortBy(planned.values(), ({ path }) => path), copies };
  }

  private ownFiles(skill: Skill): Planned[] {
    const { files } = this.compiled.tree;
    const linked = new Set(skill.parsed.links().map(({ text }) => linkedPath(skill, text)));
    // A package's or a repository's own folder holds much that is no part of the skill.
    const sharesFolder = skill.dir === '' || (skill.primary && nameOf(parentOf(skill.dir)) !== 'skills');
    const ownerOf = (path: string): string | undefined =>
      foldersAbove(path).find((folder) => this.skillFolders.has(folder));

    return files.under(skill.dir).flatMap((file) => {
      const path = relativeTo(skill.dir, file);
      const realPath = files.follow(file);
      // A link is served as the file behind it, and only when that is the skill's own.
      if (file === skill.file || realPath === undefined || !files.isFile(realPath) || !isInside(realPath, skill.dir))
        return [];
      if (isPrivate(path) || isPrivate(relativeTo(skill.dir, realPath)) || ownerOf(file) !== skill.dir) return [];
      const belongs =
        !this.boundDocuments.has(realPath) && (!sharesFolder || SUPPORT_FOLDERS.includes(path.split('/')[0] ?? ''));
      return belongs || linked.has(file) ? [{ path, realPath }] : [];
    });
  }

  /** Adds a source's files under `references/`, and returns what a reference should link to. */
  private planCopy(source: Source, planned: Map<string, Planned>): string | undefined {
    const { files } = this.compiled.tree;
    const members = [...membersOf(files, source.path)].filter(
      ([name]) => !isPrivate(memberPath(files, source.path, name)),
    );
    const isFile = members[0]?.[0] === '';
    const wanted = isFile ? nameOf(source.path) : source.alias;
    const isFree = (path: string): boolean =>
      members.every(([name, realPath]) => {
        const other = planned.get(childOf(path, name));
        return !other || (other.realPath === realPath && other.section === source.section);
      });
    let home = `references/${wanted}`;
    for (let attempt = 2; !isFree(home); attempt++) home = `references/${attempt}-${wanted}`;
    for (const [name, realPath] of members)
      planned.set(childOf(home, name), { path: childOf(home, name), realPath, section: source.section });
    return members.length > 0 ? home : undefined;
  }
}

export async function loadFiles(tree: Tree, planned: readonly Planned[]): Promise<ArchiveFile[]> {
  const contents = await readFiles(
    tree,
    planned.map(({ realPath }) => realPath),
  );
  return planned.map(({ path, realPath, section }) => {
    const whole = contents.get(realPath);
    if (!whole || 'code' in whole)
      throw new CannotRunError(`${quote(realPath)} cannot be read, so nothing was written.`);
    // The rest of the document stays private.
    const content = section ? Buffer.from(`${sectionsOf(decodeDocument(whole) ?? '')?.get(section) ?? ''}\n`) : whole;
    return { path, content, executable: tree.files.entries.get(realPath)?.executable ?? false };
  });
}
