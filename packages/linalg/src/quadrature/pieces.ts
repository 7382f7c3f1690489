/** A change of variable from t to x. */
export interface Substitution {
  place(t: number): number;
  /** f(x) times |dx/dt|. */
  weigh(value: number, t: number, x: number): number;
}

/** A stretch of the integral, in t. */
export interface Piece {
  readonly substitution: Substitution;
  readonly from: number;
  readonly to: number;
  /** How many bisections made it. */
  readonly depth: number;
}

const IDENTITY: Substitution = { place: (t) => t, weigh: (value) => value };
// This many bisections towards a cut suggest a singularity there.
const SINGULAR_DEPTH = 5;
// Just nearer to an end than the outermost node, as a share of the piece.
const MARGIN = 0.002;

/** From `cut + scale` to infinity. Infinity is at t = 0, where doubles are dense. */
function tail(cut: number, scale: number): Piece {
  const substitution: Substitution = {
    place: (t) => cut + scale / t,
    weigh: (value, t) => ((value / t) * Math.abs(scale)) / t,
  };
  return { substitution, from: 0, to: 1, depth: 0 };
}

/** From `cut` to `end`, by x = cut + (end − cut)t², which removes a singularity like 1/√x and eases others. */
function eased(cut: number, end: number): Piece {
  const width = end - cut;
  const substitution: Substitution = {
    place: (t) => cut + width * t * t,
    // From x as it was rounded, because f is steep here.
    weigh: (value, _, x) => 2 * Math.sqrt((x - cut) / width) * (Math.abs(width) * value),
  };
  return { substitution, from: 0, to: 1, depth: 0 };
}

/** The pieces between ascending cuts, of which the first and last may be infinite. */
export function firstPieces(cuts: readonly number[]): Piece[] {
  const points = cuts.filter(Number.isFinite);
  if (points.length === 0) points.push(0);
  const tails: Piece[] = [];
  const [first, last] = [points[0], points[points.length - 1]];
  // Bisection finds mass beyond a tail's scale, but can miss mass far within it: so start small.
  const unit = Math.min(last - first || 1, 1);
  const scaleAt = (cut: number): number => Math.max(unit, 1e-8 * Math.abs(cut));
  if (cuts[0] === -Infinity) {
    tails.push(tail(first, -scaleAt(first)));
    points.unshift(first - scaleAt(first));
  }
  if (cuts[cuts.length - 1] === Infinity) {
    tails.push(tail(last, scaleAt(last)));
    points.push(last + scaleAt(last));
  }
  return [
    ...points.slice(1).map((to, i) => ({ substitution: IDENTITY, from: points[i], to, depth: 0 })),
    ...tails,
  ];
}

/** The two halves of a piece, or undefined if their nodes would round to their ends. */
export function bisect(piece: Piece, cuts: readonly number[]): Piece[] | undefined {
  const { substitution } = piece;
  const middle = piece.from / 2 + piece.to / 2;
  const depth = piece.depth + 1;
  const halves = [piece.from, piece.to].map((end): Piece => {
    if (substitution === IDENTITY && depth === SINGULAR_DEPTH && cuts.includes(end))
      return eased(end, middle);
    return { substitution, from: Math.min(end, middle), to: Math.max(end, middle), depth };
  });
  const resolved = halves.every(({ substitution: { place }, from, to }) => {
    const margin = MARGIN * (to - from);
    return place(from + margin) !== place(from) && place(to - margin) !== place(to);
  });
  return resolved ? halves : undefined;
}
