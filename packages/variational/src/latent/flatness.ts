// Under separation the bound is nearly flat along the separating direction. Its curvature there, relative to that
// of the approximation, is about the share of the posterior variance that the approximation keeps.
import { conjugateGradients, dot } from '@finetti/linalg/internal';
import type { LatentLaw } from '@finetti/sun/internal';
import { siteAt } from './site.js';

const FLAT = 1e-4;
// A site that is nearer to its wall than this has more curvature than that by itself.
const FREE = 4;

/**
 * With R the sds of the sites, that relative curvature is I + R(Q − diag σ⁻²)R. A separating direction has no
 * negative entry, so conjugate gradients from the free sites come upon it.
 */
function isFlat(law: LatentLaw, scales: Float64Array, shifts: Float64Array): boolean {
  if (!shifts.some((t) => t > FREE)) return false;
  const variances = shifts.map((t) => siteAt(t).variance);
  const sds = variances.map((variance, i) => scales[i] * Math.sqrt(variance));
  let flat = false;
  const curvature = (u: Float64Array): Float64Array => {
    const pull = law.precisionTimes(u.map((x, i) => x * sds[i]));
    const image = pull.map((x, i) => x * sds[i] + (1 - variances[i]) * u[i]);
    flat ||= dot(u, image) < FLAT * dot(u, u);
    return image;
  };
  const start = shifts.map((t) => Number(t > FREE));
  conjugateGradients(curvature, start, { tolerance: 1e-6, maxIterations: 50 });
  return flat;
}

export function flatnessWarnings(law: LatentLaw, scales: Float64Array, shifts: Float64Array): string[] {
  const warning =
    'The predictors separate some or all of the rows, and the prior is vague for their scale. Along that direction the sd is many times too small, and the mean is unreliable; use an exact fit, a tighter prior or smaller scales.';
  return isFlat(law, scales, shifts) ? [warning] : [];
}
