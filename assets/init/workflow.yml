name: Theme
on: [push, pull_request]
permissions:
  contents: read
jobs:
  test:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 22
          cache: npm
      - run: npm ci
      - run: npx --no-install planchette check --reporter github
      - run: npx --no-install planchette snapshot --reporter github
        if: ${{ !cancelled() }}
