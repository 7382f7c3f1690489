// The data augmentation of Albert and Chib (1993): z given the linear predictors η, and η given z.
import { Matrix } from '@finetti/core';
import { type MatrixData, type Plan, copyOf, range, rowBlock, selectRows } from '@finetti/core/internal';
import { type ChainTask, type Stream, chainTask, drawTruncated, runChains } from '@finetti/dists/internal';
import {
  addScaled,
  addToRows,
  multiplyRows,
  times,
  transposeTimes,
  tryFactor,
} from '@finetti/linalg/internal';
import { SETS, type WeightedSample, resolveDrawOptions } from '@finetti/truncnorm/internal';
import type { Settings, StateDraws } from '../engine/posterior.js';
import { type Basis, type SquareBasis, openSquare } from './basis.js';
import { wideLaw } from './law.js';
import { type LinearModel, isWide } from './model.js';
import { tallForm } from './tall.js';

/**
 * η given z is origin + Tᵀ(Tz + noise) for tall data, where T is `toState`. For wide data it is
 * origin + smoother·z + root·noise, which costs n² however many coefficients there are.
 */
interface Conditional {
  readonly origin: Float64Array;
  readonly toState: MatrixData;
  readonly wide?: { readonly smoother: MatrixData; readonly root: MatrixData };
}

/** Replaces each ηᵢ by a draw of zᵢ. */
function augment(eta: Float64Array, rng: Stream): Float64Array {
  for (let i = 0; i < eta.length; i++) {
    // Most rows lie on the right side, where one normal is usually enough.
    const z = eta[i] > 0 ? eta[i] + rng.normal() : 0;
    eta[i] = z > 0 ? z : drawTruncated(0, Infinity, eta[i], 1, rng);
  }
  return eta;
}

export const albertChibTask: ChainTask<Conditional, Float64Array> = /* @__PURE__ */ chainTask({
  name: 'albertChib',
  prepare({ origin, toState, wide }) {
    const noise = new Float64Array(wide ? origin.length : toState.rows);
    return {
      init: (rng) => augment(new Float64Array(origin.length), rng),
      step(z, rng) {
        const center = times(wide?.smoother ?? toState, z);
        rng.fillNormal(noise);
        addScaled(center, 1, wide ? times(wide.root, noise, true) : noise);
        z.set(wide ? center : transposeTimes(toState, center));
        addScaled(z, 1, origin);
        augment(z, rng);
      },
      record: (z, out) => out.set(times(toState, z)),
    };
  },
});

function wideConditional(model: LinearModel): Omit<Conditional, 'toState'> {
  const { precision, pull, size: n } = wideLaw(model);
  // I − Q is both the map and the covariance. Where rows repeat it is singular, so rounding needs some room.
  const smoother = new Matrix(
    n,
    n,
    precision.data.map((q, k) => Number(k % (n + 1) === 0) - q),
  );
  for (let room = n * Number.EPSILON; ; room *= 100) {
    const root = copyOf(smoother);
    for (let i = 0; i < n; i++) root.data[i * (n + 1)] += room;
    if (tryFactor(root) < 0 || room > 1)
      return { origin: pull(new Float64Array(n)).slopes.map((x) => -x), wide: { smoother, root } };
  }
}

export function* drawAlbertChib(
  model: LinearModel,
  { basis, toState }: { basis: Basis; toState: MatrixData },
  settings: Settings,
): Plan<StateDraws> {
  const conditional = isWide(model) ? wideConditional(model) : { origin: times(model.rows, basis.offset) };
  const options = resolveDrawOptions(settings.chains, 'gibbs');
  const { draws } = yield* runChains(
    albertChibTask,
    { ...conditional, toState },
    {
      ...options,
      names: Array.from(range(toState.rows), (j) => `state${j}`),
      rng: settings.rng.split('draw'),
    },
  );
  return {
    method: 'gibbs',
    states: new Matrix(draws.rows, draws.columns, draws.data),
    chains: options.chains,
  };
}

// Latent values to draw for a marginal density: about a second's worth.
const BUDGET = 3e7;
const FEWEST = 100;

/**
 * Turns a sample of coefficients into one of states, by a draw of z for each, so that a point mass becomes a normal.
 * Undefined if the rows are so many that too few points could be afforded.
 */
export function smoothSample(
  model: LinearModel,
  { states, weights }: WeightedSample,
  { offset, loadings }: SquareBasis,
  rng: Stream,
): { sample: WeightedSample; basis: Basis } | undefined {
  const [size, affordable] = [states.rows / SETS, Math.floor(BUDGET / SETS / model.rows.rows)];
  if (affordable < FEWEST) return undefined;
  const taken = Math.min(size, affordable);
  const chosen = range(states.rows).filter((i) => i % size < taken);
  const total = chosen.reduce((sum, i) => sum + weights[i], 0);
  const { basis, toState } = tallForm(model);
  const points = addToRows(multiplyRows(selectRows(states, chosen), loadings), offset);
  for (let start = 0; start < points.rows; start += FEWEST) {
    const part = rowBlock(points, start, start + FEWEST);
    const z = multiplyRows(part, model.rows);
    augment(z.data, rng);
    part.data.set(multiplyRows(z, toState).data);
  }
  return {
    sample: { states: points, weights: Float64Array.from(chosen, (i) => weights[i] / total) },
    basis: openSquare(basis),
  };
}
