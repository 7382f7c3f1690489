// A Bayesian density estimate with no MCMC: how are the velocities of galaxies distributed?
import { readFileSync } from 'node:fs';
import { type CopulaDensityFit, fitCopulaDensity } from '@finetti/copula-updates';
import { readCsv } from '@finetti/core/csv';
import { timed } from './timed.js';

export interface Galaxies {
  fit: CopulaDensityFit;
  /** In km/s. */
  velocities: number[];
  /** The fitted distribution on a grid. */
  curve: { velocity: number; density: number; densityError: number; cdf: number }[];
  seconds: number;
}

export function analyseGalaxies(): Galaxies {
  const rows = readCsv(readFileSync(new URL('data/galaxies.csv', import.meta.url)));
  const velocities = rows.map((row) => Number(row.velocity));
  // The recursion depends on the order of the rows, so the fit averages over random orders.
  const [fit, seconds] = timed(() => fitCopulaDensity(velocities, { permutations: 50, seed: 1 }));

  const grid = Array.from({ length: 341 }, (_, k) => 5000 + 100 * k);
  const { density, densityError } = fit.predict(grid);
  const cdf = fit.cdf(grid);
  const curve = grid.map((velocity, k) => ({
    velocity,
    density: density[k],
    // Only a fit of a single order has no error.
    densityError: densityError![k],
    cdf: cdf[k],
  }));
  return { fit, velocities, curve, seconds };
}
