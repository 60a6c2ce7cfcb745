name: The action on its own demo

on:
  pull_request:
  merge_group:
  push:
    branches: [main]

permissions:
  contents: read
  pull-requests: write
  checks: write

jobs:
  demo:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false

      - name: Old debt passes
        uses: ./
        with:
          path: fixtures/demo/app
          base: HEAD

      - name: Apply the demo's change
        run: cp -R fixtures/demo/change/. fixtures/demo/app

      - name: A broken translation fails
        id: broken
        uses: ./
        continue-on-error: true
        with:
          name: broken on purpose
          path: fixtures/demo/app
          base: HEAD
          comment: never
          check: false

      - name: It failed for its one new error
        env:
          RESULT: ${{ steps.broken.outcome }} ${{ steps.broken.outputs.new-errors }}
        run: test "$RESULT" = "failure 1"
