import { checkNumber, checkOptions } from '@finetti/core/internal';

/** ∫ f ≈ Σ weights[i] · f(nodes[i]). */
export interface QuadratureRule {
  readonly nodes: Float64Array;
  readonly weights: Float64Array;
}

// The cost grows as n², and is about a second here.
const MAX_NODES = 10_000;
const MAX_CACHED = 256;
const cache = /* @__PURE__ */ new Map<number, QuadratureRule>();

/** Pₙ(x) and its derivative, by the three-term recurrence. */
function legendre(n: number, x: number): [value: number, slope: number] {
  let before = 1;
  let value = x;
  for (let k = 2; k <= n; k++) {
    const next = ((2 * k - 1) * x * value - (k - 1) * before) / k;
    before = value;
    value = next;
  }
  return [value, (n * (before - x * value)) / ((1 - x) * (1 + x))];
}

/** The n-point rule on [−1, 1], nodes ascending. The arrays are shared: do not change them. */
export function legendreRule(n: number): QuadratureRule {
  const known = cache.get(n);
  if (known) return known;
  const rule = { nodes: new Float64Array(n), weights: new Float64Array(n) };
  for (let i = 0; 2 * i < n; i++) {
    // From Tricomi's approximation, four Newton steps reach rounding for every n.
    let x = 2 * i + 1 === n ? 0 : (1 - (n - 1) / (8 * n ** 3)) * Math.cos((Math.PI * (i + 0.75)) / (n + 0.5));
    for (let step = 0; step < 4; step++) {
      const [value, slope] = legendre(n, x);
      x -= value / slope;
    }
    rule.nodes[i] = -x;
    rule.nodes[n - 1 - i] = x;
    rule.weights[i] = rule.weights[n - 1 - i] = 2 / ((1 - x) * (1 + x) * legendre(n, x)[1] ** 2);
  }
  if (n <= MAX_CACHED) cache.set(n, rule);
  return rule;
}

/**
 * The n-point Gauss-Legendre rule, which is exact for polynomials of degree below 2n.
 *
 * @param options - Finite limits, −1 and 1 by default.
 */
export function gaussLegendre(n: number, options: { lower?: number; upper?: number } = {}): QuadratureRule {
  checkNumber('n', n, { integer: true, min: 1, max: MAX_NODES });
  checkOptions('gaussLegendre', options, ['lower', 'upper']);
  const lower = checkNumber('lower', options.lower ?? -1);
  const upper = checkNumber('upper', options.upper ?? 1);
  const [center, half] = [upper / 2 + lower / 2, upper / 2 - lower / 2];
  const { nodes, weights } = legendreRule(n);
  return { nodes: nodes.map((x) => center + half * x), weights: weights.map((w) => half * w) };
}
