import { Matrix } from '@finetti/core';
import type { MatrixData } from '@finetti/core/internal';
import { factorChecked } from '@finetti/linalg/internal';
import type { DiscretePrior, GammaHyperprior } from '../priors/types.js';
import { type CustomBase, isCustom } from './bases.js';
import type { FullBase } from './defaults.js';
import { DiagonalNormal, FullNormal, ScalarNormal } from './kernels/conjugate.js';
import { customKernel } from './kernels/custom.js';
import { independentDiagonal, independentFull } from './kernels/independent-normal.js';
import { laplaceKernel } from './kernels/laplace.js';
import type { Kernel } from './kernels/types.js';

/** What the chains share. */
export interface Problem {
  data: MatrixData;
  /** Taken from the data and the base before any arithmetic, so that an offset costs no digits. */
  center: Float64Array;
  prior: DiscretePrior;
  base: FullBase | CustomBase;
  splitMerge: number;
  /** The most bytes that a chain may keep of its partitions and components. */
  budget: number;
}

export function centered({ data, columns }: MatrixData, center: Float64Array): Float64Array {
  return data.map((x, at) => x - center[at % columns]);
}

/** The priors of the base's random parameters. */
export function baseHyperpriors(base: Problem['base']): GammaHyperprior[] {
  if (isCustom(base) || base.type !== 'independentNormalGamma') return [];
  return base.rate.filter((law) => typeof law === 'object');
}

/** The kernel, for centred data. */
export function createKernel({ base, center, data }: Pick<Problem, 'base' | 'center' | 'data'>): Kernel {
  const { rows: n, columns: d } = data;
  if (isCustom(base)) return customKernel(base, d);
  const mean = center.map((x, j) => base.mean[j] - x);
  const vector = (values: number[]): Float64Array => Float64Array.from(values);
  const root = (a: number[][]): Float64Array => factorChecked('base.scale', Matrix.from(a)).data;
  switch (base.type) {
    case 'normalInverseWishart':
      return d === 1
        ? new ScalarNormal(mean, base.kappa, base.df, vector(base.scale[0]), n)
        : new FullNormal(mean, base.kappa, base.df, root(base.scale), n);
    case 'normalInverseGamma': {
      const scale = vector(base.rate.map((rate) => 2 * rate));
      return new (d === 1 ? ScalarNormal : DiagonalNormal)(mean, base.kappa, 2 * base.shape, scale, n);
    }
    case 'independentNormalGamma': {
      const laws = baseHyperpriors(base);
      const rate = laws.length > 0 ? laws : vector(base.rate as number[]);
      return independentDiagonal(mean, vector(base.variance), base.shape, rate);
    }
    case 'independentNormalWishart':
      return independentFull(mean, root(base.cov), base.df, root(base.scale));
    case 'independentLaplace':
      return laplaceKernel(mean, vector(base.variance), base.shape, vector(base.scale), n);
  }
}
