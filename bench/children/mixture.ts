// A default mixture fit of n values, with its density and partition. Prints the time and the peak memory.
import { fitMixture } from '@finetti/stick-breaking';
import { peakMemory } from '../support/memory.js';
import { threeNormals } from '../support/problems.js';
import { timed } from '../support/timing.js';

const { result: fit, seconds } = timed(() =>
  fitMixture(threeNormals(Number(process.argv[2])), { seed: 1, progress: false }),
);
fit.pdfBand([-4, 0, 5]);
const { clusters } = fit.partition({ progress: false });
console.log(JSON.stringify({ seconds, clusters, ess: fit.summary()[0].essBulk, bytes: peakMemory() }));
