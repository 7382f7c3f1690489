// A discrete column (Fong, Holmes and Walker 2023, appendix E.1.3). A point holds an interval of [0, 1], as three
// masses that each keep their digits: below its value, at it, and above it. The copula mixes independence with
// the upper Fréchet bound, so a step moves mass ρO/(1 + O) to the datum's interval.
import { clamp } from '@finetti/core/internal';

/** The numbers that a point holds for a discrete column. */
export const MASSES = 3;
// Keeps the copula density finite.
const LEAST_MASS = 1e-100;

/** The update by one datum. A point's masses are at `at`, `at + gap` and `at + 2·gap`. */
export class DiscreteCell {
  #below: number = 0.5;
  #mass: number = 0.5;
  #above: number = 0.5;
  // How far the datum's interval reaches below and above the point's, and its length within it.
  #low: number = 0.5;
  #high: number = 0.5;
  #overlap: number = 0.5;
  /** The derivatives in the datum's masses, which `reverse` adds up. */
  readonly #datumBars = new Float64Array(MASSES);
  /** After `reverse`, the derivative in the log of the odds that entered. */
  share: number = 0.5;

  setDatum(rows: Float64Array, at: number): this {
    this.#below = rows[at];
    this.#mass = rows[at + 1];
    this.#above = rows[at + 2];
    return this;
  }

  #compare(below: number, mass: number, above: number): void {
    const r = this.#mass;
    const low = (this.#low =
      below + this.#below < 1 ? below - this.#below : r + this.#above - (mass + above));
    const high = (this.#high =
      above + this.#above < 1 ? above - this.#above : r + this.#below - (mass + below));
    if (low >= 0 && high >= 0) this.#overlap = Math.min(mass, r);
    else this.#overlap = Math.max(r - Math.max(low, high, 0), 0);
  }

  /** Updates a point, where `weight` is O/(1 + O), and returns the copula density. */
  update(m: Float64Array, at: number, gap: number, rho: number, weight: number): number {
    const r = this.#mass;
    const mass = m[at + gap];
    this.#compare(m[at], mass, m[at + 2 * gap]);
    const kept = 1 - weight * rho;
    const moved = (weight * rho) / r;
    m[at] = kept * m[at] + moved * clamp(this.#low, 0, r);
    m[at + gap] = Math.max(kept * mass + moved * this.#overlap, LEAST_MASS);
    m[at + 2 * gap] = kept * m[at + 2 * gap] + moved * clamp(this.#high, 0, r);
    return 1 - rho + (rho * this.#overlap) / (mass * r);
  }

  /**
   * Carries the derivatives in a point's masses, at `barAt` in `bars`, back through `update`. At a kink they are
   * one-sided. `m` holds the masses from before the update, and `share` is the derivative in the log of the odds
   * that left.
   *
   * @returns The derivative in ρ.
   */
  reverse(
    m: Float64Array,
    at: number,
    bars: Float64Array,
    barAt: number,
    gap: number,
    rho: number,
    weight: number,
    share: number,
  ): number {
    const r = this.#mass;
    const below = m[at];
    const mass = m[at + gap];
    const above = m[at + 2 * gap];
    this.#compare(below, mass, above);
    const low = this.#low;
    const high = this.#high;
    const overlap = this.#overlap;
    let belowBar = bars[barAt];
    let massBar = bars[barAt + gap];
    let aboveBar = bars[barAt + 2 * gap];
    const ratio = overlap / (mass * r);
    const byCopula = share / (1 - rho + rho * ratio);
    const target = (belowBar * clamp(low, 0, r) + massBar * overlap + aboveBar * clamp(high, 0, r)) / r;
    const pull = target - (belowBar * below + massBar * mass + aboveBar * above);
    const moved = (weight * rho) / r;
    const overlapBar = moved * massBar + (byCopula * rho) / (mass * r);
    let rBar = -moved * target - (byCopula * rho * ratio) / r;
    let lowBar = low > 0 && low < r ? moved * belowBar : 0;
    let highBar = high > 0 && high < r ? moved * aboveBar : 0;
    if (low >= r) rBar += moved * belowBar;
    if (high >= r) rBar += moved * aboveBar;
    belowBar *= 1 - weight * rho;
    aboveBar *= 1 - weight * rho;
    massBar = massBar * (1 - weight * rho) - (byCopula * rho * ratio) / mass;
    if (low >= 0 && high >= 0) massBar += overlapBar;
    else if (overlap > 0) {
      rBar += overlapBar;
      if (low > 0) lowBar -= overlapBar;
      if (high > 0) highBar -= overlapBar;
    }
    // Each reach was a difference of the masses on its own side, or of those on the other.
    const lowAcross = below + this.#below < 1 ? 0 : lowBar;
    const highAcross = above + this.#above < 1 ? 0 : highBar;
    const byBelow = lowBar - lowAcross - highAcross;
    const byAbove = highBar - highAcross - lowAcross;
    bars[barAt] = belowBar + byBelow;
    bars[barAt + gap] = massBar - lowAcross - highAcross;
    bars[barAt + 2 * gap] = aboveBar + byAbove;
    this.#datumBars[0] -= byBelow;
    this.#datumBars[1] += rBar + lowAcross + highAcross;
    this.#datumBars[2] -= byAbove;
    this.share = share + weight * (1 - weight) * rho * pull;
    return weight * pull + byCopula * (ratio - 1);
  }

  /** Adds the derivatives in the datum's masses to `bars`, and forgets them. */
  flush(bars: Float64Array, at: number): void {
    for (let k = 0; k < MASSES; k++) {
      bars[at + k] += this.#datumBars[k];
      this.#datumBars[k] = 0;
    }
  }
}
