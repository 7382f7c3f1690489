import { InputError } from '@finetti/core';
import { checkOptions, describeValue, formatList, isRecord, toVector } from '@finetti/core/internal';
import { describePoint } from '@finetti/linalg/internal';
import { type ParameterInput, type ParameterValues, type TargetParameter, toBlock } from './parameters.js';
import { type Target, UNCHECKED, checkCallback, refuseLogDensity } from './target.js';

export interface TargetDefinition<P> {
  parameters: P;
  /** Of the parameters as they are declared, with no Jacobian. Its arrays are reused, so copy them to keep them. */
  logDensity(values: ParameterValues<P>): number;
  /** The partial derivatives of `logDensity` in every value, as if no constraint tied them together. */
  gradient?(values: ParameterValues<P>): ParameterInput<P>;
}

/** A target on unconstrained coordinates x, with the maps between those and the named parameters. */
export interface NamedTarget<P> extends Target {
  /** Of the values of the parameters, as `toRow` lists them: `sigma`, `beta[0]`, `cov[1][0]`. */
  readonly names: readonly string[];
  /** For each coordinate of x, the value that it chiefly moves. */
  readonly coordinates: readonly string[];
  /** The density of x, so with the log Jacobian. */
  logDensity(x: ArrayLike<number>): number;
  gradient?(x: ArrayLike<number>): Float64Array;
  constrain(x: ArrayLike<number>): ParameterValues<P>;
  unconstrain(values: ParameterInput<P>): Float64Array;
  toRow(x: ArrayLike<number>): Float64Array;
  /** Subtract it from `logDensity` to find the mode of the parameters themselves. */
  logJacobian(x: ArrayLike<number>): number;
}

/**
 * A target from named, constrained parameters. It maps them to unconstrained coordinates, adds the log Jacobian,
 * and applies the chain rule to your gradient.
 *
 * @example
 * const target = defineTarget({
 *   parameters: { mu: { type: 'real' }, sigma: { type: 'positive' } },
 *   logDensity: ({ mu, sigma }) => -0.5 * (mu / sigma) ** 2 - sigma,
 * });
 * target.constrain([0, 0]); // { mu: 0, sigma: 1 }
 */
export function defineTarget<const P extends Record<string, TargetParameter>>(
  definition: TargetDefinition<P>,
): NamedTarget<P> {
  checkOptions('defineTarget', definition, ['parameters', 'logDensity', 'gradient']);
  const { parameters, logDensity, gradient } = definition;
  if (!isRecord(parameters) || Object.keys(parameters).length === 0) {
    throw new InputError("parameters must name at least one, as in { mu: { type: 'real' } }");
  }
  checkCallback('logDensity', logDensity);
  checkCallback('gradient', gradient, true);
  const checked = Object.entries(parameters).map(([name, parameter]) => toBlock(name, parameter));
  const dimension = checked.reduce((sum, block) => sum + block.transform.dimension, 0);
  const [point, pulled] = [new Float64Array(dimension), new Float64Array(dimension)];
  let end = 0;
  const blocks = checked.map((block) => {
    const start = end;
    end += block.transform.dimension;
    const [values, lent, slopes] = [0, 1, 2].map(() => new Float64Array(block.transform.length));
    const [x, out] = [point, pulled].map((whole) => whole.subarray(start, end));
    return {
      ...block,
      start,
      x,
      out,
      values,
      lent,
      slopes,
      shown: block.wrap(lent),
      slopeLabel: `gradient(…).${block.name}`,
    };
  });
  const keys = blocks.map((block) => block.name);
  const argument: Record<string, unknown> = Object.fromEntries(keys.map((key) => [key, 0]));

  /** Fills every block's values, and returns the log Jacobian. */
  const move = (x: ArrayLike<number>, strict: boolean): number => {
    if (strict) toVector('x', x, { length: dimension });
    point.set(x);
    let logJacobian = 0;
    for (const block of blocks) logJacobian += block.transform.forward(block.x, block.values);
    return logJacobian > -Infinity ? logJacobian : -Infinity;
  };
  // The user's functions get copies, so that one which changes them cannot spoil the chain rule.
  const lend = (): ParameterValues<P> => {
    for (const { name, values, lent, shown } of blocks) {
      if (typeof shown !== 'number') lent.set(values);
      argument[name] = typeof shown === 'number' ? values[0] : shown;
    }
    return argument as ParameterValues<P>;
  };
  const describe = (): string => {
    const fields = blocks.map(
      (b) => `${b.name}: ${typeof b.shown === 'number' ? b.values[0] : describePoint(b.values)}`,
    );
    return `{ ${formatList(fields)} }`;
  };

  const density =
    (strict: boolean) =>
    (x: ArrayLike<number>): number => {
      const logJacobian = move(x, strict);
      if (logJacobian === -Infinity) return logJacobian;
      const value = logDensity.call(definition, lend());
      if (typeof value === 'number' && (strict ? value < Infinity : value !== Infinity))
        return value + logJacobian;
      return refuseLogDensity(value, describe());
    };
  const slope =
    (strict: boolean) =>
    (x: ArrayLike<number>): Float64Array => {
      if (move(x, strict) === -Infinity) return new Float64Array(dimension);
      const given: unknown = gradient!.call(definition, lend());
      if (!isRecord(given)) {
        throw new InputError(
          `gradient must return an object { ${formatList(keys)} }, got ${describeValue(given)}`,
        );
      }
      for (const block of blocks) {
        block.read(block.slopeLabel, given[block.name], block.slopes, true);
        if (strict && !block.slopes.every(Number.isFinite)) {
          block.read(`gradient(${describe()}).${block.name}`, given[block.name], block.slopes, false);
        }
        block.transform.pullBack(block.x, block.values, block.slopes, block.out);
      }
      return strict ? pulled.slice() : pulled;
    };
  const twins = <F extends object>(make: (strict: boolean) => F): F =>
    Object.defineProperty(make(true), UNCHECKED, { value: make(false) });

  const names = Object.freeze(blocks.flatMap((block) => block.labels));
  return Object.freeze({
    dimension,
    names,
    coordinates: Object.freeze(blocks.flatMap((block) => block.labels.slice(-block.x.length))),
    logDensity: twins(density),
    ...(gradient ? { gradient: twins(slope) } : {}),
    logJacobian: (x: ArrayLike<number>) => move(x, true),
    constrain(x: ArrayLike<number>) {
      move(x, true);
      return Object.fromEntries(blocks.map((b) => [b.name, b.wrap(b.values.slice())])) as ParameterValues<P>;
    },
    unconstrain(values: ParameterInput<P>) {
      const given: Record<string, unknown> = values;
      checkOptions('unconstrain', given, keys);
      const x = new Float64Array(dimension);
      for (const block of blocks) {
        const own = new Float64Array(block.values.length);
        block.read(block.name, given[block.name], own, false);
        x.set(block.transform.inverse(own), block.start);
      }
      return x;
    },
    toRow(x: ArrayLike<number>) {
      move(x, true);
      const row = new Float64Array(names.length);
      let at = 0;
      for (const { kept, values } of blocks) for (const k of kept) row[at++] = values[k];
      return row;
    },
  });
}
