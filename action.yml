name: Skillgate
description: Keeps agent skills true to their sources and safe to publish.
branding:
  icon: shield
  color: green

inputs:
  command:
    description: '`auto`, `check`, `audit`, `publish` or `site`. With `auto`, the event decides.'
    default: auto
  github-token:
    description: The token for comments, the bot's commit, and fetching from a private repository.
    default: ${{ github.token }}
  upstream-token:
    description: The token that reads the repositories in `upstreams`. If empty, `github-token`.
  packages-token:
    description: The token for `packages-registry`. If empty, the variable `GITHUB_PACKAGES_TOKEN`.
  packages-registry:
    description: The only registry that gets the packages token.
    default: https://npm.pkg.github.com
  working-directory:
    description: The folder to treat as the repository root. Each gets a comment of its own.
    default: .
  fail-on-stale:
    description: Fail on staleness or an outdated baseline, unless inherited. If empty, as `skillgate.json` says.
  comment:
    description: Keep a comment on the pull request, or for an audit, an issue.
    default: 'true'
  sarif-file:
    description: Write the findings as SARIF to this path, from the workspace.
  model:
    description: Proofread with `anthropic/NAME` or `openai/NAME`. With neither this nor `model-command`, nothing is sent to a model.
  model-url:
    description: The model's server, up to `/messages` or `/chat/completions`. If empty, the vendor's own.
  model-key:
    description: The key for `model`. If empty, the variable `SKILLGATE_MODEL_KEY`.
  model-command:
    description: Proofread with a shell command that reads a prompt on stdin. It is never given a fork's text.
  model-budget:
    description: The most tokens to ask about in a run, at four characters each. If empty, 100,000.
  model-timeout:
    description: Seconds to wait for one answer. If empty, 180.
  model-cache:
    description: A folder outside the workspace that keeps answers, so that nothing is asked twice.
  tarball:
    description: Packed files to judge as a release would, one to a line, from the workspace. A folder or a `*` stands for each `.tgz` there. Nothing is published.
  all:
    description: Publish every public skill package whose version is not in its registry, whatever the tag.
    default: 'false'
  dry-run:
    description: Do everything in a release but the upload.
    default: 'false'
  stage:
    description: Upload with `npm stage publish`, for a maintainer to approve. Needs npm 11.15 or later.
    default: 'false'
  allow-stale:
    description: Let stale skills ship.
    default: 'false'
  dist-tag:
    description: The dist-tag to publish under, in place of the one that the version implies.
  site-dir:
    description: 'For `command: site`, the folder that the host serves, from `working-directory`.'
  skills-dir:
    description: 'For `command: site`, serve only the skills under this folder.'
  include-sources:
    description: 'For `command: site`, copy bound documents to `references/`, and link to them.'
    default: 'false'

outputs:
  ok:
    description: '`true` when there is no error.'
  stale-count:
    description: The number of stale skills, inherited ones included.
  stale-skills:
    description: Their ids, as a JSON list.
  wrong-count:
    description: The number of lines that this change made wrong.
  disputed-count:
    description: The number of other lines that a model says it made wrong.
  impacts:
    description: A JSON object from skill id to its `impact` and `lines`, for at most 500 skills, the contradicted first.
  report-file:
    description: The path of the JSON report, outside the work tree.
  published:
    description: What this run uploaded, as a JSON list of `name@version`.

runs:
  using: node24
  main: dist/action.js
