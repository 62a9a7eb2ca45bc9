import { realpathSync } from 'node:fs';
import { resolve } from 'node:path';
import { CannotRunError } from '../base/errors.js';
import { logJson, logText } from '../base/escape.js';
import { locateRepository } from '../git/repository.js';
import type { ModelOptions } from '../model/options.js';
import type { UpdateReport } from '../model/report.js';
import type { Styles } from '../render/terminal.js';
import type { Checked } from '../review/review.js';
import { openCheckout } from '../tree/open.js';
import type { Arguments } from './arguments.js';
import { amountOf, modelFlags } from './model-flags.js';
import { progressLine } from './progress.js';
import type { CommandName } from './usage.js';

export interface Result {
  ok: boolean;
  output: string;
}

/** Loaded when first asked for, so that `check` starts without the code of the others. */
type Command = (args: Arguments, styles: () => Promise<Styles>) => Promise<Result>;

/** With `-C`, paths start there, as they do for git. */
const currentFolder = (args: Arguments): string => resolve(realpathSync('.'), args.text('C') ?? '.');

async function textOrJson(args: Arguments, report: { ok: boolean }, text: () => Promise<string>): Promise<Result> {
  return { ok: report.ok, output: args.text('format') === 'json' ? logJson(report) : await text() };
}

function updateResult(args: Arguments, report: UpdateReport, styles: () => Promise<Styles>): Promise<Result> {
  return textOrJson(args, report, async () =>
    (await import('../render/update-text.js')).renderUpdateText(report, await styles()),
  );
}

function reviewResult(args: Arguments, checked: Checked, styles: () => Promise<Styles>): Promise<Result> {
  const { analysis, report } = checked;
  const { prefix } = analysis.tree.repository;
  return textOrJson(args, report, async () => {
    if (args.text('format') === 'sarif') return logJson((await import('../render/sarif.js')).toSarif(report, prefix));
    const review = await (await import('../review/build-review.js')).buildReview(checked);
    if (args.text('format') !== 'markdown')
      return (await import('../render/review-text.js')).renderText(review, await styles());
    return logText(
      (await import('../render/review-markdown.js')).renderMarkdown(review, { directory: prefix.slice(0, -1) }),
    );
  });
}

/** Runs work that may ask a model, with its progress on a terminal. */
function withModel<T>(args: Arguments, work: (options: ModelOptions) => Promise<T>): Promise<T> {
  const progress = progressLine();
  return work({ ...modelFlags(args, () => currentFolder(args)), onProgress: progress.show }).finally(progress.clear);
}

export const COMMANDS: Record<CommandName, Command> = {
  async check(args, styles) {
    // git lists the files while the compiler loads.
    const [trees, { checkTrees }] = await Promise.all([
      openCheckout({
        root: args.text('C'),
        base: args.text('base'),
        staged: args.has('staged'),
        upstream: args.has('upstream'),
      }),
      import('../commands/check.js'),
    ]);
    const options = {
      failOnStale: args.has('fail-on-stale') || undefined,
      tarballs: args.list('tarball').map((file) => resolve(currentFolder(args), file)),
    };
    return reviewResult(args, await withModel(args, (model) => checkTrees(trees, { ...options, ...model })), styles);
  },

  async audit(args, styles) {
    const { auditRepository } = await import('../commands/audit.js');
    const repository = locateRepository(args.text('C'));
    const failOnStale = args.has('fail-on-stale') || undefined;
    const checked = await withModel(args, (model) => auditRepository(repository, { failOnStale, ...model }));
    return reviewResult(args, checked, styles);
  },

  async ask(args) {
    const { ask } = await import('../commands/list-questions.js');
    const options = {
      base: args.text('base'),
      audit: args.has('audit'),
      staged: args.has('staged'),
      upstream: args.has('upstream'),
      modelBudget: amountOf(args, 'model-budget'),
    };
    return { ok: true, output: logJson(await ask({ ...options, root: args.text('C') })) };
  },

  async fix(args, styles) {
    const { fix } = await import('../commands/fix.js');
    const options = {
      root: args.text('C'),
      base: args.text('base'),
      audit: args.has('audit'),
      dryRun: args.has('dry-run'),
      suggestions: args.has('suggestions'),
    };
    const report = await withModel(args, (model) => fix({ ...options, ...model }));
    return textOrJson(args, report, async () =>
      (await import('../render/fix-text.js')).renderFixText(report, await styles()),
    );
  },

  async sync(args, styles) {
    const { sync } = await import('../commands/update.js');
    return updateResult(args, await sync({ root: args.text('C'), base: args.text('base') }), styles);
  },

  async accept(args, styles) {
    const { accept } = await import('../commands/update.js');
    const options = {
      targets: args.operands,
      all: args.has('all'),
      introduced: args.has('introduced'),
      reason: args.text('reason'),
      cwd: currentFolder(args),
    };
    return updateResult(args, await accept({ ...options, root: args.text('C'), base: args.text('base') }), styles);
  },

  async build(args, styles) {
    const { build } = await import('../commands/build.js');
    const includeSources = args.has('include-sources') || undefined;
    const report = await build({
      root: args.text('C'),
      packages: args.operands,
      includeSources,
      cwd: currentFolder(args),
    });
    return textOrJson(args, report, async () =>
      (await import('../render/update-text.js')).renderBuildText(report, await styles()),
    );
  },

  async publish(args, styles) {
    const { publish } = await import('../commands/publish.js');
    const report = await publish({
      root: args.text('C'),
      tagName: args.text('tag-name'),
      all: args.has('all'),
      dryRun: args.has('dry-run'),
      stage: args.has('stage'),
      allowStale: args.has('allow-stale'),
      distTag: args.text('dist-tag'),
      packagesRegistry: args.text('packages-registry'),
      onProgress: (line) => process.stderr.write(`${logText(line)}\n`),
    });
    return textOrJson(args, report, async () =>
      (await import('../render/release-views.js')).renderReleaseText(report, await styles()),
    );
  },

  async inspect(args, styles) {
    const { inspect } = await import('../commands/inspect.js');
    const { renderInspectionMermaid, renderInspectionText } = await import('../render/inspection-views.js');
    const inspection = await inspect({
      root: args.text('C'),
      target: args.operands[0],
      cwd: currentFolder(args),
      upstream: args.has('upstream'),
    });
    if (args.text('format') === 'json') return { ok: true, output: logJson(inspection) };
    return {
      ok: true,
      output:
        args.text('format') === 'mermaid'
          ? renderInspectionMermaid(inspection)
          : renderInspectionText(inspection, await styles()),
    };
  },

  async site(args, styles) {
    const out = args.text('out');
    if (!out) throw new CannotRunError('`site` needs `--out DIR`, the folder that the host serves.');
    const { site } = await import('../commands/site.js');
    const options = { skillsDir: args.text('skills-dir'), includeSources: args.has('include-sources') };
    const report = await site({ ...options, root: args.text('C'), out: resolve(currentFolder(args), out) });
    return textOrJson(args, report, async () =>
      (await import('../render/site-views.js')).renderSiteText(report, await styles()),
    );
  },

  async init(args, styles) {
    if (args.has('release') && args.has('no-release'))
      throw new CannotRunError('Give `init` either `--release` or `--no-release`.');
    const release = args.has('release') || (args.has('no-release') ? false : undefined);
    const options = { uses: args.text('uses'), dryRun: args.has('dry-run'), release, audit: !args.has('no-audit') };
    const result = await (await import('../commands/init.js')).init({ ...options, root: args.text('C') });
    return { ok: result.ok, output: (await import('../render/update-text.js')).renderInitText(result, await styles()) };
  },
};
