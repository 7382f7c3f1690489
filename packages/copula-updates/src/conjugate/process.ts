// A Gaussian process as Gaussian copula updates (Ghalebikesabi et al. 2023, appendix A.2). The bandwidth ρᵢ(x) is the
// correlation of the responses at x and xᵢ, given the earlier data.
import { Matrix, NumericalError } from '@finetti/core';
import { type MatrixData, checkAllocation, range } from '@finetti/core/internal';
import { normal } from '@finetti/dists';
import { dot, kernelEntries } from '@finetti/linalg/internal';
import type { ConjugateCopula } from './copula.js';
import type { Law } from './sequence.js';

export type ProcessCopula = Extract<ConjugateCopula, { type: 'gaussianProcess' }>;

/** The predictive at one location. */
export interface Site {
  location: number;
  scale: number;
  /** For each step, ρᵢ(x) times the scale that it found. */
  pulls: Float64Array;
}

export function lawAt({ location, scale }: Site): Law {
  return normal({ mean: location, sd: scale });
}

/** Takes z to (z − ρw)/√(1 − ρ²), for every response at the site. */
export function stepSite(site: Omit<Site, 'pulls'>, pull: number, w: number): void {
  const rho = pull / site.scale;
  if (!(Math.abs(rho) < 1))
    throw new NumericalError(
      'the kernel is not positive definite at these rows, beside so little noise; raise sd',
    );
  site.location += pull * w;
  site.scale *= Math.sqrt((1 - rho) * (1 + rho));
}

export function stack(a: MatrixData, b: MatrixData): Matrix {
  const out = new Matrix(a.rows + b.rows, b.columns);
  out.data.set(a.data);
  out.data.set(b.data, a.data.length);
  return out;
}

export class Process {
  /** Each datum's site, when its turn came, and its score there. */
  readonly sites: Site[] = [];
  readonly #turns: number[] = [];

  constructor(
    readonly copula: ProcessCopula,
    readonly X: MatrixData,
    y: Float64Array,
  ) {
    checkAllocation(`a Gaussian process of ${X.rows} rows`, X.rows ** 2 / 2, 'use fewer');
    const siteOf = this.#sitesIn(X);
    y.forEach((response, i) => {
      const site = siteOf(i);
      this.sites.push(site);
      this.#turns.push((response - site.location) / site.scale);
    });
  }

  /** The site of a row of `all`, which begins with the data. */
  #sitesIn(all: MatrixData): (row: number) => Site {
    const { kernel, mean, sd } = this.copula;
    const entries = kernelEntries(kernel, all);
    return (row) => {
      const count = this.sites.length;
      const pulls = new Float64Array(count + 1);
      entries(row, range(count + 1).fill(row, count), pulls, 0);
      const site = {
        location: mean,
        scale: Math.sqrt(pulls[count] + sd * sd),
        pulls: pulls.subarray(0, count),
      };
      this.sites.forEach((datum, i) => {
        pulls[i] = (pulls[i] - dot(datum.pulls, pulls, i)) / datum.scale;
        stepSite(site, pulls[i], this.#turns[i]);
      });
      return site;
    };
  }

  sitesAt(rows: MatrixData): Site[] {
    const siteOf = this.#sitesIn(stack(this.X, rows));
    return Array.from(range(rows.rows), (p) => siteOf(this.X.rows + p));
  }
}
