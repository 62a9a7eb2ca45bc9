import { once } from '../base/collections.js';
import { count, quote } from '../base/words.js';
import type { Package, Skill } from '../graph/graph.js';
import { dependenciesOf, hasPackScript } from '../graph/manifest.js';
import { packageManagerOf } from '../graph/package-manager.js';
import { components } from '../graph/walk.js';
import type { PublishOptions } from '../model/options.js';
import type { Finding, ReleasedPackage, ReleaseReport } from '../model/report.js';
import { inManifest, passes, sortFindings, toFindings, withUsualLevels, type Draft } from '../rules/draft.js';
import { INSTALLED_FIELDS } from '../rules/packed-rules.js';
import { runRules } from '../rules/run-rules.js';
import { digestText } from '../sources/digest.js';
import { listTarballs } from '../tarball/list.js';
import type { Tarball } from '../tarball/read-tarball.js';
import { shipmentOf, type Listing } from '../tarball/shipment.js';
import { packedManifestRules, unpublishedDependencies } from './candidate-rules.js';
import {
  holdsSameContent,
  isInRegistry,
  isWellFormed,
  missingToken,
  otherContent,
  registryError,
  toCandidate,
  type Candidate,
} from './candidate.js';
import type { ReleaseContext } from './context.js';
import { chooseDistTag, declaredDistTag } from './dist-tag.js';
import { pack } from './pack.js';
import type { Selection } from './select.js';
import { differenceFromStaged, requireStagingNpm, stagedAlready } from './staging.js';
import { upload } from './upload.js';

const REQUESTS_AT_ONCE = 4;

/** One release: ask, validate, pack, inspect, and only when every package has passed, upload. */
export class Release {
  private candidates: Candidate[] = [];
  /** What the release itself found, and the latest run of the gate's rules. */
  private readonly drafts: Draft[] = [];
  private gate: Finding[] = [];

  constructor(
    private readonly context: ReleaseContext,
    private readonly options: PublishOptions,
  ) {}

  async run({ packages, drafts }: Selection): Promise<ReleaseReport> {
    this.drafts.push(...drafts);
    if (packages.length > 0) {
      if (this.options.stage) await requireStagingNpm(this.context);
      await this.askRegistries(packages);
      await this.applyRules(await this.predictedTarballs());
      if (this.ok) await this.packAndInspect();
      if (this.ok) await this.uploadAll();
    }
    return {
      version: 1,
      ok: this.ok,
      findings: this.findings,
      packages: this.candidates.map((candidate) => this.describe(candidate)),
    };
  }

  private get findings(): Finding[] {
    return sortFindings([...this.gate, ...withUsualLevels(this.drafts)]);
  }

  private get ok(): boolean {
    return passes(this.findings);
  }

  /** Under `--all`, a version that is already out or staged is not part of the release, and its findings do not block. */
  private get selected(): Candidate[] {
    return this.candidates.filter(
      (candidate) => !(this.options.all && (isInRegistry(candidate) || stagedAlready(candidate))),
    );
  }

  private dependenciesOf({ package: { manifest } }: Candidate): Candidate[] {
    const names = new Set(INSTALLED_FIELDS.flatMap((field) => [...dependenciesOf(manifest.data, field).keys()]));
    return this.candidates.filter((other) => names.has(other.package.name));
  }

  private distTagOf({ package: pkg, tarball, version, holdings, waiting = [] }: Candidate): string {
    const asked =
      this.options.distTag ?? declaredDistTag(tarball?.manifest ?? {}) ?? declaredDistTag(pkg.manifest.data);
    // A staged version takes its tag when it is approved, which may be before this one is.
    const rivals = [...(holdings?.versions.keys() ?? []), ...waiting.map((staged) => staged.version)];
    return asked ?? chooseDistTag(version, rivals, holdings?.tags.get('latest'));
  }

  /** A version that was there already keeps the tag that it has, whatever this run would have given it. */
  private reportedDistTag(candidate: Candidate): string {
    const { holdings, version } = candidate;
    const chosen = this.distTagOf(candidate);
    const held = [...(holdings?.tags ?? [])].filter(([, tagged]) => tagged === version).map(([tag]) => tag);
    return stagedAlready(candidate)?.tag ?? (held.includes(chosen) ? chosen : (held[0] ?? chosen));
  }

  private async askRegistries(packages: Package[]): Promise<void> {
    const ask = async (pkg: Package): Promise<Candidate> => {
      const candidate = await toCandidate(this.context, pkg);
      const { registry, version, spec } = candidate;
      if (!isWellFormed(candidate)) return candidate;
      if (registry.lacksToken) this.drafts.push(missingToken(pkg, registry, this.options.dryRun ?? false));
      else {
        this.context.say(`Asking ${registry.url} about ${spec}`);
        const holdings = await registry.holdings(version);
        if ('code' in holdings) this.drafts.push(registryError(pkg, pkg.name, registry, holdings));
        else candidate.holdings = holdings;
        if (this.options.stage && candidate.holdings && !isInRegistry(candidate))
          candidate.waiting = await registry.waiting();
      }
      return candidate;
    };
    for (let start = 0; start < packages.length; start += REQUESTS_AT_ONCE) {
      this.candidates.push(...(await Promise.all(packages.slice(start, start + REQUESTS_AT_ONCE).map(ask))));
    }
    this.candidates = components(this.candidates, (candidate) => this.dependenciesOf(candidate)).flat();
  }

  /** Lets a blocked release report its leaks too, where no script or other packer could change the list. */
  private async predictedTarballs(): Promise<Map<Package, Listing>> {
    const { tree, graph } = this.context.analysis;
    const isPredictable = (pkg: Package): boolean =>
      packageManagerOf(tree.repository.root, graph, pkg.dir).manager === 'npm' && !hasPackScript(pkg.manifest);
    return listTarballs(tree, {
      ...graph,
      packages: this.selected.map((candidate) => candidate.package).filter(isPredictable),
    });
  }

  private async applyRules(tarballs: ReadonlyMap<Package, Listing>): Promise<void> {
    const { analysis } = this.context;
    const names = new Set(this.selected.map((candidate) => candidate.package.name));
    const packed = once(() => new Set(this.selected.flatMap(({ tarball }) => [...(tarball?.files.values() ?? [])])));
    // A pack script may bring in a skill from elsewhere in the repository.
    const isCopiedIn = ({ parsed }: Skill): boolean => packed().has(digestText(parsed.text).raw.replace('sha256:', ''));
    const concernsRelease = ({ package: pkg, skill }: Draft): boolean =>
      (pkg ? names.has(pkg.name) : !skill && names.size > 0) || (skill !== undefined && isCopiedIn(skill));
    const findings = toFindings((await runRules(analysis, { tarballs, isRelease: true })).filter(concernsRelease), {
      config: analysis.config,
    });
    const staleFix = ' To publish it as it is, allow stale skills.';
    this.gate = findings.map((finding) => {
      if (finding.code !== 'stale_skill' && finding.code !== 'upstream_unreachable') return finding;
      return this.options.allowStale
        ? { ...finding, severity: 'warning' }
        : { ...finding, severity: 'error', fix: finding.fix + staleFix };
    });
  }

  private async packAndInspect(): Promise<void> {
    const tarballs = new Map<Package, Listing>();
    const selected = new Set(this.selected);
    const packedSince = Date.now();
    for (const candidate of this.candidates) {
      const { package: pkg, spec } = candidate;
      if (!isWellFormed(candidate)) {
        const message = `${quote(spec)} is not a name and a version that npm accepts.`;
        this.drafts.push(
          inManifest(pkg, ['version'], { code: 'pack_failed', message, fix: 'Correct `package.json`.' }),
        );
        continue;
      }
      this.context.say(`Packing ${spec}`);
      const packed = await pack(this.context, pkg, this.options.distTag);
      if ('code' in packed) {
        this.drafts.push(
          inManifest(pkg, ['scripts'], { ...packed, severity: selected.has(candidate) ? 'error' : 'warning' }),
        );
        continue;
      }
      this.context.say(`Inspecting ${count(packed.files.size, 'file')} of ${spec}`);
      candidate.tarball = packed;
      tarballs.set(pkg, { ...shipmentOf(packed), packedSince });
      this.drafts.push(...(await this.judge(candidate, packed, selected.has(candidate))));
    }
    await this.applyRules(tarballs);
  }

  private async judge(candidate: Candidate, tarball: Tarball, selected: boolean): Promise<Draft[]> {
    if (isInRegistry(candidate)) return this.compare(candidate, tarball, selected);
    const staged = stagedAlready(candidate);
    if (!staged) return this.inspect(candidate, tarball);
    const difference = await differenceFromStaged(candidate, staged, tarball);
    if (difference) return [{ ...difference, severity: selected ? 'error' : 'warning' }];
    candidate.outcome = 'staged';
    return [];
  }

  private async inspect(candidate: Candidate, tarball: Tarball): Promise<Draft[]> {
    return [
      ...packedManifestRules(candidate, tarball, this.distTagOf(candidate)),
      ...(await unpublishedDependencies(this.context, candidate, this.candidates, this.options.dryRun ?? false)),
    ];
  }

  private async compare(candidate: Candidate, tarball: Tarball, selected: boolean): Promise<Draft[]> {
    const same = await holdsSameContent(candidate, tarball);
    const severity = selected ? 'error' : 'warning';
    if (same === true) candidate.outcome = 'already-published';
    if (typeof same === 'boolean') return same ? [] : [otherContent(candidate, severity)];
    return [{ ...registryError(candidate.package, candidate.spec, candidate.registry, same), severity }];
  }

  private async uploadAll(): Promise<void> {
    for (const candidate of this.candidates) {
      if (isInRegistry(candidate) || stagedAlready(candidate) || !candidate.tarball) continue;
      if (this.options.dryRun) candidate.outcome = 'would-publish';
      else if (this.dependenciesOf(candidate).some(({ outcome }) => outcome === 'failed' || outcome === 'skipped'))
        candidate.outcome = 'skipped';
      else {
        const { outcome, stageId, draft } = await upload(this.context, candidate, candidate.tarball, {
          distTagNow: () => this.distTagOf(candidate),
          stage: this.options.stage ?? false,
        });
        candidate.outcome = outcome;
        candidate.stageId = stageId;
        if (draft) this.drafts.push(draft);
      }
    }
  }

  private describe(candidate: Candidate): ReleasedPackage {
    const { package: pkg, version, registry, tarball } = candidate;
    const staged = stagedAlready(candidate);
    const earlier = isInRegistry(candidate) ? 'already-published' : staged && 'staged';
    const outcome = candidate.outcome ?? (this.options.all ? earlier : undefined) ?? 'blocked';
    const stageId = outcome === 'staged' ? (candidate.stageId ?? staged?.id) : undefined;
    const distTag = this.reportedDistTag(candidate);
    const base = { name: pkg.name, version, registry: registry.url, distTag, outcome, stageId };
    // For a version that is there already, the figures of a tarball that was never uploaded would mislead.
    const held = outcome === 'already-published' ? candidate.holdings?.versions.get(version)?.integrity : undefined;
    const isOtherUpload = outcome === 'staged' && (staged ? staged.shasum !== tarball?.shasum : stageId === undefined);
    if (!tarball || isOtherUpload || (outcome === 'already-published' && !candidate.outcome))
      return { ...base, integrity: held };
    return {
      ...base,
      integrity: held ?? tarball.integrity,
      files: [...tarball.files.keys()].sort(),
      size: tarball.size,
    };
  }
}
