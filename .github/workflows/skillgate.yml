name: Skillgate

# Our own skills/ are held to the code by the Action of the same commit.
on:
  pull_request:
  merge_group:

permissions:
  contents: read
  pull-requests: write

concurrency:
  group: skillgate-${{ github.ref }}
  cancel-in-progress: true

jobs:
  skillgate:
    runs-on: ubuntu-latest
    timeout-minutes: 10
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - uses: ./
