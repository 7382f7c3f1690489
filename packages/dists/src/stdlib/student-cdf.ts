// Its companion for quantiles is not used: near the centre, that has a relative error of about 1e-16·df/t².
import cdf from '@stdlib/stats-base-dists-t-cdf';

/** For the body of the distribution: t² must not overflow, nor the result underflow. */
export function studentCdf(t: number, df: number): number {
  return cdf(t, df);
}
