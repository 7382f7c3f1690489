import { clamp } from '@finetti/core/internal';
import type { Rng } from '../random/rng.js';
import type { Definition } from './define.js';

/** A distribution that is symmetric about 0. Its functions must also take ±Infinity. */
export interface Symmetric {
  pdf(z: number): number;
  logPdf(z: number): number;
  cdf(z: number): number;
  logCdf(z: number): number;
  /** Both are asked only for probabilities of at most ½. */
  quantile(p: number): number;
  quantileOfLog(logP: number): number;
  draw(rng: Rng): number;
}

/** The functions of location + scale·Z. */
export function locationScale(
  { pdf, logPdf, cdf, logCdf, quantile, quantileOfLog, draw }: Symmetric,
  location: number,
  scale: number,
): Required<Omit<Definition<number>, 'name' | 'parameters' | 'support' | 'mean' | 'variance' | 'fill'>> {
  const logScale = Math.log(scale);
  // A very heavy tail has mass beyond the largest double, which an overflow must not lose.
  const standard = (x: number): number => clamp((x - location) / scale, -Number.MAX_VALUE, Number.MAX_VALUE);
  return {
    pdf(x) {
      const z = (x - location) / scale;
      const density = pdf(z);
      // A small scale can bring back what has underflowed.
      return density > 1e-300 ? density / scale : Math.exp(logPdf(z) - logScale);
    },
    logPdf: (x) => logPdf((x - location) / scale) - logScale,
    cdf: (x) => cdf(standard(x)),
    logCdf: (x) => logCdf(standard(x)),
    sf: (x) => cdf(-standard(x)),
    logSf: (x) => logCdf(-standard(x)),
    invert: (logP, upper) => location + (upper ? -scale : scale) * quantileOfLog(logP),
    invertPlain: (p, upper) => location + (upper ? -scale : scale) * quantile(p),
    draw: (rng) => location + scale * draw(rng),
  };
}
