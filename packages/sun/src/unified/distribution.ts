import { checkOptions, isRecord } from '@finetti/core/internal';
import type { SelectionForm } from './form.js';
import {
  PARAMETER_NAMES,
  type Standardized,
  type UnifiedSkewNormalParameters,
  fromStandardized,
  toStandardized,
} from './parameters.js';

export interface UnifiedSkewNormal extends Standardized {
  readonly dimension: number;
  readonly latentDimension: number;
  toJSON(): UnifiedSkewNormalParameters;
}

const FORM = /* @__PURE__ */ Symbol.for('finetti.selection');

/** The distribution of a normal form, which it keeps. */
export function defineSun(
  form: SelectionForm,
  parameters: Standardized = toStandardized(form),
): UnifiedSkewNormal {
  const { location, scale, skewness, truncation, latentCov } = parameters;
  const toJSON = (): UnifiedSkewNormalParameters => ({
    location: Array.from(location),
    scale: scale.to2DArray(),
    skewness: skewness.to2DArray(),
    truncation: Array.from(truncation),
    latentCov: latentCov.to2DArray(),
  });
  const sun = { ...parameters, dimension: location.length, latentDimension: truncation.length, toJSON };
  return Object.freeze(Object.defineProperty(sun, FORM, { value: form }));
}

/** The form behind a unified skew distribution; undefined for any other value. */
export function formOf(value: unknown): SelectionForm | undefined {
  return isRecord(value) ? (Reflect.get(value, FORM) as SelectionForm | undefined) : undefined;
}

/** The unified skew-normal distribution, in the standardised parameters of R's sn. */
export function unifiedSkewNormal(given: UnifiedSkewNormalParameters): UnifiedSkewNormal {
  checkOptions('unifiedSkewNormal', given, PARAMETER_NAMES);
  const { form, parameters } = fromStandardized(given, Infinity);
  return defineSun(form, parameters);
}
