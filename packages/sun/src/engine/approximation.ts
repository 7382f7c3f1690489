// What a variational method is given and what it returns. It sees only the latent values, so every model of the
// engine accepts every method.
import { InputError } from '@finetti/core';
import { type MatrixData, checkCount, checkNumber, describeValue } from '@finetti/core/internal';
import type { Mode, RowTerms } from '../linear/mode.js';

/** A deterministic approximation, made by `partiallyFactorized()` or `meanField()` of `@finetti/variational`. */
export interface VariationalMethod {
  /** The name under which `module` exports the function that made this value. */
  readonly type: string;
  readonly module: string;
}

/** When an iteration stops. */
export interface Stopping {
  /** For the last change in the parameters, on the scale of the noise. */
  readonly tolerance: number;
  readonly maxIterations: number;
}

interface Law {
  readonly size: number;
  /** The first so many latent values belong to the data, and the rest to the prior. */
  readonly observed: number;
  /** How many parameters the model has, if that is finite. */
  readonly parameters?: number;
  /** The latent values of each unit of the data, where a unit can have several. Blocks are then of units. */
  readonly units?: readonly Int32Array[];
  /** The precision of each unit's noise, where that is not the identity. It is at most the identity. */
  readonly noisePrecisions?: readonly MatrixData[];
  /** log |S|. */
  readonly logDeterminant: number;
  /** The diagonal of Q. */
  readonly precisions: Float64Array;
  /** Q(z − m), and (z − m)ᵀQ(z − m). */
  pull(z: Float64Array): { slopes: Float64Array; square: number };
  /** Q·x. */
  precisionTimes(x: Float64Array): Float64Array;
  /** Some rows of Q, and the same columns. */
  precisionBlock(indices: Int32Array): MatrixData;
}

export interface DenseLaw extends Law {
  readonly type: 'dense';
  /** The L of S = LLᵀ, and L⁻¹m. */
  readonly factor: MatrixData;
  readonly whiteMean: Float64Array;
  readonly precision: MatrixData;
}

/** z = η + ε, where η depends on far fewer Gaussian parameters than there are rows. */
export interface LowRankLaw extends Law {
  readonly type: 'lowRank';
  /** Maximises a concave sum over the rows of η, plus the log prior without its constant. */
  maximize(termsAt: (eta: Float64Array) => RowTerms, stopping: Stopping): Mode;
}

/** z ~ N(m, S), before it is cut to z > 0, with precision Q. S is the identity plus the covariance of the signal. */
export type LatentLaw = DenseLaw | LowRankLaw;

/** Latent values that stay dependent: a normal of covariance `cov`, cut to z > 0. */
export interface LatentBlock {
  readonly indices: Int32Array;
  readonly cov: MatrixData;
  /** The lower factor of the covariance after the cut. */
  readonly spread: MatrixData;
}

/** Independent normals cut to z > 0. `scales` and `sds` are before and after the cut, and unused within `blocks`. */
export interface LatentProduct {
  readonly centers: Float64Array;
  readonly scales: Float64Array;
  readonly sds: Float64Array;
  readonly blocks: readonly LatentBlock[];
}

export interface Approximation {
  /** E z. */
  readonly mean: Float64Array;
  /** The law of z. Without it, the parameters have the law that they would have if z were its mean. */
  readonly product?: LatentProduct;
  /** A lower bound on log P(z > 0). */
  readonly elbo: number;
  /** Its standard error, if some part of it had to be estimated. */
  readonly elboError?: number;
  readonly iterations: number;
  readonly converged: boolean;
  readonly warnings: readonly string[];
}

export type Approximator<Method extends VariationalMethod = VariationalMethod> = (
  law: LatentLaw,
  method: Method,
  stopping: Stopping,
) => Approximation;

// Methods are plain data, so their code is looked up. The table is global, as two copies of this package can meet.
const REGISTRY = /* @__PURE__ */ Symbol.for('finetti.approximators');

function registry(): Map<string, Approximator> {
  return ((globalThis as { [REGISTRY]?: Map<string, Approximator> })[REGISTRY] ??= new Map());
}

/** Makes the value of a method, and lets this thread run any value of its type. */
export function defineMethod<Method extends VariationalMethod>(
  method: Method,
  approximate: Approximator<Method>,
): Method {
  registry().set(method.type, approximate as Approximator);
  return Object.freeze(method);
}

export function approximatorOf({ type, module }: VariationalMethod): Approximator {
  const approximate = registry().get(type);
  if (approximate) return approximate;
  throw new InputError(
    typeof type === 'string' && typeof module === 'string'
      ? `the method '${type}' is not loaded here; call ${type}() of ${module} first`
      : `method must be a name, or made by partiallyFactorized() or meanField() of @finetti/variational; its type is ${describeValue(type)}`,
  );
}

export function resolveStopping({ tolerance = 1e-8, maxIterations = 500 }: Partial<Stopping>): Stopping {
  return {
    tolerance: checkNumber('tolerance', tolerance, { above: 0 }),
    maxIterations: checkCount('maxIterations', maxIterations),
  };
}

/** Catches a variational method that is named, or passed without its call. */
export function refuseMethodName(method: unknown): void {
  if (
    typeof method === 'function' ||
    /^(vb|vi|pfm|mf|variational|mean.?field|partial.*)$/i.test(typeof method === 'string' ? method : '')
  ) {
    throw new InputError(
      'for a variational fit, give method: partiallyFactorized() or meanField(), from @finetti/variational',
    );
  }
}

/** An approximation's own warnings, after that of one which has not converged. */
export function variationalWarnings(
  { converged, iterations, warnings }: Approximation,
  stopping: Stopping,
): string[] {
  const unsettled =
    iterations < stopping.maxIterations
      ? 'Rounding stopped the approximation short of the tolerance; bring the columns of X to similar scales.'
      : `The approximation has not converged after ${iterations} iterations; raise maxIterations.`;
  return [...(converged ? [] : [unsettled]), ...warnings];
}
