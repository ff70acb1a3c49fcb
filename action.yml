name: Sparring
description: Run Spark practice solutions on real Spark, HDFS and Hive, and grade the files they write.

inputs:
  folder:
    description: The folder that holds <slug>.<ext> files and <slug>/ folders.
    default: solutions
  since:
    description: Grade only what has changed since this git ref. The checkout must reach back to it.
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

    - if: inputs.server == ''
      uses: actions/cache@v4
      with:
        path: ~/.cache/sparring
        key: sparring-${{ runner.os }}-${{ runner.arch }}-${{ steps.sandbox.outputs.pins }}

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
