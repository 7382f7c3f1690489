import { isRecord } from '@finetti/core/internal';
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
  const pattern = unifiedSkewNormal({ scale: [[1]], skewness: [0] });
  for (const key of Reflect.ownKeys(pattern).filter((key) => !Object.hasOwn(lazy, key))) {
    const enumerable = Object.prototype.propertyIsEnumerable.call(pattern, key);
    Object.defineProperty(lazy, key, { enumerable, get: () => Reflect.get(open(), key) });
  }
  return Object.freeze(
    Object.defineProperty(lazy, PROBLEM, { value: { model, y, names, encoding } }),
  ) as UnifiedSkewNormal;
}

/** What `posteriorOf` was given; undefined for any other value. */
export function problemBehind(value: unknown): Problem | undefined {
  return isRecord(value) ? (Reflect.get(value, PROBLEM) as Problem | undefined) : undefined;
}
