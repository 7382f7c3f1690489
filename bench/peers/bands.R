# R's BNPmix: a Dirichlet process mixture of normals, with pointwise bands for its density.
# Arguments: the sampler, the draws after a warm-up of 1000, and the ends and size of the grid.
source("common.R")
suppressMessages(library(BNPmix))

numbers <- as.numeric(arguments[-1])
mcmc <- list(method = arguments[1], model = "LS", print_message = FALSE, nburn = 1000, niter = 1000 + numbers[1])
grid <- seq(numbers[2], numbers[3], length.out = numbers[4])
run <- timed(\() {
  density <- PYdensity(input[, 1], mcmc, list(strength = 1, discount = 0), list(grid = grid))$density
  apply(density, 2, quantile, c(0.025, 0.975))
  density
})
# The effective draws at the median point.
print_json(seconds = run$seconds, ess = median(coda::effectiveSize(run$result)))
