// Fasano (2021), section 4.4: three kinds of gastrointestinal lesion from 929 features of 76 images.
import { design, designMatrix } from '@finetti/core';
import { range } from '@finetti/core/internal';
import { type MultinomialProbitFit, fitMultinomialProbit } from '@finetti/sun';
import { partiallyFactorized } from '@finetti/variational';
import { compare, largestGap } from './support/compare.js';
import { readData } from './support/data.js';

const lesions = readData({
  file: 'gastro-lesions.csv',
  source:
    'UCI, Gastrointestinal Lesions in Regular Colonoscopy (Mesejo et al. 2016): class (1 to 3), then the features under both lights',
});
const predictors = Object.keys(lesions[0]).filter(
  (name) => name !== 'class' && lesions.some((row) => row[name] !== lesions[0][name]),
);
const { encoding } = design(lesions, { response: 'class', predictors });

const FOLDS = 6;
const folds = Array.from(range(FOLDS), (fold) => {
  const [test, train] = [true, false].map((held) => lesions.filter((_, i) => (i % FOLDS === fold) === held));
  const data = { X: designMatrix(train, encoding), y: train.map((row) => row.class as number) };
  const fits: MultinomialProbitFit<boolean>[] = [
    fitMultinomialProbit(data, { model: 'sequential', seed: 1 }),
    fitMultinomialProbit(data, { model: 'sequential', method: partiallyFactorized(), seed: 1 }),
    fitMultinomialProbit(data, { model: 'classEffects', seed: 1 }),
  ];
  const predictions = fits.map((fit) => fit.predict(designMatrix(test, encoding)));
  return {
    fits,
    predictions,
    correct: predictions.map(({ label }) => label.filter((l, i) => l === test[i].class).length),
  };
});
const accuracy = (k: number): number =>
  folds.reduce((sum, { correct }) => sum + correct[k], 0) / lesions.length;
const [
  {
    fits: [exact, blocked],
    predictions,
  },
] = folds;

compare(
  'Section 4.4',
  [
    { quantity: 'coefficients', ours: exact.names.length, paper: 1860 },
    { quantity: 'accuracy over six folds, sequential', ours: accuracy(0), paper: 0.665 },
    { quantity: 'the same by blocked PFM', ours: accuracy(1) },
    { quantity: 'the same with class effects', ours: accuracy(2) },
    {
      quantity: 'median gap of PFM in a mean, in sds',
      ours: exact.mean.map((x, j) => Math.abs(x - blocked.mean[j]) / exact.sd[j]).sort()[
        exact.mean.length >> 1
      ],
      paper: 'almost none',
    },
    {
      quantity: 'the largest',
      ours: largestGap(exact.mean, blocked.mean, exact.sd),
      paper: 'almost none',
    },
    {
      quantity: 'the largest in an sd, as a share',
      ours: largestGap(exact.sd, blocked.sd, exact.sd),
      paper: 'almost none',
    },
    {
      quantity: 'the largest in a probability',
      ours: largestGap(predictions[0].probability.data, predictions[1].probability.data),
      paper: 'almost none',
    },
  ],
  "The thesis's folds are random and not given; ours go by the row's number. With 76 lesions, an accuracy has an error of 0.055.",
);
