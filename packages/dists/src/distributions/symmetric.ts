import type { Rng } from '../random/rng.js';
import type { Definition } from './define.js';

/** A distribution that is symmetric about 0. Its functions must also take ±Infinity. */
export interface Symmetric {
  pdf(z: number): number;
  logPdf(z: number): number;
  cdf(z: number): number;
  logCdf(z: number): number;
  quantile(p: number): number;
  draw(rng: Rng): number;
}

/** The functions of location + scale·Z. */
export function locationScale(
  { pdf, logPdf, cdf, logCdf, quantile, draw }: Symmetric,
  location: number,
  scale: number,
): Required<Pick<Definition<number>, keyof Symmetric | 'sf' | 'logSf'>> {
  const logScale = Math.log(scale);
  return {
    pdf(x) {
      const z = (x - location) / scale;
      const density = pdf(z);
      // A small scale can bring back what has underflowed.
      return density > 1e-300 ? density / scale : Math.exp(logPdf(z) - logScale);
    },
    logPdf: (x) => logPdf((x - location) / scale) - logScale,
    cdf: (x) => cdf((x - location) / scale),
    logCdf: (x) => logCdf((x - location) / scale),
    sf: (x) => cdf((location - x) / scale),
    logSf: (x) => logCdf((location - x) / scale),
    quantile: (p) => location + scale * quantile(p),
    draw: (rng) => location + scale * draw(rng),
  };
}
