import { isDeepStrictEqual } from 'node:util';
import { once, remember, unique } from '../base/collections.js';
import type { Package } from '../graph/graph.js';
import { isPluginFile, readPlugins } from '../graph/plugins.js';
import { RULES, type Code } from '../model/codes.js';
import { boundSources } from '../sources/resolve.js';
import type { Base } from '../staleness/base.js';
import { listTarballs, predictedShipment } from '../tarball/list.js';
import { withDoubts } from '../tarball/other-folder.js';
import type { Listing } from '../tarball/shipment.js';
import { childOf, isInside, nameOf, parentOf } from '../tree/paths.js';
import type { Draft } from './draft.js';
import type { Side } from './side.js';

/** Each follows from its skill, its `file` and `paths`, and the rules that choose its package's files. */
const RESTS_ON_PATHS = new Set<Code>([
  'broken_link',
  'link_leaves_package',
  'reference_not_published',
  'skill_not_published',
]);

/** Tells which findings the base has too: the same code, skill or package, and subject, whatever the line. */
export class Inheritance {
  private readonly successors = once(() => new Map([...this.base.earlier].map(([now, before]) => [before, now])));
  private readonly listings = new Map<Package, Listing>();
  private readonly alike = new Map<Package, boolean>();
  private readonly baseSide = once(async (): Promise<Side> => {
    const { tree, graph, touched, allRecords } = this.base;
    if (graph !== this.head.graph) for (const skill of graph.skills) skill.sources = boundSources(tree, skill);
    const plugins = [...touched].some(isPluginFile) ? await readPlugins(tree, this.head.config) : this.head.plugins;
    return { tree, graph, config: this.head.config, plugins, records: allRecords, tarballs: new Map(), asked: [] };
  });

  constructor(
    private readonly head: Side,
    private readonly base: Base,
  ) {}

  /** `judge` is the rule that gave `drafts`. It is run on the base, for their skills and packages alone. */
  async mark(
    drafts: readonly Draft[],
    judge: (side: Side) => Promise<Draft[]>,
    needsTarballs = false,
  ): Promise<Draft[]> {
    const doubted = drafts.filter((draft) => !this.isUntouched(draft));
    const marked = doubted.length > 0 ? await this.compare(doubted, judge, needsTarballs) : [];
    return [
      ...drafts.filter((draft) => this.isUntouched(draft)).map((draft) => ({ ...draft, introduced: false })),
      ...marked,
    ];
  }

  /** Nothing that such a finding rests on is other than it was, so the base need not be asked. */
  private isUntouched({ code, file, paths = [], skill, package: pkg }: Draft): boolean {
    const { touched, earlier, tree } = this.base;
    const before = skill && earlier.get(skill);
    if (
      !RESTS_ON_PATHS.has(code) ||
      !before ||
      before.file !== skill.file ||
      touched.has(file) ||
      touched.has(skill.file)
    )
      return false;
    const isSamePath = (path: string): boolean =>
      !touched.has(path) && tree.files.exists(path) === this.head.tree.files.exists(path);
    if (
      !paths.every(isSamePath) ||
      before.package?.manifest !== pkg?.manifest ||
      before.package?.convention !== pkg?.convention
    )
      return false;
    return (
      !pkg ||
      !before.package ||
      remember(
        this.alike,
        pkg,
        () => !('packed' in (this.head.tarballs.get(pkg) ?? {})) && this.packsAlike(pkg, before.package ?? pkg),
      )
    );
  }

  private async compare(
    drafts: readonly Draft[],
    judge: (side: Side) => Promise<Draft[]>,
    needsTarballs: boolean,
  ): Promise<Draft[]> {
    const asked = unique(drafts.flatMap(({ skill }) => (skill && this.base.earlier.get(skill)) ?? []));
    const packages = needsTarballs ? unique(drafts.flatMap((draft) => draft.package ?? [])) : [];
    const earlier = await judge({ ...(await this.baseSide()), asked, tarballs: await this.tarballsAtBase(packages) });
    const asToday = earlier.map((draft) => ({
      ...draft,
      skill: draft.skill && (this.successors().get(draft.skill) ?? draft.skill),
    }));
    const [known, knownErrors] = [new Set(asToday.flatMap(keysOf)), new Set(asToday.filter(isError).flatMap(keysOf))];
    // A packed file is judged as a release would judge it, and there nothing is inherited.
    const isPacked = ({ package: pkg }: Draft): boolean =>
      needsTarballs && 'packed' in ((pkg && this.head.tarballs.get(pkg)) ?? {});
    return drafts.map((draft) => {
      const isOld = keysOf(draft).every((key) =>
        isError(draft) ? knownErrors.has(key) && !isPacked(draft) : known.has(key),
      );
      return { ...draft, introduced: !isOld };
    });
  }

  private async tarballsAtBase(packages: readonly Package[]): Promise<Map<Package, Listing>> {
    const { tree, graph } = this.base;
    const wanted: Package[] = [];
    for (const pkg of packages) {
      const before = graph.packagesByName.get(pkg.name) ?? graph.packages.find(({ dir }) => dir === pkg.dir);
      const listing = this.head.tarballs.get(pkg);
      if (!before || before.private) continue;
      wanted.push(before);
      if (!listing || this.listings.has(before) || 'packed' in listing || !this.packsAlike(pkg, before)) continue;
      const isThere = (path: string): boolean => tree.files.isFile(childOf(pkg.dir, path));
      this.listings.set(
        before,
        'failure' in listing
          ? listing
          : { ...listing, ...predictedShipment(tree, pkg.dir, [...listing.files].filter(isThere)) },
      );
    }
    const unlisted = wanted.filter((pkg) => !this.listings.has(pkg));
    const listed =
      unlisted.length > 0
        ? await withDoubts(tree, graph, await listTarballs(tree, { ...graph, packages: unlisted }))
        : [];
    for (const [pkg, listing] of listed) this.listings.set(pkg, listing);
    return new Map([...this.listings].filter(([pkg]) => wanted.includes(pkg)));
  }

  /** The same rules choose its files on both sides, so the head's list holds for each file that both have. */
  private packsAlike(pkg: Package, before: Package): boolean {
    const choosers = ({ manifest: { data } }: Package): unknown[] =>
      ['files', 'main', 'browser', 'bin', 'publishConfig', 'release'].map((key) => data[key]);
    const reaches = (path: string): boolean => isInside(path, pkg.dir) || isInside(pkg.dir, parentOf(path));
    const changesRules = (path: string): boolean => {
      if (nameOf(path) === 'package.json')
        return isInside(pkg.dir, parentOf(path)) && !isDeepStrictEqual(...this.workspacesIn(parentOf(path)));
      return /(?:^|\/)(?:\.(?:git|npm)ignore|\.?release(?:rc|\.config)[^/]*)$/.test(path) && reaches(path);
    };
    const isMissed = (path: string): boolean =>
      isInside(path, pkg.dir) && !this.head.tree.files.isFile(path) && mattersWhenGone(before, path);
    return (
      pkg.dir === before.dir &&
      isDeepStrictEqual(choosers(pkg), choosers(before)) &&
      ![...this.base.touched].some((path) => changesRules(path) || isMissed(path))
    );
  }

  private workspacesIn(dir: string): [unknown, unknown] {
    return [this.head.graph.manifests.get(dir)?.data.workspaces, this.base.graph.manifests.get(dir)?.data.workspaces];
  }
}

/** Taken for unshipped, such a file would give the base a finding that it did not have. */
function mattersWhenGone({ dir, manifest, skills }: Package, path: string): boolean {
  return (
    [manifest.skillsRoot, childOf(dir, 'dist')].some((folder) => isInside(path, folder)) ||
    skills.some(({ file }) => file === path)
  );
}

const isError = ({ code, severity = RULES[code].severity }: Draft): boolean => severity === 'error';

function keysOf({ code, skill, package: pkg, file, subject, subjects = [subject ?? ''] }: Draft): string[] {
  return subjects.map((one) => [code, skill?.file ?? pkg?.name ?? file, one].join('\0'));
}
