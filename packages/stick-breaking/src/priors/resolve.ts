import type { GibbsForm, StableForm } from './gibbs.js';
import { gnedinLaw } from './gnedin.js';
import { type Law, type Moments, type Sizes, momentsOf } from './law.js';
import { multinomialLaw } from './multinomial.js';
import { nggLaw } from './ngg.js';
import { nidmLaw } from './nidm.js';
import { dirichletMultinomialLaw, pitmanYorLaw } from './pitman-yor.js';
import { defaultEpsilon, quasiBernoulliLaw } from './quasi-bernoulli.js';
import { truncatedLaw } from './truncated.js';
import type { Fixed, Ngg, NggMultinomial, PitmanYor, PitmanYorMultinomial } from './types.js';

/** A discount below this changes no digit. */
const isFlat = ({ concentration, discount }: { concentration: number; discount: number }): boolean =>
  discount <= 1e-30 * Math.min(1, concentration);

/** The infinite process of a prior, or behind a multinomial one. */
export function stableLaw(
  prior: Fixed<PitmanYor | Ngg | PitmanYorMultinomial | NggMultinomial>,
): Law & StableForm {
  const { concentration, discount } = prior;
  if (!('tilt' in prior)) return pitmanYorLaw(concentration, discount);
  if (prior.tilt === 0) return pitmanYorLaw(0, discount);
  if (isFlat(prior)) return pitmanYorLaw(concentration, 0);
  return nggLaw(Math.log(concentration) + discount * Math.log(prior.tilt), discount);
}

/** The law of a checked prior, which costs next to nothing to make. `n` sets the default of a quasi-Bernoulli ε. */
export function lawOf(prior: Fixed, n: number): Law {
  switch (prior.type) {
    case 'dirichletProcess':
      return pitmanYorLaw(prior.concentration, 0);
    case 'pitmanYor':
    case 'ngg':
      return stableLaw(prior);
    case 'gnedin':
      return gnedinLaw(prior.gamma);
    case 'truncatedSticks':
      return truncatedLaw(prior.concentration, prior.discount, prior.components);
    case 'quasiBernoulli': {
      const { p, concentration, epsilon = defaultEpsilon(concentration, n) } = prior;
      return p === 1 || epsilon === 1
        ? pitmanYorLaw(concentration, 0)
        : quasiBernoulliLaw(p, concentration, epsilon);
    }
    case 'dirichletMultinomial':
      return dirichletMultinomialLaw(prior.concentration, prior.components);
    case 'pitmanYorMultinomial':
    case 'nggMultinomial':
      return isFlat(prior)
        ? dirichletMultinomialLaw(prior.concentration, prior.components)
        : multinomialLaw(stableLaw(prior), prior.components);
    case 'nidm':
      return nidmLaw(prior.jumps, prior.concentration, prior.components ?? Infinity);
  }
}

export function isGibbs(law: Law): law is Law & GibbsForm {
  return 'logV' in law;
}

export function countMoments(law: Law, n: number): Moments {
  return n <= 1 ? { mean: n, sd: 0 } : (law.countMoments?.(n) ?? momentsOf(law.countPmf(n)));
}

/** For any sizes: there may be none, or too many. */
export function logProbability(law: Law, sizes: Sizes): number {
  return sizes.length > law.components ? -Infinity : sizes.length === 0 ? 0 : law.logProbability(sizes);
}

/** The chance that the next `added` items all join each cluster, and then that they all make one new cluster. */
export function joinProbabilities(law: Law, sizes: Sizes, added: number): Float64Array {
  if (law.urn && sizes.length > 0 && added === 1) return law.urn(sizes);
  const before = logProbability(law, sizes);
  const bySize = new Map<number, number>();
  return Float64Array.from([...sizes, 0], (size, j) => {
    if (!bySize.has(size)) {
      const grown = [...sizes];
      grown[j] = size + added;
      bySize.set(size, Math.min(1, Math.exp(logProbability(law, grown) - before)));
    }
    return bySize.get(size)!;
  });
}
