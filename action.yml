name: i18n-gate
description: Fails a pull request when it breaks a translation, and says where and why. Old debt stays out of the way.
branding:
  icon: globe
  color: blue

inputs:
  github-token:
    description: Fetches the base, writes the comment and creates the check run.
    default: ${{ github.token }}
  path:
    description: The folder to check, from the workspace.
    default: .
  config:
    description: The configuration file, from the workspace. Without it, i18n-gate.config.json or package.json is read.
  base:
    description: A branch, tag or commit whose merge base with the head is compared. Without it, the event decides.
  fail-on:
    description: One of new-errors, new-warnings, errors, warnings and none. Overrides the configuration.
  min-score:
    description: The lowest score that passes, from 0 to 100. Overrides the configuration.
  strict:
    description: With true, a missing translation is an error in every locale. Overrides the configuration.
  comment:
    description: When to comment on the pull request. One of changes (only with news), always and never.
    default: changes
  check:
    description: Whether to create a check run that annotates the new findings.
    default: "true"
  artifact:
    description: Whether to upload report.html and report.json as an artifact.
    default: "true"
  name:
    description: Names the comment, the check run and the artifact. A path other than the workspace is added to it.
    default: i18n-gate

outputs:
  passed:
    description: Either true or false.
  score:
    description: The score, from 0 to 100.
  grade:
    description: One of A+, A, B, C and F.
  score-delta:
    description: The score less the base's. Empty with no base.
  new-errors:
    description: How many errors the change brought. With no base, every error.
  new-warnings:
    description: How many warnings the change brought. With no base, every warning.
  report-json:
    description: The path of report.json, outside the workspace.
  report-html:
    description: The path of report.html, outside the workspace.
  artifact-url:
    description: The address of the artifact. Empty if none was uploaded.

runs:
  using: node24
  main: dist/action.js
