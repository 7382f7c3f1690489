import { Matrix } from '@finetti/core';
import { type Plan, range, soloRound } from '@finetti/core/internal';
import type { ChainOptions } from '@finetti/dists';
import { type Stream, drawTruncated } from '@finetti/dists/internal';
import { independentGroups, subBox } from '../box/box.js';
import type { Problem } from '../box/prepared.js';
import type { Tilting } from '../tilting/tilt.js';
import { SAMPLING_METHODS, type AnyMethod, chooseMethod, forecastRejection } from './choice.js';
import { drawFromBox, tiltTask } from './draw.js';
import { unpin } from './pinned.js';

/** What a user asked for. `rows` counts the draws of all chains. */
export interface Request {
  readonly wanted: AnyMethod | 'auto';
  readonly options: ChainOptions;
  readonly rows: number;
}

/** Draws, and how they were made. The last two fields speak of exact draws. */
export interface Drawn {
  readonly values: Matrix;
  readonly method: AnyMethod;
  readonly acceptance: number;
  readonly defect: number;
}

export function* drawTilted(tilting: Tilting, { wanted, options, rows }: Request, rng: Stream): Plan<Drawn> {
  const forecast = forecastRejection(tilting, rng);
  const method = wanted === 'slice' ? wanted : chooseMethod(tilting, wanted, forecast, rows, rng);
  const { values, acceptance = 1 } = yield* drawFromBox(tilting, method, forecast, options, rng);
  return { values, method, acceptance, defect: method === 'exact' ? tilting.defect : 0 };
}

/** Draws from a box of full rank, one independent group of coordinates after another. */
export function* drawGroups(problem: Problem, request: Request, root: Stream): Plan<Drawn> {
  const { values, free, box, df } = problem.remember('unpinned', () => unpin(problem.box, problem.df));
  const [{ rows }, d] = [request, values.length];
  const out = new Matrix(rows, d);
  for (let i = 0; i < rows; i++) out.data.set(values, i * d);
  let [worst, acceptance, defect] = [0, 1, 0];
  for (const group of independentGroups(box.cov, [...range(free.length)], df)) {
    const rng = root.split(group[0]);
    const part = subBox(box, group);
    if (group.length === 1 && df === Infinity) {
      const sd = Math.sqrt(part.cov.data[0]);
      for (let at = free[group[0]]; at < out.data.length; at += d) {
        out.data[at] = drawTruncated(part.lower[0], part.upper[0], part.mean[0], sd, rng);
      }
      continue;
    }
    const tilting = yield* problem.rememberPlan(`sample ${group}`, soloRound(tiltTask, { box: part, df }));
    const drawn = yield* drawTilted(tilting, request, rng);
    const columns = group.map((k) => free[k]);
    for (let i = 0, from = 0; i < rows; i++)
      for (const j of columns) out.data[i * d + j] = drawn.values.data[from++];
    worst = Math.max(worst, SAMPLING_METHODS.indexOf(drawn.method));
    defect = Math.max(defect, drawn.defect);
    acceptance = Math.min(acceptance, drawn.acceptance);
  }
  return { values: out, method: SAMPLING_METHODS[worst], acceptance, defect };
}
