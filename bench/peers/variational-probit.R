# Algorithm 2 of Fasano (2021) for p > n, with the products of its appendix 2.B and the moments of (2.10). This is our
# code and not the author's. The input is y and then X. Arguments: the prior variance, and the tolerance.
source("common.R")

variance <- as.numeric(arguments[1])
tolerance <- as.numeric(arguments[2])
X <- input[, -1]
sign <- 2 * input[, 1] - 1
n <- nrow(X)

fit <- function(sds) {
  K <- variance * tcrossprod(X)
  Q <- chol2inv(chol(K + diag(n)))
  VXt <- crossprod(X, variance * Q)
  H <- K %*% Q
  sigma2 <- 1 / diag(Q)
  sigma <- sqrt(sigma2)
  diag(H) <- 0
  mu <- z <- numeric(n)
  repeat {
    before <- mu
    for (i in seq_len(n)) {
      mu[i] <- sigma2[i] * sum(H[, i] * z)
      t <- sign[i] * mu[i] / sigma[i]
      z[i] <- mu[i] + sign[i] * sigma[i] * dnorm(t) / pnorm(t)
    }
    if (max(abs(mu - before) / sigma) < tolerance) break
  }
  mean <- drop(VXt %*% z)
  if (!sds) return(list(mean = mean))
  own <- variance * (1 - rowSums(VXt * t(X)))
  list(mean = mean, sd = sqrt(own + drop(VXt^2 %*% (sigma2 - (z - mu) * z))))
}

means <- best_of(function() fit(FALSE))
both <- best_of(function() fit(TRUE))
product <- best_of(function() tcrossprod(X))
print_json(
  meanSeconds = means$seconds, seconds = both$seconds, productSeconds = product$seconds,
  mean = both$result$mean, sd = both$result$sd
)
