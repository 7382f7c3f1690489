// Groups of latent values that are independent are solved one at a time, so their acceptance rates do not multiply.
import { Matrix } from '@finetti/core';
import { type MatrixData, type Plan, range } from '@finetti/core/internal';
import { type Stream, shuffle, systematicResample } from '@finetti/dists/internal';
import { SETS, type WeightedSample } from '@finetti/truncnorm/internal';
import type { LatentMoments } from './conditioner.js';
import { sampleDense, selectLatent } from './dense.js';
import { DEFAULT_TOLERANCE, statesToKeep } from './posterior.js';
import { evenSample } from './product.js';
import type { ExactRequest } from './request.js';
import type { FamilyDiagnostics, Solution } from './solution.js';

/** `size` rows of equal weight from each set, in a random order. The sets stay independent. */
function evenRows({ weights }: WeightedSample, size: number, rng: Stream): Int32Array {
  const [rows, own] = [new Int32Array(SETS * size), weights.length / SETS];
  for (let set = 0; set < SETS; set++) {
    const picks = systematicResample(weights.subarray(set * own, (set + 1) * own), size, rng);
    shuffle(picks, rng);
    rows.set(
      picks.map((i) => set * own + i),
      set * size,
    );
  }
  return rows;
}

function place(from: MatrixData, rows: Int32Array, columns: Int32Array, out: Matrix): void {
  rows.forEach((row, r) =>
    columns.forEach((j, k) => (out.data[r * out.columns + j] = from.data[row * from.columns + k])),
  );
}

/** The worst of each figure. */
function joinDiagnostics(all: readonly FamilyDiagnostics[]): FamilyDiagnostics {
  const worst = (key: 'acceptance' | 'rhat' | 'essBulk' | 'essTail' | 'samples' | 'ess'): object => {
    const values = all.flatMap((each) => each[key] ?? []);
    return values.length > 0 ? { [key]: (key === 'rhat' ? Math.max : Math.min)(...values) } : {};
  };
  const figures = (['acceptance', 'rhat', 'essBulk', 'essTail', 'samples', 'ess'] as const).map(worst);
  const shown = all.find(({ method }) => method !== 'exact') ?? all[0];
  return Object.assign({ ...shown, converged: all.every(({ converged }) => converged) }, ...figures);
}

/** @param groups - A partition of the latent values, with no covariance between groups. */
export function* sampleGroups(
  latent: LatentMoments,
  groups: readonly Int32Array[],
  request: ExactRequest,
): Plan<Solution> {
  if (groups.length === 1) return yield* sampleDense(latent, request);
  const size = latent.mean.length;
  const each = Math.floor(
    Math.min(
      statesToKeep(size, request.tolerance),
      2 ** 16 * (DEFAULT_TOLERANCE / request.tolerance) ** 2 + 3000,
    ) / SETS,
  );
  const states = new Matrix(SETS * each, size);
  const parts = [];
  for (const [g, group] of groups.entries()) {
    const [rng, tolerance] = [request.rng.split(g), request.tolerance / Math.sqrt(groups.length)];
    const part = yield* sampleDense(selectLatent(latent, group), { ...request, rng, tolerance });
    place(part.states.sample.states, evenRows(part.states.sample, each, rng.split('even')), group, states);
    parts.push({ ...part, states: { draws: part.states.draws, chains: part.states.chains } });
  }
  const draws = new Matrix(parts[0].states.draws.rows, size);
  parts.forEach((part, g) => place(part.states.draws, range(draws.rows), groups[g], draws));
  return {
    states: {
      type: 'sampled',
      sample: evenSample(states),
      draws,
      chains: Math.max(...parts.map((part) => part.states.chains)),
    },
    evidence: {
      value: parts.reduce((sum, { evidence }) => sum + evidence.value, 0),
      error: Math.hypot(...parts.map(({ evidence }) => evidence.error)),
      bound: false,
    },
    diagnostics: joinDiagnostics(parts.map(({ diagnostics }) => diagnostics)),
    warnings: parts.flatMap(({ warnings }) => warnings),
  };
}
