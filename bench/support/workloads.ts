import {
  fitCopulaClassifier,
  fitCopulaDensity,
  fitCopulaRegression,
  predictiveResample,
} from '@finetti/copula-updates';
import { formatEstimate } from '@finetti/core/internal';
import { createRng, fitSkewT, multivariateSkewT } from '@finetti/dists';
import { cholesky, matern, matmul } from '@finetti/linalg';
import { gammaGoodnessOfFit, sampleManifold, sampleTarget, unbiasedEstimate } from '@finetti/mcmc-coupling';
import { fitMixture } from '@finetti/stick-breaking';
import { fitDynamicProbit, fitMultinomialProbit, fitProbit, fitProbitGp } from '@finetti/sun';
import { mvnProbability, sampleTruncatedNormal, truncatedNormalMoments } from '@finetti/truncnorm';
import { boxOfField, positiveField, probitGrid } from './fields.js';
import { boxOf, gaussianMatrix, probitData, spatialCorrelation, threeNormals } from './problems.js';
import { independentNormals, spreadScales } from './targets.js';

/** One call with its default options, at any size n. */
export interface Workload {
  name: string;
  usual: number;
  /** Makes the input, and returns the call to time. That may say how it went. */
  prepare(n: number): () => string | void;
}

const SEED = { seed: 1 };

function outcome(what: string, warnings: readonly string[]): string {
  return warnings.length > 0 ? `${what}, with a warning` : what;
}

function probit(rows: number, columns: number): () => string {
  const data = probitData(rows, columns);
  return () => {
    const { draws, diagnostics, warnings } = fitProbit(data, SEED);
    return outcome(`${draws.rows} draws, ${diagnostics.method}`, warnings);
  };
}

/** Each column is a noisy curve in the one before. */
function curvedRows(rows: number, columns: number): number[][] {
  const all = gaussianMatrix(rows, columns).to2DArray();
  for (const row of all) for (let j = 1; j < columns; j++) row[j] = Math.sin(2 * row[j - 1]) + row[j] / 2;
  return all;
}

function tuned({
  diagnostics,
  warnings,
}: {
  diagnostics: { trials: number };
  warnings: readonly string[];
}): string {
  return outcome(`${diagnostics.trials} trials`, warnings);
}

function classes(rows: number, columns: number): () => string {
  const [X, rng] = [gaussianMatrix(rows, columns), createRng(2)];
  const y = X.column(0).map((x) => Number(x > rng.normal()) + Number(rng.uniform() < 0.4));
  return () => {
    const fit = fitMultinomialProbit({ X, y }, SEED);
    return outcome(`${fit.mean.length} means, ${fit.diagnostics.method}`, fit.warnings);
  };
}

export const WORKLOADS: Workload[] = [
  {
    name: 'matmul, n × n',
    usual: 300,
    prepare(n: number) {
      const a = gaussianMatrix(n, n);
      return () => void matmul(a, a);
    },
  },
  {
    name: 'cholesky, n × n',
    usual: 300,
    prepare(n: number) {
      const a = spatialCorrelation(n);
      return () => void cholesky(a);
    },
  },
  {
    name: 'mvnProbability, n sites',
    usual: 100,
    prepare(n: number) {
      const box = boxOf(spatialCorrelation(n));
      return () => {
        const { relativeError, warnings } = mvnProbability(box, SEED);
        return outcome(`error ${relativeError.toPrecision(2)}`, warnings);
      };
    },
  },
  ...(['tileLowRank', 'vecchia'] as const).map((approximation) => ({
    name: `mvnProbability by ${approximation}, n locations`,
    usual: 1000,
    prepare(n: number) {
      const box = boxOfField(positiveField(n));
      return () => {
        const { logProbability, relativeError, warnings } = mvnProbability(box, { approximation, ...SEED });
        return outcome(formatEstimate(logProbability, relativeError), warnings);
      };
    },
  })),
  {
    name: 'sampleTruncatedNormal, n sites',
    usual: 50,
    prepare(n: number) {
      const box = boxOf(spatialCorrelation(n));
      return () => {
        const { draws, diagnostics, warnings } = sampleTruncatedNormal(box, SEED);
        return outcome(`${draws.rows} draws, ${diagnostics.method}`, warnings);
      };
    },
  },
  {
    name: 'fitSkewT, n × 3',
    usual: 1000,
    prepare(n: number) {
      const data = multivariateSkewT({ scale: spatialCorrelation(3), shape: 2, df: 4 }).sample(
        n,
        createRng(1),
      );
      return () => {
        const { diagnostics, warnings } = fitSkewT(data, SEED);
        return outcome(`${diagnostics.starts} starts`, warnings);
      };
    },
  },
  { name: 'fitProbit, n × 10', usual: 1000, prepare: (n: number) => probit(n, 10) },
  { name: 'fitProbit, 100 × n', usual: 1000, prepare: (n: number) => probit(100, n) },
  ...['rbf', 'matern'].map((type) => ({
    name: `fitProbitGp, ${type}, n sites`,
    usual: type === 'rbf' ? 1000 : 250,
    prepare(n: number) {
      const { data, kernel } = probitGrid(Math.round(Math.sqrt(n)));
      return () => {
        const fit = fitProbitGp(data, {
          kernel: type === 'rbf' ? kernel : matern({ smoothness: 1.5, lengthScales: 0.2 }),
          ...SEED,
        });
        const { probability } = fit.predict(data.X.slice(0, 100));
        return outcome(`${probability.length} predictions, ${fit.diagnostics.approximation}`, fit.warnings);
      };
    },
  })),
  {
    name: 'fitDynamicProbit, n times × 2',
    usual: 100,
    prepare(n: number) {
      const data = probitData(n, 2);
      return () => {
        const fit = fitDynamicProbit(data, { stateNoise: 0.01, ...SEED });
        return outcome(`${fit.mean.data.length} means, ${fit.diagnostics.method}`, fit.warnings);
      };
    },
  },
  { name: 'fitMultinomialProbit, n × 5, 3 classes', usual: 500, prepare: (n: number) => classes(n, 5) },
  { name: 'fitMultinomialProbit, 75 × n, 3 classes', usual: 1000, prepare: (n: number) => classes(75, n) },
  {
    name: 'fitCopulaDensity, n × 1',
    usual: 1000,
    prepare(n: number) {
      // Two modes, because for normal data the tuned ρ is 0.
      const data = gaussianMatrix(n, 1).data.map((x, i) => (i % 3 ? x : x + 5));
      return () => {
        const { diagnostics, warnings } = fitCopulaDensity(data, SEED);
        return outcome(`${diagnostics.orders} orders, ${diagnostics.trials} trials of ρ`, warnings);
      };
    },
  },
  {
    name: 'predictiveResample, n draws × 5000 steps × 200 points',
    usual: 100,
    prepare(draws: number) {
      const fit = fitCopulaDensity(
        gaussianMatrix(100, 1).data.map((x, i) => (i % 3 ? x : x + 5)),
        SEED,
      );
      return () => {
        const { diagnostics, warnings } = predictiveResample(fit, { draws, ...SEED });
        return outcome(
          `${(100 * diagnostics.omittedVariance!).toFixed(1)}% of the variance left out`,
          warnings,
        );
      };
    },
  },
  {
    name: 'fitCopulaDensity with an RBF kernel, n × 5',
    usual: 500,
    prepare(n: number) {
      const data = curvedRows(n, 5);
      return () => tuned(fitCopulaDensity(data, { kernel: { type: 'rbf' }, ...SEED }));
    },
  },
  ...[fitCopulaRegression, fitCopulaClassifier].map((fit, isLabel) => ({
    name: `${isLabel ? 'fitCopulaClassifier' : 'fitCopulaRegression'}, n × 5`,
    usual: 500,
    prepare(n: number) {
      const rows = curvedRows(n, 6);
      const data = {
        X: rows.map((row) => row.slice(0, 5)),
        y: rows.map((row) => (isLabel ? Number(row[5] > 0) : row[5])),
      };
      return () => tuned(fit(data, SEED));
    },
  })),
  {
    name: 'fitMixture, n × 1',
    usual: 300,
    prepare(n: number) {
      const data = threeNormals(n);
      return () => {
        const { draws, warnings } = fitMixture(data, SEED);
        return outcome(`${draws.rows} draws`, warnings);
      };
    },
  },
  {
    name: 'truncatedNormalMoments, n sites',
    usual: 30,
    prepare(n: number) {
      const box = boxOf(spatialCorrelation(n));
      return () => {
        const { diagnostics, warnings } = truncatedNormalMoments(box, SEED);
        return outcome(`${diagnostics.samples} samples`, warnings);
      };
    },
  },
  {
    name: 'unifiedSkewNormal, marginal density at 50 points, n latent',
    usual: 30,
    prepare(n: number) {
      const { posterior, mean, sd } = fitProbit(probitData(n, 5), SEED);
      const points = Array.from({ length: 50 }, (_, i) => [mean[0] + (sd[0] * (i - 25)) / 10]);
      return () => {
        const { relativeError, warnings } = posterior.marginal(0).density(points, SEED);
        return outcome(`error ${Math.max(...relativeError).toPrecision(2)}`, warnings);
      };
    },
  },
  {
    name: 'sampleTarget by NUTS, n normals',
    usual: 100,
    prepare(n: number) {
      const target = independentNormals(spreadScales(n));
      return () => {
        const { diagnostics, warnings } = sampleTarget(target, SEED);
        return outcome(`least ESS ${Math.round(diagnostics.essBulk!)}`, warnings);
      };
    },
  },
  {
    name: 'sampleManifold, a sphere in n dimensions',
    usual: 5,
    prepare(n: number) {
      const constraint = (x: Float64Array): number => x.reduce((sum, value) => sum + value * value, -1);
      const target = { dimension: n, logDensity: (x: Float64Array) => 2 * x[0], constraint };
      return () => {
        const { diagnostics, warnings } = sampleManifold({ ...target, measure: 'surface' }, SEED);
        return outcome(`ESS ${Math.round(diagnostics.essBulk!)}`, warnings);
      };
    },
  },
  {
    name: 'gammaGoodnessOfFit, n values',
    usual: 20,
    prepare(n: number) {
      const rng = createRng(1);
      const data = Array.from({ length: n }, () => rng.exponential() + rng.exponential());
      return () => {
        const { diagnostics, warnings } = gammaGoodnessOfFit(data, SEED);
        return outcome(`${diagnostics.steps} steps a sample`, warnings);
      };
    },
  },
  {
    name: 'unbiasedEstimate with a gradient, n normals',
    usual: 10,
    prepare(n: number) {
      const target = independentNormals(spreadScales(n));
      return () => {
        const { diagnostics, warnings } = unbiasedEstimate(target, SEED);
        return outcome(`lag ${diagnostics.lag}`, warnings);
      };
    },
  },
];
