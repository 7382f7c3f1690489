// One order of a copula model with and without its gradient, and the memory that the gradient adds.
// Users reach the gradient only through tuning, so this takes the task from the job and runs its trials itself.
import { fitCopulaClassifier, fitCopulaDensity, fitCopulaRegression } from '@finetti/copula-updates';
import { type Plan, type Round, jobOf, range } from '@finetti/core/internal';
import { peakMemory } from '../support/memory.js';
import { gaussianMatrix } from '../support/problems.js';
import { timed } from '../support/timing.js';

export interface Measured {
  fit: number;
  gradient: number;
  bytes: number;
}

const [model, size] = process.argv.slice(2);
const rows = Number(size);
const options = { permutations: 0, seed: 1 };

function plan(): Plan<unknown> {
  if (model !== 'regression' && model !== 'classifier') {
    const kernel =
      model === 'constant' ? undefined : { type: model as 'rbf' | 'rationalQuadratic' | 'network' };
    return jobOf(fitCopulaDensity)!.plan(gaussianMatrix(rows, 10), { ...options, rho: 0.8, kernel });
  }
  const X = gaussianMatrix(rows, 9);
  const y = X.column(0).map((x, i) => (model === 'classifier' ? Number(x > Math.sin(i)) : x + Math.sin(i)));
  const job = model === 'classifier' ? jobOf(fitCopulaClassifier) : jobOf(fitCopulaRegression);
  return job!.plan({ X, y }, { ...options, rho: 0.8, rhoX: 0.5 });
}

const { task, shared } = plan().next().value as Round<object>;
function seconds(gradient: boolean): number {
  const run = task.prepare({ ...shared, gradient });
  const once = (): number => timed(() => void run(range(rows), () => {})).seconds;
  return Math.min(...Array.from({ length: rows > 1000 ? 1 : 4 }, once));
}

const fit = seconds(false);
const before = peakMemory();
const gradient = seconds(true);
const measured: Measured = { fit, gradient, bytes: peakMemory() - before };
console.log(JSON.stringify(measured));
