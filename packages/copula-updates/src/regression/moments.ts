// The mean and sd of the response, by quadrature over its initial score z. The recursion gives both the cdf and the
// density at a node, so between two nodes the density is the parabola with those ends and the right mass.
import { standardCdf, standardLogPdf } from '@finetti/dists/internal';
import type { Margin } from '../recursion/margins.js';
import type { Responses } from './conditioned.js';

const FIRST_NODES = [-1000, -40, -12, -7, -5, -4, -3, -2, -1, 0, 1, 2, 3, 4, 5, 7, 12, 40, 1000];
// Each splits, for each point, the interval in which the density is furthest from a line.
const SPLITS = 45;
const NO_MASS = 1e-14;
// The three-point Gauss–Legendre rule on [0, 1].
const RULE = [
  [0.1127016653792583, 5 / 18],
  [0.5, 8 / 18],
  [0.8872983346207417, 5 / 18],
];

/** The cdf and the density of z at a node, for each order and then on average. */
interface Node {
  z: number;
  cdf: number[];
  density: number[];
}

function evaluate(responses: Responses, scores: Float64Array): Node[] {
  const outcomes = responses.byOrder(scores);
  return Array.from(scores, (z, p) => {
    const withAverage = (values: number[]): number[] => [...values, responses.average(p, (m) => values[m])];
    return {
      z,
      cdf: withAverage(outcomes.map((outcome) => standardCdf(outcome.scores[p]))),
      density: withAverage(outcomes.map((outcome) => Math.exp(outcome.logRatios[p] + standardLogPdf(z)))),
    };
  });
}

function worstMiddle(nodes: Node[]): number {
  const m = nodes[0].cdf.length - 1;
  let worst = { middle: 0, miss: -1 };
  for (let k = 1; k < nodes.length; k++) {
    const [a, b] = [nodes[k - 1], nodes[k]];
    const width = b.z - a.z;
    const mass = b.cdf[m] - a.cdf[m];
    // A peak can hide between ends that happen to give the right mass, so mass itself counts a little.
    const miss = width * (Math.abs(mass - (width * (a.density[m] + b.density[m])) / 2) + 0.02 * mass);
    if (miss > worst.miss) worst = { middle: a.z + width / 2, miss };
  }
  return worst.middle;
}

/** Each order's first two moments of the values `toValue(z)`. */
function integrate(nodes: Node[], toValue: (z: number) => number): [Float64Array, Float64Array] {
  const orders = nodes[0].cdf.length - 1;
  const [first, second] = [new Float64Array(orders), new Float64Array(orders)];
  for (let k = 1; k < nodes.length; k++) {
    const [a, b] = [nodes[k - 1], nodes[k]];
    if (b.cdf[orders] - a.cdf[orders] < NO_MASS) continue;
    for (const [t, weight] of RULE) {
      const y = toValue(a.z + t * (b.z - a.z));
      for (let m = 0; m < orders; m++) {
        const ends = a.density[m] * (1 - t) * (1 - 3 * t) + b.density[m] * t * (3 * t - 2);
        const mass = weight * ((b.z - a.z) * ends + 6 * t * (1 - t) * (b.cdf[m] - a.cdf[m]));
        first[m] += mass * y;
        second[m] += mass * y * y;
      }
    }
  }
  return [first, second];
}

/** For a discrete response, the same as sums over its values. */
function sum(
  responses: Responses,
  levels: number,
  toValue: (z: number) => number,
): [Float64Array, Float64Array][] {
  const zeros = (): Float64Array => new Float64Array(responses.mixture.orders.length);
  const sums = Array.from(responses.points, (): [Float64Array, Float64Array] => [zeros(), zeros()]);
  const below = sums.map(zeros);
  for (let level = 0; level < levels; level++) {
    responses.byOrder(new Float64Array(sums.length).fill(level)).forEach(({ scores }, m) => {
      sums.forEach(([first, second], p) => {
        const mass = standardCdf(scores[p]) - below[p][m];
        below[p][m] += mass;
        first[m] += mass * toValue(level);
        second[m] += mass * toValue(level) ** 2;
      });
    });
  }
  return sums;
}

function quadrature(responses: Responses, toValue: (z: number) => number): [Float64Array, Float64Array][] {
  const count = responses.points.length;
  const first = FIRST_NODES.map((z) => evaluate(responses, new Float64Array(count).fill(z)));
  const grids = Array.from(responses.points, (p) => first.map((nodes) => nodes[p]));
  for (let split = 0; split < SPLITS; split++) {
    evaluate(responses, Float64Array.from(grids, worstMiddle)).forEach((node, p) => {
      grids[p].splice(
        grids[p].findIndex(({ z }) => z > node.z),
        0,
        node,
      );
    });
  }
  return grids.map((nodes) => integrate(nodes, toValue));
}

export function moments(
  responses: Responses,
  margin: Margin,
): Record<'mean' | 'sd' | 'meanError' | 'sdError', Float64Array> {
  const levels = margin.probabilities?.length;
  // Values are centred and scaled, so that their squares neither cancel nor overflow.
  const centre = margin.fromScore(0);
  const scale = margin.fromScore(levels ? levels - 1 : 1) - centre || 1;
  const toValue = (z: number): number => (margin.fromScore(z) - centre) / scale;
  const each = levels ? sum(responses, levels, toValue) : quadrature(responses, toValue);
  const [mean, sd, meanError, sdError] = [0, 1, 2, 3].map(() => new Float64Array(each.length));
  each.forEach(([first, second], p) => {
    const middle = responses.average(p, (m) => first[m]);
    const square = (m: number): number => second[m] - middle * (2 * first[m] - middle);
    const spread = Math.sqrt(Math.max(responses.average(p, square), 0));
    mean[p] = centre + scale * middle;
    sd[p] = scale * spread;
    meanError[p] = scale * responses.error(p, (m) => first[m]);
    sdError[p] = spread && (scale * responses.error(p, square)) / (2 * spread);
  });
  return { mean, sd, meanError, sdError };
}
