/** A smooth one-to-one map from `dimension` free coordinates to the `length` values of a parameter. */
export interface Transform {
  readonly dimension: number;
  readonly length: number;
  /** Writes the values. Returns the log Jacobian, or −Infinity if rounding put them on the edge of their set. */
  forward(x: Float64Array, values: Float64Array): number;
  /**
   * The chain rule, right after `forward` at the same x: from the `slopes` of a function in the values, writes
   * the gradient in x of that function plus the log Jacobian.
   */
  pullBack(x: Float64Array, values: Float64Array, slopes: Float64Array, out: Float64Array): void;
  /** The x of finite values. Throws an InputError if they are not inside the set. */
  inverse(values: Float64Array): Float64Array;
}
