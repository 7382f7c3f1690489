import {
  type FitState,
  type SavedFormat,
  checkChoice,
  checkEncoding,
  checkFitState,
  checkShape,
  toVector,
} from '@finetti/core/internal';
import { type Solution, checkFindings, checkStates } from '../engine/solution.js';
import { utilityCount } from './choices.js';
import { type ChoiceData, MODELS } from './data.js';
import { ChoiceDesign, type ChoiceProblem } from './design.js';

export interface MultinomialProbitState extends FitState, Solution {
  readonly problem: ChoiceProblem;
  /** What a state is. */
  readonly space: 'latent' | 'coefficients';
}

/** Of the coefficients: the columns' own for attributes, and else those of each class but the last, in turn. */
export function coefficientNames({ model, classes, columns }: ChoiceData): string[] {
  if (model === 'attributes') return [...columns];
  return classes
    .slice(0, utilityCount(model, classes.length))
    .flatMap((label) => columns.map((name) => `${name}[${label}]`));
}

export const FORMAT: SavedFormat<MultinomialProbitState> = {
  model: 'multinomial-probit',
  migrations: [],
  check(state) {
    checkFitState(state);
    checkFindings(state);
    const { model, X, classes, chosen, columns, encoding, noise, prior } = state.problem;
    const p = coefficientNames(state.problem).length;
    checkChoice('model', model, MODELS);
    toVector('chosen', chosen, { integer: true, min: 0, below: classes.length });
    checkShape('X', X, [chosen.length * (model === 'attributes' ? classes.length : 1), columns.length]);
    checkShape('noise', noise, [classes.length, classes.length]);
    checkShape('prior.mean', prior.mean, [p]);
    checkShape('prior.root', prior.root, 'data' in prior.root ? [p, p] : [p]);
    if (encoding) checkEncoding(encoding);
    const latent = checkChoice('space', state.space, ['latent', 'coefficients']) === 'latent';
    checkStates(state.states, latent ? new ChoiceDesign(state.problem).size : p);
  },
};
