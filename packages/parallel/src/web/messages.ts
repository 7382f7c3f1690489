import { isRecord } from '@finetti/core/internal';
import type { Assignment } from '../pool/runner.js';
import { type Exports, checkModules, indexExports } from '../travel/exports.js';
import type { Outcome } from '../travel/outcome.js';

/** From the page. `shared` comes only with the first part of a round that this worker is given. */
export interface Request extends Assignment {
  shared?: unknown;
}

/** From a worker. The tag keeps ours apart from any other messages of the script. */
export type Reply =
  { finetti: 'ready' } | { finetti: 'progress'; fraction: number } | { finetti: 'done'; outcome: Outcome };

export const MODULE_EXAMPLE = "{ model }, after import * as model from './model.js'";

/** Bundlers must see every import, so the page and the worker each import the modules and hand them over. */
export function toExports(modules: Record<string, object> | undefined): Exports {
  const isNamespace = (value: unknown): boolean => isRecord(value) && !(value instanceof URL);
  return indexExports(checkModules(modules, isNamespace, MODULE_EXAMPLE));
}
