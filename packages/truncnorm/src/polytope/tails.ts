import { hasInterior } from './body.js';
import { type Region, solveEqualities } from './region.js';

/**
 * The order from which a Student-t has no moments in a region, or Infinity if that is above 2. It is `df`, plus one
 * for each dimension that the cone of the region's unbounded directions lacks.
 */
export function tailIndex(region: Region): number {
  const { rows, root, df } = region;
  if (df > 2 || root.data.every((x) => x === 0)) return Infinity;
  const zeros = rows.mean.map(() => 0);
  const [lower, upper] = [rows.lower, rows.upper].map((side) =>
    side.map((x) => (Number.isFinite(x) ? 0 : x)),
  );
  const cone = solveEqualities({ ...region, rows: { ...rows, mean: zeros, levels: zeros, lower, upper } });
  if (!cone || cone.df > 2 || Math.round(cone.df - df) === root.columns) return Infinity;
  // Rows that are not parallel, and yet leave no interior, take away two dimensions or more.
  return cone.rows.mean.length === 0 || hasInterior(cone.rows) ? cone.df : Infinity;
}
