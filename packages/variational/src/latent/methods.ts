import { checkOptions } from '@finetti/core/internal';
import {
  type Approximation,
  type LatentLaw,
  type Stopping,
  type VariationalMethod,
  defineMethod,
} from '@finetti/sun/internal';
import { fitBlocks } from './blocks.js';
import { flatnessWarnings } from './flatness.js';
import { type Blocks, partition, toBlocks } from './partition.js';
import { fitSingletons } from './singletons.js';
import { siteAt } from './site.js';

export interface PartiallyFactorizedOptions {
  /**
   * Rows whose latent values stay dependent: lists of row indices, or a size for blocks of consecutive rows. A row
   * in no list stands alone, as all do by default, with all its own latent values. Under a Gaussian prior, one block of all the rows is exact.
   */
  blocks?: number | readonly ArrayLike<number>[];
}

const MODULE = '@finetti/variational';

function groupsOf(blocks: Blocks, { units, observed, size }: LatentLaw): Int32Array[] {
  if (!units) return partition(blocks, observed, size);
  return partition(blocks, units.length, units.length)
    .map((members) => Int32Array.from(Array.from(members).flatMap((unit) => [...units[unit]])))
    .filter((indices) => indices.length > 0);
}

function factorize(
  law: LatentLaw,
  { blocks }: VariationalMethod & { blocks?: Blocks },
  stopping: Stopping,
): Approximation {
  const groups = blocks === undefined && !law.units ? undefined : groupsOf(toBlocks(blocks ?? 1), law);
  const scales = law.precisions.map((precision) => 1 / Math.sqrt(Math.min(precision, 1)));
  const { shifts, ...fit } = fitSingletons(law, scales, stopping, true);
  const product = {
    centers: shifts.map((t, i) => t * scales[i]),
    scales,
    sds: shifts.map((t, i) => scales[i] * Math.sqrt(siteAt(t).variance)),
    blocks: [],
  };
  const alone = { ...fit, product, warnings: flatnessWarnings(law, scales, shifts) };
  if (!groups || groups.length === law.size) return alone;
  const blocked = fitBlocks(law, groups, alone, stopping);
  // One block is exact, however flat the bound of singletons.
  return groups.length > 1 ? { ...blocked, warnings: [...alone.warnings, ...blocked.warnings] } : blocked;
}

/**
 * Partially factorised variational Bayes (Fasano 2021, section 2.2.2), as the `method` of a probit model. It keeps
 * the parameters' exact law given the latent values, and makes only those independent. It becomes exact as p grows
 * beyond n; with many more rows than parameters, it understates sds.
 *
 * @example
 * fitProbit(data, { method: partiallyFactorized() }).elbo;
 */
export function partiallyFactorized(options: PartiallyFactorizedOptions = {}): VariationalMethod {
  checkOptions('partiallyFactorized', options, ['blocks']);
  const blocks = options.blocks === undefined ? {} : { blocks: toBlocks(options.blocks) };
  return defineMethod({ type: 'partiallyFactorized', module: MODULE, ...blocks }, factorize);
}

function separate(law: LatentLaw, _: VariationalMethod, stopping: Stopping): Approximation {
  const scales = new Float64Array(law.size).fill(1);
  const { shifts, ...fit } = fitSingletons(law, scales, stopping, false);
  const { parameters = 0, observed } = law;
  const wide = `With ${parameters} parameters for ${observed} rows, mean field shrinks means towards the prior's and predictions towards ½; use partiallyFactorized().`;
  const warnings = parameters > observed ? [wide] : flatnessWarnings(law, scales, shifts);
  if (!law.noisePrecisions) return { ...fit, warnings };
  const start = { ...fit, warnings, product: { centers: shifts, scales, sds: scales, blocks: [] } };
  const precisions = law.noisePrecisions.filter(({ rows }) => rows > 0);
  const blocked = fitBlocks(law, groupsOf(1, law), start, stopping, precisions);
  return { ...blocked, product: undefined, warnings: [...warnings, ...blocked.warnings] };
}

/**
 * Mean-field variational Bayes (Consonni and Marin 2007), as the `method` of a probit model: a Gaussian at the
 * posterior mode. It is a baseline. It understates sds, and when p exceeds n it fails, with a warning.
 */
export function meanField(options: Record<string, never> = {}): VariationalMethod {
  checkOptions('meanField', options, []);
  return defineMethod({ type: 'meanField', module: MODULE }, separate);
}
