name: normcheck
description: Check mechanical designs against their methods, and annotate the pull request

inputs:
  args:
    description: Paths and flags for `normcheck check`, separated by spaces
    default: ""
  sarif:
    description: Where to write the SARIF log
    default: normcheck.sarif

runs:
  using: composite
  steps:
    - name: Build normcheck
      shell: bash
      run: cd "$GITHUB_ACTION_PATH" && npm ci --include=dev
    - name: Check the designs
      shell: bash
      env:
        ARGS: ${{ inputs.args }}
        SARIF: ${{ inputs.sarif }}
      run: |
        set -f # globs are normcheck's to expand
        node "$GITHUB_ACTION_PATH/dist/cli.cjs" check $ARGS --format github \
          --output "sarif=$SARIF" --output "markdown=$GITHUB_STEP_SUMMARY"
