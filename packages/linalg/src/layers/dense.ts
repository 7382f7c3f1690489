/**
 * The linear part of a small neural layer, on a batch of rows. A network keeps all its parameters in one vector,
 * for its optimiser; this layer's weights lie there from `start` to `end`, a row of `inputs` for each output.
 */
export class DenseLayer {
  readonly end: number;

  constructor(
    readonly inputs: number,
    readonly outputs: number,
    readonly start: number,
  ) {
    this.end = start + inputs * outputs;
  }

  /** Draws weights of variance 1/`fanIn` from a source of standard normals. */
  initialize(parameters: Float64Array, normal: () => number, fanIn: number = this.inputs): void {
    for (let k = this.start; k < this.end; k++) parameters[k] = normal() / Math.sqrt(fanIn);
  }

  /** Adds the layer's value at each row of `x` to that row of `y`. */
  forward(parameters: Float64Array, x: Float64Array, y: Float64Array): void {
    const { inputs, outputs, start } = this;
    for (let row = 0, out = 0; row < x.length; row += inputs) {
      for (let m = 0, at = start; m < outputs; m++) {
        let sum = 0;
        for (let k = 0; k < inputs; k++) sum += parameters[at++] * x[row + k];
        y[out++] += sum;
      }
    }
  }

  /** From the derivatives in `y`, adds those in the weights to `gradient`, and those in `x` to `xBar`. */
  backward(
    parameters: Float64Array,
    x: Float64Array,
    yBar: Float64Array,
    gradient: Float64Array,
    xBar?: Float64Array,
  ): void {
    const { inputs, outputs, start } = this;
    for (let row = 0, out = 0; row < x.length; row += inputs) {
      for (let m = 0, at = start; m < outputs; m++, at += inputs) {
        const bar = yBar[out++];
        for (let k = 0; k < inputs; k++) gradient[at + k] += bar * x[row + k];
        if (xBar) for (let k = 0; k < inputs; k++) xBar[row + k] += bar * parameters[at + k];
      }
    }
  }
}
