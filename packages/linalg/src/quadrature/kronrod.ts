// The 21-point Kronrod rule on [−1, 1] (Piessens et al. 1983), from the end to the centre, and the weights
// of the 10-point Gauss rule within it.
const NODES = [
  0.9956571630258081, 0.9739065285171717, 0.9301574913557082, 0.8650633666889845, 0.7808177265864169,
  0.6794095682990244, 0.5627571346686047, 0.4333953941292472, 0.2943928627014602, 0.14887433898163122, 0,
];
const KRONROD = [
  0.011694638867371874, 0.032558162307964725, 0.054755896574351995, 0.07503967481091996, 0.0931254545836976,
  0.10938715880229764, 0.12349197626206584, 0.13470921731147334, 0.14277593857706009, 0.14773910490133849,
  0.1494455540029169,
];
const GAUSS = [
  0, 0.06667134430868814, 0, 0.1494513491505806, 0, 0.21908636251598204, 0, 0.26926671930999635, 0,
  0.29552422471475287, 0,
];

export const KRONROD_POINTS = 21;

export interface Estimate {
  value: number;
  error: number;
  /** The part of the error that is rounding, which no subdivision removes. */
  rounding: number;
}

/** ∫ g from `from` up to `to`, with the error estimate of Piessens et al. (1983). */
export function kronrod(g: (t: number) => number, from: number, to: number): Estimate {
  const [center, half] = [to / 2 + from / 2, to / 2 - from / 2];
  const values: number[] = [];
  let sum = 0;
  let gauss = 0;
  let magnitude = 0;
  for (let i = 0; i < KRONROD_POINTS; i++) {
    const value = g(center + (i % 2 ? half : -half) * NODES[i >> 1]);
    values.push(value);
    sum += KRONROD[i >> 1] * value;
    gauss += GAUSS[i >> 1] * value;
    magnitude += KRONROD[i >> 1] * Math.abs(value);
  }
  let variation = 0;
  for (let i = 0; i < KRONROD_POINTS; i++) variation += KRONROD[i >> 1] * Math.abs(values[i] - sum / 2);
  const error = variation && variation * Math.min(1, (200 * (Math.abs(sum - gauss) / variation)) ** 1.5);
  const rounding = 50 * Number.EPSILON * magnitude;
  return { value: half * sum, error: half * Math.max(error, rounding), rounding: half * rounding };
}
