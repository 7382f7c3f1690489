# Albert-Chib Gibbs in bayesm. The input is y and then X. Arguments: the prior variance, and the number of steps.
source("common.R")

p <- ncol(input) - 1
steps <- as.integer(arguments[2])
data <- list(y = input[, 1], X = input[, -1])
prior <- list(betabar = rep(0, p), A = diag(p) / as.numeric(arguments[1]))
invisible(capture.output(run <- timed(function() bayesm::rbprobitGibbs(data, prior, list(R = steps, nprint = 0)))))
print_json(seconds = run$seconds, draws = t(run$result$betadraw))
