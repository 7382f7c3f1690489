// Integrates moments whose mass is a log-concave function of one variable, on Gauss-Legendre panels.
import { legendreRule } from '@finetti/linalg/internal';
import { type Moments, mixMoments } from './moments.js';

const POINTS = 32;
/** This far below its peak, the log of the integrand adds nothing. */
export const DROP = 32;
// The error of the rule is near the square of the last Legendre coefficients that it can see.
const COEFFICIENT = 1e-5;
const MOST_ZOOMS = 60;
const MOST_PANELS = 60;

/** The moments at a point. Their mass is the integrand times exp(logWeight). */
type Integrand = (t: number, logWeight: number) => Moments;

interface Panel {
  readonly from: number;
  readonly to: number;
  readonly parts: Moments[];
  readonly top: number;
}

function evaluate(f: Integrand, from: number, to: number): Panel {
  const { nodes, weights } = legendreRule(POINTS);
  const half = (to - from) / 2;
  const parts: Moments[] = [];
  let top = -Infinity;
  for (let i = 0; i < POINTS; i++) {
    parts.push(f(from + half * (1 + nodes[i]), Math.log(half * weights[i])));
    top = Math.max(top, parts[i].logProbability);
  }
  return { from, to, parts, top };
}

/** The size of the last two Legendre coefficients of the mass, beside exp(top). */
function roughness({ parts }: Panel, top: number): number {
  const { nodes } = legendreRule(POINTS);
  let [even, odd] = [0, 0];
  for (let i = 0; i < POINTS; i++) {
    let before = 1;
    let last = nodes[i];
    for (let n = 2; n < POINTS; n++) {
      const next = ((2 * n - 1) * nodes[i] * last - (n - 1) * before) / n;
      before = last;
      last = next;
    }
    const mass = Math.exp(parts[i].logProbability - top);
    even += mass * before;
    odd += mass * last;
  }
  return POINTS * (Math.abs(even) + Math.abs(odd));
}

/** Narrows a panel until the mass fills it. With one peak, the mass lies between the nodes that are negligible. */
function zoom(f: Integrand, from: number, to: number): Panel {
  const { nodes } = legendreRule(POINTS);
  for (let zooms = 0; ; zooms++) {
    const panel = evaluate(f, from, to);
    const matters = panel.parts.map(({ logProbability }) => logProbability >= panel.top - DROP);
    const at = (i: number): number => from + ((to - from) * (1 + nodes[i])) / 2;
    const [first, last] = [matters.indexOf(true), matters.lastIndexOf(true)];
    const [start, end] = [first > 0 ? at(first - 1) : from, last < POINTS - 1 ? at(last + 1) : to];
    if (!(end > start && end - start < (to - from) / 2) || zooms === MOST_ZOOMS) return panel;
    [from, to] = [start, end];
  }
}

/** @param edges - Points around which the integrand changes abruptly. */
export function integrateMoments(f: Integrand, from: number, to: number, edges: readonly number[]): Moments {
  const whole = zoom(f, from, to);
  const inner = edges.filter((t) => t > whole.from && t < whole.to).sort((a, b) => a - b);
  const cuts = [whole.from, ...inner, whole.to];
  const panels = inner.length > 0 ? cuts.slice(1).map((end, i) => evaluate(f, cuts[i], end)) : [whole];
  const top = Math.max(...panels.map((panel) => panel.top));
  // A large logarithm is itself rounded, and no subdivision would smooth that.
  const tolerance = COEFFICIENT + 1e3 * Number.EPSILON * Math.abs(top);
  const parts: Moments[] = [];
  for (const panel of panels) {
    if (panels.length < MOST_PANELS && roughness(panel, top) > tolerance) {
      const middle = (panel.from + panel.to) / 2;
      panels.push(evaluate(f, panel.from, middle), evaluate(f, middle, panel.to));
    } else parts.push(...panel.parts);
  }
  return mixMoments(parts);
}
