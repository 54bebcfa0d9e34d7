name: CI

on:
  push:
    branches: [main]
  pull_request:
  schedule:
    # Vulnerabilities are found in libraries that have not changed.
    - cron: "17 4 * * 1"

permissions:
  contents: read

jobs:
  test:
    runs-on: ubuntu-latest
    # .ci/run installs Debian's packages, Chromium among them.
    container: debian:bookworm
    timeout-minutes: 90
    env:
      LANG: C.UTF-8
    steps:
      - uses: actions/checkout@3d3c42e5aac5ba805825da76410c181273ba90b1 # v7.0.1
        with:
          persist-credentials: false
      - run: .ci/run

  vulnerabilities:
    runs-on: ubuntu-latest
    container: debian:bookworm
    timeout-minutes: 30
    steps:
      - run: apt-get update && apt-get install --yes --no-install-recommends default-jdk-headless maven
      - uses: actions/checkout@3d3c42e5aac5ba805825da76410c181273ba90b1 # v7.0.1
        with:
          persist-credentials: false
      - name: Write the bill of materials
        run: |
          ./build --batch-mode --no-transfer-progress -Dmaven.test.skip --projects distribution --also-make package
          cp distribution/target/*.cdx.json bom.json
      - uses: google/osv-scanner-action/osv-scanner-action@8deb546fdb875b9996d27d4950be7312dac076a1 # v2.5.0
        with:
          scan-args: --lockfile=bom.json
