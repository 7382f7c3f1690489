import { checkNumber, checkOptions } from '@finetti/core/internal';
import { sampleStudentFactor } from '../random/gamma.js';
import { continuedFraction } from '../special/fraction.js';
import { type LogTail, invertTail } from '../special/invert-tail.js';
import { log1mExp, log1pSquare } from '../special/log-space.js';
import { standardQuantileOfLog } from '../special/normal-quantile.js';
import { standardCdf } from '../special/normal.js';
import { studentLogDensity } from '../special/stirling.js';
import { studentCdf } from '../stdlib/student-cdf.js';
import { STANDARD_CAUCHY } from './cauchy.js';
import { defineDistribution } from './define.js';
import type { Distribution } from './distribution.js';
import { STANDARD_NORMAL } from './normal.js';
import { type Symmetric, locationScale } from './symmetric.js';

// Beyond this distance from 0, the tail comes from a continued fraction in logs.
const FAR = 6;
// From here on, the body is normal to the last digit.
const NORMAL_DF = 1e19;

function standardStudent(df: number): Symmetric {
  if (df === Infinity) return STANDARD_NORMAL;
  // Here stdlib's cdf takes an arcsine next to 1, and loses half its digits near the centre.
  if (df === 1) return STANDARD_CAUCHY;
  const a = df / 2;
  const root = Math.sqrt(df);
  const logPdf = studentLogDensity(df, 1);
  const bodyCdf = (t: number): number => (df < NORMAL_DF ? studentCdf(t, df) : standardCdf(t));

  /** P(T > t) = f(t)·(1/t + t/df)·₂F₁(1, ½; a + 1; −df/t²). Gauss's fraction for it has only positive terms. */
  function farTail(t: number): LogTail {
    const w = df / t / t;
    const term = (k: number): number => (k / 2) * (w / (a + k)) * ((a + (k - 1) / 2) / (a + (k - 1)));
    const fraction = continuedFraction(term, () => 1);
    // The slope is t·f(t) over the tail. Its factor 1/(1/t² + 1/df) is written so as not to overflow.
    const slope = fraction * (w < 1 ? df / (1 + w) : (t * t) / (1 + 1 / w));
    const shrink = w < 1 ? Math.log(root) - Math.log1p(w) / 2 : Math.log(t) - Math.log1p(1 / w) / 2;
    return { value: logPdf(0) - a * log1pSquare(t, root) + shrink - Math.log(slope), slope: -slope };
  }

  function tail(t: number): LogTail {
    if (t > FAR) return farTail(t);
    const value = Math.log(bodyCdf(-t));
    return { value, slope: -t * Math.exp(logPdf(t) - value) };
  }

  const lowerCdf = (t: number): number => (t < -FAR ? Math.exp(farTail(-t).value) : bodyCdf(t));

  /** The t ≥ 0 with P(T > t) = p. */
  function distance(p: number, logP: number): number {
    // Next to ½, the cdf has too few digits of t to search on, and its series can be inverted instead.
    const linear = (0.5 - p) / Math.exp(logPdf(0));
    const [u, v] = [linear ** 2, (linear / root) ** 2];
    if (u + v < 1e-5) return linear * (1 + ((u + v) / 6) * (1 + (7 * u + v) / 20));
    // Right as df grows, and of the right order far into a tail.
    const start = root * Math.sqrt(Math.expm1(standardQuantileOfLog(logP) ** 2 / df));
    return invertTail(tail, logP, true, start);
  }

  return {
    pdf: (t) => Math.exp(logPdf(t)),
    logPdf,
    cdf: (t) => (t > 0 ? 1 - lowerCdf(-t) : lowerCdf(t)),
    logCdf: (t) => (t > 0 ? log1mExp(tail(t).value) : tail(-t).value),
    quantile: (p) => -distance(p, Math.log(p)),
    quantileOfLog: (logP) => -distance(Math.exp(logP), logP),
    draw: (rng) => rng.normal() * sampleStudentFactor(df, rng),
  };
}

/** The variance of a standard Student-t. */
function studentVariance(df: number): number | undefined {
  if (df > 2) return df === Infinity ? 1 : df / (df - 2);
  return df > 1 ? Infinity : undefined;
}

/**
 * Student's t distribution, with density proportional to (1 + z²/df)^(−(df + 1)/2) at z = (x − location)/scale.
 * `df` need not be whole, and Infinity gives the normal.
 *
 * @example
 * studentT({ df: 4 }).quantile(0.975); // 2.776
 */
export function studentT(parameters: { df: number; location?: number; scale?: number }): Distribution {
  checkOptions('studentT', parameters, ['df', 'location', 'scale']);
  const { df, location = 0, scale = 1 } = parameters;
  checkNumber('df', df, { above: 0, infinite: true });
  checkNumber('location', location);
  checkNumber('scale', scale, { above: 0 });
  const variance = studentVariance(df);
  return defineDistribution({
    name: 'studentT',
    parameters: { df, location, scale },
    mean: df > 1 ? location : undefined,
    variance: variance && variance * scale * scale,
    ...locationScale(standardStudent(df), location, scale),
  });
}
