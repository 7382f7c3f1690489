import { InputError, Matrix, type MatrixLike } from '@finetti/core';
import {
  type MatrixData,
  checkBoolean,
  checkCount,
  checkLevel,
  checkNumber,
  checkOptions,
  describeValue,
  formatCount,
  formatTable,
  range,
  submatrix,
  toObservations,
} from '@finetti/core/internal';
import { mapColumns } from './columns.js';
import { type Derivation, deriveRows, unknownParameter } from './derive.js';
import { columnMoments, covariance } from './moments.js';
import { OrderStatistics } from './order.js';
import { type DrawsSummary, summarize } from './summary.js';

export interface DrawsOptions {
  /** One for each column. By default `x0`, `x1`, … */
  names?: readonly string[];
  /** How many chains of equal length the rows hold, one after another. 1 by default. */
  chains?: number;
  /** Whether the draws are known to be independent, which spares the search for autocorrelation. */
  independent?: boolean;
}

const SHOWN = 12;

function checkNames(names: unknown, columns: number): readonly string[] {
  if (!Array.isArray(names) || names.length !== columns) {
    const got = Array.isArray(names) ? names.length : describeValue(names);
    throw new InputError(`names must be an array of ${columns} strings, one for each column, got ${got}`);
  }
  const seen = new Set<string>();
  for (const [j, name] of names.entries()) {
    if (typeof name !== 'string') {
      throw new InputError(`names[${j}] must be a string, got ${describeValue(name)}`);
    }
    if (seen.has(name)) throw new InputError(`names must differ, but '${name}' appears twice`);
    seen.add(name);
  }
  return Object.freeze([...seen]);
}

/**
 * Draws from a distribution, with the means to summarise and judge them. Rows are draws, chain after chain,
 * and columns are parameters. Nothing is computed until it is asked for.
 */
export class Draws extends Matrix {
  readonly names: readonly string[];
  readonly chains: number;
  readonly independent: boolean;
  #moments?: { mean: Float64Array; sd: Float64Array };
  #cov?: Matrix;

  /** Wraps `values` without copying or scanning them. `Draws.from` does both. */
  constructor(values: MatrixData, options: DrawsOptions = {}) {
    super(values?.rows, values?.columns, values?.data);
    checkOptions('Draws', options, ['names', 'chains', 'independent']);
    const { rows, columns } = this;
    const {
      names = Array.from({ length: columns }, (_, j) => `x${j}`),
      chains = 1,
      independent = false,
    } = options;
    if (rows === 0) throw new InputError('there must be at least one draw');
    if (rows % checkCount('chains', chains) !== 0) {
      throw new InputError(`${rows} draws do not make ${chains} chains of equal length`);
    }
    this.names = checkNames(names, columns);
    this.chains = chains;
    this.independent = checkBoolean('independent', independent);
    Object.freeze(this);
  }

  /**
   * A copy of your own draws: a matrix with a row for each, or a vector for one parameter.
   *
   * @example
   * Draws.from([...first, ...second], { names: ['mu', 'sigma'], chains: 2 }).summary();
   */
  static override from(values: MatrixLike | ArrayLike<number>, options: DrawsOptions = {}): Draws {
    checkOptions('Draws', options, ['names', 'chains', 'independent']);
    const matrix = toObservations('draws', values);
    // A Draws keeps its layout, also when only its fields have come from another thread.
    const own = values as DrawsOptions;
    const { names = own.names, chains = own.chains, independent = own.independent } = options;
    return new Draws(matrix, { names, chains, independent });
  }

  /** The mean of each parameter. */
  get mean(): Float64Array {
    return (this.#moments ??= columnMoments(this)).mean;
  }

  /** The standard deviation of each parameter (divisor n − 1; 0 for one draw). */
  get sd(): Float64Array {
    return (this.#moments ??= columnMoments(this)).sd;
  }

  /** The covariance matrix of the parameters. */
  get cov(): Matrix {
    return (this.#cov ??= covariance(this));
  }

  /** The p-quantile of each parameter, as R and numpy compute it by default. */
  quantile(p: number): Float64Array {
    checkNumber('p', p, { min: 0, max: 1 });
    return Float64Array.from(mapColumns(this, (values) => new OrderStatistics(values).quantile(p)));
  }

  /** A copy of the draws of one parameter, by name or by index. */
  override column(parameter: string | number): Float64Array {
    if (typeof parameter !== 'string') return super.column(parameter);
    const index = this.names.indexOf(parameter);
    if (index >= 0) return super.column(index);
    throw unknownParameter(parameter, this.names);
  }

  /** A row for each parameter: estimates, an interval (95% by default), their errors, R-hat and ESS. */
  summary(options: { level?: number } = {}): DrawsSummary[] {
    checkOptions('summary', options, ['level']);
    const level = checkLevel(options.level);
    return mapColumns(this, (values, j) => summarize(this.names[j], values, this, level));
  }

  /**
   * Draws of any function of the parameters, in the same chains.
   *
   * @example
   * draws.derive((x) => x[0] > x[1]).mean; // a probability
   * draws.derive((_, { mu, sigma }) => ({ ratio: mu / sigma })).summary();
   */
  derive(derivation: Derivation): Draws {
    const { values, names } = deriveRows(this, derivation);
    return new Draws(values, { names, chains: this.chains, independent: this.independent });
  }

  /** An object for each draw: its `chain` and `iteration`, both from 0, and then the parameters. */
  toRows(): Record<string, number>[] {
    const taken = this.names.find((name) => name === 'chain' || name === 'iteration');
    if (taken) {
      throw new InputError(`toRows needs the name '${taken}'; rename it with Draws.from(draws, { names })`);
    }
    const length = this.rows / this.chains;
    return Array.from({ length: this.rows }, (_, i) =>
      Object.fromEntries([
        ['chain', Math.floor(i / length)],
        ['iteration', i % length],
        ...this.names.map((name, j) => [name, this.data[i * this.columns + j]]),
      ]),
    );
  }

  /** The layout, and a short summary of the first few parameters. */
  override toString(): string {
    const { rows, columns, chains } = this;
    const first = submatrix(this, range(rows), range(Math.min(columns, SHOWN)));
    const table = mapColumns(first, (values, j) => {
      const { parameter, mean, sd, meanError, rhat, essBulk } = summarize(this.names[j], values, this, 0.95);
      const mixing = this.independent ? {} : { rhat, essBulk: essBulk && Math.round(essBulk) };
      return { parameter, mean, sd, meanError, ...mixing };
    });
    const origin = this.independent ? 'independent' : formatCount(chains, 'chain');
    const more = columns > SHOWN ? `\n… and ${columns - SHOWN} more` : '';
    return `Draws ${rows} × ${columns}, ${origin}\n${formatTable(table, SHOWN)}${more}`;
  }
}
