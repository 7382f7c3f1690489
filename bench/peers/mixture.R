# R's BNPmix on one column, under a Pitman-Yor prior and a fixed normal-inverse gamma base.
# Arguments: the sampler, warm-up, draws, and then concentration, discount, mean, kappa, shape and rate.
source("common.R")
suppressMessages(library(BNPmix))

numbers <- as.numeric(arguments[-1])
mcmc <- list(
  method = arguments[1], model = "LS", hyper = FALSE, print_message = FALSE,
  nburn = numbers[1], niter = numbers[1] + numbers[2]
)
prior <- as.list(setNames(numbers[3:8], c("strength", "discount", "m0", "k0", "a0", "b0")))
# A grid of one point spares it the density.
time <- system.time(fit <- PYdensity(input[, 1], mcmc, prior, list(grid = 0, out_type = "CLUST")))
print_json(seconds = time[[1]] + time[[2]], clusters = apply(fit$clust, 1, \(labels) length(unique(labels))))
