# shellcheck shell=sh
# Read by run and evidence: installs the Debian peers and data that are missing, builds, and exports the data.
cd "$(dirname "$0")" || exit 1
packages="r-base-core r-cran-glasso r-cran-huge r-bioc-all r-bioc-multtest libopenblas0-pthread python3-sklearn
  python3-matplotlib r-cran-psych r-cran-qgraph r-cran-lavaan r-cran-mlbench"
# shellcheck disable=SC2086 # The list is meant to split.
if ! dpkg -s $packages >/dev/null 2>&1; then
  as_root=$([ "$(id -u)" = 0 ] || echo sudo)
  $as_root apt-get update >&2
  $as_root apt-get install --yes --no-install-recommends $packages >&2
fi
../build --batch-mode --quiet -P-knime-home,-knime-default-folder -Dmaven.test.skip --projects bench --also-make package >&2
../sparsistent --version >&2
mkdir -p work
[ -f work/vehicle.csv ] || Rscript export.R work
