# What the R peers share. Each is run in this folder as: Rscript PEER.R DATA.f64 ROWS COLUMNS [its own arguments],
# where the file holds little-endian doubles, row after row.

options(matprod = "blas") # Straight to the BLAS, without R's scan for NaN.
set.seed(1)

arguments <- commandArgs(trailingOnly = TRUE)
shape <- as.integer(arguments[2:3])
input <- matrix(readBin(arguments[1], "double", prod(shape), endian = "little"), shape[1], byrow = TRUE)
arguments <- arguments[-(1:3)]

timed <- function(action) {
  start <- Sys.time()
  result <- action()
  list(result = result, seconds = as.numeric(Sys.time() - start, units = "secs"))
}

# As bestOf in support/timing.ts, which sets the effort.
best_of <- function(action) {
  repeats <- as.numeric(Sys.getenv("BENCH_REPEATS", "3"))
  seconds <- as.numeric(Sys.getenv("BENCH_SECONDS", "1"))
  action()
  times <- c()
  while (length(times) < repeats || sum(times) < seconds) {
    run <- timed(action)
    times <- c(times, run$seconds)
  }
  list(result = run$result, seconds = min(times))
}

# Named numbers and vectors, as one JSON object.
print_json <- function(...) {
  fields <- vapply(list(...), function(x) {
    text <- paste(sprintf("%.17g", x), collapse = ",")
    if (length(x) > 1) paste0("[", text, "]") else text
  }, "")
  cat("{", paste0('"', names(fields), '":', fields, collapse = ","), "}\n")
}
