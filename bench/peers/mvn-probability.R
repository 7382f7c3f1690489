# The input is a covariance, and below it a row of upper limits. Arguments: type, samples, number of runs,
# and degrees of freedom, which are infinite for a normal.
source("common.R")

d <- ncol(input)
cov <- input[1:d, ]
upper <- input[d + 1, ]
df <- as.numeric(arguments[4])
probability <- if (is.finite(df)) function(...) TruncatedNormal::pmvt(df = df, ...) else TruncatedNormal::pmvnorm
estimate <- function() {
  log(probability(
    mu = rep(0, d), sigma = cov, lb = rep(-Inf, d), ub = upper,
    B = as.numeric(arguments[2]), type = arguments[1], check = FALSE
  ))
}

# Only the fastest run's time counts, so the first serves as the warm-up.
runs <- replicate(as.integer(arguments[3]), timed(estimate))
print_json(seconds = min(unlist(runs["seconds", ])), estimates = unlist(runs["result", ]))
