import { InputError } from '@finetti/core';
import { checkNumber } from '@finetti/core/internal';
import { dot } from '@finetti/linalg/internal';
import { logSumExp } from '../special/log-space.js';
import type { Transform } from './transform.js';

/** Each value between its own limits: the identity, an exponential or a logistic curve, as none, one or both are finite. */
export function intervalTransform(
  labels: readonly string[],
  lower: Float64Array,
  upper: Float64Array,
): Transform {
  const n = labels.length;
  // The derivatives of each value, and of the log Jacobian.
  const stretch = new Float64Array(n).fill(1);
  const drift = new Float64Array(n);
  return {
    dimension: n,
    length: n,
    forward(x, values) {
      let logJacobian = 0;
      for (let i = 0; i < n; i++) {
        const a = lower[i];
        const b = upper[i];
        if (a > -Infinity && b < Infinity) {
          const odds = Math.exp(-Math.abs(x[i]));
          const share = odds / (1 + odds);
          // From the nearer limit, which keeps the digits of the distance to it.
          values[i] = x[i] < 0 ? a + (b - a) * share : b - (b - a) * share;
          stretch[i] = (b - a) * share * (1 - share);
          drift[i] = Math.sign(x[i]) * (2 * share - 1);
          logJacobian += Math.log(stretch[i]);
        } else if (a > -Infinity || b < Infinity) {
          stretch[i] = a > -Infinity ? Math.exp(x[i]) : -Math.exp(x[i]);
          values[i] = (a > -Infinity ? a : b) + stretch[i];
          drift[i] = 1;
          logJacobian += x[i];
        } else values[i] = x[i];
        if (!(values[i] > a && values[i] < b)) logJacobian = -Infinity;
      }
      return logJacobian;
    },
    pullBack(_x, _values, slopes, out) {
      for (let i = 0; i < n; i++) out[i] = slopes[i] * stretch[i] + drift[i];
    },
    inverse: (values) =>
      values.map((value, i) => {
        const [above, below] = [lower[i], upper[i]].map((limit) =>
          Number.isFinite(limit) ? limit : undefined,
        );
        checkNumber(labels[i], value, { above, below });
        if (below === undefined) return above === undefined ? value : Math.log(value - above);
        return above === undefined
          ? Math.log(below - value)
          : Math.log(value - above) - Math.log(below - value);
      }),
  };
}

/** Increasing values above `lower`, from the logarithms of their gaps. Without a limit, the first is free. */
export function orderedTransform(labels: readonly string[], lower: number): Transform {
  const n = labels.length;
  const firstGap = lower > -Infinity ? 0 : 1;
  return {
    dimension: n,
    length: n,
    forward(x, values) {
      let logJacobian = 0;
      for (let i = 0, before = lower; i < n; before = values[i++]) {
        values[i] = i < firstGap ? x[i] : before + Math.exp(x[i]);
        if (!(values[i] > before && values[i] < Infinity)) logJacobian = -Infinity;
        else if (i >= firstGap) logJacobian += x[i];
      }
      return logJacobian;
    },
    pullBack(x, _values, slopes, out) {
      for (let i = n - 1, sum = 0; i >= 0; i--) {
        sum += slopes[i];
        out[i] = i < firstGap ? sum : sum * Math.exp(x[i]) + 1;
      }
    },
    inverse: (values) =>
      values.map((value, i) => {
        const above = i > 0 ? values[i - 1] : lower;
        return i < firstGap ? value : Math.log(checkNumber(labels[i], value, { above }) - above);
      }),
  };
}

/** The coordinates of z, less its mean, in Helmert's orthonormal basis. */
function toHelmert(z: Float64Array, out: Float64Array): Float64Array {
  for (let j = 1, sum = z[0]; j < z.length; sum += z[j++])
    out[j - 1] = (sum - j * z[j]) / Math.sqrt(j * (j + 1));
  return out;
}

/** Probabilities from isometric log ratios (Egozcue et al. 2003), which favour no category. */
export function simplexTransform(name: string, n: number): Transform {
  const z = new Float64Array(n);
  return {
    dimension: n - 1,
    length: n,
    forward(x, values) {
      for (let j = n - 1, later = 0; j >= 0; j--) {
        const w = j > 0 ? x[j - 1] / Math.sqrt(j * (j + 1)) : 0;
        z[j] = later - j * w;
        later += w;
      }
      const total = logSumExp(z);
      let logJacobian = Math.log(n) / 2;
      for (let j = 0; j < n; j++) {
        values[j] = Math.exp(z[j] - total);
        logJacobian += values[j] > 0 ? z[j] - total : -Infinity;
      }
      return logJacobian;
    },
    pullBack(_x, values, slopes, out) {
      const mean = dot(values, slopes);
      for (let j = 0; j < n; j++) z[j] = values[j] * (slopes[j] - mean - n) + 1;
      toHelmert(z, out);
    },
    inverse(values) {
      const logs = values.map((value, j) => Math.log(checkNumber(`${name}[${j}]`, value, { above: 0 })));
      const sum = values.reduce((a, b) => a + b);
      if (Math.abs(sum - 1) > 1e-8) throw new InputError(`${name} must sum to 1, but sums to ${sum}`);
      return toHelmert(logs, new Float64Array(n - 1));
    },
  };
}
