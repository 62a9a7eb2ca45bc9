name: Release the Action

on:
  push:
    tags: ['v[0-9]+.[0-9]+.[0-9]+']

permissions: {}

concurrency:
  group: release
  cancel-in-progress: false

jobs:
  verify:
    runs-on: ubuntu-latest
    timeout-minutes: 30
    permissions:
      contents: read
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - uses: actions/setup-node@v7
        with:
          node-version: 24
          package-manager-cache: false
      - name: The tag is the version
        run: test "v$(node dist/cli.js --version)" = "$GITHUB_REF_NAME"
      - run: bash .ci/run

  # A job of its own, so that no installed package runs beside a token that can write.
  release:
    needs: verify
    runs-on: ubuntu-latest
    timeout-minutes: 10
    permissions:
      contents: write # for the release and the major tag
    steps:
      - uses: actions/checkout@v7
        with:
          fetch-depth: 0
          # The last step pushes a tag.
          persist-credentials: true
      - name: Create the release
        run: gh release view "$GITHUB_REF_NAME" || gh release create "$GITHUB_REF_NAME" --verify-tag --generate-notes
        env:
          GH_TOKEN: ${{ github.token }}
      - name: Move the major tag, unless a later version has it
        run: |
          major=${GITHUB_REF_NAME%%.*}
          newest=$(git tag --list "$major.*" --sort=-version:refname | grep -E -m1 '^v[0-9]+\.[0-9]+\.[0-9]+$')
          if [ "$newest" = "$GITHUB_REF_NAME" ] && ! git push --force origin "HEAD:refs/tags/$major"; then
            echo "::error::GitHub did not move $major. From your own clone, run: git push --force origin '$GITHUB_REF_NAME^{commit}:refs/tags/$major'"
            exit 1
          fi
