import { readFileSync } from 'node:fs';
import { expectWithinError } from '#testing/close';
import * as sb from '../index.js';
import { expectPosterior } from './mixtures.js';

const reference = JSON.parse(
  readFileSync(new URL('../mixture/fixtures/reference.json', import.meta.url), 'utf8'),
);
const padded = (pmf: number[]): number[] => Array.from({ length: 9 }, (_, k) => pmf[k - 1] ?? 0);

/** One of the 12 fits of "mixture-enumeration". */
export function expectReference(index: number, options: sb.MixtureOptions): void {
  const { input, expected } = reference['mixture-enumeration'];
  const [{ data, base, prior: given }, exact] = [input.fits[index], expected[index]];
  const prior = JSON.parse(
    JSON.stringify({
      type: given.type === 'dirichlet' ? 'dirichletProcess' : given.type,
      concentration: given.cPrior ? { type: 'gamma', ...given.cPrior } : given.c,
      ...{ discount: given.sigma, tilt: given.kappa, components: given.H },
    }),
  );
  const { y, at } = input.data[data];
  const fit = sb.fitMixture(y, { prior, base: input.bases[base], ...options });
  expectPosterior(fit, { pmf: padded(exact.clusterCountPmf), withFirst: exact.coclusteringWithFirst });
  const check = (values: Float64Array, truth: number[], rows: sb.BandPoint[]): void =>
    expectWithinError(
      values,
      truth,
      rows.map(({ meanError }) => meanError!),
    );
  check(fit.pdf(at), exact.density, fit.pdfBand(at));
  if (exact.cdf) check(fit.cdf(at), exact.cdf, fit.cdfBand(at));
  if (exact.meanC) expectWithinError(fit.summary()[2].mean, exact.meanC, fit.summary()[2].meanError!);
}

/** One of the 2 fits of "qb-mixture-enumeration". */
export function expectQuasiBernoulliReference(index: number, options: sb.MixtureOptions): void {
  const { input, expected } = reference['qb-mixture-enumeration'];
  const { p, alpha, epsilon } = input.priors[index];
  const fit = sb.fitMixture(input.y, {
    prior: sb.quasiBernoulli({ p, concentration: alpha, epsilon }),
    base: sb.normalInverseWishart({ mean: 0, kappa: 0.1, df: 4, scale: 2 }),
    ...options,
  });
  const { clusterCountPmf, coclusteringWithFirst } = expected[index];
  expectPosterior(fit, { pmf: padded(clusterCountPmf), withFirst: coclusteringWithFirst });
}
