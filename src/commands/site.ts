import { createHash } from 'node:crypto';
import { existsSync, readFileSync } from 'node:fs';
import { isAbsolute, join, relative } from 'node:path';
import { CannotRunError } from '../base/errors.js';
import { quote } from '../base/words.js';
import { NO_EVIDENCE } from '../evidence/evidence.js';
import type { RootOption } from '../model/options.js';
import type { SiteReport } from '../model/report.js';
import { passes, sortFindings, withUsualLevels } from '../rules/draft.js';
import { SkillFiles } from '../runtime/skill-files.js';
import { toArtifact, type Artifact } from '../site/artifact.js';
import { nameRules, servedName, servedSkills } from '../site/served.js';
import { analyseWorkTree } from '../staleness/analysis.js';
import { predictedHolders } from '../tarball/list.js';
import { resolveWritten } from '../tree/paths.js';
import type { Tree } from '../tree/tree.js';
import { removeWithEmptyFolders, writeAtomically } from '../tree/write.js';
import { reportOn } from './check.js';

export interface SiteOptions extends RootOption {
  /** The folder that the host serves. */
  out: string;
  /** Serve only the skills under this folder of the repository. */
  skillsDir?: string;
  includeSources?: boolean;
}

const SCHEMA = 'https://schemas.agentskills.io/discovery/0.2.0/schema.json';

/** Writes `.well-known/agent-skills/` under `out`, or nothing when a served skill has an error. */
export async function site({ root, out, skillsDir, includeSources = false }: SiteOptions): Promise<SiteReport> {
  const analysis = await analyseWorkTree({ root });
  const skills = servedSkills(analysis.graph, skillsDir === undefined ? undefined : folderIn(analysis.tree, skillsDir));
  const ids = new Set<string | undefined>(skills.map(({ id }) => id));
  // A manifest that does not parse may be hiding `"private": true`.
  const manifests = new Set(skills.flatMap(({ package: pkg }) => (pkg?.manifest.problem ? pkg.manifest.file : [])));
  const own = (await reportOn(analysis, NO_EVIDENCE, { isSite: true })).findings.filter(
    ({ skill, file, severity }) => severity !== 'notice' && (ids.has(skill) || manifests.has(file)),
  );
  const findings = sortFindings([...own, ...withUsualLevels(nameRules(skills))]);
  const folder = join(out, '.well-known', 'agent-skills');
  if (!passes(findings)) return { version: 1, ok: false, findings, folder, skills: [] };

  const skillFiles = new SkillFiles(analysis);
  const holders = await predictedHolders(analysis.tree, analysis.graph);
  const artifacts: Artifact[] = [];
  const entries: SiteReport['skills'] = [];
  for (const skill of skills) {
    // What npm keeps back from a skill that it ships is not served either.
    const ships = skill.package && holders.get(skill.package);
    const plan = skillFiles.plan(skill, includeSources, ships?.(skill.file) ? ships : undefined);
    const artifact = await toArtifact(analysis.tree, skill, plan);
    const digest = `sha256:${createHash('sha256').update(artifact.bytes).digest('hex')}`;
    artifacts.push(artifact);
    entries.push({
      name: servedName(skill),
      type: artifact.type,
      description: skill.parsed.description ?? '',
      url: artifact.url,
      digest,
    });
  }

  const outdated = artifactsIn(folder).filter((url) => !artifacts.some((artifact) => artifact.url === url));
  for (const { url, bytes } of artifacts) writeAtomically(join(folder, url), bytes);
  writeAtomically(join(folder, 'index.json'), `${JSON.stringify({ $schema: SCHEMA, skills: entries }, null, 2)}\n`);
  for (const url of outdated) removeWithEmptyFolders(folder, url);
  return { version: 1, ok: true, findings, folder, skills: entries };
}

function folderIn({ repository, files }: Tree, written: string): string {
  const path = resolveWritten('', isAbsolute(written) ? relative(repository.root, written) : written);
  const real = path === undefined ? undefined : files.follow(path);
  if (real === undefined || !files.isFolder(real))
    throw new CannotRunError(`The skills folder ${quote(written)} has no files in this repository.`);
  return real;
}

/** The artifacts that the index there lists. Any other file in the folder is someone else's. */
function artifactsIn(folder: string): string[] {
  const index = join(folder, 'index.json');
  const listed = existsSync(index) ? readFileSync(index, 'utf8') : '';
  return listed.match(/(?<="url":\s{0,4}")[a-z\d-]+(?:\.tar\.gz|\/SKILL\.md)(?=")/g) ?? [];
}
