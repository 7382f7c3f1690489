# Unbiased estimates of every coordinate's mean, with each step written into the loop and vectorised over coordinates.
# The input is the pumps' failures and hours. Arguments: walk or pump, the replicates, the lag, k and m.
source("common.R")

settings <- as.integer(arguments[2:5])
lag <- settings[2]
k <- settings[3]
m <- settings[4]
weight <- function(t) if (t < k + lag) 0 else floor((t - k) / lag) - ceiling(max(lag, t - m) / lag) + 1

walk <- function() {
  d <- 10
  s <- 2.38 / sqrt(d)
  x <- rnorm(d, 1)
  y <- rnorm(d, 1)
  fx <- -sum(x * x) / 2
  fy <- -sum(y * y) / 2
  total <- 0
  tau <- Inf
  t <- 0
  while (t < m || tau == Inf) {
    coupled <- t >= lag && tau == Inf
    xi <- rnorm(d)
    u <- log(runif(1))
    px <- x + s * xi
    value <- -sum(px * px) / 2
    if (coupled) {
      total <- total + weight(t) * (x - y)
      z <- (x - y) / s
      along <- sum(z * xi)
      squares <- sum(z * z)
      shared <- log(runif(1)) <= -along - squares / 2
      py <- if (shared) px else y + s * (xi - (2 * along / squares) * z)
      other <- if (shared) value else -sum(py * py) / 2
      if (u < other - fy) {
        y <- py
        fy <- other
        if (shared && u < value - fx) tau <- t + 1
      }
    }
    if (u < value - fx) {
      x <- px
      fx <- value
    }
    t <- t + 1
    if (t >= k && t <= m) total <- total + x
  }
  c(total[d] / (m - k + 1), tau)
}

shapes <- 1.802 + input[, 1]
hours <- input[, 2]

partner <- function(x, shape, p, q) {
  open <- which(log(runif(length(x))) > shape * log(q / p) - (q - p) * x)
  while (length(open)) {
    x[open] <- rgamma(length(open), shape[open], q[open])
    ratio <- shape[open] * log(p[open] / q[open]) - (p[open] - q[open]) * x[open]
    open <- open[log(runif(length(open))) <= ratio]
  }
  x
}

pump <- function() {
  x <- y <- rep(1, 10)
  a <- b <- 1
  rates <- total <- 0
  tau <- Inf
  t <- 0
  while (t < m || tau == Inf) {
    coupled <- t >= lag && tau == Inf
    if (coupled) {
      rates <- rates + weight(t) * (x - y)
      total <- total + weight(t) * (a - b)
    }
    x <- rgamma(10, shapes, a + hours)
    if (coupled) y <- partner(x, shapes, a + hours, b + hours)
    a <- rgamma(1, 18.03, 1 + sum(x))
    t <- t + 1
    if (coupled) {
      b <- partner(a, 18.03, 1 + sum(x), 1 + sum(y))
      if (a == b && all(x == y)) tau <- t
    }
    if (t >= k && t <= m) {
      rates <- rates + x
      total <- total + a
    }
  }
  c(total / (m - k + 1), tau)
}

once <- if (arguments[1] == "walk") walk else pump
run <- best_of(function() replicate(settings[1], once()))
print_json(
  seconds = run$seconds,
  means = rowMeans(run$result),
  errors = apply(run$result, 1, sd) / sqrt(settings[1])
)
