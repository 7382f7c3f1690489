// What the verbs of one distribution share, each part made when it is first needed.
import { type Matrix, NumericalError } from '@finetti/core';
import { type MatrixData, copyOf, transpose } from '@finetti/core/internal';
import { backSolveRows, factorIdentityPlusGram, forwardSolveRows, tryFactor } from '@finetti/linalg/internal';
import { type SelectionForm, latentScale } from './form.js';
import { type LogEstimate, type Settings, createOrthant, termSettings } from './probability.js';

/** Given U, the spherical Z has the mean gain·U, and a precision whose lower factor is `root`. */
export interface GivenLatent {
  readonly gain: Matrix;
  readonly root: Matrix;
}

export interface Law {
  readonly form: SelectionForm;
  /** The scale matrix of U. */
  latent(): Matrix;
  given(): GivenLatent;
  /** The log probability of the selection. Calls with the same settings share it. */
  normalizer(settings: Settings): LogEstimate;
}

export function once<T extends object>(make: () => T): () => T {
  let value: T | undefined;
  return () => (value ??= make());
}

export function factorOfLatent(scale: MatrixData): Matrix {
  const factor = copyOf(scale);
  if (tryFactor(factor) < 0) return factor;
  throw new NumericalError(
    'the latent coordinates are too close to a linear dependence for double precision',
  );
}

/** In the precision form, which subtracts nothing however vague the symmetric part is. */
function regressOnLatent({ slant, noise }: SelectionForm): GivenLatent {
  const factor = factorOfLatent(noise);
  const white = forwardSolveRows(factor, transpose(slant));
  const root = factorIdentityPlusGram(white);
  const pull = transpose(backSolveRows(factor, white));
  return { gain: transpose(backSolveRows(root, forwardSolveRows(root, pull))), root };
}

export function lawOf(form: SelectionForm): Law {
  const latent = once(() => latentScale(form));
  let last: { key: string; value: LogEstimate } | undefined;
  return {
    form,
    latent,
    given: once(() => regressOnLatent(form)),
    normalizer(settings) {
      const key = `${settings.seed} ${settings.tolerance} ${settings.maxSamples}`;
      if (!last || (last.key !== key && last.value.samples > 0)) {
        const value = createOrthant(latent(), form.df)(
          form.truncation,
          termSettings(settings, 'denominator'),
        );
        if (value.log === -Infinity)
          throw new NumericalError('truncation is too far below 0 for double precision');
        last = { key, value };
      }
      return last.value;
    },
  };
}
