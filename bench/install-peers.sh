#!/usr/bin/env bash
# Installs the peers of `npm run bench` on Debian or Ubuntu. It uses sudo unless it is run as root.
set -euo pipefail

as_root() {
  if [ "$(id -u)" -eq 0 ]; then "$@"; else sudo "$@"; fi
}

as_root apt-get update
# r-base-dev has the compilers that TruncatedNormal needs.
as_root apt-get install --yes --no-install-recommends \
  libopenblas0-pthread r-base r-base-dev python3-numpy python3-scipy

# From the CRAN mirror that R is set up to use.
as_root Rscript -e '
  if (!requireNamespace("TruncatedNormal", quietly = TRUE)) install.packages("TruncatedNormal")
  cat("TruncatedNormal", format(packageVersion("TruncatedNormal")), "on", extSoftVersion()["BLAS"], "\n")
'
