// One worker of the queue whose Redis is at the URL given.
import { URL } from 'node:url';
import { argv } from 'node:process';
import { fitCopulaDensity } from '@finetti/copula-updates';
import { unbiasedEstimate } from '@finetti/mcmc-coupling';
import { startWorker } from '@finetti/parallel/queue';
import { fitProbit } from '@finetti/sun';
import { mvnProbability } from '@finetti/truncnorm';

await startWorker({
  connection: argv[2],
  jobs: [unbiasedEstimate, fitProbit, mvnProbability, fitCopulaDensity],
  modules: { model: new URL('./model.js', import.meta.url) },
  threads: 1,
});
