name: Deep property tests

on:
  schedule:
    - cron: '17 3 * * 1'
  workflow_dispatch:

permissions:
  contents: read

jobs:
  # The run's number is the seed, so each week tries new cases and a re-run repeats them.
  deep:
    name: Seed ${{ github.run_number }}
    uses: ./.github/workflows/ci.yml
    with:
      command: PROPERTY_SEED=${{ github.run_number }} PROPERTY_DEPTH=20 npm test -- --testTimeout=0
      timeout-minutes: 240
