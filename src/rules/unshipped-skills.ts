import { quote } from '../base/words.js';
import type { Package } from '../graph/graph.js';
import type { Severity } from '../model/codes.js';
import { holderOf, type Shipment } from '../tarball/shipment.js';
import { parentOf, relativeTo } from '../tree/paths.js';
import { inSkill, type Draft } from './draft.js';
import { shippingAdvice } from './files-advice.js';
import type { Side } from './side.js';
import { isNotes } from './standing.js';

/** Exports that the tarball lacks. One that reaches its users in another way is only a notice. */
export async function unshippedSkills(
  side: Side,
  pkg: Package,
  shipment: Shipment,
  severity: Severity,
): Promise<Draft[]> {
  const ships = holderOf(pkg.dir, shipment.files);
  const skills = pkg.skills.filter(
    (skill) => !ships(skill.file) && !pkg.linkedSkills.includes(skill.file) && !isNotes(skill),
  );
  const links = pkg.linkedSkills.filter((link) => !ships(link) && !ships(`${link}/SKILL.md`));
  if (skills.length + links.length === 0) return [];

  const { otherChannels, shipsElsewhereTest } = await import('./other-channels.js');
  const channelOf = await otherChannels(side, pkg, shipment);
  const shipsElsewhere = shipsElsewhereTest(pkg, shipment);
  const judged = (file: string, fix: string): Pick<Draft, 'code' | 'severity' | 'fix'> => {
    const channel = channelOf(file);
    return channel === undefined
      ? { code: 'skill_not_published', severity, fix }
      : { code: 'skill_not_published', severity: 'notice', fix: `That may be meant, since ${channel}. If not: ${fix}` };
  };
  return [
    ...skills
      .filter((skill) => !shipsElsewhere(skill))
      .map((skill) =>
        inSkill(skill, {
          ...judged(skill.file, shippingAdvice(side.tree, pkg, relativeTo(pkg.dir, skill.file))),
          message: `${quote(skill.id)} would be left out of the tarball of ${quote(pkg.name)}.`,
          line: 1,
          paths: [skill.file, pkg.manifest.file],
          cause: pkg.manifest.file,
        }),
      ),
    ...links.map((link) => ({
      ...judged(`${link}/SKILL.md`, 'Put the real files there, and link to them from the other place.'),
      message: `${quote(link)} is a symlink, and npm leaves symlinks out of the tarball of ${quote(pkg.name)}.`,
      file: link,
      subject: relativeTo(pkg.dir, link),
      cause: parentOf(link),
      package: pkg,
    })),
  ];
}
