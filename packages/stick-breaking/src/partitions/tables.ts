// Both losses are Σₖ f(nₖ) − 2·mean over draws of Σₖₗ f(nₖₗ), up to a constant and a factor, where nₖₗ is the
// contingency table against a draw: f(x) = x·log₂ x for the variation of information, and x(x − 1)/2 for Binder's.
import { checkAllocation } from '@finetti/core/internal';
import type { PartitionLoss } from './distances.js';
import { type DrawReader, distinctDraws } from './labels.js';

/** The distinct draws, item by item. */
export interface PackedDraws {
  n: number;
  /** Element i·B + b is the cluster of item i in draw b. */
  labels: Uint8Array | Int32Array;
  /** Each cluster of each draw has a row in the tables. Those of draw b begin at `firstRow[b]`. */
  firstRow: Int32Array;
  /** The share of all draws that each stands for. */
  shares: Float64Array;
  mostClusters: number;
}

export function packDraws(reader: DrawReader): PackedDraws {
  const { n, count } = reader;
  const distinct = distinctDraws(reader);
  const size = distinct.length;
  const mostClusters = distinct.reduce((most, { clusters }) => Math.max(most, clusters), 0);
  const Store = mostClusters <= 256 ? Uint8Array : Int32Array;
  checkAllocation('the draws', (n * size * Store.BYTES_PER_ELEMENT) / 8, 'thin them');
  const [labels, firstRow] = [new Store(n * size), new Int32Array(size + 1)];
  distinct.forEach(({ draw, clusters }, b) => {
    const row = reader.read(draw).labels;
    for (let i = 0; i < n; i++) labels[i * size + b] = row[i];
    firstRow[b + 1] = firstRow[b] + clusters;
  });
  return {
    n,
    labels,
    firstRow,
    shares: Float64Array.from(distinct, ({ copies }) => copies / count),
    mostClusters,
  };
}

/** A partition of some of the items, with its contingency tables against all the draws. */
export class Tables {
  /** −1 for an item that is not seated. */
  readonly labels: Int32Array;
  readonly sizes: Int32Array;
  /** Clusters from here on are empty, and some before it may be. */
  used = 0;
  /** By how much each item, when last reseated, preferred its place to the best other. 0 if it moved. */
  readonly margins: Float64Array;
  private readonly f: Float64Array;
  /** f(x + 1) − f(x). */
  private readonly rise: Float64Array;
  private readonly rowShares: Float64Array;
  /** By cluster and row: the count, and what one more item would add to the mean of f. */
  private readonly counts: Int32Array[] = [];
  private readonly gains: Float64Array[] = [];
  /** The rows of the item in hand. */
  private readonly rows: Int32Array;

  constructor(
    private readonly draws: PackedDraws,
    loss: PartitionLoss,
    readonly maxClusters: number,
  ) {
    const { n, firstRow, shares } = draws;
    this.labels = new Int32Array(n).fill(-1);
    this.margins = new Float64Array(n);
    this.sizes = new Int32Array(maxClusters);
    this.f = Float64Array.from({ length: n + 2 }, (_, x) =>
      loss === 'vi' ? x && x * Math.log2(x) : (x * (x - 1)) / 2,
    );
    this.rise = this.f.subarray(1).map((value, x) => value - this.f[x]);
    this.rowShares = new Float64Array(firstRow[shares.length]);
    shares.forEach((share, b) => this.rowShares.fill(share, firstRow[b], firstRow[b + 1]));
    this.rows = new Int32Array(shares.length);
  }

  private load(item: number): void {
    const { rows } = this;
    const { labels, firstRow } = this.draws;
    for (let b = 0, at = item * rows.length; b < rows.length; b++) rows[b] = firstRow[b] + labels[at + b];
  }

  private change(k: number, by: number): void {
    for (; this.used <= k; this.used++) {
      if (this.counts[this.used]) continue;
      const height = this.rowShares.length;
      checkAllocation(
        'the contingency tables',
        1.5 * height * (k + 1),
        'thin the draws or lower maxClusters',
      );
      this.counts.push(new Int32Array(height));
      this.gains.push(new Float64Array(height));
    }
    const { rows, rise } = this;
    const [counts, gains, shares] = [this.counts[k], this.gains[k], this.draws.shares];
    for (let b = 0; b < rows.length; b++) gains[rows[b]] = shares[b] * rise[(counts[rows[b]] += by)];
    this.sizes[k] += by;
    while (this.used > 0 && this.sizes[this.used - 1] === 0) this.used--;
  }

  /** Puts an item in cluster k, or with −1 in none. */
  move(item: number, k: number): void {
    const old = this.labels[item];
    if (old === k) return;
    this.load(item);
    if (old >= 0) this.change(old, -1);
    if (k >= 0) this.change(k, 1);
    this.labels[item] = k;
  }

  /** Moves an item to where the loss is least, and says whether that is a change. Staying writes nothing. */
  reseat(item: number): boolean {
    this.load(item);
    const { rows, rise, sizes, used } = this;
    const own = this.labels[item];
    let best = own;
    let least = Infinity;
    if (own >= 0) {
      const [counts, shares] = [this.counts[own], this.draws.shares];
      let gain = 0;
      for (let b = 0; b < rows.length; b++) gain += shares[b] * rise[counts[rows[b]] - 1];
      // The margin keeps rounding from moving an item to and fro.
      least = rise[sizes[own] - 1] * (1 - 1e-11) - 2 * gain - 1e-11;
    }
    let empty = used;
    let rival = 0;
    for (let k = used - 1; k >= 0; k--) {
      if (sizes[k] === 0) empty = k;
      // A cluster gains at most its own rise, so a small one cannot tempt an item that is well seated.
      else if (k !== own && -rise[sizes[k]] < least) {
        const cost = rise[sizes[k]] - 2 * gather(this.gains[k], rows);
        if (cost < rival) rival = cost;
        if (cost < least) [best, least] = [k, cost];
      }
    }
    if (least > 0 && empty < this.maxClusters) best = empty;
    this.margins[item] = best === own ? rival - least : 0;
    this.move(item, best);
    return best !== own;
  }

  /** The loss, up to a constant and a factor. */
  objective(): number {
    const { f, rowShares } = this;
    let sum = 0;
    for (let k = 0; k < this.used; k++) {
      const counts = this.counts[k];
      sum += f[this.sizes[k]];
      for (let r = 0; r < counts.length; r++) sum -= 2 * rowShares[r] * f[counts[r]];
    }
    return sum;
  }

  /** What joining two clusters would add to the objective. */
  mergeCost(j: number, k: number): number {
    const { f, rowShares, sizes } = this;
    const [a, b] = [this.counts[j], this.counts[k]];
    let gain = 0;
    for (let r = 0; r < a.length; r++)
      if (a[r] && b[r]) gain += rowShares[r] * (f[a[r] + b[r]] - f[a[r]] - f[b[r]]);
    return (f[sizes[j] + sizes[k]] - f[sizes[j]] - f[sizes[k]]) * (1 + 1e-11) - 2 * gain;
  }
}

function gather(values: Float64Array, rows: Int32Array): number {
  let [a, b, c, d] = [0, 0, 0, 0];
  let i = 0;
  for (; i + 3 < rows.length; i += 4) {
    a += values[rows[i]];
    b += values[rows[i + 1]];
    c += values[rows[i + 2]];
    d += values[rows[i + 3]];
  }
  for (; i < rows.length; i++) a += values[rows[i]];
  return a + b + c + d;
}
