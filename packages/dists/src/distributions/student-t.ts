import { checkNumber, checkOptions } from '@finetti/core/internal';
import { sampleStudentFactor } from '../random/gamma.js';
import { studentDistance } from '../special/student-quantile.js';
import { Student } from '../special/student.js';
import { defineDistribution } from './define.js';
import type { Distribution } from './distribution.js';
import { STANDARD_NORMAL } from './normal.js';
import { type Symmetric, locationScale } from './symmetric.js';

function standardStudent(df: number): Symmetric {
  if (df === Infinity) return STANDARD_NORMAL;
  const student = new Student(df);
  return {
    pdf: (t) => Math.exp(student.logPdf(t)),
    logPdf: student.logPdf,
    cdf: (t) => student.cdf(t),
    logCdf: (t) => student.logCdf(t),
    quantile: (p) => -studentDistance(student, p, Math.log(p)),
    quantileOfLog: (logP) => -studentDistance(student, Math.exp(logP), logP),
    draw: (rng) => rng.normal() * sampleStudentFactor(student.df, rng),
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
