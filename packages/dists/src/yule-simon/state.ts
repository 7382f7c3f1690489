import {
  type FitState,
  type SavedFormat,
  checkChoice,
  checkCount,
  checkFitState,
  checkNumber,
  checkShape,
} from '@finetti/core/internal';
import { type DrawsData, checkDrawsData } from '../draws/data.js';
import { type Counts, toCounts } from './counts.js';
import { type Integration, ORDER } from './panels.js';
import type { MaximumLikelihood } from './posterior.js';
import { type Prior, toShapePrior } from './prior.js';

export interface YuleSimonDiagnostics {
  /** Where `draws` and `summary` come from. All else is always by quadrature. */
  readonly method: 'quadrature' | 'gibbs';
  /** The values of the shape over which the posterior is summed. */
  readonly nodes: number;
  /** For Gibbs chains. */
  readonly rhat?: number;
  readonly essBulk?: number;
  readonly essTail?: number;
}

export interface YuleSimonState extends FitState {
  readonly counts: Counts;
  readonly prior: Prior;
  readonly posterior: Integration;
  readonly mle: MaximumLikelihood;
  /** The Gibbs chains, or how many independent draws to make from the seed. */
  readonly draws: DrawsData | number;
  readonly diagnostics: YuleSimonDiagnostics;
}

export const FORMAT: SavedFormat<YuleSimonState> = {
  model: 'yule-simon',
  migrations: [],
  check(state) {
    checkFitState(state);
    const { counts, prior, posterior, mle, draws, diagnostics } = state;
    checkShape('counts.values', counts.values, [toCounts(counts).values.length]);
    const checked = toShapePrior(prior);
    for (const key of Object.keys(checked))
      if (key !== 'type') checkNumber(`prior.${key}`, Reflect.get(prior, key));
    const nodes = checkCount('diagnostics.nodes', diagnostics.nodes);
    checkShape('posterior.nodes', posterior.nodes, [nodes]);
    checkShape('posterior.logWeights', posterior.logWeights, [nodes]);
    if (prior.type !== 'lossBased') checkShape('posterior.edges', posterior.edges, [nodes / ORDER + 1]);
    checkNumber('posterior.logIntegral', posterior.logIntegral);
    checkNumber('posterior.error', posterior.error);
    checkNumber('mle.shape', mle.shape, { infinite: true });
    checkNumber('mle.logLikelihood', mle.logLikelihood);
    const method = checkChoice('diagnostics.method', diagnostics.method, ['quadrature', 'gibbs']);
    if (method === 'gibbs') checkDrawsData('draws', draws as DrawsData, 1);
    else checkCount('draws', draws);
  },
};
