export { type Design, type DesignOptions, design } from './design/design.js';
export { type Encoding, designMatrix } from './design/encoding.js';
export type { RegressionData } from './design/regression.js';
export type { Table } from './design/table.js';
export { InputError, NumericalError } from './errors.js';
export type { CommonOptions } from './job/job.js';
export type { Progress } from './job/progress.js';
export { Matrix, type MatrixLike } from './matrix.js';
export type { SavedFit } from './saved/codec.js';
