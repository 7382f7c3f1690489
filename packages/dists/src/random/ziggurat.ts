// Marsaglia and Tsang (2000), with 256 layers. The layer and the position use separate bits (Doornik 2005).
import { millsRatio } from '../special/normal.js';

interface Source {
  bits(): number;
  uniform(): number;
}

/** Layer i spans [0, edge[i]] between the heights at edge[i] and edge[i + 1]. Layer 0 holds the tail too. */
interface Layers {
  readonly edge: Float64Array;
  readonly height: Float64Array;
}

const NORMAL_TAIL = 3.654152885361009;
const EXPONENTIAL_TAIL = 7.69711747013105;

let normalLayers: Layers | undefined;
let exponentialLayers: Layers | undefined;

/** `tailWidth` is the area beyond `tail` over the density there. */
function buildLayers(
  tail: number,
  tailWidth: number,
  density: (x: number) => number,
  inverse: (y: number) => number,
): Layers {
  const edge = new Float64Array(257);
  edge.set([tail + tailWidth, tail]);
  const area = edge[0] * density(tail);
  for (let i = 1; i < 255; i++) edge[i + 1] = inverse(density(edge[i]) + area / edge[i]);
  return { edge, height: edge.map(density) };
}

const bell = (x: number): number => Math.exp(-0.5 * x * x);
const unbell = (y: number): number => Math.sqrt(-2 * Math.log(y));
const decay = (x: number): number => Math.exp(-x);
const undecay = (y: number): number => -Math.log(y);

function getNormalLayers(): Layers {
  return (normalLayers ??= buildLayers(NORMAL_TAIL, millsRatio(NORMAL_TAIL), bell, unbell));
}

export function zigguratNormal(source: Source): number {
  const { edge, height } = getNormalLayers();
  for (;;) {
    const bits = source.bits();
    const i = bits & 255;
    const x = (source.bits() * 2 ** -31 + ((bits >>> 12) + 0.5) * 2 ** -51) * edge[i];
    if (Math.abs(x) < edge[i + 1]) return x;
    if (i === 0) return Math.sign(x) * normalTail(source);
    if (height[i] + source.uniform() * (height[i + 1] - height[i]) < bell(x)) return x;
  }
}

/**
 * The same draws as `zigguratNormal`, times `sd` plus `mean`. The two steps of xoshiro128** that 99% of them need
 * are written out, so that the state stays in registers.
 */
export function fillZigguratNormal(
  source: Source & { state: Int32Array },
  out: Float64Array,
  mean: number,
  sd: number,
): void {
  const { edge } = getNormalLayers();
  for (let k = 0; (k = fillInner(source.state, edge, out, k, mean, sd)) < out.length; k++) {
    out[k] = mean + sd * zigguratNormal(source);
  }
}

/** Stops before the first draw that is not inside its layer's rectangle, and returns its index. */
function fillInner(
  state: Int32Array,
  edge: Float64Array,
  out: Float64Array,
  k: number,
  mean: number,
  sd: number,
): number {
  let s0 = state[0];
  let s1 = state[1];
  let s2 = state[2];
  let s3 = state[3];
  for (; k < out.length; k++) {
    const t1 = s1 ^ s2 ^ s0;
    const first = Math.imul(s1, 5);
    const second = Math.imul(t1, 5);
    const bits = Math.imul((first << 7) | (first >>> 25), 9);
    const position = Math.imul((second << 7) | (second >>> 25), 9);
    const i = bits & 255;
    const x = (position * 2 ** -31 + ((bits >>> 12) + 0.5) * 2 ** -51) * edge[i];
    if (!(Math.abs(x) < edge[i + 1])) break;
    out[k] = mean + sd * x;
    const t3 = s3 ^ s1;
    const t0 = s0 ^ t3;
    const u2 = s2 ^ s0 ^ (s1 << 9) ^ t0;
    const u3 = ((t3 << 11) | (t3 >>> 21)) ^ t1;
    s0 = t0 ^ u3;
    s1 = t1 ^ u2;
    s2 = u2 ^ (t1 << 9);
    s3 = (u3 << 11) | (u3 >>> 21);
  }
  state[0] = s0;
  state[1] = s1;
  state[2] = s2;
  state[3] = s3;
  return k;
}

function normalTail(source: Source): number {
  for (;;) {
    const t = undecay(source.uniform()) / NORMAL_TAIL;
    if (2 * undecay(source.uniform()) > t * t) return NORMAL_TAIL + t;
  }
}

export function zigguratExponential(source: Source): number {
  const { edge, height } = (exponentialLayers ??= buildLayers(EXPONENTIAL_TAIL, 1, decay, undecay));
  for (;;) {
    const bits = source.bits();
    const i = bits & 255;
    const x = ((source.bits() >>> 0) * 2 ** -32 + ((bits >>> 12) + 0.5) * 2 ** -52) * edge[i];
    if (x < edge[i + 1]) return x;
    if (i === 0) return EXPONENTIAL_TAIL + undecay(source.uniform());
    if (height[i] + source.uniform() * (height[i + 1] - height[i]) < decay(x)) return x;
  }
}
