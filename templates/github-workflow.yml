name: Sparring

on: [push, pull_request]

permissions:
  contents: read

jobs:
  grade:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4

      - name: Check the settings
        if: vars.SPARRING_REPOSITORY == ''
        run: |
          echo "::error::Set the variable SPARRING_REPOSITORY to the owner/name of a copy of Sparring on GitHub."
          exit 2

      - uses: actions/checkout@v4
        with:
          repository: ${{ vars.SPARRING_REPOSITORY }}
          path: .sparring

      # With no server set, the solutions run on the runner itself.
      - uses: ./.sparring
        with:
          folder: solutions
          server: ${{ vars.SPARRING_SERVER }}
          token: ${{ secrets.SPARRING_TOKEN }}
