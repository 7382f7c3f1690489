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

export function zigguratNormal(source: Source): number {
  const { edge, height } = (normalLayers ??= buildLayers(NORMAL_TAIL, millsRatio(NORMAL_TAIL), bell, unbell));
  for (;;) {
    const bits = source.bits();
    const i = bits & 255;
    const x = (source.bits() * 2 ** -31 + ((bits >>> 12) + 0.5) * 2 ** -51) * edge[i];
    if (Math.abs(x) < edge[i + 1]) return x;
    if (i === 0) return Math.sign(x) * normalTail(source);
    if (height[i] + source.uniform() * (height[i + 1] - height[i]) < bell(x)) return x;
  }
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
