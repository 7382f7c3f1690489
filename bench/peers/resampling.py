"""Predictive resampling of one column in numpy (Fong, Holmes and Walker 2023), vectorised over draws and points.

Usage: python3 resampling.py STATE.f64 POINTS 2 RHO ROWS STEPS DRAWS, where each row of the file holds the cdf and the
density of the fit at a point. Prints JSON: the time, and the cdf of each draw at the middle point.
"""

import json
import sys
import time

import numpy as np
from scipy.special import ndtr, ndtri

CLIP = 1e-12


def resample(state, rho, rows, steps, draws):
    rng = np.random.default_rng(1)
    spread = np.sqrt(1 - rho * rho)
    cdfs, densities = (np.tile(column, (draws, 1)) for column in state.T)
    for step in range(rows + 1, rows + steps + 1):
        weight = (2 - 1 / step) / (step + 1)
        scores = ndtri(np.clip(cdfs, CLIP, 1 - CLIP))
        residuals = (scores - rho * rng.standard_normal((draws, 1))) / spread
        densities *= 1 - weight + weight / spread * np.exp((scores**2 - residuals**2) / 2)
        cdfs = (1 - weight) * cdfs + weight * ndtr(residuals)
    return cdfs


def main(path, points, columns, rho, rows, steps, draws):
    state = np.fromfile(path, dtype="<f8").reshape(int(points), int(columns))
    start = time.perf_counter()
    cdfs = resample(state, float(rho), int(rows), int(steps), int(draws))
    print(json.dumps({"seconds": time.perf_counter() - start, "middle": cdfs[:, len(state) // 2].tolist()}))


if __name__ == "__main__":
    if len(sys.argv) != 8:
        sys.exit(__doc__)
    main(*sys.argv[1:])
