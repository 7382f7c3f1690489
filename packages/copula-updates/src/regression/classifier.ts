import type { SavedFit } from '@finetti/core';
import { checkOptions, stateFromBytes, stateFromJSON } from '@finetti/core/internal';
import type { Rng } from '@finetti/dists';
import { resolveRng } from '@finetti/dists/internal';
import type { Callbacks } from '../density/options.js';
import type { Query } from '../density/points.js';
import { OPEN, type Opening, type Request } from '../resampling/opening.js';
import { byBlock } from './conditioned.js';
import { CLASSIFIER_FORMAT, type SupervisedState } from './state.js';
import { type Cases, type NewRows, SupervisedFit, checkLabels } from './supervised.js';

export interface ClassPrediction {
  /** Of class 1, at each row. */
  probability: Float64Array;
  /** That of averaging over a few random orders; undefined for one order. */
  probabilityError: Float64Array | undefined;
}

type OwnCallbacks = Omit<Callbacks, 'initial'>;

/** The probability of a class given predictors, from `fitCopulaClassifier`. */
export class CopulaClassifierFit extends SupervisedFit {
  /** @internal */
  constructor(state: SupervisedState, callbacks: OwnCallbacks) {
    super(CLASSIFIER_FORMAT, state, callbacks);
    Object.freeze(this);
  }

  /** Opens what `JSON.stringify` wrote. Pass again any `weights` or `kernel` that held your own functions. */
  static fromJSON(json: string | SavedFit, callbacks: OwnCallbacks = {}): CopulaClassifierFit {
    checkOptions('fromJSON', callbacks, ['weights', 'kernel']);
    return new CopulaClassifierFit(stateFromJSON(CLASSIFIER_FORMAT, json), callbacks);
  }

  /** Opens what `toBytes` wrote, as `fromJSON` does. */
  static fromBytes(bytes: Uint8Array | ArrayBuffer, callbacks: OwnCallbacks = {}): CopulaClassifierFit {
    checkOptions('fromBytes', callbacks, ['weights', 'kernel']);
    return new CopulaClassifierFit(stateFromBytes(CLASSIFIER_FORMAT, bytes), callbacks);
  }

  predict(rows: NewRows): ClassPrediction {
    const { predictive } = this.fitted;
    const X = this.predictorsOf(rows);
    const { points } = this.queryAt(X, new Float64Array(X.rows));
    const { value, error } = byBlock(predictive, points, ['value', 'error'], (responses) =>
      responses.above(new Float64Array(responses.points.length)),
    );
    return {
      probability: value.map((p) => Math.min(p, 1)),
      probabilityError: predictive.sets.length > 1 ? error : undefined,
    };
  }

  /** The log probability of each label, given its predictors. */
  logPdf(cases: Cases): Float64Array {
    return this.fitted.predictive.logPdf(this.#labelled(cases)).map((log) => Math.min(log, 0));
  }

  #labelled(cases: Cases): Query {
    const query = this.queryOf(cases);
    checkLabels(query.points.column(query.known));
    return query;
  }

  /** A draw of a new label at each row. Pass `createRng(seed)` to make it repeatable. */
  sample(rows: NewRows, rng?: Rng): Float64Array {
    const stream = resolveRng(rng);
    return this.predict(rows).probability.map((p) => Number(stream.uniform() < p));
  }

  /** A new fit that has also seen these cases, last in every order. The bandwidths and the scaling stay as they are. */
  update(cases: Cases): CopulaClassifierFit {
    const { fitted } = this;
    return new CopulaClassifierFit(
      fitted.updated('the new data', this.#labelled(cases).points),
      fitted.callbacks,
    );
  }

  /** @internal */
  [OPEN](request: Request): Opening {
    const X = this.predictorsOf(this.pointsOf(request, 'rows of predictors') as NewRows);
    return { fitted: this.fitted, query: this.queryAt(X, new Float64Array(X.rows).fill(1)) };
  }

  protected describe(): string {
    return this.describeAs('classifier');
  }
}
