import { checkNumber } from '@finetti/core/internal';
import { legendreRule } from '@finetti/linalg/internal';
import { sampleInverseGaussian } from '../random/inverse-gaussian.js';
import { invertCurves } from '../special/invert-tail.js';
import { log1mExp, logRatio } from '../special/log-space.js';
import { standardQuantileOfLog } from '../special/normal-quantile.js';
import { inverseMillsRatio, millsRatio, millsRemainder, standardLogPdf } from '../special/normal.js';
import { defineDistribution } from './define.js';
import type { Distribution } from './distribution.js';
import { checkParameters } from './parameters.js';

const mills = (t: number): number => (t < 0 ? 1 / inverseMillsRatio(-t) : millsRatio(t));

/** log(R(a) − R(a + δ)) for the Mills ratio R. Where the two are close, it integrates −R′ = 1 − tR instead. */
function logMillsFall(a: number, delta: number, logDelta: number): number {
  if (a > 1e9) return logDelta - Math.log(a) - Math.log(a + delta);
  if (delta > Math.max(1, a) / 8) return Math.log(mills(a) - mills(a + delta));
  const { nodes, weights } = legendreRule(6);
  let sum = 0;
  for (let i = 0; i < nodes.length; i++) {
    const t = a + (delta / 2) * (1 + nodes[i]);
    sum += weights[i] * (t < 5 ? 1 - t * mills(t) : millsRatio(t) * millsRemainder(t, 1));
  }
  return logDelta + Math.log(sum / 2);
}

/**
 * The inverse Gaussian or Wald distribution, with density proportional to
 * x^(−3/2)·exp(−shape·(x − mean)²/(2·mean²·x)) and variance mean³/shape.
 *
 * @example
 * inverseGaussian({ mean: 1, shape: 3 }).cdf(1); // 0.6073
 */
export function inverseGaussian(parameters: { mean: number; shape: number }): Distribution<number> {
  checkParameters('inverseGaussian', parameters, ['mean', 'shape'], {
    mu: 'mean',
    lambda: 'shape',
    dispersion: 'pass its reciprocal as shape',
    scale: 'pass mean and shape, where the variance is mean³/shape',
  });
  const mean = checkNumber('mean', parameters.mean, { above: 0 });
  const shape = checkNumber('shape', parameters.shape, { above: 0 });
  const rootShape = Math.sqrt(shape);

  /** √(shape/x)·(x/mean − 1), which is nearly standard normal. */
  function score(x: number): number {
    if (x === mean) return 0;
    const excess = (x - mean) / mean;
    return excess < Infinity ? (rootShape / Math.sqrt(x)) * excess : (rootShape * Math.sqrt(x)) / mean;
  }

  // With a = score(x) and δ = 2√(shape/x), the cdf is φ(a)·(R(−a) + R(a + δ)), and the rest φ(a)·(R(a) − R(a + δ)).
  function logTail(x: number, upper: boolean): number {
    const a = score(x);
    if (Math.abs(a) > 1e155) return upper === a > 0 ? -Infinity : 0;
    const delta = (2 * rootShape) / Math.sqrt(x);
    const above = a > -0.25 && (a > 0 || delta < 1);
    const factor = above
      ? logMillsFall(a, delta, Math.LN2 + logRatio(shape, x) / 2)
      : Math.log(millsRatio(-a) + millsRatio(a + delta));
    const value = standardLogPdf(a) + factor;
    return upper === above ? value : log1mExp(value);
  }

  const curves = {
    logPdf: (x: number) =>
      x === 0 ? -Infinity : standardLogPdf(score(x)) + logRatio(shape, x) / 2 - Math.log(x),
    logCdf: (x: number) => logTail(x, false),
    logSf: (x: number) => logTail(x, true),
  };

  function invert(logP: number, upper: boolean): number {
    // Start where the score is the normal quantile, or for a long tail where Lévy's limit would be.
    const w = (mean / shape) * (standardQuantileOfLog(logP - 0.1) ** 2 / 2);
    const ratio = 1 + w + Math.sqrt(w) * Math.sqrt(2 + w);
    const start = upper ? Math.min(mean * ratio, shape * Math.exp(-2 * logP)) : mean / ratio;
    return invertCurves(curves, logP, upper, start);
  }

  return defineDistribution({
    name: 'inverseGaussian',
    parameters: { mean, shape },
    support: [0, Infinity],
    mean,
    variance: ((mean / rootShape) * Math.sqrt(mean)) ** 2,
    ...curves,
    invert,
    draw: (rng) => sampleInverseGaussian(mean, shape, rng),
  });
}
