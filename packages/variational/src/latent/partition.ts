import { InputError } from '@finetti/core';
import { checkCount, describeValue, range, toVector } from '@finetti/core/internal';

/** A size, or lists of rows. */
export type Blocks = number | readonly (readonly number[])[];

// The moments of a block take its size cubed, and their weights degenerate well before this.
const LARGEST = 1000;

/** A checked copy, as plain data. */
export function toBlocks(blocks: unknown): Blocks {
  if (typeof blocks === 'number') return checkCount('blocks', blocks);
  if (!Array.isArray(blocks) || blocks.some((rows) => typeof rows !== 'object'))
    throw new InputError(
      `blocks must be a size, or lists of row indices as in [[0, 1], [2, 3]], got ${describeValue(blocks)}`,
    );
  const seen = new Set<number>();
  return blocks.map((rows, c) =>
    Array.from(toVector(`blocks[${c}]`, rows, { integer: true, min: 0 }), (row) => {
      if (seen.has(row)) throw new InputError(`blocks must not overlap, but row ${row} occurs twice`);
      seen.add(row);
      return row;
    }),
  );
}

/** A partition of `size` latent values, of which `blocks` speaks of the first `observed`. The rest stand alone. */
export function partition(blocks: Blocks, observed: number, size: number): Int32Array[] {
  const rows = range(observed);
  const given =
    typeof blocks === 'number'
      ? Array.from(range(Math.ceil(observed / blocks)), (c) => rows.slice(c * blocks, (c + 1) * blocks))
      : blocks.map((list, c) => Int32Array.from(toVector(`blocks[${c}]`, list, { below: observed })));
  const alone = new Uint8Array(size).fill(1);
  for (const indices of given) {
    if (indices.length > LARGEST)
      throw new InputError(
        `a block may have ${LARGEST} rows, got ${indices.length}; use smaller blocks, or an exact fit`,
      );
    for (const i of indices) alone[i] = 0;
  }
  return [
    ...given.filter((indices) => indices.length > 0),
    ...Array.from(
      range(size).filter((i) => alone[i] === 1),
      (i) => Int32Array.of(i),
    ),
  ];
}
