# The input is a covariance, and below it a row of upper limits. Arguments: type, samples, number of runs.
source("common.R")

d <- ncol(input)
cov <- input[1:d, ]
upper <- input[d + 1, ]
estimate <- function() {
  log(TruncatedNormal::pmvnorm(
    rep(0, d), cov, rep(-Inf, d), upper,
    B = as.numeric(arguments[2]), type = arguments[1], check = FALSE
  ))
}

# Only the fastest run's time counts, so the first serves as the warm-up.
runs <- replicate(as.integer(arguments[3]), timed(estimate))
print_json(seconds = min(unlist(runs["seconds", ])), estimates = unlist(runs["result", ]))
