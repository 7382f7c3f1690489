import { INSPECT, isRecord } from '@finetti/core/internal';
import { seal } from '@finetti/dists/internal';
import { formOfModel } from '../linear/selection.js';
import { type UnifiedSkewNormal, defineSun, unifiedSkewNormal } from '../unified/distribution.js';
import type { Problem } from './data.js';

const PROBLEM = /* @__PURE__ */ Symbol.for('finetti.probitPosterior');

/**
 * The posterior as a distribution. Its matrices are p × p and n × n, so they are made when a member is first read,
 * and never for use as a prior.
 */
export function posteriorOf({ model, y, names, encoding }: Problem): UnifiedSkewNormal {
  let made: UnifiedSkewNormal | undefined;
  const open = (): UnifiedSkewNormal => (made ??= defineSun(formOfModel(model, names.length)));
  const lazy = { dimension: names.length, latentDimension: model.rows.rows };
  const describe = (): string =>
    `Probit posterior: unified skew-normal of dimension ${lazy.dimension} and latent dimension ${lazy.latentDimension}`;
  const own: PropertyKey[] = [...Object.keys(lazy), 'toString', INSPECT];
  const pattern = unifiedSkewNormal({ scale: [[1]], skewness: [0] });
  for (const key of Reflect.ownKeys(pattern).filter((key) => !own.includes(key))) {
    const enumerable = Object.prototype.propertyIsEnumerable.call(pattern, key);
    Object.defineProperty(lazy, key, { enumerable, get: () => Reflect.get(open(), key) });
  }
  Object.defineProperty(lazy, PROBLEM, { value: { model, y, names, encoding } });
  return seal(lazy, describe) as UnifiedSkewNormal;
}

/** What `posteriorOf` was given; undefined for any other value. */
export function problemBehind(value: unknown): Problem | undefined {
  return isRecord(value) ? (Reflect.get(value, PROBLEM) as Problem | undefined) : undefined;
}
