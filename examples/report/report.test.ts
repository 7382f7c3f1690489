import { readFileSync } from 'node:fs';
import { readCsv } from '@finetti/core/csv';
import { parseHTML } from 'linkedom';
import { expect, test } from 'vitest';
import { TYPICAL } from '../diabetes.js';
import { analyseGalaxies } from '../galaxies.js';
import { calibration } from './calibration.js';
import { roundLike, withError } from './numbers.js';
import { toHtml } from './page.js';
import { plotCoefficients } from './plots.js';
import { galaxiesSection } from './sections.js';
import { toText } from './text.js';

test('estimates are rounded to their errors', () => {
  expect(withError(-20.35642, 0.01234)).toBe('−20.356 ± 0.012');
  expect(withError(31854.97, 128.8)).toBe('31850 ± 130');
  expect(withError(0.5, undefined)).toBe('0.5000');
  expect(roundLike(-0.0001, 0.1)).toBe('0.00');
});

test('calibration groups by prediction, with Wilson intervals', () => {
  const probability = Float64Array.of(0.9, 0.1, 0.7, 0.2, 0.8, 0.3);
  const [low, high] = calibration(probability, Float64Array.of(1, 0, 0, 0, 1, 0), 2);
  expect(low.predicted).toBeCloseTo(0.2, 12);
  expect(low.observed).toBe(0);
  expect(high.observed).toBeCloseTo(2 / 3, 12);
  // R: prop.test(2, 3, correct = FALSE)$conf.int
  expect(high.lower).toBeCloseTo(0.2076596, 4);
  expect(high.upper).toBeCloseTo(0.9385081, 4);
});

test('text stays text, everywhere on the page', () => {
  const text = `<i>&amp; "it's"</i>`;
  const row = { parameter: text, mean: 0, lower: -1, upper: 1 };
  const section = {
    title: text,
    introduction: text,
    facts: [[text, text]],
    warnings: [text],
    tables: [{ caption: text, header: [text], rows: [[text]] }],
    figures: [{ title: text, caption: text, svg: plotCoefficients([row], [row]) }],
    credit: text,
  };
  const { document } = parseHTML(toHtml([section]));
  expect(document.querySelector('i')).toBeNull();
  expect(document.querySelector('main').textContent.split(text).length - 1).toBe(12);
  expect(toText(section)).toMatch(/Warning +<i>/);
});

test('the galaxies give a self-contained page with a tick for each', () => {
  const html = toHtml([galaxiesSection(analyseGalaxies())]);
  const { document } = parseHTML(html);
  expect(document.querySelectorAll('figure svg').length).toBe(2);
  expect(document.querySelectorAll('[aria-label=rule][stroke*=contrast] line').length).toBe(82);
  expect(html).not.toMatch(/NaN|undefined|<script|src=|href=/);
});

test('the typical woman has the medians of the data', () => {
  const rows = readCsv(readFileSync(new URL('../data/pima.csv', import.meta.url)));
  for (const [name, value] of Object.entries(TYPICAL)) {
    const sorted = rows.map((row) => row[name]).sort((a, b) => a - b);
    expect((sorted[265] + sorted[266]) / 2, name).toBeCloseTo(value, 10);
  }
});
