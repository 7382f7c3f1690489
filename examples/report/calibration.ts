export interface CalibrationBin {
  /** The mean predicted probability. */
  predicted: number;
  /** The share of ones, and its 95% interval (Wilson 1927). */
  observed: number;
  lower: number;
  upper: number;
}

/** Predictions beside outcomes, in equally large groups from the lowest prediction to the highest. */
export function calibration(probability: Float64Array, y: Float64Array, bins: number): CalibrationBin[] {
  const order = [...y.keys()].sort((i, j) => probability[i] - probability[j]);
  const edge = (bin: number): number => Math.round((bin * order.length) / bins);
  return Array.from({ length: bins }, (_, bin) => {
    const members = order.slice(edge(bin), edge(bin + 1));
    const mean = (values: Float64Array): number =>
      members.reduce((sum, i) => sum + values[i], 0) / members.length;
    const observed = mean(y);
    const pull = 1.96 ** 2 / members.length;
    const center = (observed + pull / 2) / (1 + pull);
    const half = Math.sqrt(pull * (observed * (1 - observed) + pull / 4)) / (1 + pull);
    return { predicted: mean(probability), observed, lower: center - half, upper: center + half };
  });
}
