import { checkNumber, checkOptions } from '@finetti/core/internal';
import { findRoot } from '@finetti/linalg/internal';
import { defineDistribution } from '../distributions/define.js';
import type { Distribution } from '../distributions/distribution.js';
import { locationScale } from '../distributions/symmetric.js';
import { Student } from '../special/student.js';
import { type Selection, leanOf, marginOf, selectionMoments } from './selection.js';
import { lowerTail } from './tails.js';

export interface SkewNormalParameters {
  /** 0 by default. It is the mean only if `shape` is 0. */
  location?: number;
  /** 1 by default. */
  scale?: number;
  /** The slant, 0 by default. A positive one lengthens the right tail, and ±Infinity leaves only one half. */
  shape?: number;
  /** The τ of the extended family, 0 by default. */
  extension?: number;
}

export interface SkewTParameters extends SkewNormalParameters {
  /** Any positive number. Infinity gives the skew-normal. */
  df: number;
}

export interface SkewDistribution<Moment extends number | undefined = number | undefined>
  extends Distribution<Moment>, Readonly<Required<SkewTParameters>> {
  readonly mode: number;
}

/** The zero of the log density's slope, which lies on the side of 0 that the slant points to. */
function modeOf(selection: Selection): number {
  const { student, slant, extension } = selection;
  const side = Math.sign(slant);
  if (Math.abs(slant) > 1e150) return side * Math.max(-extension, 0);
  const { df } = student;
  const given = new Student(df + 1);
  const margin = marginOf(selection);
  const slope = (distance: number): number => {
    const z = side * distance;
    const ratio = (z && student.shrink(z) / z) || 1;
    const stretch = ratio * Math.sqrt(1 + 1 / df);
    const turn = slant - (margin(z) * ratio * z * ratio) / df;
    return side * (given.hazard(margin(z) * stretch) * turn - z * stretch) || 0;
  };
  if (!(slope(0) > 0)) return 0;
  let upper = Math.max(-2 * extension, 1);
  while (slope(upper) > 0 && upper < 1e300) upper *= 4;
  return side * (slope(upper) > 0 ? upper : findRoot(slope, { lower: 0, upper }).x);
}

export function defineSkew(name: string, parameters: SkewTParameters): SkewDistribution {
  const { location = 0, scale = 1, shape = 0, extension = 0, df } = parameters;
  checkNumber('location', location);
  checkNumber('scale', scale, { above: 0 });
  checkNumber('shape', shape, { infinite: true });
  checkNumber('extension', extension);
  checkNumber('df', df, { above: 0, infinite: true });
  const selection = { student: new Student(df), slant: shape, extension };
  const [below, above] = [shape, -shape].map((slant) =>
    locationScale(lowerTail({ ...selection, slant }), location, scale),
  );
  const { sine, cosine } = leanOf(shape);
  const moments = selectionMoments(selection);
  const variance =
    moments && (cosine && cosine * moments.spread * cosine) + (sine && sine * moments.variance * sine);
  const end = location - sine * scale * extension;
  const distribution = defineDistribution({
    name,
    parameters: { location, scale, shape, ...(name === 'skewT' && { df }), ...(extension && { extension }) },
    support: [shape === Infinity ? end : -Infinity, shape === -Infinity ? end : Infinity],
    mean: moments && location + scale * (sine && sine * moments.mean),
    variance: variance && scale * variance * scale,
    ...below,
    sf: above.sf,
    logSf: above.logSf,
    invert: (logP, upper) => (upper ? above : below).invert(logP, upper),
    invertPlain: (p, upper) => (upper ? above : below).invertPlain(p, upper),
  });
  const own = {
    location,
    scale,
    shape,
    extension,
    df,
    get mode(): number {
      return location + scale * modeOf(selection);
    },
  };
  return Object.freeze(
    Object.defineProperties(own, Object.getOwnPropertyDescriptors(distribution)),
  ) as SkewDistribution;
}

/**
 * The skew-normal distribution of Azzalini (1985), with density 2·φ(z)·Φ(shape·z)/scale at z = (x − location)/scale.
 *
 * @example
 * skewNormal({ shape: 1 }).cdf(-8); // 3.87e-31
 */
export function skewNormal(parameters: SkewNormalParameters = {}): SkewDistribution<number> {
  checkOptions('skewNormal', parameters, ['location', 'scale', 'shape', 'extension']);
  return defineSkew('skewNormal', { ...parameters, df: Infinity }) as SkewDistribution<number>;
}

/**
 * The skew-t distribution of Azzalini and Capitanio (2003): a skew-normal over √(χ²/df).
 *
 * @example
 * skewT({ shape: 3, df: 4 }).quantile(1e-10); // −76.04
 */
export function skewT(parameters: SkewTParameters): SkewDistribution {
  checkOptions('skewT', parameters, ['location', 'scale', 'shape', 'df', 'extension']);
  return defineSkew('skewT', parameters);
}
