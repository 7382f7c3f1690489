import { checkBoolean, checkChoice, checkOptions, isRecord, suggest } from '../checks/options.js';
import { InputError } from '../errors.js';
import { describeValue } from '../format.js';
import type { Matrix } from '../matrix.js';
import { meanAndSd } from '../moments.js';
import { type Encoding, columnNames, multiplyOut } from './encoding.js';
import { type Table, isMissing, toColumns } from './table.js';
import { checkInteractions, listColumns } from './terms.js';
import { type Variable, checkPresent, encodeCells, findLevels, holdsLabels } from './variables.js';

export interface DesignOptions {
  /** The column to explain. Labels become 0, 1, … in sorted order, so No and Yes are 0 and 1. */
  response: string;
  /** By default, every other column. */
  predictors?: readonly string[];
  /** True by default. */
  intercept?: boolean;
  /**
   * Whether to bring numeric predictors to sd 0.5 (Gelman 2008), and to mean 0 if there is an intercept,
   * so that a default prior suits any units. True by default.
   */
  scale?: boolean;
  /** Products of columns, such as `[['age', 'sex']]`, or all `'pairs'`. Lower-order terms come with them. */
  interactions?: 'pairs' | readonly (readonly string[])[];
  /** Columns to treat as labels although they hold numbers. */
  categorical?: readonly string[];
  /** By column, the level that gets no dummy. By default, the first in sorted order. */
  reference?: Readonly<Record<string, string | number | boolean>>;
  /** What a missing value does: it is an `'error'` (the default), or `'drop'` leaves its row out. */
  missing?: 'error' | 'drop';
}

/** Regression data, with the recipe that made it. */
export interface Design {
  readonly X: Matrix;
  readonly y: Float64Array;
  /** The name of each column of X. */
  readonly names: readonly string[];
  readonly encoding: Encoding;
  /** The rows of the table that were left out as incomplete. */
  readonly droppedRows: readonly number[];
}

// More labels than this with no repeat are names or dates, which would give each row its own coefficient.
const MAX_UNREPEATED = 20;

function checkNames(option: string, names: unknown): readonly string[] {
  if (!Array.isArray(names) || !names.every((name) => typeof name === 'string')) {
    throw new InputError(`${option} must be an array of column names, got ${describeValue(names)}`);
  }
  const repeated = new Set(names).size < names.length && names.find((name, i) => names.indexOf(name) < i);
  if (repeated !== false) throw new InputError(`${option} lists '${repeated}' twice`);
  return names;
}

/**
 * Builds regression data from a table: an intercept, scaled numbers, dummies for labels, and interactions.
 * A fit keeps the encoding, so it predicts from raw rows and reports in their names and units.
 *
 * @throws InputError for a missing value or text among numbers, naming its row and column.
 * @example
 * design([{ ill: 1, age: 61, sex: 'f' }, { ill: 0, age: 35, sex: 'm' }], { response: 'ill' }).names;
 * // ['(Intercept)', 'age', 'sex[m]']
 */
export function design(table: Table, options: DesignOptions): Design {
  checkOptions('design', options, [
    'response',
    'predictors',
    'intercept',
    'scale',
    'interactions',
    'categorical',
    'reference',
    'missing',
  ]);
  const { response, reference = {} } = options;
  if (typeof response !== 'string')
    throw new InputError(`response must name a column, got ${describeValue(response)}`);
  if (!isRecord(reference))
    throw new InputError(`reference must be like { site: 'north' }, got ${describeValue(reference)}`);
  const intercept = checkBoolean('intercept', options.intercept ?? true);
  const scaled = checkBoolean('scale', options.scale ?? true);
  const drop = checkChoice('missing', options.missing ?? 'error', ['error', 'drop']) === 'drop';
  const interactions = checkInteractions(options.interactions ?? []);
  const source = toColumns(table);
  if (source.length === 0) throw new InputError('the data has no rows');

  const listed = checkNames(
    'predictors',
    options.predictors ?? source.names.filter((name) => name !== response),
  );
  const predictors = [...new Set([...listed, ...(interactions === 'pairs' ? [] : interactions.flat())])];
  if (predictors.includes(response))
    throw new InputError(`'${response}' cannot be both the response and a predictor`);
  const used = [response, ...predictors];
  const cells = used.map((name) => source.column(name));
  const labelled = [...checkNames('categorical', options.categorical ?? []), ...Object.keys(reference)];
  const stray = labelled.find((name) => !used.includes(name));
  if (stray !== undefined) {
    throw new InputError(
      `categorical or reference names '${stray}', which is not in the design; ${suggest(stray, used)}`,
    );
  }

  const rows: number[] = [];
  const droppedRows: number[] = [];
  for (let row = 0; row < source.length; row++) {
    if (drop && cells.some((column) => isMissing(column[row]))) {
      droppedRows.push(row);
      continue;
    }
    used.forEach((name, j) => checkPresent(name, cells[j][row], row, "fill it in, or pass missing: 'drop'"));
    rows.push(row);
  }
  if (rows.length === 0)
    throw new InputError('every row has a missing value; leave out the columns that are empty');

  const [outcome, ...variables] = used.map((name, j): Variable => {
    if (labelled.includes(name) || holdsLabels(name, cells[j], rows)) {
      const first = Object.hasOwn(reference, name) ? reference[name] : undefined;
      return {
        type: 'categorical',
        name,
        levels: findLevels(
          name,
          rows.map((row) => cells[j][row]),
          first,
        ),
      };
    }
    const raw: Variable = { type: 'numeric', name, center: 0, scale: 1 };
    if (!scaled || name === response) return raw;
    const { mean, sd } = meanAndSd(encodeCells(raw, cells[j], rows));
    return sd > 0 ? { ...raw, center: intercept ? mean : 0, scale: 2 * sd } : raw;
  });
  if (outcome.type === 'categorical' && outcome.levels.length === 1) {
    throw new InputError(
      `the response '${response}' is '${outcome.levels[0]}' in every row, so its coding is unknown; give it as 0 or 1`,
    );
  }

  const identifier = variables.find(
    (v) => v.type === 'categorical' && v.levels.length === rows.length && !labelled.includes(v.name),
  );
  if (identifier && rows.length > MAX_UNREPEATED) {
    throw new InputError(
      `column '${identifier.name}' has a different label in every row; ` +
        'leave it out of the predictors option, or list it in the categorical option',
    );
  }

  const columns = listColumns(variables, interactions, intercept, rows.length);
  const encoding: Encoding = { response: outcome, variables, columns };
  const values = variables.map((variable, j) => encodeCells(variable, cells[j + 1], rows));
  const X = multiplyOut(encoding, values, rows.length);
  return { X, y: encodeCells(outcome, cells[0], rows), names: columnNames(encoding), encoding, droppedRows };
}
