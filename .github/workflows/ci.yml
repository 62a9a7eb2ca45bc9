name: CI

on:
  pull_request:
  merge_group:
  push:
    branches: [main]

permissions:
  contents: read

concurrency:
  group: ci-${{ github.ref }}
  cancel-in-progress: true

jobs:
  test:
    runs-on: ubuntu-latest
    timeout-minutes: 30
    strategy:
      fail-fast: false
      matrix:
        node: [20, 24]
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - uses: actions/setup-node@v7
        with:
          node-version: ${{ matrix.node }}
          cache: npm
      - run: bash .ci/run
      - name: Look for advisories
        run: npm audit
        continue-on-error: true

  action:
    runs-on: ubuntu-latest
    timeout-minutes: 10
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - name: The fixture passes
        uses: ./
        with:
          working-directory: fixtures/handbook
          comment: false
      - run: echo 'One more rule.' >> fixtures/handbook/knowledge/refund-policy.md
      - name: An edited document makes one skill stale
        id: edited
        uses: ./
        with:
          working-directory: fixtures/handbook
          comment: false
      - run: test "$STALE" = '["@acme/support:refunds"]'
        env:
          STALE: ${{ steps.edited.outputs.stale-skills }}
