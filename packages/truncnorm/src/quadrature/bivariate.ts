// Genz (2004), section 2. These formulas have an absolute error of about 1e-15, and no relative guarantee.
import { ROOT_TWO_PI, standardCdf } from '@finetti/dists/internal';
import { legendreRule } from '@finetti/linalg/internal';

/** The integral of f from 0 to `end`. */
function fixedRule(points: number, end: number, f: (x: number) => number): number {
  const { nodes, weights } = legendreRule(points);
  let sum = 0;
  for (let i = 0; i < points; i++) sum += weights[i] * f((end * (1 + nodes[i])) / 2);
  return (sum * end) / 2;
}

/** 2π times what P(X > h, Y > k) lacks of its value at correlation 1, where a² = 1 − r². */
function shortfall(h: number, k: number, a: number): number {
  if (a === 0) return 0;
  const [b, q] = [Math.abs(h - k), h * k];
  const [c, d] = [(4 - q) / 8, (12 - q) / 16];
  const e = 1 - (d * b * b) / 5;
  const lead =
    a * Math.exp(-((b / a) ** 2 + q) / 2) * (1 - (c * (b * b - a * a) * e) / 3 + (c * d * a ** 4) / 5);
  const middle =
    q < -100 ? 0 : ROOT_TWO_PI * Math.exp(-q / 2) * standardCdf(-b / a) * b * (1 - (c * b * b * e) / 3);
  const rest = fixedRule(20, a, (x) => {
    const s = Math.sqrt((1 - x) * (1 + x));
    const exponent = -((b / x) ** 2 + q) / 2;
    const series = 1 + c * x * x * (1 + d * x * x);
    return Math.exp(exponent - (q * (1 - s)) / (2 * (1 + s))) / s - Math.exp(exponent) * series;
  });
  return lead - middle + rest;
}

/** P(X ≤ x, Y ≤ y) for standard normals with correlation r. */
export function bivariateCdf(x: number, y: number, r: number): number {
  if (Math.max(Math.abs(x), Math.abs(y)) > 39) return standardCdf(Math.min(x, y));
  const size = Math.abs(r);
  if (size < 0.925) {
    const integral = fixedRule(size < 0.3 ? 6 : size < 0.75 ? 12 : 20, Math.asin(r), (angle) => {
      const s = Math.sin(angle);
      return Math.exp((x * y * s - (x * x + y * y) / 2) / ((1 - s) * (1 + s)));
    });
    return standardCdf(x) * standardCdf(y) + integral / (2 * Math.PI);
  }
  const gap = shortfall(-x, r > 0 ? -y : y, Math.sqrt((1 - r) * (1 + r))) / (2 * Math.PI);
  return r > 0 ? standardCdf(Math.min(x, y)) - gap : Math.max(0, standardCdf(x) - standardCdf(-y)) + gap;
}
