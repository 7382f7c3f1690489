// What the report says about each analysis.
import type { ParameterSummary, ProbitFit } from '@finetti/sun';
import { type Diabetes, TYPICAL } from '../diabetes.js';
import type { Galaxies } from '../galaxies.js';
import { calibration } from './calibration.js';
import { duration, roundLike, withError } from './numbers.js';
import { plotCalibration, plotCdf, plotCoefficients, plotDensity, plotPatients, plotRisk } from './plots.js';
import type { Figure, Section, Table } from './section.js';

const PREDICTORS: Record<string, { label: string; unit?: string }> = {
  npreg: { label: 'Pregnancies' },
  glu: { label: 'Glucose', unit: 'mg/dL' },
  bp: { label: 'Blood pressure', unit: 'mm Hg' },
  skin: { label: 'Skin fold', unit: 'mm' },
  bmi: { label: 'BMI', unit: 'kg/m²' },
  ped: { label: 'Pedigree score' },
  age: { label: 'Age', unit: 'years' },
};

function coefficientTable(fit: ProbitFit): Table {
  return {
    caption:
      'Coefficients per unit of each predictor, with Monte Carlo errors of the mean and of the interval.',
    header: ['Predictor', 'Mean', 'sd', '2.5%', '97.5%', '± mean', '± ends'],
    rows: fit.summary().map(({ parameter, mean, sd, lower, upper, meanError, lowerError, upperError }) => {
      const { label, unit } = PREDICTORS[parameter] ?? { label: parameter };
      return [
        unit ? `${label} (${unit})` : label,
        ...[mean, sd, lower, upper].map((value) => roundLike(value, sd)),
        ...[meanError, Math.max(lowerError, upperError)].map((error) => roundLike(error, error, 1)),
      ];
    }),
  };
}

function patientTable({ glucose, probability, probabilityError, draws }: Diabetes['patients']): Table {
  const percent = (value: number, error: number): string => withError(100 * value, 100 * error, 1);
  return {
    caption: 'The risk of diabetes, in percent, for a woman with median values of all but glucose.',
    header: ['Glucose', 'Risk', '2.5%', '97.5%'],
    rows: draws
      .summary()
      .map(({ lower, upper, lowerError = 0, upperError = 0 }, i) => [
        `${glucose[i]} mg/dL`,
        percent(probability[i], probabilityError[i]),
        percent(lower, lowerError),
        percent(upper, upperError),
      ]),
  };
}

function diabetesFigures({ fit, y, loo, curve, patients }: Diabetes): Figure[] {
  const slopes = (level: number): ParameterSummary[] =>
    fit
      .summary({ level, units: 'design' })
      .filter(({ parameter }) => parameter in PREDICTORS)
      .map((row) => ({ ...row, parameter: PREDICTORS[row.parameter].label }));
  return [
    {
      title: 'What predicts diabetes',
      caption:
        'Posterior means with 50% and 95% credible intervals. Each is the effect on the probit scale of raising that predictor by two standard deviations, so they can be compared.',
      svg: plotCoefficients(slopes(0.95), slopes(0.5)),
    },
    {
      title: 'Risk against glucose',
      caption: `The posterior mean and a pointwise 95% credible band, for a woman with median values of all else: aged ${TYPICAL.age}, with ${TYPICAL.npreg} pregnancies and a BMI of ${TYPICAL.bmi}.`,
      svg: plotRisk(curve),
    },
    {
      title: 'How well each risk is known',
      caption: `${patients.draws.rows} posterior draws of that woman's risk at three levels of glucose. The dashed lines are the predictive probabilities.`,
      svg: plotPatients(patients),
    },
    {
      title: 'Are the risks calibrated?',
      caption:
        'Each woman is predicted from all the others, and falls in one of ten equal groups by that risk. Bars are 95% binomial intervals; calibrated predictions follow the diagonal.',
      svg: plotCalibration(calibration(loo.probability, y, 10)),
    },
  ];
}

export function diabetesSection(analysis: Diabetes): Section {
  const { fit, y, loo, patients, seconds } = analysis;
  const cases = y.filter((label) => label === 1).length;
  const right = y.filter((label, i) => Number(loo.probability[i] > 0.5) === label).length;
  const { independent, rows } = fit.draws;
  const { method, summaryMethod, samples } = fit.diagnostics;
  return {
    title: 'Diabetes: exact probit regression',
    introduction: `Of ${y.length} women of Pima heritage, ${cases} have diabetes. Under a Gaussian prior, here N(0, 25) for each scaled coefficient, the posterior of a probit model is a unified skew-normal (Durante 2019), which can be sampled without a Markov chain.`,
    facts: [
      ['Method', `${method}, ${rows} ${independent ? 'independent' : 'dependent'} draws`],
      ['Summaries from', summaryMethod === 'draws' ? 'the draws' : `${samples} weighted samples`],
      ['Log evidence', withError(fit.logEvidence, fit.logEvidenceError)],
      ['Leave-one-out log score', withError(loo.elpd, loo.elpdError)],
      ['Leave-one-out accuracy', `${right} of ${y.length} (${Math.round((100 * right) / y.length)}%)`],
      ['Time to fit, and to leave out', `${duration(seconds.fit)}, ${duration(seconds.loo)}`],
    ],
    warnings: [...fit.warnings, ...loo.warnings],
    tables: [coefficientTable(fit), patientTable(patients)],
    figures: diabetesFigures(analysis),
    credit:
      "Data: US National Institute of Diabetes and Digestive and Kidney Diseases; Smith, Everhart, Dickson, Knowler and Johannes (1988). From R's MASS package (Venables and Ripley 2002).",
  };
}

export function galaxiesSection(analysis: Galaxies): Section {
  const { fit, velocities, seconds } = analysis;
  const [row] = fit.summary();
  const { orders } = fit.diagnostics;
  return {
    title: 'Galaxies: a density without MCMC',
    introduction: `Gaps among the velocities of ${velocities.length} galaxies in Corona Borealis suggest clusters with voids between them. Each galaxy in turn updates the predictive density through a Gaussian copula (Hahn, Martin and Walker 2018), with a bandwidth ρ that is tuned on the data.`,
    facts: [
      ['Method', `${orders} random orders, ρ = ${Number(fit.rho).toFixed(3)}`],
      ['Prequential log likelihood', withError(fit.logLikelihood, fit.logLikelihoodError)],
      ['Time', duration(seconds)],
    ],
    warnings: fit.warnings,
    tables: [
      {
        caption: 'The predictive distribution of a new galaxy.',
        header: ['', 'Mean', 'sd', '2.5%', 'Median', '97.5%'],
        rows: [
          [
            'Velocity (km/s)',
            ...(['mean', 'sd', 'lower', 'median', 'upper'] as const).map((name) =>
              withError(row[name], row[`${name}Error`]),
            ),
          ],
        ],
      },
    ],
    figures: [
      {
        title: 'The predictive density',
        caption: `The band is two Monte Carlo errors of the average over ${orders} orders, and not a credible band. Each tick below is a galaxy.`,
        svg: plotDensity(analysis),
      },
      {
        title: 'The fit beside the data',
        caption: 'The predictive distribution function (smooth), and the empirical one (steps).',
        svg: plotCdf(analysis),
      },
    ],
    credit:
      "Data: Postman, Huchra and Geller (1986); Roeder (1990). From R's MASS package (Venables and Ripley 2002).",
  };
}
