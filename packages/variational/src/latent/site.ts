import { LOG_ROOT_TWO_PI, fall, inverseMillsRatio, moments, standardLogCdf } from '@finetti/dists/internal';

/** N(t, 1) cut to the positive numbers. */
export interface Site {
  readonly mean: number;
  /** λ(t), which is the mean less t. */
  readonly lift: number;
  readonly variance: number;
}

// Below this, t + λ(t) cancels.
const TAIL = -4;

function tailMoments(t: number): ReturnType<typeof moments> {
  return moments({ mode: 0, distance: -t, low: 0, high: Infinity });
}

export function siteAt(t: number): Site {
  if (t < TAIL) {
    const { offset, variance } = tailMoments(t);
    return { mean: offset, lift: offset - t, variance };
  }
  const lift = inverseMillsRatio(t);
  return { mean: t + lift, lift, variance: 1 - lift * (t + lift) };
}

/** log Φ(t) + λ(t)²/2, the site's own term of the ELBO. */
export function siteTerm(t: number, { mean, lift }: Site): number {
  if (t >= TAIL) return standardLogCdf(t) + (lift * lift) / 2;
  return -Math.log(lift) - LOG_ROOT_TWO_PI + fall(-t, mean);
}
