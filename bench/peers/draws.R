# R's normal draws, or BayesLogit's Pólya-gamma draws, one for each row of the input.
# Arguments: "normal" and a normal.kind; or a function of BayesLogit and the shape, with the tilts in the input.
source("common.R")

n <- nrow(input)
if (arguments[1] == "normal") {
  RNGkind(normal.kind = arguments[2])
  run <- best_of(\() rnorm(n))
} else {
  draw <- getExportedValue("BayesLogit", arguments[1])
  shape <- as.numeric(arguments[2])
  tilts <- input[, 1]
  if (all(tilts == tilts[1])) tilts <- tilts[1]
  run <- best_of(\() draw(n, shape, tilts))
}
print_json(seconds = run$seconds, mean = mean(run$result), variance = var(run$result))
