# sn's maximum likelihood fit of a skew-t to the rows of the input.
source("common.R")
suppressMessages(library(sn))

run <- best_of(function() selm(input ~ 1, family = "ST"))
print_json(seconds = run$seconds, logLikelihood = run$result@logL)
