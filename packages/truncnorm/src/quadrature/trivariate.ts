import { standardCdf } from '@finetti/dists/internal';
import { integrate } from '@finetti/linalg/internal';
import { bivariateCdf } from './bivariate.js';

/**
 * P(X ≤ b) for three standard normals, where r[i] is the correlation of the two other than i, to an absolute
 * error of about 1e-14. Plackett's (1954) path lets the two smaller correlations grow from 0.
 */
export function trivariateCdf(b: readonly number[], r: readonly number[]): number {
  const far = b.findIndex((x) => Math.abs(x) > 39);
  if (far >= 0) return b[far] < 0 ? 0 : bivariateCdf(b[(far + 1) % 3], b[(far + 2) % 3], r[far]);
  const sizes = r.map(Math.abs);
  const i = sizes.indexOf(Math.max(...sizes));
  const slope = (j: number, k: number, t: number): number => {
    const [p, q, s] = [t * r[k], t * r[j], r[i]];
    const left = (1 - p) * (1 + p);
    const determinant = Math.max(left * (1 - s) * (1 + s) - (q - p * s) ** 2, Number.MIN_VALUE);
    const u =
      (b[k] * left - b[i] * (q - p * s) - b[j] * (s - p * q)) / Math.sqrt(left) / Math.sqrt(determinant);
    const density =
      Math.exp(-((b[i] - p * b[j]) ** 2 / left + b[j] ** 2) / 2) / (2 * Math.PI * Math.sqrt(left));
    return r[k] * density * standardCdf(u);
  };
  const [j, k] = [(i + 1) % 3, (i + 2) % 3];
  // Near singularity all that matters lies just below t = 1, which t = 1 − s⁴ spreads out.
  const path = integrate((s) => 4 * s ** 3 * (slope(j, k, 1 - s ** 4) + slope(k, j, 1 - s ** 4)), {
    lower: 0,
    upper: 1,
    tolerance: 1e-13,
    absoluteTolerance: 1e-15,
    maxIterations: 100,
  });
  return standardCdf(b[i]) * bivariateCdf(b[j], b[k], r[i]) + path.value;
}
