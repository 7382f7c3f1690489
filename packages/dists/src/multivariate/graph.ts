// Decomposable graphs, held as symmetric adjacency matrices of zeros and ones with zeros on the diagonal.
import { InputError, Matrix } from '@finetti/core';
import { checkNumber, copyMatrix, isArrayLike } from '@finetti/core/internal';

/** A vertex, and its neighbours that come before it. In a perfect order, these are all joined to each other. */
export interface Visit {
  vertex: number;
  parents: number[];
}

/** Maximum cardinality search (Tarjan and Yannakakis 1984). The order is perfect if the graph is decomposable. */
export function maximumCardinalitySearch({ rows: size, data }: Matrix, start: number = 0): Visit[] {
  const waiting: Visit[] = Array.from({ length: size }, (_, vertex) => ({ vertex, parents: [] }));
  const order: Visit[] = [];
  for (let next = start; waiting.length > 0;) {
    const [visit] = waiting.splice(next, 1);
    order.push(visit);
    next = 0;
    for (let k = 0; k < waiting.length; k++) {
      const { vertex, parents } = waiting[k];
      if (data[visit.vertex * size + vertex]) parents.push(visit.vertex);
      if (parents.length > waiting[next].parents.length) next = k;
    }
  }
  return order;
}

/** A cycle of four or more vertices with no chord, or undefined if the graph is decomposable. */
export function findChordlessCycle(
  { rows: size, data }: Matrix,
  order: readonly Visit[],
): number[] | undefined {
  const joined = (i: number, j: number): boolean => i === j || data[i * size + j] !== 0;
  const failed = order.find(({ parents }) => !parents.every((u) => joined(u, parents[parents.length - 1])));
  if (!failed) return undefined;
  // The graph before this vertex is decomposable, so a cycle passes through it. The rest of the cycle is a shortest
  // path between two of its neighbours that are not joined, which meets no other neighbour.
  const { vertex, parents } = failed;
  for (const first of parents) {
    const paths = new Map([[first, [vertex, first]]]);
    for (const [u, path] of paths) {
      for (let w = 0; w < size; w++) {
        if (!joined(u, w) || paths.has(w)) continue;
        if (!joined(vertex, w)) paths.set(w, [...path, w]);
        else if (!joined(first, w)) return [...path, w];
      }
    }
  }
  return undefined;
}

/** A checked adjacency matrix, from one whose diagonal is ignored or from a list of edges. */
export function toAdjacency(graph: unknown, size: number): Matrix {
  const out = new Matrix(size, size);
  if (isArrayLike(graph) && graph.length === 0) return out;
  const { rows, columns, data } = copyMatrix('graph', graph);
  if (rows === size && columns === size) {
    for (let i = 0; i < size; i++) {
      for (let j = 0; j < size; j++) {
        if (i === j) continue;
        const entry = checkNumber(`graph[${i}][${j}]`, data[i * size + j], { integer: true, min: 0, max: 1 });
        if (entry !== data[j * size + i]) {
          throw new InputError(`graph must be symmetric, but [${i}][${j}] and [${j}][${i}] differ`);
        }
        out.data[i * size + j] = entry;
      }
    }
    return out;
  }
  if (columns !== 2) {
    throw new InputError(
      `graph must be a list of edges [i, j] or a ${size} × ${size} adjacency matrix, got ${rows} × ${columns}`,
    );
  }
  for (let k = 0; k < rows; k++) {
    const [i, j] = [0, 1].map((end) =>
      checkNumber(`graph[${k}][${end}]`, data[2 * k + end], { integer: true, min: 0, below: size }),
    );
    if (i === j) throw new InputError(`graph[${k}] joins vertex ${i} to itself; remove it`);
    out.data[i * size + j] = out.data[j * size + i] = 1;
  }
  return out;
}
