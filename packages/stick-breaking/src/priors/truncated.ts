// Ishwaran and James (2001): the sticks of a Pitman-Yor process, of which the last is 1.
import { checkAllocation } from '@finetti/core/internal';
import { logBeta, logRising, sampleLogitBeta } from '@finetti/dists/internal';
import { type Law, checkWork } from './law.js';
import { type Sticks, orderedLaw } from './ordered.js';

export function pitmanYorSticks(c: number, discount: number, components: number): Sticks {
  const [a, last] = [1 - discount, components - 1];
  const b = (h: number): number => c + (h + 1) * discount;
  return {
    components,
    logMoment: (h, n, m) => (h < last ? logBeta(a + n, b(h) + m) - logBeta(a, b(h)) : m > 0 ? -Infinity : 0),
    sampleLogit: (h, n, m, rng) => (h < last ? sampleLogitBeta(a + n, b(h) + m, rng) : Infinity),
  };
}

/** Row g of the table is the law of the number of clusters that the later sticks make of g items. */
type Table = { chance: Float64Array; n: number; width: number };

/** Puts a Beta(1, c) stick in front, when `top` clusters are possible. Its beta-binomial law is a running mean. */
function prependUniformStick({ chance, n, width }: Table, top: number, c: number): void {
  const means = new Float64Array(width);
  means[0] = 1;
  for (let g = 1; g <= n; g++) {
    const [empty, occupied] = [c / (g + c), g / (g + c)];
    for (let t = top; t > 0; t--) {
      const kept = empty * chance[g * width + t];
      chance[g * width + t] = kept + occupied * means[t - 1];
      means[t] = occupied * means[t] + kept;
    }
    means[0] *= occupied;
  }
}

/** The same for any Beta(a, b) stick. */
function prependStick({ chance, n, width }: Table, top: number, a: number, b: number): void {
  const series = (x: number): Float64Array =>
    Float64Array.from({ length: n + 1 }, (_, i) => logRising(x, i) - logRising(1, i));
  const [stop, pass, both] = [series(a), series(b), series(a + b)];
  for (let g = n; g > 0; g--) {
    const row = g * width;
    const empty = Math.exp(pass[g] - both[g]);
    for (let t = 1; t <= top; t++) chance[row + t] *= empty;
    for (let m = 0; m < g; m++) {
      const weight = Math.exp(stop[g - m] + pass[m] - both[g]);
      const from = m * width - 1;
      for (let t = Math.min(top, m + 1); t > 0; t--) chance[row + t] += weight * chance[from + t];
    }
  }
}

function countPmf(n: number, c: number, discount: number, components: number): Float64Array {
  const width = Math.min(n, components) + 1;
  const steps = components * n * (discount === 0 ? width : (n * (width + 40)) / 4);
  const cure = 'use fewer components, pitmanYor or pitmanYorMultinomial';
  checkWork(`the cluster count of ${n} items on ${components} sticks`, steps, cure);
  checkAllocation('the table of cluster counts', (n + 1) * width, cure);
  const table = { chance: new Float64Array((n + 1) * width), n, width };
  for (let g = 0; g <= n; g++) table.chance[g * width + Math.min(g, 1)] = 1;
  for (let h = components - 1; h > 0; h--) {
    const top = Math.min(n, components - h + 1);
    if (discount === 0) prependUniformStick(table, top, c);
    else prependStick(table, top, 1 - discount, c + h * discount);
  }
  const pmf = new Float64Array(n + 1);
  pmf.set(table.chance.subarray(n * width));
  return pmf;
}

export function truncatedLaw(c: number, discount: number, components: number): Law {
  return orderedLaw(pitmanYorSticks(c, discount, components), (n) => countPmf(n, c, discount, components));
}
