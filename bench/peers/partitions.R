# R's mcclust on label draws from 1, one a row. It minimises Binder's loss; it has no search for the VI.
source("common.R")
suppressMessages(library(mcclust))

run <- timed(\() minbinder(comp.psm(input), input, method = "all")$cl)
print_json(seconds = run$seconds, labels = as.vector(t(run$result)))
