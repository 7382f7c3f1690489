import type { Distribution } from '../distributions/distribution.js';

export const MEASURES = [
  'body',
  'pdf',
  'logPdf',
  'cdf',
  'logCdf',
  'sf',
  'logSf',
  'quantile',
  'inverseSf',
  'inverseLogCdf',
  'inverseLogSf',
];

const relative = (got: number, wanted: number, floor = 1e-300) =>
  got === wanted ? 0 : Math.abs(got - wanted) / Math.max(Math.abs(wanted), floor);

/** The error of each function, as docs/accuracy.md defines it, at a point [x, log pdf, log cdf, log sf]. */
export function errorsAt(d: Distribution, [x, logPdf, logCdf, logSf]: number[]): Record<string, number> {
  const errors = { logPdf: relative(d.logPdf(x), logPdf, 1), pdf: relative(d.pdf(x), Math.exp(logPdf)) };
  for (const [plain, log, inverse, logInverse, logP, side] of [
    ['cdf', 'logCdf', 'quantile', 'inverseLogCdf', logCdf, 1],
    ['sf', 'logSf', 'inverseSf', 'inverseLogSf', logSf, -1],
  ] as const) {
    errors[plain] = relative(d[plain](x), Math.exp(logP));
    errors[log] = relative(d[log](x), logP);
    if (logP > -1e-3 || logP === -Infinity) continue;
    // How far the log tail moves when x moves by 1.
    const hazard = Math.exp(logPdf - logP);
    const miss = (got: number, size: number) =>
      got === x ? 0 : Math.min(relative(got, x), logP < -1e12 ? 1 : (Math.abs(got - x) * hazard) / size);
    // A level that is a step of a discrete tail could round to either side, so it is moved a little into the step.
    const level = 'pmf' in d ? logP - side * Math.min(hazard / 2, 1e-9 * -logP) : logP;
    errors[logInverse] = miss(d[logInverse](level), Math.max(1, -logP));
    if (logP > -690) errors[inverse] = miss(d[inverse](Math.exp(level)), 1);
  }
  return {
    ...errors,
    body: Math.min(logCdf, logSf) > Math.log(1e-3) ? Math.max(...Object.values(errors)) : 0,
  };
}
