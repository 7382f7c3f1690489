// Exact Bayesian probit regression: which measurements predict diabetes?
import { readFileSync } from 'node:fs';
import { design, designMatrix } from '@finetti/core';
import { readCsv } from '@finetti/core/csv';
import { type Draws, type DrawsSummary, normalCdf } from '@finetti/dists';
import { matmul } from '@finetti/linalg';
import { type LeaveOneOut, type ProbitFit, type ProbitPrediction, fitProbit } from '@finetti/sun';
import { timed } from './timed.js';

export interface Diabetes {
  fit: ProbitFit;
  /** 1 for each woman who has diabetes. */
  y: Float64Array;
  loo: LeaveOneOut;
  /** The risk of a typical woman, as her glucose varies. */
  curve: (DrawsSummary & { glu: number })[];
  /** Three such women: their glucose, their predicted risk, and a column of draws of it for each. */
  patients: ProbitPrediction & { glucose: number[]; draws: Draws };
  seconds: { fit: number; loo: number };
}

/** The median of each predictor but glucose. */
export const TYPICAL = { npreg: 2, bp: 72, skin: 29, bmi: 32.8, ped: 0.416, age: 28 };

export function analyseDiabetes(): Diabetes {
  // design() adds an intercept, scales the predictors, and codes No and Yes as 0 and 1.
  const rows = readCsv(readFileSync(new URL('data/pima.csv', import.meta.url)));
  const data = design(rows, { response: 'diabetes' });
  const [fit, fitSeconds] = timed(() => fitProbit(data, { seed: 1 }));
  const [loo, looSeconds] = timed(() => fit.loo());

  // The fit remembers that encoding, so it predicts from raw rows.
  const glucose = [90, 140, 190];
  const women = glucose.map((glu) => ({ ...TYPICAL, glu }));
  const prediction = fit.predict(women);

  // Any function of the draws has a posterior too. Here it is the risk, Φ(x·β), with a column for each new row.
  const riskOf = (newRows: Record<string, number>[]): Draws => {
    const X = designMatrix(newRows, data.encoding);
    return fit.draws.derive((beta) => normalCdf(matmul(X, beta)));
  };
  const grid = Array.from({ length: 73 }, (_, k) => ({ ...TYPICAL, glu: 56 + 2 * k }));
  const curve = riskOf(grid)
    .summary()
    .map((risk, k) => ({ glu: grid[k].glu, ...risk }));

  return {
    fit,
    y: data.y,
    loo,
    curve,
    patients: { glucose, ...prediction, draws: riskOf(women) },
    seconds: { fit: fitSeconds, loo: looSeconds },
  };
}
