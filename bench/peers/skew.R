# R's sn on the values in the input's one column. Arguments: the function, the shape, and df or Inf.
source("common.R")
suppressMessages(library(sn))

x <- input[, 1]
shape <- as.numeric(arguments[2])
df <- as.numeric(arguments[3])
# Each function has several engines, of which the quickest counts.
engines <- switch(paste(arguments[1], is.finite(df)),
  "cdf FALSE" = lapply(c("T.Owen", "biv.nt.prob"), \(engine) \() psn(x, alpha = shape, engine = engine)),
  "quantile FALSE" = lapply(c("NR", "RFB"), \(solver) \() qsn(x, alpha = shape, solver = solver)),
  "cdf TRUE" = lapply(c(0, 2), \(method) \() pst(x, alpha = shape, nu = df, method = method)),
  "quantile TRUE" = list(\() qst(x, alpha = shape, nu = df))
)
first <- vapply(engines, \(engine) timed(engine)$seconds, 0)
run <- best_of(engines[[which.min(first)]])
print_json(seconds = run$seconds, values = run$result)
