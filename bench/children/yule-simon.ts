// The time and peak memory of a first Yule-Simon fit. Arguments: the rows, and the predictors or 0 for none.
import { fitYuleSimon, fitYuleSimonRegression } from '@finetti/dists';
import { countData } from '../support/counts.js';
import { peakMemory } from '../support/memory.js';
import { timed } from '../support/timing.js';

const [rows, columns] = process.argv.slice(2).map(Number);
const data = countData(rows, columns || 1);
const { seconds } = timed(() =>
  (columns ? fitYuleSimonRegression(data, { seed: 1, progress: false }) : fitYuleSimon(data.y)).summary(),
);
console.log(JSON.stringify({ seconds, peak: peakMemory() }));
