// The lower tail of a standard skew-normal or skew-t. The upper tail is the lower one of the opposite slant.
import type { Symmetric } from '../distributions/symmetric.js';
import { logCdfGivenBelow } from '../special/bivariate.js';
import { invertCurves } from '../special/invert-tail.js';
import { log1mExp } from '../special/log-space.js';
import { standardCdf, standardPdf } from '../special/normal.js';
import { roughDistance } from '../special/student-quantile.js';
import { Wedge } from '../special/wedge.js';
import { type Selection, drawAlong, drawSelection, leanOf, selectionLogDensity } from './selection.js';

type Tail = Pick<Symmetric, 'cdf' | 'logCdf'> & {
  /** Roughly the quantile of exp(logP). */
  guess(logP: number): number;
};

function plainTail({ student, slant }: Selection): Tail {
  const steep = Math.abs(slant) === Infinity;
  const wedge = new Wedge(student, Math.abs(slant));
  const short = (h: number): number => (steep ? 0 : wedge.value(h));

  function cdf(z: number): number {
    if (z <= 0) return slant >= 0 ? short(-z) : 2 * student.cdf(z) - short(-z);
    return slant >= 0 ? 2 * student.center(z) + short(z) : 1 - short(z);
  }

  function logCdf(z: number): number {
    if (z <= 0 && slant >= 0) return steep ? -Infinity : wedge.logValue(-z);
    if (slant < 0 && z > 0) return 0 + Math.log1p(-short(z));
    const p = cdf(z);
    if (p > 0.9)
      return 0 + Math.log1p(-(z > 0 ? 2 * student.cdf(-z) - short(z) : 2 * student.center(-z) + short(-z)));
    if (p > 1e-290 || z > 0) return Math.log(p);
    const whole = student.logCdf(z);
    // The wedge is at most the whole tail, whatever the rounding of two huge logarithms says.
    return whole + Math.log(2 - (steep ? 0 : Math.min(Math.exp(wedge.logValue(-z) - whole) || 0, 1)));
  }

  // Each side of 0 is taken for a half of the symmetric distribution, narrowed on the short side.
  const below = Math.atan2(1, slant) / Math.PI;
  const logBelow = Math.log(2 * below);
  const { cosine } = leanOf(Math.max(slant, 0));
  function guess(logP: number): number {
    if (logP - logBelow < -Math.LN2) return -cosine * roughDistance(student, logP - logBelow);
    const gain = (Math.exp(logP) - below) / (2 * (1 - below));
    return gain < 1e-3 ? gain / student.peak : roughDistance(student, Math.log(0.5 - gain));
  }
  return { cdf, logCdf, guess };
}

function extendedTail({ student, slant, extension }: Selection): Tail {
  function logCdf(z: number): number {
    if (!Number.isFinite(z)) return z > 0 ? 0 : z;
    const value = logCdfGivenBelow(student, z, extension, -slant);
    return value < -0.5 ? value : log1mExp(Math.min(logCdfGivenBelow(student, -z, extension, slant), -0.1));
  }
  const { sine } = leanOf(slant);
  return {
    cdf: (z) => Math.exp(logCdf(z)),
    logCdf,
    guess: (logP) => sine * Math.max(-extension, 0) - (sine > 0.9 ? 0 : roughDistance(student, logP)),
  };
}

export function lowerTail(selection: Selection): Symmetric {
  const { student, slant, extension } = selection;
  const { cdf, logCdf, guess } = extension === 0 ? plainTail(selection) : extendedTail(selection);
  const logDensity = selectionLogDensity(selection, 1);
  const logPdf = (z: number): number => logDensity(z, 0);
  const lean = leanOf(slant);
  const isSkewNormal = student.df === Infinity && extension === 0 && lean.cosine > 0;
  const curves = { logPdf, logCdf, logSf: logCdf };
  // At 0 the cdf turns on the scale of the cosine; without one, it starts there.
  const unit = Math.min(Math.sqrt(student.df), extension === 0 && slant > 0 ? lean.cosine : 1);
  const quantileOfLog = (logP: number): number => invertCurves(curves, logP, false, guess(logP), unit);

  /** Halley's method on log F, which is concave. It nearly always settles within three steps. */
  function skewNormalQuantile(p: number): number {
    const logP = Math.log(p);
    for (let count = 0, z = guess(logP); count < 6 && p > 1e-280; count++) {
      const [probability, skewing] = [cdf(z), standardCdf(slant * z)];
      const slope = (2 * standardPdf(z) * skewing) / probability;
      const bend = (slant * standardPdf(slant * z)) / skewing - z - slope;
      const newton = Math.log(p / probability) / slope;
      z += newton / (1 + (newton * bend) / 2);
      if (Math.abs(newton) * (slope + Math.abs(bend) + Math.abs(slant * (1 - skewing))) < 1e-5) return z;
    }
    return quantileOfLog(logP);
  }

  return {
    pdf: isSkewNormal
      ? (z) => 2 * standardPdf(z) * standardCdf(slant && slant * z)
      : (z) => Math.exp(logPdf(z)),
    logPdf,
    cdf,
    logCdf,
    quantile: isSkewNormal ? skewNormalQuantile : (p) => quantileOfLog(Math.log(p)),
    quantileOfLog,
    draw(rng) {
      const { selector, stretch } = drawSelection(selection, rng);
      return drawAlong(selector, stretch * rng.normal(), lean);
    },
  };
}
