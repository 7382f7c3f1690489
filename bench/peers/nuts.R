# rstan on independent normals. The input is their sds. Arguments: the folder that keeps the compiled model, and the seed.
source("common.R")
suppressPackageStartupMessages(library(rstan))

code <- "data { int d; vector[d] sds; } parameters { vector[d] x; } model { x ~ normal(0, sds); }"
cached <- file.path(arguments[1], paste0("finetti-normal-rstan-", packageVersion("rstan"), ".rds"))
if (!file.exists(cached)) {
  # Debian's BH package leaves the headers to the system.
  boost <- if (nzchar(system.file("include", package = "BH"))) NULL else "/usr/include"
  invisible(capture.output(saveRDS(stan_model(model_code = code, boost_lib = boost), cached)))
}
model <- readRDS(cached)
data <- list(d = length(input), sds = as.vector(input))
fit <- sampling(model, data, chains = 4, cores = 1, refresh = 0, seed = as.integer(arguments[2]))
# Stan's own clock, which leaves out R's handling of the draws. They are too many to print, so they go to a file.
writeBin(as.vector(aperm(as.array(fit, pars = "x"), c(3, 1, 2))), arguments[3], endian = "little")
print_json(seconds = sum(get_elapsed_time(fit)), leaps = mean(get_num_leapfrog_per_iteration(fit)))
