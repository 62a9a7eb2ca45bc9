import { withoutCommands } from '../base/escape.js';
import { count, number, quote, quoteList } from '../base/words.js';
import type { InitResult } from '../model/init-result.js';
import type { BuildReport, UpdateReport } from '../model/report.js';
import { findingLines, type Styles } from './terminal.js';

export function renderUpdateText(
  { findings, dependencies, accepted, written, stale }: UpdateReport,
  styles: Styles,
): string {
  const sentences = dependencies.map(({ package: pkg, name, change }) => {
    return change === 'added'
      ? `Added ${quote(name)} to the dependencies of ${quote(pkg)}.`
      : `Removed ${quote(name)} from the dependencies of ${quote(pkg)}.`;
  });
  if (accepted.length > 0) sentences.push(`Accepted ${quoteList(accepted)}.`);
  sentences.push(written.length > 0 ? `Wrote ${quoteList(written)}.` : 'Nothing was written.');
  if (stale.length > 0)
    sentences.push(`${count(stale.length, 'skill')} still stale: ${quoteList(stale)}. See \`skillgate check\`.`);
  return withoutCommands([...findingLines(findings, styles), ...sentences.map(styles.sentence)].join('\n'));
}

const MOST_SUGGESTIONS = 15;

export function renderInitText(
  { findings, dryRun, written, kept, notes, suggestions, nextSteps }: InitResult,
  styles: Styles,
): string {
  const suggested = suggestions
    .slice(0, MOST_SUGGESTIONS)
    .map(({ file, sources }) => `  ${styles.bold(file)} ${styles.plain(`sources: [${sources.join(', ')}]`)}`);
  if (suggestions.length > suggested.length)
    suggested.push(`  … and ${number(suggestions.length - suggested.length)} more`);
  return withoutCommands(
    [
      ...findingLines(findings, styles),
      ...written.map((path) => `${styles.green(dryRun ? 'would write' : 'wrote')} ${styles.plain(path)}`),
      ...kept.map((path) => `${styles.dim('kept ')} ${styles.plain(path)}`),
      '',
      ...notes.flatMap((note) => [styles.sentence(note), '']),
      ...(suggested.length > 0
        ? ['To track a skill, add the files that it links to or names to its frontmatter:', ...suggested, '']
        : []),
      styles.bold('Next steps'),
      ...nextSteps.map((step, index) => `${index + 1}. ${styles.sentence(step)}`),
    ].join('\n'),
  );
}

export function renderBuildText({ findings, packages }: BuildReport, styles: Styles): string {
  const sentences = packages.map(({ name, folder, exports, changed }) =>
    changed
      ? `Built ${count(exports, 'skill')} of ${quote(name)} in ${quote(folder)}.`
      : `${quote(folder)} is current.`,
  );
  return withoutCommands(
    [
      ...findingLines(findings, styles),
      ...(sentences.length > 0 ? sentences : ['Nothing was written.']).map(styles.sentence),
    ].join('\n'),
  );
}
