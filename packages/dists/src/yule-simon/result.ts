import { Matrix } from '@finetti/core';
import {
  Fit,
  checkCount,
  checkLevel,
  checkOptions,
  formatCount,
  formatEstimate,
  formatNumber,
  formatTable,
  stateFromBytes,
  stateFromJSON,
} from '@finetti/core/internal';
import type { DiscreteDistribution } from '../distributions/distribution.js';
import { fromDrawsData } from '../draws/data.js';
import { Draws } from '../draws/draws.js';
import type { LeaveOneOut } from '../loo/total.js';
import { Stream } from '../random/rng.js';
import { observations, tabulate } from './counts.js';
import { sumOver } from './likelihood.js';
import { exactLeaveOneOut } from './loo.js';
import { quantileOf } from './panels.js';
import { type MaximumLikelihood, finiteMoments } from './posterior.js';
import { predictiveLaw } from './predictive.js';
import type { YuleSimonPrior } from './prior.js';
import { pointwiseLogMasses, repeatedLogs, simulateCounts } from './replicates.js';
import { FORMAT, type YuleSimonDiagnostics, type YuleSimonState } from './state.js';
import { type YuleSimonSummary, parametersOf, summarizeRule } from './summary.js';

/** What `fitYuleSimon` returns. Under an objective prior it also reports the `innovation`, 1 − 1/shape. */
export class YuleSimonFit extends Fit {
  /** With its defaults filled in. */
  readonly prior: Exclude<YuleSimonPrior, string>;
  /** The log marginal likelihood of the observations in one order, so with no multinomial coefficient. */
  readonly logEvidence: number;
  /** An estimate of the error of the quadrature. */
  readonly logEvidenceError: number;
  /** The maximum likelihood estimate, which ignores the prior. */
  readonly mle: MaximumLikelihood;
  readonly diagnostics: YuleSimonDiagnostics;
  readonly #state: YuleSimonState;
  #draws?: Draws;

  /** @internal */
  constructor(state: YuleSimonState) {
    super(FORMAT, state);
    this.#state = state;
    this.prior = Object.freeze(state.prior);
    this.logEvidence = state.posterior.logIntegral;
    this.logEvidenceError = state.posterior.error;
    this.mle = Object.freeze(state.mle);
    this.diagnostics = Object.freeze(state.diagnostics);
    Object.freeze(this);
  }

  static fromJSON(json: string | object): YuleSimonFit {
    return new YuleSimonFit(stateFromJSON(FORMAT, json));
  }

  static fromBytes(bytes: Uint8Array): YuleSimonFit {
    return new YuleSimonFit(stateFromBytes(FORMAT, bytes));
  }

  /** Posterior draws. By quadrature they are independent, and are made on first use. */
  get draws(): Draws {
    if (this.#draws) return this.#draws;
    const { draws, posterior, prior } = this.#state;
    if (typeof draws !== 'number') return (this.#draws = fromDrawsData(draws));
    const parameters = parametersOf(prior);
    const maps = Object.values(parameters);
    const [quantile, rng] = [quantileOf(posterior), Stream.fromSeed(this.seed).split('draws')];
    const values = new Matrix(draws, maps.length);
    for (let at = 0; at < values.data.length;) {
      const eta = quantile(rng.uniform());
      for (const f of maps) values.data[at++] = f(eta);
    }
    return (this.#draws = new Draws(values, { names: Object.keys(parameters), independent: true }));
  }

  /** A row for each parameter, with an equal-tailed interval, 95% by default. */
  summary(options: { level?: number } = {}): YuleSimonSummary[] {
    checkOptions('summary', options, ['level']);
    if (this.diagnostics.method === 'gibbs') return this.draws.summary(options);
    const { posterior, prior, counts } = this.#state;
    return summarizeRule(posterior, prior, finiteMoments(tabulate(counts), prior), checkLevel(options.level));
  }

  /** The distribution of a new count, with the uncertainty of the shape integrated out. */
  predict(): DiscreteDistribution {
    return predictiveLaw(this.#state.posterior, this.prior.type === 'lossBased');
  }

  /** New data sets, a row for each draw, of `size` counts each: by default, as many as were fitted. */
  simulate(options: { size?: number; seed?: number } = {}): Matrix {
    checkOptions('simulate', options, ['size', 'seed']);
    const size = checkCount('size', options.size ?? this.#size());
    return simulateCounts(repeatedLogs(this.draws, size), options.seed ?? this.seed);
  }

  /** A row for each draw, and a column for each observation. A table's values are repeated in their order. */
  pointwiseLogLikelihood(): Draws {
    return pointwiseLogMasses(
      repeatedLogs(this.draws, this.#size()),
      observations(this.#state.counts),
      this.draws,
    );
  }

  /** Leave-one-out cross-validation, by quadrature and so without Monte Carlo error. */
  loo(): LeaveOneOut {
    const { counts, prior, posterior } = this.#state;
    return exactLeaveOneOut(counts, prior, posterior);
  }

  #size(): number {
    return sumOver(tabulate(this.#state.counts), () => 1);
  }

  protected describe(): string {
    const rows = this.summary().map(({ parameter, mean, sd, lower, upper, meanError }) => ({
      ...{ parameter, mean, sd, lower, upper },
      ...(meanError === undefined ? {} : { meanError }),
    }));
    return [
      `Yule-Simon law, ${formatCount(this.#size(), 'count')}: ${this.prior.type} prior, by ${this.diagnostics.method}`,
      `log evidence ${formatEstimate(this.logEvidence, undefined)}, maximum likelihood shape ${formatNumber(this.mle.shape)}`,
      formatTable(rows),
    ].join('\n');
  }
}
