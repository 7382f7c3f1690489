import { InputError } from '@finetti/core';
import { isRecord } from '@finetti/core/internal';
import { sampleLogisticKolmogorov } from '../random/logistic-variance.js';
import {
  PI_SQUARED,
  invertLogisticKolmogorov,
  logisticKolmogorovLogPdf,
  logisticKolmogorovLogTail,
} from '../special/kolmogorov.js';
import { defineDistribution } from './define.js';
import type { Distribution } from './distribution.js';

function checkNoParameters(family: string, parameters: unknown): void {
  if (parameters === undefined || (isRecord(parameters) && Object.keys(parameters).length === 0)) return;
  throw new InputError(`${family} has no parameters; call it as ${family}()`);
}

/**
 * Kolmogorov's distribution: the limit of √n times the Kolmogorov-Smirnov statistic.
 *
 * @example
 * kolmogorov().quantile(0.95); // 1.358
 */
export function kolmogorov(parameters?: Record<string, never>): Distribution<number> {
  checkNoParameters('kolmogorov', parameters);
  const mean = Math.sqrt(Math.PI / 2) * Math.LN2;
  return defineDistribution({
    name: 'kolmogorov',
    parameters: {},
    support: [0, Infinity],
    mean,
    variance: PI_SQUARED / 12 - mean * mean,
    logPdf: (x) => logisticKolmogorovLogPdf(4 * x * x) + Math.log(x) + 3 * Math.LN2,
    logCdf: (x) => logisticKolmogorovLogTail(4 * x * x, false),
    logSf: (x) => logisticKolmogorovLogTail(4 * x * x, true),
    invert: (logP, upper) => Math.sqrt(invertLogisticKolmogorov(logP, upper)) / 2,
    draw: (rng) => Math.sqrt(sampleLogisticKolmogorov(rng)) / 2,
  });
}

/**
 * The distribution of V = 4K², where K is Kolmogorov's. A normal with variance V is standard logistic.
 *
 * @example
 * logisticKolmogorov().mean; // π²/3, the variance of the logistic
 */
export function logisticKolmogorov(parameters?: Record<string, never>): Distribution<number> {
  checkNoParameters('logisticKolmogorov', parameters);
  return defineDistribution({
    name: 'logisticKolmogorov',
    parameters: {},
    support: [0, Infinity],
    mean: PI_SQUARED / 3,
    variance: (2 * PI_SQUARED * PI_SQUARED) / 45,
    logPdf: logisticKolmogorovLogPdf,
    logCdf: (v) => logisticKolmogorovLogTail(v, false),
    logSf: (v) => logisticKolmogorovLogTail(v, true),
    invert: invertLogisticKolmogorov,
    draw: sampleLogisticKolmogorov,
  });
}
