import { checkAllocation } from '../checks/numbers.js';
import { InputError } from '../errors.js';
import { describeValue } from '../format.js';
import type { Factor } from './encoding.js';
import type { Variable } from './variables.js';

export type Interactions = 'pairs' | readonly (readonly string[])[];

const MAX_ORDER = 8;

export function checkInteractions(interactions: unknown): Interactions {
  if (interactions === 'pairs') return interactions;
  const isTerm = (term: unknown): boolean =>
    Array.isArray(term) &&
    term.length >= 2 &&
    term.length <= MAX_ORDER &&
    term.every((x) => typeof x === 'string');
  if (Array.isArray(interactions) && interactions.every(isTerm)) return interactions;
  throw new InputError(
    `interactions must be 'pairs' or lists of 2 to ${MAX_ORDER} column names, as in [['age', 'sex']], ` +
      `got ${describeValue(interactions)}`,
  );
}

/** Main effects and interactions, with all their lower-order terms, as sorted variable indices. */
function listTerms(names: readonly string[], interactions: Interactions): number[][] {
  const mains = names.map((_, i) => [i]);
  if (interactions === 'pairs')
    return [...mains, ...mains.flatMap(([i]) => mains.slice(i + 1).map(([j]) => [i, j]))];
  const terms = new Map(mains.map((term) => [term.join(), term]));
  for (const interaction of interactions) {
    const indices = interaction.map((name) => names.indexOf(name)).sort((a, b) => a - b);
    for (let subset = 1; subset < 2 ** indices.length; subset++) {
      const term = indices.filter((_, bit) => subset & (1 << bit));
      terms.set(term.join(), term);
    }
  }
  return [...terms.values()].sort((a, b) => a.length - b.length);
}

/** The columns of X, in R's order. Without an intercept, the first categorical variable keeps every level. */
export function listColumns(
  variables: readonly Variable[],
  interactions: Interactions,
  intercept: boolean,
  rows: number,
): Factor[][] {
  const cure = 'leave out columns that identify rows, or use fewer interactions';
  if (interactions === 'pairs')
    checkAllocation('the design matrix', (rows * variables.length ** 2) / 2, cure);
  const complete = intercept ? -1 : variables.findIndex(({ type }) => type === 'categorical');
  const factorsOf = (index: number, alone: boolean): Factor[] => {
    const variable = variables[index];
    if (variable.type === 'numeric') return [{ variable: index }];
    return variable.levels
      .map((_, level) => ({ variable: index, level }))
      .slice(alone && index === complete ? 0 : 1);
  };
  const names = variables.map(({ name }) => name);
  const terms = listTerms(names, interactions).map((term) => {
    const repeated = term.find(
      (index, k) => index === term[k - 1] && variables[index].type === 'categorical',
    );
    if (repeated !== undefined)
      throw new InputError(`the categorical '${names[repeated]}' cannot interact with itself`);
    return term.map((index) => factorsOf(index, term.length === 1));
  });
  const width = terms.reduce((sum, term) => sum + term.reduce((product, set) => product * set.length, 1), 0);
  checkAllocation('the design matrix', rows * width, cure);
  const products = terms.flatMap((term) =>
    term.reduce<Factor[][]>(
      (columns, set) => set.flatMap((f) => columns.map((column) => [...column, f])),
      [[]],
    ),
  );
  return intercept ? [[], ...products] : products;
}
