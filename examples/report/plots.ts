// Each function draws one figure, as SVG. The colours are those of style.css.
import type { ParameterSummary } from '@finetti/sun';
import * as Plot from '@observablehq/plot';
import { parseHTML } from 'linkedom';
import type { Diabetes } from '../diabetes.js';
import type { Galaxies } from '../galaxies.js';
import type { CalibrationBin } from './calibration.js';

const ACCENT = 'var(--accent)';
const CONTRAST = 'var(--contrast)';
const SHARE = { domain: [0, 1], tickFormat: '.0%', ticks: 5 };
const VELOCITY = { label: 'Velocity (1000 km/s)', transform: (v: number): number => v / 1000 };

function draw(description: string, options: Plot.PlotOptions): string {
  return Plot.plot({
    document: parseHTML('<html></html>').document,
    ariaLabel: description,
    width: 420,
    height: 300,
    marginTop: 28,
    marginRight: 24,
    marginBottom: 42,
    marginLeft: 50,
    style: { fontSize: '13px' },
    ...options,
  }).outerHTML;
}

/** @param wide - With `narrow`, the same coefficients at two levels. */
export function plotCoefficients(wide: ParameterSummary[], narrow: ParameterSummary[]): string {
  const interval = { y: 'parameter', x1: 'lower', x2: 'upper', stroke: ACCENT };
  const domain = [...wide].sort((a, b) => b.mean - a.mean).map((row) => row.parameter);
  return draw('Coefficients with credible intervals', {
    marginTop: 8,
    marginLeft: 112,
    x: { label: 'Coefficient, per two sd', grid: true, ticks: 5, inset: 10 },
    y: { label: null, domain, tickSize: 0 },
    marks: [
      Plot.ruleX([0]),
      Plot.ruleY(wide, { ...interval, strokeWidth: 1.5 }),
      Plot.ruleY(narrow, { ...interval, strokeWidth: 5 }),
      Plot.dot(wide, { y: 'parameter', x: 'mean', r: 3.5, fill: 'var(--paper)', stroke: ACCENT }),
    ],
  });
}

export function plotRisk(curve: Diabetes['curve']): string {
  return draw('Risk of diabetes against glucose', {
    x: { label: 'Plasma glucose (mg/dL)', ticks: 7 },
    y: { ...SHARE, label: 'Risk of diabetes', grid: true },
    marks: [
      Plot.areaY(curve, { x: 'glu', y1: 'lower', y2: 'upper', fill: ACCENT, fillOpacity: 0.2 }),
      Plot.lineY(curve, { x: 'glu', y: 'mean', stroke: ACCENT, strokeWidth: 2 }),
      Plot.ruleY([0]),
    ],
  });
}

export function plotPatients({ glucose, probability, draws }: Diabetes['patients']): string {
  const thresholds = Array.from({ length: 101 }, (_, k) => k / 100);
  return draw('Posterior histograms of three risks', {
    x: { ...SHARE, label: 'Risk of diabetes' },
    y: { label: 'Draws', grid: true, ticks: 5, insetTop: 24 },
    marks: [
      glucose.map((_, j) =>
        Plot.rectY(draws.column(j), {
          ...Plot.binX({ y: 'count' }, { thresholds }),
          fill: ACCENT,
          inset: 0.2,
        }),
      ),
      Plot.ruleX(probability, { stroke: CONTRAST, strokeDasharray: '3 3', insetTop: 18 }),
      Plot.text(glucose, {
        x: probability,
        text: (glu) => `${glu} mg/dL`,
        frameAnchor: 'top',
        fill: CONTRAST,
      }),
      Plot.ruleY([0]),
    ],
  });
}

export function plotCalibration(bins: CalibrationBin[]): string {
  return draw('Observed against predicted risk', {
    x: { ...SHARE, label: 'Predicted risk' },
    y: { ...SHARE, label: 'Share with diabetes', grid: true },
    marks: [
      Plot.line([0, 1], { x: Plot.identity, y: Plot.identity, stroke: CONTRAST, strokeDasharray: '3 3' }),
      Plot.ruleX(bins, { x: 'predicted', y1: 'lower', y2: 'upper', stroke: ACCENT, strokeWidth: 1.5 }),
      Plot.dot(bins, { x: 'predicted', y: 'observed', r: 3.5, fill: ACCENT }),
    ],
  });
}

export function plotDensity({ curve, velocities }: Galaxies): string {
  const band = curve.map(({ velocity, density, densityError }) => ({
    velocity,
    lower: density - 2 * densityError,
    upper: density + 2 * densityError,
  }));
  return draw('Density of the velocities', {
    x: VELOCITY,
    y: {
      label: 'Density, per 1000 km/s',
      transform: (d) => 1000 * d,
      grid: true,
      ticks: 5,
      nice: true,
      insetBottom: 16,
    },
    marks: [
      Plot.areaY(band, { x: 'velocity', y1: 'lower', y2: 'upper', fill: ACCENT, fillOpacity: 0.3 }),
      Plot.lineY(curve, { x: 'velocity', y: 'density', stroke: ACCENT, strokeWidth: 1.25 }),
      Plot.ruleY([0]),
      Plot.ruleX(velocities, {
        x: Plot.identity,
        y1: 0,
        y2: 0,
        insetTop: 4,
        insetBottom: -13,
        stroke: CONTRAST,
        strokeOpacity: 0.7,
      }),
    ],
  });
}

export function plotCdf({ curve, velocities }: Galaxies): string {
  const [from, to] = [curve[0].velocity, curve[curve.length - 1].velocity];
  const steps = [from, ...velocities, to]
    .sort((a, b) => a - b)
    .map((velocity, i) => [velocity, Math.min(i / velocities.length, 1)]);
  return draw('Fitted and empirical distribution functions', {
    x: VELOCITY,
    y: { ...SHARE, label: 'Share of galaxies that are slower', grid: true },
    marks: [
      Plot.ruleY([0]),
      Plot.lineY(curve, { x: 'velocity', y: 'cdf', stroke: ACCENT, strokeWidth: 2 }),
      Plot.line(steps, { curve: 'step-after', stroke: CONTRAST, strokeWidth: 1 }),
    ],
  });
}
