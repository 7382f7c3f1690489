# Argument: "product", of the upper half of the input and its lower half, or "cholesky".
source("common.R")

if (arguments[1] == "product") {
  a <- input[seq_len(ncol(input)), ]
  b <- input[-seq_len(ncol(input)), ]
  run <- best_of(function() a %*% b)
  value <- sum(run$result)
} else {
  run <- best_of(function() chol(input))
  value <- 2 * sum(log(diag(run$result)))
}
openblas <- grepl("openblas", extSoftVersion()["BLAS"], ignore.case = TRUE)
print_json(seconds = run$seconds, value = value, openblas = as.numeric(openblas))
