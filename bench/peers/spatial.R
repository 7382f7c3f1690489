# tlrmvnmvt on a spatial box. The input is two coordinates, the lower limits and the upper. Arguments: the kernel, its
# length scale and the nugget. Forming the covariance is not timed, and the quickest of a few tile sizes counts.
source("common.R")

input <- input[tlrmvnmvt::zorder(input[, 1:2] * 0.999), ]
r <- as.matrix(dist(input[, 1:2])) / as.numeric(arguments[2])
sigma <- (if (arguments[1] == "rbf") exp(-r^2 / 2) else exp(-r)) + diag(as.numeric(arguments[3]), nrow(r))

estimate <- function(size) {
  algorithm <- tlrmvnmvt::TLRQMC(m = size, epsl = 1e-4)
  log(2) * tlrmvnmvt::pmvn(input[, 3], input[, 4], sigma = sigma, uselog2 = TRUE, algorithm = algorithm)[1]
}
runs <- lapply(c(50, 100, 200), \(size) timed(\() estimate(size)))
print_json(seconds = min(sapply(runs, `[[`, "seconds")), values = sapply(runs, `[[`, "result"))
