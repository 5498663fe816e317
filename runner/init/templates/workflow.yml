# Needs a committed package.json and package-lock.json that list lastbit.
# If it comes from a git URL, npm 12 also needs the line allow-git=root in .npmrc.
name: accuracy

on:
  push:
  pull_request:
  schedule:
    - cron: "17 3 * * *"

jobs:
  verify:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 22
      - run: npm ci
      # For a .py or .m module, install what it needs:
      # - run: python3 -m pip install numpy scipy
      # - run: sudo apt-get update && sudo apt-get install -y --no-install-recommends octave
      # Every night, ten minutes of new cases. The log shows the seed that repeats them.
      - run: >-
          npx --no lastbit verify --config lastbit.yaml
          --report lastbit-reports/junit.xml
          --report lastbit-reports/report.html
          --report "markdown=$GITHUB_STEP_SUMMARY"
          ${{ github.event_name == 'schedule' && '--time 10m' || '' }}
      - uses: actions/upload-artifact@v4
        if: always()
        with:
          name: lastbit-reports
          path: lastbit-reports
