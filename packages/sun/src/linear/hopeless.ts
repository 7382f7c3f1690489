// Tilting takes n³ steps to set up, so for many rows a sample of them says first whether exact draws are in reach.
import { NumericalError } from '@finetti/core';
import { formatNumber, range, selectRows } from '@finetti/core/internal';
import type { Stream } from '@finetti/dists/internal';
import { type LinearModel, tryLatent } from './model.js';

const PILOT_ROWS = 300;
// In multiplications of a large matrix product, which is about a quarter of an hour.
const HOPELESS = 1e13;

/** The work of ordering, factorising and tilting n latent values. */
function setUpCost(n: number): number {
  return 3 * n ** 3;
}

/** Throws if the work is hopeless even at the acceptance rate of a few of the rows, which more rows only lower. */
export function refuseHopeless({ rows, prior }: LinearModel, draws: number, rng: Stream): void {
  const n = rows.rows;
  if (n <= 2 * PILOT_ROWS) return;
  const some = range(PILOT_ROWS).map((k) => Math.floor((k * n) / PILOT_ROWS));
  const forecast = tryLatent({ rows: selectRows(rows, some), prior }, rng)?.forecast;
  const cost = setUpCost(n) + (draws * (forecast?.costPerDraw ?? 0) * n) / PILOT_ROWS;
  if (cost <= HOPELESS) return;
  const power = (log: number): string => `10^${Math.round(log / Math.LN10)}`;
  const proposals = power(Math.log(draws) - (forecast?.logAcceptance ?? 0));
  throw new NumericalError(
    `${draws} exact draws would take over ${power(Math.log(Math.min(cost, 1e300)))} operations: a ${n} × ${n} matrix of ${formatNumber((8 * n * n) / 1e9, 2)} GB, and ${proposals} proposals or more; use method: 'auto'`,
  );
}
