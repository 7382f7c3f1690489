// An arm is the curve exp(−t(c + t/2)) for t from 0 to w: the normal density from c ≥ 0 outwards, over φ(c).
// Measuring from the arm's own start keeps every digit, however remote or narrow it is.
import { legendreRule } from '@finetti/linalg/internal';
import { standardQuantileOfLog } from '../special/normal-quantile.js';
import { millsRatio, millsRemainder, standardLogCdf } from '../special/normal.js';

/** How far the logarithm of the curve has fallen at t. */
export function fall(c: number, t: number): number {
  return t * (c + t / 2);
}

/** The area under an arm that falls by less than 0.1. Here c may be negative. */
function shortArea(c: number, w: number): number {
  const { nodes, weights } = legendreRule(6);
  let sum = 0;
  for (let i = 0; i < 6; i++) sum += weights[i] * Math.exp(-fall(c, (w * (1 + nodes[i])) / 2));
  return (sum * w) / 2;
}

export function armArea(c: number, w: number): number {
  if (w === 0) return 0;
  const drop = fall(c, w);
  if (drop > 40) return millsRatio(c);
  return drop < 0.1 ? shortArea(c, w) : millsRatio(c) - Math.exp(-drop) * millsRatio(c + w);
}

/** The area, and the means of t and t². */
export interface ArmMoments {
  area: number;
  first: number;
  second: number;
}

function endlessMoments(c: number): ArmMoments {
  const area = millsRatio(c);
  if (c < 4) return { area, first: 1 / area - c, second: 1 - c * (1 / area - c) };
  const r2 = millsRemainder(c, 2);
  return { area, first: 1 / (c + r2), second: r2 / (c + r2) };
}

export function armMoments(c: number, w: number): ArmMoments {
  if (w === 0) return { area: 0, first: 0, second: 0 };
  const drop = fall(c, w);
  if (drop > 50) return endlessMoments(c);
  if (drop < 1) {
    const { nodes, weights } = legendreRule(12);
    let [sum, first, second] = [0, 0, 0];
    for (let i = 0; i < 12; i++) {
      const t = (w * (1 + nodes[i])) / 2;
      const term = weights[i] * Math.exp(-fall(c, t));
      sum += term;
      first += term * t;
      second += term * t * t;
    }
    return { area: (sum * w) / 2, first: first / sum, second: second / sum };
  }
  const whole = endlessMoments(c);
  const beyond = endlessMoments(c + w);
  const cut = (Math.exp(-drop) * beyond.area) / whole.area;
  return {
    area: whole.area * (1 - cut),
    first: (whole.first - cut * (w + beyond.first)) / (1 - cut),
    second: (whole.second - cut * (w * w + 2 * w * beyond.first + beyond.second)) / (1 - cut),
  };
}

/** Whether `shortDistance` applies. */
export function isShort(c: number, area: number): boolean {
  return area * (Math.abs(c) + 1) < 0.08;
}

/** The t up to which the area is `area`, by Newton's method. Here c may be negative. */
export function shortDistance(c: number, area: number): number {
  let t = area;
  for (let i = 0, step = Infinity; i < 6 && Math.abs(step) > 1e-8 * t; i++) {
    step = (area - shortArea(c, t)) * Math.exp(fall(c, t));
    t += step;
  }
  return t;
}

/** The t that splits an arm's area into `inner` and `outer`. Both are given, since either may be tiny. */
export function armQuantile(c: number, w: number, inner: number, outer: number): number {
  if (isShort(c, inner)) return Math.min(shortDistance(c, inner), w);
  const whole = millsRatio(c);
  const beyond = w === Infinity ? 0 : Math.exp(-fall(c, w)) * millsRatio(c + w);
  const drop = -Math.log((outer + beyond) / whole);
  if (drop === Infinity) return Math.min(w, 750 / (c + 19));
  if (c < 5) return Math.min(-standardQuantileOfLog(standardLogCdf(-c) - drop) - c, w);
  // The function is convex, so Newton's steps shrink steadily.
  let t = (2 * drop) / (c + Math.hypot(c, Math.sqrt(2 * drop)));
  for (let i = 0, step = Infinity; i < 10 && Math.abs(step) > 1e-8 * t; i++) {
    const mills = millsRatio(c + t);
    step = (drop - fall(c, t) + Math.log(mills / whole)) * mills;
    t += step;
  }
  return Math.min(t, w);
}
