name: Sparring
description: Run Spark practice solutions on real Spark, HDFS and Hive, and grade the files they write.

inputs:
  folder:
    description: The folder that holds <slug>.<ext> files and <slug>/ folders.
    default: solutions
  since:
    description: Grade only what has changed since this git ref. If the checkout does not reach it, everything is graded.
    default: ''
  server:
    description: The address of a Sparring server. Without it, Spark runs on the runner.
    default: ''
  token:
    description: An API token for the server.
    default: ''
  junit:
    description: Where to write JUnit XML.
    default: sparring.xml

runs:
  using: composite
  steps:
    - uses: actions/setup-node@v4
      with:
        node-version: 22

    - name: Build Sparring
      shell: bash
      working-directory: ${{ github.action_path }}
      run: npm ci --ignore-scripts && node scripts/build.js server

    - if: inputs.server == ''
      uses: actions/setup-java@v4
      with:
        distribution: temurin
        java-version: 17

    - name: Allow a sandbox
      if: inputs.server == ''
      id: sandbox
      shell: bash
      working-directory: ${{ github.action_path }}
      run: |
        sudo apt-get update -qq && sudo apt-get install -y -qq bubblewrap
        # Ubuntu restricts user namespaces. A hosted runner is thrown away after the job; any other is left as it is.
        if [ "$RUNNER_ENVIRONMENT" = github-hosted ]; then
          sudo sysctl --ignore kernel.apparmor_restrict_unprivileged_userns=0
        fi
        echo "pins=$(sha256sum < src/engine/toolchain/pins.ts | cut -c1-16)" >> "$GITHUB_OUTPUT"
        engine=$(find src/engine -type f -print0 | LC_ALL=C sort -z | xargs -0 cat | sha256sum | cut -c1-16)
        echo "engine=$engine" >> "$GITHUB_OUTPUT"

    - if: inputs.server == ''
      id: cache
      uses: actions/cache/restore@v4
      with:
        path: ~/.cache/sparring
        key: sparring-${{ runner.os }}-${{ runner.arch }}-${{ steps.sandbox.outputs.pins }}-${{ steps.sandbox.outputs.engine }}
        restore-keys: sparring-${{ runner.os }}-${{ runner.arch }}-${{ steps.sandbox.outputs.pins }}

    - name: Fetch Spark and build the lab
      if: inputs.server == ''
      shell: bash
      working-directory: ${{ github.action_path }}
      run: node bin/sparring.js setup

    # Before grading: actions/cache itself saves only when the job succeeds, and a wrong answer fails the job.
    - if: inputs.server == '' && steps.cache.outputs.cache-hit != 'true'
      uses: actions/cache/save@v4
      with:
        path: ~/.cache/sparring
        key: ${{ steps.cache.outputs.cache-primary-key }}

    - name: Grade
      shell: bash
      env:
        SPARRING: ${{ github.action_path }}/bin/sparring.js
        SPARRING_TOKEN: ${{ inputs.token }}
        FOLDER: ${{ inputs.folder }}
        SINCE: ${{ inputs.since }}
        SERVER: ${{ inputs.server }}
        JUNIT: ${{ inputs.junit }}
      run: node "$SPARRING" ci --junit "$JUNIT" ${SINCE:+--since "$SINCE"} ${SERVER:+--server "$SERVER"} -- "$FOLDER"
