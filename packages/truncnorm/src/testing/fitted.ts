import { runPlan } from '@finetti/core/internal';
import { Stream } from '@finetti/dists/internal';
import { toGeneralProblem } from '../box/prepared.js';
import { sampleImportance } from '../importance/run.js';
import { type TiltedPolytope, tiltPolytope } from '../polytope/body.js';
import { fitProposal, fittedTask } from '../polytope/fitted.js';
import { regionOf } from '../polytope/region.js';

/** The estimate from a fitted proposal, also where tilting would do and the truth is known. */
export function fittedProbability(box, { seed, tolerance }) {
  const { rows, df } = regionOf(toGeneralProblem('test', box, 'student'));
  const rng = Stream.fromSeed(seed);
  const fitted = fitProposal((tiltPolytope(rows, df) as TiltedPolytope).tilting, rng);
  const found = runPlan(
    sampleImportance(fittedTask, fitted!, { rng, tolerance, maxSamples: 1e5, cost: 1 }),
    false,
  );
  return { logProbability: found.logMean, relativeError: found.relativeError };
}
