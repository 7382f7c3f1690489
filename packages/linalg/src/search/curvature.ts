import { addScaled, dot } from '../dense/vectors.js';

/** A step, the change in the gradient over it, and their product. */
interface Pair {
  s: Float64Array;
  y: Float64Array;
  sy: number;
}

/**
 * B = θI + Σ signs[k]·uₖuₖᵀ. This is the compact form of Byrd et al. (1995, section 3) in the basis that makes
 * its middle matrix diagonal. The positive terms come first.
 */
export interface CompactHessian {
  theta: number;
  vectors: Float64Array[];
  signs: number[];
}

const MEMORY = 20;

function scaled(a: Float64Array, factor: number): Float64Array {
  const out = new Float64Array(a.length);
  addScaled(out, factor, a);
  return out;
}

/** What the latest steps say of the Hessian: the limited-memory BFGS matrix B. */
export class Curvature {
  // The oldest first.
  #pairs: Pair[] = [];
  #theta = 1;

  get known(): boolean {
    return this.#pairs.length > 0;
  }

  /** Starts again from B = θI. */
  reset(theta: number): void {
    this.#pairs = [];
    this.#theta = theta;
  }

  /** A pair that does not curve upwards is skipped, which keeps B positive definite. */
  add(s: Float64Array, y: Float64Array): void {
    const sy = dot(s, y);
    // A coordinate that rests on a limit says nothing of the curvature in the others.
    const theta = y.reduce((sum, change, i) => (s[i] === 0 ? sum : sum + change * (change / sy)), 0);
    if (!(sy > 0 && theta < Infinity && Number.EPSILON ** 2 * theta * dot(s, s) < sy)) return;
    this.#pairs = [...this.#pairs.slice(1 - MEMORY), { s, y, sy }];
    this.#theta = theta;
  }

  /** −B⁻¹g, by the two-loop recursion of Nocedal (1980). */
  newtonStep(gradient: Float64Array): Float64Array {
    const step = gradient.map((g) => -g);
    const amounts = new Float64Array(this.#pairs.length);
    for (let k = amounts.length - 1; k >= 0; k--) {
      const { s, y, sy } = this.#pairs[k];
      amounts[k] = dot(s, step) / sy;
      addScaled(step, -amounts[k], y);
    }
    for (let i = 0; i < step.length; i++) step[i] /= this.#theta;
    this.#pairs.forEach(({ s, y, sy }, k) => addScaled(step, amounts[k] - dot(y, step) / sy, s));
    return step;
  }

  /** Each update adds yyᵀ/sᵀy and takes away BssᵀB/sᵀBs. */
  compact(): CompactHessian {
    const theta = this.#theta;
    const added: Float64Array[] = [];
    const removed: Float64Array[] = [];
    for (const { s, y, sy } of this.#pairs) {
      const product = scaled(s, theta);
      for (const u of added) addScaled(product, dot(u, s), u);
      for (const u of removed) addScaled(product, -dot(u, s), u);
      const [size, root] = [Math.sqrt(dot(s, product)), Math.sqrt(sy)];
      if (!(size > 0)) continue;
      added.push(scaled(y, 1 / root));
      removed.push(scaled(product, 1 / size));
    }
    return {
      theta,
      vectors: [...added, ...removed],
      signs: [...added.map(() => 1), ...removed.map(() => -1)],
    };
  }
}
