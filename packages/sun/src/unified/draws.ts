import { Matrix } from '@finetti/core';
import { checkAllocation, checkOptions, copyOf, resolveSeed } from '@finetti/core/internal';
import type { Rng } from '@finetti/dists';
import {
  CHAIN_OPTIONS,
  Draws,
  Stream,
  checkSampleSize,
  diagnoseChains,
  resolveRng,
  sampleLogGamma,
} from '@finetti/dists/internal';
import {
  addScaled,
  addToRows,
  backSolveRows,
  forwardSolveRows,
  lowerTimesRows,
  multiplyRows,
  rowSquares,
  scaleRows,
} from '@finetti/linalg/internal';
import {
  type SampleTruncatedNormalOptions,
  type SamplingDiagnostics,
  prepareBox,
  sampleTruncatedNormal,
  sampleTruncatedStudentT,
} from '@finetti/truncnorm';
import { resolveDrawOptions } from '@finetti/truncnorm/internal';
import { type Law, factorOfLatent, once } from './law.js';

export type SkewDrawOptions = Omit<SampleTruncatedNormalOptions, 'approximation'>;

export interface SkewDraws {
  /** A row for each draw. Its `summary` gives means and intervals with their errors. */
  readonly draws: Draws;
  /** Whether the draws are independent. If not, they come from a Markov chain. */
  readonly exact: boolean;
  readonly diagnostics: SamplingDiagnostics;
  readonly seed: number;
  readonly warnings: readonly string[];
}

export interface Sampler {
  sample(n: number, rng?: Rng): Matrix;
  draw(options?: SkewDrawOptions): SkewDraws;
}

// Exact draws are made in blocks whose latent coordinates take about this many doubles.
const BLOCK = 2 ** 22;

/** Draws the latent U from its orthant, and then Y given U. */
export function createSampler(law: Law): Sampler {
  const { location, lower, truncation, df } = law.form;
  const [d, m] = [location.length, truncation.length];
  const limits = truncation.map((x) => -x);
  const box = once(() => prepareBox({ cov: law.latent(), lower: limits }));
  const factor = once(() => factorOfLatent(law.latent()));

  const drawLatent = (options: SkewDrawOptions): Omit<SkewDraws, 'seed'> =>
    df === Infinity
      ? sampleTruncatedNormal(box(), options)
      : sampleTruncatedStudentT({ scale: law.latent(), df, lower: limits }, options);

  function complete(latent: Matrix, rng: Stream): Matrix {
    const { gain, root } = law.given();
    const z = new Matrix(latent.rows, d);
    rng.fillNormal(z.data);
    backSolveRows(root, z);
    if (df < Infinity) {
      // One common factor for U and Y would be wrong: the selection favours some of its values.
      const squares = rowSquares(forwardSolveRows(factor(), copyOf(latent)));
      scaleRows(
        z,
        squares.map(
          (square) => Math.sqrt((df + square) / 2) * Math.exp(-sampleLogGamma((df + m) / 2, rng) / 2),
        ),
      );
    }
    addScaled(z.data, 1, multiplyRows(latent, gain).data);
    return addToRows(lowerTimesRows(lower, z), location);
  }

  return {
    sample(n, rng) {
      const out = new Matrix(checkSampleSize(n, d), d);
      const stream = resolveRng(rng);
      const size = Math.ceil(BLOCK / m);
      for (let done = 0; done < n; done += size) {
        const seed = Math.floor(stream.uniform() * 2 ** 52);
        const { draws } = drawLatent({
          draws: Math.min(size, n - done),
          method: 'exact',
          seed,
          progress: false,
        });
        out.data.set(complete(draws, Stream.fromSeed(seed).split('given')).data, done * d);
      }
      return out;
    },
    draw(options = {}) {
      checkOptions('draw', options, ['method', ...CHAIN_OPTIONS, 'seed', 'progress']);
      const seed = resolveSeed(options.seed);
      const { chains, draws: each } = resolveDrawOptions(options, 'exact');
      checkAllocation(
        `${chains * each} draws of ${d} coordinates`,
        3 * chains * each * d,
        'ask for fewer draws',
      );
      const { draws: latent, exact, diagnostics, warnings } = drawLatent({ ...options, seed });
      const values = complete(latent, Stream.fromSeed(seed).split('given'));
      if (exact)
        return Object.freeze({
          draws: new Draws(values, { independent: true }),
          exact,
          diagnostics,
          seed,
          warnings,
        });
      const draws = new Draws(values, { chains: latent.chains });
      const { warnings: unmixed, ...mixing } = diagnoseChains(draws);
      return Object.freeze({
        draws,
        exact,
        diagnostics: { method: diagnostics.method, ...mixing },
        seed,
        // The noise that is added to a latent chain can hide that it is stuck.
        warnings: [...unmixed, ...warnings.map((warning) => `In the latent coordinates: ${warning}`)],
      });
    },
  };
}
