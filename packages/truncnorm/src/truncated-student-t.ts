import { InputError, NumericalError } from '@finetti/core';
import { checkNumber, checkOptions, clamp } from '@finetti/core/internal';
import type { Distribution } from '@finetti/dists';
import {
  Student,
  defineDistribution,
  invertCurves,
  momentsAbove,
  sampleStudentFactor,
  truncatedNormal,
} from '@finetti/dists/internal';
import { integrate } from '@finetti/linalg/internal';
import { logStudentMass, smoothReach } from './quadrature/student-interval.js';

export interface TruncatedStudentTOptions {
  /** Any positive number. Infinity gives the normal. */
  df: number;
  /** Of the Student-t before truncation: 0 and 1 by default. */
  location?: number;
  scale?: number;
  /** ±Infinity by default. */
  lower?: number;
  upper?: number;
}

export interface TruncatedStudentT extends Distribution {
  /** The log probability that the Student-t gives to the interval. */
  readonly logMass: number;
}

interface Moments {
  mean: number | undefined;
  variance: number | undefined;
}

/** Of T − mode between two finite offsets from the mode, by quadrature in their inverse hyperbolic sine. */
function boundedMoments(
  student: Student,
  mode: number,
  low: number,
  high: number,
): { mean: number; variance: number } {
  const unit = Math.min(smoothReach(student, mode), high - low);
  const top = student.logPdf(mode);
  const moment = (power: number, about: number): number => {
    const f = (u: number): number => {
      const deviation = Math.sinh(u) - about;
      const logSize = student.logPdf(mode + unit * Math.sinh(u)) - top + Math.log(Math.cosh(u));
      return (
        Math.sign(deviation) ** power * Math.exp(logSize + (power && power * Math.log(Math.abs(deviation))))
      );
    };
    const [lower, upper] = [low, high].map((offset) => clamp(Math.asinh(offset / unit), -700, 700));
    return integrate(f, {
      lower,
      upper,
      breakpoints: [-40, -4, 0, 4, 40],
      tolerance: 1e-12,
      maxIterations: 200,
    }).value;
  };
  const mass = moment(0, 0);
  const mean = moment(1, 0) / mass;
  return { mean: unit * mean, variance: unit * (moment(2, mean) / mass) * unit };
}

function momentsOf(
  student: Student,
  { location, scale, lower, upper }: Required<TruncatedStudentTOptions>,
): Moments {
  const { df } = student;
  if (upper - lower < Infinity) {
    const mode = clamp(location, lower, upper);
    const { mean, variance } = boundedMoments(
      student,
      (mode - location) / scale,
      (lower - mode) / scale,
      (upper - mode) / scale,
    );
    return { mean: clamp(mode + scale * mean, lower, upper), variance: scale * variance * scale };
  }
  const sign = upper === Infinity ? 1 : -1;
  const limit = (sign > 0 ? lower - location : location - upper) / scale;
  if (df <= 1) return { mean: limit === -Infinity ? undefined : sign * Infinity, variance: undefined };
  const { mean, variance } =
    limit === -Infinity
      ? { mean: 0, variance: df > 2 ? df / (df - 2) : Infinity }
      : momentsAbove(student, limit);
  return { mean: clamp(location + sign * scale * mean, lower, upper), variance: scale * variance * scale };
}

/**
 * Student's t distribution cut to an interval. Between two finite limits it has a mean and a variance for every `df`.
 *
 * @example
 * truncatedStudentT({ df: 3, lower: 0 }).mean; // 2√3/π
 */
export function truncatedStudentT(options: TruncatedStudentTOptions): TruncatedStudentT {
  checkOptions('truncatedStudentT', options, ['df', 'location', 'scale', 'lower', 'upper']);
  const { df, location = 0, scale = 1, lower = -Infinity, upper = Infinity } = options;
  checkNumber('df', df, { above: 0, infinite: true });
  checkNumber('location', location);
  checkNumber('scale', scale, { above: 0 });
  if (df === Infinity) return truncatedNormal({ mean: location, sd: scale, lower, upper });
  if (!(checkNumber('lower', lower, { infinite: true }) < checkNumber('upper', upper, { infinite: true }))) {
    throw new InputError(`lower (${lower}) must be below upper (${upper})`);
  }
  const student = new Student(df);
  const logMass = logStudentMass(student, lower, upper, location, scale);
  if (!(logMass > -Infinity))
    throw new NumericalError('in units of scale, the interval is too narrow or too far for a double');

  const logShare = (from: number, to: number): number =>
    logStudentMass(student, from, to, location, scale) - logMass;
  // The smaller side is a ratio of two masses, and the larger follows from it without loss.
  const logSide = (side: number, other: () => number): number =>
    side < -0.5 ? side : 0 + Math.log1p(-Math.exp(other()));
  const curves = {
    logPdf: (x: number): number => student.logPdf((x - location) / scale) - Math.log(scale) - logMass,
    logCdf: (x: number): number =>
      x <= lower ? -Infinity : x >= upper ? 0 : logSide(logShare(lower, x), () => logShare(x, upper)),
    logSf: (x: number): number =>
      x >= upper ? -Infinity : x <= lower ? 0 : logSide(logShare(x, upper), () => logShare(lower, x)),
  };
  const mode = clamp(location, lower, upper);
  const unit = Math.min(scale * smoothReach(student, (mode - location) / scale), upper - lower);

  function invert(logP: number, above: boolean): number {
    const [limit, inwards] = above ? [upper, -1] : [lower, 1];
    // Where the density is still as it is at the limit, this is the answer, and the search only confirms it.
    const near = limit + inwards * Math.exp(logP - curves.logPdf(limit));
    const flat = Math.abs(near - limit) < scale * smoothReach(student, (limit - location) / scale);
    if (flat && Math.abs(near - limit) <= 1e-15 * Math.abs(limit)) return near;
    const start = flat ? near : mode - inwards * Math.min(unit, Math.abs(mode - limit) / 2);
    return invertCurves(curves, logP, above, clamp(start, lower, upper), unit);
  }

  const parameters = { df, location, scale, lower, upper };
  const distribution: Distribution = defineDistribution({
    name: 'truncatedStudentT',
    parameters,
    support: [lower, upper],
    ...momentsOf(student, parameters),
    ...curves,
    invert,
    draw(rng) {
      for (let tries = logMass > -3 ? 100 : 0; tries > 0; tries--) {
        const x = location + scale * rng.normal() * sampleStudentFactor(df, rng);
        if (x >= lower && x <= upper) return x;
      }
      return distribution.quantile(rng.uniform());
    },
  });
  const extended = Object.defineProperties({ logMass }, Object.getOwnPropertyDescriptors(distribution));
  return Object.freeze(extended as TruncatedStudentT);
}
