# Algorithm 1 of Durante (2019) for a N(0, variance I) prior, with every draw made at once. This is our code and
# not the author's. The input is y and then X. Arguments: the prior variance, and the number of draws.
source("common.R")

variance <- as.numeric(arguments[1])
draws <- as.integer(arguments[2])

sample_posterior <- function() {
  D <- input[, -1] * (2 * input[, 1] - 1)
  n <- nrow(D)
  p <- ncol(D)
  S <- variance * tcrossprod(D) + diag(n)
  latent <- sqrt(diag(S)) * TruncatedNormal::mvrandn(rep(0, n), rep(Inf, n), cov2cor(S), draws)
  # The covariance of the coefficients given the latent values, in its p x p form.
  V <- chol2inv(chol(crossprod(D) + diag(p) / variance))
  tcrossprod(V, D) %*% latent + crossprod(chol(V), matrix(rnorm(p * draws), p))
}

run <- best_of(sample_posterior)
print_json(seconds = run$seconds, mean = rowMeans(run$result))
