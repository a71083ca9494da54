name: CI

on:
  push:
    branches: [main]
  pull_request:
  workflow_call:
    inputs:
      command:
        description: What to run in place of .ci/run.
        type: string
        required: true
      timeout-minutes:
        type: number
        required: true

permissions:
  contents: read

jobs:
  check:
    runs-on: ubuntu-latest
    timeout-minutes: ${{ inputs.timeout-minutes || 40 }}
    # The tests install Debian's browsers. Ubuntu has them only as snaps.
    container:
      image: node:20-bookworm
      options: --init --shm-size=1g
    steps:
      - uses: actions/checkout@v5
        with:
          persist-credentials: false
      # The runner's user owns the checkout and the default home folder, and the container runs as
      # root. Git refuses such a checkout, and Firefox such a home folder.
      - run: git config --system --add safe.directory "$GITHUB_WORKSPACE"
      - run: HOME=/root bash -c "$COMMAND"
        env:
          COMMAND: ${{ inputs.command || '.ci/run' }}
