# Prediction under a probit Gaussian process. The input is two coordinates and a sign for each location; a sign of 0
# marks one to predict. Argument: the length scale.
#
# Algorithm 1 of Cao, Durante and Genton (2022) is one tile-low-rank pass of 20,000 samples, so that pass of tlrmvnmvt is
# what is timed. The package does not give its samples, so the error is that of their equation 7 as written here, on the
# exact factor and with the locations in the same z-order.
source("common.R")

known <- input[input[, 3] != 0, ]
known <- known[tlrmvnmvt::zorder(known[, 1:2] * 0.999), ]
signs <- known[, 3]
n <- length(signs)
all <- rbind(known, input[input[, 3] == 0, ])
kernel <- exp(-as.matrix(dist(all[, 1:2]))^2 / (2 * as.numeric(arguments[1])^2))
sigma <- kernel[1:n, 1:n] * outer(signs, signs) + diag(n)

pass <- function(size) {
  algorithm <- tlrmvnmvt::TLRQMC(N = 1000, m = size, epsl = 1e-4)
  tlrmvnmvt::pmvn(rep(0, n), rep(Inf, n), sigma = sigma, uselog2 = TRUE, algorithm = algorithm)[1]
}
seconds <- min(sapply(c(50, 100), \(size) system.time(pass(size))[["elapsed"]]))

set.seed(1)
samples <- 20000
upper <- chol(sigma)
white <- matrix(0, samples, n)
log_weights <- numeric(samples)
for (block in split(1:n, ceiling(1:n / 25))) {
  earlier <- seq_len(block[1] - 1)
  shift <- white %*% rbind(upper[earlier, block, drop = FALSE], matrix(0, n - length(earlier), length(block)))
  for (k in seq_along(block)) {
    i <- block[k]
    mass <- pnorm((shift[, k] + white[, block, drop = FALSE] %*% upper[block, i]) / upper[i, i])
    log_weights <- log_weights + log(mass)
    white[, i] <- -qnorm(mass * runif(samples))
  }
}
loadings <- backsolve(upper, kernel[1:n, -(1:n)] * signs, transpose = TRUE)
weights <- exp(log_weights - max(log_weights))
margins <- sweep(white %*% loadings, 2, sqrt(2 - colSums(loadings^2)), "/")
print_json(seconds = seconds, values = as.vector(crossprod(weights, pnorm(margins))) / sum(weights))
