version: 2
updates:
  - package-ecosystem: maven
    directory: /
    schedule:
      interval: weekly
    groups:
      small-steps:
        update-types: [minor, patch]
    ignore:
      # Tycho 5 needs Java 21, and KNIME 5.8 runs on 17.
      - dependency-name: org.eclipse.tycho:*
        update-types: [version-update:semver-major]
      # Its version is that of the copy inside networkanalysis.
      - dependency-name: it.unimi.dsi:fastutil-core
  - package-ecosystem: npm
    directory: /.ci
    schedule:
      interval: monthly
  - package-ecosystem: github-actions
    directory: /
    schedule:
      interval: monthly
