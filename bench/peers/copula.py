"""One order of the Gaussian copula recursion in vectorised numpy, as Fong, Holmes and Walker (2023) arrange it:
every step updates all the rows, and probabilities are clipped.

Usage: python3 copula.py DATA.f64 ROWS COLUMNS RHO, where the file holds little-endian doubles, row after row.
Prints JSON: the best of three times, and the prequential log likelihood.
"""

import json
import sys
import time

import numpy as np
from scipy.special import ndtr, ndtri

CLIP = 1e-12


def log_likelihood(data, rho):
    rows, columns = data.shape
    spread = np.sqrt(1 - rho * rho)
    cdfs = ndtr(data)
    log_density = -0.5 * (np.square(data).sum(axis=1) + columns * np.log(2 * np.pi))
    total = 0.0
    for row in range(rows):
        total += log_density[row]
        weight = (2 - 1 / (row + 1)) / (row + 2)
        first_odds = weight / (1 - weight)
        scores = ndtri(np.clip(cdfs, CLIP, 1 - CLIP))
        residuals = (scores - rho * scores[row]) / spread
        log_copulas = (scores**2 - residuals**2) / 2 - np.log(spread)
        leaving = first_odds * np.exp(np.cumsum(log_copulas, axis=1))
        entering = np.hstack([np.full((rows, 1), first_odds), leaving[:, :-1]])
        cdfs = (cdfs + entering * ndtr(residuals)) / (1 + entering)
        log_density += np.log1p(leaving[:, -1]) + np.log1p(-weight)
    return total


def main(path, rows, columns, rho):
    data = np.fromfile(path, dtype="<f8").reshape(int(rows), int(columns))
    times = []
    for _ in range(3):
        start = time.perf_counter()
        value = log_likelihood(data, float(rho))
        times.append(time.perf_counter() - start)
    print(json.dumps({"seconds": min(times), "logLikelihood": value}))


if __name__ == "__main__":
    if len(sys.argv) != 5:
        sys.exit(__doc__)
    main(*sys.argv[1:])
