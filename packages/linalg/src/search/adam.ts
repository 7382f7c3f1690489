const MEAN_DECAY = 0.9;
const SQUARE_DECAY = 0.999;
const LEAST_SIZE = 1e-8;

/** Descent on noisy gradients, with a step for each coordinate (Kingma and Ba 2015, algorithm 1). */
export class Adam {
  readonly #mean: Float64Array;
  readonly #square: Float64Array;
  #steps: number = 0;

  constructor(size: number) {
    this.#mean = new Float64Array(size);
    this.#square = new Float64Array(size);
  }

  /** Moves `x` down the gradient in place, each coordinate by about `rate` at most. */
  step(x: Float64Array, gradient: Float64Array, rate: number): void {
    const mean = this.#mean;
    const square = this.#square;
    const meanShare = 1 - MEAN_DECAY ** ++this.#steps;
    const squareShare = 1 - SQUARE_DECAY ** this.#steps;
    for (let k = 0; k < x.length; k++) {
      mean[k] += (1 - MEAN_DECAY) * (gradient[k] - mean[k]);
      square[k] += (1 - SQUARE_DECAY) * (gradient[k] * gradient[k] - square[k]);
      x[k] -= (rate * mean[k]) / meanShare / (Math.sqrt(square[k] / squareShare) + LEAST_SIZE);
    }
  }
}
