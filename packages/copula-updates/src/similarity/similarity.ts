import { InputError, type Matrix } from '@finetti/core';
import { checkNumber, range, toVector } from '@finetti/core/internal';
import { Network } from './network.js';
import { type CopulaKernel, type KernelForm, hasLengthScales } from './option.js';

/** A kernel with its parameters: a function of the squared distance between the features of the earlier columns. */
export interface Similarity {
  /** The features of each column. */
  readonly width: number;
  /** That of a rational quadratic kernel, or 0 for exp(−distance). */
  readonly shape: number;
  /** For each column of `values`, its features row after row. They depend on no later column. */
  embed(values: Matrix): Float64Array[];
  /** The derivatives in the parameters, from those in the features and in the log of the shape. */
  gradient?(values: Matrix, featureBars: Float64Array[], shapeBar: number): Float64Array;
  /** A user's kernel of the earlier columns, which takes the place of the distance. */
  compare?(a: Float64Array, b: Float64Array): number;
}

/** How many parameters a kernel has in a model of `columns`: a length scale for all but the last, then any shape. */
export function countParameters(form: KernelForm, columns: number): number {
  if (form.type === 'network') return new Network(form, columns - 1).size;
  return hasLengthScales(form) ? columns - 1 + Number(form.type === 'rationalQuadratic') : 0;
}

function eachColumn(values: Matrix, features: (j: number) => Float64Array): Float64Array[] {
  return Array.from(range(values.columns), features);
}

function scaled(parameters: Float64Array, shape: number): Similarity {
  return {
    width: 1,
    shape,
    embed: (values) => eachColumn(values, (j) => values.column(j).map((x) => x / parameters[j])),
    gradient: (values, bars, shapeBar) =>
      parameters.map((parameter, j) => {
        if (j === values.columns) return shapeBar / parameter;
        return -bars[j].reduce((sum, bar, i) => sum + bar * (values.get(i, j) / parameter), 0) / parameter;
      }),
  };
}

function embedded(embed: (leading: Float64Array) => ArrayLike<number>, width: number): Similarity {
  const featuresOf = (values: Matrix, j: number): Float64Array => {
    const out = new Float64Array(values.rows * width);
    for (let i = 0, at = 0; i < values.rows; i++, at += values.columns) {
      out.set(
        toVector('kernel.embed(…)', embed(values.data.slice(at, at + j + 1)), { length: width }),
        i * width,
      );
    }
    return out;
  };
  return { width, shape: 0, embed: (values) => eachColumn(values, (j) => featuresOf(values, j)) };
}

const UNIT = { min: 0, max: 1 };

/** `given` is the user's option, which a custom kernel or an embedding needs. */
export function makeSimilarity(
  form: KernelForm,
  columns: number,
  parameters: Float64Array,
  given?: CopulaKernel,
): Similarity {
  if (hasLengthScales(form)) return scaled(parameters, form.type === 'rbf' ? 0 : parameters[columns - 1]);
  if (form.type === 'network') {
    const network = new Network(form, columns - 1);
    return {
      width: form.outputs,
      shape: 0,
      embed: (values) => network.embed(parameters, values),
      gradient: (values, bars) => network.gradient(parameters, values, bars),
    };
  }
  if (form.type === 'custom' && typeof given === 'function') {
    return {
      width: 1,
      shape: 0,
      embed: (values) => eachColumn(values, (j) => values.column(j)),
      compare: (a, b) => checkNumber('kernel(a, b)', given(a, b), UNIT),
    };
  }
  if (form.type === 'embedding' && typeof given === 'object' && given?.type === 'embedding') {
    return embedded(given.embed, form.outputs);
  }
  throw new InputError('this fit was made with your own kernel; pass it again, as { kernel }');
}
