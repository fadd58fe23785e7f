# For a repository that has normcheck in its package.json.
normcheck:
  image: node:20
  before_script:
    - npm ci
  script:
    - npx --no normcheck check --output gitlab=code-quality.json --output junit=junit.xml
  artifacts:
    when: always
    reports:
      codequality: code-quality.json
      junit: junit.xml
