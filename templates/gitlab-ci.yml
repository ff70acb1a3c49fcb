# Grades on a server, since a shared runner's container cannot make a sandbox.
# Set SPARRING_GIT_URL, SPARRING_SERVER and a masked SPARRING_TOKEN under Settings > CI/CD > Variables.
sparring:
  image: node:22
  script:
    - npm install --prefix /tmp/sparring "git+$SPARRING_GIT_URL"
    - /tmp/sparring/node_modules/.bin/sparring ci solutions --server "$SPARRING_SERVER" --junit sparring.xml
  artifacts:
    when: always
    reports:
      junit: sparring.xml
