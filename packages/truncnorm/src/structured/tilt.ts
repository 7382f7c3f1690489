import { NumericalError } from '@finetti/core';
import { conjugateGradients, dot, addScaled } from '@finetti/linalg/internal';
import { type Limits, selectLimits } from '../box/box.js';
import { climbSaddle } from '../tilting/saddle.js';
import type { Site } from '../tilting/site.js';
import { type Tilting, reflect } from '../tilting/tilt.js';
import { type Triangle, curvatureTimes } from '../tilting/triangle.js';
import { type Factorisation, type Slopes, denseSlopes, scaleBlocks, sweep, sweepBack } from './slopes.js';

/**
 * As `Tilting`, but the tilt need only be near the saddle point. The log weight is then `logCenter`, plus the terms
 * of the sites, plus residual·x̃, so the estimate stays unbiased.
 */
export interface SparseProposal {
  readonly slopes: Slopes;
  readonly sites: readonly Site[];
  readonly residual: Float64Array;
  readonly logCenter: number;
  readonly logUpperBound: number;
}

/** With what turns a proposal into a point of the box. */
export interface StructuredTilting
  extends SparseProposal, Pick<Tilting, 'order' | 'limits' | 'scales' | 'defect'> {
  /** The standard normals behind the sites' means. */
  readonly center: Float64Array;
}

const MAX_ITERATIONS = 1280;

function structuredTriangle(slopes: Slopes): Triangle {
  const through =
    (direction: typeof sweep, solve: boolean) =>
    (x: Float64Array): Float64Array => {
      const out = new Float64Array(x.length);
      direction(slopes, (k, sum) => (solve ? (out[k] = x[k] - sum) : ((out[k] = x[k] + sum), x[k])));
      return out;
    };
  const c = {
    times: through(sweep, false),
    transposeTimes: through(sweepBack, false),
    whiten: through(sweep, true),
    solveTransposed: through(sweepBack, true),
    sweep: (choose: Parameters<typeof sweep>[1]) => sweep(slopes, choose),
  };
  // Conjugate gradients are quick on x when few limits bind, and on y = Cx when most do or there is a nugget.
  let onY: boolean | undefined;
  let maxIterations = 20;
  function newton(w: Float64Array, r: Float64Array, stiff: boolean): Float64Array {
    onY ??= stiff || w.filter((x) => x > 0.1).length > w.length / 2;
    const precisionTimes = (y: Float64Array): Float64Array =>
      c.solveTransposed(c.whiten(y)).map((x, k) => x + w[k] * y[k]);
    for (let tries = 1; ; tries++, onY = !onY) {
      const limits = { tolerance: 3e-3, maxIterations };
      const { x, converged } = onY
        ? conjugateGradients(precisionTimes, c.solveTransposed(r), {
            ...limits,
            diagonal: w.map((x) => 1 + x),
          })
        : conjugateGradients((x) => curvatureTimes(c, w, x), r, limits);
      if (converged || (tries > 1 && maxIterations === MAX_ITERATIONS)) return onY ? c.whiten(x) : x;
      if (tries % 2 === 0) maxIterations *= 4;
    }
  }
  return { ...c, newton };
}

/** Gives a site with one limit the lower one, as the kernel expects. The slopes change in place. */
function reflectSlopes(slopes: Slopes, signs: Float64Array): void {
  if (slopes.type === 'blocks') return scaleBlocks(slopes, signs, signs);
  const { columns: width, data } = slopes.coefficients;
  for (let at = 0; at < data.length; at++)
    data[at] *= signs[Math.floor(at / width)] * signs[slopes.parents[at]];
}

/** It takes over the slopes. */
export function tiltStructured(
  box: Limits,
  { order, pivots, slopes }: Factorisation,
  tolerance: number,
): StructuredTilting {
  const [c, limits] = [structuredTriangle(slopes), selectLimits(box, order)];
  const { sites, x, value, decrement } = climbSaddle(limits, c, pivots, {
    tolerance,
    maxSteps: 100,
  });
  if (!Number.isFinite(value + decrement)) {
    throw new NumericalError(
      'the tilting equations cannot be solved in double precision; add a nugget, or move the box nearer',
    );
  }
  const residual = c.transposeTimes(x.map((_, k) => sites[k].distance + sites[k].offset));
  addScaled(residual, -1, x);
  const signs = x.map((_, k) => (sites[k].low === -Infinity ? -1 : 1));
  reflectSlopes(slopes, signs);
  return {
    slopes,
    sites: sites.map((site, k) => (signs[k] < 0 ? reflect(site) : site)),
    residual: residual.map((r, k) => r * signs[k]),
    order,
    limits,
    scales: pivots.map((pivot, k) => pivot * signs[k]),
    center: x.map((value, k) => value * signs[k]),
    defect: Math.sqrt(Math.abs(decrement)),
    logCenter: value,
    // The objective curves down at least as fast as −|x|²/2.
    logUpperBound: Math.min(value + dot(residual, residual) / 2, 0),
  };
}

/** A dense tilting in the same form, for the particle filter. */
export function asStructured({ slopes, sites, logUpperBound }: Tilting): SparseProposal {
  const residual = new Float64Array(sites.length);
  return { slopes: denseSlopes(slopes), sites, residual, logCenter: logUpperBound, logUpperBound };
}
