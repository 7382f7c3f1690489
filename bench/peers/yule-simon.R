# VGAM's maximum likelihood estimate. The input is the counts, their frequencies, and then X.
source("common.R")
suppressMessages(library(VGAM))

y <- input[, 1]
frequencies <- input[, 2]
X <- input[, -(1:2), drop = FALSE]
# An intercept alone is quicker than a column of ones.
formula <- if (ncol(X) == 1) y ~ 1 else y ~ X[, -1]
run <- best_of(function() coef(vglm(formula, yulesimon, weights = frequencies)))
print_json(seconds = run$seconds, last = tail(run$result, 1))
