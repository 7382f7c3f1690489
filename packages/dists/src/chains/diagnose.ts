import { formatNumber } from '@finetti/core/internal';
import { mapColumns } from '../draws/columns.js';
import type { Draws } from '../draws/draws.js';
import { MIN_CHAIN_LENGTH, type Mixing, mixing } from '../draws/mixing.js';

// The advice of Vehtari et al. (2021).
const MAX_RHAT = 1.01;
const MIN_ESS_PER_CHAIN = 100;

/** The worst R-hat and effective sample sizes among the parameters, and the warnings that they call for. */
export function diagnoseChains(draws: Draws): Mixing & { warnings: string[] } {
  const { rows, chains, names } = draws;
  if (draws.independent) return { rhat: 1, essBulk: rows, essTail: rows, warnings: [] };
  if (rows / chains < MIN_CHAIN_LENGTH) {
    const warning = `Chains of ${rows / chains} draws are too short to judge; raise draws.`;
    return { rhat: undefined, essBulk: undefined, essTail: undefined, warnings: [warning] };
  }
  const all = mapColumns(draws, (values, j) => ({ name: names[j], ...mixing(values, chains) }));
  const worstFirst = (key: keyof Mixing, sign: number): { name: string; value: number }[] =>
    all
      .flatMap(({ name, [key]: value }) => (value === undefined ? [] : [{ name, value }]))
      .sort((a, b) => sign * (a.value - b.value) || 0);
  const [rhat, bulk, tail] = [worstFirst('rhat', -1), worstFirst('essBulk', 1), worstFirst('essTail', 1)];

  const warnings: string[] = [];
  // One constant among others may be fixed by the model.
  if (rhat.length === 0 && names.length > 0) {
    warnings.push('The chains never moved; try other starting values or another method.');
  }
  const high = rhat.filter(({ value }) => value > MAX_RHAT);
  if (high.length > 0) {
    const others = high.length > 1 ? ` (and above ${MAX_RHAT} for ${high.length - 1} more)` : '';
    warnings.push(
      `The chains have not mixed: R-hat is ${formatNumber(high[0].value)} for ${high[0].name}${others}; raise warmup and draws.`,
    );
  }
  const [kind, least] = tail[0]?.value < bulk[0]?.value ? ['tail', tail[0]] : ['bulk', bulk[0]];
  if (least?.value < MIN_ESS_PER_CHAIN * chains) {
    warnings.push(
      `The ${kind} effective sample size is only ${Math.floor(least.value)} for ${least.name}, below ${MIN_ESS_PER_CHAIN} a chain; raise draws or thin.`,
    );
  }
  return { rhat: rhat[0]?.value, essBulk: bulk[0]?.value, essTail: tail[0]?.value, warnings };
}
