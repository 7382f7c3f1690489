#!/usr/bin/env bash
# Installs the peers of `npm run bench` on Debian or Ubuntu. It uses sudo unless it is run as root.
set -euo pipefail

as_root() {
  if [ "$(id -u)" -eq 0 ]; then "$@"; else sudo "$@"; fi
}

as_root apt-get update
# r-base-dev has the compilers that the packages from CRAN need.
as_root apt-get install --yes --no-install-recommends \
  libopenblas0-pthread r-base r-base-dev r-cran-bayesm r-cran-loo r-cran-sn r-cran-vgam \
  r-cran-coda r-cran-ggpubr r-cran-rcpparmadillo python3-numpy python3-scipy redis-server
# Stan compiles each model against Boost's headers.
as_root apt-get install --yes --no-install-recommends r-cran-rstan libboost-dev

# From the CRAN mirror that R is set up to use.
as_root Rscript -e '
  for (name in c("TruncatedNormal", "BayesLogit", "tlrmvnmvt", "bayesm", "loo", "sn", "VGAM", "mcclust", "BNPmix")) {
    if (!requireNamespace(name, quietly = TRUE)) install.packages(name)
    cat(name, format(packageVersion(name)), "\n")
  }
  cat("BLAS:", extSoftVersion()["BLAS"], "\n")
'
