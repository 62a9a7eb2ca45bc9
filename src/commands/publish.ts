import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { CannotRunError } from '../base/errors.js';
import { quote } from '../base/words.js';
import { onSignal } from '../base/signals.js';
import { withUnseenPackages } from '../graph/conventions.js';
import type { PublishOptions } from '../model/options.js';
import type { ReleaseReport } from '../model/report.js';
import { GITHUB_PACKAGES } from '../model/well-known.js';
import { ReleaseContext } from '../release/context.js';
import { isValidDistTag } from '../release/dist-tag.js';
import { Release } from '../release/release.js';
import { selectAll, selectByTag } from '../release/select.js';
import { analyseWorkTree } from '../staleness/analysis.js';

export async function publish(options: PublishOptions): Promise<ReleaseReport> {
  const { root, tagName, all = false, distTag, packagesRegistry = GITHUB_PACKAGES } = options;
  if (all === (tagName !== undefined)) throw new CannotRunError('Give `publish` either `--tag-name TAG` or `--all`.');
  if (distTag !== undefined && !isValidDistTag(distTag)) {
    throw new CannotRunError(
      `${quote(distTag)} cannot be a dist-tag. Use a word that is no version range, such as \`next\`.`,
    );
  }
  if (!/^https?:\/\//.test(packagesRegistry) || !URL.canParse(packagesRegistry)) {
    throw new CannotRunError(`The packages registry must be a URL, such as ${quote(GITHUB_PACKAGES)}.`);
  }

  const seen = await analyseWorkTree({ root, upstream: true });
  const analysis = { ...seen, graph: withUnseenPackages(seen.graph, seen.tree.files) };
  const selection = tagName === undefined ? selectAll(analysis) : selectByTag(analysis, tagName);
  const packagesToken = (options.packagesToken ?? process.env.GITHUB_PACKAGES_TOKEN)?.trim() || undefined;
  const scratch = mkdtempSync(join(tmpdir(), 'skillgate-'));
  const context = new ReleaseContext(analysis, { ...options, packagesRegistry, packagesToken }, scratch);
  const cleanUp = (): void => {
    context.programs.stop();
    rmSync(scratch, { recursive: true, force: true, maxRetries: 5 });
  };
  const stopListening = onSignal(cleanUp);
  try {
    return await new Release(context, options).run(selection);
  } finally {
    stopListening();
    cleanUp();
  }
}
